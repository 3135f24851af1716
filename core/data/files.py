"""The paths of users' files, and the error when one cannot be written."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ..errors import OutputError
from ..i18n import tr


def whole_path(source: object) -> str:
    """A file, with any `|` options, by its whole path, so that a report's command runs from any folder."""
    path, bar, options = str(source).partition("|")
    # Unlike pathlib, this takes a connection string that is too long for a file name.
    return f"{Path(path).absolute()}{bar}{options}" if os.path.exists(path) else str(source)  # noqa: PTH110


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OutputError(tr("Cannot write {path}: {cause}", path=path, cause=error)) from error
