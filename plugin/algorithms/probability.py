"""condsim:probability"""

from __future__ import annotations

from ...core.analyses.probability import ProbabilityRequest
from ...core.i18n import tr
from .. import groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import Output
from ..parameters import Numbers, Parameter


class Probability(Algorithm):
    request = ProbabilityRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Probability of passing a threshold")

    def keywords(self) -> str:
        return tr("exceedance, threshold, area")

    def paragraphs(self) -> list[str]:
        return [
            tr("Maps the share of the realizations in which each cell passes a threshold."),
            tr("The area that passes is measured in every realization, which gives its mean and its 90% interval."),
            tr("With R realizations, a probability of 0 means below 3/R, not impossible."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            *sample_groups.codes(),
            groups.category(),
            *groups.threshold(required=False),
            Numbers(
                "THRESHOLDS",
                tr("Further thresholds"),
                tr("In the data's unit, such as 200, 720. Each adds a band, and a line in the log."),
            ),
            Output(
                "OUTPUT",
                tr("Probability"),
                tr("Each cell's chance of passing, from 0 to 1, with a band for each threshold."),
            ),
            Output(
                "OUTPUT_ERROR",
                tr("Monte Carlo error"),
                tr("The standard error of each probability; 3/R where it is 0 or 1."),
                by_default=False,
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return groups.area_numbers()
