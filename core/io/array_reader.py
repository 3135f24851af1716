"""Reading one of xarray's DataArrays as a raster, a band at a time."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from rioxarray.exceptions import RioXarrayError

from ..arrays import Array
from ..errors import InputError
from ..i18n import tr
from ..layers.backend import RasterHeader
from ..layers.ensemble import LEVELS_KEY
from ..space.crs import Crs
from ..space.levels import Axis, Levels
from .held import SMALL

NOT_CARRIED = ("CONDSIM_SAMPLES", "CONDSIM_THRESHOLD", "CONDSIM_UNMEASURED", "CONDSIM_UNIT", LEVELS_KEY)
"""Tags that arithmetic on an array would make untrue."""


class ArrayReader:
    """A DataArray with the dims y and x, perhaps z, and at most one more, over which it has its bands."""

    def __init__(self, array: Any, name: str, crs_of: Callable[[Any], Crs | None]) -> None:
        try:
            x, y = array.rio.x_dim, array.rio.y_dim
        except RioXarrayError:
            raise InputError(
                tr("The DataArray '{name}' needs the dims x and y, with coordinates.", name=name)
            ) from None
        crs, tags = crs_of(array.rio.crs and array.rio.crs.to_wkt()), array.attrs
        if crs is None and "CONDSIM_VERSION" not in tags:
            raise InputError(
                tr("The DataArray '{name}' has no CRS. Set it by .rio.write_crs(…), or give crs.", name=name)
            )
        others = [dim for dim in array.dims if dim not in (x, y, "z")]
        if len(others) > 1:
            raise InputError(
                tr("The DataArray '{name}' may have one dim beside x, y and z, and has {dims}.", name=name, dims=others)
            )
        self._nodata, known = array.rio.nodata, array.rio.transform() if 1 in (array.sizes[x], array.sizes[y]) else None
        array = array.transpose(*others, ..., y, x)
        width, height = _step(array, x, name, known and known.a), _step(array, y, name, known and known.e)
        array = array.isel({x: slice(None, None, -1)}) if width < 0 else array
        metadata = {
            key: str(text) for key, text in tags.items() if str(key).startswith("CONDSIM_") and key not in NOT_CARRIED
        }
        metadata.update({"CONDSIM_UNIT": str(tags.get("units", ""))})
        if "z" in array.dims:
            array, metadata[LEVELS_KEY] = _with_levels(array, name)
        self._array, count = array, math.prod(array.shape[:-2])
        corner = float(array[x][0]) - abs(width) / 2, abs(width), 0.0, float(array[y][0]) - height / 2, 0.0, height
        is_summary = "CONDSIM_VERSION" in tags and others != ["realization"]
        names = [str(tags.get("long_name", name)) if is_summary else ""] * count
        if others and array[others[0]].dtype.kind in "OU" and "z" not in array.dims:
            names = list(map(str, array[others[0]].values))
        self.header = RasterHeader(
            corner, array.sizes[y], array.sizes[x], crs, [1] * count, [0] * count, metadata, names, []
        )
        self._held: tuple[range, slice] = range(0), slice(0)

    def read(self, band: int, rows: slice) -> tuple[Array, Array]:
        """Read rows of a band. A whole chunk of bands is computed at once, since each part would compute all of it."""
        array, each = self._array, math.prod(self._array.shape[1:-2])
        if band not in self._held[0] or rows != self._held[1]:
            first, last = band // each, band // each + 1
            if array.chunks and array.ndim > 2:
                ends = np.cumsum(array.chunks[0])
                last = min(
                    ends[np.searchsorted(ends, first, "right")], first + 1 + SMALL // (8 * array[0, ..., rows, :].size)
                )
            values = np.asarray((array[first:last] if array.ndim > 2 else array)[..., rows, :])
            self._values, self._held = values.reshape(-1, *values.shape[-2:]), (range(first * each, last * each), rows)
        values = self._values[band - self._held[0].start].copy()
        return values, values != self._nodata

    def close(self) -> None:
        self._held, self._values = (range(0), slice(0)), np.zeros(0)


def _step(array: Any, dim: str, name: str, known: float | None) -> float:
    """Return the even step of a coordinate. One with a single value has none, unless it is `known`."""
    values = np.asarray(array[dim], float) if dim in array.coords else np.zeros(0)
    step = (values[-1] - values[0]) / (values.size - 1) if values.size > 1 else known if values.size else None
    if not step or not np.abs(values - values[0] - step * np.arange(values.size)).max() <= 0.01 * abs(step):
        raise InputError(
            tr(
                "The DataArray '{name}' needs evenly spaced coordinates along {dim}. Interpolate it first.",
                name=name,
                dim=dim,
            )
        )
    return float(step)


def _with_levels(array: Any, name: str) -> tuple[Any, str]:
    """Return the array with its levels from the top, and their description."""
    about = array["z"].attrs
    if about.get("positive") not in ("down", "up"):
        raise InputError(
            tr(
                "Set the attribute positive of z in the DataArray '{name}': 'down' for depths, 'up' for elevations.",
                name=name,
            )
        )
    axis = Axis(about["positive"] == "down", str(about.get("units", "")), float(about.get("map_units_per_unit", 1)))
    step = axis.flip(_step(array, "z", name, about.get("height")))
    array = array.isel(z=slice(None, None, -1)) if step < 0 else array
    return array, Levels(axis, axis.flip(float(array["z"][0])) - abs(step) / 2, abs(step), array.sizes["z"]).to_json()
