"""Unconditional fields by factoring the joint covariance: exact, for small grids."""

from __future__ import annotations

import numpy as np
from scipy.linalg import lapack

from ..arrays import Array, Points
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import Grid
from .deviates import Deviates
from .linalg import as_columns, as_pair, product


class CholeskyPrior:
    """A prior drawn by pivoted Cholesky, which stops at the numerical rank, so smooth covariances need no jitter."""

    is_exact = True

    def __init__(self, variogram: Variogram, grid: Grid, points: Points, feedback: Feedback) -> None:
        joint = tuple(map(np.concatenate, zip(grid.centres(), points)))
        factor, pivots, rank, _ = lapack.dpstrf(variogram.between(joint, joint, feedback), lower=True)
        self._root = np.tril(factor)[np.argsort(pivots), :rank]
        self._grid = grid
        self.description = tr("Cholesky factorization")

    def draw(self, deviates: Deviates) -> tuple[Array, Array]:
        values = as_pair(product(self._root, as_columns(deviates.pairs(self._root.shape[1]))))
        return values[: self._grid.size].reshape(self._grid.shape), values[self._grid.size :]
