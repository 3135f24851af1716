"""The sum Σ αᵢ C(x − xᵢ) at the cells by FFT, at a cost that hardly grows with the number of samples.

Each weight is spread onto the nodes around its sample by Lagrange interpolation, and the result convolved
with the covariance. That is accurate where the covariance is smooth; in a window around each sample, where
it is not, the difference from the true covariance is added back. Where samples are few, the nodes are only every
second or third cell, and the cells between are interpolated in the same way.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import fft, sparse

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import Grid
from .direct_sum import DistantSum
from .lattice import by_rows, refinement, shares_of, square
from .linalg import as_columns, as_pair, product, sparse_product
from .torus import cells_outside, eigenvalues, fast_shape, flat_nodes, reach_in_cells, wrapped_covariance


class Accuracy(NamedTuple):
    spread: int
    """How many nodes on each side of a sample share its weight."""
    window: int
    """The number of nodes on each side of a sample within which the cells are corrected exactly."""
    wrap_level: float
    """The largest correlation that may wrap round the torus, or be dropped."""
    knots: int
    """The number of points along each side at which distant samples are summed exactly."""
    dtype: type


class ConvolutionSum:
    """The sum by convolution, on a lattice with a node at every `stride`-th cell."""

    is_exact = False

    def __init__(
        self,
        variogram: Variogram,
        grid: Grid,
        points: Points,
        accuracy: Accuracy,
        stride: int,
        feedback: Feedback,
    ) -> None:
        self._grid, self._dtype, self._feedback = grid, accuracy.dtype, feedback
        self.description, spread, real = tr("FFT convolution"), accuracy.spread, np.finfo(accuracy.dtype).dtype
        positions = np.column_stack(grid.position(*points))
        reach = reach_in_cells(variogram, grid, accuracy.wrap_level)
        outside = cells_outside(grid, positions)
        relevant = np.all(outside <= reach, axis=1)
        self._near = relevant & (outside.max(axis=1) <= max(accuracy.window * stride, max(grid.shape) / 8))
        self._far = relevant & ~self._near
        far_points = points[0][self._far], points[1][self._far]
        self._distant = DistantSum(variogram, grid, far_points, accuracy.knots, feedback) if self._far.any() else None

        # Interpolation needs a margin of nodes round the grid.
        margin = spread * (stride > 1)
        self._down, self._across = (refinement(side, stride, spread, margin) for side in grid.shape)
        self._sides = np.array([self._down.shape[1], self._across.shape[1]])
        longest_lag = self._sides + outside[self._near].max(axis=0, initial=0) / stride + spread
        torus = fast_shape(longest_lag + np.minimum(longest_lag, reach / stride + spread + margin) + 1)
        kernel = wrapped_covariance(variogram, grid, torus, feedback, stride)
        self._spectrum = eigenvalues(kernel).astype(real)
        nodes, shares = shares_of(positions[self._near] / stride + margin, spread, torus)
        is_used = np.bincount(nodes.ravel(), minlength=kernel.size) > 0
        self._nodes = np.flatnonzero(is_used)
        # In double precision, since the weights of close samples are large, and cancel.
        self._spread = by_rows((np.cumsum(is_used) - 1)[nodes], shares, self._nodes.size).T
        self._near_field = _near_field(
            variogram, grid, positions[self._near], shares, kernel, accuracy, stride, feedback
        )
        self._down, self._across, self._stride = self._down.astype(real), self._across.astype(real), stride

    def __call__(self, weights: Array) -> Array:
        near, real = as_columns(weights[self._near]), self._spectrum.dtype
        field: Array = np.zeros(self._spectrum.shape, self._dtype)
        np.put(field, self._nodes, as_pair(sparse_product(self._spread, near)))
        field = fft.fft2(field, overwrite_x=True)
        field *= self._spectrum
        self._feedback.check()
        field = fft.ifft(field, axis=0, norm="forward", overwrite_x=True)[: self._sides[0]]
        field = fft.ifft(field, axis=1, norm="forward", overwrite_x=True)[:, : self._sides[1]]
        if self._stride > 1:
            for interpolation in (self._across, self._down):
                field = (interpolation @ np.ascontiguousarray(field.T).view(real)).view(self._dtype)
        sums = (self._near_field @ as_pair(near).astype(self._dtype)).reshape(self._grid.shape)
        sums += field
        if self._distant:
            sums += self._distant(weights[self._far])
        return sums


def _near_field(
    variogram: Variogram,
    grid: Grid,
    positions: Array,
    shares: Array,
    kernel: Array,
    accuracy: Accuracy,
    stride: int,
    feedback: Feedback,
) -> sparse.csc_matrix:
    """The true covariance less the convolved one, around each sample: a row a cell, and a column a sample."""
    margin, first = accuracy.spread * (stride > 1), 1 - accuracy.window
    steps = np.arange(first * stride, accuracy.window * stride + 1)
    line = refinement(steps.size, stride, accuracy.spread, margin).toarray()
    nodes = np.indices((line.shape[1],) * 2).reshape(2, -1) + first - margin
    by_share = kernel.ravel()[flat_nodes(nodes[:, None] - square(accuracy.spread)[:, :, None], kernel.shape)]
    by_share = (line @ by_share.reshape(-1, line.shape[1], line.shape[1]) @ line.T).reshape(len(by_share), -1)
    corners, shape = np.floor(positions / stride).astype(np.int64) * stride, (len(positions), steps.size**2)
    cells: Array = np.empty(shape, np.int32)
    entries: Array = np.empty(shape, accuracy.dtype)
    for part in pieces(*shape):
        feedback.check()
        rows, columns = corners[part, :1, None] + steps[:, None], corners[part, 1:, None] + steps
        exact = variogram.covariance(*grid.lag(rows - positions[part, :1, None], columns - positions[part, 1:, None]))
        inside = ((rows >= 0) & (rows < grid.rows) & (columns >= 0) & (columns < grid.columns)).reshape(len(exact), -1)
        cells[part] = (rows * grid.columns + columns).reshape(inside.shape) * inside
        entries[part] = (exact.reshape(inside.shape) - product(shares[part], by_share)) * inside
    return by_rows(cells, entries, grid.size).T
