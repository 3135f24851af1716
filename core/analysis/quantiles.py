"""Quantiles of each cell, by rereading the stack in windows."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ..arrays import Array, pieces
from ..data.stack import Stack
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr

_WINDOW_VALUES = 16_000_000


def require_quantiles(levels: Sequence[float]) -> None:
    if not len(levels) or not all(0 <= level <= 1 for level in levels):
        raise InputError(tr("QUANTILES are numbers from 0 to 1, such as '0.05, 0.5, 0.95'."))


def quantiles_of(values: Array, levels: Sequence[float]) -> Array:
    """Along the last axis, which is sorted in place, with the levels first. They interpolate, and ignore NaN.

    NumPy's `nanquantile` gives the same, but loops over the other axes in Python.
    """
    values.sort(axis=-1)
    last = np.maximum(np.sum(~np.isnan(values), axis=-1, keepdims=True) - 1, 0)
    rank = last * np.array(levels)
    below, above = (np.take_along_axis(values, whole(rank).astype(int), -1) for whole in (np.floor, np.ceil))
    return np.moveaxis(below + (rank % 1) * (above - below), -1, 0)


def cell_quantiles(stack: Stack, levels: Sequence[float], feedback: Feedback) -> Iterator[tuple[int, Array]]:
    """Yield each window's first row, and its quantiles as (level, row, column)."""
    for rows in pieces(stack.grid.rows, stack.grid.columns * stack.count, _WINDOW_VALUES):
        bands = []
        for band in range(stack.count):
            feedback.check()
            bands.append(stack.read(band, rows))
        yield rows.start, quantiles_of(np.stack(bands, axis=-1), levels)
        feedback.progress(rows.stop / stack.grid.rows)
