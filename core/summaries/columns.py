"""What the realizations of a grid with levels say about each column of ground."""

from __future__ import annotations

from typing import cast

import numpy as np

from ..arrays import Array
from ..space.levels import Levels
from ..space.site import Site


class ColumnCounts:
    """How deep the ground beyond a threshold reaches under each cell of the plan, and how thick it is."""

    def __init__(self, site: Site) -> None:
        self._site, self._levels = site, cast(Levels, site.grid.levels)
        self._deepest = np.zeros((self._levels.count + 1, site.grid.plan.size), np.int32)
        self._cells, self._count = np.zeros(site.grid.plan.shape), 0

    def add(self, is_beyond: Array) -> None:
        numbers = np.arange(1, len(is_beyond) + 1, dtype=np.int16)[:, None, None]
        deepest = (is_beyond * numbers).max(axis=0).ravel()
        self._deepest[deepest, np.arange(deepest.size)] += 1
        self._cells += is_beyond.sum(axis=0)
        self._count += 1

    def merge(self, later: ColumnCounts) -> None:
        self._deepest += later._deepest
        self._cells += later._cells
        self._count += later._count

    @property
    def chance(self) -> Array:
        """The chance that the ground is beyond the threshold at any depth."""
        return self._on_site(1 - self._deepest[0] / self._count)

    @property
    def thickness(self) -> Array:
        return self._on_site(self._cells * self._levels.height / self._count)

    def dig_depth(self, confidence: float) -> Array:
        """Return the least depth below the surface that leaves nothing beyond the threshold, with this chance."""
        deepest = np.argmax(np.cumsum(self._deepest, axis=0) >= confidence * self._count - 1e-9, axis=0)
        return self._on_site(
            np.where(deepest, self._levels.edges[deepest] - np.ravel(cast(Array, self._site.ground)), 0)
        )

    def _on_site(self, values: Array) -> Array:
        has_data = self._site.inside.any(axis=0)
        return np.where(has_data, values.reshape(has_data.shape), np.nan)
