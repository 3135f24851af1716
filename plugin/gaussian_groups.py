"""The parameters of the Gaussian model."""

from __future__ import annotations

from ..core.families.gaussian.options import (
    FIT_METHODS,
    SELECTIONS,
    STRUCTURE_CHOICES,
    SWITCH_CHOICES,
    TRANSFORM_CHOICES,
)
from ..core.families.gaussian.trend import POLYNOMIALS
from ..core.i18n import tr
from ..core.jobs.task import COVARIATE_KINDS
from .groups import anisotropy, limits
from .parameters import (
    Choice,
    File,
    Number,
    Parameter,
    Rasters,
    Text,
    advanced,
)


def _transform_and_trend() -> list[Parameter]:
    return [
        Choice(
            "TRANSFORM",
            tr("Transform"),
            tr(
                "Makes the histogram bell-shaped: 'log' suits most concentrations, and 'normalscore' any shape. "
                "'auto' takes the one that suits the samples best. Maps come back in the data's unit."
            ),
            choices=TRANSFORM_CHOICES,
        ),
        Rasters(
            "COVARIATES",
            tr("Covariates"),
            tr("Rasters that the mean depends on, such as distance to a source, in any CRS or resolution."),
        ),
        *advanced(
            Choice(
                "COVARIATE_KIND",
                tr("The covariates hold"),
                tr("Each class gets a mean of its own. 'auto' takes a raster of a few whole numbers as classes."),
                choices=COVARIATE_KINDS,
            ),
            Choice(
                "TREND",
                tr("Trend"),
                tr("How the mean of the transformed variable changes with x and y."),
                choices=POLYNOMIALS,
            ),
            Number("BOXCOX_POWER", tr("Box-Cox power"), tr("For the transform 'boxcox'. Empty: fit it.")),
            *limits(),
        ),
    ]


def _fitting() -> list[Parameter]:
    return advanced(
        Choice(
            "STRUCTURE",
            tr("Structure to fit"),
            tr(
                "The shape of the variogram, which sets how rough the maps are. 'auto' tries exponential, "
                "spherical and Matérn."
            ),
            choices=STRUCTURE_CHOICES,
        ),
        Number(
            "SMOOTHNESS",
            tr("Matérn smoothness"),
            tr("For the structure 'matern': 0.5 is rough, and 2.5 is smooth. Empty: 1.5."),
            least=0,
        ),
        Number(
            "NUGGET",
            tr("Nugget"),
            tr("The variance of the transformed variable at distances below any spacing. Empty: fit it."),
            least=0,
        ),
        *anisotropy(),
        Choice(
            "FIT_METHOD",
            tr("Fitting method"),
            tr("Restricted or plain maximum likelihood, or weighted least squares on the sample variogram."),
            choices=FIT_METHODS,
        ),
        Choice(
            "SELECTION",
            tr("Choose among models by"),
            tr("Likelihood with a penalty for each parameter, or the leave-one-out CRPS."),
            choices=SELECTIONS,
        ),
        Number("MEAN", tr("Known mean"), tr("Of the transformed variable. Empty: unknown, which is the safe choice.")),
    )


def model(prominent: bool = False) -> list[Parameter]:
    """All advanced, or if `prominent` all but the model file, the transform and the covariates."""
    parameters = [
        File("MODEL", tr("Model file"), tr("A saved model, used in place of the transform, variogram and trend.")),
        Text(
            "VARIOGRAM",
            tr("Variogram"),
            tr(
                "Of the transformed variable, with ranges in map units, such as 0.05 nugget + 0.59 "
                "spherical(897). It needs an explicit transform. Empty: fit it."
            ),
            advanced=True,
        ),
        *_transform_and_trend(),
        *_fitting(),
    ]
    return parameters if prominent else advanced(*parameters)


def parameter_uncertainty() -> list[Parameter]:
    return advanced(
        Choice(
            "PARAMETER_UNCERTAINTY",
            tr("Uncertainty of the variogram"),
            tr("Draws a variogram for every pair of realizations. 'auto' does so for a fitted one, up to 500 samples."),
            choices=SWITCH_CHOICES,
        ),
    )
