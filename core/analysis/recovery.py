"""Area, tonnage, grade and metal beyond a series of cut-offs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio
from ..data.choices import require_choice
from ..data.grid import round_size
from ..errors import InputError
from ..i18n import tr
from .exceedance import Threshold

GRADE_UNITS = {"none": 1.0, "percent": 1e-2, "ppm": 1e-6}
"""The mass of metal in a unit mass of ground, at a grade of 1."""
_DEFAULT_STEPS = 20


@dataclass(frozen=True)
class Deposit:
    """A layer of even thickness and density."""

    thickness: float = 1.0
    density: float = 1.0
    grade_unit: str = "none"

    def __post_init__(self) -> None:
        require_choice("GRADE_UNIT", self.grade_unit, GRADE_UNITS)
        if not (0 < self.thickness < math.inf and 0 < self.density < math.inf):
            raise InputError(tr("THICKNESS and DENSITY must be above zero."))


class Recovery:
    def __init__(self, cutoffs: Sequence[float], direction: str) -> None:
        self.thresholds = [Threshold(cutoff, direction) for cutoff in sorted(set(cutoffs))]
        self._sums: list[list[tuple[float, float]]] = []

    @property
    def cutoffs(self) -> Array:
        return np.array([threshold.value for threshold in self.thresholds], float)

    def add(self, values: Array, areas: Array | float) -> None:
        """`areas` is the area of every cell, or of each block."""
        areas = np.broadcast_to(np.asarray(areas, float), values.shape)
        amounts, passes = values * areas, (threshold.passed_by(values) for threshold in self.thresholds)
        self._sums.append([(areas[passed].sum(), amounts[passed].sum()) for passed in passes])

    def curves(self, deposit: Deposit) -> dict[str, Array]:
        """A row for each realization, and a column for each cut-off. Where nothing passes there is no grade."""
        area, amount = np.moveaxis(np.array(self._sums), -1, 0)
        mass = deposit.thickness * deposit.density
        metal = amount * mass * GRADE_UNITS[deposit.grade_unit]
        return {"area": area, "tonnage": area * mass, "grade": ratio(amount, area), "metal": metal}


def default_cutoffs(values: Array) -> list[float]:
    """About twenty round levels, from the least value to the 99th percentile."""
    low, high = np.nanquantile(values, [0, 0.99]).tolist()
    step = round_size((high - low or abs(low) or 1) / _DEFAULT_STEPS)
    return [float(f"{step * index:.12g}") for index in range(math.ceil(low / step) - 1, math.ceil(high / step) + 1)]
