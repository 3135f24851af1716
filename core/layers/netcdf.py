"""Realizations with levels as a NetCDF file, which has no limit on their number."""

from __future__ import annotations

import os
from pathlib import Path
from typing import cast

import numpy as np

from ..arrays import Array
from ..errors import writing
from ..space.grid import Grid
from ..space.levels import Levels


class NetcdfStack:
    """A file whose one record variable, `value`, gains a realization at a time."""

    def __init__(self, path: Path, grid: Grid, variable: str) -> None:
        self._path, self._grid, self._variable, self._count = path, grid, variable, 0

    def add(self, realization: Array) -> None:
        self._count += 1
        with writing(Path(self._path.name)):
            if self._count == 1:
                self._start(realization)
                return
            # SciPy would hold every record in memory. They follow each other, and bytes 4 to 7 count them.
            with self._path.open("r+b") as file:
                file.seek(4)
                file.write(self._count.to_bytes(4, "big"))
                file.seek(0, os.SEEK_END)
                file.write(realization.astype(">f4").tobytes())

    def _start(self, realization: Array) -> None:
        from scipy.io import netcdf_file  # Late, since it slows every start of QGIS.

        grid, levels = self._grid, cast(Levels, self._grid.levels)
        x, y = grid.point(np.arange(grid.rows), np.arange(grid.columns))
        with netcdf_file(self._path, "w", version=2) as file:
            file.createDimension("realization", None)
            for name, centres in (("z", levels.axis.flip(levels.centres)), ("y", y), ("x", x)):
                file.createDimension(name, centres.size)
                axis = file.createVariable(name, "f8", (name,))
                axis[:], axis.axis = centres, name.upper()
                if name == "z":
                    axis.positive, axis.units = "down" if levels.axis.is_depth else "up", levels.axis.unit or "1"
            values = file.createVariable("value", "f4", ("realization", "z", "y", "x"))
            values[0], values.long_name, values._FillValue = realization, self._variable.encode(), np.float32(np.nan)
            if grid.crs:
                file.createDimension("one", 1)
                mapping = file.createVariable("crs", "i4", ("one",))
                mapping[:], mapping.crs_wkt, values.grid_mapping = 0, grid.crs.wkt.encode(), "crs"
