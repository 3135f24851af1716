"""condsim:summarize"""

from __future__ import annotations

from ...core.analyses.summarize import SummarizeRequest
from ...core.i18n import tr
from .. import category_groups, groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import Output
from ..parameters import Numbers, Parameter


class Summarize(Algorithm):
    request = SummarizeRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Mean, deviation and quantiles")

    def keywords(self) -> str:
        return tr("mean, deviation, quantile, percentile, e-type")

    def paragraphs(self) -> list[str]:
        return [
            tr("Summarizes the realizations cell by cell."),
            tr(
                "These maps describe each cell on its own. They are smoother than the ground, so an area or a total "
                "measured on them is wrong: use the other analyses for those."
            ),
            tr("Realizations of categories give the last three outputs, and those of a quantity the first three."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            *sample_groups.codes(),
            groups.category(),
            Numbers("QUANTILES", tr("Quantiles"), tr("Probabilities from 0 to 1, separated by commas.")),
            Output("OUTPUT_MEAN", tr("Mean"), tr("The average of the realizations, in the data's unit.")),
            Output(
                "OUTPUT_SD",
                tr("Standard deviation"),
                tr("How much the realizations differ in each cell, in the data's unit."),
            ),
            Output(
                "OUTPUT_QUANTILES",
                tr("Quantiles"),
                tr(
                    "A band for each quantile, in the data's unit. A cell is below its 0.95 quantile with a chance of"
                    " 95%."
                ),
            ),
            *category_groups.maps(),
        ]
