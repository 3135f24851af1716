"""CondSim's Python API: a function for each algorithm, its result, and its errors. docs/python.md describes it.

The functions load on first use: they need geopandas, pyproj and rasterio, which the QGIS plugin must not import.
So do the classes, since the plugin must be able to say that SciPy is missing.
"""

from importlib import import_module
from typing import Any

from .errors import CancelledError, CondSimError, CondSimWarning, InputError, ModelError, OutputError

_ERRORS = CancelledError, CondSimError, CondSimWarning, InputError, ModelError, OutputError
_CLASSES = {"PowerLaw": ".families.formula.power_law", "Result": ".io.results"}


def __getattr__(name: str) -> Any:
    if name == "__all__":
        return __dir__()
    if name in _CLASSES:
        return getattr(import_module(_CLASSES[name], __name__), name)
    # QGIS asks for qCleanupResources while it unloads the plugin, which must then import nothing.
    if name.startswith("_") or not name.islower() or name not in _tasks():
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return globals().setdefault(name, import_module(".io.api", __name__).function_of(_tasks()[name], __name__))


def __dir__() -> list[str]:
    return sorted([*(error.__name__ for error in _ERRORS), *_CLASSES, *_tasks()])


def _tasks() -> dict[str, Any]:
    return {task.algorithm: task for task in import_module(".catalogue", __name__).tasks()}
