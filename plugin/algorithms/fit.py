"""condsim:fit"""

from __future__ import annotations

from ...core.families.gaussian.tasks import FitRequest
from ...core.i18n import tr
from .. import gaussian_groups, groups, sample_groups
from ..algorithm import Algorithm
from ..parameters import Parameter


class Fit(Algorithm):
    request = FitRequest
    section = "model"

    def displayName(self) -> str:
        return tr("Fit a model")

    def keywords(self) -> str:
        return tr("variogram, reml, likelihood, box-cox, covariance")

    def paragraphs(self) -> list[str]:
        return [
            tr("Chooses the transform and the variogram that suit the samples best, and saves them as a model file."),
            tr(
                "The report gives standard errors, the runners-up, and how well the model predicts the samples. "
                "Any choice can be fixed under the advanced parameters."
            ),
            tr("Kriging and simulation make this same fit when they are given no model."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *sample_groups.samples(),
            *gaussian_groups.model(prominent=True),
            groups.model_output(by_default=True),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        fitted = {
            "FITTED_NUGGET": tr("Nugget"),
            "FITTED_SILL": tr("Partial sill"),
            "FITTED_RANGE": tr("Longest range"),
            "FITTED_MINOR_RANGE": tr("Shortest range"),
            "FITTED_AZIMUTH": tr("Azimuth of the longest range"),
        }
        errors = {f"{name}_SE": tr("{quantity}: standard error", quantity=label) for name, label in fitted.items()}
        return {**fitted, **errors, **groups.validation_numbers()}

    def texts(self) -> dict[str, str]:
        return {"FITTED_TRANSFORM": tr("Transform"), "FITTED_VARIOGRAM": tr("Variogram")}
