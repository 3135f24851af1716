"""Vector results, as core hands them to an adapter."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Optional, Protocol, Union, runtime_checkable

from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..space.crs import Crs
from .layer import Layer
from .values import read_value

_FORMULA_MARKS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True, eq=False)
class Features:
    """A vector result of `kind` "Point", "LineString", "Polygon" or "Table". NaN or a masked integer is missing.

    With a `parent`, there is a row for each of its features, which keeps its attributes and, outside a table,
    its geometry. Otherwise `geometries` are new, and in `crs`.
    """

    kind: str
    columns: Mapping[str, Array]
    parent: Layer | None = None
    geometries: Sequence[BaseGeometry | None] = ()
    crs: Crs | None = None
    style: str = ""

    def __post_init__(self) -> None:
        if self.parent:
            require_new_names(self.parent, self.columns)

    @property
    def names(self) -> list[str]:
        return [*(self.parent.columns if self.parent else ()), *self.columns]

    @property
    def key_name(self) -> str:
        """The name of a GeoPackage's key column. A field `fid` serves only if it comes first and holds valid keys.

        Elsewhere in the row, QGIS 3.44 would swap its values with the first field's.
        """
        taken = [name.lower() for name in self.names]
        if self.parent and taken[:1] == ["fid"]:
            keys = self.parent.columns[self.names[0]]
            if all(isinstance(key, int) and key >= 0 for key in keys) and len(set(keys)) == len(keys):
                return self.names[0]
        return next(name for name in ("fid" + "_" * length for length in count()) if name not in taken)

    def to_csv(self, feedback: Feedback) -> str:
        """Return CSV text, with new geometries as their centres.

        Text that a spreadsheet would run gets an apostrophe in front.
        """
        columns = {**(self.parent.columns if self.parent else {})}
        if self.geometries and "x" not in self.columns:
            centres = (("", "") if shape is None else shape.centroid.coords[0] for shape in self.geometries)
            columns["x"], columns["y"] = zip(*centres)
        columns.update({name: values.tolist() for name, values in self.columns.items()})
        text, guarded = io.StringIO(), 0
        writer = csv.writer(text, lineterminator="\n")
        for row in (tuple(columns), *zip(*columns.values())):
            feedback.check()
            guarded += sum(map(_is_formula, row))
            writer.writerow([f"'{cell}" if _is_formula(cell) else "" if _is_nan(cell) else cell for cell in row])
        if guarded:
            feedback.warn(
                tr(
                    "{count} {count:text|texts} in the CSV file got a leading ', "
                    "to keep {count:it|them} from running as {count:a formula|formulas}.",
                    count=guarded,
                )
            )
        return text.getvalue()


@runtime_checkable
class Sink(Protocol):
    """A destination that is no file, such as a temporary layer or a database table."""

    def write(self, features: Features, feedback: Feedback) -> str:
        """Store the features, and return what the host calls the result."""


@runtime_checkable
class Keeper(Protocol):
    """A destination that holds an output for a Python caller who gave it no place."""

    def place(self, size: int, is_stack: bool) -> Path | None:
        """Return where to write a raster of so many bytes, or None if it is not to be kept."""

    def keep(self, make: Callable[[], str | Features]) -> None:
        """Take a text or features, which are made when they are first wanted."""


def require_new_names(layer: Layer, names: Iterable[str]) -> None:
    """Refuse names that the layer already has: renaming a result would leave a model reading the old field."""
    taken = {name.lower() for name in layer.columns}
    clashes = [name for name in names if name.lower() in taken]
    if clashes:
        raise InputError(
            tr(
                "The layer already has the fields {names}. Give a COLUMN_PREFIX for the new ones.",
                names=", ".join(clashes),
            )
        )


def _is_formula(cell: object) -> bool:
    return isinstance(cell, str) and cell.startswith(_FORMULA_MARKS) and read_value(cell) is None


def _is_nan(cell: object) -> bool:
    return isinstance(cell, float) and math.isnan(cell)


Destination = Optional[Union[str, Path, Sink, Keeper]]
"""Where an output goes. With None it is not written."""
