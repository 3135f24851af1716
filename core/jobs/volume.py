"""Laying a grid with levels over a site."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import cast

import numpy as np
from scipy.spatial import KDTree

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..parameters import Group, Kind, group, parameter, required
from ..samples.conditions import Holes, Survey
from ..samples.observations import Observations
from ..space.grid import ROUNDING, Grid, round_size
from ..space.levels import Levels
from ..space.site import Site
from .covariates import CovariateOptions, read_filled
from .depths import DepthOptions
from .footprint import Footprint, Workload
from .job import Job
from .site import GridOptions, lay_out
from .survey import SampleOptions

_CELLS_ACROSS = 80
_FEWEST_LEVELS, _MOST_LEVELS = 8, 40
_NEAREST_HOLES = 6


@dataclass(frozen=True)
class VolumeOptions(Group):
    heading = N_("Levels")
    depths: DepthOptions = group(DepthOptions)
    top: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Top"),
        N_("The depth or elevation at which the grid starts, in their unit. Empty: the top of the samples."),
        advanced=True,
    )
    bottom: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Bottom"),
        N_("The depth or elevation at which the grid ends, in their unit. Empty: the deepest sample."),
    )
    cell_height: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Cell height"),
        N_("In the unit of the depths. Empty: about a sample's length, for 8 to 40 levels."),
        least=0,
    )
    base: str | None = parameter(
        Kind.RASTER,
        None,
        N_("Base of the ground"),
        N_("Cells below it are NoData. It holds elevations, or depths if the levels do and there is no SURFACE."),
        advanced=True,
    )

    def if_in(self, samples: SampleOptions) -> VolumeOptions | None:
        """Return these options if any is given, or if the samples have depths."""
        is_wanted = self.given(*self.names()) or self.depths.if_in(samples.input, samples.field, samples.duplicates)
        return self if is_wanted else None

    def lay_out(
        self,
        options: GridOptions,
        samples: SampleOptions,
        survey: Survey | None,
        job: Job,
        work: Workload,
        rasters: CovariateOptions,
    ) -> Site:
        """Lay out the plan over the holes, and give it levels."""
        plan = lay_out(options, samples, survey and _by_hole(survey), job, None, rasters, across=_CELLS_ACROSS)
        levels = self._levels(survey, plan.grid)
        grid = plan.grid.with_levels(levels)
        top, bottom = levels.axis.flip(levels.edges[[0, -1]])
        job.feedback.info(
            tr(
                "Levels: {count} of {height:g}, by {axis} from {top:g} to {bottom:g}.",
                count=levels.count,
                height=levels.height,
                axis=levels.axis.label,
                top=top,
                bottom=bottom,
            )
        )
        job.announce(Footprint.of_model(work, grid, len(survey.observations) if survey else 0))
        ground, first, last = self._bounds(plan.grid, levels, survey, job)
        z = levels.centres[:, None, None]
        inside = plan.inside & (z >= first) & (z <= last)
        if not inside.any():
            raise InputError(tr("No cell lies between the surface and the base. Check TOP, BOTTOM, SURFACE and BASE."))
        return Site(grid, inside, np.tile(plan.covariates, (levels.count, 1)), plan.outline, ground)

    def _levels(self, survey: Survey | None, plan: Grid) -> Levels:
        if survey and survey.levels:
            spanned = survey.levels
        else:
            top, bottom = required("TOP", self.top), required("BOTTOM", self.bottom)
            is_depth = bottom > top if self.depths.vertical == "auto" else self.depths.vertical == "depth"
            axis = self.depths.axis(is_depth, "", plan.crs, plan.local_unit)
            spanned = Levels(axis, axis.flip(top), abs(bottom - top) or 1, 1)
        axis, (first, last) = spanned.axis, spanned.edges[[0, -1]].tolist()
        start, end = (
            own if given is None else axis.flip(given) for own, given in ((first, self.top), (last, self.bottom))
        )
        if not start < end or not (start < last and end > first) or (axis.is_depth and start < 0):
            raise InputError(
                tr(
                    "TOP must lie above BOTTOM, and they must meet the samples, which run by {axis} from {top:g} to "
                    "{bottom:g}.",
                    axis=axis.label,
                    top=axis.flip(first),
                    bottom=axis.flip(last),
                )
            )
        height = self.cell_height
        if height is None:
            count = np.clip((end - start) / spanned.height, _FEWEST_LEVELS, _MOST_LEVELS)
            height = round_size((end - start) / count)
            if self.top is not None and self.bottom is not None:
                height = (end - start) / round((end - start) / height)
        if self.top is None and height > 0:
            start = height * math.floor(start / height + 1e-6)
        return Levels.between(axis, start, end, height)

    def _bounds(self, plan: Grid, levels: Levels, survey: Survey | None, job: Job) -> tuple[Array, Array, Array]:
        """Return the z of the ground's surface, and those between which cells count, over each cell of the plan."""
        surface, base = (read_filled(each, plan, job)[0] if each else None for each in (self.depths.surface, self.base))
        first, last = (np.full(plan.shape, each) for each in levels.edges[[0, -1]])
        last = last if self.bottom is None else np.full(plan.shape, levels.axis.flip(self.bottom))
        if levels.axis.is_depth:
            return (
                0 * first,
                first,
                last if base is None else np.minimum(last, base if surface is None else surface - base),
            )
        ground = first
        if survey and survey.holes:
            ground, tops, bottoms = _between_holes(survey.observations, survey.holes, plan)
            is_open = surface is None and self.top is None, base is None and self.bottom is None
            first, last = tops if is_open[0] else first, bottoms if is_open[1] else last
            if any(is_open):
                job.feedback.info(tr("Where no raster, TOP or BOTTOM is given, the site ends as the nearest holes do."))
        if surface is not None:
            ground, first = -surface, np.maximum(first, -surface)
        return np.minimum(ground, first), first, last if base is None else np.minimum(last, -base)


def _by_hole(survey: Survey) -> Survey:
    """Return a survey in the plan, with one sample for each place that has a hole."""
    holes = cast(Holes, survey.holes)
    places = np.column_stack(survey.observations.plan)[holes.middles]
    kept = np.sort(np.unique(places, axis=0, return_index=True)[1])
    samples = replace(survey.observations.subset(holes.middles[kept]), z=np.zeros(0))
    return replace(survey, observations=samples, labels=tuple(survey.labels[each] for each in holes.middles[kept]))


def _between_holes(samples: Observations, holes: Holes, plan: Grid) -> list[Array]:
    """Spread the holes' collars, tops and bottoms over the plan, by inverse squared distances."""
    places = np.column_stack(samples.plan)[holes.middles]
    distances, nearest = KDTree(places).query(
        np.column_stack(plan.centres()), range(1, min(_NEAREST_HOLES, len(places)) + 1)
    )
    weights = np.maximum(distances, ROUNDING * plan.cell_width) ** -2
    return [
        np.average(each[nearest], axis=1, weights=weights).reshape(plan.shape)
        for each in (holes.collars, holes.tops, holes.bottoms)
    ]
