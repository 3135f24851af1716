"""Report sections on cross-validation, and on whether realizations look like the samples."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from shapely.geometry import Point

from ..arrays import Array
from ..errors import InputError
from ..families.diffusion.choice import DiffusionRasters, checked
from ..families.diffusion.model import DiffusionModel
from ..families.diffusion.report import add_diffusion
from ..families.file import Model, ModelFile
from ..families.gaussian.choice import choose_model
from ..families.gaussian.fit import fit_model
from ..families.gaussian.kriging import krige_points
from ..families.gaussian.model import GaussianModel
from ..families.gaussian.options import FitOptions
from ..families.model_files import record_model
from ..families.simulation import answer_convergence
from ..families.substitution.model import SubstitutionModel
from ..families.substitution.report import add_substitution
from ..families.substitution.tasks import adopt_substitution, comparison
from ..feedback import Feedback
from ..i18n import tr
from ..inference.predictive import Ensemble, Predictive
from ..inference.promises import DiffusionPromise, GaussianPromise, Promise, SubstitutionPromise
from ..inference.reproduction import Reproduction
from ..inference.subsets import spatial_folds
from ..inference.validation import LEVELS, Validation, by_folds, leave_one_out
from ..jobs.job import Job
from ..jobs.survey import Survey, load_survey
from ..jobs.task import Destination, ModelOptions, SweepOptions, destination
from ..layers.features import Features
from ..report.canvas import BLUE, GREY, PALE, RED, Drawing
from ..report.feature_styles import classes_of, feature_style
from ..report.html import Page
from ..report.plots import band, point_map
from ..report.samples import add_model, add_samples
from ..report.styles import ERRORS
from ..report.variogram_plots import direction_name
from ..report.wording import number
from ..samples.observations import Observations
from ..space.crs import reproject
from ..space.grid import Bounds, Grid
from .stack_check import check_stack, trend_on

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def add_validation(page: Page, validation: Validation, points: tuple[Array, Array]) -> None:
    page.heading(tr("Predicting the samples"))
    page.table(
        [
            (tr("Samples inside their 90% interval"), f"{validation.coverage_90:.1%}"),
            (tr("Root mean squared error (RMSE)"), number(validation.rmse)),
            (tr("Mean error, predicted less measured"), number(float(validation.errors.mean()))),
            (tr("CRPS, the mean error of the whole predicted law"), number(float(validation.crps.mean()))),
            (tr("Its gain over ignoring where the samples are"), f"{validation.skill:.0%}"),
        ]
    )
    page.figure(
        tr(
            "Left, the accuracy plot: dots below the line mean that intervals are too narrow. The shading is what "
            "chance allows. Right, each sample's predicted mean."
        ),
        _accuracy(validation),
        _scatter(validation),
        height=4,
    )
    page.figure(
        tr(
            "Errors in standard deviations; red is higher than predicted. A patch of one colour "
            "hints at a missing trend."
        ),
        point_map(points, validation.standardized_errors, ERRORS, tr("predicted less measured")),
        height=4.6,
    )


def add_reproduction(page: Page, reproduction: Reproduction) -> None:
    page.heading(tr("The realizations"))
    page.items(text for text, _ in reproduction.findings)

    def quantiles(axes: Axes) -> None:
        expected = reproduction.sample_quantiles
        band(axes, expected, np.array(reproduction.quantiles), tr("realizations"))
        axes.plot(expected, expected, color=RED)
        axes.set(xlabel=tr("declustered samples"), ylabel=tr("realizations"))
        axes.set_title(tr("quantiles, 2% to 98%"), fontsize=10)

    def variogram(index: int) -> Drawing:
        def draw(axes: Axes) -> None:
            transect = reproduction.transects[index]
            band(axes, transect.distances, reproduction.variograms(index), tr("realizations"))
            axes.plot(transect.distances, reproduction.expected[index], color=RED, label=tr("model"))
            axes.set(xlabel=tr("distance"), ylabel=tr("semivariance"), xlim=(0, None), ylim=(0, None))
            axes.set_title(direction_name(transect.azimuth), fontsize=10)
            axes.legend(frameon=False, fontsize=8)

        return draw

    page.figure(
        tr(
            "The mean of the realizations, and the band that holds 90% of them. The red line is "
            "what they should follow."
        ),
        quantiles,
        *map(variogram, range(len(reproduction.transects))),
    )


def _accuracy(validation: Validation) -> Drawing:
    def draw(axes: Axes) -> None:
        levels = np.linspace(0, 1, 101)
        chance = 2 * np.sqrt(levels * (1 - levels) / validation.observed.size)
        axes.fill_between(levels, levels - chance, levels + chance, color=PALE)
        axes.plot(levels, levels, color=GREY)
        axes.plot(LEVELS, validation.coverage, "o", color=BLUE, markersize=4)
        axes.set(
            xlabel=tr("probability of the interval"), ylabel=tr("share of samples inside"), xlim=(0, 1), ylim=(0, 1)
        )

    return draw


def _scatter(validation: Validation) -> Drawing:
    def draw(axes: Axes) -> None:
        ends = validation.observed.min(), validation.observed.max()
        axes.plot(ends, ends, color=GREY)
        axes.plot(validation.predicted, validation.observed, ".", color=BLUE)
        axes.set(xlabel=tr("predicted"), ylabel=tr("measured"))

    return draw


_SUBSTITUTION_FOLDS = 5
"""Leaving out each sample in turn would need chains for each."""


class _Checked(NamedTuple):
    """A model of any family: how it predicts, what it promises a stack on a grid, and its part of the report."""

    model: Model
    validation: Validation
    promise: Callable[[Grid], Promise]
    add: Callable[[Page], None]


@dataclass(frozen=True)
class ValidateRequest(SweepOptions, DiffusionRasters, ModelOptions):
    """Without `folds`, each sample is left out in turn, if possible. A `stack` supplies any missing model."""

    algorithm = "validate"
    folds: int | None = None
    stack: str | None = None
    output: Destination = destination("errors.gpkg")
    report: Destination = destination("validation.html")

    def run(self, job: Job) -> None:
        file, feedback = self._file(job), job.feedback
        is_diffusion = file and isinstance(file.model, DiffusionModel)
        survey = load_survey(
            replace(self, covariates=()) if is_diffusion else self,
            job,
            takes_intervals=not file or isinstance(file.model, GaussianModel),
        )
        samples = survey.observations
        is_substitution = file and isinstance(file.model, SubstitutionModel)
        count = _SUBSTITUTION_FOLDS if is_substitution and self.folds is None else self.folds
        folds = None if count is None else spatial_folds(samples, count)
        job.answer(
            tr("Each of {count} spatial folds was predicted from the others.", count=count)
            if count
            else tr("Each sample was predicted from the others.")
        )
        self.warn_unused(feedback, *["max_sweeps"] * (not is_substitution))
        self.refuse_unless(is_diffusion, tr("a diffusion MODEL"), "diffusion_raster")
        if file and is_substitution and folds is not None:
            model, validation, promise, add_its_model = self._substitution(file, survey, folds, job)
        elif file and is_diffusion:
            model, validation, promise, add_its_model = self._diffusion(file, survey, folds, job)
        else:
            model, validation, promise, add_its_model = self._gaussian(file, survey, folds, job)
        record_model(model, survey, survey.crs, job)
        if validation.is_overconfident:
            feedback.warn(validation.verdict)
        crps = float(validation.crps.mean())
        errors = tr("The RMSE is {rmse}, and the CRPS {crps}.", rmse=number(validation.rmse), crps=number(crps))
        job.answer(validation.verdict, errors, coverage_90=validation.coverage_90, crps=crps, rmse=validation.rmse)
        if samples.is_interval.any():
            job.answer(tr("For a sample that is an interval, only the distance to that interval counts as an error."))
        reproduction = check_stack(self.stack, promise, survey, job) if self.stack else None
        title = tr("{variable}: cross-validation errors, in standard deviations", variable=survey.field)
        job.features("output", title, lambda: _points(validation, survey, folds))

        def fill(page: Page) -> None:
            add_validation(page, validation, samples.points)
            if reproduction:
                add_reproduction(page, reproduction)
            add_its_model(page)
            add_samples(page, survey)

        job.report(tr("How far can the model of {variable} be trusted?", variable=survey.field), fill)

    def _file(self, job: Job) -> ModelFile | None:
        if self.stack and not self.constrains_the_model:
            with job.open_raster(self.stack) as stack:
                text = stack.metadata.get("CONDSIM_MODEL")
            if text:
                job.feedback.info(tr("The model is the one that the stack was drawn from."))
                return ModelFile.from_json(text)
        return ModelFile.read(self.model) if self.model else None

    def _gaussian(self, file: ModelFile | None, survey: Survey, folds: Array | None, job: Job) -> _Checked:
        samples, feedback = survey.observations, job.feedback
        fit = choose_model(self, survey, survey.crs, feedback.part(0, 0.2), file)

        def predict(training: Observations, held: Observations, feedback: Feedback) -> Predictive:
            refit = fit_model(training, survey.covariates, self, feedback.silenced()) if fit.candidates else fit
            return krige_points(refit.model, training, held, feedback)

        if folds is None:
            validation = leave_one_out(fit.model, samples, feedback)
        else:
            job.answer(tr("The model was fitted anew without it.") if fit.candidates else "")
            validation = by_folds(predict, samples, folds, feedback.part(0.2, 0.7))
        return _Checked(
            fit.model,
            validation,
            lambda grid: GaussianPromise(
                fit.model,
                samples.face_values(*fit.model.transform.limits),
                trend_on(grid, fit.model, self.covariates, survey, job),
            ),
            lambda page: add_model(page, fit.model, samples, None, feedback),
        )

    def _diffusion(self, file: ModelFile, survey: Survey, folds: Array | None, job: Job) -> _Checked:
        self.refuse_with("MODEL", *FitOptions.names())
        field, samples, feedback = self.adopt(file, survey, None, job), survey.observations, job.feedback
        if folds is not None:
            validation = by_folds(
                lambda known, held, part: field.predict(known, held.points, part), samples, folds, feedback.part(0, 0.7)
            )
        elif (checked_out := checked(field, survey, feedback)) is None:
            raise InputError(tr("There are too few samples to leave one out."))
        else:
            validation = checked_out

        def promise(grid: Grid) -> Promise:
            centres = reproject(*grid.centres(), grid.crs, survey.crs, job.backend)
            cover = Grid.anchored(Bounds.around(*centres), Bounds.around(*centres).longer_side or 1, survey.crs)
            return DiffusionPromise(
                self.with_rasters(field.model, survey, cover, job), samples.values, centres, grid.shape
            )

        return _Checked(field.model, validation, promise, lambda page: add_diffusion(page, field, samples, None))

    def _substitution(self, file: ModelFile, survey: Survey, folds: Array, job: Job) -> _Checked:
        self.refuse_with("MODEL", *FitOptions.names())
        model, plan, outcomes = adopt_substitution(file, survey, survey.crs, job), self.chain_plan(0), []

        def predict(training: Observations, held: Observations, feedback: Feedback) -> Ensemble:
            ensemble, convergence = model.predict(training, held.points, feedback, plan)
            outcomes.append(convergence)
            return ensemble

        validation = by_folds(predict, survey.observations, folds, job.feedback.part(0, 0.7))
        job.answer(tr("The model was not fitted anew without it, which flatters it a little."))
        worst = max(outcomes, key=lambda convergence: convergence.r_hat)
        worst.report(job.feedback)
        answer_convergence(job, worst)
        return _Checked(
            model,
            validation,
            lambda grid: SubstitutionPromise(model, survey.observations.values),
            lambda page: add_substitution(page, model, comparison(model, survey.observations, job.feedback)),
        )


def _points(validation: Validation, survey: Survey, folds: Array | None) -> Features:
    columns = {
        "row": np.array(survey.labels),
        "observed": validation.observed,
        "predicted": validation.predicted,
        "error": validation.errors,
        "sd": validation.deviation,
        "z_error": validation.standardized_errors,
        "p05": validation.low,
        "p95": validation.high,
        "inside_90": validation.inside_90,
        "crps": validation.crps,
        **({"interval": intervals.astype(int)} if (intervals := survey.observations.is_interval).any() else {}),
        **({} if folds is None else {"fold": folds + 1}),
    }
    points = [Point(x, y) for x, y in zip(*survey.observations.points)]
    style = feature_style("Point", "z_error", classes_of(ERRORS, open_ended=True))
    return Features("Point", columns, geometries=points, crs=survey.crs, style=style)
