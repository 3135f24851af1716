"""The Python API's `Backend`: projection with pyproj, rasters with rasterio, and vector files with geopandas."""

from __future__ import annotations

import math
import re
import warnings
from collections.abc import Mapping, Sequence
from functools import cache, partial
from itertools import count
from pathlib import Path
from typing import Any

import numpy as np
import pyproj
import rasterio
from pyproj.transformer import TransformerGroup
from rasterio.windows import Window

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..layers.backend import RasterHeader, RasterReader, Rows, creation_options, geotransform
from ..layers.categories import NO_CODE
from ..layers.features import Features
from ..layers.sources import open_options
from ..space.crs import Crs, Shift
from ..space.grid import Grid
from .features import write_features
from .workbooks import read_workbook

_READ_AHEAD_PER_BAND, _MOST_READ_AHEAD = 2000, 12_000_000
"""How many values are read ahead, for each band of the file and at most.

Each call to rasterio costs time for every band of the file, so small bands are read several at once.
"""


class RasterioBackend:
    """A backend in which an input without a CRS takes `default_crs`. `input_crss` collects the inputs' own."""

    def __init__(self, default_crs: Any = None) -> None:
        self.default_crs = None if default_crs is None else self.crs(default_crs)
        self.input_crss: list[Crs | None] = []
        self.approximations: list[str] = []
        self._arrays: dict[str, RasterReader] = {}
        self._transformers: dict[tuple[Crs, Crs], pyproj.Transformer] = {}

    def crs(self, definition: Any) -> Crs:
        """Read a CRS from anything that pyproj accepts."""
        try:
            crs = pyproj.CRS.from_user_input(definition)
        except pyproj.exceptions.CRSError as error:
            raise InputError(tr("'{crs}' is not a known CRS. Write it like EPSG:28992.", crs=definition)) from error
        authority = crs.to_authority(min_confidence=100)
        unit = crs.axis_info[0].unit_conversion_factor if crs.axis_info else 1.0
        area = (pyproj.CRS.from_authority(*authority) if authority else crs).area_of_use
        region = area.bounds if area else None
        return Crs(crs.to_wkt(), ":".join(authority or ()), crs.name, crs.is_geographic, unit, region)

    def transform(self, x: Array, y: Array, source: Crs, target: Crs) -> tuple[Array, Array]:
        if (source, target) not in self._transformers:
            try:
                self._transformers[source, target] = pyproj.Transformer.from_crs(source.wkt, target.wkt, always_xy=True)
            except pyproj.exceptions.ProjError:
                return x * np.nan, y * np.nan
        return _transformed(self._transformers[source, target], x, y)

    def shifts(self, source: Crs, target: Crs) -> Sequence[Shift]:
        return [
            Shift(partial(_through, pipeline), area, accuracy)
            for pipeline, area, accuracy in _pipelines(source.wkt, target.wkt)
        ]

    def register(self, array: Any) -> str:
        """Return a source by which a DataArray opens. Its stem is the array's name, as a file's would be."""
        from .array_reader import ArrayReader  # Late, since xarray is slow to import.

        stem = re.sub(r"\W+", "_", str(array.name or "array"))
        source = next(
            each for each in (f"{stem}{number or ''}.array" for number in count()) if each not in self._arrays
        )
        self._arrays[source] = ArrayReader(array, stem, self.crs_of_input)
        return source

    def open_raster(self, source: str) -> RasterReader:
        if source in self._arrays:
            return self._arrays[source]
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            path, options = open_options(source)
            dataset = rasterio.open(path, **options)
        return _Reader(dataset, self.crs_of_input(dataset.crs.to_wkt() if dataset.crs else None))

    def crs_of_input(self, own: Any) -> Crs | None:
        self.input_crss.append(self.crs(own) if own else None)
        return self.input_crss[-1] or self.default_crs

    def create_raster(
        self, path: Path, grid: Grid, band_names: Sequence[str], metadata: Mapping[str, str], holds_codes: bool
    ) -> _Writer:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", rasterio.errors.NotGeoreferencedWarning)
            dataset = rasterio.open(
                path.as_posix(),
                "w",
                driver="GTiff",
                width=grid.columns,
                height=grid.rows,
                count=len(band_names),
                dtype="int16" if holds_codes else "float32",
                nodata=NO_CODE if holds_codes else np.nan,
                crs=grid.crs.wkt if grid.crs else None,
                transform=rasterio.Affine.from_gdal(*geotransform(grid)),
                **creation_options(grid),
            )
        dataset.descriptions = tuple(band_names)
        dataset.update_tags(**metadata)
        return _Writer(dataset)

    def write_features(self, path: Path, features: Features, feedback: Feedback) -> None:
        write_features(path, features)

    def read_workbook(self, path: Path) -> dict[str, Rows]:
        return read_workbook(path)


def _transformed(transformer: pyproj.Transformer, x: Array, y: Array) -> tuple[Array, Array]:
    new_x, new_y = transformer.transform(x.tolist(), y.tolist())
    return np.array(new_x), np.array(new_y)


def _through(pipeline: str, x: Array, y: Array) -> tuple[Array, Array]:
    return _transformed(pyproj.Transformer.from_pipeline(pipeline), x, y)


@cache
def _pipelines(source: str, target: str) -> list[tuple[str, Any, float]]:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Best transformation is not available")
        found = TransformerGroup(source, target, always_xy=True).transformers
    return [
        (each.definition, each.area_of_use and each.area_of_use.bounds, each.accuracy)
        for each in found
        if "grid" not in each.definition and "tinshift" not in each.definition
    ]


class _Reader:
    def __init__(self, dataset: Any, crs: Crs | None) -> None:
        self._dataset = dataset
        self._held: tuple[range, slice] = range(0), slice(0)
        self._values = self._masks = np.zeros(0)
        # A mask that only marks NaN says nothing new, and would cost a second reading.
        is_by_value = all(flags == [rasterio.enums.MaskFlags.nodata] for flags in dataset.mask_flag_enums)
        self._marks_only_nan = is_by_value and all(map(math.isnan, dataset.nodatavals))
        transform = None if dataset.transform.is_identity else dataset.transform.to_gdal()
        names = [name or "" for name in dataset.descriptions]
        alpha = [band for band, use in enumerate(dataset.colorinterp) if use == rasterio.enums.ColorInterp.alpha]
        self.header = RasterHeader(
            transform, dataset.height, dataset.width, crs, dataset.scales, dataset.offsets, dataset.tags(), names, alpha
        )

    def read(self, band: int, rows: slice) -> tuple[Array, Array]:
        if band not in self._held[0] or rows != self._held[1]:
            window = Window(0, rows.start, self._dataset.width, rows.stop - rows.start)
            ahead = min(_READ_AHEAD_PER_BAND * self._dataset.count, _MOST_READ_AHEAD)
            bands = range(self._dataset.count)[band : band + 1 + ahead // int(window.width * window.height)]
            numbers = [index + 1 for index in bands]
            self._values = self._dataset.read(numbers, window=window)
            self._masks = (
                np.broadcast_to(1, self._values.shape)
                if self._marks_only_nan
                else self._dataset.read_masks(numbers, window=window)
            )
            self._held = bands, rows
        return self._values[band - self._held[0].start].copy(), self._masks[band - self._held[0].start] > 0

    def close(self) -> None:
        self._dataset.close()


class _Writer:
    def __init__(self, dataset: Any) -> None:
        self._dataset = dataset

    def write(self, band: int, values: Array, first_row: int = 0) -> None:
        numbers = list(range(band + 1, band + 1 + len(values)))
        self._dataset.write(values, numbers, window=Window(0, first_row, values.shape[2], values.shape[1]))

    def close(self) -> None:
        self._dataset.close()
