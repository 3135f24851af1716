"""The ground that a plan may dig.

The units stand in columns, of one level in two dimensions. A plan is a depth for each column: the number of its levels
that are dug, from the top, since nothing can be dug from under its cover.
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from scipy import sparse
from shapely import ops
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry
from shapely.prepared import prep

from ...arrays import Array
from ...feedback import Feedback
from ...layers.geometries import points_in
from ...samples.observations import Observations
from ...space.coverage import covered_areas
from ...space.geometry import polygons_in
from ...space.grid import ROUNDING
from ..units import UnitSet

_SLIVER = 1e-6


class Ground:
    """The `units` of a site, of which nothing can be dug under the `excluded` shape.

    `areas` and `diggable` have a row for each level, and count only cells with data. With levels they are volumes.
    """

    def __init__(
        self, units: UnitSet, areas: Array, has_data: Array, excluded: BaseGeometry | None, feedback: Feedback
    ) -> None:
        self.cells, self.edges, self.excluded, self._feedback = units.cells, units.edges, excluded, feedback
        self.through = np.ones((1, 1))
        """The thickness that each level of the units shares with each level of the cells."""
        if self.edges is not None and (levels := self.cells.levels):
            own, edges = levels.edges, self.edges[:, None]
            shared = np.minimum(edges[1:], own[1:]) - np.maximum(edges[:-1], own[:-1])
            self.through = np.where(shared > ROUNDING * levels.height, shared, 0) * levels.axis.scale
        self.areas = areas.reshape(len(self.through), -1)
        is_used = self.areas.any(axis=0)
        found = iter(units.shapes(np.pad(is_used, (0, areas.size - is_used.size))))
        self.whole_shapes = [next(found) if each else Polygon() for each in is_used]
        self.shapes, self.diggable = list(self.whole_shapes), self.areas.copy()
        self._bounds = np.array([each.bounds if not each.is_empty else (np.nan,) * 4 for each in self.shapes])
        if excluded and (touched := self.touching(excluded)).size:
            for column in touched:
                self.shapes[column] = polygons_in(self.shapes[column].difference(excluded))
            left = self.overlap([self.shapes[column] for column in touched]) @ has_data.ravel().astype(float)
            self.diggable[:, touched] = left.reshape(-1, touched.size)
            self.diggable[self.diggable < _SLIVER * self.areas] = 0

    @cached_property
    def middles(self) -> Array:
        """A point inside each column, as a row of x and one of y."""
        return np.array(
            [(np.nan,) * 2 if each.is_empty else each.representative_point().coords[0][:2] for each in self.shapes]
        ).T

    def touching(self, shape: BaseGeometry) -> Array:
        """Return the columns that touch a shape."""
        (west, south, east, north), ready = shape.bounds, prep(shape)
        near = np.flatnonzero(np.all(self._bounds * [1, 1, -1, -1] <= [east, north, -west, -south], axis=1))
        return np.array([column for column in near if ready.intersects(self.shapes[column])], int)

    def overlap(self, shapes: Sequence[BaseGeometry]) -> sparse.csr_matrix:
        """Return the ground that each shape shares with each cell, with a row for each level of each shape."""
        return sparse.kron(self.through, self.plan_overlap(shapes), format="csr")

    def plan_overlap(self, shapes: Sequence[BaseGeometry]) -> sparse.csr_matrix:
        found, scales = covered_areas(shapes, self.cells.plan, self._feedback), self.cells.area_scales
        return found if scales is None else found @ sparse.diags(scales.ravel())

    def dug(self, depths: Array) -> Array:
        """Return True for the units that are dug, with a row for each level."""
        return (np.arange(len(self.areas))[:, None] < depths) & (self.diggable > 0)

    def depths_for(self, chosen: Array) -> Array:
        """Return the least depths that dig those of the `chosen` units that can be dug."""
        chosen = chosen.reshape(self.areas.shape) & (self.diggable > 0)
        return np.max(chosen * np.arange(1, len(chosen) + 1)[:, None], axis=0)

    def dissolved(self, columns: Array) -> BaseGeometry:
        self._feedback.check()
        return polygons_in(ops.unary_union([self.shapes[column] for column in np.flatnonzero(columns)]))

    def holders(self, samples: Observations) -> tuple[Array, Array]:
        """Return each pair of a unit and a sample in its diggable part or on its edge, as their two indices."""
        columns, inside = points_in(self.shapes, *samples.plan, self._feedback)
        levels = 0 if self.edges is None else np.searchsorted(self.edges[1:-1], samples.z[inside], "right")
        units = levels * len(self.shapes) + columns
        is_held = self.diggable.flat[units] > 0
        if self.edges is not None:
            is_held &= (samples.z[inside] >= self.edges[0]) & (samples.z[inside] <= self.edges[-1])
        return units[is_held], inside[is_held]
