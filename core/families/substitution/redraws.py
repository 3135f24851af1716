"""Gibbs steps for what the samples leave open of U: its direction, and at tied samples its magnitude."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ...arrays import Array

_TRIES = 8


@dataclass(frozen=True, eq=False)
class Magnitudes:
    """What the samples say of U: its value, or if `is_radial` its length over `degrees` fields.

    A tied sample, listed in `tied`, may have any of the equally likely values in its row of `choices`. If each chain
    has its own histogram, that row has one for each chain.
    """

    values: Array
    degrees: int
    is_radial: bool
    tied: Array
    choices: Array


class Redraws:
    """One step at each sample, from these `fields`, which are by sample, field and chain.

    All that does not depend on the other samples is drawn beforehand, and at once.
    """

    def __init__(self, magnitudes: Magnitudes, fields: Array, generator: np.random.Generator) -> None:
        self._is_radial, self._generator, (size, degrees, count) = magnitudes.is_radial, generator, fields.shape
        self._fields = fields.copy()
        self._lengths = np.linalg.norm(fields, axis=1) if self._is_radial else fields[:, 0].copy()
        if self._is_radial and degrees == 1:
            self._thresholds = generator.logistic(size=(size, count)) / (2 * self._lengths)
        elif self._is_radial:
            along, across = fields / self._lengths[:, None], generator.standard_normal(fields.shape)
            across -= along * np.sum(across * along, axis=1, keepdims=True)
            self._circles = along - 1j * across / np.linalg.norm(across, axis=1, keepdims=True)
        tied, choices, self._chains = magnitudes.tied, magnitudes.choices, np.arange(count)
        self._rows = dict(zip(tied.tolist(), range(tied.size)))
        picks, rows = generator.integers(choices.shape[-1], size=(tied.size, _TRIES, count)), np.arange(tied.size)
        self._tries = choices[(rows[:, None, None], *[self._chains] * (choices.ndim - 2), picks)]
        self._tries[:, 0] = self._lengths[tied]
        self._halves = self._tries / 2
        self._merits = self._tries * self._halves - np.log(generator.standard_exponential(picks.shape))

    def is_open(self, sample: int) -> bool:
        return self._is_radial or sample in self._rows

    def misfits(self, sample: int, residuals: Array, variances: Array) -> Array:
        """Return −2 ln of a sample's density under each of some laws, which have the first axis.

        With one or two fields, the step that follows draws U's direction exactly, so the density is summed over all
        directions. T can then leap to where U has the other sign, which neither could do alone.
        """
        degrees = residuals.shape[1]
        if not self._is_radial or degrees > 2:
            return np.add.reduce(residuals * residuals, 1) / variances + degrees * np.log(variances)
        length, means = self._lengths[sample], self._fields[sample] - residuals
        if degrees == 1:
            along = means[:, 0]
            pull = along * length / variances
            return (along * along + length * length) / variances + np.log(variances) - 2 * np.logaddexp(pull, -pull)
        along = np.hypot(means[:, 0], means[:, 1])
        return (along - length) ** 2 / variances + 2 * np.log(variances / special.i0e(along * length / variances))

    def __call__(self, sample: int, mean: Array, variance: Array) -> Array:
        """Redraw U at one sample, a column a chain, given its leave-one-out law."""
        length, row = self._lengths[sample], self._rows.get(sample)
        if not self._is_radial:
            return self._magnitude(self._rows[sample], mean[0], variance)
        if len(mean) == 1:
            side = mean[0] / variance + self._thresholds[sample]
            if row is not None:
                length = self._magnitude(row, mean[0] * np.sign(side), variance)
            return np.copysign(length, side)
        # On a random great circle through U, the angle has a von Mises law.
        circle = self._circles[sample]
        pull = np.add.reduce(circle * mean)
        angle = self._generator.vonmises(np.arctan2(-pull.imag, pull.real), np.abs(pull) * length / variance)
        turn = np.exp(1j * angle)
        if row is not None:
            length = self._magnitude(row, (pull * turn).real, variance)
        return (circle * turn).real * length

    def _magnitude(self, row: int, mean: Array, variance: Array) -> Array:
        """Let the present value compete with several from the marginal law, by their importance weights."""
        tries = self._tries[row]
        return tries[(self._merits[row] + tries * (mean - self._halves[row]) / variance).argmax(axis=0), self._chains]
