"""condsim:curves"""

from __future__ import annotations

from ...core.analyses.curves import GRADE_UNITS, CurvesRequest
from ...core.i18n import tr
from .. import groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput
from ..parameters import Choice, Number, Numbers, Parameter


class Curves(Algorithm):
    request = CurvesRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Grade and tonnage curves")

    def keywords(self) -> str:
        return tr("grade, tonnage, metal, cut-off, resources, recoverable")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Measures the area, tonnage, mean grade and metal above a series of cut-offs, "
                "each with its 90% interval."
            ),
            tr(
                "Set the block size to the smallest unit that can be mined or dug. Selecting single cells promises a "
                "higher grade than can be had."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            *sample_groups.codes(),
            Numbers(
                "CUTOFFS",
                tr("Cut-offs"),
                tr("In the data's unit, such as 200, 500, 720. Empty: about twenty round levels."),
            ),
            groups.direction(),
            *groups.lattice(tr("The side of the squares that are selected. Empty: single cells.")),
            Number("THICKNESS", tr("Thickness (map units)"), tr("Of the layer that the values stand for."), least=0),
            Number("DENSITY", tr("Density"), tr("Mass per cubic map unit: in t/m³ for tonnes."), least=0),
            Choice(
                "GRADE_UNIT",
                tr("Unit of the grade"),
                tr(
                    "With percent or ppm (mg/kg, g/t), metal is in the tonnage's unit. With "
                    "none, it is tonnage × grade."
                ),
                choices=tuple(GRADE_UNITS),
            ),
            FeatureOutput(
                "OUTPUT",
                tr("Curves"),
                tr("A row for each cut-off, with the area, tonnage, grade and metal, and their 90% intervals."),
                geometry="table",
            ),
            groups.report_output(),
        ]
