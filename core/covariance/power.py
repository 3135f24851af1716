"""The power variogram h^κ, as a stationary covariance that has it over a bounded domain.

Its spectrum, c·k^(−1−κ), has infinite variance in the long waves. Those longer than the domain are replaced by one
wavenumber with the same second and fourth moments, which changes the variogram there by under 1 part in 10,000.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from .shapes import Shape
from .variogram import Structure


@dataclass(frozen=True)
class Power(Shape):
    """The shape 1 − h^κ/`variance`, which is a correlation only up to one range."""

    name = "power"
    exponent: float

    def over(self, diameter: float, scale: float) -> Structure:
        """The structure whose variogram is (h/scale)^κ at lags up to `diameter`."""
        return Structure(self.variance * (diameter / scale) ** self.exponent, self, diameter, diameter)

    @property
    def variance(self) -> float:
        power = self.exponent
        return 2**power * math.gamma(1 + power / 2) / math.gamma(1 - power / 2) / self._short_share

    def correlation(self, h: Array) -> Array:
        return 1 - h**self.exponent / self.variance

    def reach(self, level: float) -> float:
        return 1e6

    def wavenumbers(self, survival: Array, uniform: Array) -> Array:
        longest = math.sqrt((2 - self.exponent) / (4 - self.exponent))
        return np.where(survival < self._short_share, (self._short_share / survival) ** (1 / self.exponent), longest)

    @property
    def _short_share(self) -> float:
        """The share of the variance in wavenumbers above 1."""
        return (2 - self.exponent) ** 2 / 4
