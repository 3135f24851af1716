"""Cross-validation: how well a model predicts samples that it was not given."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio
from ..errors import InputError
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
        return self._excess < -1

    @property
    def verdict(self) -> str:
        judgement = _judgement(self._excess, self.observed.size)
        return tr(
            "90% intervals held {share:.0%} of the samples: {judgement}.", share=self.coverage_90, judgement=judgement
        )

    @property
    def _excess(self) -> float:
        """The coverage less 90%, in tolerances: five points, or what chance alone allows with few samples."""
        return (self.coverage_90 - 0.9) / max(0.05, 2 * math.sqrt(0.09 / self.observed.size))


@dataclass(frozen=True, eq=False)
class CategoryValidation:
    """The number of each sample's category, and the `probabilities` that were predicted for it, a column a category.

    Of two categories only the second is scored, as is usual, since the first says the same.
    """

    observed: Array
    probabilities: Array

    @property
    def scores(self) -> Array:
        """Each sample's Brier score: the sum of the squared errors of its probabilities."""
        return np.sum((self._events - self.probabilities)[:, self._scored] ** 2, axis=1)

    @property
    def brier(self) -> float:
        return float(self.scores.mean())

    @property
    def brier_without_places(self) -> float:
        """The Brier score of the other samples' proportions."""
        count = self.observed.size
        return float(self._events[:, self._scored].var(axis=0).sum() * (count / (count - 1)) ** 2)

    @property
    def chances(self) -> Array:
        """The probability that each sample's own category was given."""
        return np.sum(self._events * self.probabilities, axis=1)

    @property
    def most_likely(self) -> Array:
        return self.probabilities.argmax(axis=1)

    @property
    def hit_rate(self) -> float:
        return float(np.mean(self.most_likely == self.observed))

    @property
    def reliability(self) -> tuple[Array, Array, Array]:
        """For each tenth of probability that occurs: the mean prediction, the share that came true, and the count."""
        predicted, events = (each[:, self._scored].ravel() for each in (self.probabilities, self._events))
        _, tenths, counts = np.unique(np.minimum(np.floor(10 * predicted), 9), return_inverse=True, return_counts=True)
        return np.bincount(tenths, predicted) / counts, np.bincount(tenths, events) / counts, counts

    @property
    def is_overconfident(self) -> bool:
        return self._excess < -1

    @property
    def verdict(self) -> str:
        return tr(
            "The most likely category was right for {share:.0%} of the samples, and the model expected "
            "{expected:.0%}: {judgement}.",
            share=self.hit_rate,
            expected=self.probabilities.max(axis=1).mean(),
            judgement=_judgement(self._excess, self.observed.size),
        )

    @property
    def _excess(self) -> float:
        """The hit rate less the expected one, in tolerances: five points, or what chance allows with few samples."""
        highest = self.probabilities.max(axis=1)
        tolerance = max(0.05, 2 * math.sqrt(np.mean(highest * (1 - highest)) / highest.size))
        return float(self.hit_rate - highest.mean()) / tolerance

    @property
    def _events(self) -> Array:
        return np.eye(self.probabilities.shape[1])[self.observed]

    @property
    def _scored(self) -> slice:
        return slice(int(self.probabilities.shape[1] == 2), None)


def by_folds(
    predict: Callable[[Observations, Observations, Feedback], Predictive | SimulatedLaw],
    observations: Observations,
    folds: Array,
    feedback: Feedback,
) -> Validation:
    """Predict each fold from the others. `predict` takes those others first, and then the fold."""
    parts = [
        Validation.of(predict(training, held, part), held, feedback)
        for training, held, part in _each_fold(observations, folds, feedback)
    ]
    columns = zip(*(vars(part).values() for part in parts))
    return Validation(*(np.hstack(column)[..., _sample_order(folds)] for column in columns))


def categories_by_folds(
    predict: Callable[[Observations, Observations, Feedback], Array],
    observations: Observations,
    folds: Array,
    feedback: Feedback,
) -> CategoryValidation:
    """Predict the probabilities of each fold's categories from the other folds."""
    parts = [predict(*each) for each in _each_fold(observations, folds, feedback)]
    return CategoryValidation(observations.values.astype(int), np.vstack(parts)[_sample_order(folds)])


@contextmanager
def refitting(training: Observations) -> Iterator[None]:
    """Explain an error that arises in fitting a model to what a fold leaves."""
    try:
        yield
    except InputError as error:
        raise InputError(
            tr(
                "The model cannot be fitted anew to the {count} samples that a fold leaves. More FOLDS leave more. "
                "{cause}",
                count=len(training),
                cause=error,
            )
        ) from error


def _each_fold(
    observations: Observations, folds: Array, feedback: Feedback
) -> Iterator[tuple[Observations, Observations, Feedback]]:
    numbers = np.unique(folds)
    for index, fold in enumerate(numbers):
        part = feedback.part(index / numbers.size, (index + 1) / numbers.size)
        yield observations.subset(folds != fold), observations.subset(folds == fold), part
        part.progress(1)


def _sample_order(folds: Array) -> Array:
    return np.argsort(np.argsort(folds, kind="stable"))


def _judgement(excess: float, count: int) -> str:
    """Judge a model that was right so many tolerances more often than it expected."""
    if excess < -1:
        return tr("overconfident; the true uncertainty is larger than the maps say")
    if excess > 1:
        return tr("cautious; the true uncertainty is smaller than the maps say")
    return tr("too few samples to judge") if count < 30 else tr("usable")
