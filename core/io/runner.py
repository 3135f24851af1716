"""Turning keyword arguments into a task, and running it with a progress bar."""

from __future__ import annotations

import logging
import os
import sys
import warnings
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas
import rasterio

from ..errors import CondSimWarning, InputError
from ..feedback import Feedback, Note
from ..i18n import tr
from ..jobs.task import Task, perform
from ..layers.codes import CodeOptions
from ..layers.features import Features
from ..layers.layer import Extent, Place
from ..layers.raster import open_raster
from ..layers.sources import whole_path
from ..parameters import Kind, Parameter, read_switch
from ..sampling.stream import Pool, on_threads
from ..space.crs import Crs
from ..space.grid import Bounds
from ..tables.table import TableOptions
from .backend import RasterioBackend
from .features import frame_of
from .held import Held, held_outputs
from .results import Result, SavedModel
from .vectors import LayerReader

_PATIENCE = 2
"""Work that takes fewer seconds shows no bar."""
_LOG = logging.getLogger("condsim")
_GDAL_CACHE = 64 << 20
"""GDAL's cache, in bytes. By default it keeps written bands until they fill a twentieth of the memory."""


def run(kind: type[Task], options: dict[str, Any]) -> Result:
    folder, progress = options.pop("folder", None), options.pop("progress", None)
    backend, pool = RasterioBackend(options.get("crs")), _pool(options.pop("client", None))
    own = {each.name: each for each in kind.parameters()}
    table = {
        each.name: _converted(each, options[each.name], backend)
        for each in TableOptions.parameters()
        if options.get(each.name) is not None
    }
    reader = LayerReader(backend, TableOptions.of(table))
    values: dict[str, Any] = {name: Path(folder) / file for name, file in kind.file_names().items()} if folder else {}
    values.update({} if folder else held_outputs(kind, options))
    # An earlier result's temporary files must outlive this job.
    options = {name: _objects(own[name], value) if name in own else value for name, value in options.items()}
    for name, value in options.items():
        if value is None:
            values.pop(name, None)
        elif name in own and own[name].kind is Kind.VECTOR and own[name].geometry == "table":
            values[name] = reader.read_unplaced(value)
        elif name in own and own[name].kind is Kind.VECTOR:
            values[name] = reader.read(value, kind.sample_limit(own[name], options.get("field")))
        elif name in own:
            values[name] = _converted(own[name], value, backend)
    for name in sorted(table.keys() - own.keys() - reader.used - {"crs"}):
        raise InputError(tr("{name} is for reading a table, and no input is one. Leave it out.", name=name))
    if backend.default_crs and "crs" not in reader.used | own.keys():
        _use_crs(backend.default_crs, kind, values, backend)
    problems: list[str] = []

    def log(note: Note) -> None:
        _LOG.info(note.text)
        if note.is_warning:
            problems.append(note.text)

    in_notebook = "ipykernel" in sys.modules
    hidden = (False if in_notebook else None) if progress is None else not read_switch("progress", progress)
    manner = {"disable": hidden, "delay": 0 if progress else _PATIENCE, "leave": not in_notebook}
    layout = "{desc} {percentage:3.0f}%|{bar}| {elapsed}<{remaining}"
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # Without ipywidgets, a notebook's bar is text.
        from tqdm.auto import tqdm

    try:
        with (
            tqdm(total=1000, desc=kind.algorithm, bar_format=layout, **manner) as bar,
            rasterio.Env(GDAL_CACHEMAX=_GDAL_CACHE),
        ):
            feedback = Feedback(lambda share: bar.update(int(1000 * share) - bar.n), log)
            outcome = perform(kind.of(values, options.keys() & values.keys()), backend, feedback, pool)
            return Result(**vars(outcome), declared=kind.parameters())
    finally:
        for text in problems:
            warnings.warn(text, CondSimWarning, stacklevel=3)


def _use_crs(crs: Crs, kind: type[Task], values: dict[str, Any], backend: RasterioBackend) -> None:
    """Check that `crs` has a use: it serves inputs without a CRS, or else is given to the extent.

    It is refused if all inputs have another, since it would do nothing.
    """
    for each in kind.parameters():
        if each.kind in (Kind.RASTER, Kind.RASTERS) and each.name in values:
            for source in values[each.name] if each.kind is Kind.RASTERS else [values[each.name]]:
                with open_raster(source, backend, CodeOptions(), Feedback()):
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


def _objects(parameter: Parameter, value: Any) -> Any:
    """Turn an earlier result, or a part of one, into what reads as a layer or a file."""
    if parameter.kind is Kind.RASTERS and isinstance(value, (list, tuple)):
        return [_objects(parameter, each) for each in value]
    value = value.output_for(parameter) if isinstance(value, Result) else value
    if isinstance(value, Held) and parameter.kind is Kind.VECTOR:
        return frame_of(value.content) if isinstance(value.content, Features) else os.fspath(value)
    if parameter.kind is Kind.FILE and isinstance(value, (SavedModel, pandas.DataFrame)):
        text, suffix = (value.text, ".json") if isinstance(value, SavedModel) else (value.to_csv(index=False), ".csv")
        value = Held(parameter.name + suffix, is_needed=True)
        value.keep(lambda: text)
    return value


def _source(backend: RasterioBackend, value: Any) -> str:
    return (
        backend.register(value) if hasattr(value, "dims") and hasattr(value, "dtype") else whole_path(os.fspath(value))
    )


def _converted(parameter: Parameter, value: Any, backend: RasterioBackend) -> Any:
    """Return `value` as core takes it. An output's place stays as it is."""
    readers: dict[Kind, Callable[[Any], Any]] = {
        **dict.fromkeys((Kind.TEXT, Kind.CHOICE, Kind.FIELD), parameter.from_python),
        Kind.RASTER: partial(_source, backend),
        Kind.FILE: partial(_source, backend),
        Kind.NUMBER: _number,
        Kind.WHOLE: lambda value: int(value) if _number(value).is_integer() else value,
        Kind.NUMBERS: lambda value: tuple(np.atleast_1d(np.asarray(value, float)).tolist()),
        Kind.SWITCH: partial(read_switch, parameter.name),
        Kind.FIELDS: lambda value: list(map(str, _several(value))),
        Kind.RASTERS: lambda value: [_source(backend, each) for each in _several(value)],
        Kind.EXTENT: lambda value: Extent(Bounds(*map(float, value)), None),
        Kind.POINT: _place,
        Kind.CRS: backend.crs,
    }
    try:
        return value if parameter.file_name else readers[parameter.kind](value)
    except InputError:
        raise
    except (TypeError, ValueError, OverflowError) as error:
        raise InputError(
            tr("{name} cannot be {value!r}. See the Python API's page of the manual.", name=parameter.name, value=value)
        ) from error


def _number(value: Any) -> float:
    if isinstance(value, bool):
        raise TypeError(value)
    return float(value)


def _several(value: Any) -> Iterable[Any]:
    return [value] if isinstance(value, (str, os.PathLike)) or hasattr(value, "dims") else value


def _place(value: Any) -> Place:
    x, y = value
    return Place(float(x), float(y))
