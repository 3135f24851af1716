"""A variogram model: a nugget plus nested, anisotropic structures."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import reduce
from operator import add, iadd

import numpy as np

from ..arrays import Array, Points, pieces
from ..errors import ModelError
from ..feedback import Feedback
from ..i18n import tr
from .shapes import Shape

_SMALLEST, _LARGEST = 1e-30, 1e30
"""Sills and ranges outside these would leave single precision."""


@dataclass(frozen=True)
class Structure:
    """The covariance sill × shape(h), where h counts practical ranges along and across the major axis.

    `azimuth` is the direction of the major axis, in degrees clockwise from north. A `vertical_range` makes the
    structure three-dimensional. Its layers then `dip` by so many degrees, downwards along the `dip_direction`, or else
    along the azimuth.
    """

    sill: float
    shape: Shape
    major_range: float
    minor_range: float
    azimuth: float = 0.0
    vertical_range: float | None = None
    dip: float = 0.0
    dip_direction: float | None = None

    def __post_init__(self) -> None:
        sizes = self.sill, self.major_range, self.minor_range, 1 if self.vertical_range is None else self.vertical_range
        if not all(_SMALLEST <= value <= _LARGEST for value in sizes):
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
        if (self.dip or self.dip_direction is not None) and not (self.vertical_range and abs(self.dip) <= 90):
            raise ModelError(tr("A dip lies from -90 to 90 degrees, and needs a vertical range."))

    @property
    def is_isotropic(self) -> bool:
        return self.major_range == self.minor_range

    @property
    def metric(self) -> Array:
        """The matrix that turns a lag into ranges: along the major axis, across it, and through any layers."""
        if self.vertical_range is None:
            return _turned(self.azimuth)[:2, :2] / np.array([[self.major_range], [self.minor_range]])
        sine, cosine = math.sin(math.radians(self.dip)), math.cos(math.radians(self.dip))
        downhill = _turned(self.azimuth if self.dip_direction is None else self.dip_direction)
        tilt = downhill.T @ np.array([[cosine, 0, sine], [0, 1, 0], [-sine, 0, cosine]]) @ downhill
        return _turned(self.azimuth) @ tilt / np.array([[self.major_range], [self.minor_range], [self.vertical_range]])

    def distance(self, *lags: Array) -> Array:
        """Length of a lag, in ranges."""
        if self.vertical_range is not None:
            rows = ((weight * lag for weight, lag in zip(row, lags) if weight) for row in self.metric.tolist())
            return np.sqrt(reduce(add, (reduce(add, terms) ** 2 for terms in rows)))
        east, north = lags
        if self.is_isotropic:
            return np.sqrt(east * east + north * north) / self.major_range
        (a, b), (c, d) = self.metric
        return np.sqrt((a * east + b * north) ** 2 + (c * east + d * north) ** 2)

    def reach(self, level: float) -> Array:
        """How far along each axis the correlation can exceed `level`."""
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
        if len({structure.vertical_range is None for structure in self.structures}) > 1:
            raise ModelError(tr("Give every structure a vertical range, or none."))

    def require_dimensions(self, count: int) -> None:
        if self.structures and len(self.structures[0].metric) != count:
            raise ModelError(
                tr("With depths, each structure needs a vertical range, such as 1 exponential(150, vertical=2.5).")
                if count == 3
                else tr("This variogram has a vertical range, so it needs samples with depths, and a grid with levels.")
            )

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

    def in_ranges(self, points: Points) -> Array:
        """Return the points' coordinates in the variogram's `metric`, with a row for each point."""
        return np.column_stack(points) @ self.metric.T

    def covariance(self, *lags: Array) -> Array:
        """Covariance of the continuous part at a lag: the nugget is left out, at lag zero too."""
        parts = (each.sill * each.shape.correlation(each.distance(*lags)) for each in self.structures)
        return reduce(iadd, parts) if self.structures else np.zeros(np.broadcast(*lags).shape)

    def semivariance(self, *lags: Array) -> Array:
        """Return the semivariance γ at lags above zero, nugget included."""
        return self.sill - self.covariance(*lags)

    def between(self, first: Points, second: Points, feedback: Feedback) -> Array:
        """The matrix of `covariance` between two sets of points."""
        matrix = np.empty((first[0].size, second[0].size))
        for part in pieces(*matrix.shape, budget=1 << 15):
            feedback.check()
            matrix[part] = self.covariance(*(one[part, None] - other for one, other in zip(first, second)))
        return matrix

    def reach(self, level: float) -> Array:
        """How far along each axis the correlation of any structure can exceed `level`."""
        return np.max([structure.reach(level) for structure in self.structures] or [np.zeros(2)], axis=0)


def _turned(azimuth: float) -> Array:
    """Return the axes along an azimuth, across it, and down, a row each."""
    sine, cosine = math.sin(math.radians(azimuth)), math.cos(math.radians(azimuth))
    return np.array([[sine, cosine, 0], [cosine, -sine, 0], [0, 0, 1]])
