"""The model of a job: read from a file, typed, or fitted."""

from __future__ import annotations

from dataclasses import replace

from ...covariance.text import parse_variogram
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...i18n import tr
from ...inference.normal_score import NormalScore
from ...inference.transform_fitting import TransformMaker
from ...inference.transforms import AnalyticTransform, BoxCox, Identity, Log
from ...inference.validation import Validation, can_leave_one_out, leave_one_out
from ...jobs.survey import Survey
from ...jobs.task import ModelOptions
from ...samples.observations import Observations
from ...space.crs import Crs
from ..file import ModelFile
from ..model_files import check_setting, log_model
from .fit import Fit, fit_model
from .model import GaussianModel
from .near_samples import check_near_samples
from .options import FitOptions
from .trend import Trend


def choose_model(
    request: ModelOptions, survey: Survey | None, crs: Crs | None, feedback: Feedback, file: ModelFile | None = None
) -> Fit:
    """A `file` takes the place of the request's."""
    file = file or (ModelFile.read(request.model) if request.model else None)
    if file:
        fit = Fit(_adopted(file, request, survey, crs, feedback))
    elif survey:
        fit = fit_model(survey.observations, survey.covariates, request, feedback)
    else:
        fit = Fit(_without_samples(request, feedback))
    log_model(fit.model, feedback)
    if survey:
        check_near_samples(fit.model, survey, feedback)
    is_tie_blind = not isinstance(fit.model.transform, NormalScore) or request.fit_method == "wls"
    if survey and is_tie_blind and TransformMaker(survey.observations).has_atom:
        feedback.warn(
            tr(
                "Over a tenth of the samples share the lowest or highest value. If that is a zero or a detection "
                "limit, this model biases the areas. Use TRANSFORM=normalscore, fitted by likelihood."
            )
        )
    return fit


def checked(model: GaussianModel, samples: Observations | None, feedback: Feedback) -> Validation | None:
    """Leave-one-out validation, with its verdict logged, if there are samples enough."""
    if not samples or not can_leave_one_out(model, samples):
        return None
    validation = leave_one_out(model, samples, feedback)
    (feedback.warn if validation.is_overconfident else feedback.info)(validation.verdict)
    return validation


def _adopted(
    file: ModelFile, request: ModelOptions, survey: Survey | None, crs: Crs | None, feedback: Feedback
) -> GaussianModel:
    """The file's model, once it is known to suit this job."""
    model = file.model_of(GaussianModel)
    request.refuse_with("MODEL", *(name for name in FitOptions.names() if name != "mean" or model.mean is not None))
    request.refuse_unlike("MODEL", trend=model.trend.polynomial)
    check_setting(file, survey, crs, feedback)
    if survey and model.trend.covariates != survey.covariates and len(model.trend.covariates) == len(survey.covariates):
        feedback.warn(tr("The model was made with the covariates {names}.", names=", ".join(model.trend.covariates)))
    if request.mean is not None:
        return replace(model, mean=request.mean)
    if survey is None and model.trend != Trend():
        raise ModelError(tr("A model with a trend needs samples, from which its coefficients are estimated."))
    return replace(model, mean=model.estimated_mean) if survey is None and model.mean is None else model


def _without_samples(request: ModelOptions, feedback: Feedback) -> GaussianModel:
    if not request.variogram:
        raise InputError(tr("Without samples there is nothing to fit. Give INPUT and FIELD, a VARIOGRAM, or a MODEL."))
    if request.transform == "normalscore" or request.trend != "constant" or request.covariates:
        raise InputError(tr("Normal scores, a trend and covariates need samples. Give INPUT and FIELD."))
    limits = request.lower_limit, request.upper_limit
    transform: AnalyticTransform = (Log if request.transform == Log.name else Identity)(*limits)
    if request.transform == BoxCox.name:
        transform = BoxCox(*limits, request.typed_power())
    if request.mean is None:
        feedback.info(tr("There are no samples and no MEAN, so the mean is 0."))
    return GaussianModel(transform, parse_variogram(request.variogram), request.mean or 0.0)
