"""The mean of a field as a sum of known functions with unknown coefficients."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..data.choices import require_choice
from ..data.observations import Observations
from ..errors import ModelError
from ..i18n import tr

POLYNOMIALS = ("constant", "linear", "quadratic")


@dataclass(frozen=True)
class Trend:
    """A polynomial in x and y, plus a multiple of each named raster."""

    polynomial: str = "constant"
    covariates: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        require_choice("TREND", self.polynomial, POLYNOMIALS)

    def design(self, points: tuple[Array, Array], covariates: Array | None, observations: Observations) -> Array:
        """The functions at `points`, a row a point, centred and scaled on the observations."""
        if observations.covariates.shape[1] != len(self.covariates):
            raise ModelError(
                tr(
                    "The model has {count} {count:covariate|covariates} ({names}), "
                    "and {given} {given:was|were} given. Give the same rasters as "
                    "COVARIATES, in that order.",
                    count=len(self.covariates),
                    names=", ".join(self.covariates) or tr("none"),
                    given=observations.covariates.shape[1],
                )
            )
        at_samples = self._functions(observations.points, observations.covariates, observations)
        if np.linalg.matrix_rank(at_samples, tol=1e-6 * np.sqrt(len(observations))) < at_samples.shape[1]:
            raise ModelError(
                tr(
                    "The samples cannot tell the terms of the trend apart: they are too few or lie on a line, or a "
                    "covariate is constant or repeats another. Use a simpler TREND or fewer COVARIATES."
                )
            )
        return self._functions(points, covariates, observations)

    @property
    def terms(self) -> list[str]:
        """A name for each column of the design."""
        count = {"constant": 1, "linear": 3, "quadratic": 6}[self.polynomial]
        return [*[tr("Mean"), "x", "y", "x²", "xy", "y²"][:count], *self.covariates]

    def describe(self) -> str:
        polynomial = {
            "constant": tr("an unknown constant"),
            "linear": tr("linear in x and y"),
            "quadratic": tr("quadratic in x and y"),
        }[self.polynomial]
        if not self.covariates:
            return polynomial
        return tr("{polynomial}, plus multiples of {names}", polynomial=polynomial, names=", ".join(self.covariates))

    def _functions(self, points: tuple[Array, Array], covariates: Array | None, observations: Observations) -> Array:
        columns = [np.ones(points[0].size)]
        if self.polynomial != "constant":
            x, y = map(_standardized, points, observations.points)
            columns += [x, y] if self.polynomial == "linear" else [x, y, x * x, x * y, y * y]
        if covariates is not None:
            columns += map(_standardized, covariates.T, observations.covariates.T)
        return np.column_stack(columns)


def _standardized(values: Array, reference: Array) -> Array:
    # The floor keeps a constant that differs only by rounding a constant.
    return (values - reference.mean()) / (max(reference.std(), 1e-8 * abs(reference.mean())) or 1)
