"""The substitution model: the samples' histogram, on a field whose extreme values may keep together."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import ClassVar

import numpy as np
from scipy import special

from ...arrays import Array
from ...errors import ModelError
from ...feedback import Feedback
from ...i18n import tr
from ...inference.normal_score import NormalScore
from ...inference.predictive import SimulatedLaw
from ...parameters import require_choice
from ...samples.conditions import Accepts, Conditions
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan, ChainSupply, Convergence
from ...space.site import Site
from ..documents import HEADER, Document, entry, optional_number, record
from ..protocol import Model
from .chains import Magnitudes, sweep_order
from .coded_samples import CodedSamples
from .correlation import Substitution
from .field import SubstitutionField
from .isofactorial import SCORE_FAMILIES, Hermitian, Laguerre, ScoreFamily
from .kernel import SubstitutionKernel
from .sampler import SubstitutionSampler

_TIED_CHOICES = 2000


@dataclass(frozen=True)
class SubstitutionModel(Model):
    """A substitution model, whose `law` describes the `scores`.

    A `table` gives each score the value of the same rank.
    """

    family: ClassVar[str] = "substitution"
    accepts: ClassVar[Accepts] = Accepts(most_samples=1000)
    """The samples are limited, since a sweep's cost grows as the cube of their number."""
    scores: ScoreFamily
    law: Substitution
    table: NormalScore | None = None

    def __post_init__(self) -> None:
        self.scores.field_law(self.law)

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> SubstitutionSampler:
        """Make the sampler, which simulates only the cells inside the site."""
        cells, supply, samples = np.flatnonzero(site.inside), None, None
        if conditions.observations is not None:
            kernel = self.kernel(conditions.observations, feedback)
            samples, supply = kernel.samples, ChainSupply(kernel, plan, feedback)
            supply.report(feedback)
        field = SubstitutionField(
            self.scores.field_law(self.law), self.scores.degrees, site.grid, cells, samples, feedback
        )
        feedback.info(tr("Method: {method}.", method=field.description))
        return SubstitutionSampler(site.grid, cells, field, supply, self.values, conditions.pinned(site.grid))

    def predict(
        self, observations: Observations, points: tuple[Array, Array], feedback: Feedback, plan: ChainPlan
    ) -> tuple[SimulatedLaw, Convergence]:
        """The law at each of the points, as the pilot chains give it."""
        kernel = self.kernel(observations, feedback)
        supply, generator = ChainSupply(kernel, plan, feedback), np.random.default_rng(plan.seed)
        fields, _ = kernel.predict(supply.pilot, kernel.samples.placed(points), generator)
        return SimulatedLaw(self.values(fields).reshape(-1, points[0].size)), supply.convergence

    def values(self, fields: Array) -> Array:
        """Turn values of U into data units."""
        scores = self.scores.scores(fields)
        return np.interp(scores, *self._knots) if self._knots else scores

    def kernel(self, observations: Observations, feedback: Feedback) -> SubstitutionKernel:
        """Return the kernel of the chains that condition on the observations, after checking that they can."""
        if not self.law.nugget and self.law.drift_range is None:
            raise ModelError(tr("Conditioning needs a NUGGET or a DRIFT_RANGE: without either it cannot be solved."))
        observations = observations.subset(sweep_order(observations.points))
        samples = CodedSamples(self.scores.field_law(self.law), observations.points)
        return SubstitutionKernel(samples, self._magnitudes(observations.values, feedback), feedback)

    @classmethod
    def from_document(cls, document: Document) -> SubstitutionModel:
        law = record(Substitution, document, *HEADER, "model_type", "degrees", "table")
        require_choice("model_type", document.get("model_type"), SCORE_FAMILIES)
        degrees, table = optional_number(document, "degrees"), entry(document, "table", (dict, type(None)))
        if (degrees is None) != (document["model_type"] == Hermitian.name):
            raise ModelError(tr("'degrees' is a number for the type 'laguerre', and null for 'hermitian'."))
        scores = Hermitian() if degrees is None else Laguerre(degrees)  # type: ignore[arg-type]
        return cls(scores, law, None if table is None else record(NormalScore, table))

    def to_document(self) -> Document:
        return {
            "model_type": self.scores.name,
            "degrees": self.scores.degrees if isinstance(self.scores, Laguerre) else None,
            **asdict(self.law),
            "table": self.table and asdict(self.table),
        }

    def describe(self) -> list[tuple[str, str]]:
        law = self.law
        directing = tr(
            "scale {scale:.6g}, exponent {exponent:.3g}, components {count}",
            count=law.components,
            scale=law.scale,
            exponent=law.exponent,
        )
        anisotropy = tr(
            "{ratio:.3g} to 1, along azimuth {azimuth:.0f}°", ratio=law.anisotropy_ratio, azimuth=law.azimuth
        )
        return [
            (tr("Family"), self.scores.describe()),
            (tr("Directing function"), directing),
            (
                tr("Coding"),
                tr("{shape} covariance, with a nugget of {nugget:.3g}", shape=law.coding, nugget=law.nugget),
            ),
            (tr("Drift"), f"{law.drift_shape}({law.drift_range:.6g})" if law.drift_range else tr("none")),
            (tr("Anisotropy"), anisotropy if law.anisotropy_ratio > 1 else tr("none")),
            (tr("Histogram"), self._histogram),
            (tr("Integral range"), self.integral_range_text),
        ]

    @property
    def integral_range_text(self) -> str:
        area = self.law.integral_range
        if math.isinf(area):
            return tr("infinite, so that averages over large areas settle slowly and differ much between realizations")
        return tr("finite: {area:.3g} square map units of ground vary as one independent value", area=area)

    @property
    def _histogram(self) -> str:
        if self.table is None:
            return tr("that of the scores")
        return tr("a table, limited to {low:.5g} … {high:.5g}", low=self.table.values[0], high=self.table.values[-1])

    @cached_property
    def _knots(self) -> tuple[Array, Array] | None:
        table = self.table
        if table is None:
            return None
        normal = np.union1d(table.scores, np.linspace(table.scores[0], table.scores[-1], 1000))
        return self.scores.from_normal(normal), table.inverse(normal)

    def _magnitudes(self, values: Array, feedback: Feedback) -> Magnitudes:
        family, is_radial = self.scores, isinstance(self.scores, Laguerre)
        scores, tied, choices = values, np.zeros(0, int), np.zeros((0, _TIED_CHOICES))
        if self.table:
            scores, (low, high) = family.from_normal(self.table.forward(values)), self.table.bounds(values)
            tied, steps = np.flatnonzero(low < high), (np.arange(_TIED_CHOICES) + 0.5) / _TIED_CHOICES
            first, last = special.ndtr(low[tied, None]), special.ndtr(high[tied, None])
            choices = family.from_normal(special.ndtri(first + steps * (last - first)))
        elif is_radial and values.min() <= 0:
            raise ModelError(tr("A Laguerre model without a table takes the values as gamma scores, all above zero."))
        if tied.size:
            feedback.info(
                tr("{count} samples share their value with many others, and count as intervals.", count=tied.size)
            )
        return Magnitudes(family.magnitudes(scores), family.degrees, is_radial, tied, family.magnitudes(choices))
