"""The standard normal law between two bounds, however far out they lie."""

from __future__ import annotations

import numpy as np
from scipy import special

from ..arrays import Array
from .hamiltonian import inside


def log_chance_between(low: Array, high: Array) -> Array:
    *_, top, share = _mirrored(low, high)
    with np.errstate(divide="ignore"):
        return top + np.log(share)


def draw_between(low: Array, high: Array, generator: np.random.Generator) -> Array:
    sign, low, high, top, share = _mirrored(low, high)
    return sign * inside(special.ndtri_exp(top + np.log1p(-share * generator.random(share.shape))), low, high)


def _mirrored(low: Array, high: Array) -> tuple[Array, Array, Array, Array, Array]:
    """Into the lower tail, where logarithms keep their digits: the sign, the bounds, ln Φ(high), and its share."""
    sign = np.where(low > -high, -1.0, 1.0)
    low, high = np.minimum(sign * low, sign * high), np.maximum(sign * low, sign * high)
    top = special.log_ndtr(np.maximum(high, -1e150))
    return sign, low, high, top, -np.expm1(special.log_ndtr(np.maximum(low, -1e150)) - top)
