"""Vector results into QGIS: files, temporary layers and database tables."""

from __future__ import annotations

import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingParameters,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..core.data.features import Features
from ..core.errors import OutputError
from ..core.feedback import Feedback
from ..core.i18n import tr
from .projection import to_qgis

_FIELD_TYPES: dict[str, Any] = (
    {"f": QMetaType.Type.Double, "i": QMetaType.Type.LongLong, "U": QMetaType.Type.QString}
    if Qgis.QGIS_VERSION_INT >= 33800
    else {"f": QVariant.Double, "i": QVariant.LongLong, "U": QVariant.String}
)


def write_file(path: Path, features: Features, context: QgsCoordinateTransformContext, feedback: Feedback) -> None:
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = QgsVectorFileWriter.driverForExtension(path.suffix.lower()), "UTF-8"
    if not options.driverName:
        raise OSError(tr("QGIS knows no vector format that ends in '{suffix}'.", suffix=path.suffix))
    writer = QgsVectorFileWriter.create(str(path), *_layout(features), context, options)
    try:
        if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
            raise OSError(writer.errorMessage())
        _fill(writer, features, feedback)
    finally:
        del writer  # This closes the file.


@dataclass(frozen=True)
class ProcessingSink:
    """`arguments` are the parameter's definition, the run's parameters and its context."""

    arguments: tuple[Any, dict[str, Any], Any]

    def write(self, features: Features, feedback: Feedback) -> str:
        definition, parameters, context = self.arguments
        try:
            sink, name = QgsProcessingParameters.parameterAsSink(definition, parameters, *_layout(features), context)
            _fill(sink, features, feedback)
        except (OSError, QgsProcessingException) as error:
            raise OutputError(tr("Cannot write {path}: {cause}", path=definition.name(), cause=error)) from error
        return name


def _layout(features: Features) -> tuple[QgsFields, Any, Any]:
    """The fields, the geometry type and the CRS."""
    fields, crs = QgsFields(), to_qgis(features.crs)
    kind = QgsWkbTypes.Type.NoGeometry if features.kind == "Table" else QgsWkbTypes.parseType(features.kind)
    if features.parent:
        source, _ = features.parent.native
        fields = QgsFields(source.fields())
        if features.kind != "Table":
            kind, crs = source.wkbType(), source.sourceCrs()
    for name, values in features.columns.items():
        fields.append(QgsField(name, _FIELD_TYPES[values.dtype.kind]))
    return fields, kind, crs


def _fill(sink: Any, features: Features, feedback: Feedback) -> None:
    fields, _, _ = _layout(features)
    for index, row in enumerate(zip(*(values.tolist() for values in features.columns.values()))):
        feedback.check()
        feature, kept = QgsFeature(fields), []
        if features.parent:
            original = features.parent.native[1][index]
            kept = original.attributes()
            if features.kind != "Table":
                feature.setGeometry(original.geometry())
        elif features.kind != "Table":
            geometry = QgsGeometry()
            geometry.fromWkb(features.geometries[index].wkb)
            feature.setGeometry(geometry)
        feature.setAttributes(kept + [None if isinstance(cell, float) and math.isnan(cell) else cell for cell in row])
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise OSError(sink.lastError())
    if not sink.flushBuffer():
        raise OSError(sink.lastError())
