"""Realizations of a Gaussian model, true to its samples, intervals and composite samples."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...fields.deviates import Deviates, Tally
from ...fields.gaussian_field import ALL_DIRECT, DirectLimits, GaussianField
from ...fields.kriging import MAX_SAMPLES
from ...fields.misfit import report_misfit
from ...i18n import tr
from ...inference.transforms import Transform
from ...inference.uncertainty import ParameterCovariance, ParameterDraws
from ...samples.conditions import Composites, Conditions
from ...sampling.chains import ChainPlan
from ...sampling.stream import Sampler
from ...space.site import Site
from ...space.targets import Targets
from .composites import Averaging
from .intervals import MOST_CHAINED, Bounded, IntervalDraws
from .law import GaussianLaw

_USUAL_PAIRS = 100
"""The default number of realizations, in pairs, in which every member has its turn."""
_CELLS_IN_A_BATCH = 20_000_000
_CELLS_BY_WAVES = 400_000
"""Up to so many cells in a batch, waves cost less than setting up and checking an embedding for that one batch."""
_KEPT_CELLS = 5_000_000
"""Members that come round again stay ready, if together they take about as much memory as so many cells."""
_COMPOSITE_MAPS = 500
"""Each law needs a map for each composite, so fewer members take their turn where there would be more maps."""


class _Ready(NamedTuple):
    """One law, made ready for the grid."""

    law: GaussianLaw
    field: GaussianField
    intervals: Bounded | None
    averaging: Averaging | None


class GaussianSampler(Sampler):
    """A sampler whose batches take the `laws` in turn. With a `covariance`, each draws the first law's variogram.

    Chains draw the intervals. Beside composites, or if they are too many, the intervals keep kriging's stand-ins.
    """

    def __init__(
        self,
        laws: Sequence[GaussianLaw],
        covariance: ParameterCovariance | None,
        site: Site,
        conditions: Conditions,
        plan: ChainPlan,
        feedback: Feedback,
    ) -> None:
        self.grid, self._site, self._conditions, self._quiet = site.grid, site, conditions, feedback.silenced()
        samples, composites = conditions.observations, conditions.composites
        self._laws = _for_composites(laws, composites) if composites else laws
        self.batch_size = batch_size_for(len(self._laws), site.grid.size)
        self._count, self._on_centres = plan.realizations, conditions.pinned(site.grid)
        hidden = samples.is_interval.sum() if samples else 0
        self._is_chained = bool(
            samples and 0 < hidden <= MOST_CHAINED and not composites and len(samples) <= MAX_SAMPLES
        )
        # Composites and chains need the factored system.
        self._limits = DirectLimits(samples=math.inf) if composites or self._is_chained else DirectLimits()
        if len(self._laws) > 1 or covariance:
            self._limits = self._limits._replace(waves=_CELLS_BY_WAVES // self.batch_size)
        self._limits = ALL_DIRECT if isinstance(site.grid, Targets) else self._limits
        held = len(self._laws) * (site.grid.size + (len(samples) ** 2 // 5 if samples else 0))
        self._keeps, self._kept = held <= _KEPT_CELLS and (self._count or 0) > 2 * _USUAL_PAIRS, dict[int, _Ready]()
        self._first = first = self._ready(self._laws[0], feedback)
        self.intervals = first.intervals and IntervalDraws(first.intervals, plan, feedback)
        self.convergence = self.intervals.supply.convergence if self.intervals else None
        if hidden and not self._is_chained:
            feedback.info(tr("The realizations take the intervals in the same way, and so can cross a limit."))
        feedback.info(tr("Method: {method}.", method=first.field.description))
        if not first.field.is_exact:
            feedback.info(tr("The method's own error is below 2% of the sill in any covariance."))
        if conditioning := first.field.conditioning:
            report_misfit(conditioning.system, conditioning.data_weights, conditioning.evidence, feedback)
        matched = first.law.evidence(samples, self._quiet) if samples and covariance else None
        self._variograms = covariance and ParameterDraws(first.law.variogram, covariance, matched, self._quiet)

    def transforms(self, batch: int) -> tuple[Transform, ...]:
        return (self._laws[batch % len(self._laws)].transform,)

    def scores(self, deviates: Deviates) -> Iterator[Array]:
        """Draw a batch of the transformed variable, a row each. Cells centred on a sample are not yet set."""
        turn = deviates.batch % len(self._laws)
        law = self._laws[turn]
        if self._variograms:
            law = replace(law, variogram=self._variograms.draw(deviates.generator, deviates.tally))
        ready = self._first if law is self._first.law else self._kept.get(turn) or self._ready(law, self._quiet)
        if self._keeps and not self._variograms:
            self._kept[turn] = ready
        states = None
        if self.intervals and ready.intervals:
            states = self.intervals.states(ready.intervals, self.batch_size, deviates)
        for index in range(pairs_wanted(deviates.batch, self.batch_size, self._count)):
            if ready.averaging:
                yield from ready.averaging.scores(deviates)
                continue
            if ready.intervals and states is not None:
                added = ready.intervals.added(states[2 * index : 2 * index + 2])
                pair = ready.field.draw(deviates, added)
                cells, samples = ready.intervals.on_centres(self.grid)
                pair.flat[cells] = ready.intervals.evidence.values[samples] * (1 + 1j) + added[samples]
            else:
                pair = ready.field.draw(deviates)
            yield from ((part + (law.mean or 0.0)).reshape(1, -1) for part in (pair.real, pair.imag))

    def draw(self, deviates: Deviates) -> list[Array]:
        (transform,), realizations = self.transforms(deviates.batch), []
        for scores in self.scores(deviates):
            values = transform.inverse(scores).reshape(self.grid.shape)
            with np.errstate(over="ignore"):
                values = values.astype(np.float32, copy=False)
            np.put(values, *self._on_centres)
            realizations.append(values)
        return realizations

    def finish(self, tally: Tally, feedback: Feedback) -> None:
        if self._variograms:
            self._variograms.report(tally, feedback)
        if self._first.averaging:
            self._first.averaging.report(tally, feedback)

    def _ready(self, law: GaussianLaw, feedback: Feedback) -> _Ready:
        samples, composites = self._conditions.observations, self._conditions.composites
        evidence, design, intervals, averaging = None, np.zeros((0, 0)), None, None
        if samples is not None:
            evidence = law.evidence(samples, feedback, has_chains=self._is_chained)
            design = law.design(self.grid.centres(), self._site.covariates, samples).astype(np.float32)
        field = GaussianField(law.variogram, self.grid, evidence, design, feedback, self._limits)
        if samples and evidence and field.conditioning and self._is_chained:
            bounds = law.soft_samples(samples).bounds
            intervals = Bounded(field.conditioning.factored, evidence, samples.is_interval, bounds, law.variogram.sill)
        if composites:
            averaging = Averaging(
                composites, law.transform, law.variogram.sill, law.mean or 0.0, field, self._on_centres, feedback
            )
        return _Ready(law, field, intervals, averaging)


def batch_size_for(members: int, cells: int) -> int:
    """Return how many realizations share one member's set-up."""
    return 2 if members == 1 else 2 * max(1, min(_USUAL_PAIRS // members, _CELLS_IN_A_BATCH // (2 * cells)))


def pairs_wanted(batch: int, size: int, count: int | None) -> int:
    """Return the number of pairs in a batch. The last one stops at the `count` of realizations."""
    return (min(size, count - batch * size) + 1) // 2 if count else size // 2


def _for_composites(laws: Sequence[GaussianLaw], composites: Composites) -> Sequence[GaussianLaw]:
    """Return the laws that can have these averages, or the first, which then says why it cannot."""
    averages = composites.averages
    able = [
        each for each in laws if each.transform.limits[0] < averages.min() <= averages.max() < each.transform.limits[1]
    ]
    return able[: max(5, _COMPOSITE_MAPS // averages.size)] or laws[:1]
