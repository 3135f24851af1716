"""condsim:fitsubstitution"""

from __future__ import annotations

from ...core.families.substitution.tasks import FitSubstitutionRequest
from ...core.i18n import tr
from .. import groups, sample_groups, substitution_groups
from ..algorithm import Algorithm
from ..parameters import Parameter


class FitSubstitution(Algorithm):
    request = FitSubstitutionRequest
    section = "model"

    def displayName(self) -> str:
        return tr("Fit a substitution model")

    def keywords(self) -> str:
        return tr("hot spots, clustering, indicator variogram, hermitian, laguerre, gamma")

    def paragraphs(self) -> list[str]:
        return [
            tr("Fits a model in which hot spots can stay together, and saves it as a model file."),
            tr(
                "A Gaussian model scatters extreme values. The report sets the samples' indicator variograms against "
                "both models, so that you can see whether this matters at your site."
            ),
            tr(
                "It needs 30 to 1,000 samples. Any parameter can be fixed under the advanced parameters. Give the "
                "file to the risk map, to the substitution simulation or to the validation."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *sample_groups.samples(with_errors=False),
            *substitution_groups.model(),
            groups.model_output(by_default=True),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "FITTED_DEGREES": tr("Degrees of freedom, m"),
            "FITTED_SCALE": tr("Scale"),
            "FITTED_NUGGET": tr("Nugget"),
            "ASYMMETRY_P_VALUE": tr("p-value of high values keeping together more than low ones"),
        }

    def texts(self) -> dict[str, str]:
        return {
            "FITTED_TYPE": tr("Family"),
            "GAUSSIAN_VARIOGRAM": tr("Variogram of the Gaussian model of the normal scores"),
        }
