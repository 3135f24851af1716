"""Realizations of a Boolean model: free objects that spare the samples, and those that the chains put over them."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...i18n import tr
from ...samples.conditions import Conditions
from ...sampling.chains import ChainPlan, ChainSupply
from ...sampling.stream import Sampler
from ...space.grid import Grid
from .chains import BirthDeathKernel
from .objects import Objects
from .uncertainty import Laws

MOST_OBJECTS = 2_000_000
_DEEPEST = 50
"""The most objects over a point, on average."""


class BooleanSampler(Sampler):
    batch_size = 1

    def __init__(self, laws: Laws, grid: Grid, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> None:
        self.grid, self._laws, self._feedback = grid, laws, feedback
        grain, germs = laws.densest
        expected, depth = germs.highest * grain.reaching_areas(grid.bounds).sum(), germs.highest * grain.mean_area
        if not (expected <= MOST_OBJECTS and depth <= _DEEPEST):
            raise ModelError(
                tr(
                    "At its highest intensity the model has {count:.3g} objects, {depth:.3g} of them over each point, "
                    "and the limits are {most:,} and {deepest}. An intensity counts objects per square map unit: check "
                    "it and RADIUS, or give a COVERAGE.",
                    count=expected,
                    depth=depth,
                    most=MOST_OBJECTS,
                    deepest=_DEEPEST,
                )
            )
        if math.sqrt(laws.grain.mean_area) < 2 * grid.cell_width:
            feedback.warn(
                tr("The objects are hardly larger than a cell, so the maps cannot show them. Use smaller cells.")
            )
        self.supply: ChainSupply[Objects] | None = None
        observations, self._on_centres = conditions.observations, conditions.pinned(grid)
        self._points = observations.points if observations else (np.zeros(0), np.zeros(0))
        if observations is not None and observations.values.any():
            is_inside = observations.values > 0
            self._kernel = BirthDeathKernel(laws.grain, laws.germs, self._points, is_inside, conditions.labels)
            self.supply = ChainSupply(self._kernel, plan, feedback, self._settled if laws.uncertainty else None)
            self.supply.report(feedback)
            self.convergence = self.supply.convergence

    def objects(self, deviates: Deviates) -> Objects:
        """Draw the objects of one realization. Some may lie off the grid."""
        grain, germs = self._laws.of(deviates.batch)
        free = grain.reaching(self.grid.bounds, germs.highest, deviates.generator)
        is_kept = germs.thinned(free, deviates.generator)
        is_kept[free.covered(self._points)[0]] = False
        return free[is_kept].joined(self.supply.state(deviates.batch)) if self.supply else free[is_kept]

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        values = self.objects(deviates).painted(self.grid, self._feedback).astype(np.float32)
        np.put(values, *self._on_centres)
        return [values]

    def _settled(
        self,
        states: list[Objects],
        realizations: range,
        sweeps: int,
        generator: np.random.Generator,
        feedback: Feedback,
    ) -> list[Objects]:
        return self._kernel.continued(states, list(map(self._laws.of, realizations)), sweeps, generator, feedback)
