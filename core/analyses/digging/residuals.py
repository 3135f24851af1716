"""What stays in the ground after a plan: over the site, in each exposure area, and under what is excluded."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse
from shapely.geometry import Polygon
from shapely.geometry.base import BaseGeometry

from ...arrays import Array, ratio
from ...feedback import Feedback
from ...space.geometry import polygons_in
from ...summaries.exceedance import Threshold, intervals
from ...summaries.quantiles import quantiles_of
from ...summaries.statistics import Statistic, Units
from ..several import Stacks
from .rule import Plan

_NOTHING = 1e-9


class Regions(NamedTuple):
    """The site, and then each exposure area."""

    names: Sequence[str]
    shapes: Sequence[BaseGeometry]


class Sums(NamedTuple):
    """Values times areas, and areas with data. Both have the axes variable, realization and part of the ground."""

    amounts: Array
    areas: Array

    @classmethod
    def over(cls, overlap: sparse.csr_matrix, stacks: Stacks, feedback: Feedback) -> Sums:
        parts = [Units(overlap, Statistic()) for _ in stacks.all]
        amounts, areas = np.empty((2, len(parts), stacks.first.count, overlap.shape[0]))
        for band, variables in enumerate(stacks.realizations(feedback)):
            for index, (units, values) in enumerate(zip(parts, variables)):
                means, areas[index, band] = units.aggregate(values.astype(float))
                amounts[index, band] = np.nan_to_num(means) * areas[index, band]
        return cls(amounts, areas)


class Residuals(NamedTuple):
    """One variable's means and areas, with a row for each realization and a column for each region.

    A mean over no ground is NaN. `excluded` is the mean under what cannot be dug, and `left` that of all undug ground.
    """

    variable: str
    threshold: Threshold
    before: Array
    after: Array
    left: Array
    share_removed: Array
    excluded: Array
    areas: Array
    dug_areas: Array
    excluded_areas: Array

    @property
    def bounds(self) -> Array:
        """Each region's one-sided 95% limit of the mean afterwards, on the side of the threshold that fails."""
        return quantiles_of(self.after.T.copy(), [0.95 if self.threshold.direction == "above" else 0.05])[0]

    @property
    def complies(self) -> Array:
        return ~self.threshold.exceeded_by(self.bounds.astype(np.float32))

    def columns(self, has_backfill: bool) -> dict[str, Array]:
        """Return the fields of the exposure areas."""
        found = {"site_area": self.areas.mean(axis=0), "dug_area": self.dug_areas.mean(axis=0)}
        for name, values in (("before", self.before), ("residual", self.after), ("left", self.left)):
            if has_backfill or name != "residual":
                found.update(zip((f"{name}_mean", f"{name}_p05", f"{name}_p95"), intervals(values)))
        found["share_removed"] = intervals(self.share_removed)[0]
        if has_backfill:
            found["complies"] = np.ma.masked_array(self.complies, np.isnan(self.bounds), int)
        return {name: values[1:] for name, values in found.items()}


def residuals_of(
    plan: Plan, regions: Regions, stacks: Stacks, backfills: Sequence[float], feedback: Feedback
) -> list[Residuals]:
    """Measure every variable. The dug shapes are dissolved first, so that no ground counts twice."""
    ground, excluded = plan.ground, plan.ground.excluded or Polygon()
    all_levels = ground.through.sum(axis=0, keepdims=True)

    def rows(shape: BaseGeometry | None, thickness: Array) -> sparse.csr_matrix:
        parts = regions.shapes if shape is None else [polygons_in(shape.intersection(each)) for each in regions.shapes]
        return sparse.kron(thickness, ground.plan_overlap(parts), format="csr")

    whole = rows(None, all_levels)
    dug = sparse.csr_matrix(whole.shape)
    for depth in np.unique(plan.depths[plan.depths > 0]):
        dug += rows(ground.dissolved(plan.depths == depth), ground.through[:depth].sum(axis=0, keepdims=True))
    sums = Sums.over(sparse.vstack([whole, dug, rows(excluded, all_levels)], format="csr"), stacks, feedback)
    found = []
    for stack, threshold, backfill, amounts, areas in zip(stacks.all, stacks.thresholds, backfills, *sums):
        (total, removed, under), (area, dug_area, under_area) = np.split(amounts, 3, 1), np.split(areas, 3, 1)
        left_area = np.where(area - dug_area > _NOTHING * area, area - dug_area, 0)
        means = (
            ratio(total, area),
            ratio(total - removed + backfill * dug_area, area),
            ratio(total - removed, left_area),
            ratio(removed, total),
            ratio(under, under_area),
        )
        found.append(Residuals._make([stack.variable, threshold, *means, area, dug_area, under_area]))
    return found
