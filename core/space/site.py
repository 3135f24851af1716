"""Which cells lie inside a site boundary."""

from __future__ import annotations

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, pieces
from ..feedback import Feedback
from .geometry import covers
from .grid import ROUNDING, Grid


def cells_inside(outline: BaseGeometry, grid: Grid, feedback: Feedback) -> Array:
    """True for the cells whose centre is in the outline.

    A centre on the edge counts as lying a hair to the south-east. Counting every such cell would inflate
    the area of a site whose boundary runs along the centres.
    """
    inside = np.empty(grid.size, bool)
    for part in pieces(grid.size, budget=1 << 15):
        feedback.check()
        rows, columns = np.divmod(np.arange(part.start, part.stop), grid.columns)
        inside[part] = covers(outline, *grid.point(rows + ROUNDING, columns + np.sqrt(2) * ROUNDING))
    return inside.reshape(grid.shape)
