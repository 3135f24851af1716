"""Choosing a Boolean model's objects. A size that is not typed comes from the pairwise likelihood of neighbours."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass, replace

import numpy as np
from scipy import optimize

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...inference.sample_variogram import neighbour_pairs
from ...inference.search import significant
from ...parameters import Group, Kind, parameter
from ...samples.observations import Observations
from ..categories import FEWEST_TO_FIT, PAIR_OVERCOUNT, PAIRED_NEIGHBOURS
from ..uncertainty import likely_factors
from .grains import FREE_SPREAD, RADIUS_LAWS, SHAPES, Grain
from .model import FITTABLE, BooleanModel
from .uncertainty import LARGEST_ERROR, BooleanUncertainty

_MOST_PAIRS, _MOST_COVARIANCES = 4000, 30_000
_RADIUS_SPREAD = 2.0
"""The spread of a weak normal prior on the logarithm of the radius that is drawn."""


@dataclass(frozen=True)
class BooleanOptions(Group):
    shape: str = parameter(
        Kind.CHOICE,
        "disc",
        N_("Shape"),
        N_("Ellipses and rectangles have an elongation and an azimuth."),
        choices=SHAPES,
    )
    radius: float | None = parameter(
        Kind.NUMBER, None, N_("Mean radius (map units)"), N_("Half an object's length. Empty: fit it."), least=0
    )
    radius_law: str = parameter(
        Kind.CHOICE,
        "exponential",
        N_("Law of the radius"),
        N_("How much the objects differ in size."),
        choices=RADIUS_LAWS,
    )
    coverage: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Share of the ground covered"),
        N_("From 0 to 1. It sets how many objects there are. Empty: the share of the samples that are inside."),
        least=0,
        most=1,
    )
    intensity: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Intensity"),
        N_("Objects per square map unit, in place of a coverage: 0.0001 is one a hectare, in metres."),
        least=0,
        advanced=True,
    )
    radius_cv: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Coefficient of variation of the radius"),
        N_("For the laws uniform, gamma and lognormal. Empty: 0.5."),
        least=0,
        advanced=True,
    )
    elongation: float | None = parameter(
        Kind.NUMBER, None, N_("Length over width"), N_("Of ellipses and rectangles. Empty: 2."), least=1, advanced=True
    )
    azimuth: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Azimuth of the long axis"),
        N_("In degrees clockwise from north. Empty: any."),
        advanced=True,
    )
    azimuth_spread: float = parameter(
        Kind.NUMBER,
        0.0,
        N_("Spread of the azimuth"),
        N_("The standard deviation of the objects' directions, in degrees. 0 makes them parallel."),
        least=0,
        advanced=True,
    )

    @classmethod
    def behind(cls, model: BooleanModel) -> BooleanOptions:
        """Return what was typed of a fitted model."""
        values = {**asdict(model.grain), "intensity": model.intensity, "coverage": model.coverage}
        return cls(**{name: value for name, value in values.items() if name not in model.fitted})

    def model(self, observations: Observations | None, varies: bool, feedback: Feedback) -> BooleanModel:
        """Return the model as typed, with what is open fitted to the samples.

        If the intensity `varies`, nothing can be fitted, and the factor on its raster is left at 1.
        """
        grain, factors = self._grain(observations, not varies, feedback)
        if varies or (self.intensity is not None and self.radius is not None):
            return BooleanModel(grain, 1 if self.intensity is None else self.intensity, varies)
        depth = -math.log1p(-self.target_coverage(observations))
        model = BooleanModel(grain, depth / grain.mean_area if self.intensity is None else self.intensity)
        if observations is None or (self.coverage is not None and len(factors) == 1):
            return model
        errors = [
            _coverage_error(model, each, observations, feedback) if self.coverage is None else 0.0 for each in factors
        ]
        fitted = tuple(name for name in FITTABLE if not self.given(name))
        return replace(model, fitted=fitted, uncertainty=BooleanUncertainty(tuple(factors), tuple(errors)))

    def _grain(self, observations: Observations | None, is_even: bool, feedback: Feedback) -> tuple[Grain, list[float]]:
        """Return the objects' law, and equally likely factors on its radius.

        A radius left open is fitted, which needs an intensity that `is_even`.
        """
        spread = 0.5 if self.radius_cv is None and self.radius_law in FREE_SPREAD else self.radius_cv
        elongation = (1 if self.shape == "disc" else 2) if self.elongation is None else self.elongation
        radius = 1 if self.radius is None else self.radius
        grain = Grain(self.shape, radius, self.radius_law, spread, elongation, self.azimuth, self.azimuth_spread)
        if self.radius is not None:
            return grain, [1.0]
        if observations is None or len(observations) < FEWEST_TO_FIT or not is_even or np.ptp(observations.values) == 0:
            raise InputError(
                tr(
                    "RADIUS can be fitted only to {fewest} samples or more, of both kinds, and with no "
                    "intensity raster. Type it.",
                    fewest=FEWEST_TO_FIT,
                )
            )
        if self.intensity is not None:
            wanted = -math.log1p(-self.target_coverage(observations))
            at_unit_radius = BooleanModel(grain, self.intensity).depth
            return replace(grain, radius=math.sqrt(wanted / at_unit_radius)), [1.0]
        return fit_radius(observations, grain, self.target_coverage(observations), feedback)

    def target_coverage(self, observations: Observations | None) -> float:
        """Return the typed coverage, or else the declustered share of the samples that are inside."""
        coverage = self.coverage
        if coverage is not None and not 0 < coverage < 1:
            raise InputError(tr("COVERAGE is a share between 0 and 1, not {value:g}.", value=coverage))
        if coverage is None and observations is not None:
            coverage = float(np.average(observations.values, weights=observations.weights))
        if coverage is None or not 0 < coverage < 1:
            raise InputError(tr("Give an INTENSITY, a COVERAGE between 0 and 1, or samples of both kinds."))
        return coverage


def fit_radius(
    observations: Observations, grain: Grain, coverage: float, feedback: Feedback
) -> tuple[Grain, list[float]]:
    """Fit the mean radius by the pairwise likelihood of neighbouring samples, with equally likely factors on it.

    Two points are both bare with the probability q^(2 − k): q is one point's, and k the objects' mean overlap.
    """
    pairs = np.array(neighbour_pairs(observations.points, PAIRED_NEIGHBOURS))
    stride = 1 + pairs.shape[1] // _MOST_PAIRS
    first, second = pairs[:, ::stride]
    (east, north), bare = observations.lags(first, second), 1 - coverage
    covered = (observations.values[first] + observations.values[second]).astype(int)

    def misfit(log_radius: float) -> float:
        feedback.check()
        neither = bare ** (2 - replace(grain, radius=math.exp(log_radius)).mean_overlap(east, north, 12))
        return float(-np.log(np.choose(covered, [neither, bare - neither, 1 - 2 * bare + neither]) + 1e-12).sum())

    # Radii so small that no pair shares an object are all alike, so the search starts from a coarse grid.
    shortest = np.quantile(np.hypot(east, north), 0.05)
    logs = np.linspace(math.log(shortest / 10), math.log(observations.bounds.diagonal), 16)
    misfits = list(map(misfit, logs))
    best = int(np.clip(np.argmin(misfits), 1, logs.size - 2))
    found = optimize.minimize_scalar(
        misfit, bounds=logs[[best - 1, best + 1]], method="bounded", options={"xatol": 0.01}
    )
    if misfits[0] - found.fun < 4:
        feedback.warn(
            tr("The samples are too far apart to show the objects' size, so the fitted RADIUS is a guess. Type it.")
        )

    def deviance(log_radius: float) -> float:
        prior = ((log_radius - logs.mean()) / _RADIUS_SPREAD) ** 2
        return 2 * misfit(log_radius) / max(1, PAIR_OVERCOUNT / stride) + prior

    radius = significant(math.exp(found.x), 3)
    # Samples cannot rule out objects that are far smaller than their spacing.
    return replace(grain, radius=radius), likely_factors([deviance], logs[0] - 1, logs[-1], math.log(radius))[1]


def _coverage_error(model: BooleanModel, factor: float, observations: Observations, feedback: Feedback) -> float:
    """Return the standard error of the declustered coverage's log-odds, with objects `factor` times as large.

    Of many samples, a random choice of the pairs stands for all.
    """
    feedback.check()
    weights, own = observations.weights / observations.weights.sum(), model.coverage * (1 - model.coverage)
    first, second = np.triu_indices(len(observations), 1)
    chosen = np.random.default_rng(0).choice(first.size, min(first.size, _MOST_COVARIANCES), replace=False)
    east, north = observations.lags(first[chosen], second[chosen])
    terms = weights[first[chosen]] * weights[second[chosen]] * model.covariance(east / factor, north / factor, 8)
    variance = min(own * np.sum(weights**2) + 2 * first.size * terms.mean(), own)
    return significant(min(math.sqrt(variance) / own, LARGEST_ERROR), 3)
