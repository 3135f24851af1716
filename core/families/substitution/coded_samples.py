"""The samples of a substitution field, and what a state of its hidden values implies at other points."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ...arrays import Array, Points
from ...feedback import Feedback
from ...fields.linalg import product
from .correlation import Substitution
from .directing import DirectingSystem

_LEAST_NUGGET = 1e-6
"""This much nugget keeps the coding correlations solvable when samples all but coincide."""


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
        self.spatial = self.law.spatial_correlation(cdist(self.places, self.places))

    def placed(self, points: Points) -> Array:
        return self.law.places(points[0] - self._centre[0], points[1] - self._centre[1])

    def factor(self, directing: Array, coupling: float = 1.0) -> Array:
        """The lower Cholesky factor of the coding correlations, with those between samples times `coupling`."""
        matrix = self.law.coding_correlation(directing, directing)
        matrix *= coupling * self.spatial
        np.fill_diagonal(matrix, 1)
        return linalg.cholesky(matrix.T, lower=True, overwrite_a=True, check_finite=False)

    def surveys(self, count: int, degrees: int, generator: np.random.Generator, feedback: Feedback) -> Array:
        """Draw unconditional values of U, by sample, survey and field."""
        size, fields = len(self.places), []
        directing = self.directing.prior(generator.standard_normal((size, count * self.law.components)))
        for drawn in np.hsplit(directing, count):
            feedback.check()
            fields.append(product(self.factor(drawn), generator.standard_normal((size, degrees))))
        return np.stack(fields, axis=1)


class Targets:
    """Points away from the samples, each taken on its own."""

    def __init__(self, samples: CodedSamples, places: Array) -> None:
        self._law, distance = samples.law, cdist(places, samples.places)
        self._weights, variance = samples.directing.weights(self._law.directing_variogram(distance))
        self._deviation, self._spatial = np.sqrt(variance)[:, None], self._law.spatial_correlation(distance)

    def draw(self, state: Hidden, factor: Array, generator: np.random.Generator) -> Array:
        """Draw U at each target, given one state and its `factor`."""
        directing = product(self._weights, state.directing)
        directing += self._deviation * generator.standard_normal(directing.shape)
        cross = self._spatial * self._law.coding_correlation(directing, state.directing)
        white = linalg.solve_triangular(factor, np.hstack([state.fields, cross.T]), lower=True, check_finite=False)
        fields, cross = np.hsplit(white, [state.fields.shape[1]])
        mean, variance = product(cross.T, fields), np.maximum(1 - np.sum(cross * cross, axis=0), 0)
        return mean + np.sqrt(variance)[:, None] * generator.standard_normal(mean.shape)
