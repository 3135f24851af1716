"""condsim:cosimulate"""

from __future__ import annotations

from ...core.families.formula.tasks import CosimulateRequest
from ...core.i18n import tr
from .. import formula_groups, gaussian_groups, groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import Output
from ..parameters import Parameter


class Cosimulate(Algorithm):
    request = CosimulateRequest
    section = "simulate"

    def displayName(self) -> str:
        return tr("Simulate correlated variables")

    def keywords(self) -> str:
        return tr("simulation, cokriging, coregionalization, multivariate, correlated, secondary")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws equally likely maps of up to five variables together, so that each informs the others."),
            tr(
                "It helps most where a costly variable has few samples, and a cheap, correlated one has many. Each "
                "variable gets a stack, in the order of the fields, and equal bands belong together."
            ),
            tr("The joint model is fitted, unless you give its file. The report shows the cross-variograms."),
        ]

    def parameters(self) -> list[Parameter]:
        joint = {"MODEL", "TRANSFORM", "STRUCTURE", "ANISOTROPY", "AZIMUTH"}
        return [
            *sample_groups.samples(required=False, with_errors=False),
            *formula_groups.other_variables(),
            *groups.grid(),
            *groups.run(),
            *(parameter for parameter in gaussian_groups.model() if parameter.name in joint),
            groups.stack_output(required=False),
            *(
                Output(
                    f"OUTPUT_{number}",
                    tr("Realizations of variable {number}", number=number),
                    tr(
                        "A stack like the first, in the order of the fields. "
                        "It is skipped if there are fewer variables."
                    ),
                )
                for number in range(2, 6)
            ),
            groups.model_output(),
            groups.report_output(),
        ]
