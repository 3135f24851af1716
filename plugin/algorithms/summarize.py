"""condsim:summarize"""

from __future__ import annotations

from ...core.i18n import tr
from ...core.workflows.summarize import SummarizeRequest
from .. import category_groups, groups
from ..algorithm import Algorithm
from ..destinations import Output
from ..parameters import Numbers, Parameter


class Summarize(Algorithm):
    request = SummarizeRequest
    section = "analyse"
    keywords = "mean deviation quantile percentile e-type"

    def displayName(self) -> str:
        return tr("Mean, deviation and quantiles")

    def paragraphs(self) -> list[str]:
        return [
            tr("Summarizes the realizations cell by cell."),
            tr(
                "These maps describe each cell on its own. They are smoother than the ground, so an area or a total "
                "measured on them is wrong: use the other analyses for those."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            groups.category(),
            Numbers("QUANTILES", tr("Quantiles"), tr("Probabilities from 0 to 1, separated by commas.")),
            Output("OUTPUT_MEAN", tr("Mean"), tr("The average of the realizations.")),
            Output("OUTPUT_SD", tr("Standard deviation"), tr("The spread of the realizations.")),
            Output("OUTPUT_QUANTILES", tr("Quantiles"), tr("One band for each quantile.")),
            *category_groups.maps(by_default=False),
        ]
