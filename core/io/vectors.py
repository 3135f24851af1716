"""Reading GeoDataFrames, tables and vector files into layers."""

from __future__ import annotations

import os
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import Any

import geopandas
import pandas
from shapely.geometry.base import BaseGeometry

from ..errors import InputError
from ..feedback import Feedback, Note
from ..i18n import tr
from ..layers.layer import Layer
from ..layers.sources import shown_name, whole_path
from ..layers.values import MISSING
from ..tables.coordinates import CoordinateOptions
from ..tables.sizes import MAX_ROWS, SampleLimit
from ..tables.table import TABLE_SUFFIXES, TableOptions
from .backend import RasterioBackend


@dataclass(frozen=True)
class LayerReader:
    """A reader of the Python API's vector inputs.

    `table` says how to read and place the rows of a table. `used` collects those of its options that took effect.
    """

    backend: RasterioBackend
    table: TableOptions = field(default_factory=TableOptions)
    used: set[str] = field(default_factory=set)

    def read(self, data: Any, limit: SampleLimit | None = None) -> Layer:
        """Read a GeoDataFrame, GeoSeries, DataFrame or geometry, or a path, which may end in `|layername=…`."""
        notes: list[Note] = []
        feedback = Feedback(on_note=notes.append)
        if isinstance(data, (str, Path)):
            path, name = _path_and_layer(str(data))
            if Path(path).suffix.lower() in TABLE_SUFFIXES:
                self.used.update(TableOptions.names())
                options = replace(self.table, sheet=name or self.table.sheet)
                return replace(
                    options.read_table(Path(path), self.backend, feedback, limit or SampleLimit()), notes=notes
                )
            layer = replace(self._from_frame(_read_file(str(data), limit), limit), source=whole_path(data), file=path)
        elif isinstance(data, (BaseGeometry, geopandas.GeoSeries)):
            layer = self._from_frame(geopandas.GeoDataFrame(geometry=geopandas.GeoSeries(data)), None)
        elif isinstance(data, pandas.DataFrame):
            layer = self._from_frame(data, limit)
        else:
            raise InputError(tr("Expected a GeoDataFrame or a file, not {kind}.", kind=type(data).__name__))
        if isinstance(layer.native, geopandas.GeoDataFrame):
            return layer
        self.used.update(CoordinateOptions.names())
        return replace(self.table.placed(layer, self.backend, feedback), notes=notes)

    def read_unplaced(self, data: Any) -> Layer:
        """Read an input that needs no coordinates. A table file is only named, and the task reads it."""
        if isinstance(data, pandas.DataFrame):
            return self._from_frame(data, None)
        path = _path_and_layer(str(data))[0] if isinstance(data, (str, Path)) else ""
        if Path(path).suffix.lower() in TABLE_SUFFIXES:
            return Layer([], [], {}, None, source=whole_path(data), file=path)
        return self.read(data)

    def _from_frame(self, frame: Any, limit: SampleLimit | None) -> Layer:
        if limit:
            limit.check(len(frame), partial(self._places, frame))
        geometries, crs, attributes = [None] * len(frame), None, frame
        if isinstance(frame, geopandas.GeoDataFrame):
            geometries, attributes = list(frame.geometry), frame.drop(columns=frame.geometry.name)
            crs = self.backend.crs_of_input(frame.crs)
        columns = {
            str(name): [None if missing else value for value, missing in zip(column.tolist(), column.isna())]
            for name, column in attributes.items()
        }
        return Layer([str(label) for label in frame.index], geometries, columns, crs, native=frame)

    def _places(self, frame: Any, name: str) -> Iterator[tuple[object, ...]]:
        rows = frame[frame[name].notna() & ~frame[name].isin(MISSING)] if name in frame else frame[:0]
        if isinstance(rows, geopandas.GeoDataFrame):
            yield from zip(*rows.geometry.bounds.dropna().to_numpy().T[:2].tolist())
        elif pairs := self.table.columns_among(name for name in rows if isinstance(name, str)):
            yield from zip(*rows[list(pairs[0])].dropna().to_numpy().T.tolist())


def _path_and_layer(source: str) -> tuple[str, str]:
    path, *options = source.split("|")
    if options[1:] or not all(option.startswith("layername=") for option in options):
        raise InputError(tr("Only |layername=… may follow the path of {path}.", path=shown_name(path)))
    return path, "".join(options).removeprefix("layername=")


def _read_file(source: str, limit: SampleLimit | None) -> Any:
    path, layer = _path_and_layer(source)
    if not os.path.exists(path):  # noqa: PTH110 # Unlike pathlib, this takes an address that is too long for a file.
        raise InputError(tr("The file {path} does not exist.", path=shown_name(path)))
    options: dict[str, Any] = {"layer": layer} if layer else {}
    try:
        return geopandas.read_file(path, rows=MAX_ROWS + 1 if limit else None, **options)
    except Exception as error:  # Each of geopandas' engines has errors of its own.
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error
