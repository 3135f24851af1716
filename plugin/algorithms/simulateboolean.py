"""condsim:simulateboolean"""

from __future__ import annotations

from ...core.families.boolean.grains import RADIUS_LAWS, SHAPES
from ...core.families.boolean.tasks import SimulateBooleanRequest
from ...core.i18n import tr
from .. import category_groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput
from ..parameters import Choice, Number, Parameter, Raster, advanced


class SimulateBoolean(Algorithm):
    request = SimulateBooleanRequest
    section = "simulate"

    def displayName(self) -> str:
        return tr("Simulate objects (Boolean model)")

    def keywords(self) -> str:
        return tr("simulation, lenses, objects, discs, ellipses, rectangles, poisson, germ, grain")

    def paragraphs(self) -> list[str]:
        return [
            tr("Scatters lenses or other objects, so that they cover the samples inside and spare those outside."),
            tr(
                "The objects are independent, and may overlap. Give their intensity, or the share of the ground that "
                "they cover; with samples, that share is otherwise the declustered samples'."
            ),
            tr("Samples say little about the objects' size, so type the radius if you know it."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            *category_groups.sides(),
            Choice(
                "SHAPE", tr("Shape"), tr("Ellipses and rectangles have an elongation and an azimuth."), choices=SHAPES
            ),
            Number("RADIUS", tr("Mean radius (map units)"), tr("Half an object's length. Empty: fit it."), least=0),
            Choice(
                "RADIUS_LAW", tr("Law of the radius"), tr("How much the objects differ in size."), choices=RADIUS_LAWS
            ),
            Number(
                "COVERAGE",
                tr("Share of the ground covered"),
                tr("From 0 to 1. It sets how many objects there are. Empty: the share of the samples that are inside."),
                most=1,
                least=0,
            ),
            *advanced(
                Number(
                    "INTENSITY",
                    tr("Intensity"),
                    tr("Objects per square map unit, in place of a coverage: 0.0001 is one a hectare, in metres."),
                    tiny=True,
                    least=0,
                ),
                Raster(
                    "INTENSITY_RASTER",
                    tr("Intensity that varies in space"),
                    tr(
                        "Objects per square map unit. With a coverage it is only a pattern, and is scaled to give that."
                    ),
                ),
                Number(
                    "RADIUS_CV",
                    tr("Coefficient of variation of the radius"),
                    tr("For the laws uniform, gamma and lognormal. Empty: 0.5."),
                    least=0,
                ),
                Number("ELONGATION", tr("Length over width"), tr("Of ellipses and rectangles. Empty: 2."), least=1),
                Number("AZIMUTH", tr("Azimuth of the long axis"), tr("In degrees clockwise from north. Empty: any.")),
                Number(
                    "AZIMUTH_SPREAD",
                    tr("Spread of the azimuth"),
                    tr("The standard deviation of the objects' directions, in degrees. 0 makes them parallel."),
                    least=0,
                ),
                Number(
                    "OBJECT_REALIZATIONS",
                    tr("Realizations to write as polygons"),
                    tr("The first so many go to the objects' layer."),
                    least=1,
                    whole=True,
                ),
            ),
            *category_groups.run(),
            FeatureOutput(
                "OUTPUT_OBJECTS",
                tr("Objects"),
                tr("Whole, with their realization, radius and azimuth."),
                by_default=False,
            ),
            *category_groups.outputs(),
        ]

    def numbers(self) -> dict[str, str]:
        return category_groups.side_numbers()
