"""The `qgis_process` command that runs a task again, and the files that the task reads."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

from ..layers.layer import Extent, Layer, Place
from ..layers.sources import rerun_source
from ..parameters import Group
from ..report.record import Argument, Provenance
from ..space.crs import Crs

_ALWAYS_SHOWN = ("realizations", "seed")


def provenance(algorithm: str, parameters: Group) -> Provenance:
    """List the inputs that differ from their defaults, and the outputs in a folder where they replace nothing.

    Files go by their names alone. A second file of one name is put in a numbered folder.
    """
    values, outputs = parameters.flat(), parameters.file_names()
    arguments, paths_by_name = [], dict[str, list[str]]()

    def named(source: str) -> str:
        text, path = rerun_source(source), source.partition("|")[0]
        namesakes = paths_by_name.setdefault(Path(path).name.casefold(), [])
        if path not in namesakes:
            namesakes.append(path)
        return f"{namesakes.index(path) + 1}/{text}" if text and path != namesakes[0] else text

    for entry in parameters.parameters():
        value = values[entry.name]
        is_given = entry.is_set(value) or entry.name in _ALWAYS_SHOWN
        if not is_given or entry.name in (*outputs, "threads"):
            continue
        if isinstance(value, Layer):
            texts = [Argument(entry.name.upper(), value.rerun or named(value.source), ".gpkg")]
        elif entry.names_files:
            texts = [Argument(entry.name.upper(), named(text), ".tif") for text in _texts(value)]
        else:
            texts = [Argument(entry.name.upper(), text) for text in _texts(value)]
        arguments += texts
    wanted = [Argument(name.upper(), f"rerun/{file}") for name, file in outputs.items() if values[name]]
    return Provenance(algorithm, tuple(arguments), tuple(wanted))


def input_files(parameters: Group) -> list[Path]:
    values = parameters.flat()
    files = [value.file for value in values.values() if isinstance(value, Layer)]
    named = (values[each.name] for each in parameters.parameters() if each.names_files)
    texts = [text for value in named if value is not None for text in _texts(value)]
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
