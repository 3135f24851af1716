"""Samples in, a model file and the reasons for it out."""

from __future__ import annotations

from dataclasses import dataclass

from ..covariance.text import format_variogram
from ..i18n import tr
from ..inference.estimates import variogram_estimates
from ..report.fitting import add_candidates, add_estimates
from ..report.html import Page
from ..report.model import add_model, add_samples
from .job import Job
from .model_files import save_model
from .modelling import checked, choose_model
from .request import Destination, ModelOptions, destination
from .survey import load_survey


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
