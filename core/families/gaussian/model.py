"""The transformed Gaussian model: transform(Z) is a trend plus a stationary Gaussian field."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, field
from typing import ClassVar

import numpy as np

from ...arrays import Array
from ...covariance.text import format_variogram, parse_variogram
from ...covariance.variogram import Variogram
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.iterative import MAX_ITERATED
from ...fields.kriging import MAX_SAMPLES, Evidence
from ...fields.likelihood import Likelihood
from ...i18n import tr
from ...inference.normal_score import NormalScore
from ...inference.soft_samples import SoftSamples
from ...inference.transforms import BoxCox, Identity, Log, Transform
from ...inference.trend import Trend
from ...inference.uncertainty import PARAMETERS, ParameterCovariance
from ...parameters import require_choice
from ...samples.conditions import Accepts, Conditions
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan
from ...space.site import Site
from ..documents import HEADER, Document, entry, items, numbers, optional_number, record, require_known, text
from ..protocol import Model
from .intervals import MOST_CHAINED, IntervalDraws
from .sampler import GaussianLaw, GaussianSampler

_EXACT_MATCHING = 1500


@dataclass(frozen=True)
class GaussianModel(Model):
    """A transformed Gaussian model, whose `variogram` and means describe the transformed variable.

    A `mean` of None is unknown: it is kriged with the field, as the trend's coefficients are.
    `estimated_mean` stands in for it when there are no samples. With a `parameter_covariance`, every pair
    of realizations draws its own variogram.
    """

    family: ClassVar[str] = "gaussian"
    accepts: ClassVar[Accepts] = Accepts(MAX_ITERATED, intervals=True, errors=True, covariates=True, composites=True)
    transform: Transform
    variogram: Variogram
    mean: float | None = None
    trend: Trend = field(default_factory=Trend)
    estimated_mean: float | None = None
    parameter_covariance: ParameterCovariance | None = None

    def __post_init__(self) -> None:
        if self.mean is not None and not math.isfinite(self.mean):
            raise ModelError(tr("The mean must be a number, or empty if it is unknown."))
        if self.mean is not None and self.trend != Trend():
            raise ModelError(tr("A known MEAN cannot be combined with a trend or covariates. Leave it empty."))
        if self.parameter_covariance and len(self.variogram.structures) != 1:
            raise ModelError(tr("'parameter_covariance' needs a variogram of one structure. Set it to null."))

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> GaussianSampler:
        """Make the sampler, in which chains draw the intervals.

        Beside composites, or if they are too many, the intervals keep kriging's stand-ins.
        """
        observations, grid, composites = conditions.observations, site.grid, conditions.composites
        matched, intervals, design = None, None, np.zeros((0, 0))
        if observations is not None:
            is_chained = 0 < observations.is_interval.sum() <= MOST_CHAINED and not composites
            is_chained &= len(observations) <= MAX_SAMPLES
            matched = self.evidence(observations, feedback, has_chains=is_chained)
            design = self.design(grid.centres(), site.covariates, observations).astype(np.float32)
            if is_chained:
                bounds = self.soft_samples(observations).bounds
                intervals = IntervalDraws(self.variogram, bounds, observations, matched, grid, plan, feedback)
            elif observations.is_interval.any():
                feedback.info(tr("The realizations take the intervals in the same way, and so can cross a limit."))
        elif self.mean is None:
            raise ModelError(tr("Without samples the mean must be known. Give MEAN."))
        law = GaussianLaw(self.transform, self.variogram, self.mean or 0.0, self.parameter_covariance)
        return GaussianSampler(law, grid, conditions, matched, design, intervals, feedback)

    def scores(self, observations: Observations) -> Evidence:
        """The samples on the Gaussian scale, at face value."""
        values = observations.face_values(*self.transform.limits)
        scores = self.transform.forward(values) - (self.mean or 0)
        errors = self.transform.spread(values, observations.errors)
        design = self.design(observations.points, observations.covariates, observations)
        return Evidence(observations.points, scores, errors**2, design)

    def soft_samples(self, observations: Observations) -> SoftSamples:
        return SoftSamples(self.transform, observations, self.scores(observations), self.mean or 0)

    def evidence(self, observations: Observations, feedback: Feedback, has_chains: bool = False) -> Evidence:
        """Return the samples as kriging takes them.

        `has_chains` says that chains will replace the intervals' stand-ins.
        """
        soft = self.soft_samples(observations)
        if not soft.marked.any():
            return soft.scores
        matched = soft.match(self.variogram, Likelihood(observations.points, feedback, exact_limit=_EXACT_MATCHING))
        shared = soft.tied & ~observations.is_interval
        if observations.is_interval.any() and not has_chains:
            feedback.info(
                tr(
                    "Kriging and validation take the {count} {count:interval|intervals} by an "
                    "approximation (expectation propagation).",
                    count=observations.is_interval.sum(),
                )
            )
        if shared.any():
            feedback.info(
                tr(
                    "{count} samples share their value with many others, and count as intervals. "
                    "They enter the model by an approximation (expectation propagation).",
                    count=shared.sum(),
                )
            )
        if soft.noisy.any():
            feedback.info(
                tr("Measurement errors pass through the transform by an approximation (expectation propagation).")
            )
        if not matched.is_converged:
            feedback.warn(
                tr(
                    "That approximation did not converge, so the maps may be off near those samples. "
                    "A larger nugget helps."
                )
            )
        return matched.evidence

    def design(self, points: tuple[Array, Array], covariates: Array | None, observations: Observations) -> Array:
        """The trend functions with unknown coefficients, a row a point."""
        if self.mean is not None:
            return np.zeros((points[0].size, 0))
        return self.trend.design(points, covariates, observations)

    @classmethod
    def from_document(cls, document: Document) -> GaussianModel:
        require_known(
            document, [*HEADER, "variogram", "mean", "estimated_mean", "trend", "transform", "parameter_covariance"]
        )
        return cls(
            read_transform(entry(document, "transform", dict)),
            parse_variogram(text(document, "variogram")),
            optional_number(document, "mean"),
            _trend(entry(document, "trend", (dict, type(None))) or {}),
            optional_number(document, "estimated_mean"),
            _covariance(entry(document, "parameter_covariance", (dict, type(None)))),
        )

    def to_document(self) -> Document:
        covariance = self.parameter_covariance
        return {
            "variogram": format_variogram(self.variogram),
            "mean": self.mean,
            "estimated_mean": self.estimated_mean,
            "trend": {key: value for key, value in asdict(self.trend).items() if value or key != "classes"},
            "transform": write_transform(self.transform),
            "parameter_covariance": covariance and dict(zip(PARAMETERS, covariance.matrix)),
        }

    def describe(self) -> list[tuple[str, str]]:
        return [
            (tr("Transform"), self.transform.describe()),
            (tr("Variogram"), format_variogram(self.variogram)),
            (tr("Mean"), self.trend.describe() if self.mean is None else f"{self.mean:.10g}"),
        ]


TRANSFORMS: dict[str, type[Transform]] = {kind.name: kind for kind in (Identity, Log, BoxCox, NormalScore)}


def write_transform(transform: Transform) -> Document:
    return {"name": transform.name, **asdict(transform)}


def read_transform(document: Document) -> Transform:
    require_choice("transform", document.get("name"), TRANSFORMS)
    return record(TRANSFORMS[document["name"]], document, "name")


def _trend(document: Document) -> Trend:
    require_known(document, ["polynomial", "covariates", "classes"])
    document = {"polynomial": Trend.polynomial, "covariates": [], "classes": [], **document}
    return Trend(text(document, "polynomial"), *(tuple(items(document, key, str)) for key in ("covariates", "classes")))


def _covariance(document: Document | None) -> ParameterCovariance | None:
    if document is None:
        return None
    require_known(document, PARAMETERS)
    return ParameterCovariance(tuple(numbers(document, name) for name in PARAMETERS))
