"""The samples' covariance matrix times a vector, without that matrix.

The covariance is split in two, as in Ewald's summation. One part has its peak at lag 0 rounded off, and is smooth
enough to be summed by FFT on a lattice. The rest is zero beyond a few nodes, and is a sparse matrix. Where samples
crowd, as they all do beside a distant one, that rest is split again on a finer lattice of their own.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import fft, ndimage, sparse
from scipy.spatial import KDTree

from ..arrays import Array, Points, on_all_cores, pieces
from ..covariance.variogram import Variogram
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .lattice import interpolation_matrix, rounded_off
from .linalg import as_columns, as_pair, sparse_product
from .torus import eigenvalues, fast_shape, wrapped_steps

_WRAP_LEVEL = 1e-7
_NODE_COST = 25
"""The cost of one lattice node, as a number of close pairs."""
_MOST_NODES, _MOST_PAIRS = 6_000_000, 80_000_000
_CROWD = 200
"""Samples crowd where so many lie within the radius of the rounding."""
_FEWEST_NODES_ACROSS = 256


class Precision(NamedTuple):
    spread: int
    """How many nodes on each side of a sample share its weight."""
    radius: float
    """The distance, in nodes, within which the peak is rounded off."""
    refinement: float
    """How much finer the lattice is than the quickest one."""


class CovarianceProduct:
    """Multiplication by the covariance of the continuous part. The lattice lies along the axes of its `metric`.

    It leaves out what a coarser lattice of the `outer` spacing carries.
    """

    def __init__(
        self, variogram: Variogram, points: Points, precision: Precision, feedback: Feedback, outer: float = 0.0
    ) -> None:
        self._variogram, self._unmetric, self._precision = variogram, np.linalg.inv(variogram.metric), precision
        places = variogram.in_ranges(points)
        places -= places.min(axis=0)
        stretches = np.array([np.linalg.svd(part.metric @ self._unmetric)[1] for part in variogram.structures])
        tree, radius = KDTree(places), precision.radius * np.max(stretches[:, 0] / stretches[:, 1])
        (spacing, crowds), spread, self._stretches = (
            _spacing(tree, radius, precision, feedback),
            precision.spread,
            stretches[:, 0],
        )
        sides = np.ceil(places.max(axis=0) / spacing) + 2 * spread + 1
        reach = max(part.shape.reach(_WRAP_LEVEL) / least for part, least in zip(variogram.structures, stretches[:, 1]))
        torus = fast_shape(sides + np.minimum(sides, reach / spacing + 2 * spread + radius))
        first, second = (wrapped_steps(side) * spacing for side in torus)
        kernel = np.empty(torus)
        for part in pieces(*torus):
            feedback.check()
            lag = self._lag(first[part, None], second)
            kernel[part] = self._smooth(lag, spacing) - (self._smooth(lag, outer) if outer else 0)
        self._spectrum, self._sides = eigenvalues(kernel), (int(sides[0]), int(sides[1]))
        feedback.check()
        self._to_samples = interpolation_matrix(places / spacing + spread, spread, self._sides)
        self._crowds = [
            (rows, CovarianceProduct(variogram, tuple(each[rows] for each in points), precision, feedback, spacing))
            for rows in crowds
        ]
        is_alone = np.bincount(np.concatenate([np.zeros(0, int), *crowds]), minlength=tree.n) == 0
        feedback.check()
        pairs = _pairs(tree, is_alone, radius * spacing)
        peaks = np.empty(len(pairs))

        def fill(part: slice) -> None:
            feedback.check()
            lag = self._lag(*(each[pairs[part, 0]] - each[pairs[part, 1]] for each in places.T))
            peaks[part] = variogram.covariance(*lag) - self._smooth(lag, spacing)

        on_all_cores(fill, pieces(len(pairs), budget=1 << 16))
        self._close = sparse.csr_matrix((peaks, tuple(pairs.T)), (len(places), len(places)))
        self._own = (variogram.structured_sill - self._smooth((np.zeros(1), np.zeros(1)), spacing)) * is_alone[:, None]

    def __call__(self, columns: Array) -> Array:
        """Return the covariance matrix times two columns."""
        (rows, across), torus = self._sides, self._spectrum.shape
        field = as_pair(sparse_product(self._to_samples.T, columns)).reshape(rows, across)
        field = fft.fft(fft.fft(field, torus[0], axis=0), torus[1], axis=1, overwrite_x=True)
        field *= self._spectrum
        field = fft.ifft(field, axis=1, norm="forward", overwrite_x=True)[:, :across]
        field = fft.ifft(field, axis=0, norm="forward", overwrite_x=True)[:rows]
        found = sparse_product(self._to_samples, as_columns(field)) + self._own * columns
        found += sparse_product(self._close, columns) + sparse_product(self._close.T, columns)
        for members, finer in self._crowds:
            found[members] += finer(columns[members])
        return found

    def _lag(self, first: Array, second: Array) -> tuple[Array, Array]:
        (a, b), (c, d) = self._unmetric
        return a * first + b * second, c * first + d * second

    def _smooth(self, lag: tuple[Array, Array], spacing: float) -> Array:
        total, (spread, radius, _) = np.zeros(np.broadcast(*lag).shape), self._precision
        for part, stretch in zip(self._variogram.structures, self._stretches):
            total += part.sill * part.shape.correlation(
                rounded_off(part.distance(*lag), radius * spacing * stretch, spread)
            )
        return total


def _spacing(tree: KDTree, radius: float, precision: Precision, feedback: Feedback) -> tuple[float, list[Array]]:
    """Choose the lattice's spacing, and any crowds. A finer one has more nodes, and fewer pairs within `radius`."""
    extent = (tree.maxes - tree.mins).max()
    spacings = extent / np.geomspace(8, 1e5, 60)
    nodes = np.prod(tree.maxes / spacings[:, None] + 2 * precision.spread + 2, axis=1)
    spacings, nodes = spacings[nodes <= _MOST_NODES], nodes[nodes <= _MOST_NODES]
    some, pairs = tree.data[:: 1 + tree.n // 2000], np.zeros(spacings.size)
    for part in pieces(len(some), budget=200):
        feedback.check()
        pairs += KDTree(some[part]).count_neighbors(tree, radius * spacings) * tree.n / len(some) / 2
    if pairs[-1] > _CROWD * tree.n / 2:
        densities = np.maximum(tree.query(some, [_CROWD])[0], 1e-100) ** -2.0
        costs = (
            np.minimum(densities * (radius * spacings) ** 2, 2).mean(axis=0) * _CROWD * tree.n / 2 + _NODE_COST * nodes
        )
        spacing = min(spacings[costs.argmin()], extent / _FEWEST_NODES_ACROSS)
        crowds = _crowds(tree.data, radius * spacing)
        if all(np.ptp(tree.data[rows], axis=0).max() < extent / 2 for rows in crowds):
            return float(spacing), crowds
    if pairs[-1] > _MOST_PAIRS:
        raise InputError(
            tr("The samples lie too densely to be solved together. Thin them, or take a part of the site.")
        )
    quickest = spacings[np.argmin(np.where(pairs > _MOST_PAIRS, np.inf, pairs + _NODE_COST * nodes))]
    return float(max(quickest / precision.refinement, spacings[-1])), []


def _crowds(places: Array, radius: float) -> list[Array]:
    """Return the samples in and around each patch of crowded squares. Two crowds lie over `radius` apart."""
    squares = tuple((places // radius).astype(int).T)
    counts, around = np.zeros([each.max() + 1 for each in squares], int), np.ones((3, 3), bool)
    np.add.at(counts, squares, 1)
    labels, count = ndimage.label(ndimage.binary_dilation(counts > _CROWD, around), around)
    return [np.flatnonzero(labels[squares] == label + 1) for label in range(count)]


def _pairs(tree: KDTree, is_alone: Array, radius: float) -> Array:
    """Return the pairs within `radius`, a row each, but for those within a crowd."""
    if is_alone.all():
        return tree.query_pairs(radius, output_type="ndarray").astype(np.int32)
    alone, crowded = np.flatnonzero(is_alone), np.flatnonzero(~is_alone)
    own = KDTree(tree.data[alone])
    across = own.sparse_distance_matrix(KDTree(tree.data[crowded]), radius, output_type="ndarray")
    mixed = np.column_stack([alone[across["i"]], crowded[across["j"]]])
    return np.vstack([alone[own.query_pairs(radius, output_type="ndarray")], mixed]).astype(np.int32)
