"""The diffusion model of a job: read from a file, typed or fitted, with its frame and rasters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import asdict, dataclass
from itertools import compress
from pathlib import Path

import numpy as np

from ...arrays import Array
from ...errors import InputError, ModelError
from ...feedback import Feedback
from ...i18n import tr
from ...inference.validation import Validation
from ...jobs.covariates import read_filled
from ...jobs.job import Job
from ...jobs.survey import Survey
from ...jobs.task import Request
from ...layers.layer import Place
from ...layers.sources import shown_name, stem_of
from ...listing import listing
from ...samples.measurements import ValueOptions
from ...space.crs import Crs
from ...space.grid import Grid
from ..file import ModelFile
from ..gaussian.trend import POLYNOMIALS
from ..model_files import check_setting, log_model, save_model
from .fit import DiffusionFit, DiffusionOptions
from .frame import MARGIN, Frame, Integral
from .model import POWERS, DiffusionModel
from .sampler import DiffusionField, Framed, Integrals


@dataclass(frozen=True)
class DiffusionRasters(Request):
    """What any job needs beside a diffusion model's file. `covariates` are its drift factors."""

    covariates: Sequence[str] = ()
    diffusion_raster: str | None = None

    def adopt(self, file: ModelFile, survey: Survey | None, grid: Grid | None, job: Job) -> DiffusionField:
        """The file's model, once it is known to suit this job."""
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

    def with_rasters(self, model: DiffusionModel, survey: Survey | None, grid: Grid | None, job: Job) -> DiffusionField:
        points: list[tuple[Array, Array]] = [survey.observations.points] if survey else []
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
        return DiffusionField(model, Integrals(list(map(integral, self.covariates)), diffusion))


@dataclass(frozen=True)
class DiffusionModelOptions(DiffusionOptions, ValueOptions, DiffusionRasters):
    origin: Place | None = None
    quadrant: str = "northeast"
    length_unit: float = 1.0

    def require_unsettled(self) -> None:
        """A model file has its own frame and values."""
        self.refuse_with("MODEL", "origin", "quadrant", "length_unit", *DiffusionOptions.names())

    def settle(self, file: str | Path | None, survey: Survey | None, grid: Grid | None, job: Job) -> DiffusionFit:
        """Also saves the model to `output_model`."""
        crs = _crs_of(survey, grid)
        if file:
            fit = DiffusionFit(self.adopt(ModelFile.read(file), survey, grid, job), {})
            model = fit.field.model
            degree = max(sum(POWERS[name]) for name, _ in (("1", 0), *model.drift))
            self.refuse_unlike(
                "MODEL", **asdict(model.frame), drift_terms=POLYNOMIALS[degree], origin_variance=model.origin_variance
            )
        else:
            names = tuple(stem_of(source) for source in self.covariates)
            typed = self.typed(
                self._frame(survey, grid, job),
                names,
                bool(self.diffusion_raster),
                (crs.code or crs.name) if crs else None,
            )
            fit = DiffusionFit(self.with_rasters(typed, survey, grid, job), {})
            if survey:
                fit = self.fit(fit.field, Framed.of(survey.observations, typed.frame, survey.labels), job.feedback)
            elif self.covariates or self.drift_terms != "constant" or (self.diffusion is None and not typed.varies):
                raise InputError(
                    tr("Without samples there is nothing to fit. Give DIFFUSION and a constant DRIFT, or a MODEL.")
                )
            log_model(fit.field.model, job.feedback)
        save_model(fit.field.model, survey, crs, job)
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


def checked(field: DiffusionField, survey: Survey | None, feedback: Feedback) -> Validation | None:
    """Leave-one-out validation, with its verdict logged, if there are samples enough."""
    if survey is None or Framed.of(survey.observations, field.model.frame).logs.size < 2:
        return None
    samples = survey.observations
    predictive = field.leave_one_out(samples, feedback)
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
