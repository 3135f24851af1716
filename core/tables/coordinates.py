"""Finding a table's coordinate columns, and placing its rows."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.layer import Layer
from ..layers.values import in_degrees, read_value, read_written, tidy
from ..parameters import Kind, parameter
from ..space.crs import Crs, Projector, roughly
from ..space.geometry import points_at
from .columns import NumberOptions
from .headings import words_of

_METRES = {"km": 1000.0, "m": 1.0, "ft": 0.3048, "feet": 0.3048}
_GLANCED = 2000
_AROUND = "coord(inate)?s?|pos(ition)?|loc(ation)?|point|collar|utm|rd|gps|local|map|k?m|ft|dms|dd|deg|wgs84|decimal"
_PLANAR = (("x", "y"), ("east(ing)?s?|rechtswert|este", "north(ing)?s?|hochwert|norte"), ("e", "n"))
_DEGREES = ("longitude?|long?|lng", "latitude?|lat")


@dataclass(frozen=True)
class CoordinateOptions(NumberOptions):
    heading = ""
    x_field: str | None = parameter(
        Kind.TEXT, None, N_("Column of x"), N_("The easting or longitude. Empty: guess it from its name.")
    )
    y_field: str | None = parameter(
        Kind.TEXT, None, N_("Column of y"), N_("The northing or latitude. Empty: guess it from its name.")
    )
    crs: Crs | None = parameter(
        Kind.CRS,
        None,
        N_("CRS of the coordinates"),
        N_("Empty: WGS 84 for longitude and latitude, and otherwise a local plane."),
    )

    def columns_among(self, names: Iterable[str]) -> list[tuple[str, str]]:
        """The pairs that could be the coordinates, the likeliest first."""
        names = list(names)
        patterns = [*_PLANAR, _DEGREES]
        if self.crs and self.crs.is_geographic:
            patterns.reverse()
        pairs = []
        for x, y in patterns:
            for around in ("", _AROUND):
                eastward, northward = (
                    _matching(names, self.x_field, x, around),
                    _matching(names, self.y_field, y, around),
                )
                found = list(
                    zip(eastward, northward) if len(eastward) == len(northward) else product(eastward, northward)
                )
                # Beside x and y, a capital Y is yttrium.
                alike = [pair for pair in found if pair[0].islower() == pair[1].islower()]
                pairs += [pair for pair in alike or found if pair not in pairs]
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
        (x, y), crs = self._choice(table, pairs), self.crs
        if x == y:
            raise InputError(tr("X_FIELD and Y_FIELD are the same column."))
        if crs is None and _are_degrees(x, y):
            crs = projector.crs("EPSG:4326")
        if (
            crs
            and not crs.is_geographic
            and _are_degrees(x, y)
            and np.nanmax(np.abs(_glance(table, y)), initial=0) <= 90
        ):
            raise InputError(
                tr(
                    "'{x}' and '{y}' are degrees, and {crs} is not in degrees. Leave CRS empty for WGS 84, and give "
                    "the one to work in as TARGET_CRS.",
                    x=x,
                    y=y,
                    crs=crs.name,
                )
            )
        feedback.info(
            tr("The coordinates are '{x}' and '{y}', in {crs}.", x=x, y=y, crs=crs.name if crs else tr("no CRS"))
        )
        eastings, northings = (self._along(table, name, crs, feedback) for name in (x, y))
        if crs and not crs.is_geographic:
            _require_agreement(table, pairs, (eastings, northings), crs, projector)
        return replace(table, geometries=points_at(eastings, northings), crs=crs)

    def _choice(self, table: Layer, pairs: list[tuple[str, str]]) -> tuple[str, str]:
        """Return the likeliest pair. Refuse to choose if others that could be coordinates show different places."""
        if self.x_field and self.y_field:
            return pairs[0]
        places = {pair: np.column_stack([_glance(table, name) for name in pair]) for pair in pairs}
        possible = [pair for pair in pairs if _may_be_places(places[pair])]
        if not possible and (np.isnan(places[pairs[0]]).any() or not any(map(_counts_rows, places[pairs[0]].T))):
            return pairs[0]
        if not possible or not all(_are_same_places(places[possible[0]], places[pair]) for pair in possible[1:]):
            raise InputError(
                tr(
                    "Which of the columns {names} are the coordinates? Give X_FIELD and Y_FIELD.",
                    names=", ".join(dict.fromkeys(name for pair in possible for name in pair) or table.columns),
                )
            )
        return possible[0]

    def _along(self, table: Layer, name: str, crs: Crs | None, feedback: Feedback) -> list[float]:
        """Read a column of coordinates, in the unit of their CRS."""
        if crs and crs.is_geographic:
            table = replace(table, columns={**table.columns, name: list(map(in_degrees, table.column(name)))})
        numbers = self.numbers(table, name, feedback, may_stop=False)
        if (
            crs
            and crs.is_geographic
            and {"w", "west", "s", "south"} & set(words_of(name))
            and not np.nanmin(numbers) < 0
        ):
            feedback.info(tr("'{name}' counts to the west or south, and gets a minus sign.", name=name))
            return [-number for number in numbers]
        metres = next((_METRES[word] for word in words_of(name) if word in _METRES), None)
        if not (crs and metres) or crs.is_geographic or math.isclose(metres, crs.metres_per_unit, rel_tol=1e-4):
            return numbers
        if metres != _METRES["km"]:
            raise InputError(
                tr(
                    "'{name}' is in another unit than {crs}. Check the CRS, or the column's name.",
                    name=name,
                    crs=crs.name,
                )
            )
        feedback.info(tr("'{name}' is in kilometres, and is converted to the unit of {crs}.", name=name, crs=crs.name))
        return [round(number * metres / crs.metres_per_unit, 6) for number in numbers]


def _require_agreement(
    table: Layer, pairs: list[tuple[str, str]], places: tuple[list[float], list[float]], crs: Crs, projector: Projector
) -> None:
    """Refuse a CRS, such as the next UTM zone, that puts the points far from the table's longitudes and latitudes."""
    for x, y in (pair for pair in pairs if _are_degrees(*pair)):
        east, north = np.array(places)[:, :_GLANCED]
        known = np.array([_glance(table, x), _glance(table, y), east, north])
        known = known[:, ~np.isnan(known).any(axis=0)]
        found = roughly(known[2], known[3], crs, projector.crs("EPSG:4326"), projector)
        if known.size and np.median(np.hypot(*(np.abs(found) - np.abs(known[:2])))) > 1:
            raise InputError(
                tr(
                    "In {crs} the points lie far from where '{x}' and '{y}' put them. Check CRS.",
                    crs=crs.name,
                    x=x,
                    y=y,
                )
            )


def _are_degrees(x: str, y: str) -> bool:
    return all(_matching([name], None, pattern, _AROUND) for name, pattern in zip((x, y), _DEGREES))


def _glance(table: Layer, name: str) -> Array:
    """Read the first rows' numbers with either decimal mark, and give NaN for other cells."""
    cells = map(in_degrees, table.column(name)[:_GLANCED])
    return np.array(
        [
            read_written(tidy(cell), "comma") if isinstance(cell, str) and "," in cell else read_value(cell)
            for cell in cells
        ],
        float,
    )


def _may_be_places(places: Array) -> bool:
    """Whether two columns could be coordinates.

    They cannot if most are missing or all are the same, nor if one numbers the rows, unless the other shows a transect.
    """
    known = places[~np.isnan(places).any(axis=1)]
    if 2 * len(known) <= len(places) or not np.ptp(known, axis=0).any():
        return False
    return not any(
        _counts_rows(one) and np.unique(np.diff(other).round(6)).size > 3 for one, other in (known.T, known.T[::-1])
    )


def _counts_rows(numbers: Array) -> bool:
    return numbers.size >= 10 and numbers[0] in (0, 1) and bool(np.all(np.diff(numbers) == 1))


def _are_same_places(first: Array, second: Array) -> bool:
    """Whether two sets of coordinates show the same places, so that one is nearly a linear function of the other.

    A few rows may be mistyped in either.
    """
    is_known = ~np.isnan(first + second).any(axis=1)
    first, second = (each[is_known] - np.median(each[is_known], axis=0) for each in (first, second))
    sizes = [np.hypot(*each.T) for each in (first, second)]
    is_near = (sizes[0] <= np.quantile(sizes[0], 0.9)) & (sizes[1] <= np.quantile(sizes[1], 0.9))
    design = np.column_stack([np.ones(len(first)), first])[is_near]
    misses = design @ np.linalg.lstsq(design, second[is_near], rcond=None)[0] - second[is_near]
    return bool(np.all(np.median(np.abs(misses), axis=0) <= 0.1 * second[is_near].std(axis=0) + 1e-9))


def _matching(names: list[str], given: str | None, core: str, around: str) -> list[str]:
    if given:
        return [name for name in names if name == given] or [name for name in names if name.lower() == given.lower()]
    pattern = f"({around})?({core})({around})?" if around else core
    return [name for name in names if re.fullmatch(pattern, re.sub(r"[(\[].*|[\W_]", "", name.lower()))]
