"""What the simulators of categories share: their outputs, and running to them."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from ..jobs.ensembles import warn_if_few
from ..jobs.job import Job
from ..jobs.site import require_samples_near
from ..jobs.task import ChainOptions, Destination, RunOptions, WeightOptions, destination
from ..layers.categories import BINARY, Categories
from ..summaries.categories import CategoryCounts
from .category_maps import write_category_maps
from .plurigaussian.model import MOST_SAMPLES
from .simulation import Simulation


@dataclass(frozen=True)
class CategoryRunOptions(ChainOptions, WeightOptions, RunOptions):
    most_samples = MOST_SAMPLES

    model: str | Path | None = None
    output: Destination = destination("realizations.tif")
    output_probability: Destination = destination("probability.tif")
    output_most_likely: Destination = destination("most_likely.tif")
    output_entropy: Destination = destination("entropy.tif")
    output_model: Destination = destination("model.json")


def run_categories(simulation: Simulation, categories: Categories, job: Job) -> None:
    grid = simulation.site.grid
    if simulation.survey:
        require_samples_near(grid, simulation.survey, 0, job.feedback)
    if job.wants("output_probability", "output_most_likely", "output_entropy"):
        warn_if_few(simulation.request.realizations, job.feedback)
    counts = CategoryCounts(categories.codes, grid)
    simulation.run(job, job.feedback.part(0.1, 0.97), counts.add)
    simulation.answer(job)
    write_category_maps(job, grid, simulation.variable, categories, counts)
    if categories == BINARY:
        job.interval("area", counts.areas[1])
