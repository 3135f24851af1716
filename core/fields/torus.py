"""A covariance wrapped on a periodic lattice, where the FFT diagonalizes it."""

from __future__ import annotations

import numpy as np
from scipy import fft

from ..arrays import Array, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..space.grid import Grid


def reach_in_cells(variogram: Variogram, grid: Grid, level: float) -> Array:
    """How many (rows, columns) apart the correlation can exceed `level`."""
    east, north = variogram.reach(level)
    return np.ceil(np.array([north / grid.cell_height, east / grid.cell_width]))


def cells_outside(grid: Grid, positions: Array) -> Array:
    """How many (rows, columns) each fractional position lies beyond the outer cell centres."""
    return np.maximum(0, np.maximum(-positions, positions - (np.array(grid.shape) - 1)))


def fast_shape(sides: Array) -> tuple[int, int]:
    """The smallest torus at least this large on which the FFT is quick."""
    rows, columns = (fft.next_fast_len(int(np.ceil(side)), real=True) for side in sides)
    return rows, columns


def flat_nodes(nodes: Array | tuple[Array, Array], shape: tuple[int, int]) -> Array:
    """Flat indices of (rows, columns) on a torus whose first node is the grid's first cell."""
    rows, columns = nodes
    return rows % shape[0] * shape[1] + columns % shape[1]


def wrapped_steps(side: int) -> Array:
    """Return the steps from the first node of a ring to each, by the shorter way round: 0, 1, 2, …, −2, −1."""
    return fft.ifftshift(np.arange(side) - side // 2)


def wrapped_covariance(
    variogram: Variogram, grid: Grid, shape: tuple[int, int], feedback: Feedback, stride: int = 1
) -> Array:
    """The covariance from the first node to every other, by the shorter way round. Nodes are `stride` cells apart."""
    rows, columns = (stride * wrapped_steps(side) for side in shape)
    kernel = np.empty(shape)
    for part in pieces(*shape, budget=1 << 15):
        feedback.check()
        kernel[part] = variogram.covariance(*grid.lag(rows[part, None], columns))
    return kernel


def eigenvalues(kernel: Array) -> Array:
    """Eigenvalues of the circulant matrix, divided by its size so that they sum to the variance."""
    return fft.fft2(kernel, norm="forward").real.copy()
