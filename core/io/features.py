"""Writing vector results to files, through geopandas."""

from __future__ import annotations

import itertools
import warnings
from pathlib import Path
from typing import Any

import geopandas
import numpy as np
import pandas

from ..errors import cut_short
from ..i18n import tr
from ..layers.features import Features
from ..layers.shapefiles import require_whole_shapefile

_DRIVERS = {".gpkg": "GPKG", ".geojson": "GeoJSON", ".shp": "ESRI Shapefile", ".fgb": "FlatGeobuf"}


def frame_of(features: Features) -> Any:
    """Return the features as a GeoDataFrame."""
    table = pandas.DataFrame(
        {
            name: pandas.array(values.tolist(), "Int64") if np.ma.isMaskedArray(values) else values
            for name, values in features.columns.items()
        }
    )
    geometries, crs = list(features.geometries), features.crs
    if features.parent:
        parent, crs = features.parent.native.reset_index(drop=True), features.parent.crs
        table = pandas.concat([pandas.DataFrame(parent).drop(columns=parent.geometry.name), table], axis=1)
        geometries = list(parent.geometry)
    if features.kind == "Table":
        geometries, crs = [None] * len(table), None
    column = next(name for name in ("geometry" + "_" * length for length in itertools.count()) if name not in table)
    table[column] = geopandas.GeoSeries(geometries)
    return geopandas.GeoDataFrame(table, geometry=column, crs=crs.wkt if crs else None)


def write_features(path: Path, features: Features) -> None:
    if path.suffix.lower() not in _DRIVERS:
        raise OSError(tr("its name must end in {suffixes} or .csv.", suffixes=", ".join(_DRIVERS)))
    frame, options = frame_of(features), {"FID": features.key_name} if path.suffix.lower() == ".gpkg" else {}
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "'crs' was not provided")
            frame.to_file(path, driver=_DRIVERS[path.suffix.lower()], **options)
        count = len(geopandas.read_file(path))
    except Exception as error:  # Each of geopandas' engines has errors of its own.
        raise OSError(str(error)) from error
    if count < (frame.geometry.notna().sum() if path.suffix.lower() == ".fgb" else len(frame)):
        raise cut_short()
    require_whole_shapefile(path, len(frame))
