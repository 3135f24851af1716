"""Values at the samples' true coordinates, drawn given the lattice around them.

Each sample is drawn from its exact law given nearby nodes and the nearest samples drawn before it:
z = W·nodes + A·z + d·ξ, with A strictly triangular. Conditioning on earlier samples keeps close ones
consistent with each other. What lies farther away is screened off; `priors` measures how well.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu
from scipy.spatial import KDTree

from ..arrays import Array, Points, on_all_cores, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..space.grid import Grid
from .deviates import Deviates
from .linalg import as_columns, as_pair
from .torus import flat_nodes

_RIDGE = 1e-13
"""Share of the sill that keeps a smooth covariance's neighbourhood solvable."""


class Neighbourhood(NamedTuple):
    """How many nodes and earlier samples a sample is drawn from."""

    nodes: int
    samples: int


def stencil(variogram: Variogram, grid: Grid, count: int) -> Array:
    """(row, column) offsets of the `count` nodes that best surround a point in the square from (0, 0) to (1, 1)."""
    offsets = np.mgrid[-15:17, -15:17].reshape(2, -1).T
    lag = grid.lag(*(offsets.T - 0.5))
    distances = [part.distance(*lag) * np.sqrt(part.major_range * part.minor_range) for part in variogram.structures]
    distance = np.where(np.abs(offsets - 0.5).max(axis=1) < 1, 0, np.min(distances, axis=0))
    return offsets[np.argsort(distance, kind="stable")[:count]]


class _Triangular:
    """A triangular system's solver. SuperLU's factors cannot be sent to another process, so are made again there."""

    def __init__(self, matrix: sparse.csc_matrix) -> None:
        self._matrix, self.solve = matrix, splu(matrix, permc_spec="NATURAL", diag_pivot_thresh=0).solve

    def __reduce__(self) -> tuple[type[_Triangular], tuple[sparse.csc_matrix]]:
        return _Triangular, (self._matrix,)


class OffNodeSamples:
    """The law of the samples given a lattice. Those not `on_torus` lie beyond it, and are drawn from samples alone."""

    def __init__(
        self,
        variogram: Variogram,
        grid: Grid,
        positions: Array,
        on_torus: Array,
        torus: tuple[int, ...],
        size: Neighbourhood,
        feedback: Feedback,
    ) -> None:
        count = len(positions)
        shuffled = np.random.default_rng(0).permutation(count)
        self._order = shuffled[np.argsort(~on_torus[shuffled], kind="stable")]
        self.rank = np.argsort(self._order)
        positions, on_torus = positions[self._order], on_torus[self._order]

        earlier = earlier_neighbours(variogram.in_ranges(grid.lag(*positions.T)), size.samples, feedback)
        steps, weights = stencil(variogram, grid, size.nodes), np.empty((count, sum(size)))
        self.nodes, self._deviation = np.empty((count, size.nodes), np.int32), np.empty(count)

        def krige(part: slice) -> None:
            feedback.check()
            nodes = np.floor(positions[part]).astype(np.int64)[:, None] + steps
            self.nodes[part] = flat_nodes((nodes[..., 0], nodes[..., 1]), torus)
            offsets = np.concatenate([nodes, positions[earlier[part]]], axis=1) - positions[part, None]
            used = np.column_stack([np.repeat(on_torus[part, None], size.nodes, axis=1), earlier[part] >= 0])
            weights[part], variance = _local_kriging(
                variogram, grid.lag(offsets[..., 0], offsets[..., 1]), used, size.nodes
            )
            self._deviation[part] = np.sqrt(variance)

        on_all_cores(krige, pieces(count, sum(size) ** 2, 1 << 18))
        self._node_weights = weights[:, : size.nodes]
        rows = np.repeat(np.arange(count), size.samples)
        links = sparse.csc_matrix(
            (weights[:, size.nodes :].ravel(), (rows, np.maximum(earlier, 0).ravel())), shape=(count, count)
        )
        self._sequence = _Triangular(sparse.identity(count, format="csc") - links)

    def draw(self, field: Array, deviates: Deviates) -> Array:
        """Draw the samples' values, given a pair of fields on the torus."""
        return self.follow(field, deviates.pairs(len(self.rank)))

    def follow(self, field: Array, innovations: Array) -> Array:
        """Apply the linear map from the torus and the innovations ξ to the samples."""
        values = self._deviation * innovations.astype(complex)
        for part in pieces(*self.nodes.shape):
            values[part] += np.sum(self._node_weights[part] * field.ravel()[self.nodes[part]], axis=1)
        return as_pair(self._sequence.solve(as_columns(values)))[self.rank]

    def pull_back(self, weights: Array, node_count: int) -> tuple[Array, Array]:
        """The transpose of `follow`: a weighted sum of the samples, as weights on the torus and on ξ."""
        pulled = self._sequence.solve(weights[self._order], trans="T")
        on_nodes = np.bincount(self.nodes.ravel(), (self._node_weights * pulled[:, None]).ravel(), node_count)
        return on_nodes, self._deviation * pulled


def spatial_order(points: Array) -> Array:
    """An order in which close points mostly follow each other, which keeps sparse products in the cache."""
    return KDTree(points, leafsize=2).indices


def earlier_neighbours(points: Array, count: int, feedback: Feedback) -> Array:
    """Return, for each point, up to `count` close points that come before it; -1 fills the rest."""
    found = np.full((len(points), count), -1)
    start = 1
    while start < len(points):
        # At least half of each tree comes before any point that asks it.
        stop = min(2 * start, len(points))
        tree = KDTree(points[:stop])
        # In the tree's own order, which keeps the search in the cache.
        asking = tree.indices[tree.indices >= start]
        for rows in (asking[part] for part in pieces(asking.size, budget=1 << 15)):
            feedback.check()
            _, nearest = tree.query(points[rows], k=3 * count, workers=-1 if rows.size > 1000 else 1)
            nearest = np.where(nearest < rows[:, None], nearest, -1)
            found[rows] = np.take_along_axis(nearest, np.argsort(nearest < 0, axis=1, kind="stable"), 1)[:, :count]
        start = stop
    return found


def _local_kriging(variogram: Variogram, lags: Points, used: Array, shared: int) -> tuple[Array, Array]:
    """Simple kriging weights and variance of each row's origin, from its `used` neighbours at `lags`.

    The first `shared` neighbours lie alike to each other in every row.
    """
    (count, size), sill = used.shape, variogram.structured_sill
    matrix = np.empty((count, size, size))
    matrix[:, :shared, :shared] = variogram.covariance(*(each[0, :shared, None] - each[0, :shared] for each in lags))
    matrix[:, shared:] = variogram.covariance(*(each[:, shared:, None] - each[:, None] for each in lags))
    matrix[:, :shared, shared:] = matrix[:, shared:, :shared].swapaxes(1, 2)
    if not used.all():
        matrix *= used[:, :, None] & used[:, None]
    matrix[:, np.arange(size), np.arange(size)] = sill * (1 + _RIDGE)
    cross = variogram.covariance(*lags) * used
    weights = np.linalg.solve(matrix, cross[..., None])[..., 0]
    return weights, np.maximum(sill - np.sum(weights * (cross + _RIDGE * sill * weights), axis=1), 0)
