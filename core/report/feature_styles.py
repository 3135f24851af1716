"""QGIS styles for points, lines and polygons, written as a .qml beside each output."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405 # Writes, and never parses.

import numpy as np

from ..i18n import tr
from .styles import CATEGORY_COLOURS, Ramp

_STRIKING = "#c0392b"
CLEAR = "255,255,255,0"
_SYMBOLS = {
    "Point": ("marker", "SimpleMarker", {"name": "circle", "size": "2.6", "outline_color": "#444444"}),
    "LineString": ("line", "SimpleLine", {"line_width": "0.7"}),
    "Outline": ("fill", "SimpleFill", {"style": "no", "outline_color": _STRIKING, "outline_width": "0.3"}),
    "Polygon": ("fill", "SimpleFill", {"outline_color": "#666666", "outline_width": "0.1"}),
}


class ValueClass(NamedTuple):
    low: float
    high: float
    colour: str
    label: str


def classes_of(ramp: Ramp, open_ended: bool = False) -> list[ValueClass]:
    """Return a class of equal width for each colour. `open_ended` lets the outer ones take every value beyond."""
    edges = np.linspace(ramp.low, ramp.high, len(ramp.colours) + 1).round(12).tolist()
    texts = [f"{edge:.{ramp.decimals}f}" for edge in edges]
    labels = [tr("{low} to {high}", low=low, high=high) for low, high in zip(texts, texts[1:])]
    classes = list(map(ValueClass, edges, edges[1:], ramp.colours, labels))
    if open_ended:
        classes[0] = classes[0]._replace(low=-math.inf, label=f"≤ {texts[1]}")
        classes[-1] = classes[-1]._replace(high=math.inf, label=f"> {texts[-2]}")
    return [each._replace(label=" ".join([each.label, *ramp.unit.split()])) for each in classes]


def feature_style(kind: str, column: str, classes: Sequence[ValueClass]) -> str:
    """Return a style that colours each "Point", "Polygon" or "Outline" by the class of its `column`.

    Features with no value are not drawn.
    """
    root, renderer = _style(kind, [each.colour for each in classes], type="graduatedSymbol", attr=column)
    renderer.set("graduatedMethod", "GraduatedColor")
    ranges = SubElement(renderer, "ranges")
    for index, (low, high, _, label) in enumerate(classes):
        lower, upper = (repr(end) for end in np.clip([low, high], -1e300, 1e300).tolist())
        SubElement(ranges, "range", lower=lower, upper=upper, label=label, symbol=str(index), render="true")
    return tostring(root, encoding="unicode")


def category_style(kind: str, column: str, names: Sequence[str]) -> str:
    """Return a style by category, in which sorted `names` get the colours that rasters of those categories have."""
    root, renderer = _style(kind, CATEGORY_COLOURS[: len(names)], type="categorizedSymbol", attr=column)
    categories = SubElement(renderer, "categories")
    for index, name in enumerate(names):
        SubElement(categories, "category", value=name, label=name, symbol=str(index), render="true")
    return tostring(root, encoding="unicode")


def plain_style(kind: str, label: str = "") -> str:
    """Return a style that stands out over any map. Any `label` is the field whose text is shown at each feature."""
    root = _style(kind, [_STRIKING], type="singleSymbol")[0]
    if label:
        root.attrib.update(styleCategories="Symbology|Labeling", labelsEnabled="1")
        settings = SubElement(SubElement(root, "labeling", type="simple"), "settings")
        text = SubElement(settings, "text-style", fieldName=label, fontSize="8", textColor="0,0,0,255", textOpacity="1")
        SubElement(
            text, "text-buffer", bufferDraw="1", bufferSize="0.7", bufferColor="255,255,255,255", bufferOpacity="1"
        )
        SubElement(settings, "placement", placement="0")
        SubElement(settings, "rendering", drawLabels="1")
    return tostring(root, encoding="unicode")


def _style(kind: str, colours: Sequence[str], **attributes: str) -> tuple[Element, Element]:
    """The document, and its renderer with a symbol for each colour."""
    symbol_type, layer_class, options = _SYMBOLS[kind]
    root = Element("qgis", version="3.22.0", styleCategories="Symbology")
    renderer = SubElement(root, "renderer-v2", attributes)
    symbols = SubElement(renderer, "symbols")
    for index, colour in enumerate(colours):
        symbol = SubElement(symbols, "symbol", name=str(index), type=symbol_type, alpha="1")
        settings = SubElement(SubElement(symbol, "layer", {"class": layer_class}, enabled="1"), "Option", type="Map")
        for name, value in {**options, "color": colour}.items():
            SubElement(settings, "Option", name=name, type="QString", value=value)
    return root, renderer
