"""The bundled data sets, as layers."""

from __future__ import annotations

import csv
import json
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from shapely.geometry import Point, shape

from ..arrays import Array
from ..i18n import tr
from ..jobs.job import Job
from ..jobs.task import Destination, Request, destination
from ..layers.features import Features
from ..layers.values import is_number
from ..parameters import require_choice
from ..report.feature_styles import category_style, classes_of, feature_style, plain_style
from ..report.styles import ramp_over
from ..space.crs import Projector, reproject

_FOLDER = Path(__file__).parents[2] / "resources" / "examples"
_PALE = ("#b3d4ea", "#f4f1e6", "#d9c9a3")
"""The samples must show on it."""


@dataclass(frozen=True)
class ExampleDataRequest(Request):
    algorithm = "exampledata"
    dataset: str = "meuse"
    output: Destination = destination("samples.gpkg")
    output_lines: Destination = destination("route.gpkg")
    output_mask: Destination = destination("boundary.gpkg")
    output_covariate: Destination = destination("covariate.tif")

    def check(self) -> None:
        super().check()
        require_choice("DATASET", self.dataset, DATASETS)

    def run(self, job: Job) -> None:
        job.require_an_output()
        DATASETS[self.dataset](job)


def _meuse(job: Job) -> None:
    job.features("output", tr("Meuse samples"), lambda: _coloured(_read("meuse", job.backend), "zinc"))
    job.features(
        "output_mask",
        tr("Meuse boundary"),
        lambda: replace(_read("meuse_area", job.backend), style=plain_style("Outline")),
    )
    with job.open_raster(str(_FOLDER / "meuse_dist.tif")) as raster:
        distance = raster.read(0)
        ramp = ramp_over(distance, _PALE)
        job.map("output_covariate", raster.grid, tr("Meuse distance to the river"), distance, ramp)
    job.answer(
        tr(
            "These are metals in the topsoil of a flood plain, in mg/kg; the colours show zinc. "
            "Next, open 'Risk map from samples', and choose the value zinc, the threshold 500 and the site boundary."
        )
    )


def _seabed(job: Job) -> None:
    job.features("output", tr("Seabed soundings"), lambda: _coloured(_read("seabed", job.backend), "elevation"))
    job.features(
        "output_lines",
        tr("Cable route"),
        lambda: replace(_read("seabed_route", job.backend), style=plain_style("LineString")),
    )
    job.answer(
        tr(
            "These are made-up soundings, in metres. Next, open 'Simulate a Gaussian field' and choose the value "
            "elevation. Then give the realizations and the route to 'Length of draped lines'."
        )
    )


def _jura(job: Job) -> None:
    columns, crs = _table("jura"), job.backend.crs("EPSG:32632")
    x, y = reproject(columns["long"], columns["lat"], job.backend.crs("EPSG:4326"), crs, job.backend)
    measured = {name: values for name, values in columns.items() if name not in ("x", "y", "long", "lat")}
    style = category_style("Point", "Rock", np.unique(measured["Rock"]).tolist())
    job.features("output", tr("Jura samples"), lambda: Features("Point", measured, None, _points(x, y), crs, style))
    job.answer(
        tr(
            "These are rock types, land uses and metals in mg/kg. Next, open 'Simulate categories (plurigaussian)', "
            "and choose the category Rock."
        )
    )


def _coalash(job: Job) -> None:
    columns = _table("coalash")
    samples = Features("Point", {"coalash": columns["coalash"]}, None, _points(columns["x"], columns["y"]))
    job.features("output", tr("Coal ash samples"), lambda: _coloured(samples, "coalash"))
    job.answer(
        tr("This is the percentage of ash in a coal seam, on a grid with no CRS. Next, open 'Explore the samples'.")
    )


DATASETS = {"meuse": _meuse, "seabed": _seabed, "jura": _jura, "coalash": _coalash}


def _read(name: str, projector: Projector) -> Features:
    collection = json.loads((_FOLDER / f"{name}.geojson").read_text(encoding="utf-8"))
    rows = [feature["properties"] for feature in collection["features"]]
    geometries = [shape(feature["geometry"]) for feature in collection["features"]]
    crs = projector.crs("EPSG:" + collection["crs"]["properties"]["name"].rpartition(":")[2])
    columns = {field: _column([row[field] for row in rows]) for field in rows[0]}
    return Features(geometries[0].geom_type, columns, None, geometries, crs)


def _column(cells: list[object]) -> Array:
    if any(isinstance(cell, str) for cell in cells):
        return np.array([cell or "" for cell in cells])
    return np.array(cells, float if None in cells else None)


def _table(name: str) -> dict[str, Array]:
    columns = zip(*csv.reader((_FOLDER / f"{name}.csv").read_text(encoding="utf-8").splitlines()))
    return {field: np.array(cells, float if is_number(cells[0]) else str) for field, *cells in columns}


def _points(x: Array, y: Array) -> list[Point]:
    return [Point(place) for place in zip(x, y)]


def _coloured(samples: Features, column: str) -> Features:
    classes = classes_of(ramp_over(samples.columns[column]), open_ended=True)
    return replace(samples, style=feature_style("Point", column, classes))
