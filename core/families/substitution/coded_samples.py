"""The samples of a substitution field, and what a state of its hidden values implies at other points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ...arrays import Array, Points, pieces
from ...feedback import Feedback
from ...fields.linalg import product
from .blas import Elimination
from .correlation import Substitution, vanishing_exponent
from .crew import SHARED_ENTRIES, Crew
from .directing import DirectingSystem
from .rounds import Round, deal_rounds

_LEAST_NUGGET = 1e-6
"""This much nugget keeps the coding correlations solvable when samples all but coincide."""
_SINGLE_NUGGET, _SINGLE_VARIOGRAM = 0.004, 1e3
"""Single precision serves from this nugget on, while the variogram of T stays below this."""
_PANEL = 1 << 16


class Hidden(NamedTuple):
    """T and U at the samples. Each has a row a sample, and a column for each component or field."""

    directing: Array
    fields: Array


class CodedSamples:
    """The samples under the `law` of each Gaussian field U. `places` are centred on them, in its isotropic plane."""

    def __init__(self, law: Substitution, points: Points) -> None:
        self.law = replace(law, nugget=max(law.nugget, _LEAST_NUGGET))
        self.points, self._centre = points, (points[0].mean(), points[1].mean())
        self.places = self.placed(points)
        self.directing = DirectingSystem(law, self.places)
        self.log_spatial = _logarithms(self.law.spatial_correlation(cdist(self.places, self.places)))
        np.fill_diagonal(self.log_spatial, 0)

    @cached_property
    def precision(self) -> type[np.floating]:
        """The type in which the coding correlations are computed and factored."""
        is_mild = self.law.nugget >= _SINGLE_NUGGET and self.directing.highest <= _SINGLE_VARIOGRAM
        return np.float32 if is_mild else np.float64

    @cached_property
    def rounds(self) -> list[Round]:
        return deal_rounds(self.directing)

    def correlate(self, directing: Array, logs: Array, matrices: Array) -> None:
        """Write the correlations of points with these T into the upper triangles of `matrices`, one for each chain.

        `logs` are the logarithms of their spatial correlations. Only the rows that it has are written.
        """
        size, directing, floor = logs.shape[1], directing.astype(matrices.dtype), -vanishing_exponent(matrices.dtype)
        for rows in pieces(len(logs), size * len(matrices), _PANEL):
            columns = slice(rows.start, size)
            exponents = self.law.coding_exponent(directing[:, rows], directing[:, columns])
            np.subtract(logs[rows, columns], exponents, out=exponents)
            np.exp(exponents.clip(floor, 0, out=exponents), out=matrices[:, rows, columns])

    def placed(self, points: Points) -> Array:
        return self.law.places(points[0] - self._centre[0], points[1] - self._centre[1])

    def factor(self, directing: Array, dtype: type = float) -> Array:
        """The lower Cholesky factor of the coding correlations."""
        matrix: Array = np.zeros((1, len(directing), len(directing)), dtype)
        self.correlate(directing[None], self.log_spatial.astype(dtype, copy=False), matrix)
        return linalg.cholesky(matrix[0].T, lower=True, overwrite_a=True, check_finite=False)

    def surveys(self, count: int, degrees: int, generator: np.random.Generator, feedback: Feedback) -> Array:
        """Draw unconditional values of U, by sample, survey and field."""
        size, fields = len(self.places), []
        directing = self.directing.prior(generator.standard_normal((size, count * self.law.components)))
        for drawn in np.hsplit(directing, count):
            feedback.check()
            deviates = generator.standard_normal((size, degrees)).astype(self.precision)
            fields.append(product(self.factor(drawn, self.precision), deviates))
        return np.stack(fields, axis=1).astype(float)


class Prediction(NamedTuple):
    """By state: U drawn at some targets, the coding log-likelihood, and the mean square of U once whitened."""

    fields: Array
    likelihoods: Array
    misfits: Array


class Targets:
    """Points away from the samples, each taken on its own."""

    def __init__(self, samples: CodedSamples, places: Array) -> None:
        self._samples, distance = samples, cdist(places, samples.places)
        self._weights, variance = samples.directing.weights(samples.law.directing_variogram(distance))
        self._deviation = np.sqrt(variance)[:, None]
        logs = _logarithms(samples.law.spatial_correlation(distance))
        self._logs = np.hstack([samples.log_spatial, logs.T]).astype(samples.precision)

    def predict(self, states: Sequence[Hidden], generator: np.random.Generator, crew: Crew) -> Prediction:
        (known, size), degrees = self._logs.shape, states[0].fields.shape[1]
        directing, fields = (np.array([state[part] for state in states]) for part in range(2))
        there = np.array([product(self._weights, each) for each in directing])
        directing = np.hstack([directing, there + self._deviation * generator.standard_normal(there.shape)])
        found = Prediction(generator.standard_normal((len(states), size - known, degrees)), *np.empty((2, len(states))))

        def fill(part: slice) -> None:
            count, width = part.stop - part.start, size + degrees
            work = Elimination(count, width, known, np.empty(count * width**2, self._logs.dtype))
            rows = work.matrices[:, :known]
            self._samples.correlate(directing[part], self._logs, rows)
            rows[:, :, size:] = fields[part]
            work.whiten()
            cross, white = rows[:, :, known:size].astype(float), rows[:, :, size:].astype(float)
            found.fields[part] *= np.sqrt(np.maximum(1 - np.einsum("cst,cst->ct", cross, cross), 0))[..., None]
            found.fields[part] += np.einsum("cst,csf->ctf", cross, white)
            found.misfits[part] = np.mean(white**2, axis=(1, 2))
            log_roots = np.log(rows.diagonal(0, 1, 2), dtype=float).sum(axis=1)
            found.likelihoods[part] = -degrees * (known * found.misfits[part] / 2 + log_roots)

        crew(fill, pieces(len(states), size**2, SHARED_ENTRIES))
        return found


def _logarithms(correlations: Array) -> Array:
    return np.log(np.maximum(correlations, 1e-30))
