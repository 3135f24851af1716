"""A Boolean model's intensity from a raster."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage, optimize

from ..arrays import Array
from ..data.grid import Bounds, Grid
from ..data.observations import Observations
from ..engines.birth_death import Germs
from ..engines.grains import Grain
from ..errors import InputError
from ..i18n import tr
from .job import Job
from .site import Site
from .survey import read_covariates

_MOST_ACROSS = 1500


@dataclass(frozen=True, eq=False)
class IntensityMap:
    """`values` cover the site, the samples, and the germs around them. `site_cells` are the site's among them."""

    grid: Grid
    values: Array
    site_cells: Array

    @classmethod
    def read(cls, source: str, site: Site, samples: Observations | None, grain: Grain, job: Job) -> IntensityMap:
        """Places without data take the nearest value."""
        west, south, east, north = site.grid.bounds
        x, y = samples.points if samples else (np.zeros(0), np.zeros(0))
        bounds = Bounds.around(np.append(x, [west, east]), np.append(y, [south, north]))
        bounds = bounds.grown(min(grain.outline.reach * float(grain.radii(np.array(0.99), 2)), 2 * bounds.longer_side))
        size = site.grid.cell_width * math.ceil(bounds.longer_side / _MOST_ACROSS / site.grid.cell_width)
        grid = Grid.aligned(bounds, size, site.grid.crs, (west, north))
        values = read_covariates([source], grid.centres(), grid.crs, job).reshape(grid.shape)
        site_cells, is_missing = grid.cells_at(*site.grid.centres(np.flatnonzero(site.inside))), np.isnan(values)
        if np.any(values < 0) or not np.any(values.flat[site_cells] > 0):
            raise InputError(
                tr("INTENSITY_RASTER must be zero or more, and above zero somewhere on the site. Check its CRS.")
            )
        if is_missing.any():
            tell = job.feedback.warn if is_missing.flat[site_cells].any() else job.feedback.info
            tell(tr("INTENSITY_RASTER lacks data on the site or around it. Germs there take its nearest value."))
            values = values[
                tuple(ndimage.distance_transform_edt(is_missing, return_distances=False, return_indices=True))
            ]
        return cls(grid, values, site_cells)

    def germs(self, factor: float) -> Germs:
        grid, shares = self.grid, self.values / self.values.max()

        def share(x: Array, y: Array) -> Array:
            rows, columns = (
                np.clip(np.rint(at), 0, side - 1).astype(int) for at, side in zip(grid.position(x, y), grid.shape)
            )
            return shares[rows, columns]

        return Germs(factor * float(self.values.max()), share)

    def factor_for(self, coverage: float, grain: Grain) -> float:
        """The factor on the values that covers this share of the site.

        The mean number of objects over a point is their mean area times the intensity, averaged over their germs.
        """
        from scipy import signal  # Late, since it would slow every start of QGIS.

        zeros, grid = np.zeros(200_000), self.grid
        east, north = grain.holding(zeros, zeros, np.random.default_rng(0)).table[:2] / grid.cell_width
        reach = int(min(np.abs([east, north]).max(), max(grid.shape))) + 1
        steps = np.clip(np.rint([-north, east]), -reach, reach)
        kernel = np.histogram2d(steps[0], steps[1], 2 * reach + 1, [(-reach - 0.5, reach + 0.5)] * 2)[0] / zeros.size
        around = signal.fftconvolve(np.pad(self.values, reach, "edge"), kernel, "valid").flat[self.site_cells]
        around = np.where(around > 1e-9 * around.max(), around, 0)
        depths = around / around.mean()

        def excess(log_depth: float) -> float:
            return float(1 - np.exp(-math.exp(log_depth) * depths).mean() - coverage)

        if excess(10) <= 0:
            raise InputError(tr("INTENSITY_RASTER is zero over too much of the site for this COVERAGE."))
        return float(math.exp(optimize.brentq(excess, -50, 10)) / around.mean() / grain.mean_area)
