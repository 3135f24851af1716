"""Kriging with a Gaussian model: simple with a known mean, else ordinary or universal."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Array, Points, pieces
from ...errors import InputError
from ...feedback import Feedback
from ...fields.kriging import MAX_SAMPLES, KrigingSystem
from ...fields.likelihood import NEIGHBOURS, Likelihood
from ...fields.linalg import product
from ...fields.local_errors import NEAREST, local_errors
from ...fields.misfit import report_misfit
from ...fields.systems import choose_system
from ...i18n import tr
from ...inference.predictive import Predictive, SimulatedLaw, left_out, mixed_moments, mixture
from ...inference.validation import Validation
from ...samples.observations import Observations
from .law import GaussianLaw
from .model import GaussianModel


@dataclass(frozen=True, eq=False)
class Kriged(Predictive):
    """A kriged law, whose `lagrange` is Σ μₖ fₖ(x), for the multipliers μ of the system Cλ − Fμ = c."""

    lagrange: Array

    @property
    def unbiased_lognormal(self) -> Array:
        """The estimate exp(m + σ²/2 − μ), which is unbiased over repeated surveys.

        So it lies below the predictive mean where μ > 0.
        """
        with np.errstate(over="ignore"):
            return np.exp(self.mean + self.variance / 2 - self.lagrange)


def krige(
    model: GaussianLaw,
    observations: Observations,
    points: Points,
    covariates: Array | None,
    feedback: Feedback,
    coincident: float = 0.0,
) -> Kriged:
    """The law of the true value at `points`. One within `coincident` of a sample is at that sample."""
    evidence = model.evidence(observations, feedback)
    system = choose_system(model.variogram, evidence, MAX_SAMPLES, feedback)
    weights, coefficients = system.data_solution(evidence.values)
    report_misfit(system, weights, evidence, feedback)
    design = model.design(points, covariates, observations)
    tree = KDTree(np.column_stack(observations.points))
    distance, nearest = tree.query(np.column_stack(points), distance_upper_bound=2 * coincident + 1e-100)
    on_sample = distance <= coincident
    mean, variance, lagrange = np.empty((3, len(design)))
    if isinstance(system, KrigingSystem):
        for part in pieces(len(design), len(observations), budget=1 << 20):
            cross = model.variogram.between(tuple(each[part] for each in points), observations.points, feedback)
            cross[on_sample[part], nearest[part][on_sample[part]]] += model.variogram.nugget
            mean[part] = np.einsum("ts,s->t", cross, weights)
            variance[part], multipliers, _ = system.errors(cross.T, design[part])
            lagrange[part] = np.sum(multipliers.T * design[part], axis=1)
            feedback.progress(part.stop / len(design))
    else:
        feedback.info(
            tr(
                "The standard deviations are approximated from {count} neighbours, and are a little high.",
                count=NEAREST,
            )
        )
        mean, (variance, lagrange) = (
            system.sums_at(points, weights),
            local_errors(system, evidence.design, points, design, feedback),
        )
    mean += np.sum(design * coefficients, axis=1)
    on_sample[on_sample] = observations.is_exact[nearest[on_sample]]
    mean[on_sample] = model.scores(observations).values[nearest[on_sample]]
    variance[on_sample] = lagrange[on_sample] = 0
    return Kriged(model.transform, mean + (model.mean or 0), variance, lagrange)


def kriged_moments(
    laws: Sequence[GaussianLaw],
    observations: Observations,
    points: Points,
    covariates: Array | None,
    feedback: Feedback,
    coincident: float = 0.0,
) -> tuple[Array, Array]:
    """Return the mean and standard deviation in data units, of the mixture of equally likely `laws`."""
    parts = (feedback.part(index / len(laws), (index + 1) / len(laws)) for index in range(len(laws)))
    # The first law's notes stand for all.
    parts = (replace(part, on_note=lambda note: None) if index else part for index, part in enumerate(parts))
    return mixed_moments(
        krige(law, observations, points, covariates, part, coincident).moments(part) for law, part in zip(laws, parts)
    )


def krige_points(
    model: GaussianModel, observations: Observations, held: Observations, feedback: Feedback
) -> Predictive | SimulatedLaw:
    """The law of the measurements `held`, their own errors included."""
    found = []
    for law in model.laws:
        kriged = krige(law, observations, held.points, held.covariates, feedback.silenced())
        errors = law.transform.spread(held.values, held.errors)
        found.append(Predictive(law.transform, kriged.mean, kriged.variance + errors**2))
    return mixture(found)


_EXACT_LIMIT = 3000
_MOST_INVERTED = 10_000_000
"""Whole holes are left out under as many members as have so many entries in their matrices."""


def leave_one_out(model: GaussianModel, observations: Observations, feedback: Feedback) -> Validation:
    """Predict each sample, or in three dimensions each hole, from all the others, with the model as it is."""
    if not can_leave_one_out(model, observations):
        raise InputError(tr("There are too few samples to leave one out."))
    if observations.z.size:
        return _leave_holes_out(model, observations, feedback)
    likelihood = Likelihood(observations.points, feedback, exact_limit=_EXACT_LIMIT // min(len(model.laws), 3))
    if not likelihood.is_exact:
        feedback.info(tr("Leave-one-out is approximated with {count} neighbours (Vecchia).", count=NEIGHBOURS))
    found = []
    for index, law in enumerate(model.laws):
        evidence = law.evidence(observations, feedback.silenced() if index else feedback)
        moments = likelihood.leave_one_out(law.variogram, evidence)
        found.append(left_out(law.transform, law.mean or 0, law.scores(observations), evidence, moments))
    return Validation.of(mixture(found), observations, feedback)


def _leave_holes_out(model: GaussianModel, observations: Observations, feedback: Feedback) -> Validation:
    """Predict each hole from all the others. Its errors are P_hh⁻¹(Py)_h, with the covariance P_hh⁻¹."""
    holes = [np.flatnonzero(observations.holes == hole) for hole in np.unique(observations.holes)]
    found, size = [], len(observations)
    for law in model.laws[: max(1, _MOST_INVERTED // size**2)] if 2 * size**2 <= _MOST_INVERTED else [model]:
        evidence = law.evidence(observations, feedback.silenced())
        precision, moments = KrigingSystem(law.variogram, evidence, feedback).precision(), np.empty((2, size))
        weights = product(precision, evidence.values[:, None])[:, 0]
        for rows in holes:
            covariance = np.linalg.pinv(precision[np.ix_(rows, rows)], hermitian=True)
            moments[:, rows] = evidence.values[rows] - covariance @ weights[rows], covariance.diagonal()
        found.append(
            left_out(law.transform, law.mean or 0, law.scores(observations), evidence, (moments[0], moments[1]))
        )
    return Validation.of(mixture(found), observations, feedback)


def can_leave_one_out(model: GaussianModel, observations: Observations) -> bool:
    count = np.unique(observations.holes).size if observations.z.size else len(observations)
    return count >= model.scores(observations).design.shape[1] + 2
