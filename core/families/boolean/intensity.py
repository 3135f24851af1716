"""Reading a Boolean model's intensity from a raster."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import optimize

from ...arrays import Array
from ...errors import InputError
from ...i18n import tr
from ...jobs.covariates import read_filled
from ...jobs.job import Job
from ...samples.observations import Observations
from ...space.grid import Bounds, Grid
from ...space.site import Site
from .chains import Germs
from .grains import Grain

_MOST_ACROSS, _MOST_POINTS, _OFFSETS = 1500, 20_000, 500


@dataclass(frozen=True, eq=False)
class IntensityMap:
    """An intensity on a grid that covers the site, the samples, and the germs around them.

    `site_cells` are the site's among its cells.
    """

    grid: Grid
    values: Array
    site_cells: Array

    @classmethod
    def read(cls, source: str, site: Site, samples: Observations | None, grain: Grain, job: Job) -> IntensityMap:
        """Read the raster around the site and the samples. Places without data take the nearest value."""
        west, south, east, north = site.grid.bounds
        x, y = samples.points if samples else (np.zeros(0), np.zeros(0))
        bounds = Bounds.around(np.append(x, [west, east]), np.append(y, [south, north]))
        bounds = bounds.grown(min(grain.outline.reach * float(grain.radii(np.array(0.99), 2)), 2 * bounds.longer_side))
        size = site.grid.cell_width * math.ceil(bounds.longer_side / _MOST_ACROSS / site.grid.cell_width)
        grid = Grid.aligned(bounds, size, site.grid.crs, (west, north))
        values, is_missing = read_filled(source, grid, job)
        site_cells = grid.cells_at(*site.grid.centres(np.flatnonzero(site.inside)))
        if np.any(values < 0) or not np.any(values.flat[site_cells] > 0):
            raise InputError(
                tr("INTENSITY_RASTER must be zero or more, and above zero somewhere on the site. Check its CRS.")
            )
        if is_missing.any():
            tell = job.feedback.warn if is_missing.flat[site_cells].any() else job.feedback.info
            tell(tr("INTENSITY_RASTER lacks data on the site or around it. Objects there take its nearest value."))
        return cls(grid, values, site_cells)

    def germs(self, factor: float) -> Germs:
        return Germs(factor * self._highest, self._share)

    @cached_property
    def _highest(self) -> float:
        return float(self.values.max())

    def _share(self, x: Array, y: Array) -> Array:
        places = zip(self.grid.position(x, y), self.grid.shape)
        rows, columns = (np.clip(np.rint(at), 0, side - 1).astype(int) for at, side in places)
        return self.values[rows, columns] / self._highest

    def factor_for(self, coverage: float, grain: Grain) -> float:
        """Find the factor on the values at which objects cover this share of the site.

        The mean number of objects over a point is their mean area times the intensity, averaged over their germs.
        """
        generator, zeros = np.random.default_rng(0), np.zeros(_OFFSETS)
        x, y = self.grid.centres(generator.permutation(self.site_cells)[:_MOST_POINTS])
        offsets = grain.holding(zeros, zeros, generator).table[:2].T
        around = (
            sum((self._share(x + east, y + north) for east, north in offsets), 1e-300 + 0 * x)
            * self._highest
            / _OFFSETS
        )
        depths = around / around.mean()

        def excess(log_depth: float) -> float:
            return float(1 - np.exp(-math.exp(log_depth) * depths).mean() - coverage)

        if excess(10) <= 0:
            raise InputError(tr("INTENSITY_RASTER is zero over too much of the site for this COVERAGE."))
        return float(math.exp(optimize.brentq(excess, -50, 10)) / around.mean() / grain.mean_area)
