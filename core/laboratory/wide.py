"""Wide tables, with a row for each sample and a column for each analyte."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.values import is_number
from ..listing import listing
from ..tables.headings import role_of, subject_of, words_of
from ..tables.units import Scale, names_a_unit, split_heading
from .crosstabs import Analyte, looks_like_a_result, told_apart
from .dates import is_date
from .headings import NAMES, NO_COLUMN, OF_A_SAMPLE, ColumnOptions, are_flags, ranked_role
from .long import Roles
from .results import Column, Results, require_few_enough, stated, text_of
from .sheets import Sheet

_SHARED = (*OF_A_SAMPLE, "fraction", "basis", "status")
_OF_AN_ANALYTE = ("analyte", "unit", "limit")
_FRACTION = re.compile(r"(?i)total|dissolved|(un)?filtered")
_COMPANIONS = ("flag", "limit", "unit")
_GLANCED = 300


class _Heading(NamedTuple):
    """What the rows of the header say about a column. `own` is its cell in the row that names the places."""

    own: str
    analyte: Analyte
    limit: object


def read_wide(sheet: Sheet, top: int, options: ColumnOptions, feedback: Feedback) -> Results:
    """Read a wide table, whose row `top` names the columns that describe a sample."""
    roles = options.roles_in(sheet.head[top][1])
    is_by_date = has_dates_across(sheet.texts(top), roles)
    shared = {role: each for role, each in roles.items() if role in _SHARED + _OF_AN_ANALYTE * is_by_date}
    described = {index for each in shared.values() for index in each}
    start, headings = _headings(sheet, top, described)
    header = [each.own or each.analyte.name for each in headings]
    lines, columns = sheet.columns_below(start, header, range(len(header)), feedback)
    kinds = {
        index: _kind(headings[index], column, options) for index, column in columns.items() if index not in described
    }
    measured = [
        index for index, kind in kinds.items() if kind == "value" and (is_date(header[index]) or not is_by_date)
    ]
    others = [columns[index] for index, kind in kinds.items() if not kind]
    if not measured or _hides_analytes([header[index] for index in measured], others, options):
        raise no_results(sheet, top)
    if unused := [
        header[i] or str(i + 1) for i, kind in kinds.items() if not kind and any(map(stated, columns[i].cells))
    ]:
        feedback.info(tr("These columns of {file} hold no results: {names}.", file=sheet.file, names=listing(unused)))
    beside: dict[int, dict[str, list[Column]]] = {index: {} for index in measured}
    for index, kind in kinds.items():
        if kind in _COMPANIONS and options.chosen.get(kind, "").lower() != NO_COLUMN:
            for owner in _owners(index, kinds, headings, columns[index], sheet):
                beside[owner].setdefault(kind, []).append(columns[index])
    samples = Results(sheet.file, lines, {role: [columns[index] for index in each] for role, each in shared.items()})
    samples = samples.with_columns(record=[Column(np.arange(lines.size), lines.tolist())])
    parts, count = [], 0
    for index, analyte in zip(measured, told_apart([headings[index].analyte for index in measured], feedback)):
        feedback.check()
        parts.append(_results_of(samples, analyte, headings[index].limit, columns[index], beside[index], is_by_date))
        require_few_enough(count := count + parts[-1].size)
    return Results.joined(parts)


def has_dates_across(header: Sequence[str], roles: Roles) -> bool:
    """Whether a row holds one analyte of one place, and a column one day."""
    return "analyte" in roles and not roles.keys().isdisjoint(NAMES) and any(map(is_date, header))


def _hides_analytes(measured: list[str], others: list[Column], options: ColumnOptions) -> bool:
    """Whether a column called Result may hold several analytes, which a column of no usual heading names."""
    if options.analyte_field or not any(ranked_role(name)[1] in ("value", "text") for name in measured):
        return bool(options.analyte_field) and options.analyte_field != NO_COLUMN
    kinds = ({*map(stated, each.cells)} - {""} for each in others if role_of(each.name) != "remark")
    return any(len(each) > 1 for each in kinds)


def no_results(sheet: Sheet, top: int) -> InputError:
    return InputError(
        tr(
            "{file}, row {row}: which of the columns {names} hold the places, the analytes and the results? Give "
            "PLACE_FIELD, ANALYTE_FIELD and VALUE_FIELD, or choose the LAYOUT. ANALYTE_FIELD=none says that each "
            "column holds one analyte.",
            file=sheet.file,
            row=sheet.head[top][0],
            names=listing(filter(None, sheet.texts(top))),
        )
    )


def _results_of(
    samples: Results,
    analyte: Analyte,
    limit: object,
    values: Column,
    beside: Mapping[str, list[Column]],
    is_by_date: bool,
) -> Results:
    """Return the results of one column. An empty cell was not analysed, unless it has a flag or a limit of its own."""
    size = samples.size
    own = samples.with_columns(**beside)
    is_there = values.each(lambda cell: cell != "" and (not isinstance(cell, str) or cell.strip() not in ("", "-")))
    for column in (*beside.get("flag", ()), *beside.get("limit", ())):
        is_there |= column.each(stated)
    found = {role: [Column.constant(cell, size)] for role, cell in analyte.traits.items()}
    found["date" if is_by_date else "analyte"] = [Column.constant(analyte.name, size)]
    found["value"] = [Column(values.codes, values.cells, values.name * (ranked_role(values.name)[1] == "value"))]
    found["unit"] = [own.column("unit").filled_from(Column.constant(analyte.unit, size))]
    if stated(limit):
        found["stated_limit"] = [Column.constant(limit, size)]
    return own.with_columns(**found).taken(is_there)


def _headings(sheet: Sheet, top: int, described: set[int]) -> tuple[int, list[_Heading]]:
    """Return the first row of samples, and the headings. Names, units and limits may each have a row of their own."""
    width = max(len(row) for _, row in sheet.head[max(top - 8, 0) : top + 1])
    rows = [(sheet.texts(index) + [""] * width)[:width] for index in range(len(sheet.head))]
    others = [index for index in range(width) if index not in described]

    def kind(row: list[str]) -> str:
        cells, labels = [row[index] for index in others if row[index]], [ranked_role(cell)[1] for cell in row if cell]
        if cells and 2 * sum(map(names_a_unit, cells)) >= len(cells) and not any(map(is_number, cells)):
            return "unit"
        if labels[:1] in (["unit"], ["limit"], ["other"]) and (
            labels[0] != "limit" or any(map(looks_like_a_result, cells))
        ):
            return labels[0]
        if cells and all(map(_FRACTION.fullmatch, cells)):
            return "fraction"
        return "parts" if sum(ranked_role(cell)[1] == "value" for cell in cells) > 1 else ""

    start = top + 1
    while start < len(rows) and kind(rows[start]) and not _names_a_sample(rows[start], described):
        start += 1
    kinds = {index: kind(rows[index]) for index in range(max(top - 8, 0), start)}
    if kinds[top] in ("limit", "other") or (kinds[top] == "unit" and not top):
        kinds[top] = ""
    empty = [""] * width
    units, parts, fractions = (
        next((rows[i] for i in kinds if kinds[i] == each), empty) for each in ("unit", "parts", "fraction")
    )
    limits = next(([*sheet.head[i][1], *empty] for i in kinds if kinds[i] == "limit"), empty)

    def wealth(index: int) -> tuple[int, int]:
        return len({cell for cell in (rows[index][i] for i in others) if cell and not looks_like_a_result(cell)}), index

    named = max((index for index in kinds if not kinds[index] and index <= top), key=wealth, default=top)
    # The row of places is also that of the analytes, unless it leaves most of their columns empty.
    if not kinds[top] and 2 * sum(bool(rows[top][i]) for i in others) > sum(bool(rows[named][i]) for i in others):
        named = top
    has_sections = named > 0 and not kinds.get(named - 1, "far") and any(rows[named - 1][index] for index in others)
    found, section, name = list[_Heading](), "", ""
    for index in range(width):
        section = fractions[index] or (has_sections and index in others and rows[named - 1][index]) or section
        name = rows[named][index] or (name if parts[index] else "")
        analyte, unit = split_heading(name)
        own = rows[top][index] if index in described else parts[index] or name or rows[top][index]
        unit = unit or split_heading(parts[index])[1] or (stated(units[index]) if index in others else "")
        if not unit and parts[index] and found and not rows[named][index]:
            unit = found[-1].analyte.unit
        found.append(
            _Heading(own, Analyte(analyte, unit.strip("[]") if unit[:1] != "(" else unit[1:-1], section), limits[index])
        )
    return start, found


def _names_a_sample(row: list[str], described: set[int]) -> bool:
    cells = [row[index] for index in described if row[index]]
    return any(not ranked_role(cell)[1] and not names_a_unit(cell) and re.search("[0-9]", cell) for cell in cells)


def _kind(heading: _Heading, column: Column, options: ColumnOptions) -> str:
    """Return "value" for a column of results, the role of one that accompanies results, or "" for any other."""
    cells = [text for text in map(stated, column.cells[:_GLANCED]) if text]
    role, results = options.role_of(heading.own), sum(map(looks_like_a_result, cells))
    has_numbers = any(re.search("[2-9]|[.,][0-9]", cell) for cell in cells if looks_like_a_result(cell))
    if are_flags(column.cells) and role != "other":
        return "flag"
    if not role:
        last = (words_of(split_heading(heading.own)[0]) or [""])[-1]
        role = (
            "flag" if heading.own.startswith("D_") else role_of(heading.own) if role_of(last) or last == "limit" else ""
        )
    if role in ("limit", "unit") and not (role == "unit" and has_numbers):
        return role
    if role == "flag" and not has_numbers:
        return role
    if role == "other" or not heading.analyte.name or not cells:
        return ""
    return "value" if 2 * results >= len(cells) or Scale.of(heading.analyte.unit).is_concentration else ""


def _owners(
    index: int, kinds: Mapping[int, str], headings: Sequence[_Heading], column: Column, sheet: Sheet
) -> list[int]:
    """Return the columns of results that a column of flags, limits or units is about.

    It names its analyte, as Pb_flag does, or else stands beside it: a prefix before, and anything else after.
    """
    measured, heading = [each for each, kind in kinds.items() if kind == "value"], headings[index]
    is_part = heading.own != heading.analyte.name and bool(ranked_role(heading.own)[1])
    name = heading.analyte.name.removeprefix("D_")
    words = "".join(words_of(name))
    named = [each for each in measured if words.startswith("".join(words_of(headings[each].analyte.name)))]
    is_named = bool(subject_of(name)) and (not ranked_role(name)[1] or is_part)
    named = [each for each in named or measured if subject_of(name) == subject_of(headings[each].analyte.name)]
    if is_named and (named or not are_flags(column.cells)):
        return sorted(named, key=lambda each: (each > index, abs(each - index)))[:1]
    is_alone = bool(heading.own) and sum(headings[each].own == heading.own for each in kinds) == 1
    if len(measured) > 1 and is_alone:
        if kinds[index] == "unit":
            return [each for each in measured if not headings[each].analyte.unit]
        if any(map(stated, column.cells)):
            raise InputError(
                tr(
                    "{file}: it is unclear which analytes '{name}' is about. Put one analyte's name in its heading, "
                    "or set {parameter} to none.",
                    file=sheet.file,
                    name=heading.own,
                    parameter=f"{kinds[index].upper()}_FIELD",
                )
            )
    has_signs = not heading.own and "<" in map(text_of, column.cells)
    is_before = has_signs or bool(re.search("(?i)prefix|sign|operator|<", heading.own))
    return sorted(measured, key=lambda each: ((each > index) != is_before, abs(each - index)))[:1]
