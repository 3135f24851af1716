"""The Meuse job against 5,000 realizations by direct Cholesky factorization, with which gstat and gstlearn agree."""

import geopandas
import numpy as np
import pandas
import pytest
import rasterio
from shapely.geometry import box
from sites import MEUSE, MEUSE_AREA, REFERENCE_MODEL, fixture_table, frame, meuse, read, values_at

from condsim.core import blocks, curves, remediate, riskmap, zones

COUNT, REFERENCE_COUNT = 2000, 5000
UNITS = fixture_table("meuse_units_reference.csv")
SQUARES = [box(x, y, x + 200, y + 200) for x, y in zip(UNITS["xmin"], UNITS["ymin"])]
JOB = {"mask": MEUSE_AREA, "cell_size": 40, "block_size": 200, **REFERENCE_MODEL}


@pytest.fixture(scope="module")
def risk(tmp_path_factory):
    """The reference's maximum is over cell centres alone, so the stack loses its samples."""
    result = riskmap(
        MEUSE, "zinc", 500, folder=tmp_path_factory.mktemp("meuse"), report=None, realizations=COUNT, **JOB
    )
    with rasterio.open(result["output"], "r+") as file:
        file.update_tags(CONDSIM_SAMPLES="")
    return result


def assert_hectares(result, name, expected):
    """Within four Monte Carlo errors of both ensembles, and the reference's rounding to whole hectares."""
    error = (expected[2] - expected[1]) / 3.29 * np.sqrt(1 / COUNT + 1 / REFERENCE_COUNT)
    for part, value, factor in zip(("mean", "p05", "p95"), expected, (1, 2.11, 2.11)):
        assert abs(result[f"{name}_{part}"] / 1e4 - value) < 0.5 + 4 * factor * error


def assert_probabilities(found, column):
    variance = np.maximum(UNITS[column] * (1 - UNITS[column]), 0.002) * (1 / COUNT + 1 / REFERENCE_COUNT)
    assert np.abs((found - UNITS[column]) / np.sqrt(variance)).max() < 4.5


def at_units(path):
    return values_at(path, UNITS["xmin"] + 100, UNITS["ymin"] + 100)[:, 0]


def test_cells_and_blocks(tmp_path, risk):
    highest = blocks(risk["output"], 200, statistic="max", threshold=500, output_probability=tmp_path / "max.tif")
    assert np.count_nonzero(~np.isnan(read(risk["output_mean"]))) == 3103
    assert_hectares(risk, "area", (124, 108, 140))
    assert_hectares(risk, "block_area", (130, 108, 153))
    assert_hectares(highest, "area", (289, 262, 317))
    assert_probabilities(at_units(risk["output_block_probability"]), "p_mean_gt500")
    assert_probabilities(at_units(highest["output_probability"]), "p_max40m_gt500")


@pytest.mark.parametrize(
    ("statistic", "column", "area"),
    [("mean", "p_mean_gt500", (130, 108, 153)), ("max", "p_max40m_gt500", (289, 262, 317))],
)
def test_each_unit_as_a_zone(tmp_path, risk, statistic, column, area):
    result = zones(
        risk["output"], frame(SQUARES).to_crs(4326), statistic=statistic, threshold=500, output=tmp_path / "a.gpkg"
    )
    found = geopandas.read_file(result["output"])
    assert_hectares(result, "area", area)
    assert_probabilities(found["prob"], column)
    assert np.abs(4 * found["coverage"] - UNITS["area_ha"]).max() < 0.001
    if statistic == "mean":
        errors = found["sd"] * np.sqrt(1 / COUNT + 1 / REFERENCE_COUNT)
        assert np.all(np.abs(found["mean"] - UNITS["mean_ppm"]) < 0.5 + 4.5 * errors)


def test_a_measured_exceedance_is_never_lost(tmp_path):
    high = meuse().subset(meuse().values > 500)
    result = riskmap(MEUSE, "zinc", 500, statistic="max", folder=tmp_path, report=None, realizations=100, **JOB)
    options = {"statistic": "max", "threshold": 500, "samples": MEUSE, "samples_field": "zinc"}
    by_block = blocks(result["output"], 200, output_probability=tmp_path / "a.tif", **options)
    by_zone = geopandas.read_file(
        zones(result["output"], frame(SQUARES), output=tmp_path / "a.gpkg", **options)["output"]
    )
    for path in (result["output_block_probability"], by_block["output_probability"]):
        assert values_at(path, high.x, high.y).min() == 1
    holding = [
        np.any((np.abs(high.x - x - 100) <= 100) & (np.abs(high.y - y - 100) <= 100))
        for x, y in zip(UNITS["xmin"], UNITS["ymin"])
    ]
    assert (sum(holding), by_zone["prob"][holding].min()) == (35, 1)


def test_the_dig_plan(tmp_path, risk):
    """Units whose probability is within Monte Carlo error of a half may fall on either side."""
    result = remediate(risk["output"], 500, zones=frame(SQUARES), output=tmp_path / "a.gpkg")
    dig, chance = geopandas.read_file(result["output"])["dig"].to_numpy() == 1, UNITS["p_mean_gt500"]
    differs = dig != (chance >= 0.5)
    assert np.all(np.abs(chance[differs] - 0.5) < 4 * np.sqrt(0.25 / COUNT + 0.25 / REFERENCE_COUNT))
    shift = UNITS["area_ha"][differs] @ np.where(dig, 1, -1)[differs]
    assert result["area_removed"] / 1e4 == pytest.approx(129 + shift, abs=0.5)
    assert_hectares(result, "area_left", np.array([22, 9, 38]) - shift / 2)


def test_the_curves_pass_through_the_areas(tmp_path, risk):
    for name, options in (("area", {}), ("block_area", {"block_size": 200})):
        table = pandas.read_csv(curves(risk["output"], cutoffs=500, output=tmp_path / "a.csv", **options)["output"])
        assert table.loc[0, ["area_mean", "area_p95"]].tolist() == pytest.approx(
            [risk[f"{name}_mean"], risk[f"{name}_p95"]]
        )
