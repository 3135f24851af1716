"""The correlation of a substitution field Y(x) = X(T(x)), after Emery.

The directing function T has N independent components, whose increments D over a distance h are N(0, 2γ), with
γ = (h/scale)^κ. Given T, two distinct points have the correlation

    R = (1 − nugget) · Π ρ(Dᵢ) · ρ′(h/drift range),

where the coding correlation ρ is exp(−D²) or exp(−|D|). A slope of γ or a rate in ρ would only change the scale.
R is random, and that is what lets a patch be even while its edge is sharp.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cache

import numpy as np
from numpy.polynomial import Chebyshev
from scipy import integrate, special

from ...arrays import Array
from ...errors import ModelError
from ...i18n import tr
from ...parameters import require_choice

CODINGS = {"gaussian": 2, "exponential": 1}
"""The power of |D| in each coding correlation."""
DRIFTS = {"none": 0, "spherical": 1, "squaredspherical": 2}
"""How many spherical factors each ρ′ has."""
MOST_COMPONENTS = 8
EXPONENTS = (0.1, 1.9)
_NODES, _WEIGHTS = special.roots_sh_legendre(64)


@dataclass(frozen=True)
class Substitution:
    """The law of R.

    `scale` and `drift_range` hold along `azimuth`, and are `anisotropy_ratio` times shorter across it.
    """

    scale: float
    components: int = 1
    exponent: float = 1.0
    coding: str = "gaussian"
    nugget: float = 0.0
    drift_shape: str = "none"
    drift_range: float | None = None
    anisotropy_ratio: float = 1.0
    azimuth: float = 0.0

    def __post_init__(self) -> None:
        require_choice("CODING", self.coding, CODINGS)
        require_choice("DRIFT_SHAPE", self.drift_shape, DRIFTS)
        if self.components not in range(1, MOST_COMPONENTS + 1):
            raise ModelError(tr("COMPONENTS must be a whole number from 1 to {most}.", most=MOST_COMPONENTS))
        object.__setattr__(self, "components", int(self.components))
        if not EXPONENTS[0] <= self.exponent <= EXPONENTS[1]:
            raise ModelError(tr("EXPONENT must lie between 0.1 and 1.9, not {value:g}.", value=self.exponent))
        if not 0 <= self.nugget < 1:
            raise ModelError(tr("NUGGET is a share of the scores' variance: from 0, and below 1."))
        if (self.drift_range is None) != (self.drift_shape == "none"):
            raise ModelError(tr("A drift needs a DRIFT_RANGE, and DRIFT_SHAPE=none takes none."))
        if not all(1e-30 <= length <= 1e30 for length in (self.scale, self.drift_range) if length is not None):
            raise ModelError(tr("SCALE and DRIFT_RANGE must be lengths above zero (1e-30 to 1e30)."))
        if not (1 <= self.anisotropy_ratio <= 1000 and math.isfinite(self.azimuth)):
            raise ModelError(
                tr("ANISOTROPY_RATIO is the longest range over the shortest, from 1 to 1000. AZIMUTH is in degrees.")
            )

    def places(self, east: Array, north: Array) -> Array:
        """Map points or lags, a row each, to the plane where the field is isotropic.

        Distances below are taken there.
        """
        sine, cosine = math.sin(math.radians(self.azimuth)), math.cos(math.radians(self.azimuth))
        return np.stack([east * sine + north * cosine, (east * cosine - north * sine) * self.anisotropy_ratio], -1)

    def directing_variogram(self, distance: Array) -> Array:
        return (distance / self.scale) ** self.exponent

    def spatial_correlation(self, distance: Array) -> Array:
        """The part of R that does not depend on T."""
        if self.drift_range is None:
            return np.full_like(distance, 1 - self.nugget)
        # The spherical's 1 − 1.5h + 0.5h³ is s²(3 − s)/2 for s = 1 − h, which keeps its digits near the range.
        slack = distance * (-1 / self.drift_range)
        slack += 1
        slack.clip(0, 1, out=slack)
        found, factors = 3 - slack, DRIFTS[self.drift_shape]
        found *= np.square(slack, out=slack)
        if factors == 2:
            found *= found
        found *= (1 - self.nugget) / 2**factors
        return found

    def coding_exponent(self, first: Array, second: Array) -> Array:
        """−Σ ln ρ(Dᵢ) between the rows of `first` and of `second`, which are values of T. Leading axes broadcast."""
        size = np.square if self.coding == "gaussian" else np.abs

        def sizes(component: int) -> Array:
            increments = first[..., :, None, component] - np.ascontiguousarray(second[..., None, :, component])
            return size(increments, out=increments)

        total = sizes(0)
        for component in range(1, self.components):
            total += sizes(component)
        return total

    def coding_correlation(self, first: Array, second: Array) -> Array:
        """Π ρ(Dᵢ), for the arguments of `coding_exponent`."""
        total = self.coding_exponent(first, second)
        return np.exp(np.negative(total.clip(0, vanishing_exponent(total.dtype), out=total), out=total), out=total)

    def factor_covariance(self, distance: Array, order: int = 1) -> Array:
        """Return E Rᵖ for p = `order`. The first order is the correlation of Y."""
        gamma = self.directing_variogram(distance)
        each = (1 + 4 * order * gamma) ** -0.5 if self.coding == "gaussian" else special.erfcx(order * np.sqrt(gamma))
        return self.spatial_correlation(distance) ** order * each**self.components

    def correlations(self, distance: Array) -> tuple[Array, Array]:
        """Values of R, a row a distance, and their probabilities: a quadrature over D.

        The series in `factor_covariance` for the same averages converge too slowly where R is near 1.
        """
        sizes, weights = _increment_sizes(self.components, self.coding)
        spread = (2 * self.directing_variogram(distance)) ** (CODINGS[self.coding] / 2)
        return self.spatial_correlation(distance)[..., None] * np.exp(-spread[..., None] * sizes), weights

    @property
    def integral_range(self) -> float:
        """The correlation's integral over the plane. Without a drift it falls as h^(−Nκ/2), which may be too slow."""
        if self.drift_range is None and self.components * self.exponent <= 4:
            return math.inf
        unit = min(self.scale, self.drift_range or math.inf)
        logs = np.linspace(-12, math.log(self.drift_range / unit) if self.drift_range else 30, 2001)
        rings = np.exp(2 * logs) * self.factor_covariance(unit * np.exp(logs))
        tail = 0 if self.drift_range else rings[-1] / (self.components * self.exponent / 2 - 2)
        return float(2 * math.pi * unit**2 * (integrate.trapezoid(rings, logs) + tail) / self.anisotropy_ratio)

    def root(self) -> Substitution:
        """Return the law of √R."""
        if self.drift_shape == "spherical":
            raise ModelError(
                tr("The Laguerre family needs DRIFT_SHAPE=squaredspherical or none: a spherical's root is not valid.")
            )
        return replace(
            self,
            scale=self.scale * 2 ** (2 / CODINGS[self.coding] / self.exponent),
            nugget=1 - math.sqrt(1 - self.nugget),
            drift_shape="spherical" if self.drift_range else "none",
        )


@cache
def vanishing_exponent(dtype: np.dtype[np.floating]) -> float:
    """Return the x at which to hold exp(−x): far below the rounding of 1, yet clear of the slow subnormal numbers."""
    return -1.25 * math.log(np.finfo(dtype).eps)


@cache
def _increment_sizes(components: int, coding: str) -> tuple[Array, Array]:
    """Nodes and weights for Σ eᵢ² or Σ |eᵢ| of standard normals. They crowd at zero, where R changes fastest."""
    longest = 8 + (math.sqrt(components) if coding == "gaussian" else 2.5 * (components - 1))
    lengths = longest * _NODES**3
    if coding == "gaussian":
        density = lengths ** (components - 1) * np.exp(-(lengths**2) / 2)
    else:
        density = np.maximum(_half_normal_sum(components, longest)(lengths), 0)
    weights = density * _NODES**2 * _WEIGHTS
    return lengths ** CODINGS[coding], weights / weights.sum()


def _half_normal_sum(count: int, longest: float) -> Chebyshev:
    """Return the density of a sum of half-normals, but for a factor, by repeated convolution."""
    fewer = _half_normal_sum(count - 1, longest) if count > 1 else None

    def density(total: Array) -> Array:
        if fewer is None:
            return np.exp(-(total**2) / 2)
        last = total[:, None] * _NODES
        return total * np.sum(_WEIGHTS * np.exp(-(last**2) / 2) * fewer(total[:, None] - last), axis=1)

    return Chebyshev.interpolate(density, 100, [0, longest])
