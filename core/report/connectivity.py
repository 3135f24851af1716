"""Report sections on connected bodies."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..analysis.connectivity import SIZE_CLASSES, Connectivity
from ..arrays import Array
from ..data.grid import Grid
from ..i18n import tr
from .canvas import BLUE
from .html import Page
from .plots import distribution, raster_map
from .styles import PROBABILITY, ramp_over
from .wording import AreaUnit, chance

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class Receptor(NamedTuple):
    """`hits` says in which realizations it is reached."""

    name: str
    cells: Array
    hits: Array


def add_connectivity(
    page: Page, found: Connectivity, grid: Grid, unit: AreaUnit, source: Array, receptors: Sequence[Receptor]
) -> None:
    scale, has_source = 1 / unit.size, source.size > 0
    _, largest, sourced, _ = map(np.array, zip(*found.outcomes))

    def chances(axes: Axes) -> None:
        raster_map(found.probability, grid, PROBABILITY, tr("Probability of connecting to the source"))(axes)
        for cells, colour in [(source, "black"), *((each.cells, "#00b0ff") for each in receptors[:200])]:
            axes.scatter(*grid.centres(cells), s=float(np.clip(300 / cells.size, 3, 30)), color=colour, linewidths=0)
        for name, cells, _ in receptors if 1 < len(receptors) <= 20 else ():
            axes.annotate(name, tuple(np.mean(grid.centres(cells), axis=1)), (4, 4), textcoords="offset points", size=8)

    def sizes(axes: Axes) -> None:
        shown = slice(np.flatnonzero(found.cells_by_size).max(initial=0) + 1)
        lower = scale * np.mean(grid.ground_areas) * SIZE_CLASSES[shown]
        shares = found.cells_by_size[shown] / max(1, found.cells_by_size.sum())
        axes.bar(lower, shares, lower, align="edge", color=BLUE, edgecolor="white")
        axes.set_xscale("log")
        axes.xaxis.set_major_formatter("{x:g}")
        axes.xaxis.set_minor_formatter("")
        axes.set(
            xlabel=tr("area of the body ({unit})", unit=unit.name), ylabel=tr("share of the ground in such bodies")
        )

    size = scale * found.body_size
    maps = [chances] * has_source + [
        raster_map(size, grid, ramp_over(size), tr("Mean area of the body ({unit})", unit=unit.name))
    ]
    caption = tr("A cell's body is averaged over the realizations in which it is part of one.")
    page.figure(tr("The source is black, and receptors are blue. ") * has_source + caption, *maps, height=4.6)
    if len(receptors) > 1:
        page.heading(tr("The receptors"))
        ranked = sorted(receptors, key=lambda receptor: -receptor.hits.sum())
        rows = ((name, chance(int(hits.sum()), hits.size)) for name, _, hits in ranked)
        page.table(rows, [tr("Receptor"), tr("Chance of a connection")])
    page.heading(tr("The bodies"))
    page.figure(
        tr("Bodies end at the edge of the site, so those that reach it may be larger."),
        sizes,
        distribution(scale * largest, tr("largest body ({unit})", unit=unit.name)),
        *[distribution(scale * sourced, tr("connected to the source ({unit})", unit=unit.name))] * has_source,
    )
