"""Checks on where the outputs go, made before the work and not after it."""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing, suppress
from pathlib import Path

from ..data.files import writing
from ..errors import OutputError
from ..feedback import Feedback
from ..i18n import tr

_RASTER_SUFFIXES = (".tif", ".tiff")
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_SHAPEFILE_NAME = 10


def check_destinations(paths: Mapping[str, Path], file_names: Mapping[str, str], inputs: Sequence[Path]) -> None:
    taken = [part for source in inputs for part in _parts(source)]
    for name, path in paths.items():
        if file_names[name].endswith(".tif") and path.suffix.lower() not in _RASTER_SUFFIXES:
            raise OutputError(tr("{name} is a GeoTIFF, so {path} must end in .tif.", name=name.upper(), path=path))
        if any(is_same_file(part, other) for part in _parts(path) for other in taken):
            raise already_taken(name, path)
        taken += _parts(path)
        with writing(path):
            path.parent.mkdir(parents=True, exist_ok=True)
            if not may_write(path):
                raise OutputError(tr("{path} is not a file that you may write. Choose another place.", path=path))
        if path.suffix.lower() == ".gpkg":
            _require_no_other_layer(path)


def already_taken(name: str, path: object) -> OutputError:
    return OutputError(tr("{path} is an input or another output. Choose another {name}.", name=name.upper(), path=path))


def may_write(path: Path) -> bool:
    """Its folder must be writable too, since the new file is moved into it."""
    return os.access(path.parent, os.W_OK) and (not path.exists() or (path.is_file() and os.access(path, os.W_OK)))


def is_same_file(one: Path, other: Path) -> bool:
    """Also through links, and on disks that ignore letter case."""
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def layers_in(path: Path) -> list[str]:
    """Of a GeoPackage. Any other file has none."""
    address = f"{path.absolute().as_uri()}?mode=ro"
    with suppress(sqlite3.DatabaseError), closing(sqlite3.connect(address, uri=True)) as database:
        return [name for (name,) in database.execute("SELECT table_name FROM gpkg_contents")]
    return []


def _parts(path: Path) -> list[Path]:
    others = _SHAPEFILE_PARTS if path.suffix.lower() in (".shp", ".dbf") else ()
    return [path, *(path.with_suffix(suffix) for suffix in others)]


def _require_no_other_layer(path: Path) -> None:
    """The whole file is replaced, so its other layers would be lost."""
    others = [name for name in layers_in(path) if name not in (path.stem, "layer_styles")]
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
