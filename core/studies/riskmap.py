"""The task `riskmap`, which goes from samples to realizations, probability maps, block maps and a report."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..analyses.risk_maps import (
    area_sentence,
    block_mean_destination,
    block_probability_destination,
    block_sentences,
    warn_if_tied,
    write_block_maps,
    write_probabilities,
)
from ..analyses.units import BlockSet
from ..arrays import Array
from ..families.any_model import AnyModel
from ..families.model_files import model_destination
from ..families.simulation import CHAIN_ANSWERS, DrawOptions, FurtherStacks, further_stacks, stack_destination
from ..i18n import N_, tr
from ..jobs.ensembles import warn_if_few
from ..jobs.job import Job
from ..jobs.site import GridOptions
from ..jobs.survey import SampleOptions
from ..jobs.task import AREA_ANSWERS, Task, chance_answers, interval_answers, report_destination
from ..layers.features import Destination
from ..parameters import Group, Kind, destination, group, parameter, required
from ..report.html import Page
from ..report.plots import distribution, raster_map, sample_marks
from ..report.samples import add_samples
from ..report.styles import PROBABILITY
from ..report.wording import AreaUnit, chance, interval_cells, interval_text, precision_note, with_unit
from ..samples.observations import Observations
from ..space.grid import Grid
from ..space.site import Site
from ..summaries.blocks import BlockOptions
from ..summaries.distributions import UnitDistributions
from ..summaries.exceedance import Exceedance, LimitsOptions, Threshold, ThresholdOptions
from ..summaries.moments import CellMoments
from ..synopsis import Answer


class MappedRisk(NamedTuple):
    label: str
    grid: Grid
    exceedance: Exceedance


class _Totals:
    def __init__(self, site: Site, limits: Threshold, by_block: UnitDistributions, has_moments: bool) -> None:
        self._grid, self._inside, self.by_block, self._has_moments = site.grid, site.inside, by_block, has_moments
        self._weights = None if site.grid.area_scales is None else site.grid.area_scales[site.inside]
        self.cells, self.moments, self.site_means = (
            Exceedance(limits, site.grid.shape),
            CellMoments(site.grid.shape),
            list[float](),
        )

    def add(self, realization: Array) -> None:
        first, *others = realization.reshape(-1, *self._grid.shape)
        self.cells.add(first, self._grid.ground_areas, others)
        self.by_block.add(first, *others)
        self.site_means.append(float(np.average(first[self._inside].astype(float), weights=self._weights)))
        if self._has_moments:
            self.moments.add(first)

    def merge(self, later: _Totals) -> None:
        self.cells.merge(later.cells)
        self.by_block.merge(later.by_block)
        self.moments.merge(later.moments)
        self.site_means += later.site_means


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
    """Add the probability maps, the areas and the site's mean to a report. Any `outline` is one that CondSim chose."""
    threshold = maps[0].exceedance.threshold
    marks = sample_marks(samples, threshold) if samples else None
    page.figure(
        tr("The probability that {variable} is {threshold}.", variable=variable, threshold=threshold)
        + " "
        + precision_note(site_means.size),
        *(
            raster_map(
                risk.probability.reshape(grid.shape), grid, PROBABILITY, label, marks if index < 2 else None, outline
            )
            for index, (label, grid, risk) in enumerate(maps)
        ),
        height=4.6 * math.ceil(len(maps) / 2),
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
            mean=interval_text(site_means, threshold.unit),
            threshold=threshold.first,
            chance=chance(int(threshold.exceeded_by(site_means).sum()), site_means.size),
        )
    )
    page.figure(
        tr("The site's mean in each realization."),
        distribution(site_means, with_unit(variable, threshold.unit), threshold.value),
        height=2.8,
    )


@dataclass(frozen=True)
class MoreFields(Group):
    heading = LimitsOptions.heading
    more_fields: Sequence[str] = parameter(
        Kind.FIELDS,
        (),
        N_("Further variables"),
        N_("Up to four more fields, such as other contaminants. All are simulated together."),
        advanced=True,
    )
    limits: LimitsOptions = group(LimitsOptions)

    def check(self, task: Mapping[str, Any]) -> None:
        self.limits.require_one_each("MORE_FIELDS", len(self.more_fields), task)


@dataclass(frozen=True)
class RiskmapTask(Task):
    algorithm, section = "riskmap", "start"
    label = N_("Risk map from samples")
    keywords = N_("simulation, risk, contamination, exceedance, probability, blocks, remediation")
    paragraphs = (
        N_("Maps the probability that a sampled variable exceeds a threshold, and measures the area that does."),
        N_(
            "Choose the samples, their value and the threshold. CondSim fits a model, draws many equally likely maps "
            "that agree with the samples, and counts how often each cell and each block exceeds it."
        ),
        N_(
            "Give a site boundary if you have one: otherwise the areas cover the ground that the samples inform. Set "
            "the block size to the smallest unit that you would dig or mine."
        ),
        N_("The file of a substitution or diffusion model can be given under the advanced parameters."),
        N_("Read the report first. It gives the area with its 90% interval, and says how far to trust the model."),
    )
    leading = ("input", "field", "threshold")
    answers = (
        *AREA_ANSWERS,
        *interval_answers("block_area", N_("Area of the blocks that exceed the threshold (square map units)")),
        Answer("site_mean", N_("Mean over the site")),
        *chance_answers("site_probability", N_("Chance that the site's mean exceeds the threshold")),
        *CHAIN_ANSWERS,
    )
    accepts = AnyModel.accepts

    samples: SampleOptions = group(SampleOptions)
    limit: ThresholdOptions = group(ThresholdOptions)
    blocks: BlockOptions = group(BlockOptions, without=["block_height"])
    grid: GridOptions = group(GridOptions)
    drawing: DrawOptions = group(DrawOptions)
    more: MoreFields = group(MoreFields)
    model: AnyModel = group(AnyModel, ["vertical_trend"], advanced=True)
    output_probability: Destination = destination(
        "probability.tif",
        N_("Probability by cell"),
        N_("The chance that the value at each cell's centre exceeds the threshold."),
    )
    output_block_probability: Destination = block_probability_destination()
    output_block_mean: Destination = block_mean_destination()
    output_mean: Destination = destination(
        "mean.tif", N_("Mean by cell"), N_("The average of the realizations, in the data's unit.")
    )
    output: Destination = stack_destination()
    further: FurtherStacks = further_stacks(by_default=False)
    output_model: Destination = model_destination("model.json")
    report: Destination = report_destination("report.html")

    def run(self, job: Job) -> None:
        feedback = job.feedback
        required("THRESHOLD", self.limit.threshold)
        simulation, review = self.model.simulation(
            self.samples, self.more.more_fields, self.grid, self.drawing, self.blocks, job
        )
        setting = simulation.setting
        site, variable = setting.site, setting.survey.field if setting.survey else simulation.variable
        threshold, add_model = self.limit.needed(job.units.get(variable, job.lineage.unit)), review()
        names, units = [each.field for each in setting.surveys], [each.unit for each in setting.surveys]
        limits = self.more.limits.beside(threshold, names, units)
        grid, samples = site.grid, setting.observations
        warn_if_few(self.drawing.realizations, job.aside)
        for survey, own in zip(setting.surveys, limits.each):
            survey.unmeasured.warn_about(own.value, job.aside)
            warn_if_tied(survey.observations, own, job.aside)
        blocks = BlockSet(self.blocks.over(grid, job.backend), grid, site.inside, samples, job.aside)
        totals = _Totals(site, limits, blocks.distributions(limits, keep=False), job.wants("output_mean"))
        simulation.run(job, feedback.part(0.1, 0.95), totals, limits.each)
        cells, by_block, site_means = totals.cells, totals.by_block, totals.site_means
        job.record(variable=variable, threshold=threshold.to_text())
        job.map("output_mean", grid, tr("{variable}: mean", variable=variable), totals.moments.mean)
        write_probabilities(job, "output_probability", grid, variable, [cells])
        if blocks.support:
            job.record(support=blocks.support)
        write_block_maps(job, blocks, by_block, variable, "output_block_mean", "output_block_probability")
        feedback.info(precision_note(self.drawing.realizations))

        unit, means = AreaUnit.suiting(grid, site.area), np.array(site_means, np.float32)
        job.answer(area_sentence(variable, cells, unit, site.area), *block_sentences(blocks, by_block, unit))
        job.answer(tr("The site is the ground that the samples inform.") if site.outline else "")
        job.answer(site_mean=float(np.mean(site_means)))
        job.chance("site_probability", threshold.exceeded_by(means))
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
            if unit.amount(cells.areas.mean()) != unit.amount(by_block.exceedance.areas.mean()):
                job.assume(
                    tr(
                        "Cells and blocks give different areas because a block counts whole or not at all, by its "
                        "{statistic}, though it holds ground on both sides of the threshold.",
                        statistic=blocks.units.statistic.label,
                    )
                )
        maps += [MappedRisk(f"{name} {each.threshold}", grid, each) for name, each in cells.parts.items()]

        def fill(page: Page) -> None:
            add_risk(page, variable, maps, means, unit, samples, site.outline, job.lineage.site)
            add_model(page)
            for survey, own in zip(setting.surveys, limits.each):
                add_samples(page, survey, tr("The samples of {variable}", variable=survey.field), own)

        job.report(tr("Where is {variable} {threshold}?", variable=variable, threshold=limits), fill)
