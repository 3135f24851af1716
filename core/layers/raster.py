"""Any raster, read as GDAL and QGIS show it."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..space.grid import Grid
from .backend import Backend, RasterReader
from .codes import CodeOptions
from .sources import shown_cause, shown_name


class Raster:
    """A raster whose bands come north-up and scaled, with NaN for NoData. Float32 stays so; all else is Float64.

    `source` is its address, and `name` is all of that which may be shown.
    """

    def __init__(self, reader: RasterReader, source: str, codes: CodeOptions, feedback: Feedback) -> None:
        self._reader, self.source, self.name = reader, source, shown_name(source)
        self._codes, self._found_codes, self._feedback = codes, set[float](), feedback
        header, source = reader.header, self.name
        self._bands = [band for band in range(len(header.scales)) if band not in header.alpha_bands]
        self.count, self.metadata = len(self._bands), header.metadata
        self.band_names = [header.band_names[band] for band in self._bands]
        self._opaque: tuple[slice, Array] | None = None
        if not self.count:
            raise InputError(tr("{source} has no bands. Choose one of the rasters inside it.", source=source))
        if header.geotransform is None:
            raise InputError(tr("{source} has no cell size or position. Georeference it first.", source=source))
        west, width, row_shear, top, column_shear, height = header.geotransform
        if row_shear or column_shear or width <= 0:
            raise InputError(tr("{source} is rotated or mirrored. Warp it to north-up first.", source=source))
        self._south_up = height > 0
        north = top + height * header.rows if self._south_up else top
        self.grid = Grid(west, north, width, abs(height), header.rows, header.columns, header.crs)

    def read(self, band: int, rows: slice = slice(None)) -> Array:
        start, stop, _ = rows.indices(self.grid.rows)
        stored = slice(self.grid.rows - stop, self.grid.rows - start) if self._south_up else slice(start, stop)
        try:
            values = self._scaled(self._bands[band], stored)
        except OSError as error:
            raise _unreadable(self.source, error) from None
        if np.isinf(values).any():
            raise InputError(
                tr(
                    "Band {band} of {source} holds infinite values. Set them to NoData.",
                    band=band + 1,
                    source=self.name,
                )
            )
        self._blank_codes(values)
        return values[::-1] if self._south_up else values

    def _scaled(self, band: int, rows: slice) -> Array:
        header = self._reader.header
        values, is_data = self._reader.read(band, rows)
        if values.dtype.kind == "c":
            raise InputError(tr("{source} holds complex numbers, not realizations.", source=self.name))
        if values.dtype != np.float32:
            values = values.astype(np.float64)
        values[~is_data] = np.nan
        if header.alpha_bands:
            if self._opaque is None or self._opaque[0] != rows:
                self._opaque = rows, np.all([self._reader.read(each, rows)[0] > 0 for each in header.alpha_bands], 0)
            values[~self._opaque[1]] = np.nan
        if (header.scales[band], header.offsets[band]) != (1, 0):
            self._blank_codes(values)
            # Packed integers mean decimals: single precision makes 3 × 0.1 equal a threshold of 0.3.
            values = (values.astype(np.float64) * header.scales[band] + header.offsets[band]).astype(np.float32)
        for ends in header.no_data_ranges[band] if header.no_data_ranges else ():
            with np.errstate(over="ignore"):
                low, high = np.array(ends, values.dtype)
            values[(values >= low) & (values <= high)] = np.nan
        return values

    def _blank_codes(self, values: Array) -> None:
        """Set missing-value codes to NaN in place: those that the user gave, and those found among the values."""
        if self._codes.no_data:
            values[self._codes.is_no_data(values)] = np.nan
        for code in set(self._codes.codes_among(values, may_be_empty=True)) - self._found_codes:
            self._found_codes.add(code)
            self._feedback.warn(
                tr(
                    "{source} holds {code:g}, far from its other values, and that is taken as NoData. If it is a "
                    "value, set SUSPECT_NUMBERS=measured.",
                    source=self.name,
                    code=code,
                )
            )
        for code in self._found_codes:
            values[values == code] = np.nan


@contextmanager
def open_raster(source: str, backend: Backend, codes: CodeOptions, feedback: Feedback) -> Iterator[Raster]:
    try:
        reader = backend.open_raster(source)
    except OSError as error:
        raise _unreadable(source, error) from None
    with closing(reader):
        yield Raster(reader, source, codes, feedback)


def _unreadable(source: str, error: OSError) -> InputError:
    return InputError(
        tr("Cannot read the raster {source}: {cause}", source=shown_name(source), cause=shown_cause(source, error))
    )
