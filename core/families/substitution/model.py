"""The substitution model: the samples' histogram, on a field whose extreme values may keep together."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, replace
from functools import cached_property, partial
from typing import ClassVar, cast

import numpy as np
from scipy import special

from ...arrays import Array, Points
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
from ..uncertainty import KEYS, fit_document, misfitting_uncertainty, parameter_generator, read_fit
from .chains import continue_chains
from .coded_samples import CodedSamples, Hidden
from .correlation import Substitution
from .field import SubstitutionField
from .isofactorial import SCORE_FAMILIES, Hermitian, Laguerre, ScoreFamily
from .kernel import SubstitutionKernel
from .options import FITTABLE
from .redraws import Magnitudes
from .sampler import SubstitutionSampler
from .uncertainty import HistogramUncertainty

_TIED_CHOICES = 2000
_PREDICTING_STATES, _DRAWS_PER_STATE = 128, 6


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
    fitted: tuple[str, ...] = ()
    uncertainty: HistogramUncertainty | None = None

    def __post_init__(self) -> None:
        self.scores.field_law(self.law)
        if self.uncertainty and self.table is None:
            raise misfitting_uncertainty()

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> SubstitutionSampler:
        """Make the sampler, which simulates only the cells inside the site."""
        cells, supply, samples = np.flatnonzero(site.inside), None, None
        if conditions.observations is not None:
            kernel, supply = self._chains(conditions.observations, plan, feedback)
            samples = kernel.samples
            supply.report(feedback)
        field = SubstitutionField(
            self.scores.field_law(self.law), self.scores.degrees, site.grid, cells, samples, feedback
        )
        feedback.info(tr("Method: {method}.", method=field.description))
        to_values = partial(self._drawn_values, plan.seed)
        return SubstitutionSampler(site.grid, field, supply, to_values, conditions.pinned(site.grid), plan.realizations)

    def predict(
        self, observations: Observations, points: Points, feedback: Feedback, plan: ChainPlan
    ) -> tuple[SimulatedLaw, Convergence]:
        """The law at each of the points: as the pilot chains give it, or else the states of drawn histograms."""
        (kernel, supply), generator = self._chains(observations, plan, feedback), np.random.default_rng(plan.seed)
        places = kernel.samples.placed(points)
        if self.uncertainty:
            states = list(map(supply.state, range(_PREDICTING_STATES)))
            fields = kernel.predict([states], np.tile(places, (_DRAWS_PER_STATE, 1)), generator).fields
            fields = fields.reshape(len(states), _DRAWS_PER_STATE, len(places), -1)
        else:
            fields = kernel.predict(supply.pilot, places, generator).fields.swapaxes(0, 1)
        values = [self._drawn_values(plan.seed, index, each) for index, each in enumerate(fields)]
        return SimulatedLaw(np.vstack(values)), supply.convergence

    def drawn(self, seed: int, realization: int) -> SubstitutionModel:
        """Return the model with a realization's own histogram."""
        if not (self.uncertainty and self.table):
            return self
        return replace(self, table=self.uncertainty.drawn(self.table, parameter_generator(seed, realization)))

    def values(self, fields: Array) -> Array:
        """Turn values of U into data units."""
        scores = self.scores.scores(fields)
        return np.interp(scores, *self._knots) if self._knots else scores

    def kernel(self, observations: Observations, feedback: Feedback, threads: int = 0) -> SubstitutionKernel:
        """Return the kernel of the chains that condition on the observations, after checking that they can."""
        if not self.law.nugget and self.law.drift_range is None:
            raise ModelError(tr("Conditioning needs a NUGGET or a DRIFT_RANGE: without either it cannot be solved."))
        samples = CodedSamples(self.scores.field_law(self.law), observations.points)
        return SubstitutionKernel(samples, self._magnitudes(observations.values, feedback), feedback, threads)

    @classmethod
    def from_document(cls, document: Document) -> SubstitutionModel:
        law = record(Substitution, document, *HEADER, "model_type", "degrees", "table", *KEYS)
        require_choice("model_type", document.get("model_type"), SCORE_FAMILIES)
        degrees, table = optional_number(document, "degrees"), entry(document, "table", (dict, type(None)))
        if (degrees is None) != (document["model_type"] == Hermitian.name):
            raise ModelError(tr("'degrees' is a number for the type 'laguerre', and null for 'hermitian'."))
        scores = Hermitian() if degrees is None else Laguerre(degrees)  # type: ignore[arg-type]
        fit = read_fit(document, FITTABLE, lambda part: record(HistogramUncertainty, part))
        return cls(scores, law, None if table is None else record(NormalScore, table), *fit)

    def to_document(self) -> Document:
        return {
            "model_type": self.scores.name,
            "degrees": self.scores.degrees if isinstance(self.scores, Laguerre) else None,
            **asdict(self.law),
            "table": self.table and asdict(self.table),
            **fit_document(self.fitted, self.uncertainty),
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
            tied = np.flatnonzero(low < high)
            choices = self._choices(np.array([low[tied], high[tied]]), _TIED_CHOICES)
        elif is_radial and values.min() <= 0:
            raise ModelError(tr("A Laguerre model without a table takes the values as gamma scores, all above zero."))
        if tied.size:
            feedback.info(
                tr("{count} samples share their value with many others, and count as intervals.", count=tied.size)
            )
        return Magnitudes(family.magnitudes(scores), family.degrees, is_radial, tied, choices)

    def _choices(self, bounds: Array, count: int) -> Array:
        """Return `count` equally likely magnitudes for each column of `bounds`, an interval of normal scores."""
        _, distinct, rows = np.unique(bounds[0], return_index=True, return_inverse=True)
        (first, last), steps = special.ndtr(bounds[:, distinct, None]), (np.arange(count) + 0.5) / count
        return self.scores.magnitudes(self.scores.from_normal(special.ndtri(first + steps * (last - first))))[rows]

    def _chains(
        self, observations: Observations, plan: ChainPlan, feedback: Feedback
    ) -> tuple[SubstitutionKernel, ChainSupply[Hidden]]:
        kernel, settle = self.kernel(observations, feedback, plan.threads), None
        if self.uncertainty and self.table:
            bounds = np.array(self.table.bounds(observations.values))
            settle = partial(self._settled, kernel, bounds[:, kernel.magnitudes.tied], plan.seed)
        return kernel, ChainSupply(kernel, plan, feedback, settle)

    def _settled(
        self,
        kernel: SubstitutionKernel,
        tied_bounds: Array,
        seed: int,
        states: list[Hidden],
        realizations: range,
        sweeps: int,
        generator: np.random.Generator,
        feedback: Feedback,
    ) -> list[Hidden]:
        """Give each state the scores of its realization's histogram, and let the rest of it follow."""
        family, knots, starts, choices = self.scores, cast(NormalScore, self.table).scores, [], []
        for state, realization in zip(states, realizations):
            steps = np.subtract(cast(NormalScore, self.drawn(seed, realization).table).scores, knots)
            normal, bounds = (
                each + np.interp(each, knots, steps)
                for each in (family.to_normal(family.scores(state.fields)), tied_bounds)
            )
            starts.append(state._replace(fields=family.rescored(state.fields, family.from_normal(normal))))
            choices.append(self._choices(bounds, _TIED_CHOICES // 8))
        magnitudes = replace(kernel.magnitudes, choices=np.stack(choices, axis=1))
        return continue_chains(kernel.samples, magnitudes, starts, sweeps, generator, feedback, kernel.threads)

    def _drawn_values(self, seed: int, realization: int, fields: Array) -> Array:
        return self.drawn(seed, realization).values(fields)
