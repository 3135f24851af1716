"""condsim:explore"""

from __future__ import annotations

from ...core.i18n import tr
from ...core.studies.explore import ExploreRequest
from .. import gaussian_groups, groups, sample_groups
from ..algorithm import Algorithm
from ..parameters import Parameter


class Explore(Algorithm):
    request = ExploreRequest
    section = "data"

    def displayName(self) -> str:
        return tr("Explore the samples")

    def keywords(self) -> str:
        return tr("histogram, variogram, declustering, anisotropy, advice")

    def paragraphs(self) -> list[str]:
        return [
            tr("Shows the samples' map, histogram and variograms, and advises on a model."),
            tr(
                "The advice covers the transform, anisotropy, a trend, and whether high values cluster more than a "
                "Gaussian model allows. A transform or variogram that you give is plotted, and "
                "leaves the advice as it is."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [*sample_groups.samples(), *gaussian_groups.model(), groups.report_output()]

    def numbers(self) -> dict[str, str]:
        return {
            "TREND_P_VALUE": tr("p-value of a linear trend"),
            "CLUSTERING_P_VALUE": tr("p-value of the clustering of high values"),
        }
