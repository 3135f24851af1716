"""A QGIS print layout, as a template: a map with its legend, scale bar, north arrow and title block, on A4."""

from __future__ import annotations

import re
import uuid
from collections.abc import Sequence
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405

from ..space.crs import Crs
from ..space.grid import Bounds, round_size
from .canvas import MapFrame
from .styles import NOT_XML

_PAGE, _MAP, _PICTURE, _LABEL, _LEGEND, _SCALE_BAR = "65638", "65639", "65640", "65641", "65642", "65646"
_WIDTH, _HEIGHT = 180.0, 190.0
"""The map's size, in millimetres. The other items stand in a column to its right."""
_COLUMN = 195.0, 92.0


def layout_text(bounds: Bounds, crs: Crs | None, frame: MapFrame, title: str, answer: str, block: Sequence[str]) -> str:
    """Return the template. Its map shows the layers that are in view in the project."""
    root = Element("Layout", name=NOT_XML.sub(" ", title), units="mm", printResolution="300")
    _item(SubElement(root, "PageCollection"), _PAGE, "page", (0, 0, 297, 210), background="true")
    x, y = (bounds.west + bounds.east) / 2, (bounds.south + bounds.north) / 2
    step = 1.06 * max((bounds.east - bounds.west) / _WIDTH, (bounds.north - bounds.south) / _HEIGHT) / 2
    ends = {
        "xmin": x - step * _WIDTH,
        "xmax": x + step * _WIDTH,
        "ymin": y - step * _HEIGHT,
        "ymax": y + step * _HEIGHT,
    }
    chart = _item(root, _MAP, "map", (10, 10, _WIDTH, _HEIGHT), frame="true", keepLayerSet="false")
    SubElement(chart, "Extent", {name: repr(value) for name, value in ends.items()})
    if crs:
        SubElement(SubElement(SubElement(chart, "crs"), "spatialrefsys"), "wkt").text = crs.wkt
    linked = chart.attrib["uuid"]
    arrow = ":/images/north_arrows/layout_default_north_arrow.svg"
    _item(root, _PICTURE, "north", (13, 13, 10, 14), file=arrow, mapUuid=linked, resizeMode="0", northMode="0")
    scale = frame.scale_at(x, y)
    length = round_size(2 * step * _WIDTH * scale / 8)
    bar = _item(root, _SCALE_BAR, "scale", (13, 186, 70, 12), mapUuid=linked, style="Single Box", unitLabel=frame.unit)
    # In map units, so that the bar also holds without a CRS.
    bar.attrib.update(
        unitType="<unknown>", numUnitsPerSegment=repr(length / scale), numMapUnitsPerScaleBarUnit=repr(1 / scale)
    )
    bar.attrib.update(numSegments="2", numSegmentsLeft="0", height="2", segmentSizeMode="0", labelBarSpace="1")
    bar.attrib.update(background="true", boxContentSpace="1")
    SubElement(bar, "BackgroundColor", red="255", green="255", blue="255", alpha="220")
    _text_style(bar, 8)
    _label(root, "title", (10, 18), title, 13)
    _label(root, "answer", (29, 58), answer, 8)
    legend = _item(root, _LEGEND, "legend", (_COLUMN[0], 88, _COLUMN[1], 70), map_uuid=linked, legendFilterByMap="1")
    legend.attrib.update(
        title="", columnCount="1", resizeToContents="1", symbolWidth="6", symbolHeight="3.5", boxSpace="1"
    )
    styles = SubElement(legend, "styles")
    for name in ("group", "subgroup", "symbol", "symbolLabel"):
        style = SubElement(
            styles, "style", name=name, marginTop="1.5", marginLeft="2" if name == "symbolLabel" else "0"
        )
        SubElement(style, "styleFont", description="Sans Serif,8,-1,5,50,0,0,0,0,0", style="")
    _label(root, "title block", (166, 34), "\n".join(filter(None, [*block, frame.crs])), 8, frame="true")
    return tostring(root, encoding="unicode")


def _item(parent: Element, kind: str, name: str, place: Sequence[float], **more: str) -> Element:
    key, (x, y, width, height) = f"{{{uuid.uuid5(uuid.NAMESPACE_OID, name)}}}", place
    where = {"position": f"{x},{y},mm", "positionOnPage": f"{x},{y},mm", "size": f"{width},{height},mm"}
    common = {"type": kind, "id": name, "uuid": key, "templateUuid": key, "zValue": str(len(parent)), "visibility": "1"}
    return SubElement(parent, "LayoutItem", {**common, **where, "outlineWidthM": "0.3,mm", **more})


def _label(root: Element, name: str, rows: tuple[float, float], text: str, size: int, **more: str) -> None:
    # QGIS would evaluate what stands between [% and %], and replace $CURRENT_DATE.
    plain = re.sub(
        r"(?<=\[)(?=%)|(?<=\$)(?=CURRENT)", "\u2060", "\n".join(NOT_XML.sub(" ", each) for each in text.splitlines())
    )
    label = _item(root, _LABEL, name, (_COLUMN[0], rows[0], _COLUMN[1], rows[1]), labelText=plain, **more)
    label.attrib.update(htmlState="0", halign="1", valign="32", marginX="1.5", marginY="1.5")
    _text_style(label, size)


def _text_style(item: Element, size: int) -> None:
    """Set the font in both ways: QGIS 3.22 reads the first for a label, and later versions the second."""
    SubElement(item, "LabelFont", description=f"Sans Serif,{size},-1,5,50,0,0,0,0,0", style="")
    SubElement(
        item,
        "text-style",
        fontSize=str(size),
        fontSizeUnit="Point",
        fontWeight="50",
        textColor="0,0,0,255",
        textOpacity="1",
    )
