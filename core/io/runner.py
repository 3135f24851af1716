"""Turning keyword arguments into a request, and running it with a progress bar."""

from __future__ import annotations

import logging
import warnings
from collections.abc import Mapping
from dataclasses import fields, replace
from pathlib import Path
from typing import Any

import numpy as np
import rasterio
from tqdm import tqdm

from ..errors import CondSimWarning, InputError
from ..families.plurigaussian.rule import Leaf, format_rule
from ..feedback import Feedback, Note
from ..i18n import tr
from ..jobs.job import perform
from ..jobs.provenance import FILE_PARAMETERS
from ..jobs.result import Result
from ..jobs.task import Request, RunOptions
from ..layers.codes import CodeOptions
from ..layers.layer import Extent, Place
from ..layers.raster import open_stack
from ..layers.sources import whole_path
from ..parameters import read_switch, unknown_parameter
from ..sampling.stream import Pool, on_threads
from ..space.crs import Crs
from ..space.grid import Bounds
from ..tables.sizes import MAX_ROWS, SampleLimit
from ..tables.table import TableOptions
from .backend import RasterioBackend
from .vectors import LayerReader

_LOG = logging.getLogger("condsim")
_GDAL_CACHE = 64 << 20
"""Bytes. By default GDAL keeps written bands until they fill a twentieth of the memory."""


def run(
    kind: type[Request], /, folder: str | Path | None = None, progress: bool | None = None, **options: Any
) -> Result:
    backend = RasterioBackend(options.get("crs"))
    pool = _pool(options.pop("client", None)) if issubclass(kind, RunOptions) else on_threads
    of_tables, types = (
        {entry.name: str(entry.type) for entry in fields(each) if entry.name != "stated"}
        for each in (TableOptions, kind)
    )
    for name in sorted(options.keys() - types.keys() - of_tables.keys()):
        raise unknown_parameter(name, name.lower(), types)
    table = {
        name: _converted(name, options[name], of_tables[name], backend)
        for name in of_tables
        if options.get(name) is not None
    }
    reader = LayerReader(backend, TableOptions(**table))
    values: dict[str, Any] = {name: Path(folder) / file for name, file in kind.file_names().items()} if folder else {}
    limits = {"input": SampleLimit(getattr(kind, "most_samples", MAX_ROWS), options.get("field"))}
    limits.update(dict.fromkeys(("other_input", "samples"), SampleLimit()))
    for name, value in options.items():
        if value is None:
            values.pop(name, None)
        elif types.get(name) == "Layer | None":
            values[name] = reader.read(value, limits.get(name))
        elif name in types:
            values[name] = _converted(name, value, types[name], backend)
    for name in sorted(table.keys() - types.keys() - reader.used - {"crs"}):
        raise InputError(tr("{name} is for reading a table, and no input is one. Leave it out.", name=name))
    if backend.default_crs and "crs" not in reader.used | types.keys():
        _use_crs(backend.default_crs, values, backend)
    values["stated"] = frozenset(options.keys() & values.keys())
    problems: list[str] = []

    def log(note: Note) -> None:
        _LOG.info(note.text)
        if note.is_warning:
            problems.append(note.text)

    hidden = None if progress is None else not read_switch("progress", progress)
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


def _use_crs(crs: Crs, values: dict[str, Any], backend: RasterioBackend) -> None:
    """It is for inputs without a CRS, or else for the extent. If all have another, it would do nothing."""
    for name in set(FILE_PARAMETERS) & values.keys() - {"model"}:
        for source in values[name] if isinstance(values[name], list) else [values[name]]:
            if isinstance(source, str):
                with open_stack(source, backend, CodeOptions(), Feedback()):
                    pass
    if not backend.input_crss and "extent" in values:
        values["extent"] = replace(values["extent"], crs=crs)
    elif all(own and (own.code, own.name) != (crs.code, crs.name) for own in backend.input_crss):
        raise InputError(
            tr(
                "crs is for inputs that have none, and these have another. To work in {crs}, give it as target_crs.",
                crs=crs.name,
            )
        )


def _pool(client: Any) -> Pool:
    if client is None:
        return on_threads
    try:
        from ..sampling.cluster import Cluster
    except ImportError as error:
        raise InputError(tr("A client needs Dask. Install CondSim with its extra, as condsim[dask].")) from error
    return Cluster(client)


def _converted(name: str, value: Any, kind: str, backend: RasterioBackend) -> Any:
    """`value` as the request's field of the type `kind` takes it."""
    kind = kind.removesuffix(" | None")
    if kind == "bool":
        return read_switch(name, value)
    if kind == "Crs":
        return backend.crs(value)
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
        if isinstance(value, bool):
            raise TypeError(name)
        return float(value) if kind == "float" else value
    except InputError:
        raise
    except (TypeError, ValueError) as error:
        raise InputError(
            tr("{name} cannot be {value!r}. See the Python API's page of the manual.", name=name, value=value)
        ) from error
