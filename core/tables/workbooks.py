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
from typing import NamedTuple
from xml.etree import ElementTree  # nosec B405

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.backend import Backend, Rows
from ..layers.values import is_number
from .columns import NOT_DETECTED

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")
_FRACTION = re.compile(r"-?(0|[1-9][0-9]*)\.[0-9]+(e[-+]?[0-9]+)?", re.IGNORECASE)
_THOUSANDS = re.compile(r"-?[0-9]{1,3}\.[0-9]{3}")
_CONDITION = re.compile(r"\[([<>=]+)(-?[0-9]*\.?[0-9]+)]")


class _Traits(NamedTuple):
    """What GDAL does not tell of a workbook.

    `texts` are stored as text and look like numbers: 1.234 may then mean a thousand times more.
    """

    texts: set[str]
    formats: list[str]
    counts_from_1904: bool

    @classmethod
    def of(cls, path: Path) -> _Traits:
        texts, formats, counts_from_1904 = set(), [], False
        with zipfile.ZipFile(path) as archive:
            for name in (name for name in archive.namelist() if name.endswith(".xml")):
                # Expat limits the expansion of entities, and fetches none.
                for _, element in ElementTree.iterparse(archive.open(name)):  # nosec B314
                    tag = element.tag.rpartition("}")[2]
                    if tag == "t" or (tag == "table-cell" and "string" in element.attrib.values()):
                        texts.add("".join(element.itertext()).strip())
                    formats += [element.get("formatCode", "")] if tag == "numFmt" else []
                    counts_from_1904 |= element.get("date1904") in ("1", "true")
                    if tag in ("row", "si", "table-row"):
                        element.clear()
        return cls({text for text in texts if _THOUSANDS.fullmatch(text)}, formats, counts_from_1904)


def sheet_rows(path: Path, backend: Backend, feedback: Feedback) -> Mapping[str, Rows]:
    """Return each sheet's rows, with fractions as numbers: they have a decimal point, whatever the text cells have."""
    try:
        sheets, traits = backend.read_workbook(path), _Traits.of(path)
    except (OSError, zipfile.BadZipFile, zlib.error, ElementTree.ParseError) as error:
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error

    def cell(raw: object) -> object:
        text = "" if raw is None else str(raw).strip()
        return float(text) if _FRACTION.fullmatch(text) and text not in traits.texts else text

    def typed(rows: Rows) -> dict[int, list[object]]:
        return {line: list(map(cell, row)) for line, row in rows.items() if any(cell(raw) != "" for raw in row)}

    found = {name: typed(rows) for name, rows in sheets.items()}
    _apply_formats(path, found, traits)
    return found


def _apply_formats(path: Path, sheets: dict[str, dict[int, list[object]]], traits: _Traits) -> None:
    """Make cells what Excel shows: `<25`, or a date. GDAL hands over no formats, and misses some dates."""
    if traits.counts_from_1904:
        for row in (row for rows in sheets.values() for row in rows.values()):
            row[:] = map(_from_1904, row)
    if not traits.formats:
        return
    if not find_spec("openpyxl"):
        if any(re.search("[<>≤≥]", re.sub(r"\[[^]]*]", "", code)) for code in traits.formats):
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
    """Return the text that Excel shows for a cell, or "" if the format does not change what the cell means."""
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
    """Correct a date from a workbook that counts days from 1904, as older Macs do. GDAL always counts from 1900."""
    date = re.match(r"([0-9]{4})/([0-9]{2})/([0-9]{2})", cell) if isinstance(cell, str) else None
    if date:
        with suppress(ValueError, OverflowError):
            return f"{datetime(int(date[1]), int(date[2]), int(date[3])) + timedelta(1462):%Y/%m/%d}{date.string[10:]}"
    return cell
