"""The weak prior of a fitted variogram and trend, as a function of standard normal parameters.

Lengths are in diagonals D of the samples' bounds. What the user has fixed is not drawn.

- The range is lognormal about D/3, with a factor of e for each standard deviation.
- The nugget's share of the sill has the median 12%, and nine times in ten lies from 1% to 60%. It is never zero.
- The structure is exponential, spherical or Matérn, with equal chances.
- One time in four the range is the same in all directions. Otherwise the ratio is mostly under 3.
- Half of the time a second, exponential structure takes up to 80% of the sill, at about a seventh of the range.
- One time in four the mean is a plane, which rises by about a standard deviation across half of the site.

In three dimensions the vertical range is lognormal about a third of the sampled thickness. The second structure is
there three times in four, and its two ranges are free to be far shorter or longer than the first's: so it can be a
nested one, or zonal, as layers and as the differences between holes are. The mean is a line or a parabola with depth
three times in ten each.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import special

from ...arrays import Array
from ...covariance.shapes import Exponential
from ...covariance.variogram import Structure, Variogram
from ...inference.trend import vertical_terms
from ...samples.observations import Observations
from .options import FitOptions

_LONGEST_RANGE = 3.0
_LONGEST_STRETCH = math.log(10)
_SLOPE = 0.6
"""The prior deviation of a plane's slope, in those of the field for one of the coordinate."""


class VariogramPrior:
    def __init__(self, observations: Observations, options: FitOptions) -> None:
        self._options, self._shapes, self._diagonal = options, options.shapes, observations.bounds.diagonal
        self._thickness = float(np.ptp(observations.z)) if observations.z.size else 0.0
        self.size, places = 11 if self._thickness else 8, np.column_stack(observations.plan)
        self.terms = (places - places.mean(axis=0)) / np.maximum(places.std(axis=0), 1e-100)
        """The functions that the mean may or may not have, at the samples."""
        if self._thickness:
            self.terms = np.column_stack([self.terms, *vertical_terms(observations.z, observations.z)])
        self._most_terms = min(np.unique(observations.z).size - 1, 2) * (
            options.vertical_trend == "auto" and options.mean is None
        )
        spreads = np.linalg.eigvalsh(np.corrcoef(np.array(observations.plan) + 1e-9 * np.eye(2, len(observations))))
        is_wide = spreads[0] > 0.02 and np.ptp(observations.plan, axis=1).all()
        self.may_slope = bool(options.trend == "auto" and options.mean is None and is_wide)

    def variogram(self, parameters: Array) -> Variogram:
        """Return the variogram, with a sill of 1."""
        length, noise, cosine, sine, kind, nested, shorter, _, *vertical = parameters.tolist()
        nugget = 0.0 if self._options.nugget == 0 else float(_nugget_share(noise))
        shape = self._shapes[min(int(special.ndtr(kind) * len(self._shapes)), len(self._shapes) - 1)]
        middle = self._diagonal * min(math.exp(length) / 3, _LONGEST_RANGE)
        stretch, azimuth = self._anisotropy(cosine, sine)
        nested += 0.67 * bool(vertical)
        share = 0.8 * math.erf(nested / math.sqrt(2)) if nested > 0.01 and self._options.structure == "auto" else 0.0
        ranges = [middle, middle * math.exp(min(0.8 * shorter - 2, 0))]
        heights: Sequence[float | None] = [None, None]
        if vertical:
            ranges[1] = min(middle * math.exp(1.8 * shorter - 1), _LONGEST_RANGE * self._diagonal)
            heights = [self._thickness * math.exp(each) / 3 for each in (vertical[0], vertical[0] + 1.8 * vertical[1])]
        structures = (
            Structure(sill * (1 - nugget), its_shape, reach * stretch, reach / stretch, azimuth, height)
            for sill, its_shape, reach, height in zip((1 - share, share), (shape, Exponential()), ranges, heights)
            if sill
        )
        return Variogram(tuple(structures), nugget)

    def around(self, best: Variogram) -> tuple[Array, Array]:
        """Return the means and deviations of parameters whose variograms are much like `best`."""
        means, spreads = np.zeros(self.size), np.ones(self.size)
        if len(best.structures) != 1:
            return means, spreads
        (structure,), options = best.structures, self._options
        middle, noises = math.sqrt(structure.major_range * structure.minor_range), np.linspace(-5, 4, 40)
        means[0], spreads[0] = math.log(3 * middle / self._diagonal), 0.3
        if options.nugget != 0:
            means[1], spreads[1] = np.interp(best.nugget / best.sill, _nugget_share(noises), noises), 0.5
        if options.anisotropy == "auto" and options.azimuth is None:
            stretch, angle = (
                math.log(structure.major_range / structure.minor_range),
                math.radians(2 * structure.azimuth),
            )
            means[2:4] = (stretch / 0.7 + 0.75 * bool(stretch)) * np.array([math.cos(angle), math.sin(angle)])
            spreads[2:4] = 0.45
        if len(self._shapes) > 1 and structure.shape in self._shapes:
            means[4], spreads[4] = special.ndtri((self._shapes.index(structure.shape) + 0.5) / len(self._shapes)), 0.3
            means[5], spreads[5] = -0.6, 0.6
        return means, spreads

    def slopes(self, parameters: Array) -> Array:
        """Return each row's prior deviations of the coefficients of the `terms`, which are zero for those it lacks."""
        has_terms = [self.may_slope & (parameters[:, 7] > special.ndtri(0.75))] * 2
        if self._thickness:
            has_terms += [
                (parameters[:, 10] > special.ndtri(level)) & (self._most_terms > order)
                for order, level in enumerate((0.4, 0.7))
            ]
        return _SLOPE * np.column_stack(has_terms)

    def _anisotropy(self, cosine: float, sine: float) -> tuple[float, float]:
        """Return the root of the ranges' ratio, and the azimuth."""
        options, radius = self._options, math.hypot(cosine, sine)
        is_required = options.anisotropy == "on" or options.azimuth is not None
        stretch = 0.0 if options.anisotropy == "off" else 0.7 * max(radius - 0.75 * (not is_required), 0)
        azimuth = math.degrees(math.atan2(sine, cosine)) / 2 % 180 if options.azimuth is None else options.azimuth
        return math.exp(min(stretch, _LONGEST_STRETCH) / 2), azimuth if stretch else 0.0


def _nugget_share(noise: Array | float) -> Array:
    return np.asarray(special.expit(1.5 * noise - 2 - 0.6 * np.minimum(noise + 1, 0) ** 2))


def prior_deviance(variogram: Variogram, diagonal: float, has_free_nugget: bool) -> float:
    """Return −2 ln of this prior for the single best variogram. Its tails are longer, so clear samples overrule it."""
    share, (structure,) = variogram.nugget / variogram.sill, variogram.structures
    length = math.log(3 * math.sqrt(structure.major_range * structure.minor_range) / diagonal)
    noise = (special.logit(np.clip(share, 1e-6, 0.99)) + 2) / 1.5 * has_free_nugget
    return float(5 * np.log1p(np.square([length, noise]) / 4).sum())
