"""Conditional Gaussian fields on a grid, two realizations at a time.

A realization is the kriging of the data, plus an unconditional field minus the kriging of that field from
the same places. It has the kriging mean and the whole kriging error covariance. Trend coefficients are
kriged with the field, which draws their uncertainty anew for every realization.
"""

from __future__ import annotations

import math
import sys
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import Array, Points, pieces
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import ROUNDING, Grid
from .corrections import choose_correction
from .deviates import Deviates
from .kriging import Evidence, KrigingSystem
from .linalg import as_columns, as_pair, product
from .priors import choose_priors
from .probes import place_probes
from .systems import choose_system


class DirectLimits(NamedTuple):
    """Sizes up to which the exact methods are about as quick as the fast ones.

    Up to so many cells and samples together, `points`, are drawn by Cholesky. Up to so many `covariances` between them
    are summed directly. The kriging system of up to so many `samples` is factored, and a larger one is iterated.
    """

    points: int = 1200
    covariances: int = 2_000_000
    samples: float = 4000
    waves: int = 0
    """On up to so many cells, a structure that needs few waves takes them unasked."""


DIRECT_LIMITS = DirectLimits()
ALL_DIRECT = DirectLimits(sys.maxsize, sys.maxsize, math.inf)


class GaussianField:
    """A zero-mean Gaussian field with its factorizations; `evidence` of None makes it unconditional.

    `design` holds the trend functions of the evidence, a row a cell.
    A cell has a nugget of its own, unless its centre is a sample with an error. The caller sets the cells whose
    centre is an exact sample.
    """

    def __init__(
        self,
        variogram: Variogram,
        grid: Grid,
        evidence: Evidence | None,
        design: Array,
        feedback: Feedback,
        limits: DirectLimits = DIRECT_LIMITS,
    ) -> None:
        self._variogram, self._grid, self._feedback = variogram, grid, feedback
        self.conditioning = None
        points, probes = (np.zeros(0),) * len(grid.shape), None
        variogram.require_dimensions(len(evidence.points if evidence else points))
        dtype: type = np.complex64
        if evidence is not None:
            self.conditioning = Conditioning(variogram, grid, evidence, design, limits, feedback)
            points, probes = evidence.points, self.conditioning.probes
            if self.conditioning.system.needs_double:
                dtype = np.complex128
        self.priors = choose_priors(
            variogram, grid, points, probes, dtype, limits.points, feedback, grid.size <= limits.waves
        )

    @property
    def is_exact(self) -> bool:
        exact_sums = self.conditioning is None or self.conditioning.correction.is_exact
        return exact_sums and all(prior.is_exact for prior in self.priors)

    @property
    def description(self) -> str:
        draw = " + ".join(prior.description for prior in self.priors) or tr("independent cells")
        if self.conditioning is None:
            return draw
        return tr("{draw}, conditioned by {sums}", draw=draw, sums=self.conditioning.correction.description)

    @property
    def mean(self) -> Array:
        """The mean of each cell, row by row."""
        return self.conditioning.mean.real.ravel() if self.conditioning else np.zeros(self._grid.size, np.float32)

    def covariances_with(self, shares: sparse.csr_matrix) -> Array:
        """Return the covariances of weighted sums of cells, a row each, with every cell, a column each.

        Cells on exact samples must have no share.
        """
        grid, variogram = self._grid, self._variogram
        south, east = np.ogrid[1 - grid.rows : grid.rows, 1 - grid.columns : grid.columns]
        by_lag = variogram.covariance(*grid.lag(south, east))
        by_lag[grid.rows - 1, grid.columns - 1] += variogram.nugget
        found, (x, y) = np.empty(shares.shape, np.float32), grid.centres()
        for covariances, row in zip(found, shares):
            self._feedback.check()
            covariances[:] = _convolved(by_lag, row, grid).ravel()
            if self.conditioning:
                covariances -= self.conditioning.explained(row, (x[row.indices], y[row.indices]), self._feedback)
        return found

    def draw(self, deviates: Deviates, known: Array | None = None) -> Array:
        """Draw two independent realizations, as the real and imaginary parts of one array.

        `known` is added to the evidence's values, with a part for each realization.
        """
        draws = [prior.draw(deviates) for prior in self.priors]
        fields = [on_grid for on_grid, _ in draws]
        if self._variogram.nugget:
            fields.append(deviates.pairs(self._grid.size, math.sqrt(self._variogram.nugget)).reshape(self._grid.shape))
        field = fields.pop()
        shared = field.flat[self.conditioning.shared_cells] if self.conditioning else np.zeros(0)
        for other in fields:
            field += other
        if self.conditioning is not None:
            self._feedback.check()
            at_samples = sum(there for _, there in draws) - (0 if known is None else known)
            self.conditioning.apply(field, at_samples, shared, deviates)
        return field


class Conditioning:
    """The kriging that turns unconditional fields into conditional ones."""

    def __init__(
        self,
        variogram: Variogram,
        grid: Grid,
        evidence: Evidence,
        design: Array,
        limits: DirectLimits,
        feedback: Feedback,
    ) -> None:
        self._grid, self._grid_design, self.evidence = grid, design, evidence
        self.system = choose_system(variogram, evidence, limits.samples, feedback)
        is_exact = (
            grid.size + len(evidence.values) <= limits.points and grid.size * len(evidence.values) <= limits.covariances
        )
        self.probes = None if is_exact else place_probes(self.system, grid, design, feedback)
        weights, coefficients = self.system.data_solution(evidence.values)
        self.data_weights = weights
        self.correction, mean = choose_correction(self.system, grid, self.probes, weights, limits.covariances, feedback)
        cells, distances = grid.nearest_centres(*evidence.points)
        sharing = np.flatnonzero((distances <= ROUNDING) & (evidence.error_variance > 0) & (variogram.nugget > 0))
        self.shared_cells, first = np.unique(cells[sharing], return_index=True)
        self._sharing, self._nugget = sharing[first], variogram.nugget
        self._own_noise = np.sqrt(
            self.system.noise_variance - self._nugget * np.isin(np.arange(cells.size), self._sharing)
        )
        mean = mean.astype(float)
        mean.flat[self.shared_cells] += self._nugget * weights[self._sharing]
        self._add_trend(mean, coefficients)
        self.mean = (mean * (1 + 1j)).astype(np.complex64)

    @property
    def factored(self) -> KrigingSystem:
        """The system, for callers who need its factors and so have set `DirectLimits.samples` to infinity."""
        if not isinstance(self.system, KrigingSystem):
            raise ValueError("The system is solved iteratively.")
        return self.system

    def apply(self, field: Array, at_samples: Array | int, shared: Array, deviates: Deviates) -> None:
        """Condition `field` in place, given its continuous part at the samples and its nugget in `shared_cells`."""
        noise = self._own_noise * deviates.pairs(self._own_noise.size)
        noise[self._sharing] += shared
        columns, coefficients = self.system.solve(as_columns(at_samples + noise))
        weights = as_pair(columns)
        field -= self.correction(weights).reshape(self._grid.shape)
        field.flat[self.shared_cells] -= self._nugget * weights[self._sharing]
        self._add_trend(field, -as_pair(coefficients).astype(field.dtype))
        field += self.mean

    def explained(self, shares: sparse.csr_matrix, centres: Points, feedback: Feedback) -> Array:
        """By how much the samples lower the covariance of each cell with one weighted sum of the cells at `centres`."""
        system, cross = self.factored, np.zeros((self._own_noise.size, 1))
        for part in pieces(shares.nnz, len(cross)):
            between = system.variogram.between(system.points, (centres[0][part], centres[1][part]), feedback)
            cross += product(between, shares.data[part, None])
        cross[self._sharing, 0] += self._nugget * shares[:, self.shared_cells].toarray()[0]
        design = product(shares.data[None], self._grid_design[shares.indices].astype(float))
        weights, multipliers = system.weights(cross, design)[0][:, 0], system.errors(cross, design)[1][:, 0]
        lowered = self.correction(weights.astype(complex)).real.reshape(self._grid.shape).astype(float)
        lowered.flat[self.shared_cells] += self._nugget * weights[self._sharing]
        self._add_trend(lowered, -multipliers)
        return lowered.ravel()

    def _add_trend(self, field: Array, coefficients: Array) -> None:
        for function, coefficient in zip(self._grid_design.T, coefficients):
            field += coefficient * function.reshape(self._grid.shape)


def _convolved(by_lag: Array, shares: sparse.csr_matrix, grid: Grid) -> Array:
    """Σ shareᵢ by_lag(x − xᵢ) at every cell x. `by_lag` has lag 0 at its centre."""
    from scipy import signal  # Late, since it would add half a second to every start of QGIS.

    rows, columns = np.divmod(shares.indices, grid.columns)
    window = sparse.coo_matrix((shares.data, (rows - rows.min(), columns - columns.min()))).toarray()
    lags = (slice(size - 1 - at.max(), 2 * size - 1 - at.min()) for size, at in zip(grid.shape, (rows, columns)))
    return signal.fftconvolve(by_lag[tuple(lags)], window, "valid")
