"""Writing vector results through QGIS, to files, temporary layers and database tables."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    Qgis,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameters,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QMetaType, QVariant

from ..core.errors import OutputError, cut_short
from ..core.feedback import Feedback
from ..core.i18n import tr
from ..core.jobs.destinations import DATABASE_SUFFIXES, layers_in
from ..core.layers.features import Features
from ..core.layers.shapefiles import require_whole_shapefile
from ..core.layers.sources import shown_cause
from .projection import to_qgis

_FIELD_TYPES: dict[str, Any] = (
    {"f": QMetaType.Type.Double, "i": QMetaType.Type.LongLong, "U": QMetaType.Type.QString}
    if Qgis.QGIS_VERSION_INT >= 33800
    else {"f": QVariant.Double, "i": QVariant.LongLong, "U": QVariant.String}
)


def write_file(path: Path, features: Features, feedback: Feedback) -> None:
    driver = QgsVectorFileWriter.driverForExtension(path.suffix.lower())
    if not driver:
        raise OSError(tr("QGIS knows no vector format that ends in '{suffix}'.", suffix=path.suffix))
    arguments = QgsProcessingParameterFeatureSink("OUTPUT"), {"OUTPUT": str(path)}, QgsProcessingContext()
    _write(arguments, features, feedback, [f"FID={features.key_name}"] if driver == "GPKG" else [])
    written = QgsVectorLayer(str(path), "", "ogr", QgsVectorLayer.LayerOptions(loadDefaultStyle=False))
    if path.exists() and not (written.isValid() and sum(1 for _ in written.getFeatures()) >= written.featureCount()):
        raise cut_short()
    require_whole_shapefile(path, len(next(iter(features.columns.values()))))


@dataclass(frozen=True)
class ProcessingSink:
    """A vector output that QGIS writes, such as a temporary layer or a database table.

    `arguments` are the parameter's definition, the run's parameters and its context. Any `file` holds the table.
    """

    arguments: tuple[Any, dict[str, Any], Any]
    target: str
    file: Path | None

    def write(self, features: Features, feedback: Feedback) -> str:
        # QGIS would swap or lose the rows without a word, and takes no other key here.
        if ".gpkg" in self.target.lower() and features.key_name.lower() != "fid":
            raise OutputError(tr("The field 'fid' cannot be this table's key. Rename it, or save to a new file."))
        if self.file and self.file.suffix.lower() in DATABASE_SUFFIXES:
            layers_in(self.file)  # QGIS starts a file anew if it cannot open it.
        try:
            return _write(self.arguments, features, feedback)
        except OSError as error:
            # QGIS's message repeats a database's address.
            cause = shown_cause(self.target, error)
            raise OutputError(tr("Cannot write {path}: {cause}", path=self.arguments[0].name(), cause=cause)) from None


def _write(
    arguments: tuple[Any, dict[str, Any], Any],
    features: Features,
    feedback: Feedback,
    layer_options: Sequence[str] = (),
) -> str:
    """Fill the sink of a parameter, and return the name that QGIS gives the result."""
    (definition, parameters, context), (fields, kind, crs) = arguments, _layout(features)
    options: dict[str, Any] = {"createOptions": {"fileEncoding": "UTF-8"}, "layerOptions": list(layer_options)}
    try:
        sink, name = QgsProcessingParameters.parameterAsSink(
            definition, parameters, fields, kind, crs, context, **options
        )
    except QgsProcessingException as error:
        raise OSError(str(error)) from error
    # QGIS 3.22 takes a temporary layer without a CRS to be in degrees.
    if not crs.isValid() and (layer := context.temporaryLayerStore().mapLayer(name)) is not None:
        layer.setCrs(crs)
    try:
        _fill(sink, features, feedback)
    finally:
        del sink  # This closes the file.
    return name


def _layout(features: Features) -> tuple[QgsFields, Any, Any]:
    """The fields, the geometry type and the CRS."""
    fields, crs = QgsFields(), to_qgis(features.crs)
    kind = QgsWkbTypes.Type.NoGeometry if features.kind == "Table" else QgsWkbTypes.parseType(features.kind)
    if features.parent:
        source, originals = features.parent.native
        fields = QgsFields(source.fields())
        if features.kind != "Table":
            kind, crs = source.wkbType(), source.sourceCrs()
            if any(original.geometry().isMultipart() for original in originals):
                kind = QgsWkbTypes.multiType(kind)
    for name, values in features.columns.items():
        fields.append(QgsField(name, _FIELD_TYPES[values.dtype.kind]))
    return fields, kind, crs


def _fill(sink: Any, features: Features, feedback: Feedback) -> None:
    fields, kind, _ = _layout(features)
    for index, row in enumerate(zip(*(values.tolist() for values in features.columns.values()))):
        feedback.check()
        feature, kept = QgsFeature(fields), []
        if features.parent:
            original = features.parent.native[1][index]
            kept = original.attributes()
            if features.kind != "Table":
                geometry = original.geometry()
                if QgsWkbTypes.isMultiType(kind):
                    geometry.convertToMultiType()
                feature.setGeometry(geometry)
        elif features.kind != "Table" and (shape := features.geometries[index]) is not None:
            geometry = QgsGeometry()
            geometry.fromWkb(shape.wkb)
            feature.setGeometry(geometry)
        feature.setAttributes(kept + [None if isinstance(cell, float) and math.isnan(cell) else cell for cell in row])
        if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
            raise OSError(sink.lastError())
    if not sink.flushBuffer():
        raise OSError(sink.lastError())
