"""The set of candidates that leaves the least loss.

A candidate is a group of points that are sampled together: one, or those of a hole. Candidates are added one by one,
each the best given those before it. Then each in turn is put where it does most, given all the others.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import linalg

from ..arrays import Array, pieces
from ..feedback import Feedback
from ..fields.linalg import product
from .losses import CORRELATIONS

_RIDGE = 1e-5


@dataclass(frozen=True, eq=False)
class Search:
    """Candidates of `size` points each, and the units whose `losses` have a column for each of the `CORRELATIONS`.

    `cross` has a row for each point, with its covariances with the units' variables, which have the variance 1.
    `among` has the points' own covariances, with their measurement errors.
    """

    cross: Array
    among: Array
    size: int
    losses: Array
    feedback: Feedback

    def only(self, candidates: Sequence[int]) -> Search:
        rows = self._rows(candidates)
        return replace(self, cross=self.cross[rows], among=self.among[np.ix_(rows, rows)])

    def losses_along(self, chosen: Sequence[int]) -> Array:
        """Return the loss now, and after each of the `chosen` in turn."""
        white = self._whitened(chosen, self.cross)
        explained = np.cumsum(np.pad(white**2, ((1, 0), (0, 0))), axis=0)[:: self.size]
        position = np.sqrt(np.minimum(explained, 1)) * (CORRELATIONS.size - 1)
        below, units = np.minimum(position.astype(int), CORRELATIONS.size - 2), np.arange(len(self.losses))
        found = self.losses[units, below] * (below + 1 - position) + self.losses[units, below + 1] * (position - below)
        return found.sum(axis=1)

    def losses_with_each(self, chosen: Sequence[int]) -> Array:
        """Return the loss after the `chosen` and one more, for each candidate."""
        known, links = self._whitened(chosen, self.cross), self._whitened(chosen, self.among)
        explained, count = np.sum(known**2, axis=0), len(self.cross) // self.size
        groups, by_group = (
            np.arange(len(self.cross)).reshape(count, self.size),
            links.reshape(len(links), count, self.size),
        )
        own = self.among[groups[:, :, None], groups[:, None]] - np.einsum(
            "sca,scb->cab", by_group, by_group, dtype=float
        )
        values, vectors = np.linalg.eigh(own)
        roots = (vectors / np.sqrt(np.maximum(values, 0) + self._ridge)[:, None]).swapaxes(1, 2).astype(np.float32)
        starts, found = np.arange(len(self.losses), dtype=np.int32) * CORRELATIONS.size, np.empty(count)
        for part in pieces(count, self.size * len(self.losses)):
            self.feedback.check()
            rows = slice(part.start * self.size, part.stop * self.size)
            left = (self.cross[rows] - product(links[:, rows].T, known)).reshape(-1, self.size, len(self.losses))
            added = np.square(roots[part] * left if self.size == 1 else roots[part] @ left).sum(axis=1) + explained
            steps = (np.sqrt(np.minimum(added, 1)) * (CORRELATIONS.size - 1) + 0.5).astype(np.int32)
            found[part] = self.losses.take(steps + starts).sum(axis=1, dtype=float)
        return found

    def choose(self, planned: Sequence[int], count: int, allowed: Callable[[Sequence[int]], Array]) -> list[int]:
        """Return up to `count` candidates, the most valuable first. `allowed` marks those that may join a set."""

        def best_beside(others: Sequence[int]) -> int | None:
            is_open = allowed([*planned, *others])
            return (
                int(np.argmin(np.where(is_open, self.losses_with_each([*planned, *others]), np.inf)))
                if is_open.any()
                else None
            )

        chosen: list[int] = []
        while len(chosen) < count and (best := best_beside(chosen)) is not None:
            chosen.append(best)
            self.feedback.progress(len(chosen) / count / 2)
        for index in range(len(chosen) - 1):
            best = best_beside(chosen[:index] + chosen[index + 1 :])
            chosen[index] = chosen[index] if best is None else best
            self.feedback.progress(0.5 + (index + 1) / count / 2)
        return chosen

    def ranked(self, first: int) -> list[int]:
        """Order all candidates after the `first` so many, each the best given those before it."""
        order = list(range(first))
        while len(order) < len(self.cross) // self.size:
            losses = self.losses_with_each(order)
            losses[order] = np.inf
            order.append(int(losses.argmin()))
        return order

    @cached_property
    def _ridge(self) -> float:
        return _RIDGE * float(self.among.diagonal().max(initial=1e-30))

    def _rows(self, candidates: Sequence[int]) -> Array:
        return (np.array(candidates, int)[:, None] * self.size + np.arange(self.size)).ravel()

    def _whitened(self, chosen: Sequence[int], matrix: Array) -> Array:
        rows = self._rows(chosen)
        if not rows.size:
            return matrix[:0]
        values, vectors = linalg.eigh(self.among[np.ix_(rows, rows)].astype(float))
        root = linalg.cholesky(product(vectors * (np.maximum(values, 0) + self._ridge), vectors.T), lower=True)
        return product(linalg.solve_triangular(root, np.eye(rows.size), lower=True).astype(np.float32), matrix[rows])
