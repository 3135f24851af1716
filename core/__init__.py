"""CondSim's Python API. docs/python.md describes it.

The functions load on first use: they need geopandas, pyproj and rasterio, which the QGIS plugin must not import.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .errors import CancelledError, CondSimError, CondSimWarning, InputError, ModelError, OutputError
from .models.power_law import PowerLaw
from .workflows.result import Result

if TYPE_CHECKING:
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

    return getattr(import_module(".io.api", __name__), name)


def __dir__() -> list[str]:
    return __all__
