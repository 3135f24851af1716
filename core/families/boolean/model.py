"""The Boolean model: independent objects at Poisson germs. Observations are 1 in an object, and 0 outside all."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import ClassVar

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...i18n import tr
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan, ChainSupply
from ...sampling.stream import Sampler
from ...space.grid import ROUNDING, Grid
from ..documents import HEADER, Document, entry, number, record
from ..plurigaussian.model import require_few_enough
from .chains import BirthDeathKernel, Germs
from .grains import Grain
from .objects import Objects

MOST_OBJECTS = 2_000_000
_DEEPEST = 50
"""The mean number of objects over a point."""


@dataclass(frozen=True)
class BooleanModel:
    """`intensity` is in germs per unit area. If it `varies`, it is the factor on a raster's values."""

    family: ClassVar[str] = "boolean"
    grain: Grain
    intensity: float
    varies: bool = False

    def __post_init__(self) -> None:
        if not 0 < self.intensity < math.inf:
            raise ModelError(tr("INTENSITY must be a number above zero."))

    @property
    def depth(self) -> float:
        """The mean number of objects over a point, where the intensity is constant."""
        return self.intensity * self.grain.mean_area

    @property
    def coverage(self) -> float:
        return -math.expm1(-self.depth)

    def covariance(self, east: Array, north: Array, nodes: int = 24) -> Array:
        """Of the indicator, q²(exp(θK(h)) − 1), where the intensity is constant."""
        return math.exp(-2 * self.depth) * np.expm1(self.depth * self.grain.mean_overlap(east, north, nodes))

    def prepare(
        self,
        grid: Grid,
        observations: Observations | None,
        feedback: Feedback,
        plan: ChainPlan,
        labels: Sequence[str],
        germs: Germs | None,
    ) -> BooleanSampler:
        """Runs the pilot chains. `labels` name the samples, and `germs` are needed if the intensity varies."""
        if observations is not None and not self.varies:
            self._report_surprise(observations, feedback)
        return BooleanSampler(self.grain, germs or Germs(self.intensity), grid, observations, feedback, plan, labels)

    def _report_surprise(self, observations: Observations, feedback: Feedback) -> None:
        """Rare, huge objects may then explain the samples best, and chains that never meet one still agree."""
        some = observations.subset(np.arange(0, len(observations), 1 + len(observations) // 100))
        covariances = self.covariance((some.x[:, None] - some.x).ravel(), (some.y[:, None] - some.y).ravel(), 8)
        if some.values.sum() - self.coverage * len(some) > 1 + 4 * math.sqrt(covariances.sum()):
            feedback.warn(
                tr(
                    "{share:.0%} of the samples are inside, far more than objects of this size and a coverage of "
                    "{coverage:.0%} explain. Unless the samples were aimed at the objects, raise RADIUS or COVERAGE: "
                    "the chains can miss the rare, large objects that would cover them.",
                    share=observations.values.mean(),
                    coverage=self.coverage,
                )
            )

    @classmethod
    def from_document(cls, document: Document) -> BooleanModel:
        grain = record(Grain, document, *HEADER, "intensity", "intensity_varies")
        varies = bool(entry(document, "intensity_varies", (bool, type(None))))
        return cls(grain, number(document, "intensity"), varies)

    def to_document(self) -> Document:
        return {**asdict(self.grain), "intensity": self.intensity, "intensity_varies": self.varies}

    def describe(self) -> list[tuple[str, str]]:
        grain = self.grain
        size = tr("{law}, with the mean {radius:.6g}", law=grain.radius_law, radius=grain.radius)
        if grain.radius_cv:
            size += f", CV {grain.radius_cv}"
        rows = [(tr("Shape"), grain.shape), (tr("Radius"), size)]
        if grain.shape != "disc":
            turn = tr("any") if grain.azimuth is None else f"{grain.azimuth:g}° ± {grain.azimuth_spread:g}°"
            rows += [(tr("Elongation"), f"{grain.elongation:g}"), (tr("Azimuth"), turn)]
        if self.varies:
            return [*rows, (tr("Intensity"), tr("{value:.4g} times a raster", value=self.intensity))]
        return [*rows, (tr("Intensity"), f"{self.intensity:.4g}"), (tr("Coverage"), f"{self.coverage:.1%}")]


class BooleanSampler(Sampler):
    batch_size = 1

    def __init__(
        self,
        grain: Grain,
        germs: Germs,
        grid: Grid,
        observations: Observations | None,
        feedback: Feedback,
        plan: ChainPlan,
        labels: Sequence[str],
    ) -> None:
        self.grid, self._grain, self._germs, self._feedback = grid, grain, germs, feedback
        expected, depth = germs.highest * grain.reaching_areas(grid.bounds).sum(), germs.highest * grain.mean_area
        if not (expected <= MOST_OBJECTS and depth <= _DEEPEST):
            raise ModelError(
                tr(
                    "At its highest intensity the model has {count:.3g} objects, {depth:.3g} of them over each point, "
                    "and the limits are {most:,} and {deepest}. An intensity counts objects per square map unit: check "
                    "it and RADIUS, or give a COVERAGE.",
                    count=expected,
                    depth=depth,
                    most=MOST_OBJECTS,
                    deepest=_DEEPEST,
                )
            )
        if math.sqrt(grain.mean_area) < 2 * grid.cell_width:
            feedback.warn(
                tr("The objects are hardly larger than a cell, so the maps cannot show them. Use smaller cells.")
            )
        self.supply: ChainSupply[Objects] | None = None
        self._points, self._on_centres = (np.zeros(0), np.zeros(0)), (np.zeros(0, int), np.zeros(0))
        if observations is not None:
            require_few_enough(observations)
            self._points, self._on_centres = observations.points, observations.nearest_to_centres(grid, ROUNDING)
        if observations is not None and observations.values.any():
            kernel = BirthDeathKernel(grain, germs, self._points, observations.values > 0, labels)
            self.supply = ChainSupply(kernel, plan, feedback)
            self.supply.report(feedback)

    def objects(self, deviates: Deviates) -> Objects:
        """Those of one realization. Some may lie off the grid."""
        free = self._grain.reaching(self.grid.bounds, self._germs.highest, deviates.generator)
        is_kept = self._germs.thinned(free, deviates.generator)
        is_kept[free.covered(self._points)[0]] = False
        return free[is_kept].joined(self.supply.state(deviates.batch)) if self.supply else free[is_kept]

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        values = self.objects(deviates).painted(self.grid, self._feedback).astype(np.float32)
        np.put(values, *self._on_centres)
        return [values]
