"""Weights that undo preferential sampling: each sample stands for the area around it."""

from __future__ import annotations

import math
from itertools import product

import numpy as np
from scipy.spatial import KDTree
from shapely import ops
from shapely.geometry import LineString, MultiPoint

from ..arrays import Array, Points
from ..errors import InputError
from ..i18n import N_, tr

DECLUSTERINGS = {"cell": N_("By cells"), "polygon": N_("By polygons of influence"), "none": N_("None")}
_SHIFTS = 5


def declustering_weights(points: Points, method: str, cell_size: float | None = None) -> Array:
    """Return weights that average 1. They rest on the places alone: tuning them on the values would bias the mean."""
    if cell_size is not None and not 0 < cell_size < math.inf:
        raise InputError(tr("The declustering cell must be a size above zero."))
    places = np.column_stack(points)
    if method == "none" or len(places) < 3:
        return np.ones(len(places))
    places -= places.mean(axis=0)
    hull = LineString(places).convex_hull
    # The distance that the samples would keep if they were spread evenly, over an area or along a line.
    spacing = max(math.sqrt(hull.area / len(places)), hull.length / 2 / len(places))
    if method == "cell":
        weights = _by_cells(places / (cell_size or 2 * spacing))
    else:
        outline, cloud = hull.buffer(spacing / 2), MultiPoint(places.tolist())
        frame = outline.envelope  # Shapely 1.8 crashes unless the caller holds this.
        polygons = [polygon.intersection(outline) for polygon in ops.voronoi_diagram(cloud, frame).geoms]
        owners = KDTree(places).query([polygon.centroid.coords[0] for polygon in polygons])[1]
        weights = np.bincount(owners, [polygon.area for polygon in polygons], len(places)) + 1e-9 * spacing**2
    return weights / weights.mean()


def _by_cells(places: Array) -> Array:
    """Share one weight among the samples in each occupied unit square, and average over shifts of the squares."""
    weights = np.zeros(len(places))
    for shift in product((np.arange(_SHIFTS) + 0.37) / _SHIFTS, repeat=2):
        east, north = np.floor(places + shift).T
        _, cells, counts = np.unique(east * (np.ptp(north) + 1) + north, return_inverse=True, return_counts=True)
        weights += 1 / (counts[cells] * counts.size)
    return weights


def weighted_quantiles(values: Array, weights: Array, levels: Array) -> Array:
    """The least value that has each level's share of the weight at or below it."""
    order = np.argsort(values)
    ranks = np.searchsorted(np.cumsum(weights[order]) / weights.sum(), levels - 1e-12)
    return values[order[np.minimum(ranks, values.size - 1)]]


def share_below(values: Array, weights: Array, limits: Array) -> Array:
    """The share of the weight at or below each limit."""
    return np.array([weights[values <= limit].sum() for limit in limits]) / weights.sum()
