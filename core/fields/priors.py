"""Choosing how to draw the unconditional field, jointly at the cells and the samples."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ..arrays import Array, Points
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..space.grid import Grid
from .cholesky import CholeskyPrior
from .circulant import CirculantPrior, embed
from .deviates import Deviates
from .linalg import product
from .neighbours import Neighbourhood
from .probes import COVARIANCE_ALLOWANCE, Probes
from .spectral import SpectralPrior, needs_few_waves

_ATTEMPTS = ((Neighbourhood(32, 10), 3e-3), (Neighbourhood(88, 32), 1e-6))
"""Neighbourhoods and wrap-round correlations, the cheaper first."""
_SHARE_OF_ALLOWANCE = 0.2
"""The worst cell may be no probe, so the probes are held to this share of the allowed error."""
_MIXTURES, _SUSPECTS = 3, 3


class Prior(Protocol):
    """An unconditional field of some of a variogram's structures, with mean zero and no nugget."""

    is_exact: bool
    description: str

    def draw(self, deviates: Deviates) -> tuple[Array, Array]:
        """Draw a pair of realizations on the grid, and at the samples."""


def choose_priors(
    variogram: Variogram,
    grid: Grid,
    points: Points,
    probes: Probes | None,
    dtype: type,
    dense_limit: int,
    feedback: Feedback,
    prefers_waves: bool = False,
) -> list[Prior]:
    """Independent priors that add up to the continuous part of `variogram`.

    Up to `dense_limit` points are factored. Otherwise the structures share one embedding, and those that
    spoil it leave for a sum of waves, the farthest-reaching first. In three dimensions all are waves.
    """
    if variogram.structures and grid.size + points[0].size <= dense_limit:
        return [CholeskyPrior(variogram, grid, points, feedback)]
    positions = np.column_stack(grid.position(*points))
    structures = sorted(variogram.structures, key=lambda structure: structure.reach(1e-3).max())
    priors: list[Prior] = []
    while structures:
        if not (grid.levels or (prefers_waves and needs_few_waves(structures[-1], grid))):
            circulant = _verified_circulant(Variogram(tuple(structures)), grid, points, probes, dtype, feedback)
            if circulant:
                return [circulant, *priors]
        priors.append(SpectralPrior(structures.pop(), grid, positions, feedback, variogram.nugget))
    return priors


def _verified_circulant(
    variogram: Variogram,
    grid: Grid,
    points: Points,
    probes: Probes | None,
    dtype: type,
    feedback: Feedback,
) -> CirculantPrior | None:
    positions = np.column_stack(grid.position(*points))
    for neighbourhood, wrap_level in _ATTEMPTS:
        embedding = embed(variogram, grid, positions, neighbourhood.nodes, wrap_level, feedback)
        if embedding is None:
            break
        prior = CirculantPrior(variogram, grid, positions, embedding, neighbourhood, dtype, feedback)
        if probes is None or _keeps_the_law(prior, variogram, grid, points, probes, feedback):
            return prior
    return None


def _keeps_the_law(
    prior: CirculantPrior,
    variogram: Variogram,
    grid: Grid,
    points: Points,
    probes: Probes,
    feedback: Feedback,
) -> bool:
    """Compare the covariances of the probes' kriging errors, as drawn and exact.

    Each product with their difference costs an FFT. So random mixtures of all the probes first show which
    ones are flawed the most, and those are then measured one by one.
    """
    centres, count = grid.centres(probes.cells), points[0].size
    points = points[0][probes.samples], points[1][probes.samples]
    among_cells, cross = variogram.between(centres, centres, feedback), variogram.between(points, centres, feedback)
    among_samples = variogram.between(points, points, feedback)

    def flaws(mixture: Array) -> Array:
        feedback.check()
        weights = -product(probes.weights, mixture)
        on_grid, at_samples = prior.covariances_with(
            probes.cells, mixture[:, 0], np.bincount(probes.samples, weights[:, 0], count)
        )
        at_cells = on_grid.flat[probes.cells][:, None] - product(among_cells, mixture) - product(cross.T, weights)
        at_samples = at_samples[probes.samples, None] - product(cross, mixture) - product(among_samples, weights)
        return (at_cells - product(probes.weights.T, at_samples))[:, 0]

    scale = probes.allowance**-0.5
    signs = np.random.default_rng(0).choice([-1, 1], (_MIXTURES, scale.size))
    suspicion = scale**2 * sum(flaws((mixture * scale)[:, None]) ** 2 for mixture in signs)
    for probe in np.argsort(-suspicion)[:_SUSPECTS]:
        found = np.abs(flaws(np.eye(scale.size, 1, -probe)))
        share = max(found[probe] / probes.allowance[probe], found.max() / (COVARIANCE_ALLOWANCE * probes.sill))
        if not share <= _SHARE_OF_ALLOWANCE:
            return False
    return True
