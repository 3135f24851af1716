"""Fitting and scoring one combination of a transform and a form of variogram."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from scipy import optimize

from ...arrays import Array
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.kriging import Evidence
from ...fields.likelihood import Likelihood
from ...inference.censored_histogram import resolved_range
from ...inference.estimates import PENALTY
from ...inference.least_squares import detrended, least_squares
from ...inference.predictive import Predictive, left_out
from ...inference.search import Form, Optimum, search
from ...inference.soft_samples import Matched, SoftSamples
from ...inference.transforms import AnalyticTransform, BoxCox, Transform
from ...inference.trend import Trend
from ...inference.uncertainty import ParameterCovariance, nugget_scale, parameters_of, variogram_of
from ...samples.observations import Observations
from .model import GaussianModel
from .options import FitOptions
from .variogram_prior import prior_deviance

_STEP = 1e-4
_MOST_ROUNDS, _SETTLED = 12, 0.03
_PRIOR_ERRORS = {"sill": 2.0, "range": 1.5, "nugget": 1.5, "stretch": 1.0}
"""The prior's standard errors, of the logarithms.

They matter only for a parameter that the samples leave open, which is then drawn this widely.
"""


@dataclass(frozen=True, eq=False)
class Candidate:
    """One fitted combination of a transform and a form of variogram.

    `score` is the deviance plus the penalty. It compares all formulas, but normal scores only with each other.
    """

    model: GaussianModel
    form: Form
    on_bounds: frozenset[str]
    deviance: float
    score: float
    crps: Array
    """The CRPS of each sample, predicted from the others."""
    evidence: Evidence
    predictive: Predictive
    """The law of each sample, given the others."""


class Fitter:
    def __init__(self, observations: Observations, trend: Trend, options: FitOptions, feedback: Feedback) -> None:
        self.observations, self._trend, self._options, self._feedback = observations, trend, options, feedback
        self.likelihood = Likelihood(observations.points, feedback, restricted=options.fit_method != "ml")
        self._diagonal = observations.bounds.diagonal

    def model(self, transform: Transform, variogram: Variogram | None = None) -> GaussianModel:
        return GaussianModel(transform, variogram or Variogram(nugget=1), self._options.mean, self._trend)

    def without_errors(self) -> Fitter:
        """Return a fitter that ignores the measurement errors, for choosing a transform.

        The nugget absorbs the errors, whose size on each scale would sway the choice.
        """
        if not self.observations.errors.any():
            return self
        exact = replace(self.observations, errors=np.zeros(0))
        return Fitter(exact, self._trend, self._options, self._feedback)

    def fit(self, transform: Transform, form: Form, start: Variogram | None = None) -> Candidate:
        """Fit and score one candidate. With soft samples, the variogram and their stand-ins are improved in turn."""
        soft = self.model(transform).soft_samples(self.observations)
        variance = float(np.mean(detrended(soft.scores) ** 2))
        optimum = self._optimum(soft.scores, form, variance, start)
        matched = soft.match(optimum.variogram, self.likelihood)
        for _ in range(_MOST_ROUNDS if soft.marked.any() and self._options.fit_method != "wls" else 0):
            before, _ = self._misfit(matched.evidence, form, False, optimum.variogram)
            optimum = self._optimum(matched.evidence, form, optimum.variogram.sill, optimum.variogram)
            matched = soft.match(optimum.variogram, self.likelihood, matched.evidence)
            if before - optimum.misfit < _SETTLED:
                break
        deviance = self._deviance(soft, transform, optimum.variogram, matched)
        count = form.parameter_count + (isinstance(transform, BoxCox) and self._options.boxcox_power is None)
        # Leaving the first structure counts as a parameter: the others' likelihoods have chance peaks.
        count += form.shape != self._options.shapes[0]
        moments = self.likelihood.leave_one_out(optimum.variogram, matched.evidence)
        predictive = left_out(transform, self._options.mean or 0, soft.scores, matched.evidence, moments)
        crps = predictive.crps(self.observations.ends, self._feedback, resolved_range(self.observations))
        model, score = self.model(transform, optimum.variogram), deviance + PENALTY * count
        return Candidate(model, form, optimum.on_bounds, deviance, score, crps, matched.evidence, predictive)

    def deviance(self, transform: Transform, variogram: Variogram) -> float:
        """Return the deviance, with the variogram scaled to suit this transform. The samples must be exact."""
        soft = self.model(transform).soft_samples(self.observations)
        return self._deviance(soft, transform, variogram, Matched(soft.scores), rescale=True)

    def structure_gain(self, candidate: Candidate) -> float:
        """Return how much lower its deviance is than that of independent samples with the best variance."""
        transform, sill = candidate.model.transform, candidate.model.variogram.sill
        soft = self.model(transform).soft_samples(self.observations)

        def deviance(log_share: float) -> float:
            noise = Variogram(nugget=sill * math.exp(log_share))
            return self._deviance(soft, transform, noise, soft.match(noise, self.likelihood))

        best = optimize.minimize_scalar(deviance, bounds=(-7, 2), method="bounded", options={"xatol": 0.01})
        return float(best.fun) - candidate.deviance

    def parameter_covariance(self, candidate: Candidate) -> ParameterCovariance:
        """The inverse of the samples' information, plus that of a weak prior around the estimates."""
        variogram, form = candidate.model.variogram, candidate.form
        axes = np.diag([1, 1, nugget_scale(variogram), 1, 1])
        names = ["sill", "range", *["nugget"] * (form.nugget is None), *["stretch"] * len(form.stretches)]
        directions = np.vstack([axes[: len(names) - len(form.stretches)], form.stretches @ axes[3:]])
        nudged = [variogram_of(parameters_of(variogram) + _STEP * step, form.shape) for step in directions]
        information = self.likelihood.information(variogram, nudged, candidate.evidence) / _STEP**2
        covariance = np.linalg.inv(information + np.diag([_PRIOR_ERRORS[name] ** -2 for name in names]))
        matrix = directions.T @ covariance @ directions
        return ParameterCovariance(tuple(map(tuple, ((matrix + matrix.T) / 2).tolist())))

    def _deviance(
        self, soft: SoftSamples, transform: Transform, variogram: Variogram, matched: Matched, rescale: bool = False
    ) -> float:
        """Return the deviance of the data in their own units, by way of the transform's Jacobian."""
        deviance = self.likelihood.deviance(variogram, matched.evidence, rescale)[0] + matched.deviance_shift
        if not isinstance(transform, AnalyticTransform):
            return deviance
        slopes = np.log(transform.slope(self.observations.values))
        return deviance - 2 * (self.likelihood.freedom(soft.scores) * slopes.mean() - slopes[soft.marked].sum())

    def _optimum(self, evidence: Evidence, form: Form, variance: float, start: Variogram | None) -> Optimum:
        if self._options.fit_method == "wls":
            objective = least_squares(evidence, form.anisotropic, self._feedback)
            return search(objective, form, evidence.points, variance, start)
        # A known error or nugget ties the sill to a scale, so that it has no closed form.
        rescale = not (form.nugget or evidence.error_variance.any())
        return search(
            partial(self._misfit, evidence, form, rescale), form, evidence.points, None if rescale else variance, start
        )

    def _misfit(self, evidence: Evidence, form: Form, rescale: bool, variogram: Variogram) -> tuple[float, float]:
        deviance, factor = self.likelihood.deviance(variogram, evidence, rescale)
        return deviance + prior_deviance(variogram, self._diagonal, form.nugget is None), factor


def clearly_better(first: Candidate, second: Candidate) -> bool:
    """Whether `first` predicts the left-out samples better by two standard errors."""
    gain = second.crps - first.crps
    return bool(gain.mean() > 2 * gain.std() / math.sqrt(gain.size))
