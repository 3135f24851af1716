"""Kinds of Processing output."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from qgis.core import (
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameters,
)

from .features import ProcessingSink
from .parameters import SOURCE_TYPES, Given, Parameter

_NOT_A_FILE = re.compile(r"TEMPORARY_OUTPUT$|\w{2,}:|[^.]*$|.*\|")
"""A temporary layer, a provider's address, a name without a suffix, or a layer inside a file."""


@dataclass(frozen=True)
class Output(Parameter):
    """A GeoTIFF, or with a `file_filter` any other file. The dialog asks for it unless `by_default` is False."""

    file_filter: str = ""
    by_default: bool = True

    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        if self.file_filter:
            return QgsProcessingParameterFileDestination(
                self.name, self.label, self.file_filter, createByDefault=self.by_default
            )
        return QgsProcessingParameterRasterDestination(self.name, self.label, createByDefault=self.by_default)

    def read(self, given: Given) -> object:
        if self.file_filter:
            return QgsProcessingParameters.parameterAsFileOutput(*given.arguments)
        return QgsProcessingParameters.parameterAsOutputLayer(*given.arguments)


@dataclass(frozen=True)
class FeatureOutput(Parameter):
    """A file is written whole or not at all, like the others. Any other destination is left to QGIS."""

    geometry: str = "polygon"
    by_default: bool = True

    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSink(
            self.name, self.label, SOURCE_TYPES[self.geometry], createByDefault=self.by_default
        )

    def read(self, given: Given) -> object:
        _, parameters, context = given.arguments
        target = parameters[self.name]
        if isinstance(target, QgsProcessingOutputLayerDefinition):
            target = target.sink.valueAsString(context.expressionContext())[0]
        if not isinstance(target, str) or _NOT_A_FILE.match(target):
            return ProcessingSink(given.arguments, str(target))
        return QgsProcessingParameters.parameterAsOutputLayer(*given.arguments)
