"""The cells that points, lines and polygons touch."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy import sparse
from shapely import ops
from shapely.geometry import GeometryCollection

from ..feedback import Feedback
from ..i18n import tr
from .coverage import covered_areas, without_slivers
from .crs import Projector
from .geometry import parts_of, project_shape
from .grid import Grid
from .layers import Layer
from .shapes import shapes_of

_HAIR = 1e-3
"""In cells. A line is this wide on each side."""


def touched_cells(layer: Layer, name: str, grid: Grid, projector: Projector, feedback: Feedback) -> sparse.csr_matrix:
    """A row for each feature of the parameter `name`, above zero at its cells."""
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
