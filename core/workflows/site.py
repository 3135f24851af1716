"""Laying the grid over a site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from shapely import ops
from shapely.geometry import MultiPoint, box

from ..arrays import Array
from ..data.cleaning import too_many_samples
from ..data.crs import Crs, working_crs
from ..data.geometry import project_shape
from ..data.grid import DEFAULT_CELLS_ACROSS, Bounds, Grid
from ..data.masks import cells_inside
from ..data.shapes import shapes_of
from ..engines.iterative import MAX_ITERATED
from ..engines.kriging import MAX_SAMPLES
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .footprint import Footprint
from .job import Job
from .request import EvidenceOptions, GaussianRunOptions, GridOptions, ModelOptions
from .survey import Survey, read_covariates

_MOST_OUTSIDE = 0.4
_MARGIN = 0.05
"""Around the samples, as a share of their longer side."""


@dataclass(frozen=True, eq=False)
class Site:
    """`inside` is True for the cells that get a value. `covariates` has a row for every cell."""

    grid: Grid
    inside: Array
    covariates: Array

    @property
    def area(self) -> float:
        return self.grid.cell_area * np.count_nonzero(self.inside)


def lay_out(request: GridOptions, survey: Survey | None, job: Job, variables: int = 1) -> Site:
    """The grid covers the extent, else the mask, else the samples with a margin."""
    if survey and isinstance(request, ModelOptions):
        require_krigeable([survey], can_iterate=isinstance(request, GaussianRunOptions))
    mask, outline = request.mask, None
    if mask:
        outline = ops.unary_union(shapes_of(mask, "Polygon", "MASK", mask.crs, job.backend, job.feedback))
    crs = survey.crs if survey else _crs_without_samples(request, Bounds(*outline.bounds) if outline else None, job)
    if mask:
        outline = project_shape(outline, mask.crs, crs, job.backend)
    if request.extent:
        bounds = request.extent.projected(crs, job.backend)
    elif outline:
        bounds = Bounds(*outline.bounds)
    elif survey and len(survey.observations) > 1:
        bounds = survey.observations.bounds.grown(_MARGIN * survey.observations.bounds.longer_side)
    else:
        raise InputError(tr("Without several samples, the grid needs an EXTENT or a MASK."))
    size = bounds.cell_size_for(DEFAULT_CELLS_ACROSS) if request.cell_size is None else request.cell_size
    grid = (Grid.anchored if request.extent else Grid.aligned)(bounds, size, crs)
    job.feedback.info(
        tr(
            "Grid: {columns} × {rows} cells of {size:g}, {bounds}, in {crs}.",
            columns=grid.columns,
            rows=grid.rows,
            size=size,
            bounds=grid.bounds,
            crs=crs.name if crs else tr("no CRS"),
        )
    )
    job.announce(Footprint.of_model(request, grid, len(survey.observations) if survey else 0, variables))
    inside = cells_inside(outline, grid, job.feedback) if outline else np.ones(grid.shape, bool)
    if not inside.any():
        raise InputError(tr("No cell centre lies inside the mask. Check its CRS, the EXTENT and the CELL_SIZE."))
    if survey and isinstance(request, EvidenceOptions) and request.covariates:
        return _with_covariates(request, survey, grid, inside, job)
    return Site(grid, inside, np.zeros((grid.size, 0)))


def require_krigeable(surveys: Sequence[Survey], can_iterate: bool = False) -> None:
    """Kriging would refuse too many samples only after their fit."""
    count = sum(len(survey.observations) for survey in surveys)
    if count > (limit := MAX_ITERATED if can_iterate else MAX_SAMPLES):
        raise too_many_samples(count, limit)


def require_samples_near(grid: Grid, survey: Survey, reach: float, feedback: Feedback) -> None:
    """A wrong CRS puts the samples far away, and would give a plausible map of the mean."""
    (x, y), bounds = survey.observations.points, survey.observations.bounds
    distance = _distance(grid, x, y)
    if not distance:
        return
    advice = (
        tr("Check each input's CRS, the extent, and whether x and y are swapped.")
        if _distance(grid, y, x)
        else tr("They would lie on it with x and y swapped: check which column is which.")
    )
    words = {"grid": grid.bounds, "samples": bounds, "advice": advice}
    if distance > max(reach, grid.bounds.longer_side, bounds.longer_side):
        raise InputError(tr("The samples ({samples}) are far from the grid ({grid}). {advice}", **words))
    feedback.warn(tr("No sample ({samples}) lies on the grid ({grid}): it is all extrapolation. {advice}", **words))


def warn_if_unbounded(site: Site, survey: Survey, feedback: Feedback) -> None:
    """For areas measured without a MASK: the corners of a rectangle may be far from any sample."""
    hull = MultiPoint(np.column_stack(survey.observations.points).tolist()).convex_hull
    outside = 1 - hull.intersection(box(*site.grid.bounds)).area / site.area
    if outside > _MOST_OUTSIDE:
        feedback.warn(
            tr(
                "There is no MASK, so the areas cover a rectangle, {share:.0%} of which lies outside the samples and "
                "is extrapolated. Give the site's boundary as MASK.",
                share=outside,
            )
        )


def _distance(grid: Grid, x: Array, y: Array) -> float:
    west, south, east, north = grid.bounds
    return float(np.hypot(x - np.clip(x, west, east), y - np.clip(y, south, north)).min())


def _crs_without_samples(request: GridOptions, mask_bounds: Bounds | None, job: Job) -> Crs | None:
    if request.extent and (request.extent.crs or not request.mask):
        bounds, crs = request.extent.bounds, request.extent.crs
    elif request.mask and mask_bounds:
        bounds, crs = mask_bounds, request.mask.crs
    else:
        return None
    return working_crs(
        np.array(bounds[::2]), np.array(bounds[1::2]), crs, request.target_crs, job.backend, job.feedback
    )


def _with_covariates(request: EvidenceOptions, survey: Survey, grid: Grid, inside: Array, job: Job) -> Site:
    cells, sampled = np.flatnonzero(inside), survey.observations.covariates
    found = read_covariates(request.covariates, grid.centres(cells), grid.crs, job)
    missing = np.isnan(found).any(axis=1)
    if missing.all():
        raise InputError(tr("The covariates have no data on the grid. Check their extent and CRS."))
    if missing.any():
        job.feedback.warn(
            tr(
                "{count:,} {count:cell is|cells are} NoData, because a covariate has no data there.",
                count=missing.sum(),
            )
        )
    beyond = np.abs(found[~missing] - (sampled.max(axis=0) + sampled.min(axis=0)) / 2) > np.ptp(sampled, axis=0)
    if beyond.any():
        job.feedback.warn(
            tr(
                "In {count:,} {count:cell|cells} a covariate lies far outside its range at the samples, "
                "so the trend is "
                "extrapolated. "
                "Check the raster's NoData value.",
                count=beyond.any(axis=1).sum(),
            )
        )
    covariates = np.tile(sampled.mean(axis=0), (grid.size, 1))
    covariates[cells[~missing]] = found[~missing]
    inside.flat[cells[missing]] = False
    return Site(grid, inside, covariates)
