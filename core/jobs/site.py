"""Laying the grid over a site."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np
from shapely import ops
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..inference.trend import sampled_classes
from ..layers.geometries import shapes_of
from ..layers.layer import Extent, Layer
from ..listing import listing
from ..parameters import Group, Kind, parameter
from ..samples.conditions import Survey
from ..samples.outline import informed_ground
from ..space.crs import Crs, reproject
from ..space.geometry import covers, project_shape
from ..space.grid import DEFAULT_CELLS_ACROSS, Bounds, Grid, round_size
from ..space.ground import on_the_ground, working_crs
from ..space.site import Site, cells_inside
from ..space.targets import Targets
from ..summaries.blocks import BlockOptions
from .covariates import NO_COVARIATES, CovariateOptions, read_covariates
from .footprint import Footprint, Workload
from .job import Job
from .survey import SampleOptions

_CELLS_ACROSS_A_STRIP, _CELLS_ACROSS_A_BLOCK, _MOST_ACROSS = 10, 3, 2000
"""A default cell fits so many times across a strip and a block, but at most so many times along the longer side."""
_LONGEST_BOUNDARY = 500_000


@dataclass(frozen=True)
class GridOptions(Group):
    heading = N_("Site and grid")
    mask: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Site boundary"),
        N_(
            "Cells whose centre is outside are NoData. Samples outside still count. Empty: the ground that the "
            "samples inform."
        ),
        geometry="polygon",
    )
    cell_size: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Cell size (map units)"),
        N_(
            "The side of a cell of the maps, in metres if the samples are in degrees. Empty: about 200 cells along "
            "the longer side, or more for a narrow site."
        ),
        least=0,
    )
    extent: Extent | None = parameter(
        Kind.EXTENT,
        None,
        N_("Extent"),
        N_("Empty: the site boundary, or else the ground that the samples inform."),
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        if not (task["input"] or self.extent or self.mask or task.get("targets")):
            raise InputError(tr("Give INPUT and FIELD. Without samples, the grid needs an EXTENT or a MASK."))


def lay_out(
    options: GridOptions,
    samples: SampleOptions,
    survey: Survey | None,
    job: Job,
    work: Workload | None,
    rasters: CovariateOptions = NO_COVARIATES,
    blocks: BlockOptions | None = None,
    across: int = DEFAULT_CELLS_ACROSS,
) -> Site:
    """Lay the grid over the extent, else the mask, else the ground that the samples inform."""
    mask, outline, chosen = options.mask, None, None
    if mask:
        outline = ops.unary_union(shapes_of(mask, "Polygon", "MASK", mask.crs, job.backend, job.feedback))
    crs = (
        survey.crs
        if survey
        else _crs_without_samples(options, samples.target_crs, Bounds(*outline.bounds) if outline else None, job)
    )
    if mask:
        outline = project_shape(outline, mask.crs, crs, job.backend)
    if options.extent:
        bounds = _extent_among(options.extent, survey, job).projected(crs, job.backend)
    elif outline:
        bounds = Bounds(*outline.bounds)
    elif survey and len(survey.observations) > 1:
        outline = chosen = _default_outline(survey, job)
        bounds = Bounds(*outline.bounds)
    else:
        raise InputError(tr("Without several samples, the grid needs an EXTENT or a MASK."))
    size = (
        _cell_size(bounds, outline, blocks.block_size if blocks else None, across)
        if options.cell_size is None
        else options.cell_size
    )
    grid = (Grid.anchored if options.extent else Grid.aligned)(bounds, size, crs)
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
    if work:
        job.announce(Footprint.of_model(work, grid, len(survey.observations) if survey else 0))
    if blocks:
        blocks.over(grid, job.backend)
    grid = job.locate(on_the_ground(grid, job.backend, job.feedback))
    inside = cells_inside(outline, grid, job.feedback) if outline else np.ones(grid.shape, bool)
    if survey and chosen:
        x, y = survey.observations.plan
        inside.flat[grid.cells_at(x, y)[covers(chosen, x, y)]] = True
    if not inside.any():
        raise InputError(tr("No cell centre lies inside the mask. Check its CRS, the EXTENT and the CELL_SIZE."))
    site = Site(grid, inside, np.zeros((grid.size, 0)), chosen)
    if survey and rasters.covariates:
        site = replace(_with_covariates(rasters, survey, grid, inside.copy(), job), outline=chosen)
    if mask and outline and np.array_equal(site.inside, inside):
        text = outline.intersection(box(*grid.bounds)).wkt
        job.record(boundary=text if len(text) <= _LONGEST_BOUNDARY else "")
    return site


def _default_outline(survey: Survey, job: Job) -> BaseGeometry:
    outline = informed_ground(*survey.observations.plan)
    explanation = tr(
        "No MASK or EXTENT is given, so the site is the ground that the samples inform: that between neighbouring "
        "samples, without wide gaps, and a margin of {margin:.3g}, half their spacing.",
        margin=outline.margin,
    )
    job.record(site=explanation)
    job.feedback.info(explanation)
    if outline.apart.any():
        job.feedback.warn(
            tr(
                "{rows:Row|Rows} {rows} {rows:lies|lie} well apart from the other samples, and so outside that site. "
                "Check the coordinates, or give a MASK.",
                rows=listing(compress(survey.labels, outline.apart)),
            )
        )
    return outline.shape


def _cell_size(bounds: Bounds, outline: BaseGeometry | None, block_size: float | None, across: int) -> float:
    """Choose a size that gives about so many cells `across`, or more for a narrow site or small blocks."""
    shape = outline.intersection(box(*bounds)) if outline else None
    size = bounds.cell_size_for(across)
    needed = [2 * shape.area / shape.length / _CELLS_ACROSS_A_STRIP] if shape and shape.area else []
    needed += [block_size / _CELLS_ACROSS_A_BLOCK] if block_size else []
    while size > min(needed, default=size) and size > bounds.cell_size_for(_MOST_ACROSS):
        size = round_size(size / 1.9)
    return size


def _extent_among(extent: Extent, survey: Survey | None, job: Job) -> Extent:
    """Give an extent without a CRS the samples' own, if it holds them only there. Else it is in the working CRS."""
    if extent.crs or survey is None or survey.layer_crs in (None, survey.crs):
        return extent
    points, shape = survey.observations.plan, box(*extent.bounds)
    own = reproject(*points, survey.crs, survey.layer_crs, job.backend)
    is_own = covers(shape, *own).any() and not covers(shape, *points).any()
    return replace(extent, crs=survey.layer_crs) if is_own else extent


def require_samples_near(grid: Grid, survey: Survey, reach: float, feedback: Feedback) -> None:
    """Refuse samples far from the grid, and warn if none is on it.

    A wrong CRS puts the samples far away, and would give a plausible map of the mean.
    """
    (x, y), bounds = survey.observations.plan, survey.observations.bounds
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
    if not isinstance(grid, Targets):
        feedback.warn(tr("No sample ({samples}) lies on the grid ({grid}): it is all extrapolation. {advice}", **words))


def _distance(grid: Grid, x: Array, y: Array) -> float:
    west, south, east, north = grid.bounds
    return float(np.hypot(x - np.clip(x, west, east), y - np.clip(y, south, north)).min())


def _crs_without_samples(options: GridOptions, target: Crs | None, mask_bounds: Bounds | None, job: Job) -> Crs | None:
    if options.extent and (options.extent.crs or not options.mask):
        bounds, crs = options.extent.bounds, options.extent.crs
    elif options.mask and mask_bounds:
        bounds, crs = mask_bounds, options.mask.crs
    else:
        return None
    return working_crs(np.array(bounds[::2]), np.array(bounds[1::2]), crs, target, job.backend, job.feedback)


def _with_covariates(rasters: CovariateOptions, survey: Survey, grid: Grid, inside: Array, job: Job) -> Site:
    cells, sampled = np.flatnonzero(inside), survey.observations.covariates
    classes = survey.observations.class_columns
    found = read_covariates(rasters.covariates, grid.centres(cells), grid.crs, job, classes)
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
    for index in classes:
        codes = np.setdiff1d(found[~missing, index], sampled_classes(sampled[:, index]))
        beyond[:, index] = False
        if codes.size:
            job.feedback.warn(
                tr(
                    "In '{name}', {codes:the class|the classes} {codes} {codes:has|have} too few samples for a mean, "
                    "and {codes:takes|take} the average of the others.",
                    name=survey.covariates[index],
                    codes=listing(f"{code:g}" for code in codes),
                )
            )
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
