"""What the user fixes about a substitution model; everything else is fitted."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, fields
from typing import Any

from ...errors import InputError
from ...i18n import N_, tr
from ...parameters import SWITCH_CHOICES, Group, Kind, parameter
from .correlation import Substitution
from .isofactorial import Hermitian, Laguerre, ScoreFamily

MODEL_TYPES = {
    "auto": N_("Automatic"),
    "hermitian": N_("Hermitian: high and low alike"),
    "laguerre": N_("Laguerre: hot spots stay together"),
}
CODING_CHOICES = {"auto": N_("Automatic"), "gaussian": N_("Gaussian"), "exponential": N_("Exponential")}
DRIFT_CHOICES = {
    "auto": N_("Automatic"),
    "none": N_("None"),
    "spherical": N_("Spherical"),
    "squaredspherical": N_("Squared spherical"),
}


@dataclass(frozen=True)
class SubstitutionOptions(Group):
    """The choices that the user fixes in a substitution model. What is None or "auto" is left to the fit."""

    heading = N_("Substitution model")
    model_type: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Family"),
        N_(
            "'hermitian' treats high and low values alike, and 'laguerre' keeps high ones together more. 'auto' tests "
            "the samples for that."
        ),
        choices=MODEL_TYPES,
    )
    degrees: int | None = parameter(
        Kind.WHOLE,
        None,
        N_("Laguerre degrees of freedom, m"),
        N_("From 1 to 20. The fewer, the more high values keep together. Empty: fit it."),
        least=1,
        advanced=True,
    )
    scale: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Scale (map units)"),
        N_(
            "The directing function has the variogram (distance / scale) ^ exponent. A small scale gives narrow "
            "patches with sharp edges, and a very large one a Gaussian field. Empty: fit it."
        ),
        least=0,
        advanced=True,
    )
    components: int | None = parameter(
        Kind.WHOLE,
        None,
        N_("Components of the directing function"),
        N_("From 1 to 8. More give rounder patches. Empty: fit it, or 1 with a typed scale."),
        least=1,
        advanced=True,
    )
    exponent: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Exponent of its variogram"),
        N_("From 0.1 to 1.9; 1 is linear. Empty: fit it, or 1 with a typed scale."),
        least=0,
        advanced=True,
    )
    coding: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Coding covariance"),
        N_("Along the directing function. 'auto' fits it, or is 'gaussian' with a typed scale."),
        choices=CODING_CHOICES,
        advanced=True,
    )
    nugget: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Nugget"),
        N_("Its share of the scores' variance, below 1. Empty: fit it."),
        least=0,
        advanced=True,
    )
    drift_shape: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Drift covariance"),
        N_("Ends the correlation at the drift range. The Laguerre family cannot take 'spherical'."),
        choices=DRIFT_CHOICES,
        advanced=True,
    )
    drift_range: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Drift range (map units)"),
        N_("The distance beyond which values are uncorrelated. Empty: fit it."),
        least=0,
        advanced=True,
    )
    anisotropy: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Anisotropy"),
        N_("Whether the range depends on direction. 'auto' allows it if the samples show it clearly."),
        choices=SWITCH_CHOICES,
        advanced=True,
    )
    azimuth: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Azimuth of the longest range"),
        N_("In degrees clockwise from north. Empty: fit it."),
        advanced=True,
    )
    anisotropy_ratio: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Anisotropy ratio"),
        N_("How many times shorter the scale and drift range are across the azimuth. Empty: fit it."),
        least=1,
        advanced=True,
    )
    lower_limit: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Lowest possible value"),
        N_("No simulated value falls below this, in the data's unit."),
        advanced=True,
    )
    upper_limit: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Highest possible value"),
        N_("No simulated value exceeds this, in the data's unit: 100 for a percentage."),
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        """Refuse values out of range, and choices that contradict each other."""
        if self.degrees is not None and self.model_type != Laguerre.name:
            raise InputError(tr("DEGREES needs MODEL_TYPE=laguerre."))
        if self.anisotropy == "off":
            self.refuse_with("ANISOTROPY=off", "anisotropy_ratio", "azimuth")
        if self.anisotropy_ratio not in (None, 1) and self.azimuth is None:
            raise InputError(tr("An ANISOTROPY_RATIO needs the AZIMUTH of the longest range."))
        self.family.field_law(self.law(self.family, scale=1, drift_range=1))

    @property
    def family(self) -> ScoreFamily:
        """The family of scores that was typed, or else the default."""
        return (
            Laguerre(1 if self.degrees is None else self.degrees) if self.model_type == Laguerre.name else Hermitian()
        )

    def is_typed(self, name: str) -> bool:
        return bool(self.given(name)) or (name == "drift_range" and self.drift_shape == "none")

    @property
    def open_in_the_table(self) -> tuple[str, ...]:
        return tuple(name for name in TABLE_NAMES if not self.given(name))

    @property
    def open_in_the_law(self) -> tuple[str, ...]:
        """What a fit to enough samples chooses."""
        settled = {"coding", "components", "exponent"} if self.scale is not None else set()
        if self.anisotropy == "off" or self.anisotropy_ratio is not None:
            settled |= {"anisotropy", "azimuth", "anisotropy_ratio"}
        if self.model_type == Hermitian.name:
            settled.add("degrees")
        return tuple(name for name in FITTABLE if not (name in {*settled, *TABLE_NAMES} or self.is_typed(name)))

    def law(self, family: ScoreFamily, **others: Any) -> Substitution:
        """Build a law from the typed parameters, then from `others`, and then from the defaults."""
        values = dict(others, drift_range=None) if self.drift_shape == "none" else others
        values.update({each.name: getattr(self, each.name) for each in fields(Substitution) if self.given(each.name)})
        if values.get("drift_range") is not None:
            values.setdefault("drift_shape", "squaredspherical" if isinstance(family, Laguerre) else "spherical")
        return Substitution(**values)


TABLE_NAMES = ("table", "lower_limit", "upper_limit")
FITTABLE = ("table", *SubstitutionOptions.names())
