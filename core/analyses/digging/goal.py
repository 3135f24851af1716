"""The least digging that brings every region's 95% limit of the mean under the threshold.

That limit is about the mean plus 1.645 standard deviations. Digging a unit lowers it by the unit's mean amount, plus
1.645 times the covariance of that amount with the region's mean, over the deviation. Units are taken by this worth for
their area, a few at a time, until the realizations' own 95% quantile complies. Then those that can be spared go,
and units at the margin are exchanged while that digs less.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np
from scipy import sparse
from shapely.prepared import prep

from ...arrays import Array, ratio
from ...errors import InputError
from ...feedback import Feedback
from ...i18n import tr
from ...listing import listing
from ..several import Stacks
from .ground import Ground
from .residuals import Regions, Sums
from .shaping import Shaper

_NORMAL_95 = 1.645
_STEP = 0.2
"""The share of what is left to do that one round of units may settle."""
_RESAMPLES = 8
_MARGIN = 1e-9
_MARGINAL = 12
"""So many units on each side of the margin are tried in an exchange."""


@dataclass(frozen=True, eq=False)
class ResidualGoal:
    """A condition for each variable and region. `excesses` has each one's mean less its limit, in each realization.

    A piece is the part of one of the `units` that counts in one of the `conditions`. `gains` has by how much digging it
    lowers that excess, with a row for each realization.
    """

    ground: Ground
    names: Sequence[str]
    excesses: Array
    gains: Array
    units: Array
    conditions: Array
    feedback: Feedback

    @classmethod
    def of(
        cls, ground: Ground, regions: Regions, stacks: Stacks, backfills: Sequence[float], feedback: Feedback
    ) -> ResidualGoal:
        count, levels = len(regions.shapes), np.arange(len(ground.areas))[:, None] * len(ground.shapes)
        rows, units = [sparse.kron(ground.through.sum(axis=0)[None], ground.plan_overlap(regions.shapes))], []
        for shape in regions.shapes:
            columns = ground.touching(shape) if not shape.is_empty else np.zeros(0, int)
            ready, parts = prep(shape), (ground.shapes[column] for column in columns)
            rows.append(ground.overlap([each if ready.contains(each) else each.intersection(shape) for each in parts]))
            units.append((levels + columns).ravel())
        sums = Sums.over(sparse.vstack(rows, format="csr"), stacks, feedback)
        owners, excesses, gains = np.repeat(np.arange(count), list(map(len, units))), [], []
        for threshold, backfill, amounts, areas in zip(stacks.thresholds, backfills, *sums):
            sign, whole = 1 if threshold.direction == "above" else -1, areas[:, :count]
            excess = sign * (ratio(amounts[:, :count], whole) - threshold.value) + _MARGIN * abs(threshold.value)
            excesses.append(np.nan_to_num(excess, nan=-1))
            gains.append(np.nan_to_num(sign * ratio((amounts - backfill * areas)[:, count:], whole[:, owners])))
        names = [f"{name} ({stack.variable})" for stack in stacks.all for name in regions.names]
        conditions = np.concatenate([owners + count * index for index in range(len(gains))])
        every_unit = np.tile(np.concatenate(units), len(gains))
        return cls(ground, names, np.hstack(excesses), np.hstack(gains), every_unit, conditions, feedback)

    def depths(self, needed: Array, shaper: Shaper | None) -> Array:
        """Return a plan that meets the goal, and is at least as deep as `needed`."""
        depths = self._exchanged(self._pruned(self._grown(needed), needed), needed)
        if shaper:
            depths = self._grown(shaper.tidied(depths, needed), shaper)
        is_unmet = self._limits(self._left(depths)) > 0
        if is_unmet.any():
            raise InputError(
                tr(
                    "No plan brings the mean within the threshold with 95% confidence in: {names}. Too much lies under "
                    "EXCLUDE or outside the units, or the BACKFILL is too high.",
                    names=listing(compress(self.names, is_unmet)),
                )
            )
        return depths

    def unsure(self, needed: Array) -> Array:
        """Return True for the units that some resamples of the realizations dig, and others leave."""
        count, plans = len(self.gains), []
        for rows in np.random.default_rng(0).integers(count, size=(_RESAMPLES, count)):
            plans.append(
                self.ground.dug(replace(self, excesses=self.excesses[rows], gains=self.gains[rows])._grown(needed))
            )
        return (np.any(plans, axis=0) & ~np.all(plans, axis=0)).ravel()

    def _left(self, depths: Array) -> Array:
        is_dug, pieces = self.ground.dug(depths).flat[self.units], np.arange(self.units.size)
        adding = sparse.csr_matrix((1.0 * is_dug, (self.conditions, pieces)), (len(self.names), pieces.size))
        return self.excesses - (adding @ self.gains.T).T

    def _limits(self, left: Array) -> Array:
        return np.quantile(left, 0.95, axis=0)

    def _worths(self, left: Array, scales: Array) -> Array:
        """Return by how much each unit lowers the conditions' limits, in their `scales`, with a row for each level."""
        weights = 1 + _NORMAL_95 * np.nan_to_num(ratio(left - left.mean(axis=0), left.std(axis=0)))
        lowered = np.einsum("rp,rp->p", self.gains, weights[:, self.conditions]) / len(left)
        shares = np.clip(lowered / scales[self.conditions], -1, 1)
        return np.bincount(self.units, shares, self.ground.areas.size).reshape(self.ground.areas.shape)

    def _grown(self, depths: Array, shaper: Shaper | None = None) -> Array:
        depths, ground = depths.copy(), self.ground
        while (is_unmet := (limits := self._limits(left := self._left(depths))) > 0).any():
            self.feedback.check()
            is_open = ~ground.dug(depths) & (ground.diggable > 0)
            worths = self._worths(left, np.where(is_unmet, limits, np.inf)) * is_open
            rates = np.nan_to_num(ratio(np.cumsum(worths, axis=0), np.cumsum(ground.diggable * is_open, axis=0)))
            best, bottoms, settled = rates.max(axis=0), rates.argmax(axis=0) + 1, 0.0
            if best.max() <= 0:
                break
            for column in np.argsort(-best, kind="stable")[: np.sum(best > 0)]:
                members = shaper.widen(depths, column, bottoms[column]) if shaper else column
                depths[column] = max(depths[column], bottoms[column])
                settled += worths[: bottoms[column], members].sum()
                if settled >= _STEP:
                    break
        return depths

    def _rates(self, left: Array) -> Array:
        """Return each unit's worth for its area, or NaN if it cannot be dug."""
        return ratio(self._worths(left, np.maximum(np.abs(self.excesses).max(axis=0), 1e-300)), self.ground.diggable)

    def _pruned(self, depths: Array, needed: Array, most: int | None = None) -> Array:
        """Return the plan without what it can spare, of its `most` least worthy columns."""
        depths, left, columns = depths.copy(), self._left(depths), np.flatnonzero(depths > needed)
        order = np.argsort(self.units, kind="stable")
        starts = np.searchsorted(self.units[order], np.arange(self.ground.areas.size + 1))
        for column in columns[np.argsort(self._rates(left)[depths[columns] - 1, columns], kind="stable")][:most]:
            self.feedback.check()
            while depths[column] > needed[column]:
                unit = (depths[column] - 1) * depths.size + column
                pieces = order[starts[unit] : starts[unit + 1]]
                without = left[:, self.conditions[pieces]] + self.gains[:, pieces]
                if pieces.size and self._limits(without).max() > 0:
                    break
                left[:, self.conditions[pieces]], depths[column] = without, depths[column] - 1
        return depths

    def _exchanged(self, depths: Array, needed: Array) -> Array:
        """Dig one more unit wherever that lets a larger area go."""

        def area(depths: Array) -> float:
            return float(self.ground.diggable[self.ground.dug(depths)].sum())

        rates = np.vstack([self._rates(self._left(depths)), np.full(depths.size, np.nan)])[
            depths, np.arange(depths.size)
        ]
        for column in np.argsort(-rates, kind="stable")[: min(_MARGINAL, np.sum(rates > 0))]:
            deeper = depths + (np.arange(depths.size) == column)
            trial = self._pruned(deeper, np.where(deeper > depths, deeper, needed), _MARGINAL)
            if area(trial) < area(depths) and self._limits(self._left(trial)).max() <= 0:
                depths = trial
        return depths
