"""The task `validate` and its report: how far a model, and a stack drawn from it, can be trusted."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np
from shapely.geometry import Point

from ..arrays import Array, Points
from ..families.any_model import ValidatedModel
from ..families.category_options import CategoryOptions
from ..families.file import ModelFile
from ..families.model_files import record_model
from ..families.options import VALIDATION_ANSWERS, ValidationOptions
from ..families.simulation import CHAIN_ANSWERS, answer_convergence
from ..i18n import N_, tr
from ..inference.reproduction import Reproduction
from ..inference.subsets import spatial_folds
from ..inference.validation import LEVELS, Validation
from ..jobs.job import Job
from ..jobs.survey import SampleOptions, load_survey
from ..jobs.task import Task, report_destination
from ..layers.ensemble import Lineage
from ..layers.features import Destination, Features
from ..parameters import Kind, destination, group, parameter
from ..report.canvas import BLUE, GREY, PALE, RED, Drawing
from ..report.feature_styles import classes_of, feature_style
from ..report.html import Page
from ..report.plots import band, point_map
from ..report.samples import add_samples
from ..report.styles import ERRORS
from ..report.variogram_plots import direction_name
from ..report.wording import number
from ..samples.conditions import Survey
from ..sampling.chains import ChainOptions
from ..synopsis import Answer
from .stack_check import check_stack
from .validate_categories import refuse_what_numbers_need, validate_categories

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def add_validation(page: Page, validation: Validation, points: Points) -> None:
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


@dataclass(frozen=True)
class ValidateTask(Task):
    algorithm, section = "validate", "model"
    label = N_("Validate a model")
    keywords = N_("cross-validation, accuracy, crps, coverage, check")
    paragraphs = (
        N_("Predicts each sample from the others, and says whether the model's intervals can be trusted."),
        N_(
            "Leaving out one sample at a time tests the map near the samples. Spatial folds leave out whole patches "
            "and fit again, which tests it across gaps."
        ),
        N_(
            "It takes a model of any family. Categories get a Brier score and a reliability plot. Of correlated "
            "variables it judges the one that is the value."
        ),
        N_("Given realizations, it also checks that they have the samples' histogram and the model's variogram."),
    )
    leading = ("input", "field")
    answers = (
        *VALIDATION_ANSWERS,
        Answer("rmse", N_("Root mean squared error")),
        Answer("brier", N_("Brier score of the categories")),
        Answer("histogram_gap", N_("Largest gap between the realizations' and the samples' distribution")),
        Answer("variogram_ratio", N_("The realizations' variogram over the model's, at the worst lag")),
        *CHAIN_ANSWERS,
    )

    samples: SampleOptions = group(SampleOptions)
    folds: int | None = parameter(
        Kind.WHOLE,
        None,
        N_("Spatial folds"),
        N_(
            "Such as 5. Empty: leave out one sample at a time, or 5 folds for categories, substitution and "
            "joint models."
        ),
        least=2,
    )
    stack: str | None = parameter(
        Kind.RASTER, None, N_("Realizations to check"), N_("Their own model is used, unless you give another.")
    )
    model: ValidatedModel = group(ValidatedModel)
    chains: ChainOptions = group(ChainOptions, without=["realizations_per_chain"])
    output: Destination = destination(
        "errors.gpkg", N_("Errors"), N_("Each sample with its prediction and error."), geometry="point"
    )
    report: Destination = report_destination("validation.html")

    def run(self, job: Job) -> None:
        self.samples.announce_fit(job)
        file = self._file(job)
        family = self.model.options_for(file, self.samples)
        if isinstance(family, CategoryOptions):
            refuse_what_numbers_need(self.samples)
            if self.stack:
                job.feedback.info(tr("Realizations of categories are not checked themselves; their model is."))
            file = file or ModelFile(family.fitted_by_default(self.samples, job))
            validate_categories(family, file, self.samples, self.folds, self.chains.plan(0), job)
        else:
            model = None if file else family.fitted_by_default(self.samples, job)
            self._validate_numbers(family, ModelFile(model) if model else file, job)

    def _validate_numbers(self, family: ValidationOptions, file: ModelFile | None, job: Job) -> None:
        feedback = job.feedback
        depths = self.model.depths.if_in(self.samples.input, self.samples.field, self.samples.duplicates)
        survey = load_survey(
            self.samples, job, family.accepts, family.rasters_at_points, depths=depths if family.takes_depths else None
        )
        samples, count = survey.observations, self.folds or family.default_folds
        folds = None if count is None else spatial_folds(samples, count)
        job.answer(
            tr("Each of {count} spatial folds was predicted from the others.", count=count)
            if count
            else tr("Each hole was predicted from the others.")
            if survey.levels
            else tr("Each sample was predicted from the others.")
        )
        model, validation, expectation, add_its_model, convergence = family.cross_validate(
            file, survey, folds, self.chains.plan(0), job
        )
        answer_convergence(convergence, job)
        record_model(model, survey, survey.crs, job)
        if validation.is_overconfident:
            feedback.warn(validation.verdict)
        crps = float(validation.crps.mean())
        errors = tr("The RMSE is {rmse}, and the CRPS {crps}.", rmse=number(validation.rmse), crps=number(crps))
        job.answer(validation.verdict, errors, coverage_90=validation.coverage_90, crps=crps, rmse=validation.rmse)
        if samples.is_interval.any():
            job.answer(tr("For a sample that is an interval, only the distance to that interval counts as an error."))
        reproduction = check_stack(self.stack, expectation, survey, job) if self.stack else None
        title = tr("{variable}: cross-validation errors, in standard deviations", variable=survey.field)
        job.features("output", title, lambda: _points(validation, survey, folds))

        def fill(page: Page) -> None:
            add_validation(page, validation, samples.plan)
            if reproduction:
                add_reproduction(page, reproduction)
            add_its_model(page)
            add_samples(page, survey)

        job.report(tr("How far can the model of {variable} be trusted?", variable=survey.field), fill)

    def _file(self, job: Job) -> ModelFile | None:
        if self.stack and not self.model.constrains_the_model:
            with job.open_raster(self.stack) as stack:
                text = Lineage.from_tags(stack.metadata).model
            if text:
                job.feedback.info(tr("The model is the one that the stack was drawn from."))
                return ModelFile.from_json(text)
        return self.model.numbers.file()


def _points(validation: Validation, survey: Survey, folds: Array | None) -> Features:
    columns = {
        "row": np.array(survey.labels),
        **({"z": survey.levels.axis.flip(survey.observations.z)} if survey.levels else {}),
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
    points = [Point(x, y) for x, y in zip(*survey.observations.plan)]
    style = feature_style("Point", "z_error", classes_of(ERRORS, open_ended=True))
    return Features("Point", columns, geometries=points, crs=survey.crs, style=style)
