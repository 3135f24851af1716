"""The mean and standard deviation of each cell, in one pass."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, ratio


class CellMoments:
    """Running moments, summed about each cell's first value so that a large mean costs the variance no digits."""

    def __init__(self, shape: tuple[int, ...]) -> None:
        self._count = np.zeros(shape, np.int32)
        self._origin, self._sum, self._squares = np.zeros(shape), np.zeros(shape), np.zeros(shape)

    def add(self, realization: Array) -> None:
        has_data = ~np.isnan(realization)
        np.copyto(self._origin, realization, where=has_data & (self._count == 0))
        deviation = np.where(has_data, realization - self._origin, 0)
        self._count += has_data
        self._sum += deviation
        self._squares += deviation * deviation

    def merge(self, later: CellMoments) -> None:
        np.copyto(self._origin, later._origin, where=self._count == 0)
        shift = later._origin - self._origin
        self._squares += later._squares + shift * (2 * later._sum + shift * later._count)
        self._sum += later._sum + shift * later._count
        self._count += later._count

    @property
    def mean(self) -> Array:
        return self._origin + ratio(self._sum, self._count)

    @property
    def standard_deviation(self) -> Array:
        """The standard deviation with n − 1 in the denominator, so NoData where a cell has one value."""
        scatter = self._squares - ratio(self._sum**2, self._count)
        return np.sqrt(ratio(np.maximum(scatter, 0), self._count - 1))
