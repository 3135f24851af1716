"""Checking and running an algorithm: reading its parameters, performing its task, and handing over the outputs."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, cast

import numpy as np
from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingException, QgsProcessingFeedback

from ..core.catalogue import tasks
from ..core.errors import CondSimError
from ..core.feedback import Feedback, Note
from ..core.i18n import tr, translated
from ..core.jobs.task import Task, perform
from ..core.parameters import Kind, unknown_parameter
from .backend import QgisBackend
from .destinations import require_sinks_apart
from .loading import Loader
from .parameters import Given
from .vectors import plain


class Run:
    def __init__(
        self, algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> None:
        self._algorithm, self._parameters, self._context = algorithm, parameters, context
        self._kind = next(each for each in tasks() if each.algorithm == algorithm.name())
        self._backend = QgisBackend(context.transformContext())

    def check(self) -> tuple[bool, str]:
        """Run core's own checks and then QGIS's, without reading the layers."""
        try:
            inputs = self._given(Feedback())
            self._task({each.parameter.name: each.preview() for each in inputs}).validate()
        except CondSimError as error:
            return False, self._explained(error)
        is_valid, message = QgsProcessingAlgorithm.checkParameterValues(
            self._algorithm, self._parameters, self._context
        )
        # QGIS's own message would repeat a layer's address.
        for each in () if is_valid else inputs:
            is_layer = each.parameter.kind in (Kind.VECTOR, Kind.RASTER, Kind.RASTERS)
            if is_layer and not each.definition.checkValueIsAcceptable(each.value, self._context):
                return False, self._explained(each.unopened())
        return is_valid, self._explained(message or "")

    def perform(self, feedback: QgsProcessingFeedback) -> dict[str, Any]:
        def log(note: Note) -> None:
            (feedback.pushWarning if note.is_warning else feedback.pushInfo)(note.text)

        bridge = Feedback(lambda share: feedback.setProgress(100 * share), log, feedback.isCanceled)
        loader, values = Loader(self._algorithm, self._context), {}
        try:
            inputs = self._given(bridge)
            for each in inputs:
                values[each.parameter.name] = each.read()
            require_sinks_apart(values)
            result = perform(self._task(values), self._backend, bridge, release=loader.open_layers.released)
        except CondSimError as error:
            loader.forget(values, keep={})
            raise QgsProcessingException(self._explained(error)) from None
        loader.forget(values, keep=result)
        outputs = {name.upper(): _for_qgis(value) for name, value in result.items()}
        marks = (each for each in inputs if each.parameter.kind is Kind.VECTOR and each.parameter.geometry != "polygon")
        samples = [layer.id() for each in marks if (layer := each.whole_layer()) is not None]
        loader.present(outputs, result, [each.name for each in self._kind.parameters() if each.in_view], samples)
        feedback.pushInfo(result.summary)
        return {**outputs, "SUMMARY": result.summary}

    def _given(self, feedback: Feedback) -> list[Given]:
        """Return the parameters that are not empty. Refuse an unknown name, which QGIS would ignore."""
        known, found = [each.name() for each in self._algorithm.parameterDefinitions()], []
        for name in sorted(self._parameters.keys() - set(known)):
            raise unknown_parameter(name, name.upper(), known)
        for each in self._kind.parameters():
            value = self._parameters.get(each.name.upper())
            if plain(value) is not None and not (isinstance(value, (str, list)) and not value):
                definition = cast(Any, self._algorithm.parameterDefinition(each.name.upper()))
                limit = self._kind.sample_limit(each, self._parameters.get("FIELD"))
                found.append(Given(each, definition, value, self._context, self._backend, feedback, limit))
        return found

    def _task(self, values: Mapping[str, Any]) -> Task:
        """Build the task from the values that were read.

        A dialog or a model hands over every default, so there a default does not count as the user's choice.
        """
        given = {name: value for name, value in values.items() if value is not None}
        defaults = {
            each.name().lower()
            for each in self._algorithm.parameterDefinitions()
            if isinstance(plain(each.defaultValue()), (str, int, float)) and each.defaultValue() != ""
        }
        return self._kind.of(given, stated=() if defaults <= given.keys() else given)

    def _explained(self, error: object) -> str:
        """Return the message, with the dialog's label for each parameter that it names as scripts do."""
        named, labels = set(re.findall(r"\w+", str(error))), []
        for each in self._kind.parameters():
            if each.name.upper() in named:
                label = tr("{name} is '{label}'", name=each.name.upper(), label=translated(each.label))
                labels.append(tr("{label} (advanced)", label=label) if each.advanced else label)
        legend = tr("In the dialog, {labels}.", labels="; ".join(labels))
        return f"{error}\n{legend}" if labels else str(error)


def _for_qgis(value: object) -> object:
    """Turn a path or a NumPy number into a plain value, which a model can pass on to its next step."""
    return str(value) if isinstance(value, Path) else value.item() if isinstance(value, np.generic) else value
