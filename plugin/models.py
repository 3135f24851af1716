"""The Processing models in resources/models, as algorithms of the toolbox."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingContext, QgsProcessingModelAlgorithm

from ..core.data.choices import unknown_parameter
from ..core.i18n import tr


class BundledModel(QgsProcessingModelAlgorithm):
    """Its id is its file's name. A plain model's would be its title, spaces and all."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path = path
        self.fromFile(str(path))

    def name(self) -> str:
        return self._path.stem

    def createInstance(self) -> BundledModel:
        return BundledModel(self._path)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        """QGIS would ignore a misspelt name, and find a lack of units only after minutes of simulation."""
        known = [definition.name() for definition in self.parameterDefinitions()]
        for name in sorted(parameters.keys() - {*known, "VERBOSE_LOG"}):
            return False, str(unknown_parameter(name, name.upper(), known))
        if {"ZONES", "BLOCK_SIZE"} <= set(known) and bool(parameters.get("ZONES")) == bool(
            parameters.get("BLOCK_SIZE")
        ):
            return False, tr("Give the units either as ZONES or by a BLOCK_SIZE.")
        return super().checkParameterValues(parameters, context)
