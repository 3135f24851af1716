"""Report sections on two stacks of one site."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..analysis.contrast import Contrast
from ..analysis.distributions import UnitDistributions
from ..arrays import Array
from ..i18n import tr
from .canvas import BLUE, GREY, RED, Drawing
from .html import Page
from .plots import polygon_map
from .styles import PROBABILITY, Ramp

if TYPE_CHECKING:
    from matplotlib.axes import Axes

CHANGES = Ramp(("#eef3e6", RED, BLUE, "#f2c879"), 0, 3)


def class_names(names: Sequence[str]) -> list[str]:
    return [tr("neither"), *(tr("only {name}", name=name) for name in names), tr("both")]


def add_contrast(
    page: Page,
    contrast: Contrast,
    names: Sequence[str],
    shares: Sequence[Array],
    found: Sequence[UnitDistributions],
    shapes: Sequence[BaseGeometry],
) -> None:
    """`shapes` are those of the units with data."""
    has_data, threshold = found[0].areas > 0, contrast.first.threshold
    classes, chances = (
        contrast.classes[has_data],
        [each.probability[has_data] for each in (contrast.first, contrast.second)],
    )
    page.heading(tr("How many units are {threshold}", threshold=threshold))
    page.figure(
        tr("Left, each realization gives one share. Right, the units' values in all realizations, but the outer 1%."),
        _histograms(
            [100 * share for share in shares],
            names,
            tr("units {threshold} (%)", threshold=threshold),
            tr("share of realizations"),
        ),
        _histograms(
            [each.values[:, has_data] for each in found], names, tr("value of a unit"), tr("share of units"), 0.005
        ),
    )
    page.heading(tr("Which units change class"))

    def scatter(axes: Axes) -> None:
        axes.scatter(
            chances[0], chances[1], 12, [CHANGES.colours[code] for code in classes], edgecolors=GREY, linewidths=0.3
        )
        axes.axhline(contrast.cutoff, color=GREY, linewidth=0.6)
        axes.axvline(contrast.cutoff, color=GREY, linewidth=0.6)
        axes.set(xlabel=names[0], ylabel=names[1], aspect="equal", xlim=(-0.03, 1.03), ylim=(-0.03, 1.03))
        axes.set_title(tr("Probability of each unit"), fontsize=10)

    page.figure(
        tr(
            "A unit is flagged if its probability is at least {cutoff:g}. Red units are flagged only by {first}, blue "
            "ones only by {second}, and yellow ones by both.",
            cutoff=contrast.cutoff,
            first=names[0],
            second=names[1],
        ),
        polygon_map(shapes, classes, CHANGES, tr("Class"), scale=False),
        scatter,
        height=4.6,
    )
    page.table(zip(class_names(names), np.bincount(classes, minlength=4)), [tr("Flagged by"), tr("Units")])
    maps = (polygon_map(shapes, values, PROBABILITY, name) for values, name in zip(chances, names))
    page.figure(tr("The probability of being {threshold}.", threshold=threshold), *maps, height=4.6)


def _histograms(groups: Sequence[Array], names: Sequence[str], across: str, up: str, tail: float = 0) -> Drawing:
    def draw(axes: Axes) -> None:
        kept = [values[~np.isnan(values)] for values in groups]
        pooled = np.concatenate(kept)
        low, high = np.quantile(pooled, [tail, 1 - tail])
        # Shares of a few units take few values, which bins of another width would catch unevenly.
        step = 0 if tail else np.diff(np.unique(pooled.round(9))).min(initial=high - low)
        width = step * np.ceil((high - low) / step / 25) if step else (high - low) / 40 or 1
        edges = np.arange(low - step / 2, high + width * 1.01 - step / 2, width)
        for values, name, colour in zip(kept, names, (RED, BLUE)):
            axes.hist(
                values,
                edges.tolist(),
                weights=np.full(values.size, 1 / values.size),
                color=colour,
                alpha=0.5,
                label=name,
            )
        axes.set(xlabel=across, ylabel=up)
        axes.legend(frameon=False, fontsize=8)

    return draw
