"""Unconditional fields as sums of waves, for structures that reach too far to embed.

Z(x) = Σ aₗ (Aₗ cos kₗ·x + Bₗ sin kₗ·x), with A and B standard normal. Each wave is drawn afresh, for every
pair of realizations, from its own stratum of the spectrum, and aₗ² is that stratum's variance. So the
ensemble's covariance is exact at any points, and its law tends to the Gaussian as the waves grow in number.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, pieces
from ..covariance.variogram import Structure
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import Grid
from .deviates import Deviates
from .linalg import product

_FEWEST_WAVES, _MOST_WAVES = 2048, 16384
_WAVES_PER_PATCH = 16
_HIGHEST_WAVENUMBER = 1e9
"""Wavenumbers stop at this many radians per range: phases lose their digits beyond, and it is noise already."""
_EVEN_STEPS = np.array([[(math.sqrt(5) - 1) / 2], [math.sqrt(2) - 1]])
"""Irrational steps, which spread the directions of successive waves evenly."""


class SpectralPrior:
    """A sum of waves for one structure. On a grid the sum separates into a product of two matrices."""

    is_exact = False

    def __init__(self, structure: Structure, grid: Grid, positions: Array, feedback: Feedback) -> None:
        self.structure, self.grid, self.positions, self._feedback = structure, grid, positions, feedback
        patches = _independent_patches(structure, grid)
        count = int(np.clip(_WAVES_PER_PATCH * patches, _FEWEST_WAVES, _MOST_WAVES))
        self.strata = _strata(count, _share_below_a_cell(structure, grid), 0.1 / patches)
        self.description = tr("a sum of {count} waves for {shape}", count=count, shape=structure.shape.name)

    def draw(self, deviates: Deviates) -> tuple[Array, Array]:
        per_row, per_column = self.frequencies(deviates.generator)
        amplitudes = np.sqrt(self.structure.sill * np.diff(self.strata))
        cosines, sines = (deviates.pairs(amplitudes.size, amplitudes) for _ in range(2))
        coefficients = np.stack([cosines.real - 1j * sines.real, cosines.imag - 1j * sines.imag]).astype(np.complex64)

        rows, columns = self.grid.shape
        field, at_samples = np.zeros((2 * rows, columns), np.float32), np.zeros((2, len(self.positions)))
        for part in pieces(amplitudes.size, budget=512):
            self._feedback.check()
            down = coefficients[:, None, part] * _phasors(np.arange(rows)[:, None] * per_row[part])
            across = _phasors(np.arange(columns)[:, None] * -per_column[part])
            field += _real_product(down.reshape(2 * rows, -1), across)
            turns = self.positions[:, :1] * per_row[part] + self.positions[:, 1:] * per_column[part]
            at_samples += _real_product(coefficients[:, part], _phasors(-turns))
        return field[:rows] + 1j * field[rows:], at_samples[0] + 1j * at_samples[1]

    def frequencies(self, generator: np.random.Generator) -> tuple[Array, Array]:
        """Each wave's turns per row and per column."""
        count = self.strata.size - 1
        survival = self.strata[1:] - np.diff(self.strata) * generator.random(count)
        direction, tilt = (generator.random((2, 1)) + np.arange(count) * _EVEN_STEPS) % 1
        wavenumbers = np.minimum(self.structure.shape.wavenumbers(survival, tilt), _HIGHEST_WAVENUMBER)
        vectors = wavenumbers * np.array([np.cos(math.pi * direction), np.sin(math.pi * direction)])
        east, north = product(self.structure.metric.T, vectors) / (2 * math.pi)
        return -north * self.grid.cell_height, east * self.grid.cell_width


def needs_few_waves(structure: Structure, grid: Grid) -> bool:
    return _WAVES_PER_PATCH * _independent_patches(structure, grid) <= _FEWEST_WAVES


def _real_product(left: Array, right: Array) -> Array:
    """The real part of left · rightᴴ, at half the cost of the complex product."""
    return product(np.ascontiguousarray(left).view(np.float32), right.view(np.float32).T)


def _phasors(turns: Array) -> Array:
    """exp(2πi·turns) in single precision, after dropping whole turns in double."""
    angle = (turns - np.rint(turns)).astype(np.float32) * np.float32(2 * math.pi)
    phasors = np.empty(angle.shape, np.complex64)
    phasors.real, phasors.imag = np.cos(angle), np.sin(angle)
    return phasors


def _independent_patches(structure: Structure, grid: Grid) -> float:
    """About how many independent values the grid holds: one over the mean squared correlation of its cells."""
    steps = np.linspace(-1, 1, 129)
    weights = np.outer(1 - np.abs(steps), 1 - np.abs(steps))
    distance = structure.distance(*grid.lag(steps[:, None] * grid.rows, steps * grid.columns))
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
