"""Report sections on the areas that pass a threshold."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from ..analysis.exceedance import Exceedance
from ..arrays import Array
from ..data.grid import Grid
from ..data.observations import Observations
from ..i18n import tr
from .html import Page
from .plots import distribution, raster_map
from .styles import PROBABILITY
from .wording import AreaUnit, chance, interval_cells, interval_text, precision_note


class MappedRisk(NamedTuple):
    label: str
    grid: Grid
    exceedance: Exceedance


def add_risk(
    page: Page,
    variable: str,
    maps: Sequence[MappedRisk],
    site_means: Array,
    unit: AreaUnit,
    samples: Observations | None,
    outline: BaseGeometry | None,
    its_reason: str,
) -> None:
    """An `outline` is one that CondSim chose."""
    threshold, points = maps[0].exceedance.threshold, samples.points if samples else None
    page.figure(
        tr("The probability that {variable} is {threshold}. Dots are samples.", variable=variable, threshold=threshold)
        + " "
        + precision_note(site_means.size),
        *(
            raster_map(risk.probability.reshape(grid.shape), grid, PROBABILITY, label, points, outline)
            for label, grid, risk in maps
        ),
        height=4.6,
        columns=1 if maps[0].grid.columns > 3 * maps[0].grid.rows else 2,
    )
    if outline:
        page.paragraph(its_reason + " " + tr("The blue line is its outline."))
    page.heading(tr("The area {threshold}", threshold=threshold))
    page.table(
        ([label, *interval_cells(risk.areas / unit.size)] for label, _, risk in maps),
        [tr("Area in {unit}, counted by", unit=unit.name), tr("Mean"), "5%", "95%"],
    )
    page.figure(
        tr("Each realization is one equally likely map, and gives one area."),
        *(distribution(risk.areas / unit.size, f"{label} ({unit.name})") for label, _, risk in maps),
    )
    page.heading(tr("The site's mean"))
    page.paragraph(
        tr(
            "The mean of {variable} over the site is {mean}. The chance that it is {threshold} is {chance}.",
            variable=variable,
            mean=interval_text(site_means),
            threshold=threshold,
            chance=chance(int(threshold.passed_by(site_means).sum()), site_means.size),
        )
    )
    page.figure(
        tr("The site's mean in each realization."), distribution(site_means, variable, threshold.value), height=2.8
    )
