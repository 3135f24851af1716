"""What the samples say about the transform, anisotropy, trend and extremes, in plain words."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...inference.censored_histogram import weighted_values
from ...inference.normal_score import NormalScore
from ...inference.transforms import BoxCox
from ...inference.trend import Trend
from ...samples.observations import Observations
from .candidates import Fitter
from .extremes import clustering_of_extremes
from .fit import Fit
from .model import GaussianModel
from .options import FitOptions

_TREND_LEVEL, _CLUSTERING_LEVEL = 0.01, 0.05


@dataclass(frozen=True)
class Advice:
    """A sentence or two on each topic, and the p-values behind the last two."""

    transform: str
    anisotropy: str
    trend: str
    extremes: str
    trend_p_value: float
    clustering_p_value: float


def advise(fit: Fit, observations: Observations, feedback: Feedback) -> Advice:
    """Advise on each topic, from a `fit` that left every choice open."""
    trend_text, trend_p_value = _trend(fit, observations, feedback)
    extremes_text, clustering_p_value = _extremes(fit, observations, feedback)
    texts = _transform(fit.model, observations), _anisotropy(fit), trend_text, extremes_text
    return Advice(*texts, trend_p_value, clustering_p_value)


def _transform(model: GaussianModel, observations: Observations) -> str:
    from scipy import stats  # Late, since it would add half a second to every start of QGIS.

    transform = model.transform
    setting = f"TRANSFORM={transform.name}"
    if isinstance(transform, BoxCox):
        setting += f" BOXCOX_POWER={transform.power:g}"
    return tr(
        "The values have a skewness of {before:.1f}. The best choice is {transform} ({setting}), "
        "which leaves {after:.1f}.",
        before=stats.skew(observations.values),
        transform=transform.describe(),
        setting=setting,
        after=stats.skew(transform.forward(observations.values)),
    )


def _anisotropy(fit: Fit) -> str:
    (structure,) = fit.model.variogram.structures
    if not any(candidate.form.anisotropic for candidate in fit.candidates):
        return tr("There are too few samples to tell whether the range depends on direction.")
    if structure.is_isotropic:
        return tr("The range does not clearly depend on direction: use one range.")
    return tr(
        "The range depends on direction: it is {ratio:.1f} times as long along azimuth {azimuth:.0f}° as across it. "
        "Check that this suits what you know of the site.",
        ratio=structure.major_range / structure.minor_range,
        azimuth=structure.azimuth,
    )


def _trend(fit: Fit, observations: Observations, feedback: Feedback) -> tuple[str, float]:
    """Test a plane and the covariates by likelihood ratios. The tests use ML, since REML cannot compare trends."""
    from scipy import stats

    model, covariates = fit.model, fit.model.trend.covariates

    def deviance(fitted_to: Observations, trend: Trend) -> float:
        fitter = Fitter(fitted_to, trend, FitOptions(fit_method="ml"), feedback)
        return fitter.fit(model.transform, fit.candidates[0].form, model.variogram).deviance

    constant = deviance(observations, model.trend)
    try:
        plane = float(stats.chi2.sf(constant - deviance(observations, replace(model.trend, polynomial="linear")), 2))
    except InputError:
        return tr("The samples lie on a line, so a trend in x and y cannot be fitted."), 1.0
    if plane < _TREND_LEVEL:
        text = tr("The mean drifts across the site (p = {p:.2g}). Try TREND=linear, and validate it.", p=plane)
    else:
        text = tr(
            "A linear trend explains no more than the variogram does (p = {p:.2g}). Keep the mean constant.", p=plane
        )
    if covariates:
        without = deviance(replace(observations, covariates=np.zeros(0)), Trend())
        gain = stats.chi2.sf(
            without - constant,
            len(model.trend.terms(observations)) - len(Trend(model.trend.polynomial).terms(observations)),
        )
        if gain < _TREND_LEVEL:
            text += " " + tr("The covariates help (p = {p:.2g}): keep them.", p=gain)
        else:
            text += " " + tr("The covariates add little (p = {p:.2g}).", p=gain)
    return text, plane


def _extremes(fit: Fit, observations: Observations, feedback: Feedback) -> tuple[str, float]:
    scores = NormalScore.of(*weighted_values(replace(observations, weights=np.zeros(0))))
    fitter = Fitter(observations, fit.model.trend, FitOptions(), feedback)
    high, low = clustering_of_extremes(fitter.fit(scores, fit.candidates[0].form).model, observations, feedback)
    if high.p_value <= _CLUSTERING_LEVEL:
        text = tr(
            "High values cluster more than a Gaussian model allows: close samples straddle the upper quartile "
            "{less:.0%} less often (p = {p:.2g}). Its realizations will scatter hot spots that belong together, "
            "so be wary of block maxima and of the shape of hot spots, and try a substitution model.",
            less=1 - high.ratio,
            p=high.p_value,
        )
    else:
        text = tr("High values cluster no more than a Gaussian model allows (p = {p:.2g}).", p=high.p_value)
    if low.p_value <= _CLUSTERING_LEVEL:
        text += " " + tr("Low values cluster more than it allows (p = {p:.2g}).", p=low.p_value)
    return text, high.p_value
