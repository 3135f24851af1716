"""The uncertainty of a fitted Boolean model's radius and coverage.

The radius comes from its pairwise likelihood. Under each radius, the model's covariance gives the variance of the
declustered share of the samples that are inside, and the coverage's log-odds are drawn as normal with that variance.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ...i18n import tr
from ..uncertainty import FARTHEST_FACTOR, misfitting_uncertainty, parameter_generator
from .chains import Germs
from .grains import Grain

LARGEST_ERROR = 3.0


@dataclass(frozen=True)
class BooleanUncertainty:
    """Equally likely `radius_factors`, each with the standard error of the coverage's log-odds under that radius."""

    radius_factors: tuple[float, ...]
    coverage_errors: tuple[float, ...]

    def __post_init__(self) -> None:
        if not (
            0 < len(self.radius_factors) == len(self.coverage_errors)
            and all(1 / FARTHEST_FACTOR <= factor <= FARTHEST_FACTOR for factor in self.radius_factors)
            and all(0 <= error <= LARGEST_ERROR for error in self.coverage_errors)
        ):
            raise misfitting_uncertainty()

    def describe(self) -> str:
        if not any(self.coverage_errors):
            return tr("The realizations draw their objects' mean radius.")
        if len(self.radius_factors) == 1:
            return tr("The realizations draw their coverage.")
        return tr("The realizations draw their coverage and their objects' mean radius.")


@dataclass(frozen=True, eq=False)
class Laws:
    """The objects and germs of each realization. If it `holds_intensity`, the radius gives the drawn coverage."""

    grain: Grain
    germs: Germs
    uncertainty: BooleanUncertainty | None
    holds_intensity: bool
    seed: int

    def of(self, realization: int) -> tuple[Grain, Germs]:
        if self.uncertainty is None:
            return self.grain, self.germs
        generator, depth = parameter_generator(self.seed, realization), self.germs.highest * self.grain.mean_area
        row = generator.integers(len(self.uncertainty.radius_factors))
        # A depth d covers 1 − exp(−d), which has the odds exp(d) − 1.
        log_odds = math.log(math.expm1(depth)) + self.uncertainty.coverage_errors[row] * generator.standard_normal()
        ratio = math.log1p(math.exp(log_odds)) / depth
        factor = math.sqrt(ratio) if self.holds_intensity else self.uncertainty.radius_factors[row]
        return replace(self.grain, radius=self.grain.radius * factor), Germs(self.germs.highest * ratio / factor**2)

    @property
    def densest(self) -> tuple[Grain, Germs]:
        """The law with the smallest objects, at the fitted coverage."""
        factor = min(1, *self.uncertainty.radius_factors) if self.uncertainty else 1
        return replace(self.grain, radius=self.grain.radius * factor), Germs(self.germs.highest / factor**2)
