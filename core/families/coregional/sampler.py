"""Joint realizations of correlated variables."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...fields.deviates import Deviates
from ...inference.transforms import Transform
from ...sampling.stream import Sampler
from ...space.grid import Grid
from .field import CoregionalField


@dataclass(eq=False)
class CoregionalSampler(Sampler):
    """A sampler whose realizations have a leading axis over the variables.

    `pinned` has each variable's cells that show a sample.
    """

    grid: Grid
    field: CoregionalField
    means: Array
    deviations: Array
    transforms: Sequence[Transform]
    pinned: Sequence[tuple[Array, Array]]
    batch_size: int = 2

    def scores(self, deviates: Deviates) -> list[Array]:
        """Draw two realizations of the bases, each with a row a variable and a column a cell."""
        pair = self.field.draw(deviates)
        return [part * self.deviations + self.means for part in (pair.real, pair.imag)]

    def draw(self, deviates: Deviates) -> list[Array]:
        realizations = []
        for bases in self.scores(deviates):
            with np.errstate(over="ignore"):
                values = np.array([each.inverse(base) for each, base in zip(self.transforms, bases)], np.float32)
            for row, pinned in zip(values, self.pinned):
                np.put(row, *pinned)
            realizations.append(values.reshape(-1, *self.grid.shape))
        return realizations
