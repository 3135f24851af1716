"""Ordinary kriging of a directing function, which has a variogram but no covariance."""

from __future__ import annotations

from functools import cached_property, lru_cache

import numpy as np
from scipy import linalg
from scipy.cluster import hierarchy
from scipy.spatial.distance import cdist, pdist

from ...arrays import Array
from ...fields.linalg import product
from .correlation import Substitution

_TIGHT = 3


class _UnitSystem:
    """The system for a variogram that is 1 at the `longest` distance. Laws that differ in scale share it."""

    def __init__(self, exponent: float, places: Array) -> None:
        distances, count = cdist(places, places), len(places)
        self.longest = distances.max()
        gamma = (distances / (self.longest or 1)) ** exponent
        # The tiny nugget keeps samples that all but coincide apart.
        system = np.block([[1e-12 * np.eye(count) - gamma, np.ones((count, 1))], [np.ones(count), 0]])
        self._factors = linalg.qr(system)
        block = self.solve(np.eye(count + 1, count))[:count]
        self.precision = (block + block.T) / 2 + count**-2.0

    @cached_property
    def root(self) -> Array:
        values, vectors = linalg.eigh(self.precision)
        return vectors / np.sqrt(np.maximum(values, 1e-3 / len(values)))

    def solve(self, columns: Array) -> Array:
        orthogonal, triangle = self._factors
        return linalg.solve_triangular(triangle, product(orthogonal.T, columns), check_finite=False)


@lru_cache(maxsize=1)
def _unit_system(exponent: float, places: bytes) -> _UnitSystem:
    """Keep the last system: a fit asks for it with each law that it simulates, and the chains once more."""
    return _UnitSystem(exponent, np.frombuffer(places).reshape(-1, 2))


class DirectingSystem:
    """The inverse of [[−Γ, 1], [1ᵀ, 0]] for samples at `places`, in the law's isotropic plane.

    `precision` is its upper-left block Q, made regular by a weak prior on the mean of T, on which nothing depends.
    `highest` is the largest semivariance among the samples.
    """

    def __init__(self, law: Substitution, places: Array) -> None:
        self._places, self._system = places, _unit_system(law.exponent, places.astype(float).tobytes())
        self.highest = float(law.directing_variogram(self._system.longest)) or 1.0
        self.precision = self._system.precision / self.highest

    def prior(self, deviates: Array) -> Array:
        """Turn standard normal columns into values of T at the samples."""
        return self.highest**0.5 * product(self._system.root, deviates)

    def weights(self, gamma: Array) -> tuple[Array, Array]:
        """Kriging weights and variances of targets with these semivariances to the samples, a row a target."""
        right = np.column_stack([-gamma / self.highest, np.ones(len(gamma))])
        solution = self._system.solve(right.T).T
        return solution[:, :-1], np.maximum(-self.highest * np.sum(solution * right, axis=1), 0)

    def dual(self, values: Array) -> tuple[Array, Array]:
        """For each column of `values`, the α and β for which its kriging is Σ αᵢ γ(x − xᵢ) + β."""
        solution = self._system.solve(np.vstack([values, np.zeros(values.shape[1])]))
        return -solution[:-1] / self.highest, solution[-1]

    def tight_clusters(self) -> list[Array]:
        """Groups of samples that T can move much farther together than any of their parts."""
        count, found = len(self._places), []
        groups = [np.array([sample]) for sample in range(count)]
        stiffness = self.precision.diagonal().tolist()
        for first, second in hierarchy.linkage(pdist(self._places))[:, :2].astype(int) if count > 2 else ():
            groups.append(np.concatenate([groups[first], groups[second]]))
            stiffness.append(self.precision[np.ix_(groups[-1], groups[-1])].sum())
            if groups[-1].size < count and _TIGHT * stiffness[-1] < min(stiffness[first], stiffness[second]):
                found.append(groups[-1])
        return found
