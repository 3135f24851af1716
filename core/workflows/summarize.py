"""The mean, standard deviation and quantiles of each cell of a stack."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ..analysis.moments import CellMoments
from ..analysis.quantiles import cell_quantiles, require_quantiles
from ..i18n import tr
from ..report.styles import SPREAD_COLOURS, ramp_over
from .job import Job
from .request import Destination, StackOptions, destination
from .stacks import checked_realizations, input_stack, variable_of


@dataclass(frozen=True)
class SummarizeRequest(StackOptions):
    algorithm = "summarize"
    quantiles: Sequence[float] = (0.05, 0.5, 0.95)
    output_mean: Destination = destination("mean.tif")
    output_sd: Destination = destination("sd.tif")
    output_quantiles: Destination = destination("quantiles.tif")

    def run(self, job: Job) -> None:
        job.require_an_output()
        require_quantiles(self.quantiles)
        with input_stack(self.input, job, measures=False) as stack:
            grid, variable = stack.grid, variable_of(stack)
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
        job.answer(tr("Summarized {count} realizations of {variable}.", count=stack.count, variable=variable))
