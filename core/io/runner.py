"""Turning keyword arguments into a request, and running it with a progress bar."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Mapping
from dataclasses import fields
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from tqdm import tqdm

from ..data.choices import unknown_parameter
from ..data.files import whole_path
from ..data.grid import Bounds
from ..data.layers import Extent, Place
from ..data.tables import TableOptions
from ..engines.stream import Pool, on_threads
from ..errors import CondSimWarning, InputError
from ..feedback import Feedback, Note
from ..i18n import tr
from ..models.rule import Leaf, format_rule
from ..workflows.job import perform
from ..workflows.request import Request, RunOptions
from ..workflows.result import Result
from .backend import RasterioBackend
from .vectors import LayerReader

_LOG = logging.getLogger("condsim")
_GDAL_CACHE = 64 << 20
"""Bytes. By default GDAL keeps written bands until they fill a twentieth of the memory."""


def run(
    kind: type[Request], /, folder: str | Path | None = None, progress: bool | None = None, **options: Any
) -> Result:
    backend = RasterioBackend()
    pool = _pool(options.pop("client", None)) if issubclass(kind, RunOptions) else on_threads
    of_tables, types = ({entry.name: str(entry.type) for entry in fields(each)} for each in (TableOptions, kind))
    table = {
        name: _converted(name, options[name], of_tables[name], LayerReader(backend))
        for name in of_tables
        if options.get(name) is not None
    }
    reader = LayerReader(backend, TableOptions(**table))
    values = {name: Path(folder) / file_name for name, file_name in kind.file_names().items()} if folder else {}
    for name, value in options.items():
        if name not in types and name not in of_tables:
            raise unknown_parameter(name, name.lower(), types)
        if value is None:
            values.pop(name, None)
        elif name in types:
            values[name] = _converted(name, value, types[name], reader)

    problems: list[str] = []

    def log(note: Note) -> None:
        _LOG.info(note.text)
        if note.is_warning:
            problems.append(note.text)

    hidden = None if progress is None else not progress
    layout = "{desc} {percentage:3.0f}%|{bar}| {elapsed}<{remaining}"
    try:
        with (
            tqdm(total=1000, desc=kind.algorithm, bar_format=layout, disable=hidden) as bar,
            rasterio.Env(GDAL_CACHEMAX=_GDAL_CACHE),
        ):
            feedback = Feedback(lambda share: bar.update(int(1000 * share) - bar.n), log)
            return perform(kind(**values), backend, feedback, pool)
    finally:
        for text in problems:
            warnings.warn(text, CondSimWarning, stacklevel=3)


def _pool(client: Any) -> Pool:
    if client is None:
        return on_threads
    try:
        from .cluster import Cluster
    except ImportError as error:
        raise InputError(tr("A client needs Dask. Install CondSim with its extra, as condsim[dask].")) from error
    return Cluster(client)


def _converted(name: str, value: Any, kind: str, reader: LayerReader) -> Any:
    """`value` as the request's field of the type `kind` takes it."""
    kind = kind.removesuffix(" | None")
    if kind == "Layer":
        return reader.read(value)
    if kind == "Crs":
        return reader.backend.crs(value)
    if name in ("fields", "other_fields"):
        return [value] if isinstance(value, str) else list(map(str, value))
    if kind == "Sequence[str]":
        return [whole_path(path) for path in ([value] if isinstance(value, (str, Path)) else value)]
    if name == "proportions" and isinstance(value, Mapping):
        return ", ".join(f"{format_rule(Leaf(str(key)))}={share}" for key, share in value.items())
    if kind in ("str", "str | Path"):
        return (
            whole_path(value)
            if name in ("input", "stack", "other", "model") or name.endswith("_raster")
            else str(value)
        )
    try:
        if kind == "Extent":
            return Extent(Bounds(*map(float, value)), None)
        if kind == "Place":
            x, y = value
            return Place(float(x), float(y))
        if kind == "Sequence[float]":
            return tuple(np.atleast_1d(np.asarray(value, float)).tolist())
        return float(value) if kind == "float" else value
    except InputError:
        raise
    except (TypeError, ValueError) as error:
        raise InputError(
            tr("{name} cannot be {value!r}. See the Python API's page of the manual.", name=name, value=value)
        ) from error
