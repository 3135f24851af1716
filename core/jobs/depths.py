"""The parameters of samples with depths, and turning their rows into samples in three dimensions."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress
from typing import NamedTuple

import numpy as np
from shapely.geometry.base import BaseGeometry

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..layers.layer import Layer
from ..layers.values import is_missing, tidy
from ..listing import listing
from ..parameters import Group, Kind, parameter, required
from ..samples.compositing import Pieces, along_holes, around_points, composited, cut_into_pieces, usual_length
from ..samples.conditions import Holes, Survey
from ..samples.measurements import Change
from ..samples.observations import Observations
from ..samples.record import NamedSamples
from ..space.crs import Crs
from ..space.geometry import parts_of
from ..space.levels import METRES, MOST_LEVELS, Axis, Levels
from ..tables.columns import NumberOptions
from ..tables.hole_columns import column_of, length_unit_in
from .about import MAP_UNITS
from .covariates import read_covariates
from .job import Job

MOST_IN_SPACE, _USUAL_SHARE = 10_000, 0.6
"""The most samples in three dimensions, and the share of any such limit that a default length of composites leaves."""
_FEW_OVERLAPS = 0.1
"""Where more of the rows overlap than this share, they are not repeats within one survey."""


class Depths(NamedTuple):
    """Each row's hole, its interval along that hole, and the z of the interval's middle. What is not known is NaN."""

    axis: Axis
    hole_names: Sequence[str]
    starts: Array
    ends: Array
    z: Array
    collars: Array

    def shown(self, rows: Array) -> tuple[list[float], list[float]]:
        """Return the rows' ends as the user gave them: depths along the hole, or else elevations."""
        starts, ends = (
            np.where(np.isnan(self.collars), -each, each)[rows].tolist() for each in (self.starts, self.ends)
        )
        return starts, ends

    @property
    def keys(self) -> Array:
        return np.column_stack([self.starts, self.ends, self.z])


@dataclass(frozen=True)
class DepthOptions(Group):
    heading = N_("Depths")
    hole_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Hole"),
        N_("The name of each sample's hole. Empty: a field such as place or BHID, or else its x and y."),
        advanced=True,
    )
    from_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Depth from"),
        N_("The top of each interval, or alone a sample's depth. Empty: a field such as depth_from."),
        advanced=True,
    )
    to_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Depth to"),
        N_("The bottom of each interval. Empty: a field such as depth_to."),
        advanced=True,
    )
    z_field: str | None = parameter(
        Kind.FIELD,
        None,
        N_("Elevation"),
        N_("Of each sample, or of its hole's collar. Empty: a field such as elevation, or the points' Z."),
        advanced=True,
    )
    vertical: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Levels follow the"),
        N_("'depth' follows the ground, as soil does. 'auto' takes 'elevation' if each sample has its own."),
        choices={"auto": N_("Automatic"), "depth": N_("Depth below ground"), "elevation": N_("Elevation")},
        advanced=True,
    )
    depth_unit: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Unit of depths and elevations"),
        N_("'auto' reads it from the field's name, or takes metres beside a CRS in metres."),
        choices={
            "auto": N_("Automatic"),
            "m": N_("Metres"),
            "cm": N_("Centimetres"),
            "mm": N_("Millimetres"),
            "ft": N_("Feet"),
        },
        advanced=True,
    )
    composite_length: float | None = parameter(
        Kind.NUMBER,
        None,
        N_("Length of composites"),
        N_("Intervals are cut and joined to about this length, in the unit of the depths. Empty: their usual length."),
        least=0,
        advanced=True,
    )
    surface: str | None = parameter(
        Kind.RASTER,
        None,
        N_("Ground surface"),
        N_("Its elevation, in the unit of the depths. Cells above it are NoData."),
        advanced=True,
    )

    def if_in(self, layer: Layer | None, field: str | None, duplicates: str) -> DepthOptions | None:
        """Return these options if they are given, or if most places have several depths and no rule merges those."""
        has_depths = layer and (self.given(*self.names()) or (duplicates == "auto" and self._are_in(layer, field)))
        return self if has_depths else None

    def _are_in(self, layer: Layer, field: str | None) -> bool:
        start, _, elevation = self._columns(layer, field)
        points = [each.coords[0] if each and each.geom_type == "Point" else () for each in layer.geometries]
        levels = zip(points, *(map(str, layer.columns[name]) for name in filter(None, (start, elevation))))
        distinct = Counter(point[:2] for point, *_ in set(levels) if point)
        return 2 * sum(count for count in distinct.values() if count > 1) > sum(distinct.values()) or bool(
            start and elevation and _is_drilled(layer)
        )

    def read(self, layer: Layer, field: str, notation: NumberOptions, crs: Crs | None, job: Job) -> Depths:
        """Read each row's depths. `crs` is the one that the work is done in."""
        start, end, elevation = self._columns(layer, field)
        hole = self.hole_field or column_of("hole", layer.columns)
        x, y, heights = np.array([_place(each) for each in layer.geometries]).reshape(-1, 3).T
        starts, ends, elevations = (
            np.array(notation.numbers(layer, name, job.feedback)) if name else np.full(x.size, np.nan)
            for name in (start, end, elevation)
        )
        elevations = elevations if elevation or not np.any(heights[np.isfinite(heights)]) else heights
        if not start and np.isnan(elevations).all():
            raise InputError(tr("The samples have no depths. Give FROM_FIELD and TO_FIELD, or Z_FIELD."))
        named = zip(("HOLE_FIELD", "FROM_FIELD", "TO_FIELD", "Z_FIELD"), (hole, start, end, elevation))
        job.feedback.info(
            tr(
                "The depths are read from {names}.",
                names=", ".join(f"{key}={name}" for key, name in named if name) or "Z",
            )
        )
        names = (
            [tidy(str(cell)) if not is_missing(cell) else "" for cell in layer.column(hole)] if hole else [""] * x.size
        )
        names = [name or f"({east:.10g}, {north:.10g})" for name, east, north in zip(names, x, y)]
        ends = np.where(np.isnan(ends), starts, ends)
        _require_downwards(layer, starts, ends)
        middles, has_elevation = (starts + ends) / 2, np.isfinite(elevations)
        is_own = not start or len({*compress(zip(names, elevations), has_elevation)}) > len(
            {*compress(names, has_elevation)}
        )
        is_depth = self.vertical == "depth" or (self.vertical == "auto" and not is_own)
        ground = (
            read_covariates([self.surface], (x, y), layer.crs, job)[:, 0] if self.surface else np.full(x.size, np.nan)
        )
        if is_depth:
            z, collars = middles if start else ground - elevations, np.zeros(x.size)
        elif is_own:
            z, collars = -elevations, -elevations - middles
        else:
            collars = -np.where(has_elevation, elevations, ground)
            z = collars + middles
        if np.isnan(z).all():
            raise InputError(
                tr("Turning depths into elevations, or the reverse, needs a SURFACE that covers the holes.")
            )
        axis = self.axis(is_depth, length_unit_in(start or elevation or ""), crs, job.lineage.map_unit)
        return Depths(axis, names, starts if start else z, ends if start else z, z, collars)

    def axis(self, is_depth: bool, named_unit: str, crs: Crs | None, map_unit: str) -> Axis:
        """Return the vertical axis. A map of no known unit is taken to be in feet beside feet, and else in metres."""
        unit = named_unit if self.depth_unit == "auto" else self.depth_unit
        if crs is None and not map_unit:
            return Axis(is_depth, unit, 1.0 if unit in ("", "ft") else METRES[unit])
        if crs and not unit and crs.metres_per_unit != 1:
            raise InputError(tr("{crs} is not in metres, and the depths may be. Give their DEPTH_UNIT.", crs=crs.name))
        unit = unit or ("ft" if map_unit == "ft" else "m")
        scale = METRES[unit] / (crs.metres_per_unit if crs else MAP_UNITS[map_unit])
        return Axis(is_depth, unit, 1.0 if math.isclose(scale, 1, rel_tol=1e-4) else scale)

    def in_space(
        self, survey: Survey, depths: Depths, duplicates: str, are_categories: bool, most: int, feedback: Feedback
    ) -> Survey:
        """Turn a survey whose samples lie in the plan into one of at `most` so many composites in three dimensions."""
        rows = survey.observations.rows.astype(int)
        _, firsts, holes = np.unique(
            [depths.hole_names[row].casefold() for row in rows], return_index=True, return_inverse=True
        )
        names, order = (
            [depths.hole_names[row] for row in rows[firsts]],
            np.lexsort((depths.ends[rows], depths.starts[rows], holes)),
        )
        samples, rows, holes, labels = (
            survey.observations.subset(order),
            rows[order],
            holes[order],
            [survey.labels[each] for each in order],
        )
        starts, ends = depths.starts[rows], depths.ends[rows]
        _check_overlaps(holes, starts, ends, labels, duplicates, feedback)
        pieces, length = self._pieces(holes, starts, ends, min(most, MOST_IN_SPACE))
        x, y, z = along_holes(holes, (starts + ends) / 2, np.column_stack([*samples.plan, depths.z[rows]]), pieces).T
        found = composited(samples, pieces, (x, y, z), are_categories)
        changed = np.flatnonzero(
            (pieces.shares.getnnz(axis=0) > 1) | (pieces.shares.T @ (pieces.shares.getnnz(axis=1) > 1) > 0)
        )
        changes = survey.changes
        if changed.size:
            what = tr("cut and joined into composites about {length:.3g} long", length=length)
            changes += (Change(tuple(labels[each] for each in changed), what),)
            feedback.info(tr("{count:,} {count:interval was|intervals were} {what}.", count=changed.size, what=what))
        feedback.info(
            tr("There are {count:,} samples in {holes:,} {holes:hole|holes}.", count=len(found), holes=len(names))
        )
        own_labels = tuple(labels[each] for each in np.asarray(pieces.shares.argmax(axis=1)).ravel())
        levels, spans = _spanned(
            found,
            pieces,
            depths.axis,
            length,
            names,
            depths.collars[rows][np.searchsorted(holes, np.arange(len(names)))],
        )
        spans_shown = (f"{start:g}" + f"–{end:g}" * (end > start) for start, end in zip(*depths.shown(rows)))
        named = [f"{names[hole]}, {span}" for hole, span in zip(holes, spans_shown)]
        survey = replace(survey, measured=NamedSamples(replace(samples, z=depths.z[rows]), named))
        return replace(survey, observations=found, labels=own_labels, changes=changes, levels=levels, holes=spans)

    def _columns(self, layer: Layer, field: str | None) -> tuple[str | None, str | None, str | None]:
        others = [name for name in layer.columns if name != field]
        start = self.from_field or column_of("from", others) or column_of("depth", others)
        start = None if self.z_field and not self.from_field and not column_of("to", others) else start
        end = self.to_field or (column_of("to", others) if start == column_of("from", others) else None)
        if self.to_field:
            required("FROM_FIELD", start)
        return start, start and end, self.z_field or column_of("elevation", others)

    def _pieces(self, holes: Array, starts: Array, ends: Array, most: int) -> tuple[Pieces, float]:
        """Cut the intervals. By default, long enough for the samples to stay few."""
        if (starts == ends).all() and (self.composite_length or holes.size > _USUAL_SHARE * most):
            starts, ends = around_points(holes, starts)
        usual, total = usual_length(starts, ends), np.sum(ends - starts)
        length = self.composite_length or usual * max(1, math.ceil(total / (usual or 1) / (_USUAL_SHARE * most)))
        count = total / (length or 1)
        pieces = cut_into_pieces(holes, starts, ends, length) if count <= 2 * most else None
        if pieces is None or pieces.holes.size > most:
            raise InputError(
                tr(
                    "There would be {count:,.0f} samples, and this model takes {most:,} with depths. Give a longer "
                    "COMPOSITE_LENGTH, or fewer holes.",
                    count=pieces.holes.size if pieces else count,
                    most=most,
                )
            )
        return pieces, length


def _is_drilled(layer: Layer) -> bool:
    """Whether the rows repeat their holes, as those of inclined holes do, which share no place."""
    hole = column_of("hole", layer.columns)
    return bool(hole) and 2 * len(set(map(str, layer.columns[hole or ""]))) <= len(layer.labels)


def _place(geometry: BaseGeometry | None) -> tuple[float, ...]:
    point = next(parts_of(geometry, "Point"), None) if geometry else None
    return (*(point.coords[0] if point else ()), math.nan, math.nan, math.nan)[:3]


def _require_downwards(layer: Layer, starts: Array, ends: Array) -> None:
    is_wrong = (ends < starts) | (starts < 0)
    if is_wrong.any():
        raise InputError(
            tr(
                "{rows:Row|Rows} {rows} {rows:has|have} a negative depth, or a top below the bottom. Depths count "
                "downwards from 0. Correct them, or give elevations as Z_FIELD.",
                rows=listing(compress(layer.labels, is_wrong)),
            )
        )


def _check_overlaps(
    holes: Array, starts: Array, ends: Array, labels: Sequence[str], duplicates: str, feedback: Feedback
) -> None:
    """Let a few overlapping intervals be averaged, as repeats are. Many of them need DUPLICATES=mean."""
    pairs, deepest = [], -1
    for row in np.flatnonzero(ends > starts).tolist():
        is_same_hole = deepest >= 0 and holes[row] == holes[deepest]
        if is_same_hole and starts[row] < ends[deepest] - 1e-6 * (ends[row] - starts[row]):
            pairs.append(f"{labels[deepest]} + {labels[row]}")
        deepest = deepest if is_same_hole and ends[deepest] > ends[row] else row
    if pairs and duplicates != "mean" and (duplicates != "auto" or len(pairs) > _FEW_OVERLAPS * holes.size):
        raise InputError(
            tr(
                "Rows {rows} overlap in their hole. Correct the depths, or average them by DUPLICATES=mean.",
                rows=listing(pairs),
            )
        )
    if pairs:
        feedback.warn(tr("Rows {rows} overlap in their hole, and are averaged there.", rows=listing(pairs)))


def _spanned(
    samples: Observations, pieces: Pieces, axis: Axis, length: float, names: Sequence[str], collars: Array
) -> tuple[Levels, Holes]:
    """Return levels that span the samples, and each hole's ends. A sample at a point reaches halfway to the next."""
    steps = np.abs(np.diff(samples.z))[np.diff(samples.holes) == 0]
    height = length or (float(np.median(steps[steps > 0])) if steps.any() else float(np.ptp(samples.z)) / 10 or 1.0)
    reach = np.where(pieces.ends > pieces.starts, pieces.ends - pieces.starts, height) / 2
    firsts = np.flatnonzero(np.diff(samples.holes, prepend=-1))
    tops, bottoms = np.minimum.reduceat(samples.z - reach, firsts), np.maximum.reduceat(samples.z + reach, firsts)
    tops = np.maximum(tops, 0) if axis.is_depth else tops
    middles = (firsts + np.append(firsts[1:], len(samples))) // 2
    holes = Holes(names, middles, np.fmin(collars, tops), tops, bottoms)
    start, thickness = float(tops.min()), float(bottoms.max() - tops.min())
    count = int(np.clip(round(thickness / height), 1, MOST_LEVELS))
    return Levels(axis, start, thickness / count, count), holes
