"""Fitting the ensemble: equally likely models that together carry all that the samples leave open."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice
from operator import itemgetter

import numpy as np

from ...covariance.variogram import Variogram
from ...errors import InputError
from ...feedback import Feedback
from ...fields.linalg import one_blas_thread
from ...i18n import tr
from ...inference.search import rounded, significant
from ...inference.transform_fitting import TransformMaker
from ...inference.transforms import Identity, Log
from ...inference.trend import VERTICAL_TRENDS
from ...samples.observations import Observations
from .fit import Fit, fit_model, require_fittable
from .law import GaussianLaw
from .model import GaussianModel
from .options import FitOptions
from .posterior import Draw, Posterior
from .transform_prior import DrawnTransform, FixedTransform

MOST_SAMPLES = 2000
"""With more samples the model is well determined, and one system for each member would take long."""
_FEWEST_MOVES, _FEWEST_HOLES = 1.5, 4


def fit_ensemble(
    observations: Observations, covariates: tuple[str, ...], options: FitOptions, feedback: Feedback
) -> Fit:
    """Fit the single best model, and give it its members, unless the `options` ask for one model."""
    if observations.z.size and not options.variogram:
        return _fit_volume(observations.subset(observations.is_repeat == 0), covariates, options, feedback)
    is_averaged = options.is_averaged and len(observations) <= MOST_SAMPLES
    fit = fit_model(observations, covariates, options, feedback.part(0, 0.4 if is_averaged else 1))
    if not is_averaged:
        return fit
    return replace(
        fit, model=replace(fit.model, members=draw_members(fit.model, observations, options, feedback.part(0.4, 1)))
    )


def draw_members(
    best: GaussianLaw, observations: Observations, options: FitOptions, feedback: Feedback
) -> tuple[GaussianLaw, ...]:
    """Draw models from the posterior. Its random numbers are fixed, so the same samples give the same members."""
    return tuple(law for law, _ in _drawn(best, observations, options, feedback))


def _fit_volume(
    observations: Observations, covariates: tuple[str, ...], options: FitOptions, feedback: Feedback
) -> Fit:
    """Fit an ensemble in three dimensions. Its likeliest member is the single best model."""
    options.require_scale()
    if not options.is_averaged:
        raise InputError(tr("With depths, models are weighed by their likelihood. Leave FIT_METHOD and SELECTION out."))
    trend, maker = (
        options.trend_of(covariates, observations),
        TransformMaker(observations, options.lower_limit, options.upper_limit),
    )
    require_fittable(observations, trend, options, feedback)
    if np.unique(observations.holes).size < _FEWEST_HOLES or not np.ptp(observations.z):
        raise InputError(
            tr(
                "Fitting in three dimensions needs at least {fewest} holes, and several depths. Give a VARIOGRAM and "
                "its TRANSFORM.",
                fewest=_FEWEST_HOLES,
            )
        )
    is_named = options.transform in (Identity.name, Log.name)
    transform = (
        maker.named(options.transform)
        if is_named
        else maker.box_cox(0.25 if options.boxcox_power is None else options.boxcox_power)
    )
    drawn = _drawn(GaussianLaw(transform, Variogram(nugget=1), options.mean, trend), observations, options, feedback)
    best = max(drawn, key=itemgetter(1))[0]
    return Fit(GaussianModel(**vars(best), members=tuple(law for law, _ in drawn)), is_fitted=True)


def _drawn(
    best: GaussianLaw, observations: Observations, options: FitOptions, feedback: Feedback
) -> list[tuple[GaussianLaw, float]]:
    """Return the members, each with its log-density."""
    size = len(observations)
    is_fixed = options.transform in (Identity.name, Log.name) or options.boxcox_power is not None
    transforms = FixedTransform(observations, best) if is_fixed else DrawnTransform(observations, options)
    count = 50 if size <= 500 else 20 if size <= MOST_SAMPLES else 10
    posterior = Posterior(
        observations, best.scores(observations), best.variogram, transforms, options, max(count, 30), feedback
    )
    # Hidden depths slow the mixing, and few samples make a round cheap.
    rounds = round(
        np.clip(1500 / size, 20 if observations.z.size else 12, 25) / max(np.mean(transforms.sides == 0), 0.25)
    )
    with one_blas_thread():
        moves = posterior.run(rounds)
    if moves < _FEWEST_MOVES:
        feedback.warn(tr("The averaged models have not converged: they hardly moved. The intervals may be too narrow."))
    if not posterior.is_exact:
        feedback.info(tr("The averaged models are weighed by an approximation: independent blocks of samples."))
    return [(_member(draw, best, transforms, options), draw.log_density) for draw in islice(posterior.draws(), count)]


def _member(
    draw: Draw, best: GaussianLaw, transforms: FixedTransform | DrawnTransform, options: FitOptions
) -> GaussianLaw:
    """Write a draw in the unit of its own transform."""
    transform = transforms.transform(draw.transform_parameters, draw.spread)
    values = transforms.values
    # A value that many samples share counts at its edge.
    scores = np.where(values == values.min(), *transform.interval(values, values))
    scores = np.where(np.isfinite(scores), scores, transform.forward(values))
    unit = float(scores.std() / draw.scores.std())
    variogram = rounded(draw.variogram, unit**2)
    trend = replace(best.trend, polynomial="linear") if draw.has_slope else best.trend
    trend = replace(trend, vertical=list(VERTICAL_TRENDS)[draw.vertical_terms]) if draw.vertical_terms else trend
    return GaussianLaw(
        transform,
        replace(variogram, nugget=options.nugget) if options.nugget else variogram,
        best.mean,
        trend,
        None if best.mean is not None else significant(scores.mean() + unit * draw.mean, 8),
    )
