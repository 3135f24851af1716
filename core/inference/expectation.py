"""The variogram that a model leads one to expect of its realizations, in the scores that they are checked in."""

from __future__ import annotations

from abc import ABC, abstractmethod

import numpy as np

from ..arrays import Array
from .transforms import Transform


class ExpectedVariogram(ABC):
    """The variogram expected of the scores, whose mean at each cell is `trend`. `values` are the samples' values.

    The check ends at the lag `reach`, a quarter of the shortest range: beyond, the samples set the variogram.
    """

    def __init__(self, transform: Transform, values: Array, trend: Array, reach: float) -> None:
        self._transform, self.trend, self.reach = transform, trend, reach
        # Another model's realizations may hold values that this transform cannot take.
        scores = transform.forward(values)
        low, high = transform.inverse(np.array([scores.min(), scores.max()]) + 3 * scores.std() * np.array([-1, 1]))
        self._limits = low + 1e-6 * (values.min() - low), high

    def scores(self, values: Array) -> Array:
        return self._transform.forward(np.clip(values, *self._limits))

    def variogram(self, east: Array, north: Array) -> Array:
        """Return the model's variogram, less what a transform loses by giving a range of scores one value."""
        pairs = map(self._pairs, east, north)
        return np.array([np.mean((self.scores(first) - self.scores(second)) ** 2) / 2 for first, second in pairs])

    @abstractmethod
    def _pairs(self, east: Array, north: Array) -> tuple[Array, Array]:
        """Equally likely values, in data units, at two points that are one lag apart."""
