"""The law of a variable at each of some points, given the samples."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import special

from ..arrays import Array, pieces
from ..feedback import Feedback
from ..fields.kriging import Evidence
from .transforms import Identity, Log, Transform

_MIXED_QUANTILES = 2000
_LATTICE = np.array([100, 12])
# Even steps, because limits and normal-score tables have corners that Gauss-Hermite nodes would straddle.
_NODES = np.linspace(-7, 7, 281)
_WEIGHTS = np.exp(-(_NODES**2) / 2) / np.exp(-(_NODES**2) / 2).sum()


@dataclass(frozen=True, eq=False)
class Predictive:
    """The law of Z = transform⁻¹(Y), where Y is Gaussian with a kriging mean and variance."""

    transform: Transform
    mean: Array
    variance: Array

    def quantile(self, level: float) -> Array:
        return self.transform.inverse(self.mean + special.ndtri(level) * np.sqrt(self.variance))

    def ranks(self, observed: Array) -> tuple[Array, Array]:
        """The chance of a value below each observed one, and of one at most as high. They differ at a tie.

        Here and in `crps`, `observed` may also have two rows: the ends of an interval for each point.
        """
        found = []
        for is_below, end in zip((np.less, np.less_equal), _ends(observed)):
            deviate = np.zeros(end.size)
            for step in 4 * 0.5 ** np.arange(30):
                values = self.transform.inverse(self.mean + deviate * np.sqrt(self.variance))
                deviate += np.where(is_below(values, end), step, -step)
            found.append(special.ndtr(deviate))
        return found[0], found[1]

    def moments(self, feedback: Feedback) -> tuple[Array, Array]:
        """The mean and standard deviation in data units."""
        if self.transform == Identity():
            return self.mean, np.sqrt(self.variance)
        if self.transform == Log():
            with np.errstate(over="ignore"):
                mean = np.exp(self.mean + self.variance / 2)
                return mean, mean * np.sqrt(np.expm1(self.variance))
        if self.mean.size > 4 * _LATTICE.prod() and np.ptp(self.mean) and np.ptp(self.variance):
            return self._interpolated_moments(feedback)
        mean, deviation = np.empty((2, self.mean.size))
        for part, values in self._at_nodes(feedback):
            mean[part] = np.sum(values * _WEIGHTS, axis=1)
            deviation[part] = np.sqrt(np.sum((values - mean[part, None]) ** 2 * _WEIGHTS, axis=1))
        return mean, deviation

    def crps(self, observed: Array, feedback: Feedback, within: tuple[float, float] = (-np.inf, np.inf)) -> Array:
        """The continuous ranked probability score, 2 ∫ (1[z < q(p)] − p)(q(p) − z) dp, in data units.

        Of an interval, z is the point nearest to q(p), so that no part of the law inside it counts as an error.
        Nor does the law's shape outside `within`.
        """
        scores, ends = np.empty(self.mean.size), _ends(observed)
        for part, quantiles in self._at_nodes(feedback):
            values = np.clip(quantiles, *within)
            gaps = values - np.clip(values, *ends[:, part, None])
            scores[part] = 2 * np.sum(((gaps > 0) - special.ndtr(_NODES)) * gaps * _WEIGHTS, axis=1)
        return scores

    def _interpolated_moments(self, feedback: Feedback) -> tuple[Array, Array]:
        """Work out the moments on a lattice of means and deviations, and read each point's off splines through it."""
        from scipy.interpolate import RectBivariateSpline  # Late, since it slows every start of QGIS.

        places = self.mean, np.sqrt(self.variance)
        axes = [np.linspace(each.min(), each.max(), count) for each, count in zip(places, _LATTICE)]
        means, deviations = np.meshgrid(*axes, indexing="ij")
        tables = Predictive(self.transform, means.ravel(), deviations.ravel() ** 2).moments(feedback)
        mean, deviation = (RectBivariateSpline(*axes, each.reshape(means.shape)).ev(*places) for each in tables)
        is_known = self.variance == 0
        mean[is_known], deviation[is_known] = self.transform.inverse(self.mean[is_known]), 0
        return np.clip(mean, *self.transform.limits), np.maximum(deviation, 0)

    def _at_nodes(self, feedback: Feedback) -> Iterator[tuple[slice, Array]]:
        for part in pieces(self.mean.size, _NODES.size):
            feedback.check()
            yield part, self.transform.inverse(self.mean[part, None] + np.sqrt(self.variance[part, None]) * _NODES)


class SimulatedLaw:
    """A law with the methods of `Predictive`, from simulated values with a row for each draw."""

    def __init__(self, draws: Array, moments: tuple[Array, Array] | None = None) -> None:
        """`moments` are the exact mean and standard deviation, if those are known."""
        self._sorted, self._moments = np.sort(draws, axis=0), moments

    def quantile(self, level: float) -> Array:
        return np.quantile(self._sorted, level, axis=0)

    def ranks(self, observed: Array) -> tuple[Array, Array]:
        low, high = _ends(observed)
        return np.mean(self._sorted < low, axis=0), np.mean(self._sorted <= high, axis=0)

    def moments(self, feedback: Feedback) -> tuple[Array, Array]:
        return self._moments or (self._sorted.mean(axis=0), self._sorted.std(axis=0, ddof=1))

    def crps(self, observed: Array, feedback: Feedback) -> Array:
        gaps = self._sorted - np.clip(self._sorted, *_ends(observed))
        levels = (np.arange(len(self._sorted)) + 0.5) / len(self._sorted)
        return 2 * np.mean(((gaps > 0) - levels[:, None]) * gaps, axis=0)


def mixture(laws: Sequence[Predictive]) -> Predictive | SimulatedLaw:
    """Return the mixture of equally likely laws, through evenly spread quantiles of each."""
    if len(laws) == 1:
        return laws[0]
    count = len(laws) * math.ceil(_MIXED_QUANTILES / len(laws))
    levels = (np.arange(count) + 0.5) / count
    deviates = special.ndtri(levels).reshape(-1, len(laws)).T[:, :, None]
    quantiles = [law.transform.inverse(law.mean + own * np.sqrt(law.variance)) for law, own in zip(laws, deviates)]
    return SimulatedLaw(np.vstack(quantiles), mixed_moments(law.moments(Feedback()) for law in laws))


def mixed_moments(moments: Iterable[tuple[Array, Array]]) -> tuple[Array, Array]:
    """Return the mean and standard deviation of a mixture of equally likely laws, from those of each."""
    mean, squares, count = np.zeros(1), np.zeros(1), 0
    for count, (own, deviation) in enumerate(moments, 1):
        with np.errstate(over="ignore", invalid="ignore"):
            squares = squares + deviation**2 + (own - mean) ** 2 * (count - 1) / count
            mean = mean + (own - mean) / count
    return mean, np.sqrt(squares / count)


def left_out(
    transform: Transform, offset: float, scores: Evidence, evidence: Evidence, moments: tuple[Array, Array]
) -> Predictive:
    """The law of each measurement, from the leave-one-out `moments` of the `evidence` that stands for `scores`."""
    mean, variance = moments
    return Predictive(
        transform, mean + offset, np.maximum(variance - evidence.error_variance, 0) + scores.error_variance
    )


def _ends(observed: Array) -> Array:
    return np.broadcast_to(observed, (2, observed.shape[-1]))
