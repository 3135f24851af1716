"""Certificates, with a row for each analyte and the samples across the columns."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..listing import listing
from ..tables.units import names_a_unit, split_heading
from .crosstabs import Analyte, looks_like_a_result, told_apart
from .headings import NAMES, ColumnOptions, are_flags, is_same, ranked_role
from .long import Roles
from .pages import Labelled, Page, cell_at, pages_of
from .results import Column, Results, stated, text_of
from .sheets import Row, Sheet
from .wide import no_results

_PARTS = ("value", "flag", "limit", "unit")


def read_across(sheet: Sheet, options: ColumnOptions, feedback: Feedback) -> Results:
    pages = pages_of(sheet, options, feedback)
    parts = [part for page in pages if page.has_results for part in _read_page(sheet, page, options, feedback)]
    if not parts:
        raise no_results(sheet, 0)
    return Results.joined(parts)


def _read_page(sheet: Sheet, page: Page, options: ColumnOptions, feedback: Feedback) -> Iterator[Results]:
    if not page.header and not any(row.role in NAMES for row in page.labelled):
        page.header = page.body.pop(0)
    header, width = list(map(text_of, page.header[1] if page.header else ())), max(len(row) for _, row in page.body)
    margin = options.roles_in(header)
    rows = _descriptions(page, margin, options)
    named = [index for index in range(1, width) if any(row.text(index) for row in rows if row.role in NAMES)]
    rows.append(Labelled("sample", -1, 0, header))
    named = named or [index for index in range(1, width) if rows[-1].text(index)]
    if not named:
        raise InputError(
            tr(
                "{file}, row {row}: no row names the samples of these results. Give its label as PLACE_FIELD, or "
                "choose another LAYOUT.",
                file=sheet.file,
                row=page.body[0][0],
            )
        )
    end = width if not page.parts else named[0]
    margin = {role: kept for role, each in margin.items() if (kept := [i for i in each if i < end and i not in named])}
    margin.setdefault("analyte", [_likeliest(page.body, named[0], lambda text: not names_a_unit(text))])
    if "unit" not in margin and (found := _likeliest(page.body, named[0], names_a_unit)) >= 0:
        margin["unit"] = [found]
    columns = [index for index in range(named[0] - 1, width) if not any(index in each for each in margin.values())]
    samples = _samples(sheet, page, rows, columns, named[0], feedback)
    body, analytes = _analytes(sheet, page, margin, [each["value"][0] for each in samples], feedback)
    if not body:
        return
    table, place = _margin_of(sheet, body, analytes, header, margin), ""
    for sample in samples:
        at, own = sample["heading"][0], dict[str, list[Column]]()
        for part in sample.keys() & _PARTS:
            own[part] = [Column.of(cell_at(row, index) for _, row in body) for index in sample[part]]
        for row in rows:
            cell = cell_at(row.cells, at) if row.text(at) else ""
            if row.role == "place" and "place" not in own:
                cell = place = str(cell) if isinstance(cell, str) and cell else row.text(at) or _merged(place, rows, at)
            unit = text_of(cell_at(row.cells, margin.get("unit", [-1])[0]))
            label = f"{row.label} ({unit})" if names_a_unit(unit) else row.label
            own.setdefault(row.role, []).append(Column.constant(cell, len(body), label))
        own["record"] = [Column.constant(f"{body[0][0]} {at}", len(body))]
        own["matrix"] = table.all("matrix") + own.get("matrix", [])
        own["unit"] = own.get("unit", []) + table.all("unit")
        results = table.with_columns(**own)
        is_there = results.column("value").each(lambda cell: text_of(cell).strip("-"))
        yield results.taken(is_there | results.merged("flag").each(stated))


def _descriptions(page: Page, margin: Roles, options: ColumnOptions) -> list[Labelled]:
    """Return the rows that describe samples, the likeliest first. A title such as `Location: Gasworks` is none."""
    described = {index for role, each in margin.items() if role != "value" for index in each}
    results = {index for _, row in page.body for index, cell in enumerate(row) if looks_like_a_result(cell)} - described
    counts = [sum(bool(row.text(index)) for index in results) for row in page.labelled]
    most = max(sum(bool(cell_at(page.header[1], index)) for index in results) if page.header else 0, *counts, 0)
    rows = [
        row
        for row, count in zip(page.labelled, counts)
        if count > 1 or count == most or (count and row.label[-1] != ":")
    ]
    return sorted(
        rows, key=lambda row: (not is_same(options.chosen.get(row.role, ""), row.label), ranked_role(row.label))
    )


def _samples(
    sheet: Sheet, page: Page, rows: list[Labelled], columns: list[int], first: int, feedback: Feedback
) -> list[Roles]:
    """Return each sample's columns: the `heading` that names it, its results, and any flags, limits and units.

    Signs such as < stand before their results, and letters after them.
    """
    samples: list[Roles] = []
    signs: list[int] = []
    for index in columns:
        cells = {text for _, row in page.body if (text := stated(cell_at(row, index)))}
        part = ranked_role(text_of(cell_at(page.parts, index)))[1]
        if cells and cells <= {"<", ">", "=", "<=", ">="}:
            is_after = part == "flag" and samples and not any(row.text(index) for row in rows)
            (samples[-1].setdefault("flag", []) if is_after else signs).append(index)
            continue
        heading = next((each for each in (index, *signs) if any(row.text(each) for row in rows)), None)
        last = samples[-1] if samples else {}
        is_same_sample = bool(last) and all(row.text(index) in ("", row.text(last["heading"][0])) for row in rows)
        if index < first and not signs:
            continue
        if is_same_sample and part in _PARTS and (part != "value" or "value" not in last):
            last.setdefault(part, []).append(index)
        elif is_same_sample and not part and (heading is None or are_flags(cells)) and _are_letters(cells):
            last.setdefault("flag", []).append(index)
        elif heading is not None and cells and not any(map(looks_like_a_result, cells)) and not part:
            name = next(filter(None, (row.text(heading) for row in rows)))
            feedback.info(tr("These columns of {file} hold no results: {names}.", file=sheet.file, names=name))
        elif heading is not None:
            samples.append({"heading": [heading], "flag": signs, part if part in _PARTS else "value": [index]})
        elif part in ("", "value") and any(map(looks_like_a_result, cells)):
            feedback.warn(
                tr("Column {column} of {file} names no sample, and is left out.", column=index + 1, file=sheet.file)
            )
        signs = []
    return [each for each in samples if "value" in each]


def _are_letters(cells: set[str]) -> bool:
    return bool(cells) and all(len(text) <= 3 and not any(map(str.isdigit, text)) for text in cells)


def _margin_of(sheet: Sheet, body: list[Row], analytes: list[Analyte], header: list[str], margin: Roles) -> Results:
    """Return what all samples share: the analytes, with their units, limits and fractions."""
    names = {role: str(cell_at(header, each[0])) for role, each in margin.items()}
    columns = {
        role: [Column.of((cell_at(row, index) for _, row in body), header[index]) for index in margin[role]]
        for role in margin.keys() & {"limit", "fraction", "result_type"}
    }
    columns["stated_limit"] = columns.pop("limit", [])
    columns["analyte"] = [Column.of((each.name for each in analytes), names["analyte"])]
    columns["unit"] = [Column.of((each.unit for each in analytes), names.get("unit", ""))]
    for role in ("fraction", "matrix", "result_type"):
        columns.setdefault(role, []).append(Column.of(each.traits.get(role, "") for each in analytes))
    return Results(sheet.file, np.array([line for line, _ in body]), columns)


def _merged(last: str, rows: list[Labelled], index: int) -> str:
    """Return the place of a column under a merged cell: the `last` one, unless the sample's name says otherwise."""
    names = [text for row in rows if row.role == "sample" and (text := row.text(index))]
    return last if not names or any(name.startswith(text_of(last)) for name in names) else ""


def _likeliest(body: Sequence[Row], end: int, suits: Callable[[str], bool]) -> int:
    """Return the column before `end` with the most different words that suit, or −1 if none has any."""
    found = (
        {
            text
            for _, row in body
            if (text := stated(cell_at(row, index))) and suits(text) and not looks_like_a_result(text)
        }
        for index in range(end)
    )
    counts = list(map(len, found))
    return counts.index(max(counts)) if any(counts) else -1


def _analytes(
    sheet: Sheet, page: Page, margin: Roles, values: list[int], feedback: Feedback
) -> tuple[list[Row], list[Analyte]]:
    """Return the rows that hold results, and their analytes. A row without any is the title of a section."""
    body, analytes, section, others = [], [], "", []
    for line, row in page.body:
        name, unit = split_heading(text_of(cell_at(row, margin["analyte"][0])))
        unit = stated(cell_at(row, margin.get("unit", [-1])[0])) or unit
        if not any(text_of(cell_at(row, index)) for index in range(min(values, default=0), len(row))):
            section = section if unit else next(filter(None, map(text_of, row)), "")
        elif not name or ranked_role(name)[1] in ("other", "status"):
            others.append(str(line))
        else:
            body.append((line, row))
            analytes.append(Analyte(name, unit, section))
    if others:
        feedback.info(
            tr(
                "{lines:Line|Lines} {lines} of {file} {lines:holds|hold} notes or headings, and no results.",
                lines=listing(others),
                file=sheet.file,
            )
        )
    return body, told_apart(analytes, feedback)
