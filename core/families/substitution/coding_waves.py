"""The coding process of a substitution field as a sum of cosines, which can be evaluated at any T and place.

The waves are drawn afresh for every realization, so that the ensemble has the law's covariance.
"""

from __future__ import annotations

import math

import numpy as np

from ...arrays import Array, pieces
from ...covariance.shapes import Spherical
from ...fields.linalg import product
from .correlation import DRIFTS, Substitution

_RAREST = 1e-4
_HIGHEST_WAVENUMBER = 1e9


class CodingWaves:
    """`degrees` Gaussian fields with the correlation of `law`, nugget included, that share `count` waves."""

    def __init__(self, law: Substitution, degrees: int, count: int, generator: np.random.Generator) -> None:
        self._generator, self._noise = generator, math.sqrt(law.nugget)
        rough = law.components * (law.coding == "exponential")
        survival, shares = _enriched(rough + DRIFTS[law.drift_shape], count, generator)
        if rough:
            coding = generator.choice([-1, 1], (rough, count)) / np.tan(math.pi / 2 * survival[:rough])
        else:
            coding = math.sqrt(2) * generator.standard_normal((law.components, count))
        drift = np.zeros((2, count))
        for factor in survival[rough:]:
            tilt, turn = generator.random((2, count))
            wavenumbers = Spherical().wavenumbers(factor, tilt) / law.drift_range
            drift += wavenumbers * np.array([np.cos(2 * math.pi * turn), np.sin(2 * math.pi * turn)])
        phases = 2 * math.pi * generator.random(count)
        self._frequencies = np.vstack([coding, drift, phases]).astype(np.float32)
        amplitudes = np.sqrt(2 * (1 - law.nugget) * shares)[:, None] * generator.standard_normal((count, degrees))
        self._amplitudes = amplitudes.astype(np.float32)

    def __call__(self, directing: Array, places: Array) -> Array:
        """Evaluate the fields at points with these values of T, a row a point. Both should be centred near zero."""
        coordinates = np.column_stack([directing, places, np.ones(len(places))]).astype(np.float32)
        fields = self._noise * self._generator.standard_normal((len(places), self._amplitudes.shape[1]))
        for part in pieces(len(places), len(self._amplitudes), budget=1 << 18):
            angles = product(coordinates[part], self._frequencies)
            fields[part] += product(np.cos(angles, out=angles), self._amplitudes)
        return fields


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
