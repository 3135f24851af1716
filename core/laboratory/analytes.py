"""Sorting results into the output's fields: one for each analyte, and for each of its forms that must stay apart."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..layers.codes import CodeOptions, is_sure
from ..listing import listing
from ..tables.columns import BELOW
from ..tables.field_units import UNIT_SUFFIX
from ..tables.units import BY_MASS, BY_VOLUME, RATIO, Scale
from .ledger import Ledger
from .results import Column, Results, stated, text_of
from .values import scaled

_MATRICES = {
    "soil": r"so?|soils?|solids?|solid_total|boden|grond|suelo|sol",
    "sediment": r"se|sd|sed|sediments?",
    "groundwater": r"wg|gw|ground ?water|grundwasser|grondwater",
    "surface water": r"ws|sw|surface ?water",
    "water": r"w|water|liquid|aqueous|aq|wasser|agua|eau",
    "leachate": r"wl|leachate|eluate?",
    "gas": r"gs|sv|(soil )?(gas|vapou?r)",
    "air": r"aa|air",
}
_FRACTIONS = {
    "dissolved": r"d|f|diss?\.?|dissolved|filtered.*|y|yes|true",
    "total": r"t|tot|total|unfiltered.*|no|false",
    "": r"n|not applicable",
}
_RESERVED = ("place", "date", "depth_from", "depth_to", "x", "y", "fid", "geom", "geometry")


class Form(NamedTuple):
    """What keeps the results of one analyte apart. `kind` is that of their unit."""

    matrix: str
    fraction: str
    species: str
    basis: str
    kind: str


class Field(NamedTuple):
    name: str
    analyte: str
    form: Form
    unit: str
    scale: Scale


def _usual(cell: object, names: dict[str, str]) -> str:
    text = stated(cell).lower()
    return next((name for name, pattern in names.items() if re.fullmatch(pattern, text)), text)


def analyte_key(name: str) -> str:
    """Return a name without its letter case, spaces and final stop, and with one kind of bracket."""
    return name.casefold().replace(" ", "").replace("[", "(").replace("]", ")").rstrip(".")


def matrix_name(cell: object) -> str:
    return _usual(cell, _MATRICES)


def matrices_of(results: Results) -> Column:
    """Return each result's matrix. A soil's leachate is not soil, and a sample's type may name the matrix."""
    kinds = results.merged("sample_type").mapped(lambda cell: matrix_name(cell) if len(stated(cell)) > 2 else "")
    found = results.merged("matrix").mapped(matrix_name)
    found = found.filled_from(kinds.mapped(lambda name: name if name in _MATRICES else ""))
    is_leached = results.column("result_type").each(lambda cell: "leach" in text_of(cell).lower())
    is_leached |= results.column("leaching").each(stated)
    return found.replaced(is_leached, Column.constant("leachate", results.size))


def as_list(value: object) -> str:
    """Write a Python list or dictionary as the text of a parameter."""
    if isinstance(value, dict):
        value = [f"{name}={unit}" for name, unit in value.items()]
    return "; ".join(map(str, value)) if isinstance(value, (list, tuple)) else str(value)


def _unit_choices(text: str | None) -> list[tuple[str, str]]:
    """Read UNITS as pairs of an analyte, which is empty for any, and its unit."""
    items = (part for item in (text or "").split(";") for part in ([item] if item.count("=") == 1 else item.split(",")))
    return [
        (text_of(name), text_of(unit)) for name, _, unit in (item.rpartition("=") for item in items) if unit.strip()
    ]


def with_fields(results: Results, units: str | None, ledger: Ledger) -> tuple[Results, list[Field]]:
    """Give each result the number of its `field`, and convert it to that field's unit."""
    names = results.merged("analyte").mapped(text_of)
    kinds = Column.zipped(
        names,
        results.column("unit"),
        matrices_of(results),
        results.merged("fraction").mapped(lambda cell: _usual(cell, _FRACTIONS)),
        results.column("species").mapped(stated),
        results.column("basis").mapped(lambda cell: "".join(re.findall("dry|wet", text_of(cell).lower())[:1])),
    )
    counts, rows, by_analyte = np.bincount(kinds.codes), kinds.first_rows, dict[str, list[int]]()
    for code in np.argsort(rows).tolist():
        by_analyte.setdefault(analyte_key(kinds.cells[code][0]), []).append(code)
    choices, unused = _unit_choices(units), set(_unit_choices(units))
    has_units = any(cell[1] for cell in kinds.cells)
    fields, numbers, powers, assumed = list[Field](), *np.zeros((3, len(kinds.cells)), int)
    for codes in by_analyte.values():
        ledger.feedback.check()
        analyte = _commonest((kinds.cells[code][0], counts[code]) for code in codes)
        forms = _forms([kinds.cells[code] for code in codes], results, rows[codes].tolist())
        groups: dict[Form, list[tuple[int, str]]] = {}
        for code, (form, unit) in zip(codes, forms):
            groups.setdefault(form, []).append((code, unit))
            assumed[code] = unit != kinds.cells[code][1]
        for (form, members), name in zip(groups.items(), _names(analyte, groups)):
            scales = {unit: Scale.of(unit).within(form.kind) for _, unit in members}
            power = _commonest((scales[unit].power, counts[code]) for code, unit in members)
            unit = _commonest((unit, counts[code]) for code, unit in members if scales[unit].power == power)
            for choice in sorted(choices, key=lambda each: bool(each[0])):
                is_meant = analyte_key(choice[0]) in ("", analyte_key(analyte), analyte_key(name))
                is_declared = not form.kind and (bool(choice[0]) or not has_units)
                if is_meant and (is_declared or Scale(form.kind).power_to(Scale.of(choice[1])) is not None):
                    unit = choice[1]
                    unused.discard(choice)
            scale = Scale.of(unit).within(form.kind)
            for code, own in members:
                numbers[code], powers[code] = len(fields), scales[own].power_to(scale) or 0
            fields.append(Field(name, analyte, form, unit, scale))
    for name, unit in sorted(unused):
        raise InputError(
            tr(
                "No result can be converted as UNITS asks with '{choice}'. The analytes are: {names}.",
                choice=f"{name}={unit}".lstrip("="),
                names=listing(f"{each.name} ({each.unit})" for each in fields),
            )
        )
    if apart := [each.name for each in fields if each.name != each.analyte]:
        ledger.feedback.warn(tr("These forms of one analyte are kept apart: {names}.", names=listing(apart)))
    fields, given = _distinct(fields), fields
    if renamed := [new.name for new, old in zip(fields, given) if new != old]:
        ledger.feedback.warn(tr("Several columns have the same name, and became {names}.", names=listing(renamed)))
    shown = Column(numbers[kinds.codes], [each.name for each in fields])
    ledger.note(results, assumed[kinds.codes] > 0, tr("without a unit: taken in that of their analyte"))
    spellings = Column(kinds.codes, [f"{cell[0]} → {fields[at].analyte}" for at, cell in zip(numbers, kinds.cells)])
    is_respelt = np.array([cell[0] != fields[at].analyte for at, cell in zip(numbers, kinds.cells)])[kinds.codes]
    ledger.note(results, is_respelt, tr("with another spelling of their analyte"), spellings, warns=False)
    changes = [
        f"{fields[number].name}: {cell[1]} → {fields[number].unit}" for number, cell in zip(numbers, kinds.cells)
    ]
    ledger.note(results, powers[kinds.codes] != 0, tr("converted"), Column(kinds.codes, changes), warns=False)
    results = results.with_columns(analyte=[shown])
    return results.with_numbers(field=shown.codes, power=powers[kinds.codes]), fields


def converted(results: Results, fields: Sequence[Field], options: CodeOptions, ledger: Ledger) -> Results:
    """Convert the numbers to their fields' units, once codes such as −999 and negative limits are dealt with."""
    numbers, sides, field = (results.numbers[name] for name in ("number", "side", "field"))
    is_coded, is_doubtful = np.zeros((2, results.size), bool)
    for rows in np.split(np.argsort(field, kind="stable"), np.cumsum(np.bincount(field))[:-1]):
        plain = np.where(sides[rows] == 0, numbers[rows], np.nan)
        codes = options.codes_among(plain)
        is_coded[rows] = np.isin(plain, list(filter(is_sure, codes)))
        is_doubtful[rows] = np.isin(plain, [code for code in codes if code > 0])
    is_concentration = np.array([each.scale.is_concentration for each in fields])[field]
    is_negative = (numbers < 0) & (sides == 0) & ~is_coded & (options.suspect_numbers != "measured")
    is_limit = is_negative & (-numbers == results.numbers["limit"])
    if options.suspect_numbers == "non_detects":
        is_limit = is_negative & (is_concentration | np.array([not each.unit for each in fields])[field])
    for row in np.flatnonzero(((is_negative & is_concentration & ~is_limit) | is_doubtful) & ~is_coded)[:1]:
        cause = tr(
            "{analyte} is {number:g}. If that stands for a missing value, give it as NO_DATA. Otherwise set "
            "SUSPECT_NUMBERS: 'non_detects' reads −5 as <5, and 'measured' takes every number as it is.",
            analyte=fields[field[row]].name,
            number=numbers[row],
        )
        raise results.error(row, cause)
    ledger.note(results, is_limit, tr("negative: taken as below a limit"))
    numbers = scaled(np.where(is_limit, -numbers, numbers), results.numbers["power"])
    results = results.with_numbers(number=numbers, side=np.where(is_limit, BELOW, sides))
    return ledger.drop(results, is_coded, tr("a code for a missing value"))


def _commonest(counted: Iterable[tuple[Any, int]]) -> Any:
    totals = Counter[Any]()
    for item, count in counted:
        totals[item] += count
    return totals.most_common(1)[0][0]


def _forms(cells: Sequence[tuple[str, ...]], results: Results, rows: list[int]) -> list[tuple[Form, str]]:
    """Return the form and the unit of each kind of result of one analyte.

    What a row leaves empty is what the analyte's other rows agree on, except that no fraction is never dissolved.
    """
    found = []
    for (name, unit, matrix, *traits), row in zip(cells, rows):
        near = [cell for cell in cells if cell[2] == matrix or not (matrix and cell[2])]
        stated_units = {Scale.of(cell[1]): cell[1] for cell in near if cell[1]}
        if not unit and len(stated_units) > 1:
            cause = tr(
                "{analyte} has no unit here, and elsewhere {units}. Add it, or leave the analyte out of ANALYTES.",
                analyte=name,
                units=listing(stated_units.values()),
            )
            raise results.error(row, cause)
        unit = unit or next(iter(stated_units.values()), "")
        kind = Scale.of(unit).kind
        if kind == RATIO and matrix not in ("gas", "air"):
            others = {scale.kind for scale in stated_units} & {BY_MASS, BY_VOLUME}
            if re.search("water|leach", matrix) or matrix in ("soil", "sediment"):
                others = {BY_MASS if matrix in ("soil", "sediment") else BY_VOLUME}
            if len(others) > 1:
                cause = tr(
                    "{analyte} in {unit} could be in soil or in water. Write its unit in full, or give MATRIX_FIELD.",
                    analyte=name,
                    unit=unit,
                )
                raise results.error(row, cause)
            # A percentage in water is a saturation, and no concentration.
            kind = kind if "%" in unit and others == {BY_VOLUME} else min(others, default=kind)
        found.append((Form(matrix, traits[0], traits[1], traits[2], kind), unit))
    for index in range(4):
        for position, (form, unit) in enumerate(found):
            alike = [other for other, _ in found if other.kind == form.kind and (not index or other[0] == form[0])]
            stated_traits = {other[index] for other in alike} - {""}
            if (
                not form[index]
                and len(stated_traits) == 1
                and stated_traits.isdisjoint({"dissolved", "leachate", "wet"})
            ):
                found[position] = form._replace(**{Form._fields[index]: min(stated_traits)}), unit
    return found


def _names(analyte: str, groups: dict[Form, list[tuple[int, str]]]) -> list[str]:
    """Name an analyte's fields. Only what tells them apart is added to its name."""
    tags: dict[Form, list[str]] = {form: [] for form in groups}
    for index in range(len(Form._fields)):
        for form, members in groups.items():
            if len({other[index] for other in groups if other[:index] == form[:index]}) > 1:
                tags[form].append(members[0][1] if Form._fields[index] == "kind" else form[index])
    return [f"{analyte} ({', '.join(filter(None, each))})" if any(each) else analyte for each in tags.values()]


def _distinct(fields: list[Field]) -> list[Field]:
    """Number the names that a file would confuse, such as yttrium's Y with the coordinate."""
    taken, found = set(_RESERVED), []
    for each in fields:
        name, number = each.name, 1
        while {name.lower(), (name + UNIT_SUFFIX).lower()} & taken:
            name, number = f"{each.name}_{number}", number + 1
        taken |= {name.lower(), (name + UNIT_SUFFIX).lower()}
        found.append(each._replace(name=name))
    return found
