"""The dig plan: which units to remove, and the risk in what is left."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..analysis.distributions import COLUMNS
from ..analysis.exceedance import Interval, monte_carlo_error
from ..analysis.remediation import DigRule, Plan
from ..data.features import Features
from ..i18n import tr
from ..report.feature_styles import ValueClass, feature_style
from ..report.html import Page
from ..report.styles import PLAN
from ..report.units import add_plan
from ..report.wording import AreaUnit, chance, interval_text, precision_note
from .job import Job
from .request import Destination, ThresholdOptions, destination
from .stacks import checked_realizations, input_stack, variable_of
from .units import UnitOptions

_CUTOFFS = (0.01, 0.02, *(step / 20 for step in range(1, 21)))
_OPTIMISM = 0.05


@dataclass(frozen=True)
class RemediateRequest(ThresholdOptions, UnitOptions):
    """Costs are per square map unit."""

    algorithm = "remediate"
    probability: float | None = None
    cost_dig: float | None = None
    cost_miss: float | None = None
    output: Destination = destination("plan.gpkg")
    output_table: Destination = destination("trade_off.csv")
    report: Destination = destination("plan.html")

    def check(self) -> None:
        super().check()
        DigRule(self.probability, self.cost_dig, self.cost_miss)

    def run(self, job: Job) -> None:
        threshold, rule = self.limit, DigRule(self.probability, self.cost_dig, self.cost_miss)
        with input_stack(self.input, job, category=self.category) as stack:
            units, variable = self.units(stack, ("dig", *COLUMNS) if self.output else (), job), variable_of(stack)
            found = units.distributions(threshold)
            for realization in checked_realizations(stack, job.feedback.part(0.1, 0.9)):
                found.add(realization)
        trials = np.sum(~np.isnan(found.values), axis=0)
        plan = Plan(threshold.passed_by(found.values), trials, found.areas, rule.cutoff)
        plans = [replace(plan, cutoff=cutoff) for cutoff in sorted({*_CUTOFFS, plan.cutoff})]
        unit = AreaUnit.suiting(stack.grid.crs, found.areas.sum())
        _answer(job, plan, rule, unit)
        job.answer(units.support)

        title = tr("Dig plan: {variable} {threshold}", variable=variable, threshold=threshold)
        classes = [ValueClass(0, 0.5, PLAN.colours[0], tr("leave")), ValueClass(0.5, 1, PLAN.colours[1], tr("dig"))]
        style = feature_style("Polygon", f"{self.column_prefix}dig", classes)
        dig = {"dig": np.ma.masked_array(plan.dig, trials == 0, int)}
        job.features("output", title, lambda: units.features(found, self.column_prefix, dig, style))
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
