"""Fitting and simulating substitution fields."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from ...covariance.text import format_variogram
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...jobs.job import Job
from ...jobs.site import Site, require_samples_near
from ...jobs.survey import Survey, load_survey
from ...jobs.task import ChainOptions, Destination, RunOptions, SampleOptions, WeightOptions, destination, required
from ...report.html import Page
from ...report.samples import add_samples
from ...samples.measurements import ValueOptions
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...sampling.stream import Sampler
from ...space.crs import Crs
from ..file import ModelFile
from ..model_files import check_setting, log_model, save_model
from ..simulation import PILOT_SHARE, Simulation, after_pilot, survey_and_site
from .fit import FEWEST_SAMPLES, Comparison, Study, SubstitutionFit, typed_model
from .isofactorial import Laguerre
from .model import MOST_SAMPLES, SubstitutionModel, require_plain
from .options import SubstitutionOptions
from .report import add_substitution, add_trials


@dataclass(frozen=True)
class FitSubstitutionRequest(SubstitutionOptions, ValueOptions, WeightOptions, SampleOptions):
    algorithm = "fitsubstitution"
    output_model: Destination = destination("substitution.json")
    report: Destination = destination("substitution.html")

    def check(self) -> None:
        super().check()
        self.check_model_options()

    def run(self, job: Job) -> None:
        survey, feedback = load_survey(self, job), job.feedback
        study = Study(survey.observations, self, feedback.part(0, 0.8))
        fit = _fitted(study, feedback)
        model, law = fit.model, fit.model.law
        save_model(model, survey, survey.crs, job)
        job.answer(
            tr("The model of {variable} is {family}.", variable=survey.field, family=model.scores.describe()),
            str(fit.asymmetry or ""),
            fit.verdict,
            tr("The integral range is {text}.", text=model.integral_range_text),
            fitted_type=model.scores.name,
            fitted_scale=law.scale,
            fitted_nugget=law.nugget,
        )
        if fit.asymmetry:
            job.answer(
                asymmetry_p_value=fit.asymmetry.p_value, gaussian_variogram=format_variogram(study.gaussian.variogram)
            )
        if isinstance(model.scores, Laguerre):
            job.answer(fitted_degrees=model.scores.degrees)

        def fill(page: Page) -> None:
            add_substitution(page, model, study.compare(model) if fit.trials else None)
            if len(fit.trials) > 1:
                add_trials(page, fit.trials)
            add_samples(page, survey)

        job.report(tr("A substitution model of {variable}", variable=survey.field), fill)


@dataclass(frozen=True)
class SimulateSubstitutionRequest(SubstitutionOptions, ChainOptions, ValueOptions, WeightOptions, RunOptions):
    algorithm = "simulatesubstitution"
    most_samples = MOST_SAMPLES
    model: str | Path | None = None
    output: Destination = destination("realizations.tif")
    output_model: Destination = destination("substitution.json")

    def check(self) -> None:
        super().check()
        self.check_model_options()
        if self.model:
            self.refuse_with("MODEL", *SubstitutionOptions.names())

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        plan = self.chain_plan(self.seed)
        survey, site = survey_and_site(self, job)
        simulation = SubstitutionSimulation.of(self, survey, site, self._model(survey, site.grid.crs, job), plan, job)
        simulation.run(job, job.feedback.part(0.05, 1))
        simulation.answer(job)

    def _model(self, survey: Survey | None, crs: Crs | None, job: Job) -> SubstitutionModel:
        if self.model:
            return adopt_substitution(ModelFile.read(self.model), survey, crs, job)
        if survey:
            return _fitted(Study(survey.observations, self, job.feedback.part(0, 0.05)), job.feedback).model
        if self.scale is None:
            raise InputError(tr("Without samples there is nothing to fit. Give INPUT and FIELD, a SCALE, or a MODEL."))
        if self.given("lower_limit", "upper_limit"):
            raise InputError(tr("LOWER_LIMIT and UPPER_LIMIT end the samples' histogram. Give INPUT and FIELD."))
        model = typed_model(self, None)
        log_model(model, job.feedback)
        return model


@dataclass(frozen=True)
class SubstitutionSimulation(Simulation):
    model: SubstitutionModel
    plan: ChainPlan

    @classmethod
    def of(
        cls, request: RunOptions, survey: Survey | None, site: Site, model: SubstitutionModel, plan: ChainPlan, job: Job
    ) -> SubstitutionSimulation:
        """Also saves the model to `output_model`."""
        if survey:
            require_samples_near(site.grid, survey, 0, job.feedback)
        save_model(model, survey, site.grid.crs, job)
        return cls(request, survey, site, model, plan)

    def prepare(self, job: Job, feedback: Feedback) -> tuple[Sampler, float]:
        sampler = self.model.prepare(
            self.site.grid, self.observations, feedback.part(0, PILOT_SHARE), self.plan, self.site.inside
        )
        return sampler, after_pilot(sampler.supply, job)

    def review(self, feedback: Feedback) -> Callable[[Page], None]:
        """Log how far the model can be trusted, and return what adds it to a report."""
        samples = self.observations
        advice = tr("This run did not cross-validate the model. Give its file to condsim:validate for that.")
        feedback.info(advice)
        return lambda page: add_substitution(page, self.model, comparison(self.model, samples, feedback), advice)


def adopt_substitution(file: ModelFile, survey: Survey | None, crs: Crs | None, job: Job) -> SubstitutionModel:
    """The file's model, once it is known to suit this job. Without a table, it takes the samples' histogram."""
    model = file.model_of(SubstitutionModel)
    check_setting(file, survey, crs, job.feedback)
    if survey:
        require_plain(survey.observations)
        if model.table is None:
            job.feedback.info(tr("The model has no table, so its histogram is that of the samples."))
            model = replace(model, table=Study(survey.observations, SubstitutionOptions(), job.feedback).table)
    log_model(model, job.feedback)
    return model


def comparison(model: SubstitutionModel, samples: Observations | None, feedback: Feedback) -> Comparison | None:
    """The samples' curves against the model's, if there are samples enough."""
    if samples is None or len(samples) < FEWEST_SAMPLES:
        return None
    return Study(samples, SubstitutionOptions(), feedback).compare(model)


def _fitted(study: Study, feedback: Feedback) -> SubstitutionFit:
    fit = study.fit()
    log_model(fit.model, feedback)
    return fit
