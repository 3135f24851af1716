"""Giving the intervals of a hole their due weight, by cutting them into pieces of about one length.

Intervals that touch form a run. Each run is cut into equal pieces, and a piece takes the mean of what it covers, by
length. So ten short intervals count as much as one long one, and intervals of the usual length stay as they are.
"""

from __future__ import annotations

from dataclasses import replace
from itertools import repeat
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import Array, Points
from .declustering import weighted_quantiles
from .duplicates import NARROW
from .observations import Observations

_TOUCHING = 1e-6


class Pieces(NamedTuple):
    """The pieces' holes and ends, and the `shares` that each takes of each interval, a row a piece."""

    holes: Array
    starts: Array
    ends: Array
    shares: sparse.csr_matrix


def usual_length(starts: Array, ends: Array) -> float:
    """Return the length of the interval that the median metre lies in, or zero if all samples are points."""
    lengths = ends - starts
    return float(weighted_quantiles(lengths, lengths, np.array([0.5]))[0]) if lengths.any() else 0.0


def around_points(holes: Array, depths: Array) -> tuple[Array, Array]:
    """Give sorted samples at points the ends of intervals: halfway to their neighbours, or else half a usual step."""
    steps = np.where(np.diff(holes) == 0, np.diff(depths), np.inf)
    known = steps[np.isfinite(steps) & (steps > 0)]
    usual = np.median(known) if known.size else 0.0
    halves = np.pad(np.where(steps <= 2 * usual, steps, usual), 1, constant_values=usual) / 2
    return depths - halves[:-1], depths + halves[1:]


def cut_into_pieces(holes: Array, starts: Array, ends: Array, length: float) -> Pieces:
    """Cut the intervals, which are sorted by hole and start. A sample at a point stays a piece of its own."""
    found: list[tuple[float, float, float]] = []
    blocks, order = [], []
    for rows in np.split(np.arange(holes.size), np.flatnonzero(np.diff(holes)) + 1):
        points, rows = rows[ends[rows] == starts[rows]], rows[ends[rows] > starts[rows]]
        gaps = starts[rows][1:] > np.maximum.accumulate(ends[rows])[:-1] + _TOUCHING * length
        for run in np.split(rows, np.flatnonzero(gaps) + 1) if rows.size else ():
            first, last = starts[run].min(), ends[run].max()
            edges = np.linspace(first, last, max(1, round((last - first) / length)) + 1)
            covered = np.minimum(edges[1:, None], ends[run]) - np.maximum(edges[:-1, None], starts[run])
            covered[covered < _TOUCHING * covered.max(axis=1, keepdims=True)] = 0
            blocks.append(sparse.coo_matrix(covered / covered.sum(axis=1, keepdims=True)))
            found += zip(repeat(holes[run[0]]), edges[:-1], edges[1:])
            order.append(run)
        blocks += [sparse.identity(points.size)] * bool(points.size)
        found += zip(holes[points], starts[points], ends[points])
        order.append(points)
    shares = sparse.block_diag(blocks, format="csc")[:, np.argsort(np.concatenate(order))].tocsr()
    own_holes, own_starts, own_ends = np.array(found).T
    rank = np.lexsort((own_starts, own_holes))
    return Pieces(own_holes[rank], own_starts[rank], own_ends[rank], shares[rank])


def composited(samples: Observations, pieces: Pieces, points: Points, are_categories: bool) -> Observations:
    """Return the pieces as samples at `points`."""
    shares, (x, y, z) = pieces.shares, points
    main = np.asarray(shares.argmax(axis=1)).ravel()
    is_whole = shares.getnnz(axis=1) == 1
    # Of the pieces that lie wholly in one interval, the middle one stands for it.
    _, first, counts = np.unique(
        np.where(is_whole, main, -1 - np.arange(main.size)), return_index=True, return_counts=True
    )
    is_repeat = ~np.isin(np.arange(main.size), first + counts // 2)
    found = replace(samples.subset(main), x=x, y=y, z=z, holes=pieces.holes, is_repeat=is_repeat)
    if are_categories:
        return replace(found, values=_categories(samples.values, shares))
    # Beside a measured value, a non-detect counts from zero, as it does among duplicates.
    is_mixed = (shares @ np.isfinite(samples.low) > 0) & (samples.values.min() >= 0)
    low = np.where(is_mixed, shares @ np.maximum(samples.low, 0), shares @ samples.low)
    values, high = shares @ samples.values, shares @ samples.high
    is_narrow = high - low <= NARROW * np.abs(values)
    values[is_narrow] = (low[is_narrow] + high[is_narrow]) / 2
    is_point = is_narrow | (np.isinf(low) & np.isinf(high))
    mixed = values, np.where(is_point, values, low), np.where(is_point, values, high)
    values, low, high = np.where(is_whole, [found.values, found.low, found.high], mixed)
    return replace(found, values=values, low=low, high=high, errors=np.sqrt(shares.power(2) @ samples.errors**2))


def _categories(values: Array, shares: sparse.csr_matrix) -> Array:
    """Give each piece the category at its middle, since a majority would shrink the thin beds' share.

    A category that this would lose takes the piece of which it fills most.
    """
    shares = shares.sorted_indices()
    found = values[
        shares.indices[np.searchsorted(np.cumsum(shares.data), np.arange(shares.shape[0]) + 0.5 - _TOUCHING)]
    ]
    for lost in np.setdiff1d(values, found):
        is_spare = np.bincount(found.astype(int))[found.astype(int)] > 1
        found[np.argmax(is_spare * (shares @ (values == lost)))] = lost
    return found


def along_holes(holes: Array, depths: Array, coordinates: Array, pieces: Pieces) -> Array:
    """Place the pieces' middles between the samples' `coordinates`. A hole runs straight on past its samples."""
    found, middles = np.empty((pieces.holes.size, 3)), (pieces.starts + pieces.ends) / 2
    for hole in np.unique(holes):
        wanted, (known, rows) = pieces.holes == hole, np.unique(depths[holes == hole], return_index=True)
        places = coordinates[holes == hole][rows]
        if known.size == 1:
            known, places = np.append(known, known + 1), np.vstack([places, places + np.array([0, 0, 1])])
        after = np.clip(np.searchsorted(known, middles[wanted]), 1, known.size - 1)
        shares = (middles[wanted] - known[after - 1]) / np.diff(known)[after - 1]
        found[wanted] = places[after - 1] + shares[:, None] * np.diff(places, axis=0)[after - 1]
    return found
