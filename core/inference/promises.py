"""The variogram that a model promises its realizations, in the scores that they are checked in."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod

import numpy as np
from scipy import special

from ..arrays import Array
from ..families.diffusion.sampler import DiffusionField
from ..families.gaussian.model import GaussianModel
from ..families.substitution.model import SubstitutionModel
from .normal_score import NormalScore
from .transforms import Log, Transform

_PAIRS = 100_000


class Promise(ABC):
    """`trend` is the scores' mean at each cell. `values` are the samples'.

    The check ends at the lag `reach`, a quarter of the shortest range: beyond, the samples set the variogram.
    """

    def __init__(self, transform: Transform, values: Array, trend: Array, reach: float) -> None:
        self._transform, self.trend, self.reach = transform, trend, reach
        # Another model's realizations may hold values that this transform cannot take.
        scores = transform.forward(values)
        low, high = transform.inverse(np.array([scores.min(), scores.max()]) + 3 * scores.std() * np.array([-1, 1]))
        self._limits = low + 1e-6 * (values.min() - low), high

    def scores(self, values: Array) -> Array:
        return self._transform.forward(np.clip(values, *self._limits))

    def variogram(self, east: Array, north: Array) -> Array:
        """The model's, less what a transform loses by giving a range of scores one value."""
        pairs = map(self._pairs, east, north)
        return np.array([np.mean((self.scores(first) - self.scores(second)) ** 2) / 2 for first, second in pairs])

    @abstractmethod
    def _pairs(self, east: Array, north: Array) -> tuple[Array, Array]:
        """Equally likely values, in data units, at two points that are one lag apart."""


class GaussianPromise(Promise):
    def __init__(self, model: GaussianModel, values: Array, trend: Array) -> None:
        reach = max((part.minor_range / 4 for part in model.variogram.structures), default=math.inf)
        super().__init__(model.transform, values, trend, reach)
        self._variogram = model.variogram

    def _pairs(self, east: Array, north: Array) -> tuple[Array, Array]:
        normal = special.ndtri((np.arange(100) + 0.5) / 100)
        normal /= normal.std()
        half = self._variogram.semivariance(east, north) / 2
        common = np.nanmean(self.trend) + np.sqrt(np.maximum(self._variogram.sill - half, 0)) * normal[:, None]
        first, second = (self._transform.inverse(common + side * np.sqrt(half) * normal) for side in (1, -1))
        return first, second


class SubstitutionPromise(Promise):
    def __init__(self, model: SubstitutionModel, values: Array) -> None:
        reach = (model.law.drift_range or math.inf) / model.law.anisotropy_ratio / 4
        super().__init__(model.table or NormalScore.of(values), values, np.array(0), reach)
        self._model = model

    def _pairs(self, east: Array, north: Array) -> tuple[Array, Array]:
        model, generator = self._model, np.random.default_rng(0)
        law = model.scores.field_law(model.law)
        values, weights = law.correlations(np.array([np.linalg.norm(law.places(east, north))]))
        correlation = generator.choice(values[0], (_PAIRS, 1), p=weights)
        first, other = generator.standard_normal((2, _PAIRS, model.scores.degrees))
        return model.values(first), model.values(correlation * first + np.sqrt(1 - correlation**2) * other)


class DiffusionPromise(Promise):
    """The field has no variogram, but its increments have a mean square over the grid, whose `centres` are given."""

    def __init__(
        self, field: DiffusionField, values: Array, centres: tuple[Array, Array], shape: tuple[int, int]
    ) -> None:
        coordinates = np.maximum(field.model.frame.coordinates(centres), 0)
        super().__init__(Log(), values, field.mean(*coordinates).reshape(shape), max(map(np.ptp, centres)) / 20)
        self._field, self._coordinates = field, coordinates[:, :: 1 + coordinates.shape[1] // 5000]

    def scores(self, values: Array) -> Array:
        return np.log(np.maximum(values, 1e-300))

    def _pairs(self, east: Array, north: Array) -> tuple[Array, Array]:
        steps = np.abs([[east], [north]]) / self._field.model.frame.length_unit
        farther, nearer = (self._field.variance(*np.maximum(self._coordinates - share * steps, 0)) for share in (0, 1))
        return np.exp(np.sqrt(np.maximum(farther - nearer, 0))), np.ones(1)
