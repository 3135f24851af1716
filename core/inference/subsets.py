"""A part of very many samples that still shows both their longest and their shortest distances."""

from __future__ import annotations

import numpy as np

from ..data.observations import Observations
from ..engines.neighbours import spatial_order

_PATCH = 8


def patchy_subset(observations: Observations, count: int) -> Observations:
    """Half in patches of neighbours, and half anywhere. The choice rests on the places alone, so it adds no bias."""
    if len(observations) <= count:
        return observations
    generator, order = np.random.default_rng(0), spatial_order(np.column_stack(observations.points))
    starts = _PATCH * generator.permutation(order.size // _PATCH)[: count // 2 // _PATCH]
    patches = order[starts[:, None] + np.arange(_PATCH)].ravel()
    scattered = generator.permutation(np.setdiff1d(order, patches))[: count - patches.size]
    return observations.subset(np.sort(np.concatenate([patches, scattered])))
