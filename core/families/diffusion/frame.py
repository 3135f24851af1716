"""The frame of a diffusion field: an origin, two axes from it, and integrals over rectangles that start there."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...i18n import tr
from ...parameters import require_choice
from ...space.crs import Crs
from ...space.grid import Bounds, Grid

QUADRANTS = {"northeast": (1, 1), "northwest": (-1, 1), "southeast": (1, -1), "southwest": (-1, -1)}
"""The directions of s and t, as signs of x and y."""
MARGIN = 0.1
"""Between the default origin and the samples, as a share of their longer side: twice the default grid's."""
_ACROSS = 1000


@dataclass(frozen=True)
class Frame:
    """s and t count `length_unit`s from the origin, towards the `quadrant`."""

    origin_x: float
    origin_y: float
    quadrant: str = "northeast"
    length_unit: float = 1.0

    def __post_init__(self) -> None:
        require_choice("QUADRANT", self.quadrant, QUADRANTS)
        if not (abs(self.origin_x) + abs(self.origin_y) < 1e30 and 1e-30 < self.length_unit < 1e30):
            raise ModelError(tr("ORIGIN must be a point, and LENGTH_UNIT a length above zero."))

    @classmethod
    def behind(cls, bounds: Bounds, margin: float, quadrant: str, length_unit: float) -> Frame:
        """With its origin that far outside the corner of `bounds` from which the quadrant opens."""
        require_choice("QUADRANT", quadrant, QUADRANTS)
        (east, north), wider = QUADRANTS[quadrant], bounds.grown(margin)
        return cls(
            wider.west if east > 0 else wider.east, wider.south if north > 0 else wider.north, quadrant, length_unit
        )

    def coordinates(self, points: tuple[Array, Array]) -> tuple[Array, Array]:
        """s and t. A point that is off an axis only by rounding is on it."""
        found = []
        for values, origin, sign in zip(points, (self.origin_x, self.origin_y), QUADRANTS[self.quadrant]):
            offsets = sign * (values - origin)
            found.append(
                np.where(np.abs(offsets) <= 1e-12 * (abs(origin) + np.abs(offsets).max(initial=0)), 0, offsets)
            )
        return found[0] / self.length_unit, found[1] / self.length_unit

    def covering(self, points: tuple[Array, Array], crs: Crs | None) -> Grid:
        """Fine cells from the origin to the farthest of the points."""
        width, height = (self.length_unit * (max(each.max(), 0) or 1) for each in self.coordinates(points))
        east, north = QUADRANTS[self.quadrant]
        west, top = self.origin_x - width * (east < 0), self.origin_y + height * (north > 0)
        return Grid(west, top, width / _ACROSS, height / _ACROSS, _ACROSS, _ACROSS, crs)


class Integral:
    """∬ h over [0, s] × [0, t], for the values of h in the cells of `Frame.covering`."""

    def __init__(self, frame: Frame, grid: Grid, values: Array) -> None:
        east, north = QUADRANTS[frame.quadrant]
        self._steps = grid.cell_width / frame.length_unit, grid.cell_height / frame.length_unit
        self._table = np.pad(values[::-north, ::east].T.cumsum(axis=0).cumsum(axis=1), (1, 0)) * math.prod(self._steps)

    def __call__(self, s: Array, t: Array) -> Array:
        """Bilinear interpolation is exact for this. The arrays broadcast."""
        places = [np.clip(each / step, 0, _ACROSS) for each, step in zip((s, t), self._steps)]
        i, j = (np.minimum(each.astype(int), _ACROSS - 1) for each in places)
        u, v, table = places[0] - i, places[1] - j, self._table
        near, far = ((1 - v) * table[row, j] + v * table[row, j + 1] for row in (i, i + 1))
        return (1 - u) * near + u * far
