"""Choosing a Gaussian model: first the transform, then the structure and the anisotropy."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize

from ...covariance.text import parse_variogram
from ...errors import InputError
from ...feedback import Feedback
from ...fields.kriging import Evidence
from ...fields.likelihood import NEIGHBOURS
from ...i18n import tr
from ...inference.estimates import PENALTY
from ...inference.least_squares import detrended
from ...inference.normal_score import NormalScore
from ...inference.search import Form, significant
from ...inference.subsets import patchy_subset
from ...inference.transform_fitting import TransformMaker
from ...inference.transforms import BoxCox, Log
from ...inference.trend import Trend
from ...samples.observations import Observations
from .candidates import Candidate, Fitter, clearly_better
from .model import GaussianModel
from .options import FitOptions
from .tails import keeps_the_mean, limited_tail

FEWEST_SAMPLES = 10
_FEW_SAMPLES = 30
MANY_SAMPLES, FOR_CHOOSING, _FOR_ESTIMATING = 5000, 3000, 12_000
_POWERS, _POWER_STEP = (-0.5, 1.5), 0.25
_FEWEST_MEASURED, _FEWEST_TELLING, _MOSTLY_INTERVALS = 2, 5, 0.8


@dataclass(frozen=True)
class Fit:
    """A model and its `candidates`, which start with the chosen one, and are empty if none was chosen.

    Past `MANY_SAMPLES`, they were fitted to a subset, and the `model` to a larger one.
    """

    model: GaussianModel
    candidates: tuple[Candidate, ...] = ()
    is_fitted: bool = False


def fit_model(observations: Observations, covariates: tuple[str, ...], options: FitOptions, feedback: Feedback) -> Fit:
    """Return the model that `options` describe, with whatever they leave open fitted to the observations."""
    options.require_scale()
    trend = options.trend_of(covariates, observations)
    maker = TransformMaker(observations, options.lower_limit, options.upper_limit)
    if options.variogram:
        power = options.boxcox_power
        transform = maker.named(options.transform) if power is None else maker.box_cox(power)
        return Fit(GaussianModel(transform, parse_variogram(options.variogram), options.mean, trend))

    require_fittable(observations, trend, options, feedback)
    is_many = len(observations) > MANY_SAMPLES
    few = _subset_to_fit(observations, FOR_CHOOSING) if is_many else observations
    fitter = Fitter(few, trend, options, feedback)
    if not fitter.likelihood.is_exact:
        feedback.info(
            tr(
                "The likelihood is approximated: each sample is predicted from {count} neighbours (Vecchia).",
                count=NEIGHBOURS,
            )
        )
    chooser = fitter.without_errors()
    first, *others = _rank_transforms(chooser, maker, options, feedback.part(0, 0.35))
    if chooser is not fitter:
        first = fitter.fit(first.model.transform, first.form)
    best, *runners_up = _ranked(_vary_form(fitter, first, options, len(observations), feedback.part(0.35, 1)), options)
    candidates = (best, *runners_up, *others)
    if is_many:
        more = _subset_to_fit(observations, _FOR_ESTIMATING)
        feedback.info(
            tr(
                "Of the {count:,} samples, {few:,} chose the form of the model, and {more:,} set its variogram: half "
                "of them scattered, and half in small patches. All of them condition the maps.",
                count=len(observations),
                few=len(few),
                more=len(more),
            )
        )
        fitter = Fitter(more, trend, options, feedback)
        best = fitter.fit(best.model.transform, best.form, best.model.variogram)
    model = _completed(fitter, best, options, feedback)
    if options.upper_limit is None and isinstance(model.transform, (Log, BoxCox)):
        limited = limited_tail(best, fitter.observations)
        # A subset may lack the highest sample.
        if limited != model.transform and limited.limits[1] > observations.values.max():
            model = replace(model, transform=limited)
            feedback.info(
                tr(
                    "The transform's tail would outweigh the samples, so it ends at {limit:.4g}. UPPER_LIMIT sets "
                    "another end.",
                    limit=limited.upper,
                )
            )
    return Fit(model, candidates, is_fitted=True)


def _subset_to_fit(observations: Observations, count: int) -> Observations:
    """Choose about `count` samples to fit.

    The count doubles while the subset misses something rare: a value other than zero, say, or a covariate's.
    """
    while count < len(observations):
        subset = patchy_subset(observations, count)
        is_telling = ~subset.is_interval & (subset.values != np.median(subset.values))
        if is_telling.sum() >= _FEWEST_TELLING and np.ptp(subset.covariates, axis=0).all():
            return subset
        count *= 2
    return observations


def _rank_transforms(fitter: Fitter, maker: TransformMaker, options: FitOptions, feedback: Feedback) -> list[Candidate]:
    """Fit each transform with one isotropic structure, and return the best first."""
    form = Form(options.shapes[0], nugget=options.nugget)
    if options.transform == "boxcox":
        if options.boxcox_power is not None:
            return [fitter.fit(maker.box_cox(options.boxcox_power), form)]
        return [_fit_power(fitter, maker, fitter.fit(maker.box_cox(0.5), form))]
    if options.transform != "auto":
        return [fitter.fit(maker.named(options.transform), form)]

    scores = fitter.fit(maker.named(NormalScore.name), form)
    feedback.progress(0.3)
    if maker.has_atom:
        feedback.info(tr("Many samples share an extreme value, which only normal scores reproduce."))
        return [scores]
    formulas = [fitter.fit(maker.untransformed(), form)]
    if maker.is_far_from_zero:
        maker = replace(maker, counts_from_the_least=True)
        formulas.append(fitter.fit(maker.box_cox(0), form))
    elif maker.observations.values.min() > 0:
        formulas.append(fitter.fit(maker.limited_log(), form))
    formulas.append(_fit_power(fitter, maker, _ranked(formulas, options)[0]))
    formulas = _ranked(formulas, options)
    if not keeps_the_mean(formulas[0], fitter.observations):
        feedback.info(tr("No formula reproduces the samples' mean, as with hot spots on a clean background."))
        return [scores, *formulas]
    if options.selection == "crossvalidation":
        return _ranked([*formulas, scores], options)
    return [scores, *formulas] if clearly_better(scores, formulas[0]) else [*formulas, scores]


def _fit_power(fitter: Fitter, maker: TransformMaker, candidate: Candidate) -> Candidate:
    """Alternate between the best power for a correlation and the best variogram for a power."""
    if maker.observations.is_interval.any():
        return _step_power(fitter, maker, candidate.form)
    for _ in range(2):
        variogram = candidate.model.variogram
        power = optimize.minimize_scalar(
            lambda power, variogram=variogram: fitter.deviance(maker.box_cox(power), variogram),
            bounds=_POWERS,
            method="bounded",
            options={"xatol": 0.004},
        ).x
        rounded = round(float(power), 2) + 0.0  # The sum turns −0 into 0.
        candidate = fitter.fit(maker.box_cox(rounded), candidate.form, variogram)
    return candidate


def _step_power(fitter: Fitter, maker: TransformMaker, form: Form) -> Candidate:
    """Walk through the powers in steps while that helps, since with intervals each needs a fit of its own."""
    power = _POWER_STEP
    best = fitter.fit(maker.box_cox(power), form)
    for step in (-_POWER_STEP, _POWER_STEP):
        while _POWERS[0] <= power + step <= _POWERS[1]:
            candidate = fitter.fit(maker.box_cox(power + step), form)
            if candidate.deviance >= best.deviance:
                break
            best, power = candidate, power + step
        if power != _POWER_STEP:
            break
    return best


def _vary_form(
    fitter: Fitter, first: Candidate, options: FitOptions, count: int, feedback: Feedback
) -> list[Candidate]:
    transform, candidates = first.model.transform, []
    is_required = options.anisotropy == "on" or options.azimuth is not None
    for index, shape in enumerate(options.shapes):
        isotropic = fitter.fit(transform, replace(first.form, shape=shape)) if index else first
        if not is_required:
            candidates.append(isotropic)
        if is_required or (options.anisotropy == "auto" and count >= _FEW_SAMPLES):
            form = replace(isotropic.form, anisotropic=True, azimuth=options.azimuth)
            candidates.append(fitter.fit(transform, form, isotropic.model.variogram))
        feedback.progress((index + 1) / len(options.shapes))
    return candidates


def _ranked(candidates: list[Candidate], options: FitOptions) -> list[Candidate]:
    by_likelihood = options.selection == "likelihood"
    return sorted(candidates, key=lambda candidate: candidate.score if by_likelihood else candidate.crps.mean())


def _completed(fitter: Fitter, best: Candidate, options: FitOptions, feedback: Feedback) -> GaussianModel:
    """Add the estimated mean and the parameters' covariance, and warn of what the samples leave open."""
    model, evidence = best.model, best.evidence
    if evidence.design.shape[1] == 1:
        mean = float(fitter.likelihood.coefficients(model.variogram, evidence)[0][0])
        model = replace(model, estimated_mean=significant(mean, 8))
    if fitter.structure_gain(best) < PENALTY:
        feedback.warn(
            tr(
                "The samples show no clear spatial structure: near ones are hardly more alike than distant ones. "
                "The maps tell little about where the high values are. Closer samples would help."
            )
        )
    elif "range" in best.on_bounds or model.variogram.structures[0].minor_range > fitter.observations.bounds.diagonal:
        feedback.warn(
            tr(
                "The variogram does not level off within the site, or does so between neighbours. Maps near the "
                "samples are sound; far from them, consider a TREND."
            )
        )
    if "stretch" in best.on_bounds:
        feedback.warn(tr("The anisotropy stopped at a bound of the search. Check the directional variograms."))
    if options.fit_method == "wls":
        feedback.info(tr("Least squares gives no standard errors, so the variogram is taken as known."))
        return model
    return replace(model, parameter_covariance=fitter.parameter_covariance(best))


def require_fittable(observations: Observations, trend: Trend, options: FitOptions, feedback: Feedback) -> None:
    _require_measured(observations, options, feedback)
    _require_enough(observations, trend, feedback)


def _require_measured(observations: Observations, options: FitOptions, feedback: Feedback) -> None:
    given = observations.is_interval
    if not given.any():
        return
    if options.fit_method == "wls":
        raise InputError(tr("Least squares cannot take intervals such as non-detects. Use FIT_METHOD=reml."))
    if np.sum(~given) < _FEWEST_MEASURED:
        raise InputError(
            tr(
                "Fitting needs at least {fewest} measured values, and {count} of the {total} samples are intervals. "
                "Give a VARIOGRAM, its TRANSFORM and a MEAN.",
                fewest=_FEWEST_MEASURED,
                count=given.sum(),
                total=given.size,
            )
        )
    if given.mean() > _MOSTLY_INTERVALS:
        feedback.warn(
            tr("{share:.0%} of the samples are intervals, so the model rests on few values.", share=given.mean())
        )


def _require_enough(observations: Observations, trend: Trend, feedback: Feedback) -> None:
    design = trend.design(observations.points, observations.covariates, observations)
    fewest = FEWEST_SAMPLES + design.shape[1] - 1
    if len(observations) < fewest:
        raise InputError(
            tr(
                "Fitting needs at least {fewest} samples, and there {count:is|are} {count}. "
                "Give a VARIOGRAM and its TRANSFORM.",
                fewest=fewest,
                count=len(observations),
            )
        )
    values = observations.values
    scatter = detrended(Evidence(observations.points, values, observations.errors**2, design))
    if scatter.std() <= 1e-7 * np.abs(values).max():
        raise InputError(
            tr("The values are all equal, or follow the trend exactly: there is nothing to fit. Check FIELD.")
        )
    if len(observations) < _FEW_SAMPLES:
        feedback.warn(
            tr("A variogram fitted to {count} samples is rough. Treat the results as a guide.", count=len(values))
        )
