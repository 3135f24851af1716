"""The lognormal diffusion field, after Gutiérrez and others.

ln X is Gaussian. Its mean is φ₀ plus the integrals of drift factors over [0, s] × [0, t], and its variance is σ₀² plus
that of the diffusion coefficient B. With a constant B and σ₀² = 0, the covariance is B·min(s, s′)·min(t, t′).
"""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, field, replace
from typing import ClassVar

import numpy as np

from ...arrays import Array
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
from .frame import AGREEMENT, Frame, Framed, Integrals
from .sampler import DiffusionSampler
from .sheet import Sheet, sample_system

POWERS = {"1": (0, 0), "s": (1, 0), "t": (0, 1), "s*t": (1, 1), "s^2": (2, 0), "t^2": (0, 2)}
"""The polynomial drift factors."""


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

    @property
    def coefficients(self) -> list[float]:
        return [value for _, value in (*self.drift, *self.covariates)]

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> DiffusionSampler:
        centres = self.centres(site.grid)
        model, sheet = self.conditioned(conditions.observations, centres, feedback)
        feedback.info(tr("Method: cumulated cell increments, which is exact."))
        mean = model.mean(*self.frame.coordinates(centres))
        return DiffusionSampler(site.grid, site.inside, sheet, mean, conditions.pinned(site.grid))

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

    def predict(self, observations: Observations, points: tuple[Array, Array], feedback: Feedback) -> Predictive:
        """Predict by simple kriging of the logarithm. The points broadcast, and none may lie behind the axes."""
        model, sheet = self.conditioned(observations, points, feedback)
        mean, variance = sheet.kriged(feedback)
        return Predictive(Log(), model.mean(*self.frame.coordinates(points)) + mean, variance)

    def leave_one_out(self, observations: Observations, feedback: Feedback) -> Predictive:
        """Predict each sample from the others. Samples on the axes are known."""
        framed = Framed.of(observations, self.frame)
        model = self._given(framed.level)
        mean, variance = np.log(observations.values), np.zeros(len(observations))
        system = sample_system(model.variance, framed.coordinates, np.zeros((framed.logs.size, 0)), feedback)
        precision, residuals = system.solve(np.eye(framed.logs.size))[0], framed.logs - model.mean(*framed.coordinates)
        mean[framed.is_off] -= np.sum(precision * residuals, axis=1) / precision.diagonal()
        variance[framed.is_off] = 1 / precision.diagonal()
        return Predictive(Log(), mean, variance)

    def conditioned(
        self, observations: Observations | None, points: tuple[Array, Array], feedback: Feedback
    ) -> tuple[DiffusionModel, Sheet]:
        """The model once any samples on the axes have fixed its level, and its sheet given the others."""
        none = np.zeros(0)
        framed = Framed.of(observations, self.frame) if observations else Framed((none, none), none, none, None)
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
        frame, drift = record(Frame, document, *HEADER, *_KEYS), entry(document, "drift", dict)
        return cls(
            frame,
            number(document, "phi0"),
            tuple((name, number(drift, name)) for name in sorted(drift, key=lambda name: (len(name), name))),
            number(document, "diffusion"),
            tuple(map(_covariate, items({"covariates": [], **document}, "covariates", dict))),
            optional_number(document, "origin_variance") or 0.0,
            bool(entry(document, "diffusion_varies", (bool, type(None)))),
            entry(document, "crs", (str, type(None))),
        )

    def to_document(self) -> Document:
        covariates = [{"name": name, "coefficient": value} for name, value in self.covariates]
        values = self.crs, self.phi0, dict(self.drift), covariates, self.diffusion, self.varies, self.origin_variance
        return {**asdict(self.frame), **dict(zip(_KEYS, values))}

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
