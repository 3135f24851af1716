"""Values for the samples that are intervals, drawn anew for every realization."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...fields.kriging import Evidence, KrigingSystem
from ...i18n import tr
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan, ChainSupply
from ...space.grid import ROUNDING, Grid
from .interval_chains import BoundedKernel

MOST_CHAINED = 1000
"""The most intervals that chains take, since the work of a sweep grows as the square of their number."""
_SETTLING = 4
"""The number of sweeps under a drawn variogram, after those under the fitted one."""


class IntervalDraws:
    """The intervals' values for each realization, which come from chains.

    `evidence` is `matched` with one state of the chains, as exact values, in place of the intervals' stand-ins.
    `on_centres` pairs the cells that are centred on an interval with its number.
    """

    def __init__(
        self,
        variogram: Variogram,
        bounds: Array,
        observations: Observations,
        matched: Evidence,
        grid: Grid,
        plan: ChainPlan,
        feedback: Feedback,
    ) -> None:
        self._marked, self._quiet = observations.is_interval, feedback.silenced()
        self._bounds = bounds[:, self._marked]
        cells, distances = grid.nearest_centres(*observations.points)
        centred = np.flatnonzero((distances <= ROUNDING) & self._marked)
        self.on_centres = cells[centred], centred
        self.evidence = replace(
            matched, values=matched.values.copy(), error_variance=np.where(self._marked, 0, matched.error_variance)
        )
        feedback.info(
            tr(
                "Every realization draws its own values inside the {count} {count:interval|intervals}, "
                "from Markov chains.",
                count=self._marked.sum(),
            )
        )
        self.supply = ChainSupply(self._kernel(KrigingSystem(variogram, self.evidence, feedback)), plan, feedback)
        self.supply.report(feedback)
        self.evidence.values[self._marked] = self.supply.state(0)

    def draw(self, deviates: Deviates, drawn_system: KrigingSystem | None) -> Array:
        """Draw what a pair of realizations adds to the evidence's values.

        `drawn_system` has the pair's own variogram.
        """
        states = np.array([self.supply.state(2 * deviates.batch + part) for part in (0, 1)])
        if drawn_system:
            states = self._kernel(drawn_system).moved(states, _SETTLING, deviates.generator, self._quiet)
        first, second = states - self.evidence.values[self._marked]
        added = np.zeros(self._marked.size, complex)
        added[self._marked] = first + 1j * second
        return added

    def _kernel(self, system: KrigingSystem) -> BoundedKernel:
        return BoundedKernel(system, self.evidence, self._marked, self._bounds)
