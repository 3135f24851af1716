"""condsim:validate"""

from __future__ import annotations

from ...core.i18n import tr
from ...core.studies.validate import ValidateRequest
from .. import diffusion_groups, gaussian_groups, groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput
from ..parameters import Number, Parameter, Raster


class Validate(Algorithm):
    request = ValidateRequest
    section = "model"

    def displayName(self) -> str:
        return tr("Validate a model")

    def keywords(self) -> str:
        return tr("cross-validation, accuracy, crps, coverage, check")

    def paragraphs(self) -> list[str]:
        return [
            tr("Predicts each sample from the others, and says whether the model's intervals can be trusted."),
            tr(
                "Leaving out one sample at a time tests the map near the samples. Spatial folds leave out whole "
                "patches and fit again, which tests it across gaps."
            ),
            tr("Given realizations, it also checks that they have the samples' histogram and the model's variogram."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *sample_groups.samples(),
            Number(
                "FOLDS",
                tr("Spatial folds"),
                tr("Such as 5. Empty: leave out one sample at a time, or 5 folds for a substitution model."),
                least=2,
                whole=True,
            ),
            Raster("STACK", tr("Realizations to check"), tr("Their own model is used, unless you give another.")),
            *gaussian_groups.model(prominent=True),
            *groups.sweeps(),
            diffusion_groups.raster(),
            FeatureOutput("OUTPUT", tr("Errors"), tr("Each sample with its prediction and error."), geometry="point"),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **groups.validation_numbers(),
            "RMSE": tr("Root mean squared error"),
            "HISTOGRAM_GAP": tr("Largest gap between the realizations' and the samples' distribution"),
            "VARIOGRAM_RATIO": tr("The realizations' variogram over the model's, at the worst lag"),
            **groups.chain_numbers(),
        }
