"""What a job says of itself, in its reports and to the analyses of its stack."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..errors import InputError
from ..i18n import N_, tr
from ..layers.ensemble import Lineage
from ..parameters import Group, Kind, parameter
from ..space.crs import Crs
from ..tables.units import Scale
from ..version import VERSION

MAP_UNITS = {"m": 1.0, "ft": 0.3048, "km": 1000.0}
"""The metres in each unit of local coordinates."""


@dataclass(frozen=True)
class AboutOptions(Group):
    heading = N_("Title and units")
    title: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Title"),
        N_("The site's name, for reports. A stack keeps it, and the three below."),
        advanced=True,
    )
    author: str | None = parameter(Kind.TEXT, None, N_("Author"), N_("For reports."), advanced=True)
    unit: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Unit of the data"),
        N_("Such as mg/kg. It labels the values, and converts none. Empty: the one that the input states."),
        advanced=True,
    )
    map_unit: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Unit of local coordinates"),
        N_("For inputs without a CRS. It labels lengths, areas and volumes."),
        choices={"auto": N_("That of the CRS"), "m": N_("Metres"), "ft": N_("Feet"), "km": N_("Kilometres")},
        advanced=True,
    )

    def lineage(self) -> Lineage:
        title, author, unit = (" ".join((text or "").split()) for text in (self.title, self.author, self.unit))
        return Lineage(
            VERSION, title=title, author=author, unit=unit, map_unit=self.map_unit * (self.map_unit != "auto")
        )

    def unit_beside(self, stated: str) -> str:
        """Return the data's unit, which the input may have `stated`. Another UNIT would mislabel every value."""
        if self.unit and stated and Scale.of(self.unit).power_to(Scale.of(stated)) != 0:
            raise InputError(
                tr(
                    "UNIT is {given}, but the input is in {stated}, and UNIT converts nothing. Leave it out.",
                    given=self.unit,
                    stated=stated,
                )
            )
        return self.lineage().unit or stated


def require_map_unit(map_unit: str, crs: Crs | None) -> None:
    metres = crs and (1.0 if crs.is_geographic else crs.metres_per_unit)
    if crs and metres and map_unit and not math.isclose(metres, MAP_UNITS.get(map_unit, 0), rel_tol=1e-4):
        raise InputError(tr("MAP_UNIT is {unit}, and {crs} has another. Leave it out.", unit=map_unit, crs=crs.name))
