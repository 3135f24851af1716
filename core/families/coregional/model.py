"""Correlated variables: each is transformed, and they are jointly Gaussian with a linear model of coregionalization."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

import numpy as np

from ...arrays import Array, Points
from ...covariance.text import format_variogram, parse_variogram
from ...covariance.variogram import Structure, Variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.kriging import MAX_SAMPLES, Evidence
from ...fields.misfit import report_misfit
from ...i18n import tr
from ...inference.transforms import Transform
from ...samples.conditions import Accepts, Conditions
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...space.grid import Grid
from ...space.site import Site
from ..documents import (
    HEADER,
    MEMBER_KEYS,
    Document,
    entry,
    items,
    members_of,
    numbers,
    optional_number,
    require_known,
    text,
    with_members,
)
from ..gaussian.intervals import MOST_CHAINED, Bounded
from ..gaussian.law import GaussianLaw
from ..gaussian.model import read_transform, write_transform
from ..protocol import Model
from .cokriging import CokrigingSystem
from .covariance import Coregionalization, Matrix
from .field import CoregionalField
from .sampler import CoregionalSampler, Ready


class Variable(NamedTuple):
    """One variable of a joint model.

    A `mean` of None is unknown. `estimated_mean` stands in for it when there are no samples.
    """

    name: str
    transform: Transform
    mean: float | None = None
    estimated_mean: float | None = None


@dataclass(frozen=True)
class CoregionalModel(Model):
    """The single best joint law. With `members`, each batch of realizations takes the next of those in its place."""

    family: ClassVar[str] = "coregionalization"
    accepts: ClassVar[Accepts] = Accepts(MAX_SAMPLES, intervals=True)
    variables: tuple[Variable, ...]
    covariance: Coregionalization
    members: tuple[CoregionalModel, ...] = ()

    def __post_init__(self) -> None:
        if not len(set(self.names)) == len(self.variables) == len(self.covariance.nugget) or not all(self.names):
            raise ModelError(tr("The model needs a variable with its own name for each row of the sills."))
        if any(member.names != self.names for member in self.members):
            raise ModelError(tr("Each of the 'members' needs the model's own variables."))

    def as_known(self) -> CoregionalModel:
        return replace(self, members=())

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(variable.name for variable in self.variables)

    def marginal(self, index: int) -> GaussianLaw:
        variable = self.variables[index]
        return GaussianLaw(variable.transform, self.covariance.variogram(index), variable.mean)

    def krige(
        self,
        observations: Sequence[Observations],
        points: Points,
        feedback: Feedback,
        coincident: float = 0.0,
    ) -> tuple[Array, Array]:
        """Return the bases' means, by variable and point, and their errors' covariances, with two variable axes."""
        mean, covariance = self.system(observations, feedback).krige(points, feedback, coincident)
        deviations, offsets = self.covariance.deviations[:, None], [[variable.mean or 0] for variable in self.variables]
        return mean * deviations + offsets, covariance * deviations[:, None] * deviations

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> CoregionalSampler:
        return CoregionalSampler(self.members or (self,), site.grid, conditions, plan, feedback)

    def ready(self, grid: Grid, observations: Sequence[Observations], feedback: Feedback) -> Ready:
        """Factor this one law for the grid."""
        means = [
            each.estimated_mean if each.mean is None and not observations else each.mean for each in self.variables
        ]
        if not observations and None in means:
            raise ModelError(
                tr("Without samples the means must be known. Give each variable a 'mean' in the model file.")
            )
        marked, deviations = (
            np.hstack([np.zeros(0, bool), *(each.is_interval for each in observations)]),
            self.covariance.deviations,
        )
        has_chains, intervals = bool(0 < marked.sum() <= MOST_CHAINED), None
        system = self.system(observations, feedback, has_chains) if observations else None
        if system and has_chains:
            bounds = [
                self.marginal(index).soft_samples(each).bounds / deviations[index]
                for index, each in enumerate(observations)
            ]
            joint = Evidence(system.located.points, system.values, system.error_variance, system.design)
            intervals = Bounded(system, joint, marked, np.hstack(bounds), 1.0)
        elif marked.any():
            feedback.info(tr("The realizations take the intervals in the same way, and so can cross a limit."))
        field = CoregionalField(self.covariance.scaled(1 / deviations), grid, system, feedback)
        return Ready(field, np.array([[mean or 0] for mean in means]), deviations[:, None], intervals)

    @property
    def transforms(self) -> tuple[Transform, ...]:
        return tuple(variable.transform for variable in self.variables)

    def system(
        self, observations: Sequence[Observations], feedback: Feedback, has_chains: bool = False
    ) -> CokrigingSystem:
        """Build the cokriging system, in standard deviations of each base.

        Tied samples enter as their own variable's kriging takes them, and so do intervals without chains.
        """
        evidence = []
        for index, (variable, deviation) in enumerate(zip(observations, self.covariance.deviations)):
            own = self.marginal(index).evidence(variable, feedback, has_chains)
            evidence.append(Evidence(own.points, own.values / deviation, own.error_variance / deviation**2, own.design))
        system = CokrigingSystem(self.covariance.scaled(1 / self.covariance.deviations), evidence, feedback)
        joint = Evidence(system.located.points, system.values, system.error_variance, system.design)
        report_misfit(system, system.data_solution(system.values)[0], joint, feedback)
        return system

    @classmethod
    def from_document(cls, document: Document) -> CoregionalModel:
        require_known(document, [*HEADER, "variables", "nugget", "structures", *MEMBER_KEYS])
        parts = items(document, "structures", dict)
        covariance = Coregionalization(
            _matrix(document, "nugget"), tuple(map(_structure, parts)), tuple(_matrix(part, "sills") for part in parts)
        )
        best = cls(tuple(map(_variable, items(document, "variables", dict))), covariance)
        members = members_of(document, best.to_document())
        return replace(best, members=tuple(cls.from_document({**each, "members": None}) for each in members))

    def to_document(self) -> Document:
        covariance = self.covariance
        best = {
            "variables": [{**each._asdict(), "transform": write_transform(each.transform)} for each in self.variables],
            "nugget": covariance.nugget,
            "structures": [
                {"variogram": format_variogram(Variogram((structure,))), "sills": sills}
                for structure, sills in zip(covariance.structures, covariance.sills)
            ],
        }
        return {**best, **with_members(best, [each.to_document() for each in self.members])}

    def describe(self) -> list[tuple[str, str]]:
        rows = [
            (name, f"{variable.transform.describe()}; {format_variogram(_shortened(self.covariance.variogram(index)))}")
            for index, (name, variable) in enumerate(zip(self.names, self.variables))
        ]
        correlations = self.covariance.total / np.outer(self.covariance.deviations, self.covariance.deviations)
        pairs = zip(*np.triu_indices(len(rows), 1))
        return [
            *rows,
            *(
                [(tr("Averaged over"), tr("{count} equally likely models", count=len(self.members)))]
                * bool(self.members)
            ),
            (
                tr("The model's correlations, after the transforms"),
                "; ".join(f"{self.names[a]}, {self.names[b]}: {correlations[a, b]:.2f}" for a, b in pairs),
            ),
        ]


def _shortened(variogram: Variogram) -> Variogram:
    """Round the sills for display. The file keeps every digit, without which a matrix of sills might not be valid."""
    structures = (replace(each, sill=float(f"{each.sill:.4g}")) for each in variogram.structures)
    return Variogram(tuple(structures), float(f"{variogram.nugget:.4g}"))


def _variable(document: Document) -> Variable:
    require_known(document, Variable._fields)
    means = (optional_number(document, key) for key in ("mean", "estimated_mean"))
    return Variable(text(document, "name"), read_transform(entry(document, "transform", dict)), *means)


def _structure(document: Document) -> Structure:
    require_known(document, ["variogram", "sills"])
    variogram = parse_variogram(text(document, "variogram"))
    if len(variogram.structures) != 1 or variogram.nugget or variogram.sill != 1:
        raise ModelError(tr("Each 'variogram' is one structure with the sill 1, such as '1 spherical(900)'."))
    return variogram.structures[0]


def _matrix(document: Document, key: str) -> Matrix:
    return tuple(numbers({key: row}, key) for row in items(document, key, list))
