import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import special, stats

from condsim.core import ModelError
from condsim.core.feedback import Feedback
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.predictive import Predictive
from condsim.core.inference.transforms import BoxCox, Identity, Log

SAMPLES = st.lists(st.integers(0, 30).map(float), min_size=2, max_size=60).filter(lambda values: len(set(values)) > 1)


def test_normal_scores_are_those_of_the_middle_ranks():
    values = np.array([5.0, 1, 3, 3, 9])
    assert NormalScore.of(values).forward(values) == pytest.approx(special.ndtri([0.7, 0.1, 0.4, 0.4, 0.9]))


def test_weights_set_the_shares():
    values = np.array([1.0, 2, 3])
    assert NormalScore.of(values, np.array([2.0, 1, 1])).forward(values) == pytest.approx(
        special.ndtri([0.25, 0.625, 0.875])
    )


@given(SAMPLES, st.randoms(use_true_random=False))
def test_normal_scores_ignore_order_return_the_samples_and_stay_bounded(values, random):
    transform, values = NormalScore.of(np.array(values)), np.array(random.sample(values, len(values)))
    assert NormalScore.of(values) == transform
    assert transform.inverse(transform.forward(values)) == pytest.approx(values)
    low, high = transform.inverse(np.array([-40.0, 40]))
    assert 0 <= low <= values.min() < values.max() <= high < np.inf


def test_realizations_repeat_a_shared_value_as_often_as_the_samples():
    transform = NormalScore.of(np.concatenate([np.zeros(600), np.arange(1.0, 401)]))
    drawn = transform.inverse(special.ndtri((np.arange(10_000) + 0.5) / 10_000))
    assert np.mean(drawn == 0) == pytest.approx(0.6, abs=0.001)


@given(st.floats(-1, 2).map(lambda power: round(power, 2)), st.floats(0.01, 100))
def test_box_cox_is_the_textbook_one_and_inverts(power, value):
    transform, values = BoxCox(upper=1000, power=power, shift=1, scale=2), np.array([value])
    assert transform.forward(values) == pytest.approx(stats.boxcox((values + 1) / 2, power))
    assert transform.inverse(transform.forward(values)) == pytest.approx(values)
    step = (transform.forward(values + 1e-4) - transform.forward(values - 1e-4)) / 2e-4
    assert transform.slope(values) == pytest.approx(step, rel=1e-4)


@pytest.mark.parametrize("power", [-0.5, 0, 0.5])
def test_box_cox_tails_end_at_the_limits(power):
    assert BoxCox(0, 50, power, shift=1).inverse(np.float32([-1e3, 1e3])) == pytest.approx([0, 50])


@pytest.mark.parametrize(
    ("transform", "message"),
    [(Log(), "above zero"), (Identity(lower=1), "beyond the model's limits"), (BoxCox(power=0.5), "above 0")],
)
def test_values_that_cannot_be_honoured_are_refused(transform, message):
    with pytest.raises(ModelError, match=message):
        transform.forward(np.array([0.0, 2]))


def test_quadrature_gives_the_lognormal_and_the_squared_normal_moments():
    mean, variance = np.array([0.0, 2, 1]), np.array([0.3, 1.5, 0])
    exact = Predictive(Log(), mean, variance).moments(Feedback())
    assert exact[0][:2] == pytest.approx(stats.lognorm(np.sqrt(variance[:2]), scale=np.exp(mean[:2])).mean())
    assert np.allclose(Predictive(BoxCox(power=0), mean, variance).moments(Feedback()), exact, rtol=1e-5, atol=1e-9)
    squared = Predictive(BoxCox(power=0.5), np.array([18.0]), np.array([4.0])).moments(Feedback())
    assert np.ravel(squared) == pytest.approx([101, np.sqrt(402)])


def test_crps_is_that_of_the_normal_law():
    z = np.array([-2.5, 0, 0.73])
    exact = 3 * (z * (2 * stats.norm.cdf(z) - 1) + 2 * stats.norm.pdf(z) - 1 / np.sqrt(np.pi))
    found = Predictive(Identity(), np.full(3, 10.0), np.full(3, 9.0)).crps(10 + 3 * z, Feedback())
    assert found == pytest.approx(exact, rel=1e-3)


def test_many_scores_at_once_get_the_values_of_the_table():
    generator = np.random.default_rng(1)
    transform = NormalScore.of(np.maximum(generator.lognormal(size=200), 0.5))
    scores = np.append(2 * generator.standard_normal(50_000), [np.inf, -np.inf, np.nan]).astype(np.float32)
    expected = np.interp(scores, transform.scores, transform.values)
    np.testing.assert_allclose(transform.inverse(scores), expected, rtol=1e-5)
    assert np.mean(transform.inverse(scores) == 0.5) == pytest.approx(np.mean(expected == 0.5), abs=1e-4)
