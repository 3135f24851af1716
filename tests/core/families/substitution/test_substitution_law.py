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
from substitution_fields import correlation_matrices, model_curves, survey, weighted_conditionals

from condsim.core.covariance.shapes import Spherical
from condsim.core.families.substitution import coding_waves
from condsim.core.families.substitution.chains import continue_chains, first_states, run_chains
from condsim.core.families.substitution.coding_waves import _MARGIN, CodingWaves, _frequencies
from condsim.core.families.substitution.correlation import Substitution
from condsim.core.families.substitution.field import SubstitutionField
from condsim.core.families.substitution.isofactorial import Hermitian, Laguerre
from condsim.core.families.substitution.model import SubstitutionModel
from condsim.core.families.substitution.redraws import Redraws
from condsim.core.families.substitution.rounds import Round
from condsim.core.families.substitution.variograms import ORDERS, QUARTILES
from condsim.core.feedback import Feedback
from condsim.core.fields.deviates import Deviates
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


def log_density(matrix, fields, sample=None):
    """That of U, but for a constant. With a `sample`, it is summed over the directions of its one or two fields."""
    inverse, degrees, logs = np.linalg.inv(matrix), fields.shape[1], 0.0
    if sample is not None:
        turns, length = np.linspace(0, 2 * np.pi, 2 if degrees == 1 else 2000, False), np.linalg.norm(fields[sample])
        fields = np.where(np.arange(len(fields))[:, None] == sample, 0, fields)
        circle = length * np.column_stack([np.cos(turns), np.sin(turns)])[:, :degrees]
        logs = special.logsumexp(-circle @ (inverse[sample] @ fields)) - inverse[sample, sample] * length**2 / 2
    return logs - np.sum(fields * (inverse @ fields)) / 2 - degrees * np.linalg.slogdet(matrix)[1] / 2


@pytest.mark.parametrize(
    ("family", "law", "tolerance"),
    [
        (Hermitian(), Substitution(0.5, 2, 0.7, "exponential", 0.002), 1e-7),
        (Laguerre(1), Substitution(0.3, nugget=0.01, drift_shape="squaredspherical", drift_range=3), 0.005),
        (Laguerre(2), Substitution(1, 2, nugget=0.005), 1e-7),
        (Laguerre(3), Substitution(1, nugget=0.05), 0.005),
    ],
)
def test_a_sweep_decides_each_move_as_the_whole_density_does(monkeypatch, family, law, tolerance):
    """Every second hurdle is put just below the exact ratio, and the others just above, in a replay of one sweep."""
    generator = np.random.default_rng(0)
    x, y = generator.random((2, 110))
    x[:24], y[:24] = np.repeat([x[:8], y[:8]], 3, axis=1) + 1e-3 * generator.random((2, 24))
    (matrix,) = correlation_matrices(family.field_law(law), x, y, 1, generator)
    values = family.scores(np.linalg.cholesky(matrix) @ generator.standard_normal((110, family.degrees)))
    kernel = SubstitutionModel(family, law).kernel(Observations(x, y, values), QUIET)
    samples, start = kernel.samples, run_chains(kernel.samples, kernel.magnitudes, 1, 100, generator, QUIET)[-1][0]
    spatial, prior = samples.law.spatial_correlation(cdist(samples.places, samples.places)), samples.directing.precision
    turned = generator.standard_normal(start.fields.shape)
    turned = family.rescored(start.fields + 0.05 * turned, values)
    directing, fields, offers, laws = start.directing, start.fields.copy(), {}, {}

    def correlations(state):
        return np.where(np.eye(110), 1, spatial * samples.law.coding_correlation(state, state))

    def log_prior(state):
        return -np.sum(state * (prior @ state)) / 2

    for moves in samples.rounds:
        steps, first, hurdles = moves.propose(directing[None], generator)[0] / 10, directing, []
        for index, (group, step) in enumerate(zip(np.split(moves.members, moves.starts[1:-1]), steps)):
            shift = np.isin(np.arange(110), group)[:, None] * step
            summed = group[0] if group.size == 1 and family.name == "laguerre" and family.degrees < 3 else None
            old, new = (
                log_density(correlations(each), fields, summed) + log_prior(each)
                for each in (directing, directing + shift)
            )
            hurdles.append([new - old - log_prior(first + shift) + log_prior(first) + tolerance * (-1) ** index])
            directing = directing + shift * (index % 2)
            if group.size == 1 and family.name == "laguerre":
                row = np.linalg.inv(correlations(directing))[group[0]]
                laws[group[0]] = fields[group[0]] - row @ fields / row[group[0]], 1 / row[group[0]]
                fields[group] = turned[group]
        offers[moves] = steps, np.array(hurdles)

    def redrawn(_, sample, mean, variance):
        np.testing.assert_allclose(mean[:, 0], laws[sample][0], atol=tolerance * np.sqrt(variance[0]))
        np.testing.assert_allclose(variance, laws[sample][1], rtol=tolerance)
        return turned[sample, :, None]

    monkeypatch.setattr(Round, "propose", lambda moves, *_: offers[moves])
    monkeypatch.setattr(Redraws, "__call__", redrawn)
    (end,) = continue_chains(samples, kernel.magnitudes, [start], 1, generator, QUIET)
    assert sum(moves.clusters for moves in samples.rounds) >= 8
    np.testing.assert_allclose(end.directing, directing, atol=1e-12)


def test_the_states_do_not_depend_on_the_threads():
    kernel = SubstitutionModel(Laguerre(2), Substitution(1, nugget=0.02)).kernel(
        Observations(*np.random.default_rng(0).random((3, 200))), QUIET
    )
    starts = first_states(kernel.samples, kernel.magnitudes, 16, np.random.default_rng(0))
    one, three = (
        continue_chains(kernel.samples, kernel.magnitudes, starts, 3, np.random.default_rng(1), QUIET, threads)
        for threads in (1, 3)
    )
    np.testing.assert_array_equal(list(map(np.hstack, one)), list(map(np.hstack, three)))


@pytest.mark.parametrize("span", [0, 3, 40])
def test_waves_that_share_frequencies_keep_the_coding_correlation(span):
    frequencies, steps = _frequencies(span + _MARGIN, 200_000, np.random.default_rng(0)), np.linspace(0, span, 13)
    cosines = np.cos(frequencies[:, None] * np.append(steps, min(span, 0.7)))
    assert np.all(
        np.abs(cosines.mean(axis=0) - np.exp(-(np.append(steps, min(span, 0.7)) ** 2))) <= 4 * stats.sem(cosines)
    )


@pytest.mark.parametrize(
    "law",
    [
        Substitution(300, 1, 1.4, "gaussian", 0.05, "squaredspherical", 150, 2, 35),
        Substitution(3000, 2, 0.6, nugget=0.05),
    ],
)
def test_products_tiles_and_single_precision_give_the_field_of_plain_sums(monkeypatch, law):
    generator, grid = np.random.default_rng(0), Grid(5e5, 5.7e6, 4, 3, 70, 90)
    observations = survey(Laguerre(2), law, 60, generator, side=300)
    observations = Observations(observations.x + 5e5, 5.7e6 - observations.y, observations.values)
    kernel = SubstitutionModel(Laguerre(2), law).kernel(observations, QUIET)
    samples, (state,) = kernel.samples, run_chains(kernel.samples, kernel.magnitudes, 1, 100, generator, QUIET)[-1]
    cells = np.flatnonzero(np.hypot(*(np.indices(grid.shape) - 38)) < 33)
    field, calls = SubstitutionField(samples.law, 2, grid, cells, samples, QUIET), []
    evaluate = CodingWaves.__call__

    def by_cosines(waves, directing, places, feedback, window=None):
        calls.append((directing, evaluate(waves, directing, places, feedback)))
        return calls[-1][1].copy()

    monkeypatch.setattr(coding_waves, "_COSINE_COST", 1e9)
    (found,) = field.draw(Deviates(1, 0), 1, [state])
    monkeypatch.setattr(CodingWaves, "__call__", by_cosines)
    monkeypatch.setattr(field, "_precision", np.float64)
    list(field.draw(Deviates(1, 0), 1, [state]))
    (directing, free), (known, at_samples) = calls
    distance, factor = cdist(samples.placed(grid.centres(field.cells)), samples.places), samples.factor(known)
    cross = samples.law.coding_correlation(directing, known) * samples.law.spatial_correlation(distance)
    expected = free + cross @ np.linalg.solve(factor @ factor.T, state.fields - at_samples)
    np.testing.assert_allclose(found, expected, atol=1e-3)


@pytest.mark.parametrize(
    ("family", "law", "has_ties"),
    [
        (Hermitian(), Substitution(60, 1, 1.5, "gaussian", 0.1, "spherical", 150, 2, 60), False),
        pytest.param(Hermitian(), Substitution(150, 2, 0.7, "exponential", 0.05), True, marks=pytest.mark.slow),
        pytest.param(
            Laguerre(1),
            Substitution(80, 1, 1, "gaussian", 0.15, "squaredspherical", 400),
            False,
            marks=pytest.mark.slow,
        ),
        pytest.param(
            Laguerre(2), Substitution(100, 2, 1, "gaussian", 0.2, "squaredspherical", 110), True, marks=pytest.mark.slow
        ),
        pytest.param(
            Laguerre(3), Substitution(30, 1, 1, "gaussian", 0.5, "squaredspherical", 90), False, marks=pytest.mark.slow
        ),
        (Laguerre(1), Substitution(40, nugget=0.25), True),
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
        pytest.param(Laguerre(4), Substitution(200, 3, 1, "exponential"), marks=pytest.mark.slow),
    ],
)
def test_unconditional_ensembles_have_the_marginal_and_every_variogram(family, law):
    # The smoothest field's products have a skewness of 7, and their mean is normal from 25 × 7² realizations on.
    fields = drawn(SubstitutionModel(family, law), Grid(0, 0, 2, 2, 30, 42), None, 1225 if family.degrees == 4 else 200)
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
@pytest.mark.slow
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


def test_r_hat_ranks_ties_as_scipy_does():
    draws = np.random.default_rng(0).poisson([[1], [1], [2], [1]], (40, 4, 1))
    found = []
    for values in (draws, np.abs(draws - np.median(draws))):
        scores = special.ndtri((stats.rankdata(values).reshape(2, 20, 4) - 0.375) / 160.25)
        found.append(np.sqrt(19 / 20 + scores.mean(axis=1).var(ddof=1) / scores.var(axis=1, ddof=1).mean()))
    assert r_hat(draws) == pytest.approx(max(found))


@pytest.mark.parametrize("degrees", [1, 2, 5])
def test_gamma_scores_have_the_rank_of_their_normal_ones(degrees):
    normal = np.linspace(-7, 7, 29)
    expected = np.where(
        normal < 0,
        stats.gamma.ppf(special.ndtr(normal), degrees / 2),
        stats.gamma.isf(special.ndtr(-normal), degrees / 2),
    )
    np.testing.assert_allclose(Laguerre(degrees).from_normal(normal), expected, rtol=1e-8)
