"""The latent variograms of a plurigaussian model, by the pairwise likelihood of neighbouring samples' categories.

Indicator variograms have shorter ranges than the latent fields behind them, and must never stand in for theirs.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from scipy import optimize

from ...arrays import Array, pieces
from ...covariance.bivariate import interval_pair_probability
from ...covariance.shapes import Exponential, Shape
from ...covariance.variogram import Variogram
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...inference.estimates import PENALTY
from ...inference.sample_variogram import neighbour_pairs
from ...inference.search import rounded
from ...inference.uncertainty import variogram_of
from ...samples.observations import Observations
from ..categories import PAIR_OVERCOUNT, PAIRED_NEIGHBOURS
from ..uncertainty import STRATA, as_matrix, likely_factors
from .regions import Regions
from .rule import FIELDS
from .uncertainty import STRUCTURES, LatentUncertainty, varied

_STEPS = 48
_CORRELATIONS = np.cos(math.pi / 2 * np.linspace(0, 1, _STEPS + 1) ** 2)
_STRETCH_SPREAD, _RANGE_SPREAD = 1.0, 2.0
"""The spreads of weak normal priors on the logarithms, which decide a field that few samples say anything about."""
_ORDERS = np.arange(STRATA), (7 * np.arange(STRATA) + 3) % STRATA
"""The order of each field's range factors, in which the two are all but uncorrelated."""


class LatentForm(NamedTuple):
    """What is tried for a variogram. The first shape is preferred. `anisotropy` is "auto", "on" or "off"."""

    shapes: Sequence[Shape]
    anisotropy: str
    nugget: float
    flatness: float | None = None
    """In three dimensions, the logarithm of a likely vertical range over the horizontal one."""


class PairLikelihood:
    """The pairwise likelihood of neighbouring samples' categories.

    A pair's probability sums, over the pieces of its two categories, a product of one factor for each field. Each
    factor is tabulated once against the correlation.
    """

    def __init__(self, observations: Observations, regions: Regions, feedback: Feedback) -> None:
        first, second = neighbour_pairs(observations.balanced_points, PAIRED_NEIGHBOURS)
        is_own = regions.owners == observations.values[:, None]
        self._pairs, one, other = np.nonzero(is_own[first, :, None] & is_own[second, None])
        first, second = first[self._pairs], second[self._pairs]
        self.crosses_holes = (
            observations.holes[first] != observations.holes[second] if observations.z.size else first >= 0
        )
        self.lags, self._tables, self._feedback = observations.lags(first, second), [], feedback
        low, high = (np.broadcast_to(end, (*end.shape[:2], len(observations))) for end in (regions.low, regions.high))
        for field in range(low.shape[1]):
            ends = [end[piece, field, site] for piece, site in ((one, first), (other, second)) for end in (low, high)]
            distinct, rows = np.unique(np.clip(np.transpose(ends), -9, 9), axis=0, return_inverse=True)
            table = np.empty((len(distinct), _STEPS + 1))
            for part in pieces(len(distinct), _STEPS):
                feedback.check()
                a, b, c, d = distinct[part].T[:, :, None]
                table[part] = interval_pair_probability((a, b), (c, d), _CORRELATIONS)
            # One sample in the wrong place should not dictate a range.
            self._tables.append(((table + 1e-4 * table[:, -1:]).ravel(), rows.ravel() * (_STEPS + 1)))

    def factors(self, field: int, variogram: Variogram) -> Array:
        table, starts = self._tables[field]
        position = _STEPS * np.sqrt(np.arccos(np.clip(variogram.covariance(*self.lags), 0, 1)) / (math.pi / 2))
        step = np.minimum(position.astype(int), _STEPS - 1)
        return table[starts + step] * (step + 1 - position) + table[starts + step + 1] * (position - step)

    def deviance(self, terms: Array) -> float:
        self._feedback.check()
        return float(-2 * np.log(np.bincount(self._pairs, terms) + 1e-300).sum() / PAIR_OVERCOUNT)


def fit_latent(
    observations: Observations,
    regions: Regions,
    typed: Sequence[Variogram | None],
    form: LatentForm,
    feedback: Feedback,
) -> tuple[tuple[Variogram, ...], LatentUncertainty]:
    """Fit the variograms that are not `typed`: in turn, and twice if the fields depend on each other.

    Also return the uncertainty of their ranges and structures.
    """
    likelihood = PairLikelihood(observations, regions, feedback)
    distances = np.hypot(*likelihood.lags[:2])[likelihood.crosses_holes]
    if observations.z.size:
        if not (distances.any() and np.ptp(observations.z)):
            raise InputError(tr("A latent variogram can be fitted only to several holes and depths. Type it."))
        stretch = np.ptp(observations.balanced_points[2]) / np.ptp(observations.z)
        form, distances = form._replace(flatness=-math.log(stretch)), distances[distances > 0]
    bounds = float(np.quantile(distances, 0.05)) / 2, 4 * observations.bounds.diagonal
    found = [each or _variogram(form.shapes[0], np.log([math.sqrt(math.prod(bounds))]), form) for each in typed]
    open_fields = [field for field, each in enumerate(typed) if each is None]
    are_coupled = len(open_fields) > 1 and len(set(regions.owners)) < len(regions.owners)
    for field in open_fields * (2 if are_coupled else 1):
        others = math.prod(likelihood.factors(other, each) for other, each in enumerate(found) if other != field)
        found[field] = _best(likelihood, field, np.asarray(others), form, bounds)
    forms, factors = np.zeros((STRATA, len(found)), int), np.ones((STRATA, len(found)))
    for field in open_fields:
        forms[_ORDERS[field], field], factors[_ORDERS[field], field] = _alternatives(
            likelihood, found, field, form, bounds
        )
        (structure,) = found[field].structures
        if math.sqrt(structure.major_range * structure.minor_range) < 3 * bounds[0]:
            feedback.warn(
                tr(
                    "The latent field {field} shows no clear spatial structure: neighbouring samples are hardly more "
                    "alike than distant ones. Its maps tell little. Closer samples would help.",
                    field=FIELDS[field],
                )
            )
    structures = tuple(tuple(STRUCTURES[number] for number in row) for row in forms)
    return tuple(found), LatentUncertainty(as_matrix(factors), structures=structures if forms.any() else ())


def _alternatives(
    likelihood: PairLikelihood, found: Sequence[Variogram], field: int, form: LatentForm, bounds: tuple[float, float]
) -> tuple[list[int], list[float]]:
    """Return equally likely `STRUCTURES` of a field, by their numbers, with factors on its ranges.

    An exponential fit is offered no smoother structure, under which its chains' states would be far out of place.
    """
    others = math.prod(likelihood.factors(other, each) for other, each in enumerate(found) if other != field)
    (structure,), (low, high) = found[field].structures, np.log(bounds)
    fitted = math.log(structure.major_range * structure.minor_range) / 2

    def deviance(name: str, log_range: float) -> float:
        own = likelihood.factors(field, varied(found[field], name, math.exp(log_range - fitted)))
        return likelihood.deviance(others * own) + _range_prior(log_range, low, high)

    names = STRUCTURES if Exponential() in form.shapes and structure.shape != Exponential() else STRUCTURES[:1]
    # Samples cannot rule out a range that is far shorter than their spacing.
    return likely_factors([partial(deviance, name) for name in names], low - math.log(10), high, fitted)


def _range_prior(log_range: float, low: float, high: float) -> float:
    return ((log_range - (low + high) / 2) / _RANGE_SPREAD) ** 2


def _best(
    likelihood: PairLikelihood, field: int, others: Array, form: LatentForm, bounds: tuple[float, float]
) -> Variogram:
    (low, high), layered = np.log(bounds), int(form.flatness is not None)
    spreads = np.array([_RANGE_SPREAD] * layered + [_STRETCH_SPREAD] * 2)

    def misfit(parameters: Array, shape: Shape) -> float:
        range_prior = _range_prior(parameters[0], low, high)
        stretch_prior = np.sum((parameters[1:] / spreads[: parameters.size - 1]) ** 2)
        own = likelihood.factors(field, _variogram(shape, parameters, form))
        return likelihood.deviance(others * own) + (range_prior + stretch_prior)

    def widened(parameters: Array, more: int, shape: Shape) -> tuple[float, Array]:
        start = np.pad(parameters, (0, more))
        options = {
            "initial_simplex": start + 0.4 * np.eye(start.size + 1, start.size, -1),
            "xatol": 0.01,
            "fatol": 0.02,
        }
        found = optimize.minimize(misfit, start, (shape,), "Nelder-Mead", options=options)
        return found.fun, found.x

    trials = []
    for index, shape in enumerate(form.shapes):
        simple = optimize.minimize_scalar(
            lambda log, shape=shape: misfit(np.array([log]), shape), bounds=(low, high), method="bounded"
        )
        least, parameters = widened(np.array([simple.x]), 1, shape) if layered else (simple.fun, np.array([simple.x]))
        if form.anisotropy != "on":
            trials.append((least + index, shape, parameters))
        if form.anisotropy != "off":
            least, parameters = widened(parameters, 2, shape)
            trials.append((least + index + 2 * PENALTY, shape, parameters))
    _, shape, parameters = min(trials, key=lambda trial: trial[0])
    fitted = rounded(_variogram(shape, parameters, form))
    return Variogram((replace(fitted.structures[0], sill=round(1 - form.nugget, 12)),), form.nugget)


def _variogram(shape: Shape, parameters: Array, form: LatentForm) -> Variogram:
    """Build a latent variogram from the log of its mean range, any change of its flatness, and any anisotropy."""
    log_range, others = parameters[0], [*parameters[1:], 0, 0, 0]
    vertical = None if form.flatness is None else math.exp(log_range + form.flatness + others.pop(0))
    flat = variogram_of(np.array([math.log(1 - form.nugget), log_range, form.nugget, others[0], others[1]]), shape)
    return replace(flat, structures=(replace(flat.structures[0], vertical_range=vertical),))
