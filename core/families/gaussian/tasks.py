"""Samples in, a model file and the reasons for it out."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...covariance.text import format_variogram
from ...errors import InputError, ModelError
from ...fields.kriging import MAX_SAMPLES
from ...i18n import tr
from ...inference.transforms import Log
from ...jobs.job import Job
from ...jobs.site import Site, lay_out, require_samples_near
from ...jobs.survey import load_survey
from ...jobs.task import CompositeOptions, Destination, GridOptions, ModelOptions, destination, required
from ...report.html import Page
from ...report.samples import add_model, add_samples
from ...report.styles import SPREAD_COLOURS, ramp_over
from ...space.grid import ROUNDING
from ..model_files import save_model
from .choice import checked, choose_model
from .estimates import variogram_estimates
from .gaussian_simulation import GaussianSimulation
from .kriging import krige
from .model import GaussianModel
from .report import add_candidates, add_estimates
from .trend import Trend


@dataclass(frozen=True)
class FitRequest(ModelOptions):
    algorithm = "fit"
    output_model: Destination = destination("model.json")
    report: Destination = destination("fit.html")

    def run(self, job: Job) -> None:
        survey, feedback = load_survey(self, job, takes_intervals=True), job.feedback
        fit = choose_model(self, survey, survey.crs, feedback.part(0, 0.8))
        model, samples, text = fit.model, survey.observations, format_variogram(fit.model.variogram)
        save_model(model, survey, survey.crs, job)
        job.answer(
            tr(
                "The model of {variable} is {variogram}, with {transform}.",
                variable=survey.field,
                variogram=text,
                transform=model.transform.describe(),
            ),
            fitted_variogram=text,
            fitted_transform=model.transform.name,
        )
        if len(model.variogram.structures) == 1:
            for name, estimate in variogram_estimates(model.variogram, model.parameter_covariance).items():
                job.answer(**{f"fitted_{name}": estimate.value, f"fitted_{name}_se": estimate.error})
        validation = checked(model, samples, feedback)
        if validation:
            job.answer(validation.verdict, coverage_90=validation.coverage_90, crps=float(validation.crps.mean()))

        def fill(page: Page) -> None:
            add_model(page, model, samples, validation, feedback)
            add_estimates(page, model, samples, feedback)
            if fit.candidates:
                add_candidates(page, fit.candidates)
            add_samples(page, survey)

        job.report(tr("A model of {variable}", variable=survey.field), fill)


@dataclass(frozen=True)
class KrigeRequest(GridOptions, ModelOptions):
    algorithm = "krige"
    most_samples = MAX_SAMPLES
    lagrange_correction: bool = False
    output: Destination = destination("kriged.tif")
    output_sd: Destination = destination("kriged_sd.tif")
    output_model: Destination = destination("model.json")

    def run(self, job: Job) -> None:
        job.require_an_output()
        survey, feedback = load_survey(self, job, takes_intervals=True), job.feedback
        site = lay_out(self, survey, job)
        grid, cells = site.grid, np.flatnonzero(site.inside)
        fitted = choose_model(self, survey, grid.crs, feedback.part(0, 0.3)).model
        require_samples_near(grid, survey, fitted.variogram.reach(0.05).max(), feedback)
        if self.lagrange_correction and fitted.transform != Log():
            raise InputError(tr("LAGRANGE_CORRECTION needs TRANSFORM=log, without limits."))
        model = replace(fitted, parameter_covariance=None)
        save_model(fitted, survey, grid.crs, job, used=model)

        centres, coincident = grid.centres(cells), ROUNDING * grid.cell_width
        kriged = krige(model, survey.observations, centres, site.covariates[cells], feedback.part(0.3, 0.9), coincident)
        mean, deviation = np.full((2, grid.size), np.nan)
        mean[cells], deviation[cells] = kriged.moments(feedback)
        if self.lagrange_correction:
            mean[cells] = kriged.unbiased_lognormal
            feedback.info(tr("The mean has the Lagrange correction. The standard deviation is the predictive one."))
        write_kriged(job, site, survey.field, mean.reshape(grid.shape), deviation.reshape(grid.shape))
        job.answer(
            tr(
                "Mapped {variable} by {method}, with the variogram taken as known. The map is smoother than the "
                "ground: simulate to find the area that passes a threshold.",
                variable=survey.field,
                method=_method(model),
            )
        )


def write_kriged(job: Job, site: Site, variable: str, mean: Array, deviation: Array) -> None:
    """The outputs `output` and `output_sd`, from values for the whole grid."""
    if not np.all(np.abs([mean[site.inside], deviation[site.inside]]) <= np.finfo(np.float32).max):
        raise ModelError(tr("The map overflows. Check the model's values, and that they are on the transformed scale."))
    mean, deviation = (np.where(site.inside, each, np.nan) for each in (mean, deviation))
    job.map("output", site.grid, tr("{variable}: kriged mean", variable=variable), mean)
    title = tr("{variable}: kriging standard deviation", variable=variable)
    job.map("output_sd", site.grid, title, deviation, ramp_over(deviation, SPREAD_COLOURS))


def _method(model: GaussianModel) -> str:
    if model.mean is not None:
        return tr("simple kriging")
    return tr("ordinary kriging") if model.trend == Trend() else tr("universal kriging")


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
