"""Cells at which the fast methods are checked against exact kriging before they are trusted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Array, Points
from ..feedback import Feedback
from ..space.grid import Grid
from .direct_sum import DirectSum
from .kriging import Evidence, KrigingSystem
from .lattice import square
from .systems import System
from .torus import flat_nodes

COVARIANCE_ALLOWANCE = 0.02
"""The share of the sill that the engine's error in any covariance stays below."""
_PER_KIND, _PER_KIND_OF_MANY, _NEIGHBOURS = 200, 50, 32


@dataclass(frozen=True, eq=False)
class Probes:
    """Flat cell indices, with each cell's kriging weights and variance.

    The weights are of the samples numbered in `samples`; the others have none.
    """

    cells: Array
    sums: DirectSum
    """The exact sums over the samples, at these cells."""
    samples: Array
    weights: Array
    variance: Array
    sill: float

    @property
    def allowance(self) -> Array:
        """The error that the engine must stay below, in each probe's variance."""
        return np.minimum(0.05 * self.variance + 1e-4 * self.sill, COVARIANCE_ALLOWANCE * self.sill)


def place_probes(system: System, grid: Grid, design: Array, feedback: Feedback) -> Probes:
    """Probe the cells nearest the samples, cells a little way from them, the corners, and cells anywhere."""
    count = _PER_KIND if isinstance(system, KrigingSystem) else _PER_KIND_OF_MANY
    generator = np.random.default_rng(0)
    last = np.array(grid.shape) - 1
    nearest = generator.permutation(np.column_stack(grid.position(*system.points)))[:count]
    nearby = generator.choice(nearest, count) + generator.normal(0, 6, (count, last.size))
    corners = last * square(1, last.size).T
    positions = np.vstack([nearest, nearby, corners, last * generator.random((count, last.size))])
    nodes = np.clip(np.rint(positions), 0, last).astype(np.int64).T
    cells = np.unique(flat_nodes(nodes, grid.shape)) if grid.size > len(positions) else np.arange(grid.size)
    sums = DirectSum(system.variogram, grid.centres(cells), system.points, feedback)
    if isinstance(system, KrigingSystem):
        cross = sums.covariances().T
        return Probes(cells, sums, np.arange(len(cross)), *system.weights(cross, design[cells]), system.sill)
    return Probes(cells, sums, *_from_neighbours(system, grid.centres(cells), feedback), system.sill)


def _from_neighbours(system: System, centres: Points, feedback: Feedback) -> tuple[Array, Array, Array]:
    """Krige the probes from their nearest samples, by simple kriging. Exact weights would take a solution each."""
    variogram, (x, y), count = system.variogram, system.points, min(_NEIGHBOURS, system.points[0].size)
    nearest = KDTree(variogram.in_ranges(system.points)).query(variogram.in_ranges(centres), range(1, count + 1))[1]
    samples = np.unique(nearest)
    weights, variance = np.zeros((samples.size, len(nearest))), np.empty(len(nearest))
    for probe, near in enumerate(nearest):
        errors = system.noise_variance[near] - variogram.nugget
        evidence = Evidence((x[near], y[near]), np.zeros(count), errors, np.zeros((count, 0)))
        cross = variogram.covariance(x[near, None] - centres[0][probe], y[near, None] - centres[1][probe])
        found, left = KrigingSystem(variogram, evidence, feedback).weights(cross, np.zeros((1, 0)))
        weights[np.searchsorted(samples, near), probe], variance[probe] = found[:, 0], left[0]
    return samples, weights, variance
