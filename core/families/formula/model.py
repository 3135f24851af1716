"""A formula of the variables of a Gaussian or a joint model."""

from __future__ import annotations

from dataclasses import dataclass
from typing import ClassVar

from ...errors import ModelError
from ...feedback import Feedback
from ...i18n import tr
from ...samples.conditions import Accepts, Conditions
from ...sampling.chains import ChainPlan
from ...space.site import Site
from ..coregional.variables import Joint
from ..documents import Document
from ..gaussian.model import GaussianModel
from ..protocol import Model
from .expression import Expression
from .sampler import FormulaSampler


@dataclass(frozen=True)
class FormulaModel(Model):
    """A formula over a `base` model. A model file holds only that base, and the formula is typed with each job."""

    family: ClassVar[str] = "formula"
    accepts: ClassVar[Accepts] = GaussianModel.accepts
    base: Joint
    expression: Expression

    @classmethod
    def from_document(cls, document: Document) -> FormulaModel:
        raise ModelError(tr("A model file holds no formula. Give it as FORMULA."))

    def to_document(self) -> Document:
        return self.base.to_document()

    def describe(self) -> list[tuple[str, str]]:
        return self.base.describe()

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> FormulaSampler:
        pinned = [conditions.pinned(site.grid, index) for index in range(len(conditions.variables))]
        return FormulaSampler(self.base.prepare(site, conditions, plan, feedback), self.expression, site, pinned)
