"""Every unit's value in every realization, kept for quantiles and joint events."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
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

    `units` has an entry for each variable. The values are the first one's, and the others count in the threshold.

    Unless `keep` is set, the values are not stored, so only running summaries are known.
    """

    def __init__(
        self, units: Sequence[Units], full_areas: Array, threshold: Threshold | None, keep: bool = True
    ) -> None:
        (self._units, *self._others), self._full_areas, self._keep = units, full_areas, keep
        self.moments = CellMoments(full_areas.shape)
        self.exceedance = Exceedance(threshold, full_areas.shape) if threshold else None
        self._rows: list[Array] = []
        self._fails: list[Array] = []
        self._areas = np.zeros(full_areas.shape)
        self._means: list[float] = []

    def add(self, realization: Array, *others: Array) -> Array:
        """Count a realization, and return each unit's value in it."""
        values, areas = self._units.aggregate(realization)
        self.moments.add(values)
        if self.exceedance:
            theirs = [units.aggregate(each)[0] for units, each in zip(self._others, others)]
            fails = self.exceedance.add(values, areas, theirs)
            self._fails += [fails] * self._keep
        if self._keep:
            self._rows.append(values)
        self._areas += areas
        self._means.append(float(ratio(np.nansum(values * areas), areas.sum())))
        return values

    def merge(self, later: UnitDistributions) -> None:
        self.moments.merge(later.moments)
        if self.exceedance and later.exceedance:
            self.exceedance.merge(later.exceedance)
        self._rows += later._rows
        self._fails += later._fails
        self._areas += later._areas
        self._means += later._means

    @cached_property
    def values(self) -> Array:
        """The units' values, with a row for each realization."""
        return np.array(self._rows)

    @cached_property
    def fails(self) -> Array:
        """Whether each unit exceeds the threshold, with a row for each realization."""
        return np.array(self._fails)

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
        own = self.moments.mean, self.moments.standard_deviation, *quantiles, *chances, self.coverage
        return {**dict(zip(COLUMNS, own)), **(_drivers(self.exceedance) if self.exceedance else {})}


def _drivers(exceedance: Exceedance) -> dict[str, Array]:
    """Return each variable's own probability, and the name of the one with the highest, if there are several."""
    if not exceedance.parts:
        return {}
    chances = np.array([part.probability for part in exceedance.parts.values()])
    names = np.array(list(exceedance.parts))[np.nan_to_num(chances).argmax(axis=0)]
    columns = dict(zip((f"prob_{ending}" for ending in field_endings(list(exceedance.parts))), chances))
    return {"driver": np.where(exceedance.hits > 0, names, ""), **columns}


def field_endings(names: Sequence[str], codes: Iterable[object] | None = None) -> list[str]:
    """Return names as parts of field names, or their codes or numbers if those would not tell them apart."""
    endings = [re.sub(r"\W", "_", name)[:40] for name in names]
    is_distinct = len({ending.lower() for ending in endings} - {"error"}) == len(endings)
    return endings if is_distinct else [str(code).replace("-", "_") for code in codes or range(1, len(names) + 1)]
