"""The task `blocks`, which aggregates a stack into square blocks."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions
from ..jobs.footprint import UnitLoad
from ..jobs.job import Job
from ..jobs.task import AREA_ANSWERS, VOLUME_ANSWERS, Task
from ..layers.features import Destination
from ..parameters import destination, group
from ..report.vtk import vtk_text
from ..report.wording import AreaUnit, precision_note
from ..summaries.blocks import BlockOptions
from ..summaries.exceedance import ThresholdOptions
from .category_shares import block_shares, require_mean
from .risk_maps import (
    block_mean_destination,
    block_probability_destination,
    block_sentences,
    block_subject,
    write_block_maps,
)
from .several import MoreStacks
from .units import BlockSet, MeasuredOptions, layer_title


@dataclass(frozen=True)
class BlocksTask(Task):
    algorithm, section = "blocks", "analyse"
    label = N_("Block values and probabilities")
    keywords = N_("support, upscaling, average, units, smu")
    paragraphs = (
        N_("Aggregates every realization into square blocks, and counts how often each exceeds a threshold."),
        N_(
            "A block on the site's edge counts only its cells with data, in its value and in its area. A cell cut by "
            "a block's edge is shared by area."
        ),
        N_("Realizations of categories give each one's share, in a band of its own. Codes are never averaged."),
    )
    leading = ("input", "block_size")
    answers = (*AREA_ANSWERS, *VOLUME_ANSWERS)

    stack: StackOptions = group(StackOptions)
    blocks: BlockOptions = group(BlockOptions)
    limit: ThresholdOptions = group(ThresholdOptions, threshold={"required": False})
    measured: MeasuredOptions = group(MeasuredOptions)
    more: MoreStacks = group(MoreStacks)
    output_probability: Destination = block_probability_destination()
    output_mean: Destination = block_mean_destination()
    output: Destination = destination(
        "blocks.tif",
        N_("Realizations by block"),
        N_(
            "One band for each realization. Edge blocks fill whole pixels, so take areas from this algorithm's numbers."
        ),
        by_default=False,
    )
    output_polygons: Destination = destination(
        "blocks.gpkg",
        N_("Blocks as polygons"),
        N_("Each block with data, with its distribution, its probability and the Monte Carlo error of that."),
        by_default=False,
        geometry="polygon",
    )
    output_vtk: Destination = destination(
        "blocks.vtk",
        N_("Block model for ParaView"),
        N_("The blocks with the same fields, as a VTK file."),
        by_default=False,
        is_kept=False,
    )

    def run(self, job: Job) -> None:
        if self.limit.threshold is None:
            if job.asks_for("output_probability"):
                job.feedback.warn(tr("There is no THRESHOLD, so no probability is mapped."))
            job.require_an_output()
        load = UnitLoad(self.blocks.block_size, is_kept=job.wants("output_polygons", "output_vtk"))
        with (
            self.stack.open(
                job, self.measured.no_data, [self.limit.threshold], takes_codes=True, load=load, takes_levels=True
            ) as stack,
            self.more.beside(stack, self.limit.if_given(job.lineage.unit), job) as stacks,
        ):
            if stack.categories:
                require_mean(self.blocks.judging)
                blocks = BlockSet(
                    self.blocks.over(stack.grid, job.backend), stack.grid, stack.has_data, None, job.feedback
                )
                block_shares(job, stack, stack.categories, blocks, self.limit.if_given(job.lineage.unit))
                return
            cells, variable, has_data = stack.grid, stack.variable, stack.has_data
            samples = self.measured.load(self.blocks.judging.chosen, stack, job)
            blocks = BlockSet(self.blocks.over(cells, job.backend), cells, has_data, samples, job.feedback)
            found = blocks.distributions(stacks.threshold, keep=job.wants("output_polygons", "output_vtk"))
            subject = block_subject(blocks, variable)
            if blocks.support:
                job.record(support=blocks.support)
            title = tr("{variable}: {count} {count:realization|realizations}", variable=subject, count=stack.count)
            write = job.stack("output", blocks.grid, title, stack.count)
            for band, realization in enumerate(stacks.realizations(job.feedback)):
                write(band, found.add(*realization).reshape(blocks.grid.shape))
        write_block_maps(job, blocks, found, variable, "output_mean", "output_probability")
        job.features("output_polygons", layer_title(subject, found), lambda: blocks.features(found))
        if self.output_vtk:
            job.text("output_vtk", subject, vtk_text(blocks.grid, found.columns))
        unit = AreaUnit.suiting(cells, found.areas.sum())
        job.answer(f"{title}.", *block_sentences(blocks, found, unit))
        if found.exceedance:
            job.feedback.info(precision_note(stack.count))
            job.interval(unit.measure, found.exceedance.areas)
