"""Kinds of Processing output."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameters,
    QgsProperty,
    QgsProviderRegistry,
)

from ..core.jobs.destinations import DATABASE_SUFFIXES, already_taken, is_same_file, layers_in
from ..core.layers.layer import Layer
from ..core.layers.sources import shown_name
from .features import ProcessingSink
from .parameters import SOURCE_TYPES, Given, Parameter

_NOT_A_FILE = re.compile(r"TEMPORARY_OUTPUT$|\w{2,}:|.*\||$")
"""A temporary layer, a provider's address, or a layer inside a file."""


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

    def preview(self, given: Given) -> object:
        return self.name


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
        definition, parameters, context = given.arguments
        target = parameters[self.name]
        if isinstance(target, QgsProcessingOutputLayerDefinition):
            target = target.sink.valueAsString(context.expressionContext())[0]
        if not isinstance(target, str) or _NOT_A_FILE.match(target):
            place = _place_of(str(target))
            return ProcessingSink(given.arguments, str(target), place[0] if place else None)
        if not Path(target).suffix:
            destination = _renamed(parameters[self.name], f"{target}.{definition.defaultFileExtension()}")
            parameters = {**parameters, self.name: destination}
        return QgsProcessingParameters.parameterAsOutputLayer(definition, parameters, context)

    def preview(self, given: Given) -> object:
        return self.name


def require_sinks_apart(values: Mapping[str, object]) -> None:
    """QGIS would replace an input's table with an output's. Core looks after whole files."""
    taken = [
        (Path(each.file), _table_in(each.source)) for each in values.values() if isinstance(each, Layer) and each.file
    ]
    for name, sink in values.items():
        if not isinstance(sink, ProcessingSink) or not (place := _place_of(sink.target)):
            continue
        path, table = place
        tables = [each.lower() for each in layers_in(path)] if path.suffix.lower() in DATABASE_SUFFIXES else []
        for other, its_table in taken:
            # Where a table is not named, only a new one is safe.
            is_apart = table != its_table if table and its_table else bool(table and tables) and table not in tables
            if is_same_file(path, other) and not is_apart:
                raise already_taken(name, shown_name(path))
        taken.append(place)


def _place_of(target: str) -> tuple[Path, str] | None:
    """The file and the table, if the target is in a file."""
    if target.startswith("ogr:"):
        address = QgsDataSourceUri(target.removeprefix("ogr:"))
        return Path(address.database() or target.removeprefix("ogr:")), address.table().lower()
    return (Path(target.partition("|")[0]), _table_in(target)) if "|" in target else None


def _table_in(source: str) -> str:
    return str(QgsProviderRegistry.instance().decodeUri("ogr", source).get("layerName") or "").lower()


def _renamed(destination: object, path: str) -> object:
    if not isinstance(destination, QgsProcessingOutputLayerDefinition):
        return path
    renamed = QgsProcessingOutputLayerDefinition(destination)
    renamed.sink = QgsProperty.fromValue(path)
    return renamed
