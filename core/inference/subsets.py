"""Choosing parts of the samples by their places: to fit to, or to leave out."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..fields.neighbours import spatial_order
from ..i18n import tr
from ..samples.observations import Observations

_PATCH, _BLOCKS_PER_FOLD = 8, 4


def patchy_subset(observations: Observations, count: int) -> Observations:
    """Choose `count` samples, half in patches and half single, which keeps both the shortest and longest distances.

    The choice rests on the places alone, so it adds no bias.
    """
    if len(observations) <= count:
        return observations
    order = spatial_order(np.column_stack(observations.points))
    starts = np.linspace(0, order.size - _PATCH, count // 2 // _PATCH).astype(int)
    in_patches = (starts[:, None] + np.arange(_PATCH)).ravel()
    patches, others = order[in_patches], np.delete(order, in_patches)
    scattered = others[np.linspace(0, others.size - 1, count - patches.size).astype(int)]
    return observations.subset(np.sort(np.concatenate([patches, scattered])))


def spatial_folds(observations: Observations, count: int) -> Array:
    """Cut the samples, or whole holes, into compact blocks of equal number, and deal the blocks to `count` folds."""
    holes = observations.holes if observations.z.size else np.arange(len(observations))
    _, firsts, owners = np.unique(holes, return_index=True, return_inverse=True)
    if count not in range(2, firsts.size // 2 + 1):
        raise InputError(tr("FOLDS must be from 2 to half the number of samples or holes, not {count}.", count=count))
    places = np.column_stack(observations.plan)[firsts]
    folds = np.empty(len(places), int)
    for index, members in enumerate(compact_blocks(places, min(count * _BLOCKS_PER_FOLD, len(places)))):
        folds[members] = index % count
    return folds[owners]


def compact_blocks(places: Array, count: int) -> list[Array]:
    """Split the rows of `places` into groups of equal number, by halving along the longer side."""
    if count == 1:
        return [np.arange(len(places))]
    order = np.argsort(places[:, np.argmax(np.ptp(places, axis=0))], kind="stable")
    halves = zip(np.split(order, [round(order.size * (count // 2) / count)]), (count // 2, count - count // 2))
    return [half[block] for half, number in halves for block in compact_blocks(places[half], number)]
