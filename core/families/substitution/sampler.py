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


@dataclass(eq=False)
class SubstitutionSampler(Sampler):
    """A sampler in which `to_values` turns the Gaussian fields U at the `cells` of a realization into data units."""

    grid: Grid
    cells: Array
    field: SubstitutionField
    supply: ChainSupply[Hidden] | None
    to_values: Callable[[int, Array], Array]
    pinned: tuple[Array, Array]
    batch_size: int = 2

    def __post_init__(self) -> None:
        self.convergence = self.supply.convergence if self.supply else None

    def draw(self, deviates: Deviates) -> list[Array]:
        states = [self.supply.state(2 * deviates.batch + index) for index in range(2)] if self.supply else []
        realizations = []
        for index, fields in enumerate(self.field.draw(deviates, states), 2 * deviates.batch):
            values = np.zeros(self.grid.shape, np.float32)
            np.put(values, self.cells, self.to_values(index, fields))
            np.put(values, *self.pinned)
            realizations.append(values)
        return realizations
