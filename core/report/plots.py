"""Maps, histograms and bands."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..arrays import Array, Points
from ..i18n import tr
from ..space.geometry import parts_of
from ..space.grid import Grid
from ..summaries.exceedance import Interval, intervals
from .canvas import BLUE, GREY, PALE, RED, Drawing
from .styles import Ramp

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.colors import Colormap


def colour_map(ramp: Ramp) -> Colormap:
    from matplotlib.colors import LinearSegmentedColormap

    return LinearSegmentedColormap.from_list("ramp", list(ramp.colours))


def point_map(points: Points, values: Array, ramp: Ramp, title: str) -> Drawing:
    def draw(axes: Axes) -> None:
        size = float(np.clip(5000 / values.size, 2, 30))
        dots = axes.scatter(
            *points, size, values, cmap=colour_map(ramp), vmin=ramp.low, vmax=ramp.high, edgecolors=GREY, linewidths=0.3
        )
        frame_map(axes, title)
        axes.set_adjustable("datalim")
        axes.figure.colorbar(dots, ax=axes, shrink=0.8, extend="both")

    return draw


def polygon_map(polygons: Sequence[BaseGeometry], values: Array, ramp: Ramp, title: str, scale: bool = True) -> Drawing:
    def draw(axes: Axes) -> None:
        from matplotlib.collections import PathCollection
        from matplotlib.path import Path

        def outline(polygon: BaseGeometry) -> Path:
            parts = [orient(part) for part in parts_of(polygon, "Polygon")]
            rings = [np.asarray(ring.coords)[:, :2] for part in parts for ring in (part.exterior, *part.interiors)]
            return Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))

        width = 0.3 if len(polygons) < 2000 else 0
        shapes = PathCollection(list(map(outline, polygons)), cmap=colour_map(ramp), edgecolors=GREY, linewidths=width)
        shapes.set(array=values, clim=(ramp.low, ramp.high))
        axes.add_collection(shapes)
        axes.autoscale_view()
        frame_map(axes, title)
        if scale:
            axes.figure.colorbar(shapes, ax=axes, shrink=0.8)

    return draw


def raster_map(
    values: Array,
    grid: Grid,
    ramp: Ramp,
    title: str,
    points: Points | None = None,
    outline: BaseGeometry | None = None,
) -> Drawing:
    def draw(axes: Axes) -> None:
        west, south, east, north = grid.bounds
        step = max(1, max(grid.shape) // 1000)
        image = axes.imshow(
            values[::step, ::step],
            colour_map(ramp),
            vmin=ramp.low,
            vmax=ramp.high,
            extent=(west, east, south, north),
            interpolation="nearest",
        )
        if points is not None:
            slenderness = min(1, 4 * min(grid.shape) / max(grid.shape))
            axes.scatter(*points, s=slenderness * min(5, 2000 / points[0].size), color="black", linewidths=0)
        for part in parts_of(outline, "Polygon") if outline else ():
            for ring in (part.exterior, *part.interiors):
                axes.plot(*np.asarray(ring.coords).T, color=BLUE, linewidth=0.8, clip_on=False)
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


def band(axes: Axes, x: Array, curves: Array, label: str | None = None) -> None:
    """Draw the mean of the curves, a row a realization, within their 90% interval."""
    mean, low, high = intervals(curves)
    axes.fill_between(x, low, high, color=PALE)
    axes.plot(x, mean, color=BLUE, label=label, marker="." if x.size < 3 else "")


def distribution(values: Array, label: str, limit: float | None = None) -> Drawing:
    """A histogram over the realizations, with its 90% interval shaded."""

    def draw(axes: Axes) -> None:
        interval = Interval.of(values)
        axes.axvspan(interval.p05, interval.p95, color=PALE, label=tr("90% interval"))
        axes.hist(values, bins=int(np.clip(np.sqrt(values.size) * 1.5, 1, 40)), color=BLUE, edgecolor="white")
        if limit is not None and values.min() <= limit <= values.max():
            axes.axvline(limit, color=RED, label=tr("threshold"))
        axes.set(xlabel=label, ylabel=tr("realizations"))
        axes.locator_params(nbins=6)
        axes.legend(frameon=False, fontsize=8)

    return draw
