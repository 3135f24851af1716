"""A field as a laboratory writes it: numbers in any notation, and qualifiers such as `<0.5`, `0.5 U` and `ND`.

The decimal mark is a property of the whole column. A cell that could mean two numbers is never guessed at.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.codes import CodeOptions, is_sure
from ..layers.layer import Layer, warn_of_rows
from ..layers.values import MARKS, is_missing, read_value, read_written, tidy
from ..listing import listing
from ..parameters import Kind, parameter
from .units import require_one_unit, without_unit

DECIMAL_MARKS = {"auto": N_("Automatic"), "point": N_("Point"), "comma": N_("Comma")}
BELOW, ABOVE = -1, 1
NOT_DETECTED = (
    r"n\.? ?d\.?|n\. ?n\.|n/d|b\.?d\.?l\.?|b(lo?[dq]|[rq]l|mdl)|(not|non)[- ]?detect(ed)?|"
    r"<=? ?(lo[dqr]|[mlr]?dl|m?rl|pql|l[dq]|[bn]g|nwg)"
)
_QUALIFIED = re.compile(
    rf"(?P<word>{NOT_DETECTED})? ?(?P<open>\()?(?P<sign>[<>])?=? ?(?P<number>[-+.,0-9][-+.,'0-9e ]*?)?"
    r"(?(open)\))( ?(?P<flag>uj?|j))?",
    re.IGNORECASE,
)
_LONGEST = 60
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}")


class Entry(NamedTuple):
    """A cell's content: a `number`, or NaN for none. With a `side`, the value lies `BELOW` or `ABOVE` that number."""

    number: float
    side: int = 0
    is_estimated: bool = False
    unit: str = ""


class _Cell(NamedTuple):
    """A cell whose decimal mark is still open. `numbers` holds its value under each mark that can read it."""

    numbers: dict[str, float]
    side: int = 0
    is_estimated: bool = False
    text: str = ""
    unit: str = ""

    @property
    def is_ambiguous(self) -> bool:
        return bool(self.text) and len(set(self.numbers.values())) > 1


@dataclass(frozen=True)
class NumberOptions(CodeOptions):
    heading = N_("Numbers in text")
    decimal_mark: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Decimal mark in text"),
        N_("'auto' reads it from the column, and stops where 1,234 could mean either."),
        choices=DECIMAL_MARKS,
        advanced=True,
    )

    def entries(self, layer: Layer, name: str, feedback: Feedback) -> list[Entry | None]:
        """Read each cell of a column as an `Entry`, or as None if it is neither a value nor missing."""
        column = layer.column(name)
        if all(type(raw) is float and abs(raw) < 1e308 for raw in column):
            numbers = np.array(column, float)
            return list(map(Entry, np.where(self.is_no_data(numbers), np.nan, numbers).tolist()))
        cells = list(map(_cell, column))
        marks = _marks(layer, name, cells, feedback) if self.decimal_mark == "auto" else [self.decimal_mark]
        found: list[Entry | None] = []
        for cell in cells:
            number = next((cell.numbers[mark] for mark in marks if mark in cell.numbers), None)
            if number is not None and any(math.isclose(number, code, rel_tol=1e-6) for code in self.no_data):
                number = math.nan
            found.append(None if number is None else Entry(number, cell.side, cell.is_estimated, cell.unit))
        return found

    def numbers(self, layer: Layer, name: str, feedback: Feedback, may_stop: bool = True) -> list[float]:
        """Read a field that has no qualifiers as numbers, with NaN where it is empty."""
        entries = [None if each and each.side else each for each in self.entries(layer, name, feedback)]
        found, is_coded = self.without_codes(layer, name, readable(layer, name, entries), may_stop)
        warn_of_rows(layer, f"'{name}'", is_coded, tr("a code for a missing value, so left empty"), feedback)
        return [entry.number for entry in found]

    def without_codes(
        self, layer: Layer, name: str, entries: list[Entry], may_stop: bool = True
    ) -> tuple[list[Entry], Array]:
        """Return the entries with NaN for the sure missing-value codes, and a mask of the rows that had one.

        Doubtful codes stop the job if it `may_stop`, and otherwise stay.
        """
        numbers = np.array([math.nan if entry.side else entry.number for entry in entries])
        codes = self.codes_among(numbers)
        doubtful = [code for code in codes if not is_sure(code) and (code > 0 or self.suspect_numbers == "auto")]
        if doubtful and may_stop:
            raise suspect_numbers(name, doubtful, compress(layer.labels, np.isin(numbers, doubtful)))
        is_coded = np.isin(numbers, list(filter(is_sure, codes)))
        return [Entry(math.nan) if each else entry for entry, each in zip(entries, is_coded)], is_coded


def readable(layer: Layer, name: str, entries: Sequence[Entry | None]) -> list[Entry]:
    """Return the entries, but refuse unreadable cells and mixed units: guessing or omitting would bias the map."""
    cells = zip(layer.labels, layer.column(name), entries)
    unreadable = [f"{label} ('{str(raw)[:_LONGEST]}')" for label, raw, entry in cells if entry is None]
    if unreadable:
        raise InputError(
            tr(
                "'{field}' is not a number in {rows:row|rows} {rows}. Correct {rows:it|them}, "
                "or check the field and DECIMAL_MARK.",
                field=name,
                rows=listing(unreadable),
            )
        )
    found = [entry for entry in entries if entry]
    require_one_unit(name, layer.labels, [entry.unit for entry in found])
    if any(entry.unit for entry in found):
        is_bare = [not (entry.unit or entry.side or math.isnan(entry.number)) for entry in found]
        if any(is_bare):
            rows = listing(compress(layer.labels, is_bare))
            raise InputError(
                tr(
                    "'{field}' has a unit in some cells, but not in {rows:row|rows} {rows}. Add it there.",
                    field=name,
                    rows=rows,
                )
            )
    return found


def written(entry: Entry) -> str:
    """Write an entry plainly, so that it reads back as it is."""
    if math.isnan(entry.number):
        return "ND" if entry.side else ""
    # A fourth decimal keeps 1.234 from ever passing for thousands.
    number = repr(entry.number).removesuffix(".0")
    number += "0" * bool(_THOUSANDS.fullmatch(number))
    return {BELOW: "<", ABOVE: ">", 0: ""}[entry.side] + number + " J" * entry.is_estimated


def suspect_numbers(name: str, numbers: Iterable[float], rows: Iterable[str]) -> InputError:
    return InputError(
        tr(
            "'{field}' is {codes} in {rows:row|rows} {rows}, unlike its other values. If that stands for a missing "
            "value, give it as NO_DATA. Otherwise set SUSPECT_NUMBERS: 'non_detects' reads −5 as <5, and 'measured' "
            "takes every number as it is.",
            field=name,
            codes=listing(f"{number:g}" for number in numbers),
            rows=listing(rows),
        )
    )


def _cell(raw: object) -> _Cell:
    if not isinstance(raw, str) or is_missing(raw):
        value = read_value(raw)
        return _Cell({} if value is None else dict.fromkeys(MARKS, value))
    text = tidy(raw).removeprefix("'")
    text, unit = without_unit(text) if len(text) <= _LONGEST else ("", "")
    parts = _QUALIFIED.fullmatch(text) if text else None
    if not parts:
        return _Cell({})
    flag = (parts["flag"] or "").lower()
    is_below = bool(parts["word"]) or parts["sign"] == "<" or flag.startswith("u")
    # Brackets alone may be an accountant's minus.
    if (is_below and parts["sign"] == ">") or (parts["open"] and not parts["word"]):
        return _Cell({})
    side = BELOW if is_below else ABOVE * (parts["sign"] == ">")
    if not parts["number"]:
        return _Cell(dict.fromkeys(MARKS, math.nan) if is_below else {}, side)
    numbers = {mark: read_written(parts["number"].strip(), mark) for mark in MARKS}
    return _Cell({mark: each for mark, each in numbers.items() if each is not None}, side, flag == "j", text, unit)


def _settled(cells: Sequence[_Cell]) -> set[str]:
    """The decimal marks that some cell needs."""
    return {mark for cell in cells if len(cell.numbers) == 1 for mark in cell.numbers}


def _marks(layer: Layer, name: str, cells: Sequence[_Cell], feedback: Feedback) -> list[str]:
    settled = _settled(cells)
    if len(settled) == 1:
        if settled == {"comma"}:
            feedback.info(tr("'{field}' is read with decimal commas.", field=name))
        return list(settled)
    unclear = [(label, cell.text) for label, cell in zip(layer.labels, cells) if cell.is_ambiguous]
    # Beside 491, 1.234 may well be a thousand and more.
    may_group = any(_THOUSANDS.fullmatch(text) for _, text in unclear[:1]) and any(
        re.fullmatch("[0-9]{3}", cell.text) for cell in cells
    )
    if unclear and (settled or may_group or any("," in text for _, text in unclear) or _has_decimal_commas(layer)):
        raise InputError(
            tr(
                "'{text}' in row {row} of '{field}' could have decimals or thousands. Set DECIMAL_MARK to point or "
                "comma.",
                text=unclear[0][1],
                row=unclear[0][0],
                field=name,
            )
        )
    if settled:
        feedback.warn(tr("'{field}' mixes decimal points and decimal commas. Both are read as such.", field=name))
    return list(MARKS)


def _has_decimal_commas(layer: Layer) -> bool:
    """Whether any column has decimal commas. Then a point in another column may well group thousands."""
    for column in layer.columns.values():
        if any(isinstance(raw, str) and "," in raw for raw in column):
            cells = list(map(_cell, column))
            if all(cell.numbers for cell in cells) and _settled(cells) == {"comma"}:
                return True
    return False
