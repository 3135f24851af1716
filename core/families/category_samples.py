"""Samples of categories, as observations that hold their categories' numbers."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..jobs.job import Job
from ..jobs.survey import Survey, load_survey
from ..jobs.task import SampleOptions, required
from ..layers.categories import BINARY, MOST_CATEGORIES, Categories, in_one_spelling, read_category, read_sides
from ..layers.codes import is_sure
from ..layers.layer import warn_of_rows
from ..layers.values import read_value
from ..listing import listing
from ..tables.columns import suspect_numbers


def sampled_names(request: SampleOptions, known: Iterable[str] = ()) -> list[str | None]:
    """Each row's category, spelt as it is `known`. A code for a missing value is none."""
    layer, field = required("INPUT", request.input), required("FIELD", request.field)
    names = in_one_spelling(list(map(read_category, layer.column(field))), known)
    numbers = np.array([read_value(name) for name in names], float)
    is_missing = request.is_no_data(numbers)
    codes = [code for code in request.codes_among(np.where(is_missing, np.nan, numbers)) if code < 0]
    if doubtful := [code for code in codes if not is_sure(code)]:
        raise suspect_numbers(field, doubtful, compress(layer.labels, np.isin(numbers, doubtful)))
    return [None if each else name for name, each in zip(names, is_missing | np.isin(numbers, codes))]


def sampled_categories(request: SampleOptions, others: Sequence[str], job: Job) -> Categories:
    """Those of any samples, and the `others`."""
    names = {*others, *filter(None, sampled_names(request, others) if request.input or request.field else [])}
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
    return _load(request, _respelt(request, categories.names, job), categories, job)


def load_sides(request: SampleOptions, inside: str | None, job: Job) -> Survey:
    """1 for the samples that are inside, and 0 for the others."""
    spelt = _respelt(request, [part.strip() for part in inside.split(",")] if inside else (), job)
    names = read_sides(spelt, inside)
    survey = _load(request, names, BINARY, job)
    if inside:
        _warn_of_spellings(set(filter(None, spelt)), job)
        job.metadata["CONDSIM_VARIABLE"] = f"{survey.field} = {inside}"
        return replace(survey, field=job.metadata["CONDSIM_VARIABLE"])
    return survey


def _respelt(request: SampleOptions, known: Iterable[str], job: Job) -> list[str | None]:
    layer, names = required("INPUT", request.input), sampled_names(request, known)
    cells = layer.column(required("FIELD", request.field))
    is_changed = np.array([name not in (None, read_category(cell)) for name, cell in zip(names, cells)])
    warn_of_rows(layer, "INPUT", is_changed, tr("another letter case, taken as the same category"), job.feedback)
    return names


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
