"""CondSim's Python API. docs/python.md describes it.

The functions load on first use: they need geopandas, pyproj and rasterio, which the QGIS plugin must not import.
So do the classes, since the plugin must be able to say that SciPy is missing.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .errors import CancelledError, CondSimError, CondSimWarning, InputError, ModelError, OutputError

if TYPE_CHECKING:
    from .families.formula.power_law import PowerLaw
    from .io.api import (
        blocks,
        compare,
        connectivity,
        cosimulate,
        curves,
        exampledata,
        explore,
        fit,
        fitdiffusion,
        fitplurigaussian,
        fitsubstitution,
        importsamples,
        krige,
        krigediffusion,
        krigepower,
        probability,
        profile,
        remediate,
        riskmap,
        simulate,
        simulateboolean,
        simulatediffusion,
        simulateexcursion,
        simulateplurigaussian,
        simulatepower,
        simulatesubstitution,
        summarize,
        validate,
        zones,
    )
    from .jobs.result import Result

__all__ = [
    "CancelledError",
    "CondSimError",
    "CondSimWarning",
    "InputError",
    "ModelError",
    "OutputError",
    "PowerLaw",
    "Result",
    "blocks",
    "compare",
    "connectivity",
    "cosimulate",
    "curves",
    "exampledata",
    "explore",
    "fit",
    "fitdiffusion",
    "fitplurigaussian",
    "fitsubstitution",
    "importsamples",
    "krige",
    "krigediffusion",
    "krigepower",
    "probability",
    "profile",
    "remediate",
    "riskmap",
    "simulate",
    "simulateboolean",
    "simulatediffusion",
    "simulateexcursion",
    "simulateplurigaussian",
    "simulatepower",
    "simulatesubstitution",
    "summarize",
    "validate",
    "zones",
]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from importlib import import_module

    home = {"PowerLaw": ".families.formula.power_law", "Result": ".jobs.result"}.get(name, ".io.api")
    return getattr(import_module(home, __name__), name)


def __dir__() -> list[str]:
    return __all__
