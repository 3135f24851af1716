"""A fitted model's numbers with their standard errors."""

from __future__ import annotations

import math

import numpy as np

from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.likelihood import Likelihood
from ...i18n import tr
from ...inference.estimates import Estimate
from ...inference.uncertainty import ParameterCovariance, parameters_of
from ...samples.observations import Observations
from .model import GaussianModel


def variogram_estimates(variogram: Variogram, covariance: ParameterCovariance | None) -> dict[str, Estimate]:
    """Return the variogram's numbers with their standard errors.

    These come by the delta method from the covariance of (ln sill, ln range, nugget, s·cos 2φ, s·sin 2φ).
    """
    (structure,) = variogram.structures
    log_sill, log_range, nugget, *_ = np.eye(5)
    cosine, sine = parameters_of(variogram)[3:]
    stretch = math.hypot(cosine, sine) or math.inf
    along, across = np.array([[0, 0, 0, cosine, sine], [0, 0, 0, -sine, cosine]]) / stretch
    major, minor = structure.major_range, structure.minor_range
    gradients = {
        "nugget": (tr("Nugget"), variogram.nugget, nugget),
        "sill": (tr("Partial sill"), structure.sill, structure.sill * log_sill),
        "range": (tr("Longest range"), major, major * (log_range + along / 2)),
        "minor_range": (tr("Shortest range"), minor, minor * (log_range - along / 2)),
        "azimuth": (tr("Azimuth of the longest range"), structure.azimuth, math.degrees(0.5 / stretch) * across),
    }
    matrix = np.array(covariance.matrix) if covariance else np.zeros((5, 5))
    estimates = {}
    for name, (label, value, gradient) in gradients.items():
        error = math.sqrt(max(gradient @ matrix @ gradient, 0))
        estimates[name] = Estimate(label, value, error)
    return estimates


def trend_estimates(model: GaussianModel, observations: Observations, feedback: Feedback) -> list[Estimate]:
    """Return the trend's coefficients with their standard errors.

    They are on the transformed scale, with x, y and the covariates counted in their standard deviations at the samples.
    """
    if model.mean is not None:
        return []
    evidence = model.evidence(observations, feedback.silenced())
    values, covariance = Likelihood(observations.points, feedback).coefficients(model.variogram, evidence)
    return list(map(Estimate, model.trend.terms(observations), values, np.sqrt(np.diag(covariance))))
