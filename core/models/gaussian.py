"""The transformed Gaussian model: transform(Z) is a trend plus a stationary Gaussian field."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import ClassVar

import numpy as np
from scipy import special

from ..arrays import Array
from ..covariance.text import format_variogram
from ..covariance.variogram import Variogram
from ..data.grid import ROUNDING, Grid
from ..data.observations import Observations
from ..engines.deviates import Deviates
from ..engines.gaussian_field import GaussianField
from ..engines.kriging import Evidence, FactoredSystem
from ..engines.likelihood import Likelihood
from ..errors import ModelError
from ..feedback import Feedback
from ..i18n import tr
from .soft_samples import SoftSamples
from .transforms import Transform
from .trend import Trend
from .uncertainty import ParameterCovariance, ParameterDraws

_EXACT_MATCHING = 1500


@dataclass(frozen=True)
class GaussianModel:
    """`variogram` and the means describe the transformed variable.

    A `mean` of None is unknown: it is kriged with the field, as the trend's coefficients are.
    `estimated_mean` stands in for it when there are no samples. With a `parameter_covariance`, every pair
    of realizations draws its own variogram.
    """

    family: ClassVar[str] = "gaussian"
    transform: Transform
    variogram: Variogram
    mean: float | None = None
    trend: Trend = field(default_factory=Trend)
    estimated_mean: float | None = None
    parameter_covariance: ParameterCovariance | None = None

    def __post_init__(self) -> None:
        if self.mean is not None and not math.isfinite(self.mean):
            raise ModelError(tr("The mean must be a number, or empty if it is unknown."))
        if self.mean is not None and self.trend != Trend():
            raise ModelError(tr("A known MEAN cannot be combined with a trend or covariates. Leave it empty."))
        if self.parameter_covariance and len(self.variogram.structures) != 1:
            raise ModelError(tr("'parameter_covariance' needs a variogram of one structure. Set it to null."))

    def prepare(
        self, grid: Grid, observations: Observations | None, feedback: Feedback, covariates: Array | None = None
    ) -> GaussianSampler:
        """`covariates` has a row for each cell, and a column for each covariate of the trend."""
        return GaussianSampler(self, grid, observations, covariates, feedback)

    def scores(self, observations: Observations) -> Evidence:
        """The samples on the Gaussian scale, at face value."""
        scores = self.transform.forward(observations.values) - (self.mean or 0)
        errors = self.transform.spread(observations.values, observations.errors)
        design = self.design(observations.points, observations.covariates, observations)
        return Evidence(observations.points, scores, errors**2, design)

    def soft_samples(self, observations: Observations) -> SoftSamples:
        return SoftSamples(self.transform, observations, self.scores(observations), self.mean or 0)

    def evidence(self, observations: Observations, feedback: Feedback) -> Evidence:
        """The samples as kriging takes them."""
        soft = self.soft_samples(observations)
        if not soft.marked.any():
            return soft.scores
        matched = soft.match(self.variogram, Likelihood(observations.points, feedback, exact_limit=_EXACT_MATCHING))
        if soft.tied.any():
            feedback.info(
                tr(
                    "{count} samples share their value with many others, and count as intervals. "
                    "They enter the model by an approximation (expectation propagation).",
                    count=soft.tied.sum(),
                )
            )
        if soft.noisy.any():
            feedback.info(
                tr("Measurement errors pass through the transform by an approximation (expectation propagation).")
            )
        if not matched.is_converged:
            feedback.warn(
                tr(
                    "That approximation did not converge, so the maps may be off near those "
                    "samples. A larger nugget helps."
                )
            )
        return matched.evidence

    def design(self, points: tuple[Array, Array], covariates: Array | None, observations: Observations) -> Array:
        """The trend functions with unknown coefficients, a row a point."""
        if self.mean is not None:
            return np.zeros((points[0].size, 0))
        return self.trend.design(points, covariates, observations)

    def describe(self) -> list[tuple[str, str]]:
        return [
            (tr("Transform"), self.transform.describe()),
            (tr("Variogram"), format_variogram(self.variogram)),
            (tr("Mean"), self.trend.describe() if self.mean is None else f"{self.mean:.10g}"),
        ]


class GaussianSampler:
    batch_size = 2

    def __init__(
        self,
        model: GaussianModel,
        grid: Grid,
        observations: Observations | None,
        covariates: Array | None,
        feedback: Feedback,
    ) -> None:
        self.grid, self._model, self._quiet = grid, model, feedback.silenced()
        self._evidence, self._design, self._on_centres = None, np.zeros((0, 0)), (np.zeros(0, int), np.zeros(0))
        if observations is not None:
            self._evidence = model.evidence(observations, feedback)
            self._design = model.design(grid.centres(), covariates, observations).astype(np.float32)
            self._on_centres = observations.nearest_to_centres(grid, ROUNDING)
        elif model.mean is None:
            raise ModelError(tr("Without samples the mean must be known. Give MEAN."))
        self._field = GaussianField(model.variogram, grid, self._evidence, self._design, feedback)
        feedback.info(tr("Method: {method}.", method=self._field.description))
        if not self._field.is_exact:
            feedback.info(tr("The method's own error is below 2% of the sill in any covariance."))
        if self._evidence is not None and self._field.conditioning is not None:
            conditioning = self._field.conditioning
            report_strain(conditioning.system, conditioning.data_weights, self._evidence, feedback)
        self._variograms = model.parameter_covariance and ParameterDraws(
            model.variogram, model.parameter_covariance, self._evidence, self._quiet
        )

    def scores(self, deviates: Deviates) -> list[Array]:
        """Two realizations of the transformed variable, each as one row. Cells centred on a sample are not yet set."""
        gaussian = self._field
        if self._variograms:
            variogram = self._variograms.draw(deviates.generator)
            gaussian = GaussianField(variogram, self.grid, self._evidence, self._design, self._quiet)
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

    def finish(self, feedback: Feedback) -> None:
        if self._variograms:
            self._variograms.report(feedback)


def report_strain(system: FactoredSystem, data_weights: Array, evidence: Evidence, feedback: Feedback) -> None:
    """Say so when the samples are not what this variogram would produce."""
    if system.jitter:
        feedback.warn(
            tr(
                "The variogram is so smooth for these samples that {share:.0e} of the sill was added to solve the "
                "kriging system. Samples are honoured to {error:.2g} on the transformed scale. A small nugget "
                "avoids this.",
                share=system.jitter / system.sill,
                error=system.jitter * np.abs(data_weights).max() + 3 * math.sqrt(system.jitter),
            )
        )
    # Under the model, zᵀα is chi-squared.
    freedom = evidence.design.shape[0] - evidence.design.shape[1]
    informative = freedom - np.count_nonzero(evidence.error_variance)
    misfit = float(np.sum(evidence.values * data_weights))
    if freedom and misfit > max(2 * freedom, special.chdtri(freedom, 1e-4)):
        feedback.warn(
            tr(
                "The samples vary {factor:.3g} times more than this model allows, so the maps are overconfident "
                "and may "
                "overshoot. Check the transform, the mean and the nugget, or leave the variogram empty to fit it.",
                factor=misfit / freedom,
            )
        )
    elif informative > 0 and misfit < min(informative / 3, special.chdtri(informative, 1 - 1e-4)):
        feedback.warn(
            tr(
                "The samples vary only {share:.2g} times as much as this model expects, so the maps are too uncertain. "
                "Check the transform and the sills, or leave the variogram empty to fit it.",
                share=max(misfit, 0) / informative,
            )
        )
