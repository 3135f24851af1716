"""A population of points that is carried from a standard normal prior to a posterior, by sequential Monte Carlo.

The likelihood is raised to a power that grows from 0 to 1. At each step the points are weighed, resampled, and moved by
Metropolis steps that turn them about a normal law fitted to the population, and so need no scale.
"""

from __future__ import annotations

import math
from collections import deque
from typing import NamedTuple

import numpy as np
from scipy import optimize, special

from ..arrays import Array
from ..fields.linalg import product

_KEPT_SHARE = 0.6
"""Each rise of the power leaves this effective share of the points."""
_ACCEPTANCE, _REMEMBERED, _AHEAD = 0.3, 4, 0.2


class Head(NamedTuple):
    """A head start: some of the points start from this normal law, and not from the prior.

    A narrow peak of the likelihood would else be lost while the power is low. The head start fades as the power rises.
    """

    means: Array
    spreads: Array

    def moved(self, points: Array) -> Array:
        """Turn draws from the prior into draws from the start."""
        is_ahead = np.arange(len(points))[:, None] < _AHEAD * len(points)
        return np.where(is_ahead, self.means + self.spreads * points, points)

    def log_ratios(self, points: Array) -> Array:
        """Return the log of the start's density over the prior's."""
        own = np.sum((points**2 - ((points - self.means) / self.spreads) ** 2) / 2 - np.log(self.spreads), axis=1)
        return np.logaddexp(math.log(1 - _AHEAD), math.log(_AHEAD) + own)


class Mover:
    """Metropolis steps for one block of parameters, with a row for each point. `moves` counts those accepted."""

    def __init__(self, generator: np.random.Generator) -> None:
        self._generator, self._turn, self.moves = generator, 0.7, 0.0
        self._history: deque[Array] = deque(maxlen=_REMEMBERED)

    def adapt(self, points: Array) -> None:
        """Fit the normal law to the last few populations. It is widened, so that they do not shrink onto it."""
        self._history.append(points.copy())
        seen = np.vstack(self._history)
        self._centre = seen.mean(axis=0)
        covariance = product((seen - self._centre).T, seen - self._centre) / len(seen)
        self._root = np.linalg.cholesky(covariance + np.diag(0.25 * covariance.diagonal() + 1e-4))
        self._inverse = np.linalg.inv(self._root)

    def propose(self, points: Array) -> tuple[Array, Array]:
        """Return new points, and the log of their acceptance ratio without the likelihood."""
        white = product(points - self._centre, self._inverse.T)
        sines = np.minimum(self._turn * self._generator.uniform(0.4, 1.6, (len(points), 1)), 1)
        turned = np.sqrt(1 - sines**2) * white + sines * self._generator.standard_normal(points.shape)
        proposed = self._centre + product(turned, self._root.T)
        return proposed, np.sum(points**2 - proposed**2 + turned**2 - white**2, axis=1) / 2

    def accepted(self, log_ratios: Array) -> Array:
        is_accepted = np.log(self._generator.random(log_ratios.size)) < log_ratios
        share = float(is_accepted.mean())
        self._turn, self.moves = min(self._turn * math.exp(share - _ACCEPTANCE), 1.5), self.moves + share
        return is_accepted


def next_power(power: float, log_likelihoods: Array) -> float:
    """Return the highest power of the likelihood that the population can be weighed to."""

    def surplus(step: float) -> float:
        weights = special.softmax(step * log_likelihoods)
        return float(1 / np.sum(weights**2) / weights.size - _KEPT_SHARE)

    return 1.0 if surplus(1 - power) >= 0 else power + optimize.brentq(surplus, 0, 1 - power, xtol=1e-14, rtol=0.01)


def resampled(log_weights: Array, generator: np.random.Generator) -> Array:
    """Choose as many points as there are, each about as often as its weight says."""
    levels = (generator.random() + np.arange(log_weights.size)) / log_weights.size
    return np.minimum(np.searchsorted(np.cumsum(special.softmax(log_weights)), levels), log_weights.size - 1)
