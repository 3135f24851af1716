"""The Boolean model: independent objects at Poisson germs. Observations are 1 in an object, and 0 outside all."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, field
from typing import ClassVar

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates
from ...i18n import tr
from ...layers.categories import BINARY, Categories
from ...samples.conditions import Accepts, Conditions
from ...samples.observations import Observations
from ...sampling.chains import ChainPlan, Convergence
from ...space.grid import Grid
from ...space.site import Site
from ..categories import CATEGORY_SAMPLES
from ..documents import HEADER, Document, entry, number, record
from ..protocol import Model
from ..uncertainty import KEYS, fit_document, misfitting_uncertainty, read_fit
from .chains import Germs
from .grains import Grain
from .sampler import BooleanSampler
from .uncertainty import BooleanUncertainty, Laws

FITTABLE = ("radius", "coverage", "intensity")
_PREDICTING_REALIZATIONS = 256


@dataclass(frozen=True)
class BooleanModel(Model):
    """A Boolean model, whose `intensity` is in germs per unit area. If it `varies`, it is the factor on a raster."""

    family: ClassVar[str] = "boolean"
    accepts: ClassVar[Accepts] = CATEGORY_SAMPLES
    grain: Grain
    intensity: float
    varies: bool = False
    fitted: tuple[str, ...] = ()
    uncertainty: BooleanUncertainty | None = None
    germs: Germs | None = field(default=None, compare=False)
    """The intensity at each place, once a job has read the raster."""

    def __post_init__(self) -> None:
        if not 0 < self.intensity < math.inf:
            raise ModelError(tr("INTENSITY must be a number above zero."))
        if self.varies and self.fitted:
            raise misfitting_uncertainty()

    @property
    def depth(self) -> float:
        """The mean number of objects over a point, where the intensity is constant."""
        return self.intensity * self.grain.mean_area

    @property
    def coverage(self) -> float:
        return -math.expm1(-self.depth)

    def covariance(self, east: Array, north: Array, nodes: int = 24) -> Array:
        """Return the indicator's covariance, q²(exp(θK(h)) − 1), where the intensity is constant."""
        return math.exp(-2 * self.depth) * np.expm1(self.depth * self.grain.mean_overlap(east, north, nodes))

    @property
    def legend(self) -> Categories:
        return BINARY

    def prepare(self, site: Site, conditions: Conditions, plan: ChainPlan, feedback: Feedback) -> BooleanSampler:
        if conditions.observations is not None and not self.varies:
            self._report_surprise(conditions.observations, feedback)
        return BooleanSampler(self.laws(plan.seed), site.grid, conditions, plan, feedback)

    def predict(
        self, conditions: Conditions, targets: Observations, plan: ChainPlan, feedback: Feedback
    ) -> tuple[Array, Convergence | None]:
        """Return the chances of being outside and inside, a column each, at the places of the `targets`."""
        bounds = targets.bounds.grown(self.grain.radius / 100)
        grid = Grid.anchored(bounds, bounds.longer_side / 100)
        sampler = BooleanSampler(self.laws(plan.seed), grid, conditions, plan, feedback.silenced())
        counts = np.zeros(len(targets))
        for index in range(_PREDICTING_REALIZATIONS):
            feedback.progress(index / _PREDICTING_REALIZATIONS)
            counts[np.unique(sampler.objects(Deviates(plan.seed, index)).covered(targets.points)[1])] += 1
        inside = counts / _PREDICTING_REALIZATIONS
        return np.column_stack([1 - inside, inside]), sampler.convergence

    def laws(self, seed: int) -> Laws:
        germs = self.germs or Germs(self.intensity)
        return Laws(self.grain, germs, self.uncertainty, "intensity" not in self.fitted, seed)

    def _report_surprise(self, observations: Observations, feedback: Feedback) -> None:
        """Warn if far more samples are inside than the model would cover.

        Rare, huge objects may then explain the samples best, and chains that never meet one still agree.
        """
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
        grain = record(Grain, document, *HEADER, "intensity", "intensity_varies", *KEYS)
        varies = bool(entry(document, "intensity_varies", (bool, type(None))))
        fit = read_fit(document, FITTABLE, lambda part: record(BooleanUncertainty, part))
        return cls(grain, number(document, "intensity"), varies, *fit)

    def to_document(self) -> Document:
        intensity = {"intensity": self.intensity, "intensity_varies": self.varies}
        return {**asdict(self.grain), **intensity, **fit_document(self.fitted, self.uncertainty)}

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
