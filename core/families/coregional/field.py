"""Correlated Gaussian fields on a grid, through conditional components.

With Bₛ = LₛLₛᵀ, the variables are Z = Σ Lₛ Wₛ, where each Wₛ is a vector of independent fields with the correlation
ρₛ. Every such component is drawn, and conditioned on all the variables' samples, as a single field is.
"""

from __future__ import annotations

import itertools

import numpy as np
from scipy import linalg

from ...arrays import Array
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.corrections import Correction, choose_correction
from ...fields.deviates import Deviates
from ...fields.gaussian_field import DIRECT_LIMITS, DirectLimits
from ...fields.kriging import Evidence, KrigingSystem
from ...fields.linalg import as_columns, as_pair, product
from ...fields.priors import Prior, choose_priors
from ...fields.probes import place_probes
from ...space.grid import ROUNDING, Grid
from .cokriging import CokrigingSystem
from .covariance import Coregionalization, loadings


class CoregionalField:
    """Correlated fields of mean zero, unconditional if `system` is None.

    The caller sets the cells that are centred on exact samples.
    """

    def __init__(
        self,
        model: Coregionalization,
        grid: Grid,
        system: CokrigingSystem | None,
        feedback: Feedback,
        limits: DirectLimits = DIRECT_LIMITS,
    ) -> None:
        self._model, self._grid, self._system, self._feedback = model, grid, system, feedback
        self._points = system.located.points if system else (np.zeros(0), np.zeros(0))
        cells, distances = grid.nearest_centres(*self._points)
        self._sharing = np.flatnonzero(distances <= ROUNDING)
        self._shared_cells, self._mean = cells[self._sharing], np.zeros((len(model.nugget), grid.size))
        self.parts: list[tuple[Array, list[Prior], Correction | None]] = []
        data = np.zeros((len(model.nugget), 0))
        if system:
            weights, coefficients = system.solve(system.values[:, None])
            data = system.by_place(weights[:, 0])
            self._mean += product(system.mean_design, coefficients)
            self._mean[:, self._shared_cells] += product(np.array(model.nugget), data[:, self._sharing])
        for structure, sills in zip(model.structures, model.sills):
            if loadings(sills).size:
                self._add_part(Variogram((structure,)), loadings(sills), data, limits)
        self._mean = (self._mean * (1 + 1j)).astype(np.complex64)

    @property
    def description(self) -> str:
        return "; ".join(f"{mix.shape[1]} × {prior.description}" for mix, priors, _ in self.parts for prior in priors)

    def draw(self, deviates: Deviates, known: Array | int = 0) -> Array:
        """Draw two realizations as the real and imaginary parts, with a row for each variable.

        `known` is added to the system's values, with a part for each realization.
        """
        size, count = self._mean.shape
        fields, at_places = np.zeros((size, count), np.complex64), np.zeros((size, self._points[0].size), complex)
        for column in loadings(self._model.nugget).T:
            on_grid, there = deviates.pairs(count), deviates.pairs(at_places.shape[1])
            there[self._sharing] = on_grid[self._shared_cells]
            _add(fields, column, on_grid)
            _add(at_places, column, there)
        for mix, priors, _ in self.parts:
            for column, prior in itertools.product(mix.T, priors):
                self._feedback.check()
                on_grid, there = prior.draw(deviates)
                _add(fields, column, on_grid.ravel())
                _add(at_places, column, there)
        if self._system:
            self._condition(self._system, fields, at_places, known, deviates)
        return fields

    def _condition(
        self, system: CokrigingSystem, fields: Array, at_places: Array, known: Array | int, deviates: Deviates
    ) -> None:
        noise = np.sqrt(system.error_variance + system.jitter) * deviates.pairs(system.values.size)
        columns, coefficients = system.solve(
            as_columns(at_places[system.located.variables, system.located.places] + noise - known)
        )
        weights = system.by_place(as_pair(columns))
        for mix, _, correction in self.parts:
            if correction is None:
                continue
            for column in mix.T:
                self._feedback.check()
                _add(fields, -column, correction(column @ weights).ravel())
        fields[:, self._shared_cells] -= np.array(self._model.nugget) @ weights[:, self._sharing]
        fields -= (system.mean_design @ as_pair(coefficients)).astype(np.complex64)[:, None]
        fields += self._mean

    def _add_part(self, variogram: Variogram, mix: Array, data: Array, limits: DirectLimits) -> None:
        """Choose how to draw and condition the components of one structure.

        The fast methods are checked on one field with the least noise that any mix of the variables has. No component
        is known more closely than that, so none asks more of them.
        """
        grid, feedback, count = self._grid, self._feedback, self._points[0].size
        probes, correction, dtype = None, None, np.complex64
        if self._system:
            nugget = np.array(self._model.nugget) + 1e-10 * np.eye(len(mix))
            noise = 1 / linalg.eigvalsh(mix @ mix.T, nugget + 1e-9 * np.eye(len(mix)))[-1]
            evidence = Evidence(self._points, np.zeros(count), np.full(count, min(noise, 1)), np.zeros((count, 0)))
            single = KrigingSystem(variogram, evidence, feedback)
            probes = place_probes(single, grid, np.zeros((grid.size, 0)), feedback)
            dtype = np.complex128 if single.needs_double else np.complex64  # type: ignore[assignment]
            for column in mix.T:
                correction, sums = choose_correction(single, grid, probes, column @ data, limits.covariances, feedback)
                _add(self._mean, column, sums.ravel())
        self.parts.append(
            (mix, choose_priors(variogram, grid, self._points, probes, dtype, limits.points, feedback), correction)
        )


def _add(rows: Array, factors: Array, values: Array) -> None:
    for row, factor in zip(rows, factors.tolist()):
        row += factor * values
