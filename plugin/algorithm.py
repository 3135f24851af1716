"""The one Processing algorithm: it reads its parameters, runs its task in core, and hands over the outputs."""

from __future__ import annotations

import re
from collections.abc import Mapping
from html import escape
from pathlib import Path
from typing import Any, cast

import numpy as np
from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import CondSimError
from ..core.feedback import Feedback, Note
from ..core.i18n import tr, translated, translation_notes
from ..core.jobs.task import SUMMARY, Task, perform
from ..core.parameters import Kind, unknown_parameter
from .backend import QgisBackend
from .definitions import definition_of
from .desktop import dialog_of
from .destinations import require_sinks_apart
from .layouts import add_layout
from .loading import Loader
from .parameters import Given
from .sections import section_icon, section_title
from .vectors import plain


class Algorithm(QgsProcessingAlgorithm):
    def __init__(self, task: type[Task]) -> None:
        super().__init__()
        self.task, self._layouts = task, list[Path]()

    def name(self) -> str:
        return self.task.algorithm

    def displayName(self) -> str:
        return translated(self.task.label)

    def createInstance(self) -> Algorithm:
        return Algorithm(self.task)

    def groupId(self) -> str:
        return self.task.section

    def group(self) -> str:
        return section_title(self.task.section)

    def svgIconPath(self) -> str:
        return section_icon(self.task.section)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def tags(self) -> list[str]:
        texts = tr("geostatistics, uncertainty"), translated(self.task.keywords)
        return [tag.strip() for tags in texts for tag in tags.split(",")]

    def shortDescription(self) -> str:
        return translated(self.task.paragraphs[0])

    def shortHelpString(self) -> str:
        paragraphs = [*map(translated, self.task.paragraphs), *translation_notes()]
        return "\n".join(escape(paragraph, quote=False) for paragraph in paragraphs)

    def initAlgorithm(self, configuration: Any = None) -> None:
        for parameter in self.task.parameters():
            self.addParameter(definition_of(parameter))
        for answer in (*self.task.answers, SUMMARY):
            kind = QgsProcessingOutputString if answer.is_text else QgsProcessingOutputNumber
            self.addOutput(kind(answer.name.upper(), answer.label))

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        return dialog_of(self, parent)

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Run core's own checks and then QGIS's, without reading the layers."""
        try:
            inputs = self._given(parameters, context, QgisBackend(context.transformContext()), Feedback())
            self._task({each.parameter.name: each.preview() for each in inputs}).validate()
        except CondSimError as error:
            return False, self._explained(error)
        is_valid, message = super().checkParameterValues(parameters, context)
        # QGIS's own message would repeat a layer's address.
        for each in () if is_valid else inputs:
            is_layer = each.parameter.kind in (Kind.VECTOR, Kind.RASTER, Kind.RASTERS)
            if is_layer and not each.definition.checkValueIsAcceptable(each.value, context):
                return False, self._explained(each.unopened())
        return is_valid, self._explained(message or "")

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        def log(note: Note) -> None:
            (feedback.pushWarning if note.is_warning else feedback.pushInfo)(note.text)

        bridge = Feedback(lambda share: feedback.setProgress(100 * share), log, feedback.isCanceled)
        backend, loader, values = QgisBackend(context.transformContext()), Loader(self, context), {}
        try:
            inputs = self._given(parameters, context, backend, bridge)
            for each in inputs:
                values[each.parameter.name] = each.read()
            require_sinks_apart(values)
            result = perform(self._task(values), backend, bridge, release=loader.open_layers.released)
        except CondSimError as error:
            loader.forget(values, keep={})
            raise QgsProcessingException(self._explained(error)) from None
        loader.forget(values, keep=result)
        outputs = {name.upper(): _for_qgis(value) for name, value in result.items()}
        marks = (each for each in inputs if each.parameter.kind is Kind.VECTOR and each.parameter.geometry != "polygon")
        samples = [layer.id() for each in marks if (layer := each.whole_layer()) is not None]
        loader.present(outputs, result, [each.name for each in self.task.parameters() if each.in_view], samples)
        self._layouts = [value for name, value in result.items() if name == "output_layout"]
        feedback.pushInfo(result.summary)
        return {**outputs, "SUMMARY": result.summary}

    def postProcessAlgorithm(self, context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        """Add any print layout to the project. This runs on the main thread, and leaves the outputs as they are."""
        for path in self._layouts:
            if project := context.project():
                add_layout(path, project)
        return {}

    def _given(
        self, parameters: dict[str, Any], context: QgsProcessingContext, backend: QgisBackend, feedback: Feedback
    ) -> list[Given]:
        """Return the parameters that are not empty."""
        self._check_names(parameters)
        found = []
        for each in self.task.parameters():
            value = parameters.get(each.name.upper())
            if plain(value) is not None and not (isinstance(value, (str, list)) and not value):
                limit = self.task.sample_limit(each, parameters.get("FIELD"))
                found.append(
                    Given(
                        each,
                        cast(Any, self.parameterDefinition(each.name.upper())),
                        value,
                        context,
                        backend,
                        feedback,
                        limit,
                    )
                )
        return found

    def _task(self, values: Mapping[str, Any]) -> Task:
        """Build the task from the values that were read.

        A dialog or a model hands over every default, so there a default does not count as the user's choice.
        """
        given = {name: value for name, value in values.items() if value is not None}
        defaults = {
            each.name().lower()
            for each in self.parameterDefinitions()
            if isinstance(plain(each.defaultValue()), (str, int, float)) and each.defaultValue() != ""
        }
        return self.task.of(given, stated=() if defaults <= given.keys() else given)

    def _explained(self, error: object) -> str:
        """Return the message, with the dialog's label for each parameter that it names as scripts do."""
        named, labels = set(re.findall(r"\w+", str(error))), []
        for each in self.task.parameters():
            if each.name.upper() in named:
                label = tr("{name} is '{label}'", name=each.name.upper(), label=translated(each.label))
                labels.append(tr("{label} (advanced)", label=label) if each.advanced else label)
        legend = tr("In the dialog, {labels}.", labels="; ".join(labels))
        return f"{error}\n{legend}" if labels else str(error)

    def _check_names(self, parameters: dict[str, Any]) -> None:
        """Refuse a misspelt name, or another algorithm's. QGIS would ignore it, and run the job without it."""
        known = [definition.name() for definition in self.parameterDefinitions()]
        for name in sorted(parameters.keys() - set(known)):
            raise unknown_parameter(name, name.upper(), known)


def _for_qgis(value: object) -> object:
    """Turn a path or a NumPy number into a plain value, which a model can pass on to its next step."""
    return str(value) if isinstance(value, Path) else value.item() if isinstance(value, np.generic) else value
