"""The task `summarize`: each cell's mean, standard deviation and quantiles, or its categories' probabilities."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..families.category_maps import CategoryMaps, write_category_maps
from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions, checked_realizations
from ..jobs.job import Job
from ..jobs.task import Task
from ..layers.codes import CodeOptions
from ..layers.ensemble import Ensemble
from ..layers.features import Destination
from ..parameters import Kind, destination, group, parameter
from ..report.styles import SPREAD_COLOURS, ramp_over
from ..summaries.categories import CategoryCounts
from ..summaries.moments import CellMoments
from ..summaries.quantiles import cell_quantiles, require_quantiles

_OF_CATEGORIES = ("output_probability", "output_most_likely", "output_entropy")


@dataclass(frozen=True)
class SummarizeTask(Task):
    algorithm, section = "summarize", "analyse"
    label = N_("Mean, deviation and quantiles")
    keywords = N_("mean, deviation, quantile, percentile, e-type")
    paragraphs = (
        N_("Summarizes the realizations cell by cell."),
        N_(
            "These maps describe each cell on its own. They are smoother than the ground, so an area or a total "
            "measured on them is wrong: use the other analyses for those."
        ),
        N_("Realizations of categories give the last three outputs, and those of a quantity the first three."),
    )
    leading = ("input",)

    stack: StackOptions = group(StackOptions)
    codes: CodeOptions = group(CodeOptions)
    quantiles: Sequence[float] = parameter(
        Kind.NUMBERS, (0.05, 0.5, 0.95), N_("Quantiles"), N_("Probabilities from 0 to 1, separated by commas.")
    )
    output_mean: Destination = destination(
        "mean.tif", N_("Mean"), N_("The average of the realizations, in the data's unit.")
    )
    output_sd: Destination = destination(
        "sd.tif", N_("Standard deviation"), N_("How much the realizations differ in each cell, in the data's unit.")
    )
    output_quantiles: Destination = destination(
        "quantiles.tif",
        N_("Quantiles"),
        N_("A band for each quantile, in the data's unit. A cell is below its 0.95 quantile with a chance of 95%."),
    )
    maps: CategoryMaps = group(CategoryMaps, output_probability={"file_name": "probabilities.tif"})

    def check(self, task: Mapping[str, Any]) -> None:
        require_quantiles(self.quantiles)

    def run(self, job: Job) -> None:
        job.require_an_output()
        with self.stack.open(job, self.codes.no_data, takes_codes=True, takes_levels=True) as stack:
            grid, variable = stack.grid, stack.variable
            self._require_a_fitting_output(stack, job)
            if stack.categories:
                counts = CategoryCounts(stack.categories.codes, grid)
                for realization in checked_realizations(stack, job.feedback):
                    counts.add(realization)
                write_category_maps(job, grid, variable, stack.categories, counts)
                return
            split = 0.4 if self.output_quantiles else 1
            moments = CellMoments(grid.shape)
            for realization in checked_realizations(stack, job.feedback.part(0, split)):
                moments.add(realization)
            job.map("output_mean", grid, tr("{variable}: mean", variable=variable), moments.mean)
            deviation = moments.standard_deviation
            title = tr("{variable}: standard deviation", variable=variable)
            job.map("output_sd", grid, title, deviation, ramp_over(deviation, SPREAD_COLOURS, job.lineage.unit))
            if self.output_quantiles:
                levels = [f"{level:g}" for level in self.quantiles]
                title = tr("{variable}: quantiles {levels}", variable=variable, levels=", ".join(levels))
                bands = [f"quantile {level}" for level in levels]
                write = job.raster(
                    "output_quantiles", grid, title, bands, ramp_over(moments.mean, unit=job.lineage.unit)
                )
                for first_row, window in cell_quantiles(stack, self.quantiles, job.feedback.part(split, 1)):
                    for band, values in enumerate(window):
                        write(band, values, first_row)
        job.answer(
            tr(
                "Summarized {count} {count:realization|realizations} of {variable}.",
                count=stack.count,
                variable=variable,
            )
        )

    def _require_a_fitting_output(self, stack: Ensemble, job: Job) -> None:
        fitting = _OF_CATEGORIES if stack.categories else tuple(self.file_names().keys() - _OF_CATEGORIES)
        text = (
            tr("The stack holds categories, which have probabilities, a most likely one and an entropy, but no mean.")
            if stack.categories
            else tr("The stack holds quantities, which have a mean, a deviation and quantiles, but no categories.")
        )
        if not job.wants(*fitting):
            raise InputError(text + " " + tr("Ask for one of those outputs."))
        if stack.categories:
            job.feedback.info(text)
