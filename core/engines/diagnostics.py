"""Whether Markov chains agree with each other."""

from __future__ import annotations

import numpy as np
from scipy import special

from ..arrays import Array

CONVERGED = 1.05
"""The largest R̂ at which chains count as having converged."""


def r_hat(draws: Array) -> float:
    """The worst rank-normalised split potential scale reduction, of the values and of their spread.

    `draws` has the axes time, chain and then any number of quantities. One that never varies counts as 1.
    """
    half = len(draws) // 2
    halves = np.concatenate([draws[:half], draws[-half:]], axis=1).reshape(half, 2 * draws.shape[1], -1)
    folded = np.abs(halves - np.median(halves, axis=(0, 1)))
    return max(_scale_reduction(halves), _scale_reduction(folded))


def _scale_reduction(draws: Array) -> float:
    from scipy import stats  # Late, since it would add half a second to every start of QGIS.

    length, chains, quantities = draws.shape
    ranks = stats.rankdata(draws.reshape(length * chains, quantities), axis=0).reshape(draws.shape)
    scores = special.ndtri((ranks - 0.375) / (length * chains + 0.25))
    within, between = scores.var(axis=0, ddof=1).mean(axis=0), scores.mean(axis=0).var(axis=0, ddof=1)
    return float(np.sqrt((length - 1) / length + between / np.maximum(within, 1e-6)).max(initial=1))
