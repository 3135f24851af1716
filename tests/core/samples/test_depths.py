"""Samples in holes: composites, overlaps, units, and the paths of drill holes."""

import numpy as np
import pandas
import pytest
import rasterio
from hypothesis import given
from hypothesis import strategies as st

from condsim.core import InputError, importdrillholes, simulate3d, validate
from condsim.core.samples.compositing import cut_into_pieces
from condsim.core.space.desurvey import directions, offsets_along
from condsim.core.space.levels import Levels

MODEL = {"transform": "none", "variogram": "1 exponential(50, vertical=2)"}


def table_of(rows, columns=("place", "x", "y", "depth_from", "depth_to", "v")):
    return pandas.DataFrame(rows, columns=columns).assign(x=lambda t: t.x + 100_000, y=lambda t: t.y + 400_000)


def composites(tmp_path, rows, *columns, **options):
    """The samples that a model is given, and the job's result."""
    table = table_of([*rows, *(("Z", 99, *row[2:]) for row in rows[:1])], *columns)
    result = validate(table, "v", crs=28992, output=tmp_path / "samples.csv", **MODEL, **options)
    found = pandas.read_csv(result["output"])[:-1]
    return found["observed"].tolist(), found["z"].tolist(), result


def metres(hole, x, values):
    return [(hole, x, 50, top, top + 1, value) for top, value in enumerate(values)]


def test_short_intervals_count_by_their_length(tmp_path):
    short = [("A", 20, 50, 0, 0.25, 8), ("A", 20, 50, 0.25, 1, 4), ("A", 20, 50, 1, 3, 1)]
    values, depths, _ = composites(tmp_path, short + metres("B", 70, [1, 2, 3, 4]))
    assert values == [5, 1, 1, 1, 2, 3, 4]
    assert depths == [0.5, 1.5, 2.5, 0.5, 1.5, 2.5, 3.5]


def test_an_interval_without_an_assay_is_a_gap(tmp_path):
    values, depths, result = composites(tmp_path, metres("A", 20, [5, None, 7]) + metres("B", 70, [1, 2]))
    assert (values[:2], depths[:2]) == ([5, 7], [0.5, 2.5])
    assert any("Row 1" in text for text in result.warnings)


def test_samples_at_points_are_joined_if_asked(tmp_path):
    rows = [(hole, x, 50, depth + 0.5, depth) for hole, x in (("A", 20), ("B", 70)) for depth in range(4)]
    values, depths, _ = composites(tmp_path, rows, ("place", "x", "y", "depth", "v"), composite_length=2)
    assert (values, depths) == ([0.5, 2.5] * 2, [1, 3] * 2)


def test_a_few_overlaps_are_averaged_and_many_stop(tmp_path):
    rows = [*metres("A", 20, [2] * 12), ("A", 20, 50, 0.5, 1, 5)]
    values, _, result = composites(tmp_path, [*rows, *metres("B", 70, [1])])
    assert values[0] == pytest.approx(3)
    assert any("0 (A) + 12 (A) overlap" in text for text in result.warnings)
    with pytest.raises(InputError, match=r"0 \(A\) \+ 12.* overlap"):
        composites(tmp_path, [*rows[:-1], ("A", 20, 50, 0.5, 10, 5)])


def test_reversed_depths_name_their_row(tmp_path):
    with pytest.raises(InputError, match=r"Row 2 \(B\) has a negative depth, or a top below"):
        composites(tmp_path, [*metres("A", 20, [1, 2]), ("B", 70, 50, 2, 1, 3)], from_field="depth_from")


def test_depths_beside_a_crs_in_feet_need_their_unit(tmp_path):
    rows = metres("A", 20, [1, 2]) + metres("B", 70, [3, 4])
    options = {"crs": 2263, "cell_height": 1, "realizations": 2, "output": tmp_path / "stack.tif", **MODEL}
    with pytest.raises(InputError, match="DEPTH_UNIT"):
        simulate3d(table_of(rows), "v", **options)
    with rasterio.open(simulate3d(table_of(rows), "v", depth_unit="m", **options)["output"]) as file:
        assert Levels.from_json(file.tags()["CONDSIM_LEVELS"]).thickness == pytest.approx(3.2808, abs=1e-4)


@given(st.lists(st.tuples(st.floats(0.05, 4), st.floats(0, 100)), min_size=1, max_size=12), st.floats(0.2, 5))
def test_composites_keep_a_holes_amount(intervals, length):
    lengths, values = np.array(intervals).T
    ends = np.cumsum(lengths)
    pieces = cut_into_pieces(np.zeros(ends.size), ends - lengths, ends, length)
    assert (pieces.shares @ values) @ (pieces.ends - pieces.starts) == pytest.approx(values @ lengths, abs=1e-2)


def test_a_hole_bends_along_a_circle():
    radius, depths = 100, np.linspace(0, 50 * np.pi, 7)
    offsets = offsets_along(depths[[0, -1]], directions(np.array([90, 90]), np.array([90, 0])), depths)
    expected = radius * np.column_stack([1 - np.cos(depths / radius), 0 * depths, np.sin(depths / radius)])
    assert offsets == pytest.approx(expected, abs=1e-6)


def drilled(tmp_path, surveys="A,0,90,-30\n", assays="A,0,20,1.5\nA,20,40,\n"):
    import geopandas

    texts = (
        "BHID,FROM,TO,CU\n" + assays,
        "BHID,XCOLLAR,YCOLLAR,ZCOLLAR\nA,1000,2000,300\n",
        "BHID,AT,AZ,DIP\n" + surveys,
    )
    paths = [tmp_path / f"{name}.csv" for name in ("assays", "collars", "surveys")]
    for path, text in zip(paths, texts):
        path.write_text(text)
    return geopandas.read_file(importdrillholes(*paths, output=tmp_path / "holes.gpkg")["output"])


@pytest.mark.parametrize("dip", [30, -30])
def test_drill_holes_go_down_by_either_sign(tmp_path, dip):
    points = drilled(tmp_path, f"A,0,90,{dip}\n")
    assert points.geometry.x.tolist() == pytest.approx([1000 + 5 * np.sqrt(3), 1000 + 15 * np.sqrt(3)])
    assert points["elevation"].tolist() == [295, 285]
    assert points["CU"].isna().tolist() == [False, True]


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({"surveys": "A,0,90,-30\nA,10,90,-40\nA,20,90,40\n"}, "Row 4 of SURVEYS: a dip of the other sign"),
        ({"assays": "A,0,20,1\nB,0,20,1\n"}, "Row 3 of INPUT: a hole that COLLARS lacks"),
        ({"assays": "A,20,0,1\n"}, "Row 2 of INPUT: a negative depth, or a top below"),
    ],
)
def test_faults_in_the_tables_name_their_row(tmp_path, tables, message):
    with pytest.raises(InputError, match=message):
        drilled(tmp_path, **tables)
