"""The relief that a stack's cells do not show, drawn at points between their centres.

Interpolation is smoother than the ground, so a line draped over it is too short. Instead, each point is simulated given
the 4 × 4 cells around it and the points just before it. The covariance at that scale comes from the stack itself, so
any program's realizations will do: it is fitted to such patches, less their ensemble mean and a plane.

The model is a sum of generalized covariances, from a nugget to smooth ones, with one anisotropy. Its size follows
the stack's roughness from place to place, and from one realization to the next.
"""

from __future__ import annotations

from functools import cached_property
from typing import cast

import numpy as np
from scipy import linalg, ndimage, optimize, special

from ..arrays import Array, pieces
from ..feedback import Feedback
from ..space.grid import ROUNDING

_SIDE, _EARLIER = 4, 3
_MOST_PATCHES = 2000
_RIDGE = 1e-9
_LONGEST_STRETCH = 2.5


def _parts(lags: Array, stretch: Array) -> Array:
    """Each part of the model, on a new first axis, at lags in cells. `stretch` is the logarithm of its metric."""
    turn = linalg.expm(np.array([[stretch[0], stretch[1]], [stretch[1], -stretch[0]]]) / 2)
    r = np.hypot(*(lags[..., 0] * row[0] + lags[..., 1] * row[1] for row in turn))
    rough = r < ROUNDING, np.exp(-r), np.exp(-r / 3), -r
    smooth = special.xlogy(r * r, r), r**3, np.exp(-((r / 1.5) ** 2)), np.exp(-((r / 4) ** 2))
    return np.array([*rough, *smooth])


class Patches:
    """What the realizations show in patches of cells across the site, and around the `positions` (row, column)."""

    def __init__(self, has_data: Array, positions: Array) -> None:
        self.positions, shape = positions, np.array(has_data.shape)
        sides = np.minimum(shape, _SIDE)
        self.offsets = np.argwhere(np.ones(sides, bool))
        self.corners = np.clip(np.floor(positions).astype(np.int64) - 1, 0, shape - sides)
        own, self.of_positions = np.unique(self.corners @ (shape[1], 1), return_inverse=True)
        is_whole = ndimage.minimum_filter(has_data, sides, mode="constant", origin=-(sides // 2))
        across = np.flatnonzero(is_whole)
        across = across[:: 1 + across.size // _MOST_PATCHES]
        self.cells = np.concatenate([own, across])[:, None] + self.offsets @ (shape[1], 1)
        self._across = slice(own.size, None)
        self._fitted = np.concatenate(
            [np.arange(0, own.size, 1 + own.size // _MOST_PATCHES), own.size + np.arange(across.size)]
        )
        self.contrasts = linalg.null_space(np.column_stack([np.ones(len(self.offsets)), self.offsets]).T)
        """The combinations of a patch's cells that take out a plane."""
        self.count, self._sums, self._squares = 0, np.zeros(self.cells.shape), np.zeros(len(self.cells))
        self._products = np.zeros((self._fitted.size, *[self.contrasts.shape[1]] * 2))
        self._halves: list[list[float]] = []

    def add(self, realization: Array) -> None:
        values = realization.ravel()[self.cells].astype(float)
        bends = np.einsum("pc,ck->pk", values, self.contrasts)
        squares = np.sum(bends**2, axis=1)
        self.count += 1
        self._sums += values
        self._squares += squares
        self._products += bends[self._fitted, :, None] * bends[self._fitted, None]
        self._halves.append([np.nansum(half) for half in np.array_split(squares[self._across], 2)])

    @cached_property
    def means(self) -> Array:
        """The mean of each patch's cells, which is NaN for a cell that lacks data in any realization."""
        return self._sums / self.count

    @cached_property
    def _mean_bends(self) -> Array:
        return np.einsum("pc,ck->pk", self.means, self.contrasts)

    @cached_property
    def energies(self) -> Array:
        """Each patch's variance about a plane, summed over its cells."""
        about_the_mean = self._squares - self.count * np.sum(self._mean_bends**2, axis=1)
        return np.where(about_the_mean <= 1e-12 * self._squares, 0, about_the_mean) / max(self.count - 1, 1)

    @cached_property
    def covariance(self) -> Array | None:
        """The covariance of a patch's contrasts, or None if no patch is whole."""
        is_whole = ~np.isnan(self.energies[self._fitted])
        if not is_whole.any() or not self.contrasts.size:
            return None
        bends = self._mean_bends[self._fitted[is_whole]]
        products = self._products[is_whole].sum(axis=0) - self.count * np.einsum("pi,pj->ij", bends, bends)
        return products / is_whole.sum() / max(self.count - 1, 1) * self.energies[self._fitted[is_whole]].any()

    @property
    def roughness(self) -> Array:
        """Each realization's variance factor. Only what both halves of the site share is more than chance."""
        first, second = np.array(self._halves).T
        total, whole = first + second, np.nansum(self.energies[self._across])
        if self.count < 3 or not whole or not total.var():
            return np.ones(self.count)
        reliability = np.clip(4 * np.cov(first, second)[0, 1] / total.var(ddof=1), 0, 1)
        return np.maximum(1 + reliability * (total - total.mean()) / whole, 0)


class Relief:
    """A simulation of the relief at the patches' positions.

    Points of one of the `runs` follow each other along a line. The patches' covariance must not be zero.
    """

    def __init__(self, patches: Patches, runs: Array, feedback: Feedback) -> None:
        self._patches, self._roughness = patches, patches.roughness
        covariance = cast(Array, patches.covariance)
        size = float(np.trace(covariance))
        self._stretch, self._sills = _fit(covariance / size, patches)
        self._is_known = ~np.isnan(patches.means[patches.of_positions])
        self.is_drawn = self._is_known.sum(axis=1) > patches.contrasts.shape[0] // 4
        count, cells = self._is_known.shape
        weights, variances = np.zeros((count, cells + _EARLIER)), np.zeros(count)
        for part in pieces(count, budget=256):
            feedback.check()
            weights[part], variances[part] = self._krige(np.arange(count)[part], runs)
        weights[~self.is_drawn] = variances[~self.is_drawn] = 0
        self._weights, self._banded = weights[:, :cells], np.ones((_EARLIER + 1, count))
        for back in range(1, _EARLIER + 1):
            self._banded[back] = -np.roll(weights[:, cells + back - 1], -back)
        self._variances = variances * np.nan_to_num(patches.energies[patches.of_positions], nan=size)

    def departures(self, realization: Array, band: int) -> Array:
        """Draw the departures from the mean surface at each point that `is_drawn`.

        They depend on the realization and its number alone.
        """
        patches = self._patches
        around = np.nan_to_num(realization.ravel()[patches.cells] - patches.means)[patches.of_positions]
        noise = np.random.default_rng([0x5EABED, band]).standard_normal(len(around))
        innovations = np.sum(self._weights * around, axis=1) + np.sqrt(self._roughness[band] * self._variances) * noise
        return linalg.lapack.dtbtrs(self._banded, innovations[:, None], uplo="L")[0][:, 0]

    def _krige(self, points: Array, runs: Array) -> tuple[Array, Array]:
        """The weights of each point's cells and earlier points, with an unknown plane, and the error variance."""
        patches = self._patches
        earlier = np.maximum(points[:, None] - np.arange(1, _EARLIER + 1), -1)
        places = np.concatenate([patches.corners[points, None] + patches.offsets, patches.positions[earlier]], axis=1)
        lags = places - patches.positions[points, None]
        is_near = (
            (earlier >= 0) & (runs[earlier] == runs[points, None]) & (np.abs(lags[:, -_EARLIER:]).max(axis=2) < _SIDE)
        )
        used = np.hstack([self._is_known[points], is_near & self.is_drawn[earlier]])
        lags, size = lags * used[..., None], used.shape[1]
        plane = np.concatenate([np.ones((*used.shape, 1)), lags], axis=2) * used[..., None]
        system, diagonal = np.zeros((len(points), size + 3, size + 3)), np.arange(size + 3)
        system[:, :size, :size] = self._covariance(lags[:, :, None] - lags[:, None]) * used[:, :, None] * used[:, None]
        system[:, :size, size:], system[:, size:, :size] = plane, plane.transpose(0, 2, 1)
        system[:, diagonal, diagonal] += np.hstack([np.where(used, _RIDGE, 1), np.full((len(points), 3), -_RIDGE)])
        target = np.hstack([self._covariance(lags) * used, np.tile([1, 0, 0], (len(points), 1))])
        solution = np.linalg.solve(system, target[..., None])[..., 0]
        variances = self._covariance(np.zeros(2)) - np.sum(solution * target, axis=1)
        return solution[:, :size], np.where(variances > 10 * _RIDGE, variances, 0)

    def _covariance(self, lags: Array) -> Array:
        return np.einsum("k,k...->...", self._sills, _parts(lags, self._stretch))


def _fit(observed: Array, patches: Patches) -> tuple[Array, Array]:
    """The stretch and the parts' sills that are likeliest for patches of this covariance, by Fisher scoring."""
    lags, contrasts = patches.offsets[:, None] - patches.offsets, patches.contrasts
    ridge = _RIDGE * np.eye(len(observed))

    def best_for(stretch: Array) -> tuple[float, Array]:
        parts = np.einsum("ai,kab,bj->kij", contrasts, _parts(lags, stretch), contrasts, optimize=True)
        model = observed
        for _ in range(5):
            values, vectors = np.linalg.eigh(model + ridge)
            root = vectors / np.sqrt(np.maximum(values, max(_RIDGE, 1e-3 * values[-1] * (model is observed))))
            design = (root.T @ parts @ root).reshape(len(parts), -1).T
            norms = np.linalg.norm(design, axis=0)
            sills = optimize.nnls(design / norms, (root.T @ observed @ root).ravel(), maxiter=1000)[0] / norms
            model = np.einsum("k,kij->ij", sills, parts)
        return np.linalg.slogdet(model + ridge)[1] + np.trace(np.linalg.solve(model + ridge, observed)), sills

    stretch = optimize.minimize(
        lambda stretch: best_for(stretch)[0],
        np.zeros(2),
        method="Nelder-Mead",
        bounds=[(-_LONGEST_STRETCH, _LONGEST_STRETCH)] * 2,
        options={"initial_simplex": [[0, 0], [0.5, 0], [0, 0.5]], "xatol": 0.01, "fatol": 1e-4},
    ).x
    return stretch, best_for(stretch)[1]
