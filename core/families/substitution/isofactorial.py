"""The two families of scores that a substitution field may have, and their variograms at a correlation R.

Hermitian: Y is standard normal. Laguerre: Y = ½ Σ Uⱼ² over m standard normal fields with the correlation √R, so that
Y is Gamma(m/2) with the correlation R. Its high values keep together more than its low ones, the more the smaller m.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import lru_cache
from typing import ClassVar

import numpy as np
from scipy import special
from scipy.interpolate import CubicSpline, PPoly

from ...arrays import Array
from ...errors import ModelError
from ...i18n import tr
from .correlation import Substitution

MOST_DEGREES = 20


@dataclass(frozen=True)
class ScoreFamily(ABC):
    """A family of scores Y, which are a function of `degrees` Gaussian fields U. The last axis of U runs over those."""

    name: ClassVar[str]
    degrees: int = 1

    @abstractmethod
    def field_law(self, law: Substitution) -> Substitution:
        """Return the law of each U, given that of Y."""

    @abstractmethod
    def field_correlation(self, correlation: float) -> float:
        """Return the correlation of each U, given one value of R."""

    @abstractmethod
    def scores(self, fields: Array) -> Array:
        """Return Y for values of U."""

    @abstractmethod
    def magnitudes(self, scores: Array) -> Array:
        """Return what Y says of U: its value, or else its length."""

    @abstractmethod
    def rescored(self, fields: Array, scores: Array) -> Array:
        """Return the values of U that lie nearest to these, and have these scores."""

    @abstractmethod
    def from_normal(self, normal: Array) -> Array:
        """The Y of the same rank as a normal score."""

    @abstractmethod
    def to_normal(self, scores: Array) -> Array:
        """Return the normal score of the same rank as Y."""

    @abstractmethod
    def indicator_variogram(self, share_below: float, correlation: Array) -> Array:
        """Half the chance that two scores lie on opposite sides of a quantile."""

    @abstractmethod
    def describe(self) -> str: ...

    def order_variogram(self, order: float, correlation: Array) -> Array:
        """Return the variogram of order ω, ½ E|ΔY|^ω = K (1 − R)^(ω/2)."""
        return self._order_factor(order) * (1 - correlation) ** (order / 2)

    def _order_factor(self, order: float) -> float:
        return 2 ** (order - 1) * math.gamma((order + 1) / 2) / math.sqrt(math.pi)


class Hermitian(ScoreFamily):
    name = "hermitian"

    def field_law(self, law: Substitution) -> Substitution:
        return law

    def field_correlation(self, correlation: float) -> float:
        return correlation

    def scores(self, fields: Array) -> Array:
        return fields[..., 0]

    def magnitudes(self, scores: Array) -> Array:
        return scores

    def rescored(self, fields: Array, scores: Array) -> Array:
        return scores[..., None]

    def from_normal(self, normal: Array) -> Array:
        return normal

    def to_normal(self, scores: Array) -> Array:
        return scores

    def indicator_variogram(self, share_below: float, correlation: Array) -> Array:
        """Return 2 T(y, √((1 − R)/(1 + R))), with Owen's T."""
        correlation = np.clip(correlation, -0.999, 1)
        return 2 * special.owens_t(special.ndtri(share_below), np.sqrt((1 - correlation) / (1 + correlation)))

    def describe(self) -> str:
        return tr("Hermitian, with normal scores")


@dataclass(frozen=True)
class Laguerre(ScoreFamily):
    name = "laguerre"

    def __post_init__(self) -> None:
        if self.degrees not in range(1, MOST_DEGREES + 1):
            raise ModelError(tr("DEGREES must be a whole number from 1 to {most}.", most=MOST_DEGREES))
        object.__setattr__(self, "degrees", int(self.degrees))

    def field_law(self, law: Substitution) -> Substitution:
        return law.root()

    def field_correlation(self, correlation: float) -> float:
        return math.sqrt(correlation)

    def scores(self, fields: Array) -> Array:
        return np.einsum("...j,...j->...", fields, fields) / 2

    def magnitudes(self, scores: Array) -> Array:
        return np.sqrt(2 * scores)

    def rescored(self, fields: Array, scores: Array) -> Array:
        return fields * np.sqrt(scores / self.scores(fields))[..., None]

    def from_normal(self, normal: Array) -> Array:
        tail, shape = special.ndtr(-np.abs(normal)), self.degrees / 2
        if self.degrees == 2:
            return -np.where(normal < 0, special.log1p(-tail), special.xlogy(1, tail))
        if self.degrees == 1:
            return np.where(normal < 0, special.erfinv(tail), special.erfcinv(tail)) ** 2
        scores, is_low = np.empty(np.shape(normal)), normal < 0
        scores[is_low], scores[~is_low] = (
            special.gammaincinv(shape, tail[is_low]),
            special.gammainccinv(shape, tail[~is_low]),
        )
        return scores

    def to_normal(self, scores: Array) -> Array:
        return special.ndtri(np.clip(special.gammainc(self.degrees / 2, scores), 1e-15, 1 - 1e-15))

    def indicator_variogram(self, share_below: float, correlation: Array) -> Array:
        return _laguerre_indicator(self.degrees / 2, share_below)(np.sqrt(1 - correlation))

    def describe(self) -> str:
        return tr("Laguerre, with gamma scores of m = {degrees}", degrees=self.degrees)

    def _order_factor(self, order: float) -> float:
        return super()._order_factor(order) * special.poch(self.degrees / 2, order / 2)


SCORE_FAMILIES = (Hermitian.name, Laguerre.name)


@lru_cache(maxsize=64)
def _laguerre_indicator(shape: float, share_below: float) -> PPoly:
    """Return the indicator variogram as a function of v = √(1 − R).

    The Hille-Hardy formula sums the derivative of its Laguerre series:

    −dγ/dR = y^α R^(−α/2) exp(−2y/(1 − R)) I_α(2y√R/(1 − R)) / (Γ(α)(1 − R)).
    """
    y = special.gammaincinv(shape, share_below)
    v = np.geomspace(1e-3 * min(math.sqrt(y), 1), 1 - 1e-9, 1500)
    root = np.sqrt(1 - v * v)
    factor = np.exp(shape * np.log(y / root) - 2 * y / (1 + root) - special.gammaln(shape))
    slope = 2 / v * factor * special.ive(shape, 2 * y * root / v**2)
    return CubicSpline(np.append(0, v), np.append(slope[0], slope)).antiderivative()
