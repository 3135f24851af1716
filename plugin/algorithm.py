"""The one Processing algorithm. It imports core's work only once it is checked or run, to keep QGIS's start short."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ..core.i18n import tr, translated, translation_notes
from ..core.synopsis import Synopsis
from .definitions import definition_of
from .desktop import dialog_of
from .layouts import add_layout
from .sections import section_icon, section_title


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, synopsis: Synopsis) -> None:
        super().__init__()
        self._synopsis, self._layout = synopsis, ""

    def name(self) -> str:
        return self._synopsis.algorithm

    def displayName(self) -> str:
        return translated(self._synopsis.label)

    def createInstance(self) -> Algorithm:
        return Algorithm(self._synopsis)

    def groupId(self) -> str:
        return self._synopsis.section

    def group(self) -> str:
        return section_title(self._synopsis.section)

    def svgIconPath(self) -> str:
        return section_icon(self._synopsis.section)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def tags(self) -> list[str]:
        texts = tr("geostatistics, uncertainty"), translated(self._synopsis.keywords)
        return [tag.strip() for tags in texts for tag in tags.split(",")]

    def shortDescription(self) -> str:
        return translated(self._synopsis.paragraphs[0])

    def shortHelpString(self) -> str:
        paragraphs = [*map(translated, self._synopsis.paragraphs), *translation_notes()]
        return "\n".join(escape(paragraph, quote=False) for paragraph in paragraphs)

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self._synopsis.parameters:
            self.addParameter(definition_of(parameter))
        for answer in self._synopsis.answers:
            kind = QgsProcessingOutputString if answer.is_text else QgsProcessingOutputNumber
            self.addOutput(kind(answer.name.upper(), answer.label))

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return dialog_of(self, parent)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        from .running import Run

        return Run(self, parameters, context).check()

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        from .running import Run

        outputs = Run(self, parameters, context).perform(feedback)
        self._layout = outputs.get("OUTPUT_LAYOUT", "")
        return outputs

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """Add any print layout to the project. This runs on the main thread, and leaves the outputs as they are."""
        if self._layout and (project := context.project()):
            add_layout(Path(self._layout), project)
        return {}
