"""Checks on where the outputs go, made before the work and not after it."""

from __future__ import annotations

import os
import re
import sqlite3
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path

from ..errors import OutputError, writing
from ..feedback import Feedback
from ..i18n import tr
from ..layers.backend import Backend
from ..tables.workbooks import WORKBOOK_SUFFIXES

RASTER_SUFFIXES = (".tif", ".tiff")
_SHAPEFILE_PARTS = (".shp", ".shx", ".dbf", ".prj", ".cpg")
_SHAPEFILE_NAME = 10
DATABASE_SUFFIXES = (".gpkg", ".sqlite", ".db")
_SMALLEST_DATABASE = 512
"""The size of one database page, in bytes."""
_HOUSEKEEPING = re.compile(
    r"(gpkg|gpkgext|rtree|sqlite|idx|spatial_ref|(views_|virts_)?geometry|vector_layers)_.*|vector_layers|layer_styles|"
    r"spatialite_history|sql_statements_log|geom_cols_ref_sys|data_licenses|SpatialIndex|ElementaryGeometries|KNN2?"
)


def check_destinations(paths: Mapping[str, Path], file_names: Mapping[str, str], inputs: Sequence[Path]) -> None:
    taken = [part for source in inputs for part in _parts(source)]
    for name, path in paths.items():
        if file_names[name].endswith(".tif") and path.suffix.lower() not in RASTER_SUFFIXES:
            raise OutputError(tr("{name} is a GeoTIFF, so {path} must end in .tif.", name=name.upper(), path=path))
        if any(is_same_file(part, other) for part in _parts(path) for other in taken):
            raise already_taken(name, path)
        taken += _parts(path)
        with writing(path):
            if not may_write(path):
                raise OutputError(tr("{path} is not a file that you may write. Choose another place.", path=path))


def already_taken(name: str, path: object) -> OutputError:
    return OutputError(tr("{path} is an input or another output. Choose another {name}.", name=name.upper(), path=path))


def may_write(path: Path) -> bool:
    """Whether the file may be written. Its folder must be writable too, since the new file is moved into it."""
    folder = next((each for each in path.parents if each.exists()), path.parent)
    return os.access(folder, os.W_OK) and (not path.exists() or (path.is_file() and os.access(path, os.W_OK)))


def is_same_file(one: Path, other: Path) -> bool:
    """Whether two paths name one file, also through links, and on disks that ignore letter case."""
    try:
        return one.samefile(other)
    except (OSError, ValueError):
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(other))


def layers_in(path: Path) -> list[str]:
    """List the user's tables in a GeoPackage or SpatiaLite file. One that cannot be read raises an error."""
    with writing(path):
        if not path.is_file() or path.stat().st_size < _SMALLEST_DATABASE:
            return []
    try:
        with closing(sqlite3.connect(path, timeout=1)) as database:
            tables = database.execute("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')").fetchall()
    except sqlite3.Error as error:
        raise _unreadable(path, error) from error
    return [name for (name,) in tables if not _HOUSEKEEPING.fullmatch(name)]


def _unreadable(path: Path, error: Exception) -> OutputError:
    return OutputError(
        tr(
            "{path} exists but cannot be read ({cause}), so its layers could be lost. Close the program that holds "
            "it, or choose a new file.",
            path=path,
            cause=error,
        )
    )


def _parts(path: Path) -> list[Path]:
    others = _SHAPEFILE_PARTS if path.suffix.lower() in (".shp", ".dbf") else ()
    return [path, *(path.with_suffix(suffix) for suffix in others)]


def require_no_other_layer(path: Path, backend: Backend) -> None:
    """Refuse a file that holds other layers or sheets, which would be lost when the whole file is replaced."""
    names = layers_in(path) if path.suffix.lower() in DATABASE_SUFFIXES else []
    if path.suffix.lower() in WORKBOOK_SUFFIXES and path.is_file():
        try:
            names = list(backend.read_workbook(path))
        except OSError as error:
            raise _unreadable(path, error) from error
    others = [name for name in names if name.casefold() != path.stem.casefold()]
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
