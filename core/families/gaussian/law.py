"""One transformed Gaussian law: transform(Z) is a trend plus a stationary Gaussian field."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ...arrays import Array, Points
from ...covariance.variogram import Variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.kriging import Evidence
from ...fields.likelihood import Likelihood
from ...i18n import tr
from ...inference.soft_samples import SoftSamples
from ...inference.transforms import Transform
from ...inference.trend import Trend
from ...samples.observations import Observations

_EXACT_MATCHING = 1500


@dataclass(frozen=True)
class GaussianLaw:
    """A law whose `variogram` and means describe the transformed variable.

    A `mean` of None is unknown: it is kriged with the field, as the trend's coefficients are.
    `estimated_mean` stands in for it when there are no samples.
    """

    transform: Transform
    variogram: Variogram
    mean: float | None = None
    trend: Trend = field(default_factory=Trend)
    estimated_mean: float | None = None

    def __post_init__(self) -> None:
        if self.mean is not None and not math.isfinite(self.mean):
            raise ModelError(tr("The mean must be a number, or empty if it is unknown."))
        if self.mean is not None and self.trend != Trend():
            raise ModelError(tr("A known MEAN cannot be combined with a trend or covariates. Leave it empty."))

    def scores(self, observations: Observations) -> Evidence:
        """The samples on the Gaussian scale, at face value."""
        self.variogram.require_dimensions(len(observations.points))
        values = observations.face_values(*self.transform.limits)
        scores = self.transform.forward(values) - (self.mean or 0)
        errors = self.transform.spread(values, observations.errors)
        design = self.design(observations.points, observations.covariates, observations)
        return Evidence(observations.points, scores, errors**2, design)

    def soft_samples(self, observations: Observations) -> SoftSamples:
        return SoftSamples(self.transform, observations, self.scores(observations), self.mean or 0)

    def evidence(self, observations: Observations, feedback: Feedback, has_chains: bool = False) -> Evidence:
        """Return the samples as kriging takes them.

        With `has_chains` the intervals are exact, at values that the chains will replace.
        """
        soft = self.soft_samples(observations)
        if not np.any(soft.marked & ~(observations.is_interval & has_chains)):
            return soft.scores
        metric = self.variogram.metric if observations.z.size and self.variogram.structures else None
        matched = soft.match(self.variogram, Likelihood(observations.points, feedback, True, _EXACT_MATCHING, metric))
        shared = soft.tied & ~observations.is_interval
        if observations.is_interval.any() and not has_chains:
            feedback.info(
                tr(
                    "Kriging and validation take the {count} {count:interval|intervals} by an "
                    "approximation (expectation propagation).",
                    count=observations.is_interval.sum(),
                )
            )
        if shared.any():
            feedback.info(
                tr(
                    "{count} samples share their value with many others, and count as intervals. "
                    "They enter the model by an approximation (expectation propagation).",
                    count=shared.sum(),
                )
            )
        if soft.noisy.any():
            feedback.info(
                tr("Measurement errors go through the transform by an approximation (expectation propagation).")
            )
        if not matched.is_converged:
            feedback.warn(
                tr(
                    "That approximation did not converge, so the maps may be off near those samples. "
                    "A larger nugget helps."
                )
            )
        is_chained = observations.is_interval & has_chains
        values = np.where(is_chained, soft.scores.values, matched.evidence.values)
        return replace(matched.evidence, values=values, error_variance=~is_chained * matched.evidence.error_variance)

    def design(self, points: Points, covariates: Array | None, observations: Observations) -> Array:
        """The trend functions with unknown coefficients, a row a point."""
        if self.mean is not None:
            return np.zeros((points[0].size, 0))
        return self.trend.design(points, covariates, observations)
