"""What `riskmap` and `validate` ask of a family, so that they need not know which one they have."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

from ..arrays import Array
from ..feedback import Feedback
from ..i18n import N_, tr
from ..inference.expectation import ExpectedVariogram
from ..inference.validation import Validation
from ..jobs.covariates import NO_COVARIATES, CovariateOptions
from ..jobs.job import Job
from ..jobs.site import GridOptions
from ..jobs.survey import SampleOptions, load_survey
from ..parameters import Group
from ..report.html import Section
from ..samples.conditions import Accepts, Survey
from ..sampling.chains import ChainPlan, Convergence
from ..space.grid import Grid
from ..summaries.blocks import BlockOptions
from ..synopsis import Answer
from .protocol import Model
from .simulation import USUAL_WORK, DrawOptions, Setting, Simulation, set_up

VALIDATION_ANSWERS = (
    Answer("coverage_90", N_("Share of the samples inside their 90% interval")),
    Answer("crps", N_("Mean CRPS, in the data's unit")),
)


class CrossValidation(NamedTuple):
    """What cross-validation finds.

    It holds a model, how it predicts, the variogram that it leads one to expect on a grid, and its part of the report.
    """

    model: Model
    validation: Validation
    expectation: Callable[[Grid], ExpectedVariogram]
    section: Section
    convergence: Convergence | None = None


@dataclass(frozen=True)
class ValidationOptions(Group, ABC):
    """The parameters that a family of numbers needs beside its model file, and how it is validated with them."""

    accepts: ClassVar[Accepts]
    takes_depths: ClassVar[bool] = False
    default_folds: ClassVar[int | None] = None
    """The number of folds if none is given. With None, each sample is left out in turn."""

    @property
    def rasters_at_points(self) -> CovariateOptions:
        """The covariates that are read at the samples and at the cells."""
        return NO_COVARIATES

    def fitted_by_default(self, samples: SampleOptions, job: Job) -> Model | None:
        """Fit a model with every default, or return None if `cross_validate` does that when it has no file."""
        return None

    @abstractmethod
    def cross_validate(
        self, file: Any, survey: Survey, folds: Array | None, plan: ChainPlan, job: Job
    ) -> CrossValidation:
        """Predict each fold, or else each sample, from the others."""


@dataclass(frozen=True)
class FamilyOptions(ValidationOptions):
    """Those of a family of one variable, which `riskmap` simulates too."""

    def setting(
        self,
        samples: SampleOptions,
        grid: GridOptions,
        drawing: DrawOptions,
        job: Job,
        blocks: BlockOptions | None = None,
    ) -> Setting:
        rasters = self.rasters_at_points
        return set_up(
            samples,
            grid,
            drawing,
            job,
            lambda: [load_survey(samples, job, self.accepts, rasters)],
            USUAL_WORK,
            rasters,
            blocks,
        )

    @abstractmethod
    def simulation(self, file: Any, setting: Setting, job: Job) -> Simulation:
        """Make the model of the `ModelFile` ready for this setting, and save it to `output_model`."""

    @abstractmethod
    def review(self, model: Any, survey: Survey | None, feedback: Feedback) -> Section:
        """Log how far a model of this family can be trusted, and return its part of the report."""


def refit_sentence(is_refitted: bool) -> str:
    """Return what follows the sentence that each fold or sample was predicted from the others."""
    if is_refitted:
        return tr("The model was fitted anew without it.")
    return tr("The model was taken as typed. If it was made from these samples, that flatters it a little.")
