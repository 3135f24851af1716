"""Giving each result its place: matching names across letter case and stray spaces, and reading the coordinates."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.layer import Layer
from ..listing import listing
from ..samples.places import remoteness, require_map_units
from ..space.crs import Crs, Projector, require_possible
from ..space.geometry import parts_of
from .controls import may_be_a_blank, original_name
from .headings import NAMES, ColumnOptions, is_same
from .ledger import Ledger
from .results import Column, Results, grouped, naming, stated, text_of

_DATUMS = {"NAD83": "EPSG:4269", "NAD27": "EPSG:4267", "WGS84": "EPSG:4326", "OSGB": "EPSG:27700"}
_WITH_DEPTH = re.compile(
    r"(?i)(.*?\S)[ _/@(-]+([0-9]+(\.[0-9]+)? ?- ?[0-9]+\.[0-9]+|[0-9]+\.[0-9]+( ?- ?[0-9]+)?) ?(m|ft)?\)?"
)


class Positions(NamedTuple):
    """A table whose rows lie at the `numbers` x and y, which are NaN where they are not known."""

    table: Results
    crs: Crs | None


class Places(NamedTuple):
    names: list[str]
    x: Array
    y: Array
    crs: Crs | None


def positions_of_table(table: Results, options: ColumnOptions, projector: Projector, feedback: Feedback) -> Positions:
    """Read the coordinates by the rules of any other table, once for each different position."""
    columns = [each for each in table.all("coordinate") if any(map(stated, each.cells))]
    if len(columns) < 2:
        raise InputError(
            tr(
                "{file} has no coordinates. Give them as LOCATIONS, or name their columns as X_FIELD and Y_FIELD.",
                file=table.file,
            )
        )
    is_known = np.any([each.each(stated) for each in columns], axis=0)
    groups, firsts = grouped(*(each.codes for each in columns))
    firsts = np.sort(firsts[is_known[firsts]])
    cells = {options.coordinate_name(each.name): [each.at(row) for row in firsts] for each in reversed(columns)}
    datums = {text_of(cell).upper() for cell in table.merged("datum").taken(is_known).cells} - {""}
    if not options.crs and len(datums) == 1 and datums <= _DATUMS.keys():
        crs = projector.crs(_DATUMS[min(datums)])
        if crs.is_geographic == all(re.search("(?i)lat|lon", name) for name in cells):
            options = replace(options, crs=crs)
    elif len(datums) > 1 and "NAD27" in datums:
        feedback.warn(
            tr(
                "The coordinates of {file} have several datums ({names}), and are all taken in one. Some places may "
                "be 100 m off.",
                file=table.file,
                names=listing(sorted(datums)),
            )
        )
    with naming(table.file):
        layer = Layer(list(map(str, table.lines[firsts])), [], dict(reversed(cells.items())), None)
        layer = options.placed(layer, projector, feedback)
    found = np.full((groups.max() + 1, 2), np.nan)
    found[groups[firsts]] = [(np.nan, np.nan) if point is None else point.coords[0] for point in layer.geometries]
    return Positions(table.with_numbers(x=found[groups, 0], y=found[groups, 1]), layer.crs)


def positions_of_layer(table: Results, layer: Layer, crs: Crs | None, feedback: Feedback) -> Positions:
    """Take the positions of a table that was made of a `layer` from its points."""
    found = []
    for label, shape in zip(layer.labels, layer.geometries):
        points = [] if shape is None or shape.is_empty else list(parts_of(shape, "Point"))
        if shape is not None and not shape.is_empty and len(points) != 1:
            raise InputError(tr("Row {row} of LOCATIONS is not a single point.", row=label))
        found.append(points[0].coords[0][:2] if points else (np.nan, np.nan))
    if crs and layer.crs and (crs.code, crs.name) != (layer.crs.code, layer.crs.name):
        feedback.warn(tr("CRS is not used: LOCATIONS has its own, {crs}.", crs=layer.crs.name))
    x, y = np.array(found, float).T
    return Positions(table.with_numbers(x=x, y=y), layer.crs or crs)


def place_key(cell: object) -> str:
    """Return a name without its letter case and its spaces. One between two digits stays: BH1 1 is not BH11."""
    return re.sub(r"(?<![0-9]) | (?![0-9])", "", text_of(cell).casefold())


class _Register:
    """The places of a table, by the names in one of its columns."""

    def __init__(self, table: Results, names: Column, is_exact: bool) -> None:
        """With `is_exact`, names that differ only in case or spaces may be different places."""
        x, y = table.numbers["x"], table.numbers["y"]
        self.names: list[str] = []
        self.points: list[tuple[float, float]] = []
        self._rows: list[int] = []
        self._table, self._by_key, self._by_text = table, dict[str, list[int]](), dict[str, int]()
        rows = np.sort(grouped(names.codes, x, y)[1])
        # A duplicate that lies where its original does is no place of its own.
        for row in sorted(
            rows[~np.isnan(x + y)[rows]].tolist(), key=lambda row: bool(original_name(text_of(names.at(row))))
        ):
            text, point = text_of(names.at(row)), (float(x[row]), float(y[row]))
            alike = self._by_key.get(place_key(text), []) + self._by_key.get(place_key(original_name(text)), [])
            same = next((each for each in alike if self.points[each] == point), None)
            if text and same is None:
                self._by_key.setdefault(place_key(text), []).append(len(self.names))
                is_new = text not in self._by_text
                self._by_text[text] = len(self.names) if is_new and is_exact else -1
                self.names.append(text)
                self.points.append(point)
                self._rows.append(row)

    def find(self, name: str) -> int:
        """Return the number of the place, or −1 if there is none. Refuse a name that has two positions."""
        alike = self._by_key.get(place_key(name), [])
        if len(alike) > 1 and self._by_text.get(name, -1) < 0:
            raise self._table.error(
                self._rows[alike[1]],
                tr(
                    "'{name}' has other coordinates than in row {row}. Correct one of them, or choose another "
                    "PLACE_FIELD or LOCATION_FIELD.",
                    name=name,
                    row=self._table.lines[self._rows[alike[0]]],
                ),
            )
        return self._by_text[name] if len(alike) > 1 else alike[0] if alike else -1


def located(results: Results, positions: Positions, options: ColumnOptions, ledger: Ledger) -> tuple[Results, Places]:
    """Give the results the number of their `place`, and leave out those that have none."""
    table, is_apart = _without_origin(positions.table), positions.table.lines is not results.lines
    names, theirs = _matching_columns(results, table, options) if is_apart else [_own_names(table, options)] * 2
    if is_apart:
        ledger.columns.append((tr("Place in {file}", file=table.file), theirs.name))
    register = _Register(table, theirs, is_apart)
    spellings = {text_of(cell): str(cell) for cell in reversed(theirs.cells) if isinstance(cell, str)}
    numbers, depths = [], []
    for cell in names.cells:
        text = text_of(cell)
        bare, parts = original_name(text) or text, _WITH_DEPTH.fullmatch(original_name(text) or text)
        number = next((found for each in (text, bare) if (found := register.find(each)) >= 0), -1)
        depths.append(parts[2] + (parts[5] or "") if parts and number < 0 else "")
        numbers.append(register.find(parts[1]) if parts and number < 0 else number)
        spelt = cell if isinstance(cell, str) else text
        if numbers[-1] >= 0:
            name = register.names[numbers[-1]]
            if spelt != (other := spellings.get(name, name) if is_apart else name):
                ledger.matches.append((spelt, other))
    if ledger.matches:
        ledger.feedback.info(
            tr(
                "These names are spelt otherwise than their places: {names}.",
                names=listing(f"'{own}' = '{other}'" for own, other in ledger.matches),
            )
        )
    place = np.array(numbers)[names.codes]
    if place.max() < 0:
        raise _no_match(results, names, table, theirs)
    from_name = Column(names.codes, depths, names.name)
    if not results.all("depth_from") and any(depths):
        is_read = from_name.each(bool) & (place >= 0)
        ledger.note(results, is_read, tr("with the place and the depth read from the sample's name"), names)
        results = results.with_columns(depth_from=[from_name])
    samples = [each for each in results.all("sample") if each is not names]
    results = results.with_columns(place=[names], sample=samples, label=[], coordinate=[]).with_numbers(place=place)
    shown = results.merged("place", "sample")
    results = ledger.drop(results, place < 0, tr("places without coordinates"), shown)
    x, y = np.array(register.points).T
    return results, Places(register.names, x, y, positions.crs)


def _without_origin(table: Results) -> Results:
    """Take (0, 0) as no position where it lies far from all others, as databases write it for an unknown one."""
    x, y = table.numbers["x"], table.numbers["y"]
    is_zero, others = (x == 0) & (y == 0), np.column_stack([x, y])[(np.abs(x) + np.abs(y) > 0)]
    if not is_zero.any() or not others.size:
        return table
    is_far = np.hypot(*np.median(others, axis=0)) > 10 * np.ptp(others, axis=0).max() > 0
    return table.with_numbers(x=np.where(is_zero & is_far, np.nan, x))


def _candidates(table: Results, chosen: str | None) -> list[Column]:
    """Return the columns that could name the places. One with a few names for many positions names the site."""
    if named := [each for each in table.all(*NAMES) if chosen and is_same(chosen, each.name)]:
        return named[:1]
    if "x" not in table.numbers:
        return table.all(*NAMES)
    is_known = ~np.isnan(table.numbers["x"] + table.numbers["y"])
    count = grouped(table.numbers["x"][is_known], table.numbers["y"][is_known])[1].size
    return [each for each in table.all(*NAMES) if 2 * sum(map(bool, map(text_of, each.cells))) > count]


def _own_names(table: Results, options: ColumnOptions) -> Column:
    """Return the names of the places in a table that has its own coordinates. Without any, those are the names."""
    x, y = table.numbers["x"], table.numbers["y"]
    groups, firsts = grouped(x, y)
    by_position = Column(
        groups, ["" if np.isnan(x[row] + y[row]) else f"{x[row]:.12g}, {y[row]:.12g}" for row in firsts]
    )
    found = _candidates(table, options.place_field)
    return found[0].replaced(~found[0].each(text_of), by_position) if found else by_position


def _matching_columns(results: Results, table: Results, options: ColumnOptions) -> Sequence[Column]:
    """Return the likeliest columns of the two tables whose names mostly match, or else those that match best."""
    if options.location_field and not any(is_same(options.location_field, each.name) for each in table.all(*NAMES)):
        raise InputError(
            tr(
                "{file} has no filled column '{name}' to use as {parameter}.",
                file=table.file,
                name=options.location_field,
                parameter="LOCATION_FIELD",
            )
        )
    theirs = _candidates(table, options.location_field) or table.all(*NAMES)
    known = [{*map(place_key, each.cells)} - {""} for each in theirs]
    pairs, shares = [], []
    for own in _candidates(results, options.place_field):
        texts = [text for text in map(text_of, own.cells) if text]
        keys = {place_key(parts[1] if (parts := _WITH_DEPTH.fullmatch(text)) else text) for text in texts}
        for other, names in zip(theirs, known):
            pairs.append((own, other))
            shares.append(max(len(each & names) / max(len(each), 1) for each in (keys, {*map(place_key, texts)})))
            if shares[-1] >= 0.5:
                return pairs[-1]
        # Row numbers match any other row numbers, so a column called ID does not stand in for one of places.
        if own in results.all("place", "sample")[-1:]:
            break
    if not pairs:
        raise InputError(
            tr(
                "Which columns of {file} and {other} name the places? Give PLACE_FIELD and LOCATION_FIELD.",
                file=results.file,
                other=table.file,
            )
        )
    return pairs[shares.index(max(shares))]


def _no_match(results: Results, names: Column, table: Results, theirs: Column) -> InputError:
    return results.error(
        0,
        tr(
            "no name in '{name}' ({names}) has coordinates under '{other}' in {file} ({others}). Give PLACE_FIELD and "
            "LOCATION_FIELD, or the table that gives each sample's place as SAMPLES.",
            name=names.name,
            names=listing(map(text_of, names.cells), 3),
            other=theirs.name,
            file=table.file,
            others=listing(map(text_of, theirs.cells), 3),
        ),
    )


def check_places(places: Places, used: Array, projector: Projector, feedback: Feedback) -> None:
    """Refuse impossible coordinates among the `used` places, and warn of doubtful ones."""
    x, y, names = places.x[used], places.y[used], [places.names[index] for index in used]
    require_possible(x, y, places.crs, projector, feedback)
    is_near = remoteness(x, y) == 0
    if not is_near.all():
        far = listing(name for name, near in zip(names, is_near) if not near)
        feedback.warn(tr("These places lie far from all others: {names}. Check their coordinates.", names=far))
    try:
        require_map_units(x[is_near], y[is_near], places.crs, projector)
    except InputError as doubt:
        feedback.warn(str(doubt))
    counts = Counter(zip(x, y))
    if shared := [name for name, point in zip(names, zip(x, y)) if counts[point] > 1]:
        feedback.warn(
            tr(
                "These places share their coordinates with another: {names}. They stay apart, so a map may need a "
                "DUPLICATES rule.",
                names=listing(shared),
            )
        )
    if 0 < len(doubtful := list(filter(may_be_a_blank, names))) < len(names) / 4:
        feedback.warn(tr("{names} could be blanks, but have coordinates, and are mapped.", names=listing(doubtful)))
