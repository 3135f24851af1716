"""Realizations of a Gaussian model, true to its samples, intervals and composite samples."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.deviates import Deviates, Tally
from ...fields.gaussian_field import DirectLimits, GaussianField
from ...fields.kriging import Evidence
from ...fields.misfit import report_misfit
from ...i18n import tr
from ...inference.transforms import Transform
from ...inference.uncertainty import ParameterCovariance, ParameterDraws
from ...samples.conditions import Conditions
from ...sampling.stream import Sampler
from ...space.grid import Grid
from .composites import Averaging
from .intervals import IntervalDraws


class GaussianLaw(NamedTuple):
    """What a sampler needs of a model. `offset` is the known mean, or zero."""

    transform: Transform
    variogram: Variogram
    offset: float
    parameter_covariance: ParameterCovariance | None


class GaussianSampler(Sampler):
    """A sampler of a Gaussian model.

    `matched` has the samples as kriging takes them, and `design` the trend's functions at the cells.
    """

    batch_size = 2

    def __init__(
        self,
        law: GaussianLaw,
        grid: Grid,
        conditions: Conditions,
        matched: Evidence | None,
        design: Array,
        intervals: IntervalDraws | None,
        feedback: Feedback,
    ) -> None:
        self.grid, self._law, self._quiet, composites = grid, law, feedback.silenced(), conditions.composites
        self._design, self._on_centres, self.intervals = design, conditions.pinned(grid), intervals
        self._evidence = intervals.evidence if intervals else matched
        self.convergence = intervals.supply.convergence if intervals else None
        # Composites and drawn variograms need the factored system.
        self._limits = DirectLimits(samples=math.inf) if composites or law.parameter_covariance else DirectLimits()
        self._field = self._field_of(law.variogram, feedback)
        feedback.info(tr("Method: {method}.", method=self._field.description))
        if not self._field.is_exact:
            feedback.info(tr("The method's own error is below 2% of the sill in any covariance."))
        if self._evidence is not None and self._field.conditioning is not None:
            conditioning = self._field.conditioning
            report_misfit(conditioning.system, conditioning.data_weights, self._evidence, feedback)
        self._variograms = law.parameter_covariance and ParameterDraws(
            law.variogram, law.parameter_covariance, matched, self._quiet
        )
        self._averaging = composites and Averaging(
            composites, law.transform, law.variogram.sill, law.offset, self._field, self._on_centres, feedback
        )

    def scores(self, deviates: Deviates) -> list[Array]:
        """Draw two realizations of the transformed variable, a row each. Cells centred on a sample are not yet set."""
        if self._averaging:
            return self._averaging.scores(deviates)
        gaussian = self._field
        if self._variograms:
            gaussian = self._field_of(self._variograms.draw(deviates.generator, deviates.tally), self._quiet)
        if self.intervals and gaussian.conditioning:
            added = self.intervals.draw(deviates, gaussian.conditioning.factored if self._variograms else None)
            pair, (cells, samples) = gaussian.draw(deviates, added), self.intervals.on_centres
            pair.flat[cells] = self.intervals.evidence.values[samples] * (1 + 1j) + added[samples]
        else:
            pair = gaussian.draw(deviates)
        return [(part + self._law.offset).reshape(1, -1) for part in (pair.real, pair.imag)]

    def draw(self, deviates: Deviates) -> list[Array]:
        realizations = []
        for scores in self.scores(deviates):
            values = self._law.transform.inverse(scores).reshape(self.grid.shape)
            with np.errstate(over="ignore"):
                values = values.astype(np.float32, copy=False)
            np.put(values, *self._on_centres)
            realizations.append(values)
        return realizations

    def finish(self, tally: Tally, feedback: Feedback) -> None:
        if self._variograms:
            self._variograms.report(tally, feedback)
        if self._averaging:
            self._averaging.report(tally, feedback)

    def _field_of(self, variogram: Variogram, feedback: Feedback) -> GaussianField:
        return GaussianField(variogram, self.grid, self._evidence, self._design, feedback, self._limits)
