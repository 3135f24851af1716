"""Realizations of a diffusion field."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import ModelError
from ...fields.deviates import Deviates
from ...i18n import tr
from ...sampling.stream import Sampler
from ...space.grid import Grid
from .sheet import Sheet


@dataclass(eq=False)
class DiffusionSampler(Sampler):
    """A sampler in which `mean` is that of the logarithm in each cell, and `sheet` draws the rest."""

    grid: Grid
    inside: Array
    sheet: Sheet
    mean: Array
    pinned: tuple[Array, Array]
    batch_size: int = 2

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        pair, realizations = self.sheet.draw(deviates), []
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
