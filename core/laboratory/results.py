"""The form that every layout is read into: a row for each result, with columns known by their roles.

A column stores each of its different cells once, so a rule runs once for each of them, however many rows there are.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from typing import Any
from unicodedata import normalize

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from ..layers.values import is_missing, tidy

MAX_RESULTS = 2_000_000
_NARROW = {code: code - 0xFEE0 for code in range(0xFF01, 0xFF5F)}
"""This turns the full-width letters and signs of East Asian keyboards into plain ones."""


def text_of(cell: object) -> str:
    """Return a cell as tidy text. A whole number that was stored as 7.0 is 7."""
    if isinstance(cell, float):
        return "" if cell != cell else repr(float(cell)).removesuffix(".0")
    text = "" if cell is None else str(cell)
    return " ".join(text.split()) if text.isascii() else tidy(normalize("NFC", text).translate(_NARROW))


def stated(cell: object) -> str:
    """Return a cell as tidy text, or "" if it only says that nothing is known, as N/A does."""
    return "" if is_missing(cell) else text_of(cell)


@dataclass(frozen=True, eq=False)
class Column:
    """A column whose row i holds `cells[codes[i]]`. `name` is its heading."""

    codes: Array
    cells: Sequence[Any]
    name: str = ""

    @classmethod
    def of(cls, cells: Iterable[Any], name: str = "") -> Column:
        known: dict[Any, int] = {}
        return cls(np.array([known.setdefault(cell, len(known)) for cell in cells], np.int32), list(known), name)

    @classmethod
    def constant(cls, cell: object, size: int, name: str = "") -> Column:
        return cls(np.zeros(size, np.int32), [cell], name)

    @classmethod
    def joined(cls, parts: Sequence[Column]) -> Column:
        """Put columns end to end, under the first name that one has."""
        whole = cls.of(cell for part in parts for cell in part.cells)
        starts = np.cumsum([0, *(len(part.cells) for part in parts)])
        codes = np.concatenate([whole.codes[start + part.codes] for start, part in zip(starts, parts)])
        return cls(codes, whole.cells, next((part.name for part in parts if part.name), ""))

    @classmethod
    def zipped(cls, *parts: Column) -> Column:
        """Return a column of tuples, with one cell of each part."""
        groups, firsts = grouped(*(part.codes for part in parts))
        return cls(groups, list(zip(*([part.cells[code] for code in part.codes[firsts].tolist()] for part in parts))))

    def at(self, row: int) -> Any:
        return self.cells[self.codes[row]]

    def taken(self, rows: Array) -> Column:
        """Return the rows that a mask or indices choose, without the cells that are then unused."""
        codes = self.codes[rows]
        is_used = np.bincount(codes, minlength=len(self.cells)) > 0
        cells = self.cells if is_used.all() else [self.cells[code] for code in np.flatnonzero(is_used).tolist()]
        return Column((np.cumsum(is_used, dtype=np.int32) - 1)[codes], cells, self.name)

    def mapped(self, rule: Callable[[Any], Any]) -> Column:
        found = Column.of(map(rule, self.cells))
        return Column(found.codes[self.codes], found.cells, self.name)

    def each(self, rule: Callable[[Any], Any], kind: type = bool) -> Array:
        """Return what `rule` gives for each row."""
        return np.array(list(map(rule, self.cells)), kind)[self.codes]

    def replaced(self, chosen: Array, other: Column) -> Column:
        """Return this column, with the cells of the `other` in the `chosen` rows."""
        if not chosen.any():
            return self
        return Column.joined([self, other]).taken(np.arange(chosen.size) + chosen.size * chosen)

    def filled_from(self, other: Column) -> Column:
        return self.replaced(~self.each(stated), other)

    @property
    def first_rows(self) -> Array:
        """The first row that holds each of the cells."""
        rows = np.zeros(len(self.cells), np.int64)
        used, firsts = np.unique(self.codes, return_index=True)
        rows[used] = firsts
        return rows


def grouped(*keys: Array) -> tuple[Array, Array]:
    """Number the groups of rows that agree in all `keys`, in sorted order. Also return each group's first row."""
    groups = np.zeros(keys[0].size, np.int64)
    for key in keys:
        ranks = np.unique(np.nan_to_num(key, nan=-np.inf), return_inverse=True)[1] if key.dtype.kind == "f" else key
        if groups.max(initial=0) > 2**31:
            groups = np.unique(groups, return_inverse=True)[1]
        groups = groups * (int(ranks.max(initial=0)) + 1) + ranks
    _, firsts, groups = np.unique(groups, return_index=True, return_inverse=True)
    return groups, firsts


@dataclass(frozen=True, eq=False)
class Results:
    """Rows of the `file`, each from one of its `lines`. A role has its `columns`, the likeliest first.

    `numbers` hold what has been read from them so far, such as each row's day.
    """

    file: str
    lines: Array
    columns: Mapping[str, Sequence[Column]]
    numbers: Mapping[str, Array] = field(default_factory=dict)

    @classmethod
    def joined(cls, parts: Sequence[Results]) -> Results:
        """Put tables end to end. A column that one of them lacks is empty there."""
        require_few_enough(sum(part.size for part in parts))
        roles = dict.fromkeys(role for part in parts for role in part.columns)
        columns = {
            role: [
                Column.joined([part.column(role, rank) for part in parts])
                for rank in range(max(len(part.all(role)) for part in parts))
            ]
            for role in roles
        }
        return cls(parts[0].file, np.concatenate([part.lines for part in parts]), columns)

    @property
    def size(self) -> int:
        return self.lines.size

    def all(self, *roles: str) -> list[Column]:
        return [column for role in roles for column in self.columns.get(role, ())]

    def column(self, role: str, rank: int = 0) -> Column:
        """Return a role's column, or an empty one if there is none."""
        found = self.all(role)
        return found[rank] if rank < len(found) else Column.constant("", self.size)

    def merged(self, *roles: str) -> Column:
        """Return each row's first cell that states something, among the columns of the `roles`."""
        first, *others = self.all(*roles) or [Column.constant("", self.size)]
        for other in others:
            first = first.filled_from(other)
        return first

    def taken(self, rows: Array) -> Results:
        columns = {role: [column.taken(rows) for column in each] for role, each in self.columns.items()}
        return Results(self.file, self.lines[rows], columns, {name: each[rows] for name, each in self.numbers.items()})

    def with_columns(self, **columns: Sequence[Column]) -> Results:
        return replace(self, columns={**self.columns, **columns})

    def with_numbers(self, **numbers: Array) -> Results:
        return replace(self, numbers={**self.numbers, **numbers})

    def error(self, row: int, cause: str) -> InputError:
        return InputError(tr("{file}, row {row}: {cause}", file=self.file, row=self.lines[row], cause=cause))


def require_few_enough(count: int) -> None:
    if count > MAX_RESULTS:
        raise InputError(
            tr("There are over {limit:,} results, which is the limit. Export fewer of them.", limit=MAX_RESULTS)
        )


@contextmanager
def naming(file: str) -> Iterator[None]:
    """Put the name of the file before an error that lacks it, since a job has several."""
    try:
        yield
    except InputError as error:
        if file in str(error):
            raise
        raise InputError(tr("{file}: {cause}", file=file, cause=error)) from error
