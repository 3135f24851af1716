"""The length of lines draped over the realizations, and how much to order."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np

from ..analysis.draping import Draping
from ..analysis.moments import CellMoments
from ..analysis.quantiles import quantiles_of
from ..analysis.relief import Patches, Relief
from ..arrays import Array
from ..data.choices import require_choice
from ..data.features import Features, require_new_names
from ..data.grid import ROUNDING
from ..data.ground import ground_lengths
from ..data.layers import Layer, warn_of_rows
from ..data.shapes import shapes_of
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..report.feature_styles import plain_style
from ..report.profiles import ShownProfiles, add_profiles
from ..report.wording import interval_text, length_unit, number
from .job import Job
from .request import Destination, StackOptions, destination, required
from .stacks import checked_realizations, input_stack, variable_of

GAP_RULES = ("skip", "bridge")
_COLUMNS = ("len_mean", "len_p05", "len_p50", "len_p95", "len_order", "len_smooth", "len_flat", "spacing", "coverage")
_FEWEST_BEYOND = 5


@dataclass(frozen=True)
class ProfileRequest(StackOptions):
    """A line that crosses NoData gets no length, unless `gaps` is "bridge"."""

    algorithm = "profile"
    lines: Layer | None = None
    spacing: float | None = None
    z_factor: float = 1.0
    confidence: float = 0.95
    gaps: str = "skip"
    column_prefix: str = ""
    output: Destination = destination("lengths.gpkg")
    report: Destination = destination("profile.html")

    def check(self) -> None:
        super().check()
        require_choice("GAPS", self.gaps, GAP_RULES)
        if not 0 < self.confidence < 1:
            raise InputError(tr("CONFIDENCE is a probability between 0 and 1, such as 0.95."))

    def run(self, job: Job) -> None:
        layer, feedback = required("LINES", self.lines), job.feedback
        require_new_names(layer, [self.column_prefix + name for name in _COLUMNS if self.output])
        with input_stack(self.input, job) as stack:
            grid, variable = stack.grid, variable_of(stack)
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
            for band, realization in enumerate(stack.realizations(feedback.part(0.5, 0.9))):
                heights = draping.heights(realization)
                if relief:
                    drawn = relief.is_drawn & ~np.isnan(heights)
                    heights[drawn] = (mean + relief.departures(realization, band))[drawn]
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

        totals, unit = np.nansum(lengths, axis=1), length_unit(grid.crs)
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
        """Which lines get a length."""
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
    """None if every station is a cell's centre, or the realizations are not rough."""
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
