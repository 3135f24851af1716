"""Telling the user how to get a library that their QGIS lacks."""

from __future__ import annotations

from importlib import import_module

from ..core.i18n import tr

_NEEDED = ("numpy", "scipy", "shapely")
"""Matplotlib is not among them: without it, only the reports' plots are lost."""


def missing_library_advice() -> str:
    """Return advice on installing the libraries that do not load, or an empty text if all do."""
    causes = {}
    for name in _NEEDED:
        try:
            import_module(name)
        except ImportError as error:
            causes[name] = str(error)
    if not causes:
        return ""
    return tr(
        "CondSim cannot start, because the Python in this QGIS lacks {names}. On Windows, run OSGeo4W Setup and add "
        "{packages}. On Debian or Ubuntu, run 'sudo apt install {packages}'. With conda, run "
        "'conda install {modules}'. On macOS, install a current QGIS. Then restart QGIS. Python says: {cause}",
        names=", ".join(causes),
        modules=" ".join(causes),
        packages=" ".join(f"python3-{name}" for name in causes),
        cause="; ".join(causes.values()),
    )
