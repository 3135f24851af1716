"""The raster grid: north-up, with a cell standing for the point at its centre."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..arrays import Array, Points
from ..errors import InputError
from ..i18n import format_value, tr
from .crs import Crs
from .levels import Levels

MAX_CELLS = 100_000_000
DEFAULT_CELLS_ACROSS = 200
ROUNDING = 1e-6
"""Positions closer than this share of a cell differ only by floating-point rounding."""
_SUGGESTED_ACROSS = 2000
_FINEST, _COARSEST = 1e-100, 1e100
"""Cell sizes beyond these would overflow in areas and squared distances."""


class Bounds(NamedTuple):
    west: float
    south: float
    east: float
    north: float

    @classmethod
    def around(cls, x: Array, y: Array, *_: Array) -> Bounds:
        return cls(float(x.min()), float(y.min()), float(x.max()), float(y.max()))

    @property
    def longer_side(self) -> float:
        return max(self.east - self.west, self.north - self.south)

    @property
    def diagonal(self) -> float:
        return math.hypot(self.east - self.west, self.north - self.south)

    def grown(self, margin: float) -> Bounds:
        return Bounds(self.west - margin, self.south - margin, self.east + margin, self.north + margin)

    def cell_size_for(self, across: int) -> float:
        """Return a round cell size that puts about `across` cells along the longer side."""
        if not _FINEST < self.longer_side / across < _COARSEST:
            raise InputError(tr("No grid can cover {bounds}. Check the extent and the coordinates.", bounds=self))
        return round_size(self.longer_side / across)

    def __str__(self) -> str:
        return f"x {self.west:.10g} … {self.east:.10g}, y {self.south:.10g} … {self.north:.10g}"


@dataclass(frozen=True)
class Grid:
    """A grid of cells, whose rows run south from `north` and whose columns run east from `west`.

    CondSim makes square cells; other programs' stacks may have oblong ones. Where the CRS distorts, `area_scales`
    has each cell's ground area over its map area. With `levels` the cells are boxes, arrays have the levels first, and
    areas on the ground become volumes. Masks, polygons and the CRS concern only the `plan`.
    """

    west: float
    north: float
    cell_width: float
    cell_height: float
    rows: int
    columns: int
    crs: Crs | None = None
    area_scales: Array | None = field(default=None, compare=False, repr=False)
    levels: Levels | None = None
    local_unit: str = field(default="", compare=False)
    """The unit of length, if the user has named one."""

    @classmethod
    def anchored(cls, bounds: Bounds, cell_size: float, crs: Crs | None = None) -> Grid:
        """Make a grid that starts at the north-west corner of `bounds`, and grows east and south to whole cells."""
        _require_usable(cell_size, bounds)
        rows = max(1, math.ceil((bounds.north - bounds.south) / cell_size - ROUNDING))
        columns = max(1, math.ceil((bounds.east - bounds.west) / cell_size - ROUNDING))
        if rows * columns > MAX_CELLS:
            raise _too_many(" × ".join(format_value(count, ",") for count in (columns, rows)), cell_size, bounds)
        return cls(bounds.west, bounds.north, cell_size, cell_size, rows, columns, crs)

    @classmethod
    def aligned(
        cls, bounds: Bounds, cell_size: float, crs: Crs | None = None, origin: tuple[float, float] = (0.0, 0.0)
    ) -> Grid:
        """Cover `bounds` with cells whose edges lie a whole number of cells from `origin`."""
        _require_usable(cell_size, bounds)
        west = origin[0] + cell_size * math.floor((bounds.west - origin[0]) / cell_size + ROUNDING)
        north = origin[1] + cell_size * math.ceil((bounds.north - origin[1]) / cell_size - ROUNDING)
        return cls.anchored(bounds._replace(west=west, north=north), cell_size, crs)

    @property
    def plan(self) -> Grid:
        return replace(self, levels=None) if self.levels else self

    @property
    def shape(self) -> tuple[int, ...]:
        return (self.levels.count, self.rows, self.columns) if self.levels else (self.rows, self.columns)

    @property
    def size(self) -> int:
        return math.prod(self.shape)

    @property
    def cell_area(self) -> float:
        """The area of a cell on the map."""
        return self.cell_width * self.cell_height

    @property
    def ground_areas(self) -> Array | float:
        """The ground area of each cell, or one number for all."""
        return self._measure if self.area_scales is None else self._measure * self.area_scales

    @property
    def _measure(self) -> float:
        return self.cell_area * (self.levels.thickness if self.levels else 1)

    def area_of(self, chosen: Array) -> float:
        """The ground area of the cells that are True."""
        cells = np.count_nonzero(chosen) if self.area_scales is None else np.sum(self.area_scales * chosen)
        return self._measure * float(cells)

    @property
    def bounds(self) -> Bounds:
        south, east = self.north - self.rows * self.cell_height, self.west + self.columns * self.cell_width
        return Bounds(self.west, south, east, self.north)

    def point(self, row: Array, column: Array) -> tuple[Array, Array]:
        """Map coordinates of a row and column; whole numbers are cell centres."""
        return self.west + (column + 0.5) * self.cell_width, self.north - (row + 0.5) * self.cell_height

    def position(self, x: Array, y: Array, *z: Array) -> Points:
        """Fractional row and column of map coordinates: the inverse of `point`. With z, the level comes first."""
        level = [(each - self.levels.start) / self.levels.height - 0.5 for each in z] if self.levels else []
        return *level, (self.north - y) / self.cell_height - 0.5, (x - self.west) / self.cell_width - 0.5

    def centres(self, cells: Array | None = None) -> Points:
        """Coordinates of the cells with these flat indices, or of all cells."""
        *level, row, column = np.unravel_index(np.arange(self.size) if cells is None else cells, self.shape)
        return *self.point(row, column), *([self.levels.centres[level[0]]] if self.levels else [])

    def plan_centres(self, cells: Array | None = None) -> tuple[Array, Array]:
        x, y, *_ = self.centres(cells)
        return x, y

    def lag(self, *steps: Array) -> Points:
        """The distance east, north and down that is spanned by steps along the axes of `shape`."""
        *level, rows, columns = steps
        return (
            columns * self.cell_width,
            -rows * self.cell_height,
            *([level[0] * self.levels.height] if self.levels else []),
        )

    def cells_at(self, *points: Array) -> Array:
        """Flat index of the cell that holds each point, or -1 outside the grid. Without z, it is that in the plan.

        A point on an edge between cells belongs to the cell east or south of it, or below it.
        """
        positions = self.position(*points)
        cells, inside = np.zeros((), np.int64), np.ones((), bool)
        for position, count in zip(positions, self.shape[-len(positions) :]):
            inside = inside & (np.abs(position + 0.5 - count / 2) <= count / 2 + ROUNDING)
            cells = cells * count + np.clip(np.floor(position + 0.5 + ROUNDING), 0, count - 1)
        return np.where(inside, cells, -1).astype(np.int64)

    def nearest_centres(self, *points: Array) -> tuple[Array, Array]:
        """Each point's cell, and its distance from the centre in cells: infinite outside the grid."""
        cells = self.cells_at(*points)
        offsets = np.subtract(self.position(*points), np.unravel_index(np.maximum(cells, 0), self.shape))
        return cells, np.where(cells < 0, np.inf, np.linalg.norm(offsets, axis=0))

    def with_levels(self, levels: Levels) -> Grid:
        if self.size * levels.count > MAX_CELLS:
            raise InputError(
                tr(
                    "The grid would have {columns} × {rows} × {levels} cells, and the limit is {limit:,} in all. Use a "
                    "larger CELL_SIZE or CELL_HEIGHT.",
                    columns=self.columns,
                    rows=self.rows,
                    levels=levels.count,
                    limit=MAX_CELLS,
                )
            )
        return replace(self, levels=levels)


def round_size(size: float) -> float:
    """Round a size to the nearest of 1, 2, 2.5 and 5 times a power of ten."""
    exponent = math.floor(math.log10(size))
    choices = [float(f"{mantissa}e{exponent}") for mantissa in (1, 2, 2.5, 5, 10)]
    return min(choices, key=lambda choice: abs(math.log(choice / size)))


def _require_usable(size: float, bounds: Bounds) -> None:
    """Refuse a cell size that is invalid or extreme, before the cells are counted, which could overflow."""
    if not 0 < size < math.inf:
        raise InputError(tr("A cell or block size must be a number above zero, not {size:g}.", size=size))
    if size > _COARSEST:
        raise InputError(tr("A cell or block size of {size:g} is too large to compute with.", size=size))
    if size < _FINEST or not bounds.longer_side <= size * MAX_CELLS:
        raise _too_many(tr("far too many"), size, bounds)


def _too_many(count: str, size: float, bounds: Bounds) -> InputError:
    return InputError(
        tr(
            "A size of {size:g} gives {count} cells, and the limit is {limit:,} in all. "
            "Try {suggestion:g}, or a smaller extent.",
            size=size,
            count=count,
            limit=MAX_CELLS,
            suggestion=bounds.cell_size_for(_SUGGESTED_ACROSS),
        )
    )
