"""The automatic model on sites with hot spots, a background, or a bounded scale."""

import json

import numpy as np
import pandas
import pytest
from cases import CASES
from sites import read, synthetic, table_of, values_at

from condsim import core

QUICK = {"cell_size": 40, "realizations": 100}


@pytest.mark.parametrize("transform", ["auto", "log", "boxcox"])
def test_no_tail_outweighs_the_samples(transform):
    mean = pandas.read_csv(CASES / "hot_spots.csv")["Hg"].mean()
    result = core.riskmap(CASES / "hot_spots.csv", "Hg", 1, transform=transform, **QUICK)
    assert result["site_mean"] < 2 * mean
    assert transform != "auto" or result["site_mean"] > mean / 2


def test_a_hot_samples_cell_is_hot(tmp_path):
    table = pandas.read_csv(CASES / "hot_spots.csv")
    core.riskmap(table, "Hg", 1, sample_cells="sample", output_probability=tmp_path / "a.tif", **QUICK)
    assert values_at(tmp_path / "a.tif", table["x"], table["y"])[:, 0].tolist() == (1.0 * (table["Hg"] > 1)).tolist()


@pytest.mark.parametrize("offset", [1000, *(pytest.param(each, marks=pytest.mark.slow) for each in (-500, 1e5))])
def test_a_background_or_a_datum_does_not_move_the_area(offset):
    table = pandas.read_csv(CASES / "offset.csv")
    plain, moved = (core.riskmap(table.assign(v=table["v"] + each), "v", 100 + each, **QUICK) for each in (0, offset))
    assert plain["area_p05"] < moved["area_mean"] < plain["area_p95"]
    assert plain["area_mean"] == pytest.approx(moved["area_mean"], rel=0.1)


def test_percentages_stay_within_their_scale(tmp_path):
    samples = synthetic("0.05 nugget + 1 exponential(400)", 60, np.random.default_rng(1))
    table = table_of(samples, clay=np.clip(50 + 45 * samples.values, 0, 100))
    values = read(core.simulate(table, "clay", output=tmp_path / "a.tif", **QUICK)["output"])
    assert (np.nanmin(values), np.nanmax(values)) == (0, 100)


@pytest.mark.parametrize("text", ["1 nugget", "1 exponential(100000)"])
def test_an_undetermined_range_is_uncertain(tmp_path, text):
    table = table_of(synthetic(text, 30, np.random.default_rng(1)))
    result = core.fit(table, "z", transform="none", output_model=tmp_path / "a.json")
    assert result["fitted_range_se"] > 0.3 * result["fitted_range"]
    assert json.loads((tmp_path / "a.json").read_text())["parameter_covariance"]["log_range"][1] > 0.1
