"""The task `importdrillholes`, which turns collar, survey and assay tables into points."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import compress
from pathlib import Path
from typing import Any, NamedTuple, cast

import numpy as np
from shapely.geometry import Point

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.job import Job
from ..jobs.task import Task
from ..layers.categories import read_category
from ..layers.features import Destination, Features
from ..layers.layer import Layer, warn_of_rows
from ..layers.values import is_missing
from ..listing import listing
from ..parameters import Kind, destination, group, parameter, required
from ..space.desurvey import directions, offsets_along
from ..synopsis import Answer
from ..tables.hole_columns import column_of, usual_name
from ..tables.table import TABLE_SUFFIXES, TableOptions, distinct_names
from .importsamples import typed_column

_STRAIGHT_DOWN = np.zeros(1), np.array([[0.0, 0, 1]])


class _Table(NamedTuple):
    """The rows of the parameter `name`."""

    name: str
    rows: Layer
    options: TableOptions
    feedback: Feedback

    def column(self, role: str, given: str | None = None) -> str:
        found = self.rows.name_of(given) if given else column_of(role, self.rows.columns)
        if found is None:
            raise InputError(
                tr(
                    "{name} has no column such as {usual} among {names}. Rename it, or name it under the advanced "
                    "parameters.",
                    name=self.name,
                    usual=usual_name(role),
                    names=", ".join(self.rows.columns),
                )
            )
        return found

    def numbers(self, column: str) -> Array:
        values = np.array(self.options.numbers(self.rows, column, self.feedback))
        self.refuse(np.isnan(values), tr("no number in '{name}'", name=column))
        return values

    def holes(self, given: str | None) -> Array:
        """Return each row's hole, in a spelling that ignores letter case and spaces."""
        return np.array(
            [(read_category(cell) or "").casefold() for cell in self.rows.columns[self.column("hole", given)]]
        )

    def refuse(self, chosen: Array, what: str) -> None:
        if chosen.any():
            rows = listing(compress(self.rows.labels, chosen))
            raise InputError(tr("{rows:Row|Rows} {rows} of {name}: {what}.", rows=rows, name=self.name, what=what))


def _table_parameter(label: str, help: str, **details: Any) -> Any:
    return parameter(Kind.FILE, None, label, help, suffixes=TABLE_SUFFIXES, **details)


def _column_parameter(label: str) -> Any:
    return parameter(Kind.TEXT, None, label, N_("Empty: guess it from its name."), advanced=True)


@dataclass(frozen=True)
class ImportDrillholesTask(Task):
    algorithm, section = "importdrillholes", "data"
    label = N_("Import drill holes")
    keywords = N_("3d, boreholes, collar, survey, assay, desurvey, minimum curvature")
    paragraphs = (
        N_("Turns tables of collars, surveys and assays into a point at the middle of each interval."),
        N_(
            "Holes bend between their survey stations by minimum curvature. Depths and elevations must be in the unit "
            "of the coordinates. An interval without an assay stays empty, and is never taken as zero."
        ),
    )
    leading = ("input", "collars", "surveys")
    answers = (Answer("count", N_("Rows imported")),)

    input: str | Path | None = _table_parameter(
        N_("Assays"), N_("A table with the hole, from, to and the values."), required=True
    )
    collars: str | Path | None = _table_parameter(
        N_("Collars"), N_("A table with each hole's x, y and elevation."), required=True
    )
    surveys: str | Path | None = _table_parameter(
        N_("Surveys"),
        N_("A table with the hole, depth, azimuth and dip. Empty: the collars' own, or else straight down."),
    )
    table: TableOptions = group(TableOptions, ["sheet"], x_field={"advanced": True}, y_field={"advanced": True})
    down: str = parameter(
        Kind.CHOICE,
        "auto",
        N_("Dips that point down are"),
        N_("'auto' takes the sign that all dips share, and stops if they differ."),
        choices={"auto": N_("Automatic"), "positive": N_("Positive"), "negative": N_("Negative")},
    )
    hole_field: str | None = _column_parameter(N_("Column of the hole"))
    z_field: str | None = _column_parameter(N_("Column of the collar's elevation"))
    from_field: str | None = _column_parameter(N_("Column of the interval's top"))
    to_field: str | None = _column_parameter(N_("Column of the interval's bottom"))
    output: Destination = destination(
        "samples.gpkg",
        N_("Samples"),
        N_("Points with place, depth_from, depth_to, elevation and the assays."),
        required=True,
        geometry="point",
    )

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        assays, collars = (self._read(name, job) for name in ("input", "collars"))
        placed, holes, known = (
            self.table.placed(collars.rows, job.backend, job.feedback),
            assays.holes(self.hole_field),
            collars.holes(self.hole_field),
        )
        if placed.crs and placed.crs.is_geographic:
            raise InputError(tr("The collars are in degrees, and holes need lengths. Project them first."))
        collars.refuse(np.array([each is None for each in placed.geometries]), tr("no coordinates, so no point"))
        collars.refuse(
            ~np.isin(np.arange(known.size), np.unique(known, return_index=True)[1]), tr("a second collar of one hole")
        )
        assays.refuse(~np.isin(holes, known), tr("a hole that COLLARS lacks"))
        used = [
            assays.column(role, given)
            for role, given in (("hole", self.hole_field), ("from", self.from_field), ("to", self.to_field))
        ]
        starts, ends = map(assays.numbers, used[1:])
        assays.refuse((ends < starts) | (starts < 0), tr("a negative depth, or a top below the bottom"))
        order, is_overlap = np.lexsort((starts, holes)), np.zeros(holes.size, bool)
        is_overlap[order[1:]] = (holes[order][1:] == holes[order][:-1]) & (starts[order][1:] < ends[order][:-1] - 1e-6)
        warn_of_rows(assays.rows, "INPUT", is_overlap, tr("overlaps the interval before it"), job.feedback)
        elevations, paths = (
            collars.numbers(collars.column("elevation", self.z_field)),
            self._paths(collars, known, holes, job),
        )
        places, names = np.empty((holes.size, 3)), np.empty(holes.size, object)
        for rows in np.split(order, np.flatnonzero(holes[order][1:] != holes[order][:-1]) + 1):
            collar = int(np.argmax(known == holes[rows[0]]))
            stations, tangents = paths.get(known[collar], _STRAIGHT_DOWN)
            offsets = offsets_along(stations, tangents, (starts + ends)[rows] / 2) * [1, 1, -1]
            places[rows] = offsets + np.array([*cast(Point, placed.geometries[collar]).coords[0], elevations[collar]])
            names[rows] = read_category(collars.rows.columns[collars.column("hole", self.hole_field)][collar])
        own = {"place": names.astype(str), "depth_from": starts, "depth_to": ends, "elevation": places[:, 2].round(6)}
        others = [name for name in assays.rows.columns if name not in used]
        renamed = distinct_names(
            [f"assay_{name}" if name.lower() in own else name for name in others], job.feedback, ignore_case=True
        )
        values = {new: typed_column(self.table, assays.rows, name, job.feedback) for new, name in zip(renamed, others)}
        empty = sum(all(map(is_missing, row)) for row in zip(*(assays.rows.columns[name] for name in others)))
        points = [Point(x, y) for x, y, _ in places.round(6).tolist()]
        job.features(
            "output",
            Path(assays.rows.file).stem,
            lambda: Features("Point", {**own, **values}, None, points, placed.crs),
        )
        job.answer(
            tr(
                "Imported {count:,} {count:interval|intervals} in {holes:,} {holes:hole|holes}.",
                count=holes.size,
                holes=np.unique(holes).size,
            ),
            tr("{count:,} {count:has|have} no assay, and {count:stays|stay} empty.", count=empty) if empty else "",
            count=holes.size,
        )

    def _read(self, name: str, job: Job) -> _Table:
        path = Path(required(name.upper(), getattr(self, name)))
        return _Table(name.upper(), self.table.read_rows(path, job.backend, job.feedback), self.table, job.feedback)

    def _paths(self, collars: _Table, known: Array, assayed: Array, job: Job) -> dict[str, tuple[Array, Array]]:
        """Return each surveyed hole's stations, and its directions there."""
        if not self.surveys and not column_of("dip", collars.rows.columns):
            job.feedback.info(tr("There are no SURVEYS, so every hole runs straight down."))
            return {}
        table = self._read("surveys", job) if self.surveys else collars
        holes, dips, azimuths = (
            table.holes(self.hole_field),
            *(table.numbers(table.column(role)) for role in ("dip", "azimuth")),
        )
        depths = table.numbers(table.column("depth")) if self.surveys else np.zeros(holes.size)
        table.refuse((np.abs(dips) > 90) | (depths < 0), tr("a dip beyond 90°, or a negative depth"))
        warn_of_rows(table.rows, table.name, ~np.isin(holes, known), tr("a hole that COLLARS lacks"), job.feedback)
        is_unsurveyed = np.isin(known, assayed) & ~np.isin(known, holes)
        warn_of_rows(
            collars.rows, "COLLARS", is_unsurveyed, tr("no survey, so the hole runs straight down"), job.feedback
        )
        sign = {"positive": 1, "negative": -1}.get(self.down) or (-1 if np.median(dips) < 0 else 1)
        if self.down == "auto":
            table.refuse(sign * dips < 0, tr("a dip of the other sign. Say in DOWN which sign points down"))
            table.refuse(
                (dips == 0) & (np.median(np.abs(dips)) < 30),
                tr("a dip of 0 is level, and may be meant as straight down. Correct it, or give DOWN"),
            )
        job.feedback.info(tr("A dip of {dip} is straight down.", dip=90 * sign))
        tangents, paths, is_second = directions(azimuths, sign * dips), {}, np.zeros(holes.size, bool)
        for hole in np.unique(holes):
            rows = np.flatnonzero(holes == hole)
            stations, first = np.unique(depths[rows], return_index=True)
            is_second[rows] = (
                np.abs(tangents[rows] - tangents[rows[first]][np.searchsorted(stations, depths[rows])]).max(axis=1)
                > 1e-6
            )
            paths[hole] = stations, tangents[rows[first]]
        warn_of_rows(
            table.rows, table.name, is_second, tr("a second direction at one depth, which is left out"), job.feedback
        )
        return paths
