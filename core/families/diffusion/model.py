"""The lognormal diffusion field, after Gutiérrez and others.

ln X is Gaussian. Its mean is φ₀ plus the integrals of drift factors over [0, s] × [0, t], and its variance is σ₀² plus
that of the diffusion coefficient B. With a constant B and σ₀² = 0, the covariance is B·min(s, s′)·min(t, t′).
"""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, field, replace
from functools import partial
from typing import ClassVar

import numpy as np

from ...arrays import Array, Points
from ...errors import ModelError
from ...feedback import Feedback
from ...i18n import tr
from ...inference.predictive import Predictive
from ...inference.transforms import Log
from ...samples.conditions import Accepts, Conditions
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...space.grid import Grid
from ...space.site import Site
from ..documents import HEADER, Document, entry, items, number, optional_number, record, require_known, text
from ..protocol import Model
from ..uncertainty import KEYS, fit_document, misfitting_uncertainty, read_fit
from .frame import AGREEMENT, Frame, Framed, Integrals
from .sampler import DiffusionSampler, DrawnParameters
from .sheet import Coordinates, Sheet, sample_system
from .uncertainty import DiffusionUncertainty, unbiased_to_mean

POWERS = {"1": (0, 0), "s": (1, 0), "t": (0, 1), "s*t": (1, 1), "s^2": (2, 0), "t^2": (0, 2)}
"""The polynomial drift factors."""
FITTABLE = ("phi0", "drift", "terms", "diffusion")
"""What a fit may leave open. `drift` is the constant, and the other `terms` are open in any fit."""


@dataclass(frozen=True)
class DiffusionModel(Model):
    """A lognormal diffusion model.

    `drift` and `covariates` pair each polynomial and each raster's name with its coefficient. If the `diffusion`
    coefficient `varies`, it is the factor on a raster. `crs` names the system that the frame is in.
    """

    family: ClassVar[str] = "diffusion"
    accepts: ClassVar[Accepts] = Accepts(most_samples=2000)
    """The samples are limited, since each adds a row and a column to the grid that is simulated."""
    frame: Frame
    phi0: float
    drift: tuple[tuple[str, float], ...]
    diffusion: float
    covariates: tuple[tuple[str, float], ...] = ()
    origin_variance: float = 0.0
    varies: bool = False
    crs: str | None = None
    integrals: Integrals = field(default=Integrals(), compare=False)
    """The integrals of its rasters, once a job has read them."""
    fitted: tuple[str, ...] = ()
    uncertainty: DiffusionUncertainty | None = None

    def __post_init__(self) -> None:
        if not (0 < self.diffusion < math.inf and 0 <= self.origin_variance < math.inf):
            raise ModelError(tr("DIFFUSION must be a number above zero, and ORIGIN_VARIANCE zero or more."))
        if (
            not all(map(math.isfinite, [self.phi0, *self.coefficients]))
            or {name for name, _ in self.drift} - POWERS.keys()
        ):
            raise ModelError(
                tr(
                    "PHI0 and the drift's coefficients are numbers, and its factors are among: {names}.",
                    names=", ".join(POWERS),
                )
            )
        if (self.fitted and [name for name, _ in self.drift[:1]] != ["1"]) or (
            self.uncertainty and len(self.uncertainty.covariance) != 1 + len(self.coefficients)
        ):
            raise misfitting_uncertainty()

    @property
    def coefficients(self) -> list[float]:
        return [value for _, value in (*self.drift, *self.covariates)]

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> DiffusionSampler:
        centres = self.centres(site.grid)
        model, sheet = self.conditioned(conditions.observations, centres, feedback)
        feedback.info(tr("Method: cumulated cell increments, which is exact."))
        coordinates, drawn = self.frame.coordinates(centres), None
        if self.uncertainty:
            rebuilt = partial(self._sheet_at, conditions.observations, centres, feedback.silenced())
            functions = self._functions(conditions.observations, coordinates)
            is_rebuilt = model.origin_variance and self.uncertainty.freedom
            drawn = DrawnParameters(self.uncertainty, *functions, rebuilt if is_rebuilt else None)
        mean = model.mean(*coordinates)
        return DiffusionSampler(site.grid, site.inside, sheet, mean, conditions.pinned(site.grid), drawn)

    def factors(self, s: Array, t: Array) -> list[Array]:
        """The integral of each drift factor."""
        powers = (POWERS[name] for name, _ in self.drift)
        polynomials = [s ** (i + 1) * t ** (j + 1) / ((i + 1) * (j + 1)) for i, j in powers]
        return polynomials + [integral(s, t) for integral in self.integrals.drift]

    def mean(self, s: Array, t: Array) -> Array:
        return sum(
            (value * each for value, each in zip(self.coefficients, self.factors(s, t))),
            self.phi0 + 0 * s * t,
        )

    def variance(self, s: Array, t: Array) -> Array:
        spread = self.integrals.diffusion(s, t) if self.integrals.diffusion else s * t
        return self.origin_variance + self.diffusion * spread

    def predict(self, observations: Observations, points: Points, feedback: Feedback) -> Predictive:
        """Predict by simple kriging of the logarithm. The points broadcast, and none may lie behind the axes.

        Any uncertainty adds to the variance, and the Student law that it gives is taken as normal.
        """
        model, sheet = self.conditioned(observations, points, feedback)
        (mean, variance), coordinates = sheet.kriged(feedback), self.frame.coordinates(points)
        if self.uncertainty:
            functions = zip(*self._functions(observations, coordinates))
            gaps = np.array([here - sheet.kriged(feedback.silenced(), there)[0] for here, there in functions])
            variance += np.sum(np.einsum("cr,c...->r...", self.uncertainty.root, gaps) ** 2, axis=0)
            variance *= self.uncertainty.mean_factor
        return Predictive(Log(), model.mean(*coordinates) + mean, variance)

    def leave_one_out(self, observations: Observations, feedback: Feedback) -> Predictive:
        """Predict each sample from the others, with what was fitted fitted anew. Samples on the axes are known.

        With P the precision of universal kriging, leaving a sample out takes e²·Pᵢᵢ from the sum of squares rᵀPr.
        """
        framed, design = Framed.of(observations, self.frame), self._refitted_design(observations)
        model = self._given(framed.level)
        mean, variance = np.log(observations.values), np.zeros(len(observations))
        system = sample_system(
            model.variance, framed.coordinates, np.zeros((framed.logs.size, 0)) if design is None else design, feedback
        )
        precision, residuals = system.solve(np.eye(framed.logs.size))[0], framed.logs - model.mean(*framed.coordinates)
        weights, diagonal = np.sum(precision * residuals, axis=1), np.maximum(precision.diagonal(), 1e-300)
        mean[framed.is_off] -= weights / diagonal
        variance[framed.is_off] = 1 / diagonal
        if design is not None and "diffusion" in self.fitted:
            freedom, squares = len(design) - 1 - design.shape[1], np.sum(weights * residuals) - weights**2 / diagonal
            variance[framed.is_off] *= np.maximum(squares, 0) / freedom * unbiased_to_mean(freedom)
        return Predictive(Log(), mean, variance)

    def can_refit_without_one(self, observations: Observations) -> bool:
        return self._refitted_design(observations) is not None

    def conditioned(
        self, observations: Observations | None, points: Points, feedback: Feedback
    ) -> tuple[DiffusionModel, Sheet]:
        """The model once any samples on the axes have fixed its level, and its sheet given the others."""
        framed = self._framed(observations)
        model = self._given(framed.level)
        residuals = framed.logs - model.mean(*framed.coordinates)
        sheet = Sheet(model.variance, self.frame.coordinates(points), framed.coordinates, residuals, feedback)
        if sheet.system and sheet.system.jitter:
            feedback.warn(
                tr("Some samples all but coincide, and the model has no nugget. They are honoured only roughly.")
            )
        return model, sheet

    def centres(self, grid: Grid) -> tuple[Array, Array]:
        """Return the cells' centres as a row of x and a column of y. Those behind an axis are moved onto it."""
        (x, y), frame = grid.point(np.arange(grid.rows)[:, None], np.arange(grid.columns)), self.frame
        s, t = frame.coordinates((x, y))
        return np.where(s < 0, frame.origin_x, x), np.where(t < 0, frame.origin_y, y)

    def _framed(self, observations: Observations | None) -> Framed:
        none = np.zeros(0)
        return Framed.of(observations, self.frame) if observations else Framed((none, none), none, none, None)

    def _functions(self, observations: Observations | None, targets: Coordinates) -> tuple[list[Array], list[Array]]:
        """Return what φ₀ and each coefficient multiply, at the targets and at the samples off the axes.

        Samples on the axes fix the level, and then an error in φ₀ does nothing.
        """
        framed = self._framed(observations)
        level = np.array(float(framed.level is None))
        return [level, *self.factors(*targets)], [level + 0 * framed.logs, *self.factors(*framed.coordinates)]

    def _refitted_design(self, observations: Observations) -> Array | None:
        """Return the fitted functions at the samples, or None if nothing was fitted or no sample can be spared."""
        level, constant, *others = self._functions(observations, (np.zeros(0), np.zeros(0)))[1]
        columns = (
            [level] * ("phi0" in self.fitted and bool(level.any())) + [constant] * ("drift" in self.fitted) + others
        )
        design = np.reshape(columns, (len(columns), level.size)).T
        if not self.fitted or level.size < len(columns) + 2:
            return None
        design = design / (np.abs(design).max(axis=0) + 1e-300)
        return design if not columns or np.linalg.matrix_rank(design, 1e-8) == len(columns) else None

    def _sheet_at(self, observations: Observations | None, points: Points, feedback: Feedback, factor: float) -> Sheet:
        return replace(self, diffusion=factor * self.diffusion).conditioned(observations, points, feedback)[1]

    def _given(self, level: float | None) -> DiffusionModel:
        if level is None:
            return self
        if not self.origin_variance and abs(level - self.phi0) > 2 * AGREEMENT:
            raise ModelError(
                tr(
                    "The samples on the axes have the logarithm {level:.6g}, and PHI0 is {phi0:.6g}. Leave PHI0 empty, "
                    "give an ORIGIN_VARIANCE, or move the ORIGIN.",
                    level=level,
                    phi0=self.phi0,
                )
            )
        return replace(self, phi0=level, origin_variance=0)

    @classmethod
    def from_document(cls, document: Document) -> DiffusionModel:
        frame, drift = record(Frame, document, *HEADER, *_KEYS, *KEYS), entry(document, "drift", dict)
        return cls(
            frame,
            number(document, "phi0"),
            tuple((name, number(drift, name)) for name in sorted(drift, key=lambda name: (len(name), name))),
            number(document, "diffusion"),
            tuple(map(_covariate, items({"covariates": [], **document}, "covariates", dict))),
            optional_number(document, "origin_variance") or 0.0,
            bool(entry(document, "diffusion_varies", (bool, type(None)))),
            entry(document, "crs", (str, type(None))),
            Integrals(),
            *read_fit(document, FITTABLE, DiffusionUncertainty.from_document),
        )

    def to_document(self) -> Document:
        covariates = [{"name": name, "coefficient": value} for name, value in self.covariates]
        values = self.crs, self.phi0, dict(self.drift), covariates, self.diffusion, self.varies, self.origin_variance
        return {**asdict(self.frame), **dict(zip(_KEYS, values)), **fit_document(self.fitted, self.uncertainty)}

    def describe(self) -> list[tuple[str, str]]:
        frame = self.frame
        terms = " + ".join(with_factor(f"{value:.6g}", name) for name, value in (*self.drift, *self.covariates))
        origin = tr(
            "({x:.10g}, {y:.10g}), opening {quadrant}, with {unit:g} map units to a unit of s and t",
            x=frame.origin_x,
            y=frame.origin_y,
            quadrant=frame.quadrant,
            unit=frame.length_unit,
        )
        variance = [(tr("Its variance"), f"{self.origin_variance:.6g}")] if self.origin_variance else []
        return [
            (tr("Origin"), origin),
            (tr("Logarithm at the origin, φ₀"), f"{self.phi0:.6g}"),
            *variance,
            (tr("Drift of the logarithm"), terms.replace("+ -", "− ") or "0"),
            (tr("Diffusion coefficient, B"), f"{self.diffusion:.6g}" + (tr(" times a raster") if self.varies else "")),
        ]


def with_factor(text: str, factor: str) -> str:
    """The text times a drift factor's name, unless that is the constant."""
    return text if factor == "1" else f"{text} × {factor}"


_KEYS = ("crs", "phi0", "drift", "covariates", "diffusion", "diffusion_varies", "origin_variance")


def _covariate(document: Document) -> tuple[str, float]:
    require_known(document, ["name", "coefficient"])
    return text(document, "name"), number(document, "coefficient")
