"""Threads that share out the steps of one loop."""

from __future__ import annotations

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

from ...feedback import Feedback
from ...fields.linalg import one_blas_thread
from ...sampling.chains import CHAINS

SHARED_ENTRIES = 1 << 18
"""A thread takes chains with about this many matrix entries at a time."""
Crew = Callable[[Callable[[slice], None], Iterable[slice]], None]
"""A function that does some work for each of some parts, in any order, and returns when all are done."""


@contextmanager
def hired(threads: int, feedback: Feedback) -> Iterator[Crew]:
    """Yield a crew of so many threads, the caller's included. 0 uses every core."""
    helpers = min(threads or os.cpu_count() or 1, CHAINS) - 1

    def share(work: Callable[[slice], None], parts: Iterable[slice]) -> None:
        waiting = deque(parts)

        def drain() -> None:
            while True:
                feedback.check()
                try:
                    part = waiting.popleft()
                except IndexError:
                    return
                work(part)

        futures = [executor.submit(drain) for _ in range(min(helpers, len(waiting) - 1))]
        drain()
        for future in futures:
            if not future.cancel():
                future.result()

    with one_blas_thread(), ThreadPoolExecutor(max(helpers, 1), thread_name_prefix="condsim") as executor:
        yield share
