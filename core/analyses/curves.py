"""The task `curves`, with its report: area, tonnage, grade and metal beyond cut-offs, and their uncertainty."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from ..arrays import Array, ratio
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.about import MAP_UNITS
from ..jobs.ensembles import StackOptions, checked_realizations
from ..jobs.footprint import UnitLoad
from ..jobs.job import Job
from ..jobs.task import Task, report_destination
from ..layers.codes import CodeOptions
from ..layers.features import Destination, Features
from ..parameters import Kind, destination, group, parameter, require_choice
from ..report.html import Page
from ..report.plots import band
from ..report.wording import AreaUnit, interval_cells, interval_text
from ..space.grid import Grid, round_size
from ..summaries.blocks import BlockOptions
from ..summaries.exceedance import Threshold, ThresholdOptions, intervals, monte_carlo_error
from ..summaries.statistics import StatisticOptions
from .units import BlockSet

if TYPE_CHECKING:
    from matplotlib.axes import Axes

GRADE_UNITS = {"none": 1.0, "percent": 1e-2, "ppm": 1e-6}
"""The mass of metal in a unit mass of ground, at a grade of 1."""
_DEFAULT_STEPS = 20


@dataclass(frozen=True)
class Deposit:
    """A layer of even thickness and density."""

    thickness: float = 1.0
    density: float = 1.0
    grade_unit: str = "none"

    def __post_init__(self) -> None:
        require_choice("GRADE_UNIT", self.grade_unit, GRADE_UNITS)
        if not (0 < self.thickness < math.inf and 0 < self.density < math.inf):
            raise InputError(tr("THICKNESS and DENSITY must be above zero."))


def cubic_metres(unit: AreaUnit, grid: Grid, feedback: Feedback) -> float:
    """Return the size of a `unit` of volume, by which a density in t/m³ gives tonnes."""
    if unit.name[:-1] not in MAP_UNITS and not grid.crs:
        feedback.warn(tr("The lengths have no known unit, so the tonnage takes them as metres. Give MAP_UNIT."))
    return (grid.crs.metres_per_unit if grid.crs else MAP_UNITS.get(unit.name[:-1], 1.0)) ** 3


class Recovery:
    def __init__(self, cutoffs: Sequence[float], direction: str, unit: str = "") -> None:
        self.thresholds = [Threshold(cutoff, direction, unit) for cutoff in sorted(set(cutoffs))]
        self._sums: list[list[tuple[float, float]]] = []

    @property
    def cutoffs(self) -> Array:
        return np.array([threshold.value for threshold in self.thresholds], float)

    def add(self, values: Array, areas: Array | float) -> None:
        """Add one realization. `areas` is the area of every cell, or of each block."""
        areas = np.broadcast_to(np.asarray(areas, float), values.shape)
        amounts, selections = values * areas, (threshold.exceeded_by(values) for threshold in self.thresholds)
        self._sums.append([(areas[selected].sum(), amounts[selected].sum()) for selected in selections])

    def curves(self, deposit: Deposit) -> dict[str, Array]:
        """Return each curve, with a row a realization and a column a cut-off. Without ground, grade is NaN."""
        area, amount = np.moveaxis(np.array(self._sums), -1, 0)
        mass = deposit.thickness * deposit.density
        metal = amount * mass * GRADE_UNITS[deposit.grade_unit]
        return {"area": area, "tonnage": area * mass, "grade": ratio(amount, area), "metal": metal}


def default_cutoffs(values: Array) -> list[float]:
    """Return about twenty round levels, from the least value to the 99th percentile."""
    low, high = np.nanquantile(values, [0, 0.99]).tolist()
    step = round_size((high - low or abs(low) or 1) / _DEFAULT_STEPS)
    return [float(f"{step * index:.12g}") for index in range(math.ceil(low / step) - 1, math.ceil(high / step) + 1)]


def add_curves(
    page: Page, variable: str, recovery: Recovery, curves: Mapping[str, Array], deposit: Deposit, unit: AreaUnit
) -> None:
    shown = {
        f"{unit.noun.capitalize()} ({unit.name})": curves["area"] / unit.size,
        tr("Tonnage"): curves["tonnage"],
        tr("Mean grade"): curves["grade"],
        tr("Tonnage × grade") if deposit.grade_unit == "none" else tr("Metal"): curves["metal"],
    }

    def draw(label: str, axes: Axes) -> None:
        band(axes, recovery.cutoffs, shown[label])
        axes.set(xlabel=tr("cut-off of {variable}", variable=variable), ylabel=label)
        axes.grid(color="#e4e6ea")

    page.figure(
        tr("What each cut-off selects: the mean of the realizations, within their 90% interval."),
        *(partial(draw, label) for label in shown),
        columns=2,
        height=6,
    )
    page.paragraph(
        tr(
            "Tonnage is volume × density: tonnes for t/m³, with levels or in metres. The grade is over the "
            "realizations that have such ground. "
            "The curves assume that every unit's true grade is known when it is selected."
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


def grade_unit_parameter(advanced: bool = False) -> Any:
    return parameter(
        Kind.CHOICE,
        "none",
        N_("Unit of the grade"),
        N_("With percent or ppm (mg/kg, g/t), metal is in the tonnage's unit. With none, it is tonnage × grade."),
        choices={"none": N_("None"), "percent": N_("Percent"), "ppm": N_("Parts per million")},
        advanced=advanced,
    )


_MOST_SPOKEN = 3


@dataclass(frozen=True)
class CurvesTask(Task):
    algorithm, section = "curves", "analyse"
    label = N_("Grade and tonnage curves")
    keywords = N_("grade, tonnage, metal, cut-off, resources, recoverable")
    paragraphs = (
        N_("Measures the area, tonnage, mean grade and metal above a series of cut-offs, each with its 90% interval."),
        N_(
            "Set the block size to the smallest unit that can be mined or dug. Selecting single cells promises a "
            "higher grade than can be had."
        ),
    )
    leading = ("input",)

    stack: StackOptions = group(StackOptions, without=["category"])
    codes: CodeOptions = group(CodeOptions)
    cutoffs: Sequence[float] = parameter(
        Kind.NUMBERS,
        (),
        N_("Cut-offs"),
        N_("In the data's unit, such as 200, 500, 720. Empty: about twenty round levels."),
    )
    side: ThresholdOptions = group(ThresholdOptions, without=["threshold"])
    blocks: BlockOptions = group(
        BlockOptions,
        without=StatisticOptions.names(),
        block_size={"help": N_("The side of the squares that are selected. Empty: single cells.")},
    )
    thickness: float = parameter(
        Kind.NUMBER, 1.0, N_("Thickness (map units)"), N_("Of the layer that the values stand for."), least=0
    )
    density: float = parameter(
        Kind.NUMBER,
        1.0,
        N_("Density"),
        N_("Mass per cubic map unit: in t/m³ for tonnes. With levels it is in t/m³, whatever the map unit."),
        least=0,
    )
    grade_unit: str = grade_unit_parameter()
    output: Destination = destination(
        "curves.csv",
        N_("Curves"),
        N_("A row for each cut-off, with the area, tonnage, grade and metal, and their 90% intervals."),
        geometry="table",
    )
    report: Destination = report_destination("curves.html")

    def check(self, task: Mapping[str, Any]) -> None:
        Deposit(self.thickness, self.density, self.grade_unit)
        self.refuse_unless(self.blocks.block_size is not None, "BLOCK_SIZE", "block_origin")

    def run(self, job: Job) -> None:
        job.require_an_output()
        deposit = Deposit(self.thickness, self.density, self.grade_unit)
        with self.stack.open(
            job, self.codes.no_data, load=UnitLoad(self.blocks.block_size), takes_levels=True
        ) as stack:
            grid, variable = stack.grid, stack.variable
            if grid.levels and self.given("thickness"):
                raise InputError(tr("A stack with levels has its own thickness. Leave THICKNESS out."))
            unit = AreaUnit.suiting(grid, grid.area_of(stack.has_data))
            support, blocks = tr("single cells of {size:g}", size=grid.cell_width), None
            if self.blocks.block_size is not None:
                blocks = BlockSet(self.blocks.over(grid, job.backend), grid, stack.has_data, None, job.feedback)
                support = tr("blocks of {size:g} × {size:g}", size=self.blocks.block_size)

            def selectable(realization: Array) -> tuple[Array, Array | float]:
                return blocks.units.aggregate(realization) if blocks else (realization, grid.ground_areas)

            recovery = Recovery(
                self.cutoffs or default_cutoffs(selectable(stack.read(0))[0]), self.side.direction, job.lineage.unit
            )
            for realization in checked_realizations(stack, job.feedback):
                recovery.add(*selectable(realization))

        size = cubic_metres(unit, grid, job.feedback) if grid.levels else 1
        curves = recovery.curves(replace(deposit, density=deposit.density * size))
        job.answer(
            tr("The curves select {support}, at a density of {density:g}.", support=support, density=deposit.density)
            if grid.levels
            else tr(
                "The curves select {support}, in a layer {thickness:g} thick of density {density:g}.",
                support=support,
                thickness=deposit.thickness,
                density=deposit.density,
            )
        )
        for index, threshold in enumerate(recovery.thresholds if len(recovery.thresholds) <= _MOST_SPOKEN else ()):
            job.answer(
                tr(
                    "The ground {threshold} covers {area}, and its tonnage is {tonnage}.",
                    threshold=threshold,
                    area=unit.interval(curves["area"][:, index]),
                    tonnage=interval_text(curves["tonnage"][:, index]),
                )
            )
        title = tr("Grade and tonnage of {variable}, by {support}", variable=variable, support=support)
        job.features("output", title, lambda: _table(recovery.cutoffs, curves, unit.measure))
        job.report(title, lambda page: add_curves(page, variable, recovery, curves, deposit, unit))


def _table(cutoffs: Array, curves: dict[str, Array], measure: str) -> Features:
    columns = {"cutoff": cutoffs}
    for name, values in curves.items():
        name = measure if name == "area" else name
        columns.update(zip((f"{name}_mean", f"{name}_p05", f"{name}_p95"), intervals(values)))
    shares = np.mean(curves["area"] > 0, axis=0)
    return Features(
        "Table", {**columns, "any_prob": shares, "any_error": monte_carlo_error(shares, len(curves["area"]))}
    )
