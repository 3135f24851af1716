"""Reading the rasters that a model depends on."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import ndimage

from ..arrays import Array, Points
from ..errors import InputError
from ..i18n import N_, tr
from ..layers.interpolation import read_at
from ..layers.sources import shown_name
from ..parameters import Group, Kind, parameter
from ..space.crs import Crs, reproject
from ..space.grid import Grid
from .job import Job

COVARIATE_KINDS = {"auto": N_("Automatic"), "classes": N_("Classes"), "quantities": N_("Quantities")}
_MOST_CLASSES, _FEWEST_LEVELS = 20, 6
_MOST_CELLS = 4_000_000


def read_covariates(
    sources: Sequence[str], points: Points, crs: Crs | None, job: Job, classes: Collection[int] = ()
) -> Array:
    """Read each raster at the points into a column, NaN where it has no data.

    `classes` are the indices of those that are not interpolated.
    """
    columns = [np.zeros((points[0].size, 0))]
    for index, source in enumerate(sources):
        with job.open_raster(source) as raster:
            if raster.count > 1:
                raise InputError(
                    tr(
                        "The covariate {source} has several bands. Give each as its own raster.",
                        source=shown_name(source),
                    )
                )
            x, y = reproject(points[0], points[1], crs, raster.grid.crs, job.backend)
            if index in classes:
                cells = raster.grid.cells_at(x, y)
                x, y = np.where(cells < 0, (x, y), raster.grid.centres(np.maximum(cells, 0)))
            values = read_at(raster, x, y, job.feedback)
            columns.append(np.rint(values) if index in classes else values)
    return np.column_stack(columns)


def read_filled(source: str, grid: Grid, job: Job) -> tuple[Array, Array]:
    """Return a raster's values in the cells of a grid, and where it has none. Those cells take the nearest value."""
    values = read_covariates([source], grid.centres(), grid.crs, job).reshape(grid.shape)
    is_missing = np.isnan(values)
    if is_missing.all():
        raise InputError(
            tr("{source} has no data on or around the site. Check its extent and CRS.", source=shown_name(source))
        )
    if is_missing.any():
        spacing = grid.cell_height, grid.cell_width
        values = values[tuple(ndimage.distance_transform_edt(is_missing, spacing, False, True))]
    return values, is_missing


@dataclass(frozen=True)
class CovariateOptions(Group):
    heading = N_("Covariates")
    covariates: Sequence[str] = parameter(
        Kind.RASTERS,
        (),
        N_("Covariates"),
        N_("Rasters that the mean depends on, such as distance to a source, in any CRS or resolution."),
    )
    covariate_kind: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("The covariates hold"),
        N_("Each class gets a mean of its own. 'auto' takes a raster of a few whole numbers as classes."),
        choices=COVARIATE_KINDS,
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        self.refuse_unless(self.covariates, "COVARIATES", "covariate_kind")

    def classes(self, points: Points, crs: Crs | None, job: Job) -> tuple[int, ...]:
        """Return the indices of the covariates whose values are codes, such as land classes."""
        found = []
        for index, source in enumerate(self.covariates):
            with job.open_raster(source) as raster:
                rows = (
                    raster.grid.cells_at(*reproject(points[0], points[1], crs, raster.grid.crs, job.backend))
                    // raster.grid.columns
                )
                rows = rows[rows >= 0] if np.any(rows >= 0) else np.zeros(1, int)
                height = min(np.ptp(rows) + 1, 1 + _MOST_CELLS // raster.grid.columns)
                top = int(np.clip(np.median(rows) - height // 2, rows.min(), rows.max() + 1 - height))
                if self.covariate_kind == "classes" or (
                    self.covariate_kind == "auto" and _holds_classes(raster.read(0, slice(top, top + int(height))))
                ):
                    found.append(index)
        return tuple(found)


NO_COVARIATES = CovariateOptions()


def _holds_classes(values: Array) -> bool:
    """Whether the values are a few whole numbers.

    The steps of a rounded surface do not count: they are many, and each lies beside the next.
    """
    levels = np.unique(values[~np.isnan(values)])
    if not 2 <= levels.size <= _MOST_CLASSES or np.any(levels % 1):
        return False
    steps = np.abs(np.concatenate([np.diff(values, axis=axis).ravel() for axis in (0, 1)]))
    return bool(levels.size < _FEWEST_LEVELS or np.sum(steps == 1) < 0.95 * np.sum(steps > 0))
