"""Tied samples and bent measurement errors, against exact conditioning by weighting draws from the prior."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from laws import covariance_matrix
from scipy import stats
from sites import synthetic, table_of

from condsim.core import fit, riskmap, validate
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.gaussian.kriging import krige
from condsim.core.families.gaussian.model import GaussianModel
from condsim.core.feedback import Feedback
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.transforms import BoxCox, Log
from condsim.core.samples.observations import Observations
from condsim.core.sampling.bounded_normal import moments_between

VARIOGRAM = parse_variogram("0.05 nugget + 0.95 exponential(100)")
X, TARGETS = np.array([0.0, 12, 30, 55, 70]), np.array([5.0, 40, 62, 90])
SQUARE = {"extent": (0, 0, 1000, 1000), "cell_size": 40, "realizations": 60, "parameter_uncertainty": "off"}


def assert_near_exact(transform, samples, weigh):
    """Within 3% of a standard deviation, which is the approximation's error and the reference's together."""
    everywhere = np.concatenate([X, TARGETS]), np.zeros(9)
    prior = covariance_matrix(VARIOGRAM, everywhere, everywhere) + VARIOGRAM.nugget * np.eye(9)
    draws = np.random.default_rng(1).standard_normal((2_000_000, 9)) @ np.linalg.cholesky(prior).T
    weights = weigh(transform.inverse(draws[:, :5])).prod(axis=1)
    mean = np.average(draws[:, 5:], axis=0, weights=weights)
    deviation = np.sqrt(np.average((draws[:, 5:] - mean) ** 2, axis=0, weights=weights))
    found = krige(GaussianModel(transform, VARIOGRAM, mean=0), samples, (TARGETS, np.zeros(4)), None, Feedback())
    assert np.abs((found.mean - mean) / deviation).max() < 0.03
    assert np.sqrt(found.variance) == pytest.approx(deviation, rel=0.03)


def test_tied_samples_condition_as_intervals():
    transform, values = NormalScore((0, 0, 1, 1, 5, 5), (-3, 0, 0.01, 0.8, 0.81, 3)), np.array([0, 0, 1, 5, 0])
    assert_near_exact(transform, Observations(X, 0 * X, values), lambda true: true == values)


def test_an_error_in_data_units_is_not_ignored_at_low_values():
    values = np.array([0.05, 0.3, 1.5, 2.5, 0.1])
    samples = Observations(X, 0 * X, values, np.full(5, 0.4))
    assert_near_exact(Log(), samples, lambda true: stats.norm.pdf(values, true, 0.4))


def test_an_error_in_percent_does_not_discount_high_values():
    values = np.array([0.5, 0.8, 2.5, 3.0, 1.0])
    samples = Observations(X, 0 * X, values, 0.3 * values, has_relative_errors=True)
    assert_near_exact(
        BoxCox(power=0.4), samples, lambda true: stats.norm.pdf(np.log(values), np.log(true + 1e-30), 0.3)
    )


@given(st.floats(-30, 30), st.floats(0.05, 20) | st.just(np.inf), st.sampled_from([1, -1]))
def test_truncated_moments_are_scipys(low, width, side):
    a, b = sorted([side * low, side * (low + width)])
    _, mean, variance = moments_between(np.ones(1), np.full(1, 2.0), np.array([1 + 2 * a]), np.array([1 + 2 * b]))
    assert (mean[0], variance[0]) == pytest.approx(stats.truncnorm.stats(a, b, 1, 2), rel=1e-4, abs=1e-6)


def mostly_zeros(generator):
    samples = synthetic("1 exponential(150)", 200, generator)
    return table_of(replace(samples, values=np.maximum(samples.values - 1, 0)))


def test_mostly_zeros_keep_their_share():
    """Taken at face value, they shrank the area above zero to a fraction of the samples' share."""
    generator = np.random.default_rng(1)
    tables = [mostly_zeros(generator) for _ in range(4)]
    found = [
        riskmap(table, "z", 0, structure="exponential", anisotropy="off", **SQUARE)["area_mean"] / 1e6
        for table in tables
    ]
    assert np.mean(found) == pytest.approx(np.mean([table["z"] > 0 for table in tables]), abs=0.02)


@pytest.mark.slow
def test_the_intervals_of_mostly_zeros_are_judged_fairly():
    result = validate(mostly_zeros(np.random.default_rng(1)), "z")
    assert "usable" in result.summary
    assert any("count as intervals" in note.text for note in result.notes)


def test_a_formula_that_cannot_take_ties_is_warned_of():
    assert "biases the areas" in " ".join(fit(mostly_zeros(np.random.default_rng(1)), "z", transform="none").warnings)


@pytest.mark.slow
def test_a_declared_error_does_not_sway_the_transform():
    generator = np.random.default_rng(1)
    for _ in range(4):
        samples = synthetic("0.09 nugget + 1 exponential(200)", 150, generator)
        table = table_of(replace(samples, values=np.exp(samples.values)))
        form = {"structure": "exponential", "anisotropy": "off"}
        declared = fit(table, "z", measurement_error=30, error_unit="percent", **form)
        assert declared["fitted_transform"] == fit(table, "z", **form)["fitted_transform"] != "none"
