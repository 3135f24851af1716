"""The task `remediate`: which units to remove, and what stays in the ground."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from datetime import date

import numpy as np

from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions, warn_if_unmeasured
from ..jobs.job import Job
from ..jobs.task import Task, chance_answers, interval_answers, report_destination
from ..layers.ensemble import Ensemble
from ..layers.features import Destination, Features
from ..parameters import destination, group
from ..report.feature_styles import CLEAR, ValueClass, feature_style, plain_style
from ..report.html import Page
from ..report.layout import layout_text
from ..report.samples import add_statistics
from ..report.styles import PLAN
from ..report.wording import AreaUnit, chance, interval_text, precision_note
from ..samples.record import read_samples
from ..summaries.distributions import COLUMNS, UnitDistributions
from ..summaries.exceedance import OR_THE_STACKS, Interval, ThresholdOptions, monte_carlo_error
from ..synopsis import Answer
from ..version import VERSION
from .digging.exceedances import Exceedances
from .digging.goal import ResidualGoal
from .digging.ground import Ground
from .digging.options import GoalOptions
from .digging.outlines import outline_features, outlines_of
from .digging.report import Findings, add_findings, add_trade_off
from .digging.residuals import residuals_of
from .digging.rule import DigRule, Plan
from .digging.shaping import Shaper
from .several import MoreStacks, Stacks
from .units import UnitOptions, UnitSet

_CUTOFFS = (0.01, 0.02, *(step / 20 for step in range(1, 21)))
_OPTIMISM = 0.05
_COLUMNS = ("dig", "unsure", *COLUMNS)


@dataclass(frozen=True)
class RemediateTask(Task):
    algorithm, section = "remediate", "analyse"
    label = N_("Dig plan")
    keywords = N_("dig plan, excavation, clean-up, cost, decision")
    paragraphs = (
        N_("Chooses the units to dig, and says whether the site complies afterwards."),
        N_(
            "A unit fails if its statistic exceeds the threshold, and is dug if the chance of that reaches a cut-off. "
            "Give the cut-off, or two costs: digging pays where the chance is at least their ratio."
        ),
        N_("Or dig the least ground that brings the site's mean under the threshold, with 95% confidence."),
        N_("The units are your polygons, or square blocks. With levels, a block's cover is dug too."),
    )
    leading = ("input", "threshold")
    answers = (
        Answer("cutoff", N_("Probability at which units are dug")),
        Answer("units_dug", N_("Number of units dug")),
        Answer("area_removed", N_("Area removed (square map units)")),
        *interval_answers("area_left", N_("Area of the failing units left (square map units)")),
        *interval_answers("area_needless", N_("Area dug that does not fail (square map units)")),
        Answer("volume_removed", N_("Volume dug, with the clean cover (cubic map units)")),
        *interval_answers("volume_left", N_("Volume of the failing units left (cubic map units)")),
        *interval_answers("volume_needless", N_("Volume dug that does not fail (cubic map units)")),
        *chance_answers("miss_probability", N_("Chance of missing any unit")),
        *interval_answers("cost", N_("Cost of digging and missing")),
        *interval_answers("residual", N_("The site's mean after the dig")),
        Answer("complies", N_("1 if that mean complies, on the site and in every exposure area")),
        *interval_answers("left", N_("Mean of the ground left alone")),
        *interval_answers("excluded", N_("Mean of the ground that cannot be dug")),
        Answer("share_removed", N_("Share of the substance that is removed")),
        Answer("exceedances_left", N_("Number of measured exceedances left")),
        Answer("units_unsure", N_("Number of units decided within the Monte Carlo error")),
    )

    stack: StackOptions = group(StackOptions)
    limit: ThresholdOptions = group(ThresholdOptions, **OR_THE_STACKS, direction={"advanced": True})
    units: UnitOptions = group(UnitOptions)
    aim: GoalOptions = group(GoalOptions, dig_exceedances={"advanced": True})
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
    output_outlines: Destination = destination(
        "outlines.gpkg",
        N_("Outlines to dig"),
        N_("The dug units, dissolved and clipped to the site, each with its name, area and corners."),
        geometry="polygon",
        in_view=True,
    )
    output_exposure: Destination = destination(
        "exposure.gpkg",
        N_("Exposure areas with results"),
        N_("Each one's mean before and after the dig, and whether it complies."),
        by_default=False,
        geometry="polygon",
    )
    output_layout: Destination = destination(
        "plan.qpt",
        N_("Print layout"),
        N_("A template with the map, legend, scale and title block. QGIS adds it to the project's layouts."),
        by_default=False,
        is_kept=False,
    )
    report: Destination = report_destination("plan.html")

    def run(self, job: Job) -> None:
        with self.stack.open(job, self.units.measured.no_data, load=self.units.load, takes_levels=True) as stack:
            threshold = self.limit.or_that_of(job.lineage, job.feedback)
            warn_if_unmeasured(job, [threshold.value])
            with self.more.beside(stack, threshold, job) as stacks:
                units = self.units.over(stack, _COLUMNS if self.output else (), job)
                by_unit = units.distributions(stacks.threshold)
                for realization in stacks.realizations(job.feedback.part(0.05, 0.4)):
                    by_unit.add(*realization)
                found = self._findings(stacks, units, by_unit, job)
        self._answer(found, job)
        job.answer(units.support)
        title = tr("Dig plan: {variable} {threshold}", variable=stack.variable, threshold=stacks.threshold)
        self._write(title, found, stack, units, by_unit, job)

    def _findings(self, stacks: Stacks, units: UnitSet, by_unit: UnitDistributions, job: Job) -> Findings:
        stack, aim, feedback, rule = stacks.first, self.aim, job.feedback, self.aim.rule
        has_backfill, backfills = aim.has_backfill(stacks.thresholds), [aim.backfill, *[0.0] * len(stacks.others)]
        ground = Ground(units, by_unit.areas, stack.has_data, aim.excluded(stack.grid, job), feedback)
        regions, exceedances = aim.regions(stack, job), self._exceedances(stacks, ground, job)
        needed = np.max(
            [np.zeros(len(ground.shapes), int), *(each.depths for each in exceedances if aim.dig_exceedances)], 0
        )
        plan = Plan(ground, by_unit.fails, np.sum(~np.isnan(by_unit.values), axis=0), needed)
        shaper = Shaper(ground, aim.min_width) if aim.min_width else None
        if aim.goal == "residual":
            if units.overlaps:
                raise InputError(tr("GOAL=residual needs ZONES that do not overlap."))
            goal = ResidualGoal.of(ground, regions, stacks, backfills, feedback.part(0.4, 0.65))
            depths, unsure = goal.depths(needed, shaper), goal.unsure(needed)
        else:
            depths = np.maximum(plan.at(rule.cutoff, rule.has_costs).depths, needed)
            depths, unsure = shaper.tidied(depths, needed) if shaper else depths, plan.unsure(rule.cutoff) & ~plan.dig
        plan = replace(plan, depths=ground.depths_for(ground.dug(depths)))
        residuals = residuals_of(plan, regions, stacks, backfills, feedback.part(0.65, 0.9))
        cutoff, unit = rule.cutoff if aim.goal == "units" else None, AreaUnit.suiting(stack.grid, ground.areas.sum())
        return Findings(plan, cutoff, unit, regions, residuals, has_backfill, exceedances, unsure)

    def _exceedances(self, stacks: Stacks, ground: Ground, job: Job) -> list[Exceedances]:
        worst = "max" if stacks.thresholds[0].direction == "above" else "min"
        others = (read_samples(each.lineage.measured) for each in stacks.others)
        measured = [self.units.measured.named(stacks.first, worst, job), *others]
        if self.aim.dig_exceedances and not all(measured):
            raise InputError(
                tr("The stack does not know its samples. DIG_EXCEEDANCES needs SAMPLES and SAMPLES_FIELD.")
            )
        each_variable = zip(measured, stacks.all, stacks.thresholds)
        return [
            Exceedances(samples, stack, threshold, ground) for samples, stack, threshold in each_variable if samples
        ]

    def _answer(self, found: Findings, job: Job) -> None:
        plan, first, measure, count = found.plan, found.residuals[0], found.unit.measure, found.plan.left.size
        numbers = {f"{measure}_removed": plan.removed, "units_dug": int(np.count_nonzero(plan.dig))}
        job.answer(*found.sentences(), units_unsure=int(np.count_nonzero(found.unsure)), **numbers)
        job.interval(f"{measure}_left", plan.left)
        job.interval(f"{measure}_needless", plan.needless)
        job.chance("miss_probability", plan.left > 0)
        means = {
            "left": first.left,
            "excluded": first.excluded,
            **({"residual": first.after} if found.has_backfill else {}),
        }
        for name, values in means.items():
            if np.isfinite(values[:, 0]).all():
                job.interval(name, values[:, 0])
        if np.isfinite(first.share_removed[:, 0]).all():
            job.answer(share_removed=float(first.share_removed[:, 0].mean()))
        if found.exceedances:
            job.answer(exceedances_left=len(found.left))
        if (costs := self.aim.rule.costs(plan)) is not None:
            job.answer(tr("Digging and missing together cost {cost}.", cost=interval_text(costs)))
            job.interval("cost", costs)
        job.feedback.info(precision_note(count))
        job.feedback.info(found.certainty)
        if found.cutoff is None:
            job.assume(tr("The plan digs the least that makes the mean comply with 95% confidence."))
        else:
            job.answer(cutoff=found.cutoff)
            job.assume(tr("A unit is dug if its chance of failing is at least {cutoff:.3g}.", cutoff=found.cutoff))
            _warn_of_cutoff(plan, found.cutoff, job.feedback)
        if found.has_backfill:
            job.answer(complies=int(found.complies))
            backfill = f"{self.aim.backfill:g} {first.threshold.unit}".strip()
            job.assume(tr("Dug ground is replaced by backfill of {value}.", value=backfill))
        if self.aim.min_width:
            job.assume(tr("Parts and gaps narrower than {width:g} were then removed.", width=self.aim.min_width))

    def _write(
        self, title: str, found: Findings, stack: Ensemble, units: UnitSet, by_unit: UnitDistributions, job: Job
    ) -> None:
        plan, rule, prefix, grid = found.plan, self.aim.rule, self.units.column_prefix, stack.grid
        classes = [ValueClass(0, 0.5, CLEAR, tr("leave")), ValueClass(0.5, 1, PLAN.colours[1], tr("dig"))]
        style = feature_style("Polygon", f"{prefix}dig", classes)
        flags = {
            name: np.ma.masked_array(each, plan.trials == 0, int)
            for name, each in (("dig", plan.dig), ("unsure", found.unsure))
        }
        job.features("output", title, lambda: units.features(by_unit, prefix, flags, style))
        cutoffs = sorted({*_CUTOFFS, rule.cutoff}) if job.wants("output_table", "report") else []
        plans = {cutoff: plan.at(cutoff, rule.has_costs) for cutoff in cutoffs}
        job.features(
            "output_table", tr("Trade-off: {variable}", variable=stack.variable), lambda: _trade_off(plans, rule)
        )
        outlines = outlines_of(plan, stack, job.feedback) if job.wants("output_outlines", "report") else []
        job.features("output_outlines", tr("Outlines to dig"), lambda: outline_features(outlines, grid))
        if self.aim.exposure_areas:
            columns = {prefix + name: each for name, each in found.residuals[0].columns(found.has_backfill).items()}
            job.features(
                "output_exposure",
                tr("Exposure areas"),
                lambda: Features("Polygon", columns, self.aim.exposure_areas, style=plain_style("Outline")),
            )
        if self.output_layout:
            about = job.lineage
            block = [about.title, title, about.author, date.today().isoformat(), f"CondSim {VERSION}"]
            text = layout_text(
                grid.bounds, grid.crs, job.map_frame(), about.title or title, " ".join(found.sentences()), block
            )
            job.text("output_layout", title, text)

        def fill(page: Page) -> None:
            add_findings(page, found, outlines)
            add_trade_off(page, plan, plans, found.unit)
            for each in found.exceedances:
                page.heading(tr("The samples of {variable}", variable=each.variable))
                add_statistics(page, each.measured, each.threshold.unit, each.threshold)

        job.report(title, fill)


def _warn_of_cutoff(plan: Plan, cutoff: float, feedback: Feedback) -> None:
    if cutoff > 1:
        feedback.warn(tr("Digging costs more than missing, so nothing is dug. Check the two costs."))
    if (misses := plan.unseen_misses(cutoff)) > plan.misses + _OPTIMISM * plan.left.size:
        feedback.warn(
            tr(
                "There are too few realizations for this cut-off. On realizations that the plan was not made from, "
                "the chance of missing any unit is {chance}.",
                chance=chance(misses, plan.left.size),
            )
        )


def _trade_off(by_cutoff: Mapping[float, Plan], rule: DigRule) -> Features:
    plans = list(by_cutoff.values())
    mean, low, high = np.array([Interval.of(plan.left) for plan in plans]).T
    missing = np.array([np.mean(plan.left > 0) for plan in plans])
    columns = {
        "cutoff": np.array(list(by_cutoff)),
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
