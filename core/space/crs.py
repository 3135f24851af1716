"""Coordinate systems, and the places that are possible in them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr

_NO_DATUM = "+proj=longlat +ellps=WGS84 +no_defs"
_ROUND_TRIP = 1000.0
"""A point that comes back from longitude and latitude more than this many metres off is on no map."""
_MARGIN = 6.0
"""How many degrees a point may lie outside its CRS's area, since whole countries are mapped in one UTM zone."""


@dataclass(frozen=True)
class Crs:
    """A coordinate reference system. A layer without one has `None` instead, and is planar.

    `code` is its authority code, such as EPSG:28992, and is empty if it has none. `area` is the region that it is
    meant for, if that is known: west, south, east and north, in degrees.
    """

    wkt: str
    code: str
    name: str
    is_geographic: bool
    metres_per_unit: float
    area: tuple[float, float, float, float] | None = None

    @property
    def is_for_display(self) -> bool:
        """Whether this is in degrees or Web Mercator, which a project often has without anyone choosing it."""
        marks = ("pseudo-mercator", "pseudo mercator", "auxiliary_sphere", "auxiliary sphere", "google maps global")
        return self.is_geographic or any(mark in self.wkt.lower() for mark in marks)

    def is_meant_for(self, longitude: Array, latitude: Array, margin: float) -> Array:
        """Return True for the places within `margin` degrees of the system's area."""
        west, south, east, north = self.area or (-180, -90, 180, 90)
        with np.errstate(invalid="ignore"):
            is_within = (longitude - west + margin) % 360 <= ((east - west) % 360 or 360) + 2 * margin
        return is_within & (np.abs(latitude - (south + north) / 2) <= (north - south) / 2 + margin)


class Shift(NamedTuple):
    """A way between two systems that needs no datum grid. It is meant for an `area`, as a `Crs` is.

    `accuracy` is in metres, and negative if unknown.
    """

    apply: Callable[[Array, Array], tuple[Array, Array]]
    area: tuple[float, float, float, float] | None
    accuracy: float


class Projector(Protocol):
    """What core needs of a projection library. `approximations` collects the warnings that a job must pass on."""

    approximations: list[str]

    def crs(self, definition: str) -> Crs:
        """Return the system named by an authority code, WKT or a PROJ string. Raise `InputError` if it is unknown."""

    def transform(self, x: Array, y: Array, source: Crs, target: Crs) -> tuple[Array, Array]:
        """Project points, x or longitude first; those that cannot be projected are not finite."""

    def shifts(self, source: Crs, target: Crs) -> Sequence[Shift]:
        """List the ways from `source` to `target` that need no datum grid, in PROJ's order."""


def reproject(x: Array, y: Array, source: Crs | None, target: Crs | None, projector: Projector) -> tuple[Array, Array]:
    """Project points from `source` to `target`. Where either system is unknown, the two are taken to be the same."""
    if source is None or target is None or source.wkt == target.wkt:
        return x, y
    new_x, new_y = projector.transform(x, y, source, target)
    if not np.isfinite([new_x, new_y]).all():
        new_x, new_y = _without_grids(x, y, source, target, projector)
    return new_x, new_y


def roughly(x: Array, y: Array, source: Crs, target: Crs, projector: Projector) -> tuple[Array, Array]:
    """Project points to within some hundred metres, and so with no datum grid, which PROJ might try to download."""
    earth = projector.crs(_NO_DATUM)
    return projector.transform(*projector.transform(x, y, source, earth), earth, target)


def _without_grids(x: Array, y: Array, source: Crs, target: Crs, projector: Projector) -> tuple[Array, Array]:
    """Project points by the best shift that is meant for them. PROJ's own choice fails if its grid is out of reach."""
    degrees = roughly(x, y, source, projector.crs("EPSG:4326"), projector)
    shift = min(
        projector.shifts(source, target),
        key=lambda each: (
            not replace(source, area=each.area).is_meant_for(*degrees, 0).all(),
            each.accuracy < 0,
            each.accuracy,
        ),
        default=None,
    )
    new_x, new_y = shift.apply(x, y) if shift else projector.transform(x, y, source, target)
    failed = np.flatnonzero(~(np.isfinite(new_x) & np.isfinite(new_y)))
    if failed.size or not shift:
        raise _impossible(x[failed[0]], y[failed[0]], source)
    projector.approximations.append(
        tr(
            "The datum grid between {source} and {target} could not be fetched, so places are shifted without it, "
            "and may be {error} off. Install the grid, or give every input in one CRS.",
            source=source.name,
            target=target.name,
            error=f"{shift.accuracy:g} m" if shift.accuracy > 0 else tr("tens of metres"),
        )
    )
    return new_x, new_y


def require_possible(x: Array, y: Array, crs: Crs | None, projector: Projector, feedback: Feedback) -> None:
    """Refuse coordinates that are nowhere on earth in `crs`, and warn of those far from where it is meant for."""
    if crs is None:
        return
    if crs.is_geographic:
        outside = np.flatnonzero((np.abs(x) > 360) | (np.abs(y) > 90))
        if outside.size:
            raise _impossible(x[outside[0]], y[outside[0]], crs)
        return
    if crs.area is None:
        return
    extremes = [x.argmin(), x.argmax(), y.argmin(), y.argmax()]
    x, y, earth = x[extremes], y[extremes], projector.crs("EPSG:4326")
    longitude, latitude = roughly(x, y, crs, earth, projector)
    back_x, back_y = roughly(longitude, latitude, earth, crs, projector)
    is_lost = ~(np.hypot(back_x - x, back_y - y) * crs.metres_per_unit < _ROUND_TRIP)
    if is_lost.any():
        raise _impossible(x[is_lost][0], y[is_lost][0], crs)
    is_beyond = ~crs.is_meant_for(longitude, latitude, _MARGIN)
    if is_beyond.any():
        feedback.warn(
            tr(
                "The point ({x:.10g}, {y:.10g}) lies far outside the region that {crs} is meant for. Check the CRS, "
                "and that x and y are not swapped.",
                x=x[is_beyond][0],
                y=y[is_beyond][0],
                crs=crs.name,
            )
        )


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
