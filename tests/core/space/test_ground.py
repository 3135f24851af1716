"""The site's default outline, and areas and lengths on the ground in any CRS."""

import geopandas
import numpy as np
import pandas
import pyproj
import pytest
from shapely.geometry import LineString, box
from sites import MEUSE, MEUSE_AREA, QUICK, write_stack

from condsim import core

EARTH = pyproj.Geod(ellps="WGS84")
SQUARES = {"EPSG:4326": (5.7, 51.0, 0.001), "EPSG:3395": (6e5, 66e5, 100), "EPSG:4087": (6e5, 57e5, 100)}
TYPED = {"transform": "none", "variogram": "1 exponential(100)", "realizations": 2}


@pytest.mark.parametrize("crs", ["EPSG:3395", "EPSG:4087", "EPSG:6933"])
@pytest.mark.parametrize("is_kept", [False, True])
def test_meuse_has_its_area_in_any_crs(crs, is_kept):
    options = {**QUICK, "cell_size": 20, "realizations": 2, "target_crs": crs if is_kept else None}
    result = core.riskmap(geopandas.read_file(MEUSE).to_crs(crs), "zinc", 0, **options)
    assert [result["area_mean"], result["block_area_mean"]] == pytest.approx([496.5e4] * 2, rel=0.003)


@pytest.mark.parametrize("crs", SQUARES)
def test_every_analysis_measures_a_stack_on_the_ground(tmp_path, crs):
    west, north, cell = SQUARES[crs]
    stack = write_stack(tmp_path / "a.tif", np.ones((2, 10, 10)), west, north, cell, crs)
    square = box(west, north - 10 * cell, west + 10 * cell, north)
    line = LineString([(west + cell, north - cell), (west + 9 * cell, north - 6 * cell)])
    zones, lines = (geopandas.GeoSeries([shape], crs=crs) for shape in (square, line))
    areas = [
        core.probability(stack, 0)["area_mean"],
        core.blocks(stack, 5 * cell, threshold=0)["area_mean"],
        core.zones(stack, zones, threshold=0)["area_mean"],
        core.remediate(stack, 0, zones=zones)["area_removed"],
        core.connectivity(stack, threshold=0)["largest_area_mean"],
        pandas.read_csv(core.curves(stack, cutoffs=0, output=tmp_path / "a.csv")["output"])["area_mean"][0],
    ]
    assert areas == pytest.approx([EARTH.geometry_area_perimeter(zones.to_crs(4326)[0])[0]] * 6, rel=1e-4)
    assert core.profile(stack, lines)["length_mean"] == pytest.approx(
        EARTH.geometry_length(lines.to_crs(4326)[0]), 1e-4
    )


def site_area(x, y):
    return core.riskmap(pandas.DataFrame({"x": x, "y": y, "z": np.arange(len(x)) % 3}), "z", -99, **TYPED)["area_mean"]


def test_each_sample_of_a_lattice_informs_its_square():
    assert site_area(*100.0 * np.indices((8, 5)).reshape(2, -1)) == pytest.approx(40e4, rel=0.02)


def test_an_oblique_strip_and_two_sites_leave_out_the_ground_between():
    along, across = 100.0 * np.indices((30, 2)).reshape(2, -1)
    assert site_area(0.6 * along - 0.8 * across, 0.8 * along + 0.6 * across) == pytest.approx(60e4, rel=0.02)
    x, y = 100.0 * np.indices((5, 5)).reshape(2, -1)
    assert site_area(np.append(x, x + 2000), np.append(y, y + 1000)) == pytest.approx(50e4, rel=0.03)


def test_the_default_outline_is_near_meuses_own_and_is_explained(tmp_path):
    result = core.riskmap(MEUSE, "zinc", 0, report=tmp_path / "a.html", **{**QUICK, "mask": None, "cell_size": 40})
    assert result["area_mean"] == pytest.approx(geopandas.read_file(MEUSE_AREA).area.sum(), rel=0.05)
    assert "the ground that the samples inform: that between" in result["report"].read_text(encoding="utf-8")
    assert result.warnings == []


def test_a_given_extent_stands():
    extent = 178_000, 329_000, 182_000, 334_000
    assert (
        core.riskmap(MEUSE, "zinc", 0, **{**QUICK, "mask": None, "cell_size": 100}, extent=extent)["area_mean"] == 2e7
    )
