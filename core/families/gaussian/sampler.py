"""Realizations of a Gaussian model, true to its samples, intervals and composite samples."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Array
from ...covariance.variogram import Variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates, Tally
from ...fields.gaussian_field import DirectLimits, GaussianField
from ...fields.kriging import MAX_SAMPLES
from ...fields.misfit import report_strain
from ...i18n import tr
from ...inference.uncertainty import ParameterDraws
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...space.grid import ROUNDING, Grid
from .composites import Averaging, Composites
from .intervals import MOST_CHAINED, IntervalDraws

if TYPE_CHECKING:
    from .model import GaussianModel


class GaussianSampler:
    batch_size = 2

    def __init__(
        self,
        model: GaussianModel,
        grid: Grid,
        observations: Observations | None,
        feedback: Feedback,
        plan: ChainPlan | None,
        covariates: Array | None,
        composites: Composites | None,
    ) -> None:
        self.grid, self._model, self._quiet = grid, model, feedback.silenced()
        self._evidence, self._design, self._on_centres = None, np.zeros((0, 0)), (np.zeros(0, int), np.zeros(0))
        self.intervals, matched = None, None
        # Composites and drawn variograms need the factored system.
        self._limits = DirectLimits(samples=math.inf) if composites or model.parameter_covariance else DirectLimits()
        if observations is not None:
            is_chained = 0 < observations.is_interval.sum() <= MOST_CHAINED and not composites
            is_chained &= len(observations) <= MAX_SAMPLES
            self._evidence = matched = model.evidence(observations, feedback, has_chains=is_chained and bool(plan))
            self._design = model.design(grid.centres(), covariates, observations).astype(np.float32)
            self._on_centres = observations.nearest_to_centres(grid, ROUNDING)
            if plan and is_chained:
                self.intervals = IntervalDraws(model, observations, matched, plan, feedback)
                self._evidence = self.intervals.evidence
                cells, distances = grid.nearest_centres(*observations.points)
                centred = np.flatnonzero((distances <= ROUNDING) & observations.is_interval)
                self._centred_intervals = cells[centred], centred
            elif observations.is_interval.any():
                feedback.info(tr("The realizations take the intervals in the same way, and so can cross a limit."))
        elif model.mean is None:
            raise ModelError(tr("Without samples the mean must be known. Give MEAN."))
        self._field = self._field_of(model.variogram, feedback)
        feedback.info(tr("Method: {method}.", method=self._field.description))
        if not self._field.is_exact:
            feedback.info(tr("The method's own error is below 2% of the sill in any covariance."))
        if self._evidence is not None and self._field.conditioning is not None:
            conditioning = self._field.conditioning
            report_strain(conditioning.system, conditioning.data_weights, self._evidence, feedback)
        self._variograms = model.parameter_covariance and ParameterDraws(
            model.variogram, model.parameter_covariance, matched, self._quiet
        )
        self._averaging = composites and Averaging(composites, model, self._field, self._on_centres, feedback)

    def scores(self, deviates: Deviates) -> list[Array]:
        """Two realizations of the transformed variable, each as one row. Cells centred on a sample are not yet set."""
        if self._averaging:
            return self._averaging.scores(deviates)
        gaussian = self._field
        if self._variograms:
            gaussian = self._field_of(self._variograms.draw(deviates.generator, deviates.tally), self._quiet)
        if self.intervals and gaussian.conditioning:
            added = self.intervals.draw(deviates, gaussian.conditioning.factored if self._variograms else None)
            pair, (cells, samples) = gaussian.draw(deviates, added), self._centred_intervals
            pair.flat[cells] = self.intervals.evidence.values[samples] * (1 + 1j) + added[samples]
        else:
            pair = gaussian.draw(deviates)
        return [(part + (self._model.mean or 0.0)).reshape(1, -1) for part in (pair.real, pair.imag)]

    def draw(self, deviates: Deviates) -> list[Array]:
        realizations = []
        for scores in self.scores(deviates):
            values = self._model.transform.inverse(scores).reshape(self.grid.shape)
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
