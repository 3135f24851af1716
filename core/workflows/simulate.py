"""Samples in, a stack of realizations out."""

from __future__ import annotations

from dataclasses import dataclass

from .gaussian_simulation import GaussianSimulation
from .job import Job
from .request import CompositeOptions, Destination, destination, required


@dataclass(frozen=True)
class SimulateRequest(CompositeOptions):
    algorithm = "simulate"
    output: Destination = destination("realizations.tif")
    output_model: Destination = destination("model.json")

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        simulation = GaussianSimulation.set_up(self, job, job.feedback.part(0, 0.1))
        simulation.run(job, job.feedback.part(0.1, 1))
        simulation.answer(job)
