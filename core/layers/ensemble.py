"""Realizations on a grid, with the record of where they came from."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..listing import listing
from ..space.grid import Grid
from ..space.levels import Levels
from .categories import METADATA_KEY, Categories, chosen_names
from .raster import Raster
from .sources import stem_of
from .values import read_numbers

_TAGS = {
    "version": "CONDSIM_VERSION",
    "variable": "CONDSIM_VARIABLE",
    "model": "CONDSIM_MODEL",
    "seed": "CONDSIM_SEED",
    "site": "CONDSIM_SITE",
    "samples": "CONDSIM_SAMPLES_SHA256",
    "measured": "CONDSIM_SAMPLES",
    "unit": "CONDSIM_UNIT",
    "title": "CONDSIM_TITLE",
    "author": "CONDSIM_AUTHOR",
    "map_unit": "CONDSIM_MAP_UNIT",
    "threshold": "CONDSIM_THRESHOLD",
    "warnings": "CONDSIM_WARNINGS",
    "boundary": "CONDSIM_BOUNDARY",
    "unconverged": "CONDSIM_UNCONVERGED_R_HAT",
    "support": "CONDSIM_SUPPORT",
    "commands": "CONDSIM_COMMANDS",
}
LEVELS_KEY = "CONDSIM_LEVELS"
_UNMEASURED, _RUN_FROM = "CONDSIM_UNMEASURED", "CONDSIM_RUN_FROM"


@dataclass(frozen=True)
class Lineage:
    """What a raster's metadata say about its making. Analyses pass it on. What is not known is empty."""

    version: str = ""
    variable: str = ""
    model: str = ""
    """The text of the model file."""
    seed: str = ""
    site: str = ""
    """How the site's outline was chosen, if none was given."""
    samples: str = ""
    """The checksum of each variable's samples."""
    measured: str = ""
    """The samples themselves. Only a stack keeps them."""
    unit: str = ""
    title: str = ""
    author: str = ""
    map_unit: str = ""
    threshold: str = ""
    """The one that the realizations were drawn for, such as `above 500`."""
    warnings: str = ""
    """Those of the simulation that bear on any analysis, a line each."""
    boundary: str = ""
    """The MASK as WKT. Only a stack keeps it."""
    unconverged: str = ""
    """The chains' R̂, if they did not converge."""
    support: str = ""
    """The cells that a maximum or minimum was taken over."""
    commands: str = ""
    unmeasured: tuple[float, ...] = ()
    """The highest limit that a sample lies below, and the lowest that one lies above."""

    @classmethod
    def from_tags(cls, tags: Mapping[str, str]) -> Lineage:
        """Read a raster's tags. Commands that do not run from the inputs' folder may hold passwords, so are dropped."""
        texts = {name: tags.get(tag, "") for name, tag in _TAGS.items() if name != "commands" or _RUN_FROM in tags}
        limits = read_numbers(_UNMEASURED, tags.get(_UNMEASURED, "").replace("inf", "1e300"))
        ends = tuple(limit if abs(limit) < 1e300 else limit * math.inf for limit in limits)
        return cls(**texts, unmeasured=ends if len(ends) == 2 else ())

    def to_tags(self) -> dict[str, str]:
        tags = {tag: getattr(self, name) for name, tag in _TAGS.items()}
        tags.update({_UNMEASURED: " ".join(map(repr, self.unmeasured)), _RUN_FROM: "the folder of the inputs"})
        return {tag: text for tag, text in tags.items() if text}

    def beside(self, other: Lineage) -> Lineage:
        """Return the joint record of two lineages. The commands of the `other` write to files of their own."""
        other = replace(other, commands=other.commands.replace("=rerun/", "=rerun/other_"))
        shared = _TAGS.keys() - {"measured", "unit", "title", "author", "map_unit", "threshold", "boundary"}
        pairs = {name: dict.fromkeys([getattr(self, name), getattr(other, name)]) for name in shared}
        joined = {name: "\n".join(filter(None, texts)) for name, texts in pairs.items()}
        return replace(self, **joined, unmeasured=())


@dataclass(frozen=True, eq=False)
class Ensemble:
    """The realizations in a raster's bands. With `categories` their values are codes.

    With `members` it is an indicator instead: 1 where the raster has one of those codes, and 0 where it has another.
    """

    raster: Raster
    grid: Grid
    lineage: Lineage
    categories: Categories | None = None
    members: Sequence[float] | None = None

    @classmethod
    def of(cls, raster: Raster) -> Ensemble:
        tags = raster.metadata
        categories = Categories.from_json(tags[METADATA_KEY]) if METADATA_KEY in tags else None
        levels = Levels.from_json(tags[LEVELS_KEY]) if LEVELS_KEY in tags else None
        if levels and raster.count % levels.count:
            raise InputError(
                tr("{source} has lost some bands of its {count} levels.", source=raster.name, count=levels.count)
            )
        return cls(raster, replace(raster.grid, levels=levels), Lineage.from_tags(tags), categories)

    @property
    def name(self) -> str:
        return self.raster.name

    @property
    def count(self) -> int:
        return self.raster.count // (self.grid.levels.count if self.grid.levels else 1)

    @property
    def variable(self) -> str:
        return self.lineage.variable or stem_of(self.raster.source)

    @cached_property
    def has_data(self) -> Array:
        """The site: the cells with data in the first realization."""
        return ~np.isnan(self.read(0))

    def read(self, index: int, rows: slice = slice(None)) -> Array:
        """Read some rows of a realization. With levels, they come first."""
        depth = self.grid.levels.count if self.grid.levels else 0
        values = (
            np.array([self.raster.read(index * depth + level, rows) for level in range(depth)])
            if depth
            else self.raster.read(index, rows)
        )
        if self.members is None:
            return values
        return np.where(np.isnan(values), np.float32(np.nan), np.isin(values, self.members))

    def realizations(self, feedback: Feedback) -> Iterator[Array]:
        for index in range(self.count):
            yield self.read(index)
            feedback.progress((index + 1) / self.count)

    def codes_of(self, category: str) -> list[float]:
        """Read the CATEGORY parameter, which takes names or codes. Other programs' stacks have only codes."""
        if self.categories is None:
            return list(read_numbers("CATEGORY", category))
        codes = self.categories.codes
        known = {**dict(zip(map(str, codes), codes)), **dict(zip(self.categories.names, codes))}
        return [known[name] for name in chosen_names(category, sorted(known, key=str.isdigit))]

    def as_numbers(self, category: str | None) -> Ensemble:
        """Return realizations that may be averaged and compared: these, or with a `category` its indicator."""
        if category:
            subject = tr("share of {category} in {variable}", category=category, variable=self.variable)
            lineage = replace(self.lineage, variable=subject, unit="", threshold="", measured="")
            return Ensemble(self.raster, self.grid, lineage, None, self.codes_of(category))
        if self.categories:
            raise InputError(
                tr(
                    "{source} holds the categories {names}, whose codes are not quantities. Choose a CATEGORY, or give "
                    "realizations of a quantity.",
                    source=self.name,
                    names=listing(self.categories.names),
                )
            )
        return self
