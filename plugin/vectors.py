"""QGIS feature sources as core's layers."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QVariant
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from ..core.data.files import whole_path
from ..core.data.layers import Layer
from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.i18n import tr
from .projection import from_qgis


def read_layer(source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, feedback: Feedback) -> Layer:
    """Every feature, labelled by its id. Core repairs or reports invalid geometries, so QGIS must not skip them."""
    features = []
    for feature in source.getFeatures(
        QgsFeatureRequest(), QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    ):
        feedback.check()
        features.append(feature)
    features.sort(key=QgsFeature.id)
    rows = [feature.attributes() for feature in features]
    columns = {name: [plain(row[index]) for row in rows] for index, name in enumerate(source.fields().names())}
    labels, geometries = [str(feature.id()) for feature in features], []
    for feature in features:
        feedback.check()
        geometries.append(_shape(feature))
    file = (
        QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source()).get("path", "")
        if layer is not None
        else ""
    )
    address = "" if file.startswith(QgsProcessingUtils.tempFolder()) else _address(layer, source)
    return Layer(labels, geometries, columns, from_qgis(source.sourceCrs()), address, (source, features), file)


def _address(layer: QgsVectorLayer | None, source: QgsProcessingFeatureSource) -> str:
    """What reopens these features in `qgis_process`, without any password; empty if nothing does."""
    if layer is None or layer.providerType() == "memory":
        return ""
    if layer.isModified() or layer.featureCount() != source.featureCount():
        return ""
    if layer.providerType() == "ogr":
        return whole_path(layer.publicSource())
    return QgsProcessingUtils.encodeProviderKeyAndUri(layer.providerType(), layer.publicSource())


def plain(value: Any) -> Any:
    """None for Qt 5's NULL, and text for Qt's dates and bytes."""
    if isinstance(value, (QVariant, QDate, QDateTime, QTime, QByteArray)) and value.isNull():
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return value.data().hex() if isinstance(value, QByteArray) else value


def _shape(feature: QgsFeature) -> BaseGeometry | None:
    if feature.geometry().isEmpty():
        return None
    geometry = QgsGeometry(feature.geometry().constGet().segmentize())
    geometry.get().dropZValue()
    geometry.get().dropMValue()
    try:
        return wkb.loads(geometry.asWkb().data())
    except ShapelyError as error:
        raise InputError(
            tr("The geometry of row {row} is broken. Run 'Fix geometries' first.", row=feature.id())
        ) from error
