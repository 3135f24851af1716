"""condsim:profile"""

from __future__ import annotations

from ...core.analyses.profile import GAP_RULES, ProfileRequest
from ...core.i18n import tr
from .. import groups, sample_groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput
from ..parameters import Choice, Number, Parameter, Vector


class Profile(Algorithm):
    request = ProfileRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Length of draped lines")

    def keywords(self) -> str:
        return tr("cable, pipeline, length, drape, bathymetry")

    def paragraphs(self) -> list[str]:
        return [
            tr("Lays each line over every realization of a surface, and gives the length to order."),
            tr(
                "A cable follows the rough bed, so its length over the mean or kriged surface "
                "(len_smooth) is too short. "
                "Order len_order to have enough with the confidence that you choose."
            ),
            tr("Lengths grow as the spacing shrinks. Use the span that the cable can bridge, and cells no larger."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            *sample_groups.codes(),
            Vector(
                "LINES",
                tr("Lines"),
                tr("The routes to measure, such as a cable or a pipeline, in any CRS."),
                required=True,
                geometry="line",
            ),
            Number(
                "SPACING",
                tr("Spacing (map units)"),
                tr(
                    "The longest step between heights, on the ground, in metres for a stack in degrees. Empty: the "
                    "cell size."
                ),
                least=0,
            ),
            Number(
                "CONFIDENCE",
                tr("Confidence"),
                tr("The chance that the length to order is enough, from 0 to 1."),
                most=1,
                least=0,
            ),
            Number("Z_FACTOR", tr("Z factor"), tr("Turns heights into map units: 0.3048 for feet over metres.")),
            Choice(
                "GAPS",
                tr("Lines that cross NoData"),
                tr(
                    "'skip' gives them no length. 'bridge' runs straight across, which gives the "
                    "least that they can be."
                ),
                choices=GAP_RULES,
                advanced=True,
            ),
            groups.column_prefix(),
            FeatureOutput(
                "OUTPUT",
                tr("Lines with lengths"),
                tr(
                    "The lines with their own fields, and len_mean, len_p05, len_p50, len_p95 and len_order in map "
                    "units."
                ),
                geometry="line",
            ),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **groups.interval_numbers("LENGTH", tr("Total length (map units)")),
            "LENGTH_ORDER": tr("Total length to order"),
            "LENGTH_SMOOTH": tr("Total length over the mean surface"),
        }
