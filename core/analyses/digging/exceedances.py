"""The measured exceedances of a site, and which of them a plan leaves."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from shapely.geometry import Point

from ...arrays import Array
from ...i18n import tr
from ...layers.ensemble import Ensemble
from ...samples.record import NamedSamples
from ...summaries.exceedance import Threshold, surely_beyond
from ..units import is_on_site
from .ground import Ground
from .rule import Plan


class Left(NamedTuple):
    """A measured exceedance that stays, in words."""

    name: str
    result: str
    x: float
    y: float
    reason: str


class Exceedances:
    """The samples of one variable that are beyond its threshold, with the units that hold them."""

    def __init__(self, measured: NamedSamples, stack: Ensemble, threshold: Threshold, ground: Ground) -> None:
        self.measured, self.variable, self.threshold, self._ground = measured, stack.variable, threshold, ground
        is_beyond, is_inside = (
            surely_beyond(measured.samples, threshold),
            is_on_site(measured.samples, stack.grid, stack.has_data),
        )
        self._rows, self.off_site = np.flatnonzero(is_beyond & is_inside), np.flatnonzero(is_beyond & ~is_inside)
        self._units, self._held = ground.holders(measured.samples.subset(self._rows))

    @property
    def depths(self) -> Array:
        """The least depths that dig them all. One on an edge takes the first of its units."""
        chosen = np.zeros(self._ground.areas.size, bool)
        chosen[self._units[np.unique(self._held, return_index=True)[1]]] = True
        return self._ground.depths_for(chosen)

    def left_by(self, plan: Plan) -> list[Left]:
        """Return those on the site that are not dug, the worst first."""
        samples, excluded, found = self.measured.samples, self._ground.excluded, []
        stays = np.setdiff1d(np.arange(self._rows.size), self._held[plan.dig[self._units]])
        for index in stays[
            np.argsort(-np.abs(samples.values[self._rows[stays]] - self.threshold.value), kind="stable")
        ]:
            row = self._rows[index]
            x, y = float(samples.x[row]), float(samples.y[row])
            is_excluded = excluded is not None and excluded.intersects(Point(x, y))
            reason = tr("under excluded ground") if is_excluded else tr("in no unit")
            reason = tr("its unit is not dug") if index in self._held else reason
            result = f"{self.variable} {self.measured.shown(row)} {self.threshold.unit}".strip()
            found.append(Left(self.measured.names[row], result, x, y, reason))
        return found
