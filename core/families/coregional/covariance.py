"""The linear model of coregionalization, C(h) = Σ Bₛ ρₛ(h), which is valid if each matrix Bₛ of sills is."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array, Points
from ...covariance.variogram import Structure, Variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...i18n import tr

Matrix = tuple[tuple[float, ...], ...]
MOST_VARIABLES = 5


class Located(NamedTuple):
    """The places of several variables' values: value i is of `variables[i]`, at `places[i]` among distinct `points`."""

    points: Points
    places: Array
    variables: Array

    @classmethod
    def of(cls, points: list[Points]) -> Located:
        """Join each variable's own points, in turn."""
        distinct, places = np.unique(np.concatenate([x + 1j * y for x, y in points]), return_inverse=True)
        return cls(
            (distinct.real, distinct.imag), places, np.repeat(np.arange(len(points)), [x.size for x, _ in points])
        )


@dataclass(frozen=True)
class Coregionalization:
    """A linear model of coregionalization. Each of the `structures` has the sill 1, and its matrix in `sills`."""

    nugget: Matrix
    structures: tuple[Structure, ...]
    sills: tuple[Matrix, ...]

    def __post_init__(self) -> None:
        size, matrices = len(self.nugget), (self.nugget, *self.sills)
        if not 2 <= size <= MOST_VARIABLES or any([len(row) for row in each] != [size] * size for each in matrices):
            raise ModelError(
                tr(
                    "Each matrix of sills needs a row and a column for each of 2 to {most} variables.",
                    most=MOST_VARIABLES,
                )
            )
        if np.abs(matrices).max() > 1e30 or self.total.diagonal().min() < 1e-30:
            raise ModelError(tr("Each variable needs a variance above zero (1e-30 to 1e30)."))
        for matrix in matrices:
            scaled = np.array(matrix) / np.outer(self.deviations, self.deviations)
            if not np.allclose(scaled, scaled.T, 0, 1e-9) or np.linalg.eigvalsh(scaled).min() < -1e-9:
                raise ModelError(
                    tr(
                        "The sills {matrix} are not a covariance matrix: symmetric, with no correlation beyond 1.",
                        matrix=matrix,
                    )
                )

    @property
    def total(self) -> Array:
        return np.sum([self.nugget, *self.sills], axis=0)

    @property
    def deviations(self) -> Array:
        return np.sqrt(self.total.diagonal())

    def scaled(self, factors: Array) -> Coregionalization:
        """Return the model of the variables times these factors."""
        nugget, *sills = (as_matrix(np.array(each) * np.outer(factors, factors)) for each in (self.nugget, *self.sills))
        return Coregionalization(nugget, self.structures, tuple(sills))

    def variogram(self, variable: int) -> Variogram:
        sills = [matrix[variable][variable] for matrix in self.sills]
        structures = (replace(each, sill=sill) for each, sill in zip(self.structures, sills) if sill > 1e-30)
        return Variogram(tuple(structures), max(0, self.nugget[variable][variable]))

    def covariance(self, east: Array, north: Array) -> Array:
        """Return the covariance of the continuous part at the lags, with two last axes for the variables."""
        total = np.zeros((*np.shape(east), *self.total.shape))
        for structure, sills in zip(self.structures, self.sills):
            total += Variogram((structure,)).covariance(east, north)[..., None, None] * sills
        return total

    def among(self, located: Located, feedback: Feedback) -> Array:
        """The covariance matrix, in which values at one place share the nugget."""
        places, variables = np.ix_(located.places, located.places), np.ix_(located.variables, located.variables)
        matrix = np.array(self.nugget)[variables] * (places[0] == places[1])
        for structure, sills in zip(self.structures, self.sills):
            matrix += (
                Variogram((structure,)).between(located.points, located.points, feedback)[places]
                * np.array(sills)[variables]
            )
        return matrix


def as_matrix(array: Array) -> Matrix:
    return tuple(map(tuple, array.tolist()))


def loadings(matrix: Matrix) -> Array:
    """Return L such that L Lᵀ is the matrix, with a column for each independent component."""
    values, vectors = np.linalg.eigh(matrix)
    return vectors[:, values > 1e-8] * np.sqrt(values[values > 1e-8])
