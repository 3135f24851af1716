"""The task `remediate`, with its dig plan and its report: which units to remove, and the risk in what is left."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, ratio
from ..errors import InputError
from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions
from ..jobs.job import Job
from ..jobs.task import Answer, Task, chance_answers, interval_answers, report_destination
from ..layers.features import Destination, Features
from ..parameters import Kind, destination, group, parameter
from ..report.canvas import BLUE, RED
from ..report.feature_styles import CLEAR, ValueClass, feature_style
from ..report.html import Page
from ..report.plots import band, polygon_map
from ..report.styles import PLAN, PROBABILITY
from ..report.wording import AreaUnit, chance, interval_cells, interval_text, number, precision_note
from ..summaries.distributions import COLUMNS
from ..summaries.exceedance import Interval, ThresholdOptions, monte_carlo_error
from .several import MoreStacks
from .units import UnitOptions

if TYPE_CHECKING:
    from matplotlib.axes import Axes

DEFAULT_CUTOFF = 0.5
_ROUNDING = 1e-12


@dataclass(frozen=True)
class DigRule:
    """The rule to dig where the probability of failing is at least a cut-off.

    Digging a unit of area costs `cost_dig`, and leaving a failing one costs `cost_miss`. The expected cost is
    least if the cut-off is their ratio.
    """

    probability: float | None = None
    cost_dig: float | None = None
    cost_miss: float | None = None

    def __post_init__(self) -> None:
        costs = [cost for cost in (self.cost_dig, self.cost_miss) if cost is not None]
        if len(costs) == 1 or (costs and self.probability is not None):
            raise InputError(tr("Give either PROBABILITY, or both COST_DIG and COST_MISS."))
        if not all(0 < cost < math.inf for cost in costs):
            raise InputError(tr("COST_DIG and COST_MISS must be above zero."))
        if self.probability is not None and not 0 < self.probability <= 1:
            raise InputError(tr("PROBABILITY must be above 0 and at most 1, such as 0.5."))

    @property
    def cutoff(self) -> float:
        if self.cost_dig and self.cost_miss:
            return self.cost_dig / self.cost_miss
        return self.probability or DEFAULT_CUTOFF

    def costs(self, plan: Plan) -> Array | None:
        """Return the plan's cost in each realization, or None if the rule has no costs."""
        return self.cost_dig * plan.removed + self.cost_miss * plan.left if self.cost_dig and self.cost_miss else None


@dataclass(frozen=True, eq=False)
class Plan:
    """The units that are dug at one cut-off, and what that leaves.

    `fails` has a row for each realization, and `trials` counts those with data, for each unit.
    """

    fails: Array
    trials: Array
    areas: Array
    cutoff: float

    @property
    def probability(self) -> Array:
        return ratio(self.fails.sum(axis=0), self.trials)

    @cached_property
    def dig(self) -> Array:
        return self.probability >= self.cutoff - _ROUNDING

    @property
    def removed(self) -> float:
        return float(self.areas[self.dig].sum())

    @cached_property
    def left(self) -> Array:
        """The area that fails and is not dug, in each realization."""
        return np.einsum("ru,u->r", self.fails, self.areas * ~self.dig)

    @property
    def needless(self) -> Array:
        """The area that is dug and does not fail, in each realization."""
        return np.einsum("ru,u->r", ~self.fails, self.areas * self.dig)

    @property
    def misses(self) -> int:
        """The number of realizations in which some failing unit is left."""
        return int(np.count_nonzero(self.left))

    @property
    def unseen_misses(self) -> int:
        """The number of `misses` if each realization is judged by the plan that the others give.

        A plan is kind to the realizations it came from: at a cut-off of 1/R it never misses in any of them.
        """
        dug_by_others = ratio(self.fails.sum(axis=0) - 1, self.trials - 1) >= self.cutoff - _ROUNDING
        return int(np.count_nonzero(np.any(self.fails & ~dug_by_others, axis=1)))


def add_plan(page: Page, plan: Plan, plans: Sequence[Plan], shapes: Sequence[BaseGeometry], unit: AreaUnit) -> None:
    """Add the plan and its trade-off to a report.

    `plans` have rising cut-offs, and `shapes` are those of the units with data.
    """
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


_CUTOFFS = (0.01, 0.02, *(step / 20 for step in range(1, 21)))
_OPTIMISM = 0.05


@dataclass(frozen=True)
class RemediateTask(Task):
    algorithm, section = "remediate", "analyse"
    label = N_("Dig plan")
    keywords = N_("dig plan, excavation, clean-up, cost, decision")
    paragraphs = (
        N_("Chooses the units to dig, and measures the contamination that the plan leaves behind."),
        N_(
            "A unit fails if its statistic passes the threshold, and is dug if the chance of that reaches a cut-off. "
            "Give the cut-off, or two costs: digging pays where the chance is at least their ratio."
        ),
        N_("The units are your polygons, or square blocks. The report shows what other cut-offs would dig and leave."),
    )
    leading = ("input", "threshold")
    answers = (
        Answer("cutoff", N_("Probability at which units are dug")),
        Answer("units_dug", N_("Number of units dug")),
        Answer("area_removed", N_("Area removed (square map units)")),
        *interval_answers("area_left", N_("Area of the failing units left (square map units)")),
        *interval_answers("area_needless", N_("Area dug that does not fail (square map units)")),
        *chance_answers("miss_probability", N_("Chance of missing any unit")),
        *interval_answers("cost", N_("Cost of digging and missing")),
    )

    stack: StackOptions = group(StackOptions)
    limit: ThresholdOptions = group(ThresholdOptions)
    units: UnitOptions = group(UnitOptions)
    probability: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Dig at a probability of at least"),
        N_("A unit is dug if its chance of failing reaches this, from 0 to 1. Empty: 0.5, or the costs' ratio."),
        least=0,
        most=1,
    )
    cost_dig: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Cost of digging"),
        N_("Of digging one square map unit, in any currency. Give both costs, or neither."),
        least=0,
    )
    cost_miss: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Cost of missing"),
        N_("Of leaving one square map unit of a failing unit in the ground, in the same currency."),
        least=0,
    )
    more: MoreStacks = group(MoreStacks)
    output: Destination = destination(
        "plan.gpkg", N_("Plan"), N_("The units, with dig set to 1 or 0, and their distributions."), geometry="polygon"
    )
    output_table: Destination = destination(
        "trade_off.csv",
        N_("Trade-off"),
        N_("What each cut-off removes and leaves."),
        by_default=False,
        geometry="table",
    )
    report: Destination = report_destination("plan.html")

    def check(self, task: Mapping[str, Any]) -> None:
        DigRule(self.probability, self.cost_dig, self.cost_miss)

    def run(self, job: Job) -> None:
        threshold, rule = self.limit.needed(), DigRule(self.probability, self.cost_dig, self.cost_miss)
        with (
            self.stack.open(
                job, self.units.measured.no_data, [threshold.value], load=self.units.load, takes_levels=True
            ) as stack,
            self.more.beside(stack, threshold, job) as stacks,
        ):
            threshold = stacks.threshold or threshold
            units, variable = self.units.over(stack, ("dig", *COLUMNS) if self.output else (), job), stack.variable
            found = units.distributions(threshold)
            for realization in stacks.realizations(job.feedback.part(0.1, 0.9)):
                found.add(*realization)
        trials = np.sum(~np.isnan(found.values), axis=0)
        plan = Plan(found.fails, trials, found.areas, rule.cutoff)
        plans = [replace(plan, cutoff=cutoff) for cutoff in sorted({*_CUTOFFS, plan.cutoff})]
        unit = AreaUnit.suiting(stack.grid, found.areas.sum())
        _answer(job, plan, rule, unit)
        job.answer(units.support)

        title = tr("Dig plan: {variable} {threshold}", variable=variable, threshold=threshold)
        classes = [ValueClass(0, 0.5, CLEAR, tr("leave")), ValueClass(0.5, 1, PLAN.colours[1], tr("dig"))]
        style = feature_style("Polygon", f"{self.units.column_prefix}dig", classes)
        dig = {"dig": np.ma.masked_array(plan.dig, trials == 0, int)}
        job.features("output", title, lambda: units.features(found, self.units.column_prefix, dig, style))
        job.features("output_table", tr("Trade-off: {variable}", variable=variable), lambda: _trade_off(plans, rule))

        def fill(page: Page) -> None:
            add_plan(page, plan, plans, units.shapes(found.areas > 0), unit)

        job.report(title, fill)


def _answer(job: Job, plan: Plan, rule: DigRule, unit: AreaUnit) -> None:
    count, costs = plan.left.size, rule.costs(plan)
    job.answer(
        tr(
            "Digging the {units} {units:unit|units} whose probability is at least {cutoff:.3g} removes {removed}, "
            "and leaves {left} "
            "of failing units. The chance of missing any is {chance}.",
            units=np.count_nonzero(plan.dig),
            cutoff=plan.cutoff,
            removed=unit.amount(plan.removed),
            left=unit.interval(plan.left),
            chance=chance(plan.misses, count),
        ),
        cutoff=plan.cutoff,
        units_dug=int(np.count_nonzero(plan.dig)),
        area_removed=plan.removed,
    )
    job.interval("area_left", plan.left)
    job.interval("area_needless", plan.needless)
    job.chance("miss_probability", plan.left > 0)
    job.feedback.info(precision_note(count))
    if costs is not None:
        job.answer(tr("Digging and missing together cost {cost}.", cost=interval_text(costs)))
        job.interval("cost", costs)
    if plan.cutoff > 1:
        job.feedback.warn(tr("Digging costs more than missing, so nothing is dug. Check the two costs."))
    if plan.unseen_misses > plan.misses + _OPTIMISM * count:
        job.feedback.warn(
            tr(
                "There are too few realizations for this cut-off. On realizations that the plan was not made from, "
                "the chance of missing any unit is {chance}.",
                chance=chance(plan.unseen_misses, count),
            )
        )


def _trade_off(plans: list[Plan], rule: DigRule) -> Features:
    mean, low, high = np.array([Interval.of(plan.left) for plan in plans]).T
    missing = np.array([np.mean(plan.left > 0) for plan in plans])
    columns = {
        "cutoff": np.array([plan.cutoff for plan in plans]),
        "units_dug": np.array([np.count_nonzero(plan.dig) for plan in plans]),
        "removed": np.array([plan.removed for plan in plans]),
        "left_mean": mean,
        "left_p05": low,
        "left_p95": high,
        "miss_prob": missing,
        "miss_error": monte_carlo_error(missing, plans[0].left.size),
    }
    costs = [each.mean() for each in map(rule.costs, plans) if each is not None]
    return Features("Table", {**columns, "cost_mean": np.array(costs)} if costs else columns)
