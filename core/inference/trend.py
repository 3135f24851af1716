"""The mean of a field as a sum of known functions with unknown coefficients."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Points
from ..errors import ModelError
from ..i18n import N_, tr
from ..parameters import require_choice
from ..samples.observations import Observations

POLYNOMIALS = {"constant": N_("Constant"), "linear": N_("Linear"), "quadratic": N_("Quadratic")}
VERTICAL_TRENDS = {"none": N_("None"), "linear": N_("Linear"), "quadratic": N_("Quadratic")}
FEWEST_IN_CLASS = 2


@dataclass(frozen=True)
class Trend:
    """A polynomial in x and y, plus a multiple of each named raster, or for those with `classes` a mean for each.

    A class with fewer than `FEWEST_IN_CLASS` samples takes the average of the others. In three dimensions a `vertical`
    polynomial is added, which stays level beyond the samples' depths.
    """

    polynomial: str = "constant"
    covariates: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()
    vertical: str = "none"

    def __post_init__(self) -> None:
        require_choice("TREND", self.polynomial, POLYNOMIALS)
        require_choice("VERTICAL_TREND", self.vertical, VERTICAL_TRENDS)
        if not set(self.classes) <= set(self.covariates):
            raise ModelError(tr("The trend's 'classes' must be among its 'covariates'."))

    @classmethod
    def of(cls, polynomial: str, covariates: tuple[str, ...], observations: Observations) -> Trend:
        return cls(polynomial, covariates, tuple(covariates[index] for index in observations.class_columns))

    def design(self, points: Points, covariates: Array | None, observations: Observations) -> Array:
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

    def terms(self, observations: Observations) -> list[str]:
        """A name for each column of the design."""
        count = {"constant": 1, "linear": 3, "quadratic": 6}[self.polynomial]
        terms = [tr("Mean"), "x", "y", "x²", "xy", "y²"][:count] + ["z", "z²"][
            : list(VERTICAL_TRENDS).index(self.vertical)
        ]
        for name, sampled in zip(self.covariates, observations.covariates.T):
            terms += [f"{name} = {code:g}" for code in sampled_classes(sampled)[1:]] if name in self.classes else [name]
        return terms

    def describe(self) -> str:
        polynomial = {
            "constant": tr("an unknown constant"),
            "linear": tr("linear in x and y"),
            "quadratic": tr("quadratic in x and y"),
        }[self.polynomial]
        if self.vertical != "none":
            shapes = {"linear": tr("{polynomial}, plus a line with depth", polynomial=polynomial)}
            polynomial = shapes.get(self.vertical) or tr(
                "{polynomial}, plus a parabola with depth", polynomial=polynomial
            )
        if names := ", ".join(name for name in self.covariates if name not in self.classes):
            polynomial = tr("{polynomial}, plus multiples of {names}", polynomial=polynomial, names=names)
        if names := ", ".join(self.classes):
            polynomial = tr("{polynomial}, plus a mean for each class of {names}", polynomial=polynomial, names=names)
        return polynomial

    def _functions(self, points: Points, covariates: Array | None, observations: Observations) -> Array:
        columns = [np.ones(points[0].size)]
        if self.polynomial != "constant":
            x, y = map(_standardized, points, observations.plan)
            columns += [x, y] if self.polynomial == "linear" else [x, y, x * x, x * y, y * y]
        if self.vertical != "none":
            if len(points) < 3:
                raise ModelError(tr("A VERTICAL_TREND needs samples with depths."))
            columns += vertical_terms(points[2], observations.z)[: list(VERTICAL_TRENDS).index(self.vertical)]
        if covariates is not None:
            for name, values, sampled in zip(self.covariates, covariates.T, observations.covariates.T):
                columns += _contrasts(values, sampled) if name in self.classes else [_standardized(values, sampled)]
        return np.column_stack(columns)


def vertical_terms(z: Array, sampled: Array) -> list[Array]:
    """Return the linear and the quadratic function of depth, each with a mean of zero at the `sampled` depths."""
    depth = _standardized(np.clip(z, sampled.min(), sampled.max()), sampled)
    return [depth, depth**2 - 1]


def sampled_classes(sampled: Array) -> Array:
    """The codes that have samples enough for a mean of their own."""
    codes, counts = np.unique(sampled, return_counts=True)
    return codes[counts >= FEWEST_IN_CLASS]


def _contrasts(values: Array, sampled: Array) -> list[Array]:
    """The indicator of each class but the first, less its share of the samples."""
    codes = sampled_classes(sampled)
    shares = [np.mean(sampled[np.isin(sampled, codes)] == code) for code in codes[1:]]
    return [((values == code) - share) * np.isin(values, codes) for code, share in zip(codes[1:], shares)]


def _standardized(values: Array, reference: Array) -> Array:
    # The floor keeps a constant that differs only by rounding a constant.
    return (values - reference.mean()) / (max(reference.std(), 1e-8 * abs(reference.mean())) or 1)
