"""Telling a file's layout, and reading it with the tables of samples and places that go with it."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.backend import Backend
from ..layers.layer import Layer
from ..listing import listing
from ..parameters import Kind, parameter
from ..tables.headings import is_one_substance
from ..tables.side_by_side import require_one_table
from ..tables.table import distinct_names
from ..tables.units import split_heading
from .across import read_across
from .ags import is_ags, read_ags
from .headings import MARGIN, NAMES, NO_COLUMN, OF_A_SAMPLE, ColumnOptions, is_same
from .long import Roles, header_of, is_long, read_long
from .results import Column, Results, naming, text_of
from .sheets import Sheet, open_sheets
from .wide import has_dates_across, no_results, read_wide

LAYOUTS = {
    "auto": N_("Automatic"),
    "long": N_("Long: a row for each result"),
    "wide": N_("Wide: a row for each sample"),
    "across": N_("Samples across the columns"),
}
_GLANCED = 5000


class Export(NamedTuple):
    """The results of a file, and the tables of `samples` and `places` that it also holds, if any."""

    layout: str
    results: Results
    samples: Results | None = None
    places: Results | None = None


@dataclass(frozen=True)
class LayoutOptions(ColumnOptions):
    layout: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Layout of the results"),
        N_("'auto' goes by the headings. An AGS4 file is always known by its groups."),
        choices=LAYOUTS,
        advanced=True,
    )

    def read_export(self, path: Path, backend: Backend, feedback: Feedback) -> Export:
        sheets = open_sheets(path, self.encoding, backend, feedback)
        if self.sheet and self.sheet not in sheets:
            raise InputError(
                tr("There is no sheet '{name}'. Choose from: {names}.", name=self.sheet, names=listing(sheets))
            )
        first = next(iter(sheets.values()))
        with naming(path.name):
            if is_ags(first):
                results, places = read_ags(first, self, feedback)
                return Export("AGS4", results, None, places)
            layouts = {name: self._layout_of(sheet) for name, sheet in sheets.items()}
            name = self.sheet or max(sheets, key=lambda each: _promise(sheets[each], layouts[each][0]))
            (layout, top), sheet = layouts[name], sheets.pop(name)
            if layout == "across":
                results = read_across(sheet, self, feedback)
            else:
                results = (read_long if layout == "long" else read_wide)(sheet, top, self, feedback)
            if not results.size or not results.all("analyte") or not results.all("value", "text"):
                raise no_results(sheet, top)
            if layout != "across":
                _require_one_table(results)
            others = {name: sheet for name, sheet in sheets.items() if layouts[name][0] != "long"}
            needs_samples, needs_places = not results.all("place"), not results.all("coordinate")
            samples = self._beside(others, ("sample", "place"), feedback) if needs_samples else None
            places = self._beside(others, ("coordinate",), feedback) if needs_places else None
            unread = [each for each in sheets if each in others or layouts[each][0] == "long"]
            if unread and not self.sheet:
                feedback.warn(
                    tr(
                        "The results are read from the sheet '{name}', and not from {names}. See SHEET.",
                        name=name,
                        names=listing(unread),
                    )
                )
            return Export(layout, results, samples, places)

    def read_list(self, path: Path, sheet: str, backend: Backend, feedback: Feedback) -> Results:
        """Read a table of samples or places: the `sheet`, or else the first that has coordinates."""
        sheets = open_sheets(path, self.encoding, backend, feedback)
        if sheet in sheets:
            sheets = {sheet: sheets[sheet]}
        first = next(iter(sheets.values()))
        with naming(path.name):
            if is_ags(first) and (places := read_ags(first, self, feedback.silenced())[1]):
                return places
            found = self._beside(sheets, ("coordinate",), feedback) or self._beside(sheets, ("sample",), feedback)
            return found or self.listed(first, int(np.argmax([len(row) for _, row in first.head])), feedback)

    def listed(self, sheet: Sheet, top: int, feedback: Feedback) -> Results:
        """Read a table of samples or places, whose header is the row `top`."""
        header = sheet.texts(top)
        roles = self._listed_roles(header)
        lines, found = sheet.columns_below(top + 1, header, {i for each in roles.values() for i in each}, feedback)
        return Results(sheet.file, lines, {role: [found[index] for index in each] for role, each in roles.items()})

    def listed_layer(self, layer: Layer) -> Results:
        """Return the fields of LOCATIONS as a table of places."""
        names = list(layer.columns)
        columns = {
            role: [Column.of(map(_hashable, layer.columns[names[index]]), names[index]) for index in each]
            for role, each in self._listed_roles(names).items()
        }
        return Results("LOCATIONS", np.array(layer.labels), columns)

    def _listed_roles(self, header: list[str]) -> Roles:
        """Return the roles in a table of samples or places. A column of no usual heading may hold the names too."""
        roles = replace(self, place_field=self.location_field or self.place_field).roles_in(header)
        unknown = [index for index in range(len(header)) if not any(index in each for each in roles.values())]
        roles = {role: each for role, each in roles.items() if role in OF_A_SAMPLE}
        return {**roles, "label": roles.get("label", []) + unknown[:MARGIN]}

    def require_chosen(self, *tables: Results) -> None:
        """Refuse a heading that the user gave and no table has."""
        names = [column.name for table in tables for column in table.all(*table.columns)]
        for role, name in self.chosen.items():
            if name.lower() != NO_COLUMN and not any(is_same(name, each) for each in names):
                raise InputError(
                    tr(
                        "{file} has no filled column '{name}' to use as {parameter}.",
                        file=tables[0].file,
                        name=name,
                        parameter=f"{role.upper()}_FIELD",
                    )
                )

    def _beside(self, sheets: dict[str, Sheet], needed: tuple[str, ...], feedback: Feedback) -> Results | None:
        """Read the first of the `sheets` that has the `needed` roles, and take it out of them."""
        for name, sheet in sheets.items():
            top = header_of(sheet, self, lambda roles: roles.keys() >= set(needed))
            if top is not None:
                del sheets[name]
                return self.listed(sheet, top, feedback)
        return None

    def _layout_of(self, sheet: Sheet) -> tuple[str, int]:
        """Return the layout, and the row of the head that is the header."""
        fullest = int(np.argmax([sum(map(bool, map(text_of, row))) for _, row in sheet.head]))
        long = header_of(sheet, self, is_long)
        wide = header_of(sheet, self, lambda roles: roles.keys() & {*NAMES, "coordinate"})
        if self.layout != "auto":
            top = long if self.layout == "long" else wide
            return self.layout, fullest if top is None else top
        if long is not None and _describes_samples(self.roles_in(sheet.head[long][1]), (*NAMES, "coordinate")):
            return "long", long
        header = sheet.texts(fullest if wide is None else wide)
        roles = self.roles_in(header)
        if wide is not None and has_dates_across(header, roles):
            return "wide", wide
        margin = {
            (index, role)
            for _, row in sheet.head
            for index, cell in enumerate(row[:MARGIN])
            if isinstance(cell, str) and (role := self.role_of(text_of(cell))) in (*OF_A_SAMPLE, "analyte")
        }
        down = max(Counter(index for index, role in margin if role != "analyte").values(), default=0)
        along = _describes_samples(roles, OF_A_SAMPLE) + ("coordinate" in roles)
        if long is not None and down < 2 and len(self.roles_in(sheet.head[long][1]).get("value", ())) < 2:
            return "long", long
        if down == along or max(down, along) < 2:
            along = sum(map(_is_analyte, header))
            down = sum(any(_is_analyte(text_of(cell)) for cell in row[:2]) for _, row in sheet.head[(wide or 0) + 1 :])
            down += any(role == "analyte" for _, role in margin)
        return "across" if down > along else "wide", fullest if wide is None else wide


def _require_one_table(results: Results) -> None:
    """Refuse a table of results beside one of places, which shows in two columns of names that do not agree."""
    first = results.taken(np.arange(min(results.size, _GLANCED))).all(*NAMES)
    names = distinct_names([each.name for each in first], Feedback())
    columns = {name: [each.cells[code] for code in each.codes] for name, each in zip(names, first)}
    require_one_table(Layer([], [], columns, None))


def _describes_samples(roles: Roles, among: tuple[str, ...]) -> int:
    return len(roles.keys() & set(among))


def _is_analyte(text: str) -> bool:
    return is_one_substance(text) or "/" in split_heading(text)[1]


def _promise(sheet: Sheet, layout: str) -> tuple[bool, int]:
    """Rank a sheet by how surely it holds results."""
    texts = [text_of(cell) for _, row in sheet.head for cell in row]
    has_signs = any(_is_analyte(text) or text.startswith("<") for text in texts if len(text) < 40)
    return layout == "long", has_signs + (len(sheet.head) > 3)


def with_samples(results: Results, samples: Results) -> Results:
    """Add what a table of samples says about each result's sample. The results' own columns come first."""
    pairs = [(own, theirs) for own in results.all("sample", "label") for theirs in samples.all(*NAMES)]
    shares = [len({*map(_key, own.cells)} & {*map(_key, theirs.cells)} - {""}) for own, theirs in pairs]
    if not any(shares):
        raise InputError(
            tr(
                "No sample of {file} is named in {other}. Check SAMPLES, or give SAMPLE_FIELD.",
                file=results.file,
                other=samples.file,
            )
        )
    own, theirs = pairs[shares.index(max(shares))]
    keys = theirs.mapped(_key)
    described = Column.zipped(keys, *samples.all("place", "date", "depth_from", "depth_to", "sample_type"))
    firsts = keys.first_rows[keys.codes]
    for row in np.flatnonzero((described.codes != described.codes[firsts]) & keys.each(bool))[:1]:
        raise samples.error(
            row, tr("the sample '{name}' is described in two ways. Correct one of its rows.", name=theirs.at(row))
        )
    known = {key: row for key, row in zip(keys.cells, keys.first_rows.tolist()) if key}
    rows = own.each(lambda cell: known.get(_key(cell), samples.size), int)
    added = {
        role: [*results.all(role), *(Column.joined([each, Column.constant("", 1)]).taken(rows) for each in columns)]
        for role, columns in samples.columns.items()
        if role != "label"
    }
    return results.with_columns(**added)


def _key(cell: object) -> str:
    return text_of(cell).casefold()


def _hashable(cell: object) -> object:
    return cell if isinstance(cell, (str, float)) else text_of(cell)
