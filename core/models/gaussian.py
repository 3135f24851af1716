"""The transformed Gaussian model: transform(Z) is a stationary Gaussian field with a constant mean."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from scipy import stats

from ..arrays import Array
from ..covariance.text import format_variogram
from ..covariance.variogram import Variogram
from ..data.grid import ROUNDING, Grid
from ..data.observations import Observations
from ..engines.deviates import Deviates
from ..engines.gaussian_field import Conditioning, Evidence, GaussianField
from ..errors import ModelError
from ..feedback import Feedback
from ..i18n import tr
from .transforms import Transform


@dataclass(frozen=True)
class GaussianModel:
    """`variogram` and `mean` describe the transformed variable. A `mean` of None is unknown."""

    family: ClassVar[str] = "gaussian"
    transform: Transform
    variogram: Variogram
    mean: float | None = None

    def __post_init__(self) -> None:
        if self.mean is not None and not math.isfinite(self.mean):
            raise ModelError(tr("The mean must be a number, or empty if it is unknown."))

    def prepare(self, grid: Grid, observations: Observations | None, feedback: Feedback) -> GaussianSampler:
        return GaussianSampler(self, grid, observations, feedback)

    def describe(self) -> list[tuple[str, str]]:
        return [
            (tr("Transform"), self.transform.describe()),
            (tr("Variogram"), format_variogram(self.variogram)),
            (tr("Mean"), tr("unknown, kriged with the field") if self.mean is None else f"{self.mean:.10g}"),
        ]


class GaussianSampler:
    batch_size = 2

    def __init__(self, model: GaussianModel, grid: Grid, observations: Observations | None, feedback: Feedback) -> None:
        self.grid, self._model = grid, model
        evidence, self._on_centres = None, (np.zeros(0, int), np.zeros(0))
        if observations is not None:
            terms = int(model.mean is None)
            evidence = Evidence(
                observations.points,
                model.transform.forward(observations.values) - (model.mean or 0),
                np.zeros(len(observations)),
                np.ones((len(observations), terms)),
                np.ones((grid.size, terms), np.float32),
            )
            self._on_centres = observations.nearest_to_centres(grid, ROUNDING)
        elif model.mean is None:
            raise ModelError(tr("Without samples the mean must be known. Give MEAN."))
        self._field = GaussianField(model.variogram, grid, evidence, feedback)
        feedback.info(tr("Method: {method}.", method=self._field.description))
        if not self._field.is_exact:
            feedback.info(tr("The method's own error is below 2% of the sill in any covariance."))
        if evidence is not None and self._field.conditioning is not None:
            _report_strain(self._field.conditioning, evidence, feedback)

    def draw(self, deviates: Deviates) -> list[Array]:
        pair = self._field.draw(deviates)
        realizations = []
        for scores in (pair.real, pair.imag):
            values = self._model.transform.inverse(scores + (self._model.mean or 0.0)).astype(np.float32, copy=False)
            np.put(values, *self._on_centres)
            realizations.append(values)
        return realizations


def _report_strain(conditioning: Conditioning, evidence: Evidence, feedback: Feedback) -> None:
    """Say so when the samples are not what this variogram would produce."""
    system = conditioning.system
    if system.jitter:
        feedback.warn(
            tr(
                "The variogram is so smooth for these samples that {share:.0e} of the sill was added to solve the "
                "kriging system. Samples are honoured to {error:.2g} on the transformed scale. A small nugget avoids this.",
                share=system.jitter / system.variogram.sill,
                error=system.jitter * np.abs(conditioning.data_weights).max() + 3 * math.sqrt(system.jitter),
            )
        )
    # Under the model, zᵀα is chi-squared.
    freedom = evidence.design.shape[0] - evidence.design.shape[1]
    misfit = float(np.sum(evidence.values * conditioning.data_weights))
    if freedom and misfit > max(2 * freedom, stats.chi2.isf(1e-4, freedom)):
        feedback.warn(
            tr(
                "The samples vary {factor:.3g} times more than this model allows, so the maps are overconfident and may "
                "overshoot. Check the transform, the mean and the nugget, or leave the variogram empty to fit it.",
                factor=misfit / freedom,
            )
        )
    elif freedom and misfit < min(freedom / 3, stats.chi2.ppf(1e-4, freedom)):
        feedback.warn(
            tr(
                "The samples vary only {share:.2g} times as much as this model expects, so the maps are too uncertain. "
                "Check the transform and the sills, or leave the variogram empty to fit it.",
                share=max(misfit, 0) / freedom,
            )
        )
