"""The ground that the samples inform, which is the site where no boundary is given.

It depends on the places alone, so that every variable and every model of one survey has the same site.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy.spatial import Delaunay, KDTree
from shapely import ops
from shapely.geometry import LineString, MultiPoint, Polygon
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..space.geometry import parts_of
from .places import remoteness

_LINK = 2.5
"""A triangle of samples is kept if its longest side is within so many local spacings."""


class Outline(NamedTuple):
    """The site's outline, which reaches `margin` beyond the outer samples. Samples that are `apart` lie outside it."""

    shape: BaseGeometry
    margin: float
    apart: Array


def informed_ground(x: Array, y: Array) -> Outline:
    """Outline the Delaunay triangles that span no gap, and half a spacing around them. There must be two samples."""
    apart = remoteness(x, y) > 0
    places = np.column_stack([x, y])[~apart]
    neighbours = KDTree(places).query(places, min(4, len(places)))[0]
    margin = float(np.median(neighbours[:, min(2, len(places) - 1)])) / 2
    hull = LineString(places).convex_hull
    if hull.area <= 1e-9 * hull.length**2:
        return Outline(hull.buffer(margin, 4), margin, apart)
    triangles = Delaunay(places - places.mean(axis=0)).simplices
    corners = places[triangles]
    longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    # The usual triangle spans the gap between transects, which no sample's nearest neighbours do.
    spacing = np.maximum(neighbours[triangles, -1].max(axis=1), np.median(longest))
    is_gap = longest > _LINK * spacing
    gaps = ops.unary_union([Polygon(each).buffer(1e-6 * margin, 1, join_style=2) for each in corners[is_gap]])
    # A small hole is interpolated as well as the ground around it.
    wide = [
        gap
        for gap in parts_of(gaps, "Polygon")
        if not hull.contains(gap) or gap.area > 2 * (_LINK * np.median(longest)) ** 2
    ]
    alone = MultiPoint(places[np.setdiff1d(triangles[is_gap], triangles[~is_gap])].tolist())
    ground = hull.difference(ops.unary_union(wide))
    return Outline(ground.buffer(margin, 4).union(alone.buffer(margin, 4)), margin, apart)
