"""Refusing two tables that stand side by side in one sheet."""

from __future__ import annotations

import re
from itertools import combinations

from ..errors import InputError
from ..i18n import tr
from ..layers.layer import Layer
from ..layers.values import is_missing
from .headings import base_name, role_of


def require_one_table(layer: Layer) -> None:
    """Refuse two tables side by side, which show as two columns that name the same places in different orders."""
    for first, second in combinations(layer.columns, 2):
        columns = [layer.columns[name] for name in (first, second)]
        if base_name(first) != base_name(second) or role_of(first) not in ("", "place"):
            continue
        names = [[cell for cell in column if not is_missing(cell)] for column in columns]
        if not all(
            isinstance(cell, str) and re.search(r"[^\W\d]\S*[0-9]", cell) for each in names for cell in each[:50]
        ):
            continue
        fewer, more = sorted(({*map(str, each)} for each in names), key=len)
        differing = sum(one != other and not (is_missing(one) or is_missing(other)) for one, other in zip(*columns))
        if len(fewer & more) > max(4, len(fewer) / 2) and differing:
            raise two_tables(first, second)


def two_tables(first: str, second: str) -> InputError:
    return InputError(
        tr(
            "The columns '{first}' and '{second}' belong to two tables side by side, whose rows do not match. Join "
            "the results to their coordinates by name, and give that as INPUT.",
            first=first,
            second=second,
        )
    )


def require_one_block(header: list[str], columns: list[list[object]]) -> None:
    """Refuse two tables side by side, which show as blocks of unequal length with an empty column between them."""
    lengths = [max((row for row, cell in enumerate(column, 1) if cell != ""), default=0) for column in columns]
    for gap in (index for index, name in enumerate(header) if not name and not lengths[index]):
        left, right = lengths[:gap], lengths[gap + 1 :]
        if min(max(left, default=0), max(right, default=0)) > 2 and abs(max(left) - max(right)) > 2:
            sides = [[role_of(name) for name in names] for names in (header[:gap], header[gap + 1 :])]
            if all("place" in roles for roles in sides):
                raise two_tables(header[lengths.index(max(left))], header[gap + 1 + right.index(max(right))])
