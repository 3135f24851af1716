"""The truncated Gaussian sampler, and the law of plurigaussian realizations."""

import numpy as np
import pytest
from checkout import FIXTURES
from hypothesis import given
from hypothesis import strategies as st
from laws import covariance_matrix, prepared
from scipy import integrate, special, stats

from condsim.core import InputError
from condsim.core.covariance.bivariate import interval_pair_probability
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.file import ModelFile
from condsim.core.families.plurigaussian.chains import TruncatedKernel
from condsim.core.families.plurigaussian.indicators import implied_variograms
from condsim.core.families.plurigaussian.model import PlurigaussianModel
from condsim.core.families.plurigaussian.partition import RulePartition
from condsim.core.families.plurigaussian.rule import Leaf, Split, fields_of, format_rule, leaves, parse_rule, rectangles
from condsim.core.feedback import Feedback
from condsim.core.layers.categories import BINARY, Categories
from condsim.core.samples.observations import Observations
from condsim.core.sampling import hamiltonian
from condsim.core.sampling.chains import ChainPlan, ChainSupply
from condsim.core.sampling.stream import realizations
from condsim.core.space.grid import Grid

QUIET = Feedback()
THREE = Categories.of("abc")
FOUR_SITES = np.array([0, 40, 70, 150.0]), np.array([0, 30, -20, 10.0])
TRIPLE_POINT = ModelFile.read(FIXTURES / "format-1" / "polygons.json").model


def ruled(rule, proportions, *variograms, categories=THREE):
    return PlurigaussianModel(
        categories, RulePartition(parse_rule(rule), proportions), tuple(map(parse_variogram, variograms))
    )


def drawn(model, grid, samples, count, sharing=None, local=None):
    sampler = prepared(model, grid, samples, ChainPlan(1, 400, sharing), local)
    return np.array(list(realizations(sampler, count, 1, 1, QUIET)))


def prior(model, points, count, generator):
    """Latent values by field, draw and point."""
    size = points[0].size
    matrices = [
        covariance_matrix(each, points, points) + (each.nugget + 1e-9) * np.eye(size) for each in model.variograms
    ]
    return np.array([generator.standard_normal((count, size)) @ np.linalg.cholesky(each).T for each in matrices])


def by_hand(latent):
    """The rule Y(a, Z(b, c)) at the proportions 0.3, 0.5 and 0.2."""
    return np.where(latent[0] < special.ndtri(0.3), 0, np.where(latent[1] < special.ndtri(5 / 7), 1, 2))


CASES = {
    "ordered": (
        ruled("Y(a, b, c)", (0.3, 0.5, 0.2), "1 gaussian(200)"),
        lambda latent: np.digitize(latent[0], special.ndtri([0.3, 0.8])),
    ),
    "nested": (
        ruled("Y(a, Z(b, c))", (0.3, 0.5, 0.2), "1 cubic(300)", "0.2 nugget + 0.8 exponential(400, 100, 45)"),
        by_hand,
    ),
    "chequered": (
        ruled("Y(Z(a*3, b), Z(c, a))", (0.4, 0.2, 0.4), "1 exponential(300)", "1 spherical(150)"),
        lambda latent: np.where(
            latent[0] < 0, 1 * (latent[1] > special.ndtri(0.6)), 2 * (latent[1] < special.ndtri(0.8))
        ),
    ),
    "triple point": (
        TRIPLE_POINT,
        lambda latent: np.where(latent[1] > np.abs(latent[0]), 0, np.where(latent[0] < 0, 1, 2)),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_latent_moments_match_rejection_sampling(name):
    (model, classify), generator, categories = CASES[name], np.random.default_rng(0), np.array([0, 0, 1, 2])
    proposed = prior(model, FOUR_SITES, 600_000, generator)
    exact = proposed[:, np.all(classify(proposed) == categories, axis=1)].swapaxes(0, 1)
    kernel = TruncatedKernel(model.variograms, FOUR_SITES, categories, model.regions(None), QUIET)
    states = np.concatenate([kernel.run(200, generator, QUIET) for _ in range(3)], axis=1)
    assert np.all(classify(np.moveaxis(states, 2, 0)) == categories)

    def moments(values):
        flat = values.reshape(*values.shape[:-2], -1)
        first, second = np.triu_indices(flat.shape[-1])
        return np.concatenate([flat, flat[..., first] * flat[..., second]], axis=-1)

    by_chain, truth = moments(states).mean(axis=0), moments(exact)
    errors = np.hypot(stats.sem(by_chain), stats.sem(truth))
    assert len(exact) > 1000
    assert np.abs((by_chain.mean(axis=0) - truth.mean(axis=0)) / errors).max() < 4


@pytest.mark.parametrize("name", ["nested", "triple point"])
def test_conditional_probabilities_and_their_joint_law_match_rejection_sampling(name):
    (model, classify), grid, categories = CASES[name], Grid(-20, 20, 40, 40, 1, 5), np.array([0, 0, 1, 2])
    proposed = classify(
        prior(model, np.hstack([FOUR_SITES, np.array(grid.centres())[:, 1:]]), 600_000, np.random.default_rng(0))
    )
    exact = proposed[np.all(proposed[:, :4] == categories, axis=1), 4:]
    found = drawn(model, grid, Observations(*FOUR_SITES, categories), 2400, 25)[:, 0] - 1
    assert np.all(found[:, 0] == 0)

    def events(cells):
        return np.hstack([cells == 0, cells == 1, cells == 2, cells[:, 1:] == cells[:, :-1]])

    ours, truth = events(found[:, 1:]), events(exact)
    errors = np.hypot(stats.sem(ours), stats.sem(truth)) + 1e-4
    assert np.abs((ours.mean(axis=0) - truth.mean(axis=0)) / errors).max() < 4


def test_a_cluster_leaps_between_its_categorys_regions_as_often_as_it_should():
    model, generator = ruled("Y(a*3, b, c, a)", (0.6, 0.2, 0.2), "1 cubic(600)"), np.random.default_rng(0)
    points = tuple(40 * generator.random((2, 12)))
    (proposed,) = prior(model, points, 100_000, generator)
    exact = proposed[np.all((proposed < special.ndtri(0.45)) | (proposed > special.ndtri(0.85)), axis=1), 0] > 0
    states = TruncatedKernel(model.variograms, points, np.zeros(12, int), model.regions(None), QUIET).run(
        100, generator, QUIET
    )
    assert np.mean(np.array(states)[:, :, 0, 0] > 0) == pytest.approx(exact.mean(), abs=4 * np.sqrt(0.2 / 800))


def test_the_chains_mix_under_a_smooth_covariance_and_every_realization_honours_every_sample():
    generator, grid = np.random.default_rng(0), Grid(0, 1000, 10, 10, 100, 100)
    model = ruled("Y(outside, inside)", (0.6, 0.4), "1 gaussian(400)", categories=BINARY)
    cells = generator.choice(grid.size, 155, replace=False)
    # A hundredth of a cell from the centres, so that it is the conditioning that honours them.
    x, y = np.array(grid.centres(cells)) + 0.1
    inside = 1 * (prior(model, (x, y), 1, generator)[0, 0] > special.ndtri(0.6))
    sampler = prepared(model, grid, Observations(x, y, inside), ChainPlan(1, 100), None)
    assert max(sampler.supply.convergence.r_hats.values()) < 1.05
    assert np.all((np.array(sampler.supply.pilot)[:, :, 0] > special.ndtri(0.6)) == inside)
    assert np.mean([each.flat[cells] == inside for each in realizations(sampler, 20, 1, 1, QUIET)]) > 0.995


def test_moves_that_bounce_too_often_are_reported_and_keep_the_law(monkeypatch):
    monkeypatch.setattr(hamiltonian, "BOUNCES_PER_WALL", 0)
    monkeypatch.setattr(hamiltonian, "SPARE_BOUNCES", 1)
    model, notes = ruled("Y(outside, inside)", (0.8, 0.2), "1 cubic(10)", categories=BINARY), []
    kernel = TruncatedKernel(model.variograms, FOUR_SITES, np.ones(4, int), model.regions(None), QUIET)
    supply = ChainSupply(kernel, ChainPlan(1, 100), QUIET)
    supply.report(Feedback(on_note=notes.append))
    assert any(note.is_warning and "limit on bounces" in note.text for note in notes)
    assert np.mean(supply.pilot) == pytest.approx(stats.truncnorm.mean(special.ndtri(0.8), np.inf), abs=0.035)


def test_unconditional_proportions_and_indicator_variograms_match_theory():
    model, grid = CASES["nested"][0], Grid(0, 0, 20, 20, 50, 50)
    indicators = drawn(model, grid, None, 200) == np.array([1, 2, 3])[:, None, None, None]

    def agrees(by_realization, expected):
        return np.all(np.abs(by_realization.mean(axis=1) - expected) < 4 * stats.sem(by_realization, axis=1))

    assert agrees(indicators.mean(axis=(2, 3)), [0.3, 0.5, 0.2])
    for rows, columns in ((0, 1), (3, 3), (8, 0)):
        correlations = np.array(
            [each.covariance(*grid.lag(np.array([rows]), np.array([columns]))) for each in model.variograms]
        )
        implied = implied_variograms(model.regions(None), model.regions(None), correlations, QUIET)[:, 0]
        differ = indicators[:, :, rows:, columns:] != indicators[:, :, : 50 - rows, : 50 - columns]
        assert agrees(differ.mean(axis=(2, 3)) / 2, implied)
        arcsine = integrate.quad(
            lambda t: np.exp(-(special.ndtri(0.3) ** 2) / (1 + np.sin(t))), np.arcsin(correlations[0, 0]), np.pi / 2
        )
        assert implied[0] == pytest.approx(arcsine[0] / (2 * np.pi))


def test_categories_that_the_rule_keeps_apart_do_not_touch_on_a_fine_grid():
    samples = Observations(FOUR_SITES[0] + 20, FOUR_SITES[1] - 60, [0, 0, 1, 2])
    fields = drawn(CASES["ordered"][0], Grid(0, 0, 1, 1, 200, 200), samples, 20)
    assert max(np.abs(np.diff(fields, axis=axis)).max() for axis in (1, 2)) == 1


def test_local_proportions_are_those_of_the_realizations():
    grid, share = Grid(0, 0, 1000, 1000, 1, 6), np.array([0, 0.1, 0.3, 0.6, 0.9, 1])
    local = np.column_stack([share, (1 - share) * 0.25, (1 - share) * 0.75]).astype(np.float32)
    found = drawn(CASES["nested"][0], grid, None, 2000, local=local)[:, 0, :, None] == [1, 2, 3]
    assert np.all(np.abs(found.mean(axis=0) - local) <= 4 * np.sqrt(local * (1 - local) / 2000))


@given(
    st.lists(st.sampled_from([-np.inf, -1.3, -0.2, 0, 0.7, 2.5, np.inf]), min_size=4, max_size=4),
    st.floats(-0.95, 0.99),
)
def test_interval_pairs_have_the_bivariate_normals_probability(ends, correlation):
    first, second, spread = np.sort(ends[:2]), np.sort(ends[2:]), np.sqrt(1 - correlation**2)
    exact = integrate.quad(
        lambda u: stats.norm.pdf(u) * np.diff(special.ndtr((second - correlation * u) / spread))[0],
        *np.clip(first, -9, 9),
    )
    assert interval_pair_probability(first, second, np.array(correlation)) == pytest.approx(exact[0], abs=1e-7)


NAMES = ["a", "Y", 'b "c", d', "e f*2", "ü=(1)"]
RULES = st.recursive(
    st.builds(Leaf, st.sampled_from(NAMES), st.sampled_from([1.0, 0.25, 3.0])),
    lambda parts: st.builds(Split, st.integers(0, 1), st.lists(parts, min_size=2, max_size=3).map(tuple)),
    max_leaves=8,
).filter(lambda rule: 0 in fields_of(rule))


@given(RULES, st.lists(st.sampled_from([0, 0.01, 0.3, 1]), min_size=5, max_size=5))
def test_any_rule_reads_back_and_gives_its_proportions(rule, weights):
    assert parse_rule(format_rule(rule)) == rule
    names = sorted({leaf.name for leaf in leaves(rule)})
    proportions = np.array([1, *weights][: len(names)]) / sum([1, *weights][: len(names)])
    regions = rectangles(rule, names, proportions[:, None])
    areas = np.prod(special.ndtr(regions.high) - special.ndtr(regions.low), axis=1)[:, 0]
    np.testing.assert_allclose(np.bincount(regions.owners, areas), proportions, atol=1e-12)
    latent = np.random.default_rng(0).standard_normal((regions.low.shape[1], 200))
    pieces = regions.pieces_of(latent)
    assert np.all((regions.low[pieces, :, 0] <= latent.T) & (regions.high[pieces, :, 0] >= latent.T))


@given(st.text('YZab(),*" 0.5', max_size=14) | st.text(max_size=8) | st.just("Y(" * 3000) | st.just("Y(a," * 50))
def test_any_text_is_a_rule_or_a_typed_error(text):
    try:
        rule = parse_rule(text)
    except InputError:
        return
    assert parse_rule(format_rule(rule)) == rule
