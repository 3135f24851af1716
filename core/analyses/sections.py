"""The tasks `section` and `slice`, which cut a stack with levels: down along a line, or across."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from shapely.geometry import Point
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, ratio
from ..errors import InputError
from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions, checked_realizations
from ..jobs.job import Job
from ..jobs.task import Task, report_destination
from ..layers.ensemble import Ensemble
from ..layers.features import Destination
from ..layers.geometries import shapes_of
from ..layers.layer import Layer
from ..parameters import Kind, destination, group, parameter, required
from ..report.hole_plots import HoleMarks, section_plot
from ..report.styles import PROBABILITY, ramp_over
from ..report.wording import number, probability_title
from ..samples.observations import Observations
from ..samples.record import read_samples
from ..space.geometry import covers, parts_of
from ..space.grid import ROUNDING, Grid
from ..space.levels import Levels
from ..summaries.exceedance import Threshold, ThresholdOptions, surely_beyond
from ..summaries.statistics import StatisticOptions, Units

_MOST_STEPS = 5000


class Trace(NamedTuple):
    """The cells of the plan under evenly spaced steps along a `line`, or -1 where it leaves the grid."""

    line: BaseGeometry
    cells: Array

    @classmethod
    def along(cls, line: BaseGeometry, grid: Grid) -> Trace:
        count = int(np.clip(math.ceil(line.length / grid.cell_width - ROUNDING), 1, _MOST_STEPS))
        points = (line.interpolate((step + 0.5) / count, normalized=True).coords[0] for step in range(count))
        return cls(line, grid.cells_at(*np.array(list(points)).T[:2]))

    def of(self, values: Array) -> Array:
        """Return the values under the line, with a row for each level."""
        return np.where(self.cells < 0, np.nan, values.reshape(len(values), -1)[:, self.cells]).astype(values.dtype)

    def marks(self, samples: Observations, grid: Grid, threshold: Threshold | None) -> HoleMarks:
        """Return the samples that lie within a twentieth of the site's length of the line."""
        near = samples.subset(covers(self.line.buffer(grid.bounds.longer_side / 20, cap_style=2), *samples.plan))
        along = np.array([self.line.project(Point(place)) for place in zip(*near.plan)])
        return HoleMarks(along, near.z, surely_beyond(near, threshold) if threshold else np.zeros(len(near), bool))


def _levels_of(stack: Ensemble) -> Levels:
    if stack.grid.levels is None:
        raise InputError(tr("{source} has no levels. Choose realizations in three dimensions.", source=stack.name))
    return stack.grid.levels


@dataclass(frozen=True)
class SectionTask(Task):
    algorithm, section = "section", "analyse"
    label = N_("Vertical section")
    keywords = N_("3d, cross-section, profile, fence, depth")
    paragraphs = (
        N_("Draws the ground under a line: the mean of the realizations, or the chance that it exceeds a threshold."),
        N_("The report shows the section with the holes beside it. In the raster, x is the distance along the line."),
    )
    leading = ("input", "line")

    stack: StackOptions = group(StackOptions)
    line: Layer | None = parameter(
        Kind.VECTOR, None, N_("Line"), N_("One line, in any CRS. It may bend."), geometry="line", required=True
    )
    limit: ThresholdOptions = group(ThresholdOptions, threshold={"required": False})
    output: Destination = destination(
        "section.tif",
        N_("Section"),
        N_("A raster without a CRS, whose y is the elevation or minus the depth."),
        by_default=False,
    )
    report: Destination = report_destination("section.html")

    def run(self, job: Job) -> None:
        job.require_an_output()
        with self.stack.open(job, (), [self.limit.threshold], takes_levels=True) as stack:
            grid, levels, threshold = stack.grid, _levels_of(stack), self.limit.if_given(job.lineage.unit)
            shapes = shapes_of(required("LINE", self.line), "LineString", "LINE", grid.crs, job.backend, job.feedback)
            lines = [line for shape in shapes for line in parts_of(shape, "LineString")]
            if len(lines) > 1:
                raise InputError(tr("LINE holds {count} lines. Select one.", count=len(lines)))
            trace = Trace.along(lines[0], grid)
            cuts = np.array([trace.of(each) for each in checked_realizations(stack, job.feedback)])
        if np.isnan(cuts).all():
            raise InputError(tr("The LINE crosses no cell with data ({bounds}). Check its CRS.", bounds=grid.bounds))
        values = ratio(
            threshold.exceeded_by(cuts).sum(axis=0) if threshold else np.nansum(cuts, axis=0),
            np.sum(~np.isnan(cuts), axis=0),
        )
        title = (
            probability_title(stack.variable, threshold)
            if threshold
            else tr("{variable}: mean", variable=stack.variable)
        )
        ramp, length = PROBABILITY if threshold else ramp_over(values, unit=job.lineage.unit), trace.line.length
        job.map(
            "output",
            Grid(0, -levels.start, length / trace.cells.size, levels.height, levels.count, trace.cells.size),
            title,
            values,
            ramp,
        )
        job.answer(
            tr("The section is {length} long, and has {count} levels.", length=number(length), count=levels.count)
        )
        measured = read_samples(stack.lineage.measured)
        marks = trace.marks(measured[0], grid, threshold) if measured else None
        caption = tr("Squares are samples beside the line, black where they are beyond the threshold.")
        job.report(
            title, lambda page: page.figure(caption, section_plot(values, length, levels, ramp, title, marks), height=4)
        )


@dataclass(frozen=True)
class SliceTask(Task):
    algorithm, section = "slice", "analyse"
    label = N_("Slice of levels")
    keywords = N_("3d, level, layer, bench, depth, flatten")
    paragraphs = (
        N_("Turns realizations with levels into ordinary ones: one level, or the mean or maximum over some depths."),
        N_("Every analysis takes the result."),
    )
    leading = ("input",)

    stack: StackOptions = group(StackOptions)
    level: int | None = parameter(
        Kind.WHOLE, None, N_("Level"), N_("Its number, counted from 1 at the top. Empty: the depths below."), least=1
    )
    top: float | None = parameter(
        Kind.NUMBER, None, N_("Top"), N_("A depth or an elevation, in the stack's unit. Empty: its top.")
    )
    bottom: float | None = parameter(
        Kind.NUMBER, None, N_("Bottom"), N_("A depth or an elevation, in the stack's unit. Empty: its bottom.")
    )
    judging: StatisticOptions = group(
        StatisticOptions,
        statistic={
            "label": N_("Over the depths, take the"),
            "help": N_("A level counts by the thickness that lies within them."),
        },
    )
    output: Destination = destination(
        "slice.tif", N_("Realizations"), N_("A GeoTIFF with one equally likely map in each band."), required=True
    )

    def check(self, task: Mapping[str, Any]) -> None:
        if self.level:
            self.refuse_with("LEVEL", "top", "bottom", "statistic")

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        with self.stack.open(job, (), takes_codes=bool(self.level), takes_levels=True) as stack:
            plan, (weights, span) = stack.grid.plan, self._weights(_levels_of(stack))
            units = Units(sparse.kron(weights[None], sparse.identity(plan.size), format="csr"), self.judging.chosen)
            statistic = self.judging.chosen.label
            variable = f"{stack.variable}, {span}" if self.level else f"{stack.variable}, {statistic}, {span}"
            job.record(variable=variable, unit=job.lineage.unit, measured="")
            title = tr("{variable}: {count} {count:realization|realizations}", variable=variable, count=stack.count)
            write = job.stack("output", plan, title, stack.count, stack.categories)
            for band, realization in enumerate(checked_realizations(stack, job.feedback)):
                write(
                    band,
                    realization[self.level - 1] if self.level else units.aggregate(realization)[0].reshape(plan.shape),
                )
        job.answer(f"{title}.")

    def _weights(self, levels: Levels) -> tuple[Array, str]:
        """Return each level's thickness within the slice, and the slice's name."""
        axis, edges = levels.axis, levels.edges
        start, end = (
            own if given is None else axis.flip(given)
            for own, given in ((edges[0], self.top), (edges[-1], self.bottom))
        )
        if self.level:
            start, end = edges[np.minimum([self.level - 1, self.level], levels.count)]
        weights = np.minimum(edges[1:], end) - np.maximum(edges[:-1], start)
        if weights.max() <= ROUNDING * levels.height:
            raise InputError(
                tr(
                    "The slice holds no ground. The stack has {count} levels, by {axis} from {top:g} to {bottom:g}.",
                    count=levels.count,
                    axis=axis.label,
                    top=axis.flip(edges[0]),
                    bottom=axis.flip(edges[-1]),
                )
            )
        start, end = axis.flip(np.clip([start, end], edges[0], edges[-1]))
        return np.where(weights > ROUNDING * levels.height, weights, 0), f"{axis.label} {start:g} … {end:g}"
