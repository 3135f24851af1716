"""From a point layer to observations in the working CRS."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from pathlib import Path

import numpy as np
from scipy import ndimage

from ..arrays import Array
from ..data.cleaning import CleanSamples, clean_samples
from ..data.crs import Crs, reproject, warn_if_degrees, working_crs
from ..data.declustering import declustering_weights
from ..data.grid import Grid
from ..data.interpolation import read_at
from ..data.listing import listing
from ..data.measurements import Change, Unmeasured, ValueOptions
from ..data.stack import open_stack
from ..errors import InputError
from ..i18n import tr
from .job import Job
from .request import EvidenceOptions, SampleOptions, WeightOptions, required
from .stacks import UNMEASURED


@dataclass(frozen=True)
class Survey(CleanSamples):
    """Clean samples of `field`, projected to `crs`, with their weights, errors and covariates."""

    field: str
    crs: Crs | None
    covariates: tuple[str, ...]

    @property
    def checksum(self) -> str:
        samples = self.observations
        bounds = [samples.low, samples.high] if samples.is_interval.any() else []
        return hashlib.sha256(np.array([*samples.points, samples.values, *bounds], "<f8").tobytes()).hexdigest()


def load_survey(
    request: SampleOptions, job: Job, are_categories: bool = False, takes_intervals: bool = False
) -> Survey:
    layer, field, feedback = required("INPUT", request.input), required("FIELD", request.field), job.feedback
    evidence = request if isinstance(request, EvidenceOptions) else EvidenceOptions()
    weighting = request if isinstance(request, WeightOptions) else WeightOptions(declustering="none")
    notation = request if isinstance(request, ValueOptions) else ValueOptions()
    samples = clean_samples(
        layer,
        field,
        request.duplicates,
        feedback,
        evidence.error_field,
        weighting.weight_field,
        are_categories,
        notation,
    )
    if not takes_intervals:
        _refuse_intervals(samples, field)
    observations, labels, changes = samples.observations, samples.labels, samples.changes
    crs = working_crs(*observations.points, layer.crs, request.target_crs, job.backend, feedback)
    if layer.crs is None:
        feedback.info(tr("The samples have no CRS, and are taken to be planar, in the CRS of the other inputs."))
    if not (layer.crs and layer.crs.is_geographic):
        warn_if_degrees(*observations.points, feedback)
    x, y = reproject(*observations.points, layer.crs, crs, job.backend)
    covariates = read_covariates(evidence.covariates, (x, y), crs, job)
    errors = _errors(evidence, observations.values, observations.errors)
    observations = replace(
        observations,
        x=x,
        y=y,
        errors=errors,
        covariates=covariates,
        has_relative_errors=evidence.error_unit == "percent",
    )

    kept = np.asarray(~np.isnan(covariates).any(axis=1))
    if not kept.any():
        raise InputError(tr("The covariates have no data at any sample. Check their extent and CRS."))
    if not kept.all():
        change = Change(tuple(compress(labels, ~kept)), tr("left out: a covariate has no data there"))
        feedback.warn(tr("{rows:Row|Rows} {rows}: {what}.", rows=listing(change.rows), what=change.what))
        observations, labels, changes = observations.subset(kept), tuple(compress(labels, kept)), (*changes, change)
    if not weighting.weight_field:
        weights = declustering_weights(observations.points, weighting.declustering, weighting.declustering_cell)
        observations = replace(observations, weights=weights)

    feedback.info(
        tr("{count} {count:sample|samples} of {field} {count:is|are} used.", count=len(observations), field=field)
    )
    survey = Survey(
        observations,
        labels,
        changes,
        samples.unmeasured,
        field,
        crs,
        tuple(Path(source).stem for source in evidence.covariates),
    )
    job.metadata.update(CONDSIM_VARIABLE=field, CONDSIM_SAMPLES_SHA256=survey.checksum)
    if samples.unmeasured != Unmeasured():
        job.metadata[UNMEASURED] = " ".join(map(repr, samples.unmeasured))
    return survey


def read_covariates(sources: Sequence[str], points: tuple[Array, Array], crs: Crs | None, job: Job) -> Array:
    """A column for each raster, interpolated at the points in its own CRS; NaN where it has no data."""
    columns = [np.zeros((points[0].size, 0))]
    for source in sources:
        with open_stack(source, job.backend) as raster:
            if raster.count > 1:
                raise InputError(
                    tr("The covariate {source} has several bands. Give each as its own raster.", source=source)
                )
            columns.append(read_at(raster, *reproject(*points, crs, raster.grid.crs, job.backend), job.feedback))
    return np.column_stack(columns)


def read_filled(source: str, grid: Grid, job: Job) -> tuple[Array, Array]:
    """A raster in the cells of a grid, and where it has no data. Those cells take the nearest value."""
    values = read_covariates([source], grid.centres(), grid.crs, job).reshape(grid.shape)
    is_missing = np.isnan(values)
    if is_missing.all():
        raise InputError(tr("{source} has no data on or around the site. Check its extent and CRS.", source=source))
    if is_missing.any():
        spacing = grid.cell_height, grid.cell_width
        values = values[tuple(ndimage.distance_transform_edt(is_missing, spacing, False, True))]
    return values, is_missing


def _refuse_intervals(samples: CleanSamples, field: str) -> None:
    if samples.observations.is_interval.any():
        raise InputError(
            tr(
                "{rows:Row|Rows} {rows} of '{field}' {rows:is an interval|are intervals}, such as non-detects, "
                "which only a Gaussian model of one "
                "variable can take. Use that, or set NON_DETECTS=half to put half of each detection limit in their "
                "place, at the risk of a bias.",
                rows=listing(compress(samples.labels, samples.observations.is_interval)),
                field=field,
            )
        )


def _errors(request: EvidenceOptions, values: Array, from_field: Array) -> Array:
    errors = from_field + request.measurement_error
    return errors * np.abs(values) / 100 if request.error_unit == "percent" else errors
