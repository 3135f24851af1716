"""Long tables, with a row for each result, and the tables of samples and places that go with them."""

from __future__ import annotations

from collections.abc import Callable

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..samples.one_survey import BOOKKEEPING
from ..tables.headings import role_of
from ..tables.units import split_heading
from .headings import ColumnOptions, key_of
from .results import Column, Results
from .sheets import Sheet

Roles = dict[str, list[int]]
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
    roles["record"] = [index for index, name in enumerate(header) if index not in known and _tells_apart(name)]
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
    results = Results(sheet.file, lines, columns)
    for role, name in (
        ("unit", (results.column("value").name or results.column("text").name)),
        ("limit_unit", results.column("limit").name),
    ):
        if role not in columns and (unit := split_heading(name)[1]):
            columns[role] = [Column.constant(unit, lines.size, name)]
    return results


def _tells_apart(heading: str) -> bool:
    """Whether a column of no usual heading may still tell samples apart, as Horizon or Round does."""
    return role_of(heading) in ("depth", "date") and not BOOKKEEPING.search(heading.lower())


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
