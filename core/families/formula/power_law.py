"""The law of a formula in one Gaussian base: its moments, density, distribution function and covariances."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np
from scipy import special

from ...arrays import Array
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from .closed_moments import Factor, NoClosedFormError, expectation, multiplied, terms_of
from .expression import Expression
from .moments import FormulaMoments
from .quadrature import REACH, Quadrature
from .roots import Branches
from .text import parse_formula


class PowerLaw:
    """The law of `formula`, in which `base` is normal with the mean `base_mean` and the deviation `base_sd`.

    Give a cell's kriging mean and deviation for its local law, or the field's own for the marginal one.
    A moment that does not exist raises `ModelError`.
    """

    def __init__(self, formula: str, base_mean: float, base_sd: float, negative_base: str = "zero") -> None:
        self._expression = Expression(parse_formula(formula), negative_base)
        if self._expression.root.fields or not (math.isfinite(base_mean) and 0 < base_sd < math.inf):
            raise InputError(tr("A PowerLaw takes a formula in base alone, a mean, and a deviation above zero."))
        self._mean, self._sd = float(base_mean), float(base_sd)
        self._law = np.array([[self._mean]]), np.array([[[self._sd**2]]])

    def mean(self) -> float:
        return float(FormulaMoments(self._expression, *self._law, Feedback()).mean()[0])

    def variance(self) -> float:
        return float(FormulaMoments(self._expression, *self._law, Feedback()).mean_and_deviation()[1][0] ** 2)

    def density(self, values: Any) -> Array:
        """Return the density, Σ f(z)/|g′(z)| over the roots z.

        It leaves out any value with a probability of its own.
        """
        roots = self._branches.roots(np.asarray(values, float))
        with np.errstate(divide="ignore", invalid="ignore"):
            normal = np.exp(-(((roots - self._mean) / self._sd) ** 2) / 2) / (self._sd * math.sqrt(2 * math.pi))
            return np.nansum(normal / np.abs(self._slope(roots)), axis=0)

    def cdf(self, values: Any) -> Array:
        """Return the chance that the formula is at most each value."""
        values, (low, high) = np.asarray(values, float), self._mean + REACH * self._sd * np.array([-1, 1])
        fixed = np.multiply.outer([low, high, *Quadrature(self._expression, *self._law).kinks], np.ones(values.shape))
        ends = np.sort(np.concatenate([fixed, np.nan_to_num(self._branches.roots(values), nan=high)]), axis=0)
        is_below = self._expression([(ends[1:] + ends[:-1]) / 2]) <= values
        return np.sum(is_below * np.diff(special.ndtr((ends - self._mean) / self._sd), axis=0), axis=0)

    def covariance(self, correlation: float, other: PowerLaw | None = None, first_order: bool = False) -> float:
        """Return the covariance with `other`, by default this same law, where the two bases have this `correlation`.

        `first_order` gives the product of the slopes at the means and the bases' covariance, which can be far off.
        """
        other = other or self
        if not -1 <= correlation <= 1:
            raise InputError(tr("A correlation lies between -1 and 1."))
        cross = correlation * self._sd * other._sd
        if first_order:
            return float(self._slope(np.array(self._mean)) * other._slope(np.array(other._mean)) * cross)
        for law in (self, other):
            law.variance()  # Raises if it does not exist.
        try:
            first = {(*factors, Factor()): a for factors, a in terms_of(self._expression).items()}
            second = {(Factor(), *factors): a for factors, a in terms_of(other._expression).items()}
            covariance = np.array([[self._sd**2, cross], [cross, other._sd**2]])[..., None]
            joint = expectation(multiplied(first, second), np.array([[self._mean], [other._mean]]), covariance)[0][0]
        except NoClosedFormError:
            (bases,), weights = Quadrature(self._expression, *self._law).nodes(np.zeros(1, int), is_fine=True)
            means = other._mean + cross / self._sd**2 * (bases - self._mean)
            given = FormulaMoments(
                other._expression, means, np.full((1, *means.shape), other._sd**2 * (1 - correlation**2)), Feedback()
            )
            joint = np.nansum(weights * self._expression([bases]) * given.mean())
        return float(joint - self.mean() * other.mean())

    @cached_property
    def _branches(self) -> Branches:
        return Branches(
            lambda base: self._expression([base]), self._mean + self._sd * np.linspace(-REACH, REACH, 20_001)
        )

    def _slope(self, bases: Array) -> Array:
        step = 1e-6 * np.clip(np.abs(bases), 1e-6 * self._sd, self._sd)
        return (self._expression([bases + step]) - self._expression([bases - step])) / (2 * step)
