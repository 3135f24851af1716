"""Realizations of a diffusion field."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...fields.deviates import Deviates
from ...i18n import tr
from ...sampling.stream import Sampler
from ...space.grid import Grid
from .sheet import Sheet
from .uncertainty import DiffusionUncertainty


class DrawnParameters(NamedTuple):
    """What a sampler needs to draw its parameters. Each coefficient has its function at the cells and at the samples.

    A variance at the origin does not grow with B, so such a sheet is `rebuilt` for each factor on B.
    """

    uncertainty: DiffusionUncertainty
    at_cells: Sequence[Array]
    at_samples: Sequence[Array]
    rebuilt: Callable[[float], Sheet] | None

    def draw(self, sheet: Sheet, deviates: Deviates) -> Array:
        """Draw two departures from the fitted mean, which share their B and have coefficients of their own."""
        factor, root = self.uncertainty.factor(deviates.generator), self.uncertainty.root
        errors = factor**0.5 * root @ deviates.pairs(len(root))
        added = -sum(error * function for error, function in zip(errors, self.at_samples))
        if self.rebuilt:
            sheet, factor = self.rebuilt(factor), 1.0
        pair = sheet.draw(deviates, factor, added)
        for error, function in zip(errors, self.at_cells):
            pair += error * function
        return pair


@dataclass(eq=False)
class DiffusionSampler(Sampler):
    """A sampler in which `mean` is that of the logarithm in each cell, and `sheet` draws the rest."""

    grid: Grid
    inside: Array
    sheet: Sheet
    mean: Array
    pinned: tuple[Array, Array]
    drawn: DrawnParameters | None = None
    batch_size: int = 2

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        pair, realizations = self.drawn.draw(self.sheet, deviates) if self.drawn else self.sheet.draw(deviates), []
        for part in (pair.real, pair.imag):
            with np.errstate(over="ignore"):
                realizations.append(np.exp(part + self.mean).astype(np.float32))
            require_representable(realizations[-1][self.inside])
            np.put(realizations[-1], *self.pinned)
        return realizations


def require_representable(values: Array) -> None:
    limits = np.finfo(np.float32)
    if np.any(values < limits.tiny) or np.any(values > limits.max):
        raise ModelError(
            tr("The map overflows or falls to zero. Check that DRIFT and DIFFUSION are for this LENGTH_UNIT.")
        )
