"""Finding the best variogram of one structure, for one transform."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy import optimize
from scipy.spatial import KDTree

from ..arrays import Array, Points
from ..covariance.shapes import Shape
from ..covariance.variogram import Structure, Variogram
from ..space.grid import Bounds
from .uncertainty import parameters_of, variogram_of

Objective = Callable[[Variogram], tuple[float, float]]
"""A function that returns a variogram's misfit, and the factor by which it was scaled to reach that."""

_SMALL_SHARE = 0.003
"""The nugget's share of the sill is searched as ln(share + this), which resolves small shares and reaches zero."""
_LARGEST_SHARE = 0.98
_LONGEST_STRETCH = math.log(10)
_LONGEST_RANGE = 2
"""The longest range, in diagonals of the samples' bounds. Longer ones fit as well, and differ only beyond the data."""


@dataclass(frozen=True)
class Form:
    """What is fixed about a variogram. `azimuth` and `nugget` of None are estimated."""

    shape: Shape
    anisotropic: bool = False
    azimuth: float | None = None
    nugget: float | None = None

    @property
    def stretches(self) -> Array:
        """The directions in which (s·cos 2φ, s·sin 2φ) may move, a row each."""
        if not self.anisotropic or self.azimuth is None:
            return np.eye(2)[: 2 * self.anisotropic]
        return np.array([[math.cos(math.radians(2 * self.azimuth)), math.sin(math.radians(2 * self.azimuth))]])

    @property
    def parameter_count(self) -> int:
        return 2 + (self.nugget is None) + len(self.stretches)


@dataclass(frozen=True)
class Optimum:
    """The best variogram found. `on_bounds` names the parameters that stopped at a limit of the search."""

    variogram: Variogram
    misfit: float
    on_bounds: frozenset[str]


def search(
    objective: Objective,
    form: Form,
    points: Points,
    variance: float | None,
    start: Variogram | None = None,
) -> Optimum:
    """Minimise `objective`, from `start` or from the best points of a coarse grid.

    `variance` is a guess of the sill. Give None if the objective finds the best sill itself.
    """
    limits = {"range": range_limits(points)}
    if form.nugget is None:
        limits["nugget"] = math.log(_SMALL_SHARE), math.log(_LARGEST_SHARE + _SMALL_SHARE)
    if variance is not None:
        limits["sill"] = -12.0, 8.0
    stretches = [f"stretch {index}" for index in range(len(form.stretches))]
    limits.update(dict.fromkeys(stretches, (-_LONGEST_STRETCH if form.azimuth is None else 0.0, _LONGEST_STRETCH)))

    def variogram(vector: Array) -> Variogram:
        named = dict(zip(limits, vector))
        sill = (variance or 1.0) * math.exp(named.get("sill", 0))
        share = max(0.0, round(math.exp(named["nugget"]) - _SMALL_SHARE, 14)) if "nugget" in named else 0.0
        stretch = np.array([named[name] for name in stretches]) @ form.stretches
        parameters = [math.log(sill * (1 - share)), named["range"], form.nugget or sill * share, *stretch]
        return variogram_of(np.array(parameters), form.shape)

    def misfit(vector: Array) -> float:
        try:
            return objective(variogram(vector))[0]
        except np.linalg.LinAlgError:
            return 1e100

    def placed(log_range: float, share: float, sill: float = 0.0) -> Array:
        named = {"range": log_range, "nugget": math.log(share + _SMALL_SHARE), "sill": sill}
        return np.array([np.clip(named.get(name, 0.0), *limit) for name, limit in limits.items()])

    if start is None:
        # The spherical structure's likelihood has several peaks along the range.
        starts = [placed(*pair) for pair in product(np.linspace(*limits["range"], 12)[1:-1], (0.05, 0.4))]
    else:
        # The start may belong to another transform, whose sill says nothing here.
        sill = np.clip(math.log(start.sill / (variance or start.sill)), -1, 2)
        centre = placed(parameters_of(start)[1], start.nugget / start.sill, sill)
        starts = [centre + 0.1 * np.isin(list(limits), stretches)]
    best = optimize.minimize(
        misfit,
        min(starts, key=misfit),
        method="L-BFGS-B",
        bounds=list(limits.values()),
        options={"eps": 1e-5, "gtol": 0.01, "ftol": 1e-7, "maxfun": 200},
    ).x
    value, factor = objective(variogram(best))
    stopped = (name for (name, ends), at in zip(limits.items(), best) if np.abs(np.subtract(ends, at)).min() < 1e-3)
    return Optimum(rounded(variogram(best), factor), value, frozenset(name.split()[0] for name in stopped))


def significant(value: float, digits: int = 4) -> float:
    """Round a fitted number to significant `digits`, so that the text in a report is the model that was used."""
    return float(f"{value:.{digits}g}")


def rounded(variogram: Variogram, factor: float = 1.0) -> Variogram:
    structures = []
    for part in variogram.structures:
        ranges = significant(part.major_range), significant(part.minor_range)
        azimuth = round(part.azimuth, 1) if ranges[0] > ranges[1] else 0.0
        structures.append(
            Structure(
                significant(part.sill * factor),
                part.shape,
                *ranges,
                azimuth,
                part.vertical_range and significant(part.vertical_range),
            )
        )
    return Variogram(tuple(structures), significant(variogram.nugget * factor))


def range_limits(points: Points) -> tuple[float, float]:
    """Return the limits of ln(range). Below the usual distance between neighbours, it cannot be told from a nugget."""
    places = np.column_stack(points)
    diagonal = Bounds.around(*points).diagonal
    spacing = np.quantile(KDTree(places).query(places, k=2)[0][:, 1], 0.25)
    return math.log(max(spacing, 1e-4 * diagonal)), math.log(_LONGEST_RANGE * diagonal)
