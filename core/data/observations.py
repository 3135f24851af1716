"""Samples ready for modelling."""

from __future__ import annotations

from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Array, frozen
from .grid import Bounds, Grid


@dataclass(frozen=True, eq=False)
class Observations:
    """Values of one variable at distinct points, in planar coordinates."""

    x: Array
    y: Array
    values: Array

    def __post_init__(self) -> None:
        for column in fields(self):
            object.__setattr__(self, column.name, frozen(getattr(self, column.name)))

    def __len__(self) -> int:
        return len(self.values)

    @property
    def points(self) -> tuple[Array, Array]:
        return self.x, self.y

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(self.x, self.y)

    def subset(self, selection: Array) -> Observations:
        return replace(self, **{column.name: getattr(self, column.name)[selection] for column in fields(self)})

    def nearest_to_centres(self, grid: Grid, within: float) -> tuple[Array, Array]:
        """Cells that hold a sample `within` this many cells of their centre, and the nearest one's value."""
        cells = grid.cells_at(self.x, self.y)
        row, column = grid.position(self.x, self.y)
        distance = np.hypot(row - cells // grid.columns, column - cells % grid.columns)
        order = np.argsort(distance, kind="stable")
        order = order[(cells[order] >= 0) & (distance[order] <= within)]
        held, first = np.unique(cells[order], return_index=True)
        return held, self.values[order[first]]
