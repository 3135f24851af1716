"""The kriging system of many samples, solved by conjugate gradients from all of them.

Vecchia's approximation of C⁻¹, or a coarse lattice's, is only the preconditioner: it sets the number of steps, and not
the solution.
"""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from operator import itemgetter

import numpy as np
from scipy import sparse

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Variogram
from ..errors import ModelError
from ..feedback import Feedback
from ..i18n import tr
from ..tables.sizes import too_many_samples
from .coarse import CoarseInverse
from .direct_sum import DirectSum
from .fast_products import CovarianceProduct, Precision
from .kriging import Evidence
from .likelihood import Likelihood
from .linalg import as_columns, as_pair, product
from .neighbours import spatial_order

MAX_ITERATED = 1_000_000
_TARGETS_AT_ONCE = 300_000
_QUICK, _CLOSE, _CLOSEST = Precision(3, 6, 1), Precision(4, 10, 2), Precision(5, 16, 4)
_ATTEMPTS = (
    (_QUICK, 0.0),
    (Precision(4, 7.5, 1), 0.0),
    (_CLOSE, 0.0),
    (_CLOSEST, 0.0),
    (_CLOSEST, 1e-6),
    (_CLOSEST, 1e-4),
)
"""The precisions that are tried in turn, each with a jitter as a share of the sill."""
_TOLERANCE, _TREND_TOLERANCE = 1e-3, 1e-6
"""The iteration stops when what is left unexplained is about this share of an unconditional field."""
_MOST_STEPS, _FEW_STEPS, _CHECKED = 300, 16, 40
_ALLOWED = 0.003
"""The root mean squared error allowed at the samples, in prior deviations and in those given their neighbours."""
_WANTED = 0.001
"""A finer lattice is tried while a product errs by more prior deviations. The mean's worst cell has five times that."""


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
        for share, alike in itertools.groupby(attempts, key=itemgetter(1)):
            self.jitter = share * self.sill
            errors = evidence.error_variance + self.jitter
            self.noise_variance = variogram.nugget + errors
            self._noise = self.noise_variance[self._order, None]
            self._whitening = likelihood.whitening(variogram, replace(evidence, error_variance=errors[self._order]))
            with suppress(_NotSolvedError):
                self._run_trial(points, [precision for precision, _ in alike])
                self._solved_design = self._inverse(self._design, _TREND_TOLERANCE)
                break
        else:
            raise _NotSolvedError
        self.trend_covariance = np.linalg.inv(product(self._design.T, self._solved_design))
        self.needs_double = bool(self._whitening.deviations.min() ** 2 < 1e-6 * self.sill)

    def solve(self, values: Array, tolerance: float = _TOLERANCE) -> tuple[Array, Array]:
        """Return α and β for each column of `values`."""
        values = values[self._order]
        coefficients = product(self.trend_covariance, product(self._solved_design.T, values))
        return self._inverse(values - product(self._design, coefficients), tolerance)[self._rank], coefficients

    def data_solution(self, values: Array) -> tuple[Array, Array]:
        """Return α and β of the samples' own values, more closely, since their error is in every realization."""
        weights, coefficients = self.solve(values[:, None], _TOLERANCE / 100)
        return weights[:, 0], coefficients[:, 0]

    def typical_weights(self, deviates: Array) -> Array:
        """Turn standard normal columns into α as large as an unconditional field gives."""
        return self._whitening.transposed(deviates)[self._rank]

    def sums_at(self, targets: Points, weights: Array) -> Array:
        """Return Σ αᵢ C(x − xᵢ) at the targets, which join the samples with weights of zero."""
        found = np.zeros(targets[0].size)
        for part in pieces(found.size, budget=_TARGETS_AT_ONCE) if self._product else ():
            joint = tuple(np.append(own, new[part]) for own, new in zip(self.points, targets))
            order = spatial_order(self.variogram.in_ranges(joint))
            columns = np.pad(weights[:, None], ((0, order.size - weights.size), (0, 1)))[order]
            multiply = CovarianceProduct(
                self.variogram, tuple(each[order] for each in joint), self._precision, self._feedback
            )
            found[part] = multiply(columns)[np.argsort(order)[weights.size :], 0]
        return found

    def _run_trial(self, points: Points, precisions: Sequence[Precision]) -> None:
        """Take the first precision that suffices, and solve for values as the model would give them.

        Both are compared with exact sums at some samples.
        """
        generator, count = np.random.default_rng(0), self._order.size
        rows = sparse.csr_matrix(self._whitening.factor)[generator.permutation(count)[:_CHECKED]]
        checked, deviates = np.unique(rows.indices), generator.standard_normal((count, 2))
        exact = DirectSum(self.variogram, tuple(each[checked] for each in points), points, self._feedback)
        typical = self._whitening.transposed(deviates)
        expected = as_columns(exact(as_pair(typical)))
        for precision in precisions:
            self._precision, self._product = precision, None
            if self.variogram.structures:
                self._product = CovarianceProduct(self.variogram, points, self._precision, self._feedback)
            self._feedback.check()
            errors = self._product(typical)[checked] - expected if self._product else np.zeros(expected.shape)
            is_close = np.mean(errors**2) <= _WANTED**2 * self.sill or precision is precisions[-1]
            # Whitened, since kriging magnifies errors that differ between close samples.
            if is_close and np.mean((rows[:, checked] @ errors) ** 2) <= _ALLOWED**2:
                break
        else:
            raise _NotSolvedError
        values = self._whitening.undo(deviates)
        weights, self.steps = self._with_the_better_preconditioner(values, points)
        misfits = values[checked] - self._noise[checked] * weights[checked] - as_columns(exact(as_pair(weights)))
        self.misfit = float(np.sqrt(np.mean(misfits**2) / self.sill))
        if not self.misfit <= _ALLOWED:
            raise _NotSolvedError

    def _with_the_better_preconditioner(self, values: Array, points: Points) -> tuple[Array, int]:
        self._coarse: CoarseInverse | None = None
        if self._product and self._noise.min() > 0:
            with suppress(_NotSolvedError):
                return self._pair(values, _TOLERANCE, _FEW_STEPS)
            with suppress(_NotSolvedError, np.linalg.LinAlgError):
                self._coarse = CoarseInverse(self.variogram, points, self._noise[:, 0], self._feedback)
                return self._pair(values, _TOLERANCE, 4 * _FEW_STEPS)
            self._coarse = None
        return self._pair(values, _TOLERANCE)

    def _inverse(self, values: Array, tolerance: float) -> Array:
        padded = np.pad(values, ((0, 0), (0, values.shape[1] % 2)))
        for first in range(0, padded.shape[1], 2):
            padded[:, first : first + 2] = self._pair(padded[:, first : first + 2], tolerance)[0]
        return padded[:, : values.shape[1]]

    def _pair(self, values: Array, tolerance: float, most_steps: int = _MOST_STEPS) -> tuple[Array, int]:
        """Return C⁻¹ times two columns, and the number of steps that it took."""
        solution, direction, residual = np.zeros(values.shape), np.zeros(values.shape), np.array(values, order="C")
        size = enough = np.ones(2)
        for step in range(most_steps):
            self._feedback.check()
            guess = self._coarse(residual) if self._coarse else self._whitening.transposed(self._whitening(residual))
            size, last_size = _dots(residual, guess), size
            # Whitening hides a smooth residual, and the plain sum of squares one between close samples.
            left = np.array([size / 10, _dots(residual, residual) / self.sill])
            if step == 0:
                enough = tolerance**2 * np.minimum(left, len(values))
            is_open = np.any(left > enough, axis=0)
            if not is_open.any():
                return solution, step
            direction = guess + direction * (size / np.where(is_open, last_size, np.inf))
            image = self._noise * direction + (self._product(direction) if self._product else 0)
            curvature = np.where(is_open, _dots(direction, image), np.inf)
            if not np.all(curvature > 0):
                break
            solution += size / curvature * direction
            residual -= size / curvature * image
        raise _NotSolvedError


def _dots(first: Array, second: Array) -> Array:
    return np.array([np.einsum("s,s->", first[:, column], second[:, column]) for column in (0, 1)])
