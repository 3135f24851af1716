"""Reading a raster between its cell centres."""

from __future__ import annotations

import numpy as np
from scipy import sparse

from ..arrays import Array, pieces, ratio
from ..feedback import Feedback
from ..space.grid import Grid
from .raster import Raster

_CELLS_AT_ONCE = 20_000_000
"""About how many cells are read in one strip of rows."""


class Bilinear:
    """Bilinear interpolation at fixed points among the four centres around each, leaving out those with NoData.

    A point outside the grid, or with no data on any side, is NaN. Only `rows` of the grid are needed.
    """

    def __init__(self, grid: Grid, x: Array, y: Array) -> None:
        inside = np.flatnonzero(grid.cells_at(x, y) >= 0)
        (rows, down), (columns, across) = map(_sides, grid.position(x[inside], y[inside]), grid.shape)
        self.rows = slice(int(rows.min()), int(rows.max()) + 1) if inside.size else slice(0, 1)
        cells = (rows[:, :, None] - self.rows.start) * grid.columns + columns[:, None]
        self._cells, places = np.unique(cells.ravel(), return_inverse=True)
        weights = (down[:, :, None] * across[:, None]).ravel()
        self._weights = sparse.csr_matrix((weights, (np.repeat(inside, 4), places)), (x.size, self._cells.size))

    def __call__(self, window: Array) -> Array:
        """Return the values at the points, given a `window` that holds the `rows` of a band."""
        values = window.ravel()[self._cells].astype(float)
        has_data = ~np.isnan(values)
        return ratio(self._weights @ np.where(has_data, values, 0), self._weights @ has_data.astype(float))


def read_at(raster: Raster, x: Array, y: Array, feedback: Feedback, band: int = 0) -> Array:
    """Interpolate a band at points in the raster's CRS, reading a strip at a time."""
    values, rows = np.full(x.size, np.nan), raster.grid.cells_at(x, y) // raster.grid.columns
    for strip in pieces(raster.grid.rows, raster.grid.columns, _CELLS_AT_ONCE):
        chosen = np.flatnonzero((rows >= strip.start) & (rows < strip.stop))
        for part in pieces(chosen.size, budget=1 << 19):
            feedback.check()
            bilinear = Bilinear(raster.grid, x[chosen[part]], y[chosen[part]])
            values[chosen[part]] = bilinear(raster.read(band, bilinear.rows))
    return values


def _sides(position: Array, count: int) -> tuple[Array, Array]:
    """The two centres on either side of each position, and their weights."""
    position = np.clip(position, 0, count - 1)
    before = np.floor(position).astype(np.int64)
    fraction = position - before
    return np.column_stack([before, np.minimum(before + 1, count - 1)]), np.column_stack([1 - fraction, fraction])
