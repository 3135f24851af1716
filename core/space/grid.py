"""The raster grid: north-up, with a cell standing for the point at its centre."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import format_value, tr
from .crs import Crs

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
    def around(cls, x: Array, y: Array) -> Bounds:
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
    has each cell's ground area over its map area.
    """

    west: float
    north: float
    cell_width: float
    cell_height: float
    rows: int
    columns: int
    crs: Crs | None = None
    area_scales: Array | None = field(default=None, compare=False, repr=False)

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
    def shape(self) -> tuple[int, int]:
        return self.rows, self.columns

    @property
    def size(self) -> int:
        return self.rows * self.columns

    @property
    def cell_area(self) -> float:
        """The area of a cell on the map."""
        return self.cell_width * self.cell_height

    @property
    def ground_areas(self) -> Array | float:
        """The ground area of each cell, or one number for all."""
        return self.cell_area if self.area_scales is None else self.cell_area * self.area_scales

    def area_of(self, chosen: Array) -> float:
        """The ground area of the cells that are True."""
        cells = np.count_nonzero(chosen) if self.area_scales is None else self.area_scales[chosen].sum()
        return self.cell_area * float(cells)

    @property
    def bounds(self) -> Bounds:
        south, east = self.north - self.rows * self.cell_height, self.west + self.columns * self.cell_width
        return Bounds(self.west, south, east, self.north)

    def point(self, row: Array, column: Array) -> tuple[Array, Array]:
        """Map coordinates of a row and column; whole numbers are cell centres."""
        return self.west + (column + 0.5) * self.cell_width, self.north - (row + 0.5) * self.cell_height

    def position(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Fractional row and column of map coordinates: the inverse of `point`."""
        return (self.north - y) / self.cell_height - 0.5, (x - self.west) / self.cell_width - 0.5

    def centres(self, cells: Array | None = None) -> tuple[Array, Array]:
        """Map coordinates of the cells with these flat indices, or of all cells."""
        return self.point(*np.divmod(np.arange(self.size) if cells is None else cells, self.columns))

    def lag(self, rows: Array, columns: Array) -> tuple[Array, Array]:
        """The eastward and northward distance spanned by a step in rows and columns."""
        return columns * self.cell_width, -rows * self.cell_height

    def cells_at(self, x: Array, y: Array) -> Array:
        """Flat index of the cell that holds each point, or -1 outside the grid.

        A point on an edge between cells belongs to the cell east or south of it.
        """
        row, column = (position + 0.5 for position in self.position(x, y))
        inside = (np.abs(row - self.rows / 2) <= self.rows / 2 + ROUNDING) & (
            np.abs(column - self.columns / 2) <= self.columns / 2 + ROUNDING
        )
        row = np.clip(np.floor(row + ROUNDING), 0, self.rows - 1)
        column = np.clip(np.floor(column + ROUNDING), 0, self.columns - 1)
        return np.where(inside, row * self.columns + column, -1).astype(np.int64)

    def nearest_centres(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Each point's cell, and its distance from the centre in cells: infinite outside the grid."""
        cells, (row, column) = self.cells_at(x, y), self.position(x, y)
        return cells, np.where(cells < 0, np.inf, np.hypot(row - cells // self.columns, column - cells % self.columns))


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
