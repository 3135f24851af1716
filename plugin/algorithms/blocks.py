"""condsim:blocks"""

from __future__ import annotations

from ...core.analyses.blocks import BlocksRequest
from ...core.i18n import tr
from .. import groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput, Output
from ..parameters import Parameter


class Blocks(Algorithm):
    request = BlocksRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Block values and probabilities")

    def keywords(self) -> str:
        return tr("support, upscaling, average, units, smu")

    def paragraphs(self) -> list[str]:
        return [
            tr("Aggregates every realization into square blocks, and counts how often each passes a threshold."),
            tr(
                "A block on the site's edge counts only its cells with data, in its value and in its area. "
                "A cell cut by a block's edge is shared by area."
            ),
            tr("Realizations of categories give each one's share, in a band of its own. Codes are never averaged."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            groups.category(),
            *groups.blocks(),
            *groups.threshold(required=False),
            *groups.measured(),
            groups.block_probability_output("OUTPUT_PROBABILITY"),
            groups.block_mean_output("OUTPUT_MEAN"),
            Output(
                "OUTPUT",
                tr("Realizations by block"),
                tr(
                    "One band for each realization. Edge blocks fill whole pixels, so take areas from this "
                    "algorithm's numbers."
                ),
                by_default=False,
            ),
            FeatureOutput(
                "OUTPUT_POLYGONS",
                tr("Blocks as polygons"),
                tr("Each block with data, with its distribution, its probability and the Monte Carlo error of that."),
                by_default=False,
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return groups.area_numbers()
