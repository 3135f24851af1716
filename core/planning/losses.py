"""The expected loss of a decision, as a function of how much the new samples will tell.

A unit fails if a normal variable with the mean a and the variance 1 is positive, so Φ(a) is its chance. New samples
that have the multiple correlation r with that variable move its mean to a + rZ. It is then dug if its new chance
reaches the cut-off c: if Z > z = (Φ⁻¹(c) √(1 − r²) − a)/r. With J the chance that Z > z and the unit fails, the loss is

    c (Φ(−z) − J) + (1 − c) (Φ(a) − J),

in costs of missing: what is dug though clean, and what is left though it fails, less the digging that this saves.
"""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from scipy import special

from ..arrays import Array
from ..covariance.bivariate import interval_pair_probability

CORRELATIONS = np.linspace(0, 1, 513)
_MEANS = np.linspace(-4.5, 4.5, 241)


def decision_losses(chances: Array, cutoff: float) -> Array:
    """Return the loss for each of the `chances`, with a column for each of the `CORRELATIONS`."""
    table, step = _table(cutoff), _MEANS[1] - _MEANS[0]
    position = np.clip((special.ndtri(chances) - special.ndtri(cutoff) - _MEANS[0]) / step, 0, _MEANS.size - 1)
    below = np.minimum(position.astype(int), _MEANS.size - 2)
    shares = (position - below)[:, None].astype(np.float32)
    return (table[below] * (1 - shares) + table[below + 1] * shares) * ((chances > 0) & (chances < 1))[:, None]


@lru_cache(4)
def _table(cutoff: float) -> Array:
    level, correlations = special.ndtri(cutoff), np.maximum(CORRELATIONS, 1e-9)
    means, endless = level + _MEANS[:, None], np.array(np.inf)
    edges = (level * np.sqrt(1 - correlations**2) - means) / correlations
    both = interval_pair_probability((edges, endless), (-means, endless), correlations)
    losses = cutoff * (special.ndtr(-edges) - both) + (1 - cutoff) * (special.ndtr(means) - both)
    return np.maximum(losses, 0).astype(np.float32)
