"""The sum Σ αᵢ C(x − xᵢ) at the cells, term by term."""

from __future__ import annotations

import numpy as np
from scipy.interpolate import make_interp_spline

from ..arrays import Array, Points, on_all_cores, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import Grid
from .linalg import as_columns, as_pair, product

_MOST_KEPT = 50_000_000
"""The most covariances that are kept between realizations; more are computed anew each time."""


class DirectSum:
    """The exact sum, at a cost of samples × targets."""

    is_exact = True

    def __init__(self, variogram: Variogram, targets: Points, points: Points, feedback: Feedback) -> None:
        self._variogram, self._targets, self._points, self._feedback = variogram, targets, points, feedback
        fits = targets[0].size * points[0].size <= _MOST_KEPT
        self._kept = self._covariances(slice(None)) if fits else None
        self.description = tr("direct sums")

    def __call__(self, weights: Array) -> Array:
        columns = as_columns(weights)
        if self._kept is not None:
            return as_pair(product(self._kept, columns))
        sums = np.zeros((self._targets[0].size, 2))

        def add_up(part: slice) -> None:
            for some in pieces(len(columns), budget=1 << 15):
                targets, points = (
                    tuple(each[rows] for each in own) for own, rows in ((self._targets, part), (self._points, some))
                )
                sums[part] += product(self._variogram.between(targets, points, self._feedback), columns[some])

        on_all_cores(add_up, pieces(len(sums), min(len(weights), 1 << 15), budget=1 << 20))
        return as_pair(sums)

    def covariances(self) -> Array:
        """Return the matrix, with a row for each target."""
        return self._covariances(slice(None)) if self._kept is None else self._kept

    def _covariances(self, part: slice) -> Array:
        return self._variogram.between(tuple(each[part] for each in self._targets), self._points, self._feedback)


class DistantSum:
    """The smooth sum over samples far from the grid: exact at `knots` × `knots` cells, with splines between."""

    def __init__(self, variogram: Variogram, grid: Grid, points: Points, knots: int, feedback: Feedback) -> None:
        rows, columns = (np.linspace(0, side - 1, min(side, knots)) for side in grid.shape)
        x, y = grid.point(*np.meshgrid(rows, columns, indexing="ij"))
        self._at_knots = DirectSum(variogram, (x.ravel(), y.ravel()), points, feedback)
        self._down, self._across = _spline_weights(rows, grid.rows), _spline_weights(columns, grid.columns)

    def __call__(self, weights: Array) -> Array:
        coarse = self._at_knots(weights).reshape(self._down.shape[1], -1)
        along_rows = product(coarse, self._across.T.astype(complex))
        return product(self._down, along_rows.view(np.float64)).view(complex)


def _spline_weights(knots: Array, count: int) -> Array:
    if knots.size == count:
        return np.eye(count)
    return make_interp_spline(knots, np.eye(knots.size), k=5)(np.arange(count))
