"""condsim:krigediffusion"""

from __future__ import annotations

from ...core.families.diffusion.tasks import KrigeDiffusionRequest
from ...core.i18n import tr
from .. import diffusion_groups, groups
from ..algorithm import Algorithm
from ..destinations import Output
from ..parameters import Parameter


class KrigeDiffusion(Algorithm):
    request = KrigeDiffusionRequest
    section = "model"

    def displayName(self) -> str:
        return tr("Krige a diffusion field")

    def keywords(self) -> str:
        return tr("kriging, interpolation, lognormal, diffusion, brownian sheet, non-stationary, origin")

    def paragraphs(self) -> list[str]:
        return [
            tr("Maps the expected value of a lognormal diffusion field, without bias, and its standard deviation."),
            tr("The model is fitted, unless you give its file or its values. Cells behind the axes are NoData."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *diffusion_groups.samples(),
            *groups.grid(),
            diffusion_groups.model_file(),
            *diffusion_groups.model(),
            Output("OUTPUT", tr("Mean"), tr("The expected value at each cell's centre, in the data's unit.")),
            Output(
                "OUTPUT_SD",
                tr("Standard deviation"),
                tr("How far the true value may be from the mean, in the data's unit."),
            ),
            groups.model_output(),
        ]
