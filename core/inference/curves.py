"""The six variograms that tell how extreme values keep together: of three indicators, and of three orders."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse, special

from ..arrays import Array
from ..covariance.isofactorial import Family
from ..covariance.substitution import Substitution
from ..data.observations import Observations
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..models.normal_score import NormalScore
from .sample_variogram import cutoff, pairs

QUARTILES = (0.25, 0.5, 0.75)
ORDERS = (0.5, 1.0, 2.0)
_CLASSES, _FEWEST_PAIRS, _MOST_PAIRS = 12, 25, 2000


class LagClasses:
    """Pairs of samples by their distance in the plane where `law` is isotropic.

    The classes hold ever more pairs, so that the short distances, which decide the maps, are resolved. A pair counts
    by the product of its declustering weights.
    """

    def __init__(self, observations: Observations, law: Substitution, feedback: Feedback) -> None:
        first, second, east, north = map(np.concatenate, zip(*pairs(observations.points, feedback)))
        distance = np.linalg.norm(law.places(east, north), axis=1)
        order = np.argsort(distance, kind="stable")
        order = order[distance[order] <= cutoff(observations.points) * np.sqrt(law.anisotropy_ratio)]
        least = max(_FEWEST_PAIRS, len(observations) // 5)
        count = min(_CLASSES, int(2 * np.log2(max(order.size / least, 1))))
        if count < 3:
            raise InputError(tr("There are too few pairs of samples to fit a substitution model. Type its parameters."))
        classes = np.split(order, np.geomspace(least, order.size, count).astype(int)[:-1])
        self.counts = np.array([members.size for members in classes])
        # So many pairs share their samples that an even selection of them says as much.
        classes = [members[:: 1 + members.size // _MOST_PAIRS] for members in classes]
        kept, rows = np.concatenate(classes), np.repeat(np.arange(count), [members.size for members in classes])
        self._first, self._second = first[kept], second[kept]
        weights = observations.weights[self._first] * observations.weights[self._second]
        self._means = sparse.csr_matrix((weights / np.bincount(rows, weights)[rows], (rows, np.arange(kept.size))))
        self.distances = self._means @ distance[kept]

    def variogram(self, values: Array, order: float) -> Array:
        """Half the mean of |difference|^`order`, a row a class; a column for each column of `values`."""
        return self._means @ (np.abs(values[self._first] - values[self._second]) ** order) / 2


@dataclass(frozen=True, eq=False)
class Curves:
    """Curves have the axes lag and kind: the indicators at `levels`, then the `ORDERS` of a family's scores.

    Surveys are normal scores at the samples' places, a column a survey. They add a last axis to the curves.
    """

    classes: LagClasses
    observations: Observations
    table: NormalScore

    @cached_property
    def levels(self) -> tuple[float, ...]:
        """The shares nearest to the quartiles at which the samples can be cut without parting equal values."""
        groups = np.unique(self.observations.values, return_inverse=True)[1]
        shares = np.cumsum(np.bincount(groups, self.observations.weights))[:-1] / self.observations.weights.sum()
        return tuple(float(shares[np.argmin(np.abs(shares - quartile))]) for quartile in QUARTILES)

    @cached_property
    def measured(self) -> Array:
        """The samples, as one survey."""
        return self.table.forward(self.observations.values)[:, None]

    def ranked(self, fields: Array) -> Array:
        """Surveys with the ranks of any values, scored as the samples were."""
        order = np.argsort(fields, axis=0)
        weights = self.observations.weights[order] / self.observations.weights.sum()
        surveys = np.empty(fields.shape)
        np.put_along_axis(surveys, order, special.ndtri(np.cumsum(weights, axis=0) - weights / 2), axis=0)
        return surveys

    def tied(self, surveys: Array) -> Array:
        """With one score for all ranks at which the samples have one value."""
        return self.table.forward(self.table.inverse(surveys))

    def of(self, surveys: Array, family: Family) -> Array:
        scores = family.from_normal(surveys)
        indicators = [self.classes.variogram(1.0 * (surveys <= special.ndtri(level)), 1) for level in self.levels]
        return np.stack([*indicators, *(self.classes.variogram(scores, order) for order in ORDERS)], axis=1)


def model_curves(family: Family, law: Substitution, levels: tuple[float, ...], distances: Array) -> Array:
    correlations, weights = law.correlations(distances)
    indicators = [family.indicator_variogram(level, correlations) for level in levels]
    orders = [family.order_variogram(order, correlations) for order in ORDERS]
    return np.sum(np.array([*indicators, *orders]) * weights, axis=-1).T
