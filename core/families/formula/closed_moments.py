"""Closed forms for the mean of a formula in jointly Gaussian bases, after Vargas-Guzmán.

A formula that has one is a sum of terms, each a product over the bases of |z|ᵖ · sign(z)ˢ · exp(cz). The exponentials
shift the means by Vc. Whole powers then follow from M(n + 1) = m M(n) + n v M(n − 1), the rest from Kummer's ₁F₁.
"""

from __future__ import annotations

import math
from collections import defaultdict
from functools import cache, reduce
from typing import NamedTuple

import numpy as np
from scipy import special

from ...arrays import Array
from ...inference.transforms import Identity, Log
from .expression import NEGATIVE_BASES, Expression
from .text import Node

_MOST_PRODUCTS, _HIGHEST_POWER = 20_000, 60
_FAR = 9.0
"""Beyond this many standard deviations from zero, a base has one sign, and a series replaces Kummer's function."""


class Factor(NamedTuple):
    power: float = 0.0
    is_odd: bool = False
    rate: float = 0.0

    @property
    def is_whole(self) -> bool:
        return 0 <= self.power <= 4 * _HIGHEST_POWER and self.power % 2 == self.is_odd


Terms = dict[tuple[Factor, ...], float]
"""A sum of terms, which maps each term's factors, one for each base, to its coefficient."""
_ONE, _BASE = Factor(), Factor(1, True)


class NoClosedFormError(Exception):
    """The formula's mean has no closed form, so quadrature must serve."""


def terms_of(expression: Expression, node: Node | None = None) -> Terms:
    node, size = node or expression.root, len(expression.names)
    if not node.parts:
        index = expression.names.index(node.name) if node.kind == "field" else 0
        transform = expression.transforms[index] if node.kind == "field" else Identity()
        if transform not in (Identity(), Log()):
            raise NoClosedFormError
        factor = _ONE if node.kind == "number" else Factor(rate=1) if transform == Log() else _BASE
        return {_placed(factor, index, size): node.number if node.kind == "number" else 1.0}
    first, *others = (terms_of(expression, part) for part in node.parts)
    try:
        if node.kind == "+":
            return _summed([*first.items(), *others[0].items()])
        if node.kind == "*":
            return multiplied(first, others[0])
        if node.kind == "abs":
            return _raised(first, 1, 1)
        if node.kind == "^":
            power = node.parts[1].number
            if power % 1:
                return _raised(first, power, NEGATIVE_BASES[expression.negative_base])
            if 0 <= power <= _HIGHEST_POWER:
                return reduce(multiplied, [first] * int(power), {(_ONE,) * size: 1.0})
            return _raised(first, power, -1 if power % 2 else 1)
        if node.kind in ("exp", "log"):
            return _exponential(first, size) if node.kind == "exp" else _logarithm(first, size)
    except (OverflowError, ZeroDivisionError) as error:
        raise NoClosedFormError from error
    raise NoClosedFormError


def multiplied(first: Terms, second: Terms) -> Terms:
    if len(first) * len(second) > _MOST_PRODUCTS:
        raise NoClosedFormError

    def product(one: Factor, other: Factor) -> Factor:
        return Factor(round(one.power + other.power, 12), one.is_odd != other.is_odd, one.rate + other.rate)

    return _summed(
        [(tuple(map(product, one, other)), a * b) for one, a in first.items() for other, b in second.items()]
    )


def lowest_power(terms: Terms) -> float:
    """Return the lowest power of any base. The mean exists only if this is above −1."""
    return min((factor.power for factors in terms for factor in factors), default=0)


def expectation(terms: Terms, mean: Array, covariance: Array) -> tuple[Array, Array]:
    """Return the terms' mean, and the sum of their sizes, which tells the rounding. The last axis is the cells'.

    A negative variance is taken algebraically, and gives NaN for a power that is not whole.
    """
    total, size = np.zeros((2, mean.shape[1]))

    @cache
    def tilted(rates: tuple[float, ...]) -> tuple[Array, Array]:
        shift = np.einsum("abn,b->an", covariance, rates)
        return mean + shift, np.exp(np.einsum("an,a->n", mean + shift / 2, rates))

    @cache
    def whole(rates: tuple[float, ...], powers: tuple[int, ...]) -> Array | float:
        if not any(powers):
            return 1.0
        first = next(index for index, power in enumerate(powers) if power)
        fewer = _less(powers, first)
        others = (
            power * covariance[first, index] * whole(rates, _less(fewer, index))
            for index, power in enumerate(fewer)
            if power
        )
        return tilted(rates)[0][first] * whole(rates, fewer) + sum(others)

    with np.errstate(over="ignore", invalid="ignore"):
        for factors, coefficient in terms.items():
            rates = tuple(factor.rate for factor in factors)
            powered = [index for index, factor in enumerate(factors) if factor.power or factor.is_odd]
            if all(factor.is_whole for factor in factors):
                moment = whole(rates, tuple(int(factor.power) for factor in factors))
            elif len(powered) == 1:
                (index,) = powered
                moment = _fractional(factors[index], tilted(rates)[0][index], covariance[index, index])
            else:
                raise NoClosedFormError
            term = coefficient * tilted(rates)[1] * moment
            total, size = total + term, size + np.abs(term)
    return total, size


def _fractional(factor: Factor, mean: Array, variance: Array) -> Array:
    """E|Z|ᵖ, or E sign(Z)|Z|ᵖ."""
    power, odd, found = factor.power, int(factor.is_odd), np.full(mean.shape, np.nan)
    near = mean**2 < _FAR**2 * variance
    m, v = mean[near], variance[near]
    kummer = special.hyp1f1((odd - power) / 2, odd + 0.5, -(m**2) / (2 * v))
    found[near] = (
        (2 * m) ** odd
        * (2 * v) ** ((power - odd) / 2)
        * special.gamma((power + odd + 1) / 2)
        * kummer
        / math.sqrt(math.pi)
    )
    far = ~near & (variance >= 0) & (mean != 0)
    m, share = mean[far], variance[far] / mean[far] ** 2
    term, series = np.ones(m.shape), np.ones(m.shape)
    for order in range(0, 40 + 2 * int(max(power, 0)), 2):
        term = term * share * (power - order) * (power - order - 1) / (order + 2)
        series += term
    found[far] = np.sign(m) ** odd * np.abs(m) ** power * series
    return found


def _raised(terms: Terms, power: float, negative: float) -> Terms:
    """Raise to a power terms that differ only in one base's sign.

    A negative number's power gets the factor `negative`.
    """
    sizes = {tuple(factor._replace(is_odd=False) for factor in factors) for factors in terms}
    signed = {index for factors in terms for index, factor in enumerate(factors) if factor.is_odd}
    if len(sizes) != 1 or len(signed) > 1:
        raise NoClosedFormError
    even = tuple(Factor(factor.power * power, False, factor.rate * power) for factor in sizes.pop())
    odd = tuple(factor._replace(is_odd=index in signed) for index, factor in enumerate(even))
    sides = [
        sum(a * side ** any(factor.is_odd for factor in factors) for factors, a in terms.items()) for side in (1, -1)
    ]
    above, below = (abs(side) ** power * (negative if side < 0 else 1) for side in sides)
    return _summed([(even, (above + below) / 2), (odd, (above - below) / 2)])


def _exponential(terms: Terms, size: int) -> Terms:
    linear = [_placed(_BASE, index, size) for index in range(size)]
    if terms.keys() - {*linear, (_ONE,) * size}:
        raise NoClosedFormError
    return {tuple(Factor(rate=terms.get(key, 0.0)) for key in linear): math.exp(terms.get((_ONE,) * size, 0))}


def _logarithm(terms: Terms, size: int) -> Terms:
    factors, coefficient = next(iter(terms.items()), ((), 0))
    if len(terms) != 1 or coefficient <= 0 or any(factor.power or factor.is_odd for factor in factors):
        raise NoClosedFormError
    linear = [(_placed(_BASE, index, size), factor.rate) for index, factor in enumerate(factors)]
    return _summed([((_ONE,) * size, math.log(coefficient)), *linear])


def _summed(terms: list[tuple[tuple[Factor, ...], float]]) -> Terms:
    total: Terms = defaultdict(float)
    for factors, coefficient in terms:
        total[factors] += coefficient
    return {factors: coefficient for factors, coefficient in total.items() if coefficient}


def _placed(factor: Factor, index: int, size: int) -> tuple[Factor, ...]:
    return tuple(factor if place == index else _ONE for place in range(size))


def _less(powers: tuple[int, ...], index: int) -> tuple[int, ...]:
    return (*powers[:index], powers[index] - 1, *powers[index + 1 :])
