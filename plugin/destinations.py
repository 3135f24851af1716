"""Where vector outputs go: to a file, or to a destination that QGIS looks after."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsProperty,
    QgsProviderRegistry,
)

from ..core.jobs.destinations import DATABASE_SUFFIXES, already_taken, is_same_file, layers_in
from ..core.layers.features import Destination
from ..core.layers.layer import Layer
from ..core.layers.sources import shown_name
from .features import ProcessingSink

_NOT_A_FILE = re.compile(r"TEMPORARY_OUTPUT$|\w{2,}:|.*\||$")
"""This matches a temporary layer, a provider's address, or a layer inside a file."""


def vector_destination(
    definition: QgsProcessingParameterDefinition, value: Any, context: QgsProcessingContext
) -> Destination:
    """Return a file's path, so that core writes it whole or not at all, or else a sink that QGIS looks after."""
    target = value
    if isinstance(target, QgsProcessingOutputLayerDefinition):
        target = target.sink.valueAsString(context.expressionContext())[0]
    if not isinstance(target, str) or _NOT_A_FILE.match(target):
        place = _place_of(str(target))
        return ProcessingSink(
            (definition, {definition.name(): value}, context), str(target), place[0] if place else None
        )
    if not Path(target).suffix:
        value = _renamed(value, f"{target}.{definition.defaultFileExtension()}")
    return QgsProcessingParameters.parameterAsOutputLayer(definition, {definition.name(): value}, context)


def require_sinks_apart(values: Mapping[str, object]) -> None:
    """Refuse a sink that would replace the table of an input or of another output. Core checks whole files."""
    taken = [
        (Path(each.file), table_in(each.source)) for each in values.values() if isinstance(each, Layer) and each.file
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
    """Return the target's file and table, or None if it is not in a file."""
    if target.startswith("ogr:"):
        address = QgsDataSourceUri(target.removeprefix("ogr:"))
        return Path(address.database() or target.removeprefix("ogr:")), address.table().lower()
    return (Path(target.partition("|")[0]), table_in(target)) if "|" in target else None


def table_in(source: str) -> str:
    return str(QgsProviderRegistry.instance().decodeUri("ogr", source).get("layerName") or "").lower()


def _renamed(destination: object, path: str) -> object:
    if not isinstance(destination, QgsProcessingOutputLayerDefinition):
        return path
    renamed = QgsProcessingOutputLayerDefinition(destination)
    renamed.sink = QgsProperty.fromValue(path)
    return renamed
