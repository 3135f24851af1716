"""Whether extreme values keep together more than in a Gaussian field."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Array
from ...feedback import Feedback
from ...fields.likelihood import Likelihood
from ...inference.least_squares import detrended
from ...samples.observations import Observations
from .model import GaussianModel

_NEIGHBOURS, _TRIALS = 4, 399


class Clustering(NamedTuple):
    """The result of a test of clustering.

    `ratio` is how often close samples fall on opposite sides of a quartile, over how often a Gaussian field's do.
    `p_value` is the chance that a Gaussian field gives so low a ratio.
    """

    ratio: float
    p_value: float


def clustering_of_extremes(
    model: GaussianModel, observations: Observations, feedback: Feedback
) -> tuple[Clustering, Clustering]:
    """Test the clustering of the highest quarter of the values and of the lowest, by a parametric bootstrap.

    The statistic is the indicator variogram between nearest neighbours, over the root of the variogram of the
    scores there. In a Gaussian field these are about proportional, so a misfitted range or nugget cancels.
    Each simulated survey takes the samples' own values by rank, and so has their ties.
    """
    evidence, places = model.scores(observations), np.column_stack(observations.points)
    count, ordered = len(places), np.sort(evidence.values)
    neighbours = KDTree(places).query(places, _NEIGHBOURS + 1)[1][:, 1:]
    likelihood = Likelihood(observations.points, feedback)
    deviates = np.random.default_rng(0).standard_normal((count, _TRIALS))
    fields = likelihood.whitening(model.variogram, evidence).undo(deviates)
    fields += (evidence.values - detrended(evidence))[:, None]
    surveys = np.vstack([evidence.values, ordered[np.argsort(np.argsort(fields.T))]])

    def statistics(scores: Array) -> Array:
        feedback.check()
        sides = scores > ordered[count - 1 - count // 4], scores < ordered[count // 4]
        roughness = np.sqrt(np.mean((scores[neighbours] - scores[:, None]) ** 2))
        return np.array([np.mean(side[neighbours] != side[:, None]) for side in sides]) / (roughness or 1)

    found, *simulated = map(statistics, surveys)
    usual, p_values = np.mean(simulated, axis=0), (1 + np.sum(simulated <= found, axis=0)) / (1 + _TRIALS)
    high, low = (Clustering(float(a / b) if b else 1.0, float(p)) for a, b, p in zip(found, usual, p_values))
    return high, low
