"""The histogram of samples of which some are intervals, by Turnbull's self-consistent estimate."""

from __future__ import annotations

import numpy as np
from scipy import optimize, special

from ..arrays import Array
from ..samples.observations import Observations
from ..sampling.bounded_normal import log_chance_between

_ROUNDS = 30
"""The estimate stops after so many rounds, or it would put all of a limit's weight on one value measured below."""
_LEAST_WEIGHT = 0.01


def weighted_values(
    observations: Observations, lower: float | None = None, upper: float | None = None
) -> tuple[Array, Array]:
    """Return values and weights. An interval hands its weight to the values inside it, in proportion to theirs.

    It also brings a value of its own, so that equal intervals in which nothing was measured are filled: evenly down
    to `lower` or zero, or else over one standard deviation, and upwards by `_upper_tail`.
    """
    given = observations.is_interval
    if not given.any():
        return observations.values, observations.weights
    low, high = observations.low[given], observations.high[given]
    values, reach = observations.values.copy(), observations.values.std() or 1.0
    if lower is None and observations.values.min() >= 0 and high.min() > 0:
        lower = 0.0
    bottom = np.maximum(low, lower) if lower is not None else np.where(np.isfinite(low), low, high - reach)
    top = np.minimum(high, np.inf if upper is None else upper)
    group = np.unique([low, high], axis=1, return_inverse=True)[1].ravel()
    counts, rank = np.bincount(group), np.argsort(np.argsort(group, kind="stable"))
    shares = (rank - (np.cumsum(counts) - counts)[group] + 0.5) / counts[group]
    filled = bottom + (top - bottom) * shares
    if (is_open := np.isinf(high) & (top > bottom)).any():
        filled[is_open] = _upper_tail(observations, bottom[is_open], top[is_open], shares[is_open])
    # An interval that lies beyond the limits keeps its own, which the transform then refuses.
    values[given] = np.where(top > bottom, filled, observations.values[given])

    order = np.argsort(values, kind="stable")
    values, weights, own = values[order], observations.weights[order], (observations.weights * ~given)[order]
    first, last = np.searchsorted(values, low, "right"), np.searchsorted(values, high, "left")
    for _ in range(_ROUNDS):
        below = np.concatenate([[0], np.cumsum(weights)])
        handed = observations.weights[given] / np.maximum(below[last] - below[first], 1e-12) * (last > first)
        steps = np.bincount(first, handed, values.size + 1) - np.bincount(last, handed, values.size + 1)
        weights = own + weights * np.cumsum(steps)[:-1]
    kept = weights > _LEAST_WEIGHT * observations.weights.min()
    return values[kept], weights[kept]


def resolved_range(observations: Observations) -> tuple[float, float]:
    """Return the least and the greatest value between which the samples tell values apart.

    Beyond it only the measured samples would score a prediction, and they would favour any law that stops short.
    """
    least = observations.high.min() if np.isinf(observations.low).any() else -np.inf
    greatest = observations.low.max() if np.isinf(observations.high).any() else np.inf
    return float(least), float(greatest)


def _upper_tail(observations: Observations, bottom: Array, top: Array, shares: Array) -> Array:
    """Quantiles between `bottom` and `top` of the normal or the lognormal law, whichever fits the samples better."""
    ends, positive = observations.ends, observations.values[observations.values > 0]
    may_be_lognormal = observations.values.min() >= 0 and np.unique(positive).size > 1
    if may_be_lognormal:  # A zero counts as less than any other value.
        ends = np.where(ends[1] > 0, ends, [[-np.inf], [positive.min()]])
    misfit, mean, deviation = _normal_fit(ends, observations.weights)
    limits, is_lognormal = np.array([bottom, top]), False
    if may_be_lognormal:
        with np.errstate(divide="ignore"):
            logs, log_limits = np.log(np.maximum(ends, 0)), np.log(np.maximum(limits, 0))
        log_misfit, log_mean, log_deviation = _normal_fit(logs, observations.weights)
        if (
            is_lognormal := log_misfit + np.sum(observations.weights * np.where(logs[0] == logs[1], logs[0], 0))
            < misfit
        ):
            limits, mean, deviation = log_limits, log_mean, log_deviation
    first, last = special.log_ndtr((mean - limits) / deviation)
    found = mean - deviation * special.ndtri_exp(np.logaddexp(first + np.log1p(-shares), last + np.log(shares)))
    return np.clip(np.exp(found) if is_lognormal else found, bottom, top)


def _normal_fit(ends: Array, weights: Array) -> tuple[float, float, float]:
    """Fit a normal law, and return minus its log-likelihood, its mean and its standard deviation."""
    is_measured, finite = ends[0] == ends[1], ends[np.isfinite(ends)]
    centre, unit = finite.mean(), finite.std() or 1.0

    def misfit(guess: Array) -> float:
        low, high = ((ends - centre) / unit - guess[0]) / np.exp(guess[1])
        densities = -(low[is_measured] ** 2) / 2 - guess[1] - np.log(unit)
        chances = log_chance_between(low[~is_measured], high[~is_measured])
        return -float(np.sum(weights[is_measured] * densities) + np.sum(weights[~is_measured] * chances))

    best = optimize.minimize(misfit, [0.0, 0.0], method="L-BFGS-B", bounds=[(-5, 5), (-3, 1.5)])
    return best.fun, centre + unit * best.x[0], unit * np.exp(best.x[1])
