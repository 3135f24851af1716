"""What realizations must honour, and which kinds of that a model accepts."""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import compress
from typing import NamedTuple

import numpy as np
from scipy import sparse

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from ..listing import listing
from ..space.crs import Crs
from ..space.grid import ROUNDING, Grid
from ..space.levels import Levels
from ..tables.sizes import MAX_ROWS, too_many_samples
from .cleaning import CleanSamples
from .observations import Observations
from .record import NamedSamples


class Holes(NamedTuple):
    """Each hole's name, the number of its middle sample, and the z of its collar and of its sampled ends."""

    names: Sequence[str]
    middles: Array
    collars: Array
    tops: Array
    bottoms: Array


@dataclass(frozen=True)
class Survey(CleanSamples):
    """Clean samples of `field`, projected to `crs`, with their weights, errors and covariates."""

    field: str
    crs: Crs | None
    layer_crs: Crs | None
    covariates: tuple[str, ...]
    measured: NamedSamples
    unit: str = ""
    levels: Levels | None = None
    """In three dimensions, levels that span the samples, about as high as a sample is long."""
    holes: Holes | None = None

    @property
    def checksum(self) -> str:
        samples = self.observations
        bounds = [samples.low, samples.high] if samples.is_interval.any() else []
        return hashlib.sha256(np.array([*samples.points, samples.values, *bounds], "<f8").tobytes()).hexdigest()


@dataclass(frozen=True, eq=False)
class Composites:
    """Samples that are averages over polygons. `shares` has a row a polygon, which sums to 1, and a column a cell."""

    shares: sparse.csr_matrix
    averages: Array
    labels: Sequence[str]


@dataclass(frozen=True, eq=False)
class Conditions:
    """The observations of each variable, and any composite samples. `labels` name the first variable's rows.

    A cell shows the nearest exact sample that lies `within` so many cells of its centre.
    """

    variables: Sequence[Observations] = ()
    labels: Sequence[str] = ()
    composites: Composites | None = None
    within: float = ROUNDING

    @property
    def observations(self) -> Observations | None:
        return self.variables[0] if self.variables else None

    def pinned(self, grid: Grid, variable: int = 0) -> tuple[Array, Array]:
        """The cells that show a sample, and their values."""
        if not self.variables:
            return np.zeros(0, int), np.zeros(0)
        return self.variables[variable].nearest_to_centres(grid, self.within)


@dataclass(frozen=True)
class Accepts:
    """What a model or a task can take beside exact values at points."""

    most_samples: int = MAX_ROWS
    intervals: bool = False
    errors: bool = False
    covariates: bool = False
    composites: bool = False

    def require(self, conditions: Conditions, field: str) -> None:
        """Refuse conditions that are not accepted. `field` is what the messages call the samples."""
        if (count := sum(map(len, conditions.variables))) > self.most_samples:
            raise too_many_samples(count, self.most_samples)
        if conditions.composites and not self.composites:
            raise InputError(tr("This model takes no composite samples. Leave COMPOSITES empty."))
        for samples in conditions.variables:
            if samples.errors.any() and not self.errors:
                raise InputError(tr("This model takes no measurement errors. Leave them empty."))
            if samples.covariates.size and not self.covariates:
                raise InputError(tr("This model takes no covariates. Leave them empty."))
            if samples.is_interval.any() and not self.intervals:
                raise InputError(
                    tr(
                        "{rows:Row|Rows} {rows} of '{field}' {rows:is an interval|are intervals}, such as non-detects, "
                        "which only Gaussian models can take. Use one, or set NON_DETECTS=half to "
                        "put half of each detection limit in their place, at the risk of a bias.",
                        rows=listing(compress(conditions.labels, samples.is_interval)),
                        field=field,
                    )
                )
