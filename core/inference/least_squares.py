"""Weighted least squares on the sample variogram, with Cressie's weights."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..covariance.variogram import Variogram
from ..errors import InputError
from ..feedback import Feedback
from ..fields.kriging import Evidence
from ..i18n import tr
from .sample_variogram import AZIMUTHS, sample_variogram
from .search import Objective


def detrended(evidence: Evidence) -> Array:
    """The values less their ordinary least-squares trend."""
    coefficients = np.linalg.lstsq(evidence.design, evidence.values, rcond=None)[0]
    return evidence.values - np.sum(evidence.design * coefficients, axis=1)


def least_squares(evidence: Evidence, directional: bool, feedback: Feedback) -> Objective:
    """Σ N (γ̂/γ − 1)² over the lag classes, of four directions if `directional`."""
    azimuths = AZIMUTHS if directional else (None,)
    samples = [sample_variogram(evidence.points, detrended(evidence), feedback, azimuth) for azimuth in azimuths]
    turns = np.concatenate([np.full(part.counts.size, np.radians(turn or 0)) for part, turn in zip(samples, azimuths)])
    distances, values, counts = np.hstack([(part.distances, part.values, part.counts) for part in samples])
    if counts.size < 3:
        raise InputError(tr("There are too few pairs of samples for least squares. Use FIT_METHOD=reml."))

    def objective(variogram: Variogram) -> tuple[float, float]:
        model = variogram.semivariance(distances * np.sin(turns), distances * np.cos(turns))
        model += evidence.error_variance.mean() + 1e-12 * variogram.sill
        return float(np.sum(counts * (values / model - 1) ** 2)), 1.0

    return objective
