"""What every algorithm does: read its parameters, run one request in core, and hand over the outputs."""

from __future__ import annotations

from dataclasses import fields
from html import escape
from pathlib import Path
from typing import Any, ClassVar

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
)
from qgis.PyQt.QtGui import QIcon

from ..core.data.choices import unknown_parameter
from ..core.errors import CondSimError
from ..core.feedback import Feedback, Note
from ..core.i18n import tr
from ..core.workflows.job import perform
from ..core.workflows.request import Request
from .backend import QgisBackend
from .destinations import require_sinks_apart
from .loading import Loader
from .parameters import Given, Parameter
from .vectors import plain


class Algorithm(QgsProcessingAlgorithm):
    """A subclass names its request and its group, and gives its texts and its parameters."""

    request: ClassVar[type[Request]]
    section: ClassVar[str]
    keywords: ClassVar[str] = ""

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
        return {
            "": "",
            "data": tr("1. Data"),
            "model": tr("2. Model"),
            "simulate": tr("3. Simulate"),
            "analyse": tr("4. Analyse"),
        }[self.section]

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else QIcon()

    def tags(self) -> list[str]:
        return ["geostatistics", "simulation", "uncertainty", *self.keywords.split()]

    def shortDescription(self) -> str:
        return self.paragraphs()[0]

    def shortHelpString(self) -> str:
        return "\n".join(escape(paragraph, quote=False) for paragraph in self.paragraphs())

    def initAlgorithm(self, configuration: Any = None) -> None:
        defaults = {entry.name.upper(): entry.default for entry in fields(self.request)}
        for parameter in self.parameters():
            self.addParameter(parameter.definition(defaults[parameter.name]))
        for name, label in self.numbers().items():
            self.addOutput(QgsProcessingOutputNumber(name, label))
        for name, label in {**self.texts(), "SUMMARY": tr("The answer in words")}.items():
            self.addOutput(QgsProcessingOutputString(name, label))

    def processAlgorithm(
        self, parameters: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        def log(note: Note) -> None:
            (feedback.pushWarning if note.is_warning else feedback.pushInfo)(note.text)

        bridge = Feedback(lambda share: feedback.setProgress(100 * share), log, feedback.isCanceled)
        backend, loader, values = QgisBackend(context.transformContext()), Loader(self, context), {}
        try:
            self._check_names(parameters, bridge)
            for parameter in self.parameters():
                value = plain(parameters.get(parameter.name))
                if value is not None and not (isinstance(value, (str, list)) and not value):
                    given = Given((self.parameterDefinition(parameter.name), parameters, context), backend, bridge)
                    values[parameter.name.lower()] = parameter.read(given)
            require_sinks_apart(values)
            result = perform(
                self.request(**{name: value for name, value in values.items() if value is not None}), backend, bridge
            )
        except CondSimError as error:
            loader.forget(values, keep={})
            raise QgsProcessingException(str(error)) from None
        loader.forget(values, keep=result)
        outputs = {name.upper(): str(value) if isinstance(value, Path) else value for name, value in result.items()}
        loader.present(outputs, result)
        feedback.pushInfo(result.summary)
        return {**outputs, "SUMMARY": result.summary}

    def _check_names(self, parameters: dict[str, Any], feedback: Feedback) -> None:
        """QGIS would ignore a misspelt name, and the job would run with the default in its place.

        Scripts often pass one set of parameters to several algorithms, so another's name is only warned of.
        """
        known = [definition.name() for definition in self.parameterDefinitions()]
        siblings = self.provider().algorithms() if self.provider() else []
        for name in sorted(parameters.keys() - set(known)):
            if not any(name == each.name() for sibling in siblings for each in sibling.parameterDefinitions()):
                raise unknown_parameter(name, name.upper(), known)
            feedback.warn(tr("{name} is not used by this algorithm.", name=name))
