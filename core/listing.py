"""Naming many rows in one message."""

from __future__ import annotations

import re
from collections.abc import Iterable

from .i18n import tr

_MOST_LISTED = 30


class Listing(str):
    """A list of items as text, whose `item_count` lets a template choose between singular and plural."""

    item_count: int


def listing(items: Iterable[str], most: int = _MOST_LISTED, by_row: bool = True) -> Listing:
    """Join the first `most` items into a text, and say how many more there are."""
    listed = in_order(items) if by_row else list(items)
    text = ", ".join(listed[:most])
    if len(listed) > most:
        text = tr("{text} and {count} more", text=text, count=len(listed) - most)
    result = Listing(text)
    # Rows that were merged are one item, such as 3 + 7.
    result.item_count = len(listed) + sum(" + " in item for item in listed)
    return result


def in_order(items: Iterable[str]) -> list[str]:
    """Sort the items by row number if they all start with one. Names keep their order."""
    listed = list(items)
    numbers = [int(found[0]) for item in listed if (found := re.match(r"[0-9]{1,18}(?= |$)", item))]
    return [item for _, item in sorted(zip(numbers, listed))] if len(numbers) == len(listed) else listed
