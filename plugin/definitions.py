"""The Processing definition of each kind of parameter in core."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import starmap
from pathlib import Path

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameterPoint,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ..core.i18n import tr, translated
from ..core.parameters import Kind, Parameter

HEADING = "condsim_heading"
_WIDGET = f"{__package__}.widgets.Widget"
_MOST_DECIMALS = 14
_LARGEST_WHOLE = 2**31 - 1
_SOURCE_TYPES = {
    "point": QgsProcessing.SourceType.TypeVectorPoint,
    "line": QgsProcessing.SourceType.TypeVectorLine,
    "polygon": QgsProcessing.SourceType.TypeVectorPolygon,
    "any": QgsProcessing.SourceType.TypeVectorAnyGeometry,
    "table": QgsProcessing.SourceType.TypeVector,
}


def definition_of(parameter: Parameter) -> QgsProcessingParameterDefinition:
    definition, flags = _of_its_kind(parameter), QgsProcessingParameterDefinition.Flag
    if not parameter.required and parameter.default in (None, (), ""):
        definition.setFlags(definition.flags() | flags.FlagOptional)
    if parameter.advanced:
        definition.setFlags(definition.flags() | flags.FlagAdvanced)
    definition.setHelp(translated(parameter.help))
    heading = translated(parameter.heading) if parameter.heading else ""
    definition.setMetadata({"widget_wrapper": _widget(parameter), HEADING: heading})
    if parameter.kind is Kind.FIELD and parameter.required:
        # A dialog would choose the first field, which is often the rows' key.
        definition.setGuiDefaultValueOverride("")
    return definition


def _widget(parameter: Parameter) -> dict[str, object]:
    """Return the settings of a parameter's widget. The model designer reads `decimals`."""
    if parameter.kind is Kind.CHOICE:
        return {"class": _WIDGET, "labels": list(starmap(_label, parameter.choices.items()))}
    return {"class": _WIDGET, "decimals": _MOST_DECIMALS} if parameter.kind is Kind.NUMBER else {}


def _label(value: str, words: str) -> str:
    """Return a choice in words. Help and messages name it by its value, so that is added if the words lack it."""
    label = translated(words)
    return label if value in label.casefold() else f"{label} ({value})"


def _of_its_kind(parameter: Parameter) -> QgsProcessingParameterDefinition:
    named, default, asked = (
        (parameter.name.upper(), translated(parameter.label)),
        parameter.default,
        parameter.by_default,
    )
    shapes = _SOURCE_TYPES[parameter.geometry or "any"]
    makers: dict[Kind, Callable[[], QgsProcessingParameterDefinition]] = {
        Kind.TEXT: lambda: QgsProcessingParameterString(*named, default),
        Kind.NUMBERS: lambda: QgsProcessingParameterString(*named, ", ".join(map(str, default)) or None),
        Kind.SWITCH: lambda: QgsProcessingParameterBoolean(*named, default),
        Kind.CHOICE: lambda: QgsProcessingParameterEnum(
            *named, list(parameter.choices), defaultValue=default, usesStaticStrings=True
        ),
        **dict.fromkeys((Kind.NUMBER, Kind.WHOLE), lambda: _number(parameter, *named)),
        **dict.fromkeys(
            (Kind.FIELD, Kind.FIELDS),
            lambda: QgsProcessingParameterField(
                *named, parentLayerParameterName=parameter.layer.upper(), allowMultiple=parameter.kind is Kind.FIELDS
            ),
        ),
        Kind.VECTOR: lambda: QgsProcessingParameterFeatureSource(*named, [shapes]),
        Kind.RASTER: lambda: QgsProcessingParameterRasterLayer(*named),
        Kind.RASTERS: lambda: QgsProcessingParameterMultipleLayers(*named, QgsProcessing.SourceType.TypeRaster),
        Kind.FILE: lambda: QgsProcessingParameterFile(*named, fileFilter=_filter(parameter.suffixes)),
        Kind.EXTENT: lambda: QgsProcessingParameterExtent(*named),
        Kind.POINT: lambda: QgsProcessingParameterPoint(*named),
        Kind.CRS: lambda: QgsProcessingParameterCrs(*named),
        Kind.RASTER_OUTPUT: lambda: QgsProcessingParameterRasterDestination(*named, createByDefault=asked),
        Kind.VECTOR_OUTPUT: lambda: QgsProcessingParameterFeatureSink(*named, shapes, createByDefault=asked),
        Kind.FILE_OUTPUT: lambda: QgsProcessingParameterFileDestination(
            *named, _filter([Path(parameter.file_name).suffix]), createByDefault=asked
        ),
    }
    return makers[parameter.kind]()


def _number(parameter: Parameter, name: str, label: str) -> QgsProcessingParameterDefinition:
    kinds = QgsProcessingParameterNumber.Type
    kind = kinds.Integer if parameter.kind is Kind.WHOLE else kinds.Double
    definition = QgsProcessingParameterNumber(name, label, kind, parameter.default)
    if parameter.least is not None:
        definition.setMinimum(parameter.least)
    if parameter.most is not None and parameter.most <= _LARGEST_WHOLE:
        definition.setMaximum(parameter.most)
    return definition


def _filter(suffixes: Sequence[str]) -> str:
    """Return a file dialog's filter. Only tables come with several suffixes, and may have any other."""
    patterns = " ".join(f"*{suffix}" for suffix in suffixes)
    if len(suffixes) == 1:
        return f"{suffixes[0][1:].upper()} ({patterns})"
    return f"{tr('Tables')} ({patterns});;{tr('All files')} (*.*)"
