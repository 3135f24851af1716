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

from ...arrays import Array, pieces
from ...covariance.power import Power
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...fields.gaussian_field import DIRECT_LIMITS
from ...fields.priors import choose_priors
from ...i18n import tr
from ...space.grid import Grid
from .blas import free_product
from .coded_samples import CodedSamples, Hidden
from .coding_waves import CodingWaves, Window
from .correlation import Substitution

_FEWEST_WAVES, _MOST_WAVES, _WAVES_PER_PATCH = 1024, 4096, 8
_STRIP, _TILE = 24, 1 << 17
_SINGLE_ERROR = 1e-4
"""T is kriged in single precision if its rounding error is then about this, or less."""


class SubstitutionField:
    """The fields U on a grid, each of this `law`. Only the `cells` with these flat indices get values.

    They are put in another order, in which those that follow each other lie close together.
    """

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
        rows, columns = (each.astype(np.int32) for each in np.divmod(cells, grid.columns))
        order, top, left = np.argsort(rows // _STRIP * grid.columns + columns, kind="stable"), rows.min(), columns.min()
        self.cells, self._feedback = cells[order], feedback
        points = samples.points if samples else (np.zeros(0), np.zeros(0))
        x, y = grid.centres(self.cells)
        self._places = samples.placed((x, y)) if samples else law.places(x - x.mean(), y - y.mean())
        rows, columns, steps = rows[order] - top, columns[order] - left, law.places(*grid.lag(*np.eye(2)))
        frame = np.vstack([self._places[0] - rows[0] * steps[0] - columns[0] * steps[1], steps])
        self._window = Window((int(rows.max()) + 1, int(columns.max()) + 1), rows, columns, frame)
        west, south, east, north = grid.bounds
        corners = np.append(points[0], [west, west, east, east]), np.append(points[1], [south, north, south, north])
        diameter = math.hypot(*np.ptp(law.places(*corners), axis=0))
        # The weights that krige T have the variances 2Qᵢᵢ.
        spread = math.sqrt(2 * samples.directing.precision.trace()) if samples else 0
        is_mild = spread * (diameter / law.scale) ** law.exponent * np.finfo(np.float32).epsneg <= _SINGLE_ERROR
        self._precision = samples.precision if samples and is_mild else np.float64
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

    def draw(self, deviates: Deviates, count: int, states: Sequence[Hidden] = ()) -> Iterator[Array]:
        """Draw `count` realizations, each with a row a cell and a column a field. With samples, each needs a state.

        They share the distances between cells and samples. None depends on those that follow it.
        """
        law, samples, feedback = self._law, self._samples, self._feedback
        directing, at_samples = [], []
        generators: list[np.random.Generator] = []
        for _ in range(0, count, 2):
            draws = [self._prior.draw(deviates) for _ in range(law.components)]
            directing += _apart([field.ravel()[self.cells] for field, _ in draws], self._precision)
            at_samples += _apart([there for _, there in draws], float)
            generators += map(np.random.default_rng, deviates.generator.integers(1 << 63, size=(2, 2)))
        known = [state.directing - state.directing.mean(axis=0) for state in states]
        if samples:
            self._krige(samples, [own - drawn for own, drawn in zip(known, at_samples)], directing)
        fields, weights = [], []
        for index, (on_grid, generator) in enumerate(zip(directing[:count], generators)):
            on_grid -= 0 if samples else on_grid.mean(axis=0)
            spans = np.ptp(np.vstack([on_grid, *known[index : index + 1]]), axis=0)
            coded = CodingWaves(law, self._degrees, self._waves, spans, generator)
            fields.append(coded(on_grid, self._places, feedback, self._window))
            if samples:
                misfits = states[index].fields - coded(known[index], samples.places, feedback)
                weights.append(linalg.cho_solve((samples.factor(known[index]), True), misfits, check_finite=False))
        if samples:
            self._condition(samples, known, weights, directing, fields)
        return (field.astype(float) for field in fields)

    def _krige(self, samples: CodedSamples, misfits: list[Array], directing: list[Array]) -> None:
        """Add the kriging of its `misfits` at the samples to each realization of T."""
        law, duals = self._law, [samples.directing.dual(each) for each in misfits]
        scaled = [((slopes.T / law.scale**law.exponent).astype(self._precision), level) for slopes, level in duals]
        for part, _, powers in self._distances(samples, math.inf):
            if law.exponent != 1:
                powers **= law.exponent
            for on_grid, (slopes, level) in zip(directing, scaled):
                on_grid[part] += free_product(slopes, powers).T + level

    def _condition(
        self,
        samples: CodedSamples,
        known: list[Array],
        weights: list[Array],
        directing: list[Array],
        fields: list[Array],
    ) -> None:
        """Add to each of the `fields` its samples' correlations with the cells, times their `weights`."""
        law, dtype = self._law, self._precision
        known, weights = ([each.astype(dtype) for each in arrays] for arrays in (known, weights))
        for part, near, distances in self._distances(samples, law.drift_range or math.inf):
            spatial = law.spatial_correlation(distances)
            for field, on_grid, own, weight in zip(fields, directing, known, weights):
                cross = law.coding_correlation(own[near], on_grid[part])
                cross *= spatial
                field[part] += free_product(weight[near].T, cross).T

    def _distances(self, samples: CodedSamples, reach: float) -> Iterator[tuple[slice, Array, Array]]:
        """Yield tiles of cells, the samples that may lie within `reach`, and their distances, a row a sample."""
        for part in pieces(self.cells.size, max(len(samples.places), 64), _TILE):
            self._feedback.check()
            centre = self._places[(part.start + part.stop) // 2]
            cells, points = (self._places[part] - centre).T, samples.places - centre
            near = np.flatnonzero(np.hypot(*points.T) < reach + math.hypot(*np.abs(cells).max(axis=1)))
            if near.size:
                cells, points = cells.astype(self._precision, order="C"), points[near].astype(self._precision)
                squares, others = points[:, :1] - cells[0], points[:, 1:] - cells[1]
                squares *= squares
                squares += np.square(others, out=others)
                yield part, near, np.sqrt(squares, out=squares)


def _apart(components: list[Array], dtype: type) -> list[Array]:
    """Split complex pairs of realizations into two of T, each by point and component."""
    pairs = np.column_stack(components)
    return [pairs.real.astype(dtype), pairs.imag.astype(dtype)]


def _patches(law: Substitution, places: Array) -> float:
    """Estimate how many independent values the cells hold: one over their mean squared correlation."""
    first, second = np.random.default_rng(0).choice(places, (2, 20_000))
    return float(1 / max(law.factor_covariance(np.linalg.norm(first - second, axis=1), 2).mean(), 1e-6))
