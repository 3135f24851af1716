"""The parameters that say what a plan aims at, and what binds it."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from shapely import ops
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ...errors import InputError
from ...i18n import N_, tr
from ...jobs.job import Job
from ...layers.ensemble import Ensemble
from ...layers.geometries import shapes_of
from ...layers.layer import Layer, warn_of_rows
from ...parameters import Group, Kind, parameter
from ...space.coverage import covered_areas
from ...space.grid import Grid
from ...summaries.exceedance import Threshold
from .residuals import Regions
from .rule import DigRule


@dataclass(frozen=True)
class GoalOptions(Group):
    heading = N_("What to dig")
    goal: str = parameter(
        Kind.CHOICE,
        "units",
        N_("Goal"),
        N_("'units' judges each unit by itself. 'residual' digs the least that makes the mean comply afterwards."),
        choices={"units": N_("Dig the units that fail"), "residual": N_("Make the residual mean comply")},
    )
    probability: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Dig at a probability of at least"),
        N_("A unit is dug if its chance of failing reaches this, from 0 to 1. Empty: 0.5, or the costs' ratio."),
        least=0,
        most=1,
    )
    cost_dig: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Cost of digging"),
        N_("Of digging one square map unit, or with levels a cubic one, in any currency. Give both costs, or neither."),
        least=0,
    )
    cost_miss: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Cost of missing"),
        N_("Of leaving one square map unit of a failing unit in the ground, in the same currency."),
        least=0,
    )
    dig_exceedances: bool = parameter(
        Kind.SWITCH,
        False,
        N_("Dig every measured exceedance"),
        N_("Adds the units that hold one, whatever their chance."),
    )
    backfill: float = parameter(
        Kind.NUMBER,
        0.0,
        N_("Value of the backfill"),
        N_("In the data's unit. It replaces the dug ground in the mean afterwards. That of further variables is 0."),
        advanced=True,
    )
    exposure_areas: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Exposure areas"),
        N_("Polygons, such as gardens, whose means must each comply as the site's does."),
        geometry="polygon",
        advanced=True,
    )
    exclude: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Ground that cannot be dug"),
        N_("Polygons, such as buildings. What stays under them is reported."),
        geometry="polygon",
        advanced=True,
    )
    min_width: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Least width (map units)"),
        N_("Narrower gaps are dug, and narrower parts left. Parts that the goal or an exceedance needs are widened."),
        least=0,
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        DigRule(self.probability, self.cost_dig, self.cost_miss)
        self.refuse_unless(self.goal == "units", "GOAL=units", "probability")
        if not math.isfinite(self.backfill + (self.min_width or 0)):
            raise InputError(tr("BACKFILL and MIN_WIDTH must be numbers."))
        if self.goal == "residual" and task["combine"] == "all":
            raise InputError(tr("GOAL=residual makes every variable comply, so it needs COMBINE=any."))

    @property
    def rule(self) -> DigRule:
        return DigRule(self.probability, self.cost_dig, self.cost_miss)

    def has_backfill(self, thresholds: Sequence[Threshold]) -> bool:
        """Whether the mean afterwards is known. Where low values fail, 0 is no clean backfill."""
        has_one = thresholds[0].direction == "above" or (bool(self.backfill) and len(thresholds) == 1)
        if self.goal == "residual" and not has_one:
            raise InputError(tr("With DIRECTION=below, GOAL=residual needs a BACKFILL, and takes one variable."))
        return has_one

    def excluded(self, grid: Grid, job: Job) -> BaseGeometry | None:
        if self.exclude is None:
            return None
        shape = ops.unary_union(shapes_of(self.exclude, "Polygon", "EXCLUDE", grid.crs, job.backend, job.feedback))
        if not shape.intersects(box(*grid.bounds)):
            raise InputError(
                tr(
                    "No polygon of {name} lies on the site ({bounds}). Check its CRS.",
                    name="EXCLUDE",
                    bounds=grid.bounds,
                )
            )
        return shape

    def regions(self, stack: Ensemble, job: Job) -> Regions:
        layer, grid, site = self.exposure_areas, stack.grid, box(*stack.grid.bounds)
        if layer is None:
            return Regions([tr("The site")], [site])
        shapes = shapes_of(layer, "Polygon", "EXPOSURE_AREAS", grid.crs, job.backend, job.feedback)
        on_site = covered_areas(shapes, grid.plan, job.feedback) @ (
            1.0 * stack.has_data.reshape(-1, grid.plan.size).any(axis=0)
        )
        if not on_site.any():
            raise InputError(
                tr(
                    "No polygon of {name} lies on the site ({bounds}). Check its CRS.",
                    name="EXPOSURE_AREAS",
                    bounds=grid.bounds,
                )
            )
        is_partial = (on_site > 0) & (on_site < 0.9 * np.array([each.area for each in shapes]))
        warn_of_rows(
            layer,
            "EXPOSURE_AREAS",
            on_site == 0,
            tr("no data, so they get no result and are in no total"),
            job.feedback,
        )
        warn_of_rows(
            layer, "EXPOSURE_AREAS", is_partial, tr("partly without data, and judged by the rest"), job.feedback
        )
        return Regions([tr("The site"), *layer.names], [site, *shapes])
