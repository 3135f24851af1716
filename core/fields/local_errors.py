"""Kriging variances from the nearest samples alone, for systems that are too large to be factored."""

from __future__ import annotations

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Array, Points, on_all_cores, pieces
from ..feedback import Feedback
from .iterative import IterativeSystem
from .likelihood import last_of_inverse_root
from .linalg import product

NEAREST = 32
_RIDGE = 1e-10


def local_errors(
    system: IterativeSystem, known: Array, targets: Points, design: Array, feedback: Feedback
) -> tuple[Array, Array]:
    """Return the targets' variances, which are a little high, and their terms Σ μₖ fₖ of the Lagrange multipliers.

    `known` and `design` hold the trend functions at the samples and at the targets.
    """
    variogram, (later, earlier) = system.variogram, np.tril_indices(NEAREST + 1, -1)
    tree, (variances, lagrange) = KDTree(variogram.in_ranges(system.points)), np.empty((2, targets[0].size))

    def fill(part: slice) -> None:
        feedback.check()
        own = tuple(each[part] for each in targets)
        nearest = tree.query(variogram.in_ranges(own), NEAREST)[1].T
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
