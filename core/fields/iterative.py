"""The kriging system of many samples, solved by conjugate gradients from all of them.

Vecchia's approximation of C⁻¹ is only the preconditioner: it sets the number of steps, and not the solution.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Variogram
from ..errors import ModelError
from ..feedback import Feedback
from ..i18n import tr
from ..tables.sizes import too_many_samples
from .fast_products import CovarianceProduct, Precision
from .kriging import Evidence
from .likelihood import Likelihood
from .linalg import product
from .neighbours import spatial_order

MAX_ITERATED = 250_000
_QUICK, _CLOSE, _CLOSEST = Precision(3, 6, 1), Precision(4, 10, 2), Precision(5, 16, 4)
_ATTEMPTS = ((_QUICK, 0.0), (_CLOSE, 0.0), (_CLOSEST, 0.0), (_CLOSEST, 1e-6), (_CLOSEST, 1e-4))
"""The precisions that are tried in turn, each with a jitter as a share of the sill."""
_TOLERANCE, _TREND_TOLERANCE = 1e-3, 1e-6
"""The iteration stops when what is left unexplained is about this share of an unconditional field."""
_MOST_STEPS, _CHECKED = 300, 40
_ALLOWED = 0.003
"""The root mean squared error allowed at the samples, in prior deviations and in those given their neighbours."""


class _NotSolvedError(ModelError):
    def __init__(self) -> None:
        super().__init__(
            tr("The kriging system of so many samples cannot be solved under this variogram. Give it a larger nugget.")
        )


class IterativeSystem:
    """An iterative stand-in for a `KrigingSystem` in simulation. `steps` and `misfit` are those of a trial solution."""

    def __init__(
        self, variogram: Variogram, evidence: Evidence, feedback: Feedback, allows_jitter: bool = True
    ) -> None:
        if len(evidence.values) > MAX_ITERATED:
            raise too_many_samples(len(evidence.values), MAX_ITERATED)
        self.variogram, self.points, self.sill, self._feedback = variogram, evidence.points, variogram.sill, feedback
        self._order = spatial_order(variogram.in_ranges(self.points))
        self._rank, self._design = np.argsort(self._order), evidence.design[self._order]
        points = self.points[0][self._order], self.points[1][self._order]
        likelihood = Likelihood(points, feedback, exact_limit=0, metric=variogram.metric)
        attempts = [(precision, share) for precision, share in _ATTEMPTS if allows_jitter or not share]
        for precision, share in attempts:
            self.jitter = share * self.sill
            errors = evidence.error_variance + self.jitter
            self.noise_variance = variogram.nugget + errors
            self._noise = self.noise_variance[self._order, None]
            self._whitening = likelihood.whitening(variogram, replace(evidence, error_variance=errors[self._order]))
            self._product = CovarianceProduct(variogram, points, precision, feedback) if variogram.structures else None
            try:
                self._run_trial(points)
                self._solved_design = self._inverse(self._design, _TREND_TOLERANCE)
                break
            except _NotSolvedError:
                if (precision, share) == attempts[-1]:
                    raise
        self._trend_covariance = np.linalg.inv(product(self._design.T, self._solved_design))
        self.needs_double = bool(self._whitening.deviations.min() ** 2 < 1e-6 * self.sill)

    def solve(self, values: Array, tolerance: float = _TOLERANCE) -> tuple[Array, Array]:
        """Return α and β for each column of `values`."""
        values = values[self._order]
        coefficients = product(self._trend_covariance, product(self._solved_design.T, values))
        return self._inverse(values - product(self._design, coefficients), tolerance)[self._rank], coefficients

    def data_solution(self, values: Array) -> tuple[Array, Array]:
        """Return α and β of the samples' own values, more closely, since their error is in every realization."""
        weights, coefficients = self.solve(values[:, None], _TOLERANCE / 100)
        return weights[:, 0], coefficients[:, 0]

    def typical_weights(self, deviates: Array) -> Array:
        """Turn standard normal columns into α as large as an unconditional field gives."""
        return self._whitening.transposed(deviates)[self._rank]

    def _run_trial(self, points: Points) -> None:
        """Solve for values as the model would give them, and compare with exact sums at some samples."""
        generator, count = np.random.default_rng(0), self._order.size
        values = self._whitening.undo(generator.standard_normal((count, 2)))
        weights, self.steps = self._pair(values, _TOLERANCE)
        rows = sparse.csr_matrix(self._whitening.factor)[generator.permutation(count)[:_CHECKED]]
        checked = np.unique(rows.indices)
        misfits = values[checked] - self._noise[checked] * weights[checked]
        errors = self._product(weights)[checked] if self._product else np.zeros(misfits.shape)
        for part in pieces(checked.size, count, budget=1 << 22):
            there = points[0][checked[part]], points[1][checked[part]]
            exact = product(self.variogram.between(there, points, self._feedback), weights)
            misfits[part] -= exact
            errors[part] -= exact
        self.misfit = float(np.sqrt(np.mean(misfits**2) / self.sill))
        # Whitened, since kriging magnifies errors that differ between close samples.
        if not max(self.misfit, np.sqrt(np.mean((rows[:, checked] @ errors) ** 2))) <= _ALLOWED:
            raise _NotSolvedError

    def _inverse(self, values: Array, tolerance: float) -> Array:
        padded = np.pad(values, ((0, 0), (0, values.shape[1] % 2)))
        for first in range(0, padded.shape[1], 2):
            padded[:, first : first + 2] = self._pair(padded[:, first : first + 2], tolerance)[0]
        return padded[:, : values.shape[1]]

    def _pair(self, values: Array, tolerance: float) -> tuple[Array, int]:
        """Return C⁻¹ times two columns, and the number of steps that it took."""
        solution, direction, residual = np.zeros(values.shape), np.zeros(values.shape), np.array(values, order="C")
        size = enough = np.ones(2)
        for step in range(_MOST_STEPS):
            self._feedback.check()
            white = self._whitening(residual)
            size, last_size = _dots(white, white), size
            # Whitening hides a smooth residual, and the plain sum of squares one between close samples.
            left = np.array([size / 10, _dots(residual, residual) / self.sill])
            if step == 0:
                enough = tolerance**2 * np.minimum(left, len(values))
            is_open = np.any(left > enough, axis=0)
            if not is_open.any():
                return solution, step
            direction = self._whitening.transposed(white) + direction * (size / np.where(is_open, last_size, np.inf))
            image = self._noise * direction + (self._product(direction) if self._product else 0)
            curvature = np.where(is_open, _dots(direction, image), np.inf)
            if not np.all(curvature > 0):
                break
            solution += size / curvature * direction
            residual -= size / curvature * image
        raise _NotSolvedError


def _dots(first: Array, second: Array) -> Array:
    return np.array([np.einsum("s,s->", first[:, column], second[:, column]) for column in (0, 1)])
