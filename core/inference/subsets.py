"""A part of very many samples that still shows both their longest and their shortest distances."""

from __future__ import annotations

import numpy as np

from ..data.observations import Observations
from ..engines.neighbours import spatial_order

_PATCH = 8


def patchy_subset(observations: Observations, count: int) -> Observations:
    """Half in patches of neighbours, and half single. The choice rests on the places alone, so it adds no bias."""
    if len(observations) <= count:
        return observations
    order = spatial_order(np.column_stack(observations.points))
    starts = np.linspace(0, order.size - _PATCH, count // 2 // _PATCH).astype(int)
    in_patches = (starts[:, None] + np.arange(_PATCH)).ravel()
    patches, others = order[in_patches], np.delete(order, in_patches)
    scattered = others[np.linspace(0, others.size - 1, count - patches.size).astype(int)]
    return observations.subset(np.sort(np.concatenate([patches, scattered])))
