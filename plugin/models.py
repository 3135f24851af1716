"""The Processing models in resources/models, as algorithms of the toolbox."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm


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
