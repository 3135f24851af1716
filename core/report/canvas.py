"""Turning drawings into pictures. Matplotlib is imported only here, late, and without pyplot."""

from __future__ import annotations

import io
import textwrap
import threading
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple

from ..i18n import format_value
from ..space.grid import round_size

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Drawing = Callable[["Axes"], None]

BLUE, RED, GREY, PALE = "#2b6a8f", "#c0392b", "#777777", "#d3e3ec"
_DRAWING = threading.Lock()
"""A lock on drawing, since Matplotlib is not thread-safe, and QGIS runs several jobs at once."""


MAP = "map"
"""The id of axes that hold a map."""


class MapFrame(NamedTuple):
    """What a map says of its coordinates. `scale_at` gives the ground length of a step of 1 to the east."""

    crs: str
    unit: str
    scale_at: Callable[[float, float], float]

    def draw(self, axes: Axes) -> None:
        """Add a scale bar, north and the CRS."""
        from matplotlib.font_manager import FontProperties
        from matplotlib.transforms import ScaledTranslation
        from mpl_toolkits.axes_grid1.anchored_artists import AnchoredSizeBar  # type: ignore[import-untyped]

        (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
        scale = self.scale_at((west + east) / 2, (south + north) / 2)
        length, font = round_size((east - west) * scale / 5), FontProperties(size=7)
        label = f"{format_value(length, ',.10g')} {self.unit}"
        bar = AnchoredSizeBar(axes.transData, length / scale, label, "lower right", 0.25, 0.4, 3, fontproperties=font)
        bar.size_bar.get_children()[0].set_linewidth(2)
        bar.patch.set(alpha=0.75, linewidth=0)
        axes.add_artist(bar)
        arrow, paper = {"arrowstyle": "-|>", "color": "black"}, {"facecolor": "white", "alpha": 0.75, "lw": 0, "pad": 1}
        tip = ScaledTranslation(0.15, -0.03, axes.figure.dpi_scale_trans)
        axes.annotate(
            "N", (0, 1), (0, -26), axes.transAxes + tip, "offset points", arrow, ha="center", size=8, bbox=paper
        )
        axes.set_xlabel(textwrap.fill(self.crs, 48), fontsize=7)


def render(panels: Sequence[Drawing], height: float, columns: int, frame: MapFrame | None) -> bytes:
    """A PNG of the panels in rows of `columns`; `height` is in inches."""
    with _DRAWING:
        from matplotlib.figure import Figure
        from matplotlib.text import Text

        figure = Figure(figsize=(9.5 if len(panels) > 1 else 7, height), layout="constrained")
        for index, draw in enumerate(panels):
            axes = figure.add_subplot(-(-len(panels) // columns), columns, index + 1)
            axes.spines[["top", "right"]].set_visible(False)
            draw(axes)
            if frame and axes.get_gid() == MAP:
                frame.draw(axes)
        # A field name between dollar signs is not a formula.
        for text in figure.findobj(Text):
            text.set_parse_math(False)
        picture = io.BytesIO()
        figure.savefig(picture, format="png", dpi=100, metadata={"Software": None})
        return picture.getvalue()
