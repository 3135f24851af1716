"""A covariance wrapped on a periodic lattice, where the FFT diagonalizes it."""

from __future__ import annotations

import numpy as np
from scipy import fft

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..space.grid import Grid


def cell_steps(grid: Grid) -> Array:
    """The lag of one step along each axis of the grid, a column each."""
    return np.array(grid.lag(*np.eye(len(grid.shape))))


def reach_in_cells(variogram: Variogram, grid: Grid, level: float) -> Array:
    """How many cells apart, along each axis of the grid, the correlation can exceed `level`."""
    return np.ceil(variogram.reach(level)[::-1] / np.abs(cell_steps(grid)).sum(axis=0))


def cells_outside(grid: Grid, positions: Array) -> Array:
    """How many (rows, columns) each fractional position lies beyond the outer cell centres."""
    return np.maximum(0, np.maximum(-positions, positions - (np.array(grid.shape) - 1)))


def fast_shape(sides: Array) -> tuple[int, ...]:
    """The smallest torus at least this large on which the FFT is quick."""
    return tuple(fft.next_fast_len(int(np.ceil(side)), real=True) for side in sides)


def flat_nodes(nodes: Array | Points, shape: tuple[int, ...]) -> Array:
    """Flat indices of nodes, given along each axis, on a torus whose first node is the grid's first cell."""
    return np.ravel_multi_index(tuple(nodes), shape, mode="wrap")


def wrapped_steps(side: int) -> Array:
    """Return the steps from the first node of a ring to each, by the shorter way round: 0, 1, 2, …, −2, −1."""
    return fft.ifftshift(np.arange(side) - side // 2)


def wrapped_covariance(
    variogram: Variogram, grid: Grid, shape: tuple[int, ...], feedback: Feedback, stride: int = 1
) -> Array:
    """The covariance from the first node to every other, by the shorter way round. Nodes are `stride` cells apart."""
    rows, columns = (stride * wrapped_steps(side) for side in shape)
    kernel = np.empty(shape)
    for part in pieces(shape[0], shape[1], budget=1 << 15):
        feedback.check()
        kernel[part] = variogram.covariance(*grid.lag(rows[part, None], columns))
    return kernel


def eigenvalues(kernel: Array) -> Array:
    """Eigenvalues of the circulant matrix, divided by its size so that they sum to the variance."""
    return fft.fftn(kernel, norm="forward").real.copy()
