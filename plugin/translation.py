"""Finding the catalogue for QGIS's language."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

_CATALOGUES = Path(__file__).parents[1] / "i18n"


def qgis_language() -> str:
    """Return the language of the menus, which `qgis --lang` can set.

    A script has only the settings and the system to go by.
    """
    return QgsApplication.instance().translation() or QgsApplication.locale()


def translator_for(language: str) -> Callable[[str], str]:
    """Return a translator for the language: `es_CL` falls back on `es`, and that on English.

    Nothing is installed in QGIS, so nothing needs removing.
    """
    catalogue = QTranslator()
    if not catalogue.load(f"condsim_{language}", str(_CATALOGUES)):
        return str
    # PyQt takes a text that is not ASCII only as bytes.
    return lambda template: catalogue.translate("CondSim", template.encode()) or template  # type: ignore[arg-type]
