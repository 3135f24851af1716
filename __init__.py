"""CondSim: geostatistical conditional simulation. The Python API is `condsim.core`."""


def classFactory(iface: object) -> object:
    """Entry point that QGIS calls to load the plugin."""
    from .plugin.lifecycle import CondSimPlugin

    return CondSimPlugin()
