"""Samples ready for modelling."""

from __future__ import annotations

from dataclasses import dataclass, field, fields, replace

import numpy as np

from ..arrays import Array, frozen
from .grid import Bounds, Grid


def _absent() -> Array:
    return np.zeros(0)


@dataclass(frozen=True, eq=False)
class Observations:
    """Values of one variable at distinct points, in planar coordinates.

    `errors` are the standard deviations of measurement, in data units; zero is exact. `weights` say how much
    of the site each sample stands for. `covariates` has a column for each raster that the trend may use.
    """

    x: Array
    y: Array
    values: Array
    errors: Array = field(default_factory=_absent)
    weights: Array = field(default_factory=_absent)
    covariates: Array = field(default_factory=_absent)

    def __post_init__(self) -> None:
        count = len(self.values)
        defaults = {"errors": np.zeros(count), "weights": np.ones(count), "covariates": np.zeros((count, 0))}
        for column in fields(self):
            given = getattr(self, column.name)
            object.__setattr__(self, column.name, frozen(given if len(given) else defaults.get(column.name, given)))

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
        """Cells that hold an exact sample `within` this many cells of their centre, and the nearest one's value."""
        cells = grid.cells_at(self.x, self.y)
        row, column = grid.position(self.x, self.y)
        distance = np.hypot(row - cells // grid.columns, column - cells % grid.columns)
        order = np.argsort(distance, kind="stable")
        order = order[(cells[order] >= 0) & (distance[order] <= within) & (self.errors[order] == 0)]
        held, first = np.unique(cells[order], return_index=True)
        return held, self.values[order[first]]
