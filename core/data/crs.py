"""Coordinate systems, and the choice of the planar one that a job works in."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr


@dataclass(frozen=True)
class Crs:
    """A coordinate reference system. A layer without one has `None` instead, and is planar.

    `code` is its authority code, such as EPSG:28992, and is empty if it has none.
    """

    wkt: str
    code: str
    name: str
    is_geographic: bool
    metres_per_unit: float

    @property
    def distorts_lengths(self) -> bool:
        """True for degrees and for Web Mercator, where map lengths are not ground lengths."""
        marks = ("pseudo-mercator", "pseudo mercator", "auxiliary_sphere", "auxiliary sphere", "google maps global")
        return self.is_geographic or any(mark in self.wkt.lower() for mark in marks)


class Projector(Protocol):
    """What core needs of a projection library."""

    def crs(self, definition: str) -> Crs:
        """The system named by an authority code or WKT; raises `InputError` if it is unknown."""

    def transform(self, x: Array, y: Array, source: Crs, target: Crs) -> tuple[Array, Array]:
        """Project points, x or longitude first; those that cannot be projected are not finite."""


def reproject(x: Array, y: Array, source: Crs | None, target: Crs | None, projector: Projector) -> tuple[Array, Array]:
    """Points in `target`. Where either system is unknown, the two are taken to be the same."""
    if source is None or target is None or source.wkt == target.wkt:
        return x, y
    new_x, new_y = projector.transform(x, y, source, target)
    failed = np.flatnonzero(~(np.isfinite(new_x) & np.isfinite(new_y)))
    if failed.size:
        raise _impossible(x[failed[0]], y[failed[0]], source)
    return new_x, new_y


def working_crs(
    x: Array, y: Array, source: Crs | None, requested: Crs | None, projector: Projector, feedback: Feedback
) -> Crs | None:
    """The requested system, else the data's; the local UTM zone where that one distorts lengths."""
    if source is not None and source.is_geographic:
        outside = np.flatnonzero((np.abs(x) > 360) | (np.abs(y) > 90))
        if outside.size:
            raise _impossible(x[outside[0]], y[outside[0]], source)
    chosen = requested or source
    if chosen is None or not chosen.distorts_lengths:
        return chosen
    if source is None:
        raise InputError(
            tr("The data have no CRS, so they cannot be projected to {crs}. Assign their CRS first.", crs=chosen.name)
        )
    longitude, latitude = reproject(x, y, source, projector.crs("EPSG:4326"), projector)
    # The circular mean keeps a site that straddles the antimeridian in one piece.
    offsets = np.exp(1j * np.radians(longitude))
    centre = offsets.mean()
    zone = int((np.degrees(np.angle(centre)) + 180) // 6) % 60 + 1
    utm = projector.crs(f"EPSG:{(32600 if latitude.mean() >= 0 else 32700) + zone}")
    feedback.info(tr("{crs} distorts lengths, so the work is done in {utm}, in metres.", crs=chosen.name, utm=utm.name))
    if np.degrees(np.abs(np.angle(offsets / centre))).max() > 6:
        feedback.warn(tr("The data span more than two UTM zones. Choose a TARGET_CRS that suits the whole region."))
    return utm


def looks_like_degrees(x: Array, y: Array) -> bool:
    """A small patch far from the origin, within the range of longitudes and latitudes."""
    is_small = np.hypot(np.ptp(x), np.ptp(y)) < 0.2 * np.hypot(x.mean(), y.mean())
    return bool(x.size > 2 and is_small and np.abs(x).max() <= 180 and np.abs(y).max() <= 90)


def _impossible(x: float, y: float, crs: Crs) -> InputError:
    return InputError(
        tr(
            "The point ({x:.10g}, {y:.10g}) cannot be in {crs}. Check the layer's CRS, "
            "and that x and y are not swapped.",
            x=x,
            y=y,
            crs=crs.name,
        )
    )
