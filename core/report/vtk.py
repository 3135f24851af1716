"""A block model in the legacy text format of VTK, which ParaView opens."""

from __future__ import annotations

from collections.abc import Mapping
from urllib.parse import quote

import numpy as np

from ..arrays import Array
from ..space.grid import Grid


def vtk_text(blocks: Grid, columns: Mapping[str, Array]) -> str:
    """Write the numbers among the `columns`. Here z points up, in map units. A block without data has -9999."""
    levels, (west, south, *_) = blocks.levels, blocks.bounds
    count, height, bottom = (
        (levels.count, levels.thickness, -levels.edges[-1] * levels.axis.scale) if levels else (1, 1.0, 0.0)
    )
    lines = [
        "# vtk DataFile Version 3.0",
        "CondSim block model",
        "ASCII",
        "DATASET STRUCTURED_POINTS",
        f"DIMENSIONS {blocks.columns + 1} {blocks.rows + 1} {count + 1}",
        f"ORIGIN {west:.12g} {south:.12g} {bottom:.12g}",
        f"SPACING {blocks.cell_width:.12g} {blocks.cell_height:.12g} {height:.12g}",
        f"CELL_DATA {blocks.size}",
    ]
    for name, values in columns.items():
        if values.dtype.kind == "f" and not np.isnan(values).all():
            ordered = np.nan_to_num(values, nan=-9999).reshape(count, blocks.rows, -1)[::-1, ::-1]
            lines += [f"SCALARS {quote(name)} float 1", "LOOKUP_TABLE default"]
            lines += [" ".join(map("{:.7g}".format, row)) for row in ordered.reshape(-1, blocks.columns).tolist()]
    return "\n".join(lines) + "\n"
