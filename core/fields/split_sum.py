"""The sum Σ αᵢ C(x − xᵢ) at the cells, in any number of dimensions and for cells of any shape.

Each structure is split in two, as in Ewald's summation. The part with its peak rounded off is summed by FFT on a
lattice whose nodes lie evenly apart in ranges, and is interpolated from there. The rest is a sparse matrix.
A structure that reaches few cells is such a matrix whole.
"""

from __future__ import annotations

import math
from functools import reduce
from operator import iadd
from typing import NamedTuple

import numpy as np
from scipy import fft, sparse

from ..arrays import Array, Points, pieces
from ..covariance.shapes import Spherical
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
    edge_spacing: float
    """A factor on the spacing for a spherical structure, whose edge only closer nodes can follow."""


class SplitSum:
    is_exact = False

    def __init__(self, variogram: Variogram, grid: Grid, points: Points, split: Split, feedback: Feedback) -> None:
        self._parts = [_Part(_Layout(each, grid, points, split), feedback) for each in variogram.structures]
        self.description = tr("FFT convolution on a lattice in ranges")

    @staticmethod
    def fits(variogram: Variogram, grid: Grid, points: Points, split: Split) -> bool:
        """Whether every structure's lattice and sparse matrix stay within their limits."""
        return all(_Layout(each, grid, points, split).cost < math.inf for each in variogram.structures)

    def __call__(self, weights: Array) -> Array:
        return reduce(iadd, (part(weights) for part in self._parts))


class _Layout:
    """The cheapest way to split one structure: its nodes `strides` cells apart, and its sparse part's `radius`."""

    def __init__(self, structure: Structure, grid: Grid, points: Points, split: Split) -> None:
        self.structure, self.grid, self.split = structure, grid, split
        (spread, radius, _), positions = split.precision, np.column_stack(grid.position(*points))
        reach = reach_in_cells(Variogram((structure,)), grid, split.wrap_level)
        self.used = np.all(cells_outside(grid, positions) <= reach, axis=1)
        self.positions = positions[self.used]
        ends = np.vstack([np.zeros(len(grid.shape)), np.array(grid.shape) - 1, self.positions])
        self.corner, to_ranges = ends.min(axis=0), structure.metric @ cell_steps(grid)
        # How many cells make one range: along each axis, and at most in any direction.
        along, self.widest = 1 / np.linalg.norm(to_ranges, axis=0), np.linalg.norm(np.linalg.inv(to_ranges), axis=1)

        spacings = np.geomspace(1e-4, 0.12, 80)[:, None]
        sides = np.floor(np.ptp(ends, axis=0) / (spacings * along)) + 2 * spread + 1
        tori = sides + np.minimum(sides, reach / (spacings * along) + 2 * spread + radius * self.widest / along)
        # The last choice has no lattice.
        nodes, radii = (
            np.append(tori.prod(axis=1), 0),
            np.append(radius * spacings, structure.shape.reach(split.wrap_level / 100)),
        )
        near = len(self.positions) * np.minimum(2 * radii[:, None] * self.widest + 1, grid.shape).prod(axis=1)
        costs = np.where((nodes > _MOST_NODES) | (near > _MOST_NEAR), math.inf, _NODE_COST * nodes + near)
        best = costs.argmin()
        if nodes[best] and isinstance(structure.shape, Spherical):
            is_close = spacings[:, 0] <= spacings[best] * split.edge_spacing
            best = np.where(np.append(is_close, True), costs, math.inf).argmin()
        self.cost, self.radius, self.has_lattice = costs[best], float(radii[best]), bool(nodes[best])
        if self.has_lattice:
            self.strides, self.sides, self.torus = spacings[best] * along, sides[best].astype(int), tori[best]


class _Part:
    def __init__(self, layout: _Layout, feedback: Feedback) -> None:
        self._layout, self._feedback, self._real = layout, feedback, np.finfo(layout.split.dtype).dtype
        self._far = _FarField(layout, feedback) if layout.has_lattice else None
        self._near = self._near_field()

    def __call__(self, weights: Array) -> Array:
        columns, shape = as_columns(weights[self._layout.used]), self._layout.grid.shape
        sums = self._far(columns) if self._far else np.zeros(shape, self._layout.split.dtype)
        # SciPy is far slower with two columns at once.
        for part, column in zip((sums.real, sums.imag), columns.T):
            part += (self._near @ column.astype(self._real)).reshape(shape)
        return sums

    def _near_field(self) -> sparse.csc_matrix:
        """The covariance less its smooth part, around each sample: a row a cell, and a column a sample."""
        layout, grid, structure = self._layout, self._layout.grid, self._layout.structure
        shape, positions, radius, reach = grid.shape, layout.positions, layout.radius, layout.radius * layout.widest
        box = np.minimum(np.floor(2 * reach) + 1, shape).astype(int)
        corners = np.clip(np.ceil(positions - reach), 0, shape - box).astype(np.int64)
        offsets, firsts = (
            np.ravel_multi_index(tuple(np.indices(box)), shape).ravel(),
            np.ravel_multi_index(tuple(corners.T), shape),
        )
        distances = np.linspace(0, radius, 4097)
        table = structure.sill * structure.shape.correlation(distances) - (
            _smooth(layout, distances.copy()) if self._far else 0
        )
        cells, entries, counts = [np.zeros(0, np.int32)], [np.zeros(0, self._real)], [np.zeros(1, int)]
        for part in pieces(len(positions), offsets.size):
            self._feedback.check()
            starts = (corners - positions)[part].T.reshape(len(shape), -1, *[1] * len(shape))
            steps = (start + step for start, step in zip(starts, np.indices(box, sparse=True)))
            distance = structure.distance(*grid.lag(*steps)).reshape(-1, offsets.size)
            is_near = distance < radius
            place = distance[is_near] * (4096 / radius)
            below = np.minimum(place.astype(np.intp), 4095)
            entries.append((table[below] + (place - below) * np.diff(table)[below]).astype(self._real))
            cells.append((firsts[part, None] + offsets)[is_near].astype(np.int32))
            counts.append(is_near.sum(axis=1))
        parts = np.concatenate(entries), np.concatenate(cells), np.cumsum(np.concatenate(counts))
        return sparse.csc_matrix(parts, (grid.size, len(positions)))


class _FarField:
    def __init__(self, layout: _Layout, feedback: Feedback) -> None:
        structure, grid, self._split, self._feedback = layout.structure, layout.grid, layout.split, feedback
        spread, real, self._grid = layout.split.precision.spread, np.finfo(layout.split.dtype).dtype, grid
        strides, sides, torus, positions = layout.strides, layout.sides, fast_shape(layout.torus), layout.positions
        steps = np.meshgrid(
            *(wrapped_steps(side) * stride for side, stride in zip(torus, strides)), indexing="ij", sparse=True
        )
        self._sides = tuple(sides.tolist())
        self._spectrum = eigenvalues(_smooth(layout, structure.distance(*grid.lag(*steps)))).astype(real)
        feedback.check()
        self._spread = interpolation_matrix((positions - layout.corner) / strides + spread - 1, spread, self._sides).T
        self._interpolations = [
            by_rows(*shares_of((np.arange(count)[:, None] - first) / stride + spread - 1, spread, (side,)), side)
            .toarray()
            .astype(real)
            for count, first, stride, side in zip(grid.shape, layout.corner, strides, sides)
        ]

    def __call__(self, columns: Array) -> Array:
        real = self._spectrum.dtype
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
        return sums


def _smooth(layout: _Layout, distance: Array) -> Array:
    rounded = rounded_off(distance, layout.radius, layout.split.precision.spread)
    return layout.structure.sill * layout.structure.shape.correlation(rounded)
