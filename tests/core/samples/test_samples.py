"""From users' rows to observations, and the grid laid over them."""

import geopandas
import numpy as np
import pandas
import pytest
from checkout import EXAMPLES
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import MultiPoint, Point, Polygon, box
from sites import MEUSE, QUICK, header, read, values_at

from condsim.core import CondSimWarning, InputError, riskmap, simulate
from condsim.core.feedback import Feedback
from condsim.core.layers.layer import Layer
from condsim.core.layers.values import read_numbers
from condsim.core.samples.cleaning import clean_samples
from condsim.core.space.grid import Bounds, Grid

TYPED = {"transform": "none", "variogram": "1 exponential(50)", "realizations": 2}


def layer(*rows, **columns):
    geometries, values = zip(*rows)
    return Layer([f"r{index}" for index in range(len(rows))], geometries, {"z": values, **columns}, None)


@pytest.mark.parametrize(("rule", "expected"), [("mean", 4), ("max", 9), ("min", 1), ("first", 2)])
def test_coincident_samples_follow_the_rule(rule, expected):
    samples = clean_samples(
        layer(*((Point(0, 0), value) for value in (2, 9, 1)), (Point(1, 0), 7)), "z", rule, Feedback()
    )
    assert samples.observations.values.tolist() == [expected, 7]
    assert [change.rows for change in samples.changes] == [("r0", "r1", "r2")]


def test_repeated_measurements_have_a_smaller_error():
    rows = layer((Point(0, 0), 1), (Point(0, 0), 3), sd=[3, 4])
    assert clean_samples(rows, "z", "mean", Feedback(), "sd").observations.errors == pytest.approx([2.5])


def test_every_row_is_accounted_for():
    rows = [(Point(0, 0), " 1.5 "), (None, 2), (Point(1, 1), None), (Point(2, 2), "NA"), (Point(), 3)]
    notes = []
    samples = clean_samples(
        layer(*rows, (MultiPoint([(5, 5), (6, 6)]), 4)), "z", "mean", Feedback(on_note=notes.append)
    )
    assert samples.observations.values.tolist() == [1.5, 4, 4]
    assert [change.rows for change in samples.changes] == [("r2", "r3"), ("r1", "r4"), ("r5",)]
    assert [note.is_warning for note in notes] == [True] * 3


@pytest.mark.parametrize(
    ("rows", "rule", "message"),
    [
        ([(Point(0, 0), "about 5")], "mean", r"r0 \('about 5'\)"),
        ([(Point(0, 0), np.inf)], "mean", "not a number"),
        ([(Point(0, 0), None)], "mean", "No row has both"),
        ([(box(0, 0, 1, 1), 1)], "mean", "must be points"),
        ([(Point(0, 0), 1), (Point(0, 0), 2)], "error", r"r0 \+ r1 share a place"),
    ],
)
def test_unusable_rows_stop_the_job(rows, rule, message):
    with pytest.raises(InputError, match=message):
        clean_samples(layer(*rows), "z", rule, Feedback())


def test_lists_of_numbers_refuse_ambiguous_commas():
    assert read_numbers("X", "0.05,0.5; 1  200, 720") == (0.05, 0.5, 1, 200, 720)
    for text in ("0,5", "1,000", "5, x"):
        with pytest.raises(InputError, match="Cannot read X"):
            read_numbers("X", text)


def test_the_order_of_the_rows_changes_nothing(tmp_path):
    frame = geopandas.read_file(MEUSE)
    options = {**QUICK, "transform": "normalscore", "variogram": "1 spherical(900)"}
    simulate(frame, "cadmium", output=tmp_path / "a.tif", **options)
    simulate(frame.sample(frac=1, random_state=1), "cadmium", output=tmp_path / "b.tif", **options)
    np.testing.assert_array_equal(read(tmp_path / "a.tif"), read(tmp_path / "b.tif"))


def test_left_out_rows_raise_a_warning_and_stand_in_the_report(tmp_path):
    with pytest.warns(CondSimWarning, match="Rows 41, 42: left out: no value"):
        result = riskmap(MEUSE, "om", 10, report=tmp_path / "report.html", **QUICK)
    assert "<td>41, 42</td><td>left out: no value</td>" in result["report"].read_text()


@pytest.mark.parametrize("crs", ["EPSG:4326", "EPSG:3857"])
def test_degrees_and_web_mercator_are_projected_to_utm(tmp_path, crs):
    result = riskmap(
        geopandas.read_file(MEUSE).to_crs(crs), "zinc", 0, output=tmp_path / "a.tif", **{**QUICK, "cell_size": 20}
    )
    assert header(tmp_path / "a.tif")["crs"].to_epsg() == 32631
    assert result["area_mean"] == pytest.approx(496.5e4, rel=0.003)
    assert any("UTM zone 31N" in note.text for note in result.notes)


def test_a_table_is_read_with_its_own_coordinates(tmp_path):
    simulate(EXAMPLES / "jura.csv", "Cd", x_field="long", y_field="lat", output=tmp_path / "a.tif", **TYPED)
    simulate(EXAMPLES / "jura.csv", "Cd", output=tmp_path / "b.tif", **TYPED)
    assert (header(tmp_path / "a.tif")["crs"].to_epsg(), header(tmp_path / "b.tif")["crs"]) == (32632, None)


def test_the_default_grid_has_round_cells_on_multiples_of_their_size(tmp_path):
    simulate(MEUSE, "zinc", output=tmp_path / "a.tif", **TYPED)
    assert header(tmp_path / "a.tif")["transform"].a == 20
    assert [edge % 20 for edge in header(tmp_path / "a.tif")["bounds"]] == [0] * 4


def test_an_extent_is_anchored_in_the_north_west(tmp_path):
    simulate(extent=(3, 4, 28, 25), cell_size=10, output=tmp_path / "a.tif", **TYPED)
    assert header(tmp_path / "a.tif")["bounds"] == (3, -5, 33, 25)


@given(st.floats(-6e6, 6e6), st.sampled_from([0.1, 2.5, 40]), st.integers(1, 50), st.integers(1, 50))
def test_a_cell_holds_its_own_centre_and_rounding_adds_no_cell(corner, size, rows, columns):
    grid = Grid.anchored(Bounds(corner, corner, corner + columns * size, corner + rows * size), size)
    assert grid.shape == (rows, columns)
    assert grid.cells_at(*grid.centres()).tolist() == list(range(grid.size))


def test_the_mask_keeps_cells_by_their_centre(tmp_path):
    outline = Polygon([(0, 0), (30, 0), (30, 24), (0, 24)], [[(12, 12), (18, 12), (18, 18), (12, 18)]])
    simulate(mask=outline, cell_size=10, output=tmp_path / "a.tif", **TYPED)
    assert np.isnan(read(tmp_path / "a.tif")[0]).tolist() == [[True] * 3, [False, True, False], [False] * 3]


@pytest.mark.parametrize(("choice", "fixed"), [("centre", [True, False]), ("sample", [True, True])])
def test_samples_on_centres_are_honoured_through_a_nugget(tmp_path, choice, fixed):
    table = pandas.DataFrame({"x": [5, 32, 39], "y": [5, 13, 19], "z": [1.5, 0.5, -1]})
    options = {**TYPED, "variogram": "0.5 nugget + 1 exponential(50)", "sample_cells": choice}
    simulate(table, "z", extent=(0, 0, 50, 30), cell_size=10, output=tmp_path / "a.tif", **options)
    assert np.all(values_at(tmp_path / "a.tif", [5, 35], [5, 15]) == [[1.5], [0.5]], axis=1).tolist() == fixed


def test_samples_far_from_the_grid_are_refused(tmp_path):
    with pytest.raises(InputError, match="far from the grid"):
        simulate(MEUSE, "zinc", extent=(0, 0, 100, 100), output=tmp_path / "a.tif", **TYPED)


def test_a_boundary_along_the_centres_keeps_its_area(tmp_path):
    assert riskmap(None, None, -99, mask=box(5, 5, 45, 35), cell_size=10, **TYPED)["area_mean"] == 40 * 30


def test_degrees_without_a_crs_are_refused(tmp_path):
    table = pandas.read_csv(EXAMPLES / "jura.csv")
    with pytest.raises(InputError, match="look like degrees"):
        simulate(table[["Cd"]].assign(x=table["long"], y=table["lat"]), "Cd", folder=tmp_path, **TYPED)
