"""Square blocks over a grid."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np
from scipy import sparse

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from ..space.grid import ROUNDING, Grid
from .statistics import Statistic


@dataclass(frozen=True)
class Blocks:
    """Squares whose corners lie a whole number of `size` from `origin`."""

    size: float
    origin: tuple[float, float] = (0.0, 0.0)
    statistic: Statistic = field(default_factory=Statistic)

    def __post_init__(self) -> None:
        if len(self.origin) != 2 or not all(map(math.isfinite, self.origin)):
            raise InputError(tr("The block origin must be a pair of coordinates, not {origin}.", origin=self.origin))

    def over(self, cells: Grid) -> tuple[Grid, sparse.csr_matrix]:
        """The blocks that cover `cells`, and the area that each shares with each cell."""
        blocks = Grid.aligned(cells.bounds, self.size, cells.crs, self.origin)
        down = _overlaps(blocks.north - cells.north, cells.cell_height, cells.rows, self.size, blocks.rows)
        across = _overlaps(cells.west - blocks.west, cells.cell_width, cells.columns, self.size, blocks.columns)
        return blocks, sparse.kron(down, across, format="csr")


def _overlaps(offset: float, cell_size: float, cells: int, block_size: float, blocks: int) -> sparse.coo_matrix:
    """Lengths shared by blocks that start at 0 and cells that start at `offset`, along one axis."""
    # Counted in cells and snapped, so that rounding leaves no sliver of a cell in the next block.
    block_edges: Array = np.clip((np.arange(blocks + 1) * block_size - offset) / cell_size, 0, cells)
    block_edges = np.where(np.abs(block_edges - np.rint(block_edges)) < ROUNDING, np.rint(block_edges), block_edges)
    block_edges[[0, -1]] = 0, cells
    edges = np.union1d(block_edges, np.arange(cells + 1))
    block = np.searchsorted(block_edges, edges[:-1], side="right") - 1
    return sparse.coo_matrix((np.diff(edges) * cell_size, (block, edges[:-1].astype(int))), shape=(blocks, cells))
