"""The raster protocol that the plugin (GDAL) and the Python API (rasterio) each implement."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from ..arrays import Array
from ..feedback import Feedback
from ..space.crs import Crs, Projector
from ..space.grid import Grid
from .features import Features

Rows = Mapping[int, Sequence[object]]
"""The rows of a table that hold anything, by their line number."""
WORKBOOK_OPTIONS = {
    f"OGR_{driver}_{name}": value
    for driver in ("XLSX", "ODS")
    for name, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}
"""GDAL options that make it hand over every cell of a workbook as it is."""


@dataclass(frozen=True)
class RasterHeader:
    """A raster as its file describes it. `geotransform` is in GDAL's order, or None if the file has none.

    `alpha_bands` hold no values, but are zero where the others have none. `no_data_ranges` are those that a user has
    added to each band in QGIS: closed, and of the scaled values.
    """

    geotransform: Sequence[float] | None
    rows: int
    columns: int
    crs: Crs | None
    scales: Sequence[float]
    offsets: Sequence[float]
    metadata: Mapping[str, str]
    band_names: Sequence[str]
    alpha_bands: Sequence[int]
    no_data_ranges: Sequence[Sequence[tuple[float, float]]] = ()


class RasterReader(Protocol):
    header: RasterHeader

    def read(self, band: int, rows: slice) -> tuple[Array, Array]:
        """Read rows of a band, counted from 0. Return the values as stored, and a mask that is True for data."""

    def close(self) -> None: ...


class RasterWriter(Protocol):
    def write(self, band: int, values: Array, first_row: int = 0) -> None:
        """Write whole rows of one or more bands from `band` on, counted from 0. `values` has the bands first."""

    def close(self) -> None: ...


class Backend(Projector, Protocol):
    """An adapter's projection and files. Its methods raise `OSError` for a file that they cannot read or write."""

    def open_raster(self, source: str) -> RasterReader: ...

    def create_raster(
        self, path: Path, grid: Grid, band_names: Sequence[str], metadata: Mapping[str, str], holds_codes: bool
    ) -> RasterWriter:
        """Create a GeoTIFF with `creation_options`: Float32 with NaN as NoData, or for codes Int16 with `NO_CODE`."""

    def write_features(self, path: Path, features: Features, feedback: Feedback) -> None:
        """Write a new vector file, in the format that its suffix names."""

    def read_workbook(self, path: Path) -> dict[str, Rows]:
        """Return each sheet's rows by its name, read through GDAL with `WORKBOOK_OPTIONS`."""


def geotransform(grid: Grid) -> tuple[float, ...]:
    return grid.west, grid.cell_width, 0.0, grid.north, 0.0, -grid.cell_height


def creation_options(grid: Grid) -> dict[str, str]:
    """Return the GeoTIFF options.

    There is no compression: realizations are noise to it, and it costs more than simulating.
    """
    strip = min(grid.rows, max(1, 65_536 // grid.columns))
    # Closing a cancelled stack must not fill its unwritten bands. Strips of NoData are still stored, for other readers.
    unfilled = {"SPARSE_OK": "TRUE", "@WRITE_EMPTY_TILES_SYNCHRONOUSLY": "YES"}
    return {"INTERLEAVE": "BAND", "BIGTIFF": "IF_SAFER", "BLOCKYSIZE": str(strip), **unfilled}
