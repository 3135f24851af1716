"""A dig plan in words, tables and maps."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import compress
from typing import TYPE_CHECKING

import numpy as np

from ...arrays import Array
from ...i18n import tr
from ...listing import listing
from ...report.canvas import BLUE, RED
from ...report.html import Page
from ...report.plots import band, draw_shape, polygon_map, sample_marks
from ...report.styles import DEPTH_COLOURS, PLAN, PROBABILITY, Ramp
from ...report.wording import AreaUnit, chance, interval_cells, interval_text, number, precision_note, with_unit
from ...space.grid import Grid
from ...summaries.exceedance import intervals
from .exceedances import Exceedances, Left
from .outlines import Outline, decimals_for
from .residuals import Regions, Residuals
from .rule import Plan

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_SPOKEN, _MOST_LABELS, _MOST_CORNERS = 8, 25, 120


@dataclass(frozen=True, eq=False)
class Findings:
    """A plan and all that was measured of it. `cutoff` is None for the residual goal."""

    plan: Plan
    cutoff: float | None
    unit: AreaUnit
    regions: Regions
    residuals: Sequence[Residuals]
    has_backfill: bool
    exceedances: Sequence[Exceedances]
    unsure: Array

    @cached_property
    def left(self) -> list[Left]:
        return [sample for each in self.exceedances for sample in each.left_by(self.plan)]

    @property
    def complies(self) -> bool:
        return all(each.complies.all() for each in self.residuals)

    def sentences(self) -> Iterator[str]:
        plan, unit = self.plan, self.unit
        words = {
            "units": np.count_nonzero(plan.dig),
            "removed": unit.amount(plan.removed),
            "left": unit.interval(plan.left),
            "chance": chance(plan.misses, plan.left.size),
        }
        yield tr(
            "Digging {units} {units:unit|units} removes {removed}, and leaves {left} of failing units. The chance of "
            "missing any is {chance}.",
            **words,
        )
        for each in self.residuals:
            yield from self._aftermath(each)
        if self.left:
            names = listing((f"{each.name} ({each.result})" for each in self.left), _MOST_SPOKEN, False)
            yield tr(
                "It leaves {count} measured {count:exceedance|exceedances}: {names}.", count=len(self.left), names=names
            )
        elif self.exceedances:
            yield tr("It leaves no measured exceedance on the site.")

    def _aftermath(self, found: Residuals) -> Iterator[str]:
        unit, after, left = found.threshold.unit, found.after[:, 0], found.left[:, 0]
        if self.has_backfill:
            yield tr(
                "Afterwards the site's mean of {variable} is {mean}, with a 95% limit of {bound}, so by its mean the "
                "site {verdict}.",
                variable=found.variable,
                mean=f"{number(after.mean())} {unit}".strip(),
                bound=number(found.bounds[0]),
                verdict=_verdict(found.complies[0]),
            )
        if self.has_backfill and len(self.regions.names) > 1:
            failing = listing(compress(self.regions.names[1:], ~found.complies[1:]), _MOST_SPOKEN, False)
            yield (
                tr("These exposure areas do not comply: {names}.", names=failing)
                if failing
                else tr("Every exposure area complies.")
            )
        if np.isfinite(left).all():
            text = tr("The ground left alone averages {mean}.", mean=interval_text(left, unit))
            is_beyond = found.threshold.exceeded_by(np.array(left.mean()))
            yield f"{text} {tr('That is {threshold}.', threshold=found.threshold)}" if is_beyond else text
        if np.isfinite(found.share_removed[:, 0]).all() and found.threshold.direction == "above":
            share = found.share_removed[:, 0].mean()
            yield tr("The plan removes {share:.0%} of the {variable}.", share=share, variable=found.variable)
        if np.isfinite(found.excluded[:, 0]).all():
            yield tr(
                "{area} cannot be dug, and averages {mean}.",
                area=self.unit.amount(found.excluded_areas[:, 0].mean()),
                mean=interval_text(found.excluded[:, 0], unit),
            )

    @property
    def certainty(self) -> str:
        """Say how many decisions are unsure. Their number falls as the root of the number of realizations."""
        count, realizations = np.count_nonzero(self.unsure), self.plan.left.size
        if not count:
            return tr("No unit's decision lies within the Monte Carlo error.")
        return tr(
            "The decision of {count} {count:unit|units} lies within the Monte Carlo error, so another seed may change "
            "it. The field unsure marks them. {half:,} realizations would settle about half of them, and {most:,} nine "
            "in ten. For the rest, digging and leaving are about as good.",
            count=count,
            half=4 * realizations,
            most=100 * realizations,
        )


def _verdict(complies: bool) -> str:
    return tr("complies") if complies else tr("does not comply")


def add_findings(page: Page, found: Findings, outlines: Sequence[Outline]) -> None:
    _add_maps(page, found, outlines)
    page.heading(tr("After the dig"))
    for each in found.residuals:
        _add_residuals(page, found, each)
    page.paragraph(tr("Of what is dug, {area} does not fail.", area=found.unit.interval(found.plan.needless)))
    page.paragraph(found.certainty)
    page.heading(tr("Measured exceedances that stay"))
    decimals = decimals_for(found.plan.ground.cells)
    if found.left:
        page.table(
            ((name, result, f"{x:.{decimals}f}", f"{y:.{decimals}f}", why) for name, result, x, y, why in found.left),
            [tr("Sample"), tr("Result"), "x", "y", tr("Why it stays")],
        )
    else:
        page.paragraph(tr("None.") if found.exceedances else tr("The samples are not known, so none can be listed."))
    for own in found.exceedances:
        if own.off_site.size:
            names = listing((own.measured.names[row] for row in own.off_site.tolist()), own.off_site.size, False)
            page.paragraph(
                tr(
                    "These lie outside the site, and have {variable} {threshold}: {names}.",
                    variable=own.variable,
                    threshold=own.threshold,
                    names=names,
                )
            )
    if outlines:
        _add_outlines(page, outlines, found.plan.ground.cells, found.unit)


def _add_maps(page: Page, found: Findings, outlines: Sequence[Outline]) -> None:
    plan, ground = found.plan, found.plan.ground
    is_used, levels = ground.areas.any(axis=0), ground.cells.levels
    shapes, marks = (
        list(compress(ground.whole_shapes, is_used)),
        [sample_marks(each.measured.samples, each.threshold) for each in found.exceedances[:1]],
    )
    chances = np.nan_to_num(plan.probability).reshape(ground.areas.shape).max(axis=0)[is_used]

    def dig(axes: Axes) -> None:
        if levels and ground.edges is not None:
            bottoms = np.where(plan.depths > 0, levels.axis.flip(ground.edges[plan.depths]), np.nan)[is_used]
            ramp = Ramp(
                DEPTH_COLOURS[:: 1 if levels.axis.is_depth else -1], *sorted(levels.axis.flip(ground.edges[[0, -1]]))
            )
            polygon_map(shapes, bottoms, ramp, tr("Dig to this {axis}", axis=levels.axis.label))(axes)
        else:
            polygon_map(shapes, 1.0 * plan.dig[is_used], PLAN, tr("Dig the red units"), scale=False)(axes)
        for shape, colour, hatch in [
            (ground.excluded, "white", "////"),
            *((each, "none", "") for each in found.regions.shapes[1:]),
        ]:
            draw_shape(axes, shape, facecolor=colour, hatch=hatch, edgecolor=BLUE, linewidth=0.9)
        for each in outlines[:_MOST_LABELS] if not levels else ():
            paper = {"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 0.6}
            middle = each.shape.representative_point()
            axes.text(
                middle.x,
                middle.y,
                each.name,
                size=7,
                ha="center",
                va="center",
                bbox=paper,
                zorder=4,
            )
        for draw in marks:
            draw(axes)

    def probability(axes: Axes) -> None:
        title = tr("Highest probability of failing at any level") if levels else tr("Probability of failing")
        polygon_map(shapes, chances, PROBABILITY, title)(axes)
        x, y = ground.middles[:, found.unsure.reshape(ground.areas.shape).any(axis=0)]
        axes.scatter(x, y, min(12, 6000 / len(shapes)), "black", marker="x", linewidths=0.5)

    caption = [
        tr("Hatched ground cannot be dug.") if ground.excluded else "",
        tr("Blue lines are the exposure areas.") if found.regions.shapes[1:] else "",
        tr("Crosses mark the units that another seed may decide otherwise.") if found.unsure.any() else "",
    ]
    page.figure(" ".join(filter(None, [*caption, precision_note(plan.left.size)])), dig, probability, height=4.6)


def _add_residuals(page: Page, found: Findings, own: Residuals) -> None:
    def both(values: Array) -> list[str]:
        mean, low, high = (each[0] for each in intervals(values[:, None]))
        return [number(mean), number(high if own.threshold.direction == "above" else low)]

    def row(index: int) -> list[str]:
        areas = (number(each[:, index].mean() / found.unit.size) for each in (own.areas, own.dug_areas))
        after = (
            [*both(own.after[:, index]), _verdict(own.complies[index])] if np.isfinite(own.bounds[index]) else ["–"] * 3
        )
        cells = [found.regions.names[index], *areas, both(own.before[:, index])[0], *both(own.left[:, index])]
        return [*cells, *after] if found.has_backfill else cells

    page.paragraph(
        tr(
            "Means of {variable}, each with its one-sided 95% limit.",
            variable=with_unit(own.variable, own.threshold.unit),
        )
    )
    header = ["", with_unit(tr("Size"), found.unit.name), tr("Dug"), tr("Before"), tr("Left alone"), tr("Limit")]
    page.table(
        map(row, range(len(found.regions.names))), header + [tr("Afterwards"), tr("Limit"), ""] * found.has_backfill
    )


def _add_outlines(page: Page, outlines: Sequence[Outline], grid: Grid, unit: AreaUnit) -> None:
    flat = AreaUnit.suiting(grid.plan, 0)

    def row(each: Outline) -> list[str]:
        corners = re.sub(r"\.0+\b", "", re.sub(r"(?<=\d) (?=[-\d])", "\u00a0", each.corners(decimals_for(grid))))
        deep = [f"{grid.levels.axis.flip(each.bottom):g}", number(each.volume)] if grid.levels else []
        is_long = corners.count(";") > _MOST_CORNERS
        return [
            each.name,
            number(each.area),
            *deep,
            tr("Too many to list: see OUTPUT_OUTLINES.") if is_long else corners,
        ]

    page.heading(tr("The outlines to dig"))
    deep = [grid.levels.axis.label, with_unit(unit.noun, unit.name)] if grid.levels else []
    page.long_table(map(row, outlines), ["", with_unit(tr("Area"), flat.name), *deep, tr("Corners, as x y")])


def add_trade_off(page: Page, plan: Plan, plans: Mapping[float, Plan], unit: AreaUnit) -> None:
    """Add what each cut-off would dig and leave."""
    count, removed = plan.left.size, np.array([each.removed for each in plans.values()]) / unit.size
    removed_label = with_unit(tr("removed"), unit.name)

    def left(axes: Axes) -> None:
        band(axes, removed, np.array([each.left for each in plans.values()]).T / unit.size)
        axes.plot(plan.removed / unit.size, plan.left.mean() / unit.size, "o", color=RED, label=tr("this plan"))
        axes.set(xlabel=removed_label, ylabel=with_unit(tr("failing ground left"), unit.name))
        axes.legend(frameon=False)

    def missing(axes: Axes) -> None:
        axes.plot(removed, [each.misses / count for each in plans.values()], ".-", color=BLUE)
        axes.plot(plan.removed / unit.size, plan.misses / count, "o", color=RED)
        axes.set(xlabel=removed_label, ylabel=tr("chance of missing any unit"), ylim=(-0.03, 1.03))

    page.heading(tr("The trade-off"))
    page.figure(tr("A lower cut-off digs more and leaves less. The band is the 90% interval."), left, missing)
    page.table(
        (
            [f"{cutoff:.3g}", number(area), *interval_cells(each.left / unit.size), chance(each.misses, count)]
            for (cutoff, each), area in zip(plans.items(), removed)
        ),
        [tr("Cut-off"), tr("Removed ({unit})", unit=unit.name), tr("Left"), "5%", "95%", tr("Chance of missing any")],
    )
