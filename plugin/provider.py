"""The `condsim` Processing provider."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..core.catalogue import tasks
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
        for task in tasks():
            self.addAlgorithm(Algorithm(task))
        # A model finds its steps through the registry, so it can load only once this provider is in it.
        if self.parent():
            for path in sorted((_RESOURCES / "models").glob("*.model3")):
                self.addAlgorithm(BundledModel(path))
