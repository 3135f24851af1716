"""The rows of a workbook's sheets, with numbers told from text."""

from __future__ import annotations

import re
import zipfile
import zlib
from pathlib import Path

from ..errors import InputError
from ..i18n import tr
from .cells import Rows
from .rasters import Backend

WORKBOOK_SUFFIXES = (".xlsx", ".xlsm", ".ods")
_FRACTION = re.compile(r"-?(0|[1-9][0-9]*)\.[0-9]+(e[-+]?[0-9]+)?", re.IGNORECASE)
_TEXT = re.compile(
    rb'(?:<(?:\w+:)?t(?: [^<>]*)?>|value-type="string"[^<>]*>\s*<text:p>)\s*(-?[0-9]{1,3}\.[0-9]{3})\s*<'
)


def sheet_rows(path: Path, backend: Backend) -> dict[str, Rows]:
    """A workbook's numbers have a decimal point whatever its text has, so they must not pass for text."""
    try:
        sheets, texts = backend.read_workbook(path), _stored_as_text(path)
    except (OSError, zipfile.BadZipFile, zlib.error) as error:
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error

    def cell(raw: object) -> object:
        text = "" if raw is None else str(raw).strip()
        return float(text) if _FRACTION.fullmatch(text) and text not in texts else text

    def typed(rows: Rows) -> Rows:
        return {line: list(map(cell, row)) for line, row in rows.items() if any(cell(raw) != "" for raw in row)}

    return {name: typed(rows) for name, rows in sheets.items()}


def _stored_as_text(path: Path) -> set[str]:
    """GDAL gives the number 1.234 and the text 1.234 alike, but the text may mean a thousand times more."""
    with zipfile.ZipFile(path) as archive:
        parts = (archive.read(name) for name in archive.namelist() if name.endswith(".xml"))
        return {text.decode() for part in parts for text in _TEXT.findall(part)}
