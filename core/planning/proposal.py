"""From the stakes and the open places to a ranked set of new samples, and a map of what one more is worth."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.distance import cdist
from shapely.geometry import box

from ..arrays import Array
from ..errors import InputError
from ..families.gaussian.outlook import Outlook, Spots
from ..feedback import Feedback
from ..i18n import tr
from ..jobs.job import Job
from ..space.geometry import covers
from ..space.grid import ROUNDING
from ..space.site import Site
from .places import PlaceOptions, lattice_cells, points_in_each, sampled_at
from .search import Search
from .stakes import Stakes

_SEARCHED_SPOTS = 2500
"""The search weighs candidates at about so many points. The set that it finds is then scored at them all."""


class Proposal(NamedTuple):
    """The `places` in order, of which the first so many were `planned`. `losses` starts with that of today."""

    places: Array
    planned: int
    losses: Array
    worth: Array
    """What one sample would gain at each cell of the plan, beside the planned ones."""

    @property
    def gains(self) -> Array:
        return np.maximum(-np.diff(self.losses), 0)

    @property
    def cut(self) -> float:
        return float(self.gains.sum() / self.losses[0]) if self.losses[0] else 0.0


@dataclass(frozen=True, eq=False)
class Planner:
    """`noise` gives the variance of the measurement error at points, on the outlook's scale."""

    site: Site
    outlook: Outlook
    stakes: Stakes
    noise: Callable[[Spots], Array]

    def propose(self, options: PlaceOptions, count: int, job: Job, feedback: Feedback) -> Proposal:
        grid, (cells, step) = self.site.grid.plan, lattice_cells(self.site)
        lattice, planned = np.column_stack(grid.plan_centres(cells)), options.planned_places(grid.crs, job)
        opened = options.open_places(self.site, lattice, job)
        self._require_near(np.vstack([planned, opened]))
        _require_enough(len(opened), count)
        if step > 1:
            feedback.info(tr("Places are compared on a lattice of {spacing:g}.", spacing=step * grid.cell_width))
        others, rows = np.unique(np.vstack([lattice, opened]), axis=0, return_inverse=True)
        (on_lattice, is_open), places = (
            np.split(rows.ravel() + len(planned), [len(lattice)]),
            np.vstack([planned, others]),
        )
        search, first = (
            self._search(self.stakes.thinned(_SEARCHED_SPOTS), places, feedback.part(0.4, 0.95)),
            range(len(planned)),
        )
        feedback.progress(0.4)
        gains = np.maximum(search.losses_along(first)[-1] - search.losses_with_each(first), 0)[on_lattice]
        kept = np.concatenate([first, is_open]).astype(int)

        def allowed(chosen: Sequence[int]) -> Array:
            distances = cdist(places[kept], places[kept[list(chosen)]]).min(axis=1, initial=np.inf)
            return (distances > ROUNDING * grid.cell_width) & (distances >= options.min_spacing)

        chosen = search.only(kept.tolist()).choose(first, count, allowed)
        _require_enough(len(chosen), count)
        places = places[kept[[*first, *chosen]]]
        final = self._search(self.stakes, places, feedback.silenced())
        order = final.ranked(len(planned) if count else 0)
        return Proposal(places[order], len(planned), final.losses_along(order), self._spread(gains, lattice))

    def _search(self, stakes: Stakes, places: Array, feedback: Feedback) -> Search:
        points = sampled_at(places, self.site)
        among = self.outlook.covariances(points, points)
        among[np.diag_indices_from(among)] += self.noise(points)
        return Search(
            stakes.covariances(self.outlook, points), among, points_in_each(self.site), stakes.losses, feedback
        )

    def _require_near(self, places: Array) -> None:
        bounds = self.site.grid.bounds
        if not covers(box(*bounds.grown(bounds.longer_side)), *places.T).all():
            raise InputError(
                tr(
                    "Some CANDIDATES or PLANNED points are far from the site ({bounds}). Check their CRS.",
                    bounds=bounds,
                )
            )

    def _spread(self, gains: Array, lattice: Array) -> Array:
        """Interpolate the lattice's gains over the plan, by inverse squared distances."""
        grid = self.site.grid.plan
        cells, worth = np.flatnonzero(self.site.inside.reshape(-1, grid.size).any(axis=0)), np.full(grid.size, np.nan)
        distances, nearest = KDTree(lattice).query(
            np.column_stack(grid.plan_centres(cells)), range(1, min(4, len(lattice)) + 1)
        )
        worth[cells] = np.average(
            gains[nearest], axis=1, weights=np.maximum(distances, ROUNDING * grid.cell_width) ** -2
        )
        return worth.reshape(grid.shape)


def _require_enough(found: int, count: int) -> None:
    if found < count:
        raise InputError(
            tr(
                "There are too few candidates: {found} can be taken, and COUNT is {count}. Lower COUNT or MIN_SPACING, "
                "give more CANDIDATES, or use smaller cells.",
                found=found,
                count=count,
            )
        )
