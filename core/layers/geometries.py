"""Users' polygons and lines, valid and in the CRS of the work."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy import sparse
from shapely import ops, validation
from shapely.geometry import GeometryCollection, MultiLineString, MultiPolygon
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..listing import listing
from ..space.coverage import covered_areas, without_slivers
from ..space.crs import Crs, Projector
from ..space.geometry import covers, parts_of, project_shape
from ..space.grid import Grid
from .layer import Layer


def shapes_of(
    layer: Layer, kind: str, name: str, crs: Crs | None, projector: Projector, feedback: Feedback
) -> list[BaseGeometry]:
    """Return a shape of `kind`, "Polygon" or "LineString", for each row of the parameter `name`. It may be empty."""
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


_HAIR = 1e-3
"""The width, in cells, that a line is given on each side."""


def touched_cells(layer: Layer, name: str, grid: Grid, projector: Projector, feedback: Feedback) -> sparse.csr_matrix:
    """Return a matrix with a row for each feature of the parameter `name`, above zero at the cells that it touches."""
    if (layer.crs is None) != (grid.crs is None):
        feedback.warn(tr("{name} or the other input has no CRS. They are taken to share one.", name=name))
    shapes = [GeometryCollection() if shape is None else shape for shape in layer.geometries]
    owners: list[int] = []
    cells, strips = [], []
    for index, shape in enumerate(shapes):
        feedback.check()
        shape = shape if shape.is_empty else project_shape(shape, layer.crs, grid.crs, projector)
        found = [int(grid.cells_at(np.array(point.x), np.array(point.y))) for point in parts_of(shape, "Point")]
        cells += [cell for cell in found if cell >= 0]
        owners += [index] * (len(cells) - len(owners))
        strips.append(
            ops.unary_union([line.buffer(_HAIR * grid.cell_width, 2) for line in parts_of(shape, "LineString")])
        )
    touched = sparse.csr_matrix((np.ones(len(cells)), (owners, cells)), (len(shapes), grid.size))
    touched += covered_areas(strips, grid, feedback)
    if any(any(parts_of(shape, "Polygon")) for shape in shapes):
        polygons = shapes_of(
            replace(layer, geometries=shapes), "Polygon", name, grid.crs, projector, feedback.silenced()
        )
        touched += without_slivers(covered_areas(polygons, grid, feedback))
    return touched
