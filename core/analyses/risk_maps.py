"""Maps and sentences on the cells and blocks that exceed a threshold, which `riskmap` shares with the analyses."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.job import Job
from ..parameters import destination
from ..report.styles import PROBABILITY, SPREAD_COLOURS, Ramp
from ..report.wording import AreaUnit, probability_title
from ..samples.observations import Observations
from ..space.grid import Grid
from ..summaries.distributions import UnitDistributions
from ..summaries.exceedance import Exceedance, Threshold
from .units import BlockSet

_FEWEST_TIES = 3
_TIED_SHARE = 0.02


def write_probabilities(job: Job, name: str, grid: Grid, subject: str, exceedances: Sequence[Exceedance]) -> None:
    """Write a raster of probabilities, with a band for each threshold, and then for each of several variables."""
    parts = [pair for each in exceedances for pair in each.parts.items()]
    bands = [
        probability_title(name, each.threshold) for name, each in (*((subject, each) for each in exceedances), *parts)
    ]
    exceedances = [*exceedances, *(each for _, each in parts)]
    write = job.raster(name, grid, bands[0], bands, PROBABILITY)
    for band, exceedance in enumerate(exceedances):
        write(band, exceedance.probability.reshape(grid.shape))


def write_errors(job: Job, name: str, grid: Grid, subject: str, exceedances: Sequence[Exceedance]) -> None:
    bands = [
        tr("Monte Carlo error: {subject} {threshold}", subject=subject, threshold=each.threshold)
        for each in exceedances
    ]
    write = job.raster(name, grid, bands[0], bands, Ramp(SPREAD_COLOURS, 0, float(np.nanmax(exceedances[0].error))))
    for band, exceedance in enumerate(exceedances):
        write(band, exceedance.error.reshape(grid.shape))


def area_sentence(variable: str, exceedance: Exceedance, unit: AreaUnit, site_area: float) -> str:
    whole = tr(
        "The {measure} with {variable} {threshold} is {area}, out of {site}.",
        measure=unit.noun,
        variable=variable,
        threshold=exceedance.threshold,
        area=unit.interval(exceedance.areas),
        site=unit.amount(site_area),
    )
    own = (
        tr(
            "That with {variable} {threshold} is {area}.",
            variable=name,
            threshold=each.threshold,
            area=unit.interval(each.areas),
        )
        for name, each in exceedance.parts.items()
    )
    return " ".join([whole, *own])


def warn_if_tied(samples: Observations, threshold: Threshold, feedback: Feedback) -> None:
    """Warn if many samples equal the threshold.

    Such rounded values do not exceed it, but half of the ground beside them does.
    """
    values = samples.values[~samples.is_interval]
    count = np.count_nonzero(values == threshold.value)
    if count >= max(_FEWEST_TIES, _TIED_SHARE * len(samples)):
        feedback.warn(
            tr(
                "{count} of the {total} samples equal the THRESHOLD of {value:.10g} exactly, as rounded values do. "
                "They "
                "do not count as {threshold}, but a continuous model can put half of the ground around them there. "
                "Move the THRESHOLD by half a rounding step, to the side that your rule means.",
                count=count,
                total=len(samples),
                value=threshold.value,
                threshold=threshold,
            )
        )


def block_subject(blocks: BlockSet, variable: str) -> str:
    return tr(
        "{variable}, {statistic} in {size:g} × {size:g} blocks",
        variable=variable,
        statistic=blocks.units.statistic.label,
        size=blocks.grid.cell_width,
    )


def write_block_maps(
    job: Job, blocks: BlockSet, found: UnitDistributions, variable: str, mean_name: str, probability_name: str
) -> None:
    subject = block_subject(blocks, variable)
    job.map(mean_name, blocks.grid, tr("{variable}: mean", variable=subject), found.moments.mean)
    if found.exceedance:
        write_probabilities(job, probability_name, blocks.grid, subject, [found.exceedance])


def block_sentences(blocks: BlockSet, found: UnitDistributions, unit: AreaUnit) -> list[str]:
    if not found.exceedance:
        return [blocks.support]
    area = tr(
        "Blocks of {size:g} × {size:g} whose {statistic} is {threshold} cover {area}.",
        size=blocks.grid.cell_width,
        statistic=blocks.units.statistic.label,
        threshold=found.exceedance.threshold,
        area=unit.interval(found.exceedance.areas),
    )
    return [area, blocks.support]


def block_probability_destination() -> Any:
    return destination(
        "block_probability.tif",
        N_("Probability by block"),
        N_("The chance that each block's statistic exceeds the threshold."),
    )


def block_mean_destination() -> Any:
    return destination(
        "block_mean.tif", N_("Mean by block"), N_("Each block's statistic, averaged over the realizations.")
    )
