"""Opening the stack that an analysis reads."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.ensemble import Ensemble
from ..layers.raster import Raster
from ..parameters import Group, Kind, group, parameter, required
from ..report.wording import length_unit
from ..samples.measurements import Unmeasured
from ..space.grid import Grid
from ..space.ground import on_the_ground
from .about import AboutOptions
from .footprint import Footprint, UnitLoad
from .job import Job

FEW_REALIZATIONS = 30


@dataclass(frozen=True)
class StackOptions(Group):
    heading = N_("Realizations")
    input: str | None = parameter(
        Kind.RASTER,
        None,
        N_("Realizations"),
        N_("A raster with one realization in each band, from CondSim or any other program."),
        required=True,
    )
    category: str | None = parameter(
        Kind.TEXT,
        None,
        N_("Category"),
        N_("For realizations of categories: a name or a code, or several with commas. It counts as 1, the rest as 0."),
        advanced=True,
    )
    about: AboutOptions = group(AboutOptions)

    @contextmanager
    def open(
        self,
        job: Job,
        no_data: Sequence[float],
        thresholds: Sequence[float | None] = (),
        takes_codes: bool = False,
        load: UnitLoad | None = None,
        takes_levels: bool = False,
    ) -> Iterator[Ensemble]:
        """Open the realizations, and pass their lineage on to the job's outputs.

        With a `category` they are its indicator. Codes are otherwise refused, unless the job `takes_codes`.
        """
        with job.open_raster(required("INPUT", self.input), no_data) as raster:
            stack = realizations_in(raster)
            _require_its_unit(stack)
            if stack.grid.levels and not takes_levels:
                raise InputError(
                    tr(
                        "{source} has levels, and this analysis works in the plan. Take a slice of it first.",
                        source=stack.name,
                    )
                )
            stack = replace(stack, grid=on_the_ground(stack.grid, job.backend, job.feedback))
            job.announce(Footprint.of_analysis(stack.grid, stack.count, load or UnitLoad()))
            stack = stack.as_numbers(self.category) if self.category or not takes_codes else stack
            inherited = {name: value for name, value in vars(stack.lineage).items() if not getattr(job.lineage, name)}
            job.record(**{**inherited, "unit": "" if self.category else self.about.unit_beside(stack.lineage.unit)})
            stack = replace(stack, grid=job.locate(stack.grid))
            job.assume(basis(stack.count, stack.grid))
            warn_if_weak(stack, job.feedback)
            warn_if_unmeasured(job, thresholds)
            yield stack


def warn_if_unmeasured(job: Job, thresholds: Sequence[float | None]) -> None:
    """Warn where the samples' limits hide on which side of a threshold they lie."""
    for threshold in thresholds:
        if threshold is not None:
            Unmeasured(*job.lineage.unmeasured).warn_about(threshold, job.feedback)


def basis(count: int, grid: Grid) -> str:
    """Say what any answer from realizations assumes."""
    return tr(
        "This rests on {count:,} equally likely {count:map|maps}, with cells of {size:g} {unit}. It assumes that the "
        "samples represent the site, and that the model holds between them.",
        count=count,
        size=grid.cell_width,
        unit="°" if grid.crs and grid.crs.is_geographic else length_unit(grid.crs, grid.local_unit),
    )


def _require_its_unit(stack: Ensemble) -> None:
    grid = stack.grid
    if grid.crs and not grid.crs.is_geographic and grid.cell_width < 0.05 and 1 < np.abs(grid.bounds).max() <= 180:
        raise InputError(
            tr(
                "{source} seems to be in degrees, but its CRS is {crs}. Assign the one that it is in.",
                source=stack.name,
                crs=grid.crs.name,
            )
        )


def realizations_in(raster: Raster) -> Ensemble:
    """Return a raster's realizations. CondSim's other maps load beside its stacks, and are refused."""
    stack, names = Ensemble.of(raster), raster.band_names
    if stack.lineage.version and all(name and not re.match(r"realization \d", name) for name in names):
        raise InputError(
            tr(
                "{source} holds the summary '{name}', and not realizations. Choose the stack that it was made from.",
                source=stack.name,
                name=names[0],
            )
        )
    return stack


def warn_if_weak(stack: Ensemble, feedback: Feedback) -> None:
    warn_if_few(stack.count, feedback)
    for text in stack.lineage.warnings.splitlines():
        feedback.warn(tr("From the simulation: {warning}", warning=text))
    if stack.lineage.unconverged:
        feedback.warn(
            tr(
                "The chains behind the realizations had not converged (R̂ = {value}), so these results may be "
                "off. Simulate again with a higher MAX_SWEEPS.",
                value=stack.lineage.unconverged,
            )
        )


def warn_if_few(count: int, feedback: Feedback) -> None:
    if count == 1:
        feedback.warn(
            tr("There is one realization, so the results show no uncertainty. A kriged map is not a realization.")
        )
    elif count < FEW_REALIZATIONS:
        feedback.warn(
            tr(
                "{count} {count:realization is|realizations are} too few for reliable probabilities and intervals.",
                count=count,
            )
        )


def warn_if_another_variable(stack: Ensemble, field: str, feedback: Feedback) -> None:
    variable = stack.lineage.variable or field
    if variable != field:
        feedback.warn(
            tr("The realizations are of '{variable}', and the samples of '{field}'.", variable=variable, field=field)
        )


def checked_realizations(stack: Ensemble, feedback: Feedback) -> Iterator[Array]:
    """Yield the bands in turn, and warn if they differ in where they have data."""
    first_gaps, uneven = None, 0
    for band, realization in enumerate(stack.realizations(feedback)):
        gaps = np.isnan(realization)
        if gaps.all():
            raise InputError(tr("Band {band} of {source} is all NoData. Remove it.", band=band + 1, source=stack.name))
        first_gaps = gaps if first_gaps is None else first_gaps
        uneven += not np.array_equal(gaps, first_gaps)
        yield realization
    if uneven:
        feedback.warn(
            tr(
                "{count} {count:band has|bands have} NoData in other cells than the first. "
                "Each cell uses the bands that have data "
                "there, and areas count only cells with data.",
                count=uneven,
            )
        )
