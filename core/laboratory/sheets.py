"""The tables of a file, as rows that are read once and stored column by column."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from operator import itemgetter
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.backend import Backend, Rows
from ..layers.sources import shown_name
from ..listing import listing
from ..tables.text import read_text, reading, streamed_rows
from ..tables.workbooks import WORKBOOK_SUFFIXES, sheet_rows
from .headings import ranked_role
from .results import MAX_RESULTS, Column, require_few_enough, text_of

Row = tuple[int, Sequence[object]]
_HEAD, _BATCH = 80, 2000
_AGS_MARKS = ("GROUP", "HEADING", "UNIT", "TYPE", "DATA")


@dataclass(frozen=True)
class Sheet:
    """A table of the `file`. `head` has its first filled rows, among which is the header, and `rest` the others."""

    file: str
    head: Sequence[Row]
    rest: Iterable[Row]

    @classmethod
    def of(cls, file: str, rows: Iterable[Row]) -> Sheet:
        rest = iter(rows)
        return cls(file, list(islice((each for each in rest if any(map(text_of, each[1]))), _HEAD)), rest)

    def texts(self, index: int) -> list[str]:
        return list(map(text_of, self.head[index][1]))

    def rows(self, start: int = 0) -> Iterator[Row]:
        return chain(self.head[start:], self.rest)

    def columns_below(
        self, start: int, header: Sequence[str], wanted: Iterable[int], feedback: Feedback
    ) -> tuple[Array, dict[int, Column]]:
        """Read the `wanted` columns from row `start` of the head onwards. Also return each row's line."""
        lines, stores = array("i"), {index: (array("i"), dict[object, int]()) for index in wanted}
        rows = self._even_rows(start, header, feedback)
        while batch := list(islice(rows, _BATCH)):
            feedback.check()
            lines.extend(map(itemgetter(0), batch))
            require_few_enough(len(lines))
            cells = list(map(itemgetter(1), batch))
            for index, (codes, known) in stores.items():
                codes.extend([known.setdefault(cell, len(known)) for cell in map(itemgetter(index), cells)])
        if not lines:
            raise InputError(tr("{path} has no rows below its header.", path=self.file))
        return np.array(lines), {
            index: Column(np.array(codes, np.int32), list(known), header[index])
            for index, (codes, known) in stores.items()
        }

    def _even_rows(self, start: int, header: Sequence[str], feedback: Feedback) -> Iterator[Row]:
        """Yield rows as wide as the header, without empty ones, notes, and repeats of the rows above `start`."""
        width, notes, short = len(header), [], []
        named = max(index for index, name in enumerate(header, 1) if name or index == 1)
        above = {tuple(row) for _, row in self.head[:start]}
        openings = {row[0] for row in above}
        for line, row in self.rows(start):
            filled = len(row) - row.count("")
            if filled < 2 or (row[0] in openings and tuple(row) in above):
                notes += [str(line)] * any(map(text_of, row))
                continue
            if len(row) > width and any(map(text_of, row[width:])):
                if str(row[0]).startswith("#"):
                    notes.append(str(line))
                    continue
                raise InputError(
                    tr(
                        "Line {line} of {path} has {count} {count:cell|cells}, and the header has {expected}.",
                        line=line,
                        path=self.file,
                        count=len(row),
                        expected=width,
                    )
                )
            if len(row) < width:
                short += [str(line)] * (len(row) < named)
                row = [*row, *[""] * (width - len(row))]
            yield line, row
        if notes:
            feedback.info(
                tr(
                    "{lines:Line|Lines} {lines} of {file} {lines:holds|hold} notes or headings, and no results.",
                    lines=listing(notes),
                    file=self.file,
                )
            )
        if short:
            feedback.warn(
                tr(
                    "{lines:Line|Lines} {lines} of {file} {lines:has|have} fewer cells than the header. The last "
                    "ones are taken as empty: check that none is missing in between.",
                    lines=listing(short),
                    file=self.file,
                )
            )


def open_sheets(path: Path, encoding: str | None, backend: Backend, feedback: Feedback) -> dict[str, Sheet]:
    """Return the filled sheets of a workbook by their names, or a text file as one sheet without a name."""
    if not path.is_file():
        raise InputError(tr("The file {path} does not exist.", path=shown_name(path)))
    if path.suffix.lower() in WORKBOOK_SUFFIXES:
        found = sheet_rows(path, backend, feedback).items()
        sheets = {name: Sheet.of(path.name, rows.items()) for name, rows in found}
    else:
        sheets = {"": Sheet.of(path.name, _text_rows(path, encoding, feedback))}
    if not any(sheet.head for sheet in sheets.values()):
        raise InputError(tr("{path} is empty.", path=path.name))
    return {name: sheet for name, sheet in sheets.items() if sheet.head}


def _text_rows(path: Path, encoding: str | None, feedback: Feedback) -> Iterator[Row]:
    with reading(path):
        text = read_text(path, encoding, feedback)
        require_few_enough(min(text.count("\n") - text.count("\n\n") - _HEAD, MAX_RESULTS + 1))
        yield from streamed_rows(text, _known_headings)


def _known_headings(rows: Rows) -> int:
    """Count the different usual headings in the first rows, which only the right separator brings out."""
    cells = {text_of(cell) for row in islice(rows.values(), _HEAD) if len(row) > 1 for cell in row[:200]}
    return sum(cell in _AGS_MARKS or bool(ranked_role(cell)[1]) for cell in cells if len(cell) < 40)
