"""How long a step on a map is on the ground, and the choice of a CRS in which the two agree.

A step d = (dx, dy) has the ground length √(dᵀGd). The metric G is measured, so that it is right for any CRS: nearby
points are placed on the WGS 84 ellipsoid. Ground lengths are in the CRS's own unit, or for degrees in metres.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .crs import Crs, Projector, require_possible, roughly
from .grid import Grid

TRUE_WITHIN = 0.005
"""Where no length is off by more than this share, map measures stand for ground measures, as in any national grid."""
_WORST = 0.05
"""A CRS in which lengths are off by more than this share is not chosen for the work."""
_EQUATORIAL_RADIUS, _SQUARED_ECCENTRICITY = 6_378_137.0, 0.00669437999014
_STEP = 10.0
"""The length, in metres, of the steps by which the metric is measured."""
_LATTICE, _MOST_PROBES = 33, 200


def metric(x: Array, y: Array, crs: Crs | None, projector: Projector) -> Array:
    """Return the metric G at each point. It is the identity where the CRS has no place on the earth."""
    found = np.tile(np.eye(2), (x.size, 1, 1))
    if crs is None:
        return found
    unit = 1.0 if crs.is_geographic else crs.metres_per_unit
    step = math.degrees(_STEP / _EQUATORIAL_RADIUS) if crs.is_geographic else _STEP / unit
    if crs.is_geographic:
        y = np.clip(y, -90 + 2 * step, 90 - 2 * step)
    places = np.concatenate([x, x + step, x]), np.concatenate([y, y, y + step])
    with np.errstate(invalid="ignore"):
        here, *stepped = np.split(_on_ellipsoid(*roughly(*places, crs, projector.crs("EPSG:4326"), projector)), 3)
        jacobian = np.stack([each - here for each in stepped], axis=-1) / (step * unit)
    is_placed = np.isfinite(jacobian).all(axis=(1, 2))
    found[is_placed] = np.einsum("pki,pkj->pij", jacobian[is_placed], jacobian[is_placed])
    return found


def distortion(metrics: Array) -> float:
    """The share by which a length is off, at the worst place and in the worst direction."""
    return float(np.abs(np.sqrt(np.abs(np.linalg.eigvalsh(metrics))) - 1).max())


def on_the_ground(grid: Grid, projector: Projector, feedback: Feedback) -> Grid:
    """Return the grid with the ground area of each cell, if that differs from its area on the map."""
    rows, columns = (np.linspace(0, count - 1, _LATTICE) for count in grid.plan.shape)
    x, y = np.broadcast_arrays(*grid.point(rows[:, None], columns))
    metrics = metric(x.ravel(), y.ravel(), grid.crs, projector)
    if grid.crs is None or distortion(metrics) <= TRUE_WITHIN:
        return grid
    width, height = np.sqrt(np.diag(metrics[len(metrics) // 2])) * (grid.cell_width, grid.cell_height)
    feedback.info(
        tr(
            "{crs} distorts lengths: on the ground, a cell measures about {width:.4g} × {height:.4g}. Areas and "
            "lengths in the results are those on the ground. Cell and block sizes are in map units.",
            crs=grid.crs.name,
            width=width,
            height=height,
        )
    )
    from scipy.interpolate import RectBivariateSpline  # Late, since it slows every start of QGIS.

    knots, scales = np.linspace(0, 1, _LATTICE), np.sqrt(np.abs(np.linalg.det(metrics))).reshape(x.shape)
    spline = RectBivariateSpline(knots, knots, scales)
    return replace(grid, area_scales=np.maximum(spline(*(np.linspace(0, 1, count) for count in grid.plan.shape)), 0))


def working_crs(
    x: Array, y: Array, source: Crs | None, requested: Crs | None, projector: Projector, feedback: Feedback
) -> Crs | None:
    """Choose the CRS to work in: the one requested, else the data's if true to length, else a local one in metres."""
    require_possible(x, y, source, projector, feedback)
    if requested and not requested.is_for_display:
        return requested
    chosen = requested or source
    if chosen is None:
        return None
    if source is None:
        raise InputError(
            tr("The data have no CRS, so they cannot be projected to {crs}. Assign their CRS first.", crs=chosen.name)
        )
    probes = [x.argmin(), x.argmax(), y.argmin(), y.argmax(), *range(0, x.size, 1 + x.size // _MOST_PROBES)]
    x, y = x[probes], y[probes]

    def distortion_in(crs: Crs) -> float:
        there = (x, y) if crs is source else roughly(x, y, source, crs, projector)
        return distortion(metric(*there, crs, projector)) if np.isfinite(there).all() else math.inf

    own = math.inf if chosen.is_for_display else distortion_in(source)
    if own <= TRUE_WITHIN:
        return source
    utm, equal_area = _local_systems(*roughly(x, y, source, projector.crs("EPSG:4326"), projector), projector)
    local = utm if distortion_in(utm) <= TRUE_WITHIN else equal_area
    least = distortion_in(local)
    if own <= min(2 * least, _WORST):
        return source
    if least > _WORST:
        raise InputError(
            tr(
                "The samples span too much of the earth for one plane. Check their coordinates and CRS, select a "
                "region, or choose a TARGET_CRS."
            )
        )
    feedback.info(
        tr("{crs} distorts lengths, so the work is done in {utm}, in metres.", crs=chosen.name, utm=local.name)
    )
    return local


def _local_systems(longitude: Array, latitude: Array, projector: Projector) -> tuple[Crs, Crs]:
    """The UTM zone of the points' middle, and Lambert's equal-area plane that touches there."""
    # A mean in space keeps a site that straddles the antimeridian or a pole in one piece.
    x, y, z = _on_ellipsoid(longitude, latitude).mean(axis=0)
    east, north = math.degrees(math.atan2(y, x)), math.degrees(math.atan2(z, math.hypot(x, y)))
    zone = int((east + 180) // 6) % 60 + 1
    plane = projector.crs(f"+proj=laea +lat_0={north:.0f} +lon_0={east:.0f} +datum=WGS84 +units=m +no_defs")
    name = tr("an equal-area plane around {east:.0f}°, {north:.0f}°", east=east, north=north)
    return projector.crs(f"EPSG:{(32600 if north >= 0 else 32700) + zone}"), replace(plane, name=name)


def _on_ellipsoid(longitude: Array, latitude: Array) -> Array:
    """Return earth-centred coordinates in metres, with a row for each point."""
    east, north = np.radians(longitude), np.radians(latitude)
    radius = _EQUATORIAL_RADIUS / np.sqrt(1 - _SQUARED_ECCENTRICITY * np.sin(north) ** 2)
    across = radius * np.cos(north)
    height = radius * (1 - _SQUARED_ECCENTRICITY) * np.sin(north)
    return np.column_stack([across * np.cos(east), across * np.sin(east), height])


def ground_lengths(grid: Grid, projector: Projector, points: Array, steps: Array) -> Array:
    """Return the ground lengths of short `steps` from `points` on a grid. Both have a row for each step."""
    if grid.area_scales is None:
        return np.hypot(*steps.T)
    return np.sqrt(np.einsum("pi,pij,pj->p", steps, metric(points[:, 0], points[:, 1], grid.crs, projector), steps))
