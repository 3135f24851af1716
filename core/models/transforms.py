"""Transforms that make a variable Gaussian, and their inverses."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from ..arrays import Array
from ..errors import ModelError
from ..i18n import tr


@dataclass(frozen=True)
class Transform(ABC):
    """An increasing map from data units to the Gaussian scale. Its fields are what a model file stores."""

    name: ClassVar[str]

    @abstractmethod
    def forward(self, values: Array) -> Array:
        """Raises `ModelError` for values that the transform cannot take."""

    @abstractmethod
    def inverse(self, scores: Array) -> Array: ...

    @abstractmethod
    def describe(self) -> str: ...


class Identity(Transform):
    name = "none"

    def forward(self, values: Array) -> Array:
        return values

    def inverse(self, scores: Array) -> Array:
        return scores

    def describe(self) -> str:
        return tr("no transform")


class Log(Transform):
    name = "log"

    def forward(self, values: Array) -> Array:
        if np.any(values <= 0):
            raise ModelError(
                tr(
                    "A logarithm needs values above zero, and {count} samples are zero or less. "
                    "Use TRANSFORM=auto, boxcox or normalscore.",
                    count=np.count_nonzero(values <= 0),
                )
            )
        return np.log(values)

    def inverse(self, scores: Array) -> Array:
        with np.errstate(over="ignore"):
            return np.exp(scores)

    def describe(self) -> str:
        return tr("natural logarithm")


def require_within(values: Array, lower: float, upper: float) -> None:
    """A bounded transform could not give such samples back."""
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
