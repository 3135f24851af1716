"""condsim:simulateplurigaussian"""

from __future__ import annotations

from ...core.families.plurigaussian.tasks import SimulatePlurigaussianRequest
from ...core.i18n import tr
from .. import category_groups, groups
from ..algorithm import Algorithm
from ..parameters import Parameter, brought_forward


class SimulatePlurigaussian(Algorithm):
    request = SimulatePlurigaussianRequest
    section = "simulate"

    def displayName(self) -> str:
        return tr("Simulate categories (plurigaussian)")

    def keywords(self) -> str:
        return tr("simulation, categories, facies, lithotype, rock, soil, truncated")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws equally likely maps of rock types or other categories that agree with the samples."),
            tr(
                "It maps each category's probability, the most likely one, and how uncertain that is. The "
                "realizations hold codes, which blocks and polygons turn into shares."
            ),
            tr(
                "What you leave empty is fitted. Without samples the maps are unconditional, and need a model file, "
                "or a rule with its proportions and variograms."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *category_groups.samples(tr("Category"), tr("Rock types or other classes, as names or whole numbers.")),
            *category_groups.plurigaussian(),
            *brought_forward("MODEL", category_groups.run()),
            *category_groups.outputs(),
        ]

    def numbers(self) -> dict[str, str]:
        return groups.chain_numbers()
