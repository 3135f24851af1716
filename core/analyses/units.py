"""The units that an analysis judges, square blocks or the user's polygons, and the parameters that choose them."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import Any

import numpy as np
from scipy import ndimage, sparse
from shapely.geometry import box
from shapely.geometry.base import BaseGeometry

from ..arrays import Array, ratio
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.ensembles import warn_if_another_variable
from ..jobs.footprint import UnitLoad
from ..jobs.job import Job
from ..jobs.task import prefix_parameter
from ..layers.ensemble import Ensemble
from ..layers.features import Features, require_new_names
from ..layers.geometries import points_in, shapes_of
from ..layers.layer import Layer, warn_of_rows
from ..layers.names import id_parameter
from ..parameters import Group, Kind, group, parameter, required
from ..report.feature_styles import classes_of, feature_style
from ..report.styles import PROBABILITY, ramp_over
from ..report.wording import probability_title, support_note
from ..samples.cleaning import clean_samples
from ..samples.measurements import ValueOptions
from ..samples.observations import Observations
from ..samples.record import NamedSamples, read_samples
from ..space.coverage import covered_areas
from ..space.crs import reproject
from ..space.grid import Grid
from ..summaries.blocks import BlockOptions, Blocks
from ..summaries.distributions import UnitDistributions
from ..summaries.exceedance import Limits, Threshold
from ..summaries.statistics import Statistic, Units

_FEWEST_CELLS = 9


class UnitSet:
    """Units that are each judged by a statistic of their cells.

    `overlap[unit, cell]` is the map area they share. `joined` pairs units with the measured values in them.
    """

    overlaps = False

    def __init__(
        self,
        overlap: sparse.csr_matrix,
        full_areas: Array,
        statistic: Statistic,
        cells: Grid,
        joined: tuple[Array, Array] | None,
    ) -> None:
        if cells.area_scales is not None:
            scales = np.broadcast_to(cells.area_scales, cells.shape).ravel()
            on_map, overlap = overlap @ np.ones(cells.size), overlap @ sparse.diags(scales)
            full_areas = full_areas * np.nan_to_num(ratio(overlap @ np.ones(cells.size), on_map), nan=1)
        self.units, self.overlap, self._full_areas = Units(overlap, statistic, joined), overlap, full_areas
        self.cells = cells
        self.support = support_note(statistic, cells.cell_width, joined is not None) if statistic.is_extreme else ""

    def distributions(self, threshold: Threshold | None, keep: bool = True) -> UnitDistributions:
        """Start counting. With several limits, any samples are only the first variable's."""
        others = (
            [Units(self.overlap, self.units.statistic) for _ in threshold.more] if isinstance(threshold, Limits) else []
        )
        return UnitDistributions([self.units, *others], self._full_areas, threshold, keep)

    @property
    def edges(self) -> Array | None:
        """The z between the units' levels, if the cells have any. Units are numbered level by level."""
        return self.cells.levels.edges[[0, -1]] if self.cells.levels else None

    def shapes(self, chosen: Array) -> Sequence[BaseGeometry]:
        """Return the shapes of the units marked in `chosen`, in the stack's CRS."""
        raise NotImplementedError

    def with_columns(self, columns: Mapping[str, Array], has_data: Array) -> Features:
        raise NotImplementedError

    def features(
        self, found: UnitDistributions, prefix: str = "", more: Mapping[str, Array] | None = None, style: str = ""
    ) -> Features:
        """Return the units with their distributions and `more` columns.

        By default they are coloured by the probability, or else by the mean.
        """
        columns = {prefix + name: values for name, values in {**(more or {}), **found.columns}.items()}
        if not style and found.exceedance:
            style = feature_style("Polygon", f"{prefix}prob", classes_of(PROBABILITY))
        style = style or feature_style("Polygon", f"{prefix}mean", classes_of(ramp_over(found.moments.mean), True))
        if self.support:
            columns[f"{prefix}support"] = np.full(found.areas.size, self.support)
        return replace(self.with_columns(columns, found.areas > 0), style=style)


class BlockSet(UnitSet):
    """Square blocks as units.

    `has_data` marks the cells of the site. Exact `samples` on the site join a maximum or minimum.
    """

    def __init__(
        self, blocks: Blocks, cells: Grid, has_data: Array, samples: Observations | None, feedback: Feedback
    ) -> None:
        self.grid, overlap = blocks.over(cells)
        joined = None
        if samples is not None and blocks.statistic.is_extreme:
            samples = samples.certain(at_least=blocks.statistic.name == "max")
            samples = samples.subset(is_on_site(samples, cells, has_data))
            joined = self.grid.cells_at(*samples.points), samples.values
            _report_joined(joined[0], overlap, has_data, feedback)
        if blocks.size**2 < _FEWEST_CELLS * cells.cell_area:
            feedback.warn(
                tr("A block is less than three cells wide, so it varies more than a real one. Use smaller cells.")
            )
        super().__init__(overlap, np.full(self.grid.size, self.grid.ground_areas), blocks.statistic, cells, joined)

    @property
    def edges(self) -> Array | None:
        return self.grid.levels.edges if self.grid.levels else None

    def shapes(self, chosen: Array) -> Sequence[BaseGeometry]:
        rows, columns = np.unravel_index(np.flatnonzero(chosen), self.grid.shape)[-2:]
        return list(map(box, *self.grid.point(rows + 0.5, columns - 0.5), *self.grid.point(rows - 0.5, columns + 0.5)))

    def with_columns(self, columns: Mapping[str, Array], has_data: Array) -> Features:
        if levels := self.grid.levels:
            ends = (
                np.repeat(levels.axis.flip(each), self.grid.plan.size) for each in (levels.edges[:-1], levels.edges[1:])
            )
            columns = {**dict(zip(("top", "bottom"), ends)), **columns}
        kept = {name: values[has_data] for name, values in columns.items()}
        return Features("Polygon", kept, geometries=self.shapes(has_data), crs=self.grid.crs)


class ZoneSet(UnitSet):
    """The user's polygons as units, through all levels. `samples` in one or on its edge join its extremes."""

    def __init__(
        self, layer: Layer, statistic: Statistic, cells: Grid, has_data: Array, samples: Observations | None, job: Job
    ) -> None:
        self._layer, feedback = layer, job.feedback
        self._shapes = shapes_of(layer, "Polygon", "ZONES", cells.crs, job.backend, feedback)
        overlap = covered_areas(self._shapes, cells.plan, feedback)
        full_areas = np.array([shape.area for shape in self._shapes])
        areas = overlap @ has_data.reshape(-1, cells.plan.size).any(axis=0).astype(float)
        # Reprojection can push a zone beside the site a hair onto it.
        is_on_site = areas > np.minimum(1e-4 * full_areas, 0.1 * cells.cell_area)
        overlap = sparse.diags(1.0 * is_on_site, format="csr") @ overlap
        self._report_cover(areas * is_on_site, full_areas, cells, feedback)
        self.overlaps = bool(overlap.sum(axis=0).max() > 1.01 * cells.cell_area)
        if self.overlaps:
            feedback.warn(tr("Some zones overlap. Totals add the zones up, so shared ground counts once for each."))
        if cells.levels:
            overlap = sparse.kron(np.full((1, cells.levels.count), cells.levels.thickness), overlap, format="csr")
            full_areas = full_areas * cells.levels.count * cells.levels.thickness
        joined = None
        if samples is not None:
            owners, inside = points_in(self._shapes, *samples.plan, feedback)
            joined = owners, samples.values[inside]
            _report_joined(owners, overlap, has_data, feedback)
        super().__init__(overlap, full_areas, statistic, cells, joined)

    def shapes(self, chosen: Array) -> Sequence[BaseGeometry]:
        return list(compress(self._shapes, chosen))

    def with_columns(self, columns: Mapping[str, Array], has_data: Array) -> Features:
        return Features("Polygon", columns, self._layer)

    def _report_cover(self, areas: Array, full_areas: Array, cells: Grid, feedback: Feedback) -> None:
        if not areas.any():
            raise InputError(
                tr("No zone lies on cells with data ({bounds}). Check each input's CRS.", bounds=cells.bounds)
            )
        for chosen, what in (
            ((areas == 0) & (full_areas > 0), tr("no data, so they get no result and are in no total")),
            ((areas > 0) & (areas < 0.99 * full_areas), tr("partly without data, and judged by the rest")),
            (
                (areas > 0) & (full_areas < _FEWEST_CELLS * cells.cell_area * 0.99),
                tr("smaller than nine cells, so they vary more than the real ones; use smaller cells"),
            ),
        ):
            warn_of_rows(self._layer, "ZONES", chosen, what, feedback)


@dataclass(frozen=True)
class MeasuredOptions(Group):
    heading = N_("Measured values")
    samples: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Samples, if the stack lacks them"),
        N_("They join a unit's maximum or minimum, and a dig plan lists those that it leaves. Empty: the stack's own."),
        geometry="point",
        advanced=True,
    )
    samples_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Value of those samples"),
        N_("The samples' field that was simulated, in the same unit as the realizations."),
        layer="samples",
        advanced=True,
    )
    notation: ValueOptions = group(ValueOptions, limit_field={"layer": "samples"}, flag_field={"layer": "samples"})

    @property
    def no_data(self) -> Sequence[float]:
        """The stack's codes for a missing value. If there are samples, NO_DATA is theirs."""
        return () if self.samples else self.notation.no_data

    def load(self, statistic: Statistic, stack: Ensemble, job: Job) -> Observations | None:
        """The samples that join a maximum or minimum, in the stack's CRS."""
        if stack.members is not None:
            if self.samples:
                job.feedback.warn(tr("SAMPLES are not used with a CATEGORY."))
            return None
        if not statistic.is_extreme:
            if self.samples:
                job.feedback.info(tr("SAMPLES join a unit's value only if that is a maximum or a minimum."))
            return None
        if named := self.named(stack, statistic.name, job):
            return named.samples.certain(at_least=statistic.name == "max")
        job.feedback.warn(
            tr(
                "Without SAMPLES, the {statistic} is over cell centres alone, and can miss a measured value.",
                statistic=statistic.label,
            )
        )
        return None

    def named(self, stack: Ensemble, duplicates: str, job: Job) -> NamedSamples | None:
        """Return the SAMPLES in the stack's CRS, or else any that the stack has."""
        if stack.members is not None or (self.samples is None and not self.samples_field):
            return read_samples(stack.lineage.measured)
        if stack.grid.levels:
            raise InputError(tr("A stack with levels brings its own samples. Leave SAMPLES empty."))
        layer, field = required("SAMPLES", self.samples), required("SAMPLES_FIELD", self.samples_field)
        warn_if_another_variable(stack, field, job.feedback)
        samples = clean_samples(
            layer, field, duplicates, job.feedback, notation=self.notation, is_rule_chosen=False
        ).observations
        x, y = reproject(*samples.plan, layer.crs, stack.grid.crs, job.backend)
        names = layer.own_names or layer.labels
        return NamedSamples(replace(samples, x=x, y=y), [names[row] for row in samples.rows.astype(int)])


@dataclass(frozen=True)
class UnitOptions(Group):
    heading = N_("Units")
    zones: Layer | None = parameter(
        Kind.VECTOR,
        None,
        N_("Units as polygons"),
        N_("The parcels or pits that are dug whole. Empty: square blocks, of the size below."),
        geometry="polygon",
    )
    blocks: BlockOptions = group(
        BlockOptions, block_size={"help": N_("The side of square units, if you give no polygons.")}
    )
    measured: MeasuredOptions = group(MeasuredOptions)
    id_field: str | None = id_parameter("zones")
    column_prefix: str = prefix_parameter()

    def check(self, task: Mapping[str, Any]) -> None:
        if (self.zones is None) == (self.blocks.block_size is None) or (self.zones and self.blocks.block_origin):
            raise InputError(tr("Give the units either as ZONES or by a BLOCK_SIZE."))
        self.refuse_unless(self.zones, "ZONES", "id_field")

    @property
    def load(self) -> UnitLoad:
        return UnitLoad(self.blocks.block_size, len(self.zones.labels) if self.zones else 0, is_kept=True)

    def over(self, stack: Ensemble, columns: Sequence[str], job: Job) -> UnitSet:
        """Lay the blocks or zones over the stack. `columns` are those that will be added to the zones."""
        statistic = self.blocks.judging.chosen
        has_data, samples = stack.has_data, self.measured.load(statistic, stack, job)
        if self.zones is None:
            return BlockSet(self.blocks.over(stack.grid, job.backend), stack.grid, has_data, samples, job.feedback)
        require_new_names(self.zones, [self.column_prefix + name for name in columns])
        return ZoneSet(self.zones, statistic, stack.grid, has_data, samples, job)


def layer_title(subject: str, found: UnitDistributions) -> str:
    """Return a layer title that names what `UnitSet.features` colours by."""
    return probability_title(subject, found.exceedance.threshold) if found.exceedance else subject


def is_on_site(samples: Observations, cells: Grid, has_data: Array) -> Array:
    """Return True for the samples in a cell with data, or beside one.

    A sample just inside a boundary may have its cell's centre outside.
    """
    near_data = ndimage.binary_dilation(has_data, np.ones((3,) * has_data.ndim, bool))
    held_by = cells.cells_at(*samples.points)
    return (held_by >= 0) & near_data.flat[held_by]


def _report_joined(units: Array, overlap: sparse.csr_matrix, has_data: Array, feedback: Feedback) -> None:
    empty = np.count_nonzero((overlap @ has_data.ravel().astype(float))[units] == 0)
    feedback.info(
        tr(
            "{count} exact {count:sample|samples} on the site {count:joins its unit|join their units}.",
            count=units.size - empty,
        )
    )
    if empty:
        feedback.warn(
            tr(
                "{count} {count:sample lies in a unit|samples lie in units} with no cell, "
                "and {count:is|are} not counted.",
                count=empty,
            )
        )
    elif not units.size:
        feedback.warn(tr("No sample lies in any unit. Check the samples' CRS."))
