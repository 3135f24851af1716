"""Realizations of a formula: the bases are simulated, and the formula is applied cell by cell."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Protocol

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...feedback import Feedback
from ...fields.deviates import Deviates, Tally
from ...i18n import tr
from ...inference.transforms import Transform
from ...sampling.chains import Convergence
from ...sampling.stream import Sampler
from ...space.site import Site
from .expression import Expression


class Scores(Protocol):
    convergence: Convergence | None
    batch_size: int

    def transforms(self, batch: int) -> Sequence[Transform]:
        """Return each variable's transform in this batch."""

    def scores(self, deviates: Deviates) -> Iterable[Array]:
        """Draw a batch of the bases, each with a row a variable and a column a cell."""

    def finish(self, tally: Tally, feedback: Feedback) -> None: ...


class FormulaSampler(Sampler):
    """A sampler that applies a formula to the bases of a `source`.

    `pinned` has, for each variable, the cells that show a sample, and those samples' values.
    """

    def __init__(
        self,
        source: Scores,
        expression: Expression,
        site: Site,
        pinned: Sequence[tuple[Array, Array]],
    ) -> None:
        self.grid, self._source, self._expression, self._inside = site.grid, source, expression, site.inside.ravel()
        self.convergence, self.batch_size, self._pinned = source.convergence, source.batch_size, pinned
        self._negative_shares: list[float] = []

    def draw(self, deviates: Deviates) -> list[Array]:
        expression = replace(self._expression, transforms=tuple(self._source.transforms(deviates.batch)))
        return [
            self._applied(expression, bases.astype(float), deviates.tally) for bases in self._source.scores(deviates)
        ]

    def finish(self, tally: Tally, feedback: Feedback) -> None:
        self._source.finish(tally, feedback)
        self._negative_shares = tally["negative shares"]

    def negative_share(self, count: int) -> float:
        """Return the share of the site's cells with a root of a negative number, in the first `count` realizations."""
        return float(np.mean(self._negative_shares[:count]))

    def _applied(self, expression: Expression, bases: Array, tally: Tally) -> Array:
        names, transforms, wanted = expression.names, expression.transforms, expression.root.fields
        values = {
            name: transform.inverse(base).copy()
            for name, transform, base in zip(names, transforms, bases)
            if name in wanted
        }
        for name, transform, base, (cells, measured) in zip(names, transforms, bases, self._pinned):
            base[cells] = transform.forward(measured) if measured.size else measured
            if name in values:
                values[name][cells] = measured
        is_negative = np.any([expression.of_values(bases[0], values, node) < 0 for node in expression.rooted], axis=0)
        tally["negative shares"].append(np.count_nonzero(is_negative & self._inside) / self._inside.sum())
        with np.errstate(over="ignore"):
            found = np.array(expression.of_values(bases[0], values), np.float32)
        if not np.isfinite(found[self._inside]).all():
            raise ModelError(
                tr(
                    "A realization has no finite value in some cells: the formula overflows, divides by zero, or takes "
                    "the logarithm of zero or less. Bound that part, as in max(clay, 0.1)."
                )
            )
        return found.reshape(self.grid.shape)
