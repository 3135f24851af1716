"""Scattered points in place of a grid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Array, Points
from .crs import Crs
from .grid import ROUNDING, Bounds, Grid


@dataclass(frozen=True, eq=False)
class Targets(Grid):
    """Points as the cells of one row, so that whatever is drawn on a grid by exact methods can be drawn at them."""

    points: Points = ()

    @classmethod
    def at(cls, *points: Array, crs: Crs | None = None) -> Targets:
        return cls(0.0, 0.0, 1.0, 1.0, 1, points[0].size, crs, points=points)

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(*self.points)

    def centres(self, cells: Array | None = None) -> Points:
        return self.points if cells is None else tuple(each[cells] for each in self.points)

    def nearest_centres(self, *points: Array) -> tuple[Array, Array]:
        distances, nearest = KDTree(np.column_stack(self.points)).query(np.column_stack(points))
        return nearest, np.where(distances <= ROUNDING, 0, np.inf)
