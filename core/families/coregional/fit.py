"""Fitting a linear model of coregionalization by restricted maximum likelihood.

Each matrix of sills is searched as L Lᵀ, and so is valid by construction. A likelihood, unlike a cross-variogram, needs
no place at which two variables were both measured.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy import linalg, optimize, special

from ...arrays import Array
from ...covariance.shapes import SHAPES, Exponential, Matern
from ...covariance.variogram import Structure, Variogram
from ...feedback import Feedback
from ...fields.kriging import Evidence
from ...fields.linalg import product
from ...i18n import tr
from ...inference.search import range_limits, significant
from ...inference.subsets import compact_blocks
from ...samples.observations import Observations
from ..gaussian.fit import fit_model
from ..gaussian.members import MOST_SAMPLES, draw_members
from ..gaussian.options import FitOptions
from .covariance import Coregionalization, Located, as_matrix
from .model import CoregionalModel, Variable

_BLOCK = 900
"""More values than this are cut into compact blocks, which are taken as independent."""
_RIDGE, _STEP, _WEAK = 1e-6, 1e-5, 20
_MEMBERS = 25
_RANGE_ERROR, _ROOT_ERROR = 1.0, 0.5
"""The prior's standard errors, of a log range and of an entry of a root, for what the samples leave open."""


class _Block(NamedTuple):
    located: Located
    values: Array
    error_variance: Array


def fit_coregional(
    names: Sequence[str],
    observations: Sequence[Observations],
    options: FitOptions,
    feedback: Feedback,
    with_members: bool = True,
) -> CoregionalModel:
    """Fit a joint model. Each variable's own fit gives its transform, and the first one's the anisotropy.

    Each member joins a draw of the coregionalization to a draw of each variable's transform.
    """
    options = replace(options, trend="constant")
    fits, own = [], [options, *[replace(options, anisotropy="off", azimuth=None)] * (len(names) - 1)]
    for index, (variable, choices) in enumerate(zip(observations, own)):
        fits.append(fit_model(variable, (), choices, feedback.silenced()))
        feedback.progress(0.4 * (index + 1) / len(observations))
    shape = Exponential() if options.structure == "auto" else SHAPES[options.structure]()
    template = replace(
        fits[0].model.variogram.structures[0], sill=1, shape=Matern(options.smoothness) if options.smoothness else shape
    )
    deviations = np.sqrt([fit.model.variogram.sill for fit in fits])
    evidence = [fit.candidates[0].evidence for fit in fits]
    likelihood = _Likelihood(_blocks(evidence, deviations, feedback), template, len(fits), feedback)
    limits = range_limits(Located.of([each.points for each in observations]).points)

    middle = float(np.mean([math.log(fit.model.variogram.structures[0].minor_range) for fit in fits]))
    simple = likelihood.optimum([middle], np.sqrt([0.3, 0.7])[:, None, None] * np.eye(len(fits)), limits)
    feedback.progress(0.6)
    (log_range,), (nugget, sills) = likelihood.unpacked(simple.x)
    split = np.array([0.8 * nugget, 0.6 * sills, 0.8 * sills]) + 0.1 * np.eye(len(fits))
    nested = likelihood.optimum([log_range - 1, log_range + 1], split, limits)
    best = min(simple, nested, key=lambda found: found.fun + 2 * found.x.size)
    log_ranges = likelihood.unpacked(best.x)[0]
    if log_ranges.max() > limits[1] - 1e-3:
        feedback.warn(
            tr(
                "A range stopped at the bound of the search: the variograms do not level off within the site. Maps "
                "near the samples are sound, but far from them they may be too uncertain."
            )
        )
    if min(map(len, observations)) < _WEAK:
        feedback.warn(
            tr("A variable has under {count} samples, so its correlations with the others are rough.", count=_WEAK)
        )
    variables = (Variable(name, fit.model.transform, None, fit.model.estimated_mean) for name, fit in zip(names, fits))
    model = CoregionalModel(tuple(variables), likelihood.coregionalization(best.x, deviations))
    if not with_members or max(map(len, observations)) > MOST_SAMPLES:
        return model
    drawn = [
        draw_members(fit.model, each, choices, feedback.silenced())
        for fit, each, choices in zip(fits, observations, own)
    ]
    feedback.progress(0.8)
    spreads = np.array([fit.model.scores(each).values.std() for fit, each in zip(fits, observations)])
    members = []
    for laws, parameters in islice(zip(zip(*drawn), likelihood.draws(best)), _MEMBERS):
        units = deviations * [law.scores(each).values.std() for law, each in zip(laws, observations)] / spreads
        variables = (Variable(name, law.transform, None, law.estimated_mean) for name, law in zip(names, laws))
        members.append(CoregionalModel(tuple(variables), likelihood.coregionalization(parameters, units)))
    return replace(model, members=tuple(members))


def _blocks(evidence: Sequence[Evidence], deviations: Array, feedback: Feedback) -> list[_Block]:
    whole = Located.of([each.points for each in evidence])
    values = np.concatenate(
        [(each.values - each.values.mean()) / deviation for each, deviation in zip(evidence, deviations)]
    )
    errors = np.concatenate([each.error_variance / deviation**2 for each, deviation in zip(evidence, deviations)])
    count, blocks = math.ceil(values.size / _BLOCK), []
    if count > 1:
        feedback.info(tr("The joint likelihood is approximated by {count} independent blocks of samples.", count=count))
    for places in map(np.sort, compact_blocks(np.column_stack(whole.points), count)):
        chosen = np.isin(whole.places, places)
        points = whole.points[0][places], whole.points[1][places]
        located = Located(points, np.searchsorted(places, whole.places[chosen]), whole.variables[chosen])
        blocks.append(_Block(located, values[chosen], errors[chosen]))
    return blocks


class _Likelihood:
    """The joint likelihood. Its parameters are the logs of the minor ranges, then each root's lower triangle."""

    def __init__(self, blocks: list[_Block], template: Structure, size: int, feedback: Feedback) -> None:
        self._blocks, self._template, self._size, self._feedback = blocks, template, size, feedback
        self._lower = np.tril_indices(size)

    def optimum(
        self, log_ranges: Sequence[float], roots: Array, limits: tuple[float, float]
    ) -> optimize.OptimizeResult:
        start = np.concatenate([np.clip(log_ranges, *limits), roots[(slice(None), *self._lower)].ravel()])
        bounds = [limits] * len(log_ranges) + [(-10, 10)] * (start.size - len(log_ranges))
        options = {"ftol": 1e-6, "gtol": 0.05, "maxfun": 150, "maxcor": 30}
        return optimize.minimize(self._deviance, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)

    def draws(self, best: optimize.OptimizeResult) -> Iterator[Array]:
        """Yield parameters from the normal law about the optimum. A step that is rejected at 0.1% is shortened."""
        generator, size, count = np.random.default_rng(0), best.x.size, self.unpacked(best.x)[0].size
        errors, gradient = np.where(np.arange(size) < count, _RANGE_ERROR, _ROOT_ERROR), self._deviance(best.x)[1]
        curvature = (
            np.array([self._deviance(best.x + 1e-3 * step)[1] - gradient for step in np.diag(errors)]) * errors / 2e-3
        )
        values, vectors = np.linalg.eigh((curvature + curvature.T) / 2)
        root = errors[:, None] * vectors / np.sqrt(np.maximum(values, 0) + 1)
        while True:
            step = root @ generator.standard_normal(size)
            while self._deviance(best.x + step)[0] > best.fun + special.chdtri(size, 1e-3):
                step *= 0.8
            yield best.x + step

    def coregionalization(self, parameters: Array, deviations: Array) -> Coregionalization:
        log_ranges, roots = self.unpacked(parameters)
        # Rounding the roots, and not the sills, keeps the matrices valid.
        rounded = np.vectorize(significant)(roots.round(5) * deviations[:, None])
        nugget, *sills = (as_matrix(np.vectorize(significant)(root @ root.T, 12)) for root in rounded)
        return Coregionalization(nugget, tuple(self.structure(each, rounded=True) for each in log_ranges), tuple(sills))

    def unpacked(self, parameters: Array) -> tuple[Array, Array]:
        count = (parameters.size + 1) // (self._lower[0].size + 1) - 1
        roots = np.zeros((count + 1, self._size, self._size))
        roots[(slice(None), *self._lower)] = parameters[count:].reshape(count + 1, -1)
        return parameters[:count], roots

    def structure(self, log_range: float, rounded: bool = False) -> Structure:
        ranges = math.exp(log_range) * self._template.major_range / self._template.minor_range, math.exp(log_range)
        major, minor = map(significant, ranges) if rounded else ranges
        return replace(self._template, major_range=max(major, minor), minor_range=minor)

    def _deviance(self, parameters: Array) -> tuple[float, Array]:
        """Return the deviance and its gradient, tr((P − ααᵀ) ∂C)."""
        log_ranges, roots = self.unpacked(parameters)
        sills, total = roots @ roots.swapaxes(1, 2), 0.0
        by_range, by_sill = np.zeros(log_ranges.size), np.zeros(sills.shape)
        for located, values, error_variance in self._blocks:
            correlations, nudged = (
                [
                    Variogram((self.structure(log + step),)).between(located.points, located.points, self._feedback)
                    for log in log_ranges
                ]
                for step in (0, _STEP)
            )
            shapes = np.array([np.eye(located.points[0].size), *correlations])
            present = np.unique(located.variables)
            rows = [slice(*np.searchsorted(located.variables, [each, each + 1])) for each in present]
            pairs = [(a, b, one, other) for a, one in zip(present, rows) for b, other in zip(present, rows) if b <= a]
            matrix = np.diag(error_variance + _RIDGE)
            for a, b, one, other in pairs:
                by_place = np.einsum("s,sij->ij", sills[:, a, b], shapes)
                matrix[one, other] += by_place[located.places[one]][:, located.places[other]]
            deviance, sensitivity = _restricted(matrix, values, 1.0 * (located.variables[:, None] == present))
            total += deviance
            for a, b, one, other in pairs:
                spread = np.zeros(shapes.shape[1:])
                spread[np.ix_(located.places[one], located.places[other])] = sensitivity[one, other]
                sums = np.einsum("sij,ij->s", shapes, spread)
                by_sill[:, a, b] += sums
                by_sill[:, b, a] += sums * (a != b)
                by_range += (
                    (1 + (a != b)) * sills[1:, a, b] * (np.einsum("sij,ij->s", nudged, spread) - sums[1:]) / _STEP
                )
        return total, np.concatenate([by_range, (2 * by_sill @ roots)[(slice(None), *self._lower)].ravel()])


def _restricted(lower: Array, values: Array, design: Array) -> tuple[float, Array]:
    """The deviance, and P − ααᵀ, from the lower triangle of the covariance matrix."""
    factor = linalg.cholesky(lower, lower=True, check_finite=False)
    inverse = linalg.lapack.dpotri(factor, lower=True)[0]
    inverse += np.tril(inverse, -1).T
    solved = product(inverse, design)
    information = product(design.T, solved)
    inverse -= product(solved, np.linalg.solve(information, solved.T))
    weights = product(inverse, values[:, None])
    deviance = 2 * np.log(factor.diagonal()).sum() + np.linalg.slogdet(information)[1] + np.sum(values * weights[:, 0])
    return float(deviance), inverse - weights * weights.T
