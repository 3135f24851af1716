"""Realizations of a substitution field."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...fields.deviates import Deviates
from ...sampling.chains import ChainSupply
from ...sampling.stream import Sampler
from ...space.grid import Grid
from .coded_samples import Hidden
from .field import SubstitutionField

_MOST_CELLS_FOR_FOUR = 1_000_000


@dataclass(eq=False)
class SubstitutionSampler(Sampler):
    """A sampler in which `to_values` turns the Gaussian fields U at the cells of a realization into data units."""

    grid: Grid
    field: SubstitutionField
    supply: ChainSupply[Hidden] | None
    to_values: Callable[[int, Array], Array]
    pinned: tuple[Array, Array]
    realizations: int | None = None

    def __post_init__(self) -> None:
        # A batch shares its distances to the samples. On a large grid, memory matters more.
        self.batch_size = 4 if self.supply and self.grid.size <= _MOST_CELLS_FOR_FOUR else 2
        self.convergence = self.supply.convergence if self.supply else None

    def draw(self, deviates: Deviates) -> list[Array]:
        first, realizations = self.batch_size * deviates.batch, []
        numbers = range(first, min(first + self.batch_size, self.realizations or first + self.batch_size))
        states = list(map(self.supply.state, numbers)) if self.supply else []
        for index, fields in zip(numbers, self.field.draw(deviates, len(numbers), states)):
            values = np.zeros(self.grid.shape, np.float32)
            np.put(values, self.field.cells, self.to_values(index, fields))
            np.put(values, *self.pinned)
            realizations.append(values)
        return realizations
