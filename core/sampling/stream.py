"""Realizations as a lazy stream, drawn in fixed batches by a pool: of threads, unless another is given."""

from __future__ import annotations

import copy
import os
import time
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import closing
from dataclasses import replace
from typing import Any, NamedTuple, Protocol, runtime_checkable

from ..arrays import Array
from ..feedback import Feedback
from ..fields.deviates import Deviates, Tally
from ..fields.linalg import one_blas_thread
from ..i18n import tr
from ..space.grid import Grid
from .chains import Convergence

_CELLS_IN_FLIGHT = 50_000_000
"""The default number of threads works on no more cells than this at once, which bounds the memory."""
_LONG, _FORECAST_AFTER = 60, 10
"""Work that will take over so many seconds more says so, once it has run for so many."""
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


class Totals(Protocol):
    """Summaries of realizations. Workers fill copies of empty ones, which are then merged in order."""

    def add(self, realization: Array) -> object: ...

    def merge(self, later: Any) -> None: ...


class Batch(NamedTuple):
    realizations: Sequence[Array]
    tally: Tally


@runtime_checkable
class SummingPool(Protocol):
    """A `Pool` whose realizations would have far to travel."""

    def summed(
        self, sampler: Sampler, totals: Totals, count: int, seed: int, threads: int, feedback: Feedback
    ) -> Generator[tuple[range, Totals, Tally], None, None]:
        """Yield some batches' indices with their totals and their tally, in order."""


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
    batches, tally, feedback = -(-count // sampler.batch_size), Tally(), _with_forecast(feedback)
    with one_blas_thread(), closing(pool(sampler, batches, seed, threads, feedback)) as drawn:
        for index, batch in enumerate(drawn):
            tally.absorb(batch.tally)
            yield from batch.realizations[: count - index * sampler.batch_size]
            feedback.progress((index + 1) / batches)
    sampler.finish(tally, feedback)


def add_up(
    sampler: Sampler, totals: Totals, count: int, seed: int, threads: int, feedback: Feedback, pool: SummingPool
) -> None:
    """Add `count` realizations to the `totals`, where they are drawn."""
    tally, feedback = Tally(), _with_forecast(feedback)
    with closing(pool.summed(sampler, copy.deepcopy(totals), count, seed, threads, feedback)) as parts:
        for indices, part, its_tally in parts:
            totals.merge(part)
            tally.absorb(its_tally)
            feedback.progress(min(indices.stop * sampler.batch_size / count, 1))
    sampler.finish(tally, feedback)


def _with_forecast(feedback: Feedback) -> Feedback:
    """Return feedback that says once how long a long job will yet take."""
    start, is_said = time.monotonic(), False

    def on_progress(share: float) -> None:
        nonlocal is_said
        feedback.on_progress(share)
        if (
            not is_said
            and (spent := time.monotonic() - start) > _FORECAST_AFTER
            and (left := spent / share - spent) > _LONG
        ):
            is_said = True
            feedback.info(
                tr("The realizations will take about {count:,} more {count:minute|minutes}.", count=round(left / 60))
            )

    return replace(feedback, on_progress=on_progress)
