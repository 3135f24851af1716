"""What the user fixes about a model; everything else is fitted."""

from __future__ import annotations

from dataclasses import dataclass

from ...covariance.shapes import SHAPES, Exponential, Matern, Shape, Spherical
from ...errors import InputError
from ...i18n import tr
from ...parameters import Options, require_choice
from .model import TRANSFORMS

TRANSFORM_CHOICES = ("auto", *TRANSFORMS)
STRUCTURE_CHOICES = ("auto", *SHAPES)
SWITCH_CHOICES = ("auto", "on", "off")
FIT_METHODS = ("reml", "ml", "wls")
SELECTIONS = ("likelihood", "crossvalidation")


@dataclass(frozen=True)
class FitOptions(Options):
    """Each field is the Processing parameter of the same name; None is left to the fit."""

    transform: str = "auto"
    variogram: str | None = None
    mean: float | None = None
    trend: str = "constant"
    boxcox_power: float | None = None
    lower_limit: float | None = None
    upper_limit: float | None = None
    structure: str = "auto"
    smoothness: float | None = None
    nugget: float | None = None
    anisotropy: str = "auto"
    azimuth: float | None = None
    fit_method: str = "reml"
    selection: str = "likelihood"

    def check_model_options(self) -> None:
        """Refuse choices that contradict each other, or that would be ignored."""
        require_choice("TRANSFORM", self.transform, TRANSFORM_CHOICES)
        require_choice("STRUCTURE", self.structure, STRUCTURE_CHOICES)
        require_choice("ANISOTROPY", self.anisotropy, SWITCH_CHOICES)
        require_choice("FIT_METHOD", self.fit_method, FIT_METHODS)
        require_choice("SELECTION", self.selection, SELECTIONS)
        if self.boxcox_power is not None and self.transform != "boxcox":
            raise InputError(tr("BOXCOX_POWER needs TRANSFORM=boxcox."))
        if self.smoothness is not None and self.structure != Matern.name:
            raise InputError(tr("SMOOTHNESS needs STRUCTURE=matern."))
        if self.azimuth is not None and self.anisotropy == "off":
            raise InputError(tr("An AZIMUTH contradicts ANISOTROPY=off."))
        if self.variogram:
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
        """For Box-Cox with a number typed on its scale."""
        if self.boxcox_power is None:
            raise InputError(tr("A typed VARIOGRAM, NUGGET or MEAN with TRANSFORM=boxcox needs its BOXCOX_POWER."))
        return self.boxcox_power

    @property
    def is_on_a_typed_scale(self) -> bool:
        """Whether a number was typed that means something only under one transform."""
        return bool(self.variogram or self.nugget) or self.mean is not None

    @property
    def shapes(self) -> list[Shape]:
        """The automatic choice leaves out the very smooth structures, which overshoot between close samples."""
        if self.structure == "auto":
            return [Exponential(), Spherical(), Matern()]
        return [SHAPES[self.structure]() if self.smoothness is None else Matern(self.smoothness)]
