"""The six variograms that tell how extreme values keep together: of three indicators, and of three orders."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy import special

from ...arrays import Array
from ...inference.lag_classes import LagClasses
from ...inference.normal_score import NormalScore
from ...samples.observations import Observations
from .correlation import Substitution
from .isofactorial import ScoreFamily

QUARTILES = (0.25, 0.5, 0.75)
ORDERS = (0.5, 1.0, 2.0)
SPREADS = np.geomspace(0.03, 1, 12)
"""The values of √(1 − R) at which pairs are simulated."""
_PAIRS = 40_000


@dataclass(frozen=True, eq=False)
class Curves:
    """The six variograms of the samples, of surveys and of laws.

    Curves have the axes lag and kind: the indicators at `levels`, then the `ORDERS` of a family's scores. Surveys are
    normal scores at the samples' places, a column a survey. They add a last axis to the curves.
    """

    classes: LagClasses
    observations: Observations
    table: NormalScore
    _expected: dict[ScoreFamily, Callable[[Substitution], Array]] = field(default_factory=dict, init=False, repr=False)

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
        """Turn any values into surveys with the same ranks, scored as the samples were."""
        order = np.argsort(fields, axis=0)
        weights = self.observations.weights[order] / self.observations.weights.sum()
        surveys = np.empty(fields.shape)
        np.put_along_axis(surveys, order, special.ndtri(np.cumsum(weights, axis=0) - weights / 2), axis=0)
        return surveys

    def tied(self, surveys: Array) -> Array:
        """Return the surveys with one score for all ranks at which the samples have one value."""
        return self.table.forward(self.table.inverse(surveys))

    def of(self, surveys: Array, family: ScoreFamily) -> Array:
        scores = family.from_normal(surveys)
        indicators = [self.classes.variogram(1.0 * (surveys <= special.ndtri(level)), 1) for level in self.levels]
        return np.stack([*indicators, *(self.classes.variogram(scores, order) for order in ORDERS)], axis=1)

    def expected(self, family: ScoreFamily) -> Callable[[Substitution], Array]:
        """Return a function that gives a law's curves, as the samples' ties change them.

        Mostly zeros make the scores look far more continuous than the field behind them is. The change depends on R
        alone, and is tabulated from simulated pairs.
        """
        if family in self._expected:
            return self._expected[family]
        factors = np.ones((SPREADS.size, len(ORDERS)))
        if np.unique(self.observations.values).size < len(self.observations):
            normal = np.linspace(-5, 5, 2001)
            knots = family.from_normal(normal), family.from_normal(self.tied(normal))
            for row, pair in zip(factors, simulated_pairs(family)):
                plain, tied = (np.abs(scores[0] - scores[1]) for scores in (pair, np.interp(pair, *knots)))
                row[:] = [np.mean(tied**order) / np.mean(plain**order) for order in ORDERS]

        def of_law(law: Substitution) -> Array:
            correlations, weights = law.correlations(self.classes.distances)
            found = curves_at(family, self.levels, correlations)
            found[len(self.levels) :] *= [np.interp(np.sqrt(1 - correlations), SPREADS, each) for each in factors.T]
            return np.sum(found * weights, axis=-1).T

        self._expected[family] = of_law
        return of_law


def simulated_pairs(family: ScoreFamily) -> Iterator[Array]:
    """Yield two rows of the family's scores for each of the `SPREADS`."""
    first, other = np.random.default_rng(0).standard_normal((2, _PAIRS, family.degrees))
    for spread in SPREADS:
        correlation = family.field_correlation(1 - spread**2)
        yield family.scores(np.array([first, correlation * first + np.sqrt(1 - correlation**2) * other]))


def curves_at(family: ScoreFamily, levels: tuple[float, ...], correlations: Array) -> Array:
    """Return the curves without ties, by kind and then in the shape of `correlations`, which are values of R."""
    indicators = [family.indicator_variogram(level, correlations) for level in levels]
    return np.array([*indicators, *(family.order_variogram(order, correlations) for order in ORDERS)])
