"""Lengths, grade-tonnage curves and dig plans on small stacks, worked out by hand."""

import geopandas
import numpy as np
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats
from shapely.geometry import LineString, MultiLineString, box
from sites import frame, write_stack

from condsim.core import InputError, curves, profile, remediate, simulate
from condsim.core.analyses.digging.ground import Ground
from condsim.core.analyses.digging.rule import DigRule, Plan
from condsim.core.analyses.profile import Draping
from condsim.core.analyses.units import BlockSet
from condsim.core.feedback import Feedback
from condsim.core.space.grid import Grid
from condsim.core.space.levels import Axis, Levels
from condsim.core.summaries.blocks import Blocks

NAN = np.nan


def lengths(tmp_path, bands, *lines, **options):
    result = profile(write_stack(tmp_path / "in.tif", bands), frame(lines), output=tmp_path / "a.gpkg", **options)
    return geopandas.read_file(result["output"]), result


def test_a_rough_bed_needs_more_cable_than_its_mean(tmp_path):
    zigzag = np.array([[0, 1, 0, 1, 0]])
    found, result = lengths(
        tmp_path,
        [7.5 * zigzag, -7.5 * zigzag, 24 * zigzag, -24 * zigzag],
        LineString([(5, 5), (45, 5)]),
        confidence=0.5,
    )
    expected = {
        "len_mean": 77,
        "len_p05": 50,
        "len_p50": 77,
        "len_p95": 104,
        "len_order": 77,
        "len_smooth": 40,
        "spacing": 10,
    }
    assert found.iloc[0][list(expected)].to_dict() == pytest.approx(expected)
    assert (result["length_order"], result["length_smooth"]) == pytest.approx((77, 40))
    assert "at most 10 apart" in result.summary


def test_spacing_and_z_factor(tmp_path):
    bands, line = [[[0, 3, 0, 3, 0]]], LineString([(5, 5), (45, 5)])
    assert lengths(tmp_path, bands, line, z_factor=2.5)[1]["length_mean"] == pytest.approx(50)
    assert lengths(tmp_path, bands, line, spacing=20)[1]["length_mean"] == pytest.approx(40)


@given(st.lists(st.tuples(st.floats(5, 45), st.floats(5, 35)), min_size=4, max_size=7), st.floats(1, 30))
def test_on_a_plane_any_line_has_its_exact_length(points, spacing):
    grid, parts = Grid(0, 40, 10, 10, 4, 5), [points[:2], points[2:]]
    x, y = grid.centres()
    draping = Draping([LineString(), MultiLineString(parts)], grid, spacing, 1)
    legs = np.vstack([np.diff(part, axis=0) for part in parts])
    expected = np.sqrt(np.sum(legs**2, axis=1) + (legs @ [0.5, -2]) ** 2).sum()
    assert draping.lengths(draping.heights((0.5 * x - 2 * y).reshape(4, 5))) == pytest.approx([0, expected], abs=1e-6)


def test_the_mean_length_of_a_gaussian_surface_is_its_closed_form(tmp_path):
    options = {"variogram": "40 exponential(100)", "extent": (0, 0, 500, 10), "cell_size": 10, "realizations": 1000}
    result = profile(simulate(output=tmp_path / "a.tif", **options)["output"], LineString([(5, 5), (495, 5)]))
    step = stats.norm(scale=np.sqrt(2 * 40 * (1 - np.exp(-0.3))))
    expected = 49 * integrate.quad(lambda rise: np.hypot(10, rise) * step.pdf(rise), -60, 60)[0]
    assert result["length_mean"] == pytest.approx(
        expected, abs=4 * (result["length_p95"] - result["length_p05"]) / 3.29 / 1000**0.5
    )


def test_a_line_across_nodata_gets_no_length_unless_it_is_bridged(tmp_path):
    bands, lines = [[[0, 0, NAN, NAN, NAN, 30]]], [LineString([(5, 5), (55, 5)]), LineString([(5, 5), (15, 5)])]
    found, result = lengths(tmp_path, bands, *lines)
    np.testing.assert_allclose([found["len_order"], found["coverage"]], [[NAN, 10], [0.2, 1]])
    assert "Row 0 of LINES: crossing NoData" in result.warnings[-1]
    found, result = lengths(tmp_path, bands, *lines, gaps="bridge")
    assert found["len_order"].tolist() == [60, 10]
    assert "true length is greater" in result.warnings[-1]


@pytest.mark.parametrize(
    ("crs", "shape", "options", "message"),
    [
        ("EPSG:28992", box(1, 1, 9, 9), {}, "holds no line"),
        ("EPSG:28992", LineString([(1, 1), (99, 9)]), {}, "No line lies wholly"),
        ("EPSG:28992", LineString([(1, 1), (9, 9)]), {"confidence": 95}, "from 0 to 1"),
        ("EPSG:28992", LineString([(1, 1), (9, 9)]), {"spacing": 1e-9}, "Use a wider one"),
    ],
)
def test_lengths_that_would_mislead_are_refused(tmp_path, crs, shape, options, message):
    with pytest.raises(InputError, match=message):
        profile(write_stack(tmp_path / "in.tif", [[[1]]], crs=crs), shape, **options)


@pytest.mark.parametrize(
    ("options", "area", "grade", "metal"),
    [
        ({}, [300, 150, 100, 0], [4, 6.75, 7, NAN], [1200, 1000, 700, 0]),
        ({"block_size": 20}, [300, 200, 50, 0], [4, 35 / 6, 7, NAN], [1200, 1050, 350, 0]),
        ({"direction": "below"}, [0, 100, 150, 300], [NAN, 1, 1.25, 4], [0, 100, 200, 1200]),
    ],
)
def test_curves_by_cells_and_by_blocks(tmp_path, options, area, grade, metal):
    """Blocks of 20 join the first two cells, which gives 1.5 and 7 in one realization, and 4 and 6 in the other."""
    stack = write_stack(tmp_path / "in.tif", [[[1, 2, 7, NAN]], [[1, 7, 6, NAN]]])
    deposit = {"thickness": 2, "density": 1.5, "grade_unit": "percent"}
    found = pandas.read_csv(curves(stack, cutoffs=[2, 0, 6, 9], folder=tmp_path, **deposit, **options)["output"])
    assert found["cutoff"].tolist() == [0, 2, 6, 9]
    np.testing.assert_allclose([found["area_mean"], found["tonnage_mean"]], [area, 3 * np.array(area)])
    np.testing.assert_allclose(found["grade_mean"], grade)
    np.testing.assert_allclose(found["metal_mean"], 0.03 * np.array(metal))


def test_default_cutoffs_span_the_values_and_bands_are_quantiles(tmp_path):
    stack = write_stack(tmp_path / "in.tif", np.arange(101).reshape(1, 1, 101) + np.arange(21).reshape(21, 1, 1))
    found = pandas.read_csv(curves(stack, folder=tmp_path)["output"]).set_index("cutoff")
    assert found.index.tolist() == list(range(-5, 105, 5))
    assert found.loc[50, ["area_mean", "area_p05", "area_p95"]].tolist() == [6000, 5100, 6900]


@pytest.fixture
def site(tmp_path):
    """Ten realizations of four cells, which fail in 10, 5, 2 and 0 of them; the third fails only with the second."""
    return write_stack(tmp_path / "in.tif", (np.arange(10)[:, None, None] < [10, 5, 2, 0]) * 9)


@pytest.mark.parametrize(
    ("rule", "dig", "left", "missing"),
    [
        ({}, [1, 1, 0, 0], 20, 0.2),
        ({"probability": 0.6}, [1, 0, 0, 0], 70, 0.5),
        ({"cost_dig": 0.6, "cost_miss": 3}, [1, 1, 1, 0], 0, 0),
        ({"cost_dig": 2, "cost_miss": 1}, [0, 0, 0, 0], 170, 1),
    ],
)
def test_the_plan_by_blocks_and_by_polygons(tmp_path, site, rule, dig, left, missing):
    for units in ({"block_size": 10}, {"zones": frame([box(x, 0, x + 10, 10) for x in (0, 10, 20, 30)])}):
        result = remediate(site, 5, folder=tmp_path, report=None, **units, **rule)
        assert geopandas.read_file(result["output"])["dig"].tolist() == dig
        assert (result["area_removed"], result["area_left_mean"], result["miss_probability"]) == (
            100 * sum(dig),
            left,
            missing,
        )
        assert result["area_needless_mean"] == 100 * sum(dig) - 170 + left
        if "cost_dig" in rule:
            assert result["cost_mean"] == pytest.approx(rule["cost_dig"] * 100 * sum(dig) + rule["cost_miss"] * left)
    trade = pandas.read_csv(result["output_table"]).set_index("cutoff").loc[[0.2, 0.25, 1]]
    assert trade[["removed", "left_mean", "left_p95"]].to_numpy().tolist() == [
        [300, 0, 0],
        [200, 20, 100],
        [100, 70, 200],
    ]


def test_never_missing_is_not_called_impossible(tmp_path):
    """Each cell fails in one realization of its own, so a plan from any others would miss it."""
    result = remediate(write_stack(tmp_path / "in.tif", np.eye(50)[:, None]), 0.5, block_size=10, probability=0.02)
    assert (result["miss_probability"], result["miss_probability_error"]) == (0, 0.06)
    assert "below 6% (none of 50 realizations)" in result.summary
    assert "too few realizations for this cut-off" in result.warnings[-1]


@given(st.integers(0, 1000), st.floats(0.01, 1.5))
def test_no_cutoff_costs_less_than_the_ratio_of_the_costs(seed, cost):
    generator, rule = np.random.default_rng(seed), DigRule(None, cost, 1)
    grid = Grid(0, 0, 1, 1, 1, 4, levels=Levels(Axis(True), 0, 1, 2))
    has_data = np.ones(grid.shape, bool)
    ground = Ground(
        BlockSet(Blocks(1), grid, has_data, None, Feedback()), generator.random(8), has_data, None, Feedback()
    )
    plan = Plan(ground, generator.random((20, 8)) < generator.random(8), np.full(8, 20), np.zeros(4, int))
    best = rule.costs(plan.at(rule.cutoff, True)).mean()
    assert all(best <= rule.costs(plan.at(cutoff, False)).mean() + 1e-9 for cutoff in np.arange(22) / 20)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({}, "either as ZONES or by a BLOCK_SIZE"),
        ({"block_size": 10, "cost_dig": 1}, "both COST_DIG and COST_MISS"),
        ({"block_size": 10, "probability": 50}, "from 0 to 1"),
    ],
)
def test_an_unclear_plan_is_refused(site, options, message):
    with pytest.raises(InputError, match=message):
        remediate(site, 5, **options)
