"""A variogram model: a nugget plus nested, anisotropic structures."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import reduce
from operator import iadd

import numpy as np

from ..arrays import Array, pieces
from ..errors import ModelError
from ..feedback import Feedback
from ..i18n import tr
from .shapes import Shape

_SMALLEST, _LARGEST = 1e-30, 1e30
"""Sills and ranges outside these would leave single precision."""


@dataclass(frozen=True)
class Structure:
    """The covariance sill × shape(h), where h counts practical ranges along and across the major axis.

    `azimuth` is the direction of the major axis, in degrees clockwise from north.
    """

    sill: float
    shape: Shape
    major_range: float
    minor_range: float
    azimuth: float = 0.0

    def __post_init__(self) -> None:
        if not all(_SMALLEST <= value <= _LARGEST for value in (self.sill, self.major_range, self.minor_range)):
            raise ModelError(
                tr("The sill and ranges of {shape} must be above zero (1e-30 to 1e30).", shape=self.shape.name)
            )
        if self.minor_range > self.major_range:
            raise ModelError(
                tr(
                    "The minor range {minor:g} exceeds the major range {major:g}. "
                    "Give the longer one first, then the shorter, then the azimuth of the longer.",
                    minor=self.minor_range,
                    major=self.major_range,
                )
            )
        if not math.isfinite(self.azimuth):
            raise ModelError(tr("The azimuth must be a number of degrees."))

    @property
    def is_isotropic(self) -> bool:
        return self.major_range == self.minor_range

    @property
    def metric(self) -> Array:
        """The matrix that turns an (east, north) lag into ranges (along, across) the major axis."""
        sine, cosine = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
        return np.array([[sine, cosine], [cosine, -sine]]) / np.array([[self.major_range], [self.minor_range]])

    def distance(self, east: Array, north: Array) -> Array:
        """Length of a lag, in ranges."""
        if self.is_isotropic:
            return np.sqrt(east * east + north * north) / self.major_range
        (a, b), (c, d) = self.metric
        return np.sqrt((a * east + b * north) ** 2 + (c * east + d * north) ** 2)

    def reach(self, level: float) -> Array:
        """How far (east, north) the correlation can exceed `level`."""
        return self.shape.reach(level) * np.linalg.norm(np.linalg.inv(self.metric), axis=1)


@dataclass(frozen=True)
class Variogram:
    """A nugget, which is real variation at a scale below any lag, plus structures, which are the continuous part."""

    structures: tuple[Structure, ...] = ()
    nugget: float = 0.0

    def __post_init__(self) -> None:
        if not 0 <= self.nugget <= _LARGEST:
            raise ModelError(tr("The nugget must be zero or more, not {value:g}.", value=self.nugget))
        if self.sill < _SMALLEST:
            raise ModelError(tr("The variogram has no variance. Give it a sill above zero."))

    @property
    def structured_sill(self) -> float:
        return sum(structure.sill for structure in self.structures)

    @property
    def sill(self) -> float:
        return self.nugget + self.structured_sill

    @property
    def metric(self) -> Array:
        """The metric of the structure with the largest sill, by which samples count as neighbours."""
        return max(self.structures, key=lambda structure: structure.sill).metric if self.structures else np.eye(2)

    def scaled(self, factor: float) -> Variogram:
        """Return the variogram with all its sills times `factor`."""
        return Variogram(
            tuple(replace(each, sill=each.sill * factor) for each in self.structures), self.nugget * factor
        )

    def in_ranges(self, points: tuple[Array, Array]) -> Array:
        """Return the points' coordinates in the variogram's `metric`, with a row for each point."""
        return np.column_stack(points) @ self.metric.T

    def covariance(self, east: Array, north: Array) -> Array:
        """Covariance of the continuous part at a lag: the nugget is left out, at lag zero too."""
        parts = (each.sill * each.shape.correlation(each.distance(east, north)) for each in self.structures)
        return reduce(iadd, parts) if self.structures else np.zeros(np.broadcast(east, north).shape)

    def semivariance(self, east: Array, north: Array) -> Array:
        """Return the semivariance γ at lags above zero, nugget included."""
        return self.sill - self.covariance(east, north)

    def between(self, first: tuple[Array, Array], second: tuple[Array, Array], feedback: Feedback) -> Array:
        """The matrix of `covariance` between two sets of (x, y) points."""
        matrix = np.empty((first[0].size, second[0].size))
        for part in pieces(*matrix.shape, budget=1 << 15):
            feedback.check()
            matrix[part] = self.covariance(first[0][part, None] - second[0], first[1][part, None] - second[1])
        return matrix

    def reach(self, level: float) -> Array:
        """How far (east, north) the correlation of any structure can exceed `level`."""
        return np.max([np.zeros(2), *(structure.reach(level) for structure in self.structures)], axis=0)
