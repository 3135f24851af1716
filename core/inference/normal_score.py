"""The normal-score transform."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special

from ..arrays import Array, pieces
from ..errors import ModelError
from ..i18n import tr
from .transforms import Transform, require_within

_ATOM = 0.05
_BINS, _MANY_SCORES = 8192, 10_000
_LONGEST_TABLE, _FINEST_STEP = 5000, 0.002
_TAIL_LENGTH = 1.5
"""Each tail runs this far in normal scores past the most extreme sample, and then stays at its limit."""


@dataclass(frozen=True)
class NormalScore(Transform):
    """A table of values and scores, joined by straight lines and flat beyond its ends.

    A value that several samples share appears twice, at the first and last of their scores, so that
    realizations repeat it as often. Those samples all take the score of their middle rank; if they are a
    twentieth of all, they say only that their scores lie in that interval.
    """

    name = "normalscore"
    values: tuple[float, ...]
    scores: tuple[float, ...]

    def __post_init__(self) -> None:
        values, scores = np.array(self.values), np.array(self.scores)
        if not (
            values.shape == scores.shape
            and values.ndim == 1
            and values.size >= 2
            and np.isfinite([values, scores]).all()
            and np.all(np.diff(values) >= 0)
            and np.all(np.diff(scores) > 0)
            and values[0] < values[-1]
        ):
            raise ModelError(tr("A normal-score table needs as many values as scores, both increasing."))

    @classmethod
    def of(
        cls,
        samples: Array,
        weights: Array | None = None,
        lower: float | None = None,
        upper: float | None = None,
        ceiling: float = math.inf,
    ) -> NormalScore:
        """Score each sample by the middle of its share of the weight.

        Without a given limit, a tail keeps the slope of the outer tenth of the table. Data with no negative
        value never get one, and a tail ends at an extreme that a twentieth of the weight shares, or at the `ceiling`.
        """
        distinct, group, counts = np.unique(samples, return_inverse=True, return_counts=True)
        if distinct.size < 2:
            raise ModelError(tr("Normal scores need at least two different values."))
        shares = np.bincount(group, weights) / (samples.size if weights is None else weights.sum())
        ends, half_step = np.cumsum(shares), shares / counts / 2
        kept = np.column_stack([np.ones_like(counts, bool), counts > 1])
        scores = special.ndtri(np.column_stack([ends - shares + half_step, ends - half_step])[kept])
        values = np.column_stack([distinct, distinct])[kept]
        is_atom = (counts > 1) & (shares >= _ATOM)
        if lower is None:
            lower = values[0] if is_atom[0] else -_tail_end(-values[::-1], -scores[::-1])
            lower = max(lower, 0.0) if values[0] >= 0 else lower
        if upper is None:
            upper = values[-1] if is_atom[-1] else min(_tail_end(values, scores), ceiling)
        require_within(samples, lower, upper)
        values = np.array([lower, *values, upper])
        scores = np.array([scores[0] - _TAIL_LENGTH, *scores, scores[-1] + _TAIL_LENGTH])
        repeats = np.array([values[0] == values[1], *np.zeros(values.size - 2, bool), values[-1] == values[-2]])
        values, scores = values[~repeats], scores[~repeats]
        kept = _knots(scores)
        return cls(tuple(values[kept].tolist()), tuple(scores[kept].tolist()))

    @property
    def limits(self) -> tuple[float, float]:
        return self.values[0], self.values[-1]

    def interval(self, low: Array, high: Array) -> tuple[Array, Array]:
        # Where the table repeats a value, interpolation gives its last score, and mirrored its first.
        values, scores = np.array(self.values), np.array(self.scores)
        first = np.interp(low, values, scores, left=-np.inf)
        return first, -np.interp(-high, -values[::-1], -scores[::-1], left=-np.inf)

    def forward(self, values: Array) -> Array:
        require_within(values, *self.limits)
        first, last = self._shared(values)
        middle = special.ndtri((special.ndtr(first) + special.ndtr(last)) / 2)
        return np.where(last > first, middle, np.interp(values, self.values, self.scores))

    def bounds(self, values: Array) -> tuple[Array, Array]:
        scores, (first, last) = self.forward(values), self._shared(values)
        low, high = np.where(values > self.values[0], first, -np.inf), np.where(values < self.values[-1], last, np.inf)
        is_atom = (last > first) & (special.ndtr(high) - special.ndtr(low) >= _ATOM)
        return np.where(is_atom, low, scores), np.where(is_atom, high, scores)

    def inverse(self, scores: Array) -> Array:
        if scores.size < _MANY_SCORES or scores.dtype != np.float32:
            return np.interp(scores, *self._table)
        # Searching the table for each score would cost more than drawing it. Only the bins with a knot need that.
        starts, rises, has_knot = self._bins
        flat, values = scores.ravel(), np.empty(scores.size, np.float32)
        for part in pieces(flat.size, budget=1 << 15):
            places = (flat[part] - np.float32(self.scores[0])) * np.float32(_BINS / (self.scores[-1] - self.scores[0]))
            np.fmin(np.fmax(places, 0, out=places), _BINS, out=places)
            bins = places.astype(np.intp)
            values[part] = starts.take(bins) + (places - np.floor(places)) * rises.take(bins)
            searched = part.start + np.flatnonzero(has_knot.take(bins))
            values[searched] = np.interp(flat[searched], *self._table)
        return values.reshape(scores.shape)

    @cached_property
    def _table(self) -> tuple[Array, Array]:
        return np.array(self.scores), np.array(self.values)

    @cached_property
    def _bins(self) -> tuple[Array, Array, Array]:
        """The value at the start of each even step of the scores, its rise, and whether the table bends there."""
        edges = np.linspace(self.scores[0], self.scores[-1], _BINS + 1)
        starts = np.interp(edges, self.scores, self.values)
        has_knot = np.bincount(np.searchsorted(edges, self.scores, "right") - 1, minlength=_BINS + 1) > 0
        return starts.astype(np.float32), np.diff(starts, append=starts[-1]).astype(np.float32), has_knot

    def spread(self, values: Array, errors: Array) -> Array:
        ends = (np.clip(values + sign * errors, self.values[0], self.values[-1]) for sign in (1, -1))
        return np.subtract(*map(self.forward, ends)) / 2

    def describe(self) -> str:
        return tr("normal scores, limited to {lower:.4g} … {upper:.4g}", lower=self.values[0], upper=self.values[-1])

    def _shared(self, values: Array) -> tuple[Array, Array]:
        """The first and last score in the table of each value; the first is the greater for a value not in it."""
        scores = np.array(self.scores)
        first, last = np.searchsorted(self.values, values, "left"), np.searchsorted(self.values, values, "right") - 1
        return scores[first], scores[last]


def _knots(scores: Array) -> Array:
    """Mark the entries kept of a long table: one to each `_FINEST_STEP`, and both ends of a wider gap.

    Such a gap is a tie, or a heavy sample.
    """
    if scores.size <= _LONGEST_TABLE:
        return np.ones(scores.size, bool)
    starts_a_step = np.diff(np.floor(scores / _FINEST_STEP), prepend=-np.inf) > 0
    # The entry after a gap starts a step anyway.
    return starts_a_step | (np.diff(scores, append=np.inf) > _FINEST_STEP)


def _tail_end(values: Array, scores: Array) -> float:
    inner = min(special.ndtri(0.9), scores[-1] - 0.5)
    slope = (values[-1] - np.interp(inner, scores, values)) / (scores[-1] - inner)
    return float(values[-1] + _TAIL_LENGTH * slope)
