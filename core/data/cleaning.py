"""From a point layer to observations, accounting for every row."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .choices import require_choice
from .layers import PointLayer
from .observations import Observations
from .values import read_value

_MERGE: dict[str, Callable[[list[float]], float]] = {
    "mean": lambda values: math.fsum(values) / len(values),
    "max": max,
    "min": min,
    "first": lambda values: values[0],
}
DUPLICATE_RULES = (*_MERGE, "error")
_MOST_LISTED = 30


class Change(NamedTuple):
    """Rows that did not enter the model as they were, and what happened to them."""

    rows: tuple[str, ...]
    what: str


@dataclass(frozen=True)
class CleanSamples:
    """`observations` are in the layer's CRS, sorted by position, so that results ignore the order of the rows."""

    observations: Observations
    changes: tuple[Change, ...]


def clean_samples(layer: PointLayer, duplicates: str, feedback: Feedback) -> CleanSamples:
    """Leave out rows without a value or a place, and merge those at one place by the `duplicates` rule."""
    require_choice("DUPLICATES", duplicates, DUPLICATE_RULES)
    no_value, no_place, several, unreadable = [], [], [], []
    places: dict[tuple[float, float], list[tuple[str, float]]] = {}
    for row in layer.rows:
        value = read_value(row.value)
        if value is None:
            unreadable.append(f"{row.label} ('{row.value}')")
        elif math.isnan(value):
            no_value.append(row.label)
        elif not row.points or not all(math.isfinite(x + y) for x, y in row.points):
            no_place.append(row.label)
        else:
            for point in row.points:
                places.setdefault(point, []).append((row.label, value))
            if len(row.points) > 1:
                several.append(row.label)
    if unreadable:
        raise InputError(
            tr(
                "'{field}' is not a plain number in rows {rows}. Write numbers like 1234.5, or leave the value empty.",
                field=layer.field,
                rows=listing(unreadable),
            )
        )
    if not places:
        raise InputError(tr("No row has both a point and a value in '{field}'. Check the field.", field=layer.field))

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
    values, merges = _merge(places, duplicates, feedback)
    x, y = np.array(list(places)).T
    return CleanSamples(Observations(x, y, np.array(values)).subset(np.lexsort((y, x))), (*changes, *merges))


def listing(items: Iterable[str]) -> str:
    """The first few items, and how many more there are."""
    listed = list(items)
    text = ", ".join(listed[:_MOST_LISTED])
    return text if len(listed) <= _MOST_LISTED else tr("{text} and {count} more", text=text, count=len(listed) - _MOST_LISTED)


def _merge(
    places: dict[tuple[float, float], list[tuple[str, float]]], rule: str, feedback: Feedback
) -> tuple[list[float], Sequence[Change]]:
    shared = [tuple(label for label, _ in rows) for rows in places.values() if len(rows) > 1]
    groups = listing(" + ".join(labels) for labels in shared)
    if shared and rule == "error":
        raise InputError(tr("Rows {groups} share a place. Correct them, or choose a DUPLICATES rule.", groups=groups))
    if shared:
        feedback.warn(tr("Rows {groups} share a place, and were merged by the rule '{rule}'.", groups=groups, rule=rule))
    values, changes = [], []
    for rows in places.values():
        labels, found = zip(*rows)
        values.append(_MERGE[rule](list(found)) if len(rows) > 1 else found[0])
        if len(rows) > 1:
            what = tr("same place: merged to {value:.6g} ({rule})", value=values[-1], rule=rule)
            changes.append(Change(labels, what))
    return values, changes
