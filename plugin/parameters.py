"""Kinds of Processing input. Each knows how to define itself and how to read its value for core."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameters,
    QgsProcessingParameterString,
)

from ..core.errors import InputError
from ..core.feedback import Feedback
from ..core.i18n import tr
from ..core.layers.layer import Extent, Layer, Place
from ..core.layers.sources import shown_name, whole_path
from ..core.layers.values import read_numbers
from ..core.parameters import read_switch
from ..core.space.grid import Bounds
from ..core.tables.sizes import SampleLimit
from .backend import QgisBackend
from .projection import from_qgis
from .vectors import read_layer

_MOST_DECIMALS = 14
SOURCE_TYPES = {
    "point": QgsProcessing.SourceType.TypeVectorPoint,
    "line": QgsProcessing.SourceType.TypeVectorLine,
    "polygon": QgsProcessing.SourceType.TypeVectorPolygon,
    "any": QgsProcessing.SourceType.TypeVectorAnyGeometry,
    "table": QgsProcessing.SourceType.TypeVector,
}


class Given(NamedTuple):
    """A parameter's value in a run. `arguments` is what the `QgsProcessingParameters` readers take."""

    arguments: tuple[QgsProcessingParameterDefinition | None, dict[str, Any], QgsProcessingContext]
    backend: QgisBackend
    feedback: Feedback
    limit: SampleLimit


@dataclass(frozen=True)
class Parameter(ABC):
    """Its default is that of the request's field of the same name. It is optional unless `required`."""

    name: str
    label: str
    help: str
    advanced: bool = False
    required: bool = False

    def definition(self, default: Any) -> QgsProcessingParameterDefinition:
        definition = self._define(default)
        flags = QgsProcessingParameterDefinition.Flag
        if not self.required and default in (None, (), ""):
            definition.setFlags(definition.flags() | flags.FlagOptional)
        if self.advanced:
            definition.setFlags(definition.flags() | flags.FlagAdvanced)
        definition.setHelp(self.help)
        return definition

    @abstractmethod
    def _define(self, default: Any) -> QgsProcessingParameterDefinition: ...

    def read(self, given: Given) -> object:
        """Called only for a value that is not empty."""
        return QgsProcessingParameters.parameterAsString(*given.arguments)

    def preview(self, given: Given) -> object:
        """As `read`, for the checks before a run: it opens no layer and makes no output."""
        return self.read(given)

    def _unusable(self, given: Given) -> InputError:
        return InputError(tr("Cannot use '{value}' as {name}.", value=given.arguments[1][self.name], name=self.name))

    def unopened(self, value: object) -> InputError:
        """For a layer, whose address may hold a password."""
        name = shown_name(value) if isinstance(value, (str, Path)) else tr("the layer")
        return InputError(
            tr(
                "Cannot use '{value}' as {name}. Check that it opens in QGIS, and is of the right kind.",
                value=name,
                name=self.name,
            )
        )


def advanced(*parameters: Parameter) -> list[Parameter]:
    return [replace(parameter, advanced=True) for parameter in parameters]


def brought_forward(name: str, parameters: Sequence[Parameter]) -> list[Parameter]:
    return [replace(each, advanced=False) if each.name == name else each for each in parameters]


class Text(Parameter):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label, default)

    def read(self, given: Given) -> object:
        return str(super().read(given)).strip() or None


class Numbers(Parameter):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterString(self.name, self.label, ", ".join(map(str, default)) or None)

    def read(self, given: Given) -> object:
        value = given.arguments[1][self.name]
        return read_numbers(
            self.name, ", ".join(map(str, value)) if isinstance(value, list) else str(super().read(given))
        )


class Switch(Parameter):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterBoolean(self.name, self.label, default)

    def read(self, given: Given) -> object:
        return read_switch(self.name, super().read(given))


@dataclass(frozen=True)
class Choice(Parameter):
    choices: Sequence[str] = ()

    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterEnum(
            self.name, self.label, list(self.choices), defaultValue=default, usesStaticStrings=True
        )


@dataclass(frozen=True)
class Number(Parameter):
    """The dialog rounds to six decimals, unless the number may be `tiny`."""

    least: float | None = None
    most: float | None = None
    whole: bool = False
    tiny: bool = False

    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        kinds = QgsProcessingParameterNumber.Type
        definition = QgsProcessingParameterNumber(
            self.name, self.label, kinds.Integer if self.whole else kinds.Double, default
        )
        if self.least is not None:
            definition.setMinimum(self.least)
        if self.most is not None:
            definition.setMaximum(self.most)
        if self.tiny:
            definition.setMetadata({"widget_wrapper": {"decimals": _MOST_DECIMALS}})
        return definition

    def read(self, given: Given) -> object:
        # QGIS's own reader gives the default for text that is not a number.
        try:
            value = float(str(super().read(given)))
        except ValueError:
            raise self._unusable(given) from None
        return int(value) if self.whole and value.is_integer() else value


@dataclass(frozen=True)
class Vector(Parameter):
    geometry: str = "point"

    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFeatureSource(self.name, self.label, [SOURCE_TYPES[self.geometry]])

    def read(self, given: Given) -> object:
        source = QgsProcessingParameters.parameterAsSource(*given.arguments)
        if source is None:
            raise self.unopened(given.arguments[1][self.name])
        definition, values, context = given.arguments
        whole = values[self.name]
        if isinstance(whole, QgsProcessingFeatureSourceDefinition):
            whole = whole.source
        layer = QgsProcessingParameters.parameterAsVectorLayer(definition, {self.name: whole}, context)
        limit = {"INPUT": given.limit, "OTHER_INPUT": SampleLimit(), "SAMPLES": SampleLimit()}.get(self.name)
        return read_layer(source, layer, limit, given.feedback)

    def preview(self, given: Given) -> object:
        return Layer([], [], {}, None)


@dataclass(frozen=True)
class Field(Parameter):
    layer: str = "INPUT"

    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(self.name, self.label, parentLayerParameterName=self.layer)


class Fields(Field):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterField(
            self.name, self.label, parentLayerParameterName=self.layer, allowMultiple=True
        )

    def read(self, given: Given) -> object:
        value = given.arguments[1][self.name]
        return [
            name for item in (value if isinstance(value, list) else [value]) for name in str(item).split(";") if name
        ]


class Raster(Parameter):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterRasterLayer(self.name, self.label)

    def read(self, given: Given) -> object:
        layer = QgsProcessingParameters.parameterAsRasterLayer(*given.arguments)
        if layer is None:
            raise self.unopened(given.arguments[1][self.name])
        return given.backend.register(layer)

    def preview(self, given: Given) -> object:
        return self.name


class Rasters(Parameter):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterMultipleLayers(self.name, self.label, QgsProcessing.SourceType.TypeRaster)

    def read(self, given: Given) -> object:
        # One by one, since QGIS's list reader drops what it cannot open.
        definition, values, context = given.arguments
        items = values[self.name] if isinstance(values[self.name], list) else [values[self.name]]
        single = Raster(self.name, self.label, self.help)
        return [single.read(given._replace(arguments=(definition, {self.name: item}, context))) for item in items]

    def preview(self, given: Given) -> object:
        return [self.name]


class Rectangle(Parameter):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExtent(self.name, self.label)

    def read(self, given: Given) -> object:
        box = QgsProcessingParameters.parameterAsExtent(*given.arguments)
        bounds = Bounds(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum())
        return Extent(bounds, from_qgis(QgsProcessingParameters.parameterAsExtentCrs(*given.arguments)))


class Location(Parameter):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterPoint(self.name, self.label)

    def read(self, given: Given) -> object:
        point = QgsProcessingParameters.parameterAsPoint(*given.arguments)
        return Place(point.x(), point.y(), from_qgis(QgsProcessingParameters.parameterAsPointCrs(*given.arguments)))


class CoordinateSystem(Parameter):
    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterCrs(self.name, self.label)

    def read(self, given: Given) -> object:
        crs = from_qgis(QgsProcessingParameters.parameterAsCrs(*given.arguments))
        if crs is None and isinstance(given.arguments[1][self.name], str):
            raise self._unusable(given)
        return crs


@dataclass(frozen=True)
class File(Parameter):
    file_filter: str = "JSON (*.json)"

    def _define(self, default: Any) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterFile(self.name, self.label, fileFilter=self.file_filter)

    def read(self, given: Given) -> object:
        return whole_path(super().read(given))
