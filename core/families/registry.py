"""The list of families."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple

from ..jobs.task import Task
from .protocol import Model

FOLDERS = (
    "gaussian",
    "substitution",
    "plurigaussian",
    "boolean",
    "formula",
    "coregional",
    "diffusion",
)
"""Each folder's module `tasks` has its `FAMILY`."""


class Family(NamedTuple):
    """A family's entry in the registry.

    `model` is the kind that its files hold, if it has one of its own. The `others` use such a file too.
    """

    model: type[Model] | None
    simulator: type[Task]
    others: Sequence[type[Task]] = ()
    kriger: str = ""
    """The algorithm that kriges with its model."""
    options: type[Any] | None = None
    """The `FamilyOptions` with which `riskmap` and `validate` take its model."""
    category_options: type[Any] | None = None
    """For a family of categories, the `CategoryOptions` with which `validate` takes its model."""

    @property
    def tasks(self) -> tuple[type[Task], ...]:
        return (*self.others, self.simulator)


@cache
def families() -> tuple[Family, ...]:
    """Return every family. They load on first use, since their tasks read model files of any family."""
    return tuple(import_module(f".{folder}.tasks", __package__).FAMILY for folder in FOLDERS)


def by_model_name() -> dict[str, Family]:
    return {family.model.family: family for family in families() if family.model}
