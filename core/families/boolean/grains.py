"""The law of a Boolean model's objects, and drawing those that reach a rectangle or hold a point.

Such objects are larger than the typical one. Ignoring that would thin the cover, most of all near the edges.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ...arrays import Array
from ...errors import ModelError
from ...i18n import N_, tr
from ...parameters import require_choice
from ...space.grid import Bounds
from .objects import Objects, Outline, sine_and_cosine

SHAPES = {"disc": N_("Disc"), "ellipse": N_("Ellipse"), "rectangle": N_("Rectangle")}
RADIUS_LAWS = {
    "fixed": N_("Fixed"),
    "exponential": N_("Exponential"),
    "uniform": N_("Uniform"),
    "gamma": N_("Gamma"),
    "lognormal": N_("Lognormal"),
}
FREE_SPREAD = {"uniform": 0.57, "gamma": 2.0, "lognormal": 2.0}
"""The laws that take a coefficient of variation, with its highest value."""


@dataclass(frozen=True)
class Grain:
    """The law of a Boolean model's objects.

    `radius` is the mean half-length. Directions are normal about any `azimuth`, and otherwise all equally likely.
    """

    shape: str
    radius: float
    radius_law: str
    radius_cv: float | None = None
    elongation: float = 1.0
    azimuth: float | None = None
    azimuth_spread: float = 0.0

    def __post_init__(self) -> None:
        require_choice("SHAPE", self.shape, SHAPES)
        require_choice("RADIUS_LAW", self.radius_law, RADIUS_LAWS)
        if not 1e-30 <= self.radius <= 1e30:
            raise ModelError(tr("RADIUS must be a length above zero."))
        if (self.radius_cv is None) == (self.radius_law in FREE_SPREAD):
            raise ModelError(tr("RADIUS_CV belongs to the laws uniform, gamma and lognormal, and to no other."))
        if self.radius_cv is not None and not 0.01 <= self.radius_cv <= FREE_SPREAD[self.radius_law]:
            raise ModelError(
                tr("RADIUS_CV must be from 0.01 to {most:g} for this law.", most=FREE_SPREAD[self.radius_law])
            )
        if not 1 <= self.elongation <= 1000:
            raise ModelError(tr("ELONGATION is an object's length over its width, from 1 to 1000."))
        if self.shape == "disc" and (self.elongation != 1 or self.azimuth is not None):
            raise ModelError(tr("A disc has no ELONGATION or AZIMUTH. Choose SHAPE=ellipse."))
        if not (math.isfinite(self.azimuth or 0) and 0 <= self.azimuth_spread <= 180 * (self.azimuth is not None)):
            raise ModelError(tr("AZIMUTH_SPREAD is from 0 to 180 degrees, and needs an AZIMUTH in degrees."))

    @property
    def outline(self) -> Outline:
        return Outline(self.shape != "rectangle", self.elongation)

    @property
    def mean_area(self) -> float:
        return self.outline.area * self.moment(2)

    def moment(self, power: int) -> float:
        """Return the moment E rᵖ of the radius."""
        spread = self._spread
        if self.radius_law in ("exponential", "gamma"):
            return float(special.poch(spread**-2, power) * (self.radius * spread**2) ** power)
        if self.radius_law == "uniform":
            low, high = self._ends
            return (high ** (power + 1) - low ** (power + 1)) / (power + 1) / (high - low)
        return self.radius**power * (1 + spread**2) ** (power * (power - 1) / 2)

    def radii(self, levels: Array, power: Array | int = 0) -> Array:
        """Quantiles of the law whose density is rᵖ times that of the radii."""
        spread = self._spread
        if self.radius_law in ("exponential", "gamma"):
            return np.maximum(special.gammaincinv(spread**-2 + power, levels) * spread**2, 1e-100) * self.radius
        if self.radius_law == "uniform":
            low, high = (end ** (power + 1) for end in self._ends)
            return (low + levels * (high - low)) ** (1 / (power + 1))
        variance = math.log1p(spread**2)
        return self.radius * np.exp((power - 0.5) * variance + math.sqrt(variance) * special.ndtri(levels))

    def azimuths(self, levels: Array) -> Array:
        """Return the quantiles of the azimuth, in radians."""
        if self.azimuth is None:
            return math.pi * levels
        return np.radians(self.azimuth + self.azimuth_spread * special.ndtri(levels))

    def mean_overlap(self, east: Array, north: Array, nodes: int = 24) -> Array:
        """The mean area that an object shares with its copy at each lag, as a share of the mean area."""
        steps, weights = special.roots_sh_legendre(nodes)
        # The nodes crowd at both ends, where the quantiles change fastest.
        levels, shares = steps**2 * (3 - 2 * steps), 6 * steps * (1 - steps) * weights
        turns = self.azimuths((np.arange(nodes) + 0.5) / nodes) if self.shape != "disc" else np.zeros(1)
        sine, cosine, total = np.sin(turns)[:, None], np.cos(turns)[:, None], np.zeros(east.shape)
        along, across = east * sine + north * cosine, east * cosine - north * sine
        for radius, share in zip(self.radii(levels, 2), shares):
            total += share * self.outline.overlap(along / radius, across / radius).mean(axis=0)
        return total

    def reaching_areas(self, bounds: Bounds) -> Array:
        """Steiner's terms S, L·E r and π·E r²: the mean area of the germs whose surrounding circle meets `bounds`."""
        width, height, reach = bounds.east - bounds.west, bounds.north - bounds.south, self.outline.reach
        return np.array(
            [width * height, 2 * (width + height) * reach * self.moment(1), math.pi * reach**2 * self.moment(2)]
        )

    def reaching(self, bounds: Bounds, intensity: float, generator: np.random.Generator) -> Objects:
        """Draw the objects of a Poisson process whose surrounding circle meets `bounds`."""
        powers = np.repeat(np.arange(3), generator.poisson(intensity * self.reaching_areas(bounds)))
        table = self._unplaced(powers, generator)
        low, high = np.reshape(bounds, (2, 2, 1))
        waiting = np.arange(powers.size)
        while waiting.size:
            reach = self.outline.reach * table[2, waiting]
            table[:2, waiting] = germs = generator.uniform(low - reach, high + reach)
            waiting = waiting[np.hypot(*(germs - np.clip(germs, low, high))) > reach]
        return Objects(self.outline, table)

    def holding(self, x: Array, y: Array, generator: np.random.Generator) -> Objects:
        """Draw, for each point, a typical one of the objects that hold it."""
        table = self._unplaced(np.full(x.size, 2), generator)
        (along, across), (radius, sine, cosine) = self.outline.points_within(x.size, generator), table[2:]
        table[0], table[1] = (
            x + radius * (along * sine + across * cosine),
            y + radius * (along * cosine - across * sine),
        )
        return Objects(self.outline, table)

    def _unplaced(self, powers: Array, generator: np.random.Generator) -> Array:
        levels, turns = np.maximum(generator.random((2, powers.size)), 1e-16)
        if self.radius_law in ("exponential", "gamma"):  # Ten times quicker than by its quantiles.
            radii = np.maximum(generator.gamma(self._spread**-2 + powers, self._spread**2), 1e-100) * self.radius
        elif self.radius_law == "fixed":
            radii = np.full(powers.size, self.radius)
        else:
            radii = self.radii(levels, powers)
        azimuths = self.azimuths(turns)
        return np.array([radii, radii, radii, *sine_and_cosine(azimuths)])

    @property
    def _spread(self) -> float:
        return self.radius_cv or float(self.radius_law == "exponential")

    @property
    def _ends(self) -> tuple[float, float]:
        return self.radius * (1 - math.sqrt(3) * self._spread), self.radius * (1 + math.sqrt(3) * self._spread)
