"""Vector results, as core hands them to an adapter."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol, runtime_checkable

from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .crs import Crs
from .layers import Layer
from .values import read_value

_FORMULA_MARKS = ("=", "+", "-", "@", "\t", "\r")


@dataclass(frozen=True, eq=False)
class Features:
    """`kind` is "Point", "LineString", "Polygon" or "Table". NaN in a column is a missing value.

    With a `parent`, there is a row for each of its features, which keeps its attributes and, outside a table,
    its geometry. Otherwise `geometries` are new, and in `crs`.
    """

    kind: str
    columns: Mapping[str, Array]
    parent: Layer | None = None
    geometries: Sequence[BaseGeometry] = ()
    crs: Crs | None = None
    style: str = ""

    def __post_init__(self) -> None:
        if self.parent:
            require_new_names(self.parent, self.columns)

    def to_csv(self, feedback: Feedback) -> str:
        """The attributes alone. Text that a spreadsheet would run as a formula gets an apostrophe in front."""
        columns = {**(self.parent.columns if self.parent else {})}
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
                    "{count} texts in the CSV file got a leading ', to keep them from running as formulas.",
                    count=guarded,
                )
            )
        return text.getvalue()


@runtime_checkable
class Sink(Protocol):
    """A destination that is no file, such as a temporary layer or a database table."""

    def write(self, features: Features, feedback: Feedback) -> str:
        """Store the features, and return what the host calls the result."""


def require_new_names(layer: Layer, names: Iterable[str]) -> None:
    """Renaming a result would leave a model reading the old field in its place."""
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
