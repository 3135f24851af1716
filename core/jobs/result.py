"""What a job gives back."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..feedback import Note
from ..layers.categories import Categories
from ..report.styles import Ramp


class Appearance(NamedTuple):
    """How QGIS shows an output: the layer's name, and its style as QML."""

    title: str
    style: str = ""
    colours: Ramp | Categories | None = None
    """What a raster's style was made from."""


@dataclass(frozen=True, eq=False, repr=False)
class Outcome(Mapping[str, Any]):
    """The outputs by their Processing names in lower case.

    `summary` is the answer in words, and `notes` is everything that the job logged.
    """

    outputs: Mapping[str, Any]
    summary: str
    notes: tuple[Note, ...]
    appearances: Mapping[str, Appearance]

    @property
    def warnings(self) -> list[str]:
        return [note.text for note in self.notes if note.is_warning]

    def __getitem__(self, name: str) -> Any:
        return self.outputs[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.outputs)

    def __len__(self) -> int:
        return len(self.outputs)

    def __repr__(self) -> str:
        lines = (f"  {name}: {str(value).splitlines()[0] if str(value) else ''}" for name, value in self.items())
        return "\n".join([self.summary, *lines])
