"""The histogram of samples of which some are intervals, by Turnbull's self-consistent estimate."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..data.observations import Observations

_ROUNDS = 30
"""Run to its end, the estimate would put all of a detection limit's weight on a single value measured below it."""
_LEAST_WEIGHT = 0.01


def weighted_values(
    samples: Observations, lower: float | None = None, upper: float | None = None
) -> tuple[Array, Array]:
    """Values and their weights. An interval hands its weight to the values inside it, in proportion to theirs.

    It also brings a value of its own, so that equal intervals in which nothing was measured are filled evenly: down
    to `lower` or zero, up to `upper`, or else over one standard deviation.
    """
    given = samples.is_interval
    if not given.any():
        return samples.values, samples.weights
    low, high = samples.low[given], samples.high[given]
    values, reach = samples.values.copy(), samples.values.std() or 1.0
    if lower is None and samples.values.min() >= 0 and high.min() > 0:
        lower = 0.0
    bottom = np.maximum(low, lower) if lower is not None else np.where(np.isfinite(low), low, high - reach)
    top = np.minimum(high, upper) if upper is not None else np.where(np.isfinite(high), high, low + reach)
    group = np.unique([low, high], axis=1, return_inverse=True)[1].ravel()
    counts, rank = np.bincount(group), np.argsort(np.argsort(group, kind="stable"))
    values[given] = bottom + (top - bottom) * (rank - (np.cumsum(counts) - counts)[group] + 0.5) / counts[group]
    # An interval that lies beyond the limits keeps its own, which the transform then refuses.
    values[given] = np.where(top > bottom, values[given], samples.values[given])

    order = np.argsort(values, kind="stable")
    values, weights, own = values[order], samples.weights[order], (samples.weights * ~given)[order]
    first, last = np.searchsorted(values, low, "right"), np.searchsorted(values, high, "left")
    for _ in range(_ROUNDS):
        below = np.concatenate([[0], np.cumsum(weights)])
        handed = samples.weights[given] / np.maximum(below[last] - below[first], 1e-12) * (last > first)
        steps = np.bincount(first, handed, values.size + 1) - np.bincount(last, handed, values.size + 1)
        weights = own + weights * np.cumsum(steps)[:-1]
    kept = weights > _LEAST_WEIGHT * samples.weights.min()
    return values[kept], weights[kept]
