"""Categories in three dimensions: the law beside one sample, vertical proportion curves, and whole holes left out."""

import json

import geopandas
import numpy as np
import pandas
import pytest
from scipy import stats
from sites import read

from condsim import core
from condsim.core.covariance.text import parse_variogram
from condsim.core.samples.compositing import composited, cut_into_pieces
from condsim.core.samples.observations import Observations

GRID = {"extent": (0, 0, 100, 100), "cell_size": 20}


def logs(holes=16):
    """Sand over clay, whose contact undulates about a depth of 2."""
    x, y = np.repeat(100 * np.random.default_rng(1).random((2, holes)), 8, axis=1)
    top = np.tile(np.arange(0, 4, 0.5), holes)
    soil = np.where(top + 0.25 < 2 + 0.8 * np.sin(x / 15), "sand", "clay")
    return pandas.DataFrame({"x": x, "y": y, "depth_from": top, "depth_to": top + 0.5, "soil": soil})


def test_the_chance_beside_one_sample_is_that_of_the_arcsine_law(tmp_path):
    sample = pandas.DataFrame({"x": [45], "y": [52], "depth": [0.7], "side": [1]})
    text, count = "1 exponential(120, vertical=3)", 2000
    options = {"variogram": text, "proportion": 0.5, "top": 0, "bottom": 2, "cell_height": 1, "realizations": count}
    result = core.simulateexcursion(sample, "side", from_field="depth", **GRID, **options, folder=tmp_path, output=None)
    z, y, x = np.meshgrid([0.5, 1.5], np.arange(90, 0, -20), np.arange(10, 100, 20), indexing="ij")
    expected = 0.5 + np.arcsin(parse_variogram(text).covariance(x - 45, y - 52, z - 0.7)) / np.pi
    errors = (read(result["output_probability"]) - expected) / np.sqrt(expected * (1 - expected) / count)
    assert np.abs(errors).max() < stats.norm.isf(1e-3 / errors.size)


def test_proportions_follow_the_depth_far_from_any_hole(tmp_path):
    fitted = core.fitplurigaussian(logs(), "soil", folder=tmp_path / "fit")
    assert "vertical=" in fitted["fitted_variogram"]
    curves = json.loads(fitted["output_model"].read_text())["vertical_proportions"]
    far = {"extent": (0, 0, 4000, 400), "cell_size": 400, "realizations": 200, "max_sweeps": 100}
    result = core.simulateplurigaussian(logs(), "soil", model=fitted["output_model"], **far, folder=tmp_path)
    clay = read(result["output_probability"])[:8].mean(axis=(1, 2))
    assert clay == pytest.approx(
        np.interp(np.arange(0.25, 4, 0.5), curves["z"], np.array(curves["shares"])[:, 0]), abs=0.06
    )
    assert clay[0] < 0.15 < 0.85 < clay[-1]


def test_validation_leaves_out_whole_holes(tmp_path):
    result = core.validate(logs(), "soil", family="plurigaussian", folds=2, max_sweeps=100, output=tmp_path / "e.gpkg")
    points = geopandas.read_file(result["output"])
    assert points.groupby(points.geometry.x)["fold"].nunique().eq(1).all()
    assert result["brier"] < 0.15


@pytest.mark.parametrize("name", ["simulateboolean", "simulatesubstitution", "simulatediffusion"])
def test_the_families_of_the_plan_refuse_depths(tmp_path, name):
    table = logs().assign(v=lambda rows: 1 + rows.depth_from)
    options = {"field": "soil", "category": "sand", "radius": 10} if name == "simulateboolean" else {"field": "v"}
    with pytest.raises(core.InputError, match="works in the plan"):
        getattr(core, name)(table, **options, folder=tmp_path)


def test_composites_keep_the_share_of_thin_beds_and_lose_no_category():
    count = 9000
    values = 1.0 * (np.random.default_rng(1).random(count) < 0.15)
    values[3] = 2
    holes, starts = np.divmod(np.arange(count), 90)
    pieces = cut_into_pieces(holes, 1.0 * starts, starts + 1.0, 5)
    found = composited(Observations(holes, holes, values), pieces, (pieces.holes, pieces.holes, pieces.starts), True)
    assert found.values.tolist() == [2, *values[7::5]]
