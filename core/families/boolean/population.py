"""The objects over the foreground samples in several chains at once, and the step that renews them.

Each object has a uniform mark, and each sample's keeper is the object over it with the lowest. Given the keepers, the
other objects are a Poisson process: of those whose mark is above that of every keeper of their samples. So a step lets
all others die, and draws them anew, which is an exact Gibbs step. Between steps the marks are drawn again, or reversed.
Both keep the law, and after a reversal the newborn take over from the old keepers.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array

STEPS = 6
"""The steps in a sweep, at whose start the marks are drawn again."""


class Population(NamedTuple):
    """Objects, with a column each in `table`, and every pair of an object and a site that it covers.

    A site is a foreground sample in one chain. The pairs are in the order of their `owners`, and every object has one.
    """

    table: Array
    owners: Array
    sites: Array

    @property
    def size(self) -> int:
        return self.table.shape[1]

    @property
    def first_sites(self) -> Array:
        return self.sites[np.flatnonzero(np.diff(self.owners, prepend=-1))]

    def subset(self, is_kept: Array) -> Population:
        pairs = np.flatnonzero(is_kept[self.owners])
        return Population(self.table[:, is_kept], (np.cumsum(is_kept) - 1)[self.owners[pairs]], self.sites[pairs])

    def moved(self, shifts: Array) -> Population:
        """Return it with each object's sites shifted, as into another chain."""
        return self._replace(sites=self.sites + shifts[self.owners])


def joined(parts: list[Population]) -> Population:
    firsts = np.cumsum([0, *(part.size for part in parts)])
    return Population(
        np.hstack([part.table for part in parts]),
        np.concatenate([part.owners + first for part, first in zip(parts, firsts)]),
        np.concatenate([part.sites for part in parts]),
    )


def advanced(alive: Population, births: Population, steps: int, generator: np.random.Generator) -> Population:
    """Take so many steps. The `births` are a Poisson process of so many times the model's intensity."""
    everyone, lowest = joined([alive, births]), np.empty(alive.sites.max() + 1)
    turns = np.append(np.full(alive.size, -1), generator.integers(steps, size=births.size))
    order = np.argsort(turns[everyone.owners].astype(np.int16), kind="stable")
    all_owners, all_sites = everyone.owners[order], everyone.sites[order]
    ends = np.searchsorted(turns[all_owners], np.arange(steps + 1)).tolist()
    marks, owners, sites = generator.random(everyone.size), alive.owners, alive.sites
    for step, fresh in enumerate(map(slice, ends, ends[1:])):
        marks[owners] = 1 - marks[owners] if step % STEPS else generator.random(owners.size)
        own, born, covered = marks[owners], all_owners[fresh], all_sites[fresh]
        lowest.fill(1)
        np.minimum.at(lowest, sites, own)
        # An object's turn becomes the last step that it has lived through.
        turns[owners[own == lowest[sites]]] = step
        turns[born[marks[born] <= lowest[covered]]] = -1
        owners, sites = np.concatenate([owners, born]), np.concatenate([sites, covered])
        is_alive = turns[owners] == step
        owners, sites = owners[is_alive], sites[is_alive]
    return everyone.subset(turns == steps - 1)
