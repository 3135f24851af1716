"""The size of a Boolean model's objects, by the pairwise likelihood of neighbouring samples."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import optimize

from ..data.observations import Observations
from ..engines.grains import Grain
from ..feedback import Feedback
from ..i18n import tr
from .latent_fitting import NEIGHBOURS
from .sample_variogram import neighbour_pairs
from .search import significant

_MOST_PAIRS = 4000


def fit_radius(observations: Observations, grain: Grain, coverage: float, feedback: Feedback) -> Grain:
    """Two points are both bare with the probability q^(2 − k): q is one point's, and k the objects' mean overlap."""
    pairs = np.array(neighbour_pairs(observations.points, NEIGHBOURS))
    (first, second), (x, y) = pairs[:, :: 1 + pairs.shape[1] // _MOST_PAIRS], observations.points
    east, north, bare = x[first] - x[second], y[first] - y[second], 1 - coverage
    covered = (observations.values[first] + observations.values[second]).astype(int)

    def misfit(log_radius: float) -> float:
        feedback.check()
        neither = bare ** (2 - replace(grain, radius=math.exp(log_radius)).mean_overlap(east, north, 12))
        return float(-np.log(np.choose(covered, [neither, bare - neither, 1 - 2 * bare + neither]) + 1e-12).sum())

    # Radii so small that no pair shares an object are all alike, so the search starts from a coarse grid.
    shortest = np.quantile(np.hypot(east, north), 0.05)
    logs = np.linspace(math.log(shortest / 10), math.log(observations.bounds.diagonal), 16)
    misfits = list(map(misfit, logs))
    best = int(np.clip(np.argmin(misfits), 1, logs.size - 2))
    found = optimize.minimize_scalar(
        misfit, bounds=logs[[best - 1, best + 1]], method="bounded", options={"xatol": 0.01}
    )
    if misfits[0] - found.fun < 4:
        feedback.warn(
            tr("The samples are too far apart to show the objects' size, so the fitted RADIUS is a guess. Type it.")
        )
    return replace(grain, radius=significant(math.exp(found.x), 3))
