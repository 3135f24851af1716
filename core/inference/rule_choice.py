"""Choosing a rule from the contacts between neighbouring samples.

A rule is scored by the likelihood of the neighbours' categories, under exponential latent covariances of the best
ranges. Categories are put in one at a time, each where it scores best, and then moved for as long as that helps.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Array
from ..covariance.bivariate import interval_pair_probability
from ..data.observations import Observations
from ..feedback import Feedback
from ..models.rule import Leaf, Rule, Split, fields_of, rectangles
from .sample_variogram import neighbour_pairs

_NEIGHBOURS, _MOST_ROUNDS = 6, 5
_OCTAVES = np.arange(-5, 3)
"""Lag classes, as powers of two times the median lag."""
_CORRELATIONS = np.exp(-(2.0 ** np.arange(-10, 4)))
"""Under an exponential covariance, each next lag class has the next of these."""
_SECOND_FIELD = 2.0
"""The log-likelihood that a second field must gain."""


def contact_counts(observations: Observations, size: int) -> Array:
    """How many pairs of neighbours have each two categories, by lag class. Each counts once, above the diagonal."""
    first, second = neighbour_pairs(observations.points, _NEIGHBOURS)
    (x, y), categories = observations.points, observations.values.astype(int)
    distance = np.hypot(x[first] - x[second], y[first] - y[second])
    classes = np.clip(np.rint(np.log2(distance / np.median(distance))), _OCTAVES[0], _OCTAVES[-1]) - _OCTAVES[0]
    counts = np.zeros((_OCTAVES.size, size, size))
    np.add.at(counts, (classes.astype(int), *np.sort([categories[first], categories[second]], axis=0)), 1)
    return counts


def choose_rule(observations: Observations, names: Sequence[str], proportions: Array, feedback: Feedback) -> Split:
    """Each category gets one region."""
    counts = contact_counts(observations, len(names))

    def score(rule: Rule) -> float:
        feedback.check()
        regions = rectangles(rule, names, np.maximum(proportions, 1e-6)[:, None])
        seen = counts[:, regions.owners][:, :, regions.owners]
        first, second = np.nonzero(seen.sum(axis=0))
        total = -_SECOND_FIELD * len(fields_of(rule))
        for low, high in zip(regions.low.swapaxes(0, 1), regions.high.swapaxes(0, 1)):
            chances = interval_pair_probability((low[first], high[first]), (low[second], high[second]), _CORRELATIONS)
            logs = np.einsum("cp,pr->cr", seen[:, first, second], np.log(chances + 1e-4 * chances[:, -1:] + 1e-300))
            total += max(np.trace(logs, shift) for shift in range(_CORRELATIONS.size - _OCTAVES.size + 1))
        return total

    commonest, next_commonest, *others = order = [
        Leaf(names[index]) for index in np.argsort(-proportions, kind="stable")
    ]
    rule = Split(0, (commonest, next_commonest))
    for leaf in others:
        rule = max(_insertions(rule, leaf), key=score)
    for _ in range(_MOST_ROUNDS if others else 0):
        before = rule
        for leaf in order:
            moved = max(_insertions(_without(rule, leaf), leaf), key=score)
            rule = moved if score(moved) > score(rule) + 1e-6 else rule
        if rule == before:
            break
    return _tidied(rule, rule.field)  # type: ignore[return-value]


def _insertions(rule: Rule, leaf: Leaf) -> Iterator[Split]:
    """Beside the whole or any part, on either side along either field."""
    for field in (0, 1):
        yield from (Split(field, (rule, leaf)), Split(field, (leaf, rule)))
    if isinstance(rule, Split):
        for index, part in enumerate(rule.parts):
            for new in _insertions(part, leaf):
                yield Split(rule.field, (*rule.parts[:index], new, *rule.parts[index + 1 :]))


def _without(rule: Rule, leaf: Leaf) -> Rule:
    if isinstance(rule, Leaf):
        return rule
    parts = tuple(_without(part, leaf) for part in rule.parts if part != leaf)
    return Split(rule.field, parts) if len(parts) > 1 else parts[0]


def _tidied(rule: Rule, first: int) -> Rule:
    """With the field `first` called Y, and splits along one field run together."""
    if isinstance(rule, Leaf):
        return rule
    field, parts = int(rule.field != first), []
    for part in (_tidied(part, first) for part in rule.parts):
        parts += list(part.parts) if isinstance(part, Split) and part.field == field else [part]
    return Split(field, tuple(parts))
