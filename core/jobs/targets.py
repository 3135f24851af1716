"""Points at which a model is wanted, in place of a grid."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import compress
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..layers.features import Features
from ..layers.layer import Layer, warn_of_rows
from ..parameters import Group, Kind, destination, parameter, required
from ..report.feature_styles import classes_of, feature_style
from ..report.styles import ramp_over
from ..samples.conditions import Survey
from ..space.crs import reproject
from ..space.geometry import parts_of
from ..space.ground import working_crs
from ..space.site import Site
from ..space.targets import Targets
from .covariates import CovariateOptions, read_covariates
from .job import Job
from .task import prefix_parameter

MOST_SIMULATED = 5000
"""The most targets that are simulated. They are factored together with the samples."""


@dataclass(frozen=True)
class TargetOptions(Group):
    heading = N_("Points in place of a grid")
    targets: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Targets"),
        N_("Points such as wells or receptors. They take the place of the grid, so no raster is written."),
        geometry="point",
        advanced=True,
    )
    column_prefix: str = prefix_parameter()

    def check(self, task: Mapping[str, Any]) -> None:
        self.refuse_unless(self.targets, "TARGETS", "column_prefix")
        for name in ("mask", "cell_size", "extent", "composites") if self.targets else ():
            if task.get(name) is not None:
                raise InputError(
                    tr("TARGETS take the place of the grid, so {name} does nothing. Leave it out.", name=name.upper())
                )


def points_destination(help: str) -> Any:
    return destination("targets.gpkg", N_("Results at the targets"), help, geometry="point")


class TargetSite(NamedTuple):
    """The distinct places of the targets as a `site`, and each feature's cell in it, or -1."""

    site: Site
    cells: Array
    options: TargetOptions

    @classmethod
    def of(cls, options: TargetOptions, survey: Survey | None, rasters: CovariateOptions, job: Job) -> TargetSite:
        layer = required("TARGETS", options.targets)
        required("OUTPUT_POINTS", job.wants("output_points") or None)
        found = [[] if each is None else list(parts_of(each, "Point")) for each in layer.geometries]
        is_used = np.array([len(each) == 1 for each in found], bool)
        if not is_used.any():
            raise InputError(tr("{name} holds no {noun}. Choose another layer.", name="TARGETS", noun=tr("point")))
        warn_of_rows(layer, "TARGETS", ~is_used, tr("not a single point, so no result"), job.feedback)
        x, y = np.array([each[0].coords[0][:2] for each in compress(found, is_used)]).T
        crs = survey.crs if survey else working_crs(x, y, layer.crs, None, job.backend, job.feedback)
        if (layer.crs is None) != (crs is None):
            job.feedback.warn(tr("{name} or the other input has no CRS. They are taken to share one.", name="TARGETS"))
        points = reproject(x, y, layer.crs, crs, job.backend)
        covariates = read_covariates(
            rasters.covariates, points, crs, job, survey.observations.class_columns if survey else ()
        )
        is_known, cells = ~np.isnan(covariates).any(axis=1), np.full(is_used.size, -1)
        if not is_known.any():
            raise InputError(tr("The covariates have no data at the TARGETS. Check their extent and CRS."))
        places, firsts, owners = np.unique(
            np.column_stack(points)[is_known], axis=0, return_index=True, return_inverse=True
        )
        cells[np.flatnonzero(is_used)[is_known]] = owners.ravel()
        warn_of_rows(
            layer, "TARGETS", is_used & (cells < 0), tr("left out: a covariate has no data there"), job.feedback
        )
        site = Site(Targets.at(*places.T, crs=crs), np.ones((1, len(places)), bool), covariates[is_known][firsts])
        return cls(site, cells, options)

    def write(self, job: Job, title: str, columns: Mapping[str, Array]) -> None:
        """Write the targets with these values of the cells, coloured by their mean."""
        prefix, ramp = self.options.column_prefix, ramp_over(columns["mean"], unit=job.lineage.unit)
        own = {prefix + name: np.where(self.cells < 0, np.nan, values[self.cells]) for name, values in columns.items()}
        features = Features(
            "Point", own, self.options.targets, style=feature_style("Point", f"{prefix}mean", classes_of(ramp, True))
        )
        job.features("output_points", title, lambda: features)
