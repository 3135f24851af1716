"""Where new samples may be taken, and the points that each would be sampled at."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree
from shapely import ops
from shapely.geometry import GeometryCollection, box
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..families.gaussian.outlook import Spots
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.job import Job
from ..layers.geometries import shapes_of
from ..layers.layer import Layer, warn_of_rows
from ..parameters import Group, Kind, parameter
from ..space.crs import Crs, reproject
from ..space.geometry import covers, parts_of
from ..space.site import Site, cells_inside

MOST_CANDIDATES, _LATTICE, _HOLE_LATTICE = 3000, 1500, 350
"""The most candidates that a layer may give, and about how many are laid out in the plan, and for holes."""
_MOST_IN_A_HOLE = 8


@dataclass(frozen=True)
class PlaceOptions(Group):
    heading = N_("Where samples may be taken")
    candidates: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Candidates"),
        N_("Points to choose from, or polygons to choose within. Empty: the whole site."),
        geometry="any",
    )
    exclude: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Ground that cannot be sampled"),
        N_("Polygons, such as buildings, services or water."),
        geometry="polygon",
    )
    planned: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Planned samples"),
        N_("Points that count as chosen already. With a count of 0 they are only scored."),
        geometry="point",
        advanced=True,
    )
    min_spacing: float = parameter(
        Kind.NUMBER,
        0.0,
        N_("Least spacing (map units)"),
        N_("Between a new sample and any other that is new or planned."),
        least=0,
        advanced=True,
    )

    def open_places(self, site: Site, lattice: Array, job: Job) -> Array:
        """Return the places that may be chosen, with a row for each. Without CANDIDATES they are the `lattice`."""
        grid, places = site.grid, lattice
        if layer := self.candidates:
            places = _points_of(layer, "CANDIDATES", grid.crs, job)
            if any(any(parts_of(each, "Polygon")) for each in layer.geometries if each is not None):
                shapes = shapes_of(layer, "Polygon", "CANDIDATES", grid.crs, job.backend, job.feedback.silenced())
                places = np.vstack(
                    [places, _within(ops.unary_union(shapes).intersection(box(*grid.bounds)), site, job.feedback)]
                )
            places = np.unique(places, axis=0)
        if self.exclude and places.size:
            shapes = shapes_of(self.exclude, "Polygon", "EXCLUDE", grid.crs, job.backend, job.feedback)
            excluded = ops.unary_union(shapes)
            if not excluded.intersects(box(*grid.bounds)):
                raise InputError(
                    tr(
                        "No polygon of {name} lies on the site ({bounds}). Check its CRS.",
                        name="EXCLUDE",
                        bounds=grid.bounds,
                    )
                )
            places = places[~covers(excluded, *places.T)]
        if len(places) > (most := MOST_CANDIDATES // (4 if grid.levels else 1)):
            raise InputError(
                tr(
                    "CANDIDATES gives {count:,} places, and the limit is {most:,}. Give fewer, or polygons.",
                    count=len(places),
                    most=most,
                )
            )
        return places

    def planned_places(self, crs: Crs | None, job: Job) -> Array:
        places = _points_of(self.planned, "PLANNED", crs, job) if self.planned else np.zeros((0, 2))
        if self.planned and not places.size:
            raise InputError(tr("{name} holds no {noun}. Choose another layer.", name="PLANNED", noun=tr("point")))
        return places


def lattice_cells(site: Site) -> tuple[Array, int]:
    """Return cells of the plan, evenly spread over the site, and the number of cells from one to the next."""
    inside = site.inside.reshape(-1, *site.grid.plan.shape).any(axis=0)
    step = max(1, math.ceil(math.sqrt(inside.sum() / (_HOLE_LATTICE if site.grid.levels else _LATTICE)) - 0.2))
    rows, columns = np.nonzero(inside)
    # Each square of the lattice takes its cell on the site that is nearest to its middle.
    order = np.argsort(np.hypot(rows % step - step // 2, columns % step - step // 2), kind="stable")
    firsts = np.unique((rows // step * inside.shape[1] + columns // step)[order], return_index=True)[1]
    return (rows * inside.shape[1] + columns)[order[firsts]], step


def points_in_each(site: Site) -> int:
    return min(site.grid.levels.count, _MOST_IN_A_HOLE) if site.grid.levels else 1


def sampled_at(places: Array, site: Site) -> Spots:
    """Return the points that are sampled at each place in turn. A hole has them evenly through the ground there."""
    grid, size = site.grid, points_in_each(site)
    cells = grid.plan.cells_at(*places.T)
    if (is_off := cells < 0).any():
        lattice = lattice_cells(site)[0]
        cells[is_off] = lattice[KDTree(np.column_stack(grid.plan_centres(lattice))).query(places[is_off])[1]]
    points = tuple(np.repeat(each, size) for each in places.T)
    if grid.levels:
        inside = site.inside.reshape(grid.levels.count, -1)[:, cells]
        first, last = inside.argmax(axis=0), grid.levels.count - inside[::-1].argmax(axis=0)
        steps = first[:, None] + (last - first)[:, None] * (np.arange(size) + 0.5) / size
        points += (grid.levels.start + grid.levels.height * steps.ravel(),)
    return Spots(points, site.covariates[np.repeat(cells, size)])


def _points_of(layer: Layer, name: str, crs: Crs | None, job: Job) -> Array:
    shapes = [GeometryCollection() if each is None else each for each in layer.geometries]
    is_useless = np.array([not (any(parts_of(each, "Point")) or each.area) for each in shapes])
    warn_of_rows(layer, name, is_useless, tr("left out: neither a point nor a polygon"), job.feedback)
    x, y = np.array([point.coords[0][:2] for each in shapes for point in parts_of(each, "Point")]).reshape(-1, 2).T
    return np.column_stack(reproject(x, y, layer.crs, crs, job.backend) if x.size else (x, y))


def _within(shape: BaseGeometry, site: Site, feedback: Feedback) -> Array:
    """Return places spread over a shape, with one in each of its parts."""
    grid, parts = site.grid.plan, list(parts_of(shape, "Polygon"))
    inside = cells_inside(shape, grid, feedback) if parts else np.zeros(grid.shape, bool)
    cells = lattice_cells(replace(site, inside=inside))[0]
    small = [each.representative_point().coords[0][:2] for each in parts if each.area < 2 * grid.cell_area]
    return np.vstack([np.column_stack(grid.plan_centres(cells)), np.reshape(small, (-1, 2))])
