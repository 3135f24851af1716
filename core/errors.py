"""Typed errors. Each message names the cause and the remedy."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from .i18n import tr


class CondSimError(Exception):
    """Base of every error that CondSim raises on purpose."""


class InputError(CondSimError, ValueError):
    """The data or a parameter cannot be used."""


class ModelError(InputError):
    """A variogram, transform or model file is invalid, or does not suit the samples."""


class OutputError(CondSimError):
    """An output cannot be written."""


class CancelledError(CondSimError):
    """The user cancelled the job."""


class CondSimWarning(UserWarning):
    """The category of warning by which the Python API passes on a job's warnings, such as rows that were left out."""


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OutputError(tr("Cannot write {path}: {cause}", path=path, cause=error)) from error


def cut_short() -> OSError:
    """Return the error for a truncated file. GDAL can lose a file's end silently, so its files are checked."""
    return OSError(tr("the file was cut short. Is the disk full?"))
