"""Realizations as a lazy stream, drawn in fixed batches by a pool: of threads, unless another is given."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import closing
from typing import NamedTuple, Protocol

from ..arrays import Array
from ..feedback import Feedback
from ..fields.deviates import Deviates, Tally
from ..fields.linalg import one_blas_thread
from ..space.grid import Grid
from .chains import Convergence

_CELLS_IN_FLIGHT = 50_000_000
"""The default number of threads works on no more cells than this at once, which bounds the memory."""
PATIENCE = 0.1
"""Seconds between looks for a cancellation, while a batch is drawn."""


class Sampler(Protocol):
    """A model made ready for one grid and one set of observations."""

    grid: Grid
    batch_size: int
    convergence: Convergence | None = None
    """How well the pilot chains agreed, if any ran."""

    def draw(self, deviates: Deviates) -> Sequence[Array]:
        """Draw `batch_size` realizations. This runs on several threads at once, or on copies in other processes.

        So whatever `finish` must know goes in the tally of the `deviates`, and never in the sampler.
        """

    def finish(self, tally: Tally, feedback: Feedback) -> None:
        """Report what is known only once the realizations are drawn. `tally` joins those of the batches, in order."""
        return


class Batch(NamedTuple):
    realizations: Sequence[Array]
    tally: Tally


Pool = Callable[[Sampler, int, int, int, Feedback], Generator[Batch, None, None]]
"""A function that takes the arguments of `on_threads`, and yields the same batches."""


def draw_batch(sampler: Sampler, seed: int, index: int) -> Batch:
    deviates = Deviates(seed, index)
    return Batch(sampler.draw(deviates), deviates.tally)


def default_threads(grid: Grid) -> int:
    return max(1, min(os.cpu_count() or 1, _CELLS_IN_FLIGHT // grid.size))


def on_threads(
    sampler: Sampler, batches: int, seed: int, threads: int, feedback: Feedback
) -> Generator[Batch, None, None]:
    """Yield the first `batches` in order. `threads` of 0 uses every core, as far as `_CELLS_IN_FLIGHT` allows."""
    threads = threads or default_threads(sampler.grid)
    pending: deque[Future[Batch]] = deque()
    executor = ThreadPoolExecutor(threads, thread_name_prefix="condsim")
    try:
        for index in range(batches):
            while len(pending) <= threads and index + len(pending) < batches:
                pending.append(executor.submit(draw_batch, sampler, seed, index + len(pending)))
            while not wait([pending[0]], PATIENCE).done:
                feedback.check()
            yield pending.popleft().result()
    finally:
        executor.shutdown(cancel_futures=True)


def realizations(
    sampler: Sampler, count: int, seed: int, threads: int, feedback: Feedback, pool: Pool = on_threads
) -> Generator[Array, None, None]:
    """Yield `count` realizations in order. Each depends only on the sampler, the seed and its own number.

    Close the generator to stop early.
    """
    batches, tally = -(-count // sampler.batch_size), Tally()
    with one_blas_thread(), closing(pool(sampler, batches, seed, threads, feedback)) as drawn:
        for index, batch in enumerate(drawn):
            tally.absorb(batch.tally)
            yield from batch.realizations[: count - index * sampler.batch_size]
            feedback.progress((index + 1) / batches)
    sampler.finish(tally, feedback)
