"""The weak prior of a fitted variogram and trend, as a function of standard normal parameters.

Lengths are in diagonals D of the samples' bounds. What the user has fixed is not drawn.

- The range is lognormal about D/3, with a factor of e for each standard deviation.
- The nugget's share of the sill has the median 12%, and nine times in ten lies from 1% to 60%. It is never zero.
- The structure is exponential, spherical or Matérn, with equal chances.
- One time in four the range is the same in all directions. Otherwise the ratio is mostly under 3.
- Half of the time a second, exponential structure takes up to 80% of the sill, at about a seventh of the range.
- One time in four the mean is a plane, which rises by about a standard deviation across half of the site.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from ...arrays import Array
from ...covariance.shapes import Exponential
from ...covariance.variogram import Structure, Variogram
from ...samples.observations import Observations
from .options import FitOptions

_LONGEST_RANGE = 3.0
_LONGEST_STRETCH = math.log(10)
_SLOPE = 0.6
"""The prior deviation of a plane's slope, in those of the field for one of the coordinate."""


class VariogramPrior:
    size = 8

    def __init__(self, observations: Observations, options: FitOptions) -> None:
        self._options, self._shapes, self._diagonal = options, options.shapes, observations.bounds.diagonal
        spreads = np.linalg.eigvalsh(np.corrcoef(np.array(observations.points) + 1e-9 * np.eye(2, len(observations))))
        is_wide = spreads[0] > 0.02 and np.ptp(observations.points, axis=1).all()
        self.may_slope = bool(options.trend == "auto" and options.mean is None and is_wide)

    def variogram(self, parameters: Array) -> Variogram:
        """Return the variogram, with a sill of 1."""
        length, noise, cosine, sine, kind, nested, shorter, _ = parameters.tolist()
        nugget = (
            0.0 if self._options.nugget == 0 else float(special.expit(1.5 * noise - 2 - 0.6 * min(noise + 1, 0) ** 2))
        )
        shape = self._shapes[min(int(special.ndtr(kind) * len(self._shapes)), len(self._shapes) - 1)]
        middle = self._diagonal * min(math.exp(length) / 3, _LONGEST_RANGE)
        stretch, azimuth = self._anisotropy(cosine, sine)
        share = 0.8 * math.erf(nested / math.sqrt(2)) if nested > 0.01 and self._options.structure == "auto" else 0.0
        parts = (1 - share, shape, middle), (share, Exponential(), middle * math.exp(min(0.8 * shorter - 2, 0)))
        structures = (
            Structure(sill * (1 - nugget), its_shape, reach * stretch, reach / stretch, azimuth)
            for sill, its_shape, reach in parts
            if sill
        )
        return Variogram(tuple(structures), nugget)

    def slopes(self, parameters: Array) -> Array:
        """Return the prior deviation of the plane's slopes for each row, which is zero where it has none."""
        return _SLOPE * self.may_slope * (parameters[:, 7] > special.ndtri(0.75))

    def _anisotropy(self, cosine: float, sine: float) -> tuple[float, float]:
        """Return the root of the ranges' ratio, and the azimuth."""
        options, radius = self._options, math.hypot(cosine, sine)
        is_required = options.anisotropy == "on" or options.azimuth is not None
        stretch = 0.0 if options.anisotropy == "off" else 0.7 * max(radius - 0.75 * (not is_required), 0)
        azimuth = math.degrees(math.atan2(sine, cosine)) / 2 % 180 if options.azimuth is None else options.azimuth
        return math.exp(min(stretch, _LONGEST_STRETCH) / 2), azimuth if stretch else 0.0


def prior_deviance(variogram: Variogram, diagonal: float, has_free_nugget: bool) -> float:
    """Return −2 ln of this prior for the single best variogram. Its tails are longer, so clear samples overrule it."""
    share, (structure,) = variogram.nugget / variogram.sill, variogram.structures
    length = math.log(3 * math.sqrt(structure.major_range * structure.minor_range) / diagonal)
    noise = (special.logit(np.clip(share, 1e-6, 0.99)) + 2) / 1.5 * has_free_nugget
    return float(5 * np.log1p(np.square([length, noise]) / 4).sum())
