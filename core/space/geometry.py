"""Small operations on Shapely geometries."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
import shapely
from shapely import ops
from shapely.geometry import MultiPolygon, Point
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from .crs import Crs, Projector, reproject


def parts_of(geometry: BaseGeometry, kind: str) -> Iterator[BaseGeometry]:
    """The single, non-empty parts of one geometry type, however deeply they are nested."""
    if geometry.geom_type == kind and not geometry.is_empty:
        yield geometry
    for part in getattr(geometry, "geoms", ()):
        yield from parts_of(part, kind)


def polygons_in(geometry: BaseGeometry) -> BaseGeometry:
    """Return the polygons of a geometry, without the lines and points that an overlay can leave."""
    return MultiPolygon(list(parts_of(geometry, "Polygon")))


def project_shape(geometry: BaseGeometry, source: Crs | None, target: Crs | None, projector: Projector) -> BaseGeometry:
    if source is None or target is None or source.wkt == target.wkt:
        return geometry
    if hasattr(shapely, "transform"):
        return shapely.transform(
            geometry, lambda xy: np.column_stack(reproject(xy[:, 0], xy[:, 1], source, target, projector))
        )
    # Shapely 1.8, in QGIS 3.22
    return ops.transform(lambda x, y, z=None: reproject(np.array(x), np.array(y), source, target, projector), geometry)


def covers(polygon: BaseGeometry, x: Array, y: Array) -> Array:
    """Return True for the points in the polygon or on its edge."""
    if hasattr(shapely, "intersects_xy"):
        shapely.prepare(polygon)
        return shapely.intersects_xy(polygon, x, y)
    from shapely import vectorized  # Shapely 1.8, in QGIS 3.22

    x, y = np.array([x, y], float)  # Shapely 1.8 refuses read-only arrays.
    return vectorized.contains(polygon, x, y) | vectorized.touches(polygon, x, y)


def points_at(x: Sequence[float], y: Sequence[float]) -> list[BaseGeometry | None]:
    """Return a point for each place, or None where a coordinate is NaN."""
    points = shapely.points(x, y).tolist() if hasattr(shapely, "points") else list(map(Point, x, y))  # Shapely 1.8
    return [point if is_placed else None for point, is_placed in zip(points, ~np.isnan(np.add(x, y)))]


def plain_places(geometries: Sequence[BaseGeometry | None]) -> Array | None:
    """Return x and y of all the geometries at once, a row each, if all are points without Z and Shapely can."""
    if (
        not hasattr(shapely, "get_coordinates")
        or np.any(shapely.get_type_id(geometries))
        or shapely.has_z(geometries).any()
    ):
        return None
    places = shapely.get_coordinates(geometries)
    return places if len(places) == len(geometries) else None
