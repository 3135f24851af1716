"""The sum Σ αᵢ C(x − xᵢ) at the cells, in any number of dimensions and for cells of any shape.

Each structure is split in two, as in Ewald's summation. The part with its peak rounded off is summed by FFT on a
lattice whose nodes lie evenly apart in ranges, and is interpolated from there. The rest is a sparse matrix.
"""

from __future__ import annotations

from functools import reduce
from operator import iadd
from typing import NamedTuple

import numpy as np
from scipy import fft, sparse

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Structure, Variogram
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import Grid
from .fast_products import Precision
from .lattice import by_rows, interpolation_matrix, rounded_off, shares_of
from .linalg import as_columns, product
from .torus import cell_steps, cells_outside, eigenvalues, fast_shape, reach_in_cells, wrapped_steps

_NODE_COST = 15
"""The cost of one node of the torus, as a number of cells near a sample."""
_MOST_NODES, _MOST_NEAR = 30_000_000, 150_000_000


class Split(NamedTuple):
    precision: Precision
    wrap_level: float
    dtype: type


class SplitSum:
    is_exact = False

    def __init__(self, variogram: Variogram, grid: Grid, points: Points, split: Split, feedback: Feedback) -> None:
        positions = np.column_stack(grid.position(*points))
        self._parts = [_Part(structure, grid, positions, split, feedback) for structure in variogram.structures]
        self.description = tr("FFT convolution on a lattice in ranges")

    def __call__(self, weights: Array) -> Array:
        return reduce(iadd, (part(weights) for part in self._parts))


class _Part:
    def __init__(self, structure: Structure, grid: Grid, positions: Array, split: Split, feedback: Feedback) -> None:
        self._structure, self._grid, self._split, self._feedback = structure, grid, split, feedback
        (spread, radius, _), real, single = split.precision, np.finfo(split.dtype).dtype, Variogram((structure,))
        reach = reach_in_cells(single, grid, split.wrap_level)
        self._used = np.all(cells_outside(grid, positions) <= reach, axis=1)
        positions = positions[self._used]
        ends = np.vstack([np.zeros(len(grid.shape)), np.array(grid.shape) - 1, positions])
        to_ranges = structure.metric @ cell_steps(grid)
        # How many cells make one range: along each axis, and at most in any direction.
        along, widest = 1 / np.linalg.norm(to_ranges, axis=0), np.linalg.norm(np.linalg.inv(to_ranges), axis=1)

        def lattice(spacing: Array) -> tuple[Array, Array]:
            sides = np.floor(np.ptp(ends, axis=0) / (spacing * along)) + 2 * spread + 1
            return sides, sides + np.minimum(sides, reach / (spacing * along) + 2 * spread + radius * widest / along)

        spacings = np.geomspace(1e-4, 0.12, 80)[:, None]
        nodes = lattice(spacings)[1].prod(axis=1)
        near = len(positions) * np.minimum(2 * radius * spacings * widest + 1, grid.shape).prod(axis=1)
        costs = (_NODE_COST * nodes + near) * np.where((nodes > _MOST_NODES) | (near > _MOST_NEAR), 1e3, 1)
        spacing = spacings[costs.argmin()]
        strides, self._radius = spacing * along, float(radius * spacing[0])
        sides, torus = lattice(spacing)[0].astype(int), fast_shape(lattice(spacing)[1])
        steps = np.meshgrid(
            *(wrapped_steps(side) * stride for side, stride in zip(torus, strides)), indexing="ij", sparse=True
        )
        self._sides = tuple(sides.tolist())
        self._spectrum = eigenvalues(self._smooth(structure.distance(*grid.lag(*steps)))).astype(real)
        feedback.check()
        self._spread = interpolation_matrix(
            (positions - ends.min(axis=0)) / strides + spread - 1, spread, self._sides
        ).T
        self._interpolations = [
            by_rows(*shares_of((np.arange(count)[:, None] - first) / stride + spread - 1, spread, (side,)), side)
            .toarray()
            .astype(real)
            for count, first, stride, side in zip(grid.shape, ends.min(axis=0), strides, sides)
        ]
        self._near = self._near_field(positions, self._radius * widest).astype(real)

    def __call__(self, weights: Array) -> Array:
        columns, real = as_columns(weights[self._used]), self._spectrum.dtype
        field: Array = np.empty(self._sides, self._split.dtype)
        field.real, field.imag = ((self._spread @ column).reshape(self._sides) for column in columns.T)
        for axis in reversed(range(field.ndim)):
            field = fft.fft(field, self._spectrum.shape[axis], axis, overwrite_x=True)
        field *= self._spectrum
        for axis, interpolation in enumerate(self._interpolations):
            self._feedback.check()
            field = fft.ifft(field, axis=axis, norm="forward", overwrite_x=True)
            field = field[(*[slice(None)] * axis, slice(interpolation.shape[1]))]
        *through, down, across = self._interpolations
        if through:
            flat = np.ascontiguousarray(field).reshape(len(field), -1).view(real)
            field = product(through[0], flat).view(self._split.dtype)
        field = product(field.reshape(-1, across.shape[1]), across.T.astype(self._split.dtype))
        sums: Array = np.empty(self._grid.shape, self._split.dtype)
        for level, nodes in zip(
            sums.reshape(-1, len(down), len(across)), field.reshape(-1, down.shape[1], len(across))
        ):
            level.view(real)[:] = product(down, nodes.view(real))
        # SciPy is far slower with two columns at once.
        for part, column in zip((sums.real, sums.imag), columns.T):
            part += (self._near @ column.astype(real)).reshape(self._grid.shape)
        return sums

    def _smooth(self, distance: Array) -> Array:
        rounded = rounded_off(distance, self._radius, self._split.precision.spread)
        return self._structure.sill * self._structure.shape.correlation(rounded)

    def _near_field(self, positions: Array, reach: Array) -> sparse.csc_matrix:
        """The covariance less its smooth part, around each sample: a row a cell, and a column a sample."""
        shape, structure = self._grid.shape, self._structure
        box = np.minimum(np.floor(2 * reach) + 1, shape).astype(int)
        corners = np.clip(np.ceil(positions - reach), 0, shape - box).astype(np.int64)
        offsets, firsts = (
            np.ravel_multi_index(tuple(np.indices(box)), shape).ravel(),
            np.ravel_multi_index(tuple(corners.T), shape),
        )
        distances = np.linspace(0, self._radius, 4097)
        table = structure.sill * structure.shape.correlation(distances) - self._smooth(distances.copy())
        cells, entries, counts = [np.zeros(0, np.int32)], [np.zeros(0, self._spectrum.dtype)], [np.zeros(1, int)]
        for part in pieces(len(positions), offsets.size):
            self._feedback.check()
            starts = (corners - positions)[part].T.reshape(len(shape), -1, *[1] * len(shape))
            steps = (start + step for start, step in zip(starts, np.indices(box, sparse=True)))
            distance = structure.distance(*self._grid.lag(*steps)).reshape(-1, offsets.size)
            is_near = distance < self._radius
            place = distance[is_near] * (4096 / self._radius)
            below = np.minimum(place.astype(np.intp), 4095)
            entries.append((table[below] + (place - below) * np.diff(table)[below]).astype(self._spectrum.dtype))
            cells.append((firsts[part, None] + offsets)[is_near].astype(np.int32))
            counts.append(is_near.sum(axis=1))
        parts = np.concatenate(entries), np.concatenate(cells), np.cumsum(np.concatenate(counts))
        return sparse.csc_matrix(parts, (self._grid.size, len(positions)))
