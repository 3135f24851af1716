"""Kriging variances from nearby samples alone, for systems that are too large to be factored."""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Array, Points, on_all_cores, pieces
from ..feedback import Feedback
from .iterative import IterativeSystem
from .likelihood import last_of_inverse_root
from .linalg import product

NEAREST = 32
_RIDGE, _PROBES, _THINNING = 1e-10, 1000, 2.5


def _searches(samples: Array, targets: Array) -> list[tuple[Array, KDTree, int]]:
    """Split the samples into an evenly thinned set and the rest, and say how many neighbours each gives.

    The nearest samples alone may all lie in one crowd, or on one survey line.
    """
    gaps = KDTree(samples).query(targets[:: len(targets) // _PROBES + 1])[0]
    cells = np.floor(samples / max(_THINNING * float(np.median(gaps)), 1e-9)) @ np.array([1, 1j])
    thinned = np.unique(cells, return_index=True)[1]
    rest = np.setdiff1d(np.arange(len(samples)), thinned, assume_unique=True)
    count = int(np.clip(NEAREST // 2, NEAREST - rest.size, thinned.size))
    return [(rows, KDTree(samples[rows]), each) for rows, each in ((thinned, count), (rest, NEAREST - count)) if each]


def local_errors(
    system: IterativeSystem, known: Array, targets: Points, design: Array, feedback: Feedback
) -> tuple[Array, Array]:
    """Return the targets' variances, which are a little high, and their terms Σ μₖ fₖ of the Lagrange multipliers.

    `known` and `design` hold the trend functions at the samples and at the targets.
    """
    variogram, (later, earlier) = system.variogram, np.tril_indices(NEAREST + 1, -1)
    searches = _searches(variogram.in_ranges(system.points), variogram.in_ranges(targets))
    variances, lagrange = np.empty((2, targets[0].size))

    def fill(part: slice) -> None:
        feedback.check()
        own = tuple(each[part] for each in targets)
        found = (rows[tree.query(variogram.in_ranges(own), range(1, count + 1))[1]] for rows, tree, count in searches)
        nearest = np.hstack(list(found)).T
        places = [np.vstack([each[nearest], target]) for each, target in zip(system.points, own)]
        blocks = np.empty((NEAREST + 1, *places[0].shape))
        blocks[later, earlier] = variogram.covariance(*(each[later] - each[earlier] for each in places))
        noise = np.vstack([system.noise_variance[nearest], np.full(nearest.shape[1], variogram.nugget)])
        blocks[np.diag_indices(NEAREST + 1)] = variogram.structured_sill * (1 + _RIDGE) + noise
        row = last_of_inverse_root(blocks, _RIDGE * variogram.sill)
        gaps = design[part] + np.einsum("st,stk->tk", row[:-1] / row[-1], known[nearest])
        multipliers = product(gaps, system.trend_covariance)
        variances[part] = row[-1] ** -2 + np.sum(gaps * multipliers, axis=1)
        lagrange[part] = np.sum(design[part] * multipliers, axis=1)

    on_all_cores(fill, pieces(variances.size, budget=300))
    return variances, lagrange
