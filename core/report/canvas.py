"""Turning drawings into pictures. Matplotlib is imported only here, late, and without pyplot."""

from __future__ import annotations

import io
import threading
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Drawing = Callable[["Axes"], None]

BLUE, RED, GREY, PALE = "#2b6a8f", "#c0392b", "#777777", "#d3e3ec"
_DRAWING = threading.Lock()
"""A lock on drawing, since Matplotlib is not thread-safe, and QGIS runs several jobs at once."""


def render(panels: Sequence[Drawing], height: float, columns: int) -> bytes:
    """A PNG of the panels in rows of `columns`; `height` is in inches."""
    with _DRAWING:
        from matplotlib.figure import Figure
        from matplotlib.text import Text

        figure = Figure(figsize=(9.5 if len(panels) > 1 else 7, height), layout="constrained")
        for index, draw in enumerate(panels):
            axes = figure.add_subplot(-(-len(panels) // columns), columns, index + 1)
            axes.spines[["top", "right"]].set_visible(False)
            draw(axes)
        # A field name between dollar signs is not a formula.
        for text in figure.findobj(Text):
            text.set_parse_math(False)
        picture = io.BytesIO()
        figure.savefig(picture, format="png", dpi=100, metadata={"Software": None})
        return picture.getvalue()
