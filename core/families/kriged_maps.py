"""The two maps that every kriging of one variable gives."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Array
from ..errors import ModelError
from ..i18n import N_, tr
from ..jobs.job import Job
from ..layers.features import Destination
from ..parameters import Group, destination
from ..report.styles import SPREAD_COLOURS, ramp_over
from ..space.site import Site


@dataclass(frozen=True)
class KrigedMaps(Group):
    heading = N_("Kriged maps")
    output: Destination = destination(
        "kriged.tif", N_("Mean"), N_("The expected value at each cell's centre, in the data's unit.")
    )
    output_sd: Destination = destination(
        "kriged_sd.tif",
        N_("Standard deviation"),
        N_("How far the true value may be from the mean, in the data's unit."),
    )

    def write(self, job: Job, site: Site, variable: str, mean: Array, deviation: Array) -> None:
        """Write both maps, from values that cover the whole grid."""
        if not np.all(np.abs([mean[site.inside], deviation[site.inside]]) <= np.finfo(np.float32).max):
            raise ModelError(
                tr("The map overflows. Check the model's values, and that they are on the transformed scale.")
            )
        mean, deviation = (np.where(site.inside, each, np.nan) for each in (mean, deviation))
        job.map("output", site.grid, tr("{variable}: kriged mean", variable=variable), mean)
        title = tr("{variable}: kriging standard deviation", variable=variable)
        job.map("output_sd", site.grid, title, deviation, ramp_over(deviation, SPREAD_COLOURS, job.lineage.unit))
