"""Maps, histograms and bands."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..arrays import Array, Points
from ..i18n import tr
from ..samples.observations import Observations
from ..space.geometry import parts_of
from ..space.grid import Grid
from ..summaries.exceedance import Interval, Threshold, intervals, surely_beyond
from .canvas import BLUE, GREY, MAP, PALE, RED, Drawing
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
            points[0],
            points[1],
            size,
            values,
            cmap=colour_map(ramp),
            vmin=ramp.low,
            vmax=ramp.high,
            edgecolors=GREY,
            linewidths=0.3,
        )
        frame_map(axes, title)
        axes.set_adjustable("datalim")
        axes.figure.colorbar(dots, ax=axes, shrink=0.8, extend="both", label=ramp.unit)

    return draw


def sample_marks(samples: Observations, threshold: Threshold) -> Drawing:
    """Draw the samples over a map: those beyond the threshold, the non-detects, and the others."""
    is_beyond, size = surely_beyond(samples, threshold), float(np.clip(2500 / len(samples), 3, 14))
    is_hidden = ~is_beyond & np.isneginf(samples.low)
    kinds = (
        (
            ~is_beyond & ~is_hidden,
            tr("other samples") if is_beyond.any() else tr("samples"),
            "o",
            "white",
            "black",
            0.7,
        ),
        (is_hidden, tr("non-detects"), "s", "#56b4e9", "black", 0.9),
        (is_beyond, tr("measured {threshold}", threshold=threshold.first), "^", "black", "white", 2),
    )

    def draw(axes: Axes) -> None:
        for chosen, label, marker, fill, edge, scale in kinds:
            if chosen.any():
                x, y = (each[chosen] for each in samples.plan)
                axes.scatter(
                    x, y, scale * size, fill, marker=marker, edgecolors=edge, linewidths=0.4, label=label, zorder=3
                )
        under: dict[str, Any] = {"loc": "upper center", "bbox_to_anchor": (0.5, 0), "borderaxespad": 4.6}
        axes.legend(frameon=False, fontsize=7, ncol=2, handletextpad=0.2, columnspacing=0.8, **under)

    return draw


def polygon_map(polygons: Sequence[BaseGeometry], values: Array, ramp: Ramp, title: str, scale: bool = True) -> Drawing:
    def draw(axes: Axes) -> None:
        from matplotlib.collections import PathCollection

        width = 0.3 if len(polygons) < 2000 else 0
        shapes = PathCollection(list(map(_path, polygons)), cmap=colour_map(ramp), edgecolors=GREY, linewidths=width)
        shapes.set(array=values, clim=(ramp.low, ramp.high))
        axes.add_collection(shapes)
        axes.autoscale_view()
        frame_map(axes, title)
        if scale:
            axes.figure.colorbar(shapes, ax=axes, shrink=0.8, label=ramp.unit)

    return draw


def raster_map(
    values: Array,
    grid: Grid,
    ramp: Ramp,
    title: str,
    marks: Drawing | None = None,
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
        if marks:
            marks(axes)
        for part in parts_of(outline, "Polygon") if outline else ():
            for ring in (part.exterior, *part.interiors):
                axes.plot(*np.asarray(ring.coords).T, color=BLUE, linewidth=0.8, clip_on=False)
        axes.set(xlim=(west, east), ylim=(south, north), facecolor="#e9ebee")
        frame_map(axes, title)
        axes.figure.colorbar(image, ax=axes, shrink=0.8, label=ramp.unit)

    return draw


def frame_map(axes: Axes, title: str) -> None:
    axes.set_title(textwrap.fill(title, 52), fontsize=10)
    axes.set_gid(MAP)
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


def draw_shape(axes: Axes, shape: BaseGeometry | None, **style: Any) -> None:
    """Draw a polygon over a map, whose extent stays."""
    from matplotlib.patches import PathPatch

    if shape is not None and not shape.is_empty:
        axes.add_artist(PathPatch(_path(shape), **style))


def _path(polygon: BaseGeometry) -> Any:
    from matplotlib.path import Path

    parts = [orient(part) for part in parts_of(polygon, "Polygon")]
    rings = [np.asarray(ring.coords)[:, :2] for part in parts for ring in (part.exterior, *part.interiors)]
    return Path.make_compound_path(*(Path(ring, closed=True) for ring in rings))
