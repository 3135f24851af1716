"""Progress, cancellation and messages, as plain callbacks."""

from __future__ import annotations

from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass, replace
from typing import NamedTuple

from .errors import CancelledError
from .i18n import tr

IS_CANCELLED_REMOTELY: ContextVar[Callable[[], bool]] = ContextVar("is_cancelled_remotely")
"""The test for cancellation that a worker in another process sets for the task that it runs."""


class Note(NamedTuple):
    """Something the user should know about a run."""

    text: str
    is_warning: bool


@dataclass(frozen=True)
class Feedback:
    """How a job talks to whoever runs it. The default is silent and never cancels.

    `on_progress` receives the share done, from 0 to 1. `is_cancelled` may be called from any thread.
    """

    on_progress: Callable[[float], None] = lambda share: None
    on_note: Callable[[Note], None] = lambda note: None
    is_cancelled: Callable[[], bool] = lambda: False

    def __reduce__(self) -> tuple[Callable[[], Feedback], tuple[()]]:
        """Leave the callbacks behind when a sampler is sent to another process. There it can only be cancelled."""
        return _remote, ()

    def info(self, text: str) -> None:
        self.on_note(Note(text, is_warning=False))

    def warn(self, text: str) -> None:
        self.on_note(Note(text, is_warning=True))

    def check(self) -> None:
        """Raise `CancelledError` if the user has asked to stop."""
        if self.is_cancelled():
            raise CancelledError(tr("Cancelled. No output was written."))

    def progress(self, share: float) -> None:
        self.check()
        self.on_progress(share)

    def part(self, start: float, end: float) -> Feedback:
        """Feedback for a stage that fills the progress bar from `start` to `end`."""
        return replace(self, on_progress=lambda share: self.on_progress(start + share * (end - start)))

    def silenced(self) -> Feedback:
        """Feedback for repeated inner work, which can only be cancelled."""
        return Feedback(is_cancelled=self.is_cancelled)

    def recording(self, notes: list[Note]) -> Feedback:
        """Feedback that also appends every note to `notes`, and passes on none twice."""

        def record(note: Note) -> None:
            if note not in notes:
                notes.append(note)
                self.on_note(note)

        return replace(self, on_note=record)


def _remote() -> Feedback:
    return Feedback(is_cancelled=lambda: IS_CANCELLED_REMOTELY.get()())
