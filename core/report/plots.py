"""Maps and histograms."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ..analysis.exceedance import Interval
from ..arrays import Array
from ..data.grid import Grid
from ..i18n import tr
from .canvas import BLUE, RED, Drawing
from .styles import Ramp

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def raster_map(values: Array, grid: Grid, ramp: Ramp, title: str, points: tuple[Array, Array] | None = None) -> Drawing:
    def draw(axes: Axes) -> None:
        from matplotlib.colors import LinearSegmentedColormap

        west, south, east, north = grid.bounds
        step = max(1, max(grid.shape) // 1000)
        colours = LinearSegmentedColormap.from_list("ramp", list(ramp.colours))
        image = axes.imshow(
            values[::step, ::step],
            colours,
            vmin=ramp.low,
            vmax=ramp.high,
            extent=(west, east, south, north),
            interpolation="nearest",
        )
        if points is not None:
            axes.scatter(*points, s=min(5, 2000 / points[0].size), color="black", linewidths=0)
        axes.set(xlim=(west, east), ylim=(south, north), facecolor="#e9ebee")
        frame_map(axes, title)
        axes.figure.colorbar(image, ax=axes, shrink=0.8)

    return draw


def frame_map(axes: Axes, title: str) -> None:
    axes.set_title(title, fontsize=10)
    axes.set_aspect("equal")
    axes.ticklabel_format(style="plain", useOffset=False)
    axes.locator_params(nbins=3)
    axes.tick_params(labelsize=7)


def distribution(values: Array, label: str, limit: float | None = None) -> Drawing:
    """A histogram over the realizations, with its 90% interval shaded."""

    def draw(axes: Axes) -> None:
        interval = Interval.of(values)
        axes.axvspan(interval.p05, interval.p95, color="#dde9f0", label=tr("90% interval"))
        axes.hist(values, bins=int(np.clip(np.sqrt(values.size) * 1.5, 1, 40)), color=BLUE, edgecolor="white")
        if limit is not None and values.min() <= limit <= values.max():
            axes.axvline(limit, color=RED, label=tr("threshold"))
        axes.set(xlabel=label, ylabel=tr("realizations"))
        axes.locator_params(nbins=6)
        axes.legend(frameon=False, fontsize=8)

    return draw
