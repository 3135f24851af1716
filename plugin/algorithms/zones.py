"""condsim:zones"""

from __future__ import annotations

from ...core.analyses.zones import ZonesRequest
from ...core.i18n import tr
from .. import groups
from ..algorithm import Algorithm
from ..destinations import FeatureOutput
from ..parameters import Parameter, Vector


class Zones(Algorithm):
    request = ZonesRequest
    section = "analyse"

    def displayName(self) -> str:
        return tr("Values and probabilities by polygon")

    def keywords(self) -> str:
        return tr("polygons, parcels, units, zonal statistics")

    def paragraphs(self) -> list[str]:
        return [
            tr("Gives each polygon the distribution of its mean or maximum, and its chance of passing a threshold."),
            tr(
                "Cells count by the exact area that the polygon covers. The new fields are mean, sd, p05, p50, p95, "
                "prob, prob_error (its Monte Carlo error) and coverage (the share of the polygon with data)."
            ),
            tr("Totals add the zones up in each realization, so ground where zones overlap counts once for each."),
            tr("Realizations of categories give each one's share, with its 90% interval. Codes are never averaged."),
        ]

    def parameters(self) -> list[Parameter]:
        return [
            groups.stack(),
            groups.category(),
            Vector(
                "ZONES",
                tr("Zones"),
                tr("The parcels or units to judge, as polygons in any CRS."),
                required=True,
                geometry="polygon",
            ),
            *groups.statistic(),
            *groups.threshold(required=False),
            *groups.measured(),
            groups.column_prefix(),
            FeatureOutput(
                "OUTPUT", tr("Zones with results"), tr("The polygons, with their own fields and the new ones.")
            ),
            FeatureOutput(
                "OUTPUT_TABLE",
                tr("Zone by realization"),
                tr("A row for each zone, and a column for each realization."),
                geometry="table",
                by_default=False,
            ),
            groups.report_output(),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            **groups.area_numbers(),
            **groups.interval_numbers("COUNT", tr("Number of zones that pass")),
            **groups.interval_numbers("OVERALL", tr("Average over all zones")),
            **groups.chance_numbers("ANY_PROBABILITY", tr("Chance that any zone passes")),
        }
