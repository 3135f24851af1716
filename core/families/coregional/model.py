"""Correlated variables: each is transformed, and they are jointly Gaussian with a linear model of coregionalization."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import ClassVar, NamedTuple

import numpy as np

from ...arrays import Array
from ...covariance.text import format_variogram, parse_variogram
from ...covariance.variogram import Structure, Variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates, Tally
from ...fields.kriging import Evidence
from ...fields.misfit import report_strain
from ...i18n import tr
from ...inference.transforms import Transform
from ...samples.observations import Observations
from ...space.grid import Grid
from ..documents import HEADER, Document, entry, items, numbers, optional_number, require_known, text
from ..gaussian.model import GaussianModel, read_transform, write_transform
from .cokriging import CokrigingSystem
from .covariance import Coregionalization, Matrix
from .field import CoregionalField


class Variable(NamedTuple):
    """A `mean` of None is unknown. `estimated_mean` stands in for it when there are no samples."""

    name: str
    transform: Transform
    mean: float | None = None
    estimated_mean: float | None = None


@dataclass(frozen=True)
class CoregionalModel:
    family: ClassVar[str] = "coregionalization"
    variables: tuple[Variable, ...]
    covariance: Coregionalization

    def __post_init__(self) -> None:
        if not len(set(self.names)) == len(self.variables) == len(self.covariance.nugget) or not all(self.names):
            raise ModelError(tr("The model needs a variable with its own name for each row of the sills."))

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(variable.name for variable in self.variables)

    def marginal(self, index: int) -> GaussianModel:
        variable = self.variables[index]
        return GaussianModel(variable.transform, self.covariance.variogram(index), variable.mean)

    def krige(
        self,
        observations: Sequence[Observations],
        points: tuple[Array, Array],
        feedback: Feedback,
        coincident: float = 0.0,
    ) -> tuple[Array, Array]:
        """The bases' means, by variable and point, and their errors' covariances, with the variables twice."""
        mean, covariance = self.system(observations, feedback).krige(points, feedback, coincident)
        deviations, offsets = self.covariance.deviations[:, None], [[variable.mean or 0] for variable in self.variables]
        return mean * deviations + offsets, covariance * deviations[:, None] * deviations

    def prepare(self, grid: Grid, observations: Sequence[Observations], feedback: Feedback) -> CoregionalScores:
        return CoregionalScores(self, grid, observations, feedback)

    def system(self, observations: Sequence[Observations], feedback: Feedback) -> CokrigingSystem:
        """In standard deviations of each base. Tied samples enter as their own variable's kriging takes them."""
        evidence = []
        for index, (variable, deviation) in enumerate(zip(observations, self.covariance.deviations)):
            own = self.marginal(index).evidence(variable, feedback)
            evidence.append(Evidence(own.points, own.values / deviation, own.error_variance / deviation**2, own.design))
        system = CokrigingSystem(self.covariance.scaled(1 / self.covariance.deviations), evidence, feedback)
        joint = Evidence(system.located.points, system.values, system.error_variance, system.design)
        report_strain(system, system.data_solution(system.values)[0], joint, feedback)
        return system

    @classmethod
    def from_document(cls, document: Document) -> CoregionalModel:
        require_known(document, [*HEADER, "variables", "nugget", "structures"])
        parts = items(document, "structures", dict)
        covariance = Coregionalization(
            _matrix(document, "nugget"), tuple(map(_structure, parts)), tuple(_matrix(part, "sills") for part in parts)
        )
        return cls(tuple(map(_variable, items(document, "variables", dict))), covariance)

    def to_document(self) -> Document:
        covariance = self.covariance
        return {
            "variables": [{**each._asdict(), "transform": write_transform(each.transform)} for each in self.variables],
            "nugget": covariance.nugget,
            "structures": [
                {"variogram": format_variogram(Variogram((structure,))), "sills": sills}
                for structure, sills in zip(covariance.structures, covariance.sills)
            ],
        }

    def describe(self) -> list[tuple[str, str]]:
        rows = [
            (name, f"{variable.transform.describe()}; {format_variogram(_shortened(self.covariance.variogram(index)))}")
            for index, (name, variable) in enumerate(zip(self.names, self.variables))
        ]
        correlations = self.covariance.total / np.outer(self.covariance.deviations, self.covariance.deviations)
        pairs = zip(*np.triu_indices(len(rows), 1))
        return [
            *rows,
            (
                tr("The model's correlations, after the transforms"),
                "; ".join(f"{self.names[a]}, {self.names[b]}: {correlations[a, b]:.2f}" for a, b in pairs),
            ),
        ]


class CoregionalScores:
    def __init__(
        self, model: CoregionalModel, grid: Grid, observations: Sequence[Observations], feedback: Feedback
    ) -> None:
        means = [
            each.estimated_mean if each.mean is None and not observations else each.mean for each in model.variables
        ]
        if not observations and None in means:
            raise ModelError(
                tr("Without samples the means must be known. Give each variable a 'mean' in the model file.")
            )
        self._means, self._deviations = np.array([[mean or 0] for mean in means]), model.covariance.deviations[:, None]
        system = model.system(observations, feedback) if observations else None
        self._field = CoregionalField(model.covariance.scaled(1 / model.covariance.deviations), grid, system, feedback)
        feedback.info(tr("Method: {method}.", method=self._field.description or tr("independent cells")))

    def scores(self, deviates: Deviates) -> list[Array]:
        """Two realizations of the bases, each with a row a variable and a column a cell."""
        pair = self._field.draw(deviates)
        return [part * self._deviations + self._means for part in (pair.real, pair.imag)]

    def finish(self, tally: Tally, feedback: Feedback) -> None:
        pass


def _shortened(variogram: Variogram) -> Variogram:
    """For reading. The file keeps every digit, without which a matrix of sills might not be valid."""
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
