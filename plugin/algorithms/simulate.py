"""condsim:simulate"""

from __future__ import annotations

from ...core.families.gaussian.tasks import SimulateRequest
from ...core.i18n import tr
from .. import gaussian_groups, groups, sample_groups
from ..algorithm import Algorithm
from ..parameters import Parameter, brought_forward


class Simulate(Algorithm):
    request = SimulateRequest
    section = "simulate"

    def displayName(self) -> str:
        return tr("Simulate a Gaussian field")

    def keywords(self) -> str:
        return tr("simulation, gaussian, conditional, realizations, random field")

    def paragraphs(self) -> list[str]:
        return [
            tr("Draws equally likely maps that agree with the samples, one in each band of a GeoTIFF."),
            tr(
                "Unlike a kriged map, each realization is as rough as the real ground. Pass them to the analyses to "
                "get probabilities, block values and totals with their uncertainty."
            ),
            tr(
                "The model is fitted, unless you give a model file, or a variogram under the advanced parameters. "
                "Without samples the maps are unconditional, and need a variogram and an extent or a boundary."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *sample_groups.samples(required=False),
            *sample_groups.composites(),
            *groups.grid(),
            *groups.run(),
            *gaussian_groups.parameter_uncertainty(),
            *brought_forward("MODEL", gaussian_groups.model()),
            *groups.chains(),
            groups.stack_output(required=True),
            groups.model_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return groups.chain_numbers()
