"""Whether Markov chains agree with each other."""

from __future__ import annotations

import math

import numpy as np
from scipy import sparse, special
from scipy.sparse import csgraph
from scipy.spatial.distance import cdist

from ..arrays import Array

PROBES = 40
CONVERGED = 1.05
"""The largest R̂ at which chains count as having converged."""


def probes_between(places: Array) -> tuple[Array, Array, Array]:
    """Return samples, a neighbour of each, and points part of the way there, at which predictions are watched.

    They lie on the samples' spanning tree, and half of them on its longest links: the gaps between clusters.
    """
    generator = np.random.default_rng(0)
    tree = csgraph.minimum_spanning_tree(sparse.csr_matrix(cdist(places, places))).tocoo()
    ends = np.zeros((2, PROBES), int)
    if tree.nnz:
        shares = np.cumsum(1 / tree.nnz + tree.data**2 / np.sum(tree.data**2)) / 2
        links = np.searchsorted(shares, (np.arange(PROBES) + 0.5) / PROBES)
        ends = generator.permuted(np.array([tree.row[links], tree.col[links]]), axis=0)
    first, second = ends
    return first, second, places[first] + generator.uniform(0.2, 0.5, (PROBES, 1)) * (places[second] - places[first])


def autocorrelation_time(draws: Array) -> float:
    """The number of draws that are worth one independent one. `draws` has the axes time and chain."""
    centred = draws - draws.mean()
    if not centred.any():
        return 1.0
    lags = range(1, len(draws) // 2)
    correlations = np.array([np.mean(centred[lag:] * centred[:-lag]) for lag in lags]) / np.mean(centred**2)
    return float(1 + 2 * correlations[np.cumprod(correlations > 0) > 0].sum())


def r_hat(draws: Array) -> float:
    """The worst rank-normalised split potential scale reduction, of the values and of their spread.

    `draws` has the axes time, chain and then any number of quantities. One that never varies counts as 1.
    """
    half = len(draws) // 2
    halves = np.concatenate([draws[:half], draws[-half:]], axis=1).reshape(half, 2 * draws.shape[1], -1)
    folded = np.abs(halves - np.median(halves, axis=(0, 1)))
    return max(_scale_reduction(halves), _scale_reduction(folded))


def _scale_reduction(draws: Array) -> float:
    if np.isnan(draws).any():
        return math.nan
    length, chains, quantities = draws.shape
    count, scores = length * chains, np.empty(draws.shape)
    # Equal draws share the mean of their ranks, which is a whole number or a half.
    by_rank = special.ndtri((np.arange(2 * count + 1) / 2 - 0.375) / (count + 0.25))
    for quantity in range(quantities):
        _, kinds, sizes = np.unique(draws[..., quantity].ravel(), return_inverse=True, return_counts=True)
        scores[..., quantity] = by_rank[2 * np.cumsum(sizes) - sizes + 1][kinds].reshape(length, chains)
    within, between = scores.var(axis=0, ddof=1).mean(axis=0), scores.mean(axis=0).var(axis=0, ddof=1)
    return float(np.sqrt((length - 1) / length + between / np.maximum(within, 1e-6)).max(initial=1))
