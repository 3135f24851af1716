"""The mean and standard deviation of a formula over each cell's Gaussian law."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property, reduce

import numpy as np
from scipy import special

from ...arrays import Array, pieces
from ...errors import ModelError
from ...feedback import Feedback
from ...i18n import tr
from .closed_moments import NoClosedFormError, expectation, lowest_power, multiplied, terms_of
from .existence import pole, require_moments
from .expression import Expression
from .quadrature import Quadrature
from .text import Node, constant

_CHECKED_CELLS, _DIGITS_KEPT = 100, 1e-9
_DOUBTFUL, _USELESS = 0.03, 0.25


class FormulaMoments:
    """A formula's moments in each cell. `mean` is by variable and cell, and `covariance` has two variable axes."""

    def __init__(self, expression: Expression, mean: Array, covariance: Array, feedback: Feedback) -> None:
        self._expression, self._mean, self._covariance, self._feedback = expression, mean, covariance, feedback
        self._is_known = ~np.any(covariance[expression.used, expression.used], axis=0)

    def mean(self) -> Array:
        """Return each cell's mean.

        With a negative variance, as ordinary kriging's correction can have, it is NaN unless it is algebraic.
        """
        return self._moments(order=1)[0]

    def mean_and_deviation(self) -> tuple[Array, Array]:
        mean, deviation = self._moments(order=2)
        return mean, deviation

    def negative_chance(self) -> Array:
        """Return each cell's chance that the formula takes a non-integer power of a negative number."""
        expression, chance = self._expression, np.zeros(self._is_known.size)

        def is_negative(bases: list[Array]) -> Array:
            return np.any([expression(bases, node) < 0 for node in expression.rooted], axis=0)

        if not expression.rooted:
            return chance
        roots = [Node("^", (node, constant(0.5))) for node in expression.rooted]
        alone = replace(expression, root=reduce(lambda first, second: Node("*", (first, second)), roots))
        if alone.used != expression.used:
            return FormulaMoments(alone, self._mean, self._covariance, self._feedback).negative_chance()
        chance[self._is_known] = is_negative(list(self._mean[:, self._is_known]))
        cells, (variable, *others) = np.flatnonzero(~self._is_known), expression.used
        if others:
            if not is_negative(self._rule.span).any():
                return chance
            for part in pieces(cells.size, self._rule.size(is_fine=False)):
                self._feedback.check()
                bases, weights = self._rule.nodes(cells[part])
                chance[cells[part]] = np.sum(is_negative(bases) * weights, axis=1)
            return chance
        ends = np.concatenate([self._rule.low, self._rule.kinks, self._rule.high])
        mean, deviation = self._mean[variable, cells], np.sqrt(self._covariance[variable, variable, cells])
        for step in np.flatnonzero(is_negative([(ends[1:] + ends[:-1]) / 2] * len(self._mean))):
            chance[cells] += np.subtract(*special.ndtr((ends[[step + 1, step], None] - mean) / deviation))
        return chance

    @cached_property
    def _rule(self) -> Quadrature:
        return Quadrature(self._expression, self._mean, self._covariance)

    def _moments(self, order: int) -> Array:
        found, is_left = np.full((2, self._is_known.size), np.nan), ~self._is_known
        try:
            found, is_rounded = self._closed(order)
            is_left &= is_rounded
            self._feedback.info(tr("The moments have a closed form."))
        except NoClosedFormError:
            require_moments(self._expression, self._rule, np.flatnonzero(~self._is_known), order)
        is_proper = np.all(self._covariance[self._expression.used, self._expression.used] >= 0, axis=0)
        cells = np.flatnonzero(is_left & is_proper)
        if cells.size:
            found[:, cells] = self._integrated(cells)
            self._report_error(found, cells, order)
        found[0, self._is_known], found[1, self._is_known] = self._expression(self._mean[:, self._is_known]), 0
        if not np.isfinite(found[:order, is_proper]).all():
            raise ModelError(
                tr("The formula has no finite value at a sample, or overflows. Check it and the transform.")
            )
        return found

    def _closed(self, order: int) -> tuple[Array, Array]:
        """Return the moments in closed form, and where the terms cancel so nearly that rounding shows."""
        terms = terms_of(self._expression)
        if order * lowest_power(terms) <= -1:
            raise pole(1 if lowest_power(terms) <= -1 else 2)
        squared = multiplied(terms, terms) if order == 2 else terms
        mean, size = expectation(terms, self._mean, self._covariance)
        if order == 1:
            return np.array([mean, mean]), np.abs(mean) < _DIGITS_KEPT * size
        second, size = expectation(squared, self._mean, self._covariance)
        with np.errstate(invalid="ignore", over="ignore"):
            variance = second - mean**2
        return np.array([mean, np.sqrt(np.maximum(variance, 0))]), variance < _DIGITS_KEPT * size

    def _integrated(self, cells: Array, is_fine: bool = False) -> Array:
        found = np.empty((2, cells.size))
        for part in pieces(cells.size, self._rule.size(is_fine)):
            self._feedback.progress(1 if is_fine else part.start / cells.size)
            bases, weights = self._rule.nodes(cells[part], is_fine)
            values = self._expression(bases)
            values[~np.isfinite(values) & (weights < 1e-14)] = 0
            with np.errstate(invalid="ignore", over="ignore"):
                found[0, part] = np.sum(values * weights, axis=1)
                found[1, part] = np.sqrt(np.sum((values - found[0, part, None]) ** 2 * weights, axis=1))
        return found

    def _report_error(self, found: Array, cells: Array, order: int) -> None:
        some = cells[:: 1 + cells.size // _CHECKED_CELLS]
        fine = self._integrated(some, is_fine=True)
        with np.errstate(invalid="ignore"):
            scale = fine[1] + 0.05 * fine[1].mean() + 1e-9 * np.abs(fine[0]) + 1e-300
            error = float(np.max(np.abs(found[:, some] - fine)[:order] / scale))
        if error > _USELESS:
            raise ModelError(
                tr("The formula's moments do not settle, and may not exist. Simulate it, and use quantiles.")
            )
        (self._feedback.warn if error > _DOUBTFUL else self._feedback.info)(
            tr(
                "The moments of {count:,} cells come from quadrature, with an error of up to about "
                "{error:.1g} standard deviations.",
                count=cells.size,
                error=error,
            )
        )
