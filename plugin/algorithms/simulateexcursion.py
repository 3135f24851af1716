"""condsim:simulateexcursion"""

from __future__ import annotations

from ...core.families.plurigaussian.tasks import SimulateExcursionRequest
from ...core.i18n import tr
from .. import category_groups
from ..algorithm import Algorithm
from ..parameters import Number, Parameter, Raster


class SimulateExcursion(Algorithm):
    request = SimulateExcursionRequest
    section = "simulate"

    def displayName(self) -> str:
        return tr("Simulate a region (excursion set)")

    def keywords(self) -> str:
        return tr("simulation, inside, outside, presence, absence, indicator, truncated")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws equally likely outlines of a region, from points that lie inside it and outside."),
            tr(
                "The region is where a hidden Gaussian field passes a level. Its proportion and that field's "
                "variogram are fitted, unless you give them. Without samples both are needed."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *category_groups.sides(),
            Number(
                "PROPORTION",
                tr("Proportion inside"),
                tr("The share of the ground that is inside, from 0 to 1. Empty: that of the declustered samples."),
                most=1,
                least=0,
            ),
            Raster(
                "PROPORTION_RASTER",
                tr("Proportion that varies in space"),
                tr("A raster of each place's chance of being inside before any sample is known, from 0 to 1."),
                advanced=True,
            ),
            *category_groups.latent(),
            *category_groups.run(),
            *category_groups.outputs(),
        ]

    def numbers(self) -> dict[str, str]:
        return category_groups.side_numbers()
