"""The coding process of a substitution field as a sum of cosines, which can be evaluated at any T and place.

The waves are drawn afresh for every realization, so that the ensemble has the law's covariance.

Under the Gaussian coding, a realization needs that covariance only over the span of its T. So the frequencies in T are
drawn as multiples of one, whose period is longer. Waves that share theirs add up, on a grid, to a product of two
matrices, which is ten times quicker than a cosine for each cell and wave.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...arrays import Array, pieces
from ...covariance.shapes import Spherical
from ...feedback import Feedback
from .blas import free_product
from .correlation import DRIFTS, Substitution

_RAREST = 1e-4
_HIGHEST_WAVENUMBER = 1e9
_MARGIN, _LONGEST_PERIOD, _HIGHEST_FREQUENCY = 4.1, 200, 9
"""A period exceeds the span of T by this margin, so no correlation changes by 10⁻⁷."""
_COSINE_COST, _PRODUCT_COST, _CALL_COST = 12, 25, 500_000
"""The costs of a wave at a point, a frequency at a cell, and a frequency at all. A wave in a product costs 1."""


class Window(NamedTuple):
    """The rectangle of a grid that holds some cells, at their `rows` and `columns` in it.

    `frame` has three rows: its first cell's place, and the steps down and across.
    """

    shape: tuple[int, int]
    rows: Array
    columns: Array
    frame: Array


class CodingWaves:
    """`degrees` Gaussian fields with the correlation of `law`, nugget included, that share `count` waves.

    They hold for values of T that differ by at most the `spans`, one for each component.
    """

    def __init__(
        self, law: Substitution, degrees: int, count: int, spans: Array, generator: np.random.Generator
    ) -> None:
        self._generator, self._noise = generator, math.sqrt(law.nugget)
        rough = law.components * (law.coding == "exponential")
        survival, shares = _enriched(rough + DRIFTS[law.drift_shape], count, generator)
        if rough:
            coding = generator.choice([-1, 1], (rough, count)) / np.tan(math.pi / 2 * survival[:rough])
        else:
            coding = np.array([_frequencies(span + _MARGIN, count, generator) for span in spans])
        # A wave equals its opposite, which is as likely.
        coding[0] = np.abs(coding[0])
        drift = np.zeros((2, count))
        for factor in survival[rough:]:
            tilt, turn = generator.random((2, count))
            wavenumbers = Spherical().wavenumbers(factor, tilt) / law.drift_range
            drift += wavenumbers * np.array([np.cos(2 * math.pi * turn), np.sin(2 * math.pi * turn)])
        phases = 2 * math.pi * generator.random(count)
        self._frequencies = np.vstack([coding, drift, phases]).astype(np.float32)
        amplitudes = np.sqrt(2 * (1 - law.nugget) * shares)[:, None] * generator.standard_normal((count, degrees))
        self._amplitudes = amplitudes.astype(np.float32)

    def __call__(self, directing: Array, places: Array, feedback: Feedback, window: Window | None = None) -> Array:
        """Evaluate the fields at points with these values of T, a row a point. Both should be centred near zero.

        The points may be the cells of a `window`.
        """
        (count, degrees), size = self._amplitudes.shape, len(places)
        fields = self._noise * self._generator.standard_normal((size, degrees), np.float32)
        if window and _COSINE_COST * count * size > _CALL_COST:
            shared, kinds = np.unique(self._frequencies[:-3], axis=1, return_inverse=True)
            cells, groups = math.prod(window.shape), shared.shape[1]
            if cells * (count * degrees + _PRODUCT_COST * groups) + _CALL_COST * groups < _COSINE_COST * count * size:
                fields += self._by_products(directing, window, shared, kinds.ravel(), feedback)
                return fields
        for part in pieces(size, count, budget=1 << 18):
            feedback.check()
            coordinates = np.column_stack([directing[part], places[part], np.ones(part.stop - part.start)])
            angles = free_product(coordinates, self._frequencies)
            fields[part] += free_product(np.cos(angles, out=angles), self._amplitudes)
        return fields

    def _by_products(self, directing: Array, window: Window, shared: Array, kinds: Array, feedback: Feedback) -> Array:
        """Sum the waves, of which each has the frequencies in the column of `shared` that its kind names."""
        drift, phases, degrees = self._frequencies[-3:-1], self._frequencies[-1], self._amplitudes.shape[1]
        # Without a drift, one cell's sums stand for all.
        rows, columns = window.shape if drift.any() else (1, 1)
        start, down, across = free_product(window.frame, drift.astype(float))
        on_grid, total = (np.zeros((depth, *window.shape), np.float32) for depth in (len(shared), degrees))
        on_grid[:, window.rows, window.columns] = directing.T
        for kind, frequencies in enumerate(shared.T):
            waves = np.flatnonzero(kinds == kind)
            right = _phasors(np.arange(columns)[:, None] * -across[waves]).view(np.float32).T.copy()
            left = _phasors(np.arange(rows)[:, None] * down[waves] + (start + phases)[waves])
            amplitudes = (np.array([1, 1j], np.complex64)[:, None, None] * self._amplitudes[waves].T)[:, :, None]
            for band in pieces(window.shape[0], window.shape[1] * degrees, budget=1 << 16):
                feedback.check()
                scaled = np.multiply(amplitudes, left[band] if rows > 1 else left, order="C").view(np.float32)
                sums = free_product(scaled.reshape(-1, len(right)), right).reshape(2, degrees, -1, columns)
                angles = sum(frequency * component[band] for frequency, component in zip(frequencies, on_grid))
                total[:, band] += sums[0] * np.cos(angles) + sums[1] * np.sin(angles)
        return total[:, window.rows, window.columns].T


def _frequencies(period: float, count: int, generator: np.random.Generator) -> Array:
    """Draw from the spectrum of exp(−D²), made to repeat after the `period` unless that is very long."""
    if period > _LONGEST_PERIOD:
        return math.sqrt(2) * generator.standard_normal(count)
    most = math.ceil(_HIGHEST_FREQUENCY * period / (2 * math.pi))
    multiples = 2 * math.pi / period * np.arange(-most, most + 1)
    chances = np.exp(-(multiples**2) / 4)
    return generator.choice(multiples, count, p=chances / chances.sum())


def _phasors(angles: Array) -> Array:
    """Return exp(i·angles) in single precision, after dropping whole turns in double."""
    angles = (angles - 2 * math.pi * np.rint(angles / (2 * math.pi))).astype(np.float32)
    phasors = np.empty(angles.shape, np.complex64)
    phasors.real, phasors.imag = np.cos(angles), np.sin(angles)
    return phasors


def _enriched(factors: int, count: int, generator: np.random.Generator) -> tuple[Array, Array]:
    """Draw survival probabilities in the spectrum of each rough factor, with each wave's share of the variance.

    Plain draws would leave the scale of a cell to a handful of waves, which show as stripes. So half the waves take
    one factor's probability from a log-uniform law, and all are weighted back.
    """
    survival, span = 1 - generator.random((factors, count)), math.log1p(1 / _RAREST)
    if not factors:
        return survival, np.full(count, 1 / count)
    waves = np.arange(count // 2)
    chosen = generator.integers(factors, size=waves.size), waves
    survival[chosen] = _RAREST * np.expm1(span * survival[chosen])
    weights = 1 / (1 + np.mean(1 / (span * (survival + _RAREST)), axis=0))
    return np.maximum(survival, 1 / _HIGHEST_WAVENUMBER), weights / weights.sum()
