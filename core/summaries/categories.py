"""How often each cell has each category."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import special

from ..arrays import Array, ratio
from ..space.grid import Grid


class CategoryCounts:
    """Counts of each category by cell. Results have the categories first, and are NaN where no realization has data."""

    def __init__(self, codes: Sequence[int], grid: Grid) -> None:
        self._codes, self._counts, self._grid = codes, np.zeros((len(codes), *grid.shape), np.int32), grid
        self._totals: list[list[float]] = []

    def add(self, realization: Array) -> None:
        totals = []
        for code, counts in zip(self._codes, self._counts):
            is_it = realization == code
            counts += is_it
            totals.append(self._grid.area_of(is_it))
        self._totals.append(totals)

    def merge(self, later: CategoryCounts) -> None:
        self._counts += later._counts
        self._totals += later._totals

    @property
    def probabilities(self) -> Array:
        return ratio(self._counts, self._counts.sum(axis=0))

    @property
    def most_likely(self) -> Array:
        return commonest(self._codes, self.probabilities)

    @property
    def entropy(self) -> Array:
        """Each cell's entropy, from 0, where one category is certain, to 1, where all are as likely."""
        return special.entr(self.probabilities).sum(axis=0) / math.log(len(self._codes))

    @property
    def areas(self) -> Array:
        """The area of each category, with a row for each category and a column for each realization."""
        return np.array(self._totals).T


def commonest(codes: Sequence[int], shares: Array) -> Array:
    """The code with the highest share along the first axis. A tie goes to the first."""
    return np.where(np.isnan(shares[0]), np.nan, np.array(codes)[np.nan_to_num(shares).argmax(axis=0)])
