"""Choosing how to carry kriging weights from the samples to the cells."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain
from typing import Protocol

import numpy as np

from ..arrays import Array
from ..data.grid import Grid
from ..feedback import Feedback
from .convolution import Accuracy, ConvolutionSum
from .direct_sum import DirectSum
from .kriging import KrigingSystem
from .linalg import as_columns, as_pair, product
from .probes import Probes

_ATTEMPTS = (Accuracy(3, 7, 3e-4, 96, np.complex64), Accuracy(5, 20, 1e-12, 192, np.complex128))
_MEAN_TOLERANCE = 0.002
"""In prior standard deviations: a fifth of the promised error, since probes can miss the worst cell."""
_DRAW_TOLERANCE = 0.05
"""An error ε beside a kriging deviation σ can move the variance by 2εσ: this share of the allowance."""


class Correction(Protocol):
    is_exact: bool
    description: str

    def __call__(self, weights: Array) -> Array:
        """Σ αᵢ C(x − xᵢ) at every cell, row by row, for complex α."""


def choose_correction(
    system: KrigingSystem, grid: Grid, probes: Probes, data_weights: Array, direct_limit: int, feedback: Feedback
) -> tuple[Correction, Array]:
    """The quickest sum that is accurate for realizations, and the sum of the data's own weights.

    The data may sit far outside what the model expects, so their sum is checked, and refined, on its own.
    """
    typical = as_pair(system.typical_weights(np.random.default_rng(0).standard_normal((len(data_weights), 2))))
    tolerance = _DRAW_TOLERANCE * probes.allowance / np.sqrt(probes.variance + probes.allowance) * 2
    candidates = _candidates(system, grid, direct_limit, feedback)
    correction, _ = _first_accurate(candidates, typical, probes, tolerance)
    tolerance = _MEAN_TOLERANCE * np.sqrt(probes.sill)
    _, data_sum = _first_accurate(chain([correction], candidates), data_weights.astype(complex), probes, tolerance)
    return correction, data_sum.real.reshape(grid.shape)


def _candidates(system: KrigingSystem, grid: Grid, direct_limit: int, feedback: Feedback) -> Iterator[Correction]:
    if grid.size * system.points[0].size > direct_limit:
        for accuracy in _ATTEMPTS:
            yield ConvolutionSum(system.variogram, grid, system.points, accuracy, feedback)
    yield DirectSum(system.variogram, grid.centres(), system.points, feedback)


def _first_accurate(
    candidates: Iterator[Correction], weights: Array, probes: Probes, tolerance: Array
) -> tuple[Correction, Array]:
    exact = as_pair(product(probes.cross.T, as_columns(weights)))
    while True:
        correction = next(candidates)
        sums = correction(weights)
        if correction.is_exact or np.all(np.abs(sums.flat[probes.cells] - exact) <= tolerance):
            return correction, sums
