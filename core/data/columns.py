"""A field as a laboratory writes it: numbers in any notation, and qualifiers such as `<0.5`, `0.5 U` and `ND`.

The decimal mark is a property of the whole column. A cell that could mean two numbers is never guessed at.
"""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .choices import Options, require_choice
from .layers import Layer
from .listing import listing
from .values import MARKS, is_missing, read_value, read_written, tidy

DECIMAL_MARKS = ("auto", *MARKS)
BELOW, ABOVE = -1, 1
NOT_DETECTED = r"n\.? ?d\.?|n/d|b\.?d\.?l\.?|bl[dq]|(not|non)[- ]?detect(ed)?|<=? ?(lo[dqr]|[mlr]?dl|m?rl|pql|l[dq])"
_QUALIFIED = re.compile(
    rf"(?P<word>{NOT_DETECTED})? ?(?P<open>\()?(?P<sign>[<>])?=? ?(?P<number>[-+.,0-9][-+.,'0-9e ]*?)?"
    r"(?(open)\))( ?(?P<flag>uj?|j))?",
    re.IGNORECASE,
)
_LONGEST = 60
_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2}\.[0-9]{3}")


class Entry(NamedTuple):
    """`number` is NaN if there is none. With a `side`, the value lies `BELOW` or `ABOVE` that number."""

    number: float
    side: int = 0
    is_estimated: bool = False


class _Cell(NamedTuple):
    """`numbers` holds what the text is with each decimal mark that can read it."""

    numbers: dict[str, float]
    side: int = 0
    is_estimated: bool = False
    text: str = ""

    @property
    def is_ambiguous(self) -> bool:
        return bool(self.text) and len(set(self.numbers.values())) > 1


@dataclass(frozen=True)
class NumberOptions(Options):
    decimal_mark: str = "auto"
    no_data: Sequence[float] = ()

    def entries(self, layer: Layer, name: str, feedback: Feedback) -> list[Entry | None]:
        """None for a cell that is neither a value nor missing."""
        require_choice("DECIMAL_MARK", self.decimal_mark, DECIMAL_MARKS)
        cells = list(map(_cell, layer.column(name)))
        marks = _marks(layer, name, cells, feedback) if self.decimal_mark == "auto" else [self.decimal_mark]
        found: list[Entry | None] = []
        for cell in cells:
            number = next((cell.numbers[mark] for mark in marks if mark in cell.numbers), None)
            if number is not None and any(math.isclose(number, code, rel_tol=1e-6) for code in self.no_data):
                number = math.nan
            found.append(None if number is None else Entry(number, cell.side, cell.is_estimated))
        return found

    def numbers(self, layer: Layer, name: str, feedback: Feedback) -> list[float]:
        """For a field without qualifiers, with NaN where it is empty."""
        entries = [None if each and each.side else each for each in self.entries(layer, name, feedback)]
        return [entry.number for entry in readable(layer, name, entries)]


def readable(layer: Layer, name: str, entries: Sequence[Entry | None]) -> list[Entry]:
    """Guessing at a cell, or leaving it out, would bias the map."""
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
    return [entry for entry in entries if entry]


def warn_of_codes(layer: Layer, name: str, numbers: Sequence[float], feedback: Feedback) -> None:
    """Numbers such as −999 that programs write in place of a missing value."""
    suspects = {number for number in set(numbers) if _is_code(number)}
    if suspects:
        feedback.warn(
            tr(
                "'{field}' is {codes} in {rows:row|rows} {rows}, and that is read as a value. "
                "If it stands for a missing one, "
                "give it as NO_DATA.",
                field=name,
                codes=listing(f"{code:g}" for code in sorted(suspects)),
                rows=listing(label for label, number in zip(layer.labels, numbers) if number in suspects),
            )
        )


def _is_code(number: float) -> bool:
    return abs(number) >= 1e20 or bool(re.fullmatch(r"-99+(\.9+|\.25)?|9999+(\.9+)?|-32768", f"{number:.7g}"))


def _cell(raw: object) -> _Cell:
    if not isinstance(raw, str) or is_missing(raw):
        value = read_value(raw)
        return _Cell({} if value is None else dict.fromkeys(MARKS, value))
    text = tidy(raw).removeprefix("'")
    parts = _QUALIFIED.fullmatch(text) if len(text) <= _LONGEST else None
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
    return _Cell({mark: each for mark, each in numbers.items() if each is not None}, side, flag == "j", text)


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
    if unclear and (settled or any("," in text for _, text in unclear) or _has_decimal_commas(layer)):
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
    elif unclear and _THOUSANDS.fullmatch(unclear[0][1]) and any(re.fullmatch("[0-9]{3}", cell.text) for cell in cells):
        feedback.warn(
            tr(
                "'{text}' in row {row} of '{field}' is read with a decimal point. If that groups thousands, set "
                "DECIMAL_MARK=comma.",
                text=unclear[0][1],
                row=unclear[0][0],
                field=name,
            )
        )
    return list(MARKS)


def _has_decimal_commas(layer: Layer) -> bool:
    """Then a point in another column may well group thousands."""
    for column in layer.columns.values():
        if any(isinstance(raw, str) and "," in raw for raw in column):
            cells = list(map(_cell, column))
            if all(cell.numbers for cell in cells) and _settled(cells) == {"comma"}:
                return True
    return False
