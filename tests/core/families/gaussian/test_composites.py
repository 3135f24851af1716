"""Composite samples: kriging's law without a transform, and rejection sampling's with one."""

import numpy as np
import pytest
from laws import kriging_law, prepared
from scipy import sparse
from shapely.geometry import Point, box
from sites import MEUSE, REFERENCE_MODEL, frame, read, synthetic

from condsim.core import simulate
from condsim.core.covariance.text import parse_variogram
from condsim.core.errors import InputError
from condsim.core.families.gaussian.model import GaussianModel
from condsim.core.feedback import Feedback
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.transforms import Identity, Log
from condsim.core.inference.trend import Trend
from condsim.core.samples.conditions import Composites
from condsim.core.samples.observations import Observations
from condsim.core.sampling.stream import realizations
from condsim.core.space.coverage import covered_areas
from condsim.core.space.grid import Grid

QUIET, GRID = Feedback(), Grid(0, 30, 10, 10, 3, 4)
VARIOGRAM = parse_variogram("0.2 nugget + 0.8 exponential(70, 30, 60)")
SHARES = np.array([[2, 1, 0, 0, 2, 1, 0, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1, 1, 1, 0, 0, 1, 2]]) / 6
# The last sample has an error, and shares the nugget of the cell on whose centre it lies.
SAMPLES = Observations([3, 38, 17, 31, 25], [4, 27, 22, 2, 15], [1.2, 0.6, 2.0, 0.9, 1.4], [0, 0, 0, 0, 0.4])
FIELDS = {"extent": (178500, 329600, 181500, 333700), "cell_size": 50, "realizations": 4, **REFERENCE_MODEL}
PLOTS = [box(179000, 330000, 179410, 330330), Point(180500, 332000).buffer(300), box(179200, 330200, 179700, 330600)]


def tiles(grid, side):
    rows, columns = np.divmod(np.arange(grid.size), grid.columns)
    tile = rows // side * (grid.columns // side) + columns // side
    return (tile == np.arange(tile.max() + 1)[:, None]) / side**2


def drawn(model, samples, shares, averages, count, grid=GRID):
    composites = Composites(sparse.csr_matrix(shares), np.array(averages), list(map(str, averages)))
    sampler = prepared(model, grid, samples, composites=composites)
    return np.array(list(realizations(sampler, count, 1, 1, QUIET))).reshape(count, -1)


def law(model, samples):
    design = model.design(GRID.centres(), None, samples)
    return kriging_law(VARIOGRAM, GRID.centres(), model.scores(samples), design)


def assert_same_law(found, mean, covariance, error):
    deviation = np.sqrt(covariance.diagonal())
    assert np.abs((found.mean(axis=0) - mean) / deviation).max() < 4 * error
    assert np.abs((np.cov(found.T) - covariance) / np.outer(deviation, deviation)).max() < 5 * error


@pytest.mark.parametrize("trend", ["constant", "linear"])
def test_without_a_transform_the_law_is_kriging_from_points_and_averages(trend):
    model, averages = GaussianModel(Identity(), VARIOGRAM, trend=Trend(trend)), np.array([2.5, 0.2])
    found, (mean, covariance) = drawn(model, SAMPLES, SHARES, averages, 6000), law(model, SAMPLES)
    gain = np.linalg.solve(SHARES @ covariance @ SHARES.T, SHARES @ covariance).T
    assert np.abs(found @ SHARES.T - averages).max() < 1e-5
    assert_same_law(
        found, mean + gain @ (averages - SHARES @ mean), covariance - gain @ SHARES @ covariance, 6000**-0.5
    )


@pytest.mark.slow
def test_under_a_logarithm_the_law_is_that_of_rejection_sampling():
    model, samples = GaussianModel(Log(), VARIOGRAM), SAMPLES.subset(np.arange(4))
    found = drawn(model, samples, SHARES[1:], [3.0], 800)
    prior = np.random.default_rng(1).multivariate_normal(*law(model, samples), 1_000_000)
    kept = prior[np.abs(np.exp(prior) @ SHARES[1] - 3) < 0.05]
    assert np.abs(found @ SHARES[1] / 3 - 1).max() < 1e-4
    assert_same_law(np.log(found), kept.mean(axis=0), np.cov(kept.T), np.sqrt(1 / 800 + 1 / len(kept)))


def test_where_most_values_are_zero_the_law_is_that_of_rejection_sampling():
    model = GaussianModel(Identity(0.0), VARIOGRAM, -0.5)
    found = drawn(model, None, SHARES[1:], [0.3], 500)
    prior = np.random.default_rng(1).multivariate_normal(*kriging_law(VARIOGRAM, GRID.centres(), None, None), 500_000)
    prior = np.maximum(prior - 0.5, 0)
    kept = prior[np.abs(prior @ SHARES[1] - 0.3) < 0.01]
    assert np.abs((found.mean(axis=0) - kept.mean(axis=0)) / kept.std(axis=0)).max() < 4 * np.sqrt(
        1 / 500 + 1 / len(kept)
    )


@pytest.mark.parametrize(
    ("transform", "least", "most"),
    [(NormalScore((0, 0, 1, 9), (-3, 0.3, 1, 3)), 0.05, 1), (Log(), 1e-3, 100), (Identity(0.0, 1.0), 0.9, 0.99999)],
    ids=["mostly zeros", "five decades", "near a limit"],
)
def test_a_site_tiled_with_composites_gets_every_average(transform, least, most):
    grid = Grid(0, 1000, 50, 50, 20, 20)
    model, shares = GaussianModel(transform, parse_variogram("0.1 nugget + 0.9 exponential(400)"), 0.0), tiles(grid, 4)
    averages = np.geomspace(least, most, 25)
    assert np.abs(drawn(model, None, shares, averages, 4, grid) @ shares.T / averages - 1).max() < 1e-4


def test_averages_stay_exact_when_the_fft_conditions_a_smooth_field():
    text, grid = "0.001 nugget + 1 gaussian(300, 200, 60)", Grid(0, 1000, 10, 10, 100, 100)
    samples, shares = synthetic(text, 210, np.random.default_rng(1)), tiles(grid, 20)
    found = drawn(GaussianModel(Identity(), parse_variogram(text)), samples, shares, np.zeros(25), 2, grid)
    assert np.abs(found @ shares.T).max() < 1e-5


def test_a_sample_on_a_centre_counts_in_the_average():
    samples = Observations([5, 38, 17], [25, 27, 2], [4.0, 0.6, 2.0])
    found = drawn(GaussianModel(Log(), VARIOGRAM), samples, SHARES, [2.0, 1.0], 4)
    assert np.all(found[:, 0] == 4)
    assert np.allclose(found @ SHARES.T, [2, 1], rtol=1e-4)


@pytest.mark.parametrize("model", [REFERENCE_MODEL, {"transform": "normalscore", "variogram": "1 spherical(900)"}])
def test_overlapping_polygons_get_their_averages(model, tmp_path):
    composites = frame(PLOTS, mean=["700", "250,5", "600"])
    options = {**FIELDS, **model, "output": tmp_path / "s.tif"}
    stack = read(simulate(MEUSE, "zinc", composites=composites, composite_field="mean", **options)["output"])
    areas = covered_areas(PLOTS, Grid(178500, 333700, 50, 50, 82, 60), QUIET).toarray()
    assert np.allclose(stack.reshape(4, -1) @ areas.T / areas.sum(axis=1), [700, 250.5, 600], rtol=2e-4)


@pytest.mark.parametrize(
    ("shapes", "averages", "options", "message"),
    [
        (PLOTS[:1] * 2, [500, 600], {}, "already follow"),
        (PLOTS[:1], [-5], {}, "not inside the model's limits"),
        ([box(178000, 330000, 178800, 330300)], [500], {}, "outside the simulated cells"),
        (PLOTS[:1], ["<5"], {}, "not a number"),
        (PLOTS[:1], [500], {"sample_cells": "sample"}, "SAMPLE_CELLS"),
        (PLOTS[:1], [500], {"composite_field": None}, "need both"),
    ],
)
def test_impossible_composites_are_refused(shapes, averages, options, message, tmp_path):
    options = {**FIELDS, "composites": frame(shapes, mean=averages), "composite_field": "mean", **options}
    with pytest.raises(InputError, match=message):
        simulate(MEUSE, "zinc", output=tmp_path / "s.tif", **options)


def test_an_average_in_another_unit_is_warned_of(tmp_path):
    options = {**FIELDS, "composites": frame(PLOTS[:1], mean=[0.5]), "composite_field": "mean"}
    assert any("its unit" in each for each in simulate(MEUSE, "zinc", output=tmp_path / "s.tif", **options).warnings)
