"""What a plurigaussian model implies for pairs of samples: indicator variograms, and contacts that it rules out."""

from __future__ import annotations

import itertools
from typing import NamedTuple

import numpy as np
from scipy import special

from ...arrays import Array
from ...covariance.bivariate import interval_pair_probability
from ...feedback import Feedback
from ...inference.lag_classes import LagClasses
from ...inference.sample_variogram import neighbour_pairs
from ...samples.observations import Observations
from .chains import JITTER
from .model import PlurigaussianModel
from .regions import Rectangles, Regions

_RULED_OUT = 1e-7


class IndicatorCurves(NamedTuple):
    """Indicator variograms, with a row for each of the `distances`, and a column for each category."""

    distances: Array
    measured: Array
    implied: Array


def indicator_curves(model: PlurigaussianModel, observations: Observations, feedback: Feedback) -> IndicatorCurves:
    classes = LagClasses(observations, feedback)
    regions, first, second = model.regions(observations.covariates), classes.first, classes.second
    correlations = [each.covariance(*observations.lags(first, second)) for each in model.variograms]
    implied = implied_variograms(regions.at(first), regions.at(second), np.array(correlations), feedback)
    indicators = 1.0 * (observations.values[:, None] == np.arange(len(model.categories)))
    return IndicatorCurves(classes.distances, classes.variogram(indicators, 1), classes.mean(implied.T))


def implied_variograms(here: Regions, there: Regions, correlations: Array, feedback: Feedback) -> Array:
    """Half the chance that one of two points has a category and the other has not, by category and pair.

    The pieces must be rectangles. `correlations` has a row a field, and a column a pair.
    """
    found = np.zeros((here.owners.max() + 1, correlations.shape[1]))
    for regions in (here, there):
        np.add.at(found, regions.owners, np.prod(special.ndtr(regions.high) - special.ndtr(regions.low), axis=1) / 2)
    for one, other in itertools.product(range(len(here.owners)), repeat=2):
        if here.owners[one] == here.owners[other]:
            feedback.check()
            intervals = (here.low[one], here.high[one]), (there.low[other], there.high[other])
            found[here.owners[one]] -= interval_pair_probability(*intervals, correlations).prod(axis=0)
    return found


def conflicts(model: PlurigaussianModel, observations: Observations) -> tuple[Array, Array]:
    """Find the neighbours whose two categories the model all but rules out.

    Honouring them would bend the fields far around.
    """
    regions, count = model.regions(model.located(observations).covariates), len(observations)
    if count < 2 or not isinstance(regions, Rectangles):
        return np.zeros(0, int), np.zeros(0, int)
    first, second = neighbour_pairs(observations.balanced_points, 4)
    is_own = regions.owners == observations.values[:, None]
    pairs, one, other = np.nonzero(is_own[first, :, None] & is_own[second, None])
    low, high = (np.broadcast_to(end, (*end.shape[:2], count)).astype(float) for end in (regions.low, regions.high))
    intervals = [
        (low[piece, :, site].T, high[piece, :, site].T) for piece, site in ((one, first[pairs]), (other, second[pairs]))
    ]
    lags = observations.lags(first[pairs], second[pairs])
    correlations = np.array([each.covariance(*lags) for each in model.variograms]) / (1 + JITTER)
    joint, apart = (
        np.bincount(pairs, interval_pair_probability(intervals[0], intervals[1], each).prod(axis=0))
        for each in (correlations, 0 * correlations)
    )
    is_ruled_out = joint < _RULED_OUT * apart
    return first[is_ruled_out], second[is_ruled_out]
