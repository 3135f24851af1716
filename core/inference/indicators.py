"""Each category's indicator variogram: of the samples, and as a plurigaussian model implies it at the same pairs."""

from __future__ import annotations

import itertools
from typing import NamedTuple

import numpy as np
from scipy import special

from ..arrays import Array
from ..covariance.bivariate import interval_pair_probability
from ..data.observations import Observations
from ..engines.regions import Regions
from ..feedback import Feedback
from ..models.plurigaussian import PlurigaussianModel
from .lag_classes import LagClasses


class IndicatorCurves(NamedTuple):
    """A row for each of the `distances`, and a column for each category."""

    distances: Array
    measured: Array
    implied: Array


def indicator_curves(model: PlurigaussianModel, observations: Observations, feedback: Feedback) -> IndicatorCurves:
    classes, (x, y) = LagClasses(observations, feedback), observations.points
    regions, first, second = model.regions(observations.covariates), classes.first, classes.second
    correlations = [each.covariance(x[first] - x[second], y[first] - y[second]) for each in model.variograms]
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
