"""The whole job: samples in; realizations, probability maps, block maps and a report out."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..analysis.exceedance import Exceedance
from ..analysis.moments import CellMoments
from ..arrays import Array
from ..i18n import tr
from ..report.html import Page
from ..report.model import add_model, add_samples
from ..report.risk import MappedRisk, add_risk
from ..report.wording import AreaUnit, precision_note
from .block_risk import BlockRisk
from .cell_risk import area_sentence, write_probabilities
from .job import Job
from .modelling import checked
from .request import BlockOptions, Destination, RunOptions, ThresholdOptions, destination
from .simulation import set_up
from .stacks import warn_if_few


@dataclass(frozen=True)
class RiskmapRequest(BlockOptions, ThresholdOptions, RunOptions):
    algorithm = "riskmap"
    output: Destination = destination("realizations.tif")
    output_mean: Destination = destination("mean.tif")
    output_probability: Destination = destination("probability.tif")
    output_block_mean: Destination = destination("block_mean.tif")
    output_block_probability: Destination = destination("block_probability.tif")
    output_model: Destination = destination("model.json")
    report: Destination = destination("report.html")

    def run(self, job: Job) -> None:
        threshold, feedback = self.limit, job.feedback
        simulation = set_up(self, job, feedback.part(0, 0.1))
        site, survey, variable = simulation.site, simulation.survey, simulation.variable
        grid, samples = site.grid, survey.observations if survey else None
        warn_if_few(self.realizations, feedback)
        blocks = BlockRisk(self.blocks_over(grid, job.backend), grid, site.inside, threshold, samples, feedback)
        cells, moments, site_means = Exceedance(threshold, grid.shape), CellMoments(grid.shape), []

        def consume(realization: Array) -> None:
            cells.add(realization, grid.cell_area)
            blocks.add(realization)
            site_means.append(realization[site.inside].mean(dtype=float))
            if self.output_mean:
                moments.add(realization)

        simulation.run(job, feedback.part(0.1, 0.95), consume)
        job.map("output_mean", grid, tr("{variable}: mean", variable=variable), moments.mean)
        write_probabilities(job, "output_probability", grid, variable, [cells])
        blocks.write(job, variable, "output_block_mean", "output_block_probability")
        feedback.info(precision_note(self.realizations))

        unit, means = AreaUnit.suiting(grid.crs, site.area), np.array(site_means, np.float32)
        job.answer(area_sentence(variable, cells, unit, site.area), *blocks.sentences(unit))
        job.answer(site_mean=float(np.mean(site_means)), site_probability=float(threshold.passed_by(means).mean()))
        maps = [MappedRisk(tr("Cells of {size:g}", size=grid.cell_width), grid, cells)]
        job.interval("area", cells.areas)
        if blocks.exceedance:
            label = tr(
                "Blocks of {size:g}, by their {statistic}",
                size=blocks.blocks.size,
                statistic=blocks.blocks.statistic.label,
            )
            maps.append(MappedRisk(label, blocks.grid, blocks.exceedance))
            job.interval("block_area", blocks.exceedance.areas)
        validation = checked(simulation.model, samples, feedback)

        def fill(page: Page) -> None:
            add_risk(page, variable, maps, means, unit, samples)
            add_model(page, simulation.model, samples, validation, feedback)
            if survey:
                add_samples(page, survey)

        job.report(tr("Where is {variable} {threshold}?", variable=variable, threshold=threshold), fill)
