"""condsim:riskmap"""

from __future__ import annotations

from ...core.i18n import tr
from ...core.studies.riskmap import RiskmapRequest
from .. import diffusion_groups, gaussian_groups, groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import Output
from ..parameters import Parameter


class Riskmap(Algorithm):
    request = RiskmapRequest
    section = "start"

    def displayName(self) -> str:
        return tr("Risk map from samples")

    def keywords(self) -> str:
        return tr("simulation, risk, contamination, exceedance, probability, blocks, remediation")

    def paragraphs(self) -> list[str]:
        return [
            tr("Maps the probability that a sampled variable passes a threshold, and measures the area that does."),
            tr(
                "Choose the samples, their value and the threshold. CondSim fits a model, draws many equally likely "
                "maps that agree with the samples, and counts how often each cell and each block passes."
            ),
            tr(
                "Give a site boundary if you have one: otherwise the areas cover the ground that the samples inform. "
                "Set the block size to the smallest unit that you would dig or mine."
            ),
            tr("The file of a substitution or diffusion model can be given under the advanced parameters."),
            tr("Read the report first. It gives the area with its 90% interval, and says how far to trust the model."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *sample_groups.samples(),
            *groups.threshold(),
            *groups.blocks(),
            *sample_groups.composites(),
            *groups.grid(),
            *groups.run(),
            *gaussian_groups.parameter_uncertainty(),
            *gaussian_groups.model(),
            *groups.chains(),
            diffusion_groups.raster(),
            groups.block_probability_output("OUTPUT_BLOCK_PROBABILITY"),
            Output(
                "OUTPUT_PROBABILITY",
                tr("Probability by cell"),
                tr("The chance that the value at each cell's centre passes the threshold."),
            ),
            groups.block_mean_output("OUTPUT_BLOCK_MEAN"),
            Output("OUTPUT_MEAN", tr("Mean by cell"), tr("The average of the realizations, in the data's unit.")),
            groups.stack_output(required=False),
            groups.model_output(),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **groups.area_numbers(),
            **groups.interval_numbers("BLOCK_AREA", tr("Area of the blocks that pass (square map units)")),
            "SITE_MEAN": tr("Mean over the site"),
            **groups.chance_numbers("SITE_PROBABILITY", tr("Chance that the site's mean passes")),
            **groups.chain_numbers(),
        }
