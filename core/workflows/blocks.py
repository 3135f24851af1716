"""A stack aggregated into square blocks."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..i18n import tr
from ..report.wording import AreaUnit, precision_note
from .block_risk import BlockRisk
from .job import Job
from .request import BlockOptions, Destination, MeasuredOptions, ThresholdOptions, destination
from .stacks import checked_realizations, input_stack, measured, variable_of


@dataclass(frozen=True)
class BlocksRequest(ThresholdOptions, BlockOptions, MeasuredOptions):
    algorithm = "blocks"
    output: Destination = destination("blocks.tif")
    output_mean: Destination = destination("block_mean.tif")
    output_probability: Destination = destination("block_probability.tif")

    def run(self, job: Job) -> None:
        if self.threshold is None:
            if self.output_probability:
                job.feedback.warn(tr("There is no THRESHOLD, so no probability is mapped."))
            job.require_an_output()
        with input_stack(self.input, job) as stack:
            cells, variable, has_data = stack.grid, variable_of(stack), ~np.isnan(stack.read(0))
            samples = measured(self, self, stack, job)
            risk = BlockRisk(
                self.blocks_over(cells, job.backend), cells, has_data, self.optional_limit, samples, job.feedback
            )
            title = tr("{variable}: {count} realizations", variable=risk.subject(variable), count=stack.count)
            write = job.stack("output", risk.grid, title, stack.count)
            for band, realization in enumerate(checked_realizations(stack, job.feedback)):
                values, _ = risk.add(realization)
                write(band, values.reshape(risk.grid.shape))
        risk.write(job, variable, "output_mean", "output_probability")
        job.answer(f"{title}.", *risk.sentences(AreaUnit.suiting(cells.crs, cells.cell_area * has_data.sum())))
        if risk.exceedance:
            job.feedback.info(precision_note(stack.count))
            job.interval("area", risk.exceedance.areas)
