"""From results to the output's rows: one value for each sample, or for each place."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from shapely.geometry import Point

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..layers.features import Features
from ..tables.columns import ABOVE, BELOW, Entry, written
from ..tables.field_units import UNIT_SUFFIX
from ..tables.sizes import MAX_ROWS
from .analytes import Field
from .dates import iso_dates
from .ledger import Ledger
from .places import Places
from .results import Results, grouped, text_of

PER_PLACE = {
    "all": N_("All: a row for each sample"),
    "latest": N_("The latest result"),
    "max": N_("The maximum"),
    "mean": N_("The mean"),
}
DUPLICATE_RULES = {
    "auto": N_("Automatic"),
    "max": N_("Take the maximum"),
    "mean": N_("Take their mean"),
    "first": N_("Take the first"),
}
_FEWEST_REPEATS = 10
MAX_FIELDS, MAX_CELLS = 900, 5_000_000


def by_sample(results: Results, rule: str, ledger: Ledger) -> Results:
    """Number each result's `row` by its sample, and merge the duplicates and repeats of a sample by the `rule`.

    Samples of one place, day and depth share a row, unless two that are no duplicates have the same analyte.
    """
    numbers = results.numbers
    visits = grouped(*(numbers[name] for name in ("place", "day", "top", "bottom")))[0]
    parts = (results.column("sample"), results.merged("date"), results.column("time"), *results.all("record"))
    names = grouped(*(part.mapped(_name).codes for part in parts))[0]
    ordinary = np.flatnonzero(~numbers["is_duplicate"])
    own = ordinary[grouped(visits[ordinary], numbers["field"][ordinary], names[ordinary])[1]]
    cells, firsts = grouped(visits[own], numbers["field"][own])
    is_split = np.isin(visits, visits[own[firsts]][np.bincount(cells, minlength=firsts.size) > 1])
    first_names = np.zeros(visits.max() + 1, int)
    first_names[visits[ordinary][::-1]] = names[ordinary][::-1]
    has_parent = np.isin(both := grouped(visits, names)[0], both[ordinary])
    rows = grouped(visits, np.where(is_split & has_parent, names, first_names[visits]))[0]
    ledger.note(
        results,
        is_split,
        tr("from different samples of one place, day and depth: kept in separate rows"),
        results.column("place"),
    )
    results = results.with_numbers(row=rows)
    groups = grouped(rows, numbers["field"])[0]
    if rule == "auto":
        _require_few_repeats(results, groups)
        rule = "max"
    what = tr("from duplicates or repeats of one sample: merged by the rule '{rule}'", rule=rule)
    ledger.note(results, np.bincount(groups)[groups] > 1, what)
    return _merged(results, groups, rule, ledger)


def _require_few_repeats(results: Results, groups: Array) -> None:
    """Refuse to merge most of the results unasked: a column that tells them apart has then been missed."""
    ordinary = np.flatnonzero(~results.numbers["is_duplicate"])
    different = ordinary[grouped(groups[ordinary], results.numbers["number"][ordinary])[1]]
    repeats = np.flatnonzero(np.bincount(groups[different], minlength=groups.max() + 1)[groups] > 1)
    if repeats.size >= max(_FEWEST_REPEATS, results.size / 3):
        first, second = np.flatnonzero(groups == groups[repeats[0]])[:2]
        cause = tr(
            "it has the place, date, depth and analyte of row {row}, and {count:,} results repeat like this. Name the "
            "column that tells them apart as DATE_FIELD, DEPTH_FROM_FIELD, FRACTION_FIELD or SAMPLE_FIELD, or choose "
            "a DUPLICATES rule.",
            row=results.lines[first],
            count=repeats.size,
        )
        raise results.error(second, cause)


def _name(cell: object) -> str:
    return text_of(cell).casefold()


def by_place(results: Results, rule: str, ledger: Ledger) -> Results:
    """Keep one value of each analyte for each place, which is then the `row`. Its depths span those that count."""
    if rule == "all":
        return results
    place, days = results.numbers["place"], results.numbers["day"]
    groups = grouped(place, results.numbers["field"])[0]
    if rule == "latest":
        if np.isnan(days).all():
            raise InputError(
                tr("PER_PLACE=latest needs dates, and {file} has none. See DATE_FIELD.", file=results.file)
            )
        latest = _spread(np.fmax, days, groups)
        ledger.note(results, np.isnan(days) & ~np.isnan(latest), tr("without a date: never the latest"))
        is_latest = (days == latest) | np.isnan(latest)
        results, groups = results.taken(is_latest), groups[is_latest]
        place, days, names = results.numbers["place"], results.numbers["day"], results.column("place")
        ledger.note(results, np.bincount(groups)[groups] > 1, tr("of one latest day: the maximum is taken"), names)
        day = _spread(np.fmax, days, place)
        ledger.note(results, days < day, tr("older than the date of their row, as the analyte was not measured then"))
    else:
        day = np.where(_spread(np.minimum, days, place) == _spread(np.maximum, days, place), days, np.nan)
    top, bottom = _spread(np.fmin, results.numbers["top"], place), _spread(np.fmax, results.numbers["bottom"], place)
    results = results.with_numbers(row=place, day=day, top=top, bottom=bottom)
    return _merged(results, groups, "mean" if rule == "mean" else "max", ledger)


def _spread(choose: np.ufunc, values: Array, groups: Array) -> Array:
    """Give every row the least or the greatest value of its group."""
    order = np.argsort(groups, kind="stable")
    _, starts, ranks = np.unique(groups[order], return_index=True, return_inverse=True)
    found = np.empty_like(values)
    with np.errstate(invalid="ignore"):
        found[order] = choose.reduceat(values[order], starts)[ranks]
    return found


def _merged(results: Results, groups: Array, rule: str, ledger: Ledger) -> Results:
    """Keep one result of each group, where the groups are numbered from 0 without a gap."""
    numbers, sides, counts = results.numbers["number"], results.numbers["side"], np.bincount(groups)
    if counts.max() == 1:
        return results
    is_below = sides == BELOW
    if rule == "first":
        ranks: tuple[Array, ...] = (-np.arange(results.size), ~results.numbers["is_duplicate"])
    else:
        ranks = (sides, np.nan_to_num(numbers, nan=-np.inf), ~is_below)
    kept = np.lexsort((*ranks, groups))[np.cumsum(counts) - 1]
    if rule == "max":
        is_hidden = is_below & ~is_below[kept][groups] & (numbers > numbers[kept][groups])
        ledger.note(results, is_hidden, tr("below a limit higher than the detected maximum, which is kept"))
    if rule != "mean":
        return results.taken(kept)
    is_mixed = is_below & (np.bincount(groups, is_below) < counts)[groups]
    for row in np.flatnonzero(is_mixed & np.isnan(numbers))[:1]:
        raise results.error(row, tr("a non-detect without a limit has no mean. Give LIMIT_FIELD, or take the maximum."))
    ledger.note(results, is_mixed, tr("below a limit, in a mean with detected values: counted as half the limit"))
    means = np.bincount(groups, np.where(is_mixed, numbers / 2, numbers)) / counts
    means[counts > 1] = [float(f"{mean:.12g}") for mean in means[counts > 1].tolist()]
    sides = np.where(np.bincount(groups, sides == ABOVE) > 0, ABOVE, sides[kept])
    return results.taken(kept).with_numbers(number=means, side=sides)


def as_features(results: Results, fields: Sequence[Field], places: Places) -> Features:
    """Lay out a point for each `row`. A field is text if it holds a limit, and has its unit in the next one."""
    rows, firsts = grouped(results.numbers["row"])
    used = np.unique(results.numbers["field"]).tolist()
    if firsts.size > MAX_ROWS or len(used) > MAX_FIELDS or firsts.size * len(used) > MAX_CELLS:
        raise InputError(
            tr(
                "The output would have {rows:,} rows of {fields:,} analytes. The limits are {most_rows:,} rows, "
                "{most_fields:,} analytes and {cells:,} of both multiplied. Choose ANALYTES, dates or PER_PLACE.",
                rows=firsts.size,
                fields=len(used),
                most_rows=MAX_ROWS,
                most_fields=MAX_FIELDS,
                cells=MAX_CELLS,
            )
        )
    place, day, top, bottom = (results.numbers[name][firsts] for name in ("place", "day", "top", "bottom"))
    columns = {"place": np.array(places.names)[place]}
    if not np.isnan(day).all():
        columns["date"] = iso_dates(day)
    if not np.isnan(top).all():
        columns.update(depth_from=top, depth_to=bottom)
    for number in used:
        own = np.flatnonzero(results.numbers["field"] == number)
        values, sides = np.full(firsts.size, np.nan), np.zeros(firsts.size, int)
        values[rows[own]], sides[rows[own]] = results.numbers["number"][own], results.numbers["side"][own]
        if sides.any():
            codes, examples = grouped(values, sides + 1)
            entries = map(Entry, values[examples].tolist(), sides[examples].tolist())
            values = np.array(list(map(written, entries)))[codes]
        columns[fields[number].name] = values
        columns[fields[number].name + UNIT_SUFFIX] = np.broadcast_to(np.array(fields[number].unit), firsts.size)
    points = {each: Point(places.x[each], places.y[each]) for each in np.unique(place).tolist()}
    return Features("Point", columns, None, [points[each] for each in place.tolist()], places.crs)
