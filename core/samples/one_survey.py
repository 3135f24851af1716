"""Whether a table's rows are one survey of one variable. The mean of lead and iron, or of four depths, is neither."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Mapping, Sequence

import numpy as np
from scipy.spatial import KDTree

from ..errors import InputError
from ..i18n import tr
from ..layers.layer import Layer
from ..layers.values import is_missing, is_number, read_value, tidy
from ..listing import listing
from ..tables.field_units import UNIT_SUFFIX
from ..tables.headings import is_one_substance, owners_of, role_of, words_of
from ..tables.units import is_unit, require_one_unit
from .duplicates import Reading, joined_labels

_DATE = re.compile(r"[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}|[0-9]{1,2}[-/. ]([0-9]{1,2}|[^\W\d]{3,9})[-/. ][0-9]{2,4}")
_DEPTH = re.compile(r"[0-9] ?(c?m|ft|')$|[0-9]\.[0-9]+ ?- ?[0-9.]+$")
BOOKKEEPING = re.compile("analy[sz]|prep|receiv|report|creat|edit|modif|chang|updat|extract")
_REPLICATE = re.compile(r"(?i).*(?<![a-z])(dup\w*|rep(licate)?|split|fd|lr)(?![a-z]).*")
LIMITS_UNIT = re.compile("(?i)limit|(?<![a-z])(m?dl|rl|lo[dqr])(?![a-z])")
_ANY_UNIT = re.compile(r"[/%°]|^(pp[mbt]|[ckm]?m|ft|feet|met(er|re)s?)\b")
_LIQUID = re.compile("water|wasser|agua|eau|leach|eluat|liquid|aqueous|^(gw|sw|w[gs]?)$")
_A_HAIR = 0.01
"""Places closer than this share of the samples' spacing lie a hair apart."""
_OVER_A_LIMIT, _OVER_A_REPEAT = 5, 10
"""No repeat of a measurement is so many times a non-detect's limit, or so many times another repeat."""


def require_one_variable(layer: Layer, field: str, rows: Sequence[int], may_mix: bool) -> None:
    """Refuse mixed units or substances among the `rows` with a value. With `may_mix`, only units must agree."""
    for name, column in layer.columns.items():
        role = role_of(name)
        if name == field + UNIT_SUFFIX:
            require_one_unit(name, [layer.labels[row] for row in rows], [_text(column[row]) for row in rows])
        if name == field or role not in ("", "unit", "analyte", "medium") or not isinstance(column[rows[0]] or "", str):
            continue
        labels, texts = [layer.labels[row] for row in rows], [_text(column[row]) for row in rows]
        kinds = {text.casefold(): text for text in texts if text}
        if any(map(_ANY_UNIT.search, kinds)) if role == "unit" else not role and all(map(is_unit, kinds)):
            if not LIMITS_UNIT.search(name) and field in owners_of(name, layer, field):
                require_one_unit(name, labels, texts)
        elif len(kinds) > 1 and not may_mix and _are_substances(role, kinds, field):
            raise InputError(
                tr(
                    "'{name}' names several substances ({names}), whose results all stand in '{field}'. Give only the "
                    "rows of one as INPUT, or give each its own field with 'Import laboratory results' (importlab). If "
                    "they are one variable, choose a DUPLICATES rule.",
                    name=name,
                    names=listing(kinds.values()),
                    field=field,
                )
            )


def _are_substances(role: str, kinds: Collection[str], field: str) -> bool:
    """Whether the `kinds` in a column name several substances. Lead in water and lead in soil count as two."""
    if role == "medium":
        return len({bool(_LIQUID.search(kind)) for kind in kinds}) > 1
    if role == "analyte":
        return not all(map(is_number, kinds)) and (not is_one_substance(field) or any(map(is_one_substance, kinds)))
    return (
        not role
        and not is_one_substance(field)
        and all(len(words_of(kind)) == 1 and is_one_substance(kind) for kind in kinds)
    )


def require_one_visit(layer: Layer, field: str, places: Mapping[tuple[float, ...], list[Reading]]) -> None:
    """Refuse several depths or dates whose places were each measured anew, and so lie a hair apart."""
    points, readings = np.array(list(places)), [each[0] for each in places.values()]
    names = [name for name in layer.columns if name != field and role_of(name) in ("date", "depth")]
    if not names or len(points) < 6:
        return
    distances, nearest = (each[:, 1] for each in KDTree(points).query(points, 2))
    close = np.flatnonzero(
        (distances < _A_HAIR * np.ptp(points, axis=0).min() / len(points) ** 0.5) & (nearest > np.arange(len(points)))
    )
    for name in names if close.size >= max(3, len(points) / 10) else ():
        levels = [(_difference_in(name) or bool)(_text(layer.columns[name][each.row])) for each in readings]
        groups = [[readings[one], readings[nearest[one]]] for one in close if levels[one] != levels[nearest[one]]]
        if len(set(levels)) <= len(points) / 4 and len(groups) >= 0.8 * close.size:
            raise _no_repeats(groups, tr("but differ in '{name}'", name=name))


def require_repeats(layer: Layer, field: str, places: Collection[list[Reading]], are_categories: bool) -> None:
    """Refuse rows at one place unless they repeat one measurement: only those may be averaged unasked."""
    mixed = [readings for readings in places if len({reading.measurement for reading in readings}) > 1]
    if not mixed:
        return
    others = [name for name in layer.columns if name != field]

    def told_apart(name: str, by: Callable[[str], object]) -> list[list[Reading]]:
        found = [{by(_text(layer.columns[name][each.row]).casefold()) for each in readings} for readings in mixed]
        return [readings for readings, kinds in zip(mixed, found) if len(kinds - {None, ""}) > 1]

    for name in others:
        if (by := _difference_in(name)) and (groups := told_apart(name, by)):
            raise _no_repeats(groups, tr("but differ in '{name}'", name=name))
    if groups := [readings for readings in mixed if len({reading.height for reading in readings}) > 1]:
        raise _no_repeats(groups, tr("but differ in the Z of their points"))
    if len(mixed) >= 3 and not any(_marks_repeats(name, layer.columns[name]) for name in others):
        # Where most places have several rows, or a few numbers tell them apart, the survey was designed that way.
        for name in sorted(others, key=lambda name: len({*map(_text, layer.columns[name])})):
            levels = len({*map(_text, layer.columns[name])})
            is_design = role_of(name) not in ("flag", "limit") and levels <= sum(map(len, mixed)) / 4
            is_design &= 2 * len(mixed) >= len(places) or all(map(is_number, layer.columns[name]))
            if is_design and len(groups := told_apart(name, str)) >= 0.8 * len(mixed):
                raise _no_repeats(groups, tr("but differ in '{name}'", name=name))
    if not are_categories:
        spread = np.subtract(*np.quantile([each.measurement.value for place in places for each in place], [0.5, 0.1]))
        if groups := [readings for readings in mixed if _disagree(readings, spread)]:
            raise _no_repeats(groups, tr("but their values lie far apart"))


def _difference_in(name: str) -> Callable[[str], object] | None:
    """Return a function that picks the part of this column's cells that tells samples apart, or None if none can."""
    role = role_of(name)
    if role in ("unit", "flag", "limit", "remark", "replicate") or (
        role != "analyte" and BOOKKEEPING.search(name.lower())
    ):
        return None

    def part(text: str) -> object:
        found = _DATE.match(text) or _DEPTH.search(text)
        if role not in ("date", "depth", "medium", "analyte"):
            return found and (found[0] if found.re is _DATE else text)
        return (
            found[0] if found and role == "date" else read_value(text) if is_number(text) and "," not in text else text
        )

    return part


def _marks_repeats(name: str, column: Sequence[object]) -> bool:
    return role_of(name) == "replicate" or any(isinstance(cell, str) and _REPLICATE.fullmatch(cell) for cell in column)


def _disagree(readings: list[Reading], spread: float) -> bool:
    """Whether readings lie too far apart to be repeats.

    Two values close to zero may differ by any factor, so their gap must also be wide among all the values.
    """
    highest = max(reading.measurement.low for reading in readings)
    lowest = min(readings, key=lambda reading: reading.measurement.high).measurement
    if lowest.low < lowest.high:
        return highest > _OVER_A_LIMIT * lowest.high > 0
    return highest > _OVER_A_REPEAT * lowest.high > 0 and highest - lowest.high > spread


def _no_repeats(groups: list[list[Reading]], reason: str) -> InputError:
    return InputError(
        tr(
            "Rows {groups} share a place, {reason}, so they are no repeats of one measurement. Give only the rows of "
            "one survey as INPUT, or choose a DUPLICATES rule to merge them. 'Import laboratory results' (importlab) "
            "can choose dates and depths, or keep one result for each place. This algorithm works in the plan, and "
            "'Volume at risk from boreholes' (riskvolume) takes all depths.",
            groups=listing(map(joined_labels, groups), most=3),
            reason=reason,
        )
    )


def _text(cell: object) -> str:
    return "" if is_missing(cell) else tidy(str(cell))
