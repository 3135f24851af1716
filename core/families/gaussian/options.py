"""What the user fixes about a model; everything else is fitted."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ...covariance.shapes import SHAPES, STRUCTURE_CHOICES, Exponential, Matern, Shape, Spherical
from ...covariance.text import parse_variogram
from ...errors import InputError
from ...i18n import N_, tr
from ...inference.trend import POLYNOMIALS, VERTICAL_TRENDS, Trend
from ...parameters import SWITCH_CHOICES, Group, Kind, parameter
from ...samples.observations import Observations

TRANSFORM_CHOICES = {
    "auto": N_("Automatic"),
    "none": N_("None"),
    "log": N_("Logarithm"),
    "boxcox": N_("Box-Cox power"),
    "normalscore": N_("Normal scores"),
}
FIT_METHODS = {
    "reml": N_("Restricted maximum likelihood"),
    "ml": N_("Maximum likelihood"),
    "wls": N_("Weighted least squares"),
}
SELECTIONS = {"likelihood": N_("Likelihood"), "crossvalidation": N_("Cross-validation")}


@dataclass(frozen=True)
class FitOptions(Group):
    """The choices that the user fixes in a Gaussian model. What is None or "auto" is left to the fit."""

    heading = N_("Gaussian model")
    transform: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Transform"),
        N_(
            "Makes the histogram bell-shaped: 'log' suits most concentrations, and 'normalscore' any shape. 'auto' "
            "averages over all that suit the samples. Maps come back in the data's unit."
        ),
        choices=TRANSFORM_CHOICES,
    )
    variogram: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Variogram"),
        N_(
            "Of the transformed variable, with ranges in map units, such as 0.05 nugget + 0.59 spherical(897). It "
            "needs an explicit transform. Empty: fit it."
        ),
        advanced=True,
    )
    trend: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Trend"),
        N_("How the mean of the transformed variable changes with x and y. 'auto' weighs a plane against a constant."),
        choices={"auto": N_("Automatic"), **POLYNOMIALS},
        idle="constant",
        advanced=True,
    )
    vertical_trend: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Trend with depth"),
        N_("For samples with depths. 'auto' weighs a line and a parabola against none."),
        choices={"auto": N_("Automatic"), **VERTICAL_TRENDS},
        advanced=True,
    )
    boxcox_power: float | None = parameter(
        Kind.NUMBER, None, N_("Box-Cox power"), N_("For the transform 'boxcox'. Empty: fit it."), advanced=True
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
    structure: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Structure to fit"),
        N_(
            "The shape of the variogram, which sets how rough the maps are. 'auto' tries exponential, spherical and "
            "Matérn."
        ),
        choices=STRUCTURE_CHOICES,
        advanced=True,
    )
    smoothness: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Matérn smoothness"),
        N_("For the structure 'matern': 0.5 is rough, and 2.5 is smooth. Empty: 1.5."),
        least=0,
        advanced=True,
    )
    nugget: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Nugget"),
        N_("The variance of the transformed variable at distances below any spacing. Empty: fit it."),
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
    fit_method: str = parameter(
        Kind.CHOICE,
        "reml",
        N_("Fitting method"),
        N_("Restricted or plain maximum likelihood, or weighted least squares on the sample variogram."),
        choices=FIT_METHODS,
        advanced=True,
    )
    selection: str = parameter(
        Kind.CHOICE,
        "likelihood",
        N_("Choose among models by"),
        N_(
            "'likelihood' averages over models, by their probability. 'crossvalidation' takes the one with the lowest "
            "leave-one-out CRPS."
        ),
        choices=SELECTIONS,
        advanced=True,
    )
    mean: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Known mean"),
        N_("Of the transformed variable. Empty: unknown, which is the safe choice."),
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        """Refuse choices that contradict each other, or that would be ignored."""
        if self.boxcox_power is not None and self.transform != "boxcox":
            raise InputError(tr("BOXCOX_POWER needs TRANSFORM=boxcox."))
        if self.smoothness is not None and self.structure != Matern.name:
            raise InputError(tr("SMOOTHNESS needs STRUCTURE=matern."))
        if self.azimuth is not None and self.anisotropy == "off":
            raise InputError(tr("An AZIMUTH contradicts ANISOTROPY=off."))
        if self.variogram:
            parse_variogram(self.variogram)
            self.refuse_with("VARIOGRAM", "structure", "nugget", "anisotropy", "azimuth", "fit_method", "selection")

    def require_scale(self) -> None:
        if self.is_on_a_typed_scale and self.transform == "auto":
            raise InputError(
                tr(
                    "A typed VARIOGRAM, NUGGET or MEAN describes the transformed variable, "
                    "so TRANSFORM cannot be 'auto'. "
                    "Choose the transform that it belongs to, or 'none'."
                )
            )
        if self.is_on_a_typed_scale and self.transform == "boxcox":
            self.typed_power()

    def typed_power(self) -> float:
        """Return the Box-Cox power, which must be given if a number was typed on its scale."""
        if self.boxcox_power is None:
            raise InputError(tr("A typed VARIOGRAM, NUGGET or MEAN with TRANSFORM=boxcox needs its BOXCOX_POWER."))
        return self.boxcox_power

    @property
    def polynomial(self) -> str:
        """The trend of the single best model."""
        return "constant" if self.trend == "auto" else self.trend

    def trend_of(self, covariates: tuple[str, ...], observations: Observations) -> Trend:
        vertical = "none" if self.vertical_trend == "auto" else self.vertical_trend
        return replace(Trend.of(self.polynomial, covariates, observations), vertical=vertical)

    @property
    def is_averaged(self) -> bool:
        """Whether models are weighed by their likelihood, and not typed, chosen or fitted in another way."""
        return not self.variogram and self.fit_method != "wls" and self.selection == "likelihood"

    @property
    def is_on_a_typed_scale(self) -> bool:
        """Whether a number was typed that means something only under one transform."""
        return bool(self.variogram or self.nugget) or self.mean is not None

    @property
    def shapes(self) -> list[Shape]:
        """The shapes to try.

        The automatic choice leaves out the very smooth structures, which overshoot between close samples.
        """
        if self.structure == "auto":
            return [Exponential(), Spherical(), Matern()]
        return [SHAPES[self.structure]() if self.smoothness is None else Matern(self.smoothness)]
