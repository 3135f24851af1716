"""Files that appear whole or not at all: each is written in a scratch folder, and all are moved at the end."""

from __future__ import annotations

import os
import shutil
import sqlite3
import uuid
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from ..errors import OutputError
from ..feedback import Feedback
from ..i18n import tr

_RASTER_SUFFIXES = (".tif", ".tiff")
_SHAPEFILE_NAME = 10


class Staging:
    """Use as a context manager. The files are put in place only if the block ends without an error."""

    def __init__(self) -> None:
        self._scratch: dict[Path, Path] = {}

    def __enter__(self) -> Staging:
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        try:
            for folder, scratch in self._scratch.items() if kind is None else ():
                for written in sorted(scratch.iterdir()):
                    _put_in_place(written, folder / written.name)
        finally:
            for scratch in self._scratch.values():
                shutil.rmtree(scratch, ignore_errors=True)

    def stand_in(self, path: Path) -> Path:
        """Where to write what will become `path`. Files written beside it, as a shapefile's are, go with it."""
        if path.parent not in self._scratch:
            self._scratch[path.parent] = path.parent / f".condsim-{uuid.uuid4().hex[:12]}"
            self._scratch[path.parent].mkdir()
        return self._scratch[path.parent] / path.name

    def text(self, path: Path, text: str) -> None:
        with writing(path):
            self.stand_in(path).write_text(text, encoding="utf-8", errors="replace")


def _put_in_place(written: Path, path: Path) -> None:
    with writing(path):
        written.replace(path)
        # The statistics, overviews, journal or index of an older file would be applied to the new one.
        stale = [path.with_name(path.name + ending) for ending in (".aux.xml", ".ovr", "-wal", "-shm")]
        for leftover in stale + [path.with_suffix(".qix")] * (path.suffix.lower() == ".shp"):
            leftover.unlink(missing_ok=True)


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
        if path.suffix.lower() == ".gpkg" and path.exists():
            _require_no_other_layer(path)


def _require_no_other_layer(path: Path) -> None:
    """The whole file is replaced, so its other layers would be lost."""
    layers = []
    with suppress(sqlite3.DatabaseError), closing(sqlite3.connect(f"{path.as_uri()}?mode=ro", uri=True)) as database:
        layers = [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
    others = [name for name in layers if name not in (path.stem, "layer_styles")]
    if others:
        raise OutputError(
            tr(
                "{path} holds other layers ({layers}), which would be lost. Choose a new file.",
                path=path,
                layers=", ".join(others),
            )
        )


def check_shapefile_names(names: Sequence[str], feedback: Feedback) -> None:
    cut = [name for name in names if len(name) > _SHAPEFILE_NAME]
    if len({name[:_SHAPEFILE_NAME].lower() for name in names}) < len(names):
        raise OutputError(
            tr(
                "A shapefile cuts field names to 10 letters, and could not tell these apart. "
                "Save as a GeoPackage: {names}.",
                names=", ".join(cut),
            )
        )
    if cut:
        feedback.warn(tr("The shapefile cuts these field names to 10 letters: {names}.", names=", ".join(cut)))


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
