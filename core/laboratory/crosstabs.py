"""What wide tables and certificates share: analytes named in headings, under sections such as Dissolved metals."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ..feedback import Feedback
from ..tables.columns import NOT_DETECTED
from ..tables.table import distinct_names
from ..tables.units import Scale
from .results import text_of

_RESULT = re.compile(rf"({NOT_DETECTED})|(nd)?[ (<>=]*[-+]?[.,]?[0-9][-+.,'0-9e ]*\)?(\D{{0,8}})", re.IGNORECASE)
_SECTIONS = {
    "fraction": ("dissolved", re.compile(r"(?i)dissolved|(?<!un)filtered")),
    "result_type": ("surrogate", re.compile(r"(?i)surrogate")),
    "matrix": ("leachate", re.compile(r"(?i)leach|eluat|tclp|splp")),
}


class Analyte(NamedTuple):
    name: str
    unit: str
    section: str

    @property
    def traits(self) -> dict[str, str]:
        """The fraction, the matrix and the type of result, where the section's title states them."""
        return {role: cell for role, (cell, pattern) in _SECTIONS.items() if pattern.search(self.section)}


def looks_like_a_result(cell: object) -> bool:
    return bool(_RESULT.fullmatch(text_of(cell)))


def told_apart(analytes: Sequence[Analyte], feedback: Feedback) -> list[Analyte]:
    """Rename analytes that stand twice, by their sections or else by numbers. They are no duplicates of each other."""

    def key(each: Analyte) -> tuple[object, ...]:
        return each.name.casefold(), Scale.of(each.unit).kind, tuple(each.traits.values())

    sections: dict[object, set[str]] = {}
    for each in analytes:
        sections.setdefault(key(each), set()).add(each.section)
    found = [
        each._replace(name=f"{each.name} ({each.section})") if each.section and len(sections[key(each)]) > 1 else each
        for each in analytes
    ]
    counts = Counter(map(key, found))
    repeated = [index for index, each in enumerate(found) if counts[key(each)] > 1]
    for index, name in zip(repeated, distinct_names([found[index].name for index in repeated], feedback, True)):
        found[index] = found[index]._replace(name=name)
    return found
