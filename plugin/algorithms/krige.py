"""condsim:krige"""

from __future__ import annotations

from ...core.families.gaussian.tasks import KrigeRequest
from ...core.i18n import tr
from .. import gaussian_groups, groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import Output
from ..parameters import Parameter, Switch


class Krige(Algorithm):
    request = KrigeRequest
    section = "model"

    def displayName(self) -> str:
        return tr("Krige")

    def keywords(self) -> str:
        return tr("kriging, interpolation, ordinary, universal, simple, lognormal")

    def paragraphs(self) -> list[str]:
        return [
            tr("Maps the expected value and its standard deviation, in the data's unit."),
            tr(
                "Kriging is ordinary by default, simple with a known mean, and universal with a trend or covariates. "
                "The maps equal the mean and deviation of very many realizations with the same variogram."
            ),
            tr("A kriged map is smoother than the ground. To find the area that passes a limit, make a risk map."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *sample_groups.samples(),
            *groups.grid(),
            *gaussian_groups.model(prominent=True),
            Switch(
                "LAGRANGE_CORRECTION",
                tr("Classical lognormal correction"),
                tr("For the transform 'log': subtracts the Lagrange multiplier, as ordinary lognormal kriging does."),
                advanced=True,
            ),
            Output("OUTPUT", tr("Mean"), tr("The expected value at each cell's centre, in the data's unit.")),
            Output(
                "OUTPUT_SD",
                tr("Standard deviation"),
                tr("How far the true value may be from the mean, in the data's unit."),
            ),
            groups.model_output(),
        ]
