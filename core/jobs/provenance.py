"""A request as `qgis_process` would take it."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import fields
from pathlib import Path

from ..layers.layer import Extent, Layer, Place
from ..layers.sources import rerun_source
from ..report.record import Argument, Provenance
from ..space.crs import Crs
from .task import Request

_ALWAYS_SHOWN = ("realizations", "seed")
BARE_NAMES = {"CONDSIM_RUN_FROM": "the folder of the inputs"}
"""The metadata that go with a raster's commands."""
FILE_PARAMETERS = (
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
"""Those that hold addresses, unless they hold a layer."""


def provenance(request: Request) -> Provenance:
    """The inputs that differ from their defaults, and the outputs in a folder where they replace nothing.

    Files go by their names alone. A second file of one name is put in a numbered folder.
    """
    outputs, arguments, paths_by_name = request.file_names(), [], dict[str, list[str]]()

    def named(source: str) -> str:
        text, path = rerun_source(source), source.partition("|")[0]
        namesakes = paths_by_name.setdefault(Path(path).name.casefold(), [])
        if path not in namesakes:
            namesakes.append(path)
        return f"{namesakes.index(path) + 1}/{text}" if text and path != namesakes[0] else text

    for entry in fields(request):
        value = getattr(request, entry.name)
        is_given = value not in (entry.default, "", []) or entry.name in _ALWAYS_SHOWN
        if not is_given or entry.name in (*outputs, "threads", "stated"):
            continue
        if isinstance(value, Layer):
            texts = [Argument(entry.name.upper(), value.rerun or named(value.source), ".gpkg")]
        elif entry.name in FILE_PARAMETERS:
            texts = [Argument(entry.name.upper(), named(text), ".tif") for text in _texts(value)]
        else:
            texts = [Argument(entry.name.upper(), text) for text in _texts(value)]
        arguments += texts
    wanted = [Argument(name.upper(), f"rerun/{file}") for name, file in outputs.items() if getattr(request, name)]
    return Provenance(request.algorithm, tuple(arguments), tuple(wanted))


def inherited_metadata(metadata: Mapping[str, str]) -> dict[str, str]:
    """What a stack passes on. Commands that do not go by bare names hold whole addresses, with any passwords."""
    found = {key: value for key, value in metadata.items() if key.startswith("CONDSIM_")}
    if not BARE_NAMES.keys() <= found.keys():
        found.pop("CONDSIM_COMMANDS", None)
    return found


def input_files(request: Request) -> list[Path]:
    values = [getattr(request, name, None) for name in FILE_PARAMETERS]
    files = [value.file for value in vars(request).values() if isinstance(value, Layer)]
    texts = [text for value in values if value is not None and not isinstance(value, Layer) for text in _texts(value)]
    return [Path(path) for source in files + texts if (path := source.partition("|")[0])]


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, Crs):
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
        yield str(value)
