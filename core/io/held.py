"""Outputs that were given no place: in memory when small, and else in a temporary file that goes with them."""

from __future__ import annotations

import os
import shutil
import tempfile
import uuid
import weakref
from collections.abc import Callable, Mapping
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import Any

import rasterio.shutil

from ..errors import writing
from ..feedback import Feedback
from ..jobs.task import Task
from ..layers.features import Features
from .features import write_features

SMALL = 128 << 20
"""The most bytes of a raster that stay in memory."""


class Held:
    """An output that lives as long as this object. As a path it opens in any program that runs in this process.

    A stack that is not `is_needed` is kept only if it is small.
    """

    def __init__(self, file_name: str, is_needed: bool) -> None:
        self.file_name, self._is_needed = file_name, is_needed
        self._path: Path | None = None
        self._make: Callable[[], str | Features] | None = None

    def place(self, size: int, is_stack: bool) -> Path | None:
        if size <= SMALL:
            self._path = Path(f"/vsimem/{uuid.uuid4().hex}-{self.file_name}")
            weakref.finalize(self, _forget, self._path.as_posix())
        elif self._is_needed or not is_stack:
            self._path = self._temporary()
        return self._path

    def keep(self, make: Callable[[], str | Features]) -> None:
        self._make = make

    @cached_property
    def content(self) -> str | Features | None:
        """The text or the features, or None for a raster."""
        return self._make() if self._make else None

    def save(self, path: str | Path) -> Path:
        """Copy the output to a file."""
        with writing(Path(path)):
            if isinstance(self.content, str):
                Path(path).write_text(self.content, encoding="utf-8")
            elif self.content is None:
                rasterio.shutil.copyfiles(os.fspath(self), os.fspath(path))
            elif Path(path).suffix.lower() == ".csv":
                Path(path).write_text(self.content.to_csv(Feedback()), encoding="utf-8")
            else:
                write_features(Path(path), self.content)
        return Path(path)

    def __fspath__(self) -> str:
        self._path = self._path or self.save(self._temporary())
        return self._path.as_posix()

    def __repr__(self) -> str:
        return f"<{self.file_name}, held by its result>"

    def _temporary(self) -> Path:
        folder = tempfile.mkdtemp(prefix="condsim-")
        weakref.finalize(self, shutil.rmtree, folder, ignore_errors=True)
        return Path(folder, self.file_name)


def _forget(path: str) -> None:
    with suppress(OSError):
        rasterio.shutil.delete(path)


def held_outputs(task: type[Task], given: Mapping[str, Any]) -> dict[str, Held]:
    """Return a holder for each output that is not `given`: for all if none has a place, and else for those needed."""
    outputs = [each for each in task.parameters() if each.file_name]
    is_any_placed = any(given.get(each.name) is not None for each in outputs)
    return {
        each.name: Held(each.file_name, is_needed=outputs[0].name == "output")
        for each in outputs
        if each.name not in given
        and (each.required or each.name == "output_model" or (each.is_kept and not is_any_placed))
    }
