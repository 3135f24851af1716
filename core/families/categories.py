"""What the families of categories share: reading their samples, and running a simulation to their outputs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import compress
from typing import Any, cast

import numpy as np

from ..errors import InputError
from ..i18n import N_, tr
from ..jobs.depths import DepthOptions
from ..jobs.ensembles import warn_if_few
from ..jobs.job import Job
from ..jobs.site import require_samples_near
from ..jobs.survey import ErrorOptions, SampleOptions, load_survey
from ..jobs.task import interval_answers
from ..layers.categories import BINARY, MOST_CATEGORIES, Categories, in_one_spelling, read_category, read_sides
from ..layers.codes import CodeOptions, is_sure
from ..layers.layer import warn_of_rows
from ..layers.values import read_value
from ..listing import listing
from ..parameters import Kind, group, parameter, required
from ..samples.conditions import Accepts, Survey
from ..samples.measurements import ValueOptions
from ..sampling.stream import Sampler
from ..summaries.categories import CategoryCounts
from ..tables.columns import suspect_numbers
from .category_maps import CategoryMaps, write_category_maps
from .protocol import Model
from .simulation import Setting, Simulation

CATEGORY_SAMPLES = Accepts(most_samples=2000)
"""The samples are limited, since a sweep's cost grows as the square of their number."""
FEWEST_TO_FIT, PAIRED_NEIGHBOURS = 15, 16
"""A fit needs so many samples, and pairs each with so many of its nearest."""
PAIR_OVERCOUNT = 4.0
"""Each sample is in many pairs, so their deviance changes about this many times more than a true one would."""
INSIDE_ANSWERS = interval_answers("area", N_("Area inside (square map units)"))
NOT_FOR_CATEGORIES = {"unit", *ValueOptions.names(), *ErrorOptions.names()} - {*CodeOptions.names()}


def category_samples(is_required: bool = False, are_sides: bool = False) -> Any:
    """Declare samples of named categories, or of inside and outside if they `are_sides`."""
    field = (
        {
            "label": N_("Inside or outside"),
            "help": N_("1 for a sample inside, and 0 outside; or any field of categories."),
        }
        if are_sides
        else {"label": N_("Category"), "help": N_("Rock types or other classes, as names or whole numbers.")}
    )
    return group(
        SampleOptions,
        without=NOT_FOR_CATEGORIES,
        input={"required": is_required},
        field={**field, "required": is_required},
        duplicates={"help": N_("'auto' stops if their categories differ. 'min' and 'max' go by the codes.")},
    )


def inside_parameter() -> Any:
    return parameter(
        Kind.TEXT, None, N_("Category that is inside"), N_("One or several, with commas. Empty: the field is 1 or 0.")
    )


def category_model_parameter(advanced: bool = True) -> Any:
    return parameter(
        Kind.FILE, None, N_("Model file"), N_("A saved model, in place of its parameters."), advanced=advanced
    )


def sampled_names(samples: SampleOptions, known: Iterable[str] = ()) -> list[str | None]:
    """Return each row's category, spelt as it is `known`, or None if it is missing or a code for that."""
    layer, field = required("INPUT", samples.input), required("FIELD", samples.field)
    names = in_one_spelling(list(map(read_category, layer.column(field))), known)
    numbers = np.array([read_value(name) for name in names], float)
    is_missing = samples.notation.is_no_data(numbers)
    codes = [code for code in samples.notation.codes_among(np.where(is_missing, np.nan, numbers)) if code < 0]
    if doubtful := [code for code in codes if not is_sure(code)]:
        raise suspect_numbers(field, doubtful, compress(layer.labels, np.isin(numbers, doubtful)))
    return [None if each else name for name, each in zip(names, is_missing | np.isin(numbers, codes))]


def sampled_categories(samples: SampleOptions, others: Sequence[str], job: Job) -> Categories:
    """Return the categories of any samples, together with the `others`."""
    names = {*others, *filter(None, sampled_names(samples, others) if samples.input or samples.field else [])}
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


def load_categories(
    samples: SampleOptions, categories: Categories, job: Job, depths: DepthOptions | None = None
) -> Survey:
    return _load(samples, _respelt(samples, categories.names, job), categories, job, depths)


def load_sides(samples: SampleOptions, inside: str | None, job: Job, depths: DepthOptions | None = None) -> Survey:
    """Load the samples, with the value 1 for those that are inside, and 0 for the others."""
    spelt = _respelt(samples, [part.strip() for part in inside.split(",")] if inside else (), job)
    names = read_sides(spelt, inside)
    survey = _load(samples, names, BINARY, job, depths)
    if inside:
        _warn_of_spellings(set(filter(None, spelt)), job)
        job.record(variable=f"{survey.field} = {inside}")
        return replace(survey, field=job.lineage.variable)
    return survey


def _respelt(samples: SampleOptions, known: Iterable[str], job: Job) -> list[str | None]:
    layer, names = required("INPUT", samples.input), sampled_names(samples, known)
    cells = layer.column(required("FIELD", samples.field))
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


def _load(
    samples: SampleOptions, names: Sequence[str | None], categories: Categories, job: Job, depths: DepthOptions | None
) -> Survey:
    layer, numbers = required("INPUT", samples.input), {name: index for index, name in enumerate(categories.names)}
    unknown = sorted(set(filter(None, names)) - numbers.keys())
    if unknown:
        raise InputError(
            tr(
                "The samples have {unknown}, which are none of the model's categories: {names}.",
                unknown=listing(unknown),
                names=listing(numbers),
            )
        )
    columns = {**layer.columns, required("FIELD", samples.field): [name and numbers[name] for name in names]}
    survey = load_survey(
        replace(samples, input=replace(layer, columns=columns)),
        job,
        CATEGORY_SAMPLES,
        are_categories=True,
        depths=depths,
    )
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


def run_categories(model: Model, setting: Setting, job: Job) -> Sampler:
    """Simulate a model that has a legend, and write its stack and its `CategoryMaps`."""
    simulation, categories, grid = Simulation(model, setting), cast(Categories, model.legend), setting.site.grid
    if setting.survey:
        require_samples_near(grid, setting.survey, 0, job.feedback)
    if job.wants(*CategoryMaps.names()):
        warn_if_few(setting.drawing.realizations, job.aside)
    counts = CategoryCounts(categories.codes, grid)
    sampler = simulation.run(job, job.feedback.part(0.1, 0.97), counts)
    simulation.answer(job)
    write_category_maps(job, grid, simulation.variable, categories, counts)
    if categories == BINARY:
        job.interval("volume" if grid.levels else "area", counts.areas[1])
    return sampler
