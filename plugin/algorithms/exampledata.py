"""condsim:exampledata"""

from __future__ import annotations

from ...core.i18n import tr
from ...core.studies.exampledata import DATASETS, ExampleDataRequest
from ..algorithm import Algorithm
from ..destinations import FeatureOutput, Output
from ..parameters import Choice, Parameter


class ExampleData(Algorithm):
    request = ExampleDataRequest
    section = "start"

    def displayName(self) -> str:
        return tr("Add example data")

    def keywords(self) -> str:
        return tr("example, demo, tutorial, meuse, jura, seabed, coal")

    def paragraphs(self) -> list[str]:
        return [
            tr("Adds a small data set to the project, to try CondSim on. The log says what to do next."),
            tr(
                "meuse: 155 topsoil samples of a flood plain, with metals in mg/kg, the site boundary and the distance "
                "to the river. From Rikken and van Rijn (1993)."
            ),
            tr("seabed: 300 made-up soundings, in metres, and a cable route."),
            tr("jura: 259 soil samples with rock types, and metals in mg/kg. From Atteia, Dubois and Webster (1994)."),
            tr("coalash: 208 percentages of ash in a coal seam, with no CRS. From Gomez and Hazen (1970)."),
            tr("The layers are copies. Save them to files if you want to keep them with the project."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            Choice(
                "DATASET",
                tr("Data set"),
                tr("'meuse' is a contaminated site, 'seabed' a cable route, 'jura' rock types and 'coalash' a mine."),
                choices=tuple(DATASETS),
            ),
            FeatureOutput("OUTPUT", tr("Samples"), tr("The points, with their measured values."), geometry="point"),
            FeatureOutput(
                "OUTPUT_LINES", tr("Cable route"), tr("A line to drape. Only 'seabed' has one."), geometry="line"
            ),
            FeatureOutput("OUTPUT_MASK", tr("Site boundary"), tr("The ground to map. Only 'meuse' has one.")),
            Output(
                "OUTPUT_COVARIATE",
                tr("Covariate"),
                tr("The distance to the river, scaled from 0 to 1. Only 'meuse' has one."),
            ),
        ]
