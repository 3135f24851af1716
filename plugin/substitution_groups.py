"""The parameters of the substitution model."""

from __future__ import annotations

from ..core.families.substitution.options import CODING_CHOICES, DRIFT_CHOICES, MODEL_TYPES
from ..core.i18n import tr
from .groups import anisotropy, limits
from .parameters import Choice, Number, Parameter, advanced


def model() -> list[Parameter]:
    return [
        Choice(
            "MODEL_TYPE",
            tr("Family"),
            tr(
                "'hermitian' treats high and low values alike, and 'laguerre' keeps high ones together more. "
                "'auto' tests the samples for that."
            ),
            choices=MODEL_TYPES,
        ),
        *advanced(
            Number(
                "DEGREES",
                tr("Laguerre degrees of freedom, m"),
                tr("From 1 to 20. The fewer, the more high values keep together. Empty: fit it."),
                least=1,
                whole=True,
            ),
            Number(
                "SCALE",
                tr("Scale (map units)"),
                tr(
                    "The directing function has the variogram (distance / scale) ^ exponent. A small scale gives "
                    "narrow patches with sharp edges, and a very large one a Gaussian field. Empty: fit it."
                ),
                least=0,
            ),
            Number(
                "COMPONENTS",
                tr("Components of the directing function"),
                tr("From 1 to 8. More give rounder patches. Empty: fit it, or 1 with a typed scale."),
                least=1,
                whole=True,
            ),
            Number(
                "EXPONENT",
                tr("Exponent of its variogram"),
                tr("From 0.1 to 1.9; 1 is linear. Empty: fit it, or 1 with a typed scale."),
                least=0,
            ),
            Choice(
                "CODING",
                tr("Coding covariance"),
                tr("Along the directing function. 'auto' fits it, or is 'gaussian' with a typed scale."),
                choices=CODING_CHOICES,
            ),
            Number("NUGGET", tr("Nugget"), tr("Its share of the scores' variance, below 1. Empty: fit it."), least=0),
            Choice(
                "DRIFT_SHAPE",
                tr("Drift covariance"),
                tr("Ends the correlation at the drift range. The Laguerre family cannot take 'spherical'."),
                choices=DRIFT_CHOICES,
            ),
            Number(
                "DRIFT_RANGE",
                tr("Drift range (map units)"),
                tr("The distance beyond which values are uncorrelated. Empty: fit it."),
                least=0,
            ),
            *anisotropy(),
            Number(
                "ANISOTROPY_RATIO",
                tr("Anisotropy ratio"),
                tr("How many times shorter the scale and drift range are across the azimuth. Empty: fit it."),
                least=1,
            ),
            *limits(),
        ),
    ]
