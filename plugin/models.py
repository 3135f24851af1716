"""The Processing models in resources/models, as algorithms of the toolbox."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)

from ..core.i18n import tr, translation_notes
from ..core.parameters import unknown_parameter
from .desktop import dialog_of
from .model_texts import model_texts
from .sections import section_title

_SECTION = "start"


class BundledModel(QgsProcessingModelAlgorithm):
    """A Processing model whose id is its file's name. A plain model's would be its title, spaces and all."""

    def __init__(self, path: Path) -> None:
        super().__init__()
        self._path, self._texts = path, model_texts()[path.stem]
        self.fromFile(str(path))
        for step in self.childAlgorithms().values():
            if step.algorithm():
                self._describe_as(step)

    def _describe_as(self, step: QgsProcessingModelChildAlgorithm) -> None:
        """Give the step's inputs and outputs their translated texts, since the model's file is in English."""
        algorithm = step.algorithm()
        for name, (source, *_) in step.parameterSources().items():
            own, its = self.parameterDefinition(name), algorithm.parameterDefinition(name)
            if source.parameterName() == name and own and its:
                own.setDescription(its.description())
                own.setHelp(its.help())
                own.setMetadata(its.metadata())
                own.setGuiDefaultValueOverride("" if own.name() == "FIELD" else None)
        for name in step.modelOutputs():
            key, its = f"{step.childId()}:{name}", algorithm.outputDefinition(name)
            if own := self.parameterDefinition(key):
                own.setDescription(self._texts.outputs[key])
                self.outputDefinition(key).setDescription(own.description())
                own.setHelp(algorithm.parameterDefinition(name).help())
            elif not self.outputDefinition(key):
                kind = QgsProcessingOutputNumber if its.type() == "outputNumber" else QgsProcessingOutputString
                self.addOutput(kind(key, its.description()))

    def name(self) -> str:
        return self._path.stem

    def displayName(self) -> str:
        return self._texts.title

    def shortDescription(self) -> str:
        return self._texts.paragraphs[0]

    def shortHelpString(self) -> str:
        return "\n".join(
            escape(paragraph, quote=False) for paragraph in [*self._texts.paragraphs, *translation_notes()]
        )

    def groupId(self) -> str:
        return _SECTION

    def group(self) -> str:
        return section_title(_SECTION)

    def createInstance(self) -> BundledModel:
        return BundledModel(self._path)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return dialog_of(self, parent)

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str | None]:
        """Refuse a misspelt name, which QGIS would ignore, and missing units, which it finds only after simulating."""
        known = [definition.name() for definition in self.parameterDefinitions()]
        for name in sorted(parameters.keys() - {*known, "VERBOSE_LOG"}):
            return False, str(unknown_parameter(name, name.upper(), known))
        if {"ZONES", "BLOCK_SIZE"} <= set(known) and bool(parameters.get("ZONES")) == bool(
            parameters.get("BLOCK_SIZE")
        ):
            return False, tr("Give the units either as ZONES or by a BLOCK_SIZE.")
        return super().checkParameterValues(parameters, context)
