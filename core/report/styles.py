"""Colour ramps, and the QGIS style that is written as a .qml beside each raster."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405 # Writes, and never parses.

import numpy as np

from ..arrays import Array
from ..layers.categories import BINARY, Categories

NOT_XML = re.compile("[\x00-\x1f\ufffe\uffff]")


class Ramp(NamedTuple):
    """Colours spread evenly from `low` to `high`."""

    colours: Sequence[str]
    low: float
    high: float
    unit: str = ""

    @property
    def decimals(self) -> int:
        """The number of decimals that labels need to tell the colours apart."""
        return max(0, 2 - int(np.floor(np.log10(self.high - self.low))))


VALUE_COLOURS = ("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
SPREAD_COLOURS = ("#efedf5", "#cbc9e2", "#9e9ac8", "#6a51a3", "#3f007d")
DEPTH_COLOURS = ("#fffff0", "#c7e9b4", "#41b6c4", "#225ea8", "#081d58")
PROBABILITY = Ramp(("#ffffe0", "#fed976", "#fd8d3c", "#e31a1c", "#67001f"), 0.0, 1.0)
PLAN = Ramp(("#eef3e6", "#c0392b"), 0.0, 1.0)
ERRORS = Ramp(("#b2182b", "#f4a582", "#f7f7f7", "#92c5de", "#2166ac"), -2.5, 2.5)
CATEGORY_COLOURS = (
    *("#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00", "#cc79a7", "#555555", "#a6761d", "#b2df8a"),
    *("#6a3d9a", "#fb9a99", "#1b5e20", "#cab2d6", "#8b0000", "#00ced1", "#fdbf6f", "#1a237e", "#bbbbbb", "#808000"),
)
"""The colours of categories. The first seven are Okabe and Ito's, which colour-blind readers can tell apart."""


def ramp_over(values: Array, colours: Sequence[str] = VALUE_COLOURS, unit: str = "") -> Ramp:
    """Return a ramp from the 2nd to the 98th percentile of the values; those beyond take the end colours."""
    known = values[np.isfinite(values)]
    known = np.clip(known[:: max(1, known.size // 100_000)].astype(float), -1e300, 1e300)
    low, high = np.quantile(known, [0.02, 0.98]) if known.size else (0, 1)
    return Ramp(colours, float(low), float(high if high > low else low + (abs(low) or 1)), unit)


def raster_style(ramp: Ramp) -> str:
    """Return a style that shows the first band alone, so that a stack never opens as red, green and blue."""
    root = Element("qgis", version="3.22.0", styleCategories="Symbology")
    limits = {"classificationMin": repr(ramp.low), "classificationMax": repr(ramp.high)}
    renderer = SubElement(
        SubElement(root, "pipe"), "rasterrenderer", limits, type="singlebandpseudocolor", band="1", opacity="1"
    )
    decimals, suffix = ramp.decimals, NOT_XML.sub(" ", f" {ramp.unit}").rstrip()
    shader = SubElement(
        SubElement(renderer, "rastershader"),
        "colorrampshader",
        colorRampType="INTERPOLATED",
        clip="0",
        minimumValue=repr(ramp.low),
        maximumValue=repr(ramp.high),
        labelPrecision=str(decimals),
    )
    for value, colour in zip(np.linspace(ramp.low, ramp.high, len(ramp.colours)).tolist(), ramp.colours):
        SubElement(shader, "item", value=repr(value), label=f"{value:.{decimals}f}{suffix}", color=colour, alpha="255")
    legend = SubElement(
        SubElement(shader, "rampLegendSettings", useContinuousLegend="1", orientation="2", suffix=suffix),
        "numericFormat",
        id="basic",
    )
    SubElement(SubElement(legend, "Option", type="Map"), "Option", name="decimals", type="int", value=str(decimals))
    return tostring(root, encoding="unicode")


def category_colours(categories: Categories) -> Sequence[str]:
    return ("#f1efe8", "#2b6a8f") if categories == BINARY else CATEGORY_COLOURS[: len(categories)]


def paletted_style(categories: Categories) -> str:
    root = Element("qgis", version="3.22.0", styleCategories="Symbology")
    renderer = SubElement(SubElement(root, "pipe"), "rasterrenderer", type="paletted", band="1", opacity="1")
    palette = SubElement(renderer, "colorPalette")
    for code, name, colour in zip(categories.codes, categories.names, category_colours(categories)):
        SubElement(palette, "paletteEntry", value=str(code), label=NOT_XML.sub(" ", name), color=colour, alpha="255")
    return tostring(root, encoding="unicode")
