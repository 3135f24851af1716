"""What new samples are worth, against brute force: realizations are grouped by the result that a sample would give."""

import geopandas
import numpy as np
import pandas
import pytest
from checkout import FIXTURES
from hypothesis import given
from hypothesis import strategies as st
from laws import kriging_law
from scipy import special
from scipy.spatial.distance import pdist
from shapely.geometry import Point, box
from sites import MEUSE, MEUSE_AREA, REFERENCE_MODEL, frame, read

from condsim import core
from condsim.core.covariance.text import parse_variogram
from condsim.core.fields.kriging import Evidence
from condsim.core.planning.losses import CORRELATIONS, decision_losses
from condsim.core.space.grid import Grid
from condsim.core.space.levels import Axis, Levels

TEXT, LIMIT = "0.05 nugget + 1 spherical(90)", 1.5
SAMPLES = pandas.DataFrame({"x": [12, 83, 48, 20], "y": [15, 22, 91, 60], "v": [0.4, 3.1, 1.2, 2.0]})
SMALL = {"transform": "log", "variogram": TEXT, "extent": (0, 0, 100, 100), "cell_size": 10}
GRID, CELL = Grid(0, 100, 10, 10, 10, 10), 57
MEUSE_JOB = {"mask": MEUSE_AREA, "cell_size": 100, **REFERENCE_MODEL}


def law(targets):
    points = SAMPLES.x.to_numpy(float), SAMPLES.y.to_numpy(float)
    evidence = Evidence(points, np.log(SAMPLES.v.to_numpy()), np.zeros(4), np.ones((4, 1)))
    return kriging_law(parse_variogram(TEXT), targets, evidence, np.ones((targets[0].size, 1)))


@pytest.fixture(scope="module")
def truths():
    return np.random.default_rng(1).multivariate_normal(*law(GRID.centres()), 200_000, method="cholesky")


def loss(fails, dig, miss):
    """The loss of the best decision for these realizations, against knowing the truth."""
    chances = fails.mean(axis=0)
    return np.minimum(dig * (1 - chances), (miss - dig) * chances).sum()


def brute_gain(fails, results, dig=1, miss=2):
    """The gain, and its standard error. The best decisions after the result are scored against the best one today."""
    chances, gains = fails.mean(axis=0), []
    for group in np.array_split(np.argsort(results), 100):
        change = 1.0 * (chances >= dig / miss) - (fails[group].mean(axis=0) >= dig / miss)
        gains.append((dig - miss * fails[group]) @ change)
    return np.concatenate(gains).mean(), np.concatenate(gains).std() / np.sqrt(len(fails))


def assert_gain(gain, brute, area):
    assert abs(gain / area - brute[0]) < 3 * brute[1]


def scored(**options):
    place = Point(*np.ravel(GRID.centres(np.array([CELL]))))
    result = core.nextsamples(SAMPLES, "v", LIMIT, 0, planned=place, **SMALL, **options)
    return result["loss_now"] - result["loss_after"], result


@pytest.mark.parametrize(("options", "costs"), [({}, (1, 2)), ({"cost_dig": 3, "cost_miss": 20}, (3, 20))])
def test_one_sample_gains_what_brute_force_finds(truths, tmp_path, options, costs):
    gain, result = scored(**options)
    fails = truths > np.log(LIMIT)
    assert result["loss_now"] == pytest.approx(100 * loss(fails, *costs), rel=0.01)
    assert_gain(gain, brute_gain(fails, truths[:, CELL], *costs), 100)
    value = core.nextsamples(SAMPLES, "v", LIMIT, 1, **SMALL, **options, output_value=tmp_path / "v.tif")
    assert read(value["output_value"]).flat[CELL] == pytest.approx(gain, rel=0.01)
    assert value["loss_now"] - value["loss_after"] == pytest.approx(read(value["output_value"]).max(), rel=0.01)


def test_a_measurement_error_lowers_the_gain_as_brute_force_finds(truths):
    results = truths[:, CELL] + 0.8 * np.random.default_rng(2).standard_normal(len(truths))
    assert_gain(scored(new_error=80, new_error_unit="percent")[0], brute_gain(truths > np.log(LIMIT), results), 100)


def test_the_gain_by_blocks_is_within_a_tenth_of_brute_force(truths):
    means = np.exp(truths).reshape(-1, 2, 5, 2, 5).mean(axis=(2, 4)).reshape(-1, 4)
    expected = 2500 * brute_gain(means > LIMIT, truths[:, CELL])[0]
    assert scored(block_size=50, realizations=4000)[0] == pytest.approx(expected, rel=0.1)


def test_the_other_goals_have_their_closed_forms(truths):
    _, covariance = law(GRID.centres())
    assert scored(goal="variance")[0] == pytest.approx(
        np.mean(covariance[CELL] ** 2) / covariance[CELL, CELL], rel=0.01
    )
    explained = np.corrcoef(np.sum(truths > np.log(LIMIT), axis=1), truths[:, CELL])[0, 1] ** 2
    assert scored(goal="total", realizations=4000)[1]["loss_cut"] == pytest.approx(1 - np.sqrt(1 - explained), rel=0.1)


def test_a_hole_gains_what_its_samples_tell_of_each_voxel():
    text, depths = "0.1 nugget + 1 exponential(80, vertical=3)", [0.3, 1.2, 2.4]
    holes = SAMPLES.merge(pandas.DataFrame({"depth": depths}), how="cross").assign(
        v=lambda rows: rows.v / (1 + rows.depth)
    )
    options = {**SMALL, "variogram": text, "cell_size": 20, "top": 0, "bottom": 3, "cell_height": 1}
    result = core.nextsamples(holes, "v", 1, 0, planned=Point(64, 47), **options)
    cells = Grid(0, 100, 20, 20, 5, 5, levels=Levels(Axis(True), 0, 1, 3)).centres()
    targets = tuple(np.append(own, new) for own, new in zip(cells, ([64] * 3, [47] * 3, [0.5, 1.5, 2.5])))
    evidence = Evidence(
        tuple(holes[["x", "y", "depth"]].to_numpy().T), np.log(holes.v.to_numpy()), np.zeros(12), np.ones((12, 1))
    )
    mean, covariance = kriging_law(parse_variogram(text), targets, evidence, np.ones((78, 1)))
    moves = np.linalg.solve(np.linalg.cholesky(covariance[75:, 75:]), covariance[75:, :75])
    means = mean[:75] + np.random.default_rng(1).standard_normal((50_000, 3)) @ moves
    wrong = special.ndtr(-np.abs(means) / np.sqrt(covariance.diagonal()[:75] - np.sum(moves**2, axis=0)))
    assert result["loss_after"] == pytest.approx(400 * wrong.sum(axis=1).mean(), rel=0.005)


def test_the_points_keep_to_their_rules_and_say_when_to_stop(tmp_path):
    allowed, excluded, planned = (
        box(178_500, 329_600, 180_800, 331_500),
        box(178_400, 329_900, 179_000, 330_400),
        Point(180_400, 330_400),
    )
    rules = {
        "candidates": frame([allowed]),
        "exclude": frame([excluded]),
        "planned": frame([planned]),
        "min_spacing": 250,
    }
    costs = {"cost_dig": 40, "cost_miss": 120, "cost_sample": 2e5}
    result = core.nextsamples(MEUSE, "zinc", 500, 12, **MEUSE_JOB, **rules, **costs, folder=tmp_path)
    points = geopandas.read_file(result["output"])
    assert points["rank"].tolist() == list(range(1, 13))
    assert points.intersects(allowed).all()
    assert not points.intersects(excluded).any()
    assert pdist([*zip(points.x, points.y), planned.coords[0]]).min() >= 250
    assert points.to_crs(4326).geometry.x.tolist() == pytest.approx(points["longitude"].tolist())
    assert 0 < result["best_count"] == np.sum(points["gain"] > 2e5) < 12
    assert result["net_saving"] == pytest.approx(points["net_saving"].max())
    dear = core.nextsamples(MEUSE, "zinc", 500, 2, **MEUSE_JOB, **{**costs, "cost_sample": 1e9})
    assert (dear["best_count"], dear["net_saving"]) == (0, 0)
    assert "No sample is worth its cost" in dear.summary


def test_too_few_candidates_and_other_families_are_refused():
    with pytest.raises(core.InputError, match="too few candidates: 2"):
        core.nextsamples(
            SAMPLES,
            "v",
            LIMIT,
            3,
            candidates=geopandas.GeoDataFrame(geometry=[Point(5, 5), Point(50, 50)]),
            **SMALL,
        )
    with pytest.raises(core.InputError, match="too few candidates"):
        core.nextsamples(SAMPLES, "v", LIMIT, 9, min_spacing=90, **SMALL)
    with pytest.raises(core.ModelError, match="family 'substitution'"):
        core.nextsamples(SAMPLES, "v", LIMIT, 3, model=FIXTURES / "format-2" / "substitution.json")


@given(st.floats(0.01, 0.99), st.sampled_from([0.15, 0.5]), st.integers(0, 500))
def test_the_table_of_losses_is_the_average_over_the_results(chance, cutoff, step):
    results, correlation = special.ndtri((np.arange(20_000) + 0.5) / 20_000), CORRELATIONS[step]
    chances = special.ndtr((special.ndtri(chance) + correlation * results) / np.sqrt(1 - correlation**2))
    expected = np.minimum(cutoff * (1 - chances), (1 - cutoff) * chances).mean()
    assert decision_losses(np.array([chance]), cutoff)[0, step] == pytest.approx(expected, abs=2e-4)
