"""Thresholds applied to cells: shared by `probability` and `riskmap`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..analysis.exceedance import Exceedance
from ..data.grid import Grid
from ..i18n import tr
from ..report.styles import PROBABILITY, SPREAD_COLOURS, Ramp
from ..report.wording import AreaUnit, probability_title
from .job import Job


def write_probabilities(job: Job, name: str, grid: Grid, subject: str, exceedances: Sequence[Exceedance]) -> None:
    """A band for each threshold."""
    bands = [probability_title(subject, each.threshold) for each in exceedances]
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
    return tr(
        "The area with {variable} {threshold} is {area}, out of {site}.",
        variable=variable,
        threshold=exceedance.threshold,
        area=unit.interval(exceedance.areas),
        site=unit.amount(site_area),
    )
