"""Values for the samples that are intervals, drawn anew for every realization."""

from __future__ import annotations

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...fields.kriging import Evidence, FactoredSystem
from ...i18n import tr
from ...sampling.bounded_normal import inside
from ...sampling.chains import ChainPlan, ChainSupply
from ...space.grid import ROUNDING, Grid
from .interval_chains import BoundedKernel

MOST_CHAINED = 1000
"""The most intervals that chains take, since the work of a sweep grows as the square of their number."""
_SETTLING = 4
"""The number of sweeps under a batch's own law, after those under the first."""


class Bounded:
    """The `marked` samples of one law, whose scores lie within `bounds`. The `system` takes them as exact.

    `sills` are the law's variances, for all samples or for each.
    """

    def __init__(
        self, system: FactoredSystem, evidence: Evidence, marked: Array, bounds: Array, sills: Array | float
    ) -> None:
        self.evidence, self.marked, (self.low, self.high) = evidence, marked, bounds[:, marked]
        self.kernel = BoundedKernel(system, evidence, marked, bounds[:, marked])
        self.deviations = np.broadcast_to(np.sqrt(sills), marked.shape)[marked]

    def added(self, states: Array) -> Array:
        """Return what two states add to the evidence's values, as the parts of one complex array."""
        first, second = states - self.evidence.values[self.marked]
        added = np.zeros(self.marked.size, complex)
        added[self.marked] = first + 1j * second
        return added

    def on_centres(self, grid: Grid) -> tuple[Array, Array]:
        """Return the cells that are centred on an interval, and its number among the samples."""
        cells, distances = grid.nearest_centres(*self.evidence.points)
        centred = np.flatnonzero((distances <= ROUNDING) & self.marked)
        return cells[centred], centred

    def carried(self, states: Array, other: Bounded) -> Array:
        """Return the states of an `other` law at the same depths beyond this one's bounds, in standard deviations."""
        ends, its_ends = (np.where(np.isfinite(self.high), each.high, each.low) for each in (self, other))
        with np.errstate(invalid="ignore"):
            found = ends + (states - its_ends) * self.deviations / other.deviations
        return inside(np.where(np.isfinite(found), found, self.evidence.values[self.marked]), self.low, self.high)


class IntervalDraws:
    """The intervals' values for each realization. They come from chains under the `first` law."""

    def __init__(self, first: Bounded, plan: ChainPlan, feedback: Feedback) -> None:
        self._first, self._quiet = first, feedback.silenced()
        feedback.info(
            tr(
                "Every realization draws its own values inside the {count} {count:interval|intervals}, "
                "from Markov chains.",
                count=first.marked.sum(),
            )
        )
        self.supply = ChainSupply(first.kernel, plan, feedback)
        self.supply.report(feedback)

    def states(self, own: Bounded, count: int, deviates: Deviates) -> Array:
        """Return a state for each of a batch's `count` realizations, under its `own` law."""
        states = np.array([self.supply.state(count * deviates.batch + index) for index in range(count)])
        if own is self._first:
            return states
        return own.kernel.moved(own.carried(states, self._first), _SETTLING, deviates.generator, self._quiet)
