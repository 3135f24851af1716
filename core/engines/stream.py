"""Realizations as a lazy stream, drawn in fixed batches on a pool of threads."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import Protocol

from ..arrays import Array
from ..data.grid import Grid
from ..feedback import Feedback
from .deviates import Deviates

_CELLS_IN_FLIGHT = 50_000_000
"""The default number of threads works on no more cells than this at once, which bounds the memory."""
_PATIENCE = 0.1
"""Seconds between looks for a cancellation, while a batch is drawn."""


class Sampler(Protocol):
    """A model made ready for one grid and one set of observations."""

    grid: Grid
    batch_size: int

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        """`batch_size` realizations. Called from several threads at once."""

    def finish(self, feedback: Feedback) -> None:
        """Report what is known only once the realizations are drawn."""
        return


def default_threads(grid: Grid) -> int:
    return max(1, min(os.cpu_count() or 1, _CELLS_IN_FLIGHT // grid.size))


def realizations(
    sampler: Sampler, count: int, seed: int, threads: int, feedback: Feedback
) -> Generator[Array, None, None]:
    """Yield `count` realizations in order. Each depends only on the sampler, the seed and its own number.

    `threads` of 0 uses every core. Close the generator to stop early.
    """
    threads = threads or default_threads(sampler.grid)
    batches = -(-count // sampler.batch_size)
    pending: deque[Future[Sequence[Array]]] = deque()
    pool = ThreadPoolExecutor(threads, thread_name_prefix="condsim")
    try:
        for batch in range(batches):
            while len(pending) <= threads and batch + len(pending) < batches:
                pending.append(pool.submit(sampler.draw, Deviates(seed, batch + len(pending))))
            while not wait([pending[0]], _PATIENCE).done:
                feedback.check()
            yield from pending.popleft().result()[: count - batch * sampler.batch_size]
            feedback.progress((batch + 1) / batches)
        sampler.finish(feedback)
    finally:
        pool.shutdown(cancel_futures=True)
