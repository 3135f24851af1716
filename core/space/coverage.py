"""The exact area that each polygon shares with each cell.

The rings are cut at every grid line. By Green's theorem, a piece that falls by d within a cell, at a mean
distance u from the cell's west side, covers d(1 − u) of that cell and d of every cell east of it in its row.
Rings are closed, so the sums along a row return to zero. All polygons are done at once, in cell units.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import sparse
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, pieces, runs
from ..feedback import Feedback
from .geometry import parts_of
from .grid import ROUNDING, Grid

_SLIVER = 1e-3
_NOISE = 1e-10
"""Shares of a cell below this are what rounding leaves where pieces cancel."""


def covered_areas(polygons: Sequence[BaseGeometry], grid: Grid, feedback: Feedback) -> sparse.csr_matrix:
    """Return the shared areas, with a row for each polygon and a column for each cell. The polygons must be valid."""
    parts = [sparse.csr_matrix((0, grid.size))]
    for part in pieces(len(polygons), budget=500):
        feedback.check()
        parts.append(_shares(polygons[part], grid) * grid.cell_area)
    return sparse.vstack(parts, format="csr")


def without_slivers(overlap: sparse.csr_matrix) -> sparse.csr_matrix:
    """Drop tiny overlaps: reprojection shifts an edge by a hair, which must not give a polygon a neighbouring cell."""
    largest = overlap.max(axis=1).toarray().ravel()
    trimmed = overlap.copy()
    trimmed.data[trimmed.data < _SLIVER * np.repeat(largest, np.diff(overlap.indptr))] = 0
    trimmed.eliminate_zeros()
    return trimmed


def _shares(polygons: Sequence[BaseGeometry], grid: Grid) -> sparse.csr_matrix:
    owners, signs, starts, ends = _edges(polygons, grid)
    edge, starts, ends = _cut(starts, ends, grid)
    # What lies outside is pressed onto the grid's border, where it still closes the rings.
    starts, ends = (np.clip(points, 0, grid.shape) for points in (starts, ends))
    middles, falls = (starts + ends) / 2, (ends - starts)[:, 0] * signs[edge]
    rows, columns = np.clip(np.floor(middles), 0, np.array(grid.shape) - 1).astype(np.int64).T
    keys, slots = np.unique((owners[edge] * grid.rows + rows) * grid.columns + columns, return_inverse=True)
    steps, own = (np.bincount(slots, weights, keys.size) for weights in (falls, falls * (middles[:, 1] - columns)))

    # Each cut cell is followed by a run of whole cells, up to the next cut one in its row.
    lines = keys // grid.columns
    totals = np.cumsum(steps)
    totals -= (totals - steps)[np.searchsorted(lines, lines)]
    gaps = np.minimum(np.diff(keys, append=np.iinfo(np.int64).max), grid.columns - keys % grid.columns)
    cut, offset = runs(np.where(totals > _NOISE, gaps, 1))
    shares = np.minimum(totals[cut] - own[cut] * (offset == 0), 1)
    kept = shares > _NOISE
    return sparse.csr_matrix(
        (shares[kept], np.divmod((keys[cut] + offset)[kept], grid.size)), (len(polygons), grid.size)
    )


def _edges(polygons: Sequence[BaseGeometry], grid: Grid) -> tuple[Array, Array, Array, Array]:
    """Return each edge's polygon, sign, and ends as (row, column) from the grid's corner. A hole's sign is reversed."""
    rings = [
        (owner, -1 if is_hole else 1, np.asarray(ring.coords)[:, :2])
        for owner, polygon in enumerate(polygons)
        for part in parts_of(polygon, "Polygon")
        for is_hole, ring in enumerate([part.exterior, *part.interiors])
    ]
    owners, signs = (np.array([ring[index] for ring in rings], np.int64) for index in (0, 1))
    points = np.column_stack(grid.position(*np.vstack([np.zeros((0, 2)), *(ring[2] for ring in rings)]).T)) + 0.5
    points = np.where(np.abs(points - np.rint(points)) < ROUNDING, np.rint(points), points)
    ring, place = runs(np.array([len(ring[2]) - 1 for ring in rings], np.int64))
    first = np.arange(ring.size) + ring
    starts, ends = points[first], points[first + 1]
    across = (starts + ends)[:, 1] / 2 - points[first - place, 1]
    turning = np.sign(np.bincount(ring, (starts - ends)[:, 0] * across, len(rings)))
    return owners[ring], (signs * turning)[ring], starts, ends


def _cut(starts: Array, ends: Array, grid: Grid) -> tuple[Array, Array, Array]:
    """Cut the edges into pieces that each lie in one cell or outside, and return each piece's edge and its ends."""
    edges, fractions = [np.arange(len(starts))] * 2, [np.zeros(len(starts)), np.ones(len(starts))]
    for start, end, lines in zip(starts.T, ends.T, grid.shape):
        first = np.maximum(np.floor(np.minimum(start, end)) + 1, 0)
        last = np.minimum(np.ceil(np.maximum(start, end)) - 1, lines)
        edge, offset = runs(np.maximum(last - first + 1, 0).astype(np.int64))
        edges.append(edge)
        fractions.append((first[edge] + offset - start[edge]) / (end - start)[edge])
    edge, fraction = np.concatenate(edges), np.concatenate(fractions)
    order = np.lexsort((fraction, edge))
    edge, fraction = edge[order], fraction[order, None]
    points = starts[edge] * (1 - fraction) + ends[edge] * fraction
    joined = np.flatnonzero(edge[1:] == edge[:-1])
    return edge[joined], points[joined], points[joined + 1]
