"""Files that appear whole or not at all: each is written under a temporary name, and all are renamed at the end."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from ..errors import OutputError
from ..i18n import tr

_RASTER_SUFFIXES = (".tif", ".tiff")


class Staging:
    """Use as a context manager. The files are put in place only if the block ends without an error."""

    def __init__(self) -> None:
        self._temporary: dict[Path, Path] = {}

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        try:
            if kind is None:
                for path, temporary in self._temporary.items():
                    with writing(path):
                        temporary.replace(path)
                        # Statistics and overviews of an older file would be shown in place of the new one.
                        for stale in (".aux.xml", ".ovr"):
                            path.with_name(path.name + stale).unlink(missing_ok=True)
        finally:
            for temporary in self._temporary.values():
                with suppress(OSError):
                    temporary.unlink()

    def stand_in(self, path: Path) -> Path:
        """Where to write what will become `path`."""
        return self._temporary.setdefault(path, path.with_name(f".condsim-{uuid.uuid4().hex[:12]}{path.suffix}"))

    def text(self, path: Path, text: str) -> None:
        with writing(path):
            self.stand_in(path).write_text(text, encoding="utf-8", errors="replace")


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise OutputError(tr("Cannot write {path}: {cause}", path=path, cause=error)) from error


def check_destinations(paths: Mapping[str, Path], file_names: Mapping[str, str], inputs: list[str]) -> None:
    """Fail before the work, not after it."""
    taken = {os.path.realpath(source.split("|")[0]) for source in inputs if source}
    for name, path in paths.items():
        if file_names[name].endswith(".tif") and path.suffix.lower() not in _RASTER_SUFFIXES:
            raise OutputError(tr("{name} is a GeoTIFF, so {path} must end in .tif.", name=name.upper(), path=path))
        if os.path.realpath(path) in taken:
            raise OutputError(
                tr("{path} is an input or another output. Choose another {name}.", name=name.upper(), path=path)
            )
        taken.add(os.path.realpath(path))
        with writing(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            if (path.exists() and not path.is_file()) or not os.access(path if path.exists() else path.parent, os.W_OK):
                raise OutputError(tr("{path} is not a file that you may write. Choose another place.", path=path))


def require_space(path: Path, size: int) -> None:
    free = shutil.disk_usage(path.parent).free
    if size > free:
        raise OutputError(
            tr(
                "{path} needs {size:.3g} GB, and its disk has {free:.3g} GB free. Ask for fewer realizations or cells.",
                path=path,
                size=size / 1e9,
                free=free / 1e9,
            )
        )
