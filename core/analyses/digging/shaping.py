"""Keeping a plan wide enough for a machine. Units are dug whole, so they are added or dropped whole."""

from __future__ import annotations

import itertools
from operator import itemgetter

import numpy as np
from shapely.geometry import box

from ...arrays import Array
from ...space.geometry import covers
from ...space.grid import Bounds
from .ground import Ground

_MITRE = 2
_HAIR = 1e-6


class Shaper:
    def __init__(self, ground: Ground, width: float) -> None:
        self._ground, self._half = ground, width / 2 * (1 - _HAIR)

    def tidied(self, depths: Array, needed: Array) -> Array:
        """At each level, dig the narrow gaps and drop the narrow parts. Those `needed` are widened instead."""
        found = np.zeros_like(depths)
        for level in np.unique(depths[depths > 0]):
            found[self._opened(self._closed(depths >= level))] = level
        for column in np.flatnonzero(needed > found).tolist():
            if needed[column] > found[column]:
                self.widen(found, column, needed[column])
        return found

    def widen(self, depths: Array, column: int, depth: int) -> Array:
        """Deepen, in place, the columns under a square of the width that holds this one, and return them.

        Of five such squares it takes one that lies most on diggable ground, and of those the one that adds least.
        """
        ground, half = self._ground, self._half * (1 - _HAIR)
        west, south, east, north = Bounds(*ground.shapes[column].bounds).grown(-self._half * (1 + _HAIR))
        options = []
        for x, y in (tuple(ground.middles[:, column]), *itertools.product((west, east), (south, north))):
            square = box(x - half, y - half, x + half, y + half)
            members = np.union1d(ground.touching(square), [column])
            covered = sum(ground.shapes[each].intersection(square).area for each in members) / square.area
            added = np.sum(ground.diggable[:depth, members] * (np.arange(depth)[:, None] >= depths[members]))
            options.append((-round(covered, 3), added, members))
        members = min(options, key=itemgetter(0, 1))[2]
        depths[members] = np.maximum(depths[members], depth)
        return members

    def _closed(self, columns: Array) -> Array:
        return columns | self._under(columns, self._half)

    def _opened(self, columns: Array) -> Array:
        while not np.array_equal(kept := columns & self._under(columns, -self._half), columns):
            columns = kept
        return columns

    def _under(self, columns: Array, distance: float) -> Array:
        """Return the columns whose middles are covered once these have grown by a distance, and shrunk by it."""
        shape = self._ground.dissolved(columns).buffer(distance, join_style=_MITRE).buffer(-distance, join_style=_MITRE)
        found = np.isfinite(self._ground.middles[0]) & (not shape.is_empty)
        if found.any():
            found[found] = covers(shape, *self._ground.middles[:, found])
        return found
