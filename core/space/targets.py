"""Scattered points in place of a grid."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Array
from .crs import Crs
from .grid import ROUNDING, Bounds, Grid


@dataclass(frozen=True, eq=False)
class Targets(Grid):
    """Points as the cells of one row, so that whatever is drawn on a grid by exact methods can be drawn at them."""

    x: Array = field(default_factory=lambda: np.zeros(0))
    y: Array = field(default_factory=lambda: np.zeros(0))

    @classmethod
    def at(cls, x: Array, y: Array, crs: Crs | None = None) -> Targets:
        return cls(0.0, 0.0, 1.0, 1.0, 1, x.size, crs, None, x, y)

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(self.x, self.y)

    def centres(self, cells: Array | None = None) -> tuple[Array, Array]:
        return (self.x, self.y) if cells is None else (self.x[cells], self.y[cells])

    def nearest_centres(self, x: Array, y: Array) -> tuple[Array, Array]:
        distances, nearest = KDTree(np.column_stack([self.x, self.y])).query(np.column_stack([x, y]))
        return nearest, np.where(distances <= ROUNDING, 0, np.inf)
