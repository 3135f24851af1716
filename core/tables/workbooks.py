"""The rows of a workbook's sheets, with numbers told from text."""

from __future__ import annotations

import re
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import closing, suppress
from datetime import datetime, timedelta
from importlib.util import find_spec
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.backend import Backend
from ..layers.values import is_number
from .columns import NOT_DETECTED
from .text import Rows

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")
_FRACTION = re.compile(r"-?(0|[1-9][0-9]*)\.[0-9]+(e[-+]?[0-9]+)?", re.IGNORECASE)
_CONDITION = re.compile(r"\[([<>=]+)(-?[0-9]*\.?[0-9]+)]")
_TEXT = re.compile(
    rb'(?:<(?:\w+:)?t(?: [^<>]*)?>|value-type="string"[^<>]*>\s*<text:p>)\s*(-?[0-9]{1,3}\.[0-9]{3})\s*<'
)


def sheet_rows(path: Path, backend: Backend, feedback: Feedback) -> Mapping[str, Rows]:
    """A workbook's numbers have a decimal point whatever its text has, so they must not pass for text."""
    try:
        sheets, texts = backend.read_workbook(path), _stored_as_text(path)
    except (OSError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error

    def cell(raw: object) -> object:
        text = "" if raw is None else str(raw).strip()
        return float(text) if _FRACTION.fullmatch(text) and text not in texts else text

    def typed(rows: Rows) -> dict[int, list[object]]:
        return {line: list(map(cell, row)) for line, row in rows.items() if any(cell(raw) != "" for raw in row)}

    found = {name: typed(rows) for name, rows in sheets.items()}
    if path.suffix.lower() != ".ods":
        _apply_formats(path, found, feedback)
    return found


def _apply_formats(path: Path, sheets: dict[str, dict[int, list[object]]], feedback: Feedback) -> None:
    """Make cells what Excel shows: `<25`, or a date. GDAL hands over no formats, and misses some dates."""
    with zipfile.ZipFile(path) as archive:
        parts = {
            name: archive.read(name) for name in archive.namelist() if name in ("xl/workbook.xml", "xl/styles.xml")
        }
    if re.search(rb'date1904="(1|true)"', parts.get("xl/workbook.xml", b"")):
        for row in (row for rows in sheets.values() for row in rows.values()):
            row[:] = map(_from_1904, row)
    formats = b" ".join(re.findall(rb'formatCode="([^"]*)"', parts.get("xl/styles.xml", b"")))
    if not formats:
        return
    if not find_spec("openpyxl"):
        if re.search("&lt;|&gt;|≤|≥".encode(), re.sub(rb"\[[^]]*]", b"", formats)):
            raise InputError(
                tr(
                    "{path} has a cell format that shows a number as <25 or >25, and only the library openpyxl can "
                    "tell which cells have it. Install that, or save the sheet as CSV.",
                    path=path,
                )
            )
        return
    for sheet, line, column, shown in _formatted_cells(path):
        row = sheets.get(sheet, {}).get(line, [])
        if column <= len(row) and is_number(row[column - 1]):
            row[column - 1] = shown


def _formatted_cells(path: Path) -> Iterator[tuple[str, int, int, str]]:
    import openpyxl

    try:
        with closing(openpyxl.load_workbook(path, read_only=True, data_only=True)) as workbook:
            for sheet in workbook.worksheets:
                sheet.reset_dimensions()
                for cell in (cell for row in sheet.iter_rows() for cell in row if cell.value is not None):
                    if shown := _shown(cell.value, cell.number_format):
                        yield sheet.title, cell.row, cell.column, shown
    except Exception as error:  # It has errors of many kinds for a damaged file.
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error


def _shown(value: object, number_format: str) -> str:
    """Empty if the format does not change what the cell means."""
    if isinstance(value, datetime):
        return f"{value:%Y/%m/%d %H:%M:%S}".removesuffix(" 00:00:00")
    if not isinstance(value, (int, float)):
        return ""
    # A format has sections for positive numbers, negative ones and zero, or for its own conditions.
    sections = number_format.split(";")
    if any(_CONDITION.search(section) for section in sections):
        section = next((section for section in sections if _applies(section, value)), "")
    else:
        section = (
            sections[1]
            if value < 0 and len(sections) > 1
            else sections[2]
            if not value and len(sections) > 2
            else sections[0]
        )
        value = abs(value) if len(sections) > 1 else value
    literal = re.sub(r'\[[^]]*]|[_*].|["\\]', "", section).strip()
    mark = re.match(r"[<>≤≥]", literal)
    if not re.search("[0#?]|General", re.sub(r'"[^"]*"|\[[^]]*]', "", section)):
        return literal if mark or re.fullmatch(NOT_DETECTED, literal, re.IGNORECASE) else ""
    sign = mark[0] if mark else "<" if re.search(r"\bUJ?$|^ND", literal) else ""
    return sign + re.sub(r"(\.[0-9]{3})$", r"\g<1>0", repr(value)) if sign else ""


def _applies(section: str, value: float) -> bool:
    condition = _CONDITION.search(section)
    if not condition:
        return True
    return ("<" if value < float(condition[2]) else ">" if value > float(condition[2]) else "=") in condition[1]


def _from_1904(cell: object) -> object:
    """GDAL counts a date's days from 1900, also in workbooks from older Macs, which count them from 1904."""
    date = re.match(r"([0-9]{4})/([0-9]{2})/([0-9]{2})", cell) if isinstance(cell, str) else None
    if date:
        with suppress(ValueError, OverflowError):
            return f"{datetime(int(date[1]), int(date[2]), int(date[3])) + timedelta(1462):%Y/%m/%d}{date.string[10:]}"
    return cell


def _stored_as_text(path: Path) -> set[str]:
    """GDAL gives the number 1.234 and the text 1.234 alike, but the text may mean a thousand times more."""
    with zipfile.ZipFile(path) as archive:
        parts = (archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
        return {text.decode() for part in parts for text in _TEXT.findall(part)}
