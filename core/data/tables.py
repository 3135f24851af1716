"""A table file as a layer of points: finding its header and its rows among titles, units and notes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .cells import Rows, text_rows
from .coordinates import CoordinateOptions
from .layers import Layer
from .listing import listing
from .rasters import Backend
from .sheets import WORKBOOK_SUFFIXES, sheet_rows
from .values import is_missing, is_number

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".eas", ".gslib", ".out", ".prn", ".xyz", *WORKBOOK_SUFFIXES)
_MOST_TITLES = 200
_SUMMARY = re.compile(
    r"((grand |sub)?totals?|summ?e?|gesamt|totaal|mean|average|avg|median|min(imum)?|max(imum)?|count|"
    r"st(d|andard)?\.? ?dev(iation)?)[.:]?",
    re.IGNORECASE,
)


@dataclass(frozen=True)
class TableOptions(CoordinateOptions):
    encoding: str | None = None
    sheet: str | None = None

    def read_table(self, path: Path, backend: Backend, feedback: Feedback) -> Layer:
        """Rows are labelled by their line in the file. Cells are text, or a workbook's numbers."""
        if not path.is_file():
            raise InputError(tr("The file {path} does not exist.", path=path))
        is_workbook = path.suffix.lower() in WORKBOOK_SUFFIXES
        rows = self._sheet(path, backend, feedback) if is_workbook else text_rows(path, self.encoding, feedback)
        if not rows:
            raise InputError(tr("{path} is empty.", path=path))
        top = self._header_line(rows)
        header = _names(rows[top])
        if all(map(is_number, filter(None, header))):
            raise InputError(tr("{path} has no header. Add a first line that names the columns.", path=path))
        body = {line: row for line, row in rows.items() if line > top}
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
        names = distinct_names([name for name, _ in named], feedback)
        table = Layer(list(map(str, body)), [], dict(zip(names, (column for _, column in named))), None, file=str(path))
        return self.placed(table, backend, feedback)

    def _sheet(self, path: Path, backend: Backend, feedback: Feedback) -> Rows:
        sheets = sheet_rows(path, backend)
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
        """The fullest row that names the coordinates, or else the fullest without a number."""

        def merit(line: int) -> tuple[bool, bool, int]:
            names = _names(rows[line])
            return bool(self.columns_among(names)), not any(map(is_number, names)), sum(map(bool, names))

        return max(islice(rows, _MOST_TITLES), key=merit)

    def _notes_among(self, body: Rows, header: list[str]) -> list[int]:
        """Repeated headers, comments, units above the first place, and text in place of coordinates below the last."""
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
    """Every column of a repeated name gets a number, so that none is taken for the other."""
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


def _summaries(body: Rows) -> list[int]:
    """The last rows, if they begin with a word such as Total that no sample begins with."""
    starts = {line: str(next(cell for cell in row if cell != "")) for line, row in body.items()}
    marked = [line for line, text in starts.items() if _SUMMARY.fullmatch(text)]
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
