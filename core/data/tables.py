"""Delimited text with a header row and two coordinate columns."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from shapely.geometry import Point

from ..errors import InputError
from ..i18n import tr
from .crs import Crs, Projector
from .layers import Layer
from .values import read_value

TABLE_SUFFIXES = (".csv", ".tsv", ".txt")
_PLANAR_NAMES = (("x", "y"), ("easting", "northing"), ("east", "north"))
_DEGREE_NAMES = (("longitude", "latitude"), ("long", "lat"), ("lon", "lat"))


def read_table(path: Path) -> Layer:
    """Every cell as text, in rows labelled by their line number."""
    try:
        text = path.read_bytes().decode("utf-8-sig")
        header_line = text.lstrip().partition("\n")[0]
        reader = csv.reader(io.StringIO(text, newline=""), delimiter=max(",;\t", key=header_line.count), strict=True)
        lines = {str(reader.line_num): row for row in reader if any(cell.strip() for cell in row)}
    except UnicodeDecodeError as error:
        raise InputError(tr("{path} is not UTF-8 text. Save it as CSV in UTF-8.", path=path)) from error
    except (OSError, csv.Error) as error:
        raise InputError(tr("Cannot read {path}: {cause}", path=path, cause=error)) from error
    if not lines:
        raise InputError(tr("{path} is empty.", path=path))
    names = [name.strip() for name in lines.pop(next(iter(lines)))]
    repeated = [name for name in names if name and names.count(name) > 1]
    if repeated:
        raise InputError(tr("{path} has several columns called '{name}'. Rename them.", path=path, name=repeated[0]))
    for label, row in lines.items():
        if len(row) != len(names):
            raise InputError(
                tr(
                    "Line {line} of {path} has {count} cells, and the header has {expected}.",
                    line=label,
                    path=path,
                    count=len(row),
                    expected=len(names),
                )
            )
    columns = {name: [row[index] for row in lines.values()] for index, name in enumerate(names) if name}
    return Layer(list(lines), [None] * len(lines), columns, None)


def with_points(table: Layer, x_field: str | None, y_field: str | None, crs: Crs | None, projector: Projector) -> Layer:
    """Place each row. Columns called longitude and latitude are in WGS 84 unless `crs` says otherwise."""
    if not (x_field and y_field):
        x_field, y_field = _coordinate_columns(table.columns)
    if crs is None and (x_field.lower(), y_field.lower()) in _DEGREE_NAMES:
        crs = projector.crs("EPSG:4326")
    points = []
    for label, *cells in zip(table.labels, table.column(x_field), table.column(y_field)):
        x, y = map(read_value, cells)
        if x is None or y is None:
            raise InputError(tr("The coordinates in row {row} are not plain numbers: {cells}.", row=label, cells=cells))
        points.append(None if math.isnan(x + y) else Point(x, y))
    return replace(table, geometries=points, crs=crs)


def _coordinate_columns(columns: Mapping[str, Sequence[object]]) -> tuple[str, str]:
    by_lower_case = {name.lower(): name for name in columns}
    for x, y in _PLANAR_NAMES + _DEGREE_NAMES:
        if x in by_lower_case and y in by_lower_case:
            return by_lower_case[x], by_lower_case[y]
    raise InputError(
        tr("Which of the columns {names} are the coordinates? Give x_field and y_field.", names=", ".join(columns))
    )
