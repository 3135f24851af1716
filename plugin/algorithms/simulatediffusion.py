"""condsim:simulatediffusion"""

from __future__ import annotations

from ...core.families.diffusion.tasks import SimulateDiffusionRequest
from ...core.i18n import tr
from .. import diffusion_groups, groups
from ..algorithm import Algorithm
from ..parameters import Parameter


class SimulateDiffusion(Algorithm):
    request = SimulateDiffusionRequest
    section = "simulate"

    def displayName(self) -> str:
        return tr("Simulate a diffusion field")

    def keywords(self) -> str:
        return tr("simulation, lognormal, diffusion, brownian sheet, non-stationary, origin")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws equally likely maps of a positive quantity whose variance grows away from an origin."),
            tr(
                "The model is fitted, unless you give its file or its values. Without samples the maps are "
                "unconditional, and need a diffusion coefficient and an extent or a boundary."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *diffusion_groups.samples(required=False),
            *groups.grid(),
            *groups.run(),
            diffusion_groups.model_file(),
            *diffusion_groups.model(),
            groups.stack_output(required=True),
            groups.model_output(),
        ]
