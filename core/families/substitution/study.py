"""A substitution model in a job: read from a file, and then simulated or cross-validated."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ...arrays import Array
from ...feedback import Feedback
from ...i18n import tr
from ...inference.expectation import ExpectedVariogram
from ...inference.normal_score import NormalScore
from ...inference.predictive import SimulatedLaw
from ...inference.validation import by_folds, refitting
from ...jobs.job import Job
from ...jobs.site import require_samples_near
from ...jobs.survey import SampleOptions, load_survey
from ...parameters import group
from ...report.html import Section
from ...samples.conditions import Survey
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...space.crs import Crs
from ..file import ModelFile
from ..model_files import check_setting, log_model, save_model
from ..options import CrossValidation, FamilyOptions, refit_sentence
from ..simulation import Setting, Simulation
from ..uncertainty import UncertaintyOptions
from .fit import FEWEST_SAMPLES, Comparison, SubstitutionFitter, has_fitted_law, refitted
from .model import SubstitutionModel
from .options import SubstitutionOptions
from .report import add_substitution

_PAIRS, _HISTOGRAMS = 100_000, 100


@dataclass(frozen=True)
class SubstitutionFileOptions(FamilyOptions):
    """What any job needs beside a substitution model's file."""

    accepts = SubstitutionModel.accepts
    default_folds = 5
    """Validation takes folds, since leaving out each sample in turn would need chains for each."""
    uncertainty: UncertaintyOptions = group(UncertaintyOptions)

    def fitted_by_default(self, samples: SampleOptions, job: Job) -> SubstitutionModel:
        observations = load_survey(samples, job, self.accepts).observations
        return SubstitutionFitter(observations, SubstitutionOptions(), job.feedback.part(0, 0)).fit().model

    def simulation(self, file: ModelFile, setting: Setting, job: Job) -> Simulation:
        return self.simulation_of(model_from_file(file, setting.survey, setting.site.grid.crs, job), setting, job)

    def simulation_of(self, model: SubstitutionModel, setting: Setting, job: Job) -> Simulation:
        """Return the model's simulation in this setting, and save the model to `output_model`."""
        if setting.survey:
            require_samples_near(setting.site.grid, setting.survey, 0, job.feedback)
        used = self.uncertainty.applied(model, job.feedback)
        save_model(model, setting.survey, setting.site.grid.crs, job, used)
        return Simulation(used, setting)

    def review(self, model: SubstitutionModel, survey: Survey | None, feedback: Feedback) -> Section:
        samples = survey.observations if survey else None
        advice = tr("This run did not cross-validate the model. Give its file to condsim:validate for that.")
        feedback.info(advice)
        return lambda page: add_substitution(page, model, comparison(model, samples, feedback), advice)

    def cross_validate(
        self, file: ModelFile, survey: Survey, folds: Array | None, plan: ChainPlan, job: Job
    ) -> CrossValidation:
        model, samples, outcomes = model_from_file(file, survey, survey.crs, job), survey.observations, []

        def predict(training: Observations, held: Observations, feedback: Feedback) -> SimulatedLaw:
            if has_fitted_law(model) and len(training) < FEWEST_SAMPLES:
                job.feedback.warn(
                    tr("A fold leaves too few samples to fit more than the histogram anew, which flatters the model.")
                )
            with refitting(training):
                refit = refitted(model, training, feedback.silenced()) if model.fitted else model
            law, convergence = refit.predict(training, held.points, feedback, plan)
            outcomes.append(convergence)
            return law

        validation = by_folds(predict, samples, cast(Array, folds), job.feedback.part(0, 0.7))
        job.answer(refit_sentence(bool(model.fitted)))
        worst = max(outcomes, key=lambda convergence: convergence.r_hat)
        worst.report(job.feedback)
        return CrossValidation(
            model,
            validation,
            lambda grid: _Expectation(model, samples.values),
            lambda page: add_substitution(page, model, comparison(model, samples, job.feedback)),
            worst,
        )


def model_from_file(file: ModelFile, survey: Survey | None, crs: Crs | None, job: Job) -> SubstitutionModel:
    """Return the file's model, after checking that it suits this job.

    Without a table, it takes the samples' histogram: as known, unless it names the table as fitted.
    """
    model = file.model_of(SubstitutionModel)
    check_setting(file, survey, crs, job.feedback)
    if survey and model.table is None:
        job.feedback.info(tr("The model has no table, so its histogram is that of the samples."))
        whole = SubstitutionFitter(survey.observations, SubstitutionOptions(), job.feedback).with_histogram(model)
        model = whole if "table" in model.fitted else replace(whole, uncertainty=None)
    log_model(model, job.feedback)
    return model


def comparison(model: SubstitutionModel, samples: Observations | None, feedback: Feedback) -> Comparison | None:
    """Compare the samples' curves with the model's, or return None if there are too few samples."""
    if samples is None or len(samples) < FEWEST_SAMPLES:
        return None
    return SubstitutionFitter(samples, SubstitutionOptions(), feedback).compare(model)


class _Expectation(ExpectedVariogram):
    def __init__(self, model: SubstitutionModel, values: Array) -> None:
        reach = (model.law.drift_range or math.inf) / model.law.anisotropy_ratio / 4
        super().__init__(model.table or NormalScore.of(values), values, np.array(0), reach)
        self._model, self._drawn = model, [model.drawn(0, index) for index in range(_HISTOGRAMS)]

    def _pairs(self, east: Array, north: Array) -> tuple[Array, Array]:
        model, generator = self._model, np.random.default_rng(0)
        law = model.scores.field_law(model.law)
        values, weights = law.correlations(np.array([np.linalg.norm(law.places(east, north))]))
        correlation = generator.choice(values[0], (_PAIRS, 1), p=weights)
        first, other = generator.standard_normal((2, _PAIRS, model.scores.degrees))
        pairs = np.split(np.array([first, correlation * first + np.sqrt(1 - correlation**2) * other]), _HISTOGRAMS, 1)
        here, there = np.hstack([each.values(part) for each, part in zip(self._drawn, pairs)])
        return here, there
