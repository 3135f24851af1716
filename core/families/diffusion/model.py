"""The lognormal diffusion field, after Gutiérrez and others.

ln X is Gaussian. Its mean is φ₀ plus the integrals of drift factors over [0, s] × [0, t], and its variance is σ₀² plus
that of the diffusion coefficient B. With a constant B and σ₀² = 0, the covariance is B·min(s, s′)·min(t, t′).
"""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass
from typing import ClassVar

from ...errors import ModelError
from ...i18n import tr
from ..documents import HEADER, Document, entry, items, number, optional_number, record, require_known, text
from .frame import Frame

POWERS = {"1": (0, 0), "s": (1, 0), "t": (0, 1), "s*t": (1, 1), "s^2": (2, 0), "t^2": (0, 2)}
"""The polynomial drift factors."""


@dataclass(frozen=True)
class DiffusionModel:
    """`drift` and `covariates` pair each polynomial and each raster's name with its coefficient.

    If the `diffusion` coefficient `varies`, it is the factor on a raster. `crs` names the system that the frame is in.
    """

    family: ClassVar[str] = "diffusion"
    frame: Frame
    phi0: float
    drift: tuple[tuple[str, float], ...]
    diffusion: float
    covariates: tuple[tuple[str, float], ...] = ()
    origin_variance: float = 0.0
    varies: bool = False
    crs: str | None = None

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
