"""The uncertainty of a fitted variogram of one structure, and draws from it.

The parameters are θ = (ln sill, ln range, nugget, s·cos 2φ, s·sin 2φ): the structure's sill, the geometric mean
of its ranges, s = ln(major/minor) and the azimuth φ. In these the likelihood is nearly Gaussian, and
isotropy is an ordinary point. A draw is θ* ~ N(θ̂, I⁻¹), with I the Fisher information.

The nugget's step is taken on the scale of ln(nugget + a hundredth of the sill), and a negative nugget becomes zero. So
the fitted nugget is the median of the drawn ones. Redrawing negative ones would raise a nugget near zero to the size of
its standard error, and with few samples the maps would then ignore them.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Array
from ..covariance.shapes import Shape
from ..covariance.variogram import Structure, Variogram
from ..errors import ModelError
from ..feedback import Feedback
from ..fields.deviates import Tally
from ..fields.kriging import Evidence, KrigingSystem
from ..i18n import tr

PARAMETERS = ("log_sill", "log_range", "nugget", "stretch_cos", "stretch_sin")
_REJECTION_LEVEL = 0.001
_MOST_TRIES = 2000
_FARTHEST = math.log(1000)
_NUGGET_FLOOR, _WIDEST_NUGGET = 0.01, 1.5


def parameters_of(variogram: Variogram) -> Array:
    (structure,) = variogram.structures
    stretch, angle = math.log(structure.major_range / structure.minor_range), math.radians(2 * structure.azimuth)
    log_range = math.log(structure.major_range) - stretch / 2
    return np.array(
        [math.log(structure.sill), log_range, variogram.nugget, stretch * math.cos(angle), stretch * math.sin(angle)]
    )


def nugget_scale(variogram: Variogram) -> float:
    """The step in the nugget for a unit step in the logarithm that it is drawn on."""
    return variogram.nugget + _NUGGET_FLOOR * variogram.sill


def variogram_of(parameters: Array, shape: Shape) -> Variogram:
    log_sill, log_range, nugget, cosine, sine = map(float, parameters)
    stretch, azimuth = math.hypot(cosine, sine), math.degrees(math.atan2(sine, cosine)) / 2 % 180
    ranges = math.exp(log_range + stretch / 2), math.exp(log_range - stretch / 2)
    return Variogram((Structure(math.exp(log_sill), shape, *ranges, azimuth if stretch else 0.0),), nugget)


@dataclass(frozen=True)
class ParameterCovariance:
    """The parameters' covariance I⁻¹, in the order of `PARAMETERS`. A fixed parameter has a row of zeros."""

    matrix: tuple[tuple[float, ...], ...]

    def __post_init__(self) -> None:
        if [len(row) for row in self.matrix] == [len(PARAMETERS)] * len(PARAMETERS):
            with np.errstate(over="ignore", under="ignore"):
                correlation = np.clip(self._correlation, -2, 2)  # Finite, and still invalid if it was.
            if np.allclose(correlation, correlation.T) and np.linalg.eigvalsh(correlation).min() > -1e-6:
                return
        raise ModelError(tr("'parameter_covariance' is not a covariance matrix of five parameters."))

    @property
    def standard_errors(self) -> Array:
        return np.sqrt(np.abs(np.diag(self.matrix)))

    @property
    def root(self) -> Array:
        """A matrix R with R Rᵀ = I⁻¹, and a column for each free direction."""
        values, vectors = np.linalg.eigh(self._correlation)
        free = values > 1e-9
        return self.standard_errors[:, None] * vectors[:, free] * np.sqrt(values[free])

    @property
    def _correlation(self) -> Array:
        scale = np.where(self.standard_errors > 0, self.standard_errors, 1)
        return np.array(self.matrix) / np.outer(scale, scale)


class ParameterDraws:
    """Draws of the variogram. One that the samples reject in a likelihood-ratio test at 0.1% is drawn again.

    With few samples the Gaussian approximation has tails that the likelihood lacks, and one such draw
    could dominate a lognormal mean.
    """

    def __init__(
        self, fitted: Variogram, covariance: ParameterCovariance, evidence: Evidence | None, feedback: Feedback
    ) -> None:
        self._centre, self._shape, self._root = parameters_of(fitted), fitted.structures[0].shape, covariance.root
        self._evidence, self._feedback, self._nugget_scale = evidence, feedback, nugget_scale(fitted)
        self._root[2] /= max(self._nugget_scale, covariance.standard_errors[2] / _WIDEST_NUGGET)
        self._worst = self._deviance(fitted) + special.chdtri(max(1, self._root.shape[1]), _REJECTION_LEVEL)

    def draw(self, generator: np.random.Generator, tally: Tally) -> Variogram:
        for tries in range(1, _MOST_TRIES + 1):
            step = self._root @ generator.standard_normal(self._root.shape[1])
            if np.abs(step).max() < _FARTHEST:
                step[2] = max(self._nugget_scale * math.expm1(step[2]), -self._centre[2])
                variogram = variogram_of(self._centre + step, self._shape)
                if self._deviance(variogram) <= self._worst:
                    tally["tries"].append(tries)
                    return variogram
        raise ModelError(
            tr(
                "The model's parameter covariance does not suit these samples. Fit again, or set "
                "PARAMETER_UNCERTAINTY=off."
            )
        )

    def report(self, tally: Tally, feedback: Feedback) -> None:
        tries = tally["tries"]
        rate = 1 - len(tries) / sum(tries)
        feedback.info(tr("{count} variograms were drawn; the redraw rate was {rate:.0%}.", count=len(tries), rate=rate))
        if rate > 0.6 and sum(tries) > 20:
            feedback.warn(tr("Most variogram draws were inadmissible: the samples say little about the variogram."))

    def _deviance(self, variogram: Variogram) -> float:
        if self._evidence is None:
            return 0.0
        return KrigingSystem(variogram, self._evidence, self._feedback).deviance(self._evidence.values)
