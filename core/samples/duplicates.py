"""Merging the samples at one place."""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from typing import NamedTuple

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..listing import listing
from .measurements import Change, Measurement

NARROW = 0.05
"""An interval within this share of its value counts as its middle: a chain would take minutes between its ends."""
DUPLICATE_RULES = {
    "auto": N_("Automatic"),
    "mean": N_("Take their mean"),
    "max": N_("Take the maximum"),
    "min": N_("Take the minimum"),
    "first": N_("Take the first"),
    "error": N_("Stop with an error"),
}


class Reading(NamedTuple):
    """One row's measurement at a point. `row` counts the layer's rows from 0, and `height` is the point's Z."""

    label: str
    measurement: Measurement
    error: float
    weight: float
    row: int = 0
    height: float | None = None


def merge_places(
    places: Collection[list[Reading]], rule: str, are_categories: bool, feedback: Feedback
) -> tuple[list[Reading], list[Change]]:
    rule = "mean" if rule == "auto" else rule
    shared = [readings for readings in places if len(readings) > 1]
    mixed = [readings for readings in shared if len({reading.measurement for reading in readings}) > 1]
    if mixed and are_categories and rule == "mean":
        raise InputError(
            tr(
                "Rows {groups} share a place but not a category, and categories have no mean. Correct them, or choose "
                "DUPLICATES=first.",
                groups=listing(map(joined_labels, mixed)),
            )
        )
    groups = listing(map(joined_labels, shared))
    if groups and rule == "error":
        raise InputError(tr("Rows {groups} share a place. Correct them, or choose a DUPLICATES rule.", groups=groups))
    if groups:
        feedback.warn(
            tr("Rows {groups} share a place, and were merged by the rule '{rule}'.", groups=groups, rule=rule)
        )
    merged, changes = [], []
    for readings in places:
        feedback.check()
        merged.append(readings[0] if len(readings) == 1 else _merged(readings, rule))
        if len(readings) > 1:
            text = tr("one category") if are_categories else _text(merged[-1].measurement)
            what = tr("same place: merged to {value} ({rule})", value=text, rule=rule)
            changes.append(Change(tuple(reading.label for reading in readings), what))
    return merged, changes


def joined_labels(readings: Sequence[Reading]) -> str:
    return " + ".join(reading.label for reading in readings)


def _text(measurement: Measurement) -> str:
    value, low, high = measurement
    if low == high:
        return f"{value:.6g}"
    return f"<{high:.6g}" if low == -math.inf else f">{low:.6g}" if high == math.inf else f"{low:.6g} … {high:.6g}"


def _merged(readings: list[Reading], rule: str) -> Reading:
    """Merge readings by the rule, applied to each end of an interval: the mean of <0.5 and 0.7 is 0.35 to 0.6."""
    label, weight = joined_labels(readings), math.fsum(reading.weight for reading in readings)
    values, lows, highs = zip(*(reading.measurement for reading in readings))
    if rule == "first":
        return readings[0]._replace(label=label, weight=weight)
    if rule == "mean":
        if max(lows) > -math.inf and min(values) > 0:
            lows = tuple(max(low, 0) for low in lows)
        value, low, high = (math.fsum(each) / len(each) for each in (values, lows, highs))
        error = math.hypot(*sorted(reading.error for reading in readings)) / len(readings)
    else:
        value, low, high = map(max if rule == "max" else min, (values, lows, highs))
        error = min(reading.error for reading in readings if reading.measurement.value == value)
    if (low, high) == (-math.inf, math.inf):
        raise InputError(tr("Rows {rows} share a place, and their limits have no mean. Correct them.", rows=label))
    if high - low <= NARROW * abs(value) and low < high:
        value = low = high = (low + high) / 2
    return Reading(label, Measurement(value, low, high), error, weight)
