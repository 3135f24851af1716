"""An output on Matplotlib's axes, in the colours of its QGIS style."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any
from xml.etree import ElementTree  # nosec B405

import numpy as np

from ..layers.categories import Categories
from ..report.canvas import BLUE, GREY
from ..report.feature_styles import CLEAR
from ..report.plots import colour_map
from ..report.styles import Ramp, category_colours


def plot_raster(axes: Any, array: Any, colours: Ramp | Categories, band: int) -> None:
    """Draw a band. With levels, they are counted through each realization, from the top."""
    from matplotlib.colors import BoundaryNorm, ListedColormap, Normalize

    shown = array[np.unravel_index(band, array.shape[:-2])]
    step, (west, south, east, north) = 1 + max(shown.shape) // 2000, array.rio.bounds()
    where = {"extent": (west, east, south, north), "interpolation": "nearest"}
    if isinstance(colours, Categories):
        palette = category_colours(colours)
        norm = BoundaryNorm(np.append(colours.codes, max(colours.codes) + 1) - 0.5, len(palette))
        axes.imshow(shown[::step, ::step], ListedColormap(palette), norm, **where)
        _legend(axes, colours.names, palette)
    else:
        image = axes.imshow(shown[::step, ::step], colour_map(colours), Normalize(colours.low, colours.high), **where)
        axes.figure.colorbar(image, ax=axes, shrink=0.8).set_label(colours.unit, parse_math=False)


def plot_features(axes: Any, frame: Any, style: str) -> None:
    """Draw features as a style of `feature_styles` does. Those that it leaves out are not drawn."""
    root = ElementTree.fromstring(style or "<qgis/>")  # nosec B314 # CondSim has just written it.
    symbols = [
        {each.get("name"): each.get("value", "") for each in symbol.iter("Option")} for symbol in root.iter("symbol")
    ]
    fills = (
        [BLUE]
        if not symbols
        else ["none" if each["color"] == CLEAR or each.get("style") == "no" else each["color"] for each in symbols]
    )
    classes, chosen = [*root.iter("range"), *root.iter("category")], np.zeros(len(frame), int)
    if classes:
        values, chosen = frame[next(root.iter("renderer-v2")).attrib["attr"]], chosen - 1
        for index, each in reversed(list(enumerate(classes))):
            is_in = (
                values == each.get("value")
                if each.tag == "category"
                else values.between(float(each.attrib["lower"]), float(each.attrib["upper"]))
            )
            chosen[is_in.fillna(False).to_numpy(bool)] = index
        _legend(axes, [each.attrib["label"] for each in classes], fills)
    for index, fill in enumerate(fills):
        if (chosen == index).any():
            edge = (symbols[index] if symbols else {}).get("outline_color", fill)
            frame[chosen == index].plot(
                ax=axes, facecolor=fill, edgecolor=edge, linewidth=0.4 if classes else 1, zorder=2
            )


def _legend(axes: Any, labels: Sequence[str], colours: Sequence[str]) -> None:
    from matplotlib.patches import Patch

    handles = [Patch(facecolor=colour, edgecolor=GREY) for colour in colours]
    legend = axes.legend(
        handles, [f" {label}" for label in labels], loc="upper left", bbox_to_anchor=(1, 1), frameon=False, fontsize=8
    )
    for text in legend.get_texts():
        text.set_parse_math(False)
