"""Partitions of the latent fields' values into the regions of categories.

Latent values have the fields on their first axis, and the sites on their last. Categories are numbered from 0.
"""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence

import numpy as np
from scipy import special

from ...arrays import Array, pieces
from ...sampling.bounded_normal import inside

EDGE = 6.0
"""Polygons cover the square within this of zero. A value beyond belongs where the nearest one within does."""
_WITHIN = EDGE - 1e-6


class Regions(ABC):
    """A partition into pieces: piece p is of the category `owners[p]`, within the box from `low[p]` to `high[p]`.

    Those have the further axes field and site. The last has the length 1 if all sites share the boxes. If each chain
    has rectangles of its own, an axis over the chains comes before it.
    """

    def __init__(self, owners: Array, low: Array, high: Array) -> None:
        self.owners, self.low, self.high = owners, low, high

    def at(self, sites: Array | slice) -> Regions:
        return self

    @property
    def by_chain(self) -> tuple[Array, Array]:
        """`low` and `high`, with the axes piece, field, chain and site."""
        return (self.low, self.high) if self.low.ndim == 4 else (self.low[:, :, None], self.high[:, :, None])

    @abstractmethod
    def pieces_of(self, latent: Array) -> Array:
        """The piece that each site's values lie in."""

    @abstractmethod
    def walls(self, field: int, latent: Array) -> tuple[Array, Array]:
        """Return where one field would cross each border while the other stays, or NaN, and each border's piece.

        The first has a leading axis over the borders, and `latent` has the axes field, chain and site.
        """

    def intervals(self, field: int, latent: Array, categories: Array) -> tuple[Array, Array]:
        """How far one field's values can fall and rise within their sites' categories."""
        places, pieces = self.walls(field, latent)
        places = np.where(self.owners[pieces, None, None] != categories, places, np.nan)
        low = np.where(places <= latent[field], places, -np.inf).max(axis=0)
        return low, np.where(places > latent[field], places, np.inf).min(axis=0)


class Rectangles(Regions):
    """Regions whose pieces fill their boxes."""

    def at(self, sites: Array | slice) -> Regions:
        return self if self.low.shape[-1] == 1 else Rectangles(self.owners, self.low[..., sites], self.high[..., sites])

    def pieces_of(self, latent: Array) -> Array:
        # A rule lists its pieces from low to high, so a site's is the last whose lower corner it has passed.
        found = np.zeros(latent.shape[1:], np.int16)
        for piece, corner in enumerate(self.low.astype(latent.dtype, copy=False)):
            if piece:
                is_past = latent[0] >= corner[0]
                if len(latent) > 1:
                    is_past &= latent[1] >= corner[1]
                np.maximum(found, is_past * np.int16(piece), out=found)
        return found

    def walls(self, field: int, latent: Array) -> tuple[Array, Array]:
        low, high = self.by_chain
        places = np.concatenate([low[:, field], high[:, field]])
        if len(latent) > 1:
            other = 1 - field
            is_level = (low[:, other] <= latent[other]) & (latent[other] < high[:, other])
            places = np.where(np.concatenate([is_level, is_level]), places, np.nan)
        return places, np.tile(np.arange(len(self.owners)), 2)


def carried(latent: Array, old: Regions, new: Regions) -> Array:
    """Move values by field, chain and site from their `old` boxes to the same relative ranks in the `new` ones."""
    found = old.pieces_of(latent)[None, None]
    old_low, old_high, low, high = (
        np.take_along_axis(np.broadcast_to(end, (len(end), *latent.shape)), found, 0)[0]
        for end in (*old.by_chain, *new.by_chain)
    )
    share = (special.ndtr(latent) - special.ndtr(old_low)) / (special.ndtr(old_high) - special.ndtr(old_low))
    ranks = special.ndtr(low) + share * (special.ndtr(high) - special.ndtr(low))
    return inside(special.ndtri(np.clip(ranks, 1e-15, 1 - 1e-15)), low, high)


class Polygons(Regions):
    """Regions whose pieces are rings, each with a row for each corner, and a column for each of two fields."""

    def __init__(self, owners: Array, rings: Sequence[Array]) -> None:
        low, high = (np.array([end(ring, axis=0) for ring in rings])[..., None] for end in (np.min, np.max))
        super().__init__(owners, np.where(low > -_WITHIN, low, -np.inf), np.where(high < _WITHIN, high, np.inf))
        self._starts, self._ends = np.vstack(rings), np.vstack([np.roll(ring, -1, axis=0) for ring in rings])
        self._pieces = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])

    def pieces_of(self, latent: Array) -> Array:
        flat, firsts = latent.reshape(2, -1), np.searchsorted(self._pieces, np.arange(len(self.owners)))
        found = np.empty(flat.shape[1], np.int16)
        for part in pieces(found.size, len(self._pieces)):
            is_beyond = self._crossings(0, flat[1, part]) > np.clip(flat[0, part], -_WITHIN, _WITHIN)
            found[part] = np.logical_xor.reduceat(is_beyond, firsts).argmax(axis=0)
        return found.reshape(latent.shape[1:])

    def walls(self, field: int, latent: Array) -> tuple[Array, Array]:
        places = self._crossings(field, latent[1 - field].ravel()).reshape(-1, *latent.shape[1:])
        return np.where(np.abs(places) < _WITHIN, places, np.nan), self._pieces

    def _crossings(self, field: int, others: Array) -> Array:
        others = np.clip(others, -_WITHIN, _WITHIN)
        start, end = self._starts[:, :, None], self._ends[:, :, None]
        rise = end[:, 1 - field] - start[:, 1 - field]
        slope = (end[:, field] - start[:, field]) / np.where(rise == 0, 1, rise)
        is_crossed = (start[:, 1 - field] > others) != (end[:, 1 - field] > others)
        return np.where(is_crossed, start[:, field] + slope * (others - start[:, 1 - field]), np.nan)
