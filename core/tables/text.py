"""The rows of a text file: delimited in any usual way and encoding, or in the GSLIB (GeoEAS) format."""

from __future__ import annotations

import csv
import io
import json
import re
import shlex
from collections import Counter
from pathlib import Path

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.backend import Rows
from ..layers.values import in_degrees, is_number
from .sizes import MAX_ROWS, too_many_samples

MAX_BYTES = 500_000_000
_SEPARATORS = "\t;|, "
_SAMPLED, _MOST_NOTES = 100_000, 200
_FILLED_LINE = re.compile(r"^[^\w\n]*\w", re.MULTILINE)


def text_rows(path: Path, encoding: str | None, feedback: Feedback) -> Rows:
    try:
        if path.stat().st_size > MAX_BYTES:
            raise InputError(tr("{path} is larger than {limit:,} bytes.", path=path, limit=MAX_BYTES))
        text = _decoded(path.read_bytes(), encoding, feedback).lstrip("\ufeff").rstrip("\x1a\0")
        text = re.sub(r"\r\r?\n?", "\n", text)
        if "\0" in text:
            line = text.count("\n", 0, text.index("\0")) + 1
            raise InputError(tr("Line {line} of {path} is not text. Save it as CSV or xlsx.", line=line, path=path))
        if text.count("\n") > MAX_ROWS and (count := len(_FILLED_LINE.findall(text))) > MAX_ROWS + _MOST_NOTES:
            raise too_many_samples(count - 1, MAX_ROWS)
        stated = re.match(r'"?sep=(.)"?\n', text)
        if stated:
            return _split(text[stated.end() - 1 :], stated[1])
        return _gslib(text) or _split(text, _separator(text[:_SAMPLED]))
    except (OSError, csv.Error, UnicodeError, LookupError) as error:
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error


def _decoded(content: bytes, encoding: str | None, feedback: Feedback) -> str:
    """Decode a file. The standard library's detection is made for JSON, but tells Unicode forms apart in any text."""
    try:
        return content.decode(encoding or json.detect_encoding(content))
    except UnicodeDecodeError:
        if encoding:
            raise
    feedback.warn(tr("The file is not UTF-8, and is read as Western European. If letters look wrong, give ENCODING."))
    return content.decode("cp1252", errors="replace")


def _split(text: str, separator: str, strict: bool = True) -> Rows:
    if separator == " ":
        return {number: _words(line) for number, line in enumerate(text.split("\n"), 1) if line.strip()}
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=False)
    rows, strict = {}, strict and '"' in text
    for row in reader:
        # An unclosed quote swallows the following rows, and they would be lost without a word.
        if strict and any("\n" in cell and cell.count(separator) >= max(len(row), 2) for cell in row):
            raise csv.Error(tr("a quote is not closed before line {line}.", line=reader.line_num))
        if any(cells := list(map(str.strip, row))):
            rows[reader.line_num] = cells
    return rows


def _words(line: str) -> list[str]:
    line = re.sub(r"([<>]=?)[ \t]+(?=[0-9.])", r"\1", line)
    if line.count('"') % 2 or '"' not in line:
        return re.split(r"[ \t]+", line.strip())
    lexer = shlex.shlex(line, posix=True)
    lexer.whitespace_split, lexer.quotes, lexer.escape, lexer.commenters = True, '"', "", ""
    return list(lexer)


def _separator(text: str) -> str:
    merits = {each: _merit(text, each) for each in _SEPARATORS}
    return max(_SEPARATORS, key=merits.__getitem__ if any(merits.values()) else lambda each: each in text)


def _merit(text: str, separator: str) -> float:
    """Score a separator by how many rows have two numbers and one width, which a row of names should also have."""
    try:
        rows = list(_split(text, separator, strict=False).values())
    except csv.Error:
        return 0
    counts = [sum(is_number(cell if separator == " " else in_degrees(cell)) for cell in row[:50]) for row in rows[:300]]
    widths = Counter(len(row) for row, count in zip(rows, counts) if count >= 2)
    named = {len(row) for row, count in zip(rows, counts) if count < len(row) - 1}
    return max((number * (1 if width in named else 0.1) for width, number in widths.items()), default=0)


def _gslib(text: str) -> Rows:
    """Read the rows of a GSLIB file, or return none for any other file.

    It has a title, the number of variables, a line for each one's name, and then the rows.
    """
    lines = text.split("\n")
    declared = re.fullmatch(r"\s*([0-9]{1,3})(\s.*)?", lines[1]) if len(lines) > 3 else None
    count = int(declared[1]) if declared else 0
    names = [line.strip() for line in lines[2 : 2 + count]]
    first = next((line for line in lines[2 + count :] if line.strip()), "").replace(",", " ").split()
    if count < 2 or len(first) != count or any(not name or is_number(re.split(r"[\s,;]", name)[0]) for name in names):
        return {}
    if len(lines[1].split()) > 1 and any(len(name.split()) >= count for name in names):
        return {}
    rows = {number: line.replace(",", " ").split() for number, line in enumerate(lines, 1) if number > 2 + count}
    return {2 + count: names, **{number: row for number, row in rows.items() if row}}
