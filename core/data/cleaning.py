"""From a point layer to observations, accounting for every row."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import compress, repeat
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .choices import require_choice
from .geometry import parts_of
from .layers import Layer
from .observations import Observations
from .values import read_value


class _Reading(NamedTuple):
    label: str
    value: float
    error: float
    weight: float


_KEPT: dict[str, Callable[[list[_Reading]], list[_Reading]]] = {
    "mean": lambda readings: readings,
    "max": lambda readings: [max(readings, key=lambda reading: (reading.value, -reading.error))],
    "min": lambda readings: [min(readings, key=lambda reading: (reading.value, reading.error))],
    "first": lambda readings: readings[:1],
}
"""The readings at one place that each rule averages."""
DUPLICATE_RULES = (*_KEPT, "error")
_MOST_LISTED = 30


class Change(NamedTuple):
    """Rows that did not enter the model as they were, and what happened to them."""

    rows: tuple[str, ...]
    what: str


@dataclass(frozen=True)
class CleanSamples:
    """`observations` are in the layer's CRS, sorted by position, so that results ignore the order of the rows."""

    observations: Observations
    labels: tuple[str, ...]
    changes: tuple[Change, ...]


def clean_samples(
    layer: Layer,
    field: str,
    duplicates: str,
    feedback: Feedback,
    error_field: str | None = None,
    weight_field: str | None = None,
    are_categories: bool = False,
) -> CleanSamples:
    """Leave out rows without a value or a place, and merge those at one place by the `duplicates` rule."""
    require_choice("DUPLICATES", duplicates, DUPLICATE_RULES)
    no_value, no_place, several, unreadable = [], [], [], []
    places: dict[tuple[float, float], list[_Reading]] = {}
    raw_errors = layer.column(error_field) if error_field else repeat(0.0)
    raw_weights = layer.column(weight_field) if weight_field else repeat(1.0)
    for label, geometry, raw, error, weight in zip(
        layer.labels, layer.geometries, layer.column(field), raw_errors, raw_weights
    ):
        feedback.check()
        value, points = read_value(raw), _points(label, geometry)
        if value is None:
            unreadable.append(f"{label} ('{raw}')")
        elif math.isnan(value):
            no_value.append(label)
        elif not points or not all(math.isfinite(x + y) for x, y in points):
            no_place.append(label)
        else:
            for point in points:
                places.setdefault(point, []).append(_reading(label, value, error, weight))
            if len(points) > 1:
                several.append(label)
    if unreadable:
        raise InputError(
            tr(
                "'{field}' is not a plain number in rows {rows}. Write numbers like 1234.5. Do "
                "not empty a non-detect, which would bias the map: give it half its detection limit.",
                field=field,
                rows=listing(unreadable),
            )
        )
    if no_place and not places:
        raise InputError(tr("The rows have no points. Open a table as delimited text, with its x and y fields."))
    if not places:
        raise InputError(tr("No row has both a point and a value in '{field}'. Check the field.", field=field))

    changes = [
        Change(tuple(rows), what)
        for rows, what in (
            (no_value, tr("left out: no value")),
            (no_place, tr("left out: no geometry")),
            (several, tr("multipoint: the value counts at each of its points")),
        )
        if rows
    ]
    for change in changes:
        feedback.warn(tr("Rows {rows}: {what}.", rows=listing(change.rows), what=change.what))
    if are_categories and duplicates == "mean":
        _require_agreement(places.values())
    _report_shared(places.values(), duplicates, feedback)
    merged = [_merge(places[point], duplicates, are_categories, changes) for point in sorted(places)]
    labels, values, errors, weights = zip(*merged)
    x, y = np.array(sorted(places)).T
    return CleanSamples(
        Observations(x, y, np.array(values), np.array(errors), np.array(weights)), labels, tuple(changes)
    )


def listing(items: Iterable[str]) -> str:
    """The first few items, and how many more there are."""
    listed = list(items)
    text = ", ".join(listed[:_MOST_LISTED])
    return (
        text
        if len(listed) <= _MOST_LISTED
        else tr("{text} and {count} more", text=text, count=len(listed) - _MOST_LISTED)
    )


def warn_of_rows(layer: Layer, name: str, chosen: Array, what: str, feedback: Feedback) -> None:
    """Say `what` of the `chosen` rows of the parameter `name`, if there are any."""
    if chosen.any():
        rows = listing(compress(layer.labels, chosen))
        feedback.warn(tr("Rows {rows} of {name}: {what}.", rows=rows, name=name, what=what))


def _points(label: str, geometry: BaseGeometry | None) -> list[tuple[float, float]]:
    if geometry is None or geometry.is_empty:
        return []
    points = [(point.x, point.y) for point in parts_of(geometry, "Point")]
    if not points:
        raise InputError(tr("Row {row} is a {kind}. Samples must be points.", row=label, kind=geometry.geom_type))
    return points


def _reading(label: str, value: float, raw_error: object, raw_weight: object) -> _Reading:
    error, weight = read_value(raw_error), read_value(raw_weight)
    if error is None or not error >= 0:
        raise InputError(
            tr("Row {row} has the measurement error '{text}'. Give a number, 0 if exact.", row=label, text=raw_error)
        )
    if weight is None or not weight > 0:
        raise InputError(tr("Row {row} has the weight '{text}'. Give a number above 0.", row=label, text=raw_weight))
    return _Reading(label, value, error, weight)


def _require_agreement(places: Iterable[list[_Reading]]) -> None:
    mixed = [readings for readings in places if len({reading.value for reading in readings}) > 1]
    if mixed:
        raise InputError(
            tr(
                "Rows {groups} share a place but not a category, and categories have no mean. Correct them, or choose "
                "DUPLICATES=first.",
                groups=listing(" + ".join(reading.label for reading in readings) for readings in mixed),
            )
        )


def _report_shared(places: Iterable[list[_Reading]], rule: str, feedback: Feedback) -> None:
    groups = listing(" + ".join(reading.label for reading in readings) for readings in places if len(readings) > 1)
    if groups and rule == "error":
        raise InputError(tr("Rows {groups} share a place. Correct them, or choose a DUPLICATES rule.", groups=groups))
    if groups:
        feedback.warn(
            tr("Rows {groups} share a place, and were merged by the rule '{rule}'.", groups=groups, rule=rule)
        )


def _merge(readings: list[_Reading], rule: str, are_categories: bool, changes: list[Change]) -> _Reading:
    if len(readings) == 1:
        return readings[0]
    _, values, errors, _ = zip(*_KEPT[rule](readings))
    labels, value = tuple(reading.label for reading in readings), math.fsum(values) / len(values)
    merged = tr("one category") if are_categories else f"{value:.6g}"
    changes.append(Change(labels, tr("same place: merged to {value} ({rule})", value=merged, rule=rule)))
    weight = math.fsum(reading.weight for reading in readings)
    return _Reading(" + ".join(labels), value, math.hypot(*sorted(errors)) / len(errors), weight)
