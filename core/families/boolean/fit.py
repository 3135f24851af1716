"""Choosing a Boolean model's objects. A size that is not typed comes from the pairwise likelihood of neighbours."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import optimize

from ...errors import InputError
from ...feedback import Feedback
from ...i18n import N_, tr
from ...inference.sample_variogram import neighbour_pairs
from ...inference.search import significant
from ...parameters import Group, Kind, parameter
from ...samples.observations import Observations
from ..categories import FEWEST_TO_FIT, PAIRED_NEIGHBOURS
from .grains import FREE_SPREAD, RADIUS_LAWS, SHAPES, Grain
from .model import BooleanModel

_MOST_PAIRS = 4000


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

    def grain(self, observations: Observations | None, is_even: bool, feedback: Feedback) -> Grain:
        """Return the objects' law as typed. A radius left open is fitted, which needs an intensity that `is_even`."""
        spread = 0.5 if self.radius_cv is None and self.radius_law in FREE_SPREAD else self.radius_cv
        elongation = (1 if self.shape == "disc" else 2) if self.elongation is None else self.elongation
        radius = 1 if self.radius is None else self.radius
        grain = Grain(self.shape, radius, self.radius_law, spread, elongation, self.azimuth, self.azimuth_spread)
        if self.radius is not None:
            return grain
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
            return replace(grain, radius=math.sqrt(wanted / at_unit_radius))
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


def fit_radius(observations: Observations, grain: Grain, coverage: float, feedback: Feedback) -> Grain:
    """Fit the mean radius by the pairwise likelihood of neighbouring samples.

    Two points are both bare with the probability q^(2 − k): q is one point's, and k the objects' mean overlap.
    """
    pairs = np.array(neighbour_pairs(observations.points, PAIRED_NEIGHBOURS))
    first, second = pairs[:, :: 1 + pairs.shape[1] // _MOST_PAIRS]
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
    return replace(grain, radius=significant(math.exp(found.x), 3))
