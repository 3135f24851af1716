"""Transforms that make a variable Gaussian, and their inverses."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from scipy import special

from ..arrays import Array
from ..errors import ModelError
from ..i18n import tr


@dataclass(frozen=True)
class Transform(ABC):
    """An increasing map from data units to the Gaussian scale. Its fields are what a model file stores."""

    name: ClassVar[str]

    @abstractmethod
    def forward(self, values: Array) -> Array:
        """Return the scores of `values`. Raise `ModelError` for values that the transform cannot take."""

    @abstractmethod
    def inverse(self, scores: Array) -> Array: ...

    @abstractmethod
    def spread(self, values: Array, errors: Array) -> Array:
        """Measurement errors on the Gaussian scale, by the transform's slope at each value."""

    @abstractmethod
    def describe(self) -> str: ...

    @property
    @abstractmethod
    def limits(self) -> tuple[float, float]:
        """The least and the greatest value of a realization."""

    @abstractmethod
    def interval(self, low: Array, high: Array) -> tuple[Array, Array]:
        """The scores between which a value lies above `low` and below `high`. Either end may be infinite."""

    def bounds(self, values: Array) -> tuple[Array, Array]:
        """The least and the greatest score that each value stands for."""
        scores = self.forward(values)
        return scores, scores


@dataclass(frozen=True)
class AnalyticTransform(Transform):
    """A transform with a closed form. Values beyond `lower` or `upper` are set to that limit."""

    lower: float | None = None
    upper: float | None = None

    def __post_init__(self) -> None:
        if not self.limits[0] < self.limits[1]:
            raise ModelError(tr("The lower limit must be a number below the upper limit."))

    @property
    def limits(self) -> tuple[float, float]:
        return -math.inf if self.lower is None else self.lower, math.inf if self.upper is None else self.upper

    @property
    def is_limited(self) -> bool:
        return self.lower is not None or self.upper is not None

    def forward(self, values: Array) -> Array:
        require_within(values, *self.limits)
        return self._apply(values)

    def interval(self, low: Array, high: Array) -> tuple[Array, Array]:
        first, last = np.full(low.shape, -np.inf), np.full(high.shape, np.inf)
        least, greatest = self.inverse(np.array([-np.inf, np.inf]))
        for scores, ends, is_binding in ((first, low, low > least), (last, high, high < greatest)):
            scores[is_binding] = self._apply(ends[is_binding])
        return first, last

    def inverse(self, scores: Array) -> Array:
        with np.errstate(over="ignore", divide="ignore"):
            values = self._undo(scores)
        return np.clip(values, self.lower, self.upper) if self.is_limited else values

    def spread(self, values: Array, errors: Array) -> Array:
        spread, uncertain = np.zeros_like(errors), errors > 0
        spread[uncertain] = errors[uncertain] * self.slope(values[uncertain])
        return spread

    def describe(self) -> str:
        if not self.is_limited:
            return self._title()
        lower, upper = self.limits
        if self.upper is None:
            return tr("{transform}, limited to {lower:.4g} or more", transform=self._title(), lower=lower)
        if self.lower is None:
            return tr("{transform}, limited to {upper:.4g} or less", transform=self._title(), upper=upper)
        return tr(
            "{transform}, limited to {lower:.4g} … {upper:.4g}", transform=self._title(), lower=lower, upper=upper
        )

    @abstractmethod
    def slope(self, values: Array) -> Array: ...

    @abstractmethod
    def _apply(self, values: Array) -> Array: ...

    @abstractmethod
    def _undo(self, scores: Array) -> Array: ...

    @abstractmethod
    def _title(self) -> str: ...


class Identity(AnalyticTransform):
    name = "none"

    def slope(self, values: Array) -> Array:
        return np.ones_like(values)

    def _apply(self, values: Array) -> Array:
        return values

    def _undo(self, scores: Array) -> Array:
        return scores

    def _title(self) -> str:
        return tr("no transform")


class Log(AnalyticTransform):
    name = "log"

    def slope(self, values: Array) -> Array:
        return 1 / values

    def _apply(self, values: Array) -> Array:
        if np.any(values <= 0):
            raise ModelError(
                tr(
                    "A logarithm needs values above zero, and {count} {count:sample is|samples are} zero or less. "
                    "Use TRANSFORM=auto, boxcox or normalscore.",
                    count=np.count_nonzero(values <= 0),
                )
            )
        return np.log(values)

    def _undo(self, scores: Array) -> Array:
        return np.exp(scores)

    def _title(self) -> str:
        return tr("natural logarithm")


@dataclass(frozen=True)
class BoxCox(AnalyticTransform):
    """The transform (u^power − 1)/power with u = (z + shift)/scale, and ln u at power 0.

    The scale keeps the digits of very large or small data. A negative power sends finite scores to
    infinity, so it needs an upper limit.
    """

    name = "boxcox"
    power: float = 1.0
    shift: float = 0.0
    scale: float = 1.0

    def __post_init__(self) -> None:
        super().__post_init__()
        if not (abs(self.power) <= 3 and self.scale > 0 and (self.power >= 0 or self.upper is not None)):
            raise ModelError(
                tr(
                    "Box-Cox needs a power from -3 to 3, a scale above zero, and an upper limit if the power is "
                    "negative."
                )
            )

    def slope(self, values: Array) -> Array:
        return ((values + self.shift) / self.scale) ** (self.power - 1) / self.scale

    def _apply(self, values: Array) -> Array:
        if np.any(values + self.shift <= 0):
            raise ModelError(
                tr(
                    "This Box-Cox transform needs values above {least:g}. Fit the model to these samples.",
                    least=0 - self.shift,
                )
            )
        return special.boxcox((values + self.shift) / self.scale, self.power)

    def _undo(self, scores: Array) -> Array:
        logarithm = np.log1p(np.maximum(self.power * scores, -1)) / self.power if self.power else scores
        return self.scale * np.exp(logarithm) - self.shift

    def _title(self) -> str:
        if (self.shift, self.scale) == (0, 1):
            return tr("Box-Cox with power {power:g}", power=self.power)
        return tr(
            "Box-Cox with power {power:g} of (value {shift}) / {scale:g}",
            power=self.power,
            shift=f"{'−' if self.shift < 0 else '+'} {abs(self.shift):.10g}",
            scale=self.scale,
        )


def require_within(values: Array, lower: float, upper: float) -> None:
    """Refuse samples beyond the limits, since a bounded transform could not give them back."""
    if values.min() < lower or values.max() > upper:
        raise ModelError(
            tr(
                "The samples run from {low:.6g} to {high:.6g}, beyond the model's limits of {lower:.6g} to "
                "{upper:.6g}. Widen the limits, or fit the model to these samples.",
                low=values.min(),
                high=values.max(),
                lower=lower,
                upper=upper,
            )
        )
