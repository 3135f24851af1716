"""Samples that do not fix their score: each is replaced by a Gaussian measurement with the same effect.

A non-detect, or a value that many samples share, such as zero, says only that the score lies in an
interval. A measurement error in data units is not Gaussian on a transformed scale. Taking either at face
value biases the map. Expectation propagation finds, for each such sample, the Gaussian measurement under
which its score has the right mean and variance given all the others, and repeats until they agree.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..covariance.variogram import Variogram
from ..fields.kriging import Evidence
from ..fields.likelihood import Likelihood
from ..samples.observations import Observations
from ..sampling.bounded_normal import moments_between
from .transforms import Identity, Log, Transform

_MOST_SWEEPS, _TOLERANCE = 150, 0.005
_LEAST_PRECISION, _LEAST_WHEN_WIDENING = 1e-4, 0.02
"""The least precisions of a measurement, as shares of the other samples'.

A measurement cannot widen a law, but an outlier may ask it to.
"""
_NODES = np.linspace(-6, 6, 61)


@dataclass(frozen=True, eq=False)
class Matched:
    """Evidence that stands in for soft samples. `deviance_shift` turns its Gaussian deviance into the samples' own."""

    evidence: Evidence
    deviance_shift: float = 0.0
    is_converged: bool = True


class SoftSamples:
    """Samples of which some may be soft. `scores` take them all at face value, less the known mean `offset`."""

    def __init__(self, transform: Transform, observations: Observations, scores: Evidence, offset: float) -> None:
        self._transform, self.scores, self._offset = transform, scores, offset
        low, high = map(np.array, transform.bounds(observations.face_values(*transform.limits)))
        given = observations.is_interval
        low[given], high[given] = transform.interval(observations.low[given], observations.high[given])
        is_linear = isinstance(transform, Log if observations.has_relative_errors else Identity)
        self.tied = (low < high) & (observations.errors == 0)
        self.noisy = (observations.errors > 0) & (not is_linear)
        self.marked = self.tied | self.noisy
        self.bounds = np.array([low, high]) - offset
        self._bounds, self._measured = self.bounds[:, self.tied], observations.subset(self.noisy)

    def match(self, variogram: Variogram, likelihood: Likelihood, start: Evidence | None = None) -> Matched:
        """Find the equivalent measurements. All are updated at once, by a step that shrinks whenever they overshoot."""
        if not self.marked.any():
            return Matched(self.scores)
        evidence = start or self._first_guess(variogram)
        step, last_gap = 0.7, math.inf
        for _ in range(_MOST_SWEEPS):
            values, noise = evidence.values[self.marked], evidence.error_variance[self.marked]
            means, variances = likelihood.leave_one_out(variogram, evidence)
            variances = np.maximum(variances - evidence.error_variance, max(variogram.nugget, 1e-6 * variogram.sill))
            log_mass, wanted_mean, wanted_variance = self._tilted(means, variances)
            mean, variance = means[self.marked], variances[self.marked]
            total = variance + noise
            shift = -np.sum(2 * log_mass + np.log(2 * math.pi * total) + (values - mean) ** 2 / total)

            gain = variance / wanted_variance - 1
            precision = (
                np.maximum(gain, np.where(gain < -_LEAST_PRECISION, _LEAST_WHEN_WIDENING, _LEAST_PRECISION)) / variance
            )
            pull = wanted_mean * (precision + 1 / variance) - mean / variance
            mean_gap = np.abs(mean + variance / total * (values - mean) - wanted_mean) / np.sqrt(wanted_variance)
            gap = max(mean_gap.max(), np.abs(np.log((precision + 1 / variance) / (1 / noise + 1 / variance))).max() / 2)
            if gap < _TOLERANCE:
                break
            step, last_gap = max(0.1, step * 0.7) if gap > last_gap else min(0.7, step * 1.1), gap
            precision = step * precision + (1 - step) / noise
            evidence = self._with(evidence, (step * pull + (1 - step) * values / noise) / precision, 1 / precision)
        return Matched(evidence, float(shift), gap < 10 * _TOLERANCE)

    def _first_guess(self, variogram: Variogram) -> Evidence:
        noise = np.clip(self.scores.error_variance, 1e-12 * variogram.sill, variogram.sill)
        noise[self.tied] = np.minimum(np.subtract(*self._bounds) ** 2 / 12, variogram.sill)
        return self._with(self.scores, self.scores.values[self.marked], noise[self.marked])

    def _with(self, evidence: Evidence, values: Array, noise: Array) -> Evidence:
        changed = replace(evidence, values=evidence.values.copy(), error_variance=evidence.error_variance.copy())
        changed.values[self.marked], changed.error_variance[self.marked] = values, noise
        return changed

    def _tilted(self, means: Array, variances: Array) -> Array:
        """Return each soft sample's log-density and its score's new moments, given that score's law from the others."""
        found = np.zeros((3, means.size))
        found[:, self.tied] = moments_between(means[self.tied], np.sqrt(variances[self.tied]), *self._bounds)
        if self.noisy.any():
            found[:, self.noisy] = self._measured_with_error(means[self.noisy], np.sqrt(variances[self.noisy]))
        found[2] = np.maximum(found[2], 1e-10 * variances)
        return found[:, self.marked]

    def _measured_with_error(self, mean: Array, deviation: Array) -> tuple[Array, Array, Array]:
        """Do the work of `_tilted` for samples with an error, by quadrature.

        The nodes cover the others' law, the measurement's, and the way between.
        """
        score, spread = self.scores.values[self.noisy], np.sqrt(self.scores.error_variance[self.noisy])
        spans = (mean, deviation), (score, spread), ((mean + score) / 2, np.abs(mean - score) / 12)
        nodes = np.sort(np.hstack([centre[:, None] + width[:, None] * _NODES for centre, width in spans]))
        true = self._transform.inverse(nodes + self._offset)
        value, error = self._measured.values[:, None], self._measured.errors[:, None]
        with np.errstate(all="ignore"):
            miss = value * np.log(true / value) if self._measured.has_relative_errors else true - value
            squares = np.minimum(np.nan_to_num(miss / error, nan=np.inf) ** 2, 1e12)
        exponents = -(squares + ((nodes - mean[:, None]) / deviation[:, None]) ** 2) / 2
        peak = exponents.max(axis=1)
        weights = np.exp(exponents - peak[:, None]) * (np.gradient(nodes, axis=1) + 1e-12 * deviation[:, None])
        centre = np.average(nodes, axis=1, weights=weights)
        log_mass = peak + np.log(weights.sum(axis=1) / (2 * math.pi * deviation * error[:, 0]))
        return log_mass, centre, np.average((nodes - centre[:, None]) ** 2, axis=1, weights=weights)
