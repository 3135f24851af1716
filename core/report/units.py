"""Report sections on zones and on the dig plan."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..analysis.distributions import UnitDistributions
from ..analysis.remediation import Plan
from ..i18n import tr
from .canvas import BLUE, RED
from .html import Page
from .plots import band, distribution, polygon_map
from .styles import PLAN, PROBABILITY, ramp_over
from .wording import AreaUnit, chance, interval_cells, number, precision_note

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def add_zones(
    page: Page,
    subject: str,
    labels: Sequence[str],
    shapes: Sequence[BaseGeometry],
    found: UnitDistributions,
    unit: AreaUnit,
) -> None:
    """`shapes` are those of the zones with data."""
    columns, has_data, passing = found.columns, found.areas > 0, found.exceedance
    maps = [polygon_map(shapes, columns["mean"][has_data], ramp_over(columns["mean"]), tr("Mean of the realizations"))]
    totals = [distribution(found.overall_means, tr("average over all zones"))]
    header, caption = [tr("Zone"), tr("Mean"), "5%", "95%", tr("With data")], f"{subject}."
    if passing:
        title = tr("Probability of being {threshold}", threshold=passing.threshold)
        maps.append(polygon_map(shapes, passing.probability[has_data], PROBABILITY, title))
        totals.append(
            distribution(passing.areas / unit.size, tr("area of the zones that pass ({unit})", unit=unit.name))
        )
        header, caption = [*header, title], f"{caption} {precision_note(passing.areas.size)}"
    page.figure(caption, *maps, height=4.6)
    page.heading(tr("All zones together"))
    page.figure(tr("Each realization gives one total, so neighbouring zones rise and fall together."), *totals)
    page.heading(tr("The zones, highest first"))

    def row(zone: int) -> list[str]:
        cells = [labels[zone], *(number(columns[name][zone]) for name in ("mean", "p05", "p95"))]
        cells.append(f"{columns['coverage'][zone]:.0%}")
        return [*cells, chance(int(passing.passes[zone]), int(passing.trials[zone]))] if passing else cells

    page.long_table(map(row, np.argsort(-columns["mean"])[: has_data.sum()]), header)


def add_plan(page: Page, plan: Plan, plans: Sequence[Plan], shapes: Sequence[BaseGeometry], unit: AreaUnit) -> None:
    """`plans` have rising cut-offs, and `shapes` are those of the units with data."""
    has_data, count = plan.areas > 0, plan.left.size
    page.figure(
        precision_note(count),
        polygon_map(shapes, 1.0 * plan.dig[has_data], PLAN, tr("Dig the red units"), scale=False),
        polygon_map(shapes, plan.probability[has_data], PROBABILITY, tr("Probability of failing")),
        height=4.6,
    )
    page.paragraph(tr("Of what is dug, {area} does not fail.", area=unit.interval(plan.needless)))
    removed = np.array([each.removed for each in plans]) / unit.size
    removed_label = tr("area removed ({unit})", unit=unit.name)

    def left(axes: Axes) -> None:
        band(axes, removed, np.array([each.left for each in plans]).T / unit.size)
        axes.plot(plan.removed / unit.size, plan.left.mean() / unit.size, "o", color=RED, label=tr("this plan"))
        axes.set(xlabel=removed_label, ylabel=tr("failing area left ({unit})", unit=unit.name))
        axes.legend(frameon=False)

    def missing(axes: Axes) -> None:
        axes.plot(removed, [each.misses / count for each in plans], ".-", color=BLUE)
        axes.plot(plan.removed / unit.size, plan.misses / count, "o", color=RED)
        axes.set(xlabel=removed_label, ylabel=tr("chance of missing any unit"), ylim=(-0.03, 1.03))

    page.heading(tr("The trade-off"))
    page.figure(tr("A lower cut-off digs more and leaves less. The band is the 90% interval."), left, missing)
    page.table(
        (
            [f"{each.cutoff:.3g}", number(area), *interval_cells(each.left / unit.size), chance(each.misses, count)]
            for each, area in zip(plans, removed)
        ),
        [tr("Cut-off"), tr("Removed ({unit})", unit=unit.name), tr("Left"), "5%", "95%", tr("Chance of missing any")],
    )
