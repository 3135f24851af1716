"""Samples of categories, as observations that hold their categories' numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..data.categories import BINARY, MOST_CATEGORIES, Categories, read_category, read_sides
from ..data.listing import listing
from ..errors import InputError
from ..i18n import tr
from .job import Job
from .request import SampleOptions, required
from .survey import Survey, load_survey


def sampled_names(request: SampleOptions) -> list[str | None]:
    """Each row's category."""
    return list(map(read_category, required("INPUT", request.input).column(required("FIELD", request.field))))


def sampled_categories(request: SampleOptions, others: Iterable[str], job: Job) -> Categories:
    """Those of any samples, and the `others`."""
    names = {*others, *filter(None, sampled_names(request) if request.input or request.field else [])}
    if len(names) > MOST_CATEGORIES:
        raise InputError(
            tr(
                "FIELD has {count} different values, and a model takes up to {most} categories. Choose a field of "
                "classes, or merge the rare ones.",
                count=len(names),
                most=MOST_CATEGORIES,
            )
        )
    _warn_of_spellings(names, job)
    return Categories.of(names)


def load_categories(request: SampleOptions, categories: Categories, job: Job) -> Survey:
    return _load(request, sampled_names(request), categories, job)


def load_sides(request: SampleOptions, inside: str | None, job: Job) -> Survey:
    """1 for the samples that are inside, and 0 for the others."""
    names = read_sides(sampled_names(request), inside)
    survey = _load(request, names, BINARY, job)
    if inside:
        _warn_of_spellings(set(filter(None, sampled_names(request))), job)
        job.metadata["CONDSIM_VARIABLE"] = f"{survey.field} = {inside}"
        return replace(survey, field=job.metadata["CONDSIM_VARIABLE"])
    return survey


def _warn_of_spellings(names: set[str], job: Job) -> None:
    spellings = Counter(name.casefold() for name in names)
    alike = sorted(name for name in names if spellings[name.casefold()] > 1)
    if alike:
        job.feedback.warn(
            tr("These differ only in letter case, and count as different categories: {names}.", names=listing(alike))
        )


def _load(request: SampleOptions, names: Sequence[str | None], categories: Categories, job: Job) -> Survey:
    layer, numbers = required("INPUT", request.input), {name: index for index, name in enumerate(categories.names)}
    unknown = sorted(set(filter(None, names)) - numbers.keys())
    if unknown:
        raise InputError(
            tr(
                "The samples have {unknown}, which are none of the model's categories: {names}.",
                unknown=listing(unknown),
                names=listing(numbers),
            )
        )
    columns = {**layer.columns, required("FIELD", request.field): [name and numbers[name] for name in names]}
    survey = load_survey(replace(request, input=replace(layer, columns=columns)), job, are_categories=True)
    counts = Counter(survey.observations.values.tolist())
    job.feedback.info(
        tr(
            "Categories: {counts}.",
            counts="; ".join(
                tr("{name} (code {code}), {count} {count:sample|samples}", name=name, code=code, count=counts[index])
                for index, (name, code) in enumerate(zip(categories.names, categories.codes))
            ),
        )
    )
    return survey
