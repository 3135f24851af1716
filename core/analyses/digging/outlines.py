"""The outlines of a plan, as a contractor sets them out."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from shapely import ops, wkt
from shapely.errors import ShapelyError
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ...feedback import Feedback
from ...layers.ensemble import Ensemble
from ...layers.features import Features
from ...report.feature_styles import plain_style
from ...space.geometry import parts_of
from ...space.grid import ROUNDING, Grid
from ...space.site import cells_inside
from .rule import Plan


class Outline(NamedTuple):
    """A pit. With levels, it has the z of its `bottom`, and a `volume`."""

    name: str
    shape: BaseGeometry
    area: float
    bottom: float
    volume: float

    def corners(self, decimals: int) -> str:
        """List the corners of the outer ring, and after a bar those of each hole."""
        rings = (ring.coords[:-1] for ring in (self.shape.exterior, *self.shape.interiors))
        return " | ".join("; ".join(f"{x:.{decimals}f} {y:.{decimals}f}" for x, y, *_ in ring) for ring in rings)


def outlines_of(plan: Plan, stack: Ensemble, feedback: Feedback) -> list[Outline]:
    """Dissolve the columns of each depth, and clip them to the site. The largest comes first."""
    ground, grid, site, found = plan.ground, stack.grid, _site(stack, feedback), []
    has_data = stack.has_data.reshape(-1, grid.plan.size)
    for depth in np.unique(plan.depths[plan.depths > 0]):
        clipped = ground.dissolved(plan.depths == depth).intersection(site).simplify(ROUNDING * grid.cell_width)
        parts = [each for each in parts_of(clipped, "Polygon") if each.area > ROUNDING * grid.cell_area]
        overlap = ground.plan_overlap(parts)
        areas, volumes = overlap @ np.ones(grid.plan.size), overlap @ (ground.through[:depth].sum(axis=0) @ has_data)
        bottom = math.nan if ground.edges is None else float(ground.edges[depth])
        found += [Outline("", orient(part), area, bottom, volume) for part, area, volume in zip(parts, areas, volumes)]
    found.sort(key=lambda each: -each.area)
    return [each._replace(name=f"D{number}") for number, each in enumerate(found, 1)]


def decimals_for(grid: Grid) -> int:
    """Return the decimals of coordinates: those of a thousandth of a cell, and at least two."""
    return max(2, 3 - math.floor(math.log10(grid.cell_width)))


def outline_features(outlines: Sequence[Outline], grid: Grid) -> Features:
    columns = {
        "name": np.array([each.name for each in outlines], str),
        "area": np.array([each.area for each in outlines]),
    }
    if grid.levels:
        columns["bottom"] = grid.levels.axis.flip(np.array([each.bottom for each in outlines]))
        columns["volume"] = np.array([each.volume for each in outlines])
    columns["corners"] = np.array([each.corners(decimals_for(grid)) for each in outlines], str)
    return Features(
        "Polygon", columns, None, [each.shape for each in outlines], grid.crs, plain_style("Outline", "name")
    )


def _site(stack: Ensemble, feedback: Feedback) -> BaseGeometry:
    """Return the boundary that the stack was drawn in, or else the outline of its cells with data."""
    grid = stack.grid.plan
    has_data = stack.has_data.reshape(-1, *grid.shape).any(axis=0)
    with suppress(ShapelyError):
        boundary = wkt.loads(stack.lineage.boundary or "POLYGON EMPTY")
        # Another program may have moved the cells, and kept the metadata.
        if boundary.is_valid and boundary.area and np.mean(cells_inside(boundary, grid, feedback) != has_data) < 1e-3:
            return boundary
    steps = np.diff(np.pad(has_data, ((0, 0), (1, 1))).astype(np.int8))
    (rows, starts), ends = np.nonzero(steps > 0), np.nonzero(steps < 0)[1]
    return ops.unary_union(list(map(box, *grid.point(rows + 0.5, starts - 0.5), *grid.point(rows - 0.5, ends - 0.5))))
