"""A job's hidden folder beside its outputs, and how running jobs keep from writing the same files."""

from __future__ import annotations

import hashlib
import shutil
import sys
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from ..errors import OutputError
from ..i18n import tr

_PREFIX = ".condsim-"
_PATIENCE = 2.0
"""How many seconds a job waits for a younger one to give way."""


@contextmanager
def scratch_in(folder: Path) -> Iterator[Path]:
    """Make a job's hidden folder, and remove it afterwards.

    It holds the `new` files, the `old` ones while they are replaced, the job's `claims`, and a `lock`. The lock ends
    with the process, so that the folders of killed jobs can be told, and removed.
    """
    for other in folder.glob(f"{_PREFIX}*"):
        if (other / "new").is_dir() and not _is_running(other):
            shutil.rmtree(other, ignore_errors=True)
    scratch = folder / f"{_PREFIX}{time.time_ns():x}{uuid.uuid4().hex[:4]}"
    scratch.mkdir()
    try:
        with (scratch / "lock").open("wb") as lock:
            # Where a disk has no locks, no other job can take this one either.
            with suppress(OSError):
                _take(lock)
            for name in ("claims", "old", "new"):
                (scratch / name).mkdir()
            yield scratch
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


def claim(scratch: Path, name: str) -> None:
    """Refuse a file that a running job will write. Of two jobs that start together, the younger gives way."""
    mark = Path("claims", hashlib.sha256(name.casefold().encode(errors="replace")).hexdigest()[:16])
    (scratch / mark).touch()
    deadline = time.monotonic() + _PATIENCE
    for other in scratch.parent.glob(f"{_PREFIX}*"):
        while other != scratch and (other / mark).exists() and _is_running(other):
            if other.name < scratch.name or time.monotonic() > deadline:
                raise OutputError(
                    tr(
                        "Another job is writing {path}. Wait for it, or choose another folder. If none is running, "
                        "delete {scratch} there.",
                        path=scratch.parent / name,
                        scratch=other.name,
                    )
                )
            time.sleep(0.02)


def _is_running(scratch: Path) -> bool:
    try:
        with (scratch / "lock").open("r+b") as lock:
            _take(lock)
    except OSError as error:
        return not isinstance(error, FileNotFoundError)
    return False


def _take(lock: BinaryIO) -> None:
    """Lock the file until it is closed, or raise `OSError`. The lock holds between threads too."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(lock.fileno(), msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
