"""Setting up a simulation, and streaming its realizations to the stack."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import ModelError
from ..feedback import Feedback
from ..fields.deviates import Deviates, Tally
from ..i18n import tr
from ..jobs.ensembles import UNCONVERGED
from ..jobs.job import Job
from ..jobs.site import Site, lay_out
from ..jobs.survey import Survey, load_survey
from ..jobs.task import RunOptions
from ..layers.categories import Categories
from ..samples.observations import Observations
from ..sampling.chains import ChainSupply, Convergence
from ..sampling.stream import Sampler, realizations

PILOT_SHARE = 0.4
"""Of the progress bar."""


@dataclass(frozen=True)
class Simulation(ABC):
    """A subclass adds a model of its family."""

    request: RunOptions
    survey: Survey | None
    site: Site

    @abstractmethod
    def prepare(self, job: Job, feedback: Feedback) -> tuple[Sampler, float]:
        """The sampler, and how far making it took the progress bar."""

    @property
    def categories(self) -> Categories | None:
        """If the realizations are their codes, and the observations their numbers."""
        return None

    @property
    def observations(self) -> Observations | None:
        return self.survey.observations if self.survey else None

    @property
    def variable(self) -> str:
        return self.survey.field if self.survey else tr("value")

    @property
    def stacks(self) -> dict[str, str]:
        """The variable of each output. If there are several, a realization has a leading axis over them."""
        return {"output": self.variable}

    def shown(self, feedback: Feedback) -> tuple[Array, Array]:
        """The cells that show a sample in place of their centre, and its value."""
        if self.observations is None or self.request.sample_cells != "sample":
            return np.zeros(0, int), np.zeros(0)
        cells, values = self.observations.nearest_to_centres(self.site.grid, within=1)
        feedback.info(
            tr(
                "{count} {count:cell shows|cells show} a sample's value in place of {count:its|their} centre's.",
                count=cells.size,
            )
        )
        return cells, np.array(self.categories.codes)[values.astype(int)] if self.categories else values

    def run(self, job: Job, feedback: Feedback, consume: Callable[[Array], None] = lambda realization: None) -> None:
        """Write each realization to the `stacks`, and hand it to `consume`."""
        request, grid, writers = self.request, self.site.grid, []
        prepared, done = self.prepare(job, feedback)
        sampler, feedback = _OnSite(prepared, self.site.inside, self.shown(feedback)), feedback.part(done, 1)
        for output, variable in self.stacks.items():
            job.metadata["CONDSIM_VARIABLE"] = variable
            title = tr(
                "{variable}: {count} {count:realization|realizations}", variable=variable, count=request.realizations
            )
            writers.append(job.stack(output, grid, title, request.realizations, self.categories))
        stream = realizations(sampler, request.realizations, request.seed, request.threads, feedback, job.pool)
        with closing(stream):
            for band, realization in enumerate(stream):
                for write, values in zip(writers, realization.reshape(-1, *grid.shape)):
                    write(band, values)
                consume(realization)

    def answer(self, job: Job) -> None:
        job.answer(
            tr(
                "Drew {count} {count:realization|realizations} of {variable}.",
                count=self.request.realizations,
                variable=self.variable,
            )
        )


def survey_and_site(
    request: RunOptions, job: Job, load: Callable[[], Survey] | None = None, variables: int = 1
) -> tuple[Survey | None, Site]:
    """Read the samples as numbers or else by `load`, and lay out the grid."""
    survey = None
    if request.input or request.field:
        survey = load() if load else load_survey(request, job)
    else:
        job.feedback.info(tr("There are no samples, so the simulation is unconditional."))
    job.metadata["CONDSIM_SEED"] = str(request.seed)
    return survey, lay_out(request, survey, job, variables)


def after_pilot(supply: ChainSupply[Any] | None, job: Job) -> float:
    """Answer for the pilot chains, if any ran, and return how far they took the progress bar."""
    if supply is None:
        return 0
    answer_convergence(job, supply.convergence)
    return PILOT_SHARE


def answer_convergence(job: Job, convergence: Convergence) -> None:
    """The outputs `r_hat` and `sweeps`. Whoever has only the answer, or the stack, must still learn of a failure."""
    failure = tr("The chains have not converged (R̂ = {value:.3f}): see the warning.", value=convergence.r_hat)
    if not convergence.is_reached:
        job.metadata[UNCONVERGED] = f"{convergence.r_hat:.3f}"
    job.answer("" if convergence.is_reached else failure, r_hat=convergence.r_hat, sweeps=convergence.sweeps)


class _OnSite:
    """Sets the cells that show a sample, and those outside the site, while still on the drawing thread."""

    def __init__(self, sampler: Sampler, inside: Array, shown: tuple[Array, Array]) -> None:
        self._sampler, self._outside, self._shown = sampler, np.flatnonzero(~inside), shown
        self.grid, self.batch_size = sampler.grid, sampler.batch_size

    def draw(self, deviates: Deviates) -> list[Array]:
        batch = list(self._sampler.draw(deviates))
        for values in (layer for each in batch for layer in (each if each.ndim > 2 else [each])):
            np.put(values, *self._shown)
            np.put(values, self._outside, 0)
            if not np.isfinite(values).all():
                raise ModelError(
                    tr("The realizations overflow. Check that the variogram and mean are on the transformed scale.")
                )
            np.put(values, self._outside, np.nan)
        return batch

    def finish(self, tally: Tally, feedback: Feedback) -> None:
        self._sampler.finish(tally, feedback)
