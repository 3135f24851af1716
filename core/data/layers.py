"""Users' vector inputs as the adapters hand them over: unchecked, and in their own CRS."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..i18n import tr
from .crs import Crs, Projector, reproject
from .grid import Bounds


class Row(NamedTuple):
    """A feature: the name that users know it by, its points (none, one or several) and its raw values."""

    label: str
    points: Sequence[tuple[float, float]]
    value: object
    error: object = 0.0
    weight: object = 1.0


@dataclass(frozen=True)
class PointLayer:
    rows: Sequence[Row]
    field: str
    crs: Crs | None
    source: str = ""


@dataclass(frozen=True)
class ShapeLayer:
    geometries: Sequence[BaseGeometry]
    crs: Crs | None
    source: str = ""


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


def require_field(name: str, available: Sequence[str]) -> None:
    if name not in available:
        raise InputError(
            tr("The layer has no field '{name}'. Its fields are: {names}.", name=name, names=", ".join(available))
        )
