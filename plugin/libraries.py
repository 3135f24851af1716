"""Telling the user how to get a library that their QGIS lacks, or has in too old a version."""

from __future__ import annotations

import re
from importlib import import_module

from ..core.i18n import tr

OLDEST = {"numpy": "1.21", "scipy": "1.7", "shapely": "1.8"}
"""Matplotlib is not among them: without it, only the reports' plots are lost."""


def library_advice() -> str:
    """Return advice on the libraries that do not load or are too old, or an empty text if all will do."""
    causes = {}
    for name, oldest in OLDEST.items():
        try:
            version = import_module(name).__version__
        except ImportError as error:
            causes[name] = str(error)
        else:
            if _numbers(version) < _numbers(oldest):
                causes[name] = tr("{name} is {version}", name=name, version=version)
    if not causes:
        return ""
    return tr(
        "CondSim cannot start, because the Python in this QGIS lacks {names} or later ({cause}). On Windows, run "
        "OSGeo4W Setup and choose {packages}. On Debian or Ubuntu, run 'sudo apt install {packages}'. With conda, run "
        "'conda install {modules}'. On macOS, install a current QGIS. Then restart QGIS.",
        names=", ".join(f"{name} {OLDEST[name]}" for name in causes),
        modules=" ".join(causes),
        packages=" ".join(f"python3-{name}" for name in causes),
        cause="; ".join(causes.values()),
    )


def _numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)[:2]]
