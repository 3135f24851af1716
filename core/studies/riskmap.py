"""Report sections on the areas that pass a threshold."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..analyses.risk_maps import area_sentence, block_sentences, warn_if_tied, write_block_maps, write_probabilities
from ..analyses.units import BlockSet
from ..arrays import Array
from ..families.diffusion.choice import DiffusionRasters
from ..families.diffusion.model import DiffusionModel
from ..families.diffusion.tasks import DiffusionSimulation, in_frame
from ..families.file import ModelFile
from ..families.gaussian.gaussian_simulation import GaussianSimulation
from ..families.gaussian.options import FitOptions
from ..families.model_files import save_model
from ..families.simulation import survey_and_site
from ..families.substitution.model import SubstitutionModel
from ..families.substitution.tasks import SubstitutionSimulation, adopt_substitution
from ..i18n import tr
from ..jobs.ensembles import warn_if_few, warn_if_unmeasured
from ..jobs.job import Job
from ..jobs.task import BlockOptions, CompositeOptions, Destination, ThresholdOptions, destination
from ..report.html import Page
from ..report.plots import distribution, raster_map
from ..report.record import SITE
from ..report.samples import add_samples
from ..report.styles import PROBABILITY
from ..report.wording import AreaUnit, chance, interval_cells, interval_text, precision_note
from ..samples.observations import Observations
from ..space.grid import Grid
from ..summaries.exceedance import Exceedance
from ..summaries.moments import CellMoments


class MappedRisk(NamedTuple):
    label: str
    grid: Grid
    exceedance: Exceedance


def add_risk(
    page: Page,
    variable: str,
    maps: Sequence[MappedRisk],
    site_means: Array,
    unit: AreaUnit,
    samples: Observations | None,
    outline: BaseGeometry | None,
    its_reason: str,
) -> None:
    """An `outline` is one that CondSim chose."""
    threshold, points = maps[0].exceedance.threshold, samples.points if samples else None
    page.figure(
        tr("The probability that {variable} is {threshold}. Dots are samples.", variable=variable, threshold=threshold)
        + " "
        + precision_note(site_means.size),
        *(
            raster_map(risk.probability.reshape(grid.shape), grid, PROBABILITY, label, points, outline)
            for label, grid, risk in maps
        ),
        height=4.6,
        columns=1 if maps[0].grid.columns > 3 * maps[0].grid.rows else 2,
    )
    if outline:
        page.paragraph(its_reason + " " + tr("The blue line is its outline."))
    page.heading(tr("The area {threshold}", threshold=threshold))
    page.table(
        ([label, *interval_cells(risk.areas / unit.size)] for label, _, risk in maps),
        [tr("Area in {unit}, counted by", unit=unit.name), tr("Mean"), "5%", "95%"],
    )
    page.figure(
        tr("Each realization is one equally likely map, and gives one area."),
        *(distribution(risk.areas / unit.size, f"{label} ({unit.name})") for label, _, risk in maps),
    )
    page.heading(tr("The site's mean"))
    page.paragraph(
        tr(
            "The mean of {variable} over the site is {mean}. The chance that it is {threshold} is {chance}.",
            variable=variable,
            mean=interval_text(site_means),
            threshold=threshold,
            chance=chance(int(threshold.passed_by(site_means).sum()), site_means.size),
        )
    )
    page.figure(
        tr("The site's mean in each realization."), distribution(site_means, variable, threshold.value), height=2.8
    )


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
