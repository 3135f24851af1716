"""Naming many rows in one message."""

from __future__ import annotations

from collections.abc import Iterable

from ..i18n import tr

_MOST_LISTED = 30


def listing(items: Iterable[str]) -> str:
    """The first few items, and how many more there are."""
    listed = list(items)
    text = ", ".join(listed[:_MOST_LISTED])
    if len(listed) <= _MOST_LISTED:
        return text
    return tr("{text} and {count} more", text=text, count=len(listed) - _MOST_LISTED)
