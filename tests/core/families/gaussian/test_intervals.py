"""Non-detects as bounds: the sampler's law against rejection sampling, and the fit against the truth."""

from dataclasses import replace

import numpy as np
import pytest
from censoring_experiment import TREATMENTS, area_errors
from hypothesis import given
from hypothesis import strategies as st
from laws import covariance_matrix, prepared
from scipy import special
from sites import read, synthetic, table_of

from condsim.core import explore, krige, riskmap, simulate, simulatepower, validate
from condsim.core.covariance.text import parse_variogram
from condsim.core.errors import InputError, ModelError
from condsim.core.families.gaussian.fit import fit_model
from condsim.core.families.gaussian.model import GaussianModel
from condsim.core.families.gaussian.options import FitOptions
from condsim.core.feedback import Feedback
from condsim.core.inference.censored_histogram import resolved_range, weighted_values
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.predictive import Predictive
from condsim.core.inference.transforms import BoxCox, Identity, Log
from condsim.core.inference.uncertainty import ParameterCovariance
from condsim.core.samples.observations import Observations
from condsim.core.sampling.chains import ChainPlan
from condsim.core.sampling.stream import realizations
from condsim.core.space.grid import Grid

QUIET, INF = Feedback(), np.inf
ROW = Grid(0, 10, 10, 10, 1, 8)
SQUARE = {"extent": (0, 0, 1000, 1000), "cell_size": 40}
TRUTH = "0.1 nugget + 0.9 exponential(400)"


def censored(samples, limit):
    is_low = samples.values < limit
    values = np.maximum(samples.values, limit)
    return Observations(*samples.points, values, low=np.where(is_low, -INF, values), high=values)


def as_text(samples):
    written = [("<" if below else "") + repr(float(z)) for below, z in zip(samples.is_interval, samples.values)]
    return table_of(samples, z=written)


def lognormal(count, seed):
    field = synthetic(TRUTH, count, np.random.default_rng(seed))
    return replace(field, values=np.exp(field.values))


@pytest.mark.parametrize(
    ("text", "mean", "drawn"),
    [
        ("0.1 nugget + 0.9 exponential(60)", 0.3, False),
        ("0.01 nugget + 1 gaussian(50)", None, False),
        ("0.1 nugget + 0.9 exponential(60)", None, True),
    ],
)
def test_realizations_have_the_law_of_rejection_sampling(text, mean, drawn):
    """Two measured samples, three bounded ones, and one of those on a cell's centre. An unknown mean is a vague one."""
    variogram, x = parse_variogram(text), np.array([2.0, 71, 18, 35, 52])
    low, high = np.array([1.5, 0.7, -INF, -INF, 1.2]), np.array([1.5, 0.7, 0.9, 1.1, INF])
    samples = Observations(x, np.full(5, 5.0), np.where(low > 0, low, high), low=low, high=high)
    # So narrow that the law is the fitted variogram's, but reached by way of drawn ones.
    covariance = ParameterCovariance(tuple(map(tuple, np.diag([1e-6, 1e-6, 0, 0, 0])))) if drawn else None
    model = GaussianModel(Log(), variogram, mean, parameter_covariance=covariance)
    count = 1000 if drawn else 6000
    sampler = prepared(model, ROW, samples, plan=ChainPlan(1, 400, 10))
    found = np.log(np.array(list(realizations(sampler, count, 1, 1, QUIET)))[:, 0])

    places = np.concatenate([x, ROW.centres()[0]]), np.full(13, 5.0)
    prior = covariance_matrix(variogram, places, places) + variogram.nugget * (places[0][:, None] == places[0])
    prior += 1e4 * (mean is None)
    gain = np.linalg.solve(prior[:2, :2], prior[:2, 2:]).T
    centre = (mean or 0) + gain @ (np.log(low[:2]) - (mean or 0))
    draws = np.random.default_rng(2).multivariate_normal(centre, prior[2:, 2:] - gain @ prior[:2, 2:], 1_000_000)
    kept = draws[np.all((np.exp(draws[:, :3]) > low[2:]) & (np.exp(draws[:, :3]) < high[2:]), axis=1), 3:]

    deviation, error = kept.std(axis=0), np.sqrt(1 / count + 1 / len(kept))
    assert found[:, 3].max() <= np.log(1.1) + 1e-6
    assert np.abs((found.mean(axis=0) - kept.mean(axis=0)) / deviation).max() < 4 * error
    assert np.abs((np.cov(found.T) - np.cov(kept.T)) / np.outer(deviation, deviation)).max() < 6 * error


@given(
    st.sampled_from(
        [Identity(0.0, 9.0), Log(), BoxCox(0.0, 9.0, -0.5), BoxCox(power=0.5), NormalScore((0, 2, 2, 9), (-3, 0, 1, 3))]
    ),
    st.sampled_from([-INF, -1.0, 0.0, 0.5, 2.0]),
    st.sampled_from([2.5, 9.0, 20.0, INF]),
    st.floats(-6, 6),
)
def test_the_scores_of_an_interval_are_those_of_its_values(transform, low, high, score):
    (first,), (last,) = transform.interval(np.array([low]), np.array([high]))
    value = transform.inverse(np.array(score))
    assert low - 1e-9 <= value <= high + 1e-9 if first < score < last else not low + 1e-9 < value < high - 1e-9


def test_the_histogram_sees_through_several_detection_limits():
    generator = np.random.default_rng(1)
    true, limits = np.exp(generator.standard_normal(4000)), generator.choice([0.5, 1.0, 3.0], 4000)
    values, weights = weighted_values(censored(Observations(true, true, true), limits))
    for cut in (0.5, 0.8, 1.0, 2.0, 5.0):
        assert weights[values < cut].sum() / weights.sum() == pytest.approx(special.ndtr(np.log(cut)), abs=0.03)


def capped(samples, limit):
    values = np.minimum(samples.values, limit)
    return Observations(*samples.points, values, low=values, high=np.where(samples.values > limit, INF, values))


def test_non_detects_hand_their_weight_to_measured_zeros():
    generator = np.random.default_rng(1)
    true, limits = np.maximum(generator.standard_normal(4000) + 0.5, 0), generator.choice([0, 0.5], 4000)
    values, weights = weighted_values(censored(Observations(true, true, true), limits))
    assert weights[values == 0].sum() / weights.sum() == pytest.approx(special.ndtr(-0.5), abs=0.03)


@pytest.mark.parametrize("upper", [None, 1e6])
@pytest.mark.parametrize(
    "law", [np.exp, lambda z: z, lambda z: z + 5, lambda z: np.exp(z) * (z > -1.5)], ids=["log", "±", "+", "zeros"]
)
def test_the_histogram_goes_on_above_an_upper_limit_of_measurement(law, upper):
    true = law(special.ndtri((np.arange(500) + 0.5) / 500))
    values, weights = weighted_values(capped(Observations(true, true, true), law(0.5)), None, upper)
    for score in (0.5, 1.0, 2.0):
        assert weights[values > law(score)].sum() / weights.sum() == pytest.approx(special.ndtr(-score), abs=0.02)


@pytest.mark.parametrize("transform", ["auto", "normalscore", "boxcox"])
def test_a_map_does_not_stop_just_above_an_upper_limit_of_measurement(transform):
    samples, options = lognormal(100, 1), FitOptions(transform=transform, structure="exponential", anisotropy="off")
    model = fit_model(capped(samples, np.quantile(samples.values, 0.6)), (), options, QUIET).model
    assert model.transform.limits[1] > np.quantile(samples.values, 0.98)


def test_a_law_gains_nothing_by_stopping_at_the_limit():
    true = np.exp(special.ndtri((np.arange(200) + 0.5) / 200))
    samples = capped(Observations(true, true, true), 1.0)
    right, stopped = (
        Predictive(Log(None, upper), np.zeros(200), np.ones(200)).crps(samples.ends, QUIET, resolved_range(samples))
        for upper in (None, 1.0)
    )
    assert right == pytest.approx(stopped)


def test_a_detection_limit_above_all_values_does_not_stretch_the_tail():
    samples, options = lognormal(60, 1), FitOptions(transform="boxcox", boxcox_power=0, structure="exponential")
    limits = np.where(np.arange(60) % 4, 0, 1000)
    assert fit_model(censored(samples, limits), (), options, QUIET).model.transform.limits[1] <= 1000


def test_the_fit_recovers_what_the_uncensored_samples_give():
    ratios, options = [], FitOptions(transform="log", structure="exponential", anisotropy="off")
    for seed in range(6):
        samples = lognormal(200, seed)
        whole, cut = (
            fit_model(each, (), options, QUIET).model
            for each in (samples, censored(samples, np.quantile(samples.values, 0.4)))
        )
        ratios.append([np.log(cut.variogram.sill / whole.variogram.sill), cut.estimated_mean - whole.estimated_mean])
    assert np.abs(np.mean(ratios, axis=0)).max() < 0.15


@pytest.mark.parametrize("transform", ["auto", "normalscore", "boxcox", "none"])
def test_non_detects_stay_below_their_limit_under_every_transform(transform, tmp_path):
    samples = lognormal(60, 3)
    cells = np.random.default_rng(3).choice(625, 60, replace=False)
    x, y = Grid(0, 1000, 40, 40, 25, 25).centres(cells)
    samples = censored(Observations(x, y, samples.values), np.quantile(samples.values, 0.4))
    result = simulate(as_text(samples), "z", transform=transform, realizations=8, output=tmp_path / "s.tif", **SQUARE)
    there = read(result["output"]).reshape(8, -1)[:, cells]
    assert result["r_hat"] < 1.05
    assert np.all(there[:, samples.is_interval] <= samples.values.min() * (1 + 1e-5))
    assert there[:, samples.is_interval].std(axis=0).mean() > 0.02 * samples.values.min()
    assert np.allclose(there[:, ~samples.is_interval], samples.values[~samples.is_interval], rtol=1e-6)


def test_every_gaussian_algorithm_takes_intervals(tmp_path):
    samples = lognormal(150, 4)
    limit = np.quantile(samples.values, 0.4)
    table, model = as_text(censored(samples, limit)), {"transform": "log", "variogram": TRUTH}
    risk = riskmap(table, "z", threshold=3, realizations=20, output=tmp_path / "s.tif", **model, **SQUARE)
    checked = validate(table, "z", stack=risk["output"], output=tmp_path / "e.gpkg", report=tmp_path / "v.html")
    assert checked["coverage_90"] == pytest.approx(0.9, abs=0.06)
    assert checked.summary.count(": reproduced") == 2
    assert read(krige(table, "z", output=tmp_path / "k.tif", **model, **SQUARE)["output"]).min() < limit
    power = simulatepower(table, "z", formula="z^2", realizations=2, output=tmp_path / "p.tif", **model, **SQUARE)
    assert np.mean(read(power["output"]) < limit**2) == pytest.approx(0.4, abs=0.1)
    explore(table, "z", report=tmp_path / "x.html")
    assert "60 intervals stand at their limits" in (tmp_path / "x.html").read_text()


def test_intervals_that_cannot_be_fitted_are_refused():
    samples = lognormal(30, 5)
    with pytest.raises(InputError, match="Least squares"):
        fit_model(censored(samples, 1.0), (), FitOptions(fit_method="wls"), QUIET)
    with pytest.raises(InputError, match="29 of the 30 samples are intervals"):
        fit_model(censored(samples, np.sort(samples.values)[29]), (), FitOptions(), QUIET)
    with pytest.raises(ModelError, match="known MEAN"):
        model = GaussianModel(Log(), parse_variogram(TRUTH))
        prepared(model, ROW, censored(samples, 100.0), plan=ChainPlan(1, 100))


@pytest.mark.slow
def test_bounds_give_the_area_above_a_threshold_better_than_half_the_limit(tmp_path):
    options = {"transform": "log", "structure": "exponential", "anisotropy": "off"}
    errors = [area_errors(number, tmp_path, TREATMENTS[:2], **options) for number in range(12)]
    bounds, halved = np.sqrt(np.mean(np.square(errors), axis=(0, 2)))
    assert bounds < halved
