"""condsim:remediate"""

from __future__ import annotations

from ...core.analyses.remediate import RemediateRequest
from ...core.i18n import tr
from .. import groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput
from ..parameters import Number, Parameter


class Remediate(Algorithm):
    request = RemediateRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Dig plan")

    def keywords(self) -> str:
        return tr("dig plan, excavation, clean-up, cost, decision")

    def paragraphs(self) -> list[str]:
        return [
            tr("Chooses the units to dig, and measures the contamination that the plan leaves behind."),
            tr(
                "A unit fails if its statistic passes the threshold, and is dug if the chance of "
                "that reaches a cut-off. "
                "Give the cut-off, or two costs: digging pays where the chance is at least their ratio."
            ),
            tr(
                "The units are your polygons, or square blocks. The report shows what other "
                "cut-offs would dig and leave."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            groups.category(),
            *groups.threshold(),
            *groups.units(),
            Number(
                "PROBABILITY",
                tr("Dig at a probability of at least"),
                tr(
                    "A unit is dug if its chance of failing reaches this, from 0 to 1. Empty: 0.5, or the costs' ratio."
                ),
                most=1,
                least=0,
            ),
            Number(
                "COST_DIG",
                tr("Cost of digging"),
                tr("Of digging one square map unit, in any currency. Give both costs, or neither."),
                least=0,
            ),
            Number(
                "COST_MISS",
                tr("Cost of missing"),
                tr("Of leaving one square map unit of a failing unit in the ground, in the same currency."),
                least=0,
            ),
            *groups.measured(),
            groups.column_prefix(),
            FeatureOutput("OUTPUT", tr("Plan"), tr("The units, with dig set to 1 or 0, and their distributions.")),
            FeatureOutput(
                "OUTPUT_TABLE",
                tr("Trade-off"),
                tr("What each cut-off removes and leaves."),
                geometry="table",
                by_default=False,
            ),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "CUTOFF": tr("Probability at which units are dug"),
            "UNITS_DUG": tr("Number of units dug"),
            "AREA_REMOVED": tr("Area removed (square map units)"),
            **groups.interval_numbers("AREA_LEFT", tr("Area of the failing units left (square map units)")),
            **groups.interval_numbers("AREA_NEEDLESS", tr("Area dug that does not fail (square map units)")),
            **groups.chance_numbers("MISS_PROBABILITY", tr("Chance of missing any unit")),
            **groups.interval_numbers("COST", tr("Cost of digging and missing")),
        }
