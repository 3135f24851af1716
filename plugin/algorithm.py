"""What every algorithm does: read its parameters, run one request in core, and hand over the outputs."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import fields
from html import escape
from pathlib import Path
from typing import Any, ClassVar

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
from ..core.i18n import tr, translation_notes
from ..core.jobs.job import perform
from ..core.jobs.task import Request
from ..core.parameters import unknown_parameter
from ..core.tables.sizes import MAX_ROWS, SampleLimit
from .backend import QgisBackend
from .destinations import require_sinks_apart
from .loading import Loader
from .parameters import Given, Parameter, Raster, Rasters, Vector
from .sections import section_icon, section_title
from .vectors import plain


class Algorithm(QgsProcessingAlgorithm):
    """A subclass names its request and its group, and gives its texts and its parameters."""

    request: ClassVar[type[Request]]
    section: ClassVar[str]

    def keywords(self) -> str:
        """What the toolbox's search finds it by, with commas."""
        raise NotImplementedError

    def paragraphs(self) -> list[str]:
        """The help, as plain text. The first paragraph is the summary."""
        raise NotImplementedError

    def parameters(self) -> list[Parameter]:
        """In the dialog's order. Layers load with the first output on top."""
        raise NotImplementedError

    def numbers(self) -> dict[str, str]:
        """The numeric outputs, with their labels."""
        return {}

    def texts(self) -> dict[str, str]:
        """The text outputs besides SUMMARY, with their labels."""
        return {}

    def name(self) -> str:
        return self.request.algorithm

    def createInstance(self) -> Algorithm:
        return type(self)()

    def groupId(self) -> str:
        return self.section

    def group(self) -> str:
        return section_title(self.section)

    def svgIconPath(self) -> str:
        return section_icon(self.section)

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def tags(self) -> list[str]:
        return [tag.strip() for tags in (tr("geostatistics, uncertainty"), self.keywords()) for tag in tags.split(",")]

    def shortDescription(self) -> str:
        return self.paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in [*self.paragraphs(), *translation_notes()])

    def initAlgorithm(self, configuration: Any = None) -> None:
        defaults = {entry.name.upper(): entry.default for entry in fields(self.request)}
        for parameter in self.parameters():
            self.addParameter(parameter.definition(defaults[parameter.name]))
        for name, label in self.numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        for name, label in {**self.texts(), "SUMMARY": tr("The answer in words")}.items():
            self.addOutput(QgsProcessingOutputString(name, label))

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> tuple[bool, str]:
        """Core's own checks, on the request with its layers left unread."""
        try:
            self._check_names(parameters)
            inputs = self._given(parameters, context, QgisBackend(context.transformContext()), Feedback())
            self._request({each.name.lower(): each.preview(given) for each, given in inputs}).check()
        except CondSimError as error:
            return False, self._explained(error)
        is_valid, message = super().checkParameterValues(parameters, context)
        # QGIS's own message would repeat a layer's address.
        for each in () if is_valid else self.parameters():
            value = parameters.get(each.name)
            is_layer = isinstance(each, (Vector, Raster, Rasters)) and plain(value)
            if is_layer and not self.parameterDefinition(each.name).checkValueIsAcceptable(value, context):
                return False, self._explained(each.unopened(value))
        return is_valid, self._explained(message or "")

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        def log(note: Note) -> None:
            (feedback.pushWarning if note.is_warning else feedback.pushInfo)(note.text)

        bridge = Feedback(lambda share: feedback.setProgress(100 * share), log, feedback.isCanceled)
        backend, loader, values = QgisBackend(context.transformContext()), Loader(self, context), {}
        try:
            self._check_names(parameters)
            for parameter, given in self._given(parameters, context, backend, bridge):
                values[parameter.name.lower()] = parameter.read(given)
            require_sinks_apart(values)
            result = perform(self._request(values), backend, bridge)
        except CondSimError as error:
            loader.forget(values, keep={})
            raise QgsProcessingException(self._explained(error)) from None
        loader.forget(values, keep=result)
        outputs = {name.upper(): _for_qgis(value) for name, value in result.items()}
        loader.present(outputs, result)
        feedback.pushInfo(result.summary)
        return {**outputs, "SUMMARY": result.summary}

    def _given(
        self, parameters: dict[str, Any], context: QgsProcessingContext, backend: QgisBackend, feedback: Feedback
    ) -> Iterator[tuple[Parameter, Given]]:
        """The parameters that are not empty."""
        field = parameters.get("FIELD")
        limit = SampleLimit(getattr(self.request, "most_samples", MAX_ROWS), field if isinstance(field, str) else None)
        for parameter in self.parameters():
            value = plain(parameters.get(parameter.name))
            if value is not None and not (isinstance(value, (str, list)) and not value):
                arguments = self.parameterDefinition(parameter.name), parameters, context
                yield parameter, Given(arguments, backend, feedback, limit)

    def _request(self, values: Mapping[str, Any]) -> Request:
        """A dialog or a model hands over every default, so there a default is no wish of the user's."""
        given = {name: value for name, value in values.items() if value is not None}
        defaults = {
            each.name().lower()
            for each in self.parameterDefinitions()
            if isinstance(plain(each.defaultValue()), (str, int, float)) and each.defaultValue() != ""
        }
        return self.request(**given, stated=frozenset(() if defaults <= given.keys() else given))

    def _explained(self, error: object) -> str:
        """Messages name parameters as scripts do, and the dialog shows only their labels."""
        named, labels = set(re.findall(r"\w+", str(error))), []
        for each in self.parameters():
            if each.name in named:
                label = tr("{name} is '{label}'", name=each.name, label=each.label)
                labels.append(tr("{label} (advanced)", label=label) if each.advanced else label)
        legend = tr("In the dialog, {labels}.", labels="; ".join(labels))
        return f"{error}\n{legend}" if labels else str(error)

    def _check_names(self, parameters: dict[str, Any]) -> None:
        """QGIS would ignore a misspelt name, or another algorithm's, and the job would run without it."""
        known = [definition.name() for definition in self.parameterDefinitions()]
        for name in sorted(parameters.keys() - set(known)):
            raise unknown_parameter(name, name.upper(), known)


def _for_qgis(value: object) -> object:
    """A model cannot pass a path or a NumPy number on to its next step."""
    return str(value) if isinstance(value, Path) else value.item() if isinstance(value, np.generic) else value
