"""Nodes and weights for the mean of a formula that has no closed form, over each cell's Gaussian law."""

from __future__ import annotations

from functools import cache, cached_property, partial

import numpy as np
from scipy import special

from ...arrays import Array
from ...inference.normal_score import NormalScore
from ...inference.transforms import AnalyticTransform, Transform
from .expression import Expression
from .roots import zeros
from .text import Node

REACH = 37.0
"""Within this many standard deviations, the normal density does not underflow."""
_EDGES = np.array([-15, -11, -8, -6, -4.5, -3, -2, -1, 0, 1, 2, 3, 4.5, 6, 8, 11, 15])
_LATTICES = {2: (0.28, 6.5), 3: (0.65, 6.3), 4: (1.0, 5.6), 5: (1.25, 5.4)}
"""The step and the radius, in standard deviations, by the number of variables."""
_MOST_KINKS = 24


class Quadrature:
    """A rule for the mean over each cell's Gaussian law.

    One variable takes Gauss-Legendre panels that end at the kinks, and several take a lattice. `mean` is by variable
    and cell, and `covariance` has two variable axes. Only the used variables count.
    """

    def __init__(self, expression: Expression, mean: Array, covariance: Array) -> None:
        self._expression, self._mean, self._covariance, self._used = expression, mean, covariance, expression.used
        deviations = np.sqrt(np.maximum(covariance[self._used, self._used], 0))
        self.low = np.min(mean[self._used] - REACH * deviations, axis=1)
        self.high = np.max(mean[self._used] + REACH * deviations, axis=1)

    def size(self, is_fine: bool) -> int:
        if len(self._used) == 1:
            return (_EDGES.size + self.kinks.size) * 12
        return _lattice(len(self._used), is_fine)[1].size

    def nodes(self, cells: Array, is_fine: bool = False) -> tuple[list[Array], Array]:
        """Return each variable's values and their weights, a row a cell. The fine rule shows the other's error."""
        deviates, weights = (
            self._panels(cells, 24 if is_fine else 12) if len(self._used) == 1 else _lattice(len(self._used), is_fine)
        )
        return self.placed(cells, deviates), weights / weights.sum(axis=-1, keepdims=True)

    def placed(self, cells: Array, deviates: Array) -> list[Array]:
        """The variables at standard `deviates`, which have the axes used variable, cell (or 1) and node."""
        values, vectors = np.linalg.eigh(self._covariance[np.ix_(self._used, self._used, cells)].transpose(2, 0, 1))
        roots = (vectors * np.sqrt(np.maximum(values, 0))[:, None]) @ vectors.swapaxes(1, 2)
        placed = [np.zeros(())] * len(self._mean)
        for row, variable in enumerate(self._used):
            placed[variable] = self._mean[variable, cells, None] + sum(
                roots[:, row, column, None] * each for column, each in enumerate(deviates)
            )
        return placed

    @cached_property
    def span(self) -> list[Array]:
        """Values of the variables across all that any cell can reach: for one variable, in order."""
        shares = (
            np.linspace(0, 1, 40_001)[None]
            if len(self._used) == 1
            else np.random.default_rng(0).random((len(self._used), 40_000))
        )
        span = [np.zeros(())] * len(self._mean)
        for variable, low, high, share in zip(self._used, self.low, self.high, shares):
            span[variable] = low + (high - low) * share
        return span

    @cached_property
    def kinks(self) -> Array:
        """The bases at which a formula in one variable may have a kink or a pole."""
        expression, (variable,) = self._expression, self._used

        def part(base: Array, node: Node) -> Array:
            return expression([base] * len(self._mean), node)

        found = [_corners(expression.transforms[variable])] if expression.root.fields else []
        found += [
            zeros(partial(part, node=node), self.span[variable])
            for node in expression.switches
            if node.kind != "number"
        ]
        return np.unique(np.concatenate([np.zeros(0), *found]).round(12))

    def _panels(self, cells: Array, order: int) -> tuple[Array, Array]:
        (variable,) = self._used
        mean, deviation = self._mean[variable, cells, None], np.sqrt(self._covariance[variable, variable, cells, None])
        kinks = np.clip((self.kinks[:_MOST_KINKS] - mean) / deviation, _EDGES[0], _EDGES[-1])
        edges = np.sort(np.hstack([kinks, np.tile(_EDGES, (cells.size, 1))]))[..., None]
        steps, shares = special.roots_sh_legendre(order)
        # The nodes crowd at the panels' ends, where a root has no derivative.
        steps, shares = steps**2 * (3 - 2 * steps), 6 * steps * (1 - steps) * shares
        widths = np.diff(edges, axis=1)
        deviates = edges[:, :-1] + widths * steps
        weights = widths * shares * np.exp(-(deviates**2) / 2)
        return deviates.reshape(1, cells.size, -1), weights.reshape(cells.size, -1)


@cache
def _lattice(dimensions: int, is_fine: bool) -> tuple[Array, Array]:
    """Return even steps within a ball, and their normal densities.

    The lattice is turned, so that no kink runs along its rows.
    """
    step, radius = _LATTICES[dimensions]
    step, radius = (step * 4 ** (-1 / dimensions), radius + 1.5) if is_fine else (step, radius)
    ticks = step * np.arange(-int(radius / step), int(radius / step) + 1)
    deviates = np.array(np.meshgrid(*[ticks] * dimensions)).reshape(dimensions, -1)
    deviates = deviates[:, np.sum(deviates**2, axis=0) <= radius**2]
    turn = np.linalg.qr(np.random.default_rng(0).standard_normal((dimensions, dimensions)))[0]
    return np.einsum("ab,bn->an", turn, deviates)[:, None], np.exp(-np.sum(deviates**2, axis=0) / 2)


def _corners(transform: Transform) -> Array:
    """The bases at which a transform reaches its limits. A table's other corners are slight."""
    if isinstance(transform, NormalScore):
        is_flat = np.diff(transform.values, prepend=transform.values[0], append=transform.values[-1]) == 0
        gaps = np.diff(special.ndtr(transform.scores), prepend=-1, append=2)
        is_wide = is_flat & (gaps > 0.03)
        return np.array(transform.scores)[
            is_wide[:-1] | is_wide[1:] | np.isin(np.arange(gaps.size - 1), (1, gaps.size - 3))
        ]
    if not isinstance(transform, AnalyticTransform):
        return np.zeros(0)
    low, high = transform.limits
    grid = np.sinh(np.linspace(-30, 30, 601))
    return zeros(lambda base: 1.0 * ((low < transform.inverse(base)) & (transform.inverse(base) < high)), grid)
