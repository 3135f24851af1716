"""The task `explore` and its report: a first look at the samples, ending in advice."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Array
from ..families.gaussian.advice import Advice, advise
from ..families.gaussian.fit import fit_model
from ..families.gaussian.model import GaussianModel
from ..families.gaussian.options import FitOptions
from ..families.gaussian.report import add_model
from ..families.gaussian.study import GaussianOptions
from ..families.substitution.isofactorial import Hermitian
from ..families.substitution.variograms import ORDERS, QUARTILES
from ..feedback import Feedback
from ..i18n import N_, tr
from ..inference.least_squares import detrended
from ..inference.normal_score import NormalScore
from ..inference.sample_variogram import AZIMUTHS, SampleVariogram, cutoff, sample_variogram, variogram_map
from ..jobs.depths import DepthOptions
from ..jobs.job import Job
from ..jobs.survey import SampleOptions
from ..jobs.task import Task, report_destination
from ..layers.features import Destination
from ..parameters import group
from ..report.canvas import BLUE, RED, Drawing
from ..report.hole_plots import depth_profile
from ..report.html import Page
from ..report.plots import point_map
from ..report.samples import add_samples
from ..report.styles import ramp_over
from ..report.variogram_plots import variogram_fit, variogram_image, variogram_panel
from ..report.wording import number
from ..samples.conditions import Survey
from ..samples.declustering import weighted_quantiles
from ..samples.observations import Observations
from ..space.levels import Axis
from ..synopsis import Answer

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def add_histograms(page: Page, variable: str, samples: Observations) -> None:
    page.heading(tr("Where the samples are, and their values"))
    page.figure(
        tr("Declustering gives crowded samples less weight, so that the histogram stands for the whole site."),
        point_map(samples.points, samples.values, ramp_over(samples.values), variable),
        _histograms(variable, samples),
        height=4.4,
    )
    rows = []
    for label, weights in ((tr("Raw"), np.ones(len(samples))), (tr("Declustered"), samples.weights)):
        mean = np.average(samples.values, weights=weights)
        deviation = math.sqrt(np.average((samples.values - mean) ** 2, weights=weights))
        quartiles = weighted_quantiles(samples.values, weights, np.array(QUARTILES))
        rows.append([label, *map(number, (mean, deviation, *quartiles))])
    page.table(rows, ["", tr("Mean"), tr("Standard deviation"), "25%", "50%", "75%"])
    if samples.is_interval.any():
        page.paragraph(
            tr(
                "In this report's plots and figures, {count} {count:interval stands at its|intervals stand at their} "
                "{count:limit|limits}. The model takes {count:it as a bound|them as bounds}.",
                count=samples.is_interval.sum(),
            )
        )


def add_variograms(page: Page, model: GaussianModel, samples: Observations, feedback: Feedback) -> None:
    evidence = model.scores(samples)
    points, scores = samples.points, detrended(evidence)
    page.heading(tr("Variograms"))
    page.paragraph(
        tr(
            "A variogram shows how unlike two samples are, by their distance. These are of the transformed values "
            "({transform}), less their trend. Small numbers count pairs.",
            transform=model.transform.describe(),
        )
    )
    overall, *directional = variogram_fit(evidence, model.variogram, feedback, (None, *AZIMUTHS))
    page.figure(
        tr("On the variogram map, a valley through the centre is the direction in which values change most slowly."),
        overall,
        variogram_image(variogram_map(points, scores, feedback), cutoff(points)),
        height=3.6,
    )
    page.figure(tr("Pairs within 22.5° of each direction, clockwise from north."), *directional, columns=2, height=5.4)


def add_extremes(page: Page, samples: Observations, feedback: Feedback) -> None:
    """Plot each variogram beside what a Gaussian field with the normal scores' sample variogram would show."""
    points, values = samples.points, samples.values
    scores = NormalScore.of(values).forward(values)
    second = sample_variogram(points, scores, feedback)

    def panel(title: str, sample: SampleVariogram, gaussian: Array, top: float | None = None) -> Drawing:
        return variogram_panel(title, sample, (second.distances, gaussian, tr("if Gaussian")), top, counts=False)

    indicators = []
    for level, limit in zip(QUARTILES, np.quantile(values, QUARTILES)):
        is_below = values <= limit
        gaussian = Hermitian().indicator_variogram(is_below.mean(), 1 - second.values / scores.var())
        title = tr("{level:.0%} quantile: {limit}", level=level, limit=number(limit))
        indicators.append(panel(title, sample_variogram(points, 1.0 * is_below, feedback), gaussian, 0.35))
    orders = []
    for order in ORDERS:
        gaussian = Hermitian().order_variogram(order, 1 - second.values)
        sample = second if order == 2 else sample_variogram(points, scores, feedback, order=order)
        orders.append(panel(tr("order {order:g}", order=order), sample, gaussian))
    page.heading(tr("Do extreme values keep together?"))
    page.figure(
        tr(
            "Indicator variograms: half the share of pairs on opposite sides of a quartile. Dots below the line at "
            "short distances mean that such values cluster more than in a Gaussian field."
        ),
        *indicators,
    )
    page.figure(
        tr(
            "Half the mean of |difference| to the power 0.5, 1 and 2, in normal scores. Dots below the line at the "
            "low orders mean even patches with sharp edges."
        ),
        *orders,
    )


def add_advice(page: Page, advice: Advice) -> None:
    page.heading(tr("Advice"))
    topics = tr("Transform"), tr("Anisotropy"), tr("Trend"), tr("Extremes")
    page.table(zip(topics, (advice.transform, advice.anisotropy, advice.trend, advice.extremes)))
    page.paragraph(tr("The other algorithms make the first two choices by themselves, unless you overrule them."))


def _histograms(variable: str, samples: Observations) -> Drawing:
    def draw(axes: Axes) -> None:
        edges = np.histogram_bin_edges(samples.values, int(np.clip(1.5 * math.sqrt(len(samples)), 5, 40))).tolist()
        even, declustered = np.full(len(samples), 100 / len(samples)), 100 * samples.weights / samples.weights.sum()
        axes.hist(samples.values, edges, weights=even, color=BLUE, edgecolor="white", label=tr("raw"))
        axes.hist(samples.values, edges, weights=declustered, color=RED, histtype="step", label=tr("declustered"))
        axes.set(xlabel=variable, ylabel="%")
        axes.legend(frameon=False)

    return draw


@dataclass(frozen=True)
class ExploreTask(Task):
    """The task `explore`.

    The model's options set the scale and the curve of the variogram plots. The advice is the samples' alone.
    """

    algorithm, section = "explore", "data"
    label = N_("Explore the samples")
    keywords = N_("histogram, variogram, declustering, anisotropy, advice")
    paragraphs = (
        N_("Shows the samples' map, histogram and variograms, and advises on a model."),
        N_(
            "The advice covers the transform, anisotropy, a trend, and whether high values cluster more than a "
            "Gaussian model allows. A transform or variogram that you give is plotted, and leaves the advice as it is."
        ),
    )
    leading = ("input", "field")
    answers = (
        Answer("trend_p_value", N_("p-value of a linear trend")),
        Answer("clustering_p_value", N_("p-value of the clustering of high values")),
    )

    samples: SampleOptions = group(SampleOptions)
    gaussian: GaussianOptions = group(GaussianOptions, advanced=True)
    depths: DepthOptions = group(DepthOptions)
    report: Destination = report_destination("explore.html")

    def run(self, job: Job) -> None:
        survey, feedback = self.gaussian.survey_to_fit(self.samples, self.depths, job), job.feedback
        samples = survey.observations
        shown = automatic = self.gaussian.choose(survey, survey.crs, feedback.part(0, 0.5), with_members=False)
        if survey.levels:
            _explore_holes(survey, survey.levels.axis, shown.model, job)
            return
        if self.gaussian.constrains_the_model:
            automatic = fit_model(samples, survey.covariates, FitOptions(), feedback.silenced())
        advice = advise(automatic, samples, feedback)
        feedback.progress(0.7)
        job.answer(advice.transform, advice.anisotropy, advice.trend, advice.extremes)
        job.answer(trend_p_value=advice.trend_p_value, clustering_p_value=advice.clustering_p_value)

        def fill(page: Page) -> None:
            add_samples(page, survey)
            add_histograms(page, survey.field, samples)
            add_variograms(page, shown.model, samples, feedback)
            add_extremes(page, samples, feedback)
            add_advice(page, advice)

        job.report(tr("A first look at {variable}", variable=survey.field), fill, with_answer=False)


def _explore_holes(survey: Survey, axis: Axis, model: GaussianModel, job: Job) -> None:
    samples = survey.observations
    job.answer(*(f"{name}: {text}." for name, text in model.describe()))

    def fill(page: Page) -> None:
        add_samples(page, survey)
        add_histograms(page, survey.field, samples)
        page.figure(tr("The profile with depth."), depth_profile(samples, axis, survey.field), height=4)
        add_model(page, model, samples, None, job.feedback)

    job.report(tr("A first look at {variable}", variable=survey.field), fill, with_answer=False)
