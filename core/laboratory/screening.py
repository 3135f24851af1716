"""Comparing every analyte's results with a table of limits."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from ..layers.backend import Backend
from ..listing import listing
from ..tables.columns import ABOVE, BELOW
from ..tables.units import Scale, split_heading
from .analytes import Field, analyte_key, matrix_name
from .headings import ColumnOptions, key_of, ranked_role
from .ledger import Ledger
from .places import Places
from .results import Results, grouped, stated, text_of
from .sheets import open_sheets
from .values import read_cells, scaled

FEWEST_PLACES, FEWEST_DETECTED = 10, 5
"""A Gaussian model is fitted to no fewer places, and to no fewer with a measured value."""
_LIMIT = re.compile(r".*(limit|threshold|criteri|guideline|standard|screening|level|grenzwert).*|gac|mcl|eqs|value")
_ELEMENTS = (
    "as=arsenic ba=barium cd=cadmium cr=chromium cu=copper fe=iron hg=mercury mn=manganese mo=molybdenum ni=nickel "
    "pb=lead sb=antimony se=selenium zn=zinc"
)
_SYMBOLS = dict(pair.split("=") for pair in _ELEMENTS.split())


class Limit(NamedTuple):
    analyte: str
    value: float
    unit: str
    matrix: str


class Screen(NamedTuple):
    """A field's results against a `limit` in its unit, which is NaN if it has none.

    `maximum` is the highest detected value, or else the highest detection limit, and has its `side`.
    """

    field: Field
    results: int
    detected: int
    maximum: float
    side: int
    limit: float
    exceedances: int
    high_limits: int
    places: int
    can_simulate: bool


def read_limits(path: Path, options: ColumnOptions, backend: Backend, ledger: Ledger) -> list[Limit]:
    for sheet in open_sheets(path, options.encoding, backend, ledger.feedback).values():
        for top in range(len(sheet.head)):
            header = sheet.texts(top)
            roles = [ranked_role(name)[1] for name in header]
            roles = ["analyte" if role == "label" and "analyte" not in roles else role for role in roles]
            values = [
                i for i, name in enumerate(header) if roles[i] in ("", "value") and _LIMIT.fullmatch(key_of(name))
            ]
            values = [index for index in values if key_of(header[index]) == "limit"] or values
            if "analyte" in roles and len(values) == 1:
                roles = ["unit" if role == "limit_unit" else role for role in roles]
                wanted: dict[str, int] = {
                    role: roles.index(role) for role in ("analyte", "unit", "matrix") if role in roles
                }
                wanted["value"] = values[0]
                lines, found = sheet.columns_below(top + 1, header, wanted.values(), ledger.feedback)
                table = Results(sheet.file, lines, {role: [found[index]] for role, index in wanted.items()})
                return list(_limits_in(table, options, ledger))
    raise InputError(tr("{file} needs the columns analyte, limit and unit, to serve as LIMITS.", file=path.name))


def _limits_in(table: Results, options: ColumnOptions, ledger: Ledger) -> Iterator[Limit]:
    values = table.column("value")
    cells = read_cells(table, values, options, ledger)
    for row in range(table.size):
        name, unit, matrix = (stated(table.column(role).at(row)) for role in ("analyte", "unit", "matrix"))
        if cells.is_unreadable[row] or cells.sides[row]:
            raise table.error(row, tr("the limit '{text}' is not a number.", text=text_of(values.at(row))))
        if not math.isnan(cells.numbers[row]):
            unit = unit or cells.units.at(row) or split_heading(values.name)[1]
            yield Limit(name, float(cells.numbers[row]), unit, matrix_name(matrix))


def screened(
    results: Results, fields: Sequence[Field], places: Places, limits: Sequence[Limit], ledger: Ledger
) -> list[Screen]:
    """Screen each field against each limit that applies to it. A value exceeds a limit if it lies above it."""
    positions, found, used = grouped(places.x, places.y)[0][results.numbers["place"]], [], set[Limit]()
    for number, field in enumerate(fields):
        own = results.numbers["field"] == number
        if own.any():
            applied = {limit: value for limit in limits if (value := _in_unit_of(field, limit, ledger)) is not None}
            used.update(applied)
            for value in dict.fromkeys(applied.values()) or [math.nan]:
                numbers, sides = results.numbers["number"][own], results.numbers["side"][own]
                found.append(_screen(field, numbers, sides, positions[own], value))
    if unused := [f"{each.analyte} {each.value:g} {each.unit}".strip() for each in limits if each not in used]:
        ledger.feedback.warn(
            tr(
                "These LIMITS match no analyte by name, matrix and unit, and are not used: {names}.",
                names=listing(unused),
            )
        )
    return found


def _key(name: str) -> str:
    return _SYMBOLS.get(name.casefold(), analyte_key(name))


def _in_unit_of(field: Field, limit: Limit, ledger: Ledger) -> float | None:
    """Return a limit in a field's unit, or None if it is not about that field."""
    matrices = field.form.matrix, limit.matrix
    is_other_matrix = all(matrices) and not matrices[0].endswith(matrices[1]) and not matrices[1].endswith(matrices[0])
    names = field.name, field.analyte, f"{field.analyte} ({field.form.fraction})"
    if _key(limit.analyte) not in map(_key, names) or is_other_matrix:
        return None
    if bool(limit.unit) != bool(field.unit) and (field.scale.is_concentration or Scale.of(limit.unit).is_concentration):
        ledger.feedback.warn(
            tr(
                "Only one of {name} and its limit has a unit. Both are taken to be in {unit}.",
                name=field.name,
                unit=limit.unit or field.unit,
            )
        )
    power = Scale.of(limit.unit).power_to(field.scale) if limit.unit and field.unit else 0
    return None if power is None else float(scaled(np.array([limit.value]), np.array([power]))[0])


def _screen(field: Field, numbers: Array, sides: Array, positions: Array, limit: float) -> Screen:
    is_detected = sides != BELOW
    highest = np.lexsort((sides, np.nan_to_num(numbers, nan=-np.inf), is_detected))[-1]
    exceeds = (is_detected & (numbers > limit)) | ((sides == ABOVE) & (numbers == limit))
    count = np.unique(positions).size
    return Screen(
        field,
        numbers.size,
        int(is_detected.sum()),
        float(numbers[highest]),
        int(sides[highest]),
        limit,
        int(exceeds.sum()),
        int((~is_detected & (numbers > limit)).sum()),
        count,
        count >= FEWEST_PLACES and np.unique(positions[sides == 0]).size >= FEWEST_DETECTED,
    )
