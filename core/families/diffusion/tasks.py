"""Fitting, kriging and simulating lognormal diffusion fields."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...jobs.job import Job
from ...jobs.site import Site, lay_out, require_samples_near
from ...jobs.survey import Survey, load_survey
from ...jobs.task import Destination, GridOptions, RunOptions, SampleOptions, destination, required
from ...report.html import Page
from ...report.samples import add_samples
from ...report.wording import number
from ...sampling.stream import Sampler
from ..gaussian.tasks import write_kriged
from ..simulation import Simulation, survey_and_site
from .choice import DiffusionModelOptions, checked
from .fit import other_origins
from .four_point import FourPoint, four_point
from .report import add_diffusion, add_diffusion_estimates, add_origins
from .sampler import MOST_SAMPLES, DiffusionField, Framed, require_representable


@dataclass(frozen=True)
class FitDiffusionRequest(DiffusionModelOptions, SampleOptions):
    algorithm = "fitdiffusion"
    most_samples = MOST_SAMPLES
    output_model: Destination = destination("diffusion.json")
    report: Destination = destination("diffusion.html")

    def run(self, job: Job) -> None:
        survey, feedback = load_survey(self, job), job.feedback
        fit, samples = self.settle(None, survey, None, job), survey.observations
        model, rectangles = fit.field.model, self._four_point(fit.field, survey, feedback)
        job.answer(
            tr(
                "The logarithm of {variable} is {phi0} at the origin, with the constant drift {drift} and the "
                "diffusion coefficient {diffusion}.",
                variable=survey.field,
                phi0=number(model.phi0),
                drift=number(model.drift[0][1]),
                diffusion=number(model.diffusion),
            ),
            fitted_phi0=model.phi0,
            fitted_drift=model.drift[0][1],
        )
        for name, output in (("phi0", "fitted_phi0"), ("drift", "fitted_drift"), ("diffusion", "diffusion_mle")):
            if name in fit.estimates:
                job.answer(**{output: fit.estimates[name].value, f"{output}_se": fit.estimates[name].error})
        if rectangles:
            job.answer(diffusion_four_point=rectangles.slope, diffusion_four_point_robust=rectangles.robust_slope)
        validation = checked(fit.field, survey, feedback)
        if validation:
            job.answer(validation.verdict, coverage_90=validation.coverage_90, crps=float(validation.crps.mean()))

        def fill(page: Page) -> None:
            add_diffusion(page, fit.field, samples, None)
            if fit.estimates:
                add_diffusion_estimates(page, fit, rectangles)
                add_origins(page, other_origins(model, samples, self.drift_terms, feedback))
            add_samples(page, survey)

        job.report(tr("A diffusion model of {variable}", variable=survey.field), fill)

    def _four_point(self, field: DiffusionField, survey: Survey, feedback: Feedback) -> FourPoint | None:
        model, samples = field.model, survey.observations
        coordinates, level = model.frame.coordinates(samples.points), Framed.of(samples, model.frame).level
        knows_axes = level is not None or (self.phi0 is not None and not model.origin_variance)
        residuals = np.log(samples.values) - field.mean(*coordinates) - (0 if level is None else level - model.phi0)
        return None if model.varies else four_point(coordinates, residuals, knows_axes, feedback)


@dataclass(frozen=True)
class KrigeDiffusionRequest(DiffusionModelOptions, GridOptions):
    algorithm = "krigediffusion"
    most_samples = MOST_SAMPLES
    model: str | Path | None = None
    output: Destination = destination("kriged.tif")
    output_sd: Destination = destination("kriged_sd.tif")
    output_model: Destination = destination("diffusion.json")

    def check(self) -> None:
        super().check()
        if self.model:
            self.require_unsettled()

    def run(self, job: Job) -> None:
        job.require_an_output()
        survey, feedback = load_survey(self, job), job.feedback
        site = lay_out(self, survey, job)
        field = self.settle(self.model, survey, site.grid, job).field
        site, grid = in_frame(site, field, survey, feedback), site.grid
        checked(field, survey, feedback)
        moments = field.predict(survey.observations, field.centres(grid), feedback.part(0.1, 0.95)).moments(feedback)
        require_representable(moments[0][site.inside])
        write_kriged(job, site, survey.field, *moments)
        job.answer(
            tr(
                "Mapped {variable} by lognormal kriging, with the diffusion model taken as known.",
                variable=survey.field,
            )
        )


@dataclass(frozen=True)
class SimulateDiffusionRequest(DiffusionModelOptions, RunOptions):
    algorithm = "simulatediffusion"
    most_samples = MOST_SAMPLES
    model: str | Path | None = None
    output: Destination = destination("realizations.tif")
    output_model: Destination = destination("diffusion.json")

    def check(self) -> None:
        super().check()
        if self.model:
            self.require_unsettled()

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        survey, site = survey_and_site(self, job)
        field = self.settle(self.model, survey, site.grid, job).field
        simulation = DiffusionSimulation(self, survey, in_frame(site, field, survey, job.feedback), field)
        checked(field, survey, job.feedback)
        simulation.run(job, job.feedback.part(0.05, 1))
        simulation.answer(job)


@dataclass(frozen=True)
class DiffusionSimulation(Simulation):
    field: DiffusionField

    def prepare(self, job: Job, feedback: Feedback) -> tuple[Sampler, float]:
        return self.field.prepare(self.site.grid, self.observations, feedback, self.site.inside), 0

    def review(self, feedback: Feedback) -> Callable[[Page], None]:
        """Log how far the model can be trusted, and return what adds it to a report."""
        validation = checked(self.field, self.survey, feedback)
        return lambda page: add_diffusion(page, self.field, self.observations, validation)


def in_frame(site: Site, field: DiffusionField, survey: Survey | None, feedback: Feedback) -> Site:
    """Without the cells behind the axes."""
    grid = site.grid
    if survey:
        require_samples_near(grid, survey, 0, feedback)
    s, t = field.model.frame.coordinates(grid.point(np.arange(grid.rows)[:, None], np.arange(grid.columns)))
    inside = site.inside & (s >= 0) & (t >= 0)
    if not inside.any():
        raise InputError(tr("The whole grid lies behind the axes. Check the ORIGIN, its CRS and the QUADRANT."))
    if inside.sum() < site.inside.sum():
        feedback.warn(
            tr(
                "{count:,} {count:cell lies|cells lie} behind the axes, and {count:is|are} NoData.",
                count=site.inside.sum() - inside.sum(),
            )
        )
    return replace(site, inside=inside)
