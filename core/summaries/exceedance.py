"""How often each cell or unit passes a threshold, and how much area does in each realization."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..arrays import Array, ratio
from ..errors import InputError
from ..i18n import N_, tr
from ..parameters import Group, Kind, parameter, require_choice, required
from .quantiles import quantiles_of

DIRECTIONS = {"above": N_("Above the threshold"), "below": N_("Below the threshold")}


@dataclass(frozen=True)
class Threshold:
    value: float
    direction: str = "above"

    def __post_init__(self) -> None:
        require_choice("DIRECTION", self.direction, DIRECTIONS)
        if not math.isfinite(self.value):
            raise InputError(tr("The threshold must be a number, not {value}.", value=self.value))

    def passed_by(self, values: Array) -> Array:
        """Return True where values pass strictly, in their own precision: a stored 0.1 is not above a typed 0.1."""
        with np.errstate(over="ignore"):
            limit = values.dtype.type(self.value)
        return values > limit if self.direction == "above" else values < limit

    def __str__(self) -> str:
        if self.direction == "above":
            return tr("above {value:.10g}", value=self.value)
        return tr("below {value:.10g}", value=self.value)


@dataclass(frozen=True)
class Presence(Threshold):
    """A threshold on the indicator of a category, which is shown by the category's name."""

    category: str = ""

    def __str__(self) -> str:
        return f"= {self.category}"


class Interval(NamedTuple):
    """The mean of a quantity over the realizations, and its 90% interval."""

    mean: float
    p05: float
    p95: float

    @classmethod
    def of(cls, values: Array) -> Interval:
        low, high = np.quantile(values, [0.05, 0.95])
        return cls(float(np.mean(values)), float(low), float(high))


def intervals(values: Array) -> tuple[Array, Array, Array]:
    """The mean, 5% and 95% quantile of each column over its rows with data."""
    has_data = ~np.isnan(values)
    low, high = quantiles_of(values.T.copy(), (0.05, 0.95))
    return ratio(np.sum(values, axis=0, dtype=float, where=has_data), has_data.sum(axis=0)), low, high


def monte_carlo_error(probability: Array, trials: Array | int) -> Array:
    """Return √(p(1 − p)/R) for R trials. Where no realization passes, or all do, return the bound 3/R and not zero."""
    trials = np.maximum(trials, 1)
    error = np.sqrt(probability * (1 - probability) / trials)
    return np.where(error == 0, np.minimum(3 / trials, 1), error)


class Exceedance:
    """Counts of passes. A cell's probability is its share of passes among the realizations that have data there."""

    def __init__(self, threshold: Threshold, shape: tuple[int, ...]) -> None:
        self.threshold = threshold
        self.passes, self.trials = np.zeros(shape, np.int32), np.zeros(shape, np.int32)
        self._areas: list[float] = []

    def add(self, realization: Array, areas: Array | float) -> None:
        """Count a realization. `areas` is one area for every cell, or the area of each cell or unit."""
        passed = self.threshold.passed_by(realization)
        self.passes += passed
        self.trials += ~np.isnan(realization)
        area = areas[passed].sum() if isinstance(areas, np.ndarray) else areas * np.count_nonzero(passed)
        self._areas.append(float(area))

    @property
    def probability(self) -> Array:
        return ratio(self.passes, self.trials)

    @property
    def error(self) -> Array:
        return monte_carlo_error(self.probability, self.trials)

    @property
    def areas(self) -> Array:
        """The area that passes, in each realization."""
        return np.array(self._areas)


@dataclass(frozen=True)
class ThresholdOptions(Group):
    heading = N_("Threshold")
    threshold: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Threshold"),
        N_("The legal limit or cut-off grade, in the data's unit. A value equal to it does not pass."),
        required=True,
    )
    direction: str = parameter(
        Kind.CHOICE,
        "above",
        N_("Count values that are"),
        N_("Strictly above the threshold, or strictly below."),
        choices=DIRECTIONS,
    )

    def needed(self) -> Threshold:
        return Threshold(required("THRESHOLD", self.threshold), self.direction)

    def if_given(self) -> Threshold | None:
        return None if self.threshold is None else self.needed()
