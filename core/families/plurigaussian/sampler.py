"""Realizations of categories: the latent fields are simulated, and dealt to their regions."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...fields.deviates import Deviates
from ...fields.gaussian_field import GaussianField
from ...sampling.chains import ChainSupply
from ...sampling.stream import Sampler
from ...space.grid import Grid
from .regions import Regions


@dataclass(eq=False)
class PlurigaussianSampler(Sampler):
    """A sampler of categories.

    `supply` has the latent values at the samples, and `codes` are those of the categories.
    """

    grid: Grid
    latent: Sequence[GaussianField]
    supply: ChainSupply[Array] | None
    regions: Regions
    codes: Array
    pinned: tuple[Array, Array]
    batch_size: int = 2

    def __post_init__(self) -> None:
        self.convergence = self.supply.convergence if self.supply else None

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        known: Sequence[Array | None] = [None] * len(self.latent)
        if self.supply:
            known = list(self.supply.state(2 * deviates.batch) + 1j * self.supply.state(2 * deviates.batch + 1))
        pairs = [field.draw(deviates, values) for field, values in zip(self.latent, known)]
        realizations = []
        for part in (np.real, np.imag):
            latent = np.array([part(pair) for pair in pairs]).reshape(len(pairs), -1)
            values = self.codes[self.regions.owners].take(self.regions.pieces_of(latent))
            np.put(values, *self.pinned)
            realizations.append(values.reshape(self.grid.shape))
        return realizations
