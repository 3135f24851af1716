"""Grade-tonnage curves with their uncertainty."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..analysis.exceedance import intervals, monte_carlo_error
from ..analysis.recovery import Deposit, Recovery, default_cutoffs
from ..arrays import Array
from ..data.features import Features
from ..i18n import tr
from ..report.curves import add_curves
from ..report.wording import AreaUnit, interval_text
from .job import Job
from .request import Destination, LatticeOptions, StackOptions, destination
from .stacks import checked_realizations, input_stack, variable_of
from .units import BlockSet

_MOST_SPOKEN = 3


@dataclass(frozen=True)
class CurvesRequest(LatticeOptions, StackOptions):
    """Without a `block_size`, cells are selected one by one."""

    algorithm = "curves"
    cutoffs: Sequence[float] = ()
    direction: str = "above"
    thickness: float = 1.0
    density: float = 1.0
    grade_unit: str = "none"
    output: Destination = destination("curves.csv")
    report: Destination = destination("curves.html")

    def check(self) -> None:
        super().check()
        Deposit(self.thickness, self.density, self.grade_unit)
        self.refuse_unless(self.block_size is not None, "BLOCK_SIZE", "block_origin")

    def run(self, job: Job) -> None:
        job.require_an_output()
        deposit = Deposit(self.thickness, self.density, self.grade_unit)
        with input_stack(self.input, job) as stack:
            grid, variable = stack.grid, variable_of(stack)
            unit = AreaUnit.suiting(grid.crs, grid.area_of(stack.has_data))
            support, blocks = tr("single cells of {size:g}", size=grid.cell_width), None
            if self.block_size is not None:
                blocks = BlockSet(self.blocks_over(grid, job.backend), grid, stack.has_data, None, job.feedback)
                support = tr("blocks of {size:g} × {size:g}", size=self.block_size)

            def selectable(realization: Array) -> tuple[Array, Array | float]:
                return blocks.units.aggregate(realization) if blocks else (realization, grid.ground_areas)

            recovery = Recovery(self.cutoffs or default_cutoffs(selectable(stack.read(0))[0]), self.direction)
            for realization in checked_realizations(stack, job.feedback):
                recovery.add(*selectable(realization))

        curves = recovery.curves(deposit)
        job.answer(
            tr(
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
        job.features("output", title, lambda: _table(recovery.cutoffs, curves))
        job.report(title, lambda page: add_curves(page, variable, recovery, curves, deposit, unit))


def _table(cutoffs: Array, curves: dict[str, Array]) -> Features:
    columns = {"cutoff": cutoffs}
    for name, values in curves.items():
        columns.update(zip((f"{name}_mean", f"{name}_p05", f"{name}_p95"), intervals(values)))
    passing = np.mean(curves["area"] > 0, axis=0)
    return Features(
        "Table", {**columns, "any_prob": passing, "any_error": monte_carlo_error(passing, len(curves["area"]))}
    )
