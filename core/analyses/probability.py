"""The chance that each cell of a stack passes a threshold, and the area that does."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..i18n import tr
from ..jobs.ensembles import as_numbers, checked_realizations, input_stack, variable_of
from ..jobs.job import Job
from ..jobs.task import CategoryOptions, Destination, ThresholdOptions, destination, required
from ..report.wording import AreaUnit, precision_note
from ..summaries.exceedance import Exceedance, Presence, Threshold
from .risk_maps import area_sentence, write_errors, write_probabilities


@dataclass(frozen=True)
class ProbabilityRequest(ThresholdOptions, CategoryOptions):
    """`thresholds` add bands after that of `threshold`. The area outputs belong to the first band."""

    algorithm = "probability"
    thresholds: Sequence[float] = ()
    output: Destination = destination("probability.tif")
    output_error: Destination = destination("probability_error.tif")

    def check(self) -> None:
        super().check()
        if self.category and (self.thresholds or self.threshold is not None):
            raise InputError(tr("Give a CATEGORY or a THRESHOLD, not both."))
        if not self.category and not self.thresholds:
            required("THRESHOLD", self.threshold)

    def run(self, job: Job) -> None:
        limits = [Threshold(value, self.direction) for value in self.thresholds]
        with input_stack(self.input, job, takes_codes=bool(self.category)) as opened:
            stack = as_numbers(opened, self.category)
            if self.threshold is not None or not limits:
                limits.insert(0, Presence(0.5, category=self.category) if self.category else self.limit)
            grid, variable = stack.grid, variable_of(opened)
            areas = grid.ground_areas
            exceedances = [Exceedance(limit, grid.shape) for limit in limits]
            for realization in checked_realizations(stack, job.feedback):
                for exceedance in exceedances:
                    exceedance.add(realization, areas)
        write_probabilities(job, "output", grid, variable, exceedances)
        write_errors(job, "output_error", grid, variable, exceedances)
        job.feedback.info(precision_note(stack.count))
        site_area = grid.area_of(~np.isnan(exceedances[0].probability))
        unit = AreaUnit.suiting(grid.crs, site_area)
        job.answer(*(area_sentence(variable, exceedance, unit, site_area) for exceedance in exceedances))
        job.interval("area", exceedances[0].areas)
