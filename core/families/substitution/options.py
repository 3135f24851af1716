"""What the user fixes about a substitution model; everything else is fitted."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Any

from ...errors import InputError
from ...i18n import tr
from ...parameters import Options, require_choice
from ..gaussian.options import SWITCH_CHOICES
from .correlation import CODINGS, DRIFTS, Substitution
from .isofactorial import FAMILIES, Family, Hermitian, Laguerre

MODEL_TYPES = ("auto", *FAMILIES)
CODING_CHOICES = ("auto", *CODINGS)
DRIFT_CHOICES = ("auto", *DRIFTS)


@dataclass(frozen=True)
class SubstitutionOptions(Options):
    """Each field is the Processing parameter of the same name; None and "auto" are left to the fit."""

    model_type: str = "auto"
    degrees: int | None = None
    scale: float | None = None
    components: int | None = None
    exponent: float | None = None
    coding: str = "auto"
    nugget: float | None = None
    drift_shape: str = "auto"
    drift_range: float | None = None
    anisotropy: str = "auto"
    anisotropy_ratio: float | None = None
    azimuth: float | None = None
    lower_limit: float | None = None
    upper_limit: float | None = None

    def check_model_options(self) -> None:
        """Refuse values out of range, and choices that contradict each other."""
        require_choice("MODEL_TYPE", self.model_type, MODEL_TYPES)
        require_choice("CODING", self.coding, CODING_CHOICES)
        require_choice("DRIFT_SHAPE", self.drift_shape, DRIFT_CHOICES)
        require_choice("ANISOTROPY", self.anisotropy, SWITCH_CHOICES)
        if self.degrees is not None and self.model_type != Laguerre.name:
            raise InputError(tr("DEGREES needs MODEL_TYPE=laguerre."))
        if self.anisotropy == "off":
            self.refuse_with("ANISOTROPY=off", "anisotropy_ratio", "azimuth")
        if self.anisotropy_ratio not in (None, 1) and self.azimuth is None:
            raise InputError(tr("An ANISOTROPY_RATIO needs the AZIMUTH of the longest range."))
        self.family.field_law(self.law(self.family, scale=1, drift_range=1))

    @property
    def family(self) -> Family:
        """As typed, or else the default."""
        return (
            Laguerre(1 if self.degrees is None else self.degrees) if self.model_type == Laguerre.name else Hermitian()
        )

    def is_typed(self, name: str) -> bool:
        return bool(self.given(name)) or (name == "drift_range" and self.drift_shape == "none")

    def law(self, family: Family, **others: Any) -> Substitution:
        """With the typed parameters, then `others`, and then the defaults."""
        values = dict(others, drift_range=None) if self.drift_shape == "none" else others
        values.update({each.name: getattr(self, each.name) for each in fields(Substitution) if self.given(each.name)})
        if values.get("drift_range") is not None:
            values.setdefault("drift_shape", "squaredspherical" if isinstance(family, Laguerre) else "spherical")
        return Substitution(**values)
