"""The uncertainty of a fitted plurigaussian model's variograms and proportions.

Ranges and structures come from their pairwise likelihood. Under each set of variograms, simulated surveys at the
samples' places show how far their declustered proportions stray. The logarithms of the proportions are drawn as normal
with that covariance, and scaled to add up to 1. For samples far apart this gives about the multinomial law, and for
close ones a wider one.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import linalg

from ...arrays import Array
from ...covariance.shapes import Exponential
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.linalg import product
from ...i18n import tr
from ...samples.observations import Observations
from ..documents import Document, items, require_known
from ..uncertainty import (
    FARTHEST_FACTOR,
    Matrix,
    as_matrix,
    covariance_root,
    misfitting_uncertainty,
    parameter_generator,
    read_matrix,
)
from .chains import JITTER
from .regions import Regions

STRUCTURES = ("fitted", Exponential.name)
_GOLDEN = (math.sqrt(5) - 1) / 2
_MOST_SURVEYS, _MOST_VALUES = 2000, 400_000
_LARGEST_VARIANCE = 100.0


@dataclass(frozen=True)
class LatentUncertainty:
    """Equally likely rows of `range_factors`, each with a factor on the ranges of each field.

    If the proportions were fitted, each row has one of the `proportion_covariances`, that of their logarithms.
    Any `structures` have as many rows, and say of each field whether it is as "fitted" or else "exponential".
    """

    range_factors: Matrix
    proportion_covariances: tuple[Matrix, ...] = ()
    structures: tuple[tuple[str, ...], ...] = ()

    def __post_init__(self) -> None:
        factors = [factor for row in self.range_factors for factor in row]
        if not (
            factors
            and all(1 / FARTHEST_FACTOR <= factor <= FARTHEST_FACTOR for factor in factors)
            and list(map(len, self.structures)) in ([], list(map(len, self.range_factors)))
            and {name for row in self.structures for name in row} <= {*STRUCTURES}
            and len(self._roots) in (0, len(self.range_factors))
            and all(np.diag(matrix).max() <= _LARGEST_VARIANCE for matrix in self.proportion_covariances)
        ):
            raise misfitting_uncertainty()

    @classmethod
    def from_document(cls, document: Document) -> LatentUncertainty:
        key = "proportion_covariances"
        require_known(document, ["range_factors", key, "structures"])
        matrices = (read_matrix({key: each}, key) for each in items({key: [], **document}, key, list))
        rows = items({"structures": [], **document}, "structures", list)
        structures = tuple(tuple(items({"structures": row}, "structures", str)) for row in rows)
        return cls(read_matrix(document, "range_factors"), tuple(matrices), structures)

    def variograms(self, fitted: Sequence[Variogram], row: int) -> tuple[Variogram, ...]:
        structures = self.structures[row] if self.structures else STRUCTURES[:1] * len(fitted)
        return tuple(map(varied, fitted, structures, self.range_factors[row]))

    def row_of(self, seed: int, group: int) -> int:
        """Return the row for a group of realizations. Steps of the golden ratio spread any number of groups evenly."""
        return int((parameter_generator(seed, 0).random() + group * _GOLDEN) % 1 * len(self.range_factors))

    def proportions(self, fitted: Sequence[float], row: int, generator: np.random.Generator) -> Array:
        root = self._roots[row]
        drawn = fitted * np.exp(root @ generator.standard_normal(len(root)))
        return drawn / drawn.sum()

    def describe(self) -> str:
        if not self.proportion_covariances:
            return tr("The realizations draw their latent variograms.")
        if len(self.range_factors) == 1:
            return tr("The realizations draw their proportions.")
        return tr("The realizations draw their proportions and latent variograms.")

    @cached_property
    def _roots(self) -> list[Array]:
        return [covariance_root(matrix) for matrix in self.proportion_covariances]


def varied(variogram: Variogram, structure: str, factor: float) -> Variogram:
    """Return the variogram with one of the `STRUCTURES`, and with its ranges multiplied by a factor."""
    parts = (
        replace(
            each,
            shape=Exponential() if structure == Exponential.name else each.shape,
            major_range=factor * each.major_range,
            minor_range=factor * each.minor_range,
            vertical_range=each.vertical_range and factor * each.vertical_range,
        )
        for each in variogram.structures
    )
    return replace(variogram, structures=tuple(parts))


def proportion_covariances(
    alternatives: Sequence[Sequence[Variogram]],
    regions: Regions,
    proportions: Array,
    observations: Observations,
    feedback: Feedback,
) -> tuple[Matrix, ...]:
    """Return the covariance of the declustered proportions' relative errors, under each set of variograms."""
    points, count, weights = observations.points, len(observations), observations.weights / observations.weights.sum()
    surveys = min(_MOST_SURVEYS, _MOST_VALUES // count)
    deviates, found = np.random.default_rng(0).standard_normal((len(alternatives[0]), surveys, count)), []
    for variograms in alternatives:
        latent = []
        for variogram, own in zip(variograms, deviates):
            covariance = variogram.between(points, points, feedback) + (variogram.nugget + JITTER) * np.eye(count)
            latent.append(product(own, linalg.cholesky(covariance, overwrite_a=True)))
        categories = regions.owners[regions.pieces_of(np.array(latent))]
        places = np.arange(surveys)[:, None] * proportions.size + categories
        shares = np.bincount(places.ravel(), np.tile(weights, surveys), surveys * proportions.size)
        errors = shares.reshape(surveys, -1) / proportions - 1
        covariance = product(errors.T, errors) / surveys
        found.append(as_matrix(covariance * min(1, _LARGEST_VARIANCE / 2 / covariance.max(initial=1))))
    return tuple(found)
