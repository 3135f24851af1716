"""Fitting and scoring one combination of a transform and a form of variogram."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..covariance.variogram import Variogram
from ..data.observations import Observations
from ..engines.kriging import Evidence
from ..feedback import Feedback
from ..models.gaussian import GaussianModel
from ..models.predictive import Predictive
from ..models.transforms import BoxCox, Formula, Transform
from ..models.trend import Trend
from ..models.uncertainty import ParameterCovariance, parameters_of, variogram_of
from .fit_options import FitOptions
from .least_squares import detrended, least_squares
from .likelihood import Likelihood
from .search import Form, Optimum, search

PENALTY = 4.0
"""Deviance that a parameter must gain. One that is not needed gains as much about once in twenty."""
_STEP = 1e-4
_WIDEST_ERROR = 3.0
"""A log-parameter with a larger standard error is not determined at all."""


@dataclass(frozen=True, eq=False)
class Candidate:
    """`score` is the deviance plus the penalty. It compares all formulas, but normal scores only with each other."""

    model: GaussianModel
    form: Form
    on_bounds: frozenset[str]
    deviance: float
    score: float
    crps: Array
    """Of each sample, predicted from the others."""


class Fitter:
    def __init__(self, observations: Observations, trend: Trend, options: FitOptions, feedback: Feedback) -> None:
        self._observations, self._trend, self._options, self._feedback = observations, trend, options, feedback
        self.likelihood = Likelihood(observations.points, feedback, restricted=options.fit_method != "ml")

    def model(self, transform: Transform, variogram: Variogram | None = None) -> GaussianModel:
        return GaussianModel(transform, variogram or Variogram(nugget=1), self._options.mean, self._trend)

    def evidence(self, transform: Transform) -> Evidence:
        return self.model(transform).evidence(self._observations)

    def fit(self, transform: Transform, form: Form, start: Variogram | None = None) -> Candidate:
        evidence = self.evidence(transform)
        optimum = self._optimum(evidence, form, start)
        deviance = self.deviance(transform, optimum.variogram)
        count = form.parameter_count + (isinstance(transform, BoxCox) and self._options.boxcox_power is None)
        mean, variance = self.likelihood.leave_one_out(optimum.variogram, evidence)
        predictive = Predictive(transform, mean + (self._options.mean or 0), variance)
        crps = predictive.crps(self._observations.values, self._feedback)
        model = self.model(transform, optimum.variogram)
        return Candidate(model, form, optimum.on_bounds, deviance, deviance + PENALTY * count, crps)

    def deviance(self, transform: Transform, variogram: Variogram, rescale: bool = False) -> float:
        """Of the data in their own units, by way of the transform's Jacobian. `rescale` ignores measurement errors."""
        evidence = self.evidence(transform)
        if rescale:
            evidence = replace(evidence, error_variance=0 * evidence.error_variance)
        slope = np.log(transform.slope(self._observations.values)).mean() if isinstance(transform, Formula) else 0
        return self.likelihood.deviance(variogram, evidence, rescale)[0] - 2 * self.likelihood.freedom(evidence) * slope

    def parameter_covariance(self, candidate: Candidate) -> tuple[ParameterCovariance, list[str]]:
        """I⁻¹, and the parameters held fixed in it because they lie on a bound or are not determined."""
        variogram, form = candidate.model.variogram, candidate.form
        axes = np.diag([1, 1, variogram.sill, 1, 1])
        names = ["sill", "range", *["nugget"] * (form.nugget is None), *["stretch"] * len(form.stretches)]
        directions = np.vstack([axes[: len(names) - len(form.stretches)], form.stretches @ axes[3:]])
        nudged = [variogram_of(parameters_of(variogram) + _STEP * step, form.shape) for step in directions]
        information = (
            self.likelihood.information(variogram, nudged, self.evidence(candidate.model.transform)) / _STEP**2
        )
        fixed = [name for name in ("stretch", "range", "nugget") if name in candidate.on_bounds]
        for next_to_fix in ("stretch", "range", "nugget", "sill", ""):
            free = ~np.isin(names, fixed)
            covariance = np.linalg.inv(information[np.ix_(free, free)] + 1e-9 * np.eye(free.sum()))
            if np.all(np.abs(np.diag(covariance)) <= _WIDEST_ERROR**2):
                break
            fixed += [next_to_fix] * (next_to_fix in names and next_to_fix not in fixed)
        matrix = directions[free].T @ covariance @ directions[free]
        return ParameterCovariance(tuple(map(tuple, ((matrix + matrix.T) / 2).tolist()))), fixed

    def _optimum(self, evidence: Evidence, form: Form, start: Variogram | None) -> Optimum:
        variance = float(np.mean(detrended(evidence) ** 2))
        if self._options.fit_method == "wls":
            objective = least_squares(evidence, form.anisotropic, self._feedback)
            return search(objective, form, evidence.points, variance, start)
        # A known error or nugget ties the sill to a scale, so that it has no closed form.
        rescale = not (form.nugget or evidence.error_variance.any())
        return search(
            lambda variogram: self.likelihood.deviance(variogram, evidence, rescale),
            form,
            evidence.points,
            None if rescale else variance,
            start,
        )


def clearly_better(first: Candidate, second: Candidate) -> bool:
    """Whether `first` predicts the left-out samples better by two standard errors."""
    gain = second.crps - first.crps
    return bool(gain.mean() > 2 * gain.std() / math.sqrt(gain.size))
