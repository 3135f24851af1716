"""What a plan leaves, against values worked by hand, and the residual goal against every possible plan."""

import itertools
from xml.etree import ElementTree

import geopandas
import numpy as np
import pandas
import pytest
from shapely.geometry import Point, box
from shapely.ops import unary_union
from sites import MEUSE, QUICK, frame, header, write_levels, write_stack

from condsim import core

BLOCKS = np.array([[10.0, 200, 30], [40, 500, 60]])
FACTORS = np.linspace(0.8, 1.2, 41)
VALUES = FACTORS[:, None, None] * np.kron(BLOCKS, np.ones((3, 3)))
"""Blocks of 30 m, of which the middle two are above 100. The site runs from (0, 0) to (90, 60)."""
P95 = 1.18


def planned(tmp_path, values=VALUES, threshold=100, **options):
    stack = write_stack(tmp_path / "stack.tif", values)
    options = {"block_size": None if "zones" in options else 30, "report": None, **options}
    return core.remediate(stack, threshold, folder=tmp_path / "out", **options)


def dug(result):
    return geopandas.read_file(result["output"])["dig"].tolist()


def test_the_residual_mean_counts_the_backfill(tmp_path):
    result = planned(tmp_path, backfill=12)
    assert (result["residual_mean"], result["residual_p95"]) == pytest.approx(((140 + 24) / 6, (140 * P95 + 24) / 6))
    assert (result["left_mean"], result["left_p95"]) == pytest.approx((35, 35 * P95))
    assert (result["share_removed"], result["complies"]) == pytest.approx((700 / 840, 1))
    assert "exceedances_left" not in result


def test_exposure_areas_are_cut_exactly_where_they_share_an_edge_with_a_unit(tmp_path):
    zones = frame([box(0, 0, 35, 60), box(35, 0, 90, 60)], name=["west", "east"])
    result = planned(tmp_path, zones=zones, exposure_areas=zones)
    assert dug(result) == [0, 1]
    areas = geopandas.read_file(result["output_exposure"])
    assert areas["residual_mean"].tolist() == pytest.approx([(30 * 25 + 5 * 350) / 35, 0])
    assert areas["dug_area"].tolist() == pytest.approx([0, 55 * 60])
    assert areas["left_mean"].isna().tolist() == [False, True]


def test_ground_under_overlapping_zones_is_removed_once(tmp_path):
    result = planned(tmp_path, zones=frame([box(30, 0, 60, 60), box(30, 0, 60, 30)]))
    assert result["residual_mean"] == pytest.approx(140 / 6)


def test_what_is_excluded_stays_and_is_reported(tmp_path):
    result = planned(tmp_path, exclude=frame([box(30, 0, 45, 30)]))
    assert (result["area_removed"], result["area_left_mean"]) == pytest.approx((1350, 450))
    assert (result["residual_mean"], result["excluded_mean"]) == pytest.approx(((140 + 250) / 6, 500))
    (outline,) = geopandas.read_file(result["output_outlines"]).itertuples()
    assert (outline.name, outline.area) == ("D1", pytest.approx(1350))
    assert outline.geometry.equals(box(30, 0, 60, 60).difference(box(30, 0, 45, 30)))
    assert "45.00 30.00" in outline.corners
    assert len(outline.corners.split(";")) == 6
    with pytest.raises(core.InputError, match="No plan brings"):
        planned(tmp_path, exclude=frame([box(30, 0, 60, 60)]), goal="residual")


def test_measured_exceedances_are_listed_or_dug(tmp_path):
    points = [Point(5, 5), Point(45, 5), Point(85, 55), Point(75, 5), Point(500, 5)]
    samples = frame(points, name=["BH1", "BH2", "BH3", "BH4", "BH5"], v=["150", "900", "<400", "101", "999"])
    options = {"samples": samples, "samples_field": "v", "exclude": frame([box(70, 0, 90, 10)])}
    result = planned(tmp_path, **options)
    assert result["exceedances_left"] == 2
    assert "BH1 (stack 150), BH4 (stack 101)." in result.summary
    result = planned(tmp_path, **options, dig_exceedances=True)
    assert (dug(result), result["exceedances_left"]) == ([0, 1, 0, 1, 1, 0], 1)
    with pytest.raises(core.InputError, match="SAMPLES"):
        planned(tmp_path, dig_exceedances=True)


def test_a_least_width_drops_islands_fills_holes_and_widens_what_is_needed(tmp_path):
    blocks = np.ones((8, 10))
    blocks[:3, :3], blocks[1, 1], blocks[6, 7], blocks[0, 6:] = 200, 1, 200, 200
    values, expected = FACTORS[:, None, None] * np.kron(blocks, np.ones((3, 3))), np.zeros((8, 10))
    expected[:3, :3] = 1
    result = planned(tmp_path, values, min_width=60)
    assert dug(result) == expected.ravel().tolist()
    assert result["residual_mean"] == pytest.approx(blocks[expected == 0].sum() / 80)
    sample = {"samples": frame([Point(225, 45)], v=[300]), "samples_field": "v", "dig_exceedances": True}
    outlines = geopandas.read_file(planned(tmp_path, values, min_width=60, **sample)["output_outlines"])
    assert outlines["area"].tolist() == pytest.approx([90**2, 60**2])


@pytest.mark.parametrize("seed", range(4))
def test_the_residual_goal_digs_as_little_as_the_best_of_all_plans(tmp_path, seed):
    generator = np.random.default_rng(seed)
    blocks = np.exp(
        generator.normal(4.6, 0.8, (3, 4)) + generator.uniform(0.1, 0.8, (3, 4)) * generator.normal(size=(80, 3, 4))
    )
    halves = frame([box(0, 0, 60, 90), box(60, 0, 120, 90)])
    result = planned(
        tmp_path, np.kron(blocks, np.ones((1, 3, 3))), 70, goal="residual", exposure_areas=halves, backfill=5
    )
    plans = np.array(list(itertools.product([0, 1], repeat=12))).reshape(-1, 1, 3, 4)
    left = np.where(plans, 5, blocks)
    limits = [np.quantile(part.mean(axis=(2, 3)), 0.95, axis=1) for part in (left, left[..., :2], left[..., 2:])]
    complies = np.max(limits, axis=0) <= 70
    assert complies[int("".join(map(str, dug(result))), 2)]
    assert result["units_dug"] == plans[complies].sum(axis=(1, 2, 3)).min()


def test_the_residual_goal_holds_after_the_least_width(tmp_path):
    blocks = np.exp(np.random.default_rng(1).normal(4.6, 0.8, (8, 8)))
    result = planned(tmp_path, FACTORS[:, None, None] * np.kron(blocks, np.ones((3, 3))), goal="residual", min_width=60)
    shape = unary_union(list(geopandas.read_file(result["output_outlines"]).geometry))
    assert result["residual_p95"] <= 100
    assert shape.buffer(-29.9, join_style=2).buffer(29.9, join_style=2).area == pytest.approx(result["area_removed"])


def test_a_unit_near_the_cut_off_is_unsure(tmp_path):
    result = planned(tmp_path, threshold=201)
    assert geopandas.read_file(result["output"])["unsure"].tolist() == [0, 1, 0, 0, 0, 0]
    assert any("164 realizations would settle" in note.text for note in result.notes)


@pytest.mark.parametrize(
    ("options", "volume"),
    [
        ({}, 2700),
        ({"goal": "residual"}, 2700),
        ({"cost_dig": 1, "cost_miss": 4}, 2700),
        ({"cost_dig": 1, "cost_miss": 2}, 0),
    ],
)
def test_a_deep_block_is_dug_with_its_cover_if_that_pays(tmp_path, options, volume):
    values = np.full((4, 3, 6), 10.0)
    values[2, :, :3] = 1000
    stack = write_levels(tmp_path / "levels.tif", FACTORS[:, None, None, None] * values)
    result = core.remediate(stack, 100, block_size=30, folder=tmp_path, report=None, **options)
    assert result["volume_removed"] == volume
    assert result["residual_mean"] == pytest.approx(50 / 8 if volume else values.mean())
    outlines = geopandas.read_file(result["output_outlines"])
    assert outlines[["bottom", "volume"]].to_numpy().tolist() == [[3, volume]] * bool(volume)


def test_the_stack_carries_what_the_plan_and_its_report_need(tmp_path):
    samples = geopandas.read_file(MEUSE)[["zinc", "geometry"]].assign(sample_id=[f"M{n}" for n in range(155)])
    samples.loc[3, "zinc"] = None
    about = {"title": "Meuse <b>[% 1 + 1 %]", "author": "Survey & Co", "unit": "mg/kg"}
    mapped = core.riskmap(
        samples, "zinc", 500, **{**QUICK, "cell_size": 40}, **about, block_size=400, output=tmp_path / "zinc.tif"
    )
    assert "Row 3 (M3): left out: no value." in mapped.warnings
    plan = core.remediate(mapped["output"], block_size=400, folder=tmp_path)
    assert plan.warnings[0] == "From the simulation: Row 3 (M3): left out: no value."
    report = plan["report"].read_text(encoding="utf-8")
    assert all(text in report for text in ("Meuse &lt;b&gt;", "Survey &amp; Co", "zinc above 500 mg/kg", "<td>M"))
    labels = [item.get("labelText", "") for item in ElementTree.parse(plan["output_layout"]).iter("LayoutItem")]
    assert any("Survey & Co" in text for text in labels)
    assert not any("[%" in text for text in labels)
    outlines, site = geopandas.read_file(plan["output_outlines"]), geopandas.read_file(QUICK["mask"])
    assert outlines.within(unary_union(list(site.geometry)).buffer(1e-3)).all()
    assert outlines["area"].sum() == pytest.approx(plan["area_removed"], rel=0.03)
    with pytest.raises(core.InputError, match="UNIT converts nothing"):
        core.remediate(mapped["output"], block_size=400, unit="µg/kg")


def test_local_coordinates_take_their_unit_from_the_stack(tmp_path):
    table = pandas.DataFrame({"x": [10, 50, 90], "y": [20, 80, 30], "v": [1, 5, 2], "v_unit": "ppm"})
    model = {"transform": "log", "variogram": "1 spherical(50)", "extent": (0, 0, 100, 100), "cell_size": 10}
    stack = core.simulate(table, "v", **model, realizations=30, map_unit="ft", output=tmp_path / "v.tif")["output"]
    assert header(stack)["tags"]["CONDSIM_UNIT"] == "ppm"
    assert "v above 2 ppm" in (summary := core.probability(stack, 2).summary)
    assert "10,000 ft²" in summary
    with pytest.raises(core.InputError, match="MAP_UNIT"):
        core.simulate(table, "v", **model, crs=28992, suspect_places="keep", map_unit="ft", output=stack)
