"""The task `profile`, with its report: the length of lines draped over the realizations, and how much to order."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, ratio, runs
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.ensembles import StackOptions, checked_realizations
from ..jobs.job import Job
from ..jobs.task import Task, interval_answers, prefix_parameter, report_destination
from ..layers.codes import CodeOptions
from ..layers.features import Destination, Features, require_new_names
from ..layers.geometries import shapes_of
from ..layers.interpolation import Bilinear
from ..layers.layer import Layer, warn_of_rows
from ..parameters import Kind, destination, group, parameter, required
from ..report.canvas import GREY
from ..report.feature_styles import plain_style
from ..report.html import Page
from ..report.plots import band, distribution
from ..report.wording import interval_text, length_unit, number
from ..space.geometry import parts_of
from ..space.grid import ROUNDING, Grid
from ..space.ground import ground_lengths
from ..summaries.moments import CellMoments
from ..summaries.quantiles import quantiles_of
from ..synopsis import Answer
from .relief import Patches, Relief

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MAX_STATIONS = 5_000_000


class Draping:
    """Lines cut into stations, which lie on every vertex, and evenly between them at most `spacing` apart.

    A line runs straight from one station with data to the next. Before the first and after the last it runs level.
    `measure` gives the ground lengths of steps from points, a row each.
    """

    def __init__(
        self,
        lines: Sequence[BaseGeometry],
        grid: Grid,
        spacing: float,
        z_factor: float,
        measure: Callable[[Array, Array], Array] = lambda points, steps: np.hypot(*steps.T),
    ) -> None:
        if not (0 < spacing < math.inf and 0 < abs(z_factor) < math.inf):
            raise InputError(tr("SPACING must be above zero, and Z_FACTOR a number other than zero."))
        parts = [
            (owner, np.asarray(part.coords))
            for owner, line in enumerate(lines)
            for part in parts_of(line, "LineString")
        ]
        vertices = np.vstack([coordinates[:, :2] for _, coordinates in parts])
        part, _ = runs(np.array([len(coordinates) for _, coordinates in parts]))
        legs = np.diff(vertices, axis=0, append=vertices[-1:]) * (np.diff(part, append=-1) == 0)[:, None]
        steps = np.maximum(np.ceil(measure(vertices + legs / 2, legs) / spacing - ROUNDING), 1)
        if steps.sum() > MAX_STATIONS:
            raise InputError(
                tr(
                    "A SPACING of {spacing:g} gives over {limit:,} points. Use a wider one.",
                    spacing=spacing,
                    limit=MAX_STATIONS,
                )
            )
        leg, step = runs(steps.astype(np.int64))
        self.parts, self._z_factor, self._count = part[leg], z_factor, len(lines)
        self.owners = np.array([owner for owner, _ in parts])[self.parts]
        strides = (legs / steps[:, None])[leg]
        stations = vertices[leg] + strides * step[:, None]
        self._ahead = measure(stations + strides / 2, strides)
        self.distances = np.cumsum(self._ahead) - self._ahead
        self.flat_lengths = self._by_line(self._ahead)
        self.surface, self.positions = Bilinear(grid, *stations.T), np.column_stack(grid.position(*stations.T))

    def heights(self, realization: Array) -> Array:
        """Return the height at each station, interpolated and so too smooth, or NaN where there are no data."""
        return self.surface(realization[self.surface.rows])

    def lengths(self, heights: Array) -> Array:
        """Return the draped length of each line."""
        known = np.flatnonzero(~np.isnan(heights))
        run, rise = np.diff(self.distances[known]), np.diff(heights[known]) * self._z_factor
        gain = (np.hypot(run, rise) - run) * (np.diff(self.parts[known]) == 0)
        return self.flat_lengths + self._by_line(gain, known[:-1])

    def coverage(self, heights: Array) -> Array:
        """The share of each line that lies between neighbouring stations with data."""
        known = ~np.isnan(heights)
        return np.nan_to_num(ratio(self._by_line(self._ahead * (known & np.roll(known, -1))), self.flat_lengths))

    def _by_line(self, amounts: Array, stations: Array | slice = slice(None)) -> Array:
        return np.bincount(self.owners[stations], amounts, self._count)


_MOST_LINES, _MOST_STATIONS, _MOST_DRAWN = 6, 500, 3


class ShownProfiles:
    """The heights along the first few lines that `have_data`, thinned for plotting."""

    def __init__(self, draping: Draping, have_data: Array) -> None:
        self.lines = np.flatnonzero(have_data)[:_MOST_LINES]
        everywhere = (np.flatnonzero(draping.owners == line) for line in self.lines)
        self._stations = [stations[:: 1 + stations.size // _MOST_STATIONS] for stations in everywhere]
        self._distances = draping.distances
        self._heights: list[list[Array]] = []

    def add(self, heights: Array) -> None:
        self._heights.append([heights[stations] for stations in self._stations])

    def draw(self, index: int, title: str, variable: str, axes: Axes) -> None:
        distances, heights = self._distances[self._stations[index]], np.array([row[index] for row in self._heights])
        band(axes, distances - distances[0], heights, tr("mean"))
        axes.plot(distances - distances[0], heights[:_MOST_DRAWN].T, color=GREY, linewidth=0.5)
        axes.set(xlabel=tr("distance along the line"), ylabel=variable)
        axes.set_title(title, fontsize=10)


def add_profiles(
    page: Page, variable: str, labels: Sequence[str], shown: ShownProfiles, columns: Mapping[str, Array], totals: Array
) -> None:
    page.heading(tr("The profiles"))
    page.figure(
        tr(
            "Grey lines are single realizations, and are as rough as the ground. The blue mean is smoother, and so too "
            "short. The band holds 90% of the realizations."
        ),
        *(
            partial(shown.draw, index, tr("Line {row}", row=labels[line]), variable)
            for index, line in enumerate(shown.lines)
        ),
        columns=2,
        height=3.0 * -(-shown.lines.size // 2),
    )
    page.heading(tr("The lengths"))
    names = ("len_flat", "len_smooth", "len_mean", "len_p05", "len_p95", "len_order")
    page.long_table(
        ([label, *(number(columns[name][row], 5) for name in names)] for row, label in enumerate(labels)),
        [tr("Line"), tr("Flat"), tr("Over the mean"), tr("Mean"), "5%", "95%", tr("To order")],
    )
    page.figure(
        tr("All lines together. Their errors partly cancel, so one order for all is less than the sum of the orders."),
        distribution(totals, tr("total length")),
        height=2.8,
    )


GAP_RULES = {"skip": N_("Skip the line"), "bridge": N_("Bridge the gap")}
_COLUMNS = ("len_mean", "len_p05", "len_p50", "len_p95", "len_order", "len_smooth", "len_flat", "spacing", "coverage")
_FEWEST_BEYOND = 5


@dataclass(frozen=True)
class ProfileTask(Task):
    algorithm, section = "profile", "analyse"
    label = N_("Length of draped lines")
    keywords = N_("cable, pipeline, length, drape, bathymetry")
    paragraphs = (
        N_("Lays each line over every realization of a surface, and gives the length to order."),
        N_(
            "A cable follows the rough bed, so its length over the mean or kriged surface (len_smooth) is too short. "
            "Order len_order to have enough with the confidence that you choose."
        ),
        N_("Lengths grow as the spacing shrinks. Use the span that the cable can bridge, and cells no larger."),
    )
    leading = ("input", "lines")
    answers = (
        *interval_answers("length", N_("Total length (map units)")),
        Answer("length_order", N_("Total length to order")),
        Answer("length_smooth", N_("Total length over the mean surface")),
    )

    stack: StackOptions = group(StackOptions, without=["category"])
    codes: CodeOptions = group(CodeOptions)
    lines: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Lines"),
        N_("The routes to measure, such as a cable or a pipeline, in any CRS."),
        geometry="line",
        required=True,
    )
    spacing: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Spacing (map units)"),
        N_("The longest step between heights, on the ground, in metres for a stack in degrees. Empty: the cell size."),
        least=0,
    )
    confidence: float = parameter(
        Kind.NUMBER,
        0.95,
        N_("Confidence"),
        N_("The chance that the length to order is enough, from 0 to 1."),
        least=0,
        most=1,
    )
    z_factor: float = parameter(
        Kind.NUMBER, 1.0, N_("Z factor"), N_("Turns heights into map units: 0.3048 for feet over metres.")
    )
    gaps: str = parameter(
        Kind.CHOICE,
        "skip",
        N_("Lines that cross NoData"),
        N_("'skip' gives them no length. 'bridge' runs straight across, which gives the least that they can be."),
        choices=GAP_RULES,
        advanced=True,
    )
    column_prefix: str = prefix_parameter()
    output: Destination = destination(
        "lengths.gpkg",
        N_("Lines with lengths"),
        N_("The lines with their own fields, and len_mean, len_p05, len_p50, len_p95 and len_order in map units."),
        geometry="line",
    )
    report: Destination = report_destination("profile.html")

    def check(self, task: Mapping[str, Any]) -> None:
        if not 0 < self.confidence < 1:
            raise InputError(tr("CONFIDENCE is a probability between 0 and 1, such as 0.95."))

    def run(self, job: Job) -> None:
        layer, feedback = required("LINES", self.lines), job.feedback
        require_new_names(layer, [self.column_prefix + name for name in _COLUMNS if self.output])
        with self.stack.open(job, self.codes.no_data) as stack:
            grid, variable = stack.grid, stack.variable
            measure = partial(ground_lengths, grid, job.backend)
            middle = np.column_stack(grid.centres(np.array([grid.rows // 2 * grid.columns + grid.columns // 2] * 2)))
            cell_size = float(measure(middle, np.diag([grid.cell_width, grid.cell_height])).min())
            spacing = cell_size if self.spacing is None else self.spacing
            lines = shapes_of(layer, "LineString", "LINES", grid.crs, job.backend, feedback)
            draping = Draping(lines, grid, spacing, self.z_factor, measure)
            shown = ShownProfiles(draping, draping.coverage(draping.heights(stack.read(0))) > 0)
            surface, patches = CellMoments(draping.owners.shape), Patches(stack.has_data, draping.positions)
            for realization in checked_realizations(stack, feedback.part(0, 0.4)):
                surface.add(draping.heights(realization))
                patches.add(realization)
            relief, mean, rows, coverage = _relief(patches, draping, feedback), surface.mean, [], np.ones(len(lines))
            for index, realization in enumerate(stack.realizations(feedback.part(0.5, 0.9))):
                heights = draping.heights(realization)
                if relief:
                    drawn = relief.is_drawn & ~np.isnan(heights)
                    heights[drawn] = (mean + relief.departures(realization, index))[drawn]
                shown.add(heights)
                rows.append(draping.lengths(heights))
                coverage = np.minimum(coverage, draping.coverage(heights))
        self._warn(spacing / cell_size, stack.count, feedback)
        measured = self._measured(layer, coverage, draping.flat_lengths > 0, feedback)
        lengths = np.where(measured, rows, np.nan)
        smooth = np.where(measured, draping.lengths(mean), np.nan)
        quantiles = quantiles_of(lengths.T.copy(), (0.05, 0.5, 0.95, self.confidence))
        values = lengths.mean(axis=0), *quantiles, smooth, draping.flat_lengths, np.full(len(lines), spacing), coverage
        columns = dict(zip(_COLUMNS, values))
        title = tr("Lengths over {variable}, at a spacing of {spacing:g}", variable=variable, spacing=spacing)
        prefixed = {self.column_prefix + name: column for name, column in columns.items()}
        job.features("output", title, lambda: Features("LineString", prefixed, layer, style=plain_style("LineString")))

        totals, unit = np.nansum(lengths, axis=1), length_unit(grid.crs, grid.local_unit)
        order, over_mean = float(np.quantile(totals, self.confidence)), float(np.nansum(smooth))
        job.answer(
            tr(
                "The draped length of {count} of {total} {total:line|lines} is {length}. "
                "Order {order} to have enough with "
                "{confidence:.4g}% confidence. Over the mean surface it would seem {smooth}. Heights were read at "
                "most {spacing:g} apart: a rough surface lengthens as the spacing shrinks.",
                count=np.count_nonzero(measured),
                total=len(lines),
                length=interval_text(totals, unit),
                order=f"{number(order, 5)} {unit}",
                confidence=100 * self.confidence,
                smooth=f"{number(over_mean, 5)} {unit}",
                spacing=spacing,
            ),
            length_order=order,
            length_smooth=over_mean,
        )
        job.interval("length", totals)
        job.report(title, lambda page: add_profiles(page, variable, layer.labels, shown, columns, totals))

    def _warn(self, cells_apart: float, count: int, feedback: Feedback) -> None:
        if cells_apart < 0.99:
            feedback.warn(
                tr("Relief finer than the cells is extrapolated from theirs. For this SPACING, simulate smaller ones.")
            )
        if count * (1 - self.confidence) < _FEWEST_BEYOND - 1e-9:
            feedback.warn(
                tr(
                    "This CONFIDENCE needs at least {needed:,.0f} realizations. With {count}, the length to order is "
                    "rough, and tends to be short.",
                    needed=_FEWEST_BEYOND / (1 - self.confidence),
                    count=count,
                )
            )

    def _measured(self, layer: Layer, coverage: Array, has_line: Array, feedback: Feedback) -> Array:
        """Mark the lines that get a length, and warn of those that cross NoData."""
        whole = coverage > 1 - 1e-9
        measured = coverage > 0 if self.gaps == "bridge" else whole
        if not measured.any():
            raise InputError(
                tr("No line lies wholly on cells with data. Check the CRS, clip the lines, or set GAPS=bridge.")
            )
        for chosen, what in (
            (has_line & ~measured, tr("crossing NoData, so they get no length and are in no total")),
            (measured & ~whole, tr("they run straight across NoData, so their true length is greater")),
        ):
            warn_of_rows(layer, "LINES", chosen, what, feedback)
        return measured


def _relief(patches: Patches, draping: Draping, feedback: Feedback) -> Relief | None:
    """Return the relief between cells, or None if every station is a cell's centre or the stack is not rough."""
    if np.abs(draping.positions - np.rint(draping.positions)).max() < ROUNDING:
        return None
    if patches.covariance is None:
        feedback.warn(
            tr(
                "The stack is under four cells wide, too narrow to show how rough it is between them, so the lengths "
                "are too short. Simulate a wider strip, or smaller cells."
            )
        )
    if patches.covariance is None or not patches.covariance.any():
        return None
    feedback.info(tr("Heights between cell centres are simulated, as rough as the realizations are around them."))
    return Relief(patches, draping.parts, feedback)
