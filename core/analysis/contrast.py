"""The same units judged by two stacks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio
from .exceedance import Exceedance


@dataclass(frozen=True)
class Contrast:
    """A unit is flagged by a stack if its probability there is at least `cutoff`."""

    first: Exceedance
    second: Exceedance
    cutoff: float

    @property
    def classes(self) -> Array:
        """0 for a unit that neither flags, 1 for the first alone, 2 for the second alone and 3 for both."""
        return (self.first.probability >= self.cutoff) + 2 * (self.second.probability >= self.cutoff)

    @property
    def changes(self) -> Array:
        return np.isin(self.classes, (1, 2))

    @property
    def is_distinct(self) -> Array:
        """Where the probabilities differ by more than two Monte Carlo errors."""
        first, second = self.first, self.second
        pooled = ratio(first.passes + second.passes, first.trials + second.trials)
        variance = pooled * (1 - pooled) * ratio(first.trials + second.trials, 1.0 * first.trials * second.trials)
        return np.asarray((first.probability - second.probability) ** 2 > 4 * variance)
