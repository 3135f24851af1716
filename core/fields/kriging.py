"""The kriging system, factored once in double precision.

With C the covariance of the samples, F their trend functions, and c and f the same at a target:
V = (FᵀC⁻¹F)⁻¹, β = V FᵀC⁻¹z, α = C⁻¹(z − Fβ), and the estimate is cᵀα + fᵀβ.
No trend function is simple kriging, a constant is ordinary kriging, and more are universal kriging.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import linalg

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..tables.sizes import too_many_samples
from .linalg import STEP_COST, factor_in_place, product

MAX_SAMPLES = 10_000
_SINGULAR = 1e-12
"""Below this reciprocal condition number, rounding would show in the weights."""
_JITTERS = (0.0, 1e-10, 1e-9, 1e-8, 1e-7, 1e-6)
"""Shares of the sill that are added to the diagonal, in turn, until the system is not singular."""


@dataclass(frozen=True, eq=False)
class Evidence:
    """Samples on the Gaussian scale, less any known mean. `design` holds the trend functions, a row a sample."""

    points: Points
    values: Array
    error_variance: Array
    design: Array


class FactoredSystem:
    """The system of any covariance: C is `covariances()` plus `noise` on its diagonal. `sill` scales the jitter."""

    def __init__(
        self, covariances: Callable[[], Array], sill: float, noise: Array, design: Array, feedback: Feedback
    ) -> None:
        if len(design) > MAX_SAMPLES:
            raise too_many_samples(len(design), MAX_SAMPLES)
        self.sill, self._feedback = sill, feedback
        for share in _JITTERS:
            self.jitter = share * sill
            self.noise_variance = noise + self.jitter
            matrix = covariances()
            matrix[np.diag_indices_from(matrix)] += self.noise_variance
            norm = linalg.lapack.dlange("1", matrix.T)
            self._factor, self.reciprocal_condition = matrix.T, 0.0
            if factor_in_place(self._factor, feedback):
                self.reciprocal_condition = linalg.lapack.dpocon(self._factor, norm, uplo="L")[0]
            if self.reciprocal_condition > _SINGULAR:
                break
        self._white_design = self._whiten(design)
        self.trend_covariance = np.linalg.inv(product(self._white_design.T, self._white_design))

    def solve(self, values: Array) -> tuple[Array, Array]:
        """α and β for each column of `values`."""
        white = self._whiten(values)
        coefficients = product(self.trend_covariance, product(self._white_design.T, white))
        return self._whiten(white - product(self._white_design, coefficients), transposed=True), coefficients

    def data_solution(self, values: Array) -> tuple[Array, Array]:
        """α and β of the samples' own values."""
        weights, coefficients = self.solve(values[:, None])
        return weights[:, 0], coefficients[:, 0]

    @property
    def needs_double(self) -> bool:
        """Whether kriging would magnify single-precision rounding."""
        return self.reciprocal_condition < 1e-8

    def deviance(self, values: Array) -> float:
        """−2 × the restricted log-likelihood, less a constant: ln|C| − ln|V| + zᵀα."""
        determinants = 2 * np.log(np.diag(self._factor)).sum() - np.linalg.slogdet(self.trend_covariance)[1]
        return float(determinants + np.sum(values * self.data_solution(values)[0]))

    def precision(self) -> Array:
        """Return the matrix P that turns values into α."""
        inverse, solved = linalg.lapack.dpotri(self._factor, lower=True)[0], self._whiten(self._white_design, True)
        inverse = np.tril(inverse) + np.tril(inverse, -1).T
        inverse -= product(product(solved, self.trend_covariance), solved.T)
        return inverse

    def typical_weights(self, deviates: Array) -> Array:
        """Turn standard normal columns into α as large as an unconditional field gives."""
        return self._whiten(deviates, transposed=True)

    def explained(self, cross: Array, design: Array) -> tuple[Array, Array, Array]:
        """Targets' whitened covariances w, the gaps g in their trend functions, and the Lagrange multipliers Vg.

        Their errors' covariance is the prior one, less wᵀw, plus gᵀVg. `cross` holds their covariances with the values,
        a column a target, and `design` their trend functions, a row a target.
        """
        white = self._whiten(cross)
        gap = design.T - product(self._white_design.T, white)
        return white, gap, product(self.trend_covariance, gap)

    def _whiten(self, columns: Array, transposed: bool = False) -> Array:
        if columns.size == 0:
            return columns
        if columns.shape[1] <= 2:
            # The matrix routine would wake BLAS's own threads, which then spin beside ours and slow a run by a third.
            solved = (
                linalg.blas.dtrsv(self._factor, column, lower=True, trans=int(transposed)) for column in columns.T
            )
            return np.column_stack(list(solved))
        parts = []
        for part in pieces(columns.shape[1], self._factor.size // 2, STEP_COST):
            self._feedback.check()
            parts.append(
                linalg.solve_triangular(self._factor, columns[:, part], int(transposed), True, check_finite=False)
            )
        return np.hstack(parts)


class KrigingSystem(FactoredSystem):
    """The factored kriging system of one variable."""

    def __init__(self, variogram: Variogram, evidence: Evidence, feedback: Feedback) -> None:
        self.variogram, self.points = variogram, evidence.points
        noise = variogram.nugget + evidence.error_variance
        super().__init__(
            lambda: variogram.between(self.points, self.points, feedback),
            variogram.sill,
            noise,
            evidence.design,
            feedback,
        )

    def errors(self, cross: Array, design: Array) -> tuple[Array, Array, Array]:
        """Kriging variances, Lagrange multipliers and whitened covariances of targets away from the samples."""
        white, gap, multipliers = self.explained(cross, design)
        variance = self.variogram.sill - np.einsum("st,st->t", white, white) + np.sum(gap * multipliers, axis=0)
        return np.maximum(variance, 0), multipliers, white

    def weights(self, cross: Array, design: Array) -> tuple[Array, Array]:
        """Kriging weights λ, a column a target, and kriging variances."""
        variance, multipliers, white = self.errors(cross, design)
        return self._whiten(white + product(self._white_design, multipliers), transposed=True), variance
