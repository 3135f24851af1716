"""Certificates, with a row for each analyte and the samples across the columns."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..listing import listing
from ..tables.units import names_a_unit, split_heading
from .crosstabs import Analyte, looks_like_a_result, told_apart
from .headings import NAMES, OF_A_SAMPLE, ColumnOptions, ranked_role
from .results import Column, Results, require_few_enough, stated, text_of
from .sheets import Row, Sheet
from .wide import no_results

_MARGIN = 12
"""The columns that describe an analyte are among the first so many."""
_PARTS = ("value", "flag", "limit", "unit")


@dataclass
class _Page:
    """One block of samples. `labelled` rows describe them, and come with their role and the column of their label."""

    labelled: list[tuple[str, int, Row]] = field(default_factory=list)
    header: Row | None = None
    parts: Sequence[object] = ()
    body: list[Row] = field(default_factory=list)

    @property
    def opens_with_header(self) -> bool:
        """Whether no row above the header names the samples, so that the header itself does."""
        top = self.header[0] if self.header else 0
        return not any(role in NAMES and line < top for role, _, (line, _) in self.labelled)


def read_across(sheet: Sheet, options: ColumnOptions, feedback: Feedback) -> Results:
    parts = [part for page in _pages(sheet, options, feedback) for part in _read_page(sheet, page, options, feedback)]
    if not parts:
        raise no_results(sheet, 0)
    return Results.joined(parts)


def _cell(row: Sequence[object], index: int) -> object:
    return row[index] if 0 <= index < len(row) else ""


def _pages(sheet: Sheet, options: ColumnOptions, feedback: Feedback) -> Iterator[_Page]:
    """Sort the rows. A page ends where the samples are named anew."""
    page, count = _Page(), 0
    for line, row in sheet.rows():
        feedback.check()
        require_few_enough(count := count + len(row) - row.count(""))
        texts = list(map(text_of, row[:_MARGIN]))
        filled = [index for index, text in enumerate(texts) if text]
        has_results = any(map(looks_like_a_result, texts))
        roles = {index: options.role_of(texts[index]) for index in filled if not looks_like_a_result(texts[index])}
        label = next((index for index, role in roles.items() if role in OF_A_SAMPLE), None)
        is_header = "analyte" in roles.values() or ("unit" in roles.values() and (label is None or not has_results))
        # Y in mg/kg is yttrium, and a label stands first unless a title or headings stand before it.
        if label is not None and roles[label] == "coordinate" and any("/" in text for text in texts):
            label = None
        if label is not None and label != filled[0] and page.body and page.header and roles[label] not in NAMES:
            label = None
        names_anew = label is not None and any(role == roles[label] for role, _, _ in page.labelled)
        if (names_anew or (is_header and page.header and page.opens_with_header)) and _has_results(page):
            yield page
            page = _Page(header=None if is_header else page.header, parts=page.parts)
        if label is not None and any(map(text_of, row[label + 1 :])):
            page.labelled.append((roles[label], label, (line, row)))
        if any(ranked_role(text_of(cell))[1] == "value" for cell in row[: 4 * _MARGIN]) and not has_results:
            page.parts = row
        if is_header:
            if page.header is None:
                page.body.clear()
            page.header = line, row
        elif label is None and filled and row is not page.parts:
            page.body.append((line, row))
    yield page


def _has_results(page: _Page) -> bool:
    """Whether analytes have begun, so that a repeated label opens a page and is no second name of the samples."""
    rows = [row for _, row in page.body if any(map(looks_like_a_result, row))]
    texts = (text_of(cell) for row in rows for cell in row[:_MARGIN])
    return bool(rows) and (
        page.header is not None
        or len(rows) > len(page.labelled)
        or any(names_a_unit(text) or split_heading(text)[1] for text in texts)
    )


def _read_page(sheet: Sheet, page: _Page, options: ColumnOptions, feedback: Feedback) -> Iterator[Results]:
    header = list(map(text_of, page.header[1])) if page.header else []
    width = max((len(row) for _, row in page.body), default=0)
    rows = [(role, start, row) for role, start, (_, row) in page.labelled]
    counts = [sum(map(bool, map(text_of, row[start + 1 :]))) for _, start, row in rows]
    # A title such as "Location: Old Gasworks" describes no single sample.
    most = max(counts, default=0)
    rows = [each for each, count in zip(rows, counts) if count > 1 or most == 1 or each[0] not in (*NAMES, "date")]
    if not any(role in NAMES for role, _, _ in rows) or (most == 1 and sum(not options.role_of(x) for x in header) > 2):
        rows = [each for each in rows if each[0] not in NAMES] + [("sample", -1, header)]
    rows.sort(key=lambda each: ranked_role(text_of(_cell(each[2], each[1])))[0])
    rows.sort(
        key=lambda each: text_of(_cell(each[2], each[1])).casefold() != options.chosen.get(each[0], "").casefold()
    )

    def is_described(index: int, roles: Sequence[str]) -> bool:
        texts = (text_of(_cell(row, index)) for role, start, row in rows if role in roles and index > start)
        return any(text and not names_a_unit(text) and ranked_role(text)[1] in ("", *NAMES) for text in texts)

    named = [index for index in range(1, width) if is_described(index, NAMES)]
    if not named or not page.body:
        return
    margin = {
        role: [index for index in each if index < named[0] or (index not in named and not page.parts)]
        for role, each in options.roles_in(header).items()
    }
    margin = {role: each for role, each in margin.items() if each}
    if ranked_role(text_of(_cell(page.parts, named[0] - 1)))[1] == "flag":
        raise InputError(
            tr(
                "{file}: the qualifiers stand before their samples. Move each to the right of its result.",
                file=sheet.file,
            )
        )
    margin.setdefault("analyte", [_likeliest(page.body, named[0], lambda text: not names_a_unit(text))])
    if "unit" not in margin and (found := _likeliest(page.body, named[0], names_a_unit)) >= 0:
        margin["unit"] = [found]
    samples: list[dict[str, list[int]]] = []
    for index in range(named[0], width):
        part = ranked_role(text_of(_cell(page.parts, index)))[1]
        if any(index in each for each in margin.values()):
            continue
        if (
            samples
            and part in _PARTS
            and (part != "value" or "value" not in samples[-1])
            and (index not in named or part != "value")
            and not _opens(index, named, samples[-1], rows)
        ):
            samples[-1].setdefault(part, []).append(index)
        elif is_described(index, (*NAMES, "date", "depth_from")):
            samples.append({"heading": [index], part if part in _PARTS else "value": [index]})
        elif samples and not part and _holds_flags(page.body, index):
            samples[-1].setdefault("flag", []).append(index)
        elif not part and any(looks_like_a_result(_cell(row, index)) for _, row in page.body):
            feedback.warn(
                tr("Column {column} of {file} names no sample, and is left out.", column=index + 1, file=sheet.file)
            )
    samples = [each for each in samples if "value" in each]
    body, analytes = _analytes(sheet, page, margin, [each["value"][0] for each in samples], feedback)
    if not body:
        return
    columns = {
        role: [Column.of((_cell(row, index) for _, row in body), str(_cell(header, index))) for index in margin[role]]
        for role in margin.keys() & {"limit", "fraction", "result_type"}
    }
    columns["stated_limit"] = columns.pop("limit", [])
    columns["analyte"] = [Column.of((each.name for each in analytes), str(_cell(header, margin["analyte"][0])))]
    columns["unit"] = [Column.of((each.unit for each in analytes), str(_cell(header, margin.get("unit", [-1])[0])))]
    for role in ("fraction", "matrix"):
        if any(role in each.traits for each in analytes):
            columns.setdefault(role, []).append(Column.of(each.traits.get(role, "") for each in analytes))
    table, place = Results(sheet.file, np.array([line for line, _ in body]), columns), ""
    for sample in samples:
        own: dict[str, list[Column]] = {role: list(each) for role, each in columns.items() if role != "unit"}
        for role, start, row in rows:
            cell = _cell(row, sample["heading"][0])
            if role == "place" and role not in own:
                cell = place = cell if text_of(cell) else _merged_place(place, rows, sample["heading"][0])
            own.setdefault(role, []).append(Column.constant(cell, len(body), _label(row, start, margin)))
        for part in sample.keys() & _PARTS:
            own[part] = [Column.of(_cell(row, index) for _, row in body) for index in sample[part]]
        own["record"] = [Column.constant((page.body[0][0], sample["heading"][0]), len(body))]
        own.setdefault("unit", []).extend(columns["unit"])
        results = table.with_columns(**own)
        is_there = own["value"][0].each(lambda cell: text_of(cell) not in ("", "-"))
        yield results.taken(is_there | results.merged("flag").each(stated))


def _opens(
    index: int, named: list[int], last: dict[str, list[int]], rows: list[tuple[str, int, Sequence[object]]]
) -> bool:
    """Whether a column has another sample's name above it than the `last` one has."""
    return index in named and any(
        text_of(_cell(row, index)) not in ("", text_of(_cell(row, last["heading"][0]))) for _, _, row in rows
    )


def _label(row: Sequence[object], start: int, margin: dict[str, list[int]]) -> str:
    """Return a row's label, with the unit that stands in the column of units, as that of a depth may."""
    label, unit = text_of(_cell(row, start)), text_of(_cell(row, margin.get("unit", [-1])[0]))
    return f"{label} ({unit})" if label and names_a_unit(unit) else label


def _merged_place(last: object, rows: list[tuple[str, int, Sequence[object]]], index: int) -> object:
    """Return the place of a column under a merged cell: the `last` one, unless the sample's name says otherwise."""
    names = [text_of(_cell(row, index)) for role, _, row in rows if role == "sample"]
    return last if not names or any(name.startswith(text_of(last)) for name in names) else ""


def _holds_flags(body: Sequence[Row], index: int) -> bool:
    texts = [text for _, row in body if (text := stated(_cell(row, index)))]
    return bool(texts) and all(len(text) <= 3 and not any(map(str.isdigit, text)) for text in texts)


def _likeliest(body: Sequence[Row], end: int, suits: Callable[[str], bool]) -> int:
    """Return the column before `end` with the most different words that suit, or −1 if none has any."""
    found = (
        {
            text
            for _, row in body
            if (text := stated(_cell(row, index))) and suits(text) and not looks_like_a_result(text)
        }
        for index in range(end)
    )
    counts = list(map(len, found))
    return counts.index(max(counts)) if any(counts) else -1


def _analytes(
    sheet: Sheet, page: _Page, margin: dict[str, list[int]], values: list[int], feedback: Feedback
) -> tuple[list[Row], list[Analyte]]:
    """Return the rows that hold results, and their analytes. A row without any is the title of a section."""
    body, analytes, section, others = [], [], "", []
    for line, row in page.body:
        name, unit = split_heading(text_of(_cell(row, margin["analyte"][0])))
        unit = stated(_cell(row, margin.get("unit", [-1])[0])) or unit
        if not any(text_of(_cell(row, index)) for index in range(min(values, default=0), len(row))):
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
