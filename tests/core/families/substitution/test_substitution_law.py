"""The formulas of substitution fields, and the law of their sampler."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from laws import prepared
from scipy import optimize, special, stats
from scipy.spatial.distance import cdist
from sites import reference_cases
from substitution_fields import correlation_matrices, model_curves, weighted_conditionals

from condsim.core.covariance.shapes import Spherical
from condsim.core.families.substitution.chains import Chains, first_states, run_chains
from condsim.core.families.substitution.correlation import Substitution
from condsim.core.families.substitution.isofactorial import Hermitian, Laguerre
from condsim.core.families.substitution.model import SubstitutionModel
from condsim.core.families.substitution.variograms import ORDERS, QUARTILES
from condsim.core.feedback import Feedback
from condsim.core.inference.normal_score import NormalScore
from condsim.core.samples.observations import Observations
from condsim.core.sampling.chains import ChainPlan
from condsim.core.sampling.diagnostics import probes_between, r_hat
from condsim.core.sampling.stream import realizations
from condsim.core.space.grid import Grid

QUIET = Feedback()
AT_ONE = np.ones(1)
NORMAL = NormalScore((-8.0, 8.0), (-8.0, 8.0))


def law_of(inputs):
    """The law that has a reference case's semivariogram and drift correlation at the distance 1."""
    gamma = inputs["semivariogram"] * inputs["a"] ** (1 if inputs["coding"] == "gaussian" else 2)
    law = Substitution(1 / gamma, coding=inputs["coding"], nugget=1 - inputs.get("c0", 1))
    drift = inputs.get("drift_correlation", 1)
    if drift == 1:
        return law
    share = optimize.brentq(lambda h: Spherical().correlation(h) - drift, 0, 1, xtol=1e-15)
    return replace(law, drift_shape="spherical", drift_range=1 / share)


def drawn(model, grid, samples, count, sharing=None):
    sampler = prepared(model, grid, samples, ChainPlan(1, 200, sharing))
    return np.array(list(realizations(sampler, count, 1, 1, QUIET)), float)


def test_factor_covariances_match_the_reference():
    for case in reference_cases("substitution_factor_covariance"):
        found = law_of(case["inputs"]).factor_covariance(AT_ONE, case["inputs"]["p"])
        assert found[0] == pytest.approx(case["value"], abs=case["tolerance"])
    for case in reference_cases("substitution_full_covariance"):
        found = [law_of(case["inputs"]).factor_covariance(AT_ONE, order)[0] for order in (1, 2, 3)]
        assert found == pytest.approx(case["value"], abs=case["tolerance"])


@pytest.mark.parametrize("name", ["hermitian", "laguerre"])
@pytest.mark.parametrize("kind", ["indicator", "order_omega"])
def test_variograms_match_the_reference(kind, name):
    for case in reference_cases(f"{kind}_variogram_{name}"):
        inputs = case["inputs"]
        family = Laguerre(inputs["m"]) if name == "laguerre" else Hermitian()
        (values,), weights = law_of(inputs).correlations(AT_ONE)
        if kind == "indicator":
            found = family.indicator_variogram(inputs["quantile"], values)
        else:
            found = family.order_variogram(inputs["omega"], values)
        assert np.sum(found * weights) == pytest.approx(case["value"], abs=case["tolerance"])


@given(st.sampled_from(["gaussian", "exponential"]), st.integers(1, 8), st.floats(0.1, 1.9), st.floats(-2, 1))
def test_the_quadrature_gives_the_factor_covariances_and_the_root_squares_back(coding, components, exponent, power):
    law = Substitution(1, components, exponent, coding, 0.1, "squaredspherical", 20)
    distance = np.array([10**power])
    (values,), weights = law.correlations(distance)
    assert np.sum(values**2 * weights) == pytest.approx(law.factor_covariance(distance, 2)[0], abs=1e-6)
    assert law.root().factor_covariance(distance, 2) == pytest.approx(law.factor_covariance(distance))


def test_the_integral_range_is_finite_only_with_a_drift_or_enough_components():
    assert Substitution(10, components=4).integral_range == np.inf
    # 2π ∫ h (1 + 4h/s)^(−5/2) dh, and the spherical's own πa²/5.
    assert Substitution(10, components=5).integral_range == pytest.approx(2 * np.pi * 2.5**2 * 4 / 3, rel=1e-4)
    assert Substitution(1e12, drift_shape="spherical", drift_range=10).integral_range == pytest.approx(20 * np.pi, 1e-3)


def test_the_chains_match_the_three_point_posterior():
    (case,) = reference_cases("substitution_posterior_three_points")
    # exp(−0.5 D²) with γ = |h| is exp(−D²) with γ = |h|/2, in which T is √2 times smaller.
    model = SubstitutionModel(Hermitian(), Substitution(2, nugget=0.02))
    kernel = model.kernel(Observations(case["inputs"]["x"], np.zeros(3), case["inputs"]["y"]), QUIET)
    states = run_chains(kernel.samples, kernel.magnitudes, 1500, 300, np.random.default_rng(0), QUIET)
    directing = np.array([state.directing[:, 0] for row in states for state in row])
    steps = np.abs(np.diff(directing[:, np.argsort(kernel.samples.points[0])])).mean(axis=0)
    assert np.sqrt(2) * steps == pytest.approx(case["value"], abs=case["tolerance"])


def test_the_updated_inverse_stays_that_of_the_correlations():
    generator = np.random.default_rng(0)
    model, table = SubstitutionModel(Laguerre(2), Substitution(1, 2, nugget=0.02)), generator.random((3, 90))
    table[:2, :30] = table[:2, 30:60] + 1e-3 * generator.random((2, 30))
    kernel = model.kernel(Observations(*table), QUIET)
    states = first_states(kernel.samples, kernel.magnitudes, 2, generator)
    chains = Chains(kernel.samples, kernel.magnitudes, states, generator, QUIET)
    chains.rebuild(1)
    before = chains.directing.copy()
    for _ in range(20):
        chains.sweep()
    factor = kernel.samples.factor(chains.directing[1])
    assert np.mean(chains.directing != before) > 0.9
    np.testing.assert_allclose(chains.inverse[1] @ factor @ factor.T, np.eye(90), atol=1e-7)


@pytest.mark.parametrize(
    ("family", "law", "has_ties"),
    [
        (Hermitian(), Substitution(60, 1, 1.5, "gaussian", 0.1, "spherical", 150, 2, 60), False),
        (Hermitian(), Substitution(150, 2, 0.7, "exponential", 0.05), True),
        (Laguerre(1), Substitution(80, 1, 1, "gaussian", 0.15, "squaredspherical", 400), False),
        (Laguerre(2), Substitution(100, 2, 1, "gaussian", 0.2, "squaredspherical", 110), True),
    ],
)
def test_conditional_realizations_have_the_law_that_importance_sampling_gives(family, law, has_ties):
    generator, grid = np.random.default_rng(0), Grid(0, 40, 20, 20, 2, 3)
    x, y = np.array([[2, 14, 33, 41, 58, 75, 25], [35, 12, 27, 4, 24, 8, 55]], float)
    values = np.array([1.6, 1.2, 0.9, -0.5, -0.5, -0.5, 0.3])
    table = NormalScore((-0.5, -0.5, 8.0), (-8.0, -0.5, 8.0)) if has_ties else NORMAL
    ranks = special.ndtr(values) * np.where(has_ties & (values == -0.5), generator.random((100_000, 7)), 1)
    scores, weights = weighted_conditionals(family, law, (x, y), grid.centres(), ranks, generator)
    found = drawn(SubstitutionModel(family, law, table), grid, Observations(x, y, values), 2400, 10).reshape(-1, 6)

    def statistics(fields):
        first, second = np.triu_indices(6)
        return np.hstack([fields, fields[:, first] * fields[:, second], np.abs(np.diff(fields)) ** 0.5])

    exact, ours = statistics(table.inverse(scores)), statistics(found)
    errors = ours.std(axis=0) * np.sqrt(1 / len(ours) + np.sum(weights**2))
    assert np.sum(weights**2) < 1e-3
    assert np.abs((ours.mean(axis=0) - weights @ exact) / errors).max() < 4


@pytest.mark.parametrize(
    ("family", "law"),
    [
        (Hermitian(), Substitution(10, drift_shape="spherical", drift_range=100)),
        (Hermitian(), Substitution(60, 2, 0.6, "exponential", 0.1, anisotropy_ratio=3, azimuth=70)),
        (Laguerre(1), Substitution(20, 1, 1.5, "gaussian", 0.02, "squaredspherical", 80)),
        (Laguerre(4), Substitution(200, 3, 1, "exponential")),
    ],
)
def test_unconditional_ensembles_have_the_marginal_and_every_variogram(family, law):
    fields = drawn(SubstitutionModel(family, law), Grid(0, 0, 2, 2, 30, 42), None, 200)
    marginal = stats.gamma(family.degrees / 2) if family.name == "laguerre" else stats.norm()
    cuts = marginal.ppf(QUARTILES)

    def agrees(by_realization, expected):
        return abs(by_realization.mean() - expected) < 4 * stats.sem(by_realization)

    assert all(agrees(np.mean(fields <= marginal.ppf(level), axis=(1, 2)), level) for level in (0.05, 0.5, 0.95))
    for rows, columns in ((0, 1), (3, 0), (6, 8)):
        first, second = fields[:, rows:, columns:], fields[:, : 30 - rows, : 42 - columns]
        distance = np.linalg.norm(law.places(np.array([2.0 * columns]), np.array([-2.0 * rows])), axis=1)
        found = [(first <= cut) != (second <= cut) for cut in cuts] + [abs(first - second) ** each for each in ORDERS]
        (expected,) = model_curves(family, law, QUARTILES, distance)
        assert all(agrees(each.mean(axis=(1, 2)) / 2, value) for each, value in zip(found, expected))
        products = np.mean((first - marginal.mean()) * (second - marginal.mean()), axis=(1, 2))
        assert agrees(products, marginal.var() * law.factor_covariance(distance)[0])
        if family == Laguerre(1):
            gaps = found[0].mean(axis=(1, 2)) - found[2].mean(axis=(1, 2))
            assert gaps.mean() > 0 and expected[0] > expected[2]


@pytest.mark.parametrize(("family", "gap"), [(Hermitian(), 0.001), (Laguerre(1), 0.5)])
def test_clusters_of_close_samples_move_as_one(family, gap):
    generator, law, targets = (
        np.random.default_rng(0),
        Substitution(100, nugget=0.1),
        (np.array([50, 150, 250.0]), np.zeros(3)),
    )
    x, y = np.repeat([0, 100, 200, 300.0], 2), np.tile([0, gap], 4)
    values = np.array([1.3, 1.4, 1.2, 1.3, -1, -0.9, -1.1, -1])
    scores, weights = weighted_conditionals(
        family, law, (x, y), targets, np.tile(special.ndtr(values), (100_000, 1)), generator
    )
    kernel = SubstitutionModel(family, law, NORMAL).kernel(Observations(x, y, values), QUIET)
    states = run_chains(kernel.samples, kernel.magnitudes, 600, 100, generator, QUIET)[::16]
    found = SubstitutionModel(family, law, NORMAL).values(
        kernel.predict(states, kernel.samples.placed(targets), generator)[0]
    )
    errors = found.std(axis=(0, 1)) * np.sqrt(2 / found[..., 0].size + np.sum(weights**2))
    assert np.abs((found.mean(axis=(0, 1)) - weights @ scores) / errors).max() < 4


def test_half_the_probes_lie_in_the_gaps_between_clusters():
    places = np.repeat([[0, 0], [100, 0], [100, 100]], 8, axis=0) + np.random.default_rng(0).random((24, 2))
    assert np.sum(cdist(probes_between(places)[2], places).min(axis=1) > 10) >= 20


def test_the_formulas_agree_with_the_definition_under_anisotropy():
    law, (x, y) = Substitution(50, 3, 1.3, "exponential", 0.1, "spherical", 200, 2.5, 30), np.array([[0, 9], [0, -4.0]])
    defined = correlation_matrices(law, x, y, 100_000, np.random.default_rng(0))[:, 0, 1]
    assert law.factor_covariance(np.linalg.norm(law.places(x, y), axis=1))[1] == pytest.approx(
        defined.mean(), abs=0.002
    )


def test_r_hat_sees_chains_that_differ_in_level_spread_or_time():
    draws = np.random.default_rng(0).standard_normal((200, 4, 3))
    odd = np.array([1, 0, 0, 0])[:, None]
    assert r_hat(draws) < 1.02
    assert min(map(r_hat, (draws + odd, draws * (1 + 3 * odd), draws + np.linspace(0, 2, 200)[:, None, None]))) > 1.08
