"""Users' polygons and lines, valid and in the CRS of the work."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely import ops, validation
from shapely.geometry import GeometryCollection, MultiLineString, MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .crs import Crs, Projector
from .geometry import covers, parts_of, project_shape
from .layers import Layer
from .listing import listing


def shapes_of(
    layer: Layer, kind: str, name: str, crs: Crs | None, projector: Projector, feedback: Feedback
) -> list[BaseGeometry]:
    """A shape of `kind`, "Polygon" or "LineString", for each row of the parameter `name`; it may be empty."""
    shapes, repaired, missing = [], [], []
    for label, geometry in zip(layer.labels, layer.geometries):
        feedback.check()
        shape = GeometryCollection() if geometry is None else geometry
        if kind == "Polygon" and not shape.is_valid:
            repaired.append(label)
            # Repairing the parts together would turn their overlaps into holes.
            shape = ops.unary_union([validation.make_valid(part) for part in parts_of(shape, kind)])
        if shape.geom_type not in (kind, f"Multi{kind}"):
            shape = (MultiPolygon if kind == "Polygon" else MultiLineString)(list(parts_of(shape, kind)))
        if not shape.length:
            missing.append(label)
        shapes.append(shape if shape.is_empty else project_shape(shape, layer.crs, crs, projector))
    noun = tr("polygon") if kind == "Polygon" else tr("line")
    if len(missing) == len(shapes):
        raise InputError(tr("{name} holds no {noun}. Choose another layer.", name=name, noun=noun))
    if repaired:
        feedback.warn(
            tr(
                "{rows:Row|Rows} {rows} of {name} {rows:was|were} invalid, and {rows:was|were} repaired.",
                rows=listing(repaired),
                name=name,
            )
        )
    if missing:
        feedback.warn(
            tr(
                "{rows:Row|Rows} {rows} of {name} {rows:has|have} no {noun}.",
                rows=listing(missing),
                name=name,
                noun=noun,
            )
        )
    if (layer.crs is None) != (crs is None):
        feedback.warn(tr("{name} or the other input has no CRS. They are taken to share one.", name=name))
    return shapes


def points_in(polygons: Sequence[BaseGeometry], x: Array, y: Array, feedback: Feedback) -> tuple[Array, Array]:
    """Every pair of a polygon and a point in it or on its edge, as their two indices."""
    order, pairs = np.argsort(x), [np.zeros((2, 0), int)]
    ordered = x[order]
    for index, polygon in enumerate(polygons):
        feedback.check()
        if polygon.is_empty:
            continue
        west, south, east, north = polygon.bounds
        near = order[np.searchsorted(ordered, west) : np.searchsorted(ordered, east, "right")]
        near = near[(y[near] >= south) & (y[near] <= north)]
        if near.size:
            inside = near[covers(polygon, x[near], y[near])]
            pairs.append(np.array([np.full(inside.size, index), inside]))
    owners, points = np.hstack(pairs)
    return owners, points
