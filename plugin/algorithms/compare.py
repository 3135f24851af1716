"""condsim:compare"""

from __future__ import annotations

from ...core.analyses.compare import CompareRequest
from ...core.i18n import tr
from .. import groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput
from ..parameters import Number, Parameter, Raster, Text, advanced


class Compare(Algorithm):
    request = CompareRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Compare two sets of realizations")

    def keywords(self) -> str:
        return tr("models, sensitivity, units, classification, remediation")

    def paragraphs(self) -> list[str]:
        return [
            tr("Shows whether the choice of a model changes how many units pass a threshold, and which."),
            tr(
                "Both stacks must have the same cells. The new field class is 0 where neither flags a unit, 1 or 2 "
                "where only the first or the other does, and 3 where both do. The field distinct is 1 where the two "
                "probabilities differ by more than two Monte Carlo errors."
            ),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            groups.category(),
            Raster("OTHER", tr("Other realizations"), tr("Of the same site, from another model."), required=True),
            *groups.threshold(),
            *groups.units(),
            Number(
                "PROBABILITY",
                tr("Flag a unit at a probability of at least"),
                tr("A unit is flagged if its chance of passing reaches this, from 0 to 1."),
                most=1,
                least=0,
            ),
            *groups.measured(),
            groups.column_prefix(),
            *advanced(
                Text("INPUT_NAME", tr("Name of the first stack"), tr("For the legend and report. Empty: its file's.")),
                Text("OTHER_NAME", tr("Name of the other stack"), tr("For the legend and report. Empty: its file's.")),
            ),
            FeatureOutput("OUTPUT", tr("Units by class"), tr("The units, with both means and probabilities.")),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **groups.interval_numbers("SHARE", tr("Share of the units that pass")),
            **groups.interval_numbers("OTHER_SHARE", tr("Share that pass in the other stack")),
            "UNITS_CHANGED": tr("Number of units that change class"),
        }
