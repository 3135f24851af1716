"""condsim:simulatesubstitution"""

from __future__ import annotations

from ...core.families.substitution.tasks import SimulateSubstitutionRequest
from ...core.i18n import tr
from .. import groups, sample_groups, substitution_groups
from ..algorithm import Algorithm
from ..parameters import File, Parameter


class SimulateSubstitution(Algorithm):
    request = SimulateSubstitutionRequest
    section = "simulate"

    def displayName(self) -> str:
        return tr("Simulate a substitution field")

    def keywords(self) -> str:
        return tr("simulation, hot spots, clustering, conditional, realizations, hermitian, laguerre, gamma")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws equally likely maps that agree with the samples, and in which hot spots can stay together."),
            tr(
                "The samples enter through Markov chains, which take minutes. The log says whether they converged. "
                "If not, the maps still honour the samples, but their probabilities may be off."
            ),
            tr(
                "The model is fitted, unless you give a model file. Without samples the maps are unconditional, and "
                "need a model file or a scale, and an extent or a boundary."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *sample_groups.samples(required=False, with_errors=False),
            *groups.grid(),
            File("MODEL", tr("Model file"), tr("A saved substitution model. Empty: fit one.")),
            *groups.run(),
            *groups.chains(),
            *substitution_groups.model(),
            groups.stack_output(required=True),
            groups.model_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return groups.chain_numbers()
