"""Whether high values keep together more than low ones, which decides between the two substitution families.

The quartile indicator variograms show this, but too noisily to choose by. So the indicators of all cuts are pooled:
the statistic sums, over the cuts, the covariance between lying below a cut and the squared error of predicting a
sample from the others. That sum is minus the covariance of the score with the squared error.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...fields.linalg import product
from ...i18n import tr
from .isofactorial import Laguerre
from .variogram_fit import CurveFitter

LEVEL = 0.1
"""The test's level.

A few hundred samples say so little about this that a stricter level would miss every other Laguerre field.
"""
_DEGREES = (1, 2, 3, 4, 6, 8)


class Asymmetry(NamedTuple):
    """The chances that a symmetric field gives so high a statistic, and so low a one."""

    p_value: float
    opposite_p_value: float

    @property
    def favours_laguerre(self) -> bool:
        return self.p_value <= LEVEL

    def __str__(self) -> str:
        if self.favours_laguerre:
            return tr("High values keep together more than low ones (p = {p:.2g}).", p=self.p_value)
        if self.opposite_p_value <= LEVEL / 2:
            return tr(
                "Low values keep together more than high ones (p = {p:.2g}), which neither family reproduces.",
                p=self.opposite_p_value,
            )
        return tr("There is no sign that high values keep together more than low ones (p = {p:.2g}).", p=self.p_value)


class AsymmetryTest:
    """A parametric bootstrap of the asymmetry.

    Each simulated survey takes the samples' own values by rank, and so has their ties.
    """

    def __init__(self, hermitian: CurveFitter) -> None:
        self._hermitian, self._to_errors = hermitian, hermitian.first_weights
        (self._found,) = self._statistic(hermitian.curves.measured)
        symmetric = self._statistic(hermitian.first_surveys)
        sides = symmetric >= self._found, symmetric <= self._found
        self.result = Asymmetry(*(float(1 + side.sum()) / (1 + side.size) for side in sides))

    def matching_fitter(self) -> CurveFitter:
        """Return a fitter of the Laguerre family whose surveys are about as asymmetric as the samples.

        The more degrees it has, the less asymmetric they are.
        """
        excesses = []
        for family in map(Laguerre, _DEGREES):
            fitter = replace(self._hermitian, family=family)
            excess = self._statistic(fitter.first_surveys).mean() - self._found
            excesses.append((abs(excess), fitter))
            if excess < 0:
                break
        return min(excesses, key=lambda pair: pair[0])[1]

    def _statistic(self, surveys: Array) -> Array:
        squares = product(self._to_errors, surveys) ** 2
        return np.mean(surveys * (1 - squares / squares.mean(axis=0)), axis=0)
