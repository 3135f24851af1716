"""Validating one variable of a joint model."""

from __future__ import annotations

from dataclasses import dataclass
from typing import cast

import numpy as np
from scipy.spatial import KDTree

from ...arrays import Array
from ...feedback import Feedback
from ...inference.expectation import ExpectedVariogram
from ...inference.predictive import Predictive, SimulatedLaw, mixture
from ...inference.validation import by_folds, refitting
from ...jobs.job import Job
from ...jobs.survey import SampleOptions
from ...parameters import group
from ...samples.conditions import Survey
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...space.grid import Grid
from ..file import ModelFile
from ..gaussian.model import GaussianModel
from ..gaussian.options import FitOptions
from ..gaussian.study import GaussianExpectation
from ..options import CrossValidation, ValidationOptions, refit_sentence
from .fit import fit_coregional
from .model import CoregionalModel
from .report import add_coregional
from .variables import VariableOptions, joint_model, observations_of, require_joint_options


@dataclass(frozen=True)
class JointValidation(ValidationOptions):
    """A fold hides every variable, as on ground that nobody sampled."""

    accepts, default_folds = CoregionalModel.accepts, 5
    samples: SampleOptions = group(SampleOptions)
    variables: VariableOptions = group(VariableOptions)
    choices: FitOptions = group(FitOptions)

    def cross_validate(
        self, file: ModelFile | None, survey: Survey, folds: Array | None, plan: ChainPlan, job: Job
    ) -> CrossValidation:
        field, feedback = survey.field, job.feedback
        names = self.variables.named(None if file else field, file, [field])
        require_joint_options(names, job)
        index = names.index(field)
        _, *surveys = self.variables.load(self.samples, (field, *names[:index], *names[index + 1 :]), job, [survey])
        surveys.insert(index, survey)
        model, everything = (
            joint_model(self.choices, file, surveys, survey.crs, feedback.part(0, 0.15)),
            observations_of(surveys),
        )

        def predict(training: Observations, held: Observations, feedback: Feedback) -> Predictive | SimulatedLaw:
            known, quiet = (
                [each.subset(_distances(each, training) < _distances(each, held)) for each in everything],
                feedback.silenced(),
            )
            with refitting(min(known, key=len)):
                refit = model if file else fit_coregional(names, known, self.choices, quiet)
                laws = [(law, *law.krige(known, held.points, quiet)) for law in refit.members or (refit,)]
            return mixture(
                [
                    Predictive(law.transforms[index], means[index], np.maximum(errors[index, index], 0))
                    for law, means, errors in laws
                ]
            )

        def expectation(grid: Grid) -> ExpectedVariogram:
            law, variable = model.marginal(index), model.variables[index]
            mean = variable.estimated_mean if variable.mean is None else variable.mean
            values = survey.observations.face_values(*law.transform.limits)
            level = np.array(law.transform.forward(values).mean() if mean is None else mean)
            return GaussianExpectation(GaussianModel(law.transform, law.variogram), values, level)

        job.answer(refit_sentence(not file))
        validation = by_folds(predict, survey.observations, cast(Array, folds), feedback.part(0.15, 0.9))
        return CrossValidation(
            model, validation, expectation, lambda page: add_coregional(page, model, everything, feedback)
        )


def _distances(samples: Observations, others: Observations) -> Array:
    return KDTree(np.column_stack(others.points)).query(np.column_stack(samples.points))[0]
