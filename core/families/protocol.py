"""What every family's model does, so that no other code needs to know which family it has."""

from __future__ import annotations

from typing import ClassVar, Protocol

from ..feedback import Feedback
from ..layers.categories import Categories
from ..samples.conditions import Accepts, Conditions
from ..sampling.chains import ChainPlan
from ..sampling.stream import Sampler
from ..space.site import Site
from .documents import Document


class Model(Protocol):
    """A frozen law that can be saved, described and simulated."""

    family: ClassVar[str]
    """Its name in a model file."""
    accepts: ClassVar[Accepts]

    @property
    def legend(self) -> Categories | None:
        """The categories, if realizations hold their codes and observations their numbers."""
        return None

    @classmethod
    def from_document(cls, document: Document) -> Model: ...

    def to_document(self) -> Document:
        """Return the model's part of the model file."""

    def describe(self) -> list[tuple[str, str]]:
        """Return labelled lines for the log and the report."""

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> Sampler:
        """Do the costly work once: factor the systems, and run any pilot chains.

        The conditions have passed `accepts`.
        """
