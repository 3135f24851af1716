"""condsim:fitdiffusion"""

from __future__ import annotations

from ...core.families.diffusion.tasks import FitDiffusionRequest
from ...core.i18n import tr
from .. import diffusion_groups, groups
from ..algorithm import Algorithm
from ..parameters import Parameter


class FitDiffusion(Algorithm):
    request = FitDiffusionRequest
    section = "model"

    def displayName(self) -> str:
        return tr("Fit a diffusion model")

    def keywords(self) -> str:
        return tr("lognormal, diffusion, brownian sheet, non-stationary, origin")

    def paragraphs(self) -> list[str]:
        return [
            tr("Fits a model for a positive quantity whose variance grows away from an origin, and saves it."),
            tr(
                "Such a field has no variogram. It has one value along two axes from the origin, and no nugget. "
                "Everything depends on the origin, and the report shows how much."
            ),
            tr("Give the file to the risk map, the validation, or the kriging or simulation of a diffusion field."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *diffusion_groups.samples(),
            *diffusion_groups.model(),
            groups.model_output(by_default=True),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        fitted = {
            "FITTED_PHI0": tr("Logarithm at the origin"),
            "FITTED_DRIFT": tr("Constant drift"),
            "DIFFUSION_MLE": tr("Diffusion coefficient, by maximum likelihood"),
        }
        return {
            **fitted,
            **{f"{name}_SE": tr("{quantity}: standard error", quantity=label) for name, label in fitted.items()},
            "DIFFUSION_FOUR_POINT": tr("Diffusion coefficient, by four points and least squares"),
            "DIFFUSION_FOUR_POINT_ROBUST": tr("Diffusion coefficient, by four points and a median"),
            **groups.validation_numbers(),
        }
