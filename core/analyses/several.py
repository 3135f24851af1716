"""Further stacks that an analysis judges together with its first, each against its own threshold."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.ensembles import checked_realizations, realizations_in, warn_if_weak
from ..jobs.job import Job
from ..layers.ensemble import Ensemble
from ..parameters import Group, Kind, group, parameter
from ..samples.measurements import Unmeasured
from ..samples.record import read_samples
from ..summaries.exceedance import LimitsOptions, Threshold


@dataclass(frozen=True)
class Stacks:
    """The stacks of several variables, and their joint threshold. The others' bands start at their `offsets`."""

    first: Ensemble
    others: Sequence[Ensemble]
    offsets: Sequence[int]
    threshold: Threshold | None

    @property
    def all(self) -> list[Ensemble]:
        return [self.first, *self.others]

    @property
    def thresholds(self) -> list[Threshold]:
        return self.threshold.each if self.threshold else []

    def realizations(self, feedback: Feedback) -> Iterator[list[Array]]:
        """Yield each realization of every variable."""
        for band, first in enumerate(checked_realizations(self.first, feedback)):
            others = (each.read((band + offset) % each.count) for each, offset in zip(self.others, self.offsets))
            yield [first, *others]


@dataclass(frozen=True)
class MoreStacks(Group):
    heading = LimitsOptions.heading
    more_inputs: Sequence[str] = parameter(
        Kind.RASTERS,
        (),
        N_("Realizations of further variables"),
        N_("Stacks on the same cells that were drawn together with the first, such as other contaminants."),
        advanced=True,
    )
    limits: LimitsOptions = group(LimitsOptions)
    independent: bool = parameter(
        Kind.SWITCH,
        False,
        N_("The variables are independent"),
        N_("Accepts stacks that were drawn one by one from the same samples. That is wrong for correlated variables."),
        advanced=True,
    )

    def check(self, task: Mapping[str, Any]) -> None:
        self.limits.require_one_each("MORE_INPUTS", len(self.more_inputs), task)
        self.refuse_unless(self.more_inputs, "MORE_INPUTS", "independent")
        if self.more_inputs and task.get("category"):
            self.refuse_with("CATEGORY", "more_inputs")

    @contextmanager
    def beside(self, first: Ensemble, threshold: Threshold | None, job: Job) -> Iterator[Stacks]:
        with ExitStack() as files:
            rasters = (files.enter_context(job.open_raster(source)) for source in self.more_inputs)
            others = [realizations_in(raster).as_numbers(None) for raster in rasters]
            offsets = [self._offset(first.as_numbers(None), other, job.feedback) for other in others]
            for other, limit in zip(others, self.limits.more_thresholds):
                warn_if_weak(other, job.feedback)
                Unmeasured(*other.lineage.unmeasured).warn_about(limit, job.feedback)
            names = [each.variable for each in (first, *others)]
            units = [each.lineage.unit for each in (first, *others)]
            yield Stacks(first, others, offsets, threshold and self.limits.beside(threshold, names, units))

    def _offset(self, first: Ensemble, other: Ensemble, feedback: Feedback) -> int:
        """Check that two stacks can be judged together, and return the band of the `other` that goes with the first."""
        names = {"first": first.name, "other": other.name}
        if (
            replace(other.grid, crs=first.grid.crs) != first.grid
            or other.count != first.count
            or not _share_a_crs(first, other)
        ):
            raise InputError(
                tr("{first} and {other} need the same cells and as many realizations. Simulate them together.", **names)
            )
        if not np.array_equal(first.has_data, other.has_data):
            feedback.warn(
                tr("{first} and {other} differ in where they have data. Only cells with both count.", **names)
            )
        ours, theirs = first.lineage, other.lineage
        if not (ours.seed and theirs.seed) or (ours.model, ours.seed, ours.samples) == (
            theirs.model,
            theirs.seed,
            theirs.samples,
        ):
            return 0
        if _share_samples(first, other) and not self.independent:
            raise InputError(
                tr(
                    "{first} and {other} share samples, but were not drawn together, so they are independent where the "
                    "ground is not. Draw both with 'Simulate correlated variables', or set INDEPENDENT.",
                    **names,
                )
            )
        feedback.warn(tr("{first} and {other} were not drawn together, so they count as independent.", **names))
        # Equal bands of one seed rest on the same random numbers.
        return first.count // 2 + self.more_inputs.index(other.raster.source) if ours.seed == theirs.seed else 0


def _share_a_crs(first: Ensemble, other: Ensemble) -> bool:
    one, two = first.grid.crs, other.grid.crs
    return not (one and two) or (one.code, one.name) == (two.code, two.name)


def _share_samples(first: Ensemble, other: Ensemble) -> bool:
    found = [read_samples(each.lineage.measured) for each in (first, other)]
    places = [record[0].x + 1j * record[0].y for record in found if record]
    return len(places) == 2 and bool(np.intersect1d(places[0], places[1]).size)
