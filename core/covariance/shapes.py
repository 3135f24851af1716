"""Isotropic correlation functions of unit practical range, with their spectra."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cache
from typing import ClassVar

import numpy as np
from scipy import integrate, optimize, special

from ..arrays import Array
from ..errors import ModelError
from ..i18n import N_, tr


@dataclass(frozen=True)
class Shape(ABC):
    """A correlation function of the distance h, measured in practical ranges."""

    name: ClassVar[str]

    @abstractmethod
    def correlation(self, h: Array) -> Array: ...

    @abstractmethod
    def reach(self, level: float) -> float:
        """The distance beyond which the correlation stays within ±`level`."""

    @abstractmethod
    def wavenumbers(self, survival: Array, uniform: Array) -> Array:
        """Turn two uniform deviates into a wavenumber k of the plane, so that E[J₀(k h)] is the correlation.

        Small `survival` gives the short waves, which lets a caller stratify the spectrum.
        """

    def wavenumbers_in_space(self, survival: Array) -> Array:
        """The same in three dimensions, where E[sin(k h)/(k h)] is the correlation. Those of the plane would not do."""
        raise NotImplementedError


class Exponential(Shape):
    name = "exponential"

    def correlation(self, h: Array) -> Array:
        return np.exp(-3 * h)

    def reach(self, level: float) -> float:
        return -math.log(level) / 3

    def wavenumbers(self, survival: Array, uniform: Array) -> Array:
        return 3 * np.sqrt(survival**-2.0 - 1)

    def wavenumbers_in_space(self, survival: Array) -> Array:
        return 3 * np.sqrt(1 / special.betaincinv(0.5, 1.5, survival) - 1)


class Gaussian(Shape):
    name = "gaussian"

    def correlation(self, h: Array) -> Array:
        return np.exp(-3 * h * h)

    def reach(self, level: float) -> float:
        return math.sqrt(-math.log(level) / 3)

    def wavenumbers(self, survival: Array, uniform: Array) -> Array:
        return np.sqrt(-12 * np.log(survival))

    def wavenumbers_in_space(self, survival: Array) -> Array:
        return np.sqrt(6 * special.chdtri(3, survival))


class CardinalSine(Shape):
    """The correlation sin(πh)/(πh), whose first zero is the range."""

    name = "cardinalsine"

    def correlation(self, h: Array) -> Array:
        return np.sinc(h)

    def reach(self, level: float) -> float:
        return 1 / (math.pi * level)

    def wavenumbers(self, survival: Array, uniform: Array) -> Array:
        return math.pi * np.sqrt(1 - survival**2)

    def wavenumbers_in_space(self, survival: Array) -> Array:
        return np.full(survival.shape, math.pi)


class _BallOverlap(Shape):
    """The self-convolution of (1 − 4r²)^power over a ball of unit diameter."""

    power: ClassVar[int]

    def reach(self, level: float) -> float:
        return 1.0

    def wavenumbers(self, survival: Array, uniform: Array) -> Array:
        return self.wavenumbers_in_space(survival) * np.sqrt(1 - uniform**2)

    def wavenumbers_in_space(self, survival: Array) -> Array:
        half_wavenumbers, tabulated = _ball_spectrum(self.power)
        tail = half_wavenumbers[0] * (tabulated[0] / survival) ** (1 / (2 * self.power + 1))
        return 2 * np.where(survival < tabulated[0], tail, np.interp(survival, tabulated, half_wavenumbers))


class Spherical(_BallOverlap):
    name = "spherical"
    power = 0

    def correlation(self, h: Array) -> Array:
        h = np.minimum(h, 1)
        return 1 + h * (0.5 * h * h - 1.5)


class Cubic(_BallOverlap):
    name = "cubic"
    power = 1

    def correlation(self, h: Array) -> Array:
        h = np.minimum(h, 1)
        square = h * h
        return 1 + square * (h * (8.75 + square * (0.75 * square - 3.5)) - 7)


@dataclass(frozen=True)
class Matern(Shape):
    """The correlation 2^(1−ν)/Γ(ν) (κh)^ν K_ν(κh), with ν the smoothness and κ such that it is 0.05 at the range."""

    name = "matern"
    smoothness: float = 1.5

    def __post_init__(self) -> None:
        if not 0.1 <= self.smoothness <= 30:
            raise ModelError(
                tr("A Matérn smoothness must lie between 0.1 and 30, not {value:g}.", value=self.smoothness)
            )

    def correlation(self, h: Array) -> Array:
        return _matern(self._rate * h, self.smoothness)

    def reach(self, level: float) -> float:
        return _matern_root(level, self.smoothness) / self._rate

    def wavenumbers(self, survival: Array, uniform: Array) -> Array:
        return self._rate * np.sqrt(survival ** (-1 / self.smoothness) - 1)

    def wavenumbers_in_space(self, survival: Array) -> Array:
        return self._rate * np.sqrt(1 / special.betaincinv(self.smoothness, 1.5, survival) - 1)

    @property
    def _rate(self) -> float:
        return _matern_root(0.05, self.smoothness)


SHAPES: dict[str, type[Shape]] = {
    shape.name: shape for shape in (Spherical, Exponential, Gaussian, Cubic, Matern, CardinalSine)
}


def _matern(x: Array, smoothness: float) -> Array:
    if smoothness == 1.5:
        return (1 + x) * np.exp(-x)
    if smoothness == 2.5:
        return (1 + x * (1 + x / 3)) * np.exp(-x)
    x = np.minimum(x, 700)
    with np.errstate(all="ignore"):
        value = 2 / special.gamma(smoothness) * (x / 2) ** smoothness * special.kv(smoothness, x)
    # K overflows only at distances so short that the correlation is 1 to rounding.
    return np.where(np.isfinite(value), value, 1.0)


@cache
def _matern_root(level: float, smoothness: float) -> float:
    return float(optimize.brentq(lambda x: _matern(np.array(x), smoothness) - level, 0, 700, xtol=1e-14))


@cache
def _ball_spectrum(power: int) -> tuple[Array, Array]:
    """Decreasing half-wavenumbers u in three dimensions, and the share of the variance above each.

    Their density is J(u)²/u^(2·power + 1), with J of order power + 3/2. Past the table J² averages 1/(πu).
    """
    decay = 2 * power + 1
    u = np.linspace(400, 1e-6, 80_001)
    density = special.jv(power + 1.5, u) ** 2 / u**decay
    above = 1 / (math.pi * decay * u[0] ** decay) - integrate.cumulative_trapezoid(density, u, initial=0)
    return u, above / above[-1]


STRUCTURE_CHOICES = {
    "auto": N_("Automatic"),
    "spherical": N_("Spherical"),
    "exponential": N_("Exponential"),
    "gaussian": N_("Gaussian"),
    "cubic": N_("Cubic"),
    "matern": N_("Matérn"),
    "cardinalsine": N_("Cardinal sine"),
}
