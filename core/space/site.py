"""A site: a grid, and which of its cells lie inside the boundary."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, pieces
from ..feedback import Feedback
from .geometry import covers
from .grid import ROUNDING, Grid


def cells_inside(outline: BaseGeometry, grid: Grid, feedback: Feedback) -> Array:
    """Return True for the cells whose centre is in the outline.

    A centre on the edge counts as lying a hair to the south-east. Counting every such cell would inflate
    the area of a site whose boundary runs along the centres.
    """
    inside = np.empty(grid.size, bool)
    for part in pieces(grid.size, budget=1 << 15):
        feedback.check()
        rows, columns = np.divmod(np.arange(part.start, part.stop), grid.columns)
        inside[part] = covers(outline, *grid.point(rows + ROUNDING, columns + np.sqrt(2) * ROUNDING))
    return inside.reshape(grid.shape)


@dataclass(frozen=True, eq=False)
class Site:
    """A grid whose `inside` is True for the cells that get a value. `covariates` has a row for every cell.

    `outline` is the boundary, if CondSim chose it.
    """

    grid: Grid
    inside: Array
    covariates: Array
    outline: BaseGeometry | None = None
    ground: Array | None = None
    """With levels, the z of the ground's surface over each cell of the plan."""

    @property
    def area(self) -> float:
        return self.grid.area_of(self.inside)
