"""The samples' covariance matrix times a vector, without that matrix.

The covariance is split in two, as in Ewald's summation. One part has its peak at lag 0 rounded off, and is smooth
enough to be summed by FFT on a lattice. The rest is zero beyond a few nodes, and is a sparse matrix.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import fft, sparse
from scipy.spatial import KDTree

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Variogram
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .lattice import by_rows, rounded_off, shares_of
from .linalg import as_columns, as_pair
from .torus import eigenvalues, fast_shape, wrapped_steps

_WRAP_LEVEL = 1e-7
_NODE_COST = 25
"""The cost of one lattice node, as a number of close pairs."""
_MOST_NODES, _MOST_PAIRS = 4_000_000, 40_000_000


class Precision(NamedTuple):
    spread: int
    """How many nodes on each side of a sample share its weight."""
    radius: float
    """The distance, in nodes, within which the peak is rounded off."""
    refinement: float
    """How much finer the lattice is than the quickest one."""


class CovarianceProduct:
    """Multiplication by the covariance of the continuous part. The lattice lies along the axes of its `metric`."""

    def __init__(self, variogram: Variogram, points: Points, precision: Precision, feedback: Feedback) -> None:
        self._variogram, self._unmetric = variogram, np.linalg.inv(variogram.metric)
        places = variogram.in_ranges(points)
        places -= places.min(axis=0)
        stretches = np.array([np.linalg.svd(part.metric @ self._unmetric)[1] for part in variogram.structures])
        tree, radius = KDTree(places), precision.radius * np.max(stretches[:, 0] / stretches[:, 1])
        spacing, spread = _spacing(tree, radius, precision), precision.spread
        self._spread = spread
        self._radii = precision.radius * spacing * stretches[:, 0]

        sides = np.ceil(places.max(axis=0) / spacing) + 2 * spread + 1
        reach = max(part.shape.reach(_WRAP_LEVEL) / least for part, least in zip(variogram.structures, stretches[:, 1]))
        torus = fast_shape(sides + np.minimum(sides, reach / spacing + 2 * spread + radius))
        first, second = (wrapped_steps(side) * spacing for side in torus)
        kernel = np.empty(torus)
        for part in pieces(*torus):
            feedback.check()
            kernel[part] = self._smooth(*self._lag(first[part, None], second))
        self._spectrum, self._rows = eigenvalues(kernel), int(sides[0])
        used = self._rows, torus[1]
        self._to_samples = by_rows(*shares_of(places / spacing + spread, spread, used), used[0] * used[1])

        pairs = tree.query_pairs(radius * spacing, output_type="ndarray").astype(np.int32)
        peaks = np.empty(len(pairs))
        for part in pieces(len(pairs)):
            feedback.check()
            lag = self._lag(*(places[pairs[part, 0]] - places[pairs[part, 1]]).T)
            peaks[part] = variogram.covariance(*lag) - self._smooth(*lag)
        self._close = sparse.csr_matrix((peaks, tuple(pairs.T)), (len(places), len(places)))
        self._own = variogram.structured_sill - kernel[0, 0]

    def __call__(self, columns: Array) -> Array:
        """Return the covariance matrix times two columns."""
        field = as_pair(self._to_samples.T @ columns).reshape(self._rows, -1)
        field = fft.fft(fft.fft(field, axis=1, overwrite_x=True), len(self._spectrum), axis=0)
        field *= self._spectrum
        field = fft.ifft(field, axis=0, norm="forward", overwrite_x=True)[: self._rows]
        field = fft.ifft(field, axis=1, norm="forward", overwrite_x=True)
        close = self._close @ columns + self._close.T @ columns + self._own * columns
        return self._to_samples @ as_columns(field) + close

    def _lag(self, first: Array, second: Array) -> tuple[Array, Array]:
        (a, b), (c, d) = self._unmetric
        return a * first + b * second, c * first + d * second

    def _smooth(self, east: Array, north: Array) -> Array:
        total = np.zeros(np.broadcast(east, north).shape)
        for part, radius in zip(self._variogram.structures, self._radii):
            distance = rounded_off(part.distance(east, north), radius, self._spread)
            total += part.sill * part.shape.correlation(distance)
        return total


def _spacing(tree: KDTree, radius: float, precision: Precision) -> float:
    """Choose the lattice's spacing. A finer one has more nodes, and leaves fewer pairs within `radius` nodes."""
    spacings = tree.maxes.max() / np.geomspace(8, 1e5, 60)
    nodes = np.prod(tree.maxes / spacings[:, None] + 2 * precision.spread + 2, axis=1)
    spacings, nodes = spacings[nodes <= _MOST_NODES], nodes[nodes <= _MOST_NODES]
    some = KDTree(tree.data[:: 1 + tree.n // 2000])
    pairs = some.count_neighbors(tree, radius * spacings) * tree.n / some.n / 2
    if pairs[-1] > _MOST_PAIRS:
        raise InputError(
            tr(
                "The samples crowd into too small a part of their extent to be solved together. Remove any far from "
                "the site, or simulate each cluster by itself."
            )
        )
    quickest = spacings[np.argmin(np.where(pairs > _MOST_PAIRS, np.inf, pairs + _NODE_COST * nodes))]
    return float(max(quickest / precision.refinement, spacings[-1]))
