"""From a point layer to observations, accounting for every row."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from itertools import chain, count

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.layer import Layer
from ..listing import listing
from ..space.geometry import parts_of, plain_places
from ..tables.field_units import without_other_analytes
from ..tables.side_by_side import require_one_table
from .duplicates import Reading, merge_places
from .measurements import Change, Measured, Measurement, Unmeasured, ValueOptions
from .observations import Observations
from .one_survey import require_one_variable, require_one_visit, require_repeats

_PLAIN = ValueOptions()
_KEY = re.compile(r"(?i)(ogc_|ogr_)?fid|[gu]?id|o(bject)?_?id|rowid|pk(uid)?")


@dataclass(frozen=True)
class CleanSamples:
    """A layer's samples in its own CRS, sorted by position so that results ignore the order of the rows."""

    observations: Observations
    labels: tuple[str, ...]
    changes: tuple[Change, ...]
    unmeasured: Unmeasured


def clean_samples(
    layer: Layer,
    field: str,
    duplicates: str,
    feedback: Feedback,
    error_field: str | None = None,
    weight_field: str | None = None,
    are_categories: bool = False,
    notation: ValueOptions = _PLAIN,
    is_rule_chosen: bool = True,
    depths: Array | None = None,
) -> CleanSamples:
    """Leave out rows without a value or a place, and merge those at one place by the `duplicates` rule.

    In three dimensions, each row's `depths` are a further part of its place.
    """
    plain = plain_places(layer.geometries)
    points_by_row: list[list[tuple[float, float, float | None]]] = (
        list(map(_points, layer.labels, layer.geometries))
        if plain is None
        else [[(x, y, None)] for x, y in plain.tolist()]
    )
    feedback.check()
    require_one_table(layer)
    field = layer.name_of(field)
    _require_no_key(layer, field)
    layer = without_other_analytes(layer, field, (error_field, weight_field, notation.flag_field, notation.limit_field))
    measured = _as_categories(layer, field) if are_categories else notation.measurements(layer, field, feedback)
    feedback.check()
    errors, weights = (
        notation.numbers(layer, name, feedback) if name else [default] * len(layer.labels)
        for name, default in ((error_field, 0.0), (weight_field, 1.0))
    )
    no_value, no_place, several = dict[str, list[str]](), [], []
    places: dict[tuple[float, ...], list[Reading]] = {}
    below, no_depth = [()] * len(layer.labels) if depths is None else depths.tolist(), []
    for reading, points in zip(map(Reading, layer.labels, measured.rows, errors, weights, count()), points_by_row):
        feedback.check()
        if math.isnan(reading.measurement.value):
            no_value.setdefault(measured.reasons.get(reading.label, ""), []).append(reading.label)
        elif not points or not all(math.isfinite(x + y) for x, y, _ in points):
            no_place.append(reading.label)
        elif any(map(math.isnan, below[reading.row])):
            no_depth.append(reading.label)
        else:
            for x, y, height in points:
                places.setdefault((x, y, *below[reading.row]), []).append(_checked(reading._replace(height=height)))
            if len(points) > 1:
                several.append(reading.label)
    if no_place and not places:
        raise InputError(tr("The rows have no points. Turn a table into points with 'Import samples' first."))
    if not places:
        raise InputError(tr("No row has both a point and a value in '{field}'. Check the field.", field=field))

    rows = [reading.row for readings in places.values() for reading in readings]
    if not are_categories:
        require_one_variable(layer, field, sorted(rows), may_mix=duplicates != "auto" and is_rule_chosen)
    feedback.check()
    if duplicates == "auto":
        require_one_visit(layer, field, places if depths is None else {})
        require_repeats(layer, field, places.values(), are_categories)
    changes = [
        Change(tuple(rows), what)
        for rows, what in (
            *((rows, reason or tr("left out: no value")) for reason, rows in no_value.items()),
            (no_place, tr("left out: no geometry")),
            (no_depth, tr("left out: no depth")),
            (several, tr("multipoint: the value counts at each of its points")),
        )
        if rows
    ]
    for change in changes:
        feedback.warn(tr("{rows:Row|Rows} {rows}: {what}.", rows=listing(change.rows), what=change.what))
    feedback.check()
    ordered = sorted(places)
    merged, mergers = merge_places([places[point] for point in ordered], duplicates, are_categories, feedback)
    labels = tuple(reading.label for reading in merged)
    east, north = np.array(ordered).T[:2]
    values, low, high = np.fromiter(chain.from_iterable(each.measurement for each in merged), float).reshape(-1, 3).T
    feedback.check()
    observations = Observations(
        east,
        north,
        values,
        np.array([reading.error for reading in merged]),
        np.array([reading.weight for reading in merged]),
        low=low,
        high=high,
        rows=np.array([places[point][0].row for point in ordered]),
    )
    return CleanSamples(observations, labels, (*changes, *measured.changes, *mergers), measured.unmeasured)


def _require_no_key(layer: Layer, field: str) -> None:
    """Refuse the rows' own numbers, which are the first field that a dialog lists."""
    cells = [str(cell) for cell in layer.column(field)] if _KEY.fullmatch(field) else []
    if len(set(cells)) == len(cells) > 1 and all(map(str.isdigit, cells)):
        raise InputError(tr("'{field}' only numbers the rows. Choose the measured variable as FIELD.", field=field))


def _points(label: str, geometry: BaseGeometry | None) -> list[tuple[float, float, float | None]]:
    if geometry is None or geometry.is_empty:
        return []
    points = [_place(*point.coords[0]) for point in parts_of(geometry, "Point")]
    if not points:
        raise InputError(tr("Row {row} is a {kind}. Samples must be points.", row=label, kind=geometry.geom_type))
    return points


def _place(x: float, y: float, z: float = math.nan, *_: float) -> tuple[float, float, float | None]:
    return x, y, None if math.isnan(z) else z


def _as_categories(layer: Layer, field: str) -> Measured:
    """Read a field that holds each category's number, which no flag or limit qualifies."""
    numbers = np.array(layer.column(field), float).tolist()
    return Measured(list(map(Measurement.of, numbers)), [], Unmeasured(), {})


def _checked(reading: Reading) -> Reading:
    """Refuse a bad weight or error. An interval bounds the true value itself, so its error is set to zero."""
    if not reading.weight > 0:
        raise InputError(tr("Row {row} needs a weight above 0.", row=reading.label))
    if reading.measurement.low < reading.measurement.high:
        return reading._replace(error=0.0)
    if not reading.error >= 0:
        raise InputError(tr("Row {row} needs a measurement error of 0 or more; 0 is exact.", row=reading.label))
    return reading
