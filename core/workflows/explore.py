"""A first look at the samples, ending in advice."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import tr
from ..inference.advice import advise
from ..inference.fit_options import FitOptions
from ..inference.fitting import fit_model
from ..report.exploration import add_advice, add_extremes, add_histograms, add_variograms
from ..report.html import Page
from ..report.model import add_samples
from .job import Job
from .modelling import choose_model
from .request import Destination, ModelOptions, destination
from .survey import load_survey


@dataclass(frozen=True)
class ExploreRequest(ModelOptions):
    """The model options set the scale and the curve of the variogram plots. The advice is the samples' alone."""

    algorithm = "explore"
    report: Destination = destination("explore.html")

    def run(self, job: Job) -> None:
        survey, feedback = load_survey(self, job, takes_intervals=True), job.feedback
        samples = survey.observations
        shown = automatic = choose_model(self, survey, survey.crs, feedback.part(0, 0.5))
        if self.constrains_the_model:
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
