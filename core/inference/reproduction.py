"""Whether realizations have the samples' histogram and the model's variogram."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, ratio
from ..i18n import tr
from ..samples.declustering import share_below, weighted_quantiles
from ..samples.observations import Observations
from .expectation import ExpectedVariogram

LEVELS = np.linspace(0.02, 0.98, 49)
_MOST_PAIRS = 40_000
_VARIOGRAM_FACTOR = 1.5
"""Samples hold a conditional variogram only loosely: it may differ from the model's by this factor."""


@dataclass(frozen=True, eq=False)
class Transect:
    """Lags of whole `steps` along one `axis` of a grid. One step is `east` and `north` in the model's CRS."""

    axis: int
    steps: Array
    east: float
    north: float

    @property
    def distances(self) -> Array:
        return self.steps * math.hypot(self.east, self.north)

    @property
    def azimuth(self) -> float:
        return round(math.degrees(math.atan2(self.east, self.north))) % 180

    def of_field(self, field: Array) -> Array:
        lines = np.moveaxis(field, self.axis, 1)[:: max(1, field.size // _MOST_PAIRS)]
        squares = [(lines[:, step:] - lines[:, :-step]) ** 2 / 2 for step in self.steps]
        return ratio(*np.array([(np.nansum(each), np.sum(~np.isnan(each))) for each in squares]).reshape(-1, 2).T)


class Reproduction:
    """A check of realizations against the samples and the model. A sample's weight is the area it stands for."""

    def __init__(self, observations: Observations, expectation: ExpectedVariogram, transects: list[Transect]) -> None:
        self._observations, self.transects, self._expectation = observations, transects, expectation
        self.sample_quantiles = weighted_quantiles(observations.values, observations.weights, LEVELS)
        self.quantiles: list[Array] = []
        self._shares: list[Array] = []
        self._variograms: list[list[Array]] = []
        self.expected = [
            expectation.variogram(transect.steps * transect.east, transect.steps * transect.north)
            for transect in transects
        ]

    def add(self, realization: Array) -> None:
        has_data = ~np.isnan(realization)
        values = np.sort(realization[has_data])
        self.quantiles.append(np.quantile(values, LEVELS))
        self._shares.append(np.searchsorted(values, self.sample_quantiles.astype(values.dtype), "right") / values.size)
        scores = np.full(realization.shape, np.nan)
        scores[has_data] = self._expectation.scores(realization[has_data].astype(float))
        scores -= self._expectation.trend
        self._variograms.append([transect.of_field(scores) for transect in self.transects])

    def variograms(self, transect: int) -> Array:
        """Return the variograms along one transect, with a row for each realization."""
        return np.array([each[transect] for each in self._variograms])

    @property
    def histogram_gap(self) -> float:
        """The largest difference between the realizations' and the declustered samples' share below a value.

        Intervals leave the samples' share open between two bounds.
        """
        most, least = (
            share_below(end, self._observations.weights, self.sample_quantiles) for end in self._observations.ends
        )
        found = np.mean(self._shares, axis=0)
        return float(np.abs(found - np.clip(found, least, most)).max())

    @property
    def variogram_ratio(self) -> float:
        """The realizations' mean variogram over the model's, at the lag where they differ most."""
        found = np.concatenate([self.variograms(index).mean(axis=0) for index in range(len(self.transects))])
        ratios = ratio(found, np.concatenate(self.expected))
        ratios = np.append(ratios[~np.isnan(ratios)], 1)
        return float(ratios[np.argmax(np.abs(np.log(ratios + 1e-12)))])

    @property
    def findings(self) -> list[tuple[str, bool]]:
        """A sentence on each check, and whether it failed."""
        # Kolmogorov's 5% point for the effective number of samples, and no less than declustering can promise.
        allowed = max(0.1, 1.36 * math.hypot(*self._observations.weights) / self._observations.weights.sum())
        gap, factor = self.histogram_gap, self.variogram_ratio
        is_shifted, is_off = gap > allowed, not 1 / _VARIOGRAM_FACTOR <= factor <= _VARIOGRAM_FACTOR
        histogram = tr(
            "The realizations' histogram is within {gap:.0%} of the declustered samples': {judgement}.",
            gap=gap,
            judgement=tr("too far, unless the grid reaches well beyond the samples")
            if is_shifted
            else tr("reproduced"),
        )
        variogram = tr(
            "At the worst lag their variogram is {factor:.2g} times the model's: {judgement}.",
            factor=factor,
            judgement=(tr("too smooth") if factor < 1 else tr("too rough")) if is_off else tr("reproduced"),
        )
        return [(histogram, is_shifted), (variogram, is_off)]
