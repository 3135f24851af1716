"""The parameters of the samples, and reading a point layer into observations in the working CRS."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..i18n import N_, tr
from ..layers.layer import Layer
from ..layers.names import id_parameter
from ..layers.sources import stem_of
from ..listing import listing
from ..parameters import Group, Kind, group, parameter, required
from ..samples.cleaning import CleanSamples, clean_samples
from ..samples.conditions import Accepts, Conditions, Survey
from ..samples.declustering import DECLUSTERINGS, declustering_weights
from ..samples.duplicates import DUPLICATE_RULES
from ..samples.measurements import Change, Unmeasured, ValueOptions
from ..samples.observations import Observations
from ..samples.outliers import ceiling_of, warn_of_outliers
from ..samples.places import APART, ASTRAY, SUSPECT_PLACES, remoteness, require_map_units
from ..samples.record import NamedSamples
from ..space.crs import Crs, reproject
from ..space.ground import working_crs
from ..tables.field_units import unit_of
from .about import AboutOptions, require_map_unit
from .covariates import NO_COVARIATES, CovariateOptions, read_covariates
from .depths import DepthOptions
from .footprint import announce_fit
from .job import Job

ERROR_UNITS = {"data": N_("The data's unit"), "percent": N_("Percent of each value")}


@dataclass(frozen=True)
class ErrorOptions(Group):
    heading = N_("Measurement errors")
    measurement_error: float = parameter(
        Kind.NUMBER,
        0.0,
        N_("Measurement error"),
        N_(
            "The standard deviation of every measurement, in the unit chosen below. Maps show the true value, and "
            "need not run through such samples."
        ),
        least=0,
        advanced=True,
    )
    error_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Measurement error, by sample"),
        N_("A field with each measurement's standard deviation; 0 is exact."),
        advanced=True,
    )
    error_unit: str = parameter(
        Kind.CHOICE,
        "data",
        N_("Unit of the measurement error"),
        N_("The data's own unit, or percent of each value."),
        choices=ERROR_UNITS,
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        if self.measurement_error == math.inf:
            raise InputError(tr("MEASUREMENT_ERROR is a standard deviation: zero or more."))
        if self.measurement_error and self.error_field:
            raise InputError(tr("Give MEASUREMENT_ERROR or ERROR_FIELD, not both."))
        self.refuse_unless(self.measurement_error or self.error_field, "MEASUREMENT_ERROR, ERROR_FIELD", "error_unit")

    def in_data_units(self, samples: Observations) -> Array:
        """Return the errors of `samples` in the data's unit. The samples already hold those of the ERROR_FIELD."""
        errors = samples.errors + self.measurement_error
        return errors * np.abs(samples.values) / 100 if self.error_unit == "percent" else errors


@dataclass(frozen=True)
class WeightOptions(Group):
    heading = N_("Declustering")
    declustering: str = parameter(
        Kind.CHOICE,
        "cell",
        N_("Declustering"),
        N_("Gives clustered samples less weight in the histogram and in normal scores."),
        choices=DECLUSTERINGS,
        advanced=True,
    )
    declustering_cell: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Declustering cell (map units)"),
        N_("Empty: twice the spacing that the samples would have if spread evenly."),
        least=0,
        advanced=True,
    )
    weight_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Declustering weight"),
        N_("A field with your own weights, used in place of declustering."),
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        self.refuse_unless(self.declustering == "cell", "DECLUSTERING=cell", "declustering_cell")
        if self.weight_field:
            self.refuse_with("WEIGHT_FIELD", "declustering_cell")


@dataclass(frozen=True)
class SampleOptions(Group):
    heading = N_("Samples")
    input: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Samples"),
        N_("Points with measured values. Rows without a value or a place are left out, and listed."),
        geometry="point",
        required=True,
    )
    field: str | None = parameter(
        Kind.FIELD, None, N_("Value"), N_("The measured variable: numbers, or text such as 1,5 or <0.5."), required=True
    )
    duplicates: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Samples at the same place"),
        N_(
            "'auto' averages repeats of one measurement, and stops at other depths, dates or substances. The other "
            "rules merge any rows, and 'error' none."
        ),
        choices=DUPLICATE_RULES,
        advanced=True,
    )
    suspect_places: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Coordinates that look wrong"),
        N_(
            "'auto' stops at a point far from all others, and at degrees or kilometres in a CRS of metres. 'drop' "
            "leaves far points out, and 'keep' takes all as they are."
        ),
        choices=SUSPECT_PLACES,
        advanced=True,
    )
    target_crs: Crs | None = parameter(
        Kind.CRS,
        None,
        N_("Working CRS"),
        N_(
            "Lengths and areas are in its units. Empty: the samples' CRS, or a local one where that distorts lengths, "
            "as degrees and Mercator do."
        ),
        advanced=True,
    )
    id_field: str | None = id_parameter("input")
    about: AboutOptions = group(AboutOptions)
    notation: ValueOptions = group(ValueOptions)
    errors: ErrorOptions = group(ErrorOptions)
    weights: WeightOptions = group(WeightOptions)

    def check(self, task: Mapping[str, Any]) -> None:
        # A FIELD without an INPUT is a mistake, not a wish for an unconditional run.
        if self.field:
            required("INPUT", self.input)
        # Where there may be several variables, a formula or a model file can name them.
        if self.input and "fields" not in task:
            required("FIELD", self.field)
        of_rows = (
            "measurement_error",
            "error_field",
            "weight_field",
            "flag_field",
            "limit_field",
            "detection_limit",
            "id_field",
        )
        self.refuse_unless(self.input, "INPUT", *of_rows)

    def announce_fit(self, job: Job) -> None:
        announce_fit(len(required("INPUT", self.input).labels), job.feedback)


OPTIONAL_SAMPLES: dict[str, Any] = {"input": {"required": False}, "field": {"required": False}}
"""The changes to `SampleOptions` for a task that may be unconditional."""


def load_survey(
    options: SampleOptions,
    job: Job,
    accepts: Accepts,
    rasters: CovariateOptions = NO_COVARIATES,
    are_categories: bool = False,
    depths: DepthOptions | None = None,
) -> Survey:
    """Read the samples: with `depths` in three dimensions, and otherwise in the plan."""
    layer, field, feedback = required("INPUT", options.input), required("FIELD", options.field), job.feedback
    weighting, notation = options.weights, options.notation
    # A layer in degrees is worked on in metres.
    unit_crs = options.target_crs or layer.crs
    unit_crs = replace(unit_crs, metres_per_unit=1.0) if unit_crs and unit_crs.is_geographic else unit_crs
    below = depths.read(layer, layer.name_of(field), notation, unit_crs, job) if depths else None
    samples = clean_samples(
        layer,
        field,
        options.duplicates,
        feedback,
        options.errors.error_field,
        weighting.weight_field,
        are_categories,
        notation,
        depths=below.keys if below else None,
    )
    feedback.check()
    samples = _well_placed(samples, layer.crs, options, job)
    observations, labels, changes = samples.observations, samples.labels, samples.changes
    crs = working_crs(*observations.plan, layer.crs, options.target_crs, job.backend, feedback)
    if layer.crs is None:
        feedback.info(tr("The samples have no CRS, and are taken to be planar, in the CRS of the other inputs."))
    feedback.check()
    x, y = reproject(*observations.plan, layer.crs, crs, job.backend)
    classes = rasters.classes((x, y), crs, job)
    covariates = read_covariates(rasters.covariates, (x, y), crs, job, classes)
    errors = options.errors.in_data_units(observations)
    observations = replace(
        observations,
        x=x,
        y=y,
        errors=errors,
        covariates=covariates,
        has_relative_errors=options.errors.error_unit == "percent",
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
    if not weighting.weight_field and not below and len(observations) <= accepts.most_samples:
        weights = declustering_weights(observations.plan, weighting.declustering, weighting.declustering_cell)
        observations = replace(observations, weights=weights)

    feedback.check()
    if not are_categories and len(observations) <= accepts.most_samples:
        warn_of_outliers(observations, labels, field, feedback)
    feedback.info(
        tr("{count} {count:sample|samples} of {field} {count:is|are} used.", count=len(observations), field=field)
    )
    feedback.check()
    names = layer.own_names or layer.labels
    survey = Survey(
        observations,
        labels,
        changes,
        samples.unmeasured,
        field,
        crs,
        layer.crs,
        tuple(stem_of(source) for source in rasters.covariates),
        NamedSamples(observations, [names[row] for row in observations.rows.astype(int)]),
        "" if are_categories else options.about.unit_beside(unit_of(layer, field)),
    )
    if depths and below:
        survey = depths.in_space(survey, below, options.duplicates, are_categories, accepts.most_samples, feedback)
    accepts.require(Conditions([survey.observations], survey.labels), field)
    require_map_unit(job.lineage.map_unit, crs)
    job.crs, job.units[field] = crs, survey.unit
    job.record(variable=field, samples=survey.checksum)
    if samples.unmeasured != Unmeasured():
        job.record(unmeasured=tuple(samples.unmeasured))
    return survey


def _well_placed(samples: CleanSamples, crs: Crs | None, options: SampleOptions, job: Job) -> CleanSamples:
    """Drop the rows that lie far off at (0, 0), which have no coordinates. By default other strays stop the job."""
    if options.suspect_places == "keep":
        return samples
    x, y = samples.observations.plan
    east = (x - x[0] + 180) % 360 if crs and crs.is_geographic else x
    distances = remoteness(east, y)
    is_dropped = (distances > APART) & (
        ((x == 0) & (y == 0) & (distances > ASTRAY)) | (options.suspect_places == "drop")
    )
    require_map_units(x[distances == 0], y[distances == 0], crs or options.target_crs, job.backend)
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
