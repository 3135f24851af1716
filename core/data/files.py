"""Naming users' files."""

from __future__ import annotations

import os
from pathlib import Path


def whole_path(source: object) -> str:
    """A file, with any `|` options, by its whole path, so that a report's command runs from any folder."""
    path, bar, options = str(source).partition("|")
    # Unlike pathlib, this takes a connection string that is too long for a file name.
    return f"{Path(path).absolute()}{bar}{options}" if os.path.exists(path) else str(source)  # noqa: PTH110
