"""The Gaussian fields U of a substitution model on a grid, given their hidden values at the samples.

T is drawn and conditioned by ordinary kriging. The coding process is then drawn at the points T(x), and conditioned
by simple kriging among the samples' own T.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from scipy import linalg
from scipy.spatial.distance import cdist

from ...arrays import Array, pieces
from ...covariance.power import Power
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...fields.gaussian_field import DIRECT_LIMITS
from ...fields.linalg import product
from ...fields.priors import choose_priors
from ...i18n import tr
from ...space.grid import Grid
from .coded_samples import CodedSamples, Hidden
from .coding_waves import CodingWaves
from .correlation import Substitution

_FEWEST_WAVES, _MOST_WAVES, _WAVES_PER_PATCH = 1024, 4096, 8


class SubstitutionField:
    """The fields U on a grid, each of this `law`. Only the `cells` with these flat indices get values."""

    def __init__(
        self,
        law: Substitution,
        degrees: int,
        grid: Grid,
        cells: Array,
        samples: CodedSamples | None,
        feedback: Feedback,
    ) -> None:
        self._law, self._degrees, self._samples = samples.law if samples else law, degrees, samples
        self._cells, self._feedback = cells, feedback
        points = samples.points if samples else (np.zeros(0), np.zeros(0))
        x, y = grid.centres(cells)
        self._places = samples.placed((x, y)) if samples else law.places(x - x.mean(), y - y.mean())
        west, south, east, north = grid.bounds
        corners = np.append(points[0], [west, west, east, east]), np.append(points[1], [south, north, south, north])
        diameter = math.hypot(*np.ptp(law.places(*corners), axis=0))
        structure = Power(law.exponent).over(diameter, law.scale)
        structure = replace(structure, minor_range=diameter / law.anisotropy_ratio, azimuth=law.azimuth)
        variogram = Variogram((structure,))
        (self._prior,) = choose_priors(variogram, grid, points, None, np.complex64, DIRECT_LIMITS.points, feedback)
        self._waves = int(np.clip(_WAVES_PER_PATCH * _patches(law, self._places), _FEWEST_WAVES, _MOST_WAVES))
        self.description = tr(
            "for the directing function, {draw}; for the coding, a sum of {count} waves",
            draw=self._prior.description,
            count=self._waves,
        )

    def draw(self, deviates: Deviates, states: Sequence[Hidden] = ()) -> list[Array]:
        """Draw two realizations, each with a row a cell and a column a field. With samples, each needs a state."""
        draws = [self._prior.draw(deviates) for _ in range(self._law.components)]
        on_grid = _apart([field.ravel()[self._cells] for field, _ in draws])
        waves = [CodingWaves(self._law, self._degrees, self._waves, deviates.generator) for _ in range(2)]
        fields = [np.empty((self._cells.size, self._degrees)) for _ in range(2)]
        if self._samples:
            self._condition(self._samples, states, on_grid, _apart([there for _, there in draws]), waves, fields)
            return fields
        for field, directing, coded in zip(fields, on_grid, waves):
            directing -= directing.mean(axis=0)
            for part in self._tiles(16):
                field[part] = coded(directing[part], self._places[part])
        return fields

    def _condition(
        self,
        samples: CodedSamples,
        states: Sequence[Hidden],
        on_grid: Array,
        at_samples: Array,
        waves: Sequence[CodingWaves],
        fields: Sequence[Array],
    ) -> None:
        law, duals = self._law, []
        for state, drawn, coded in zip(states, at_samples, waves):
            known = state.directing - state.directing.mean(axis=0)
            weights = linalg.cho_solve((samples.factor(known), True), state.fields - coded(known, samples.places))
            duals.append((known, *samples.directing.dual(known - drawn), weights))
        for part in self._tiles(len(samples.places)):
            distance = cdist(self._places[part], samples.places)
            gamma, spatial = law.directing_variogram(distance), law.spatial_correlation(distance)
            for field, drawn, coded, (known, slopes, level, weights) in zip(fields, on_grid, waves, duals):
                directing = drawn[part] + product(gamma, slopes) + level
                cross = law.coding_correlation(directing, known)
                cross *= spatial
                field[part] = coded(directing, self._places[part]) + product(cross, weights)

    def _tiles(self, width: int) -> Iterator[slice]:
        for part in pieces(self._cells.size, max(width, 16), budget=1 << 16):
            self._feedback.check()
            yield part


def _apart(components: list[Array]) -> Array:
    """Split complex pairs of realizations into values of T, by realization, point and component."""
    pairs = np.column_stack(components)
    return np.array([pairs.real, pairs.imag], float)


def _patches(law: Substitution, places: Array) -> float:
    """Estimate how many independent values the cells hold: one over their mean squared correlation."""
    first, second = np.random.default_rng(0).choice(places, (2, 20_000))
    return float(1 / max(law.factor_covariance(np.linalg.norm(first - second, axis=1), 2).mean(), 1e-6))
