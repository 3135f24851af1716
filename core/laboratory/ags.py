"""AGS4 files: the results of the groups ERES, ELRG and GCHM, with their samples in SAMP and their places in LOCA."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .headings import NO_COLUMN, ColumnOptions
from .results import Column, Results, stated, text_of
from .sheets import Row, Sheet

_RESULTS = ("ERES", "ELRG", "GCHM")
_SAMPLE_KEY = ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID")
_HEADINGS = {
    "place": "LOCA_ID",
    "sample": "SAMP_ID SAMP_REF",
    "date": "SAMP_DTIM",
    "depth_from": "SAMP_TOP",
    "depth_to": "SAMP_BASE",
    "analyte": "{}_NAME {}_TNAM {}_CODE",
    "value": "{}_RVAL {}_RESL",
    "text": "{}_RTXT",
    "unit": "{}_RUNI {}_UNIT",
    "flag": "{}_DETF {}_IQLF {}_LQLF",
    "limit": "{}_RDLM {}_QLM {}_MDLM {}_DLM",
    "limit_unit": "{}_DUNI",
    "matrix": "{}_MATX {}_TTYP SAMP_MATX",
    "fraction": "{}_TORD",
    "basis": "{}_BAS",
    "result_type": "{}_RTCD",
    "reportable": "{}_RRES",
}
"""Each role's headings, where {} is the group of results."""
_PAIRS = (("LOCA_NATE", "LOCA_NATN"), ("LOCA_LON", "LOCA_LAT"), ("LOCA_LOCX", "LOCA_LOCY"))


class Group:
    """A group's columns by their headings, with the `units` that its UNIT row gives."""

    def __init__(self, file: str, rows: Iterator[Row], feedback: Feedback) -> None:
        self.units: dict[str, str] = {}
        self.lines, self.columns = np.zeros(0, int), dict[str, Column]()
        header: list[str] = []
        for line, row in rows:
            mark = text_of(row[0]) if row else ""
            if mark == "HEADING":
                header = list(map(text_of, row))
            elif mark == "UNIT":
                self.units = dict(zip(header, map(text_of, row)))
            elif mark == "DATA":
                if not header:
                    raise InputError(tr("{file}, row {row}: DATA comes before its HEADING.", file=file, row=line))
                sheet = Sheet(file, [(line, row)], rows)
                self.lines, found = sheet.columns_below(0, header, range(1, len(header)), feedback)
                self.columns = {column.name: column for column in found.values()}

    def key(self, names: list[str]) -> Column:
        """Return the cells that tell samples apart, in which a depth of 0.5 is that of 0.50."""
        parts = [self.columns[name].mapped(_depth if name == "SAMP_TOP" else text_of) for name in names]
        return Column.zipped(*parts)


def _depth(cell: object) -> str:
    text = text_of(cell)
    return text.rstrip("0").rstrip(".") if "." in text else text


def is_ags(sheet: Sheet) -> bool:
    marks = [text_of(row[0]) for _, row in sheet.head]
    if marks[0].startswith("**") and any(mark.startswith("*") and "_" in mark for mark in marks):
        raise InputError(tr("{file} is an AGS3 file. Convert it to AGS4.", file=sheet.file))
    return "GROUP" in marks and "HEADING" in marks


def read_ags(sheet: Sheet, options: ColumnOptions, feedback: Feedback) -> tuple[Results, Results | None]:
    """Return the results, and the places if the file has any with coordinates."""
    current = (0, "")

    def group_of(each: Row) -> tuple[int, str]:
        nonlocal current
        line, row = each
        current = (line, text_of(row[1])) if len(row) > 1 and str(row[0]).strip() == "GROUP" else current
        return current

    found = [
        (name, Group(sheet.file, rows, feedback))
        for (_, name), rows in groupby(sheet.rows(), group_of)
        if name in (*_RESULTS, "LOCA", "SAMP", "ABBR")
    ]
    groups = {name: group for name, group in found if group.columns}
    if len(groups) < sum(bool(group.columns) for _, group in found):
        raise InputError(tr("{file} has one group twice. Give the files that were joined one by one.", file=sheet.file))
    parts = [_results(sheet.file, name, groups, options) for name in _RESULTS if name in groups]
    if not parts:
        raise InputError(tr("{file} has no results: it lacks the groups ERES, ELRG and GCHM.", file=sheet.file))
    return Results.joined(parts), _places(sheet.file, groups["LOCA"], options) if "LOCA" in groups else None


def _results(file: str, name: str, groups: dict[str, Group], options: ColumnOptions) -> Results:
    group, samples = groups[name], groups.get("SAMP")
    columns, key = dict(group.columns), [each for each in _SAMPLE_KEY if each in group.columns]
    if "LOCA_ID" not in key:
        raise InputError(tr("The group {group} of {file} has no LOCA_ID.", group=name, file=file))
    if samples and (shared := [each for each in key if each in samples.columns]):
        theirs = samples.key(shared)
        known = dict(zip(theirs.cells, theirs.first_rows.tolist()))
        rows = group.key(shared).each(lambda cell: known.get(cell, samples.lines.size), int)
        for heading in samples.columns.keys() - columns.keys():
            columns[heading] = Column.joined([samples.columns[heading], Column.constant("", 1)]).taken(rows)
    code, abbreviations = f"{name}_CODE", groups["ABBR"].columns if "ABBR" in groups else {}
    if code in columns and abbreviations.keys() >= {"ABBR_HDNG", "ABBR_CODE", "ABBR_DESC"}:
        entries = Column.zipped(*(abbreviations[f"ABBR_{part}"] for part in ("HDNG", "CODE", "DESC"))).cells
        meanings = {short: long for heading, short, long in entries if heading == code}
        columns[code] = columns[code].mapped(lambda cell: meanings.get(cell) or cell)
    found = {"record": [group.key(key).mapped(" ".join)]}
    for role, headings in {**_HEADINGS, **options.chosen}.items():
        wanted = [] if headings.lower() == NO_COLUMN else headings.replace("{}", name).upper().split()
        found[role] = [columns[each] for each in wanted if each in columns and any(map(stated, columns[each].cells))]
    if unit := group.units.get("SAMP_TOP"):
        found["depth_unit"] = [Column.constant(unit, group.lines.size)]
    return Results(file, group.lines, found)


def _places(file: str, group: Group, options: ColumnOptions) -> Results | None:
    """Return the places in one pair of coordinates: the national grid, or else degrees, or else the local grid."""
    columns = {name: column for name, column in group.columns.items() if any(map(stated, column.cells))}
    pairs = ((options.x_field, options.y_field),) if options.x_field and options.y_field else _PAIRS
    pair = next((each for each in pairs if columns.keys() >= {"LOCA_ID", *each}), None)
    if pair is None:
        return None
    found = {"place": [columns["LOCA_ID"]], "coordinate": [columns[name] for name in pair]}
    if pair == _PAIRS[0] and "LOCA_GREF" in columns:
        found["datum"] = [columns["LOCA_GREF"]]
    return Results(file, group.lines, found)
