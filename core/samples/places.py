"""Coordinates that are possible, but cannot be meant: degrees or kilometres as metres, and stray points."""

from __future__ import annotations

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..space.crs import Crs, Projector, roughly

SUSPECT_PLACES = {"auto": N_("Automatic"), "keep": N_("Keep them"), "drop": N_("Drop far points")}
APART, ASTRAY = 3, 10
"""Distances from the samples' middle, in radii of the others. The first is off the site, and the second a mistake."""
_FEWEST, _STRAYS = 6, ((0.1, APART), (0.4, 50))
"""The largest share of the points that may be strays, beyond a gap of each width."""
_SMALLEST_SITE = 20.0
"""A site of less than this many metres across suggests coordinates in kilometres."""


def remoteness(x: Array, y: Array) -> Array:
    """Return the distance of the few points beyond a wide gap, in radii of the others, and 0 for those others."""
    found = np.zeros(x.size)
    if x.size >= _FEWEST:
        distances = np.hypot(x - np.median(x), y - np.median(y))
        for share, gap in _STRAYS:
            outer = np.sort(distances)[-max(1, int(share * x.size)) - 1 :]
            radii = outer[:-1][(outer[1:] > gap * outer[:-1]) & (outer[:-1] > 0)]
            if radii.size:
                found = np.where(distances > radii[0], distances / radii[0], 0)
    return found


def require_map_units(x: Array, y: Array, crs: Crs | None, projector: Projector) -> None:
    """Refuse swapped axes, degrees and kilometres. The last two leave a small patch far from the origin."""
    if crs and _is_in_region(y, x, crs, projector) and not _is_in_region(x, y, crs, projector, margin=6):
        raise InputError(
            tr(
                "The coordinates, such as ({x:.10g}, {y:.10g}), suit {crs} only with x and y swapped. Swap them. If "
                "they are right, set SUSPECT_PLACES=keep.",
                x=x[0],
                y=y[0],
                crs=crs.name,
            )
        )
    extent = np.hypot(np.ptp(x), np.ptp(y))
    if (crs and crs.is_geographic) or x.size < 3 or not 0 < extent < 0.2 * np.hypot(x.mean(), y.mean()):
        return
    is_fine = np.mean(np.abs(100 * x - np.rint(100 * x)) > 1e-3) > 0.5
    nearer, farther = sorted([np.abs(x).max(), np.abs(y).max()])
    if nearer <= 90 and farther <= 180 and (is_fine or extent < 1):
        raise InputError(
            tr(
                "The coordinates, such as ({x:.10g}, {y:.10g}), look like degrees, but their CRS is {crs}. Set it "
                "to the one they are in, such as EPSG:4326. If they are lengths, set SUSPECT_PLACES=keep.",
                x=x[0],
                y=y[0],
                crs=crs.name if crs else tr("not set"),
            )
        )
    if crs is None or not _is_in_region(1000 * x, 1000 * y, crs, projector):
        return
    if extent * crs.metres_per_unit < _SMALLEST_SITE or not _is_in_region(x, y, crs, projector):
        raise InputError(
            tr(
                "The coordinates, such as ({x:.10g}, {y:.10g}), look like kilometres, which {crs} does not use. "
                "Multiply them by 1000. If they are right, set SUSPECT_PLACES=keep.",
                x=x[0],
                y=y[0],
                crs=crs.name,
            )
        )


def _is_in_region(x: Array, y: Array, crs: Crs, projector: Projector, margin: float = 1) -> bool:
    """Whether the points' middle lies in the CRS's region. A CRS for the whole world has no region to judge by."""
    if crs.area is None or (crs.area[2] - crs.area[0]) % 360 == 0:
        return False
    middle = np.array([np.median(x)]), np.array([np.median(y)])
    return bool(crs.is_meant_for(*roughly(*middle, crs, projector.crs("EPSG:4326"), projector), margin)[0])
