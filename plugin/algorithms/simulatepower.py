"""condsim:simulatepower"""

from __future__ import annotations

from ...core.families.formula.tasks import SimulatePowerRequest
from ...core.i18n import tr
from .. import formula_groups, gaussian_groups, groups
from ..algorithm import Algorithm
from ..parameters import Parameter


class SimulatePower(Algorithm):
    request = SimulatePowerRequest
    section = "simulate"

    def displayName(self) -> str:
        return tr("Simulate a formula")

    def keywords(self) -> str:
        return tr("simulation, formula, power, polynomial, archie, pedotransfer, realizations")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws equally likely maps of a formula, such as permeability from porosity."),
            tr(
                "Write it with the names of fields, as in 0.3*clay^2 + 1.2*sand, or with base, as in exp(2*base). Base "
                "is the chosen value after its transform."
            ),
            tr(
                "Its variables are simulated, together if there are several, and the formula is applied in each cell. "
                "Every analysis works on the result."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *formula_groups.samples_and_formula(required=False),
            *groups.grid(),
            *groups.run(),
            *gaussian_groups.parameter_uncertainty(),
            *gaussian_groups.model(prominent=True),
            *groups.chains(),
            groups.stack_output(required=True),
            groups.model_output(),
            formula_groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {**formula_groups.numbers(), **groups.chain_numbers()}
