"""GeoDataFrames, tables and vector files as layers."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import geopandas
import pandas
from shapely.geometry.base import BaseGeometry

from ..data.layers import Layer
from ..data.tables import TABLE_SUFFIXES, TableOptions
from ..errors import InputError
from ..feedback import Feedback, Note
from ..i18n import tr
from .backend import RasterioBackend


@dataclass(frozen=True)
class LayerReader:
    """`table` says how to read and place the rows of a table. Its CRS is for any data that have none."""

    backend: RasterioBackend
    table: TableOptions = field(default_factory=TableOptions)

    def read(self, data: Any) -> Layer:
        """A GeoDataFrame, GeoSeries, DataFrame or geometry, or a path, which may end in `|layername=…`."""
        notes: list[Note] = []
        feedback = Feedback(on_note=notes.append)
        if isinstance(data, (str, Path)):
            path, _, name = str(data).partition("|layername=")
            if Path(path).suffix.lower() in TABLE_SUFFIXES:
                options = replace(self.table, sheet=name or self.table.sheet)
                return replace(options.read_table(Path(path), self.backend, feedback), notes=notes)
            layer = replace(self._from_frame(_read_file(path, name), str(Path(data).absolute())), file=str(data))
        elif isinstance(data, (BaseGeometry, geopandas.GeoSeries)):
            layer = self._from_frame(geopandas.GeoDataFrame(geometry=geopandas.GeoSeries(data)))
        elif isinstance(data, pandas.DataFrame):
            layer = self._from_frame(data)
        else:
            raise InputError(tr("Expected a GeoDataFrame or a file, not {kind}.", kind=type(data).__name__))
        if not isinstance(layer.native, geopandas.GeoDataFrame):
            return replace(self.table.placed(layer, self.backend, feedback), notes=notes)
        return replace(layer, crs=layer.crs or self.table.crs)

    def _from_frame(self, frame: Any, source: str = "") -> Layer:
        geometries, crs, attributes = [None] * len(frame), None, frame
        if isinstance(frame, geopandas.GeoDataFrame):
            geometries, attributes = list(frame.geometry), frame.drop(columns=frame.geometry.name)
            crs = self.backend.crs(frame.crs) if frame.crs else None
        columns = {
            str(name): [None if missing else value for value, missing in zip(column.tolist(), column.isna())]
            for name, column in attributes.items()
        }
        return Layer([str(label) for label in frame.index], geometries, columns, crs, source, frame)


def _read_file(path: str, layer: str) -> Any:
    if not Path(path).exists():
        raise InputError(tr("The file {path} does not exist.", path=path))
    try:
        return geopandas.read_file(path, **({"layer": layer} if layer else {}))
    except Exception as error:  # Each of geopandas' engines has errors of its own.
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error
