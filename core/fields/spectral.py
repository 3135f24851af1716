"""Unconditional fields as sums of waves, for structures that reach too far to embed.

Z(x) = Σ aₗ (Aₗ cos kₗ·x + Bₗ sin kₗ·x), with A and B standard normal. Each wave is drawn afresh, for every
pair of realizations, from its own stratum of the spectrum, and aₗ² is that stratum's variance. So the
ensemble's covariance is exact at any points, and its law tends to the Gaussian as the waves grow in number.

This is also the method in three dimensions, where samples lie too far from the nodes to be drawn given them. There,
where ranges allow, each wave's frequency in the plan is rounded to that of a torus, so that a level takes one FFT. The
samples get the same rounded waves, and no covariance changes by as much as 0.5% of the sill.
"""

from __future__ import annotations

import math
from functools import cache, reduce

import numpy as np
from scipy import fft, sparse, special

from ..arrays import Array, Points, pieces
from ..covariance.shapes import Shape
from ..covariance.variogram import Structure, Variogram
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import Grid
from .deviates import Deviates
from .lattice import interpolation_matrix
from .linalg import as_columns, product, sparse_product
from .torus import cell_steps, fast_shape, flat_nodes, reach_in_cells

_FEWEST_WAVES, _MOST_WAVES = 2048, 16384
_MOST_WAVES_IN_SPACE = 4096
_WAVES_PER_PATCH = 16
_RANGES_IN_A_TORUS, _MOST_NODES_PER_CELL = 7, 16
_HIGHEST_WAVENUMBER = 1e9
"""Wavenumbers stop at this many radians per range: phases lose their digits beyond, and it is noise already."""
_EVEN_STEPS = np.array([[(math.sqrt(5) - 1) / 2], [math.sqrt(2) - 1]])
"""Irrational steps, which spread the directions of successive waves evenly."""


_MANY_SAMPLES, _NODES_ACROSS, _TURNS_PER_NODE = 5000, 700, 0.1
"""At so many samples, the long waves are summed on a lattice. Interpolation misses by 0.03% of a wave at most."""


class _Lattice:
    """Nodes `stride` cells apart from a `corner`, around all the positions but the few farthest."""

    def __init__(self, positions: Array) -> None:
        first, last = np.quantile(positions, [1e-4, 1 - 1e-4], axis=0)
        self.is_on, self.stride = (
            np.all((positions >= first) & (positions <= last), axis=1),
            np.max(last - first) / _NODES_ACROSS,
        )
        self.corner, self.shape = (
            first - 2 * self.stride,
            tuple(((last - first) / self.stride + 7).astype(int).tolist()),
        )
        self.interpolation = interpolation_matrix((positions[self.is_on] - self.corner) / self.stride, 3, self.shape)


class SpectralPrior:
    """A sum of waves for one structure. On a grid the sum separates into a product of two matrices."""

    is_exact = False

    def __init__(
        self, structure: Structure, grid: Grid, positions: Array, feedback: Feedback, nugget: float = 0.0
    ) -> None:
        self.structure, self.grid, self.positions, self._feedback = structure, grid, positions, feedback
        patches = _independent_patches(structure, grid)
        count = int(
            np.clip(_WAVES_PER_PATCH * patches, _FEWEST_WAVES, _MOST_WAVES_IN_SPACE if grid.levels else _MOST_WAVES)
        )
        self._torus = _torus(structure, grid, positions) if grid.levels else None
        shortest, self._lattice = _share_below_a_cell(structure, grid), None
        if len(positions) > _MANY_SAMPLES and not grid.levels:
            # Waves that the nugget drowns need no strata of their own.
            shortest, self._lattice = max(shortest, min(1e-3 * nugget / structure.sill, 1e-3)), _Lattice(positions)
        self.strata = _strata(count, shortest, 0.1 / patches)
        self.description = tr("a sum of {count} waves for {shape}", count=count, shape=structure.shape.name)

    def draw(self, deviates: Deviates) -> tuple[Array, Array]:
        frequencies = np.array(self.frequencies(deviates.generator))
        amplitudes = np.sqrt(self.structure.sill * np.diff(self.strata))
        cosines, sines = (deviates.pairs(amplitudes.size, amplitudes) for _ in range(2))
        coefficients = np.stack([cosines.real - 1j * sines.real, cosines.imag - 1j * sines.imag]).astype(np.complex64)
        if lattice := self._lattice:
            is_long = np.abs(frequencies).max(axis=0) * lattice.stride <= _TURNS_PER_NODE
            long, its_own = frequencies[:, is_long], np.ascontiguousarray(coefficients[:, is_long])
            at_samples = self._at(self.positions, frequencies[:, ~is_long], coefficients[:, ~is_long])
            shifted = its_own * _phasors(product(lattice.corner[None], long))
            on_nodes = self._by_products(long * lattice.stride, shifted, lattice.shape)
            at_samples[lattice.is_on] += sparse_product(lattice.interpolation, as_columns(on_nodes.ravel()))
            at_samples[~lattice.is_on] += self._at(self.positions[~lattice.is_on], long, its_own)
        else:
            at_samples = self._at(self.positions, frequencies, coefficients)
        on_grid = (
            self._by_fft(frequencies, cosines, sines, self._torus)
            if self._torus
            else self._by_products(frequencies, coefficients, self.grid.shape)
        )
        return on_grid, at_samples[:, 0] + 1j * at_samples[:, 1]

    def frequencies(self, generator: np.random.Generator) -> Points:
        """Each wave's turns for a step along each axis of the grid."""
        count, shape = self.strata.size - 1, self.structure.shape
        survival = self.strata[1:] - np.diff(self.strata) * generator.random(count)
        direction, tilt = (generator.random((2, 1)) + np.arange(count) * _EVEN_STEPS) % 1
        vectors = np.array([np.cos(math.pi * direction), np.sin(math.pi * direction)])
        if self.grid.levels:
            rise = 2 * tilt - 1
            vectors = np.vstack([vectors * np.sqrt(1 - rise**2), rise])
        wavenumbers = _tabulated_in_space(shape, survival) if self.grid.levels else shape.wavenumbers(survival, tilt)
        per_length = product(self.structure.metric.T, np.minimum(wavenumbers, _HIGHEST_WAVENUMBER) * vectors) / (
            2 * math.pi
        )
        turns = product(cell_steps(self.grid).T, per_length)
        if self._torus:
            sides = np.array(self._torus)[:, None]
            turns[1:] = np.rint(turns[1:] * sides) / sides
        return tuple(turns)

    def _at(self, positions: Array, frequencies: Array, coefficients: Array) -> Array:
        """Sum waves term by term, with a row for each position and a column for each realization."""
        found, coefficients = np.zeros((len(positions), 2)), np.ascontiguousarray(coefficients)
        for part in pieces(len(found) * bool(frequencies.size), frequencies.shape[1], 1 << 16):
            self._feedback.check()
            found[part] = _real_product(_phasors(product(positions[part], -frequencies)), coefficients)
        return found

    def _by_products(self, frequencies: Array, coefficients: Array, shape: tuple[int, ...]) -> Array:
        (*per_level, per_row, per_column), (rows, columns) = frequencies, shape[-2:]
        shifts = _phasors(np.arange(math.prod(shape[:-2]))[:, None] * -(per_level[0] if per_level else 0 * per_row))
        field = np.zeros((len(shifts), 2 * rows, columns), np.float32)
        for part in pieces(per_row.size, budget=512):
            down = _progression(per_row[part], rows, coefficients[:, part]).reshape(2 * rows, -1)
            for level, shift in zip(field, shifts[:, None, part]):
                self._feedback.check()
                level += _real_product(down, _progression(-per_column[part], columns, shift)[0])
        pair = np.empty((len(shifts), rows, columns), np.complex64)
        pair.real, pair.imag = field[:, :rows], field[:, rows:]
        return pair.reshape(shape)

    def _by_fft(self, frequencies: Array, cosines: Array, sines: Array, torus: tuple[int, ...]) -> Array:
        """Sum the waves level by level, each as two complex ones that turn opposite ways."""
        turns, amplitudes = (
            np.hstack([frequencies, -frequencies]),
            np.append(cosines - 1j * sines, cosines + 1j * sines) / 2,
        )
        nodes, slots = np.unique(
            flat_nodes(np.rint(turns[1:] * np.array(torus)[:, None]).astype(np.int64), torus), return_inverse=True
        )
        gather = sparse.csr_matrix((amplitudes.astype(np.complex64), (slots, np.arange(slots.size))))
        field = np.empty(self.grid.shape, np.complex64)
        for level, values in zip(field, (gather @ _phasors(turns[0][:, None] * np.arange(len(field)))).T):
            self._feedback.check()
            spectrum = np.zeros(torus, np.complex64)
            np.put(spectrum, nodes, values)
            spectrum = fft.ifft(spectrum, axis=0, norm="forward", overwrite_x=True)[: self.grid.rows]
            level[:] = fft.ifft(spectrum, axis=1, norm="forward", overwrite_x=True)[:, : self.grid.columns]
        return field


def needs_few_waves(structure: Structure, grid: Grid) -> bool:
    return _WAVES_PER_PATCH * _independent_patches(structure, grid) <= _FEWEST_WAVES


def _torus(structure: Structure, grid: Grid, positions: Array) -> tuple[int, ...] | None:
    """Return the sides of a torus in the plan that is long enough for the structure, or None if that is too large."""
    single, places = Variogram((structure,)), np.vstack([(0, 0), (grid.rows - 1, grid.columns - 1), positions[:, 1:]])
    reaches, ranges = (reach_in_cells(single, grid, level)[1:] for level in (2e-3, 0.05))
    sides = np.maximum(np.ptp(places, axis=0) + reaches, _RANGES_IN_A_TORUS * ranges)
    return fast_shape(sides) if sides.prod() <= _MOST_NODES_PER_CELL * grid.rows * grid.columns else None


@cache
def _table_in_space(shape: Shape) -> tuple[Array, Array]:
    odds = np.linspace(-30, 20, 5001)
    return odds, np.log(np.clip(shape.wavenumbers_in_space(special.expit(odds)), 1e-10, _HIGHEST_WAVENUMBER))


def _tabulated_in_space(shape: Shape, survival: Array) -> Array:
    return np.exp(np.interp(special.logit(survival), *_table_in_space(shape)))


def _real_product(left: Array, right: Array) -> Array:
    """The real part of left · rightᴴ, at half the cost of the complex product."""
    return product(np.ascontiguousarray(left).view(np.float32), right.view(np.float32).T)


def _phasors(turns: Array) -> Array:
    """exp(2πi·turns) in single precision, after dropping whole turns in double."""
    angle = (turns - np.rint(turns)).astype(np.float32) * np.float32(2 * math.pi)
    phasors = np.empty(angle.shape, np.complex64)
    phasors.real, phasors.imag = np.cos(angle), np.sin(angle)
    return phasors


def _progression(turns: Array, count: int, factors: Array) -> Array:
    """Return each row of `factors` times the phasors of 0 to `count` − 1 steps, as products of long and short steps."""
    short = math.isqrt(count)
    long_steps = factors[:, None] * _phasors(np.arange(0, count, short)[:, None] * turns)
    found = long_steps[:, :, None] * _phasors(np.arange(short)[:, None] * turns)
    return found.reshape(len(factors), -1, turns.size)[:, :count]


def _independent_patches(structure: Structure, grid: Grid) -> float:
    """About how many independent values the grid holds: one over the mean squared correlation of its cells."""
    steps = np.meshgrid(*[np.linspace(-1, 1, 33 if grid.levels else 129)] * len(grid.shape), indexing="ij", sparse=True)
    weights = reduce(np.multiply, (1 - np.abs(each) for each in steps))
    distance = structure.distance(*grid.lag(*(each * side for each, side in zip(steps, grid.shape))))
    return float(1 / np.average(structure.shape.correlation(distance) ** 2, weights=weights))


def _share_below_a_cell(structure: Structure, grid: Grid) -> float:
    """The share of the variance in waves shorter than half a cell, or in the shortest that the structure has."""
    survival = np.geomspace(1e-10, 0.5, 100)
    wavenumbers = structure.shape.wavenumbers(survival, np.zeros(1))
    shortest = min(4 * math.pi * structure.major_range / grid.cell_width, 0.999 * wavenumbers[0])
    return float(survival[wavenumbers >= shortest].max())


def _strata(count: int, shortest: float, longest: float) -> Array:
    """Edges of `count` strata of the spectrum's survival probability, from short waves to long.

    Equal strata would leave the scale of a cell, or of the whole site, to a handful of waves. So they
    narrow towards both ends, until they hold about the shares `shortest` and `longest` of the variance.
    """
    steps = np.linspace(0, 1, 2001)
    survival = np.union1d(steps, shortest * np.expm1(steps[:-1] * math.log1p(1 / shortest)))
    towards_short = np.log1p(survival / shortest) / math.log1p(1 / shortest)
    towards_long = 1 - np.log1p((1 - survival) / longest) / math.log1p(1 / longest)
    return np.interp(np.linspace(0, 1, count + 1), 0.3 * survival + 0.6 * towards_short + 0.1 * towards_long, survival)
