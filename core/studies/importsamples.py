"""The task `importsamples`, which turns a table file into points."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import N_, tr
from ..jobs.job import Job
from ..jobs.task import Task
from ..layers.codes import is_sure
from ..layers.features import Destination, Features
from ..layers.layer import Layer, warn_of_rows
from ..layers.values import is_missing, is_number
from ..parameters import Kind, destination, group, parameter, required
from ..samples.places import remoteness, require_map_units
from ..space.crs import require_possible
from ..synopsis import Answer
from ..tables.columns import Entry, written
from ..tables.table import TABLE_SUFFIXES, TableOptions, distinct_names

_IDENTIFIER = re.compile(r"0[0-9]+|[0-9]{16,}|[0-9]+E[0-9]{2,}")
"""This matches digits that would not survive as a number, such as 007."""


@dataclass(frozen=True)
class ImportSamplesTask(Task):
    algorithm, section = "importsamples", "data"
    label = N_("Import samples from a table")
    keywords = N_("csv, xlsx, excel, gslib, geoeas, table, laboratory, points")
    paragraphs = (
        N_("Turns a CSV, Excel or GSLIB file into points, as the laboratory delivered it."),
        N_(
            "It finds the separator, the header and the coordinate columns, and skips titles and a row of units. "
            "Decimal commas and thousands separators are read, and non-detects such as <0.5 are kept as text, which "
            "the other algorithms take as intervals."
        ),
    )
    leading = ("input",)
    answers = (Answer("count", N_("Rows imported")),)

    input: str | Path | None = parameter(
        Kind.FILE,
        None,
        N_("Table"),
        N_("A CSV, Excel or GSLIB file with one sample in each row."),
        required=True,
        suffixes=TABLE_SUFFIXES,
    )
    table: TableOptions = group(TableOptions)
    output: Destination = destination(
        "samples.gpkg", N_("Samples"), N_("A point for each row, with all columns."), required=True, geometry="point"
    )

    def run(self, job: Job) -> None:
        required("OUTPUT", self.output)
        path, feedback = Path(required("INPUT", self.input)), job.feedback
        table = self.table.read_table(path, job.backend, feedback)
        is_placed = np.array([point is not None for point in table.geometries])
        if not is_placed.any():
            raise InputError(tr("No row of {path} has both coordinates.", path=path))
        warn_of_rows(table, "INPUT", ~is_placed, tr("no coordinates, so no point"), feedback)
        x, y = np.array([point.coords[0] for point in table.geometries if point is not None]).T
        require_possible(x, y, table.crs, job.backend, feedback)
        try:
            is_near = remoteness(x, y) == 0
            require_map_units(x[is_near], y[is_near], table.crs, job.backend)
        except InputError as doubt:
            # The points are worth looking at, and any job that takes them stops.
            feedback.warn(str(doubt))
        names = distinct_names(list(table.columns), feedback, ignore_case=True)
        columns = {new: typed_column(self.table, table, name, feedback) for new, name in zip(names, table.columns)}
        job.features("output", path.stem, lambda: Features("Point", columns, None, table.geometries, table.crs))
        job.answer(
            tr(
                "Imported {count} {count:row|rows}, with the fields {names}.",
                count=is_placed.size,
                names=", ".join(columns),
            ),
            count=is_placed.size,
        )


def typed_column(options: TableOptions, table: Layer, name: str, feedback: Feedback) -> Array:
    """Return a column as numbers if it holds nothing else, or as text with its measurements written plainly."""
    feedback.check()
    cells, entries = table.column(name), options.entries(table, name, feedback)
    is_measured = any(entry and not math.isnan(entry.number) for entry in entries)
    is_stray = np.array([entry is None for entry in entries])
    strays = is_stray.sum()
    units = {entry.unit for entry in entries if entry and (entry.unit or not math.isnan(entry.number))}
    numeric = sum(is_number(cell) or bool(entry and entry.unit) for cell, entry in zip(cells, entries))
    if not is_measured or len(units) > 1 or strays > numeric or any(_IDENTIFIER.fullmatch(str(c)) for c in cells):
        return np.array(list(map(str, cells)))
    if unit := units.pop():
        feedback.info(tr("Every value of '{field}' is in {unit}.", field=name, unit=unit))
    numbers = np.array([entry.number if entry and not entry.side else np.nan for entry in entries])
    is_code = np.isin(numbers, list(filter(is_sure, options.codes_among(numbers))))
    numbers[is_code], entries = np.nan, [Entry(math.nan) if code else each for each, code in zip(entries, is_code)]
    is_coded = np.isnan(numbers) & [is_number(cell) for cell in cells]
    warn_of_rows(table, f"'{name}'", is_coded, tr("a code for a missing value, so left empty"), feedback)
    warn_of_rows(table, f"'{name}'", is_stray, tr("not a number, so the field is text"), feedback)
    if strays or any(entry and (entry.side or entry.is_estimated) for entry in entries):
        return np.array([written(entry) if entry else str(cell) for entry, cell in zip(entries, cells)])
    is_whole = all(is_missing(cell) or re.fullmatch(r"-?[0-9]{1,15}", str(cell)) for cell in cells)
    return np.ma.array(np.nan_to_num(numbers).astype(np.int64), mask=np.isnan(numbers)) if is_whole else numbers
