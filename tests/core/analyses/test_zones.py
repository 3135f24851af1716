"""Polygons over small stacks, with answers worked out by hand or by Shapely."""

import csv
import re

import geopandas
import numpy as np
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st
from shapely import affinity, validation
from shapely.geometry import MultiPolygon, Polygon, box
from sites import MEUSE, MEUSE_AREA, QUICK, frame, write_stack

from condsim.core import InputError, OutputError, blocks, simulate, zones
from condsim.core.feedback import Feedback
from condsim.core.space.coverage import covered_areas
from condsim.core.space.grid import Grid

NAN = np.nan
GRID = Grid(500_000.0, 5_700_000.3, 0.1, 0.075, 4, 5)
corners = st.one_of(st.floats(-2, 7), st.integers(-1, 6))


@given(st.lists(st.lists(st.tuples(corners, corners), min_size=3, max_size=8), min_size=1, max_size=3))
def test_covered_areas_are_those_of_the_intersections(rings):
    shapes = [validation.make_valid(Polygon(ring)) for ring in rings]
    cells = [box(column, row, column + 1, row + 1) for row in range(4) for column in range(5)]
    placed = [affinity.affine_transform(shape, [0.1, 0, 0, -0.075, GRID.west, GRID.north]) for shape in shapes]
    exact = [[shape.buffer(0).intersection(cell).area for cell in cells] for shape in shapes]
    assert covered_areas(placed, GRID, Feedback()).toarray() / GRID.cell_area == pytest.approx(
        np.array(exact), abs=1e-5
    )


@pytest.fixture
def stack(tmp_path):
    """Four realizations of 10 m cells: one pattern times 1, 2, 3 and 4."""
    return write_stack(tmp_path / "in.tif", np.multiply.outer([1, 2, 3, 4], [[1, 2, NAN], [4, 8, 16]]))


def table(result, name="output"):
    return geopandas.read_file(result[name])


SHAPES = {
    "cut": (box(5, 0, 20, 10), 20 / 3, 8, 1),
    "holed": (box(0, 0, 20, 20).difference(box(11, 1, 19, 9)), (700 + 8 * 36) / 336, 8, 1),
    "two parts": (MultiPolygon([box(0, 10, 10, 20), box(20, 0, 25, 10)]), 6, 16, 1),
    "tiny": (box(12, 12, 12.01, 12.01), 2, 2, 1),
    "triangle": (Polygon([(0, 0), (20, 0), (0, 10)]), 5, 8, 1),
    "over NoData and the edge": (box(10, 10, 50, 20), 2, 2, 0.25),
    "outside": (box(100, 100, 110, 110), NAN, NAN, 0),
    "none": (None, NAN, NAN, 0),
}


@pytest.mark.parametrize(("statistic", "column"), [("mean", 1), ("max", 2)])
def test_every_kind_of_polygon(tmp_path, stack, statistic, column):
    layer = frame([row[0] for row in SHAPES.values()], name=list(SHAPES))
    result = zones(stack, layer, statistic=statistic, threshold=16, folder=tmp_path)
    found, values = table(result), np.outer([row[column] for row in SHAPES.values()], [1, 2, 3, 4])
    assert found["name"].tolist() == list(SHAPES)
    assert found.geometry[1].equals(SHAPES["holed"][0])
    expected = {
        "mean": values.mean(axis=1),
        "sd": values.std(axis=1, ddof=1),
        "coverage": [row[3] for row in SHAPES.values()],
    }
    expected.update(zip(("p05", "p50", "p95"), np.quantile(values, [0.05, 0.5, 0.95], axis=1)))
    expected["prob"] = np.mean(values > 16, axis=1) + 0 * values[:, 0]
    for name, numbers in expected.items():
        np.testing.assert_allclose(found[name].astype(float), numbers, rtol=1e-6, err_msg=name)
    np.testing.assert_allclose(pandas.read_csv(result["output_table"]).iloc[:, 1:], values, rtol=1e-6)
    warnings = " ".join(result.warnings)
    assert [
        text
        for text in (r"6 \S+ of ZONES: no data", r"5 \(.+\) of ZONES: partly", r"Row 7 \S+ of ZONES", "overlap")
        if not re.search(text, warnings)
    ] == []


def test_totals_come_from_the_joint_realizations(tmp_path):
    """Exactly one of the two zones passes in each realization, so their total is certain."""
    stack = write_stack(tmp_path / "in.tif", [[[9, 1]], [[1, 9]]] * 10)
    result = zones(stack, frame([box(0, 0, 10, 10), box(10, 0, 20, 10)]), threshold=5, folder=tmp_path)
    assert table(result)["prob"].tolist() == [0.5, 0.5]
    assert table(result)["prob_error"].tolist() == pytest.approx([np.sqrt(0.25 / 20)] * 2)
    assert [result[name] for name in ("area_p05", "area_p95", "count_mean", "overall_p05", "any_probability")] == [
        100,
        100,
        1,
        5,
        1,
    ]


def test_zones_in_degrees_take_no_neighbouring_cell(tmp_path):
    values = np.full((1, 30, 30), 99.0)
    values[:, 10:20, 10:20], values[:, :, :5] = 1, NAN
    stack = write_stack(tmp_path / "in.tif", values, 180_000, 331_300)
    layer = frame([box(180_100, 331_100, 180_200, 331_200), box(180_000, 331_100, 180_050.002, 331_200)]).to_crs(4326)
    found = table(zones(stack, layer, statistic="max", folder=tmp_path))
    np.testing.assert_array_equal(found["mean"], [1, NAN])
    assert found.crs.to_epsg() == 4326


@pytest.mark.parametrize(
    ("statistic", "direction", "expected"), [("max", "above", [50, 20]), ("min", "below", [-7, 20])]
)
def test_samples_join_an_extreme_in_zones_and_in_blocks(tmp_path, stack, statistic, direction, expected):
    samples = pandas.DataFrame({"x": [3, 4, 25, 500], "y": [3, 4, 5, 5], "z": [50, -7, 20, 999]})
    stack = write_stack(tmp_path / "flat.tif", np.full((2, 2, 4), 20))
    options = {
        "statistic": statistic,
        "samples": samples,
        "samples_field": "z",
        "threshold": 20,
        "direction": direction,
    }
    by_zone = table(zones(stack, frame([box(0, 0, 20, 20), box(20, 0, 40, 20)]), folder=tmp_path, **options))
    by_block = table(blocks(stack, 20, folder=tmp_path, **options), "output_polygons")
    for found in (by_zone, by_block):
        assert (found["mean"].tolist(), found["prob"].tolist()) == (expected, [1, 0])
        assert "points 10 apart and the samples" in found["support"][0]
    assert by_block.geom_equals(by_zone).all()


def test_an_invalid_polygon_is_repaired_and_reported(tmp_path, stack):
    result = zones(stack, frame([Polygon([(0, 0), (20, 10), (20, 0), (0, 10)])]), folder=tmp_path)
    assert table(result)["mean"][0] == 6 * 2.5
    assert "Row 0 of ZONES was invalid" in " ".join(result.warnings)


def test_existing_fields_are_never_replaced(tmp_path, stack):
    layer = frame([box(0, 0, 10, 10)], Mean=["mine"])
    with pytest.raises(InputError, match="COLUMN_PREFIX"):
        zones(stack, layer, folder=tmp_path)
    found = table(zones(stack, layer, column_prefix="zn_", folder=tmp_path))
    assert (found["Mean"][0], found["zn_mean"][0]) == ("mine", 10)


def test_text_in_a_csv_file_is_never_a_formula(tmp_path, stack):
    layer = frame([box(0, 0, 10, 10)] * 3, **{"=name": ["=1+1", "-5", 'a,"b"\nc']})
    with zones(stack, layer, output=tmp_path / "a.csv")["output"].open(newline="") as file:
        assert [row[0] for row in csv.reader(file)] == ["'=name", "'=1+1", "-5", 'a,"b"\nc']


def test_a_shapefile_appears_whole_and_an_unknown_format_not_at_all(tmp_path, stack):
    with pytest.raises(OutputError, match="must end in"):
        zones(stack, frame([box(0, 0, 10, 10)]), output=tmp_path / "a.xyz")
    assert [path.name for path in tmp_path.iterdir()] == ["in.tif"]
    assert table(zones(stack, frame([box(0, 0, 10, 10)]), output=tmp_path / "a.shp"))["mean"][0] == 10


def test_zones_that_all_miss_the_stack_are_refused(stack):
    with pytest.raises(InputError, match="No zone lies on cells with data"):
        zones(stack, frame([box(100, 100, 110, 110)]))


def test_a_geopackage_is_replaced_only_if_nothing_else_is_in_it(tmp_path, stack):
    layer, path = frame([box(0, 0, 10, 10)]), tmp_path / "site.gpkg"
    for _ in range(2):
        assert len(table(zones(stack, layer, output=path))) == 1
    layer.to_file(path, layer="boreholes")
    with pytest.raises(OutputError, match=r"other layers \(boreholes\)"):
        zones(stack, layer, output=path)


def test_names_that_a_shapefile_would_confuse_are_refused(tmp_path, stack):
    with pytest.raises(OutputError, match="cuts field names"):
        zones(stack, frame([box(0, 0, 10, 10)]), column_prefix="zinc_top_", output=tmp_path / "a.shp")


def test_samples_of_another_variable_are_warned_of(tmp_path):
    stack = simulate(MEUSE, "zinc", output=tmp_path / "a.tif", **QUICK)["output"]
    result = zones(stack, MEUSE_AREA, statistic="max", samples=MEUSE, samples_field="lead")
    assert "of 'zinc', and the samples of 'lead'" in result.warnings[0]
