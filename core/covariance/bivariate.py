"""The standard bivariate normal law, through Owen's T."""

from __future__ import annotations

import numpy as np
from scipy import special

from ..arrays import Array


def interval_pair_probability(first: tuple[Array, Array], second: tuple[Array, Array], correlation: Array) -> Array:
    """The chance that two correlated standard normals lie in their (low, high) intervals. All arrays broadcast."""
    correlation = np.clip(correlation, -1 + 1e-14, 1 - 1e-14)
    corners = (
        sign * other * _below(h, k, correlation) for sign, h in zip((-1, 1), first) for other, k in zip((-1, 1), second)
    )
    return np.maximum(sum(corners), 0)


def _below(first: Array, second: Array, correlation: Array) -> Array:
    h, k = (np.clip(np.where(limit == 0, 1e-100, limit), -9, 9) for limit in (first, second))
    spread = np.sqrt(1 - correlation**2)
    wedges = sum(special.owens_t(a, (b - correlation * a) / (a * spread)) for a, b in ((h, k), (k, h)))
    return (special.ndtr(h) + special.ndtr(k) - (h * k < 0)) / 2 - wedges
