"""The transforms that an ensemble averages over, as functions of standard normal parameters.

A transform is a table over fixed knots, so the samples' scores are a `basis` times its rises between the knots. With
t = ln(value − origin), a rise is exp(λt + w)·Δt. That is Box-Cox with the power λ, bent by a smooth random function w
whose size is drawn too. So the samples decide how far the histogram departs from a formula.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np
from scipy import special

from ...arrays import Array
from ...fields.linalg import product
from ...inference.normal_score import NormalScore
from ...inference.search import significant
from ...inference.transform_fitting import TransformMaker
from ...inference.transforms import BoxCox, Transform
from ...samples.observations import Observations
from .law import GaussianLaw
from .options import FitOptions

_SEGMENTS, _WAVES, _TAIL_KNOTS = 32, 8, 6
_LEAST_POWER = 0.25
_TAIL_LENGTH = 3.0
"""A table runs this many standard deviations past the extreme samples, and then stays at its end."""
_FARTHEST = 4
"""No value lies more than so many times as far above the samples' median as their highest."""


class FixedTransform:
    """The prior of a transform that the user has named. `sides` is −1 or 1 for a sample beyond its value, else 0."""

    size = 0

    def __init__(self, observations: Observations, model: GaussianLaw) -> None:
        self._transform, self.sides = model.transform, _sides(observations)
        self.values = _middles(observations, model.transform.limits)
        scores = model.transform.forward(self.values)
        self.basis = (scores - (scores.mean() if model.mean is None else model.mean))[:, None]
        self.unit = float(scores.std())
        self.basis /= self.unit

    def rises(self, parameters: Array, counts: Array) -> tuple[Array, Array]:
        return np.ones((len(parameters), 1)), np.zeros(len(parameters))

    def transform(self, parameters: Array, spread: float) -> Transform:
        return self._transform

    def counts(self, chosen: Array) -> Array:
        return np.zeros(1)


class DrawnTransform:
    """The prior of a Box-Cox power, and unless the user has asked for Box-Cox, of a table that bends it."""

    def __init__(self, observations: Observations, options: FitOptions) -> None:
        maker = TransformMaker(observations, options.lower_limit, options.upper_limit)
        self._is_formula = options.transform == BoxCox.name
        self._is_far = maker.is_far_from_zero and not self._is_formula
        self._maker = replace(maker, counts_from_the_least=self._is_far)
        self._shift = self._maker.box_cox(0).shift
        self.size = 1 if self._is_formula else 2 + _WAVES
        self.values, self.sides = _middles(observations, (-math.inf, math.inf)), _sides(observations)
        ends = self.values.min(), self.values.max()
        shared = [(self.values == end) & (self.sides == 0) for end in ends]
        fewest = math.inf if self._is_formula else max(3, len(observations) / 10)
        self._atoms = [float(each.mean()) * (each.sum() >= fewest) for each in shared]
        self.sides += shared[1] * int(self._atoms[1] > 0) - shared[0] * int(self._atoms[0] > 0)
        self._knots = _knots(self.values, self._shift)
        logs, widths = np.log(self._knots + self._shift), np.diff(self._knots)
        self._logs, self._log_widths = (logs[1:] + logs[:-1]) / 2 - logs.mean(), np.log(np.diff(logs))
        orders, places = np.arange(1, _WAVES + 1)[:, None], (np.arange(widths.size) + 0.5) / widths.size
        self._waves = np.cos(math.pi * orders * places) / orders
        self.basis = np.clip((self.values[:, None] - self._knots[:-1]) / widths, 0, 1)
        self.basis -= self.basis.mean(axis=0)
        self._spread = product(self.basis.T, self.basis) / len(observations)

    def counts(self, chosen: Array) -> Array:
        """Count the measured samples among the `chosen` in each segment."""
        return np.histogram(self.values[chosen][self.sides[chosen] == 0], self._knots)[0]

    def rises(self, parameters: Array, counts: Array) -> tuple[Array, Array]:
        """Return the rises that give the scores a unit variance, and the log of the Jacobian, less a constant."""
        logs = self._power(parameters[:, :1]) * self._logs + self._log_widths
        if not self._is_formula:
            logs += np.exp(np.minimum(parameters[:, 1:2] - 1.2, 1)) * product(parameters[:, 2:], self._waves)
        rises = np.exp(logs)
        deviations = np.sqrt(np.sum(product(rises, self._spread) * rises, axis=1))
        return rises / deviations[:, None], np.sum(logs * counts, axis=1) - counts.sum() * np.log(deviations)

    def transform(self, parameters: Array, spread: float) -> Transform:
        """Return one row's transform. `spread` is the deviation of the scores, with those inside intervals."""
        power, maker = float(self._power(parameters[0])), self._maker
        highest = self._knots[-1] + (_FARTHEST - 1) * (self._knots[-1] - np.median(np.unique(self.values)))
        upper = min(highest, maker.observations.ceiling) if maker.upper is None else maker.upper
        if self._is_formula:
            formula = maker.box_cox(round(power, 2) + 0.0)
            return replace(formula, upper=min(formula.limits[1], max(significant(upper), self._knots[-1])))
        lower = (0.0 if self._knots[0] >= 0 else -math.inf) if maker.lower is None else maker.lower
        scores = np.append(0, np.cumsum(self.rises(parameters[None], np.zeros(1))[0])) / spread
        below = self._tail(scores[:2], self._knots[:2], power, lower, self._atoms[0])
        above = self._tail(scores[:-3:-1], self._knots[:-3:-1], power, upper, self._atoms[1])
        values, scores = np.hstack([below[:, ::-1], [self._knots, scores], above])
        return _table(values, self._standardized(values, scores), self._knots)

    def _power(self, parameter: Array) -> Array:
        return np.clip((0.6 if self._is_far else 0.2) + 0.5 * parameter, -1, 2)

    def _tail(self, scores: Array, values: Array, power: float, limit: float, atom: float) -> Array:
        """Continue the table outwards from its two end entries, the outer one first, by Box-Cox up to `limit`.

        The upper tail is lighter than a lognormal one. Where zero is no natural origin, the lower one is straight.
        """
        steps = np.sign(scores[0] - scores[1]) * np.linspace(0, _TAIL_LENGTH, _TAIL_KNOTS + 1)[1:]
        if atom or values[0] == limit:
            return np.array([[values[0]], [scores[0] + steps[-1]]])[:, : bool(atom)]
        if self._is_far and steps[0] < 0:
            found = values[0] + steps * np.diff(values) / np.diff(scores)
        else:
            power, sizes = max(power, _LEAST_POWER if steps[0] > 0 else 1e-3), values + self._shift
            logs = steps * np.diff(np.log(sizes)) / np.diff(scores)
            found = sizes[0] * np.maximum(1 + power * logs, 0) ** (1 / power) - self._shift
        is_beyond = (found - limit) * steps >= 0
        if not is_beyond.any():
            return np.array([found, scores[0] + steps])
        last = int(is_beyond.argmax())
        start, before = (values[0], 0.0) if last == 0 else (found[last - 1], steps[last - 1])
        reached = before + steps[0] * max((limit - start) / (found[last] - start), 0.1)
        return np.array([[*found[:last], limit], scores[0] + np.append(steps[:last], reached)])

    def _standardized(self, values: Array, scores: Array) -> Array:
        """Centre the scores on the samples. A value that many share gets its own share of the normal law."""
        first, last = (
            scores[np.searchsorted(values, self._knots[0], "right") - 1],
            scores[np.searchsorted(values, self._knots[-1])],
        )
        low, high = special.ndtri([self._atoms[0], 1 - self._atoms[1]])
        if all(self._atoms):
            return low + (scores - first) * max(high - low, 0.1) / (last - first)
        if any(self._atoms):
            return scores + (low - first if self._atoms[0] else high - last)
        return scores - np.interp(self.values, values, scores).mean()


def _sides(observations: Observations) -> Array:
    return np.isinf(observations.high).astype(int) - np.isinf(observations.low)


def _middles(observations: Observations, limits: tuple[float, float]) -> Array:
    """Return the values. An interval with two ends comes from merged samples, and counts as its middle."""
    is_closed = observations.is_interval & np.isfinite(observations.ends).all(axis=0)
    middles = np.where(is_closed, observations.ends, 0).mean(axis=0)
    return np.where(is_closed, np.clip(middles, *limits), observations.face_values(*limits))


def _knots(values: Array, shift: float) -> Array:
    """Spread knots over the values, evenly in a blend of their logarithms and their normal scores."""
    distinct = np.unique(values)
    logs, scores = np.log(distinct + shift), special.ndtri((np.arange(distinct.size) + 0.5) / distinct.size)
    blend = (logs - logs[0]) / np.ptp(logs) + (scores - scores[0]) / np.ptp(scores)
    knots = np.exp(np.interp(np.linspace(0, 2, _SEGMENTS + 1), blend, logs)) - shift
    inner = knots[1:-1].round(2 - math.floor(math.log10(max(np.diff(knots).min(), 1e-9 * np.ptp(knots)))))
    return np.unique([distinct[0], *np.clip(inner, distinct[0], distinct[-1]), distinct[-1]])


def _table(values: Array, scores: Array, knots: Array) -> NormalScore:
    """Round a table for its file, and keep it rising."""
    decimals = 2 - math.floor(math.log10(np.diff(knots).min()))
    rounded = np.where(values < knots[0], np.minimum(values.round(decimals + 2), knots[0]), values)
    rounded = np.where(values > knots[-1], np.maximum(values.round(decimals), knots[-1]), rounded)
    steps = np.arange(scores.size)
    thousandths = np.maximum.accumulate(np.rint(1000 * scores) - steps) + steps
    return NormalScore(tuple(np.clip(rounded, values[0], values[-1]).tolist()), tuple((thousandths / 1000).tolist()))
