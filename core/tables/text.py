"""The rows of a text file: delimited in any usual way and encoding, or in the GSLIB (GeoEAS) format."""

from __future__ import annotations

import csv
import io
import json
import re
import shlex
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import islice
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
_STATED = re.compile(r'"?sep=(.)"?\n')
_FILLED_LINE = re.compile(r"^[^\w\n]*\w", re.MULTILINE)


def text_rows(path: Path, encoding: str | None, feedback: Feedback) -> Rows:
    with reading(path):
        text = read_text(path, encoding, feedback)
        if text.count("\n") > MAX_ROWS and (count := len(_FILLED_LINE.findall(text))) > MAX_ROWS + _MOST_NOTES:
            raise too_many_samples(count - 1, MAX_ROWS)
        stated = _STATED.match(text)
        if stated:
            return _split(text[stated.end() - 1 :], stated[1])
        return _gslib(text) or _split(text, _separator(text[:_SAMPLED]))


@contextmanager
def reading(path: Path) -> Iterator[None]:
    """Turn the libraries' errors into one that names the file."""
    try:
        yield
    except (OSError, csv.Error, UnicodeError, LookupError) as error:
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error


def read_text(path: Path, encoding: str | None, feedback: Feedback) -> str:
    """Return a file's text, with one kind of line end."""
    if path.stat().st_size > MAX_BYTES:
        raise InputError(tr("{path} is larger than {limit:,} bytes.", path=path, limit=MAX_BYTES))
    text = _decoded(path.read_bytes(), encoding, feedback).lstrip("\ufeff").rstrip("\x1a\0")
    for end in ("\r\r\n", "\r\n", "\r\r", "\r"):
        text = text.replace(end, "\n")
    if "\0" in text:
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(tr("Line {line} of {path} is not text. Save it as CSV or xlsx.", line=line, path=path))
    return text


def streamed_rows(text: str, merit: Callable[[Rows], int]) -> Iterator[tuple[int, list[str]]]:
    """Yield the rows one by one with their lines, and with the spaces around their cells.

    The separator is the one that gives the first rows the highest `merit`.
    """
    stated, start = _STATED.match(text), text[:_SAMPLED]
    separators = stated[1] if stated else dict.fromkeys(_separator(start) + _SEPARATORS.strip(" "))
    separator = max(separators, key=lambda each: merit(_split(start, each, strict=False)))
    if separator == " ":
        return ((number, _words(line)) for number, line in enumerate(_lines(text), 1) if line.strip())
    return islice(_delimited(text, separator, is_padded=f'{separator} "' in start), bool(stated), None)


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
    rows = ((line, list(map(str.strip, row))) for line, row in _delimited(text, separator, strict))
    return {line: cells for line, cells in rows if any(cells)}


def _delimited(
    text: str, separator: str, strict: bool = True, is_padded: bool = True
) -> Iterator[tuple[int, list[str]]]:
    reader, last = csv.reader(_lines(text), delimiter=separator, skipinitialspace=is_padded, strict=False), 0
    for row in reader:
        # An unclosed quote swallows the following rows, and they would be lost without a word.
        may_swallow = strict and (reader.line_num > last + 1 or (row and "\n" in row[-1]))
        if may_swallow and any("\n" in cell and cell.count(separator) >= max(len(row), 2) for cell in row):
            raise csv.Error(tr("a quote is not closed before line {line}.", line=reader.line_num))
        last = reader.line_num
        yield last, row


def _lines(text: str) -> Iterator[str]:
    """Yield the lines piece by piece, since a `StringIO` of the whole text takes four bytes for each character."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _SAMPLED) + 1 or len(text)
        yield from io.StringIO(text[start:end])
        start = end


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
