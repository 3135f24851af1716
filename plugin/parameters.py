"""Reading the values of Processing parameters for core."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingParameters,
    QgsVectorLayer,
)

from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.i18n import tr
from ..core.layers.layer import Extent, Layer, Place
from ..core.layers.sources import shown_name, whole_path
from ..core.layers.values import read_numbers
from ..core.parameters import Kind, Parameter, read_switch
from ..core.space.crs import Crs
from ..core.space.grid import Bounds
from ..core.tables.sizes import SampleLimit
from .backend import QgisBackend
from .destinations import vector_destination
from .projection import from_qgis
from .vectors import read_layer


class Given(NamedTuple):
    """A parameter that is not empty in a run. For a layer of samples, `limit` says how many may be read."""

    parameter: Parameter
    definition: QgsProcessingParameterDefinition
    value: Any
    context: QgsProcessingContext
    backend: QgisBackend
    feedback: Feedback
    limit: SampleLimit | None

    @property
    def name(self) -> str:
        return self.definition.name()

    @property
    def arguments(self) -> tuple[QgsProcessingParameterDefinition, dict[str, Any], QgsProcessingContext]:
        """The arguments that the readers of `QgsProcessingParameters` take."""
        return self.definition, {self.name: self.value}, self.context

    @property
    def text(self) -> str:
        return QgsProcessingParameters.parameterAsString(*self.arguments)

    @property
    def items(self) -> list[Any]:
        return self.value if isinstance(self.value, list) else [self.value]

    def read(self) -> object:
        return _READERS[self.parameter.kind](self)

    def preview(self) -> object:
        """Read the value for the checks before a run, without opening a layer or making an output."""
        stand_ins = {Kind.VECTOR: Layer([], [], {}, None), Kind.RASTER: self.name, Kind.RASTERS: [self.name]}
        return self.name if self.parameter.file_name else stand_ins.get(self.parameter.kind) or self.read()

    def whole_layer(self) -> QgsVectorLayer | None:
        """Return the layer of a vector input, which may be only a selection of it."""
        whole = self.value.source if isinstance(self.value, QgsProcessingFeatureSourceDefinition) else self.value
        return QgsProcessingParameters.parameterAsVectorLayer(*self._replace(value=whole).arguments)

    def unusable(self) -> InputError:
        return InputError(tr("Cannot use '{value}' as {name}.", value=self.value, name=self.name))

    def unopened(self) -> InputError:
        """Return the error for a layer that does not open, without its address, which may hold a password."""
        return InputError(
            tr(
                "Cannot use '{value}' as {name}. Check that it opens in QGIS, and is of the right kind.",
                value=shown_name(self.value) if isinstance(self.value, (str, Path)) else tr("the layer"),
                name=self.name,
            )
        )


def _number(given: Given) -> float:
    # QGIS's own reader gives the default for text that is not a number.
    try:
        value = float(given.text)
    except ValueError:
        raise given.unusable() from None
    return int(value) if given.parameter.kind is Kind.WHOLE and value.is_integer() else value


def _numbers(given: Given) -> tuple[float, ...]:
    return read_numbers(given.name, ", ".join(map(str, given.value)) if isinstance(given.value, list) else given.text)


def _vector(given: Given) -> Layer:
    source = QgsProcessingParameters.parameterAsSource(*given.arguments)
    if source is None:
        raise given.unopened()
    return read_layer(source, given.whole_layer(), given.limit, given.feedback)


def _raster(given: Given) -> str:
    layer = QgsProcessingParameters.parameterAsRasterLayer(*given.arguments)
    if layer is None:
        raise given.unopened()
    return given.backend.register(layer)


def _extent(given: Given) -> Extent:
    box = QgsProcessingParameters.parameterAsExtent(*given.arguments)
    bounds = Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
    return Extent(bounds, from_qgis(QgsProcessingParameters.parameterAsExtentCrs(*given.arguments)))


def _point(given: Given) -> Place:
    point = QgsProcessingParameters.parameterAsPoint(*given.arguments)
    return Place(point.x(), point.y(), from_qgis(QgsProcessingParameters.parameterAsPointCrs(*given.arguments)))


def _crs(given: Given) -> Crs | None:
    crs = from_qgis(QgsProcessingParameters.parameterAsCrs(*given.arguments))
    if crs is None and isinstance(given.value, str):
        raise given.unusable()
    return crs


_READERS: dict[Kind, Callable[[Given], object]] = {
    Kind.TEXT: lambda given: given.text.strip() or None,
    Kind.NUMBER: _number,
    Kind.WHOLE: _number,
    Kind.NUMBERS: _numbers,
    Kind.SWITCH: lambda given: read_switch(given.name, given.text),
    Kind.CHOICE: lambda given: given.text,
    Kind.FIELD: lambda given: given.text,
    Kind.FIELDS: lambda given: [name for item in given.items for name in str(item).split(";") if name],
    Kind.VECTOR: _vector,
    Kind.RASTER: _raster,
    # One by one, since QGIS's list reader drops what it cannot open.
    Kind.RASTERS: lambda given: [_raster(given._replace(value=item)) for item in given.items],
    Kind.FILE: lambda given: whole_path(given.text),
    Kind.EXTENT: _extent,
    Kind.POINT: _point,
    Kind.CRS: _crs,
    Kind.RASTER_OUTPUT: lambda given: QgsProcessingParameters.parameterAsOutputLayer(*given.arguments),
    Kind.VECTOR_OUTPUT: lambda given: vector_destination(given.definition, given.value, given.context),
    Kind.FILE_OUTPUT: lambda given: QgsProcessingParameters.parameterAsFileOutput(*given.arguments),
}
