"""Square blocks over a grid."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..layers.layer import Place
from ..parameters import Group, Kind, group, parameter
from ..space.crs import Projector
from ..space.grid import ROUNDING, Grid, round_size
from ..space.levels import Levels
from .statistics import Statistic, StatisticOptions


@dataclass(frozen=True)
class Blocks:
    """Squares whose corners lie a whole number of `size` from `origin`."""

    size: float
    origin: tuple[float, float] = (0.0, 0.0)
    statistic: Statistic = field(default_factory=Statistic)
    height: float | None = None
    """On a grid with levels, the blocks' own, from its top. None keeps that of the cells."""

    def __post_init__(self) -> None:
        if len(self.origin) != 2 or not all(map(math.isfinite, self.origin)):
            raise InputError(tr("The block origin must be a pair of coordinates, not {origin}.", origin=self.origin))

    def over(self, cells: Grid) -> tuple[Grid, sparse.csr_matrix]:
        """The blocks that cover `cells`, and the area that each shares with each cell."""
        blocks = Grid.aligned(cells.bounds, self.size, cells.crs, self.origin)
        down = _overlaps(blocks.north - cells.north, cells.cell_height, cells.rows, self.size, blocks.rows)
        across = _overlaps(cells.west - blocks.west, cells.cell_width, cells.columns, self.size, blocks.columns)
        overlap = sparse.kron(down, across, format="csr")
        if cells.levels is None:
            return blocks, overlap
        own = cells.levels
        levels = Levels.between(own.axis, own.start, own.edges[-1], own.height if self.height is None else self.height)
        through = _overlaps(0, own.height, own.count, levels.height, levels.count) * own.axis.scale
        return blocks.with_levels(levels), sparse.kron(through, overlap, format="csr")


def _overlaps(offset: float, cell_size: float, cells: int, block_size: float, blocks: int) -> sparse.coo_matrix:
    """Lengths shared by blocks that start at 0 and cells that start at `offset`, along one axis."""
    # Counted in cells and snapped, so that rounding leaves no sliver of a cell in the next block.
    block_edges: Array = np.clip((np.arange(blocks + 1) * block_size - offset) / cell_size, 0, cells)
    block_edges = np.where(np.abs(block_edges - np.rint(block_edges)) < ROUNDING, np.rint(block_edges), block_edges)
    block_edges[[0, -1]] = 0, cells
    edges = np.union1d(block_edges, np.arange(cells + 1))
    block = np.searchsorted(block_edges, edges[:-1], side="right") - 1
    return sparse.coo_matrix((np.diff(edges) * cell_size, (block, edges[:-1].astype(int))), shape=(blocks, cells))


_CELLS_PER_BLOCK = 10


@dataclass(frozen=True)
class BlockOptions(Group):
    heading = N_("Blocks")
    block_size: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Block size (map units)"),
        N_("The side of the squares that are dug or mined. Empty: about ten cells."),
        least=0,
    )
    block_height: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Block height"),
        N_("For a stack with levels, in the unit of its depths. Empty: one level."),
        least=0,
        advanced=True,
    )
    block_origin: Place | None = parameter(
        Kind.POINT, None, N_("A block corner"), N_("Empty: blocks lie on multiples of their size."), advanced=True
    )
    judging: StatisticOptions = group(StatisticOptions)

    def over(self, cells: Grid, projector: Projector) -> Blocks:
        """Return the blocks for a grid. Without a size, they are about ten cells wide."""
        size = round_size(_CELLS_PER_BLOCK * cells.cell_width) if self.block_size is None else self.block_size
        if 0 < size < min(cells.cell_width, cells.cell_height) / 2:
            raise InputError(
                tr(
                    "A BLOCK_SIZE of {size:g} is far smaller than a cell, of {cell:g}. Use larger blocks, or simulate "
                    "smaller cells.",
                    size=size,
                    cell=cells.cell_width,
                )
            )
        origin = self.block_origin.projected(cells.crs, projector) if self.block_origin else (0.0, 0.0)
        if self.block_height is not None and not (cells.levels and self.block_height >= cells.levels.height / 2):
            raise InputError(tr("BLOCK_HEIGHT needs a stack with levels, and must be at least half as high as those."))
        return Blocks(size, origin, self.judging.chosen, self.block_height)
