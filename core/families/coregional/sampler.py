"""Joint realizations of correlated variables."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...i18n import tr
from ...inference.transforms import Transform
from ...samples.conditions import Conditions
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...sampling.stream import Sampler
from ...space.grid import Grid
from ..gaussian.intervals import Bounded, IntervalDraws
from ..gaussian.sampler import batch_size_for, pairs_wanted
from .field import CoregionalField


class Ready(NamedTuple):
    """One joint law, made ready for the grid. Its field is in `deviations` from the `means`."""

    field: CoregionalField
    means: Array
    deviations: Array
    intervals: Bounded | None


class JointLaw(Protocol):
    @property
    def transforms(self) -> tuple[Transform, ...]: ...

    def ready(self, grid: Grid, observations: Sequence[Observations], feedback: Feedback) -> Ready: ...


class CoregionalSampler(Sampler):
    """A sampler whose batches take the `laws` in turn. Its realizations have a leading axis over the variables."""

    def __init__(
        self, laws: Sequence[JointLaw], grid: Grid, conditions: Conditions, plan: ChainPlan, feedback: Feedback
    ) -> None:
        self.grid, self._laws, self._observations, self._quiet = grid, laws, conditions.variables, feedback.silenced()
        self._pinned = [conditions.pinned(grid, index) for index in range(len(laws[0].transforms))]
        self.batch_size, self._count = batch_size_for(len(laws), grid.size * len(self._pinned)), plan.realizations
        self._first = laws[0].ready(grid, self._observations, feedback)
        self._intervals = self._first.intervals and IntervalDraws(self._first.intervals, plan, feedback)
        self.convergence = self._intervals.supply.convergence if self._intervals else None
        feedback.info(tr("Method: {method}.", method=self._first.field.description or tr("independent cells")))

    def transforms(self, batch: int) -> tuple[Transform, ...]:
        return self._laws[batch % len(self._laws)].transforms

    def scores(self, deviates: Deviates) -> Iterator[Array]:
        """Draw a batch of the bases, each with a row a variable and a column a cell."""
        turn, states = deviates.batch % len(self._laws), None
        ready = self._laws[turn].ready(self.grid, self._observations, self._quiet) if turn else self._first
        if self._intervals and ready.intervals:
            states = self._intervals.states(ready.intervals, self.batch_size, deviates)
        for index in range(pairs_wanted(deviates.batch, self.batch_size, self._count)):
            known = (
                ready.intervals.added(states[2 * index : 2 * index + 2])
                if ready.intervals and states is not None
                else 0
            )
            pair = ready.field.draw(deviates, known)
            yield from (part * ready.deviations + ready.means for part in (pair.real, pair.imag))

    def draw(self, deviates: Deviates) -> list[Array]:
        realizations, transforms = [], self.transforms(deviates.batch)
        for bases in self.scores(deviates):
            with np.errstate(over="ignore"):
                values = np.array([each.inverse(base) for each, base in zip(transforms, bases)], np.float32)
            for row, pinned in zip(values, self._pinned):
                np.put(row, *pinned)
            realizations.append(values.reshape(-1, *self.grid.shape))
        return realizations
