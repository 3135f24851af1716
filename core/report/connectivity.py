"""Report sections on connected bodies."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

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


def add_connectivity(
    page: Page,
    found: Connectivity,
    grid: Grid,
    unit: AreaUnit,
    marks: Sequence[Array],
    by_receptor: Sequence[tuple[str, Array]],
) -> None:
    """`marks` are the cells of the source and of the receptors. `by_receptor` says when each is reached."""
    scale, has_source = grid.cell_area / unit.size, marks[0].size > 0
    _, largest, sourced, _ = map(np.array, zip(*found.outcomes))

    def chances(axes: Axes) -> None:
        raster_map(found.probability, grid, PROBABILITY, tr("Probability of connecting to the source"))(axes)
        for cells, colour in zip(marks, ("black", "#00b0ff")):
            axes.scatter(
                *grid.centres(cells), s=float(np.clip(300 / max(1, cells.size), 0.5, 30)), color=colour, linewidths=0
            )

    def sizes(axes: Axes) -> None:
        shown = slice(int(np.log2(max(largest.max(), 1))) + 1)
        lower, shares = scale * SIZE_CLASSES[shown], found.cells_by_size[shown] / max(1, found.cells_by_size.sum())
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
    if len(by_receptor) > 1:
        page.heading(tr("The receptors"))
        ranked = sorted(by_receptor, key=lambda row: -row[1].sum())
        page.table(
            ((label, chance(int(hits.sum()), hits.size)) for label, hits in ranked),
            [tr("Row"), tr("Chance of a connection")],
        )
    page.heading(tr("The bodies"))
    page.figure(
        tr("Bodies end at the edge of the site, so those that reach it may be larger."),
        sizes,
        distribution(scale * largest, tr("largest body ({unit})", unit=unit.name)),
        *[distribution(scale * sourced, tr("connected to the source ({unit})", unit=unit.name))] * has_source,
    )
