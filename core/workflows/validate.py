"""How far a model, and a stack drawn from it, can be trusted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import Point

from ..arrays import Array
from ..data.features import Features
from ..data.observations import Observations
from ..data.stack import open_stack
from ..i18n import tr
from ..inference.fitting import Fit, fit_model
from ..inference.validation import Validation, by_folds, leave_one_out, spatial_folds
from ..models.file import ModelFile
from ..models.gaussian import GaussianModel
from ..report.feature_styles import classes_of, feature_style
from ..report.html import Page
from ..report.model import add_model, add_samples
from ..report.styles import ERRORS
from ..report.validation import add_reproduction, add_validation
from ..report.wording import number
from .job import Job
from .modelling import adopt_model, choose_model, record_model
from .reproduction import check_stack
from .request import Destination, ModelOptions, destination
from .survey import Survey, load_survey


@dataclass(frozen=True)
class ValidateRequest(ModelOptions):
    """Without `folds`, each sample is left out in turn. A `stack` supplies the model, unless one is given."""

    algorithm = "validate"
    folds: int | None = None
    stack: str | None = None
    output: Destination = destination("errors.gpkg")
    report: Destination = destination("validation.html")

    def run(self, job: Job) -> None:
        survey, feedback = load_survey(self, job), job.feedback
        samples = survey.observations
        folds = None if self.folds is None else spatial_folds(samples, self.folds)
        fit = self._model(survey, job)
        record_model(fit.model, survey, survey.crs, job)
        if folds is None:
            validation = leave_one_out(fit.model, samples, feedback)
            job.answer(tr("Each sample was predicted from the others."))
        else:
            validation = self._by_folds(fit, survey, folds, job)
        if validation.is_overconfident:
            feedback.warn(validation.verdict)
        crps = float(validation.crps.mean())
        errors = tr("The RMSE is {rmse}, and the CRPS {crps}.", rmse=number(validation.rmse), crps=number(crps))
        job.answer(validation.verdict, errors, coverage_90=validation.coverage_90, crps=crps, rmse=validation.rmse)
        reproduction = check_stack(self, self.stack, fit.model, survey, job) if self.stack else None
        title = tr("{variable}: cross-validation errors", variable=survey.field)
        job.features("output", title, lambda: _points(validation, survey, folds))

        def fill(page: Page) -> None:
            add_validation(page, validation, samples.points)
            if reproduction:
                add_reproduction(page, reproduction)
            add_model(page, fit.model, samples, None, feedback)
            add_samples(page, survey)

        job.report(tr("How far can the model of {variable} be trusted?", variable=survey.field), fill)

    def _model(self, survey: Survey, job: Job) -> Fit:
        if self.stack and not self.constrains_the_model:
            with open_stack(self.stack, job.backend) as stack:
                text = stack.metadata.get("CONDSIM_MODEL")
            if text:
                job.feedback.info(tr("The model is the one that the stack was drawn from."))
                return Fit(adopt_model(ModelFile.from_json(text), self, survey, survey.crs, job.feedback))
        return choose_model(self, survey, survey.crs, job.feedback.part(0, 0.2))

    def _by_folds(self, fit: Fit, survey: Survey, folds: Array, job: Job) -> Validation:
        quiet = job.feedback.silenced()

        def model_for(training: Observations) -> GaussianModel:
            return fit_model(training, survey.covariates, self, quiet).model if fit.candidates else fit.model

        job.answer(
            tr("Each of {count} spatial folds was predicted from the others.", count=self.folds),
            tr("The model was fitted anew without it.") if fit.candidates else "",
        )
        return by_folds(model_for, survey.observations, folds, job.feedback.part(0.2, 0.7))


def _points(validation: Validation, survey: Survey, folds: Array | None) -> Features:
    columns = {
        "row": np.array(survey.labels),
        "observed": validation.observed,
        "predicted": validation.predicted,
        "error": validation.errors,
        "sd": validation.deviation,
        "z_error": validation.standardized_errors,
        "p05": validation.low,
        "p95": validation.high,
        "inside_90": validation.inside_90,
        "crps": validation.crps,
        **({} if folds is None else {"fold": folds + 1}),
    }
    points = [Point(x, y) for x, y in zip(*survey.observations.points)]
    style = feature_style("Point", "z_error", classes_of(ERRORS, open_ended=True))
    return Features("Point", columns, geometries=points, crs=survey.crs, style=style)
