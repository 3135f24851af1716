"""Which cells lie inside a site boundary."""

from __future__ import annotations

import numpy as np
import shapely
from shapely import ops, validation
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, pieces
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .geometry import parts_of
from .grid import ROUNDING, Grid
from .layers import Layer


def mask_outline(layer: Layer, feedback: Feedback) -> BaseGeometry:
    """The union of the layer's polygons, in its own CRS."""
    geometries = [geometry for geometry in layer.geometries if geometry is not None]
    invalid = sum(not geometry.is_valid for geometry in geometries)
    if invalid:
        feedback.warn(tr("{count} polygons of the mask were invalid, and were repaired.", count=invalid))
    polygons = [part for geometry in geometries for part in parts_of(validation.make_valid(geometry), "Polygon")]
    if not polygons:
        raise InputError(tr("The mask holds no polygon. Choose a polygon layer, or leave MASK empty."))
    return ops.unary_union(polygons)


def cells_inside(outline: BaseGeometry, grid: Grid, feedback: Feedback) -> Array:
    """True for the cells whose centre is in the outline.

    A centre on the edge counts as lying a hair to the south-east. Counting every such cell would inflate
    the area of a site whose boundary runs along the centres.
    """
    inside = np.empty(grid.size, bool)
    for part in pieces(grid.size, budget=1 << 15):
        feedback.check()
        rows, columns = np.divmod(np.arange(part.start, part.stop), grid.columns)
        inside[part] = _contains(outline, *grid.point(rows + ROUNDING, columns + np.sqrt(2) * ROUNDING))
    return inside.reshape(grid.shape)


def _contains(outline: BaseGeometry, x: Array, y: Array) -> Array:
    if hasattr(shapely, "contains_xy"):
        shapely.prepare(outline)
        return shapely.contains_xy(outline, x, y)
    from shapely import vectorized  # Shapely 1.8, in QGIS 3.22

    return vectorized.contains(outline, x, y)
