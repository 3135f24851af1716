"""How often each cell or unit exceeds a threshold, and how much area does in each realization."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array, ratio
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.ensemble import Lineage
from ..layers.values import is_number
from ..parameters import Group, Kind, parameter, require_choice, required
from ..samples.observations import Observations
from .quantiles import quantiles_of

DIRECTIONS = {"above": N_("Above the threshold"), "below": N_("Below the threshold")}


@dataclass(frozen=True)
class Threshold:
    value: float
    direction: str = "above"
    unit: str = ""

    def __post_init__(self) -> None:
        require_choice("DIRECTION", self.direction, DIRECTIONS)
        if not math.isfinite(self.value):
            raise InputError(tr("The threshold must be a number, not {value}.", value=self.value))

    def exceeded_by(self, values: Array) -> Array:
        """Return True for values beyond it, in their own precision: a stored 0.1 is not above a typed 0.1."""
        with np.errstate(over="ignore"):
            limit = values.dtype.type(self.value)
        return values > limit if self.direction == "above" else values < limit

    def __str__(self) -> str:
        is_above = self.direction == "above"
        text = tr("above {value:.10g}", value=self.value) if is_above else tr("below {value:.10g}", value=self.value)
        return f"{text} {self.unit}".strip()

    @property
    def first(self) -> Threshold:
        """The threshold of the first variable alone."""
        return Threshold(self.value, self.direction, self.unit)

    @property
    def each(self) -> list[Threshold]:
        return [self]

    def to_text(self) -> str:
        return f"{self.direction} {self.value!r}"


@dataclass(frozen=True)
class Presence(Threshold):
    """A threshold on the indicator of a category, which is shown by the category's name."""

    category: str = ""

    def __str__(self) -> str:
        return f"= {self.category}"


@dataclass(frozen=True)
class Limits(Threshold):
    """A threshold of the first of the `variables`, with `more` for the others. Ground fails by any or by all."""

    variables: tuple[str, ...] = ()
    more: tuple[Threshold, ...] = ()
    combine: str = "any"

    @property
    def each(self) -> list[Threshold]:
        return [self.first, *self.more]

    def __str__(self) -> str:
        text, *others = map(str, self.each)
        for name, other in zip(self.variables[1:], others):
            words = {"first": text, "variable": name, "threshold": other}
            is_any = self.combine == "any"
            text = (
                tr("{first} or {variable} {threshold}", **words)
                if is_any
                else tr("{first} and {variable} {threshold}", **words)
            )
        return text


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
    """Return √(p(1 − p)/R) for R trials. Where no realization exceeds, or all do, return the bound 3/R and not zero."""
    trials = np.maximum(trials, 1)
    error = np.sqrt(probability * (1 - probability) / trials)
    return np.where(error == 0, np.minimum(3 / trials, 1), error)


class Exceedance:
    """Counts of exceedances. A cell's probability is their share among the realizations that have data there.

    With several `Limits`, `parts` has each variable's own counts, by its name.
    """

    def __init__(self, threshold: Threshold, shape: tuple[int, ...]) -> None:
        self.threshold = threshold
        self.hits, self.trials = np.zeros(shape, np.int32), np.zeros(shape, np.int32)
        self._areas: list[float] = []
        self.parts: dict[str, Exceedance] = {}
        if isinstance(threshold, Limits):
            self.parts = {name: Exceedance(each, shape) for name, each in zip(threshold.variables, threshold.each)}

    def add(self, realization: Array, areas: Array | float, others: Sequence[Array] = ()) -> Array:
        """Count a realization, with those of any `others` variables, and return where it exceeds.

        `areas` is one area for every cell, or the area of each cell or unit.
        """
        is_beyond, has_data = self.threshold.exceeded_by(realization), ~np.isnan(realization)
        if isinstance(self.threshold, Limits):
            own = [part.add(values, areas) for part, values in zip(self.parts.values(), [realization, *others])]
            has_data &= ~np.isnan(others).any(axis=0)
            is_beyond = has_data & (np.any(own, axis=0) if self.threshold.combine == "any" else np.all(own, axis=0))
        self.hits += is_beyond
        self.trials += has_data
        area = (
            np.broadcast_to(areas, is_beyond.shape)[is_beyond].sum()
            if np.ndim(areas)
            else areas * np.count_nonzero(is_beyond)
        )
        self._areas.append(float(area))
        return is_beyond

    def merge(self, later: Exceedance) -> None:
        self.hits += later.hits
        self.trials += later.trials
        self._areas += later._areas
        for name, part in self.parts.items():
            part.merge(later.parts[name])

    @property
    def probability(self) -> Array:
        return ratio(self.hits, self.trials)

    @property
    def error(self) -> Array:
        return monte_carlo_error(self.probability, self.trials)

    @property
    def areas(self) -> Array:
        """The area beyond the threshold, in each realization."""
        return np.array(self._areas)


@dataclass(frozen=True)
class ThresholdOptions(Group):
    heading = N_("Threshold")
    threshold: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Threshold"),
        N_("The legal limit or cut-off grade, in the data's unit. A value equal to it does not count."),
        required=True,
    )
    direction: str = parameter(
        Kind.CHOICE,
        "above",
        N_("Count values that are"),
        N_("Strictly above the threshold, or strictly below. 'Exceeds' then means 'is below' wherever it stands."),
        choices=DIRECTIONS,
    )

    def needed(self, unit: str) -> Threshold:
        return Threshold(required("THRESHOLD", self.threshold), self.direction, unit)

    def if_given(self, unit: str) -> Threshold | None:
        return None if self.threshold is None else self.needed(unit)

    def or_that_of(self, lineage: Lineage, feedback: Feedback) -> Threshold:
        """Return the threshold, or else the one that a stack was drawn for."""
        direction, _, value = lineage.threshold.partition(" ")
        if self.threshold is not None or not is_number(value):
            return self.needed(lineage.unit)
        threshold = Threshold(float(value), self.direction if self.given("direction") else direction, lineage.unit)
        feedback.info(tr("There is no THRESHOLD, so that of the stack is used: {threshold}.", threshold=threshold))
        return threshold


@dataclass(frozen=True)
class LimitsOptions(Group):
    heading = N_("Several limits")
    more_thresholds: Sequence[float] = parameter(
        Kind.NUMBERS,
        (),
        N_("Their thresholds"),
        N_("One for each further variable, in its order and its unit, such as 120, 40."),
        advanced=True,
    )
    combine: str = parameter(
        Kind.CHOICE,
        "any",
        N_("Ground fails if it exceeds"),
        N_("Any of the thresholds, or all of them at once. It is judged in each realization."),
        choices={"any": N_("Any threshold"), "all": N_("All thresholds")},
        advanced=True,
    )

    def require_one_each(self, name: str, count: int, task: Mapping[str, Any]) -> None:
        """Refuse unless each of the `count` further variables of the parameter `name` has a threshold."""
        self.refuse_unless(count, name, "more_thresholds", "combine")
        if len(self.more_thresholds) != count:
            raise InputError(tr("MORE_THRESHOLDS needs one number for each of {name}.", name=name))
        if count:
            required("THRESHOLD", task["threshold"])

    def beside(self, first: Threshold, variables: Sequence[str], units: Sequence[str]) -> Threshold:
        """Return the limits of all `variables`, of which a repeated name is numbered."""
        names = tuple(
            name if variables.count(name) == 1 else f"{name} {index}" for index, name in enumerate(variables, 1)
        )
        more = tuple(Threshold(value, first.direction, unit) for value, unit in zip(self.more_thresholds, units[1:]))
        return Limits(first.value, first.direction, first.unit, names, more, self.combine) if more else first


def surely_beyond(samples: Observations, threshold: Threshold) -> Array:
    """Return True for the samples that were measured beyond the threshold. A result such as >5 is above 5."""
    is_above = threshold.direction == "above"
    ends = samples.low if is_above else samples.high
    return threshold.exceeded_by(ends) | (samples.is_interval & (ends == threshold.value))


OR_THE_STACKS: dict[str, Any] = {
    "threshold": {
        "required": False,
        "help": N_(
            "The legal limit or cut-off grade, in the data's unit. Empty: the one that the stack was drawn for."
        ),
    }
}
"""The changes to `ThresholdOptions` for a task that may take its stack's."""
