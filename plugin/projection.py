"""Coordinate systems and projection through QGIS, since pyproj would crash it."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsLineString,
    QgsRectangle,
    QgsUnitTypes,
)

from ..core.arrays import Array, pieces
from ..core.errors import InputError
from ..core.i18n import tr
from ..core.space.crs import Crs, Shift

_WKB_HEADER = 9


def from_qgis(crs: QgsCoordinateReferenceSystem) -> Crs | None:
    if not crs.isValid():
        return None
    metres = QgsUnitTypes.fromUnitToUnitFactor(crs.mapUnits(), QgsUnitTypes.DistanceUnit.DistanceMeters)
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)
    code = "" if crs.authid().startswith("USER") else crs.authid()
    area = _area(crs.bounds()) if code else None
    return Crs(wkt, code, crs.description() or code or tr("a custom CRS"), crs.isGeographic(), metres, area)


def to_qgis(crs: Crs | None) -> QgsCoordinateReferenceSystem:
    if crs is None:
        return QgsCoordinateReferenceSystem()
    return QgsCoordinateReferenceSystem(crs.code) if crs.code else QgsCoordinateReferenceSystem.fromWkt(crs.wkt)


class QgisProjector:
    """A projector that follows the project's choice of datum transformations."""

    def __init__(self, context: QgsCoordinateTransformContext) -> None:
        self._context = context
        self.approximations: list[str] = []
        self._shifts: dict[tuple[Crs, Crs], list[Shift]] = {}

    def crs(self, definition: str) -> Crs:
        crs = from_qgis(
            QgsCoordinateReferenceSystem(f"PROJ:{definition}" if definition.startswith("+") else definition)
        )
        if crs is None:
            raise InputError(tr("'{crs}' is not a known CRS. Write it like EPSG:28992.", crs=definition))
        return crs

    def transform(self, x: Array, y: Array, source: Crs, target: Crs) -> tuple[Array, Array]:
        return _transformed(source, target, self._context, x, y)

    def shifts(self, source: Crs, target: Crs) -> Sequence[Shift]:
        if (source, target) not in self._shifts:
            operations = QgsDatumTransform.operations(to_qgis(source), to_qgis(target))
            self._shifts[source, target] = [_shift(source, target, each) for each in operations if not each.grids]
        return self._shifts[source, target]


def _shift(source: Crs, target: Crs, operation: QgsDatumTransform.TransformDetails) -> Shift:
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(to_qgis(source), to_qgis(target), operation.proj, False)
    return Shift(partial(_transformed, source, target, context), _area(operation.bounds), operation.accuracy)


def _area(box: QgsRectangle) -> tuple[float, float, float, float] | None:
    return (box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()) if box.height() > 0 else None


def _transformed(
    source: Crs, target: Crs, context: QgsCoordinateTransformContext, x: Array, y: Array
) -> tuple[Array, Array]:
    transform = QgsCoordinateTransform(to_qgis(source), to_qgis(target), context)
    points = np.full((x.size, 2), np.nan)
    # An invalid transform would pass the coordinates through unchanged.
    for part in pieces(x.size if transform.isValid() else 0):
        line = QgsLineString(x[part].tolist(), y[part].tolist())
        with suppress(QgsCsException):
            line.transform(transform)
            points[part] = np.frombuffer(line.asWkb().data(), float, offset=_WKB_HEADER).reshape(-1, 2)
    return points[:, 0], points[:, 1]
