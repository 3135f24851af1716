"""Report sections on draped lines."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..analysis.draping import Draping
from ..arrays import Array
from ..i18n import tr
from .canvas import GREY
from .html import Page
from .plots import band, distribution
from .wording import number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_LINES, _MOST_STATIONS, _MOST_DRAWN = 6, 500, 3


class ShownProfiles:
    """The heights along the first few lines that `have_data`, thinned for plotting."""

    def __init__(self, draping: Draping, have_data: Array) -> None:
        self.lines = np.flatnonzero(have_data)[:_MOST_LINES]
        everywhere = (np.flatnonzero(draping.owners == line) for line in self.lines)
        self._stations = [stations[:: 1 + stations.size // _MOST_STATIONS] for stations in everywhere]
        self._distances = draping.distances
        self._heights: list[list[Array]] = []

    def add(self, heights: Array) -> None:
        self._heights.append([heights[stations] for stations in self._stations])

    def draw(self, index: int, title: str, variable: str, axes: Axes) -> None:
        distances, heights = self._distances[self._stations[index]], np.array([row[index] for row in self._heights])
        band(axes, distances - distances[0], heights, tr("mean"))
        axes.plot(distances - distances[0], heights[:_MOST_DRAWN].T, color=GREY, linewidth=0.5)
        axes.set(xlabel=tr("distance along the line"), ylabel=variable)
        axes.set_title(title, fontsize=10)


def add_profiles(
    page: Page, variable: str, labels: Sequence[str], shown: ShownProfiles, columns: Mapping[str, Array], totals: Array
) -> None:
    page.heading(tr("The profiles"))
    page.figure(
        tr(
            "Grey lines are single realizations, and are as rough as the ground. The blue mean is smoother, and so too "
            "short. The band holds 90% of the realizations."
        ),
        *(
            partial(shown.draw, index, tr("Line {row}", row=labels[line]), variable)
            for index, line in enumerate(shown.lines)
        ),
        columns=2,
        height=3.0 * -(-shown.lines.size // 2),
    )
    page.heading(tr("The lengths"))
    names = ("len_flat", "len_smooth", "len_mean", "len_p05", "len_p95", "len_order")
    page.long_table(
        ([label, *(number(columns[name][row], 5) for name in names)] for row, label in enumerate(labels)),
        [tr("Line"), tr("Flat"), tr("Over the mean"), tr("Mean"), "5%", "95%", tr("To order")],
    )
    page.figure(
        tr("All lines together. Their errors partly cancel, so one order for all is less than the sum of the orders."),
        distribution(totals, tr("total length")),
        height=2.8,
    )
