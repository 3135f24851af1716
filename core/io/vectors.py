"""GeoDataFrames, tables and vector files as layers."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import geopandas
import pandas
from shapely.geometry.base import BaseGeometry

from ..data.layers import Layer
from ..data.tables import TABLE_SUFFIXES, read_table, with_points
from ..errors import InputError
from ..i18n import tr
from .backend import RasterioBackend


@dataclass(frozen=True)
class LayerReader:
    """`crs` is for data that have none.

    `x_field` and `y_field` name a table's coordinates, if they cannot be guessed.
    """

    backend: RasterioBackend
    crs: Any = None
    x_field: str | None = None
    y_field: str | None = None

    def read(self, data: Any) -> Layer:
        """A GeoDataFrame, GeoSeries, DataFrame or geometry, or a path, which may end in `|layername=…`."""
        crs = None if self.crs is None else self.backend.crs(self.crs)
        if isinstance(data, (str, Path)):
            is_table = Path(data).suffix.lower() in TABLE_SUFFIXES
            layer = (
                read_table(Path(data))
                if is_table
                else self._from_frame(_read_file(str(data)), str(Path(data).absolute()))
            )
            layer = replace(layer, file=str(data))
        elif isinstance(data, (BaseGeometry, geopandas.GeoSeries)):
            layer = self._from_frame(geopandas.GeoDataFrame(geometry=geopandas.GeoSeries(data)))
        elif isinstance(data, pandas.DataFrame):
            layer = self._from_frame(data)
        else:
            raise InputError(tr("Expected a GeoDataFrame or a file, not {kind}.", kind=type(data).__name__))
        if not isinstance(layer.native, geopandas.GeoDataFrame):
            return with_points(layer, self.x_field, self.y_field, crs, self.backend)
        return replace(layer, crs=layer.crs or crs)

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


def _read_file(source: str) -> Any:
    path, _, layer = source.partition("|layername=")
    if not Path(path).exists():
        raise InputError(tr("The file {path} does not exist.", path=path))
    try:
        return geopandas.read_file(path, **({"layer": layer} if layer else {}))
    except Exception as error:  # Each of geopandas' engines has errors of its own.
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error
