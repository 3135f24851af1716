"""The task `zones`, which aggregates a stack into the user's polygons, and its report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions
from ..jobs.footprint import UnitLoad
from ..jobs.job import Job
from ..jobs.task import (
    AREA_ANSWERS,
    VOLUME_ANSWERS,
    Task,
    chance_answers,
    interval_answers,
    prefix_parameter,
    report_destination,
)
from ..layers.features import Destination, Features, require_new_names
from ..layers.layer import Layer
from ..layers.names import id_parameter
from ..parameters import Kind, destination, group, parameter, required
from ..report.html import Page
from ..report.plots import distribution, polygon_map
from ..report.styles import PROBABILITY, ramp_over
from ..report.wording import AreaUnit, chance, interval_text, number, precision_note, with_unit
from ..summaries.distributions import COLUMNS, UnitDistributions
from ..summaries.exceedance import Exceedance, ThresholdOptions
from ..summaries.statistics import StatisticOptions
from .category_shares import require_mean, zone_shares
from .several import MoreStacks
from .units import MeasuredOptions, ZoneSet, layer_title


@dataclass(frozen=True)
class ZonesTask(Task):
    algorithm, section = "zones", "analyse"
    label = N_("Values and probabilities by polygon")
    keywords = N_("polygons, parcels, units, zonal statistics")
    paragraphs = (
        N_("Gives each polygon the distribution of its mean or maximum, and its chance of exceeding a threshold."),
        N_(
            "Cells count by the exact area that the polygon covers. The new fields are mean, sd, p05, p50, p95, prob, "
            "prob_error (its Monte Carlo error) and coverage (the share of the polygon with data)."
        ),
        N_("Totals add the zones up in each realization, so ground where zones overlap counts once for each."),
        N_("Realizations of categories give each one's share, with its 90% interval. Codes are never averaged."),
    )
    leading = ("input", "zones")
    answers = (
        *AREA_ANSWERS,
        *VOLUME_ANSWERS,
        *interval_answers("count", N_("Number of zones that exceed the threshold")),
        *interval_answers("overall", N_("Average over all zones")),
        *chance_answers("any_probability", N_("Chance that any zone exceeds the threshold")),
    )

    stack: StackOptions = group(StackOptions)
    zones: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Zones"),
        N_("The parcels or units to judge, as polygons in any CRS."),
        geometry="polygon",
        required=True,
    )
    judging: StatisticOptions = group(StatisticOptions)
    limit: ThresholdOptions = group(ThresholdOptions, threshold={"required": False})
    measured: MeasuredOptions = group(MeasuredOptions)
    more: MoreStacks = group(MoreStacks)
    id_field: str | None = id_parameter("zones")
    column_prefix: str = prefix_parameter()
    output: Destination = destination(
        "zones.gpkg",
        N_("Zones with results"),
        N_("The polygons, with their own fields and the new ones."),
        geometry="polygon",
    )
    output_table: Destination = destination(
        "zone_realizations.csv",
        N_("Zone by realization"),
        N_("A row for each zone, and a column for each realization."),
        by_default=False,
        geometry="table",
    )
    report: Destination = report_destination("zones.html")

    def run(self, job: Job) -> None:
        layer, statistic, prefix = required("ZONES", self.zones), self.judging.chosen, self.column_prefix
        load = UnitLoad(zones=len(layer.labels), is_kept=True)
        with (
            self.stack.open(
                job, self.measured.no_data, [self.limit.threshold], takes_codes=True, load=load, takes_levels=True
            ) as stack,
            self.more.beside(stack, self.limit.if_given(job.lineage.unit), job) as stacks,
        ):
            if stack.categories:
                require_mean(self.judging)
                zones = ZoneSet(layer, statistic, stack.grid, stack.has_data, None, job)
                zone_shares(
                    job, stack, stack.categories, zones, self.limit.if_given(job.lineage.unit), prefix, layer.names
                )
                return
            require_new_names(layer, [prefix + name for name in COLUMNS if self.output])
            variable, samples = stack.variable, self.measured.load(statistic, stack, job)
            zones = ZoneSet(layer, statistic, stack.grid, stack.has_data, samples, job)
            found = zones.distributions(stacks.threshold)
            for realization in stacks.realizations(job.feedback.part(0.1, 0.9)):
                found.add(*realization)
        subject = tr("{variable}, {statistic} by zone", variable=variable, statistic=statistic.label)
        job.features("output", layer_title(subject, found), lambda: zones.features(found, prefix))
        columns = {f"{prefix}real_{index + 1}": values for index, values in enumerate(found.values)}
        title = tr("{variable}: {count} {count:realization|realizations}", variable=subject, count=stack.count)
        job.features("output_table", title, lambda: Features("Table", columns, layer))

        unit = AreaUnit.suiting(stack.grid, found.areas.sum())
        if found.exceedance:
            self._answer(job, found, found.exceedance, variable, unit)
        job.answer(
            tr(
                "Averaged by area over all zones, the {statistic} of {variable} is {value}.",
                statistic=statistic.label,
                variable=variable,
                value=interval_text(found.overall_means, job.lineage.unit),
            ),
            zones.support,
        )
        job.interval("overall", found.overall_means)

        def fill(page: Page) -> None:
            add_zones(page, subject, job.lineage.unit, layer.names, zones.shapes(found.areas > 0), found, unit)

        job.report(subject, fill)

    def _answer(self, job: Job, found: UnitDistributions, exceeding: Exceedance, variable: str, unit: AreaUnit) -> None:
        counts = found.fails.sum(axis=1)
        job.answer(
            tr(
                "The {statistic} of {variable} is {threshold} in {count} of {total} zones, which cover {area}. "
                "The chance that it is in any is {chance}.",
                statistic=self.judging.chosen.label,
                variable=variable,
                threshold=exceeding.threshold,
                count=interval_text(counts),
                total=np.count_nonzero(found.areas),
                area=unit.interval(exceeding.areas),
                chance=chance(int(np.count_nonzero(counts)), counts.size),
            )
        )
        job.chance("any_probability", counts > 0)
        job.interval(unit.measure, exceeding.areas)
        job.interval("count", counts)
        job.feedback.info(precision_note(counts.size))


def add_zones(
    page: Page,
    subject: str,
    data_unit: str,
    labels: Sequence[str],
    shapes: Sequence[BaseGeometry],
    found: UnitDistributions,
    unit: AreaUnit,
) -> None:
    """Add the zones' results to a report. `shapes` are those of the zones with data."""
    columns, has_data, exceeding = found.columns, found.areas > 0, found.exceedance
    maps = [
        polygon_map(
            shapes,
            columns["mean"][has_data],
            ramp_over(columns["mean"], unit=data_unit),
            tr("Mean of the realizations"),
        )
    ]
    totals = [distribution(found.overall_means, tr("average over all zones"))]
    header, caption = [tr("Zone"), with_unit(tr("Mean"), data_unit), "5%", "95%", tr("With data")], f"{subject}."
    if exceeding:
        title = tr("Probability of being {threshold}", threshold=exceeding.threshold)
        maps.append(polygon_map(shapes, exceeding.probability[has_data], PROBABILITY, title))
        totals.append(
            distribution(
                exceeding.areas / unit.size,
                tr("area of the zones {threshold} ({unit})", threshold=exceeding.threshold, unit=unit.name),
            )
        )
        header, caption = [*header, title], f"{caption} {precision_note(exceeding.areas.size)}"
    page.figure(caption, *maps, height=4.6)
    page.heading(tr("All zones together"))
    page.figure(tr("Each realization gives one total, so neighbouring zones rise and fall together."), *totals)
    page.heading(tr("The zones, highest first"))

    def row(zone: int) -> list[str]:
        cells = [labels[zone], *(number(columns[name][zone]) for name in ("mean", "p05", "p95"))]
        cells.append(f"{columns['coverage'][zone]:.0%}")
        return [*cells, chance(int(exceeding.hits[zone]), int(exceeding.trials[zone]))] if exceeding else cells

    page.long_table(map(row, np.argsort(-columns["mean"])[: has_data.sum()]), header)
