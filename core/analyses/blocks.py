"""A stack aggregated into square blocks."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import tr
from ..jobs.ensembles import checked_realizations, input_stack, measured, variable_of
from ..jobs.job import Job
from ..jobs.task import BlockOptions, Destination, MeasuredOptions, ThresholdOptions, destination
from ..report.wording import AreaUnit, precision_note
from .category_shares import block_shares, require_mean
from .risk_maps import block_sentences, block_subject, write_block_maps
from .units import BlockSet, layer_title


@dataclass(frozen=True)
class BlocksRequest(ThresholdOptions, BlockOptions, MeasuredOptions):
    algorithm = "blocks"
    output: Destination = destination("blocks.tif")
    output_mean: Destination = destination("block_mean.tif")
    output_probability: Destination = destination("block_probability.tif")
    output_polygons: Destination = destination("blocks.gpkg")

    def run(self, job: Job) -> None:
        if self.threshold is None:
            if self.output_probability:
                job.feedback.warn(tr("There is no THRESHOLD, so no probability is mapped."))
            job.require_an_output()
        with input_stack(self.input, job, category=self.category, takes_codes=True) as stack:
            if stack.categories:
                require_mean(self)
                blocks = BlockSet(
                    self.blocks_over(stack.grid, job.backend), stack.grid, stack.has_data, None, job.feedback
                )
                block_shares(job, stack, stack.categories, blocks, self.optional_limit)
                return
            cells, variable, has_data = stack.grid, variable_of(stack), stack.has_data
            samples = measured(self, stack, job)
            blocks = BlockSet(self.blocks_over(cells, job.backend), cells, has_data, samples, job.feedback)
            found = blocks.distributions(self.optional_limit, keep=job.wants("output_polygons"))
            subject = block_subject(blocks, variable)
            if blocks.support:
                job.metadata["CONDSIM_SUPPORT"] = blocks.support
            title = tr("{variable}: {count} {count:realization|realizations}", variable=subject, count=stack.count)
            write = job.stack("output", blocks.grid, title, stack.count)
            for band, realization in enumerate(checked_realizations(stack, job.feedback)):
                write(band, found.add(realization).reshape(blocks.grid.shape))
        write_block_maps(job, blocks, found, variable, "output_mean", "output_probability")
        job.features("output_polygons", layer_title(subject, found), lambda: blocks.features(found))
        job.answer(f"{title}.", *block_sentences(blocks, found, AreaUnit.suiting(cells.crs, found.areas.sum())))
        if found.exceedance:
            job.feedback.info(precision_note(stack.count))
            job.interval("area", found.exceedance.areas)
