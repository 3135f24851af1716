"""How well the samples' normal scores predict each other, as measured and as a law expects.

This sets the width of the intervals, and the curves say little about it: most of their pairs lie far apart, and gamma
scores hear only the highest samples. Fitted to the curves alone, a Laguerre law can expect nearly twice the squared
error that the samples have.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist, pdist, squareform

from ...arrays import Array, Points
from ...fields.linalg import product
from .correlation import Substitution
from .isofactorial import ScoreFamily
from .variograms import SPREADS, Curves, simulated_pairs

_DISTANCES = 48
_WEIGHT = 2.0
"""The mean square counts as so many times more exact than n independent errors make it, since the curves overcount."""


def error_weights(law: Substitution, points: Points) -> Array:
    """Return the matrix that turns scores into the standardized errors of kriging each from the others."""
    places = law.places(*(each - each.mean() for each in points))
    correlations = law.factor_covariance(cdist(places, places))
    np.fill_diagonal(correlations, 1 + 1e-6)
    precision = linalg.inv(correlations)
    return precision / np.sqrt(precision.diagonal())[:, None]


class PredictionErrors:
    """The mean square of the errors A z, with the kriging weights A of a `guess` at the law.

    A law with the normal scores' variogram γ expects Σ Mᵢⱼ (γ(∞) − γᵢⱼ), where M = AᵀA/n. The pairs' weights are dealt
    to a few distances once, so that each law costs little.
    """

    def __init__(self, curves: Curves, family: ScoreFamily, guess: Substitution, weights: Array | None = None) -> None:
        """`weights` are the `error_weights` of the guess, if they are at hand."""
        points, count = curves.observations.points, len(curves.observations)
        weights = error_weights(guess, points) if weights is None else weights
        self._measured, self._error = np.mean(product(weights, curves.measured) ** 2), math.sqrt(2 / count) / _WEIGHT
        matrix, logs = product(weights.T, weights) / count, np.log(pdist(guess.places(*points)))
        nodes = np.linspace(logs.min(), logs.max(), _DISTANCES)
        position, by_pair = np.interp(logs, nodes, np.arange(_DISTANCES)), 2 * squareform(matrix, checks=False)
        step = np.minimum(position.astype(int), _DISTANCES - 2)
        self._weights = np.bincount(step, by_pair * (step + 1 - position), _DISTANCES)
        self._weights += np.bincount(step + 1, by_pair * (position - step), _DISTANCES)
        self._distances, self._total = np.exp(nodes), matrix.sum()
        normal = np.linspace(-5, 5, 2001)
        knots = family.from_normal(normal), curves.tied(normal)
        halves = [np.mean(np.diff(np.interp(pair, *knots), axis=0) ** 2) / 2 for pair in simulated_pairs(family)]
        self._factors = np.array(halves) / SPREADS**2

    def ratio(self, law: Substitution) -> float:
        """Return the mean square that the law expects, over the measured one."""
        correlations, weights = law.correlations(self._distances)
        gamma = np.sum((1 - correlations) * np.interp(np.sqrt(1 - correlations), SPREADS, self._factors) * weights, -1)
        return float((self._factors[-1] * self._total - np.sum(self._weights * gamma)) / self._measured)

    def residual(self, law: Substitution) -> float:
        """Return the misfit, in standard errors."""
        return math.log(max(self.ratio(law), 1e-9)) / self._error
