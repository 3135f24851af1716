"""How far a model, and a stack drawn from it, can be trusted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from shapely.geometry import Point

from ..arrays import Array
from ..data.features import Features
from ..data.observations import Observations
from ..data.stack import open_stack
from ..feedback import Feedback
from ..i18n import tr
from ..inference.fit_options import FitOptions
from ..inference.fitting import fit_model
from ..inference.validation import Validation, by_folds, leave_one_out, spatial_folds
from ..models.file import ModelFile
from ..models.gaussian import GaussianModel
from ..models.kriging import krige_points
from ..models.predictive import Ensemble, Predictive
from ..models.substitution import SubstitutionModel
from ..report.feature_styles import classes_of, feature_style
from ..report.html import Page
from ..report.model import add_model, add_samples
from ..report.styles import ERRORS
from ..report.substitution import add_substitution
from ..report.validation import add_reproduction, add_validation
from ..report.wording import number
from .job import Job
from .model_files import record_model
from .modelling import choose_model
from .reproduction import check_stack
from .request import Destination, ModelOptions, SweepOptions, destination
from .simulation import answer_convergence
from .substitution import adopt_substitution, comparison
from .survey import Survey, load_survey

_SUBSTITUTION_FOLDS = 5
"""Leaving out each sample in turn would need chains for each."""


@dataclass(frozen=True)
class ValidateRequest(SweepOptions, ModelOptions):
    """Without `folds`, a Gaussian model leaves out each sample in turn. A `stack` supplies the model, unless given."""

    algorithm = "validate"
    folds: int | None = None
    stack: str | None = None
    output: Destination = destination("errors.gpkg")
    report: Destination = destination("validation.html")

    def run(self, job: Job) -> None:
        survey, feedback = load_survey(self, job), job.feedback
        samples = survey.observations
        file = self._file(job)
        is_substitution = file and isinstance(file.model, SubstitutionModel)
        count = _SUBSTITUTION_FOLDS if is_substitution and self.folds is None else self.folds
        folds = None if count is None else spatial_folds(samples, count)
        if count:
            job.answer(tr("Each of {count} spatial folds was predicted from the others.", count=count))
        model: GaussianModel | SubstitutionModel
        if file and is_substitution and folds is not None:
            model, validation = self._substitution(file, survey, folds, job)
        else:
            model, validation = self._gaussian(file, survey, folds, job)
        record_model(model, survey, survey.crs, job)
        if validation.is_overconfident:
            feedback.warn(validation.verdict)
        crps = float(validation.crps.mean())
        errors = tr("The RMSE is {rmse}, and the CRPS {crps}.", rmse=number(validation.rmse), crps=number(crps))
        job.answer(validation.verdict, errors, coverage_90=validation.coverage_90, crps=crps, rmse=validation.rmse)
        reproduction = check_stack(self, self.stack, model, survey, job) if self.stack else None
        title = tr("{variable}: cross-validation errors", variable=survey.field)
        job.features("output", title, lambda: _points(validation, survey, folds))

        def fill(page: Page) -> None:
            add_validation(page, validation, samples.points)
            if reproduction:
                add_reproduction(page, reproduction)
            if isinstance(model, GaussianModel):
                add_model(page, model, samples, None, feedback)
            else:
                add_substitution(page, model, comparison(model, samples, feedback))
            add_samples(page, survey)

        job.report(tr("How far can the model of {variable} be trusted?", variable=survey.field), fill)

    def _file(self, job: Job) -> ModelFile | None:
        if self.stack and not self.constrains_the_model:
            with open_stack(self.stack, job.backend) as stack:
                text = stack.metadata.get("CONDSIM_MODEL")
            if text:
                job.feedback.info(tr("The model is the one that the stack was drawn from."))
                return ModelFile.from_json(text)
        return ModelFile.read(self.model) if self.model else None

    def _gaussian(
        self, file: ModelFile | None, survey: Survey, folds: Array | None, job: Job
    ) -> tuple[GaussianModel, Validation]:
        feedback = job.feedback
        self.warn_unused(feedback, "max_sweeps")
        fit = choose_model(self, survey, survey.crs, feedback.part(0, 0.2), file)
        if folds is None:
            job.answer(tr("Each sample was predicted from the others."))
            return fit.model, leave_one_out(fit.model, survey.observations, feedback)

        def predict(training: Observations, held: Observations, feedback: Feedback) -> Predictive:
            refit = fit_model(training, survey.covariates, self, feedback.silenced()) if fit.candidates else fit
            return krige_points(refit.model, training, held, feedback)

        job.answer(tr("The model was fitted anew without it.") if fit.candidates else "")
        return fit.model, by_folds(predict, survey.observations, folds, feedback.part(0.2, 0.7))

    def _substitution(
        self, file: ModelFile, survey: Survey, folds: Array, job: Job
    ) -> tuple[SubstitutionModel, Validation]:
        self.refuse_with("MODEL", *FitOptions.names())
        model, plan, outcomes = adopt_substitution(file, survey, survey.crs, job), self.chain_plan(0), []

        def predict(training: Observations, held: Observations, feedback: Feedback) -> Ensemble:
            ensemble, convergence = model.predict(training, held.points, plan, feedback)
            outcomes.append(convergence)
            return ensemble

        validation = by_folds(predict, survey.observations, folds, job.feedback.part(0, 0.7))
        job.answer(tr("The model was not fitted anew without it, which flatters it a little."))
        worst = max(outcomes, key=lambda convergence: convergence.r_hat)
        worst.report(job.feedback)
        answer_convergence(job, worst)
        return model, validation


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
