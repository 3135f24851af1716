"""The whole job: samples in; realizations, probability maps, block maps and a report out."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..analysis.exceedance import Exceedance
from ..analysis.moments import CellMoments
from ..arrays import Array
from ..i18n import tr
from ..inference.fit_options import FitOptions
from ..models.diffusion import DiffusionModel
from ..models.file import ModelFile
from ..models.substitution import SubstitutionModel
from ..report.html import Page
from ..report.model import add_samples
from ..report.record import SITE
from ..report.risk import MappedRisk, add_risk
from ..report.wording import AreaUnit, precision_note
from .block_risk import block_sentences, write_block_maps
from .cell_risk import area_sentence, warn_if_tied, write_probabilities
from .diffusion import DiffusionSimulation, in_frame
from .diffusion_model import DiffusionRasters
from .gaussian_simulation import GaussianSimulation
from .job import Job
from .model_files import save_model
from .request import BlockOptions, CompositeOptions, Destination, ThresholdOptions, destination
from .simulation import survey_and_site
from .stacks import warn_if_few, warn_if_unmeasured
from .substitution import SubstitutionSimulation, adopt_substitution
from .units import BlockSet


@dataclass(frozen=True)
class RiskmapRequest(BlockOptions, ThresholdOptions, DiffusionRasters, CompositeOptions):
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
        simulation = self._set_up(job)
        site, survey, variable = simulation.site, simulation.survey, simulation.variable
        grid, samples = site.grid, simulation.observations
        warn_if_few(self.realizations, feedback)
        warn_if_unmeasured(job)
        if samples:
            warn_if_tied(samples, threshold, feedback)
        blocks = BlockSet(self.blocks_over(grid, job.backend), grid, site.inside, samples, feedback)
        by_block = blocks.distributions(threshold, keep=False)
        cells, moments, site_means = Exceedance(threshold, grid.shape), CellMoments(grid.shape), []

        weights = None if grid.area_scales is None else grid.area_scales[site.inside]

        def consume(realization: Array) -> None:
            cells.add(realization, grid.ground_areas)
            by_block.add(realization)
            site_means.append(np.average(realization[site.inside].astype(float), weights=weights))
            if self.output_mean:
                moments.add(realization)

        simulation.run(job, feedback.part(0.1, 0.95), consume)
        job.map("output_mean", grid, tr("{variable}: mean", variable=variable), moments.mean)
        write_probabilities(job, "output_probability", grid, variable, [cells])
        if blocks.support:
            job.metadata["CONDSIM_SUPPORT"] = blocks.support
        write_block_maps(job, blocks, by_block, variable, "output_block_mean", "output_block_probability")
        feedback.info(precision_note(self.realizations))

        unit, means = AreaUnit.suiting(grid.crs, site.area), np.array(site_means, np.float32)
        job.answer(area_sentence(variable, cells, unit, site.area), *block_sentences(blocks, by_block, unit))
        job.answer(tr("The site is the ground that the samples inform.") if site.outline else "")
        job.answer(site_mean=float(np.mean(site_means)))
        job.chance("site_probability", threshold.passed_by(means))
        maps = [MappedRisk(tr("Cells of {size:g}", size=grid.cell_width), grid, cells)]
        job.interval("area", cells.areas)
        if by_block.exceedance:
            label = tr(
                "Blocks of {size:g}, by their {statistic}",
                size=blocks.grid.cell_width,
                statistic=blocks.units.statistic.label,
            )
            maps.append(MappedRisk(label, blocks.grid, by_block.exceedance))
            job.interval("block_area", by_block.exceedance.areas)
        add_model = simulation.review(feedback)

        def fill(page: Page) -> None:
            add_risk(page, variable, maps, means, unit, samples, site.outline, job.metadata.get(SITE, ""))
            add_model(page)
            if survey:
                add_samples(page, survey)

        job.report(tr("Where is {variable} {threshold}?", variable=variable, threshold=threshold), fill)

    def _set_up(self, job: Job) -> GaussianSimulation | SubstitutionSimulation | DiffusionSimulation:
        file = ModelFile.read(self.model) if self.model else None
        model, feedback = file and file.model, job.feedback
        if isinstance(model, DiffusionModel):
            self.warn_unused(feedback, "max_sweeps", "realizations_per_chain")
        self.refuse_unless(isinstance(model, DiffusionModel), tr("a diffusion MODEL"), "diffusion_raster")
        if file is None or not isinstance(model, (SubstitutionModel, DiffusionModel)):
            return GaussianSimulation.set_up(self, job, feedback.part(0, 0.1))
        self.refuse_with("MODEL", "parameter_uncertainty", "composites", "composite_field", *FitOptions.names())
        if isinstance(model, SubstitutionModel):
            plan, (survey, site) = self.chain_plan(self.seed), survey_and_site(self, job)
            return SubstitutionSimulation.of(
                self, survey, site, adopt_substitution(file, survey, site.grid.crs, job), plan, job
            )
        # Its covariates are integrated from the origin, and not read at the samples and cells.
        survey, site = survey_and_site(replace(self, covariates=()), job)
        field = self.adopt(file, survey, site.grid, job)
        save_model(model, survey, site.grid.crs, job)
        return DiffusionSimulation(self, survey, in_frame(site, field, survey, feedback), field)
