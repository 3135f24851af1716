"""Keeping a model's upper tail in proportion to the samples.

A likelihood is decided by the bulk of the samples, and a site's mean by their few highest. So a transform that fits
best can still put most of the mean beyond anything that was measured, or far too little of it in the hot spots.
"""

from __future__ import annotations

import math
from dataclasses import replace
from typing import cast

import numpy as np
from scipy import optimize

from ...arrays import Array
from ...inference.censored_histogram import weighted_values
from ...inference.search import significant
from ...inference.transforms import AnalyticTransform
from ...samples.observations import Observations
from .candidates import Candidate

_FARTHEST = 1.5
"""The factor by which a model's mean may differ from the samples'."""
_WIDER = 2.0
"""The factor on a sample's variance given the others.

Cells lie farther from samples, and drawn variograms vary more.
"""
_LEVELS = np.linspace(-7, 7, 141)
_WEIGHTS = np.exp(-(_LEVELS**2) / 2) / np.exp(-(_LEVELS**2) / 2).sum()


def keeps_the_mean(candidate: Candidate, observations: Observations) -> bool:
    """Whether the candidate predicts about the mean that was found at the sampled places.

    Both means count from the least value.
    """
    values = weighted_values(replace(observations, weights=np.zeros(0)))
    least = values[0].min()
    found, predicted = (
        np.average(values[0] - least, weights=values[1]),
        np.mean(_values(candidate, 1) @ _WEIGHTS) - least,
    )
    return bool(found / _FARTHEST <= predicted <= found * _FARTHEST)


def limited_tail(candidate: Candidate, observations: Observations) -> AnalyticTransform:
    """Return the transform, with an upper limit if its tail is too heavy.

    That is so if what lies above the highest sample would add more to the mean than all samples do.
    """
    transform, values = cast(AnalyticTransform, candidate.model.transform), _values(candidate, _WIDER)
    highest, allowed = observations.values.max(), observations.values.mean() - observations.values.min()

    def surplus(log_reach: float) -> float:
        return float(np.mean(np.clip(values - highest, 0, allowed * math.exp(log_reach)) @ _WEIGHTS) - allowed)

    if surplus(50) <= 0 or np.isinf(observations.high).any():
        return transform
    return replace(transform, upper=significant(highest + allowed * math.exp(optimize.brentq(surplus, -1, 50)), 6))


def _values(candidate: Candidate, widening: float) -> Array:
    """Quantiles of each sample's law given the others."""
    law = candidate.predictive
    return law.transform.inverse(law.mean[:, None] + np.sqrt(widening * law.variance[:, None]) * _LEVELS)
