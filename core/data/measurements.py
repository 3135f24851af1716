"""What each row says about its true value: a number, or an interval such as "below the detection limit"."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from itertools import compress
from statistics import median
from typing import NamedTuple

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .choices import require_choice
from .columns import ABOVE, BELOW, NOT_DETECTED, Entry, NumberOptions, readable, warn_of_codes
from .layers import Layer
from .listing import listing
from .values import is_missing, tidy

_SHARES = {"half": 0.5, "limit": 1.0, "zero": 0.0}
NON_DETECTS = ("interval", *_SHARES)
_YES_AND_NO = {"below": (BELOW, 0), "above": (ABOVE, 0), "detected": (0, BELOW)}
FLAG_MEANINGS = tuple(_YES_AND_NO)
_YES, _NO = r"1(\.0)?|true|t|yes|y", r"0(\.0)?|false|f|no|n"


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
    """A measurement for each row. `changes` lists those that are not plain numbers."""

    rows: list[Measurement]
    changes: list[Change]
    unmeasured: Unmeasured


@dataclass(frozen=True)
class ValueOptions(NumberOptions):
    detection_limit: float | None = None
    limit_field: str | None = None
    flag_field: str | None = None
    flag_meaning: str = "below"
    non_detects: str = "interval"

    def measurements(self, layer: Layer, name: str, feedback: Feedback) -> Measured:
        require_choice("NON_DETECTS", self.non_detects, NON_DETECTS)
        require_choice("FLAG_MEANING", self.flag_meaning, FLAG_MEANINGS)
        if self.detection_limit is not None and not math.isfinite(self.detection_limit):
            raise InputError(tr("DETECTION_LIMIT must be a number."))
        entries = readable(layer, name, self.entries(layer, name, feedback))
        warn_of_codes(layer, name, [math.nan if entry.side else entry.number for entry in entries], feedback)
        entries = self._with_limits(layer, name, entries, feedback)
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
        return Measured(list(map(self._taken, entries)), changes, unmeasured)

    def _taken(self, entry: Entry) -> Measurement:
        if self.non_detects == "interval":
            return Measurement.of(entry.number, entry.side)
        return Measurement.of(entry.number * (_SHARES[self.non_detects] if entry.side == BELOW else 1))

    def _with_limits(self, layer: Layer, name: str, entries: list[Entry], feedback: Feedback) -> list[Entry]:
        """A limit comes from the cell's own text, else `limit_field`, else a flagged value, else `detection_limit`."""
        limits = self.numbers(layer, self.limit_field, feedback) if self.limit_field else [math.nan] * len(entries)
        found, open_rows = [], []
        for label, entry, flag, limit in zip(layer.labels, entries, self._flags(layer, entries, feedback), limits):
            if flag * entry.side < 0:
                raise InputError(tr("Row {row} is marked as both below and above a limit.", row=label))
            side, number = entry.side or flag, entry.number
            if side == BELOW and not (entry.side and number and math.isfinite(number)):
                choices = limit, number or math.nan, math.nan if self.detection_limit is None else self.detection_limit
                number = next((each for each in choices if not math.isnan(each)), number if entry.side else math.nan)
            if side and math.isnan(number):
                open_rows.append(label)
            found.append(entry._replace(number=number, side=side))
        if open_rows:
            raise InputError(
                tr(
                    "{rows:Row|Rows} {rows} of '{field}' {rows:is|are} beyond a limit that is not stated. "
                    "Give DETECTION_LIMIT or "
                    "LIMIT_FIELD.",
                    rows=listing(open_rows),
                    field=name,
                )
            )
        return found

    def _flags(self, layer: Layer, entries: list[Entry], feedback: Feedback) -> list[int]:
        if not self.flag_field:
            return [0] * len(entries)
        yes, no = _YES_AND_NO[self.flag_meaning]
        meanings = {rf"<=?|uj?|{NOT_DETECTED}": BELOW, ">=?": ABOVE, "=|j|d": 0, _YES: yes, _NO: no}
        flags = []
        for label, raw in zip(layer.labels, layer.column(self.flag_field)):
            text = "=" if is_missing(raw) else tidy(str(raw)).lower()
            flag = next((side for pattern, side in meanings.items() if re.fullmatch(pattern, text)), None)
            if flag is None:
                raise InputError(
                    tr(
                        "Row {row} has the flag '{text}'. Known flags are <, U, UJ, ND, >, J, =, 1, 0, yes and no.",
                        row=label,
                        text=raw,
                    )
                )
            flags.append(flag)
        flagged, others = (
            [entry.number for entry, flag in zip(entries, flags) if flag == side and not math.isnan(entry.number)]
            for side in (BELOW, 0)
        )
        if flagged and others and median(flagged) > median(others):
            feedback.warn(
                tr(
                    "The rows that '{field}' marks as non-detects have higher values than the others. Check "
                    "FLAG_MEANING.",
                    field=self.flag_field,
                )
            )
        return flags
