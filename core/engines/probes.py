"""Cells at which the fast methods are checked against exact kriging before they are trusted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..data.grid import Grid
from ..feedback import Feedback
from .kriging import KrigingSystem

COVARIANCE_ALLOWANCE = 0.02
"""The share of the sill that the engine's error in any covariance stays below."""
_PER_KIND = 200


@dataclass(frozen=True, eq=False)
class Probes:
    """Flat cell indices, with each cell's covariances to the samples, kriging weights and variance."""

    cells: Array
    cross: Array
    weights: Array
    variance: Array
    sill: float

    @property
    def allowance(self) -> Array:
        """The error that the engine promises to stay below, in each probe's variance."""
        return np.minimum(0.05 * self.variance + 1e-4 * self.sill, COVARIANCE_ALLOWANCE * self.sill)


def place_probes(system: KrigingSystem, grid: Grid, design: Array, feedback: Feedback) -> Probes:
    """Probe the cells nearest the samples, cells a little way from them, the corners, and cells anywhere."""
    generator = np.random.default_rng(0)
    last = np.array(grid.shape) - 1
    nearest = generator.permutation(np.column_stack(grid.position(*system.points)))[:_PER_KIND]
    nearby = generator.choice(nearest, _PER_KIND) + generator.normal(0, 6, (_PER_KIND, 2))
    corners = last * np.array([[0, 0], [0, 1], [1, 0], [1, 1]])
    positions = np.vstack([nearest, nearby, corners, last * generator.random((_PER_KIND, 2))])
    rows, columns = np.clip(np.rint(positions), 0, last).astype(np.int64).T
    cells = np.unique(rows * grid.columns + columns) if grid.size > len(positions) else np.arange(grid.size)
    cross = system.variogram.between(system.points, grid.centres(cells), feedback)
    return Probes(cells, cross, *system.weights(cross, design[cells]), system.variogram.sill)
