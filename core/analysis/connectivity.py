"""Bodies of connected cells, and whether they join a source to a receptor."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import ndimage, sparse

from ..arrays import Array, ratio
from ..data.choices import require_choice
from ..data.grid import Grid

CONTACTS = {"edges": 1, "corners": 2}
"""Whether cells that share only a corner are connected, as SciPy's rank of connectivity."""
SIZE_CLASSES = 2.0 ** np.arange(28)
"""The lower ends of classes of body size, in cells."""


class Outcome(NamedTuple):
    """Of one realization. Sizes are ground areas, and `reached` has a flag for each receptor."""

    bodies: int
    largest: float
    source_size: float
    reached: Array


class Connectivity:
    """`source` holds flat cell indices. `receptors` has a row for each, with its cells marked."""

    def __init__(self, grid: Grid, contact: str, source: Array, receptors: sparse.csr_matrix) -> None:
        require_choice("CONTACT", contact, CONTACTS)
        self._structure = ndimage.generate_binary_structure(2, CONTACTS[contact])
        self._source, self._receptors = source, receptors
        self._connected, self._trials, self._members = (np.zeros(grid.shape, np.int32) for _ in range(3))
        self._sizes, self._grid = np.zeros(grid.shape), grid
        self.outcomes: list[Outcome] = []
        self.cells_by_size = np.zeros(SIZE_CLASSES.size)

    def add(self, is_member: Array, has_data: Array) -> None:
        labels, count = ndimage.label(is_member, self._structure)
        cells, scales = np.bincount(labels.ravel()), self._grid.area_scales
        sizes = self._grid.cell_area * (cells if scales is None else np.bincount(labels.ravel(), scales.ravel()))
        is_sourced = np.zeros(count + 1, bool)
        is_sourced[labels.flat[self._source]] = True
        sizes[0] = is_sourced[0] = 0
        connected = is_sourced[labels]
        self._connected += connected
        self._trials += has_data
        self._members += is_member
        self._sizes += sizes[labels]
        self.cells_by_size += np.bincount(np.log2(cells[1:]).astype(int), cells[1:], SIZE_CLASSES.size)
        reached = self._receptors @ connected.ravel().astype(np.float32) > 0
        self.outcomes.append(Outcome(count, float(sizes.max()), float(sizes[is_sourced].sum()), reached))

    @property
    def probability(self) -> Array:
        """That each cell is connected to the source."""
        return ratio(self._connected, self._trials)

    @property
    def body_size(self) -> Array:
        """The mean size of each cell's body, over the realizations in which it is part of one."""
        return ratio(self._sizes, self._members)
