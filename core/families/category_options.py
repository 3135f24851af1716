"""What `validate` asks of a family of categories, so that it need not know which one it has."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar

from ..arrays import Array
from ..feedback import Feedback
from ..jobs.job import Job
from ..jobs.survey import SampleOptions
from ..parameters import Group
from ..samples.conditions import Conditions, Survey
from ..samples.observations import Observations
from ..sampling.chains import ChainPlan, Convergence
from .file import ModelFile
from .protocol import Model


@dataclass(frozen=True)
class CategoryOptions(Group, ABC):
    """The parameters that a family of categories needs beside its model file, and what it does with them."""

    takes_depths: ClassVar[bool] = False

    @abstractmethod
    def fitted_by_default(self, samples: SampleOptions, job: Job) -> Model:
        """Fit a model with every default."""

    @abstractmethod
    def loaded(self, file: ModelFile, samples: SampleOptions, job: Job) -> tuple[Any, Survey]:
        """Return the file's model and its samples, after checking that they suit each other."""

    @abstractmethod
    def refitted(self, model: Any, training: Observations, feedback: Feedback) -> Any:
        """Fit what the model says was `fitted` to these samples, and keep the rest."""

    @abstractmethod
    def predict(
        self, model: Any, known: Conditions, held: Observations, plan: ChainPlan, feedback: Feedback
    ) -> tuple[Array, Convergence | None]:
        """Return the chance of each category, a column each, at the places of the `held` samples."""
