"""Whether a Shapefile was written whole. On a full disk, GDAL 3.6 loses its end and reports nothing."""

from __future__ import annotations

import struct
from pathlib import Path

from ..errors import cut_short

_HEADER, _INDEX_ROW = 100, 8


def require_whole_shapefile(path: Path, rows: int) -> None:
    """Measure each part against its own header and the number of `rows`. Other formats pass."""
    if path.suffix.lower() != ".shp":
        return
    for part in path.parent.iterdir():
        if part.stem == path.stem and part.suffix.lower() in (".shp", ".shx", ".dbf") and not _is_whole(part, rows):
            raise cut_short()


def _is_whole(part: Path, rows: int) -> bool:
    with part.open("rb") as file:
        header, size = file.read(_HEADER).ljust(_HEADER), part.stat().st_size
    if part.suffix.lower() == ".dbf":
        count, start, width = struct.unpack_from("<IHH", header, 4)
        return count == rows and size - start - rows * width in (0, 1)  # A last byte may mark the end.
    is_indexed = part.suffix.lower() == ".shp" or size == _HEADER + _INDEX_ROW * rows
    return is_indexed and size == 2 * int.from_bytes(header[24:28], "big")
