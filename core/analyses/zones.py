"""A stack aggregated into the user's polygons."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..i18n import tr
from ..jobs.ensembles import checked_realizations, input_stack, measured, variable_of
from ..jobs.job import Job
from ..jobs.task import Destination, MeasuredOptions, ThresholdOptions, destination, required
from ..layers.features import Features, require_new_names
from ..layers.layer import Layer
from ..report.html import Page
from ..report.wording import AreaUnit, chance, interval_text, precision_note
from ..summaries.distributions import COLUMNS, UnitDistributions
from ..summaries.exceedance import Exceedance
from .category_shares import require_mean, zone_shares
from .remediate import add_zones
from .units import ZoneSet, layer_title


@dataclass(frozen=True)
class ZonesRequest(ThresholdOptions, MeasuredOptions):
    algorithm = "zones"
    zones: Layer | None = None
    column_prefix: str = ""
    output: Destination = destination("zones.gpkg")
    output_table: Destination = destination("zone_realizations.csv")
    report: Destination = destination("zones.html")

    def run(self, job: Job) -> None:
        layer, statistic, prefix = required("ZONES", self.zones), self.unit_statistic, self.column_prefix
        with input_stack(self.input, job, category=self.category, takes_codes=True) as stack:
            if stack.categories:
                require_mean(self)
                zones = ZoneSet(layer, statistic, stack.grid, stack.has_data, None, job)
                zone_shares(job, stack, stack.categories, zones, self.optional_limit, prefix, layer.captions)
                return
            require_new_names(layer, [prefix + name for name in COLUMNS if self.output])
            variable, samples = variable_of(stack), measured(self, stack, job)
            zones = ZoneSet(layer, statistic, stack.grid, stack.has_data, samples, job)
            found = zones.distributions(self.optional_limit)
            for realization in checked_realizations(stack, job.feedback.part(0.1, 0.9)):
                found.add(realization)
        subject = tr("{variable}, {statistic} by zone", variable=variable, statistic=statistic.label)
        job.features("output", layer_title(subject, found), lambda: zones.features(found, prefix))
        columns = {f"{prefix}real_{index + 1}": values for index, values in enumerate(found.values)}
        title = tr("{variable}: {count} {count:realization|realizations}", variable=subject, count=stack.count)
        job.features("output_table", title, lambda: Features("Table", columns, layer))

        unit = AreaUnit.suiting(stack.grid.crs, found.areas.sum())
        if found.exceedance:
            self._answer(job, found, found.exceedance, variable, unit)
        job.answer(
            tr(
                "Averaged by area over all zones, the {statistic} of {variable} is {value}.",
                statistic=statistic.label,
                variable=variable,
                value=interval_text(found.overall_means),
            ),
            zones.support,
        )
        job.interval("overall", found.overall_means)

        def fill(page: Page) -> None:
            add_zones(page, subject, layer.labels, zones.shapes(found.areas > 0), found, unit)

        job.report(subject, fill)

    def _answer(self, job: Job, found: UnitDistributions, passing: Exceedance, variable: str, unit: AreaUnit) -> None:
        counts = passing.threshold.passed_by(found.values).sum(axis=1)
        job.answer(
            tr(
                "The {statistic} of {variable} is {threshold} in {count} of {total} zones, which cover {area}. "
                "The chance that it is in any is {chance}.",
                statistic=self.unit_statistic.label,
                variable=variable,
                threshold=passing.threshold,
                count=interval_text(counts),
                total=np.count_nonzero(found.areas),
                area=unit.interval(passing.areas),
                chance=chance(int(np.count_nonzero(counts)), counts.size),
            )
        )
        job.chance("any_probability", counts > 0)
        job.interval("area", passing.areas)
        job.interval("count", counts)
        job.feedback.info(precision_note(counts.size))
