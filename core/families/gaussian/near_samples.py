"""Samples so close together that a smooth surface can pass through both only by swinging far beyond them."""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree

from ...arrays import pieces
from ...errors import ModelError
from ...feedback import Feedback
from ...i18n import tr
from ...samples.conditions import Survey
from .model import GaussianModel

_DOUBTFUL, _ABSURD = 5, 100
"""A swing of this many standard deviations of the field gives a warning, and an error."""


def check_near_samples(model: GaussianModel, survey: Survey, feedback: Feedback) -> None:
    """Warn of close samples that make the surface swing, or refuse them if it swings absurdly.

    Kriging from two samples h apart that differ by d lies d (C(x − h) − C(x)) / 2γ(h) off their mean at x.
    """
    exact, variogram = np.flatnonzero(survey.observations.is_exact), model.variogram
    if exact.size < 2 or not variogram.structures:
        return
    samples = survey.observations.subset(survey.observations.is_exact)
    points, scores = np.column_stack(samples.points), model.transform.forward(samples.values)
    distances, nearest = (each[:, 1] for each in KDTree(points).query(points, 2, workers=-1))
    lags, differences = points[nearest] - points, np.abs(scores[nearest] - scores)
    gamma = np.maximum(variogram.semivariance(*lags.T), 1e-15 * variogram.sill)
    rise, multiples = np.empty(len(lags)), 2.0 ** np.arange(30)
    for part in pieces(len(lags), multiples.size):
        feedback.check()
        nearer, further = (variogram.covariance(*lags.T[:, part, None] * each) for each in (multiples - 1, multiples))
        rise[part] = np.abs(nearer - further).max(axis=1)
    swings = differences * (rise / gamma - 1) / (2 * np.sqrt(variogram.sill))
    worst = np.nan_to_num(swings, posinf=0).argmax()
    if swings[worst] > _DOUBTFUL:
        message = tr(
            "Rows {first} and {second} lie {distance:.3g} apart and differ, so this smooth variogram swings far beyond "
            "the data to run through both. Add a nugget or a MEASUREMENT_ERROR, or use a rougher structure.",
            first=survey.labels[exact[worst]],
            second=survey.labels[exact[nearest[worst]]],
            distance=distances[worst],
        )
        if swings[worst] > _ABSURD:
            raise ModelError(message)
        feedback.warn(message)
