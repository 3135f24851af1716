"""Setting up a simulation of any family, and streaming its realizations to the stack."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
from scipy import fft

from ..arrays import Array
from ..errors import ModelError
from ..feedback import Feedback
from ..fields.deviates import Deviates, Tally
from ..i18n import N_, tr
from ..jobs.covariates import NO_COVARIATES, CovariateOptions
from ..jobs.ensembles import basis
from ..jobs.footprint import Workload
from ..jobs.job import MAX_BANDS, Job
from ..jobs.site import GridOptions, lay_out
from ..jobs.survey import SampleOptions
from ..jobs.volume import VolumeOptions
from ..layers.features import Destination
from ..parameters import Group, Kind, destination, group, parameter
from ..samples.conditions import Composites, Conditions, Survey
from ..samples.measurements import Unmeasured
from ..samples.observations import Observations
from ..samples.record import write_samples
from ..sampling.chains import ChainOptions, Convergence
from ..sampling.stream import Sampler, SummingPool, Totals, add_up, realizations
from ..space.grid import ROUNDING
from ..space.site import Site
from ..summaries.blocks import BlockOptions
from ..summaries.exceedance import Threshold
from ..synopsis import Answer
from .protocol import Model

SAMPLE_CELLS = {"centre": N_("The value at their centre"), "sample": N_("The sample")}
CHAIN_ANSWERS = (
    Answer("r_hat", N_("R̂ of the chains: at most 1.05 if they converged")),
    Answer("sweeps", N_("Length of the chains")),
)
USUAL_WORK = Workload(shared_bytes=70, bytes_per_thread=45)
_PILOT_SHARE = 0.4
"""The part of the progress bar that pilot chains take."""


def further_stacks(by_default: bool) -> Any:
    changes: dict[str, Any] = {name: {"by_default": by_default} for name in FurtherStacks.names()}
    return group(FurtherStacks, **changes)


def stack_destination(required: bool = False) -> Any:
    return destination(
        "realizations.tif",
        N_("Realizations"),
        N_("A GeoTIFF with one equally likely map in each band."),
        required=required,
    )


_FURTHER = N_("A stack like the first, in the order of the fields. It is skipped if there are fewer variables.")


@dataclass(frozen=True)
class FurtherStacks(Group):
    heading = N_("Stacks of further variables")
    output_2: Destination = destination("realizations_2.tif", N_("Realizations of variable 2"), _FURTHER)
    output_3: Destination = destination("realizations_3.tif", N_("Realizations of variable 3"), _FURTHER)
    output_4: Destination = destination("realizations_4.tif", N_("Realizations of variable 4"), _FURTHER)
    output_5: Destination = destination("realizations_5.tif", N_("Realizations of variable 5"), _FURTHER)


STACK_OUTPUTS = ("output", *FurtherStacks.names())


@dataclass(frozen=True)
class DrawOptions(Group):
    heading = N_("Drawing")
    realizations: int = parameter(
        Kind.WHOLE,
        200,
        N_("Number of realizations"),
        N_("How many equally likely maps to draw. 200 give probabilities to ±0.035, and 1,000 to ±0.016."),
        least=1,
        advanced=True,
        most=MAX_BANDS,
    )
    seed: int = parameter(
        Kind.WHOLE,
        1,
        N_("Seed"),
        N_("The same seed and inputs give the same realizations."),
        least=0,
        advanced=True,
        most=2**63,
    )
    sample_cells: str = parameter(
        Kind.CHOICE,
        "centre",
        N_("Cells that hold a sample show"),
        N_("The value simulated at the cell's centre, or the sample nearest to it."),
        choices=SAMPLE_CELLS,
        advanced=True,
    )
    threads: int = parameter(
        Kind.WHOLE,
        0,
        N_("Threads"),
        N_("0 uses every core. The result is the same."),
        least=0,
        advanced=True,
        most=1024,
    )
    chains: ChainOptions = group(ChainOptions)


class Setting(NamedTuple):
    """All that a simulation needs but its model. It has a survey of each variable, or none if it is unconditional."""

    samples: SampleOptions
    drawing: DrawOptions
    surveys: Sequence[Survey]
    site: Site

    @property
    def survey(self) -> Survey | None:
        return self.surveys[0] if self.surveys else None

    @property
    def observations(self) -> Observations | None:
        return self.surveys[0].observations if self.surveys else None


def set_up(
    samples: SampleOptions,
    grid: GridOptions,
    drawing: DrawOptions,
    job: Job,
    load: Callable[[], Sequence[Survey]],
    work: Workload = USUAL_WORK,
    rasters: CovariateOptions = NO_COVARIATES,
    blocks: BlockOptions | None = None,
    volume: VolumeOptions | None = None,
) -> Setting:
    """Call `load` if there are samples, and lay out the grid, which has levels if there is a `volume`."""
    surveys = load() if samples.input else ()
    if not surveys:
        job.feedback.info(tr("There are no samples, so the simulation is unconditional."))
    job.record(seed=str(drawing.seed))
    work = work._replace(realizations=drawing.realizations, threads=drawing.threads)
    where = grid, samples, surveys[0] if surveys else None, job, work, rasters
    site = volume.lay_out(*where) if volume else lay_out(*where, blocks)
    job.require_bands("output", site.grid, drawing.realizations)
    return Setting(samples, drawing, surveys, site)


@dataclass(frozen=True)
class Simulation:
    """A model in its setting, ready to run.

    `stacks` names the variable of each output, if that is not the samples' in OUTPUT. With several, a realization has a
    leading axis over them.
    """

    model: Model
    setting: Setting
    composites: Composites | None = None
    stacks: Mapping[str, str] | None = None

    @property
    def variable(self) -> str:
        survey = self.setting.survey
        return ", ".join(self.stacks.values()) if self.stacks else survey.field if survey else tr("value")

    def run(
        self,
        job: Job,
        feedback: Feedback,
        consume: Totals | Callable[[Array], object] = lambda realization: None,
        thresholds: Sequence[Threshold] = (),
    ) -> Sampler:
        """Write each realization to the stacks, and hand it to `consume`. Return the sampler that drew them.

        Each stack records its entry in any `thresholds`.
        """
        drawing, site, writers = self.setting.drawing, self.setting.site, []
        sampler = self._prepared(job, feedback.part(0, _PILOT_SHARE))
        feedback = feedback.part(_PILOT_SHARE if sampler.convergence else 0, 1)
        surveys = {survey.field: survey for survey in self.setting.surveys}
        job.record_warnings()
        job.assume(basis(drawing.realizations, site.grid))
        job.units.update({} if surveys else {self.variable: job.lineage.unit})
        for index, (output, variable) in enumerate(
            ({"output": self.variable} if self.stacks is None else self.stacks).items()
        ):
            survey = None if self.model.legend else surveys.get(variable)
            measured = write_samples(survey.measured) if survey and job.wants(output) else ""
            job.record(
                variable=variable, measured=measured, threshold=thresholds[index].to_text() if thresholds else ""
            )
            if survey:
                job.record(unmeasured=tuple(survey.unmeasured) if survey.unmeasured != Unmeasured() else ())
            title = tr(
                "{variable}: {count} {count:realization|realizations}", variable=variable, count=drawing.realizations
            )
            writers.append(job.stack(output, site.grid, title, drawing.realizations, self.model.legend))
        if not callable(consume) and isinstance(job.pool, SummingPool) and not job.has_made(*STACK_OUTPUTS):
            add_up(
                _OnSite(sampler, site.inside),
                consume,
                drawing.realizations,
                drawing.seed,
                drawing.threads,
                feedback,
                job.pool,
            )
            return sampler
        consume = consume if callable(consume) else consume.add
        stream = realizations(
            _OnSite(sampler, site.inside), drawing.realizations, drawing.seed, drawing.threads, feedback, job.pool
        )
        with closing(stream):
            for band, realization in enumerate(stream):
                for write, values in zip(writers, realization.reshape(-1, *site.grid.shape)):
                    write(band, values)
                consume(realization)
        return sampler

    def answer(self, job: Job) -> None:
        job.answer(
            tr(
                "Drew {count} {count:realization|realizations} of {variable}.",
                count=self.setting.drawing.realizations,
                variable=self.variable,
            )
        )

    def _prepared(self, job: Job, feedback: Feedback) -> Sampler:
        (_, drawing, surveys, site), survey = self.setting, self.setting.survey
        shows_samples = bool(survey) and drawing.sample_cells == "sample"
        conditions = Conditions(
            [each.observations for each in surveys],
            survey.labels if survey else (),
            self.composites,
            1 if shows_samples else ROUNDING,
        )
        self.model.accepts.require(conditions, self.variable)
        plan = replace(drawing.chains.plan(drawing.seed), realizations=drawing.realizations, threads=drawing.threads)
        with fft.set_workers(-1):
            sampler = self.model.prepare(site, conditions, plan, feedback)
        answer_convergence(sampler.convergence, job)
        if shows_samples:
            feedback.info(
                tr(
                    "{count} {count:cell shows|cells show} a sample's value in place of {count:its|their} centre's.",
                    count=conditions.pinned(site.grid)[0].size,
                )
            )
        return sampler


def answer_convergence(convergence: Convergence | None, job: Job) -> None:
    """Give the outputs `r_hat` and `sweeps`, if chains ran. A failure also goes into the answer and the stack."""
    if convergence is None:
        job.parameters.warn_unused(job.feedback, *ChainOptions.names())
        return
    failure = tr("The chains have not converged (R̂ = {value:.3f}): see the warning.", value=convergence.r_hat)
    if not convergence.is_reached:
        job.record(unconverged=f"{convergence.r_hat:.3f}")
    job.answer("" if convergence.is_reached else failure, r_hat=convergence.r_hat, sweeps=convergence.sweeps)


class _OnSite(Sampler):
    """A sampler that checks another's realizations and blanks the cells outside the site, on the drawing thread."""

    def __init__(self, sampler: Sampler, inside: Array) -> None:
        self._sampler, self._outside = sampler, np.flatnonzero(~inside)
        self.grid, self.batch_size = sampler.grid, sampler.batch_size

    def draw(self, deviates: Deviates) -> list[Array]:
        batch = list(self._sampler.draw(deviates))
        for values in (layer for each in batch for layer in (each if each.ndim > len(self.grid.shape) else [each])):
            np.put(values, self._outside, 0)
            if not np.isfinite(values).all():
                raise ModelError(
                    tr("The realizations overflow. Check that the variogram and mean are on the transformed scale.")
                )
            np.put(values, self._outside, np.nan)
        return batch

    def finish(self, tally: Tally, feedback: Feedback) -> None:
        self._sampler.finish(tally, feedback)
