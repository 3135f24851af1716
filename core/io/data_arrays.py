"""Rasters as xarray's DataArrays. A large one is not read before it is needed."""

from __future__ import annotations

import importlib.util
import math
import os
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
import rasterio
import rioxarray  # noqa: F401 # It gives arrays their `.rio`.
import xarray
from rasterio.windows import Window
from xarray.backends import BackendArray
from xarray.core import indexing

from ..arrays import Array
from ..feedback import Feedback
from ..layers.backend import geotransform
from ..layers.codes import CodeOptions
from ..layers.ensemble import Ensemble
from ..layers.raster import open_raster
from .array_reader import NOT_CARRIED
from .backend import RasterioBackend
from .held import SMALL

_CHUNK = 32 << 20


def data_array(path: os.PathLike[str], title: str, unit: str) -> Any:
    """Return a CondSim raster. A large one stays on disk, in Dask chunks if Dask is there."""
    with _opened(path) as stack:
        grid, levels, tags = stack.grid, stack.grid.levels, stack.raster.metadata
        names = [
            name.rpartition(", ")[0] if levels else name
            for name in stack.raster.band_names[:: levels.count if levels else 1]
        ]
    x, y = grid.point(np.arange(grid.rows), np.arange(grid.columns))
    coordinates: dict[str, Any] = {"y": y, "x": x}
    if levels:
        about = {
            "positive": "down" if levels.axis.is_depth else "up",
            "units": levels.axis.unit,
            "height": levels.height,
        }
        coordinates = {
            "z": ("z", levels.axis.flip(levels.centres), {**about, "map_units_per_unit": levels.axis.scale}),
            **coordinates,
        }
    kind = names[0].partition(" ")[0]
    if names[0] == "realization 1" or kind == "quantile":
        coordinates = {
            kind: np.array([name.partition(" ")[2] for name in names], int if kind == "realization" else float),
            **coordinates,
        }
    elif len(names) > 1:
        coordinates = {"band": names, **coordinates}
    shape = (len(names), *grid.shape)[-len(coordinates) :]
    attributes = {key: text for key, text in tags.items() if key.startswith("CONDSIM_") and key not in NOT_CARRIED}
    attributes.update({"long_name": title, **({"units": unit} if unit else {})})
    values = indexing.LazilyIndexedArray(_Bands(path, shape))
    found = xarray.DataArray(values, coordinates, list(coordinates), stack.variable, attributes)
    if 4 * math.prod(shape) <= SMALL:
        found = found.load()
    elif importlib.util.find_spec("dask"):
        found = found.chunk({found.dims[0]: max(1, _CHUNK // (4 * math.prod(shape[1:])))}, token=uuid.uuid4().hex)
    if grid.crs:
        found.rio.write_crs(grid.crs.wkt, inplace=True)
    found.rio.write_transform(rasterio.Affine.from_gdal(*geotransform(grid)), inplace=True)
    return found.rio.write_nodata(np.nan, inplace=True)


@contextmanager
def _opened(path: os.PathLike[str]) -> Iterator[Ensemble]:
    with open_raster(os.fspath(path), RasterioBackend(), CodeOptions(suspect_numbers="measured"), Feedback()) as raster:
        yield Ensemble.of(raster)


class _Bands(BackendArray):
    """A raster's bands in some `shape`, whose last two axes are its rows and columns. It keeps a held `path` alive."""

    def __init__(self, path: os.PathLike[str], shape: tuple[int, ...]) -> None:
        self._path, self.shape, self.dtype = path, shape, np.dtype(np.float32)

    def __getitem__(self, key: indexing.ExplicitIndexer) -> Any:
        return indexing.explicit_indexing_adapter(key, self.shape, indexing.IndexingSupport.BASIC, self._read)

    def _read(self, key: tuple[int | slice, ...]) -> Array:
        bands = np.arange(1, 1 + math.prod(self.shape[:-2])).reshape(self.shape[:-2])[key[:-2]]
        rows, columns = (np.arange(count)[each] for count, each in zip(self.shape[-2:], key[-2:]))
        shape = bands.shape + rows.shape + columns.shape
        if not math.prod(shape):
            return np.zeros(shape, np.float32)
        window = Window.from_slices((rows.min(), rows.max() + 1), (columns.min(), columns.max() + 1))
        with rasterio.Env(GDAL_CACHEMAX=_CHUNK), rasterio.open(os.fspath(self._path)) as file:
            values = file.read(np.ravel(bands).tolist(), window=window, out_dtype=np.float32)
            values[values == file.nodata] = np.nan
        down, across = (each.step if isinstance(each, slice) else 1 for each in key[-2:])
        return values[:, ::down, ::across].reshape(shape)
