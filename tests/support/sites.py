"""Inputs that several tests share, and readers for their outputs."""

import csv
import json

import numpy as np
import rasterio
from checkout import EXAMPLES, FIXTURES

from condsim.core.covariance.text import parse_variogram
from condsim.core.samples.observations import Observations
from condsim.core.space.levels import Axis, Levels

MEUSE, MEUSE_AREA, MEUSE_DISTANCE = (
    str(EXAMPLES / name) for name in ("meuse.geojson", "meuse_area.geojson", "meuse_dist.tif")
)
REFERENCE_MODEL = {"transform": "log", "variogram": "0.0507 nugget + 0.5906 spherical(897)"}
QUICK = {"mask": MEUSE_AREA, "cell_size": 80, "realizations": 40, **REFERENCE_MODEL}


def meuse(field="zinc"):
    features = json.loads((EXAMPLES / "meuse.geojson").read_text())["features"]
    rows = [(*feature["geometry"]["coordinates"], feature["properties"][field]) for feature in features]
    return Observations(*np.array(rows, float).T)


def fixture_table(name):
    with (FIXTURES / name).open() as file:
        rows = list(csv.DictReader(file))
    return {column: np.array([float(row[column]) for row in rows]) for column in rows[0]}


def synthetic(text, count, generator, side=1000.0):
    """Samples of a zero-mean field at random places, drawn by Cholesky factorization."""
    variogram, (x, y) = parse_variogram(text), generator.random((2, count)) * side
    matrix = variogram.covariance(x[:, None] - x, y[:, None] - y) + variogram.nugget * np.eye(count)
    return Observations(x, y, np.linalg.cholesky(matrix) @ generator.standard_normal(count))


def table_of(observations, **columns):
    import pandas

    return pandas.DataFrame({"x": observations.x, "y": observations.y, "z": observations.values, **columns})


def frame(geometries, **columns):
    import geopandas

    return geopandas.GeoDataFrame(columns, geometry=list(geometries), crs="EPSG:28992")


def write_stack(path, bands, west=0.0, north=None, cell=10.0, crs="EPSG:28992", dtype="float32", **profile):
    """A stack as another program would write it. By default its south-west corner is at the origin."""
    bands = np.asarray(bands, dtype)
    count, height, width = bands.shape
    profile.setdefault("transform", rasterio.Affine(cell, 0, west, 0, -cell, height * cell if north is None else north))
    with rasterio.open(path, "w", "GTiff", width, height, count, crs, dtype=dtype, **profile) as file:
        file.write(bands)
    return str(path)


def write_levels(path, realizations, *where, height=1.0):
    """A stack whose realizations have the axes level, row and column, with levels by depth from 0."""
    values = np.asarray(realizations, float)
    path = write_stack(path, values.reshape(-1, *values.shape[2:]), *where)
    with rasterio.open(path, "r+") as file:
        file.update_tags(CONDSIM_LEVELS=Levels(Axis(True, "m"), 0, height, values.shape[1]).to_json())
    return path


def read(path):
    with rasterio.open(path) as file:
        return file.read()


def header(path):
    with rasterio.open(path) as file:
        return {**file.profile, "bounds": tuple(file.bounds), "tags": file.tags(), "names": file.descriptions}


def values_at(path, x, y):
    with rasterio.open(path) as file:
        return np.array(list(file.sample(zip(np.atleast_1d(x), np.atleast_1d(y)))))


def reference_cases(key):
    return json.loads((FIXTURES / "reference_values.json").read_text())[key]
