"""Refusing too many samples before they are read in full."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable
from itertools import islice
from typing import NamedTuple

from ..errors import InputError
from ..i18n import tr

MAX_ROWS = 1_100_000


class SampleLimit(NamedTuple):
    """A job's limit on samples: it takes up to `most` places with a value in `field`."""

    most: int = MAX_ROWS
    field: str | None = None

    def check(self, rows: int, places: Callable[[str], Iterable[Hashable]]) -> None:
        """Refuse too many rows or places.

        `places` yields the place of each of the `rows` that has a value in a field. It is read only if need be.
        """
        if rows > MAX_ROWS:
            raise too_many_samples(rows, self.most)
        if rows > self.most and self.field:
            found, remaining = set[Hashable](), iter(places(self.field))
            while batch := list(islice(remaining, self.most + 1 - len(found))):
                found.update(batch)
                if len(found) > self.most:
                    raise too_many_samples(rows, self.most)


def too_many_samples(count: int, limit: int) -> InputError:
    return InputError(
        tr(
            "There are {count:,} samples or more, and the limit is {limit:,}. Select those on and around the site.",
            count=count,
            limit=limit,
        )
    )
