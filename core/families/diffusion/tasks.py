"""Fitting, kriging and simulating lognormal diffusion fields."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...feedback import Feedback
from ...i18n import N_, tr
from ...jobs.footprint import Workload
from ...jobs.job import Job
from ...jobs.site import GridOptions, lay_out
from ...jobs.survey import OPTIONAL_SAMPLES, ErrorOptions, SampleOptions, WeightOptions, load_survey
from ...jobs.task import Task, estimate_answers, report_destination
from ...layers.features import Destination
from ...parameters import group, required
from ...report.html import Page
from ...report.samples import add_samples
from ...report.wording import number
from ...samples.conditions import Survey
from ...sampling.chains import ChainOptions
from ...synopsis import Answer
from ..kriged_maps import KrigedMaps
from ..model_files import model_destination, save_model
from ..options import VALIDATION_ANSWERS
from ..registry import Family
from ..simulation import DrawOptions, stack_destination
from .fit import other_origins
from .four_point import FourPoint, four_point
from .frame import Framed
from .model import DiffusionModel
from .report import add_diffusion, add_diffusion_estimates, add_origins
from .sampler import require_representable
from .study import DiffusionModelOptions, DiffusionRasters, checked, in_frame


def _samples(**changes: Any) -> Any:
    """Declare samples without errors or weights."""
    unused = [*ErrorOptions.names(), *WeightOptions.names()]
    return group(SampleOptions, without=unused, fixed={"declustering": "none"}, **changes)


@dataclass(frozen=True)
class FitDiffusionTask(Task):
    algorithm, section = "fitdiffusion", "model"
    label = N_("Fit a diffusion model")
    keywords = N_("lognormal, diffusion, brownian sheet, non-stationary, origin")
    paragraphs = (
        N_("Fits a model for a positive quantity whose variance grows away from an origin, and saves it."),
        N_(
            "Such a field has no variogram. It has one value along two axes from the origin, and no nugget. "
            "Everything depends on the origin, and the report shows how much."
        ),
        N_("Give the file to the risk map, the validation, or the kriging or simulation of a diffusion field."),
    )
    leading = ("input", "field")
    answers = (
        *estimate_answers("fitted_phi0", N_("Logarithm at the origin")),
        *estimate_answers("fitted_drift", N_("Constant drift")),
        *estimate_answers("diffusion_mle", N_("Diffusion coefficient, by maximum likelihood")),
        Answer("diffusion_four_point", N_("Diffusion coefficient, by four points and least squares")),
        Answer("diffusion_four_point_robust", N_("Diffusion coefficient, by four points and a median")),
        *VALIDATION_ANSWERS,
    )
    accepts = DiffusionModel.accepts

    samples: SampleOptions = _samples()
    choices: DiffusionModelOptions = group(DiffusionModelOptions, without=["model", "parameter_uncertainty"])
    output_model: Destination = model_destination("diffusion.json", by_default=True)
    report: Destination = report_destination("diffusion.html")

    def run(self, job: Job) -> None:
        self.samples.announce_fit(job)
        survey, feedback = load_survey(self.samples, job, self.accepts), job.feedback
        fit, samples = self.choices.choose(survey, None, job), survey.observations
        save_model(fit.model, survey, survey.crs, job)
        model, rectangles = fit.model, self._four_point(fit.model, survey, feedback)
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
        validation = checked(model, survey, feedback)
        if validation:
            job.answer(validation.verdict, coverage_90=validation.coverage_90, crps=float(validation.crps.mean()))

        def fill(page: Page) -> None:
            add_diffusion(page, model, samples, None)
            if fit.estimates:
                add_diffusion_estimates(page, fit, rectangles)
                add_origins(page, other_origins(model, samples, self.choices.values.drift_terms, feedback))
            add_samples(page, survey)

        job.report(tr("A diffusion model of {variable}", variable=survey.field), fill)

    def _four_point(self, model: DiffusionModel, survey: Survey, feedback: Feedback) -> FourPoint | None:
        samples = survey.observations
        coordinates, level = model.frame.coordinates(samples.points), Framed.of(samples, model.frame).level
        knows_axes = level is not None or (self.choices.values.phi0 is not None and not model.origin_variance)
        residuals = np.log(samples.values) - model.mean(*coordinates) - (0 if level is None else level - model.phi0)
        return None if model.varies else four_point(coordinates, residuals, knows_axes, feedback)


@dataclass(frozen=True)
class KrigeDiffusionTask(Task):
    algorithm, section = "krigediffusion", "model"
    label = N_("Krige a diffusion field")
    keywords = N_("kriging, interpolation, lognormal, diffusion, brownian sheet, non-stationary, origin")
    paragraphs = (
        N_("Maps the expected value of a lognormal diffusion field, without bias, and its standard deviation."),
        N_("The model is fitted, unless you give its file or its values. Cells behind the axes are NoData."),
    )
    leading = ("input", "field")
    accepts = DiffusionModel.accepts

    samples: SampleOptions = _samples()
    grid: GridOptions = group(GridOptions)
    choices: DiffusionModelOptions = group(DiffusionModelOptions, without=["parameter_uncertainty"])
    maps: KrigedMaps = group(KrigedMaps)
    output_model: Destination = model_destination("diffusion.json")

    def run(self, job: Job) -> None:
        job.require_an_output()
        survey, feedback = load_survey(self.samples, job, self.accepts), job.feedback
        site = lay_out(self.grid, self.samples, survey, job, Workload())
        fitted = self.choices.choose(survey, site.grid, job).model
        model = replace(fitted, uncertainty=None)
        save_model(fitted, survey, survey.crs, job, model)
        site, grid = in_frame(site, model, survey, feedback), site.grid
        checked(model, survey, feedback)
        moments = model.predict(survey.observations, model.centres(grid), feedback.part(0.1, 0.95)).moments(feedback)
        require_representable(moments[0][site.inside])
        self.maps.write(job, site, survey.field, *moments)
        job.answer(
            tr(
                "Mapped {variable} by lognormal kriging, with the diffusion model taken as known.",
                variable=survey.field,
            )
        )


@dataclass(frozen=True)
class SimulateDiffusionTask(Task):
    algorithm, section = "simulatediffusion", "simulate"
    label = N_("Simulate a diffusion field")
    keywords = N_("simulation, lognormal, diffusion, brownian sheet, non-stationary, origin")
    paragraphs = (
        N_("Draws equally likely maps of a positive quantity whose variance grows away from an origin."),
        N_(
            "The model is fitted, unless you give its file or its values. Without samples the maps are unconditional, "
            "and need a diffusion coefficient and an extent or a boundary."
        ),
    )
    leading = ("input", "field")
    accepts = DiffusionModel.accepts

    samples: SampleOptions = _samples(**OPTIONAL_SAMPLES)
    grid: GridOptions = group(GridOptions)
    drawing: DrawOptions = group(DrawOptions, without=ChainOptions.names())
    choices: DiffusionModelOptions = group(DiffusionModelOptions)
    output: Destination = stack_destination(required=True)
    output_model: Destination = model_destination("diffusion.json")

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        setting = self.choices.rasters.setting(self.samples, self.grid, self.drawing, job)
        model = self.choices.choose(setting.survey, setting.site.grid, job).model
        simulation = self.choices.rasters.simulation_of(model, setting, job)
        checked(model, setting.survey, job.feedback)
        simulation.run(job, job.feedback.part(0.05, 1))
        simulation.answer(job)


FAMILY = Family(
    DiffusionModel,
    SimulateDiffusionTask,
    (FitDiffusionTask, KrigeDiffusionTask),
    KrigeDiffusionTask.algorithm,
    DiffusionRasters,
)
