"""What is at stake on a site: the units that a decision is made for, each as a normal variable with a table of losses.

A cell's variable is its own score. A block's is the normal score of its statistic, and the total's is the total.
Realizations tell how those go with the cells.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse, special

from ..arrays import Array, pieces, ratio, runs
from ..families.gaussian.outlook import Outlook, Spots
from ..i18n import N_
from ..space.site import Site
from ..summaries.distributions import UnitDistributions
from ..summaries.exceedance import Threshold
from .losses import CORRELATIONS, decision_losses

GOALS = {
    "decision": N_("The loss of the decision"),
    "total": N_("The width of the interval on the total"),
    "variance": N_("The kriging variance"),
}
MOST_CELLS = 15_000
"""A larger site is stood for by so many of its cells."""
_CELLS_IN_A_BLOCK = 12
_GOLDEN = (math.sqrt(5) - 1) / 2
_WIDTH_90 = 3.29


@dataclass(frozen=True, eq=False)
class Stakes:
    """Units whose variables go with new samples as `shares` of the scores at `spots` do, a row for each unit."""

    spots: Spots
    shares: sparse.csr_matrix
    losses: Array

    def thinned(self, most: int) -> Stakes:
        """Return stakes on about `most` spots that stand for these, and favour those where most is at stake."""
        if self.spots.size <= most:
            return self
        if len(self.losses) == 1:
            kept, factors = evenly_by(self.shares.toarray()[0], most)
            return Stakes(self.spots[kept], self.shares[:, kept].multiply(factors).tocsr(), self.losses)
        kept, factors = evenly_by(np.sqrt(self.losses[:, 0]), most * len(self.losses) // self.shares.nnz)
        shares = self.shares[kept]
        used = np.unique(shares.indices)
        return Stakes(self.spots[used], shares[:, used], self.losses[kept] * factors[:, None].astype(np.float32))

    def covariances(self, outlook: Outlook, points: Spots) -> Array:
        """Return the points' covariances with the units, with a row for each point."""
        found = np.zeros((len(self.losses), points.size), np.float32)
        for part in pieces(self.spots.size, points.size, 1 << 23):
            found += self.shares[:, part].astype(np.float32) @ outlook.covariances(self.spots[part], points)
        return np.ascontiguousarray(found.T)


def evenly_by(weights: Array, count: int) -> tuple[Array, Array]:
    """Choose about `count` items in proportion to their weights, and return them with how many each stands for."""
    chances = np.minimum(weights * count / (weights.sum() or 1), 1)
    kept = np.flatnonzero((np.arange(weights.size) * _GOLDEN + 0.5) % 1 < chances)
    return (kept, 1 / chances[kept]) if kept.size else (np.zeros(1, int), np.ones(1))


def spots_at(site: Site, cells: Array) -> Spots:
    return Spots(site.grid.centres(cells), site.covariates[cells])


class Cells:
    """The site's cells, or some that stand for them all, with what the samples say of each."""

    def __init__(self, site: Site, outlook: Outlook, threshold: Threshold) -> None:
        inside = np.flatnonzero(site.inside)
        kept, factors = evenly_by(np.ones(inside.size), MOST_CELLS)
        self.spots = spots_at(site, inside[kept])
        self.areas = np.broadcast_to(site.grid.ground_areas, site.grid.shape).ravel()[inside[kept]] * factors
        self.chances, self.variances, _ = outlook.marginals(self.spots, threshold)

    def for_decision(self, cutoff: float, cost_miss: float) -> Stakes:
        return self._each(decision_losses(self.chances, cutoff) * (cost_miss * self.areas)[:, None])

    def for_variance(self) -> Stakes:
        return self._each(np.outer(self.variances * self.areas / self.areas.sum(), 1 - CORRELATIONS**2))

    def for_total(self, totals: Array) -> Stakes:
        """Return the width of the 90% interval on the area beyond the threshold, which realizations give as `totals`.

        A cell's indicator goes with a new sample as its score does, times the density at the threshold (Stein).
        """
        slopes = self.areas * np.exp(-(special.ndtri(self.chances) ** 2) / 2) / np.sqrt(2 * math.pi * self.variances)
        width = _WIDTH_90 * totals.std() * np.sqrt(1 - CORRELATIONS**2)
        return Stakes(self.spots, sparse.csr_matrix(slopes[None] / (totals.std() or 1)), width[None].astype(np.float32))

    def _each(self, losses: Array) -> Stakes:
        return Stakes(self.spots, sparse.diags(self.variances**-0.5, format="csr"), losses.astype(np.float32))


def block_stakes(
    site: Site, overlap: sparse.csr_matrix, found: UnitDistributions, scores: Array, cutoff: float, cost_miss: float
) -> Stakes:
    """Return the blocks' stakes. `scores` has the mean of each one's scores, with a row for each realization."""
    from scipy.stats import rankdata  # Late, since it slows every start of QGIS.

    chances = found.fails.mean(axis=0)
    losses = decision_losses(chances, cutoff) * (cost_miss * found.areas)[:, None]
    blocks = np.flatnonzero(losses[:, 0] > 0) if losses.any() else np.flatnonzero(found.areas)[:1]
    own = special.ndtri((rankdata(found.values[:, blocks], axis=0) - 0.5) / len(scores))
    own, means = ((each - each.mean(axis=0)) for each in (own, scores[:, blocks]))
    slopes = np.nan_to_num(ratio(np.mean(own * means, axis=0), means.var(axis=0) * own.std(axis=0)))
    on_site, cells = overlap[blocks].multiply(site.inside.ravel()).tocsr(), []
    on_site.eliminate_zeros()
    for row in on_site:
        steps = np.sort((np.arange(_CELLS_IN_A_BLOCK) * _GOLDEN + 0.3) % 1 * row.nnz).astype(int)
        cells.append(row.indices if row.nnz <= _CELLS_IN_A_BLOCK else row.indices[steps])
    sizes, (used, columns) = np.array(list(map(len, cells))), np.unique(np.concatenate(cells), return_inverse=True)
    shares = sparse.csr_matrix((np.repeat(slopes / sizes, sizes), (runs(sizes)[0], columns)), (blocks.size, used.size))
    return Stakes(spots_at(site, used), shares, losses[blocks].astype(np.float32))
