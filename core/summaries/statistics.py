"""One value for each unit (a block or a polygon) from the cells that it covers."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import sparse

from ..arrays import Array, ratio
from ..errors import InputError
from ..i18n import N_, tr
from ..parameters import Group, Kind, parameter, require_choice
from ..space.coverage import without_slivers

STATISTICS = {
    "mean": N_("Mean"),
    "max": N_("Maximum"),
    "min": N_("Minimum"),
    "geometric": N_("Geometric mean"),
    "harmonic": N_("Harmonic mean"),
    "power": N_("Power mean"),
}
_EXPONENTS = {"mean": 1.0, "geometric": 0.0, "harmonic": -1.0}


@dataclass(frozen=True)
class Statistic:
    """An extreme, or the area-weighted power mean (Σ w zᵖ / Σ w)^(1/p); p = 0 is the geometric mean."""

    name: str = "mean"
    power: float | None = None

    def __post_init__(self) -> None:
        require_choice("STATISTIC", self.name, STATISTICS)
        if self.name == "power" and (self.power is None or not abs(self.power) <= 8):
            raise InputError(tr("The power mean needs an exponent from -8 to 8 in POWER."))

    @property
    def label(self) -> str:
        return {
            "mean": tr("mean"),
            "max": tr("maximum"),
            "min": tr("minimum"),
            "geometric": tr("geometric mean"),
            "harmonic": tr("harmonic mean"),
            "power": tr("power mean"),
        }[self.name]

    @property
    def is_extreme(self) -> bool:
        return self.name in ("max", "min")

    @property
    def exponent(self) -> float:
        return _EXPONENTS.get(self.name, self.power or 0.0)


class Units:
    """Blocks or polygons, where `overlap[unit, cell]` is the area they share. Cells with NoData count for nothing.

    `samples` pairs unit numbers with measured values, which join the cells of a unit in its extreme.
    """

    def __init__(
        self, overlap: sparse.csr_matrix, statistic: Statistic, samples: tuple[Array, Array] | None = None
    ) -> None:
        self.statistic = statistic
        self._overlap = without_slivers(overlap) if statistic.is_extreme else overlap
        self._has_data, self._areas = np.zeros(0, bool), np.zeros(0)
        self._pick = np.fmin if statistic.name == "min" else np.fmax
        self._measured = np.full(overlap.shape[0], np.nan)
        if samples is not None:
            self._pick.at(self._measured, *samples)

    def aggregate(self, realization: Array) -> tuple[Array, Array]:
        """Each unit's value, in the realization's precision, and its area with data."""
        values = realization.ravel()
        has_data = ~np.isnan(values)
        if not np.array_equal(has_data, self._has_data):
            self._has_data, self._areas = has_data, self._overlap @ has_data.astype(float)
        if self.statistic.is_extreme:
            return self._extreme(values), self._areas
        return self._power_mean(values.astype(float), has_data).astype(values.dtype), self._areas

    def _extreme(self, values: Array) -> Array:
        starts = self._overlap.indptr
        occupied = np.flatnonzero(np.diff(starts))
        extreme = np.full(starts.size - 1, np.nan, values.dtype)
        if occupied.size:
            extreme[occupied] = self._pick.reduceat(values[self._overlap.indices], starts[occupied])
        return np.where(np.isnan(extreme), extreme, self._pick(extreme, self._measured.astype(values.dtype)))

    def _power_mean(self, values: Array, has_data: Array) -> Array:
        exponent = self.statistic.exponent
        if exponent == 1:
            return self._mean(values, has_data)
        if np.any(values[self._overlap.indices] < 0):
            raise InputError(
                tr(
                    "The {statistic} is undefined for negative values, and the realizations have some. "
                    "Use the mean, or simulate with a log or normal-score transform.",
                    statistic=self.statistic.label,
                )
            )
        # A zero makes a geometric or harmonic mean zero, by way of an infinity.
        with np.errstate(divide="ignore", invalid="ignore"):
            if math.isclose(exponent, 0, abs_tol=1e-6):
                return np.exp(self._mean(np.log(values), has_data))
            return self._mean(values**exponent, has_data) ** (1 / exponent)

    def _mean(self, values: Array, has_data: Array) -> Array:
        return ratio(self._overlap @ np.where(has_data, values, 0), self._areas)


@dataclass(frozen=True)
class StatisticOptions(Group):
    heading = N_("Statistic")
    statistic: str = parameter(
        Kind.CHOICE,
        "mean",
        N_("Judge each unit by its"),
        N_(
            "What is compared with the threshold in a block or polygon, in each realization. 'mean' suits most rules. "
            "A maximum or minimum depends on the cell size."
        ),
        choices=STATISTICS,
    )
    power: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Exponent of the power mean"),
        N_("For the statistic 'power', from -8 to 8."),
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        Statistic(self.statistic, self.power)
        self.refuse_unless(self.statistic == "power", "STATISTIC=power", "power")

    @property
    def chosen(self) -> Statistic:
        return Statistic(self.statistic, self.power)
