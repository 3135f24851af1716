"""Choosing how to carry kriging weights from the samples to the cells."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from typing import Protocol

import numpy as np

from ..arrays import Array
from ..feedback import Feedback
from ..space.grid import Grid
from .convolution import Accuracy, ConvolutionSum
from .direct_sum import DirectSum
from .fast_products import Precision
from .linalg import as_pair
from .probes import Probes
from .split_sum import Split, SplitSum
from .systems import System

_QUICK, _CLOSE = Accuracy(3, 7, 3e-4, 96, np.complex64), Accuracy(5, 20, 1e-12, 192, np.complex128)
_SPLITS = (
    Split(Precision(4, 6.5, 1), 3e-4, np.complex64, 1),
    Split(Precision(4, 9, 1), 1e-5, np.complex64, 0.6),
    Split(Precision(5, 12, 1), 1e-9, np.complex128, 0.45),
)
_WINDOW_COST, _LONGEST_STRIDE, _MOST_IN_WINDOWS = 20, 6, 100_000_000
_MEAN_TOLERANCE = 0.002
"""The error allowed in the mean, in prior deviations: a fifth of the limit, as probes can miss the worst cell."""
_DRAW_TOLERANCE = 0.01
"""The share of the allowance for ε². An error ε is linear in the samples, so independent of the kriging error."""


class Correction(Protocol):
    is_exact: bool
    description: str

    def __call__(self, weights: Array) -> Array:
        """Return Σ αᵢ C(x − xᵢ) at every cell, row by row, for complex weights α."""


def choose_correction(
    system: System, grid: Grid, probes: Probes | None, data_weights: Array, direct_limit: int, feedback: Feedback
) -> tuple[Correction, Array]:
    """The quickest sum that is accurate for realizations, and the sum of the data's own weights.

    The data may sit far outside what the model expects, so their sum is checked, and refined, on its own.
    """
    if probes is None:
        direct = DirectSum(system.variogram, grid.centres(), system.points, feedback)
        return direct, direct(data_weights.astype(complex)).real.reshape(grid.shape)
    typical = as_pair(system.typical_weights(np.random.default_rng(0).standard_normal((len(data_weights), 2))))
    tolerance = np.sqrt(_DRAW_TOLERANCE * probes.allowance)
    candidates = _candidates(system, grid, direct_limit, feedback)
    correction, _ = _first_accurate(candidates, typical, probes, tolerance)
    tolerance = _MEAN_TOLERANCE * np.sqrt(probes.sill)
    _, data_sum = _first_accurate(chain([correction], candidates), data_weights.astype(complex), probes, tolerance)
    return correction, data_sum.real.reshape(grid.shape)


def _candidates(system: System, grid: Grid, direct_limit: int, feedback: Feedback) -> Iterator[Correction]:
    count = system.points[0].size
    is_large = grid.size * count > direct_limit
    if is_large and not grid.levels:
        # The FFT's cost falls with the square of the stride, and that of the windows grows with it.
        stride = min(int((grid.size / count / _WINDOW_COST) ** 0.25), _LONGEST_STRIDE)
        for accuracy, nodes_apart in dict.fromkeys([(_QUICK, max(stride, 1)), (_QUICK, 1), (_CLOSE, 1)]):
            if count * (2 * accuracy.window) ** 2 <= _MOST_IN_WINDOWS:
                yield ConvolutionSum(system.variogram, grid, system.points, accuracy, nodes_apart, feedback)
    for split in _SPLITS if is_large and system.variogram.structures else ():
        if SplitSum.fits(system.variogram, grid, system.points, split):
            yield SplitSum(system.variogram, grid, system.points, split, feedback)
    yield DirectSum(system.variogram, grid.centres(), system.points, feedback)


def _first_accurate(
    candidates: Iterator[Correction], weights: Array, probes: Probes, tolerance: Array
) -> tuple[Correction, Array]:
    exact = probes.sums(weights)
    while True:
        correction = next(candidates)
        sums = correction(weights)
        if correction.is_exact or np.all(np.abs(sums.flat[probes.cells] - exact) <= tolerance):
            return correction, sums
