"""The task `exampledata`, which writes the bundled data sets as layers."""

from __future__ import annotations

import csv
import json
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from shapely.geometry import Point, shape

from ..arrays import Array
from ..i18n import N_, tr
from ..jobs.job import Job
from ..jobs.task import Task
from ..layers.features import Destination, Features
from ..layers.values import is_number, read_value
from ..parameters import Kind, destination, parameter
from ..report.feature_styles import category_style, classes_of, feature_style, plain_style
from ..report.styles import ramp_over
from ..space.crs import Projector, reproject

_FOLDER = Path(__file__).parents[2] / "resources" / "examples"
_PALE = ("#b3d4ea", "#f4f1e6", "#d9c9a3")
"""The covariate's colours, which are pale so that the samples show on them."""


def _meuse(job: Job) -> None:
    job.features("output", tr("Meuse samples"), lambda: _coloured(_read("meuse", job.backend), "zinc"))
    _meuse_boundary(job)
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


def _meuse_boundary(job: Job) -> None:
    job.features(
        "output_mask",
        tr("Meuse boundary"),
        lambda: replace(_read("meuse_area", job.backend), style=plain_style("Outline")),
    )


def _laboratory(job: Job) -> None:
    points = _read("meuse", job.backend)
    names = np.array([f"M{number:03}" for number in range(1, len(points.geometries) + 1)])
    job.features("output", tr("Meuse locations"), lambda: replace(points, columns={"Location": names}))
    _meuse_boundary(job)
    for name, title in (("results", tr("Laboratory results")), ("limits", tr("Table of limits"))):
        job.text(f"output_{name}", title, (_FOLDER / f"meuse_{name}.csv").read_text(encoding="utf-8"))
    job.answer(
        tr(
            "This is a made-up laboratory export of the Meuse samples. Next, open 'Import laboratory results', and "
            "give it the results, the locations and the limits."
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


def _cookfarm(job: Job) -> None:
    table, crs = _table("cookfarm"), job.backend.crs("EPSG:26911")
    names = {"place": "SOURCEID", "series": "TAXSUSDA", "horizon": "HZDUSD", "density": "BLD", "pH": "PHIHOX"}
    depths = {"depth_from": table["UHDICM"] / 100, "depth_to": table["LHDICM"] / 100}
    columns = {**{new: table[old] for new, old in names.items()}, **depths}
    samples = Features("Point", columns, None, _points(table["Easting"], table["Northing"]), crs)
    job.features("output", tr("Cook Farm horizons"), lambda: _coloured(samples, "pH"))
    job.answer(
        tr(
            "These are soil horizons, with depths in metres. Next, open 'Volume at risk from boreholes', and ask where "
            "pH is below 5.5."
        )
    )


DATASETS = {
    "meuse": _meuse,
    "laboratory": _laboratory,
    "seabed": _seabed,
    "jura": _jura,
    "coalash": _coalash,
    "cookfarm": _cookfarm,
}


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
    return {
        field: np.array(list(map(read_value, cells)), float) if is_number(cells[0]) else np.array(cells)
        for field, *cells in columns
    }


def _points(x: Array, y: Array) -> list[Point]:
    return [Point(place) for place in zip(x, y)]


def _coloured(samples: Features, column: str) -> Features:
    classes = classes_of(ramp_over(samples.columns[column]), open_ended=True)
    return replace(samples, style=feature_style("Point", column, classes))


@dataclass(frozen=True)
class ExampleDataTask(Task):
    algorithm, section = "exampledata", "start"
    label = N_("Add example data")
    keywords = N_("example, demo, tutorial, meuse, jura, seabed, coal")
    paragraphs = (
        N_("Adds a small data set to the project, to try CondSim on. The log says what to do next."),
        N_(
            "meuse: 155 topsoil samples of a flood plain, with metals in mg/kg, the site boundary and the distance to "
            "the river. From Rikken and van Rijn (1993)."
        ),
        N_("laboratory: the same samples as a made-up laboratory export, with their locations and a table of limits."),
        N_("seabed: 300 made-up soundings, in metres, and a cable route."),
        N_("jura: 259 soil samples with rock types, and metals in mg/kg. From Atteia, Dubois and Webster (1994)."),
        N_("coalash: 208 percentages of ash in a coal seam, with no CRS. From Gomez and Hazen (1970)."),
        N_("cookfarm: 1,050 soil horizons in 183 profiles, with pH and bulk density. From Gasch and others (2015)."),
        N_("The layers are copies. Save them to files if you want to keep them with the project."),
    )
    leading = ("dataset",)

    dataset: str = parameter(
        Kind.CHOICE,
        "meuse",
        N_("Data set"),
        N_(
            "'meuse' is a contaminated site, 'laboratory' its export, 'seabed' a cable route, 'jura' rock types, "
            "'coalash' a mine and 'cookfarm' soil profiles."
        ),
        choices={
            "meuse": N_("Meuse: a contaminated site"),
            "laboratory": N_("Meuse, as a laboratory export"),
            "seabed": N_("Seabed: a cable route"),
            "jura": N_("Jura: rock types"),
            "coalash": N_("Coal ash: a mine"),
            "cookfarm": N_("Cook Farm: soil profiles"),
        },
    )
    output: Destination = destination(
        "samples.gpkg", N_("Samples"), N_("The points, with their measured values."), geometry="point"
    )
    output_lines: Destination = destination(
        "route.gpkg", N_("Cable route"), N_("A line to drape. Only 'seabed' has one."), geometry="line", in_view=True
    )
    output_mask: Destination = destination(
        "boundary.gpkg",
        N_("Site boundary"),
        N_("The ground to map. Only 'meuse' and 'laboratory' have one."),
        geometry="polygon",
        in_view=True,
    )
    output_covariate: Destination = destination(
        "covariate.tif", N_("Covariate"), N_("The distance to the river, scaled from 0 to 1. Only 'meuse' has one.")
    )
    output_results: Destination = destination(
        "results.csv", N_("Laboratory results"), N_("A table. Only 'laboratory' has one.")
    )
    output_limits: Destination = destination(
        "limits.csv", N_("Table of limits"), N_("A table. Only 'laboratory' has one.")
    )

    def run(self, job: Job) -> None:
        job.require_an_output()
        DATASETS[self.dataset](job)
