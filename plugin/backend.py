"""The plugin's `Backend`, which reads and writes files through GDAL and QGIS."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateTransformContext, QgsRasterLayer, QgsRasterRange

from ..core.arrays import Array
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.i18n import tr
from ..core.layers.backend import WORKBOOK_OPTIONS, RasterHeader, Rows, creation_options, geotransform
from ..core.layers.categories import NO_CODE
from ..core.layers.features import Features
from ..core.layers.sources import open_options, shown_name, whole_path
from ..core.space.crs import Crs
from ..core.space.grid import Grid
from .features import write_file
from .projection import QgisProjector, from_qgis


class _Settings(NamedTuple):
    """What a user has set in the layer's properties. The last two have an item for each band."""

    crs: Crs | None
    no_data_ranges: list[list[tuple[float, float]]]
    ignores_no_data: list[bool]


class QgisBackend(QgisProjector):
    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        super().__init__(context)
        self._layers: dict[str, _Settings] = {}

    def register(self, layer: QgsRasterLayer) -> str:
        """Return the layer's source, which from now on opens with the CRS and the extra NoData values set in QGIS."""
        if layer.providerType() != "gdal":
            raise InputError(
                tr("{layer} is not a raster file. Export it as a GeoTIFF first.", layer=shown_name(layer.source()))
            )
        provider, bands = layer.dataProvider(), range(1, layer.bandCount() + 1)
        ranges = [list(map(_closed, provider.userNoDataValues(band))) for band in bands]
        ignores = [provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band) for band in bands]
        source = whole_path(layer.source())
        self._layers[source] = _Settings(from_qgis(layer.crs()), ranges, ignores)
        return source

    def open_raster(self, source: str) -> _Reader:
        if source not in self._layers:
            source = self.register(QgsRasterLayer(source))
        path, options = open_options(source)
        with _checked():
            dataset = gdal.OpenEx(
                path, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR, open_options=list(map("=".join, options.items()))
            )
            return _Reader(_opened(dataset), self._layers[source])

    def create_raster(
        self, path: Path, grid: Grid, band_names: Sequence[str], metadata: Mapping[str, str], holds_codes: bool
    ) -> _Writer:
        options = [f"{key}={value}" for key, value in creation_options(grid).items()]
        kind, no_data = (gdal.GDT_Int16, NO_CODE) if holds_codes else (gdal.GDT_Float32, np.nan)
        with _checked():
            driver = gdal.GetDriverByName("GTiff")
            dataset = _opened(driver.Create(str(path), grid.columns, grid.rows, len(band_names), kind, options))
            dataset.SetGeoTransform(geotransform(grid))
            if grid.crs:
                dataset.SetProjection(grid.crs.wkt)
            dataset.SetMetadata(dict(metadata))
            for band, name in enumerate(band_names, 1):
                dataset.GetRasterBand(band).SetDescription(name)
                dataset.GetRasterBand(band).SetNoDataValue(no_data)
        self._layers[str(path)] = _Settings(grid.crs, [], [False] * len(band_names))
        return _Writer(dataset)

    def write_features(self, path: Path, features: Features, feedback: Feedback) -> None:
        write_file(path, features, feedback)

    def read_workbook(self, path: Path) -> dict[str, Rows]:
        for name, value in WORKBOOK_OPTIONS.items():
            gdal.SetThreadLocalConfigOption(name, value)
        try:
            with _checked():
                workbook = _opened(gdal.OpenEx(str(path), gdal.OF_VECTOR, ["XLSX", "ODS"]))
                sheets = map(workbook.GetLayer, range(workbook.GetLayerCount()))
                return {each.GetName(): {row.GetFID(): list(row.items().values()) for row in each} for each in sheets}
        finally:
            for name in WORKBOOK_OPTIONS:
                gdal.SetThreadLocalConfigOption(name, None)


class _Reader:
    def __init__(self, dataset: Any, settings: _Settings) -> None:
        self._dataset, self._ignores_no_data = dataset, settings.ignores_no_data
        self._is_by_band = dataset.GetMetadataItem("INTERLEAVE", "IMAGE_STRUCTURE") != "PIXEL"
        bands = [dataset.GetRasterBand(band + 1) for band in range(dataset.RasterCount)]
        scales, offsets = [band.GetScale() or 1 for band in bands], [band.GetOffset() or 0 for band in bands]
        names = [band.GetDescription() for band in bands]
        alpha = [index for index, band in enumerate(bands) if band.GetColorInterpretation() == gdal.GCI_AlphaBand]
        shape = dataset.RasterYSize, dataset.RasterXSize
        self.header = RasterHeader(
            dataset.GetGeoTransform(can_return_null=True),
            *shape,
            settings.crs,
            scales,
            offsets,
            dataset.GetMetadata(),
            names,
            alpha,
            settings.no_data_ranges,
        )

    def read(self, band: int, rows: slice) -> tuple[Array, Array]:
        window = 0, rows.start, self._dataset.RasterXSize, rows.stop - rows.start
        with _checked():
            source = self._dataset.GetRasterBand(band + 1)
            values = _opened(source.ReadAsArray(*window))
            is_data = _opened(source.GetMaskBand().ReadAsArray(*window)) > 0
            is_data |= self._ignores_no_data[band] and source.GetMaskFlags() == gdal.GMF_NODATA
            if self._is_by_band:
                source.FlushCache()
        return values, is_data

    def close(self) -> None:
        self._dataset = None


class _Writer:
    def __init__(self, dataset: Any) -> None:
        self._dataset = dataset

    def write(self, band: int, values: Array, first_row: int = 0) -> None:
        with _checked():
            for number, rows in enumerate(values, band + 1):
                target = self._dataset.GetRasterBand(number)
                target.WriteArray(rows, 0, first_row)
                # GDAL would keep written bands until they fill a twentieth of the memory.
                target.FlushCache()
                del target

    def close(self) -> None:
        try:
            with _checked():
                self._dataset.FlushCache()
        finally:
            self._dataset = None


def _closed(span: QgsRasterRange) -> tuple[float, float]:
    """Return the range as a closed interval. In QGIS an end may be left out of it, and NaN is no end at all."""
    kinds = QgsRasterRange.BoundsType
    low, high = -math.inf if math.isnan(span.min()) else span.min(), math.inf if math.isnan(span.max()) else span.max()
    if span.bounds() in (kinds.IncludeMax, kinds.Exclusive):
        low = float(np.nextafter(np.float32(low), np.float32(np.inf)))
    if span.bounds() in (kinds.IncludeMin, kinds.Exclusive):
        high = float(np.nextafter(np.float32(high), np.float32(-np.inf)))
    return low, high


@contextmanager
def _checked() -> Iterator[None]:
    """Raise `OSError` for a GDAL failure, whether or not another plugin has switched GDAL's exceptions on."""
    gdal.ErrorReset()
    try:
        yield
    except RuntimeError as error:
        raise OSError(str(error)) from error
    if gdal.GetLastErrorType() >= gdal.CE_Failure:
        raise OSError(gdal.GetLastErrorMsg())


def _opened(result: Any) -> Any:
    if result is None:
        raise OSError(gdal.GetLastErrorMsg())
    return result
