"""Opening the stack that an analysis reads."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.categories import METADATA_KEY
from ..layers.raster import Stack
from ..layers.sources import stem_of
from ..layers.values import read_numbers
from ..listing import listing
from ..samples.cleaning import clean_samples
from ..samples.measurements import Unmeasured
from ..samples.observations import Observations
from ..space.crs import reproject
from ..space.ground import on_the_ground
from .footprint import Footprint
from .job import Job
from .provenance import inherited_metadata
from .task import MeasuredOptions, ThresholdOptions, required

UNCONVERGED = "CONDSIM_UNCONVERGED_R_HAT"
UNMEASURED = "CONDSIM_UNMEASURED"
FEW_REALIZATIONS = 30


@contextmanager
def input_stack(
    source: str | None, job: Job, category: str | None = None, takes_codes: bool = False
) -> Iterator[Stack]:
    """The stack, whose model and seed pass on to the job's outputs.

    With a `category` it is that category's indicator. Codes are otherwise refused, unless the job `takes_codes`.
    """
    with job.open_raster(required("INPUT", source)) as opened:
        _require_realizations(opened)
        _require_its_unit(opened)
        opened.grid = on_the_ground(opened.grid, job.backend, job.feedback)
        job.announce(Footprint.of_analysis(job.request, opened.grid, opened.count))
        stack = as_numbers(opened, category) if category or not takes_codes else opened
        job.metadata = {**inherited_metadata(stack.metadata), **job.metadata}
        job.metadata.pop(METADATA_KEY, None)
        if category:
            job.metadata["CONDSIM_VARIABLE"] = variable_of(stack)
        warn_if_weak(stack, job.feedback)
        warn_if_unmeasured(job)
        yield stack


def warn_if_unmeasured(job: Job) -> None:
    """If the samples' limits, which the metadata hold, hide on which side of the job's thresholds they lie."""
    limits = read_numbers(UNMEASURED, job.metadata.get(UNMEASURED, "").replace("inf", "1e300"))
    if len(limits) == len(Unmeasured()) and isinstance(job.request, ThresholdOptions):
        for threshold in (job.request.threshold, *getattr(job.request, "thresholds", ())):
            if threshold is not None:
                Unmeasured(*limits).warn_about(threshold, job.feedback)


def _require_its_unit(stack: Stack) -> None:
    grid = stack.grid
    if grid.crs and not grid.crs.is_geographic and grid.cell_width < 0.05 and 1 < np.abs(grid.bounds).max() <= 180:
        raise InputError(
            tr(
                "{source} seems to be in degrees, but its CRS is {crs}. Assign the one that it is in.",
                source=stack.name,
                crs=grid.crs.name,
            )
        )


def _require_realizations(stack: Stack) -> None:
    """CondSim's probabilities and quantiles have several bands too, and load beside the stack."""
    names = stack.band_names
    if (
        "CONDSIM_VERSION" in stack.metadata
        and len(names) > 1
        and all(name and "realization" not in name for name in names)
    ):
        raise InputError(
            tr(
                "{source} holds the summaries {names}, and not realizations. Choose the stack.",
                source=stack.name,
                names=listing(names),
            )
        )


def as_numbers(stack: Stack, category: str | None) -> Stack:
    """A stack whose values may be averaged and compared."""
    if category:
        indicator = stack.indicator(category)
        subject = tr("share of {category} in {variable}", category=category, variable=variable_of(stack))
        indicator.metadata = {**stack.metadata, "CONDSIM_VARIABLE": subject}
        return indicator
    if stack.categories:
        raise InputError(
            tr(
                "{source} holds the categories {names}, whose codes are not quantities. Choose a CATEGORY, or give "
                "realizations of a quantity.",
                source=stack.name,
                names=listing(stack.categories.names),
            )
        )
    return stack


def warn_if_weak(stack: Stack, feedback: Feedback) -> None:
    warn_if_few(stack.count, feedback)
    if UNCONVERGED in stack.metadata:
        feedback.warn(
            tr(
                "The chains behind the realizations had not converged (R̂ = {value}), so these results may be "
                "off. Simulate again with a higher MAX_SWEEPS.",
                value=stack.metadata[UNCONVERGED],
            )
        )


def warn_if_few(count: int, feedback: Feedback) -> None:
    if count == 1:
        feedback.warn(
            tr("There is one realization, so the results show no uncertainty. A kriged map is not a realization.")
        )
    elif count < FEW_REALIZATIONS:
        feedback.warn(
            tr(
                "{count} {count:realization is|realizations are} too few for reliable probabilities and intervals.",
                count=count,
            )
        )


def variable_of(stack: Stack) -> str:
    return stack.metadata.get("CONDSIM_VARIABLE") or stem_of(stack.source)


def warn_if_another_variable(stack: Stack, field: str, feedback: Feedback) -> None:
    variable = stack.metadata.get("CONDSIM_VARIABLE", field)
    if variable != field:
        feedback.warn(
            tr("The realizations are of '{variable}', and the samples of '{field}'.", variable=variable, field=field)
        )


def checked_realizations(stack: Stack, feedback: Feedback) -> Iterator[Array]:
    """The bands in turn, with a warning if they differ in where they have data."""
    first_gaps, uneven = None, 0
    for band, realization in enumerate(stack.realizations(feedback)):
        gaps = np.isnan(realization)
        if gaps.all():
            raise InputError(tr("Band {band} of {source} is all NoData. Remove it.", band=band + 1, source=stack.name))
        first_gaps = gaps if first_gaps is None else first_gaps
        uneven += not np.array_equal(gaps, first_gaps)
        yield realization
    if uneven:
        feedback.warn(
            tr(
                "{count} {count:band has|bands have} NoData in other cells than the first. "
                "Each cell uses the bands that have data "
                "there, and areas count only cells with data.",
                count=uneven,
            )
        )


def measured(request: MeasuredOptions, stack: Stack, job: Job) -> Observations | None:
    """The samples that join a maximum or minimum, in the stack's CRS."""
    statistic = request.unit_statistic
    if request.category:
        if request.samples:
            job.feedback.warn(tr("SAMPLES are not used with a CATEGORY."))
        return None
    if request.samples is None and not request.samples_field:
        if statistic.is_extreme:
            job.feedback.warn(
                tr(
                    "Without SAMPLES, the {statistic} is over cell centres alone, and can miss a measured value.",
                    statistic=statistic.label,
                )
            )
        return None
    if not statistic.is_extreme:
        job.feedback.info(tr("SAMPLES are not used: they join only a maximum or a minimum."))
        return None
    layer, field = required("SAMPLES", request.samples), required("SAMPLES_FIELD", request.samples_field)
    warn_if_another_variable(stack, field, job.feedback)
    samples = clean_samples(
        layer, field, statistic.name, job.feedback, notation=request, is_rule_chosen=False
    ).observations
    samples = samples.certain(at_least=statistic.name == "max")
    x, y = reproject(*samples.points, layer.crs, stack.grid.crs, job.backend)
    return replace(samples, x=x, y=y)
