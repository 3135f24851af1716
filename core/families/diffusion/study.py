"""The diffusion model of a job: read from a file, typed or fitted, with its frame and rasters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from itertools import compress
from pathlib import Path
from typing import Any

import numpy as np

from ...arrays import Array, Points
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...inference.expectation import ExpectedVariogram
from ...inference.predictive import Predictive
from ...inference.transforms import Log
from ...inference.trend import POLYNOMIALS
from ...inference.validation import Validation, by_folds, refitting
from ...jobs.covariates import read_filled
from ...jobs.job import Job
from ...jobs.site import require_samples_near
from ...jobs.survey import SampleOptions, load_survey
from ...layers.layer import Place
from ...layers.sources import shown_name, stem_of
from ...listing import listing
from ...parameters import Group, Kind, group, parameter
from ...report.html import Section
from ...samples.conditions import Survey
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...space.crs import Crs, reproject
from ...space.grid import Bounds, Grid
from ...space.site import Site
from ..file import ModelFile
from ..model_files import check_setting, log_model, save_model
from ..options import CrossValidation, FamilyOptions, refit_sentence
from ..simulation import Setting, Simulation
from ..uncertainty import UncertaintyOptions
from .fit import DiffusionFit, DiffusionOptions
from .frame import MARGIN, Frame, Framed, Integral, Integrals
from .model import POWERS, DiffusionModel
from .report import add_diffusion


@dataclass(frozen=True)
class DiffusionRasters(FamilyOptions):
    """What any job needs beside a diffusion model's file. The rasters are integrated from the origin."""

    heading = N_("Rasters of a diffusion model")
    accepts = DiffusionModel.accepts
    covariates: Sequence[str] = parameter(
        Kind.RASTERS,
        (),
        N_("Drift factors"),
        N_("Rasters that the drift depends on. They are integrated from the origin."),
        advanced=True,
    )
    diffusion_raster: str | None = parameter(
        Kind.RASTER,
        None,
        N_("Diffusion coefficient that varies in space"),
        N_("For a diffusion model. Its values, all above zero, are multiplied by the model's coefficient."),
        advanced=True,
    )
    uncertainty: UncertaintyOptions = group(UncertaintyOptions)

    def fitted_by_default(self, samples: SampleOptions, job: Job) -> DiffusionModel:
        return DiffusionModelOptions(rasters=self).choose(load_survey(samples, job, self.accepts), None, job).model

    def simulation(self, file: ModelFile, setting: Setting, job: Job) -> Simulation:
        return self.simulation_of(self.model_from_file(file, setting.survey, setting.site.grid, job), setting, job)

    def simulation_of(self, model: DiffusionModel, setting: Setting, job: Job) -> Simulation:
        """Return the model's simulation in this setting, and save the model to `output_model`."""
        survey, site, used = setting.survey, setting.site, self.uncertainty.applied(model, job.feedback)
        save_model(model, survey, site.grid.crs, job, used)
        return Simulation(used, setting._replace(site=in_frame(site, model, survey, job.feedback)))

    def review(self, model: DiffusionModel, survey: Survey | None, feedback: Feedback) -> Section:
        validation = checked(model, survey, feedback)
        return lambda page: add_diffusion(page, model, survey.observations if survey else None, validation)

    def cross_validate(
        self, file: ModelFile, survey: Survey, folds: Array | None, plan: ChainPlan, job: Job
    ) -> CrossValidation:
        model, samples, feedback = self.model_from_file(file, survey, None, job), survey.observations, job.feedback

        def predict(known: Observations, held: Observations, feedback: Feedback) -> Predictive:
            if not model.fitted:
                return model.predict(known, held.points, feedback)
            with refitting(known):
                refit = DiffusionOptions.behind(model).fit(model, Framed.of(known, model.frame), feedback.silenced())
            return refit.model.predict(known, held.points, feedback)

        def expectation(grid: Grid) -> ExpectedVariogram:
            centres = reproject(*grid.plan_centres(), grid.crs, survey.crs, job.backend)
            cover = Grid.anchored(Bounds.around(*centres), Bounds.around(*centres).longer_side or 1, survey.crs)
            return _Expectation(self.with_rasters(model, survey, cover, job), samples.values, centres, grid.shape)

        validation = (
            checked(model, survey, feedback)
            if folds is None
            else by_folds(predict, samples, folds, feedback.part(0, 0.7))
        )
        if validation is None:
            raise InputError(tr("There are too few samples to leave one out."))
        job.answer(refit_sentence(model.can_refit_without_one(samples) if folds is None else bool(model.fitted)))
        return CrossValidation(model, validation, expectation, lambda page: add_diffusion(page, model, samples, None))

    def model_from_file(self, file: ModelFile, survey: Survey | None, grid: Grid | None, job: Job) -> DiffusionModel:
        """Return the file's model with its rasters, after checking that it suits this job."""
        model, crs = file.model_of(DiffusionModel), _crs_of(survey, grid)
        check_setting(file, survey, crs, job.feedback)
        if crs and model.crs not in (None, crs.code, crs.name):
            raise ModelError(
                tr("The model's origin and axes are in {crs}. Choose that as TARGET_CRS, or fit again.", crs=model.crs)
            )
        names = [name for name, _ in model.covariates]
        if len(names) != len(self.covariates) or model.varies != bool(self.diffusion_raster):
            raise ModelError(
                tr(
                    "Give the rasters that the model was made with: {count} COVARIATES ({names}), and {varies} "
                    "DIFFUSION_RASTER.",
                    count=len(names),
                    names=", ".join(names) or tr("none"),
                    varies=tr("a") if model.varies else tr("no"),
                )
            )
        if names != [stem_of(source) for source in self.covariates]:
            job.feedback.warn(tr("The model was made with the covariates {names}.", names=", ".join(names)))
        if survey:
            Framed.of(survey.observations, model.frame, survey.labels)
        log_model(model, job.feedback)
        return self.with_rasters(model, survey, grid, job)

    def with_rasters(self, model: DiffusionModel, survey: Survey | None, grid: Grid | None, job: Job) -> DiffusionModel:
        points: list[Points] = [survey.observations.points] if survey else []
        if grid:
            points.append((np.array(grid.bounds[::2]), np.array(grid.bounds[1::2])))
        x, y = np.hstack(points)
        cells = model.frame.covering((x, y), _crs_of(survey, grid))

        def integral(source: str, is_positive: bool = False) -> Integral:
            values, is_missing = read_filled(source, cells, job)
            if is_missing.mean() > 0.005:
                job.feedback.warn(
                    tr(
                        "{source} lacks data on {share:.0%} of the rectangle from the origin, over which it is "
                        "integrated. Its nearest values are used there.",
                        source=shown_name(source),
                        share=is_missing.mean(),
                    )
                )
            if is_positive and values.min() <= 0:
                raise InputError(tr("DIFFUSION_RASTER must be above zero everywhere. Check it, and its NoData value."))
            return Integral(model.frame, cells, values)

        diffusion = integral(self.diffusion_raster, is_positive=True) if self.diffusion_raster else None
        return replace(model, integrals=Integrals(list(map(integral, self.covariates)), diffusion))


@dataclass(frozen=True)
class DiffusionModelOptions(Group):
    heading = DiffusionOptions.heading
    model: str | Path | None = parameter(
        Kind.FILE, None, N_("Model file"), N_("A saved diffusion model, with its frame. Empty: fit one.")
    )
    origin: Place | None = parameter(
        Kind.POINT,
        None,
        N_("Origin"),
        N_(
            "The point where the variance starts: click … and then the map, or type x,y. Every sample must lie in one "
            "quadrant of it. Empty: a little behind the samples."
        ),
    )
    quadrant: str = parameter(
        Kind.CHOICE,
        "northeast",
        N_("The axes open to the"),
        N_("The side of the origin that the site lies on."),
        choices={
            "northeast": N_("Northeast"),
            "northwest": N_("Northwest"),
            "southeast": N_("Southeast"),
            "southwest": N_("Southwest"),
        },
    )
    length_unit: float = parameter(
        Kind.NUMBER,
        1.0,
        N_("Length unit (map units)"),
        N_("The drift and diffusion are per square of this length: 1000 gives them per km², in metres."),
        least=0,
        advanced=True,
    )
    values: DiffusionOptions = group(DiffusionOptions)
    rasters: DiffusionRasters = group(DiffusionRasters)

    def check(self, task: Mapping[str, Any]) -> None:
        """Refuse a typed frame or values beside a model file, which has its own."""
        if self.model:
            self.refuse_with("MODEL", "origin", "quadrant", "length_unit", *DiffusionOptions.names())

    def choose(self, survey: Survey | None, grid: Grid | None, job: Job) -> DiffusionFit:
        """Read, fit or build the model."""
        crs = _crs_of(survey, grid)
        if self.model:
            fit = DiffusionFit(self.rasters.model_from_file(ModelFile.read(self.model), survey, grid, job), {})
            model = fit.model
            degree = max(sum(POWERS[name]) for name, _ in (("1", 0), *model.drift))
            self.refuse_unlike(
                "MODEL",
                **asdict(model.frame),
                drift_terms=list(POLYNOMIALS)[degree],
                origin_variance=model.origin_variance,
            )
        else:
            names = tuple(map(stem_of, self.rasters.covariates))
            typed = self.values.typed(
                self._frame(survey, grid, job),
                names,
                bool(self.rasters.diffusion_raster),
                (crs.code or crs.name) if crs else None,
            )
            fit = DiffusionFit(self.rasters.with_rasters(typed, survey, grid, job), {})
            if survey:
                fit = self.values.fit(
                    fit.model, Framed.of(survey.observations, typed.frame, survey.labels), job.feedback
                )
            elif names or self.values.drift_terms != "constant" or (self.values.diffusion is None and not typed.varies):
                raise InputError(
                    tr("Without samples there is nothing to fit. Give DIFFUSION and a constant DRIFT, or a MODEL.")
                )
            log_model(fit.model, job.feedback)
        return fit

    def _frame(self, survey: Survey | None, grid: Grid | None, job: Job) -> Frame:
        if self.origin:
            return Frame(*self.origin.projected(_crs_of(survey, grid), job.backend), self.quadrant, self.length_unit)
        if survey and len(survey.observations) > 1:
            bounds = survey.observations.bounds
            job.feedback.info(tr("No ORIGIN is given, so it lies a tenth of the samples' extent behind them."))
            return Frame.behind(bounds, MARGIN * bounds.longer_side, self.quadrant, self.length_unit)
        if survey or grid is None:
            raise InputError(tr("One sample does not set the frame. Give the ORIGIN."))
        return Frame.behind(grid.bounds, 0, self.quadrant, self.length_unit)


def checked(model: DiffusionModel, survey: Survey | None, feedback: Feedback) -> Validation | None:
    """Validate by leaving one out, and log the verdict. Return None if there are too few samples."""
    if survey is None or Framed.of(survey.observations, model.frame).logs.size < 2:
        return None
    samples = survey.observations
    predictive = model.leave_one_out(samples, feedback)
    validation = Validation.of(predictive, samples, feedback)
    is_wild = (np.log(samples.values) - predictive.mean) ** 2 > max(20, len(samples) / 3) * predictive.variance + 1e-12
    if is_wild.any():
        feedback.warn(
            tr(
                "{rows:Row|Rows} {rows} {rows:differs from its|differ from their} neighbours far more than the "
                "model allows. It has no nugget, so a few "
                "close samples that differ inflate the fitted diffusion everywhere. Check those rows, or merge them.",
                rows=listing(compress(survey.labels, is_wild)),
            )
        )
    (feedback.warn if validation.is_overconfident else feedback.info)(validation.verdict)
    if validation.skill < 0 and len(samples) >= 30:
        feedback.warn(
            tr(
                "This model predicts the samples worse than their histogram alone does. It has no nugget, and its "
                "variance must grow from the origin: try the Gaussian model."
            )
        )
    return validation


def _crs_of(survey: Survey | None, grid: Grid | None) -> Crs | None:
    return survey.crs if survey else grid.crs if grid else None


def in_frame(site: Site, model: DiffusionModel, survey: Survey | None, feedback: Feedback) -> Site:
    """Return the site without the cells behind the axes."""
    grid = site.grid
    if survey:
        require_samples_near(grid, survey, 0, feedback)
    s, t = model.frame.coordinates(grid.point(np.arange(grid.rows)[:, None], np.arange(grid.columns)))
    inside = site.inside & (s >= 0) & (t >= 0)
    if not inside.any():
        raise InputError(tr("The whole grid lies behind the axes. Check the ORIGIN, its CRS and the QUADRANT."))
    if inside.sum() < site.inside.sum():
        feedback.warn(
            tr(
                "{count:,} {count:cell lies|cells lie} behind the axes, and {count:is|are} NoData.",
                count=site.inside.sum() - inside.sum(),
            )
        )
    return replace(site, inside=inside)


class _Expectation(ExpectedVariogram):
    """The mean square of the field's increments over a grid with these `centres`, since it has no variogram."""

    def __init__(self, model: DiffusionModel, values: Array, centres: Points, shape: tuple[int, ...]) -> None:
        coordinates = np.maximum(model.frame.coordinates(centres), 0)
        super().__init__(Log(), values, model.mean(*coordinates).reshape(shape), max(map(np.ptp, centres)) / 20)
        self._model, self._coordinates = model, coordinates[:, :: 1 + coordinates.shape[1] // 5000]

    def scores(self, values: Array) -> Array:
        return np.log(np.maximum(values, 1e-300))

    def _pairs(self, east: Array, north: Array) -> tuple[Array, Array]:
        steps = np.abs([[east], [north]]) / self._model.frame.length_unit
        farther, nearer = (self._model.variance(*np.maximum(self._coordinates - share * steps, 0)) for share in (0, 1))
        return np.exp(np.sqrt(np.maximum(farther - nearer, 0))), np.ones(1)
