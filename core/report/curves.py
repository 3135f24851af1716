"""Report sections on grade and tonnage."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from ..analysis.recovery import Deposit, Recovery
from ..arrays import Array
from ..i18n import tr
from .html import Page
from .plots import band
from .wording import AreaUnit, interval_cells

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def add_curves(
    page: Page, variable: str, recovery: Recovery, curves: Mapping[str, Array], deposit: Deposit, unit: AreaUnit
) -> None:
    shown = {
        tr("Area ({unit})", unit=unit.name): curves["area"] / unit.size,
        tr("Tonnage"): curves["tonnage"],
        tr("Mean grade"): curves["grade"],
        tr("Tonnage × grade") if deposit.grade_unit == "none" else tr("Metal"): curves["metal"],
    }

    def draw(label: str, axes: Axes) -> None:
        band(axes, recovery.cutoffs, shown[label])
        axes.set(xlabel=tr("cut-off of {variable}", variable=variable), ylabel=label)
        axes.grid(color="#e4e6ea")

    page.figure(
        tr("What passes each cut-off: the mean of the realizations, within their 90% interval."),
        *(partial(draw, label) for label in shown),
        columns=2,
        height=6,
    )
    page.paragraph(
        tr(
            "Tonnage is area × thickness × density: tonnes, for metres and t/m³. The grade is over the realizations "
            "in which something passes. The curves assume that every unit's true grade is known when it is selected."
        )
    )
    page.table(
        (
            [threshold, *(_cell(values[:, index]) for values in shown.values())]
            for index, threshold in enumerate(recovery.thresholds)
        ),
        [tr("Cut-off"), *shown],
    )


def _cell(values: Array) -> str:
    known = values[~np.isnan(values)]
    return "{} [{}, {}]".format(*interval_cells(known)) if known.size else "–"
