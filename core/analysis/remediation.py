"""Which units to dig, and what that leaves in the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array, ratio
from ..errors import InputError
from ..i18n import tr

DEFAULT_CUTOFF = 0.5
_ROUNDING = 1e-12


@dataclass(frozen=True)
class DigRule:
    """Dig where the probability of failing is at least a cut-off.

    Digging a unit of area costs `cost_dig`, and leaving a failing one costs `cost_miss`. The expected cost is
    least if the cut-off is their ratio.
    """

    probability: float | None = None
    cost_dig: float | None = None
    cost_miss: float | None = None

    def __post_init__(self) -> None:
        costs = [cost for cost in (self.cost_dig, self.cost_miss) if cost is not None]
        if len(costs) == 1 or (costs and self.probability is not None):
            raise InputError(tr("Give either PROBABILITY, or both COST_DIG and COST_MISS."))
        if not all(0 < cost < math.inf for cost in costs):
            raise InputError(tr("COST_DIG and COST_MISS must be above zero."))
        if self.probability is not None and not 0 < self.probability <= 1:
            raise InputError(tr("PROBABILITY must be above 0 and at most 1, such as 0.5."))

    @property
    def cutoff(self) -> float:
        if self.cost_dig and self.cost_miss:
            return self.cost_dig / self.cost_miss
        return self.probability or DEFAULT_CUTOFF

    def costs(self, plan: Plan) -> Array | None:
        """In each realization, if the rule has costs."""
        return self.cost_dig * plan.removed + self.cost_miss * plan.left if self.cost_dig and self.cost_miss else None


@dataclass(frozen=True, eq=False)
class Plan:
    """`fails` has a row for each realization, and `trials` counts those with data, for each unit."""

    fails: Array
    trials: Array
    areas: Array
    cutoff: float

    @property
    def probability(self) -> Array:
        return ratio(self.fails.sum(axis=0), self.trials)

    @cached_property
    def dig(self) -> Array:
        return self.probability >= self.cutoff - _ROUNDING

    @property
    def removed(self) -> float:
        return float(self.areas[self.dig].sum())

    @cached_property
    def left(self) -> Array:
        """The area that fails and is not dug, in each realization."""
        return np.einsum("ru,u->r", self.fails, self.areas * ~self.dig)

    @property
    def needless(self) -> Array:
        """The area that is dug and does not fail, in each realization."""
        return np.einsum("ru,u->r", ~self.fails, self.areas * self.dig)

    @property
    def misses(self) -> int:
        """The realizations in which some failing unit is left."""
        return int(np.count_nonzero(self.left))

    @property
    def unseen_misses(self) -> int:
        """The same, with each realization judged by the plan that the others give.

        A plan is kind to the realizations it came from: at a cut-off of 1/R it never misses in any of them.
        """
        dug_by_others = ratio(self.fails.sum(axis=0) - 1, self.trials - 1) >= self.cutoff - _ROUNDING
        return int(np.count_nonzero(np.any(self.fails & ~dug_by_others, axis=1)))
