"""The four-point estimator of a diffusion coefficient, for samples on a grid.

The increment r(s₂, t₂) − r(s₁, t₂) − r(s₂, t₁) + r(s₁, t₁) of the residuals over a rectangle has the variance B times
its area. The estimator is far noisier than maximum likelihood, and serves as a diagnostic.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from .sheet import Coordinates

_MOST_LINES, _OFF_LINE, _LEAST_FILL = 150, 1e-3, 0.2


class FourPoint(NamedTuple):
    """Classes of rectangles, each with its area, its mean squared increment and its number."""

    areas: Array
    squares: Array
    counts: Array

    @property
    def slope(self) -> float:
        """The least-squares slope of the squares against the areas, through the origin."""
        return float(np.sum(self.areas * self.squares) / np.sum(self.areas**2))

    @property
    def robust_slope(self) -> float:
        """The median of the classes' own slopes."""
        return float(np.median(self.squares / self.areas))


def four_point(coordinates: Coordinates, residuals: Array, knows_axes: bool, feedback: Feedback) -> FourPoint | None:
    """Collect the four-point increments, or return None unless the samples lie on a regular grid, gaps allowed.

    If the residuals are known to be zero on the axes, and the grid reaches them, they join it.
    """
    lattices = [_lattice(each, knows_axes) for each in coordinates]
    if lattices[0] is None or lattices[1] is None:
        return None
    (rows, height, on_first), (columns, width, on_second) = lattices[0], lattices[1]
    table = np.full((rows.max() + 1, columns.max() + 1), np.nan)
    if residuals.size < _LEAST_FILL * table.size:
        return None
    table[: int(on_first)] = table[:, : int(on_second)] = 0
    table[rows, columns] = residuals
    sums, counts = np.zeros((2, table.size))
    for down in range(1, len(table)):
        feedback.check()
        strips = table[down:] - table[:-down]
        for across in range(1, table.shape[1]):
            squares = (strips[:, across:] - strips[:, :-across]) ** 2
            sums[down * across] += np.nansum(squares)
            counts[down * across] += np.count_nonzero(~np.isnan(squares))
    (cells,) = np.nonzero(counts)
    if not cells.size:
        return None
    return FourPoint(cells * height * width, sums[cells] / counts[cells], counts[cells].astype(int))


def _lattice(values: Array, knows_axis: bool) -> tuple[Array, float, bool] | None:
    """Return each value's line, the step, and whether the first line is a known axis; or None if they are uneven."""
    gaps = np.diff(np.unique(values))
    gaps = gaps[gaps > _OFF_LINE * gaps.max(initial=0)]
    if not gaps.size or np.ptp(values) > _MOST_LINES * gaps.min():
        return None
    step = float(np.ptp(values) / np.rint(np.ptp(values) / gaps.min()))
    on_axis = knows_axis and min(values.min(), abs(values.min() - step)) < _OFF_LINE * step
    lines = (values - (0 if on_axis else values.min())) / step
    is_regular = np.abs(lines - np.rint(lines)).max() < 10 * _OFF_LINE
    return (np.rint(lines).astype(int), step, on_axis) if is_regular else None
