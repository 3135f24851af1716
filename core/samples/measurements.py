"""What each row says about its true value: a number, or an interval such as "below the detection limit"."""

from __future__ import annotations

import math
from contextlib import suppress
from dataclasses import dataclass
from itertools import compress, repeat
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.layer import Layer
from ..layers.values import is_missing, read_value
from ..listing import listing
from ..parameters import Kind, parameter
from ..tables.columns import ABOVE, BELOW, Entry, NumberOptions, readable, suspect_numbers
from ..tables.headings import names_a_substance, role_of
from .qualifiers import FLAG_MEANINGS, Flag, flag_columns, limit_column, read_flags

_SHARES = {"half": 0.5, "limit": 1.0, "zero": 0.0}
NON_DETECTS = {
    "interval": N_("An interval below the limit"),
    "half": N_("Half the limit"),
    "limit": N_("The limit"),
    "zero": N_("Zero"),
}
_FEWEST_AT_LIMIT = 3


class Change(NamedTuple):
    """Rows that did not enter the model as they were, and what happened to them."""

    rows: tuple[str, ...]
    what: str


class Measurement(NamedTuple):
    """The true value lies from `low` to `high`. `value` is the number that was reported, and NaN if none was."""

    value: float
    low: float
    high: float

    @classmethod
    def of(cls, number: float, side: int = 0) -> Measurement:
        return cls(number, -math.inf if side == BELOW else number, math.inf if side == ABOVE else number)


class Unmeasured(NamedTuple):
    """The highest limit that a sample lies below, and the lowest that one lies above."""

    below: float = -math.inf
    above: float = math.inf

    def warn_about(self, threshold: float, feedback: Feedback) -> None:
        if self.below > threshold:
            feedback.warn(
                tr(
                    "A detection limit ({limit:g}) lies above the threshold ({threshold:g}). Such samples cannot tell "
                    "which side they are on, so near them the answer rests on the model.",
                    limit=self.below,
                    threshold=threshold,
                )
            )
        if self.above < threshold:
            feedback.warn(
                tr(
                    "Some samples are only known to exceed {limit:g}, which lies below the threshold ({threshold:g}). "
                    "Near them the answer rests on the model.",
                    limit=self.above,
                    threshold=threshold,
                )
            )


class Measured(NamedTuple):
    """A measurement for each row. `changes` lists those that are not plain numbers.

    `reasons` say, by its label, why a row that held a number has no value.
    """

    rows: list[Measurement]
    changes: list[Change]
    unmeasured: Unmeasured
    reasons: dict[str, str]


@dataclass(frozen=True)
class ValueOptions(NumberOptions):
    heading = N_("Non-detects")
    non_detects: str = parameter(
        Kind.CHOICE,
        "interval",
        N_("Non-detects count as"),
        N_(
            "'interval' uses only that the value lies below the limit. The others put a number in its place, which "
            "biases the maps; they are for models that cannot take intervals."
        ),
        choices=NON_DETECTS,
        advanced=True,
    )
    detection_limit: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Detection limit"),
        N_("In the data's unit, for rows such as ND that state none."),
        advanced=True,
    )
    limit_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Detection limit, by sample"),
        N_("A field with each row's limit, in the data's unit. Empty: one with a name such as RL or LOD."),
        advanced=True,
    )
    flag_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Flag of non-detects"),
        N_(
            "A field with qualifiers such as <, U, R or >, or with 1 and 0. Empty: find it by its name or its "
            "contents. The value's own field says that there is none."
        ),
        advanced=True,
    )
    flag_meaning: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("A flag of 1 or yes means"),
        N_("That the value lies below the limit, lies above it, or was detected. 'auto' goes by the field's name."),
        choices=FLAG_MEANINGS,
        advanced=True,
    )

    def measurements(self, layer: Layer, name: str, feedback: Feedback) -> Measured:
        if self.detection_limit is not None and not math.isfinite(self.detection_limit):
            raise InputError(tr("DETECTION_LIMIT must be a number."))
        entries = readable(layer, name, self.entries(layer, name, feedback))
        entries, is_coded = self.without_codes(layer, name, entries)
        entries = self._with_written_limits(layer, name, entries, feedback)
        flags = self._flags(layer, name, _numbers(entries), feedback)
        is_rejected = [flag.is_rejected for flag in flags or ()]
        entries = self._with_limits(layer, name, entries, flags, feedback)
        below, above = ([entry.side == side for entry in entries] for side in (BELOW, ABOVE))
        if not any(below):
            for unused in self.given("detection_limit", "limit_field"):
                feedback.warn(
                    tr(
                        "{name} is not used: no row of '{field}' is marked as a non-detect, by its text or a "
                        "FLAG_FIELD.",
                        name=unused,
                        field=name,
                    )
                )
        what = {
            "interval": tr("below a limit: taken as an interval"),
            "half": tr("below a limit: replaced by half of it"),
            "limit": tr("below a limit: replaced by it"),
            "zero": tr("below a limit: replaced by zero"),
        }[self.non_detects]
        is_kept = self.non_detects == "interval"
        changes = [
            Change(tuple(compress(layer.labels, chosen)), text)
            for chosen, text in (
                (below, what),
                (above, tr("above a limit: taken as an interval") if is_kept else tr("above a limit: replaced by it")),
                ([entry.is_estimated for entry in entries], tr("flagged as estimated: taken as measured")),
            )
            if any(chosen)
        ]
        for change in changes:
            say = feedback.info if is_kept else feedback.warn
            say(tr("{rows:Row|Rows} {rows}: {what}.", rows=listing(change.rows), what=change.what))
        numbers = [entry.number for entry in entries]
        unmeasured = Unmeasured(
            max(compress(numbers, below), default=-math.inf), min(compress(numbers, above), default=math.inf)
        )
        reasons = dict.fromkeys(compress(layer.labels, is_coded), tr("left out: a code for a missing value"))
        reasons.update(dict.fromkeys(compress(layer.labels, is_rejected), tr("left out: flagged as rejected")))
        return Measured(list(map(self._taken, entries)), changes, unmeasured, reasons)

    def may_mark_blanks(self, layer: Layer, name: str) -> bool:
        """Whether an empty cell of `name` could be a non-detect."""
        numbers = np.array([read_value(cell) for cell in layer.column(name)], float)
        return bool(
            self.flag_field or self.limit_field or limit_column(layer, name) or flag_columns(layer, name, numbers)
        )

    def _taken(self, entry: Entry) -> Measurement:
        if self.non_detects == "interval":
            return Measurement.of(entry.number, entry.side)
        return Measurement.of(entry.number * (_SHARES[self.non_detects] if entry.side == BELOW else 1))

    def _with_written_limits(self, layer: Layer, name: str, entries: list[Entry], feedback: Feedback) -> list[Entry]:
        """Take limits such as <0.5 from a second column, where an export also gives each result as it was written."""
        numbers = _numbers(entries)
        for other, column in () if self.flag_field else layer.columns.items():
            if other == name or not any(isinstance(cell, str) and "<" in cell[:3] for cell in column):
                continue
            with suppress(InputError):
                written = readable(layer, other, self.entries(layer, other, feedback.silenced()))
                is_plain = ~np.isnan(_numbers(written))
                if np.unique(numbers[is_plain]).size > 2 and np.allclose(
                    _numbers(written)[is_plain], numbers[is_plain], 0.01
                ):
                    feedback.info(tr("The limits of '{field}' are read from {names}.", field=name, names=other))
                    return [theirs if theirs.side else own for own, theirs in zip(entries, written)]
        return entries

    def _flags(self, layer: Layer, name: str, numbers: Array, feedback: Feedback) -> list[Flag] | None:
        """Return each row's flag, or None if there is no column of flags.

        With the value's own column as `flag_field`, every row gets an empty flag.
        """
        if self.flag_field == name:
            return [Flag()] * len(numbers)
        if self.flag_meaning not in ("auto", "below") and not self.flag_field:
            raise InputError(tr("FLAG_MEANING needs a FLAG_FIELD."))
        names = [self.flag_field] if self.flag_field else flag_columns(layer, name, numbers)
        if names and not self.flag_field:
            feedback.info(tr("The flags of '{field}' are read from {names}.", field=name, names=", ".join(names)))
        meaning = self.flag_meaning if self.flag_field else "auto"
        columns = [read_flags(layer, each, meaning, numbers, bool(self.flag_field)) for each in names]
        rows = (zip(*row) for row in zip(*columns))
        return [Flag(min(sides) or max(sides), any(bad), any(rough)) for sides, bad, rough in rows] or None

    def _with_limits(
        self, layer: Layer, name: str, entries: list[Entry], flags: list[Flag] | None, feedback: Feedback
    ) -> list[Entry]:
        """Apply the flags, and give each non-detect its limit.

        That is the cell's own, else the one in the column of limits, else a flagged value, else `detection_limit`.
        """
        column = self.limit_field or limit_column(layer, name)
        limits = np.array(self.numbers(layer, column, feedback) if column else [math.nan] * len(entries))
        is_marked = flags is not None or any(entry.side for entry in entries)
        entries = self._with_negatives(layer, name, entries, limits)
        if column and not is_marked and not any(entry.side for entry in entries):
            flags = [Flag(BELOW * each) for each in self._unmarked(layer, name, column, entries, limits).tolist()]
        found, open_rows = [], []
        for label, entry, flag, limit in zip(layer.labels, entries, flags or repeat(Flag()), limits.tolist()):
            if flag.side * entry.side < 0:
                raise InputError(tr("Row {row} is marked as both below and above a limit.", row=label))
            side, number = (0, math.nan) if flag.is_rejected else (entry.side or flag.side, entry.number)
            if side == BELOW and not (entry.side and number and math.isfinite(number)):
                # The column that was found may hold a lower limit than the one that was reported.
                limit = abs(number) if abs(number) > limit and not self.limit_field else limit
                choices = limit, number or math.nan, math.nan if self.detection_limit is None else self.detection_limit
                number = next((each for each in choices if not math.isnan(each)), number if entry.side else math.nan)
            if side and math.isnan(number):
                open_rows.append(label)
            found.append(Entry(number, side, entry.is_estimated or (flag.is_estimated and not math.isnan(number))))
        if open_rows:
            raise InputError(
                tr(
                    "{rows:Row|Rows} {rows} of '{field}' {rows:is|are} beyond a limit that is not stated. "
                    "Give DETECTION_LIMIT or LIMIT_FIELD.",
                    rows=listing(open_rows),
                    field=name,
                )
            )
        if column and not self.limit_field and any(entry.side == BELOW for entry in found):
            feedback.info(tr("The limits of '{field}' are read from {names}.", field=name, names=column))
        return found

    def _unmarked(self, layer: Layer, name: str, column: str, entries: list[Entry], limits: Array) -> Array:
        """Mark the non-detects of a table that has limits and no flags: rows blank, zero, or equal to their limit."""
        numbers, has_limit = _numbers(entries), limits > 0
        is_blank = np.array([is_missing(cell) for cell in layer.column(name)]) & has_limit
        is_at_limit = has_limit & ((numbers == limits) | (numbers == 0))
        chosen = is_blank | (is_at_limit & (is_at_limit.sum() >= _FEWEST_AT_LIMIT))
        if chosen.any() and not self.limit_field and not np.array_equal(chosen, has_limit):
            raise InputError(
                tr(
                    "{rows:Row|Rows} {rows} of '{field}' {rows:is|are} empty, zero or equal to the limit in "
                    "'{limits}'. If that means not detected, give '{limits}' as LIMIT_FIELD. If not, give '{field}' "
                    "itself as FLAG_FIELD.",
                    rows=listing(compress(layer.labels, chosen)),
                    field=name,
                    limits=column,
                )
            )
        return chosen

    def _with_negatives(self, layer: Layer, name: str, entries: list[Entry], limits: Array) -> list[Entry]:
        """Read −0.5 as <0.5 where that is known to be meant, as in some laboratories. Refuse it where in doubt."""
        numbers = _numbers(entries)
        is_negative = numbers < 0
        is_height = role_of(name) == "depth" and self.suspect_numbers == "auto"
        if self.suspect_numbers == "measured" or is_height or not is_negative.any():
            return entries
        if self.suspect_numbers == "non_detects" or np.array_equal(-numbers[is_negative], limits[is_negative]):
            return [Entry(-entry.number, BELOW) if each else entry for entry, each in zip(entries, is_negative)]
        if _are_negated_limits(-numbers[is_negative], numbers[numbers >= 0], names_a_substance(name)):
            raise suspect_numbers(name, np.unique(numbers[is_negative]), compress(layer.labels, is_negative))
        return entries


def _numbers(entries: list[Entry]) -> Array:
    """Return the plain measurements as numbers, with NaN for all other entries."""
    return np.array([math.nan if entry.side else entry.number for entry in entries])


def _are_negated_limits(sizes: Array, others: Array, is_substance: bool) -> bool:
    """Whether negative values of these `sizes` look like detection limits, which are alike, or few and round.

    Heights or anomalies that dip below zero are as varied there as above it.
    """
    limits, levels = np.unique(sizes), np.unique(others)
    if is_substance and sizes.size >= 3 and levels.size >= 4 and limits[0] > 0.3 * limits[-1]:
        return True
    if levels.size < max(4, 2 * limits.size):
        return False
    steps = np.diff(np.concatenate([-limits[::-1], levels]))
    if levels[0] == 0 and not is_substance and np.allclose(steps[: limits.size + 2], steps[0]):
        return False
    is_repeated = sizes.size / limits.size >= 2.5 * others.size / levels.size
    return bool(is_repeated or (is_substance and all(float(f"{limit:.2g}") == limit for limit in limits)))
