"""The Gaussian likelihood of the samples, exact or by Vecchia's approximation.

Both rest on a whitening matrix W with WᵀW = Σ⁻¹: each sample's error when predicted from those before
it, over that error's standard deviation. Vecchia's W predicts from the nearest earlier samples alone.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import splu
from scipy.spatial.distance import squareform

from ..arrays import Array, Points, on_all_cores, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from .kriging import Evidence
from .lattice import by_rows
from .linalg import product, sparse_product
from .neighbours import earlier_neighbours

EXACT_LIMIT = 600
NEIGHBOURS = 16
_RIDGE = 1e-10
"""Share of the sill that keeps a smooth covariance without a nugget factorable."""


@dataclass(frozen=True, eq=False)
class Whitening:
    """The whitening W, with the errors' `deviations`. `factor` is the lower Cholesky factor of Σ, or the sparse W.

    The sparse W is triangular once its rows and columns are put in `order`.
    """

    factor: Array | sparse.csr_matrix
    deviations: Array
    order: Array

    def __call__(self, columns: Array) -> Array:
        if isinstance(self.factor, np.ndarray):
            return linalg.solve_triangular(self.factor, columns, lower=True, check_finite=False)
        return sparse_product(self.factor, columns)

    def undo(self, columns: Array) -> Array:
        """Turn independent standard normals into samples of the field."""
        if isinstance(self.factor, np.ndarray):
            return product(self.factor, columns)
        ordered = self.factor[self.order][:, self.order].tocsc()
        solved = splu(ordered, permc_spec="NATURAL", diag_pivot_thresh=0).solve(columns[self.order])
        return solved[np.argsort(self.order)]

    def transposed(self, columns: Array) -> Array:
        if isinstance(self.factor, np.ndarray):
            return linalg.solve_triangular(self.factor, columns, lower=True, trans=1, check_finite=False)
        return sparse_product(self.factor.T, columns)

    def precision_diagonal(self) -> Array:
        if isinstance(self.factor, np.ndarray):
            return np.diag(linalg.lapack.dpotri(self.factor, lower=True)[0])
        return np.asarray(self.factor.power(2).sum(axis=0)).ravel()


class Likelihood:
    """The likelihood of samples at `points`, under any variogram. `restricted` is REML; otherwise it is ML.

    Neighbours are the nearest by `metric`.
    """

    def __init__(
        self,
        points: Points,
        feedback: Feedback,
        restricted: bool = True,
        exact_limit: int = EXACT_LIMIT,
        metric: Array | None = None,
    ) -> None:
        self.restricted, self._feedback = restricted, feedback
        x = points[0]
        self.is_exact = x.size <= exact_limit
        if self.is_exact:
            first, second = np.triu_indices(x.size, 1)
            self._lags = [each[first] - each[second] for each in points]
            return
        self._order = order = np.random.default_rng(0).permutation(x.size)
        places = np.column_stack(points) if metric is None else np.column_stack(points) @ metric.T
        earlier = earlier_neighbours(places[order], NEIGHBOURS, feedback)[np.argsort(order)]
        # A row lists a sample's neighbours and then itself.
        self._members = np.column_stack([order[earlier], np.arange(x.size)]).astype(np.int32)
        self._points, self._is_member = points, np.column_stack([earlier >= 0, np.ones(x.size, bool)])

    def freedom(self, evidence: Evidence) -> int:
        return len(evidence.values) - self.restricted * evidence.design.shape[1]

    def deviance(self, variogram: Variogram, evidence: Evidence, rescale: bool = False) -> tuple[float, float]:
        """Return −2 × the log-likelihood, and the factor on the variogram that `rescale` chose to minimise it."""
        whitening = self.whitening(variogram, evidence)
        residuals, _, triangle = _residuals(whitening, evidence)
        determinants = 2 * (
            np.log(whitening.deviations).sum() + self.restricted * np.log(np.abs(np.diag(triangle))).sum()
        )
        squares, freedom = float(np.sum(residuals**2)), self.freedom(evidence)
        factor = max(squares / freedom, 1e-300) if rescale else 1.0
        return float(determinants + freedom * math.log(2 * math.pi * factor) + squares / factor), factor

    def coefficients(self, variogram: Variogram, evidence: Evidence) -> tuple[Array, Array]:
        """The trend's coefficients by generalized least squares, and their covariance."""
        whitening = self.whitening(variogram, evidence)
        inverse = np.linalg.pinv(whitening(evidence.design))
        return np.sum(inverse * whitening(evidence.values), axis=1), product(inverse, inverse.T)

    def leave_one_out(self, variogram: Variogram, evidence: Evidence) -> tuple[Array, Array]:
        """Each sample's kriging mean and error variance from all the others: z − Pz / diag P, and 1 / diag P."""
        whitening = self.whitening(variogram, evidence)
        residuals, basis, _ = _residuals(whitening, evidence)
        back = whitening.transposed(np.column_stack([residuals, basis]))
        precision = whitening.precision_diagonal()
        diagonal = np.maximum(precision - np.sum(back[:, 1:] ** 2, axis=1), 1e-12 * precision)
        return evidence.values - back[:, 0] / diagonal, 1 / diagonal

    def information(self, variogram: Variogram, nudged: Sequence[Variogram], evidence: Evidence) -> Array:
        """Fisher information about the steps that lead from `variogram` to each `nudged` one."""
        whitening = self.whitening(variogram, evidence)
        if self.is_exact:
            # ½ tr(P ∂ⱼΣ P ∂ₖΣ), with P = Wᵀ(1 − QQᵀ)W and Q a basis of the whitened trend.
            basis = _residuals(whitening, evidence)[1] if self.restricted else np.zeros((len(evidence.values), 0))
            root = whitening(np.eye(len(basis)))
            root -= product(basis, product(basis.T, root))
            centre = self._matrix(variogram, evidence)
            steps = [product(product(root, self._matrix(other, evidence) - centre), root.T).ravel() for other in nudged]
            return product(np.array(steps), np.array(steps).T) / 2
        # The sum over the samples' conditional laws, of the information in their means and variances.
        field = evidence.values - np.sum(evidence.design * self.coefficients(variogram, evidence)[0], axis=1)
        steps = []
        for other in (self.whitening(other, evidence) for other in nudged):
            scale = other.deviations / whitening.deviations
            steps.append(np.concatenate([other(field) * scale - whitening(field), math.sqrt(2) * np.log(scale)]))
        return product(np.array(steps), np.array(steps).T)

    def whitening(self, variogram: Variogram, evidence: Evidence) -> Whitening:
        if self.is_exact:
            factor = linalg.cholesky(
                self._matrix(variogram, evidence).T, lower=True, overwrite_a=True, check_finite=False
            )
            return Whitening(factor, np.diag(factor), np.arange(len(factor)))
        (count, size), variances = self._members.shape, _variances(variogram, evidence)
        rows, (later, earlier) = np.empty((count, size)), np.tril_indices(size, -1)

        def whiten(part: slice) -> None:
            self._feedback.check()
            members, is_member = self._members[part].T, self._is_member[part].T
            places = [np.ascontiguousarray(each[members]) for each in self._points]
            blocks = np.empty((size, *members.shape))
            blocks[later, earlier] = variogram.covariance(*(each[later] - each[earlier] for each in places))
            if not is_member.all():
                blocks[later, earlier] *= is_member[later] & is_member[earlier]
            blocks[np.arange(size), np.arange(size)] = variances[members]
            rows[part] = last_of_inverse_root(blocks, _RIDGE * variogram.sill).T

        on_all_cores(whiten, pieces(count, budget=750))
        return Whitening(by_rows(self._members.copy(), rows, count), 1 / rows[:, -1], self._order)

    def _matrix(self, variogram: Variogram, evidence: Evidence) -> Array:
        matrix = squareform(self._covariances(variogram), checks=False)
        np.fill_diagonal(matrix, _variances(variogram, evidence))
        return matrix

    def _covariances(self, variogram: Variogram) -> Array:
        self._feedback.check()
        values = np.empty(self._lags[0].size)
        for part in pieces(values.size, budget=1 << 13):
            values[part] = variogram.covariance(*(lag[part] for lag in self._lags))
        return values


def _variances(variogram: Variogram, evidence: Evidence) -> Array:
    return variogram.sill * (1 + _RIDGE) + evidence.error_variance


def last_of_inverse_root(blocks: Array, least: float) -> Array:
    """Return the last row of L⁻¹ for many small matrices LLᵀ, which lie along the last axis and are overwritten.

    Only their lower triangles are read. Working on all at once is three times quicker than LAPACK on each.
    """
    for step in range(len(blocks)):
        column = blocks[step:, step]
        column -= np.einsum("ikb,kb->ib", blocks[step:, :step], blocks[step, :step])
        column[0] = np.maximum(column[0], least)
        column /= np.sqrt(column[0])
    row = np.empty(blocks.shape[1:])
    row[-1] = 1 / blocks[-1, -1]
    for step in reversed(range(len(blocks) - 1)):
        row[step] = -np.einsum("ib,ib->b", row[step + 1 :], blocks[step + 1 :, step]) / blocks[step, step]
    return row


def _residuals(whitening: Whitening, evidence: Evidence) -> tuple[Array, Array, Array]:
    """The whitened values less their trend, and the QR factors of the whitened trend functions."""
    white = whitening(np.column_stack([evidence.design, evidence.values]))
    basis, triangle = np.linalg.qr(white)
    return basis[:, -1] * triangle[-1, -1], basis[:, :-1], triangle[:-1, :-1]
