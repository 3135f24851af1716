"""The Gaussian model of a job: read from a file, typed or fitted; and then simulated or cross-validated."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from scipy import special

from ...arrays import Array
from ...covariance.text import parse_variogram
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...fields.kriging import MAX_SAMPLES
from ...i18n import N_, tr
from ...inference.expectation import ExpectedVariogram
from ...inference.normal_score import NormalScore
from ...inference.predictive import Predictive, SimulatedLaw
from ...inference.transform_fitting import TransformMaker
from ...inference.transforms import AnalyticTransform, BoxCox, Identity, Log
from ...inference.trend import Trend
from ...inference.validation import Validation, by_folds
from ...jobs.composites import CompositeOptions, load_composites
from ...jobs.covariates import CovariateOptions, read_covariates
from ...jobs.depths import DepthOptions
from ...jobs.job import Job
from ...jobs.site import GridOptions, require_samples_near
from ...jobs.survey import SampleOptions, load_survey
from ...jobs.volume import VolumeOptions
from ...parameters import SWITCH_CHOICES, Group, Kind, group, parameter
from ...report.html import Section
from ...samples.conditions import Survey
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...space.crs import Crs, reproject
from ...space.grid import Grid
from ...tables.sizes import MAX_ROWS
from ..file import ModelFile
from ..model_files import check_setting, log_model, save_model
from ..options import CrossValidation, FamilyOptions, refit_sentence
from ..simulation import USUAL_WORK, DrawOptions, Setting, Simulation, set_up
from .estimates import trend_estimates
from .fit import Fit, fit_model
from .kriging import can_leave_one_out, krige_points, leave_one_out
from .members import fit_ensemble
from .model import GaussianModel
from .near_samples import check_near_samples
from .options import FitOptions
from .report import add_model

UNCERTAINTY_LIMIT = 500
"""Up to so many samples, a model without members draws its variogram unasked."""
FITTED = replace(GaussianModel.accepts, most_samples=MAX_ROWS)
NOT_IN_SPACE = (*CompositeOptions.names(), "fit_method", "selection")
FACTORED = replace(GaussianModel.accepts, most_samples=MAX_SAMPLES)


@dataclass(frozen=True)
class GaussianOptions(Group):
    heading = FitOptions.heading
    model: str | Path | None = parameter(
        Kind.FILE, None, N_("Model file"), N_("A saved model, used in place of the transform, variogram and trend.")
    )
    choices: FitOptions = group(FitOptions)
    rasters: CovariateOptions = group(CovariateOptions)

    def check(self, task: Mapping[str, Any]) -> None:
        if self.model:
            self.refuse_with("MODEL", *(name for name in FitOptions.names() if name != "mean"))
        # A formula may yet choose the transform.
        elif task["input"] and "formula" not in task:
            self.choices.require_scale()

    @property
    def constrains_the_model(self) -> bool:
        return bool(self.given("model", *FitOptions.names()))

    def file(self) -> ModelFile | None:
        return ModelFile.read(self.model) if self.model else None

    def survey_to_fit(self, samples: SampleOptions, depths: DepthOptions, job: Job) -> Survey:
        """Read the samples of a task that has no grid, in three dimensions if they have several depths."""
        samples.announce_fit(job)
        return load_survey(
            samples, job, FITTED, self.rasters, depths=depths.if_in(samples.input, samples.field, samples.duplicates)
        )

    def choose(
        self,
        survey: Survey | None,
        crs: Crs | None,
        feedback: Feedback,
        file: ModelFile | None = None,
        with_members: bool = True,
    ) -> Fit:
        """Read, fit or build the model. A `file` takes the place of MODEL."""
        file = file or self.file()
        if file:
            fit = Fit(_from_file(file, self.choices, survey, crs, feedback))
        elif survey:
            fitting = fit_ensemble if with_members or survey.levels else fit_model
            fit = fitting(survey.observations, survey.covariates, self.choices, feedback)
        else:
            fit = Fit(_without_samples(self.choices, self.rasters, feedback))
        log_model(fit.model, feedback)
        if (
            survey
            and survey.levels
            and survey.levels.axis.scale != 1
            and any(each.dip for each in fit.model.variogram.structures)
        ):
            raise ModelError(tr("A dip needs depths in the unit of the map. Convert them first."))
        if survey:
            check_near_samples(fit.model, survey, feedback)
        is_tie_blind = not isinstance(fit.model.transform, NormalScore) or self.choices.fit_method == "wls"
        if survey and is_tie_blind and TransformMaker(survey.observations).has_atom:
            feedback.warn(
                tr(
                    "Over a tenth of the samples share the lowest or highest value. If that is a zero or a detection "
                    "limit, this model biases the areas. Use TRANSFORM=normalscore, fitted by likelihood."
                )
            )
        return fit


@dataclass(frozen=True)
class UncertainGaussianOptions(GaussianOptions):
    parameter_uncertainty: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Uncertainty of the model"),
        N_("'auto' averages over the models that suit the samples. 'off' takes the single best one as known."),
        choices=SWITCH_CHOICES,
        advanced=True,
    )

    def needs_members(self, job: Job) -> bool:
        return self.parameter_uncertainty != "off" or job.asks_for("output_model")

    def used(self, model: GaussianModel, count: int, feedback: Feedback, can_draw: bool = True) -> GaussianModel:
        """Return the model with the uncertainty that a job of `count` samples carries, and log which that is.

        A model without members has only its variogram to draw, if the job `can_draw` one.
        """
        choice, covariance = self.parameter_uncertainty, model.parameter_covariance
        if model.members and choice != "off":
            return model
        if covariance is None and choice == "on":
            raise InputError(
                tr("PARAMETER_UNCERTAINTY=on needs a variogram fitted by likelihood. A typed one is taken as known.")
            )
        if covariance is None or choice == "off" or not can_draw or (choice == "auto" and count > UNCERTAINTY_LIMIT):
            feedback.info(tr("Parameter uncertainty is off: the model is taken as known."))
            return model.as_known()
        feedback.info(
            tr("Every pair of realizations draws its own variogram. The rest of the model is taken as known.")
        )
        if not covariance.standard_errors[1]:
            feedback.warn(tr("The model file holds its range fixed, so the intervals are too narrow. Fit it again."))
        return model


@dataclass(frozen=True)
class SimulatedGaussianOptions(UncertainGaussianOptions, FamilyOptions):
    accepts, takes_depths = GaussianModel.accepts, True
    averages: CompositeOptions = group(CompositeOptions)

    def check(self, task: Mapping[str, Any]) -> None:
        super().check(task)
        if self.averages.composites and not task["input"] and not self.model and self.choices.mean is None:
            raise InputError(tr("Composites without point samples need a MEAN, or a MODEL."))

    @property
    def rasters_at_points(self) -> CovariateOptions:
        return self.rasters

    def in_space(
        self, samples: SampleOptions, grid: GridOptions, volume: VolumeOptions, drawing: DrawOptions, job: Job
    ) -> Simulation:
        """Set up a simulation in three dimensions."""

        def load() -> list[Survey]:
            return [load_survey(samples, job, self.accepts, self.rasters, depths=volume.depths)]

        file = self.file()
        if file and not isinstance(file.model, GaussianModel):
            raise ModelError(
                tr(
                    "A model of the family '{family}' takes no depths here. Use a Gaussian one.",
                    family=file.model.family,
                )
            )
        setting = set_up(samples, grid, drawing, job, load, USUAL_WORK, self.rasters, volume=volume)
        return Simulation(self.simulated(file, setting, job), setting)

    def simulation(self, file: ModelFile | None, setting: Setting, job: Job) -> Simulation:
        composites = load_composites(self.averages, setting.samples.notation, setting.site, job)
        return Simulation(self.simulated(file, setting, job), setting, composites)

    def simulated(self, file: ModelFile | None, setting: Setting, job: Job) -> GaussianModel:
        """Choose the model to simulate, and save it whole to `output_model`.

        The one returned has only the uncertainty that is drawn.
        """
        survey, grid, feedback = setting.survey, setting.site.grid, job.feedback.part(0, 0.1)
        model = fitted = self.choose(survey, grid.crs, feedback, file, self.needs_members(job)).model
        if survey:
            require_samples_near(grid, survey, model.variogram.reach(0.05)[:2].max(), feedback)
        model = self.used(model, len(survey.observations) if survey else 0, feedback, not self.averages.composites)
        save_model(fitted, survey, grid.crs, job, used=model)
        return model

    def review(self, model: GaussianModel, survey: Survey | None, feedback: Feedback) -> Section:
        samples = survey.observations if survey else None
        validation = checked(model, samples, feedback)
        return lambda page: add_model(page, model, samples, validation, feedback)

    def cross_validate(
        self, file: ModelFile | None, survey: Survey, folds: Array | None, plan: ChainPlan, job: Job
    ) -> CrossValidation:
        samples, feedback = survey.observations, job.feedback
        fit = self.choose(survey, survey.crs, feedback.part(0, 0.2), file)
        model = fit.model

        def predict(training: Observations, held: Observations, feedback: Feedback) -> Predictive | SimulatedLaw:
            quiet = feedback.silenced()
            refit = fit_ensemble(training, survey.covariates, self.choices, quiet) if fit.is_fitted else fit
            return krige_points(refit.model, training, held, feedback)

        def expectation(grid: Grid) -> ExpectedVariogram:
            trend = _trend_on(grid, model, self.rasters.covariates, survey, job)
            return GaussianExpectation(model, samples.face_values(*model.transform.limits), trend)

        if folds is None:
            validation = leave_one_out(model, samples, feedback)
        else:
            job.answer(refit_sentence(fit.is_fitted))
            validation = by_folds(predict, samples, folds, feedback.part(0.2, 0.7))
        return CrossValidation(
            model, validation, expectation, lambda page: add_model(page, model, samples, None, feedback)
        )


def checked(model: GaussianModel, samples: Observations | None, feedback: Feedback) -> Validation | None:
    """Validate by leaving one out, and log the verdict. Return None if there are too few samples."""
    if not samples or not can_leave_one_out(model, samples):
        return None
    validation = leave_one_out(model, samples, feedback)
    (feedback.warn if validation.is_overconfident else feedback.info)(validation.verdict)
    return validation


def _from_file(
    file: ModelFile, choices: FitOptions, survey: Survey | None, crs: Crs | None, feedback: Feedback
) -> GaussianModel:
    """Return the file's model, after checking that it suits this job."""
    model = file.model_of(GaussianModel)
    choices.refuse_with("MODEL", *(name for name in FitOptions.names() if name != "mean" or model.mean is not None))
    choices.refuse_unlike("MODEL", trend=model.trend.polynomial)
    check_setting(file, survey, crs, feedback)
    if survey and model.trend.covariates != survey.covariates and len(model.trend.covariates) == len(survey.covariates):
        feedback.warn(tr("The model was made with the covariates {names}.", names=", ".join(model.trend.covariates)))
    if choices.mean is not None:
        return replace(model, mean=choices.mean, members=())
    if survey is None and model.trend != Trend():
        raise ModelError(tr("A model with a trend needs samples, from which its coefficients are estimated."))
    if survey is None and model.mean is None:
        members = (replace(each, mean=each.estimated_mean, trend=Trend()) for each in model.members)
        return replace(model, mean=model.estimated_mean, members=tuple(members))
    return model


def _without_samples(choices: FitOptions, rasters: CovariateOptions, feedback: Feedback) -> GaussianModel:
    if not choices.variogram:
        raise InputError(tr("Without samples there is nothing to fit. Give INPUT and FIELD, a VARIOGRAM, or a MODEL."))
    if (
        choices.transform == "normalscore"
        or choices.polynomial != "constant"
        or choices.vertical_trend in ("linear", "quadratic")
        or rasters.covariates
    ):
        raise InputError(tr("Normal scores, a trend and covariates need samples. Give INPUT and FIELD."))
    limits = choices.lower_limit, choices.upper_limit
    transform: AnalyticTransform = (Log if choices.transform == Log.name else Identity)(*limits)
    if choices.transform == BoxCox.name:
        transform = BoxCox(*limits, choices.typed_power())
    if choices.mean is None:
        feedback.info(tr("There are no samples and no MEAN, so the mean is 0."))
    return GaussianModel(transform, parse_variogram(choices.variogram), choices.mean or 0.0)


def _trend_on(grid: Grid, model: GaussianModel, covariates: Sequence[str], survey: Survey, job: Job) -> Array:
    samples = survey.observations
    if model.mean is not None:
        return np.array(model.mean)
    coefficients = np.array([estimate.value for estimate in trend_estimates(model, samples, job.feedback)])
    if coefficients.size == 1:
        return coefficients
    centres = reproject(*grid.plan_centres(), grid.crs, survey.crs, job.backend)
    design = model.design(
        centres, read_covariates(covariates, centres, survey.crs, job, samples.class_columns), samples
    )
    return np.sum(design * coefficients, axis=1).reshape(grid.shape)


class GaussianExpectation(ExpectedVariogram):
    def __init__(self, model: GaussianModel, values: Array, trend: Array) -> None:
        reach = max((part.minor_range / 4 for part in model.variogram.structures), default=math.inf)
        super().__init__(model.transform, values, trend, reach)
        self._variogram = model.variogram

    def _pairs(self, east: Array, north: Array) -> tuple[Array, Array]:
        normal = special.ndtri((np.arange(100) + 0.5) / 100)
        normal /= normal.std()
        half = self._variogram.semivariance(east, north) / 2
        common = np.nanmean(self.trend) + np.sqrt(np.maximum(self._variogram.sill - half, 0)) * normal[:, None]
        first, second = (self._transform.inverse(common + side * np.sqrt(half) * normal) for side in (1, -1))
        return first, second
