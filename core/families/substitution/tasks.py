"""Fitting and simulating substitution fields."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...covariance.text import format_variogram
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...jobs.job import Job
from ...jobs.site import GridOptions
from ...jobs.survey import OPTIONAL_SAMPLES, ErrorOptions, SampleOptions, load_survey
from ...jobs.task import Task, report_destination
from ...layers.features import Destination
from ...parameters import Kind, group, parameter, required
from ...report.html import Page
from ...report.samples import add_samples
from ...samples.conditions import Survey
from ...space.crs import Crs
from ...synopsis import Answer
from ..file import ModelFile
from ..model_files import log_model, model_destination, save_model
from ..registry import Family
from ..simulation import CHAIN_ANSWERS, DrawOptions, stack_destination
from .fit import SubstitutionFit, SubstitutionFitter, typed_model
from .isofactorial import Laguerre
from .model import SubstitutionModel
from .options import SubstitutionOptions
from .report import add_substitution, add_trials
from .study import SubstitutionFileOptions, model_from_file


@dataclass(frozen=True)
class FitSubstitutionTask(Task):
    algorithm, section = "fitsubstitution", "model"
    label = N_("Fit a substitution model")
    keywords = N_("hot spots, clustering, indicator variogram, hermitian, laguerre, gamma")
    paragraphs = (
        N_("Fits a model in which hot spots can stay together, and saves it as a model file."),
        N_(
            "A Gaussian model scatters extreme values. The report sets the samples' indicator variograms against both "
            "models, so that you can see whether this matters at your site."
        ),
        N_(
            "It needs 30 to 1,000 samples. Any parameter can be fixed under the advanced parameters. Give the file to "
            "the risk map, to the substitution simulation or to the validation."
        ),
    )
    leading = ("input", "field")
    answers = (
        Answer("fitted_degrees", N_("Degrees of freedom, m")),
        Answer("fitted_scale", N_("Scale")),
        Answer("fitted_nugget", N_("Nugget")),
        Answer("asymmetry_p_value", N_("p-value of high values keeping together more than low ones")),
        Answer("fitted_type", N_("Family"), is_text=True),
        Answer("gaussian_variogram", N_("Variogram of the Gaussian model of the normal scores"), is_text=True),
    )
    accepts = SubstitutionModel.accepts

    samples: SampleOptions = group(SampleOptions, without=ErrorOptions.names())
    choices: SubstitutionOptions = group(SubstitutionOptions)
    output_model: Destination = model_destination("substitution.json", by_default=True)
    report: Destination = report_destination("substitution.html")

    def run(self, job: Job) -> None:
        self.samples.announce_fit(job)
        survey, feedback = load_survey(self.samples, job, self.accepts), job.feedback
        fitter = SubstitutionFitter(survey.observations, self.choices, feedback.part(0, 0.8))
        fit = _fitted(fitter, feedback)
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
                asymmetry_p_value=fit.asymmetry.p_value, gaussian_variogram=format_variogram(fitter.gaussian.variogram)
            )
        if isinstance(model.scores, Laguerre):
            job.answer(fitted_degrees=model.scores.degrees)

        def fill(page: Page) -> None:
            add_substitution(page, model, fitter.compare(model) if fit.trials else None)
            if len(fit.trials) > 1:
                add_trials(page, fit.trials)
            add_samples(page, survey)

        job.report(tr("A substitution model of {variable}", variable=survey.field), fill)


@dataclass(frozen=True)
class SimulateSubstitutionTask(Task):
    algorithm, section = "simulatesubstitution", "simulate"
    label = N_("Simulate a substitution field")
    keywords = N_("simulation, hot spots, clustering, conditional, realizations, hermitian, laguerre, gamma")
    paragraphs = (
        N_("Draws equally likely maps that agree with the samples, and in which hot spots can stay together."),
        N_(
            "The samples enter through Markov chains, which can take minutes. The log says whether they converged. If "
            "not, the maps still honour the samples, but their probabilities may be off."
        ),
        N_(
            "The model is fitted, unless you give a model file. Without samples the maps are unconditional, and need "
            "a model file or a scale, and an extent or a boundary."
        ),
    )
    leading = ("input", "field")
    answers = CHAIN_ANSWERS
    accepts = SubstitutionModel.accepts

    samples: SampleOptions = group(SampleOptions, without=ErrorOptions.names(), **OPTIONAL_SAMPLES)
    grid: GridOptions = group(GridOptions)
    model: str | Path | None = parameter(
        Kind.FILE, None, N_("Model file"), N_("A saved substitution model. Empty: fit one.")
    )
    drawing: DrawOptions = group(DrawOptions)
    common: SubstitutionFileOptions = group(SubstitutionFileOptions)
    choices: SubstitutionOptions = group(SubstitutionOptions)
    output: Destination = stack_destination(required=True)
    output_model: Destination = model_destination("substitution.json")

    def check(self, task: Mapping[str, Any]) -> None:
        if self.model:
            self.refuse_with("MODEL", *SubstitutionOptions.names())

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        setting = self.common.setting(self.samples, self.grid, self.drawing, job)
        simulation = self.common.simulation_of(self._model(setting.survey, setting.site.grid.crs, job), setting, job)
        simulation.run(job, job.feedback.part(0.05, 1))
        simulation.answer(job)

    def _model(self, survey: Survey | None, crs: Crs | None, job: Job) -> SubstitutionModel:
        if self.model:
            return model_from_file(ModelFile.read(self.model), survey, crs, job)
        if survey:
            return _fitted(
                SubstitutionFitter(survey.observations, self.choices, job.feedback.part(0, 0.05)), job.feedback
            ).model
        if self.choices.scale is None:
            raise InputError(tr("Without samples there is nothing to fit. Give INPUT and FIELD, a SCALE, or a MODEL."))
        if self.given("lower_limit", "upper_limit"):
            raise InputError(tr("LOWER_LIMIT and UPPER_LIMIT end the samples' histogram. Give INPUT and FIELD."))
        model = typed_model(self.choices)
        log_model(model, job.feedback)
        return model


def _fitted(fitter: SubstitutionFitter, feedback: Feedback) -> SubstitutionFit:
    fit = fitter.fit()
    log_model(fit.model, feedback)
    return fit


FAMILY = Family(SubstitutionModel, SimulateSubstitutionTask, (FitSubstitutionTask,), options=SubstitutionFileOptions)
