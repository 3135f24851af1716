"""How far a model, and a stack drawn from it, can be trusted."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from shapely.geometry import Point

from ..arrays import Array
from ..data.crs import reproject
from ..data.features import Features
from ..data.grid import Bounds, Grid
from ..data.observations import Observations
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..inference.fit_options import FitOptions
from ..inference.fitting import fit_model
from ..inference.promises import DiffusionPromise, GaussianPromise, Promise, SubstitutionPromise
from ..inference.subsets import spatial_folds
from ..inference.validation import Validation, by_folds, leave_one_out
from ..models.diffusion import DiffusionModel
from ..models.file import Model, ModelFile
from ..models.gaussian import GaussianModel
from ..models.kriging import krige_points
from ..models.predictive import Ensemble, Predictive
from ..models.substitution import SubstitutionModel
from ..report.diffusion import add_diffusion
from ..report.feature_styles import classes_of, feature_style
from ..report.html import Page
from ..report.model import add_model, add_samples
from ..report.styles import ERRORS
from ..report.substitution import add_substitution
from ..report.validation import add_reproduction, add_validation
from ..report.wording import number
from .diffusion_model import DiffusionRasters, checked
from .job import Job
from .model_files import record_model
from .modelling import choose_model
from .reproduction import check_stack, trend_on
from .request import Destination, ModelOptions, SweepOptions, destination
from .simulation import answer_convergence
from .substitution import adopt_substitution, comparison
from .survey import Survey, load_survey

_SUBSTITUTION_FOLDS = 5
"""Leaving out each sample in turn would need chains for each."""


class _Checked(NamedTuple):
    """A model of any family: how it predicts, what it promises a stack on a grid, and its part of the report."""

    model: Model
    validation: Validation
    promise: Callable[[Grid], Promise]
    add: Callable[[Page], None]


@dataclass(frozen=True)
class ValidateRequest(SweepOptions, DiffusionRasters, ModelOptions):
    """Without `folds`, each sample is left out in turn, if possible. A `stack` supplies any missing model."""

    algorithm = "validate"
    folds: int | None = None
    stack: str | None = None
    output: Destination = destination("errors.gpkg")
    report: Destination = destination("validation.html")

    def run(self, job: Job) -> None:
        file, feedback = self._file(job), job.feedback
        is_diffusion = file and isinstance(file.model, DiffusionModel)
        survey = load_survey(
            replace(self, covariates=()) if is_diffusion else self,
            job,
            takes_intervals=not file or isinstance(file.model, GaussianModel),
        )
        samples = survey.observations
        is_substitution = file and isinstance(file.model, SubstitutionModel)
        count = _SUBSTITUTION_FOLDS if is_substitution and self.folds is None else self.folds
        folds = None if count is None else spatial_folds(samples, count)
        job.answer(
            tr("Each of {count} spatial folds was predicted from the others.", count=count)
            if count
            else tr("Each sample was predicted from the others.")
        )
        self.warn_unused(feedback, *["max_sweeps"] * (not is_substitution))
        self.refuse_unless(is_diffusion, tr("a diffusion MODEL"), "diffusion_raster")
        if file and is_substitution and folds is not None:
            model, validation, promise, add_its_model = self._substitution(file, survey, folds, job)
        elif file and is_diffusion:
            model, validation, promise, add_its_model = self._diffusion(file, survey, folds, job)
        else:
            model, validation, promise, add_its_model = self._gaussian(file, survey, folds, job)
        record_model(model, survey, survey.crs, job)
        if validation.is_overconfident:
            feedback.warn(validation.verdict)
        crps = float(validation.crps.mean())
        errors = tr("The RMSE is {rmse}, and the CRPS {crps}.", rmse=number(validation.rmse), crps=number(crps))
        job.answer(validation.verdict, errors, coverage_90=validation.coverage_90, crps=crps, rmse=validation.rmse)
        if samples.is_interval.any():
            job.answer(tr("For a sample that is an interval, only the distance to that interval counts as an error."))
        reproduction = check_stack(self.stack, promise, survey, job) if self.stack else None
        title = tr("{variable}: cross-validation errors, in standard deviations", variable=survey.field)
        job.features("output", title, lambda: _points(validation, survey, folds))

        def fill(page: Page) -> None:
            add_validation(page, validation, samples.points)
            if reproduction:
                add_reproduction(page, reproduction)
            add_its_model(page)
            add_samples(page, survey)

        job.report(tr("How far can the model of {variable} be trusted?", variable=survey.field), fill)

    def _file(self, job: Job) -> ModelFile | None:
        if self.stack and not self.constrains_the_model:
            with job.open_raster(self.stack) as stack:
                text = stack.metadata.get("CONDSIM_MODEL")
            if text:
                job.feedback.info(tr("The model is the one that the stack was drawn from."))
                return ModelFile.from_json(text)
        return ModelFile.read(self.model) if self.model else None

    def _gaussian(self, file: ModelFile | None, survey: Survey, folds: Array | None, job: Job) -> _Checked:
        samples, feedback = survey.observations, job.feedback
        fit = choose_model(self, survey, survey.crs, feedback.part(0, 0.2), file)

        def predict(training: Observations, held: Observations, feedback: Feedback) -> Predictive:
            refit = fit_model(training, survey.covariates, self, feedback.silenced()) if fit.candidates else fit
            return krige_points(refit.model, training, held, feedback)

        if folds is None:
            validation = leave_one_out(fit.model, samples, feedback)
        else:
            job.answer(tr("The model was fitted anew without it.") if fit.candidates else "")
            validation = by_folds(predict, samples, folds, feedback.part(0.2, 0.7))
        return _Checked(
            fit.model,
            validation,
            lambda grid: GaussianPromise(
                fit.model,
                samples.face_values(*fit.model.transform.limits),
                trend_on(grid, fit.model, self.covariates, survey, job),
            ),
            lambda page: add_model(page, fit.model, samples, None, feedback),
        )

    def _diffusion(self, file: ModelFile, survey: Survey, folds: Array | None, job: Job) -> _Checked:
        self.refuse_with("MODEL", *FitOptions.names())
        field, samples, feedback = self.adopt(file, survey, None, job), survey.observations, job.feedback
        if folds is not None:
            validation = by_folds(
                lambda known, held, part: field.predict(known, held.points, part), samples, folds, feedback.part(0, 0.7)
            )
        elif (checked_out := checked(field, survey, feedback)) is None:
            raise InputError(tr("There are too few samples to leave one out."))
        else:
            validation = checked_out

        def promise(grid: Grid) -> Promise:
            centres = reproject(*grid.centres(), grid.crs, survey.crs, job.backend)
            cover = Grid.anchored(Bounds.around(*centres), Bounds.around(*centres).longer_side or 1, survey.crs)
            return DiffusionPromise(
                self.with_rasters(field.model, survey, cover, job), samples.values, centres, grid.shape
            )

        return _Checked(field.model, validation, promise, lambda page: add_diffusion(page, field, samples, None))

    def _substitution(self, file: ModelFile, survey: Survey, folds: Array, job: Job) -> _Checked:
        self.refuse_with("MODEL", *FitOptions.names())
        model, plan, outcomes = adopt_substitution(file, survey, survey.crs, job), self.chain_plan(0), []

        def predict(training: Observations, held: Observations, feedback: Feedback) -> Ensemble:
            ensemble, convergence = model.predict(training, held.points, feedback, plan)
            outcomes.append(convergence)
            return ensemble

        validation = by_folds(predict, survey.observations, folds, job.feedback.part(0, 0.7))
        job.answer(tr("The model was not fitted anew without it, which flatters it a little."))
        worst = max(outcomes, key=lambda convergence: convergence.r_hat)
        worst.report(job.feedback)
        answer_convergence(job, worst)
        return _Checked(
            model,
            validation,
            lambda grid: SubstitutionPromise(model, survey.observations.values),
            lambda page: add_substitution(page, model, comparison(model, survey.observations, job.feedback)),
        )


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
        **({"interval": intervals.astype(int)} if (intervals := survey.observations.is_interval).any() else {}),
        **({} if folds is None else {"fold": folds + 1}),
    }
    points = [Point(x, y) for x, y in zip(*survey.observations.points)]
    style = feature_style("Point", "z_error", classes_of(ERRORS, open_ended=True))
    return Features("Point", columns, geometries=points, crs=survey.crs, style=style)
