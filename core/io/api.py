"""Each task as a Python function, whose signature and help follow from its parameters."""

from __future__ import annotations

import inspect
import textwrap
from collections.abc import Callable
from typing import Any

from ..jobs.task import Task
from ..parameters import Kind, Parameter, unknown_parameter
from ..tables.table import TableOptions
from .results import Result
from .runner import run

_TYPES = {
    **dict.fromkeys((Kind.TEXT, Kind.CHOICE, Kind.FIELD), "str"),
    Kind.RASTER: "DataArray | Result | str | PathLike[str]",
    Kind.FILE: "Result | SavedModel | DataFrame | str | PathLike[str]",
    **dict.fromkeys((Kind.RASTER_OUTPUT, Kind.VECTOR_OUTPUT, Kind.FILE_OUTPUT), "str | PathLike[str]"),
    Kind.NUMBER: "float",
    Kind.WHOLE: "int",
    Kind.NUMBERS: "float | Sequence[float]",
    Kind.SWITCH: "bool",
    Kind.FIELDS: "Sequence[str]",
    Kind.VECTOR: "GeoDataFrame | DataFrame | BaseGeometry | Result | str | PathLike[str]",
    Kind.RASTERS: "Sequence[DataArray | Result | str | PathLike[str]]",
    Kind.EXTENT: "tuple[float, float, float, float]",
    Kind.POINT: "tuple[float, float]",
    Kind.CRS: "CRS | str | int",
}
_OF_PYTHON = {
    "folder": ("str | PathLike[str]", "Writes there every output that is given no path, under its default name."),
    "progress": ("bool", "Overrules the bar that a terminal or a notebook gets."),
    "client": ("Client", "A client of dask.distributed, whose workers then draw the realizations."),
}


def function_of(task: type[Task], module: str) -> Callable[..., Result]:
    """Make the task's Python function.

    Its options are the task's parameters, those that read a table, and those that only Python has.
    """
    own = {each.name: each for each in task.parameters()}
    declared = [*(own.pop(name) for name in task.leading), *own.values()]
    declared += [each for each in TableOptions.parameters() if each.name not in task.names()]
    options = {each.name: (_TYPES[each.kind], each.default, _meaning(each)) for each in declared}
    options.update({name: (kind, None, text) for name, (kind, text) in _OF_PYTHON.items()})
    if "realizations" not in options:
        del options["client"]
    signature = inspect.Signature(
        [
            inspect.Parameter(
                name,
                inspect.Parameter.POSITIONAL_OR_KEYWORD if name in task.leading else inspect.Parameter.KEYWORD_ONLY,
                default=default,
                annotation=f"{kind} | None" if default is None else kind,
            )
            for name, (kind, default, _) in options.items()
        ],
        return_annotation="Result",
    )

    def function(*arguments: Any, **keywords: Any) -> Result:
        for name in sorted(keywords.keys() - options.keys()):
            raise unknown_parameter(name, name.lower(), options)
        return run(task, dict(signature.bind(*arguments, **keywords).arguments))

    meanings = (f"{name}\n{textwrap.indent(textwrap.fill(text, 96), '    ')}" for name, (_, _, text) in options.items())
    paragraphs = (textwrap.fill(paragraph, 100) for paragraph in task.paragraphs)
    function.__doc__ = "\n\n".join([*paragraphs, "Parameters\n----------\n" + "\n".join(meanings)])
    function.__name__ = function.__qualname__ = task.algorithm
    function.__module__, function.__signature__ = module, signature  # type: ignore[attr-defined]
    return function


def _meaning(parameter: Parameter) -> str:
    choices = f" One of: {', '.join(parameter.choices)}." if parameter.choices else ""
    return f"{parameter.label}. {parameter.help}{choices}"
