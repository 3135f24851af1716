"""The task `compare`, with its report: how many units fail under each of two stacks, and which change class."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, ratio
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions, checked_realizations, realizations_in, warn_if_weak
from ..jobs.job import Job
from ..jobs.task import Task, interval_answers, report_destination
from ..layers.ensemble import Ensemble
from ..layers.features import Destination
from ..layers.sources import stem_of
from ..parameters import Kind, destination, group, parameter, required
from ..report.canvas import BLUE, GREY, RED, Drawing
from ..report.feature_styles import ValueClass, feature_style
from ..report.html import Page
from ..report.plots import polygon_map
from ..report.styles import PROBABILITY, Ramp
from ..report.wording import interval_text, precision_note
from ..summaries.distributions import UnitDistributions
from ..summaries.exceedance import Exceedance, ThresholdOptions
from ..synopsis import Answer
from .units import UnitOptions, UnitSet

if TYPE_CHECKING:
    from matplotlib.axes import Axes


@dataclass(frozen=True)
class Contrast:
    """The units' exceedances under two stacks. A stack flags a unit whose probability is at least `cutoff`."""

    first: Exceedance
    second: Exceedance
    cutoff: float

    @property
    def classes(self) -> Array:
        """Each unit's class: 0 if neither stack flags it, 1 for the first alone, 2 for the second alone, 3 for both."""
        return (self.first.probability >= self.cutoff) + 2 * (self.second.probability >= self.cutoff)

    @property
    def changes(self) -> Array:
        return np.isin(self.classes, (1, 2))

    @property
    def is_distinct(self) -> Array:
        """Whether each unit's probabilities differ by more than two Monte Carlo errors."""
        first, second = self.first, self.second
        pooled = ratio(first.hits + second.hits, first.trials + second.trials)
        variance = pooled * (1 - pooled) * ratio(first.trials + second.trials, 1.0 * first.trials * second.trials)
        return np.asarray((first.probability - second.probability) ** 2 > 4 * variance)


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
    """Add the comparison to a report. `shapes` are those of the units with data."""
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


_COLUMNS = ("mean", "other_mean", "prob", "other_prob", "class", "distinct")


@dataclass(frozen=True)
class CompareTask(Task):
    algorithm, section = "compare", "analyse"
    label = N_("Compare two sets of realizations")
    keywords = N_("models, sensitivity, units, classification, remediation")
    paragraphs = (
        N_("Shows whether the choice of a model changes how many units exceed a threshold, and which."),
        N_(
            "Both stacks must have the same cells. The new field class is 0 where neither flags a unit, 1 or 2 where "
            "only the first or the other does, and 3 where both do. The field distinct is 1 where the two "
            "probabilities differ by more than two Monte Carlo errors."
        ),
    )
    leading = ("input", "other", "threshold")
    answers = (
        *interval_answers("share", N_("Share of the units that exceed the threshold")),
        *interval_answers("other_share", N_("Share that exceed it in the other stack")),
        Answer("units_changed", N_("Number of units that change class")),
    )

    stack: StackOptions = group(StackOptions)
    other: str | None = parameter(
        Kind.RASTER, None, N_("Other realizations"), N_("Of the same site, from another model."), required=True
    )
    limit: ThresholdOptions = group(ThresholdOptions)
    units: UnitOptions = group(UnitOptions)
    probability: float = parameter(
        Kind.NUMBER,
        0.5,
        N_("Flag a unit at a probability of at least"),
        N_("A unit is flagged if its chance of exceeding reaches this, from 0 to 1."),
        least=0,
        most=1,
    )
    input_name: str = parameter(
        Kind.TEXT, "", N_("Name of the first stack"), N_("For the legend and report. Empty: its file's."), advanced=True
    )
    other_name: str = parameter(
        Kind.TEXT, "", N_("Name of the other stack"), N_("For the legend and report. Empty: its file's."), advanced=True
    )
    output: Destination = destination(
        "comparison.gpkg", N_("Units by class"), N_("The units, with both means and probabilities."), geometry="polygon"
    )
    report: Destination = report_destination("comparison.html")

    def check(self, task: Mapping[str, Any]) -> None:
        if not 0 < self.probability <= 1:
            raise InputError(tr("PROBABILITY must be above 0 and at most 1."))

    def run(self, job: Job) -> None:
        feedback, prefix = job.feedback, self.units.column_prefix
        with (
            self.stack.open(job, self.units.measured.no_data, [self.limit.threshold], load=self.units.load) as stack,
            job.open_raster(required("OTHER", self.other), self.units.measured.no_data) as opened,
        ):
            other = realizations_in(opened).as_numbers(self.stack.category)
            _require_same_site(stack, other, job)
            threshold = self.limit.needed(job.lineage.unit)
            units, variable = self.units.over(stack, _COLUMNS if self.output else (), job), stack.variable
            first = self._found(units, stack, feedback.part(0.1, 0.5))
            second = self._found(units, other, feedback.part(0.5, 0.9))
        names, has_data = self._names(stack, other), first.areas > 0
        contrast = Contrast(cast(Exceedance, first.exceedance), cast(Exceedance, second.exceedance), self.probability)
        shares = [threshold.exceeded_by(found.values).sum(axis=1) / has_data.sum() for found in (first, second)]
        job.answer(
            tr(
                "The {statistic} of {variable} is {threshold} in {first} of the {count} units by {name}, and in "
                "{second} by {other}. At a probability of {cutoff:g}, "
                "{changes} {changes:unit changes|units change} class, {clear} of them by "
                "more than two Monte Carlo errors.",
                statistic=self.units.blocks.judging.chosen.label,
                variable=variable,
                threshold=threshold,
                first=interval_text(100 * shares[0], "%"),
                second=interval_text(100 * shares[1], "%"),
                count=has_data.sum(),
                name=names[0],
                other=names[1],
                cutoff=self.probability,
                changes=contrast.changes.sum(),
                clear=np.sum(contrast.changes & contrast.is_distinct),
            ),
            units.support,
            units_changed=int(contrast.changes.sum()),
        )
        job.interval("share", shares[0])
        job.interval("other_share", shares[1])
        feedback.info(precision_note(min(stack.count, other.count)))

        title = tr(
            "Units whose {statistic} of {variable} is {threshold}",
            statistic=self.units.blocks.judging.chosen.label,
            variable=variable,
            threshold=threshold,
        )
        values = [first.moments.mean, second.moments.mean, contrast.first.probability, contrast.second.probability]
        values += [np.ma.masked_array(each, ~has_data, int) for each in (contrast.classes, contrast.is_distinct)]
        columns = {prefix + name: column for name, column in zip(_COLUMNS, values)}
        legend = enumerate(zip(CHANGES.colours, class_names(names)))
        style = feature_style(
            "Polygon", f"{prefix}class", [ValueClass(code - 0.5, code + 0.5, *rest) for code, rest in legend]
        )
        job.features("output", title, lambda: replace(units.with_columns(columns, has_data), style=style))
        job.report(
            title, lambda page: add_contrast(page, contrast, names, shares, (first, second), units.shapes(has_data))
        )

    def _found(self, units: UnitSet, stack: Ensemble, feedback: Feedback) -> UnitDistributions:
        found = units.distributions(self.limit.needed(""))
        for realization in checked_realizations(stack, feedback):
            found.add(realization)
        return found

    def _names(self, stack: Ensemble, other: Ensemble) -> tuple[str, str]:
        first, second = self.input_name or stem_of(stack.raster.source), self.other_name or stem_of(other.raster.source)
        return (first, second) if first != second else (tr("the first stack"), tr("the second stack"))


def _require_same_site(stack: Ensemble, other: Ensemble, job: Job) -> None:
    grid, second = stack.grid, other.grid
    is_same = grid.shape == second.shape and np.allclose(grid.bounds, second.bounds, 0, 1e-3 * grid.cell_width)
    if (
        not is_same
        or (grid.crs and grid.crs.name) != (second.crs and second.crs.name)
        or not np.array_equal(stack.has_data, other.has_data)
    ):
        raise InputError(
            tr("The two stacks must have the same cells and CRS. Simulate both with one MASK, EXTENT and CELL_SIZE.")
        )
    names = stack.lineage.variable, other.lineage.variable
    if all(names) and names[0] != names[1]:
        job.feedback.warn(
            tr("One stack is of '{first}', and the other of '{second}'.", first=names[0], second=names[1])
        )
    warn_if_weak(other, job.feedback)
    job.lineage = job.lineage.beside(other.lineage)
