"""Fitting, kriging and simulating a Gaussian model."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...arrays import Array
from ...covariance.text import format_variogram
from ...errors import InputError
from ...i18n import N_, tr
from ...inference.transforms import Log
from ...inference.trend import Trend
from ...jobs.depths import DepthOptions
from ...jobs.footprint import Workload
from ...jobs.job import Job
from ...jobs.site import GridOptions, lay_out, require_samples_near
from ...jobs.survey import OPTIONAL_SAMPLES, SampleOptions, WeightOptions, load_survey
from ...jobs.targets import MOST_SIMULATED, TargetOptions, TargetSite, points_destination
from ...jobs.task import Task, estimate_answers, report_destination
from ...jobs.volume import VolumeOptions
from ...layers.features import Destination
from ...layers.netcdf import NetcdfStack
from ...parameters import Kind, destination, group, parameter, required
from ...report.html import Page
from ...report.samples import add_samples
from ...space.grid import ROUNDING
from ...summaries.distributions import COLUMNS
from ...synopsis import Answer
from ..kriged_maps import KrigedMaps
from ..model_files import model_destination, save_model
from ..options import VALIDATION_ANSWERS
from ..registry import Family
from ..simulation import CHAIN_ANSWERS, DrawOptions, Setting, stack_destination
from .estimates import variogram_estimates
from .kriging import krige, kriged_moments
from .model import GaussianModel
from .report import add_candidates, add_estimates, add_model
from .study import (
    FACTORED,
    FITTED,
    NOT_IN_SPACE,
    GaussianOptions,
    SimulatedGaussianOptions,
    UncertainGaussianOptions,
    checked,
)


@dataclass(frozen=True)
class FitTask(Task):
    algorithm, section = "fit", "model"
    label = N_("Fit a model")
    keywords = N_("variogram, reml, likelihood, box-cox, covariance")
    paragraphs = (
        N_("Finds the transforms and variograms that suit the samples, and saves them as a model file."),
        N_(
            "The report gives standard errors, the runners-up, and how well the model predicts the samples. Any "
            "choice can be fixed under the advanced parameters."
        ),
        N_("Kriging and simulation make this same fit when they are given no model."),
    )
    leading = ("input", "field")
    answers = (
        *estimate_answers("fitted_nugget", N_("Nugget")),
        *estimate_answers("fitted_sill", N_("Partial sill")),
        *estimate_answers("fitted_range", N_("Longest range")),
        *estimate_answers("fitted_minor_range", N_("Shortest range")),
        *estimate_answers("fitted_azimuth", N_("Azimuth of the longest range")),
        *VALIDATION_ANSWERS,
        Answer("fitted_transform", N_("Transform"), is_text=True),
        Answer("fitted_variogram", N_("Variogram"), is_text=True),
    )

    samples: SampleOptions = group(SampleOptions)
    gaussian: GaussianOptions = group(GaussianOptions)
    depths: DepthOptions = group(DepthOptions)
    output_model: Destination = model_destination("model.json", by_default=True)
    report: Destination = report_destination("fit.html")

    def run(self, job: Job) -> None:
        survey, feedback = self.gaussian.survey_to_fit(self.samples, self.depths, job), job.feedback
        fit = self.gaussian.choose(survey, survey.crs, feedback.part(0, 0.8))
        model, samples, text = fit.model, survey.observations, format_variogram(fit.model.variogram)
        save_model(model, survey, survey.crs, job)
        job.answer(
            tr(
                "The model of {variable} is {variogram}, with {transform}.",
                variable=survey.field,
                variogram=text,
                transform=model.transform.describe(),
            ),
            fitted_variogram=text,
            fitted_transform=model.transform.name,
        )
        if len(model.variogram.structures) == 1 and not survey.levels:
            for name, estimate in variogram_estimates(model.variogram, model.parameter_covariance).items():
                job.answer(**{f"fitted_{name}": estimate.value, f"fitted_{name}_se": estimate.error})
        validation = checked(model, samples, feedback)
        if validation:
            job.answer(validation.verdict, coverage_90=validation.coverage_90, crps=float(validation.crps.mean()))

        def fill(page: Page) -> None:
            add_model(page, model, samples, validation, feedback)
            if not survey.levels:
                add_estimates(page, model, samples, feedback)
            if fit.candidates:
                add_candidates(page, fit.candidates)
            add_samples(page, survey)

        job.report(tr("A model of {variable}", variable=survey.field), fill)


@dataclass(frozen=True)
class KrigeTask(Task):
    algorithm, section = "krige", "model"
    label = N_("Krige")
    keywords = N_("kriging, interpolation, ordinary, universal, simple, lognormal")
    paragraphs = (
        N_("Maps the expected value and its standard deviation, in the data's unit."),
        N_(
            "Kriging is ordinary by default, simple with a known mean, and universal with a trend or covariates. The "
            "maps equal the mean and deviation of very many realizations."
        ),
        N_("A kriged map is smoother than the ground. To find the area that exceeds a limit, make a risk map."),
    )
    leading = ("input", "field")
    accepts = GaussianModel.accepts

    samples: SampleOptions = group(SampleOptions)
    grid: GridOptions = group(GridOptions)
    gaussian: UncertainGaussianOptions = group(UncertainGaussianOptions, without=["vertical_trend"])
    lagrange_correction: bool = parameter(
        Kind.SWITCH,
        False,
        N_("Classical lognormal correction"),
        N_("For the transform 'log': subtracts the Lagrange multiplier, as ordinary lognormal kriging does."),
        advanced=True,
    )
    points: TargetOptions = group(TargetOptions)
    maps: KrigedMaps = group(KrigedMaps)
    output_points: Destination = points_destination(N_("The targets, with their mean and sd."))
    output_model: Destination = model_destination("model.json")

    def run(self, job: Job) -> None:
        job.require_an_output()
        survey, feedback = load_survey(self.samples, job, self.accepts, self.gaussian.rasters), job.feedback
        targets = TargetSite.of(self.points, survey, self.gaussian.rasters, job) if self.points.targets else None
        site = (
            targets.site
            if targets
            else lay_out(self.grid, self.samples, survey, job, Workload(), self.gaussian.rasters)
        )
        grid, cells = site.grid, np.flatnonzero(site.inside)
        fitted = self.gaussian.choose(
            survey, grid.crs, feedback.part(0, 0.3), None, self.gaussian.needs_members(job)
        ).model
        require_samples_near(grid, survey, fitted.variogram.reach(0.05).max(), feedback)
        if self.lagrange_correction and fitted.transform != Log():
            raise InputError(tr("LAGRANGE_CORRECTION needs TRANSFORM=log, without limits."))
        model = fitted.as_known() if self.lagrange_correction else self.gaussian.used(fitted, 0, feedback, False)
        save_model(fitted, survey, grid.crs, job, used=model)

        centres, coincident = grid.centres(cells), ROUNDING * grid.cell_width
        where = survey.observations, centres, site.covariates[cells], feedback.part(0.3, 0.9), coincident
        mean, deviation = np.full((2, grid.size), np.nan)
        mean[cells], deviation[cells] = kriged_moments(model.laws, *where)
        if self.lagrange_correction:
            mean[cells] = krige(model, *where).unbiased_lognormal
            feedback.info(tr("The mean has the Lagrange correction. The standard deviation is the predictive one."))
        if targets:
            targets.write(job, tr("{variable}: kriged mean", variable=survey.field), {"mean": mean, "sd": deviation})
        else:
            self.maps.write(job, site, survey.field, mean.reshape(grid.shape), deviation.reshape(grid.shape))
        job.answer(
            tr(
                "Mapped {variable} by {method}. The map is smoother than the ground: simulate to find the area that "
                "exceeds a threshold.",
                variable=survey.field,
                method=_method(model),
            )
        )


def _method(model: GaussianModel) -> str:
    if model.mean is not None:
        return tr("simple kriging")
    return tr("ordinary kriging") if model.trend == Trend() else tr("universal kriging")


@dataclass(frozen=True)
class SimulateTask(Task):
    algorithm, section = "simulate", "simulate"
    label = N_("Simulate a Gaussian field")
    keywords = N_("simulation, gaussian, conditional, realizations, random field")
    paragraphs = (
        N_("Draws equally likely maps that agree with the samples, one in each band of a GeoTIFF."),
        N_(
            "Unlike a kriged map, each realization is as rough as the real ground. Give them to the analyses to get "
            "probabilities, block values and totals with their uncertainty."
        ),
        N_(
            "The model is fitted, unless you give a model file, or a variogram under the advanced parameters. Without "
            "samples the maps are unconditional, and need a variogram and an extent or a boundary."
        ),
    )
    leading = ("input", "field")
    answers = CHAIN_ANSWERS
    accepts = GaussianModel.accepts

    samples: SampleOptions = group(SampleOptions, **OPTIONAL_SAMPLES)
    grid: GridOptions = group(GridOptions)
    drawing: DrawOptions = group(DrawOptions)
    gaussian: SimulatedGaussianOptions = group(
        SimulatedGaussianOptions, ["vertical_trend"], advanced=True, model={"advanced": False}
    )
    points: TargetOptions = group(TargetOptions)
    output: Destination = stack_destination()
    output_points: Destination = points_destination(
        N_("The targets, with their mean, sd, p05, p50 and p95, and a field for each realization.")
    )
    output_model: Destination = model_destination("model.json")

    def run(self, job: Job) -> None:
        if self.points.targets:
            self._at_targets(job)
            return
        required("OUTPUT", self.output or self.output_model)
        setting = self.gaussian.setting(self.samples, self.grid, self.drawing, job)
        simulation = self.gaussian.simulation(None, setting, job)
        simulation.run(job, job.feedback.part(0.1, 1))
        simulation.answer(job)

    def _at_targets(self, job: Job) -> None:
        surveys = [load_survey(self.samples, job, FACTORED, self.gaussian.rasters)] if self.samples.input else []
        targets, rows = TargetSite.of(self.points, next(iter(surveys), None), self.gaussian.rasters, job), list[Array]()
        if (count := targets.site.grid.size) > MOST_SIMULATED:
            raise InputError(
                tr(
                    "There are {count:,} TARGETS, and the limit is {most:,}. Use a grid.",
                    count=count,
                    most=MOST_SIMULATED,
                )
            )
        job.record(seed=str(self.drawing.seed))
        simulation = self.gaussian.simulation(None, Setting(self.samples, self.drawing, surveys, targets.site), job)
        replace(simulation, stacks={}).run(job, job.feedback.part(0.1, 1), rows.append)
        values = np.vstack(rows).astype(float)
        summaries = (
            values.mean(axis=0),
            values.std(axis=0, ddof=int(len(rows) > 1)),
            *np.quantile(values, [0.05, 0.5, 0.95], 0),
        )
        columns = {**dict(zip(COLUMNS, summaries)), **{f"real_{index}": each for index, each in enumerate(values, 1)}}
        targets.write(job, tr("{variable}: mean", variable=simulation.variable), columns)
        simulation.answer(job)


@dataclass(frozen=True)
class Simulate3dTask(Task):
    algorithm, section = "simulate3d", "simulate"
    label = N_("Simulate in three dimensions")
    keywords = N_("simulation, 3d, boreholes, depth, voxels, block model, realizations")
    paragraphs = (
        N_("Draws equally likely block models that agree with the samples of boreholes."),
        N_(
            "The bands of the GeoTIFF run through the levels from the top, realization after realization. The "
            "analyses take it as it is. To look at it, draw a section or take a slice."
        ),
        N_("The model is fitted, unless you give a model file, or a variogram like 1 exponential(150, vertical=2)."),
    )
    answers = CHAIN_ANSWERS
    accepts = FITTED

    samples: SampleOptions = group(SampleOptions, without=WeightOptions.names(), **OPTIONAL_SAMPLES)
    grid: GridOptions = group(GridOptions)
    volume: VolumeOptions = group(VolumeOptions)
    drawing: DrawOptions = group(DrawOptions)
    gaussian: SimulatedGaussianOptions = group(SimulatedGaussianOptions, NOT_IN_SPACE, advanced=True)
    output: Destination = stack_destination()
    output_netcdf: Destination = destination(
        "realizations.nc",
        N_("Realizations as NetCDF"),
        N_("For other programs, and for more than 65,535 bands."),
        by_default=False,
        is_kept=False,
    )
    output_model: Destination = model_destination("model.json")

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output or self.output_netcdf)
        simulation = self.gaussian.in_space(self.samples, self.grid, self.volume, self.drawing, job)
        path = job.file("output_netcdf", simulation.variable)
        add = NetcdfStack(path, simulation.setting.site.grid, simulation.variable).add if path else lambda _: None
        simulation.run(job, job.feedback.part(0.1, 1), add)
        simulation.answer(job)


FAMILY = Family(
    GaussianModel, SimulateTask, (FitTask, KrigeTask, Simulate3dTask), KrigeTask.algorithm, SimulatedGaussianOptions
)
