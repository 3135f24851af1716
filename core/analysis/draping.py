"""The length of lines laid over a surface."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, ratio, runs
from ..data.geometry import parts_of
from ..data.grid import ROUNDING, Grid
from ..data.interpolation import Bilinear
from ..errors import InputError
from ..i18n import tr

MAX_STATIONS = 5_000_000


class Draping:
    """Stations lie on every vertex, and evenly between them at most `spacing` apart.

    A line runs straight from one station with data to the next. Before the first and after the last it runs level.
    `measure` gives the ground lengths of steps from points, a row each.
    """

    def __init__(
        self,
        lines: Sequence[BaseGeometry],
        grid: Grid,
        spacing: float,
        z_factor: float,
        measure: Callable[[Array, Array], Array] = lambda points, steps: np.hypot(*steps.T),
    ) -> None:
        if not (0 < spacing < math.inf and 0 < abs(z_factor) < math.inf):
            raise InputError(tr("SPACING must be above zero, and Z_FACTOR a number other than zero."))
        parts = [
            (owner, np.asarray(part.coords))
            for owner, line in enumerate(lines)
            for part in parts_of(line, "LineString")
        ]
        vertices = np.vstack([coordinates[:, :2] for _, coordinates in parts])
        part, _ = runs(np.array([len(coordinates) for _, coordinates in parts]))
        legs = np.diff(vertices, axis=0, append=vertices[-1:]) * (np.diff(part, append=-1) == 0)[:, None]
        steps = np.maximum(np.ceil(measure(vertices + legs / 2, legs) / spacing - ROUNDING), 1)
        if steps.sum() > MAX_STATIONS:
            raise InputError(
                tr(
                    "A SPACING of {spacing:g} gives over {limit:,} points. Use a wider one.",
                    spacing=spacing,
                    limit=MAX_STATIONS,
                )
            )
        leg, step = runs(steps.astype(np.int64))
        self.parts, self._z_factor, self._count = part[leg], z_factor, len(lines)
        self.owners = np.array([owner for owner, _ in parts])[self.parts]
        strides = (legs / steps[:, None])[leg]
        stations = vertices[leg] + strides * step[:, None]
        self._ahead = measure(stations + strides / 2, strides)
        self.distances = np.cumsum(self._ahead) - self._ahead
        self.flat_lengths = self._by_line(self._ahead)
        self.surface, self.positions = Bilinear(grid, *stations.T), np.column_stack(grid.position(*stations.T))

    def heights(self, realization: Array) -> Array:
        """Interpolated at each station, and so too smooth; NaN where there are no data."""
        return self.surface(realization[self.surface.rows])

    def lengths(self, heights: Array) -> Array:
        """Of each line."""
        known = np.flatnonzero(~np.isnan(heights))
        run, rise = np.diff(self.distances[known]), np.diff(heights[known]) * self._z_factor
        gain = (np.hypot(run, rise) - run) * (np.diff(self.parts[known]) == 0)
        return self.flat_lengths + self._by_line(gain, known[:-1])

    def coverage(self, heights: Array) -> Array:
        """The share of each line that lies between neighbouring stations with data."""
        known = ~np.isnan(heights)
        return np.nan_to_num(ratio(self._by_line(self._ahead * (known & np.roll(known, -1))), self.flat_lengths))

    def _by_line(self, amounts: Array, stations: Array | slice = slice(None)) -> Array:
        return np.bincount(self.owners[stations], amounts, self._count)
