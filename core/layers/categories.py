"""Categories: their names, the codes that rasters hold, and reading them from a field."""

from __future__ import annotations

import json
import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from numbers import Real
from unicodedata import normalize

from ..errors import InputError
from ..i18n import tr
from ..listing import listing
from .values import is_missing

MOST_CATEGORIES = 20
NO_CODE = -32768
"""The NoData value of a raster of codes, which is Int16."""
METADATA_KEY = "CONDSIM_CATEGORIES"
_LONGEST_CODE = 3
_YES, _NO = ("1", "true", "yes", "inside"), ("0", "false", "no", "outside")


@dataclass(frozen=True)
class Categories:
    names: tuple[str, ...]
    codes: tuple[int, ...]

    def __post_init__(self) -> None:
        if not 2 <= len(self.names) <= MOST_CATEGORIES:
            raise InputError(
                tr(
                    "There must be 2 to {most} categories, and there are {count}: {names}.",
                    most=MOST_CATEGORIES,
                    count=len(self.names),
                    names=listing(self.names),
                )
            )
        are_whole = all(abs(code) < -NO_CODE and code % 1 == 0 for code in self.codes)
        if not (are_whole and all(self.names) and len(set(self.names)) == len(set(self.codes)) == len(self.codes)):
            raise InputError(tr("Each category needs its own name, and its own whole code within ±32,767."))
        object.__setattr__(self, "codes", tuple(map(int, self.codes)))

    @classmethod
    def of(cls, names: Iterable[str]) -> Categories:
        """Give codes to names: whole numbers are their own, and other names are numbered alphabetically from 1."""
        distinct = sorted(set(names), key=lambda name: (name.casefold(), name))
        if all(
            re.fullmatch(r"-?[0-9]{1,5}", name) and str(int(name)) == name and abs(int(name)) < -NO_CODE
            for name in distinct
        ):
            codes = sorted(map(int, distinct))
            return cls(tuple(map(str, codes)), tuple(codes))
        return cls(tuple(distinct), tuple(range(1, len(distinct) + 1)))

    @classmethod
    def from_json(cls, text: str) -> Categories:
        try:
            legend = json.loads(text)
            return cls(tuple(map(str, legend.values())), tuple(map(int, legend)))
        except (ValueError, AttributeError, RecursionError) as error:
            raise InputError(tr("The raster's {key} is damaged: {cause}", key=METADATA_KEY, cause=error)) from error

    def to_json(self) -> str:
        return json.dumps(dict(zip(self.codes, self.names)))

    def __len__(self) -> int:
        return len(self.names)


BINARY = Categories(("outside", "inside"), (0, 1))


def read_category(raw: object) -> str | None:
    """Return a cell's category name, or None if it is missing. The text 'none' may well be a category, so it stays."""
    if isinstance(raw, Real):
        return None if math.isnan(raw) else repr(float(raw)).removesuffix(".0")
    text = "" if raw is None else " ".join(normalize("NFC", str(raw)).split())
    text = re.sub(r"^(-?[0-9]+)\.0+$", r"\1", text)
    return None if is_missing(text) and text.lower() != "none" else text


def in_one_spelling(names: Sequence[str | None], known: Iterable[str]) -> list[str | None]:
    """Give names that differ only in letter case the `known` spelling, or else the commonest one.

    Short names stay as they are: Sm and SM are two codes.
    """
    counts, known = Counter(filter(None, names)), list(known)
    chosen: dict[str, str] = {}
    for name in [*known, *sorted(counts, key=lambda name: (-counts[name], name))]:
        chosen.setdefault(name.casefold(), name)
    return [
        chosen[name.casefold()] if name and len(name) > _LONGEST_CODE and name not in known else name for name in names
    ]


def read_sides(names: Sequence[str | None], inside: str | None) -> list[str | None]:
    """Turn names into `BINARY` categories: by the list of those that are `inside`, or else from 1/0 or yes/no."""
    if inside:
        chosen = chosen_names(inside, sorted({name for name in names if name}))
        return [name and BINARY.names[name in chosen] for name in names]
    unclear = sorted({name for name in names if name and name.lower() not in _YES + _NO})
    if unclear:
        raise InputError(
            tr("Name what counts as inside in CATEGORY: FIELD is not 1 or 0, but {names}.", names=listing(unclear))
        )
    return [name and BINARY.names[name.lower() in _YES] for name in names]


def chosen_names(text: str, known: Sequence[str]) -> list[str]:
    """Read the CATEGORY parameter: one name, or several with commas between them."""
    chosen = [text.strip()] if text.strip() in known else [part.strip() for part in text.split(",")]
    for name in chosen:
        if name not in known:
            raise InputError(
                tr("There is no category '{name}'. Choose from: {names}.", name=name, names=listing(known))
            )
    return chosen
