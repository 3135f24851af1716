"""condsim:connectivity"""

from __future__ import annotations

from ...core.analyses.connectivity import CONTACTS, KEEPS, ConnectivityRequest
from ...core.i18n import tr
from .. import groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput, Output
from ..parameters import Choice, Parameter, Vector, advanced


class Connectivity(Algorithm):
    request = ConnectivityRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Connectivity")

    def keywords(self) -> str:
        return tr("pathway, source, receptor, bodies, clusters, percolation")

    def paragraphs(self) -> list[str]:
        return [
            tr("Finds the chance that a category, or ground past a threshold, connects a source to a receptor."),
            tr(
                "It maps each cell's chance of being connected to the source, and measures the connected bodies. "
                "Several features count as one source, and reaching any receptor is a connection."
            ),
            tr(
                "If you know that the two are connected, or that they are not, keep only the realizations that "
                "agree. They are a simulation under that constraint."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            *sample_groups.codes(),
            groups.category(advanced=False),
            *groups.threshold(required=False),
            Vector(
                "SOURCE", tr("Source"), tr("Points, lines or polygons. Empty: only measure the bodies."), geometry="any"
            ),
            Vector(
                "RECEPTOR", tr("Receptor"), tr("Points, lines or polygons, such as wells or a river."), geometry="any"
            ),
            *advanced(
                Choice(
                    "CONTACT",
                    tr("Cells connect by their"),
                    tr("'edges' joins a cell to its four neighbours, and 'corners' also to the four diagonal ones."),
                    choices=tuple(CONTACTS),
                ),
                Choice(
                    "KEEP",
                    tr("Keep realizations that are"),
                    tr("Whether the accepted realizations are those that connect source and receptor, or the others."),
                    choices=KEEPS,
                ),
            ),
            Output(
                "OUTPUT_PROBABILITY", tr("Probability of connection"), tr("That each cell is connected to the source.")
            ),
            Output(
                "OUTPUT_SIZE",
                tr("Area of the body"),
                tr(
                    "The mean area of each cell's body in square map units, over the realizations in which it is part"
                    " of one."
                ),
                by_default=False,
            ),
            Output(
                "OUTPUT",
                tr("Accepted realizations"),
                tr("A stack of the realizations that are kept. It needs a source and a receptor."),
                by_default=False,
            ),
            FeatureOutput(
                "OUTPUT_TABLE",
                tr("Bodies by realization"),
                tr("A row for each realization, with the number of bodies and their areas in square map units."),
                geometry="table",
                by_default=False,
            ),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **groups.chance_numbers("CONNECTION_PROBABILITY", tr("Chance that the source connects to a receptor")),
            "ACCEPTED": tr("Number of realizations that meet the constraint"),
            "ACCEPTANCE_RATE": tr("Their share"),
            **groups.interval_numbers("SOURCE_AREA", tr("Area connected to the source (square map units)")),
            **groups.interval_numbers("LARGEST_AREA", tr("Area of the largest body (square map units)")),
            **groups.interval_numbers("BODIES", tr("Number of bodies")),
        }
