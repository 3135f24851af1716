"""Cross-validation: how well a model predicts samples that it was not given."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio
from ..feedback import Feedback
from ..i18n import tr
from ..samples.observations import Observations
from .predictive import Predictive, SimulatedLaw

LEVELS = np.arange(1, 20) / 20
_LEVEL_90 = 17


@dataclass(frozen=True, eq=False)
class Validation:
    """Cross-validation results in data units, with a column for each sample. `low` and `high` bound its 90% interval.

    `inside` has a row for each central interval in `LEVELS`. A tied value spans a range of ranks, and is inside by
    the share of them that the interval holds: else a map of mostly zeros would always seem cautious. So does
    a sample that is an interval. It is `observed` as its limit, and its error is the distance to the interval.
    """

    observed: Array
    predicted: Array
    errors: Array
    deviation: Array
    crps: Array
    low: Array
    high: Array
    inside: Array

    @classmethod
    def of(cls, predictive: Predictive | SimulatedLaw, observations: Observations, feedback: Feedback) -> Validation:
        first, last = predictive.ranks(observations.ends)
        width = np.maximum(last - first, 1e-12)
        under_top, under_bottom = (
            np.clip(((1 + side * LEVELS[:, None]) / 2 - first) / width, 0, 1) for side in (1, -1)
        )
        low, high = map(predictive.quantile, (0.05, 0.95))
        predicted, deviation = predictive.moments(feedback)
        errors, crps = predicted - np.clip(predicted, *observations.ends), predictive.crps(observations.ends, feedback)
        return cls(observations.values, predicted, errors, deviation, crps, low, high, under_top - under_bottom)

    @property
    def inside_90(self) -> Array:
        return self.inside[_LEVEL_90]

    @property
    def coverage(self) -> Array:
        """The share of the samples that each interval holds."""
        return self.inside.mean(axis=1)

    @property
    def coverage_90(self) -> float:
        return float(self.coverage[_LEVEL_90])

    @property
    def standardized_errors(self) -> Array:
        """The errors in predicted standard deviations."""
        return ratio(self.errors, self.deviation)

    @property
    def rmse(self) -> float:
        return math.sqrt(np.mean(self.errors**2))

    @property
    def skill(self) -> float:
        """How much lower the CRPS is than that of the histogram of the other samples, which ignores place."""
        count = self.observed.size
        mean_difference = 2 * np.sum((2 * np.arange(count) - count + 1) * np.sort(self.observed)) / count / (count - 1)
        return float(1 - self.crps.mean() / (mean_difference / 2 * count / (count - 1))) if mean_difference else 0.0

    @property
    def is_overconfident(self) -> bool:
        return self.coverage_90 < 0.9 - self._tolerance

    @property
    def verdict(self) -> str:
        if self.is_overconfident:
            judgement = tr("overconfident; the true uncertainty is larger than the maps say")
        elif self.coverage_90 > 0.9 + self._tolerance:
            judgement = tr("cautious; the true uncertainty is smaller than the maps say")
        elif self.observed.size < 30:
            judgement = tr("too few samples to judge")
        else:
            judgement = tr("usable")
        return tr(
            "90% intervals held {share:.0%} of the samples: {judgement}.", share=self.coverage_90, judgement=judgement
        )

    @property
    def _tolerance(self) -> float:
        """How far the coverage may lie from 90%: five points, or what chance alone allows with few samples."""
        return max(0.05, 2 * math.sqrt(0.09 / self.observed.size))


def by_folds(
    predict: Callable[[Observations, Observations, Feedback], Predictive | SimulatedLaw],
    observations: Observations,
    folds: Array,
    feedback: Feedback,
) -> Validation:
    """Predict each fold from the others. `predict` takes those others first, and then the fold."""
    parts, numbers = [], np.unique(folds)
    for index, fold in enumerate(numbers):
        training, held = observations.subset(folds != fold), observations.subset(folds == fold)
        part = feedback.part(index / numbers.size, (index + 1) / numbers.size)
        parts.append(Validation.of(predict(training, held, part), held, feedback))
        part.progress(1)
    order = np.argsort(np.argsort(folds, kind="stable"))
    return Validation(*(np.hstack(columns)[..., order] for columns in zip(*(vars(part).values() for part in parts))))
