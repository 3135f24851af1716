"""The part of `validate` that takes categories: the Brier score, the reliability plot and each sample's chances."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from shapely.geometry import Point

from ..arrays import Array, Points
from ..errors import InputError
from ..families.categories import NOT_FOR_CATEGORIES
from ..families.category_options import CategoryOptions
from ..families.file import ModelFile
from ..families.model_files import log_model, record_model
from ..families.options import refit_sentence
from ..families.simulation import answer_convergence
from ..feedback import Feedback
from ..i18n import tr
from ..inference.subsets import spatial_folds
from ..inference.validation import CategoryValidation, categories_by_folds, refitting
from ..jobs.job import Job
from ..jobs.survey import SampleOptions
from ..layers.categories import Categories
from ..layers.features import Features
from ..report.canvas import BLUE, GREY, Drawing
from ..report.feature_styles import classes_of, feature_style
from ..report.html import Page
from ..report.plots import point_map
from ..report.samples import add_changes
from ..report.styles import SPREAD_COLOURS, Ramp
from ..report.wording import number
from ..samples.conditions import Conditions, Survey
from ..samples.observations import Observations
from ..sampling.chains import ChainPlan

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FOLDS = 5
_SURPRISE = Ramp(SPREAD_COLOURS, 0, 1)


def refuse_what_numbers_need(samples: SampleOptions) -> None:
    for name in samples.given(*NOT_FOR_CATEGORIES):
        raise InputError(tr("{name} does nothing with categories. Leave it out.", name=name))


def validate_categories(
    family: CategoryOptions, file: ModelFile, samples: SampleOptions, count: int | None, plan: ChainPlan, job: Job
) -> None:
    """Predict each of `count` spatial folds from the others, and give the job's answers and outputs."""
    (model, survey), feedback, count, outcomes = family.loaded(file, samples, job), job.feedback, count or _FOLDS, []
    observations, folds = survey.observations, spatial_folds(survey.observations, count)
    labels = dict(zip(zip(*observations.points), survey.labels))
    log_model(model, feedback)
    record_model(model, survey, survey.crs, job)

    def predict(training: Observations, held: Observations, feedback: Feedback) -> Array:
        with refitting(training):
            refit = family.refitted(model, training, feedback.silenced()) if model.fitted else model
        known = Conditions([training], [labels[place] for place in zip(*training.points)])
        probabilities, convergence = family.predict(refit, known, held, plan, feedback)
        outcomes.append(convergence)
        return probabilities

    validation = categories_by_folds(predict, observations, folds, feedback.part(0, 0.95))
    job.answer(tr("Each of {count} spatial folds was predicted from the others.", count=count))
    job.answer(refit_sentence(bool(model.fitted)))
    worst = max(filter(None, outcomes), key=lambda convergence: convergence.r_hat, default=None)
    if worst:
        worst.report(feedback)
    answer_convergence(worst, job)
    if validation.is_overconfident:
        feedback.warn(validation.verdict)
    scores = tr(
        "The Brier score is {brier}, and that of the proportions alone {plain}. Lower is better.",
        brier=number(validation.brier),
        plain=number(validation.brier_without_places),
    )
    job.answer(validation.verdict, scores, brier=validation.brier)
    title = tr("{variable}: cross-validation of the categories", variable=survey.field)
    job.features("output", title, lambda: _points(validation, model.legend, survey, folds))

    def fill(page: Page) -> None:
        _add_validation(page, validation, model.legend, observations.plan)
        page.heading(tr("The model"))
        page.table(model.describe())
        page.heading(tr("The samples"))
        add_changes(page, survey)

    job.report(tr("How far can the model of {variable} be trusted?", variable=survey.field), fill)


def _add_validation(page: Page, validation: CategoryValidation, categories: Categories, points: Points) -> None:
    page.heading(tr("Predicting the samples"))
    page.table(
        [
            (tr("Brier score, the mean squared error of the probabilities"), number(validation.brier)),
            (tr("That of the proportions alone"), number(validation.brier_without_places)),
            (tr("Samples that have their most likely category"), f"{validation.hit_rate:.1%}"),
        ]
    )
    page.figure(
        tr(
            "Left, the reliability plot: what was given a probability should come true that often. The bars are what "
            "chance allows. Right, dark samples have a category that was thought unlikely."
        ),
        _reliability(validation),
        point_map(points, 1 - validation.chances, _SURPRISE, tr("chance of another category")),
        height=4.4,
    )
    counts = np.bincount(validation.observed, minlength=len(categories))
    page.table(
        zip(categories.names, counts, (f"{each:.1f}" for each in validation.probabilities.sum(axis=0))),
        [tr("Category"), tr("Samples"), tr("Expected")],
    )


def _reliability(validation: CategoryValidation) -> Drawing:
    def draw(axes: Axes) -> None:
        predicted, found, counts = validation.reliability
        chance = 2 * np.sqrt(predicted * (1 - predicted) / counts)
        axes.plot([0, 1], [0, 1], color=GREY)
        axes.vlines(predicted, predicted - chance, predicted + chance, color=GREY, linewidth=4, alpha=0.3)
        axes.plot(predicted, found, "o", color=BLUE, markersize=5, clip_on=False)
        axes.set(xlabel=tr("predicted probability"), ylabel=tr("share that came true"), xlim=(0, 1), ylim=(0, 1))

    return draw


def _points(validation: CategoryValidation, categories: Categories, survey: Survey, folds: Array) -> Features:
    names = np.array(categories.names)
    columns = {
        "row": np.array(survey.labels),
        "observed": names[validation.observed],
        "predicted": names[validation.most_likely],
        "p_other": 1 - validation.chances,
        "brier": validation.scores,
        "fold": folds + 1,
    }
    points = [Point(x, y) for x, y in zip(*survey.observations.plan)]
    style = feature_style("Point", "p_other", classes_of(_SURPRISE))
    return Features("Point", columns, geometries=points, crs=survey.crs, style=style)
