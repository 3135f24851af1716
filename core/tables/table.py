"""A table file as a layer of points: finding its header and its rows among titles, units and notes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.backend import Backend, Rows
from ..layers.layer import Layer
from ..layers.sources import shown_name
from ..layers.values import MISSING, is_missing, is_number
from ..listing import listing
from ..parameters import Kind, parameter
from .coordinates import CoordinateOptions
from .side_by_side import require_one_block, require_one_table
from .sizes import SampleLimit
from .text import text_rows
from .units import is_unit
from .workbooks import WORKBOOK_SUFFIXES, sheet_rows

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".eas", ".gslib", ".out", ".prn", ".xyz", *WORKBOOK_SUFFIXES)
_MOST_TITLES = 200
_ANY_SAMPLES = SampleLimit()
SUMMARY = re.compile(
    r"((grand |sub)?totals?|summ?e?|gesamt|totaal|mean|average|avg|median|min(imum)?|max(imum)?|count|"
    r"st(d|andard)?\.? ?dev(iation)?)[.:]?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class TableOptions(CoordinateOptions):
    sheet: str | None = parameter(
        Kind.TEXT, None, N_("Sheet"), N_("For a workbook. Empty: the first that has coordinates."), advanced=True
    )
    encoding: str | None = parameter(
        Kind.TEXT, None, N_("Encoding"), N_("Such as cp1250. Empty: Unicode, or else Western European."), advanced=True
    )

    def read_table(self, path: Path, backend: Backend, feedback: Feedback, limit: SampleLimit = _ANY_SAMPLES) -> Layer:
        """Read a table as points."""
        return self.placed(self.read_rows(path, backend, feedback, limit), backend, feedback)

    def read_rows(self, path: Path, backend: Backend, feedback: Feedback, limit: SampleLimit = _ANY_SAMPLES) -> Layer:
        """Read a table's rows, labelled by their line in the file. Cells are text, or a workbook's numbers."""
        if not path.is_file():
            raise InputError(tr("The file {path} does not exist.", path=shown_name(path)))
        is_workbook = path.suffix.lower() in WORKBOOK_SUFFIXES
        if (self.encoding and is_workbook) or (self.sheet and not is_workbook):
            raise InputError(tr("SHEET is for a workbook, and ENCODING for a text file. Leave the other empty."))
        rows = self._sheet(path, backend, feedback) if is_workbook else text_rows(path, self.encoding, feedback)
        if not rows:
            raise InputError(tr("{path} is empty.", path=path))
        top = self._header_line(rows)
        header = _merged_header(rows, top)
        if all(map(is_number, filter(None, header))):
            raise InputError(tr("{path} has no header. Add a first line that names the columns.", path=path))
        body = {line: row for line, row in rows.items() if line > top}
        limit.check(len(body), partial(self._places, body, header))
        for line in self._notes_among(body, header):
            del body[line]
        for line in _summaries(body):
            del body[line]
        skipped = [line for line in rows if line != top and line not in body]
        if skipped:
            has_numbers = any(line > top and any(map(is_number, rows[line])) for line in skipped)
            (feedback.warn if has_numbers else feedback.info)(
                tr(
                    "{lines:Line|Lines} {lines} {lines:holds|are} titles, units, totals or notes, not samples.",
                    lines=listing(map(str, skipped)),
                )
            )
        if not body:
            raise InputError(tr("{path} has no rows below its header.", path=path))
        _check_widths(body, header, path, feedback)
        columns = [[row[index] if index < len(row) else "" for row in body.values()] for index in range(len(header))]
        named = [
            (name or f"column_{index}", column)
            for index, (name, column) in enumerate(zip(header, columns), 1)
            if name or any(cell != "" for cell in column)
        ]
        require_one_block(header, columns)
        names = distinct_names([name for name, _ in named], feedback)
        table = Layer(list(map(str, body)), [], dict(zip(names, (column for _, column in named))), None, file=str(path))
        require_one_table(table)
        return table

    def _places(self, body: Rows, header: list[str], field: str) -> Iterator[tuple[object, object]]:
        for x, y in self.columns_among(header)[:1] if field in header else ():
            east, north, value = map(header.index, (x, y, field))
            width = max(east, north, value)
            yield from (
                (row[east], row[north]) for row in body.values() if len(row) > width and row[value] not in MISSING
            )

    def _sheet(self, path: Path, backend: Backend, feedback: Feedback) -> Rows:
        sheets = sheet_rows(path, backend, feedback)
        if self.sheet and self.sheet not in sheets:
            raise InputError(
                tr("There is no sheet '{name}'. Choose from: {names}.", name=self.sheet, names=listing(sheets))
            )
        filled = [name for name, rows in sheets.items() if rows]
        placed = [name for name in filled if self.columns_among(_names(sheets[name][self._header_line(sheets[name])]))]
        chosen = self.sheet or next(iter(placed + filled), "")
        if len(filled) > 1 and not self.sheet:
            feedback.warn(
                tr("Of the sheets {names}, only '{name}' is read. See SHEET.", names=listing(filled), name=chosen)
            )
        return sheets.get(chosen, {})

    def _header_line(self, rows: Rows) -> int:
        """Return the line of the fullest row that names the coordinates, or else of the fullest without a number."""

        def merit(line: int) -> tuple[bool, bool, int]:
            names = _names(rows[line])
            return bool(self.columns_among(names)), not any(map(is_number, names)), sum(map(bool, names))

        return max(islice(rows, _MOST_TITLES), key=merit)

    def _notes_among(self, body: Rows, header: list[str]) -> list[int]:
        """Return the lines that are no samples.

        They are repeated headers, comments, units above the first place, and text in place of coordinates below the
        last.
        """
        where = [header.index(name) for pair in self.columns_among(header)[:1] for name in pair]
        cells = {line: [row[index] if index < len(row) else "" for index in where] for line, row in body.items()}
        unplaced = {line for line, pair in cells.items() if not any(re.search("[0-9]", str(cell)) for cell in pair)}
        first, last = (end(body.keys() - unplaced, default=0) for end in (min, max))
        found = []
        for line, row in body.items():
            if line in unplaced or str(row[0]).startswith("#"):
                is_blank = all(map(is_missing, cells[line]))
                is_text = not any(map(is_number, row)) and (line < first or sum(cell != "" for cell in row) == 1)
                is_comment = str(row[0]).startswith("#") and not all(map(is_number, cells[line]))
                is_outside = first and not first < line < last and not is_blank
                if is_comment or is_text or is_outside or _names(row) == header:
                    found.append(line)
        return found if where else []


def distinct_names(names: Sequence[str], feedback: Feedback, ignore_case: bool = False) -> list[str]:
    """Number every column of a repeated name, so that none is taken for another."""
    keys = [name.lower() if ignore_case else name for name in names]
    counts, taken, found = Counter(keys), {name.lower() for name in names}, []
    for name, key in zip(names, keys):
        numbered = (f"{name}_{number}" for number in range(1, 2 * len(names) + 1))
        found.append(name if counts[key] == 1 else next(each for each in numbered if each.lower() not in taken))
        taken.add(found[-1].lower())
    renamed = [new for new, old in zip(found, names) if new != old]
    if renamed:
        feedback.warn(tr("Several columns have the same name, and became {names}.", names=listing(renamed)))
    return found


def _names(row: Sequence[object]) -> list[str]:
    names = [" ".join(str(cell).split()) for cell in row]
    return [names[0].lstrip("# ") or names[0], *names[1:]]


def _merged_header(rows: Rows, top: int) -> list[str]:
    """Return the names, joining a header of two rows. A merged cell has its name only in the first of its cells."""
    header = _names(rows[top])
    above, below = (_names(rows.get(top + step, [""])) for step in (-1, 1))
    width = max(map(len, (header, above, below)))
    whole, above, below = (names + [""] * (width - len(names)) for names in (header, above, below))
    is_lower_row = not below[0] and not any(map(is_number, below)) and any(b and not h for h, b in zip(whole, below))
    if is_lower_row:
        return [
            name if name and not is_unit(name) and len(name) > 1 else own or name for own, name in zip(whole, below)
        ]
    if sum(map(bool, above)) < 2:
        return header
    return [own or (name if cell else "") for own, name, cell in zip(whole, above, below)]


def _summaries(body: Rows) -> list[int]:
    """Return the last lines, if they begin with a word such as Total that no sample begins with."""
    starts = {line: str(next(cell for cell in row if cell != "")) for line, row in body.items()}
    marked = [line for line, text in starts.items() if SUMMARY.fullmatch(text)]
    return marked if len(marked) < len(body) and marked == list(body)[len(body) - len(marked) :] else []


def _check_widths(body: Rows, header: list[str], path: Path, feedback: Feedback) -> None:
    for line, row in body.items():
        if any(cell != "" for cell in row[len(header) :]):
            raise InputError(
                tr(
                    "Line {line} of {path} has {count} {count:cell|cells}, and the header has {expected}.",
                    line=line,
                    path=path,
                    count=len(row),
                    expected=len(header),
                )
            )
    width = max(index for index, name in enumerate(header, 1) if name or index == 1)
    short = [str(line) for line, row in body.items() if len(row) < width]
    if short:
        feedback.warn(
            tr(
                "{lines:Line|Lines} {lines} {lines:has|have} fewer cells than the header. "
                "The last ones are taken as empty: check that none is "
                "missing in between.",
                lines=listing(short),
            )
        )
