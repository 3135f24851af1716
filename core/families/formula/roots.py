"""Where a function of one Gaussian base takes given values."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ...arrays import Array

Function = Callable[[Array], Array]


class Branches:
    """The stretches of `grid` on which a function rises, falls or is flat. Their ends are refined between its nodes."""

    def __init__(self, function: Function, grid: Array) -> None:
        self._function = function
        with np.errstate(invalid="ignore"):
            slopes = np.sign(np.diff(function(grid)))
            turns = np.flatnonzero(slopes[:-1] * slopes[1:] < 0) + 1
            low, high, sign = grid[turns - 1], grid[turns + 1], slopes[turns - 1]
            for _ in range(90):
                first, second = (2 * low + high) / 3, (low + 2 * high) / 3
                is_beyond = sign * (function(second) - function(first)) > 0
                low, high = np.where(is_beyond, first, low), np.where(is_beyond, high, second)
            self._grid = grid.copy()
            self._grid[turns] = np.where(sign * (function(low) - function(grid[turns])) > 0, low, grid[turns])
            self._values = function(self._grid)
        slopes[~np.isfinite(self._values[:-1]) | ~np.isfinite(self._values[1:])] = 2
        ends = [0, *(np.flatnonzero(slopes[1:] != slopes[:-1]) + 1), slopes.size]
        self._runs = [
            (slice(start, stop + 1), slopes[start]) for start, stop in zip(ends, ends[1:]) if slopes[start] != 2
        ]

    def roots(self, values: Array) -> Array:
        """Return the roots, a row a stretch, with NaN where it lacks the value. A flat stretch gives both its ends."""
        found = [np.full(values.shape, np.nan)]
        for run, slope in self._runs:
            grid, heights = self._grid[run], self._values[run]
            if not slope:
                found += [np.where(values == heights[0], end, np.nan) for end in grid[[0, -1]]]
                continue
            step = np.clip(np.searchsorted(slope * heights, slope * values), 1, grid.size - 1)
            low, high = self._bracket(slope, values, grid[step - 1], grid[step])
            slack = 1e-12 * np.abs(values) + 1e-24
            is_within = (heights.min() - slack <= values) & (values <= heights.max() + slack)
            # A jump across a pole brackets every value too, but the function runs away in it.
            span = np.abs(heights[step] - heights[step - 1])
            is_within &= np.abs(self._function((low + high) / 2) - values) <= span + slack
            found.append(np.where(is_within, (low + high) / 2, np.nan))
        return np.array(found)

    def _bracket(self, slope: float, values: Array, low: Array, high: Array) -> tuple[Array, Array]:
        return bisect(lambda base: slope * self._function(base) < slope * values, low, high, 64)


def bisect(is_before: Function, low: Array, high: Array, steps: int) -> tuple[Array, Array]:
    """Halve each bracket so many times, keeping the place where `is_before` stops being true."""
    for _ in range(steps):
        middle = (low + high) / 2
        is_short = is_before(middle)
        low, high = np.where(is_short, middle, low), np.where(is_short, high, middle)
    return low, high


def zeros(function: Function, grid: Array) -> Array:
    """Find where the function changes its sign, or starts or stops being zero."""

    def sign_at(bases: Array) -> Array:
        return np.nan_to_num(np.sign(function(bases)), nan=2)

    signs = sign_at(grid)
    (changes,) = np.nonzero(signs[1:] != signs[:-1])
    return bisect(lambda bases: sign_at(bases) == signs[changes], grid[changes], grid[changes + 1], 60)[1]
