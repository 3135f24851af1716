"""The parameters of the diffusion model."""

from __future__ import annotations

from ..core.families.diffusion.frame import QUADRANTS
from ..core.families.gaussian.trend import POLYNOMIALS
from ..core.i18n import tr
from . import sample_groups
from .parameters import Choice, File, Location, Number, Parameter, Raster, Rasters, advanced


def samples(required: bool = True) -> list[Parameter]:
    return sample_groups.samples(required, with_errors=False, with_weights=False)


def raster() -> Parameter:
    return Raster(
        "DIFFUSION_RASTER",
        tr("Diffusion coefficient that varies in space"),
        tr("For a diffusion model. Its values, all above zero, are multiplied by the model's coefficient."),
        advanced=True,
    )


def model() -> list[Parameter]:
    return [
        Location(
            "ORIGIN",
            tr("Origin"),
            tr(
                "The point where the variance starts: click … and then the map, or type x,y. Every sample must "
                "lie in one quadrant of it. Empty: a little behind the samples."
            ),
        ),
        Choice(
            "QUADRANT",
            tr("The axes open to the"),
            tr("The side of the origin that the site lies on."),
            choices=tuple(QUADRANTS),
        ),
        *advanced(
            Number(
                "LENGTH_UNIT",
                tr("Length unit (map units)"),
                tr("The drift and diffusion are per square of this length: 1000 gives them per km², in metres."),
                least=0,
            ),
            Number("PHI0", tr("Logarithm at the origin"), tr("The natural logarithm, φ₀. Empty: estimate it.")),
            Number(
                "DRIFT",
                tr("Drift"),
                tr("The constant drift of the logarithm, per square length unit. Empty: estimate it."),
                tiny=True,
            ),
            Number(
                "DIFFUSION",
                tr("Diffusion coefficient"),
                tr("The logarithm's variance per square length unit. Empty: estimate it."),
                tiny=True,
                least=0,
            ),
            Choice(
                "DRIFT_TERMS", tr("The drift is"), tr("A polynomial in the frame's coordinates."), choices=POLYNOMIALS
            ),
            Rasters(
                "COVARIATES",
                tr("Drift factors"),
                tr("Rasters that the drift depends on. They are integrated from the origin."),
            ),
            Number(
                "ORIGIN_VARIANCE", tr("Variance at the origin"), tr("Of the logarithm. It is never estimated."), least=0
            ),
        ),
        raster(),
    ]


def model_file() -> Parameter:
    return File("MODEL", tr("Model file"), tr("A saved diffusion model, with its frame. Empty: fit one."))
