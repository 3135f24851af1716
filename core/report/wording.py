"""Numbers as people read them."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..i18n import format_value, tr
from ..space.crs import Crs
from ..space.grid import Grid
from ..summaries.exceedance import Interval, Threshold, monte_carlo_error
from ..summaries.statistics import Statistic

_LENGTHS = "m", "ft", "km"


def number(value: float, digits: int = 3) -> str:
    """Format a number to at least `digits` significant figures, with an exponent only if it is very large or small."""
    if math.isnan(value):
        return "–"
    if not 1e-4 <= abs(value) < 1e12:
        return f"{value:.{digits}g}"
    return format_value(value, f",.{max(0, digits - 1 - math.floor(math.log10(abs(value))))}f")


def interval_cells(values: Array) -> list[str]:
    """Format the mean and the 90% interval, with enough figures to tell them apart."""
    interval = Interval.of(values)
    width = interval.p95 - interval.p05
    digits = min(8, max(3, 2 + math.floor(math.log10(abs(interval.mean) / width)))) if width and interval.mean else 3
    return [
        format_value(value, ",.0f") if value.is_integer() and abs(value) < 1e12 else number(value, digits)
        for value in interval
    ]


def interval_text(values: Array, unit: str = "") -> str:
    mean, low, high = interval_cells(values)
    return tr(
        "{mean} (90% interval {low} to {high})", mean=f"{mean} {unit}".strip().replace(" %", "%"), low=low, high=high
    )


def chance(hits: int, trials: int) -> str:
    """Word a probability with its Monte Carlo error. A thing never seen is only known to be under 3 in `trials`."""
    if trials <= 3:
        return tr("{hits} of {trials} {trials:realization|realizations}, too few to tell", hits=hits, trials=trials)
    if hits == 0:
        return tr("below {bound:.2g}% (none of {trials} realizations)", bound=300 / trials, trials=trials)
    if hits == trials:
        return tr("above {bound:.4g}% (all {trials} realizations)", bound=100 - 300 / trials, trials=trials)
    share = hits / trials
    error = 100 * float(monte_carlo_error(np.array(share), trials))
    return tr("{percent:.3g}% (Monte Carlo error ±{error:.2g})", percent=100 * share, error=error)


class AreaUnit(NamedTuple):
    """The unit that areas are shown in, and its size in square map units. On a grid with levels they are volumes."""

    name: str
    size: float
    measure: str = "area"
    """What the outputs' names start with."""

    @classmethod
    def suiting(cls, grid: Grid, site_area: float) -> AreaUnit:
        length = length_unit(grid.crs, grid.local_unit)
        if grid.levels:
            if grid.levels.axis.unit and not (grid.crs or grid.local_unit):
                length = "ft" if grid.levels.axis.unit == "ft" else "m"
            return cls(f"{length}³" if length in _LENGTHS else tr("cubic map units"), 1, "volume")
        if length == "m" and site_area >= 5e4:
            return cls(tr("ha"), 1e4)
        return cls(f"{length}²" if length in _LENGTHS else tr("square map units"), 1)

    @property
    def noun(self) -> str:
        return tr("area") if self.measure == "area" else tr("volume")

    def interval(self, areas: Array) -> str:
        return interval_text(areas / self.size, self.name)

    def amount(self, area: float) -> str:
        return f"{number(area / self.size)} {self.name}".strip()


def probability_title(subject: str, threshold: Threshold) -> str:
    return tr("Probability: {subject} {threshold}", subject=subject, threshold=threshold)


def precision_note(count: int) -> str:
    return tr(
        "With {count} {count:realization|realizations}, a probability has a Monte Carlo error of up to ±{error:.2g}. "
        "A probability of 0 means below {bound:.2g}, not impossible.",
        count=count,
        error=0.5 / math.sqrt(count),
        bound=min(1, 3 / count),
    )


def support_note(statistic: Statistic, cell_size: float, with_samples: bool) -> str:
    """Say which points an extreme is taken over: it grows with their number, so it means nothing without them."""
    return tr(
        "The {statistic} is over points {size:g} apart{samples}; closer points would make it more extreme.",
        statistic=statistic.label,
        size=cell_size,
        samples=tr(" and the samples") if with_samples else "",
    )


def length_unit(crs: Crs | None, local: str) -> str:
    """Return the name of the unit of lengths on the ground."""
    metres = 0.0 if crs is None else 1.0 if crs.is_geographic else crs.metres_per_unit
    return "m" if metres == 1 else "ft" if math.isclose(metres, 0.3048, rel_tol=1e-4) else local or tr("map units")


def with_unit(text: str, unit: str) -> str:
    return f"{text} ({unit})" if unit else text
