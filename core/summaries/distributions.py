"""Every unit's value in every realization, kept for quantiles and joint events."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array, ratio
from .exceedance import Exceedance, Threshold
from .moments import CellMoments
from .quantiles import quantiles_of
from .statistics import Units

COLUMNS = ("mean", "sd", "p05", "p50", "p95", "prob", "prob_error", "coverage")


class UnitDistributions:
    """The distribution of each unit's value over the realizations. `full_areas` are the units' own areas.

    Unless `keep` is set, the values are not stored, so only running summaries are known.
    """

    def __init__(self, units: Units, full_areas: Array, threshold: Threshold | None, keep: bool = True) -> None:
        self._units, self._full_areas, self._keep = units, full_areas, keep
        self.moments = CellMoments(full_areas.shape)
        self.exceedance = Exceedance(threshold, full_areas.shape) if threshold else None
        self._rows: list[Array] = []
        self._areas = np.zeros(full_areas.shape)
        self._means: list[float] = []

    def add(self, realization: Array) -> Array:
        """Count a realization, and return each unit's value in it."""
        values, areas = self._units.aggregate(realization)
        self.moments.add(values)
        if self.exceedance:
            self.exceedance.add(values, areas)
        if self._keep:
            self._rows.append(values)
        self._areas += areas
        self._means.append(float(ratio(np.nansum(values * areas), areas.sum())))
        return values

    @cached_property
    def values(self) -> Array:
        """The units' values, with a row for each realization."""
        return np.array(self._rows)

    @property
    def areas(self) -> Array:
        """Each unit's area with data."""
        return self._areas / len(self._means)

    @property
    def coverage(self) -> Array:
        return np.minimum(np.nan_to_num(ratio(self.areas, self._full_areas)).round(9), 1)

    @property
    def overall_means(self) -> Array:
        """The units' values averaged by area, in each realization."""
        return np.array(self._means)

    @cached_property
    def columns(self) -> dict[str, Array]:
        """Each unit's statistics, by the names in `COLUMNS`. Without a threshold the probabilities are NaN."""
        missing = np.full(self._full_areas.shape, np.nan)
        chances = (self.exceedance.probability, self.exceedance.error) if self.exceedance else (missing, missing)
        quantiles = quantiles_of(self.values.T.astype(float, order="C"), (0.05, 0.5, 0.95))
        return dict(
            zip(COLUMNS, (self.moments.mean, self.moments.standard_deviation, *quantiles, *chances, self.coverage))
        )
