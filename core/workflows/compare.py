"""Two stacks of one site: how many units pass under each, and which units change class."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import cast

import numpy as np

from ..analysis.contrast import Contrast
from ..analysis.distributions import UnitDistributions
from ..analysis.exceedance import Exceedance
from ..data.sources import stem_of
from ..data.stack import Stack
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..report.contrast import CHANGES, add_contrast, class_names
from ..report.feature_styles import ValueClass, feature_style
from ..report.wording import interval_text, precision_note
from .job import Job
from .provenance import inherited_metadata
from .request import Destination, ThresholdOptions, destination, required
from .stacks import as_numbers, checked_realizations, input_stack, variable_of, warn_if_another_variable, warn_if_weak
from .units import UnitOptions, UnitSet

_COLUMNS = ("mean", "other_mean", "prob", "other_prob", "class", "distinct")


@dataclass(frozen=True)
class CompareRequest(ThresholdOptions, UnitOptions):
    algorithm = "compare"
    other: str | None = None
    probability: float = 0.5
    input_name: str = ""
    other_name: str = ""
    output: Destination = destination("comparison.gpkg")
    report: Destination = destination("comparison.html")

    def check(self) -> None:
        super().check()
        if not 0 < self.probability <= 1:
            raise InputError(tr("PROBABILITY must be above 0 and at most 1."))

    def run(self, job: Job) -> None:
        threshold, feedback, prefix = self.limit, job.feedback, self.column_prefix
        with (
            input_stack(self.input, job, category=self.category) as stack,
            job.open_raster(required("OTHER", self.other)) as opened,
        ):
            other = as_numbers(opened, self.category)
            _require_same_site(stack, other, job)
            units, variable = self.units(stack, _COLUMNS if self.output else (), job), variable_of(stack)
            first = self._found(units, stack, feedback.part(0.1, 0.5))
            second = self._found(units, other, feedback.part(0.5, 0.9))
        names, has_data = self._names(stack, other), first.areas > 0
        contrast = Contrast(cast(Exceedance, first.exceedance), cast(Exceedance, second.exceedance), self.probability)
        shares = [threshold.passed_by(found.values).sum(axis=1) / has_data.sum() for found in (first, second)]
        job.answer(
            tr(
                "The {statistic} of {variable} is {threshold} in {first} of the {count} units by {name}, and in "
                "{second} by {other}. At a probability of {cutoff:g}, "
                "{changes} {changes:unit changes|units change} class, {clear} of them by "
                "more than two Monte Carlo errors.",
                statistic=self.unit_statistic.label,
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
            statistic=self.unit_statistic.label,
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

    def _found(self, units: UnitSet, stack: Stack, feedback: Feedback) -> UnitDistributions:
        found = units.distributions(self.limit)
        for realization in checked_realizations(stack, feedback):
            found.add(realization)
        return found

    def _names(self, stack: Stack, other: Stack) -> tuple[str, str]:
        first, second = self.input_name or stem_of(stack.source), self.other_name or stem_of(other.source)
        return (first, second) if first != second else (tr("the first stack"), tr("the second stack"))


def _require_same_site(stack: Stack, other: Stack, job: Job) -> None:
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
    if "CONDSIM_VARIABLE" in stack.metadata:
        warn_if_another_variable(other, variable_of(stack), job.feedback)
    warn_if_weak(other, job.feedback)
    # The report records both. The second's commands must not replace the first's files.
    job.metadata.update(
        (
            key,
            "\n".join(dict.fromkeys(filter(None, [job.metadata.get(key), value.replace("=rerun/", "=rerun/other_")]))),
        )
        for key, value in inherited_metadata(other.metadata).items()
    )
