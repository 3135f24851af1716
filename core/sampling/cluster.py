"""Drawing realizations on a Dask cluster. This module is imported only when a client is given.

The sampler travels as a worker plugin. So each worker gets it once, also one that joins late or is restarted, and a
task is only a few numbers, which any worker can repeat.
"""

from __future__ import annotations

import asyncio
import concurrent.futures
import uuid
from collections import deque
from collections.abc import Generator
from contextlib import suppress

from distributed import Client, Future, KilledWorker, WorkerPlugin, get_worker, wait

from ..errors import CondSimError, InputError
from ..feedback import IS_CANCELLED_REMOTELY, Feedback
from ..i18n import tr
from ..version import VERSION
from .chains import CHAINS
from .stream import PATIENCE, Batch, Sampler, draw_batch

_CELLS_PER_TASK = 16_000_000
_CELLS_IN_FLIGHT = 1_000_000_000
"""The most cells being drawn or held over the whole cluster. The client fetches one task's results at a time."""


class _Prepared(WorkerPlugin):
    def __init__(self, sampler: Sampler) -> None:
        self.sampler, self.version = sampler, VERSION


def _draw(name: str, seed: int, indices: range) -> list[Batch]:
    """Draw some batches on a worker. Taking the sampler away cancels this."""
    plugins = get_worker().plugins
    prepared = plugins.get(name)
    if not isinstance(prepared, _Prepared) or prepared.version != VERSION:
        raise InputError(tr("A worker has CondSim {version}. Install the client's version on it.", version=VERSION))
    feedback, batches = Feedback(is_cancelled=lambda: name not in plugins), []
    IS_CANCELLED_REMOTELY.set(feedback.is_cancelled)
    for index in indices:
        feedback.check()
        batches.append(draw_batch(prepared.sampler, seed, index))
    return batches


class Cluster:
    """A `Pool` of the workers of `client`. `threads` of 0 uses all of theirs."""

    def __init__(self, client: object) -> None:
        if not isinstance(client, Client) or client.asynchronous or client.status != "running":
            raise InputError(tr("client must be a dask.distributed.Client that is open, and not asynchronous."))
        self._client = client

    def __call__(
        self, sampler: Sampler, batches: int, seed: int, threads: int, feedback: Feedback
    ) -> Generator[Batch, None, None]:
        name = f"condsim-{uuid.uuid4().hex}"
        pending: deque[Future[list[Batch]]] = deque()
        try:
            self._send(sampler, name)
            cells, slots = sampler.batch_size * sampler.grid.size, self._slots()
            feedback.info(
                tr("The realizations are drawn on a Dask cluster, which now has {count} threads.", count=slots)
            )
            # Realizations that come from one group of chains are best drawn by one worker.
            size = max(1, min(CHAINS // sampler.batch_size, _CELLS_PER_TASK // cells, batches // max(slots, 1)))
            waiting = deque(range(first, min(first + size, batches)) for first in range(0, batches, size))
            while waiting or pending:
                room = max(1, min(threads or 2 * self._slots(), _CELLS_IN_FLIGHT // (size * cells)))
                while waiting and len(pending) < room:
                    pending.append(self._client.submit(_draw, name, seed, waiting.popleft(), pure=False))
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

    def _send(self, sampler: Sampler, name: str) -> None:
        try:
            self._client.register_plugin(_Prepared(sampler), name=name)
        except ImportError as error:
            raise InputError(
                tr("Install CondSim {version} on every worker: {cause}", version=VERSION, cause=error)
            ) from error

    def _slots(self) -> int:
        if self._client.status == "closed":
            raise ConnectionError(tr("the client is closed"))
        return sum(self._client.nthreads().values())


def _is_done_soon(future: Future[list[Batch]]) -> bool:
    with suppress(asyncio.TimeoutError):
        wait(future, PATIENCE)
    return future.done()
