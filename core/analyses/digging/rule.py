"""The rule that digs unit by unit, and the mistakes that any plan makes."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Array, ratio
from ...errors import InputError
from ...i18n import tr
from .ground import Ground

DEFAULT_CUTOFF = 0.5
_ROUNDING = 1e-12


@dataclass(frozen=True)
class DigRule:
    """The rule to dig where the probability of failing is at least a cut-off.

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

    @property
    def has_costs(self) -> bool:
        return self.cost_dig is not None

    def costs(self, plan: Plan) -> Array | None:
        """Return the plan's cost in each realization, or None if the rule has no costs."""
        return self.cost_dig * plan.removed + self.cost_miss * plan.left if self.cost_dig and self.cost_miss else None


@dataclass(frozen=True, eq=False)
class Plan:
    """The `depths` to which the `ground` is dug, and what that leaves.

    `fails` has a row for each realization, and `trials` counts those with data, for each unit.
    """

    ground: Ground
    fails: Array
    trials: Array
    depths: Array

    @cached_property
    def probability(self) -> Array:
        return ratio(self.fails.sum(axis=0), self.trials)

    def at(self, cutoff: float, by_costs: bool) -> Plan:
        """Return the plan that digs where the probability reaches a cut-off. `by_costs`, that must pay for cover."""
        ground, margins = self.ground, np.nan_to_num(self.probability - cutoff + _ROUNDING, nan=-1)
        if not by_costs:
            return replace(self, depths=ground.depths_for(margins >= 0))
        savings = np.cumsum(margins.reshape(ground.areas.shape) * ground.diggable, axis=0)
        return replace(self, depths=np.pad(savings, ((1, 0), (0, 0))).argmax(axis=0))

    @cached_property
    def dig(self) -> Array:
        return self.ground.dug(self.depths).ravel()

    @property
    def dug_areas(self) -> Array:
        return self.ground.diggable.ravel() * self.dig

    @property
    def removed(self) -> float:
        return float(self.dug_areas.sum())

    @cached_property
    def left(self) -> Array:
        """The area that fails and is not dug, in each realization."""
        return np.einsum("ru,u->r", self.fails, np.maximum(self.ground.areas.ravel() - self.dug_areas, 0))

    @property
    def needless(self) -> Array:
        """The area that is dug and does not fail, in each realization."""
        return np.einsum("ru,u->r", ~self.fails, self.dug_areas)

    @property
    def misses(self) -> int:
        """The number of realizations in which some failing unit is left."""
        return int(np.count_nonzero(self.left))

    def unseen_misses(self, cutoff: float) -> int:
        """Count the `misses` if each realization is judged by the plan that the others give.

        A plan is kind to the realizations it came from: at a cut-off of 1/R it never misses in any of them.
        """
        by_others = ratio(self.fails.sum(axis=0) - 1, self.trials - 1) >= cutoff - _ROUNDING
        is_marginal = (self.probability >= cutoff - _ROUNDING) & ~by_others
        return int(np.count_nonzero(np.any(self.fails & (is_marginal | ~self.dig), axis=1)))

    def unsure(self, cutoff: float) -> Array:
        """Return True for the units whose probability lies within two Monte Carlo errors of the cut-off."""
        errors = np.sqrt(self.probability * (1 - self.probability) / np.maximum(self.trials, 1))
        return (np.abs(self.probability - cutoff) < 2 * errors) & (self.ground.diggable.ravel() > 0)
