"""What the samples leave open, as means and covariances on one Gaussian scale.

The members of a model each have their own transform. Their errors are rescaled to the first one's, and the spread of
their means is added, so the covariances are those of the mixture.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import special
from scipy.spatial import KDTree

from ...arrays import Array, Points, pieces
from ...feedback import Feedback
from ...fields.kriging import KrigingSystem
from ...fields.linalg import product
from ...inference.transforms import Transform
from ...samples.observations import Observations
from ...summaries.exceedance import Threshold
from .law import GaussianLaw
from .model import GaussianModel

_MOST_LAWS, _BUDGET = 10, 6e10
"""So many members are used at most, and fewer where their kriging would take more multiplications than this."""
_USUAL_POINTS = 15_000


@dataclass(frozen=True, eq=False)
class Spots:
    """Points with their covariates."""

    points: Points
    covariates: Array

    def __getitem__(self, rows: Any) -> Spots:
        return Spots(tuple(each[rows] for each in self.points), self.covariates[rows])

    @property
    def size(self) -> int:
        return len(self.covariates)


class _Member:
    def __init__(self, law: GaussianLaw, samples: Observations, feedback: Feedback) -> None:
        self.law, self._samples, self._feedback = law, samples, feedback
        evidence = law.evidence(samples, feedback.silenced())
        self._system, self.spread = KrigingSystem(law.variogram, evidence, feedback), law.scores(samples).values.std()
        self._weights, self._coefficients = self._system.data_solution(evidence.values)

    def prior(self, first: Points, second: Points, dtype: type = float) -> Array:
        """Return the covariances, with the nugget between points that coincide."""
        origin = [each.mean() for each in self._samples.points]
        first, second = (tuple((axis - at).astype(dtype) for axis, at in zip(each, origin)) for each in (first, second))
        matrix = self.law.variogram.between(first, second, self._feedback)
        pairs = KDTree(np.column_stack(first)).sparse_distance_matrix(
            KDTree(np.column_stack(second)), 0, output_type="ndarray"
        )
        matrix[pairs["i"], pairs["j"]] += self.law.variogram.nugget
        return matrix

    def kriged(self, spots: Spots) -> tuple[Array, Array, Array, Array]:
        """Return the means, and what `FactoredSystem.explained` does."""
        cross = self.prior(self._samples.points, spots.points)
        design = self.law.design(spots.points, spots.covariates, self._samples)
        means = np.einsum("st,s->t", cross, self._weights) + np.sum(design * self._coefficients, axis=1)
        return means + (self.law.mean or 0), *self._system.explained(cross, design)


class Outlook:
    def __init__(self, model: GaussianModel, samples: Observations, feedback: Feedback) -> None:
        count = int(np.clip(_BUDGET / _USUAL_POINTS / len(samples) ** 2, 1, _MOST_LAWS))
        self._members = [_Member(law, samples, feedback) for law in (model.laws[:count] if count > 1 else [model])]
        self.count, self.transform, self._feedback = len(self._members), self._members[0].law.transform, feedback
        least, greatest = self.transform.inverse(np.array([-np.inf, np.inf]))
        lowest = samples.face_values(*self.transform.limits).min()
        self._range = least + 1e-3 * (lowest - least) if np.isfinite(least) else least, greatest
        self._scales = [(self._members[0].spread or 1) / (each.spread or 1) for each in self._members]

    def scores(self, values: Array) -> Array:
        """Put values on the common scale. Those that its transform cannot take count at its ends."""
        return self.transform.forward(np.clip(values, *self._range))

    def marginals(self, spots: Spots, threshold: Threshold) -> tuple[Array, Array, Array]:
        """Return each point's chance of lying beyond the threshold, its score's variance, and a typical value."""
        chances, variances, values = np.empty((3, self.count, spots.size))
        for index, (member, scale) in enumerate(zip(self._members, self._scales)):
            law, sign = member.law, 1 if threshold.direction == "above" else -1
            for part in pieces(spots.size, budget=2000):
                means, white, gap, multipliers = member.kriged(spots[part])
                left = law.variogram.sill - np.einsum("st,st->t", white, white) + np.sum(gap * multipliers, axis=0)
                left = np.maximum(left, 1e-12 * law.variogram.sill)
                chances[index, part] = special.ndtr(
                    sign * (means - _score_of(threshold, law.transform)) / np.sqrt(left)
                )
                variances[index, part], values[index, part] = scale**2 * left, law.transform.inverse(means)
        return chances.mean(axis=0), variances.mean(axis=0) + self.scores(values).var(axis=0), np.median(values, axis=0)

    def covariances(self, first: Spots, second: Spots) -> Array:
        total, centres = np.zeros((first.size, second.size), np.float32), []
        for member, scale in zip(self._members, self._scales):
            (own_means, white, gap, _), (means, other, _, multipliers) = member.kriged(first), member.kriged(second)
            left, right = (np.vstack(each).astype(np.float32) for each in ((white, gap), (other, -multipliers)))
            found = member.prior(first.points, second.points, np.float32).astype(np.float32) - product(left.T, right)
            total += np.float32(scale**2 / self.count) * found
            centres.append(self.scores(member.law.transform.inverse(np.concatenate([own_means, means]))))
        rows, columns = np.split((centres - np.mean(centres, axis=0)).astype(np.float32), [first.size], axis=1)
        return total + product(rows.T, columns) / self.count


def _score_of(threshold: Threshold, transform: Transform) -> float:
    """Return the score beyond which a value is beyond the threshold."""
    (least, greatest), value = transform.inverse(np.array([-np.inf, np.inf])), np.array([threshold.value])
    if threshold.direction == "above":
        return math.inf if threshold.value >= greatest else float(transform.interval(value, np.array([np.inf]))[0][0])
    return -math.inf if threshold.value <= least else float(transform.interval(np.array([-np.inf]), value)[1][0])
