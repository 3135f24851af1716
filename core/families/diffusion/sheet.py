"""Kriging and drawing a Brownian sheet, exactly, on the product of all the coordinates that are needed.

Its value at (s, t) sums independent increments over [0, s] × [0, t], so two points have the covariance
V(min s, min t), where V is the variance. Kriging's correction is such a sum too: in each cell, its mass times the
weights of all the samples beyond it.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Array, pieces
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...fields.kriging import FactoredSystem
from ...fields.linalg import as_columns, as_pair, product

Variance = Callable[[Array, Array], Array]
Coordinates = tuple[Array, Array]


def sample_system(variance: Variance, samples: Coordinates, design: Array, feedback: Feedback) -> FactoredSystem:
    s, t = samples
    sill = float(variance(s, t).max())
    return FactoredSystem(
        lambda: variance(np.minimum.outer(s, s), np.minimum.outer(t, t)), sill, np.zeros(s.size), design, feedback
    )


class Sheet:
    """A sheet of mean zero at the `targets`, whose coordinates broadcast, given its `values` at the `samples`."""

    def __init__(
        self, variance: Variance, targets: Coordinates, samples: Coordinates, values: Array, feedback: Feedback
    ) -> None:
        s, t = (np.unique(np.concatenate([[0], one.ravel(), other])) for one, other in zip(targets, samples))
        self._targets, self._samples = (
            (np.searchsorted(s, each[0]), np.searchsorted(t, each[1])) for each in (targets, samples)
        )
        self._table, self._values, self._feedback = variance(s[:, None], t), values, feedback
        self._mass = np.maximum(np.diff(np.diff(self._table, axis=0, prepend=0), axis=1, prepend=0), 0)
        self._deviations = np.sqrt(self._mass).astype(np.float32).ravel()
        self.system = sample_system(variance, samples, np.zeros((values.size, 0)), feedback) if values.size else None
        # The samples' own coordinates cut the nodes into far fewer rectangles of constant weight.
        lines = [np.unique(each) for each in self._samples]
        self._bands = [np.searchsorted(line, np.arange(size)) for line, size in zip(lines, self._mass.shape)]

    def kriged(self, feedback: Feedback, values: Array | None = None) -> tuple[Array, Array]:
        """Return the mean and the variance at the targets, given the sheet's own values or else these."""
        rows, columns = (each.ravel() for each in np.broadcast_arrays(*self._targets))
        mean, variance = np.zeros(rows.size), self._table[rows, columns]
        if self.system:
            weights = self.system.solve((self._values if values is None else values)[:, None])[0]
            for part in pieces(rows.size, self._values.size, budget=1 << 20):
                cross = self._table[
                    np.minimum.outer(rows[part], self._samples[0]), np.minimum.outer(columns[part], self._samples[1])
                ]
                white = self.system.explained(cross.T, np.zeros((len(cross), 0)))[0]
                mean[part] = product(cross, weights)[:, 0]
                variance[part] -= np.einsum("st,st->t", white, white)
                feedback.progress(part.stop / rows.size)
        # What rounding leaves at a sample is no uncertainty.
        variance[variance < 1e-12 * self._table[rows, columns]] = 0
        shape = np.broadcast(*self._targets).shape
        return mean.reshape(shape), variance.reshape(shape)

    def draw(self, deviates: Deviates, factor: float = 1.0, added: Array | float = 0.0) -> Array:
        """Draw two realizations, as the real and imaginary parts, with the variance times `factor`.

        `added` is added to the values at the samples, with a part for each realization.
        """
        increments = deviates.pairs(self._mass.size, self._deviations * np.float32(factor**0.5))
        field = _cumulated(increments.reshape(self._mass.shape).astype(complex))
        if self.system:
            self._feedback.check()
            noise = np.sqrt(factor * self.system.jitter) * deviates.pairs(self._values.size)
            misfit = self._values * (1 + 1j) + added - field[self._samples] - noise
            down, across = self._bands
            beyond = np.zeros((down[-1] + 1, across[-1] + 1), complex)
            beyond[down[self._samples[0]], across[self._samples[1]]] = as_pair(self.system.solve(as_columns(misfit))[0])
            correction = _cumulated(beyond[::-1, ::-1].copy())[::-1, ::-1].take(across, axis=1).take(down, axis=0)
            correction *= self._mass
            field += _cumulated(correction)
        return field[self._targets]


def _cumulated(increments: Array) -> Array:
    """Cumulate along both axes, in place.

    Down the rows, a loop is several times quicker than `cumsum`, which strides.
    """
    np.cumsum(increments, axis=1, out=increments)
    for before, row in zip(increments, increments[1:]):
        row += before
    return increments
