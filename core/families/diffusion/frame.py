"""The frame of a diffusion field: an origin, two axes from it, and integrals over rectangles that start there."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Points
from ...errors import InputError, ModelError
from ...i18n import tr
from ...listing import listing
from ...parameters import require_choice
from ...samples.observations import Observations
from ...space.crs import Crs
from ...space.grid import Bounds, Grid
from .sheet import Coordinates

QUADRANTS = {"northeast": (1, 1), "northwest": (-1, 1), "southeast": (1, -1), "southwest": (-1, -1)}
"""The directions of s and t, as signs of x and y."""
MARGIN = 0.1
"""The default origin lies this share of the samples' longer side behind them."""
AGREEMENT = 1e-5
"""Samples on the axes must agree to this share."""
_ACROSS = 1000


@dataclass(frozen=True)
class Frame:
    """An origin and two axes, on which s and t count `length_unit`s towards the `quadrant`."""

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
        """Put the origin `margin` outside the corner of `bounds` from which the quadrant opens."""
        require_choice("QUADRANT", quadrant, QUADRANTS)
        (east, north), wider = QUADRANTS[quadrant], bounds.grown(margin)
        return cls(
            wider.west if east > 0 else wider.east, wider.south if north > 0 else wider.north, quadrant, length_unit
        )

    def coordinates(self, points: Points) -> tuple[Array, Array]:
        """Return the points' s and t. A point that is off an axis only by rounding is on it."""
        found = []
        for values, origin, sign in zip(points, (self.origin_x, self.origin_y), QUADRANTS[self.quadrant]):
            offsets = sign * (values - origin)
            found.append(
                np.where(np.abs(offsets) <= 1e-12 * (abs(origin) + np.abs(offsets).max(initial=0)), 0, offsets)
            )
        return found[0] / self.length_unit, found[1] / self.length_unit

    def covering(self, points: Points, crs: Crs | None) -> Grid:
        """Return a fine grid from the origin to the farthest of the points."""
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
        """Return the integral at (s, t) by bilinear interpolation, which is exact here. The arrays broadcast."""
        places = [np.clip(each / step, 0, _ACROSS) for each, step in zip((s, t), self._steps)]
        i, j = (np.minimum(each.astype(int), _ACROSS - 1) for each in places)
        u, v, table = places[0] - i, places[1] - j, self._table
        near, far = ((1 - v) * table[row, j] + v * table[row, j + 1] for row in (i, i + 1))
        return (1 - u) * near + u * far


class Integrals(NamedTuple):
    """The integrals of the rasters that a model needs."""

    drift: Sequence[Integral] = ()
    diffusion: Integral | None = None


class Framed(NamedTuple):
    """The logarithms of the samples off the axes. `level` is that of any on them, which `is_off` leaves out."""

    coordinates: Coordinates
    logs: Array
    is_off: Array
    level: float | None

    @classmethod
    def of(cls, observations: Observations, frame: Frame, labels: Sequence[str] = ()) -> Framed:
        """Place the samples in the frame, and refuse any that it cannot hold. `labels` name the rows in errors."""
        (s, t), values = frame.coordinates(observations.points), observations.values
        is_off = (s != 0) & (t != 0)
        on_axes = values[~is_off]
        for is_bad, problem in (
            (values <= 0, tr("zero or less, and a diffusion field is above zero. Use the Gaussian model.")),
            ((s < 0) | (t < 0), tr("behind the axes. Move the ORIGIN, or choose another QUADRANT.")),
            (
                ~is_off & bool(on_axes.size and np.ptp(on_axes) > AGREEMENT * on_axes.max()),
                tr("on the axes, where the field has one value, but different. Move the ORIGIN away from the samples."),
            ),
        ):
            if is_bad.any():
                raise InputError(
                    tr("{rows:Row|Rows} {rows}: {problem}", rows=listing(compress(labels, is_bad)), problem=problem)
                )
        level = float(np.log(on_axes).mean()) if on_axes.size else None
        return cls((s[is_off], t[is_off]), np.log(values[is_off]), is_off, level)
