"""A request as `qgis_process` would take it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path

from ..data.crs import Crs
from ..data.layers import Extent, Layer, Place
from ..report.record import Provenance
from .request import Request

_ALWAYS_SHOWN = ("realizations", "seed")


def provenance(request: Request) -> Provenance:
    """The inputs that differ from their defaults, and the outputs in a folder where they replace nothing."""
    outputs = request.file_names()
    arguments = []
    for entry in fields(request):
        value = getattr(request, entry.name)
        is_given = value not in (entry.default, "", []) or entry.name in _ALWAYS_SHOWN
        if is_given and entry.name not in (*outputs, "threads"):
            arguments += [(entry.name.upper(), text) for text in _texts(value)]
    wanted = [(name.upper(), f"rerun/{file_name}") for name, file_name in outputs.items() if getattr(request, name)]
    return Provenance(request.algorithm, tuple(arguments), tuple(wanted))


def input_files(request: Request) -> list[Path]:
    values = [
        getattr(request, name, None)
        for name in (
            "input",
            "model",
            "stack",
            "other",
            "covariates",
            "proportion_rasters",
            "proportion_raster",
            "intensity_raster",
            "diffusion_raster",
        )
    ]
    files = [value.file for value in vars(request).values() if isinstance(value, Layer)]
    sources = [text.split("|")[0] for value in values if value is not None for text in _texts(value)]
    return [Path(source) for source in files + sources if source]


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, Layer):
        yield value.source
    elif isinstance(value, Crs):
        yield value.code or f"WKT:{value.wkt}"
    elif isinstance(value, (Extent, Place)):
        numbers = [value.bounds[index] for index in (0, 2, 1, 3)] if isinstance(value, Extent) else [value.x, value.y]
        yield next(_texts(numbers)).replace(" ", "") + (f" [{next(_texts(value.crs))}]" if value.crs else "")
    elif isinstance(value, (list, tuple)) and all(isinstance(item, (str, Path)) for item in value):
        yield from map(str, value)
    elif isinstance(value, (list, tuple)):
        yield ", ".join(text for item in value for text in _texts(item))
    elif isinstance(value, float):
        yield repr(float(value)).removesuffix(".0")
    else:
        yield str(value.absolute() if isinstance(value, Path) else value)
