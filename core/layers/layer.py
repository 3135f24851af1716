"""Users' vector inputs as the adapters hand them over: unchecked, and in their own CRS."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import compress
from typing import Any
from unicodedata import normalize

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback, Note
from ..i18n import tr
from ..listing import listing
from ..space.crs import Crs, Projector, reproject
from ..space.grid import Bounds


@dataclass(frozen=True, eq=False)
class Layer:
    """A layer's features in order. `labels` name them as their owner would. A missing geometry or value is None.

    `source` is the address of the whole layer in a file, and is never shown. `rerun` takes its place in a report's
    command where QGIS needs more than that file's name. `native` is the adapter's own copy.
    `file` is where the features came from, if anywhere, which no output may replace. `notes` are what the job
    must log about reading it.
    """

    labels: Sequence[str]
    geometries: Sequence[BaseGeometry | None]
    columns: Mapping[str, Sequence[object]]
    crs: Crs | None
    source: str = ""
    native: Any = None
    file: str = ""
    notes: Sequence[Note] = ()
    rerun: str = ""
    own_names: Sequence[str] = ()

    @property
    def names(self) -> Sequence[str]:
        """What a report calls each feature: its own name, or else its label with its first text."""
        columns = (column for column in self.columns.values() if all(isinstance(each, str) for each in column))
        texts = None if self.own_names else next(columns, None)
        return (
            [f"{label}: {text}" for label, text in zip(self.labels, texts)] if texts else self.own_names or self.labels
        )

    def column(self, name: str) -> Sequence[object]:
        return self.columns[self.name_of(name)]

    def name_of(self, name: str) -> str:
        """Return the column's own spelling of `name`: letter case may differ, and an accent may be two characters."""
        for fold in (str, str.casefold) if name not in self.columns else ():
            alike = [known for known in self.columns if fold(normalize("NFKC", known)) == fold(normalize("NFKC", name))]
            if len(alike) == 1:
                return alike[0]
        if name not in self.columns:
            raise InputError(
                tr(
                    "The layer has no field '{name}'. Its fields are: {names}.",
                    name=name,
                    names=", ".join(self.columns),
                )
            )
        return name


@dataclass(frozen=True)
class Extent:
    bounds: Bounds
    crs: Crs | None

    def __post_init__(self) -> None:
        west, south, east, north = self.bounds
        if not (np.isfinite(self.bounds).all() and west < east and south < north):
            raise InputError(tr("The extent ({bounds}) has no area. Check its order.", bounds=self.bounds))

    def projected(self, crs: Crs | None, projector: Projector) -> Bounds:
        """The bounds of the rectangle in another system, whose edges may curve."""
        west, south, east, north = self.bounds
        x, y = np.meshgrid(np.linspace(west, east, 21), np.linspace(south, north, 21))
        return Bounds.around(*reproject(x.ravel(), y.ravel(), self.crs, crs, projector))


@dataclass(frozen=True)
class Place:
    x: float
    y: float
    crs: Crs | None = None

    def projected(self, crs: Crs | None, projector: Projector) -> tuple[float, float]:
        x, y = reproject(np.array([self.x]), np.array([self.y]), self.crs, crs, projector)
        return float(x[0]), float(y[0])


def warn_of_rows(layer: Layer, name: str, chosen: Array, what: str, feedback: Feedback) -> None:
    """Say `what` of the `chosen` rows of the parameter `name`, if there are any."""
    if chosen.any():
        rows = listing(compress(layer.labels, chosen))
        feedback.warn(tr("{rows:Row|Rows} {rows} of {name}: {what}.", rows=rows, name=name, what=what))
