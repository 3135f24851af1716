"""The mean, standard deviation and quantiles of each cell of a stack."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..errors import InputError
from ..families.category_maps import write_category_maps
from ..i18n import tr
from ..jobs.ensembles import checked_realizations, input_stack, variable_of
from ..jobs.job import Job
from ..jobs.task import CategoryOptions, Destination, destination
from ..layers.raster import Stack
from ..report.styles import SPREAD_COLOURS, ramp_over
from ..summaries.categories import CategoryCounts
from ..summaries.moments import CellMoments
from ..summaries.quantiles import cell_quantiles, require_quantiles

_OF_CATEGORIES = ("output_probability", "output_most_likely", "output_entropy")


@dataclass(frozen=True)
class SummarizeRequest(CategoryOptions):
    algorithm = "summarize"
    quantiles: Sequence[float] = (0.05, 0.5, 0.95)
    output_mean: Destination = destination("mean.tif")
    output_sd: Destination = destination("sd.tif")
    output_quantiles: Destination = destination("quantiles.tif")
    output_probability: Destination = destination("probabilities.tif")
    output_most_likely: Destination = destination("most_likely.tif")
    output_entropy: Destination = destination("entropy.tif")

    def check(self) -> None:
        super().check()
        require_quantiles(self.quantiles)

    def run(self, job: Job) -> None:
        job.require_an_output()
        with input_stack(self.input, job, category=self.category, takes_codes=True) as stack:
            grid, variable = stack.grid, variable_of(stack)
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
            job.map("output_sd", grid, title, deviation, ramp_over(deviation, SPREAD_COLOURS))
            if self.output_quantiles:
                levels = [f"{level:g}" for level in self.quantiles]
                title = tr("{variable}: quantiles {levels}", variable=variable, levels=", ".join(levels))
                bands = [f"quantile {level}" for level in levels]
                write = job.raster("output_quantiles", grid, title, bands, ramp_over(moments.mean))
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

    def _require_a_fitting_output(self, stack: Stack, job: Job) -> None:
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
