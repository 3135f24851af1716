"""Reading QGIS feature sources into core's layers."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import quote

from qgis.core import (
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime, QUrl, QUrlQuery, QVariant
from shapely import wkb
from shapely.errors import ShapelyError
from shapely.geometry.base import BaseGeometry

from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.i18n import tr
from ..core.layers.layer import Layer
from ..core.layers.sources import whole_path
from ..core.layers.values import is_missing
from ..core.tables.sizes import SampleLimit
from .projection import from_qgis

_BYTES_OF_X_AND_Y = 21
_TEXT_SETTINGS = {
    *("type", "delimiter", "quote", "escape", "encoding", "skipLines", "useHeader", "trimFields", "skipEmptyFields"),
    *("decimalPoint", "xyDms", "xField", "yField", "zField", "wktField", "geomType", "crs", "detectTypes", "field"),
}


def read_layer(
    source: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, limit: SampleLimit | None, feedback: Feedback
) -> Layer:
    """Read every feature, labelled by its id. Core repairs or reports invalid geometries, so none is skipped."""
    if limit:
        limit.check(source.featureCount(), partial(_places, source))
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
    address = rerun = ""
    if layer is not None and not file.startswith(QgsProcessingUtils.tempFolder()) and _is_whole(layer, source):
        address = whole_path(layer.source()) if layer.providerType() == "ogr" else ""
        rerun = _delimited_text(layer, file) if layer.providerType() == "delimitedtext" else ""
    crs = from_qgis(source.sourceCrs())
    return Layer(labels, geometries, columns, crs, address, (source, features), file, rerun=rerun)


def _places(source: QgsProcessingFeatureSource, field: str) -> Iterator[bytes]:
    index = source.fields().indexOf(field)
    request = QgsFeatureRequest().setSubsetOfAttributes([index])
    flag = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(request, flag) if index >= 0 else ():
        value = feature.attribute(index)
        if isinstance(value, (int, float)) or not is_missing(plain(value)):
            yield feature.geometry().asWkb().data()[:_BYTES_OF_X_AND_Y]


def _is_whole(layer: QgsVectorLayer, source: QgsProcessingFeatureSource) -> bool:
    """Whether the features are those that the layer's file holds."""
    return not (layer.isModified() or layer.subsetString() or layer.featureCount() != source.featureCount())


def _delimited_text(layer: QgsVectorLayer, file: str) -> str:
    """Return a source with the file's name, and only those settings that say how its rows are read."""
    settings = QUrlQuery(QUrl.fromEncoded(layer.source().encode())).queryItems(
        QUrl.ComponentFormattingOption.FullyEncoded
    )
    query = "&".join(f"{key}={value}" for key, value in settings if key in _TEXT_SETTINGS)
    return QgsProcessingUtils.encodeProviderKeyAndUri("delimitedtext", f"file:{quote(Path(file).name)}?{query}")


def plain(value: Any) -> Any:
    """Return a Python value: None for Qt 5's NULL, and text for Qt's dates and bytes."""
    if isinstance(value, (QVariant, QDate, QDateTime, QTime, QByteArray)) and value.isNull():
        return None
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return value.data().hex() if isinstance(value, QByteArray) else value


def _shape(feature: QgsFeature) -> BaseGeometry | None:
    if feature.geometry().isEmpty():
        return None
    geometry = QgsGeometry(feature.geometry().constGet().segmentize())
    if geometry.type() != QgsWkbTypes.GeometryType.PointGeometry:
        geometry.get().dropZValue()
    geometry.get().dropMValue()
    try:
        return wkb.loads(geometry.asWkb().data())
    except ShapelyError as error:
        raise InputError(
            tr("The geometry of row {row} is broken. Run 'Fix geometries' first.", row=feature.id())
        ) from error
