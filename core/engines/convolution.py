"""Σ αᵢ C(x − xᵢ) at the cells by FFT, at a cost that hardly grows with the number of samples.

Each weight is spread onto the nodes around its sample by Lagrange interpolation, and the result convolved
with the covariance. That is accurate where the covariance is smooth; in a window around each sample, where
it is not, the difference from the true covariance is added back.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import fft, sparse

from ..arrays import Array
from ..covariance.variogram import Variogram
from ..data.grid import Grid
from ..feedback import Feedback
from ..i18n import tr
from .direct_sum import DistantSum
from .linalg import product
from .torus import cells_outside, eigenvalues, fast_shape, flat_nodes, reach_in_cells, wrapped_covariance


class Accuracy(NamedTuple):
    spread: int
    """Nodes on each side of a sample that share its weight."""
    window: int
    """Cells on each side of a sample that are corrected exactly."""
    wrap_level: float
    """Correlation that may wrap round the torus, or be dropped."""
    knots: int
    """Points along each side at which distant samples are summed exactly."""
    dtype: type


class ConvolutionSum:
    is_exact = False

    def __init__(
        self, variogram: Variogram, grid: Grid, points: tuple[Array, Array], accuracy: Accuracy, feedback: Feedback
    ) -> None:
        self._grid, self._dtype, self._feedback = grid, accuracy.dtype, feedback
        self.description = tr("FFT convolution")
        positions = np.column_stack(grid.position(*points))
        reach = reach_in_cells(variogram, grid, accuracy.wrap_level)
        outside = cells_outside(grid, positions)
        relevant = np.all(outside <= reach, axis=1)
        self._near = relevant & (outside.max(axis=1) <= max(accuracy.window, max(grid.shape) / 8))
        self._far = relevant & ~self._near
        far_points = points[0][self._far], points[1][self._far]
        self._distant = DistantSum(variogram, grid, far_points, accuracy.knots, feedback) if self._far.any() else None

        longest_lag = np.array(grid.shape) + outside[self._near].max(axis=0, initial=0) + accuracy.spread
        torus = fast_shape(longest_lag + np.minimum(longest_lag, reach + accuracy.spread) + 1)
        kernel = wrapped_covariance(variogram, grid, torus, feedback)
        self._spectrum = eigenvalues(kernel).astype(np.finfo(accuracy.dtype).dtype)

        corners = np.floor(positions[self._near]).astype(np.int64)
        fractions = positions[self._near] - corners
        nodes, window = _square(accuracy.spread), _square(accuracy.window)
        down, across = (_lagrange(fraction, accuracy.spread) for fraction in fractions.T)
        shares = (down[:, :, None] * across[:, None, :]).reshape(len(corners), nodes.shape[1])
        self._spread = _Scatter(flat_nodes(corners.T[:, :, None] + nodes[:, None], torus), shares)

        convolved = product(shares, kernel.ravel()[flat_nodes(window[:, None] - nodes[:, :, None], torus)])
        exact = variogram.covariance(*grid.lag(*(window[:, None] - fractions.T[:, :, None])))
        rows, columns = corners.T[:, :, None] + window[:, None]
        inside = (rows >= 0) & (rows < grid.rows) & (columns >= 0) & (columns < grid.columns)
        self._near_field = _Scatter((rows * torus[1] + columns) * inside, (exact - convolved) * inside)

    def __call__(self, weights: Array) -> Array:
        near = weights[self._near]
        field: Array = np.zeros(self._spectrum.shape, self._dtype)
        self._spread.add(field, near)
        field = fft.fft2(field, overwrite_x=True)
        field *= self._spectrum
        self._feedback.check()
        field = fft.ifft(field, axis=0, norm="forward", overwrite_x=True)[: self._grid.rows]
        field = fft.ifft(field, axis=1, norm="forward", overwrite_x=True)
        self._near_field.add(field, near)
        field = field[:, : self._grid.columns]
        if self._distant:
            field += self._distant(weights[self._far])
        return field


class _Scatter:
    """Adds `shares[i, j]` × weight i to the node with flat index `nodes[i, j]`, summing in double precision."""

    def __init__(self, nodes: Array, shares: Array) -> None:
        self._nodes, rows = np.unique(nodes.ravel(), return_inverse=True)
        samples = np.repeat(np.arange(nodes.shape[0]), nodes.shape[1])
        self._matrix = sparse.csr_matrix(
            (shares.ravel(), (rows, samples)), shape=(self._nodes.size, nodes.shape[0]), dtype=complex
        )

    def add(self, field: Array, weights: Array) -> None:
        np.put(field, self._nodes, field.take(self._nodes) + self._matrix @ weights)


def _square(half_side: int) -> Array:
    """Row and column offsets of the nodes that surround the square from (0, 0) to (1, 1)."""
    return np.mgrid[1 - half_side : half_side + 1, 1 - half_side : half_side + 1].reshape(2, -1)


def _lagrange(fractions: Array, half_side: int) -> Array:
    """Polynomial interpolation weights of the nodes 1 − half_side … half_side, a row a fraction."""
    nodes = np.arange(1 - half_side, half_side + 1)
    others = [np.delete(nodes, index) for index in range(nodes.size)]
    return np.column_stack(
        [np.prod((fractions[:, None] - rest) / (node - rest), axis=1) for node, rest in zip(nodes, others)]
    )
