"""The vertical axis of a grid. Inside CondSim z points down: it is a depth, or minus an elevation."""

from __future__ import annotations

import json
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr

MOST_LEVELS = 2000
METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048}


@dataclass(frozen=True)
class Axis:
    """What z means. One `unit` of it is `scale` map units. The `unit` is empty if it is not known."""

    is_depth: bool
    unit: str = ""
    scale: float = 1.0

    @property
    def label(self) -> str:
        name = tr("depth") if self.is_depth else tr("elevation")
        return f"{name} ({self.unit})" if self.unit else name

    def flip(self, value: Any) -> Any:
        """Turn z into the user's depth or elevation, or those into z."""
        return value if self.is_depth else 0.0 - value


@dataclass(frozen=True)
class Levels:
    """`count` levels of one `height`, which run down from the z of `start`."""

    axis: Axis
    start: float
    height: float
    count: int

    def __post_init__(self) -> None:
        if not (0 < self.height < math.inf and math.isfinite(self.start) and 1 <= self.count <= MOST_LEVELS):
            raise InputError(tr("A grid has 1 to {most:,} levels, of a CELL_HEIGHT above zero.", most=MOST_LEVELS))

    @classmethod
    def between(cls, axis: Axis, start: float, end: float, height: float) -> Levels:
        """Cover the z from `start` to `end`. The last level reaches beyond, if need be."""
        count = (end - start) / height if height > 0 else 0
        return cls(axis, start, height, math.ceil(min(count, MOST_LEVELS + 1) - 1e-6))

    @classmethod
    def from_json(cls, text: str) -> Levels:
        try:
            record = json.loads(text)
            axis = Axis(record["vertical"] == "depth", str(record["unit"]), float(record["map_units_per_unit"]))
            return cls(axis, axis.flip(float(record["top"])), float(record["height"]), int(record["count"]))
        except (ValueError, KeyError, TypeError, RecursionError) as error:
            raise InputError(tr("The raster's {key} is damaged: {cause}", key="CONDSIM_LEVELS", cause=error)) from error

    def to_json(self) -> str:
        axis = self.axis
        kind = {
            "vertical": "depth" if axis.is_depth else "elevation",
            "unit": axis.unit,
            "map_units_per_unit": axis.scale,
        }
        return json.dumps({"top": axis.flip(self.start), "height": self.height, "count": self.count, **kind})

    @property
    def edges(self) -> Array:
        return (self.start + self.height * np.arange(self.count + 1)).round(9)

    @property
    def centres(self) -> Array:
        return self.start + self.height * (np.arange(self.count) + 0.5)

    @property
    def thickness(self) -> float:
        """A level's height in map units."""
        return self.height * self.axis.scale

    @property
    def names(self) -> list[str]:
        """Each level's part of a band's name, such as `depth 0.5 to 1`. It is not translated."""
        ends, kind = self.axis.flip(self.edges).tolist(), "depth" if self.axis.is_depth else "elevation"
        return [f"{kind} {top:.10g} to {bottom:.10g}" for top, bottom in zip(ends, ends[1:])]
