"""The normal law between two bounds, however far out they lie."""

from __future__ import annotations

import math

import numpy as np
from scipy import special

from ..arrays import Array

CLEARANCE = 1e-10


def log_chance_between(low: Array, high: Array) -> Array:
    """Return the log-probability that a standard normal lies between `low` and `high`."""
    *_, top, share = _mirrored(low, high)
    with np.errstate(divide="ignore"):
        return top + np.log(share)


def draw_between(low: Array, high: Array, generator: np.random.Generator) -> Array:
    """Draw standard normals that lie between `low` and `high`."""
    sign, low, high, top, share = _mirrored(low, high)
    return sign * inside(special.ndtri_exp(top + np.log1p(-share * generator.random(share.shape))), low, high)


def moments_between(mean: Array, deviation: Array, low: Array, high: Array) -> tuple[Array, Array, Array]:
    """The log-probability of an interval under a normal law, and the mean and variance within it."""
    side = np.where(low - mean > mean - high, -1, 1)
    a, b = np.sort(np.clip(side * (np.array([low, high]) - mean) / deviation, -1e4, 1e4), axis=0)
    a = np.minimum(a, b - 1e-3)
    log_mass = log_chance_between(a, b)
    at_a, at_b = (np.exp(-(end**2) / 2 - log_mass) / math.sqrt(2 * math.pi) for end in (a, b))
    variance = 1 + a * at_a - b * at_b - (at_a - at_b) ** 2
    return log_mass, mean + side * deviation * (at_a - at_b), deviation**2 * variance


def inside(values: Array, low: Array, high: Array) -> Array:
    """Undo rounding that put a value on or past a bound."""
    return np.clip(values, low + CLEARANCE, high - CLEARANCE)


def _mirrored(low: Array, high: Array) -> tuple[Array, Array, Array, Array, Array]:
    """Mirror intervals into the lower tail, where logarithms keep their digits.

    Return the sign, the new bounds, ln Φ(high), and the interval's share of Φ(high).
    """
    sign = np.where(low > -high, -1.0, 1.0)
    low, high = np.minimum(sign * low, sign * high), np.maximum(sign * low, sign * high)
    top = special.log_ndtr(np.maximum(high, -1e150))
    return sign, low, high, top, -np.expm1(special.log_ndtr(np.maximum(low, -1e150)) - top)
