"""Choosing results by their analyte, matrix, date and depth."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..listing import listing
from ..parameters import Group, Kind, parameter
from .analytes import analyte_key, as_list, matrices_of, matrix_name
from .dates import DATE_ORDERS, iso_dates, read_day, read_days
from .depths import read_depths
from .ledger import Ledger
from .results import Column, Results, text_of


@dataclass(frozen=True)
class Filters(Group):
    analytes: str | None = parameter(
        Kind.TEXT, None, N_("Analytes"), N_("Their names, with semicolons between. Empty: all."), from_python=as_list
    )
    matrix: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Matrix"),
        N_("Such as soil or groundwater, or several with semicolons between. Empty: all."),
        from_python=as_list,
    )
    date_from: str | None = parameter(Kind.TEXT, None, N_("First date"), N_("Such as 2024-01-01."), advanced=True)
    date_to: str | None = parameter(Kind.TEXT, None, N_("Last date"), N_("Such as 2024-12-31."), advanced=True)
    depth_from: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Least depth"),
        N_("Keeps the samples whose middle lies at least this deep, in the file's unit."),
        advanced=True,
    )
    depth_to: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Greatest depth"),
        N_("Keeps the samples whose middle lies at most this deep, in the file's unit."),
        advanced=True,
    )
    date_order: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Order in dates"),
        N_("'auto' reads it from the column, and stops where 01/02/2024 could mean either."),
        choices=DATE_ORDERS,
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        for name, (first, last) in {"DATE": self._days, "DEPTH": (self.depth_from, self.depth_to)}.items():
            if first is not None and last is not None and not first <= last:
                raise InputError(tr("{first} must not be beyond {last}.", first=f"{name}_FROM", last=f"{name}_TO"))

    @property
    def _days(self) -> tuple[float | None, float | None]:
        return read_day("DATE_FROM", self.date_from), read_day("DATE_TO", self.date_to)

    def by_name(self, results: Results, ledger: Ledger) -> Results:
        if self.analytes:
            names = results.merged("analyte").mapped(text_of)
            is_kept = _among(
                names, "ANALYTES", self.analytes, lambda wish, name: analyte_key(wish) == analyte_key(name)
            )
            results = ledger.drop(results, ~is_kept, tr("not chosen by {name}", name="ANALYTES"), names, warns=False)
        if self.matrix:
            names = matrices_of(results)
            is_kept = _among(names, "MATRIX", self.matrix, _is_matrix)
            results = ledger.drop(results, ~is_kept, tr("not chosen by {name}", name="MATRIX"), names, warns=False)
        return results

    def by_date_and_depth(self, results: Results, ledger: Ledger) -> Results:
        """Give the results their `day`, `top` and `bottom`, and keep those within the bounds."""
        days = read_days(results, self.date_order)
        if self.date_from or self.date_to:
            results = ledger.drop(results.with_numbers(day=days), np.isnan(days), tr("no date to choose by"))
            days = results.numbers["day"]
            is_outside, names = _outside(days, *self._days), Column.of(iso_dates(days).tolist())
            why = tr("not chosen by {name}", name="DATE_FROM, DATE_TO")
            results, days = ledger.drop(results, is_outside, why, names, warns=False), days[~is_outside]
        top, bottom = read_depths(results, ledger.feedback)
        results = results.with_numbers(day=days, top=top, bottom=bottom)
        if self.depth_from is not None or self.depth_to is not None:
            results = ledger.drop(results, np.isnan(top), tr("no depth to choose by"))
            middles = ((results.numbers["top"] + results.numbers["bottom"]) / 2).round(9)
            is_outside, names = _outside(middles, self.depth_from, self.depth_to), Column.of(middles.tolist())
            why = tr("not chosen by {name}", name="DEPTH_FROM, DEPTH_TO")
            results = ledger.drop(results, is_outside, why, names, warns=False)
        return results


def _is_matrix(wish: str, name: str) -> bool:
    return matrix_name(wish) == name or (wish.lower() == "water" and name.endswith("water"))


def _outside(values: Array, least: float | None, most: float | None) -> Array:
    return (values < (-math.inf if least is None else least)) | (values > (math.inf if most is None else most))


def _among(names: Column, parameter: str, text: str, matches: Callable[[str, str], bool]) -> Array:
    """Mark the rows whose name is in a list. Commas also separate its items, unless they are part of a name."""
    wishes = []
    for item in filter(None, map(text_of, text.split(";"))):
        is_name = any(matches(item, name) for name in names.cells)
        wishes += [item] if is_name else list(filter(None, map(text_of, item.split(","))))
    for wish in wishes:
        if not any(matches(wish, name) for name in names.cells):
            raise InputError(
                tr(
                    "{parameter} cannot be '{value}'. Choose one of: {choices}.",
                    parameter=parameter,
                    value=wish,
                    choices=listing(filter(None, names.cells)) or tr("none is stated"),
                )
            )
    return names.each(lambda name: any(matches(wish, name) for wish in wishes))
