"""The variables of a job with formulas or correlated fields: their samples, and their one or joint model."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Union

import numpy as np
from scipy.spatial import KDTree

from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...inference.transforms import Transform
from ...jobs.job import Job
from ...jobs.site import require_samples_near
from ...jobs.survey import SampleOptions, load_survey
from ...layers.layer import Layer
from ...layers.values import is_missing
from ...parameters import Group, Kind, parameter, required
from ...report.html import Page, Section
from ...report.samples import add_samples
from ...samples.conditions import Conditions, Survey
from ...samples.measurements import Change
from ...samples.observations import Observations
from ...space.crs import Crs
from ...tables.field_units import unit_of
from ..file import ModelFile
from ..gaussian.model import GaussianModel
from ..gaussian.options import FitOptions
from ..gaussian.report import add_model
from ..gaussian.study import UncertainGaussianOptions
from ..model_files import check_setting, log_model, save_model
from ..simulation import Setting
from .covariance import MOST_VARIABLES
from .fit import fit_coregional
from .model import CoregionalModel
from .report import add_coregional

Joint = Union[GaussianModel, CoregionalModel]
_FOR_ONE_VARIABLE = (
    "composites",
    "covariates",
    "measurement_error",
    "error_field",
    "variogram",
    "mean",
    "trend",
    "boxcox_power",
    "nugget",
    "fit_method",
    "selection",
    "lower_limit",
    "upper_limit",
)
_SAME_PLACE = 1e-4
"""Samples of two layers are at one place if they lie within this share of the samples' extent."""


@dataclass(frozen=True)
class VariableOptions(Group):
    """The further variables of a job. A field that the samples lack is looked for in `other_input`."""

    heading = N_("More variables")
    fields: Sequence[str] = parameter(
        Kind.FIELDS, (), N_("Correlated values"), N_("Up to four more fields. A row may lack any of them.")
    )
    other_input: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("More samples"),
        N_("A layer with fields that the first lacks, measured at other places."),
        geometry="point",
        advanced=True,
    )
    other_fields: Sequence[str] = parameter(
        Kind.FIELDS,
        (),
        N_("Their correlated values"),
        N_("The fields of 'More samples' that are correlated with the value."),
        layer="other_input",
        advanced=True,
    )

    def named(self, field: str | None, file: ModelFile | None, named: Sequence[str] = ()) -> tuple[str, ...]:
        """Return the variables' names, `field` first and then those `named` in a formula. A joint model has its own."""
        names = tuple(dict.fromkeys(filter(None, [field, *named, *self.fields, *self.other_fields])))
        if file and isinstance(file.model, CoregionalModel):
            known = file.model.names
            if set(names) - set(known) or field not in (None, "", known[0]):
                raise ModelError(
                    tr(
                        "The model's variables are {names}. Use only those, and the first or none as FIELD.",
                        names=", ".join(known),
                    )
                )
            return known
        if file and len(names) > 1:
            raise ModelError(tr("The model is of one variable, and this job has {names}.", names=", ".join(names)))
        if len(names) > MOST_VARIABLES:
            raise InputError(
                tr("There may be up to {most} variables, not {names}.", most=MOST_VARIABLES, names=", ".join(names))
            )
        return names or ("",)

    def load(
        self, samples: SampleOptions, names: Sequence[str], job: Job, loaded: Sequence[Survey] = ()
    ) -> list[Survey]:
        """Load a survey of each variable after those already `loaded`, all in one CRS. A row may lack some of them."""
        first = required("INPUT", samples.input)
        surveys = list(loaded)
        for name in names[len(loaded) :]:
            other = self.other_input
            layer = other if other and name in other.columns and name not in first.columns else first
            crs = surveys[0].crs if surveys and layer.crs else samples.target_crs
            # The flags and limits are those of the first variable.
            own = (
                replace(samples.notation, flag_field=None, flag_meaning="auto", limit_field=None, detection_limit=None)
                if surveys
                else samples.notation
            )
            about = replace(samples.about, unit=None) if surveys and unit_of(layer, name) else samples.about
            keeps_blanks = own.may_mark_blanks(layer, layer.name_of(name))
            measured = layer if keeps_blanks else _measured(layer, name, job.feedback)
            surveys.append(
                load_survey(
                    replace(samples, input=measured, field=name, target_crs=crs, notation=own, about=about),
                    job,
                    CoregionalModel.accepts,
                )
            )
            job.record(samples=" ".join(survey.checksum for survey in surveys))
            lacking = tuple(label for label, raw in zip(layer.labels, layer.column(name)) if is_missing(raw))
            if lacking and not keeps_blanks:
                surveys[-1] = replace(
                    surveys[-1], changes=(Change(lacking, tr("left out: no value")), *surveys[-1].changes)
                )
            if self.other_input and len(surveys) > 1:
                surveys[-1] = _snapped(surveys[-1], surveys[:-1], job.feedback)
        CoregionalModel.accepts.require(Conditions(observations_of(surveys)), names[0])
        return surveys


def require_joint_options(names: Sequence[str], job: Job) -> None:
    """Refuse the options that only a model of one variable has."""
    unusable = job.parameters.given(*_FOR_ONE_VARIABLE)
    if unusable and len(names) > 1:
        raise InputError(
            tr(
                "{options} can be used with one variable only, and this job has {names}.",
                options=", ".join(unusable),
                names=", ".join(names),
            )
        )


def joint_model(
    options: FitOptions,
    file: ModelFile | None,
    surveys: Sequence[Survey],
    crs: Crs | None,
    feedback: Feedback,
    with_members: bool = True,
) -> CoregionalModel:
    if file:
        options.refuse_with("MODEL", *FitOptions.names())
        check_setting(file, None, crs, feedback)
        model = file.model_of(CoregionalModel)
    elif surveys:
        model = fit_coregional(
            [each.field for each in surveys], observations_of(surveys), options, feedback, with_members
        )
    else:
        raise InputError(tr("Without samples, several variables need a MODEL."))
    log_model(model, feedback)
    return model


def simulated_jointly(
    options: UncertainGaussianOptions, file: ModelFile | None, setting: Setting, job: Job
) -> CoregionalModel:
    """Read or fit the joint model of a simulation, and save it to `output_model`."""
    grid = setting.site.grid
    model = joint_model(
        options.choices, file, setting.surveys, grid.crs, job.feedback.part(0, 0.1), options.needs_members(job)
    )
    if setting.survey:
        require_samples_near(grid, setting.survey, reach_of(model), job.feedback)
    if options.parameter_uncertainty == "on" and not model.members:
        raise InputError(
            tr("PARAMETER_UNCERTAINTY=on needs a variogram fitted by likelihood. A typed one is taken as known.")
        )
    used = model.as_known() if options.parameter_uncertainty == "off" else model
    if not used.members:
        job.feedback.info(tr("Parameter uncertainty is off: the model is taken as known."))
    save_model(model, None, grid.crs, job, used)
    return used


def observations_of(surveys: Sequence[Survey]) -> list[Observations]:
    return [survey.observations for survey in surveys]


def transforms_of(model: Joint) -> tuple[Transform, ...]:
    return (model.transform,) if isinstance(model, GaussianModel) else model.transforms


def reach_of(model: Joint) -> float:
    return float((model if isinstance(model, GaussianModel) else model.marginal(0)).variogram.reach(0.05).max())


def model_section(model: Joint, surveys: Sequence[Survey], feedback: Feedback) -> Section:
    def fill(page: Page) -> None:
        if isinstance(model, CoregionalModel):
            add_coregional(page, model, observations_of(surveys), feedback)
        else:
            add_model(page, model, surveys[0].observations if surveys else None, None, feedback)
        for survey in surveys:
            add_samples(page, survey, tr("The samples of {variable}", variable=survey.field))

    return fill


def _measured(layer: Layer, name: str, feedback: Feedback) -> Layer:
    kept = [not is_missing(raw) for raw in layer.column(name)]
    if all(kept) or not any(kept):
        return layer
    feedback.info(
        tr(
            "{count} {count:row has|rows have} no value of {field}.",
            count=np.count_nonzero(~np.array(kept)),
            field=name,
        )
    )
    columns = {key: list(compress(column, kept)) for key, column in layer.columns.items()}
    labels, geometries = list(compress(layer.labels, kept)), list(compress(layer.geometries, kept))
    return replace(
        layer, labels=labels, geometries=geometries, columns=columns, own_names=list(compress(layer.own_names, kept))
    )


def _snapped(survey: Survey, earlier: Sequence[Survey], feedback: Feedback) -> Survey:
    """Move samples onto any earlier ones that they all but coincide with.

    Variables share a nugget only at one place, and two layers seldom hold a place to the last digit.
    """
    samples, known = survey.observations, np.vstack([np.column_stack(each.observations.points) for each in earlier])
    places = np.column_stack(samples.points)
    distance, nearest = KDTree(known).query(places)
    is_mutual = KDTree(places).query(known[nearest])[1] == np.arange(len(places))
    is_moved = is_mutual & (distance > 0) & (distance <= _SAME_PLACE * samples.bounds.longer_side)
    if is_moved.any():
        feedback.info(
            tr(
                "{count} {count:sample|samples} of {field} {count:lies|lie} within {distance:.2g} of another "
                "variable's, and {count:takes|take} its place.",
                count=is_moved.sum(),
                field=survey.field,
                distance=distance[is_moved].max(),
            )
        )
    x, y = np.where(is_moved[:, None], known[nearest], places).T
    return replace(survey, observations=replace(samples, x=x, y=y))
