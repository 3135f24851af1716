"""The task `probability`: the chance that each cell of a stack exceeds a threshold, and the area that does."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..errors import InputError
from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions, warn_if_unmeasured
from ..jobs.job import Job
from ..jobs.task import AREA_ANSWERS, VOLUME_ANSWERS, Task
from ..layers.codes import CodeOptions
from ..layers.features import Destination
from ..parameters import Kind, destination, group, parameter
from ..report.wording import AreaUnit, precision_note
from ..summaries.exceedance import OR_THE_STACKS, Exceedance, Presence, Threshold, ThresholdOptions
from .risk_maps import area_sentence, write_errors, write_probabilities
from .several import MoreStacks


@dataclass(frozen=True)
class ProbabilityTask(Task):
    algorithm, section = "probability", "analyse"
    label = N_("Probability of exceeding a threshold")
    keywords = N_("exceedance, threshold, area")
    paragraphs = (
        N_("Maps the share of the realizations in which each cell exceeds a threshold."),
        N_("The area that exceeds it is measured in every realization, which gives its mean and its 90% interval."),
        N_("With R realizations, a probability of 0 means below 3/R, not impossible."),
    )
    leading = ("input", "threshold")
    answers = (*AREA_ANSWERS, *VOLUME_ANSWERS)

    stack: StackOptions = group(StackOptions)
    codes: CodeOptions = group(CodeOptions)
    limit: ThresholdOptions = group(ThresholdOptions, **OR_THE_STACKS)
    thresholds: Sequence[float] = parameter(
        Kind.NUMBERS,
        (),
        N_("Further thresholds"),
        N_("In the data's unit, such as 200, 720. Each adds a band, and a line in the log."),
    )
    more: MoreStacks = group(MoreStacks)
    output: Destination = destination(
        "probability.tif",
        N_("Probability"),
        N_("Each cell's chance of exceeding the threshold, from 0 to 1, with a band for each threshold."),
    )
    output_error: Destination = destination(
        "probability_error.tif",
        N_("Monte Carlo error"),
        N_("The standard error of each probability; 3/R where it is 0 or 1."),
        by_default=False,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        if self.stack.category and (self.thresholds or self.limit.threshold is not None):
            raise InputError(tr("Give a CATEGORY or a THRESHOLD, not both."))

    def run(self, job: Job) -> None:
        whole, thresholds = replace(self.stack, category=None), [self.limit.threshold, *self.thresholds]
        with whole.open(
            job, self.codes.no_data, thresholds, takes_codes=bool(self.stack.category), takes_levels=True
        ) as opened:
            stack = opened.as_numbers(self.stack.category)
            limits = [Threshold(value, self.limit.direction, job.lineage.unit) for value in self.thresholds]
            if self.stack.category:
                limits = [Presence(0.5, category=self.stack.category)]
            elif self.limit.threshold is not None or not limits:
                limits.insert(0, self.limit.or_that_of(job.lineage, job.feedback))
                warn_if_unmeasured(job, [limits[0].value])
            grid, variable = stack.grid, opened.variable
            areas = grid.ground_areas
            with self.more.beside(stack, limits[0], job) as stacks:
                exceedances = [Exceedance(limit, grid.shape) for limit in (stacks.threshold or limits[0], *limits[1:])]
                for realization, *others in stacks.realizations(job.feedback):
                    for exceedance in exceedances:
                        exceedance.add(realization, areas, others)
        write_probabilities(job, "output", grid, variable, exceedances)
        write_errors(job, "output_error", grid, variable, exceedances)
        job.feedback.info(precision_note(stack.count))
        site_area = grid.area_of(~np.isnan(exceedances[0].probability))
        unit = AreaUnit.suiting(grid, site_area)
        job.answer(*(area_sentence(variable, exceedance, unit, site_area) for exceedance in exceedances))
        job.interval(unit.measure, exceedances[0].areas)
