"""The unit of a layer's field, and tables in which every analyte has a column of units beside it."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace

from ..layers.layer import Layer
from ..layers.values import is_missing, tidy
from .headings import owners_of, role_of, subject_of, words_of
from .units import Scale, names_a_unit, split_heading

UNIT_SUFFIX = "_unit"


def unit_of(layer: Layer, field: str) -> str:
    """Return the unit of a field, or "" if the layer states none, or several.

    It comes from the column `<field>_unit`, or else from the field's heading, or else from a general column of units.
    """
    field = layer.name_of(field)
    own = [name for name in layer.columns if name.casefold() == (field + UNIT_SUFFIX).casefold()]
    if own and (units := _units_in(layer, own[0], field)):
        return _the_one(units)
    if unit := split_heading(field)[1]:
        return unit
    for name in layer.columns:
        is_about_results = role_of(name) == "unit" and not any(role_of(word) == "limit" for word in words_of(name))
        is_general = not subject_of(name) and not {"limit", "detection"} & set(words_of(name))
        is_named = bool(subject_of(name)) and subject_of(name) == set(words_of(field))
        if is_about_results and (is_named or (is_general and field in owners_of(name, layer, field))):
            # A column called Unit may also hold a geological one.
            units = _units_in(layer, name, field)
            if units and all(is_named or names_a_unit(unit) for unit in units):
                return _the_one(units)
    return ""


def without_other_analytes(layer: Layer, field: str, needed: Collection[str | None]) -> Layer:
    """Drop the other analytes of a table in which each has its own column of units, unless they are `needed`.

    Whatever they are called, they are no flags, limits or second spellings of `field`.
    """
    if field + UNIT_SUFFIX not in layer.columns:
        return layer
    kept = {layer.name_of(name) for name in (field, *needed) if name}

    def is_analyte(name: str) -> bool:
        if role_of(name) == "limit":
            return not subject_of(name) <= set(words_of(field))
        return "depth" not in words_of(name)

    others = {name for name in layer.columns if name + UNIT_SUFFIX in layer.columns and is_analyte(name)} - kept
    dropped = others | {name + UNIT_SUFFIX for name in others}
    return replace(layer, columns={name: cells for name, cells in layer.columns.items() if name not in dropped})


def _units_in(layer: Layer, name: str, field: str) -> list[str]:
    pairs = zip(layer.columns[name], layer.columns[field])
    cells = dict.fromkeys(unit for unit, value in pairs if not is_missing(value))
    return [tidy(str(cell)) for cell in cells if not is_missing(cell)]


def _the_one(units: list[str]) -> str:
    return units[0] if all(Scale.of(unit).power_to(Scale.of(units[0])) == 0 for unit in units) else ""
