"""Choosing a rule from the contacts between neighbouring samples.

A rule is scored by the likelihood of the neighbours' categories, under exponential latent covariances of the best
ranges. The search starts from the best plain order, and from putting the categories in one at a time. It then moves
each category to where it scores best, for as long as that helps.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy import linalg, special

from ...arrays import Array
from ...covariance.bivariate import interval_pair_probability
from ...feedback import Feedback
from ...inference.sample_variogram import neighbour_pairs
from ...samples.observations import Observations
from .regions import Rectangles
from .rule import Leaf, Rule, Split, rectangles

_NEIGHBOURS, _MOST_ROUNDS, _MANY = 6, 5, 10
_OCTAVES = np.arange(-5, 3)
"""Lag classes, as powers of two times the median lag."""
_CORRELATIONS = np.exp(-(2.0 ** np.arange(-10, 4)))
"""Under an exponential covariance, each next lag class has the next of these."""
_PER_SPLIT = 4.0
"""The log-likelihood that each further split must gain."""
_THINNESS, _RARE = 6.0, 5
"""The weight of a prior for compact bodies, and the samples that halve it. Without it, a rare category tends to become
a rim between two others."""


def contact_counts(observations: Observations, size: int) -> Array:
    """Count the pairs of neighbours by lag class and by their two categories. Each counts once, above the diagonal."""
    first, second = neighbour_pairs(observations.balanced_points, _NEIGHBOURS)
    categories = observations.values.astype(int)
    distance = np.linalg.norm([each[first] - each[second] for each in observations.balanced_points], axis=0)
    classes = np.clip(np.rint(np.log2(distance / np.median(distance))), _OCTAVES[0], _OCTAVES[-1]) - _OCTAVES[0]
    counts = np.zeros((_OCTAVES.size, size, size))
    np.add.at(counts, (classes.astype(int), *np.sort([categories[first], categories[second]], axis=0)), 1)
    return counts


def choose_rule(observations: Observations, names: Sequence[str], proportions: Array, feedback: Feedback) -> Split:
    """Choose a rule for three categories or more, in which each gets one region."""
    counts = contact_counts(observations, len(names))
    priors = _THINNESS * _RARE / (_RARE + np.bincount(observations.values.astype(int), minlength=len(names)))

    def score(rule: Rule) -> float:
        feedback.check()
        regions = rectangles(rule, names, np.maximum(proportions, 1e-6)[:, None])
        seen = counts[:, regions.owners][:, :, regions.owners]
        first, second = np.nonzero(seen.sum(axis=0))
        total = -_PER_SPLIT * _splits(_tidied(rule, 0))
        total -= np.sum(priors[regions.owners] * np.log(_thinness(regions)))
        for low, high in zip(regions.low.swapaxes(0, 1), regions.high.swapaxes(0, 1)):
            chances = interval_pair_probability((low[first], high[first]), (low[second], high[second]), _CORRELATIONS)
            logs = np.einsum("cp,pr->cr", seen[:, first, second], np.log(chances + 1e-4 * chances[:, -1:] + 1e-300))
            total += max(np.trace(logs, shift) for shift in range(_CORRELATIONS.size - _OCTAVES.size + 1))
        return total

    def improved(rule: Split) -> Split:
        for _ in range(_MOST_ROUNDS if len(names) <= _MANY else 1):
            before = rule
            for leaf in order:
                moved = max(_insertions(_without(rule, leaf), leaf), key=score)
                rule = moved if score(moved) > score(rule) + 1e-6 else rule
            if rule == before:
                break
        return rule

    order = [Leaf(names[index]) for index in np.argsort(-proportions, kind="stable")]
    grown = Split(0, tuple(order[:2]))
    for leaf in order[2:]:
        grown = max(_insertions(grown, leaf), key=score)
    starts = [Split(0, tuple(Leaf(names[index]) for index in _seriation(counts.sum(axis=0)))), grown]
    best = max(map(improved, starts if len(names) <= _MANY else [max(starts, key=score)]), key=score)
    return _tidied(best, best.field)  # type: ignore[return-value]


def _seriation(counts: Array) -> Array:
    """The order that keeps frequent contacts closest: the slowest mode of a random walk over them."""
    contacts = counts + counts.T + 1e-3
    return np.argsort(linalg.eigh(contacts, np.diag(contacts.sum(axis=0)))[1][:, -2])


def _splits(rule: Rule) -> int:
    return 0 if isinstance(rule, Leaf) else 1 + sum(map(_splits, rule.parts))


def _thinness(regions: Rectangles) -> Array:
    """Each region's border over its probability, to which its bodies' outline over their area is proportional."""
    densities = np.exp(-(regions.low**2) / 2) + np.exp(-(regions.high**2) / 2)
    return np.sum(densities / np.maximum(special.ndtr(regions.high) - special.ndtr(regions.low), 1e-12), axis=1) + 1e-12


def _insertions(rule: Rule, leaf: Leaf) -> Iterator[Split]:
    """Yield the rules with `leaf` put beside the whole or any part, on either side along either field."""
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
    """Return the rule with the field `first` called Y, and with splits along one field run together."""
    if isinstance(rule, Leaf):
        return rule
    field, parts = int(rule.field != first), []
    for part in (_tidied(part, first) for part in rule.parts):
        parts += list(part.parts) if isinstance(part, Split) and part.field == field else [part]
    return Split(field, tuple(parts))
