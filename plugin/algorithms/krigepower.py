"""condsim:krigepower"""

from __future__ import annotations

from ...core.families.formula.tasks import KrigePowerRequest
from ...core.i18n import tr
from .. import formula_groups, gaussian_groups, groups
from ..algorithm import Algorithm
from ..destinations import Output
from ..parameters import Parameter, Switch


class KrigePower(Algorithm):
    request = KrigePowerRequest
    section = "model"

    def displayName(self) -> str:
        return tr("Krige a formula")

    def keywords(self) -> str:
        return tr("kriging, interpolation, formula, power, polynomial, archie, pedotransfer, cokriging, bias")

    def paragraphs(self) -> list[str]:
        return [
            tr("Maps the expected result of a formula, such as a power law, and its standard deviation."),
            tr(
                "Putting a kriged map through a formula gives a biased map, since the mean of a power is not the "
                "power of the mean. This gives the right one, and can map that bias."
            ),
            tr(
                "Write it with the names of fields, as in 0.3*clay^2 + 1.2*sand, or with base, as in exp(2*base). Base "
                "is the chosen value after its transform."
            ),
            tr("Several fields are cokriged. To cokrige one field with the help of others, make it the whole formula."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *formula_groups.samples_and_formula(required=True),
            *groups.grid(),
            *gaussian_groups.model(prominent=True),
            Switch(
                "LAGRANGE_CORRECTION",
                tr("Ordinary kriging's correction"),
                tr("Makes the mean unbiased over repeated surveys, as classical lognormal kriging does."),
                advanced=True,
            ),
            Output("OUTPUT", tr("Mean"), tr("The formula's expected value at each cell's centre.")),
            Output(
                "OUTPUT_SD",
                tr("Standard deviation"),
                tr("How far the true result may be from the mean, in the result's unit."),
            ),
            Output(
                "OUTPUT_BIAS",
                tr("Bias of the naive map"),
                tr("The formula of the kriged maps, less the mean."),
                by_default=False,
            ),
            Output(
                "OUTPUT_NEGATIVE",
                tr("Probability of a negative base"),
                tr("For a formula with a power that is not whole."),
                by_default=False,
            ),
            groups.model_output(),
            formula_groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {"SITE_MEAN": tr("Mean over the site"), **formula_groups.numbers()}
