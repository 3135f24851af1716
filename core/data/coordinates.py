"""Finding a table's coordinate columns, and placing its rows."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from shapely.geometry import Point

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .columns import NumberOptions, warn_of_codes
from .crs import Crs, Projector
from .layers import Layer

_AROUND = "coord(inate)?s?|pos(ition)?|loc(ation)?|point|utm|rd|gps|local|map|m|ft|dd|deg|wgs84|decimal"
_PLANAR = (("x", "y"), ("east(ing)?s?|rechtswert|este", "north(ing)?s?|hochwert|norte"), ("e", "n"))
_DEGREES = ("longitude?|long?|lng", "latitude?|lat")


@dataclass(frozen=True)
class CoordinateOptions(NumberOptions):
    """`crs` is that of the coordinates. Longitudes and latitudes without one are in WGS 84."""

    x_field: str | None = None
    y_field: str | None = None
    crs: Crs | None = None

    def columns_among(self, names: Iterable[str]) -> list[tuple[str, str]]:
        """The pairs that could be the coordinates, the likeliest first."""
        names = list(names)
        patterns = [*_PLANAR, _DEGREES]
        if self.crs and self.crs.is_geographic:
            patterns.reverse()
        pairs = []
        for x, y in patterns:
            for around in ("", _AROUND):
                eastward = _matching(names, self.x_field, x, around)
                northward = _matching(names, self.y_field, y, around)
                pairs += [pair for pair in zip(eastward, northward) if pair not in pairs]
        return pairs

    def placed(self, table: Layer, projector: Projector, feedback: Feedback) -> Layer:
        pairs = self.columns_among(table.columns)
        if not pairs:
            for name in filter(None, (self.x_field, self.y_field)):
                table.column(name)
            raise InputError(
                tr(
                    "Which of the columns {names} are the coordinates? Give X_FIELD and Y_FIELD.",
                    names=", ".join(table.columns),
                )
            )
        (x, y), crs = pairs[0], self.crs
        if x == y:
            raise InputError(tr("X_FIELD and Y_FIELD are the same column."))
        if crs is None and _matching([x], None, _DEGREES[0], _AROUND) and _matching([y], None, _DEGREES[1], _AROUND):
            crs = projector.crs("EPSG:4326")
        feedback.info(
            tr("The coordinates are '{x}' and '{y}', in {crs}.", x=x, y=y, crs=crs.name if crs else tr("no CRS"))
        )
        eastings, northings = (self.numbers(table, name, feedback) for name in (x, y))
        warn_of_codes(table, x, eastings, feedback)
        warn_of_codes(table, y, northings, feedback)
        points = []
        for place in zip(eastings, northings):
            feedback.check()
            points.append(None if math.isnan(sum(place)) else Point(*place))
        return replace(table, geometries=points, crs=crs)


def _matching(names: list[str], given: str | None, core: str, around: str) -> list[str]:
    if given:
        return [name for name in names if name == given] or [name for name in names if name.lower() == given.lower()]
    pattern = f"({around})?({core})({around})?" if around else core
    return [name for name in names if re.fullmatch(pattern, re.sub(r"[(\[].*|[\W_]", "", name.lower()))]
