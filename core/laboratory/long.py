"""Long tables, with a row for each result, and the tables of samples and places that go with them."""

from __future__ import annotations

from collections.abc import Callable
from operator import itemgetter

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.values import is_number
from ..samples.one_survey import BOOKKEEPING, LIMITS_UNIT
from ..tables.headings import role_of, subject_of, words_of
from ..tables.units import is_unit, split_heading
from .headings import ColumnOptions, are_flags, key_of
from .pages import cell_at
from .results import Column, Results, stated, text_of
from .sheets import Sheet

Roles = dict[str, list[int]]
_FEW_COLUMNS = 40
_ONE_COLUMN = ("value", "text", "unit", "date", "time", "fraction", "sample_type", "result_type", "reportable")
"""Of these roles only the likeliest column counts. The others' columns all do, or fill each other's gaps."""


def header_of(sheet: Sheet, options: ColumnOptions, suits: Callable[[Roles], object]) -> int | None:
    """Return the row of the head that has the most roles, among those whose roles suit."""
    found = {index: options.roles_in(row) for index, (_, row) in enumerate(sheet.head)}
    return max((index for index in found if suits(found[index])), key=lambda index: len(found[index]), default=None)


def is_long(roles: Roles) -> bool:
    return "analyte" in roles and ("value" in roles or "text" in roles)


def read_long(sheet: Sheet, top: int, options: ColumnOptions, feedback: Feedback) -> Results:
    """Read the columns that have a role, below the row `top`."""
    header = sheet.texts(top)
    roles = options.roles_in(header)
    roles.pop("other", None)
    known = {index for each in roles.values() for index in each}
    unknown = [index for index in range(len(header)) if index not in known]
    for index in unknown:
        role = _likely_role(header[index], [cell_at(row, index) for _, row in sheet.head[top + 1 :]], len(header))
        if role == "record" or (role not in options.chosen and (role == "flag" or role not in roles)):
            roles.setdefault(role, []).append(index)
    roles.pop("", None)
    _pair_units(roles, header)
    for role in roles.keys() & _ONE_COLUMN:
        first, *others = roles[role]
        if role in ("value", "unit") and any(header[index] == header[first] for index in others):
            raise InputError(
                tr(
                    "{file}, row {row}: several columns are called '{name}'. Rename those that are not meant.",
                    file=sheet.file,
                    row=sheet.head[top][0],
                    name=header[first],
                )
            )
        roles[role] = [first]
    lines, found = sheet.columns_below(top + 1, header, {index for each in roles.values() for index in each}, feedback)
    columns = {role: [found[index] for index in each] for role, each in roles.items()}
    columns["flag"] = [found[i] for i in roles.get("flag", ()) if i not in unknown or _holds_flags(found[i])]
    results = Results(sheet.file, lines, columns)
    for role, name in (
        ("unit", (results.column("value").name or results.column("text").name)),
        ("limit_unit", results.column("limit").name),
    ):
        if role not in columns and (unit := split_heading(name)[1]):
            columns[role] = [Column.constant(unit, lines.size, name)]
    if "unit" not in columns and "analyte" in columns:
        parts = results.merged("analyte").mapped(lambda cell: split_heading(text_of(cell)))
        columns["analyte"], columns["unit"] = [parts.mapped(itemgetter(0))], [parts.mapped(itemgetter(1))]
    return results


def _likely_role(heading: str, cells: list[object], width: int) -> str:
    """Return the role of a column with no usual heading, by a word in that heading or by its first `cells`.

    A `record` still tells samples apart, as Horizon or Round does. A `flag` has yet to prove itself.
    """
    role, words, texts = role_of(heading), set(words_of(heading)), [text for text in map(stated, cells) if text]
    if role in ("depth", "date"):
        is_dated = "date" in words and len(words) < 4 and "end" not in words
        return "" if BOOKKEEPING.search(heading.lower()) else "date" if is_dated else "record"
    if role == "limit":
        return role * all(map(is_number, texts))
    if texts and 2 * sum(map(is_unit, texts)) > len(texts) and not LIMITS_UNIT.search(" ".join(words)):
        return "unit"
    is_short = all(len(text) < 4 and not is_number(text) for text in texts)
    return "flag" if role == "flag" or are_flags(texts) or (is_short and width <= _FEW_COLUMNS) else ""


def _holds_flags(column: Column) -> bool:
    """Whether a column of no usual heading holds qualifiers, or yes and no under a name such as `Below LOD`."""
    is_about_results = role_of(column.name) == "flag" and not subject_of(column.name) - {
        "data",
        "analyte",
        "yn",
        "y",
        "n",
    }
    return is_about_results or are_flags(column.cells)


def _pair_units(roles: Roles, header: list[str]) -> None:
    """Keep to one of EQuIS's two sets of columns: the results as measured, or as converted for a report."""

    def is_converted(index: int) -> bool:
        return key_of(header[index]).startswith("reportresult")

    values = roles.get("value", []) + roles.get("text", [])
    has_units = {is_converted(index) for index in roles.get("unit", ())}
    if values:
        kind = next((is_converted(index) for index in values if is_converted(index) in has_units), None)
        for role in roles.keys() & {"value", "text", "unit", "limit"} if kind is not None else ():
            alike = [index for index in roles[role] if is_converted(index) == kind]
            if alike:
                roles[role] = alike
            elif role != "limit" or not kind:
                del roles[role]
        if kind and any(map(is_converted, roles.get("limit", ()))):
            roles.pop("limit_unit", None)
