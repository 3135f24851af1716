"""Setting up each kind of transform for a set of samples."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..samples.observations import Observations
from .censored_histogram import weighted_values
from .normal_score import NormalScore
from .search import significant
from .transforms import BoxCox, Identity, Log, Transform

_TAIL_LENGTH = 2.0
"""A fitted upper limit lies this many standard deviations above the largest sample."""


@dataclass(frozen=True)
class TransformMaker:
    """A maker of transforms for one set of samples. `lower` and `upper` are the user's limits, in data units."""

    observations: Observations
    lower: float | None = None
    upper: float | None = None
    counts_from_the_least: bool = False
    """Whether Box-Cox takes its origin from the samples, and not zero."""

    @property
    def is_far_from_zero(self) -> bool:
        """Whether zero is no natural origin: the values have a background or a datum, whose level must not matter."""
        values, least = self.observations.values, self.observations.low.min()
        return bool(values.min() < 0 or least > np.median(values) - least)

    def named(self, name: str) -> Transform:
        """Make the transform of this name. It cannot be Box-Cox, which needs its power."""
        if name == NormalScore.name:
            values, weights = weighted_values(self.observations, self.lower, self.upper)
            return NormalScore.of(values, weights, self.lower, self.upper, self.observations.ceiling)
        return (Log if name == Log.name else Identity)(self.lower, self.upper)

    def untransformed(self) -> Identity:
        """Make the identity as an automatic choice, limited so that data with no negative value never get one."""
        values = self.observations.values
        near_zero = 0 <= values.min() < 4 * values.std()
        upper = self.observations.ceiling if self.upper is None else self.upper
        return Identity(0.0 if self.lower is None and near_zero else self.lower, upper if upper < math.inf else None)

    def limited_log(self) -> Log:
        """Make the log as an automatic choice, with Box-Cox's upper limit: one wild draw could dominate the mean."""
        return Log(self.lower, self.box_cox(0).upper)

    def box_cox(self, power: float) -> BoxCox:
        """Make Box-Cox in the textbook form, which a typed variogram describes, unless Float32 would lose digits."""
        values = self.observations.values
        shift = _shift(values) if self.counts_from_the_least or values.min() <= 0 else 0.0
        typical = np.exp(np.log(values + shift).mean())
        scale = 1.0 if 0.01 < typical**power < 1e6 else significant(typical, 2)
        # The tail is measured with a power of at least 0: a negative one would reach infinity.
        unlimited = BoxCox(None, None, max(power, 0.0), shift, scale)
        scores = unlimited.forward(np.maximum(weighted_values(self.observations)[0], values.min()))
        tail_end = significant(float(unlimited.inverse(scores.max() + _TAIL_LENGTH * scores.std())))
        lower = 0.0 if self.lower is None and values.min() >= 0 else self.lower
        upper = min(max(tail_end, float(values.max())), self.observations.ceiling) if self.upper is None else self.upper
        return replace(unlimited, lower=lower, upper=upper, power=power)

    @property
    def has_atom(self) -> bool:
        """Whether a tenth of the samples share the lowest or highest value, as zeros and detection limits do."""
        values = self.observations.values
        measured = values[~self.observations.is_interval]
        return max(np.sum(measured == values.min()), np.sum(measured == values.max())) >= max(3, values.size / 10)


def _shift(values: Array) -> float:
    """Return the shift that moves the least value to the first decile of the others' excess over it."""
    least = values.min()
    return float(significant(np.quantile(values[values > least] - least, 0.1), 2) - least)
