"""condsim:fitplurigaussian"""

from __future__ import annotations

from ...core.families.plurigaussian.tasks import FitPlurigaussianRequest
from ...core.i18n import tr
from .. import category_groups, groups
from ..algorithm import Algorithm
from ..parameters import Parameter


class FitPlurigaussian(Algorithm):
    request = FitPlurigaussianRequest
    section = "model"

    def displayName(self) -> str:
        return tr("Fit a model of categories")

    def keywords(self) -> str:
        return tr("categories, facies, lithotype, rock, soil, rule, indicator")

    def paragraphs(self) -> list[str]:
        return [
            tr("Fits a plurigaussian model to rock types, soil classes or other categories, and saves it."),
            tr(
                "One or two hidden Gaussian fields, Y and Z, set the category at each place. The rule says how, and "
                "so which categories may touch. Type it if you know the geology: Y(clay, silt, sand) is an order."
            ),
            tr("The report draws the rule, and sets each category's indicator variogram against the model's."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *category_groups.samples(
                tr("Category"), tr("Rock types or other classes, as names or whole numbers."), required=True
            ),
            *category_groups.plurigaussian(),
            groups.model_output(by_default=True),
            groups.report_output(),
        ]

    def texts(self) -> dict[str, str]:
        return {
            "FITTED_RULE": tr("Rule"),
            "FITTED_VARIOGRAM": tr("Variogram of Y"),
            "FITTED_VARIOGRAM_Z": tr("Variogram of Z"),
        }
