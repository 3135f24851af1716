"""Samples in, a stack of realizations out."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import tr
from .job import Job
from .request import Destination, RunOptions, destination, required
from .simulation import set_up


@dataclass(frozen=True)
class SimulateRequest(RunOptions):
    algorithm = "simulate"
    output: Destination = destination("realizations.tif")
    output_model: Destination = destination("model.json")

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        simulation = set_up(self, job, job.feedback.part(0, 0.1))
        simulation.run(job, job.feedback.part(0.1, 1))
        job.answer(
            tr("Drew {count} realizations of {variable}.", count=self.realizations, variable=simulation.variable)
        )
