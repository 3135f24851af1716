"""Drawing realizations on a Dask cluster. This module is imported only when a client is given.

The sampler travels as a worker plugin. So each worker gets it once, also one that joins late or is restarted, and a
task is only a few numbers, which any worker can repeat. If no stack is written, only its totals come back.
"""

from __future__ import annotations

import asyncio
import concurrent.futures
import copy
import uuid
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import suppress
from functools import partial
from typing import Any, cast

from distributed import Client, Future, KilledWorker, WorkerPlugin, get_worker, wait

from ..errors import CondSimError, InputError
from ..feedback import IS_CANCELLED_REMOTELY, Feedback
from ..fields.deviates import Tally
from ..i18n import tr
from ..version import VERSION
from .chains import CHAINS
from .stream import PATIENCE, Batch, Sampler, Totals, draw_batch

_CELLS_PER_TASK, _TASKS_FOR_A_THREAD = 16_000_000, 2
_CELLS_IN_FLIGHT = 1_000_000_000
"""The most cells being drawn or held over the whole cluster. The client fetches one task's results at a time."""


class _Prepared(WorkerPlugin):
    def __init__(self, sampler: Sampler, totals: Totals | None) -> None:
        self.sampler, self.totals, self.version = sampler, totals, VERSION


def _batches(name: str, seed: int, indices: range) -> Iterator[Batch]:
    """Draw some batches on a worker. Taking the sampler away cancels this."""
    plugins = get_worker().plugins
    prepared = plugins.get(name)
    if not isinstance(prepared, _Prepared) or prepared.version != VERSION:
        raise InputError(tr("A worker has CondSim {version}. Install the client's version on it.", version=VERSION))
    feedback = Feedback(is_cancelled=lambda: name not in plugins)
    IS_CANCELLED_REMOTELY.set(feedback.is_cancelled)
    for index in indices:
        feedback.check()
        yield draw_batch(prepared.sampler, seed, index)


def _draw(name: str, seed: int, indices: range) -> list[Batch]:
    return list(_batches(name, seed, indices))


def _add_up(count: int, name: str, seed: int, indices: range) -> list[tuple[range, Totals, Tally]]:
    totals, tally = None, Tally()
    for index, batch in zip(indices, _batches(name, seed, indices)):
        prepared = cast(_Prepared, get_worker().plugins[name])
        totals = totals or cast(Totals, copy.deepcopy(prepared.totals))
        for realization in batch.realizations[: count - index * prepared.sampler.batch_size]:
            totals.add(realization)
        tally.absorb(batch.tally)
    return [(indices, cast(Totals, totals), tally)]


class Cluster:
    """A `Pool` of the workers of `client`. `threads` of 0 uses all of theirs."""

    def __init__(self, client: object) -> None:
        if not isinstance(client, Client) or client.asynchronous or client.status != "running":
            raise InputError(tr("client must be a dask.distributed.Client that is open, and not asynchronous."))
        self._client = client

    def __call__(
        self, sampler: Sampler, batches: int, seed: int, threads: int, feedback: Feedback
    ) -> Generator[Batch, None, None]:
        return self._results(_draw, _Prepared(sampler, None), batches, seed, threads, feedback)

    def summed(
        self, sampler: Sampler, totals: Totals, count: int, seed: int, threads: int, feedback: Feedback
    ) -> Generator[tuple[range, Totals, Tally], None, None]:
        batches = -(-count // sampler.batch_size)
        return self._results(partial(_add_up, count), _Prepared(sampler, totals), batches, seed, threads, feedback)

    def _results(
        self,
        work: Callable[..., list[Any]],
        prepared: _Prepared,
        batches: int,
        seed: int,
        threads: int,
        feedback: Feedback,
    ) -> Generator[Any, None, None]:
        name, sampler = f"condsim-{uuid.uuid4().hex}", prepared.sampler
        pending: deque[Future[list[Any]]] = deque()
        try:
            self._send(prepared, name)
            cells, slots = sampler.batch_size * sampler.grid.size, self._slots()
            feedback.info(
                tr("The realizations are drawn on a Dask cluster, which now has {count} threads.", count=slots)
            )
            # Realizations that come from one group of chains are best drawn by one worker.
            size = max(1, min(CHAINS // sampler.batch_size, _CELLS_PER_TASK // cells, batches // max(slots, 1)))
            held = size * cells
            if prepared.totals:
                size *= max(1, batches // (size * _TASKS_FOR_A_THREAD * max(slots, 1)))
            waiting = deque(range(first, min(first + size, batches)) for first in range(0, batches, size))
            while waiting or pending:
                room = max(1, min(threads or 2 * self._slots(), _CELLS_IN_FLIGHT // held))
                while waiting and len(pending) < room:
                    pending.append(self._client.submit(work, name, seed, waiting.popleft(), pure=False))
                if _is_done_soon(pending[0]):
                    yield from pending.popleft().result()
                feedback.check()
        except (KilledWorker, concurrent.futures.CancelledError, OSError, RuntimeError) as error:
            raise CondSimError(
                tr(
                    "The cluster could not draw the realizations. Check that it runs, and that its workers have enough "
                    "memory. Dask says: {cause}",
                    cause=repr(error),
                )
            ) from error
        finally:
            # A cluster that has failed has nothing to tidy, and its error must not hide the first.
            with suppress(Exception):
                self._client.cancel(list(pending))
            with suppress(Exception):
                self._client.unregister_worker_plugin(name)

    def _send(self, prepared: _Prepared, name: str) -> None:
        try:
            self._client.register_plugin(prepared, name=name)
        except ImportError as error:
            raise InputError(
                tr("Install CondSim {version} on every worker: {cause}", version=VERSION, cause=error)
            ) from error

    def _slots(self) -> int:
        if self._client.status == "closed":
            raise ConnectionError(tr("the client is closed"))
        return sum(self._client.nthreads().values())


def _is_done_soon(future: Future[list[Any]]) -> bool:
    with suppress(asyncio.TimeoutError):
        wait(future, PATIENCE)
    return future.done()
