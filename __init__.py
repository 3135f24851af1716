"""CondSim: geostatistical conditional simulation. The Python API is `condsim.core`."""

from typing import Any


def classFactory(iface: Any) -> object:
    """Entry point that QGIS calls to load the plugin."""
    from .plugin.lifecycle import CondSimPlugin

    return CondSimPlugin(iface)
