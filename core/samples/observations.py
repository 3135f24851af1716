"""Samples ready for modelling."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Array, Points, frozen
from ..space.grid import Bounds, Grid

_COLUMNS = ("x", "y", "values", "errors", "weights", "covariates", "low", "high", "z", "holes", "is_repeat", "rows")


def _absent() -> Array:
    return np.zeros(0)


@dataclass(frozen=True, eq=False)
class Observations:
    """Values of one variable at distinct points, in planar coordinates.

    `errors` are the standard deviations of measurement, in data units; zero is exact. `weights` say how much
    of the site each sample stands for. `covariates` has a column for each raster that the trend may use.
    Relative errors are lognormal factors, whose logarithm has the standard deviation error / |value|.
    A sample whose `low` and `high` differ is an interval, such as a non-detect; its value is only the reported limit.
    It bounds the true value, so it has no error.
    The `class_columns` of the covariates hold codes. No value can exceed the `ceiling`, such as 100 for a percentage.

    In three dimensions `z` points down, and `holes` numbers each sample's hole. A sample `is_repeat` if it is a further
    piece of one long interval: it conditions the field, but tells a fit nothing new.
    """

    x: Array
    y: Array
    values: Array
    errors: Array = field(default_factory=_absent)
    weights: Array = field(default_factory=_absent)
    covariates: Array = field(default_factory=_absent)
    has_relative_errors: bool = False
    low: Array = field(default_factory=_absent)
    high: Array = field(default_factory=_absent)
    class_columns: tuple[int, ...] = ()
    ceiling: float = math.inf
    z: Array = field(default_factory=_absent)
    holes: Array = field(default_factory=_absent)
    is_repeat: Array = field(default_factory=_absent)
    rows: Array = field(default_factory=_absent)
    """Each sample's row in its layer, counted from 0, or its first if it has several."""

    def __post_init__(self) -> None:
        count = len(self.values)
        defaults = {"errors": np.zeros(count), "weights": np.ones(count), "covariates": np.zeros((count, 0))}
        # Exact samples follow their values, also when those are replaced.
        if not np.any(np.less(self.low, self.high)):
            object.__setattr__(self, "low", self.values)
            object.__setattr__(self, "high", self.values)
        for name in _COLUMNS:
            given = getattr(self, name)
            object.__setattr__(self, name, frozen(given if len(given) else defaults.get(name, given)))
        object.__setattr__(self, "errors", frozen(np.where(self.is_interval, 0, self.errors)))

    def __len__(self) -> int:
        return len(self.values)

    @property
    def points(self) -> Points:
        return (self.x, self.y, self.z) if self.z.size else (self.x, self.y)

    @property
    def plan(self) -> tuple[Array, Array]:
        return self.x, self.y

    @property
    def balanced_points(self) -> Points:
        """The points by which neighbours are chosen. Any z is stretched, so that they come from several holes."""
        if not self.z.size:
            return self.plan
        holes, (west, south, east, north) = np.unique(self.holes).size or len(self), self.bounds
        between_holes = max(math.sqrt((east - west) * (north - south) / holes), self.bounds.diagonal / holes)
        steps = np.abs(np.diff(self.z))[np.diff(self.holes) == 0] if self.holes.size else np.zeros(0)
        step = np.median(steps[steps > 0]) if steps.any() else np.ptp(self.z) or 1
        return self.x, self.y, self.z * (0.25 * between_holes / float(step) or 1)

    @property
    def is_interval(self) -> Array:
        return self.low < self.high

    @property
    def is_exact(self) -> Array:
        return (self.errors == 0) & ~self.is_interval

    @property
    def bounds(self) -> Bounds:
        return Bounds.around(self.x, self.y)

    @property
    def ends(self) -> Array:
        """The bounds `low` and `high`, as the two rows of an array."""
        return np.array([self.low, self.high])

    def lags(self, first: Array, second: Array) -> Points:
        """Return the lags along each axis between the samples with the indices `first` and `second`."""
        return tuple(each[first] - each[second] for each in self.points)

    def face_values(self, lower: float, upper: float) -> Array:
        """Return the values, with an interval's limit moved within `lower` and `upper` if the interval allows."""
        return np.clip(self.values, np.minimum(lower, self.high), np.maximum(upper, self.low))

    def subset(self, selection: Array) -> Observations:
        return replace(self, **{name: getattr(self, name)[selection] for name in _COLUMNS if len(getattr(self, name))})

    def certain(self, at_least: bool) -> Observations:
        """Return what the samples without an error surely reach (for a maximum) or stay within (for a minimum)."""
        ends = self.low if at_least else self.high
        return replace(self, values=ends, low=ends, high=ends).subset(np.isfinite(ends) & (self.errors == 0))

    def nearest_to_centres(self, grid: Grid, within: float) -> tuple[Array, Array]:
        """Cells that hold an exact sample `within` this many cells of their centre, and the nearest one's value."""
        cells, distance = grid.nearest_centres(*self.points)
        order = np.argsort(distance, kind="stable")
        order = order[(distance[order] <= within) & self.is_exact[order]]
        held, first = np.unique(cells[order], return_index=True)
        return held, self.values[order[first]]
