"""The `condsim` Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.synopsis import read_synopses
from ..core.version import VERSION
from .algorithm import Algorithm
from .models import BundledModel

_RESOURCES = Path(__file__).parents[1] / "resources"


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "condsim"

    def name(self) -> str:
        return "CondSim"

    def versionInfo(self) -> str:
        return VERSION

    def svgIconPath(self) -> str:
        return str(_RESOURCES / "icon.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return ["tif", "tiff"]

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[tuple[str, str]]:
        return [("GTiff", extension) for extension in self.supportedOutputRasterLayerExtensions()]

    def loadAlgorithms(self) -> None:
        for synopsis in read_synopses():
            self.addAlgorithm(Algorithm(synopsis))
        if self.parent():
            self.load_models()

    def load_models(self) -> None:
        """Add the studies. A model finds its steps through the registry, so this provider must be in it."""
        for path in sorted((_RESOURCES / "models").glob("*.model3")):
            self.addAlgorithm(BundledModel(path))
