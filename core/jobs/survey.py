"""From a point layer to observations in the working CRS."""

from __future__ import annotations

import hashlib
import math
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from ..layers.sources import stem_of
from ..listing import listing
from ..samples.cleaning import CleanSamples, clean_samples
from ..samples.declustering import declustering_weights
from ..samples.measurements import Change, Unmeasured, ValueOptions
from ..samples.outliers import ceiling_of, warn_of_outliers
from ..samples.places import APART, ASTRAY, remoteness, require_map_units
from ..space.crs import Crs, reproject
from ..space.ground import working_crs
from .covariates import class_covariates, read_covariates
from .ensembles import UNMEASURED
from .job import Job
from .task import EvidenceOptions, SampleOptions, WeightOptions, required


@dataclass(frozen=True)
class Survey(CleanSamples):
    """Clean samples of `field`, projected to `crs`, with their weights, errors and covariates."""

    field: str
    crs: Crs | None
    layer_crs: Crs | None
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
    weighting = request if isinstance(request, WeightOptions) else None
    notation = request if isinstance(request, ValueOptions) else ValueOptions()
    samples = clean_samples(
        layer,
        field,
        request.duplicates,
        feedback,
        evidence.error_field,
        weighting.weight_field if weighting else None,
        are_categories,
        notation,
    )
    if not takes_intervals:
        _refuse_intervals(samples, field)
    samples = _well_placed(samples, layer.crs, request, job)
    observations, labels, changes = samples.observations, samples.labels, samples.changes
    crs = working_crs(*observations.points, layer.crs, request.target_crs, job.backend, feedback)
    if layer.crs is None:
        feedback.info(tr("The samples have no CRS, and are taken to be planar, in the CRS of the other inputs."))
    x, y = reproject(*observations.points, layer.crs, crs, job.backend)
    classes = class_covariates(evidence, (x, y), crs, job)
    covariates = read_covariates(evidence.covariates, (x, y), crs, job, classes)
    errors = _errors(evidence, observations.values, observations.errors)
    observations = replace(
        observations,
        x=x,
        y=y,
        errors=errors,
        covariates=covariates,
        has_relative_errors=evidence.error_unit == "percent",
        class_columns=classes,
        ceiling=math.inf if are_categories else ceiling_of(field, observations.values),
    )

    kept = np.asarray(~np.isnan(covariates).any(axis=1))
    if not kept.any():
        raise InputError(tr("The covariates have no data at any sample. Check their extent and CRS."))
    if not kept.all():
        change = Change(tuple(compress(labels, ~kept)), tr("left out: a covariate has no data there"))
        feedback.warn(tr("{rows:Row|Rows} {rows}: {what}.", rows=listing(change.rows), what=change.what))
        observations, labels, changes = observations.subset(kept), tuple(compress(labels, kept)), (*changes, change)
    if weighting and not weighting.weight_field:
        weights = declustering_weights(observations.points, weighting.declustering, weighting.declustering_cell)
        observations = replace(observations, weights=weights)
    elif not weighting:
        observations = replace(observations, weights=np.ones(len(observations)))

    if not are_categories:
        warn_of_outliers(observations, labels, field, feedback)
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
        layer.crs,
        tuple(stem_of(source) for source in evidence.covariates),
    )
    job.metadata.update(CONDSIM_VARIABLE=field, CONDSIM_SAMPLES_SHA256=survey.checksum)
    if samples.unmeasured != Unmeasured():
        job.metadata[UNMEASURED] = " ".join(map(repr, samples.unmeasured))
    return survey


def _well_placed(samples: CleanSamples, crs: Crs | None, request: SampleOptions, job: Job) -> CleanSamples:
    """Without the rows at (0, 0), far from the others, which have no coordinates. Other strays stop the job."""
    if request.suspect_places == "keep":
        return samples
    x, y = samples.observations.points
    east = (x - x[0] + 180) % 360 if crs and crs.is_geographic else x
    distances = remoteness(east, y)
    is_dropped = (distances > APART) & (
        ((x == 0) & (y == 0) & (distances > ASTRAY)) | (request.suspect_places == "drop")
    )
    require_map_units(x[distances == 0], y[distances == 0], crs or request.target_crs, job.backend)
    if (is_astray := (distances > ASTRAY) & ~is_dropped).any():
        message = tr(
            "{rows:Row|Rows} {rows} {rows:lies|lie} far from the other samples, at ({x:.10g}, {y:.10g}): over "
            "{factor:,.0f} times as far from their middle as any of them. Correct the coordinates, or set "
            "SUSPECT_PLACES to 'drop' or 'keep'.",
            rows=listing(compress(samples.labels, is_astray)),
            x=x[is_astray][0],
            y=y[is_astray][0],
            factor=np.floor(distances[is_astray].min()),
        )
        raise InputError(message)
    if not is_dropped.any():
        return samples
    change = Change(tuple(compress(samples.labels, is_dropped)), tr("left out: far from the other samples"))
    job.feedback.warn(tr("{rows:Row|Rows} {rows}: {what}.", rows=listing(change.rows), what=change.what))
    kept, labels = samples.observations.subset(~is_dropped), tuple(compress(samples.labels, ~is_dropped))
    return replace(samples, observations=kept, labels=labels, changes=(*samples.changes, change))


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
