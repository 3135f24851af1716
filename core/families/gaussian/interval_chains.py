"""Chains for the scores of samples that are known only to lie between bounds, such as non-detects.

With P the matrix that turns the samples' values into kriging weights α, the bounded ones I have, given the others,
the precision P_II and the mean −P_II⁻¹(Py)_I, where y is 0 at I. An unknown mean or trend is thereby integrated out.
"""

from __future__ import annotations

import numpy as np
from scipy import linalg

from ...arrays import Array
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.kriging import Evidence, FactoredSystem
from ...fields.linalg import product
from ...i18n import tr
from ...sampling.bounded_normal import draw_between
from ...sampling.chains import CHAINS, Kernel, kept_sweeps
from ...sampling.diagnostics import r_hat
from ...sampling.hamiltonian import FADING, report_stuck, travel


class BoundedKernel(Kernel[Array]):
    """Chains whose state holds the values of the `marked` samples. `bounds` has their two ends, a row each."""

    def __init__(self, system: FactoredSystem, evidence: Evidence, marked: Array, bounds: Array) -> None:
        functions, count = evidence.design.shape[1], int(marked.sum())
        if functions and (marked.all() or np.linalg.matrix_rank(evidence.design[~marked]) < functions):
            raise ModelError(
                tr("Too few samples have a measured value to estimate the mean or the trend. Give a known MEAN.")
            )
        columns = np.zeros((marked.size, count + 1))
        columns[marked, np.arange(count)], columns[~marked, -1] = 1, evidence.values[~marked]
        solved = system.solve(columns)[0][marked]
        covariance = linalg.cho_solve(linalg.cho_factor(solved[:, :-1]), np.eye(count))
        self._mean, self._spread = -product(covariance, solved[:, -1:])[:, 0], np.sqrt(covariance.diagonal())
        scales = np.outer(self._spread, self._spread)
        self._correlation, self._precision = covariance / scales, solved[:, :-1] * scales
        self._root = linalg.cholesky(self._correlation, lower=True)
        self._low, self._high = (bounds - self._mean) / self._spread
        self.sweep_cost = count * 1e-4 * (1 + count / 500)
        self._moves = self._stuck = 0

    def run(self, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> list[list[Array]]:
        deviates, keeping, kept = draw_between(*self._bounds(CHAINS), generator), kept_sweeps(sweeps), []
        for nugget in FADING:
            softer = linalg.inv((1 - nugget) * self._correlation + nugget * np.eye(self._mean.size))
            self._gibbs(deviates, softer, generator, feedback)
        for sweep in range(sweeps):
            deviates = self._sweep(deviates, generator, feedback)
            if sweep in keeping:
                kept.append(list(self._mean + self._spread * deviates))
            feedback.progress((sweep + 1) / sweeps)
        return kept

    def moved(self, states: Array, sweeps: int, generator: np.random.Generator, feedback: Feedback) -> Array:
        """Continue chains, a row each, that come from a model close to this one."""
        deviates = (states - self._mean) / self._spread
        for _ in range(sweeps):
            deviates = self._sweep(deviates, generator, feedback)
        return self._mean + self._spread * deviates

    def r_hats(self, states: list[list[Array]], generator: np.random.Generator) -> dict[str, float]:
        values: Array = np.array(states)
        return {tr("the values inside the intervals"): r_hat(values), tr("their mean"): r_hat(values.mean(axis=2))}

    def remark(self, states: list[list[Array]], sweeps: int, feedback: Feedback) -> None:
        report_stuck(self._stuck, self._moves, feedback)

    def _bounds(self, chains: int) -> tuple[Array, Array]:
        return np.tile(self._low, (chains, 1)), np.tile(self._high, (chains, 1))

    def _sweep(self, deviates: Array, generator: np.random.Generator, feedback: Feedback) -> Array:
        velocity = product(generator.standard_normal(deviates.shape), self._root.T)
        deviates, stuck = travel(deviates, velocity, self._bounds(len(deviates)), self._correlation, feedback)
        self._moves, self._stuck = self._moves + len(deviates), self._stuck + stuck
        if stuck:
            self._gibbs(deviates, self._precision, generator, feedback)
        return deviates

    def _gibbs(self, deviates: Array, precision: Array, generator: np.random.Generator, feedback: Feedback) -> None:
        for site, (row, low, high) in enumerate(zip(precision, self._low, self._high)):
            feedback.check()
            mean, spread = deviates[:, site] - np.einsum("cs,s->c", deviates, row) / row[site], row[site] ** -0.5
            deviates[:, site] = mean + spread * draw_between((low - mean) / spread, (high - mean) / spread, generator)
