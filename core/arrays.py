"""Array type names, and small helpers for arrays."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Points = tuple[Array, ...]
"""Coordinates or lags: east, north, and in three dimensions down."""


def pieces(count: int, item_size: int = 1, budget: int = 1 << 17) -> Iterator[slice]:
    """Split `count` items of `item_size` elements into slices of about `budget` elements.

    The default keeps temporaries in the processor's cache, and cancellation prompt.
    """
    step = max(1, budget // max(1, item_size))
    for start in range(0, count, step):
        yield slice(start, min(start + step, count))


def frozen(values: object, dtype: type = float) -> Array:
    """Return a read-only copy of `values` as an array."""
    array: Array = np.array(values, dtype=dtype)
    array.setflags(write=False)
    return array


def ratio(numerator: Array, denominator: Array) -> Array:
    """Return the quotient, with NaN where the denominator is not above zero."""
    return np.divide(numerator, denominator, out=np.full(np.shape(numerator), np.nan), where=denominator > 0)


def runs(lengths: Array) -> tuple[Array, Array]:
    """Lay runs of these lengths end to end, and return each element's run and its place in that run."""
    run = np.repeat(np.arange(lengths.size), lengths)
    return run, np.arange(run.size) - (np.cumsum(lengths) - lengths)[run]


def on_all_cores(work: Callable[[slice], None], parts: Iterable[slice]) -> None:
    """Do `work` for each part, on threads if there are many. Each must write only to its own part."""
    listed = list(parts)
    if len(listed) < 4:
        deque(map(work, listed), 0)
        return
    with ThreadPoolExecutor(os.cpu_count(), thread_name_prefix="condsim") as executor:
        deque(executor.map(work, listed), 0)
