"""Unconditional fields by circulant embedding: one complex FFT gives two independent realizations."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import fft, ndimage

from ..arrays import Array
from ..covariance.variogram import Variogram
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import Grid
from .deviates import Deviates
from .neighbours import Neighbourhood, OffNodeSamples, stencil
from .torus import cells_outside, eigenvalues, fast_shape, flat_nodes, reach_in_cells, wrapped_covariance


@dataclass(frozen=True, eq=False)
class Embedding:
    """The standard deviation of each frequency of a torus, and which samples the torus surrounds."""

    amplitudes: Array
    on_torus: Array


def embed(
    variogram: Variogram, grid: Grid, positions: Array, stencil_nodes: int, wrap_level: float, feedback: Feedback
) -> Embedding | None:
    """The smallest affordable torus on which the covariance is valid, or None if there is none.

    It holds the grid and the samples correlated with it, and is padded until the correlation that wraps
    round is below `wrap_level` and clipping its negative eigenvalues is harmless.
    """
    reach = reach_in_cells(variogram, grid, wrap_level)
    on_torus = np.all(cells_outside(grid, positions) <= reach, axis=1)
    offsets = stencil(variogram, grid, stencil_nodes)
    corners = np.floor(positions[on_torus])
    ends = np.vstack([(0, 0), np.array(grid.shape) - 1, corners + offsets.min(axis=0), corners + offsets.max(axis=0)])
    span = np.ptp(ends, axis=0) + 1

    # Clipping adds noise at the scale of a cell, so it must also be small beside the variation at that scale.
    sill = variogram.structured_sill
    cell_variation = sill - variogram.covariance(*grid.lag(np.array([0, 1]), np.array([1, 0]))).max()
    harmless = min(1e-5 * sill, 2e-3 * cell_variation)
    affordable = max(min(200 * grid.size, 600_000), min(10 * grid.size, 40_000_000), 2.5 * grid.size)
    tried = None
    for reaches in (0.6, 1.0, 1.4, 2.0, 3.0):
        sides = np.maximum(span + np.minimum(reach, span), reaches * reach)
        if sides.prod() > affordable:
            break
        if fast_shape(sides) != tried:
            tried = fast_shape(sides)
            spectrum = eigenvalues(wrapped_covariance(variogram, grid, tried, feedback))
            if -spectrum[spectrum < 0].sum() <= harmless:
                return Embedding(np.sqrt(np.maximum(spectrum, 0)).astype(np.float32), on_torus)
    return None


class CirculantPrior:
    """A prior drawn on a torus whose north-west corner is the grid. Samples are drawn given the nodes around them."""

    is_exact = False

    def __init__(
        self,
        variogram: Variogram,
        grid: Grid,
        positions: Array,
        embedding: Embedding,
        neighbourhood: Neighbourhood,
        dtype: type,
        feedback: Feedback,
    ) -> None:
        self.grid, self.amplitudes, self.dtype = grid, embedding.amplitudes, dtype
        rows, columns = self.amplitudes.shape
        self.samples = None
        if len(positions):
            self.samples = OffNodeSamples(
                variogram, grid, positions, embedding.on_torus, (rows, columns), neighbourhood, feedback
            )
        # Only the columns that hold cells, or nodes beside the samples, need the second transform.
        is_used = np.arange(columns) < grid.columns
        if self.samples:
            is_used[self.samples.nodes % columns] = True
        self._used_columns = [run for (run,) in ndimage.find_objects(ndimage.label(is_used)[0])]
        self.description = tr("circulant embedding on {columns} × {rows} nodes", columns=columns, rows=rows)

    def draw(self, deviates: Deviates) -> tuple[Array, Array]:
        noise = deviates.pairs(self.amplitudes.size, self.amplitudes.ravel())
        spectrum: Array = noise.astype(self.dtype, copy=False)
        field = fft.fft(spectrum.reshape(self.amplitudes.shape), axis=1, overwrite_x=True)
        for columns in self._used_columns:
            field[:, columns] = fft.fft(field[:, columns], axis=0, overwrite_x=True)
        at_samples = self.samples.draw(field, deviates) if self.samples else np.zeros(0, complex)
        return field[: self.grid.rows, : self.grid.columns], at_samples

    def covariances_with(self, cells: Array, cell_weights: Array, sample_weights: Array) -> tuple[Array, Array]:
        """Covariances, as drawn, of a weighted sum of distinct cells and the samples with each cell and sample."""
        if self.samples is None:
            raise ValueError("The field is drawn at no samples.")
        rows, columns = self.amplitudes.shape
        on_nodes, on_innovations = self.samples.pull_back(sample_weights, rows * columns)
        on_nodes[flat_nodes(np.divmod(cells, self.grid.columns), (rows, columns))] += cell_weights
        spectrum = fft.rfft2(on_nodes.reshape(rows, columns).astype(np.finfo(self.dtype).dtype))
        spectrum *= self.amplitudes[:, : spectrum.shape[1]] ** 2
        field = fft.irfft2(spectrum, (rows, columns), norm="forward", overwrite_x=True)
        return field[: self.grid.rows, : self.grid.columns], self.samples.follow(field, on_innovations).real
