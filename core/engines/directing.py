"""Ordinary kriging of a directing function, which has a variogram but no covariance."""

from __future__ import annotations

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ..arrays import Array
from ..covariance.substitution import Substitution
from .linalg import product


class DirectingSystem:
    """The inverse of [[−Γ, 1], [1ᵀ, 0]] for samples at `places`, in the law's isotropic plane.

    `precision` is its upper-left block Q, made regular by a weak prior on the mean of T, on which nothing depends.
    """

    def __init__(self, law: Substitution, places: Array) -> None:
        count = len(places)
        gamma = law.directing_variogram(cdist(places, places))
        self._unit = gamma.max() or 1.0
        # The tiny nugget keeps samples that all but coincide apart.
        system = np.block([[1e-12 * np.eye(count) - gamma / self._unit, np.ones((count, 1))], [np.ones(count), 0]])
        self._inverse = linalg.lu_solve(linalg.lu_factor(system), np.eye(count + 1))
        block = self._inverse[:count, :count]
        self.precision = ((block + block.T) / 2 + count**-2.0) / self._unit

    def prior(self, deviates: Array) -> Array:
        """Turn standard normal columns into values of T at the samples."""
        values, vectors = linalg.eigh(self.precision)
        return product(vectors / np.sqrt(np.maximum(values, 1e-3 / len(values) / self._unit)), deviates)

    def weights(self, gamma: Array) -> tuple[Array, Array]:
        """Kriging weights and variances of targets with these semivariances to the samples, a row a target."""
        right = np.column_stack([-gamma / self._unit, np.ones(len(gamma))])
        solution = product(right, self._inverse)
        return solution[:, :-1], np.maximum(-self._unit * np.sum(solution * right, axis=1), 0)

    def dual(self, values: Array) -> tuple[Array, Array]:
        """For each column of `values`, the α and β for which its kriging is Σ αᵢ γ(x − xᵢ) + β."""
        solution = product(self._inverse[:, :-1], values)
        return -solution[:-1] / self._unit, solution[-1]
