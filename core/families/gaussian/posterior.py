"""The posterior of a Gaussian model's transform, variogram and trend, as a population of equally likely models.

The scores are y = Ba + u: a fixed basis times the transform's rises, plus the depths of the samples that lie beyond a
limit. With R the correlation and F the trend's functions, the coefficients and the sill integrate out, and leave

    ln L = −½ ln|R| − ½ ln|FᵀR⁻¹F| − ½ (n − p) ln(yᵀPy) + ln Jacobian.

Only a move of the variogram needs a factorization. It leaves the products of F, B and the depths' columns under R⁻¹, in
which the moves of the transform and Gibbs steps of the depths are cheap.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from scipy.linalg import blas, lapack
from scipy.spatial.distance import squareform

from ...arrays import Array
from ...covariance.variogram import Variogram
from ...feedback import Feedback
from ...fields.kriging import Evidence
from ...fields.linalg import product
from ...inference.subsets import compact_blocks
from ...samples.observations import Observations
from ...sampling.bounded_normal import draw_between
from ...sampling.population import Head, Mover, next_power, resampled
from .options import FitOptions
from .transform_prior import DrawnTransform, FixedTransform
from .variogram_prior import VariogramPrior

_WHOLE, _BLOCK, _MOST_BLOCKS = 300, 130, 12
"""More samples than `_WHOLE` are cut into compact blocks that count as independent, of which so many are used."""
_TRANSFORM_STEPS = 10
_RIDGE = 1e-8


class Draw(NamedTuple):
    """One model. Its variogram and mean are in the unit of the samples' `scores`, which leave out the depths."""

    transform_parameters: Array
    variogram: Variogram
    has_slope: bool
    vertical_terms: int
    mean: float
    scores: Array
    spread: float
    log_density: float


class _Block:
    """Samples whose correlations are all counted. Its columns are the trend's, the basis, and one for each depth."""

    def __init__(self, samples: Observations, columns: Array, sides: Array, errors: Array) -> None:
        self.pairs, self.errors = np.triu_indices(len(samples), 1), errors
        self.lags, self.sides = samples.lags(*self.pairs), sides[sides != 0]
        self.columns = np.asfortranarray(np.column_stack([columns, np.eye(len(samples))[:, sides != 0]]))

    def products(self, covariances: Array, variance: float) -> tuple[Array, float]:
        """Return the columns' products under the inverse covariance, and its log-determinant."""
        matrix = squareform(covariances, checks=False)
        matrix.flat[:: len(matrix) + 1] = variance * (1 + _RIDGE) + self.errors
        factor, failed = lapack.dpotrf(matrix.T, lower=True, overwrite_a=True, clean=False)
        if failed:
            return np.eye(self.columns.shape[1]), 1e100
        white = blas.dtrsm(1.0, factor, self.columns, lower=True)
        return product(white.T, white), 2 * float(np.log(factor.diagonal()).sum())


class _Factored(NamedTuple):
    """What the variograms give, with a row for each. `contrasts` are their mean values between the samples."""

    products: list[Array]
    log_determinants: Array
    contrasts: Array
    nuggets: Array
    slopes: Array


class _Integrated(NamedTuple):
    """The matrix P between the basis and the depths, the likelihood's other terms, and the coefficients' system."""

    squares: Array
    constants: Array
    information: Array
    gains: Array


class Posterior:
    """`count` models given the samples. `evidence` and `variogram` are those of the single best model."""

    def __init__(
        self,
        observations: Observations,
        evidence: Evidence,
        variogram: Variogram,
        transforms: FixedTransform | DrawnTransform,
        options: FitOptions,
        count: int,
        feedback: Feedback,
    ) -> None:
        self._transforms, self._prior, self._feedback = transforms, VariogramPrior(observations, options), feedback
        self._generator = generator = np.random.default_rng(0)
        places = np.column_stack(observations.balanced_points)
        groups = compact_blocks(places, 1 if len(places) <= _WHOLE else math.ceil(len(places) / _BLOCK))
        groups = [
            groups[index] for index in np.unique(np.linspace(0, len(groups) - 1, _MOST_BLOCKS).round().astype(int))
        ]
        self.is_exact, self._chosen = len(groups) == 1, np.concatenate(groups)
        columns = np.column_stack([self._prior.terms, evidence.design, transforms.basis])
        self._optional, self._shared = self._prior.terms.shape[1], columns.shape[1]
        self._terms = self._optional + evidence.design.shape[1]
        self._freedom, self._counts = self._chosen.size - evidence.design.shape[1], transforms.counts(self._chosen)
        errors = _relative_errors(evidence, groups)
        self._blocks = [
            _Block(observations.subset(each), columns[each], transforms.sides[each], errors[each]) for each in groups
        ]
        self._nugget = (
            options.nugget / transforms.unit**2 if options.nugget and isinstance(transforms, FixedTransform) else 0.0
        )
        self._depths = [block.sides * generator.exponential(0.7, (count, block.sides.size)) for block in self._blocks]
        self._hidden = sum(block.sides.size for block in self._blocks)
        self._shapes, self._bends = (
            generator.standard_normal((count, size)) for size in (self._prior.size, transforms.size)
        )
        self._head = Head(*self._prior.around(variogram))
        self._shapes = self._head.moved(self._shapes)
        self._movers = Mover(generator), Mover(generator)
        self._factored = self._factor(self._shapes)
        self._integrated = self._integrate(self._factored)

    def run(self, rounds: int) -> float:
        """Carry the population to the posterior, and move it `rounds` times. Return a model's mean number of moves."""
        power = 0.0
        while power < 1:
            log_likelihoods = self._log_likelihoods(self._integrated, self._bends, self._factored)
            log_likelihoods -= self._head.log_ratios(self._shapes)
            last, power = power, next_power(power, log_likelihoods)
            self._keep(resampled((power - last) * log_likelihoods, self._generator))
            self._move(power, adapts=True)
        self._movers[0].moves = 0
        for index in range(rounds):
            if self._hidden:
                self._move_depths()
            self._move(1.0, adapts=index < 0.6 * rounds)
            self._feedback.progress((index + 1) / rounds)
        return self._movers[0].moves

    def draws(self) -> Iterator[Draw]:
        rises, variances, coefficients = self._completed()
        densities = (
            self._log_likelihoods(self._integrated, self._bends, self._factored) - np.sum(self._shapes**2, axis=1) / 2
        )
        for index in self._generator.permutation(len(rises)):
            scores = np.sum(self._transforms.basis * rises[index], axis=1)
            whole = scores[self._chosen]
            whole[self._transforms.sides[self._chosen] != 0] += np.hstack([each[index] for each in self._depths])
            variogram = self._prior.variogram(self._shapes[index]).scaled(
                variances[index] / self._factored.contrasts[index]
            )
            mean = coefficients[index, self._optional] if self._terms > self._optional else 0.0
            slopes = self._factored.slopes[index]
            terms = bool(slopes[0]), int(np.count_nonzero(slopes[2:]))
            yield Draw(self._bends[index], variogram, *terms, mean, scores, whole.std(), densities[index])

    def _move(self, power: float, adapts: bool) -> None:
        of_shapes, of_bends = self._movers
        current = self._log_likelihoods(self._integrated, self._bends, self._factored)
        if adapts:
            of_shapes.adapt(self._shapes)
        if self._transforms.size and adapts:
            of_bends.adapt(self._bends)
        for _ in range(_TRANSFORM_STEPS if self._transforms.size else 0):
            proposed, log_ratios = of_bends.propose(self._bends)
            found = self._log_likelihoods(self._integrated, proposed, self._factored)
            taken = of_bends.accepted(log_ratios + power * (found - current))
            self._bends[taken], current[taken] = proposed[taken], found[taken]
        proposed, log_ratios = of_shapes.propose(self._shapes)
        log_ratios += (1 - power) * (self._head.log_ratios(proposed) - self._head.log_ratios(self._shapes))
        factored = self._factor(proposed)
        integrated = self._integrate(factored)
        taken = of_shapes.accepted(
            log_ratios + power * (self._log_likelihoods(integrated, self._bends, factored) - current)
        )
        for old, new in zip(self._arrays(), [proposed, *factored.products, *factored[1:], *integrated]):
            old[taken] = new[taken]

    def _move_depths(self) -> None:
        """Draw each depth given the rest, and then stretch them all, which single steps would be slow to do."""
        rises, variances, coefficients = self._completed()
        for block, products, depths in zip(self._blocks, self._factored.products, self._depths):
            self._feedback.check()
            own = products[:, self._shared :]
            pulls = np.einsum("pdc,pc->pd", own, np.hstack([-coefficients, rises, depths]))
            for site, side in enumerate(block.sides):
                column = own[:, :, self._shared + site]
                mean, spread = depths[:, site] - pulls[:, site] / column[:, site], np.sqrt(variances / column[:, site])
                edge = -side * mean / spread
                drawn = mean + side * spread * draw_between(edge, np.full(edge.size, np.inf), self._generator)
                pulls += column * (drawn - depths[:, site])[:, None]
                depths[:, site] = drawn
        self._integrated = self._integrate(self._factored)
        stretches, current = np.ones(len(rises)), self._log_likelihoods(self._integrated, self._bends, self._factored)
        for step in np.geomspace(0.1, 1, 4):
            proposed = stretches * np.exp(step * self._generator.standard_normal(stretches.size))
            found = self._log_likelihoods(self._integrated, self._bends, self._factored, proposed)
            taken = np.log(self._generator.random(found.size)) < found - current
            stretches[taken], current[taken] = proposed[taken], found[taken]
        for depths in self._depths:
            depths *= stretches[:, None]
        self._integrated = self._integrate(self._factored)

    def _completed(self) -> tuple[Array, Array, Array]:
        """Return each model's rises, and draws of its variance and of the trend's coefficients."""
        rises, integrated = self._transforms.rises(self._bends, self._counts)[0], self._integrated
        weights = np.column_stack([rises, np.ones(len(rises))])
        variances = _quadratic(integrated.squares, weights) / self._generator.chisquare(self._freedom, len(rises))
        if self._nugget:
            variances = self._nugget * self._factored.contrasts / self._factored.nuggets
        roots = np.linalg.cholesky(np.linalg.inv(integrated.information)) * np.sqrt(variances)[:, None, None]
        coefficients = np.einsum("ptc,pc->pt", integrated.gains, weights)
        coefficients += np.einsum("pts,ps->pt", roots, self._generator.standard_normal(coefficients.shape))
        coefficients[:, : self._optional] *= self._factored.slopes
        return rises, variances, coefficients

    def _log_likelihoods(
        self, integrated: _Integrated, bends: Array, factored: _Factored, stretches: Array | None = None
    ) -> Array:
        rises, log_jacobians = self._transforms.rises(bends, self._counts)
        stretches = np.ones(len(rises)) if stretches is None else stretches
        squares = _quadratic(integrated.squares, np.column_stack([rises, stretches]))
        misfits = self._freedom * np.log(squares)
        if self._nugget:
            variances = self._nugget * factored.contrasts / factored.nuggets
            misfits = self._freedom * np.log(variances) + squares / variances
        return integrated.constants + log_jacobians + self._hidden * np.log(stretches) - misfits / 2

    def _factor(self, shapes: Array) -> _Factored:
        """Factor each variogram, scaled to a mean of 1 between the samples, which measurement errors are shares of."""
        products = [np.empty((len(shapes), block.columns.shape[1], block.columns.shape[1])) for block in self._blocks]
        log_determinants, contrasts, nuggets = np.zeros((3, len(shapes)))
        for index, variogram in enumerate(map(self._prior.variogram, shapes)):
            self._feedback.check()
            covariances = [variogram.covariance(*block.lags) for block in self._blocks]
            contrast = 1 - sum(each.mean() for each in covariances) / len(covariances)
            contrasts[index], nuggets[index] = contrast, variogram.nugget
            for block, its_products, its_covariances in zip(self._blocks, products, covariances):
                its_products[index], log_determinant = block.products(its_covariances / contrast, 1 / contrast)
                log_determinants[index] += log_determinant
        return _Factored(products, log_determinants, contrasts, nuggets, self._prior.slopes(shapes))

    def _integrate(self, factored: _Factored) -> _Integrated:
        """Integrate out the coefficients. The optional ones have a normal prior, and the others a flat one."""
        shared, terms = self._shared, self._terms
        total = np.zeros((len(factored.slopes), shared + 1, shared + 1))
        for products, depths in zip(factored.products, self._depths):
            crossed = np.einsum("pcd,pd->pc", products[:, :, shared:], depths)
            total[:, :-1, :-1] += products[:, :shared, :shared]
            total[:, :-1, -1] += crossed[:, :shared]
            total[:, -1, -1] += np.sum(crossed[:, shared:] * depths, axis=1)
        total[:, -1, :-1] = total[:, :-1, -1]
        total[:, : self._optional] *= factored.slopes[:, :, None]
        total[:, :, : self._optional] *= factored.slopes[:, None]
        # The ridge holds a coefficient that the blocks in use leave open.
        information = total[:, :terms, :terms] + np.diag(np.where(np.arange(terms) < self._optional, 1, _RIDGE))
        gains = np.linalg.solve(information, total[:, :terms, terms:])
        squares = total[:, terms:, terms:] - total[:, terms:, :terms] @ gains
        return _Integrated(
            squares, -(factored.log_determinants + np.linalg.slogdet(information)[1]) / 2, information, gains
        )

    def _arrays(self) -> list[Array]:
        return [self._shapes, *self._factored.products, *self._factored[1:], *self._integrated]

    def _keep(self, rows: Array) -> None:
        for array in (*self._arrays(), self._bends, *self._depths):
            array[:] = array[rows]


def _quadratic(matrices: Array, vectors: Array) -> Array:
    return np.maximum(np.einsum("pa,pa->p", np.einsum("pab,pb->pa", matrices, vectors), vectors), 1e-100)


def _relative_errors(evidence: Evidence, groups: Sequence[Array]) -> Array:
    """Return the measurement errors' variances, as shares of the variance that the field has among the samples."""
    variance = float(np.mean([evidence.values[each].var(ddof=1) for each in groups]))
    return evidence.error_variance / max(variance - np.minimum(evidence.error_variance, variance).mean(), variance / 10)
