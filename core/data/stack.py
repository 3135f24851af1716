"""Any multi-band raster, read as realizations."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from .categories import METADATA_KEY, Categories, chosen_names
from .grid import Grid
from .rasters import Backend, RasterReader
from .values import read_numbers


class Stack:
    """Bands come north-up and scaled, with NaN for NoData; Float32 stays Float32, and all else is Float64."""

    def __init__(self, reader: RasterReader, source: str) -> None:
        self._reader, self.source = reader, source
        header = reader.header
        self.count, self.metadata, self.band_names = len(header.scales), header.metadata, header.band_names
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
            values, is_data = self._reader.read(band, stored)
        except OSError as error:
            raise _unreadable(self.source, error) from error
        if values.dtype.kind == "c":
            raise InputError(tr("{source} holds complex numbers, not realizations.", source=self.source))
        if values.dtype != np.float32:
            values = values.astype(np.float64)
        scale, offset = self._reader.header.scales[band], self._reader.header.offsets[band]
        if (scale, offset) != (1, 0):
            # Packed integers mean decimals: single precision makes 3 × 0.1 equal a threshold of 0.3.
            values = (values.astype(np.float64) * scale + offset).astype(np.float32)
        values[~is_data] = np.nan
        if np.isinf(values).any():
            raise InputError(
                tr(
                    "Band {band} of {source} holds infinite values. Set them to NoData.",
                    band=band + 1,
                    source=self.source,
                )
            )
        return values[::-1] if self._south_up else values

    @cached_property
    def categories(self) -> Categories | None:
        """If its values are codes that CondSim wrote."""
        return Categories.from_json(self.metadata[METADATA_KEY]) if METADATA_KEY in self.metadata else None

    def codes_of(self, category: str) -> list[float]:
        """For the CATEGORY parameter, which takes names or codes. Other programs' stacks have only codes."""
        if self.categories is None:
            return list(read_numbers("CATEGORY", category))
        codes = self.categories.codes
        known = {**dict(zip(map(str, codes), codes)), **dict(zip(self.categories.names, codes))}
        return [known[name] for name in chosen_names(category, sorted(known, key=str.isdigit))]

    def indicator(self, category: str) -> Stack:
        return _Indicator(self._reader, self.source, self.codes_of(category))

    @cached_property
    def has_data(self) -> Array:
        """The site: the cells with data in the first band."""
        return ~np.isnan(self.read(0))

    def realizations(self, feedback: Feedback) -> Iterator[Array]:
        for band in range(self.count):
            yield self.read(band)
            feedback.progress((band + 1) / self.count)


class _Indicator(Stack):
    """1 where a stack has one of the `codes`, and 0 where it has another."""

    def __init__(self, reader: RasterReader, source: str, codes: list[float]) -> None:
        super().__init__(reader, source)
        self._codes, self.categories = codes, None

    def read(self, band: int, rows: slice = slice(None)) -> Array:
        values = super().read(band, rows)
        return np.where(np.isnan(values), np.float32(np.nan), np.isin(values, self._codes))


@contextmanager
def open_stack(source: str, backend: Backend) -> Iterator[Stack]:
    try:
        reader = backend.open_raster(source)
    except OSError as error:
        raise _unreadable(source, error) from error
    with closing(reader):
        yield Stack(reader, source)


def _unreadable(source: str, error: OSError) -> InputError:
    return InputError(tr("Cannot read the raster {source}: {cause}", source=source, cause=error))
