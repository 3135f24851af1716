"""Quantiles of each cell, by rereading the stack in windows."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ..arrays import Array, pieces
from ..errors import InputError, writing
from ..feedback import Feedback
from ..i18n import tr
from ..layers.ensemble import Ensemble

WINDOW_VALUES = 16_000_000
_MOST_REREAD = 1000
"""A stack of more bands than this is read only once, through a temporary file.

Reading a window costs time for every band, and more bands need more windows.
"""


def require_quantiles(levels: Sequence[float]) -> None:
    if not len(levels) or not all(0 <= level <= 1 for level in levels):
        raise InputError(tr("QUANTILES are numbers from 0 to 1, such as '0.05, 0.5, 0.95'."))


def quantiles_of(values: Array, levels: Sequence[float]) -> Array:
    """Sort the last axis in place, and return its quantiles, levels first. They interpolate, and ignore NaN.

    NumPy's `nanquantile` gives the same, but loops over the other axes in Python.
    """
    values.sort(axis=-1)
    last = np.maximum(np.sum(~np.isnan(values), axis=-1, keepdims=True) - 1, 0)
    rank = last * np.array(levels)
    below, above = (np.take_along_axis(values, whole(rank).astype(int), -1) for whole in (np.floor, np.ceil))
    return np.moveaxis(below + (rank % 1) * (above - below), -1, 0)


def cell_quantiles(stack: Ensemble, levels: Sequence[float], feedback: Feedback) -> Iterator[tuple[int, Array]]:
    """Yield each window's first row, and its quantiles as (level, row, column)."""
    windows = list(pieces(stack.grid.rows, stack.grid.size // stack.grid.rows * stack.count, WINDOW_VALUES))
    if stack.count > _MOST_REREAD and len(windows) > 1:
        blocks, feedback = _regrouped(stack, windows, feedback.part(0, 0.5)), feedback.part(0.5, 1)
    else:
        blocks = (_block(stack, range(stack.count), rows, feedback) for rows in windows)
    for rows, block in zip(windows, blocks):
        yield rows.start, quantiles_of(block, levels)
        feedback.progress(rows.stop / stack.grid.rows)


def _block(stack: Ensemble, bands: range, rows: slice, feedback: Feedback) -> Array:
    """Read some rows of some bands, as an array with the axes row, column and band."""
    values = []
    for band in bands:
        feedback.check()
        values.append(stack.read(band, rows))
    return np.stack(values, axis=-1)


def _regrouped(stack: Ensemble, windows: list[slice], feedback: Feedback) -> Iterator[Array]:
    """Yield each window's block, by way of a temporary file as large as the stack."""
    starts: list[list[int]] = [[] for _ in windows]
    with writing(Path(tempfile.gettempdir())), tempfile.TemporaryFile() as file:
        for group in pieces(stack.count, stack.grid.size, WINDOW_VALUES):
            block = _block(stack, range(stack.count)[group], slice(None), feedback)
            for rows, of_window in zip(windows, starts):
                of_window.append(file.tell())
                np.save(file, block[..., rows, :, :], allow_pickle=False)
            feedback.progress(group.stop / stack.count)
        for of_window in starts:
            parts = []
            for start in of_window:
                file.seek(start)
                parts.append(np.load(file, allow_pickle=False))
            yield np.concatenate(parts, axis=-1)
