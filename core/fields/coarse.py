"""A preconditioner for a smooth field under noise, where a few neighbours tell little and Vecchia's does poorly.

The field is taken as interpolated by S from a coarse lattice with the covariance RRᵀ. With D the noise, Woodbury's
identity inverts D + SRRᵀSᵀ: it is D⁻¹ − D⁻¹SBBᵀSᵀD⁻¹, where B = R (1 + RᵀSᵀD⁻¹SR)^(−1/2).
"""

from __future__ import annotations

import math

import numpy as np
from scipy import linalg, sparse
from scipy.linalg import lapack

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from .lattice import interpolation_matrix
from .linalg import product, sparse_product

_NODES, _SPREAD = 2500, 3


class CoarseInverse:
    def __init__(self, variogram: Variogram, points: Points, noise: Array, feedback: Feedback) -> None:
        places = np.column_stack(points)
        first, last = np.quantile(places, [1e-4, 1 - 1e-4], axis=0)
        spacing = max(math.sqrt(np.prod(last - first) / _NODES), np.max(last - first) * 2 * _SPREAD / _NODES)
        # The few samples beyond the lattice count as noise alone.
        is_on = np.all((places >= first - spacing) & (places <= last + spacing), axis=1)
        positions = np.clip((places - first) / spacing, -1, (last - first) / spacing + 1) + _SPREAD
        sides = tuple((positions.max(axis=0) + _SPREAD + 1).astype(int).tolist())
        self._noise = np.where(is_on, noise, noise + variogram.structured_sill)[:, None]
        self._spread = sparse.diags(1.0 * is_on) @ interpolation_matrix(positions, _SPREAD, sides)
        nodes = tuple(spacing * np.indices(sides).reshape(2, -1))
        factor, pivots, rank, _ = lapack.dpstrf(variogram.between(nodes, nodes, feedback), lower=True)
        root = np.tril(factor)[np.argsort(pivots), :rank]
        feedback.check()
        information = sparse.csr_matrix((len(root),) * 2)
        for part in pieces(len(places), budget=1 << 16):
            feedback.check()
            information += self._spread[part].T @ (sparse.diags(1 / self._noise[part, 0]) @ self._spread[part])
        inner = product(root.T, information @ root) + np.eye(rank)
        feedback.check()
        self._root = linalg.solve_triangular(linalg.cholesky(inner, lower=True), root.T, lower=True)

    def __call__(self, columns: Array) -> Array:
        on_nodes = sparse_product(self._spread.T, columns / self._noise)
        smooth = product(product(on_nodes.T, self._root.T), self._root).T
        return (columns - sparse_product(self._spread, smooth)) / self._noise
