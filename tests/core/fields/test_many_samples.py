"""Conjugate gradients, coarse lattices and subsets, against the exact methods that they stand in for."""

import numpy as np
import pytest
from large_surveys import exponential_field, places
from laws import covariance_matrix, implied_law, kriging_law, shares_of_allowance
from scipy import special
from sites import read, table_of, values_at

from condsim.core import simulate
from condsim.core.covariance.text import parse_variogram
from condsim.core.errors import InputError
from condsim.core.families.gaussian import fit as fitting
from condsim.core.families.gaussian import kriging
from condsim.core.families.gaussian.law import GaussianLaw
from condsim.core.families.gaussian.options import FitOptions
from condsim.core.feedback import Feedback
from condsim.core.fields.convolution import Accuracy, ConvolutionSum
from condsim.core.fields.deviates import Deviates
from condsim.core.fields.gaussian_field import DirectLimits, GaussianField
from condsim.core.fields.iterative import MAX_ITERATED, IterativeSystem
from condsim.core.fields.kriging import Evidence, KrigingSystem
from condsim.core.fields.systems import choose_system
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.subsets import patchy_subset
from condsim.core.inference.transforms import Identity
from condsim.core.samples.observations import Observations
from condsim.core.space.grid import Grid

QUIET = Feedback()
VARIOGRAMS = [
    "1 exponential(150)",
    "0.3 nugget + 1 spherical(200)",
    "1 matern(400, 80, 30, smoothness=1.5)",
    "0.05 nugget + 0.5 exponential(40) + 1 gaussian(500, 250, 100)",
    "1 nugget",
]


def design_of(x, y, terms):
    return np.column_stack([np.ones_like(x), x / 1000, y / 1000])[:, :terms]


def drawn_evidence(variogram, points, terms, generator):
    """A tenth of the samples have an error, and the mean is far from zero if it is unknown."""
    count = points[0].size
    errors = 0.1 * (generator.random(count) < 0.1)
    matrix = covariance_matrix(variogram, points, points) + np.diag(variogram.nugget + errors + 1e-12)
    design = design_of(*points, terms)
    return Evidence(
        points, 50 * design.sum(axis=1) + np.linalg.cholesky(matrix) @ generator.normal(size=count), errors, design
    )


@pytest.mark.parametrize("text", VARIOGRAMS[:4])
def test_iteration_has_the_kriging_law(text):
    variogram, generator, grid = parse_variogram(text), np.random.default_rng(1), Grid(300, 600, 25, 25, 9, 11)
    evidence = drawn_evidence(variogram, tuple(generator.uniform(250, 650, (2, 60))), 1, generator)
    design = design_of(*grid.centres(), 1)
    field = GaussianField(variogram, grid, evidence, design, QUIET, DirectLimits(samples=0))
    assert isinstance(field.conditioning.system, IterativeSystem)
    exact = kriging_law(variogram, grid.centres(), evidence, design)
    assert max(shares_of_allowance(implied_law(field), exact, variogram.sill)) < 1


@pytest.mark.parametrize("text", VARIOGRAMS)
@pytest.mark.parametrize(("layout", "terms"), [("scattered", 0), ("lines", 3)])
def test_iterated_realizations_equal_factored_ones(text, layout, terms):
    variogram, generator, grid = parse_variogram(text), np.random.default_rng(2), Grid(0, 1000, 10, 10, 100, 100)
    evidence = drawn_evidence(variogram, tuple(places(layout, 1200, generator)), terms, generator)
    design = design_of(*grid.centres(), terms)
    exact, iterated = (
        GaussianField(variogram, grid, evidence, design, QUIET, DirectLimits(samples=limit)) for limit in (np.inf, 0)
    )
    assert isinstance(iterated.conditioning.system, IterativeSystem)
    assert np.abs(iterated.mean - exact.mean).max() < 0.01 * np.sqrt(variogram.sill)
    iterated.priors = exact.priors
    gaps = iterated.draw(Deviates(1, 0)) - exact.draw(Deviates(1, 0))
    assert gaps.real.std() < 0.005 * np.sqrt(variogram.sill)


@pytest.mark.parametrize(
    ("layout", "text"),
    [
        ("crowded", "0.1 nugget + 1 exponential(150)"),
        ("lines", "0.1 nugget + 1 exponential(400)"),
        ("one far away", "0.1 nugget + 1 exponential(150)"),
        ("scattered", "0.002 nugget + 1 matern(600, smoothness=2.5)"),
    ],
)
def test_hard_surveys_are_iterated_to_the_factored_kriging(monkeypatch, layout, text):
    generator, variogram = np.random.default_rng(9), parse_variogram(text)
    x, y = places("lines" if layout == "lines" else "scattered", 1500, generator)
    if layout == "crowded":
        x[:1000], y[:1000] = 500 + 3 * generator.random((2, 1000))
    x[0] += 3e5 * (layout == "one far away")
    samples = Observations(x, y, drawn_evidence(variogram, (x, y), 0, generator).values)
    law, targets, notes = GaussianLaw(Identity(), variogram), tuple(places("scattered", 300, generator)), []
    exact = kriging.krige(law, samples, targets, None, QUIET)
    monkeypatch.setattr(kriging, "MAX_SAMPLES", 0)
    iterated = kriging.krige(law, samples, targets, None, Feedback(on_note=notes.append))
    assert "conjugate gradients" in notes[0].text
    assert np.abs(iterated.mean - exact.mean).max() < 0.01 * np.sqrt(variogram.sill)
    # Fewer samples tell less, but the unknown mean's share of the variance is only approximate.
    ratios = iterated.variance / exact.variance
    assert 0.999 < ratios.min() <= ratios.max() < 1.1


def test_the_mean_of_a_smooth_short_field_keeps_well_within_its_bound():
    """The worst cell grows with the site, so a small one must stay under half of the bound."""
    variogram, generator = parse_variogram("0.01 nugget + 1 matern(100, smoothness=1.5)"), np.random.default_rng(1)
    evidence = drawn_evidence(variogram, tuple(places("scattered", 3000, generator)), 0, generator)
    systems = KrigingSystem(variogram, evidence, QUIET), IterativeSystem(variogram, evidence, QUIET)
    exact, iterated = (each.data_solution(evidence.values)[0] for each in systems)
    assert np.abs(systems[1].sums_at(tuple(places("scattered", 20_000, generator)), iterated - exact)).max() < 0.005


def test_what_iteration_cannot_solve_is_factored():
    variogram, generator = parse_variogram("1 gaussian(900)"), np.random.default_rng(3)
    x, y = places("scattered", 200, generator)
    system = choose_system(variogram, Evidence((x, y), x, 0 * x, np.ones((200, 1))), 0, QUIET)
    assert isinstance(system, KrigingSystem)


@pytest.mark.parametrize("stride", [2, 3, 6])
@pytest.mark.parametrize("text", ["1 exponential(150)", "1 gaussian(400, 200, 40)", "1 matern(5000, smoothness=1.5)"])
def test_a_coarse_lattice_gives_the_direct_sums(text, stride):
    variogram, generator, grid = parse_variogram(text), np.random.default_rng(4), Grid(0, 0, 2, 2, 151, 200)
    points = grid.point(*(generator.uniform(-0.3, 1.3, (40, 2)) * grid.shape).T)
    weights = generator.standard_normal(40) + 1j * generator.standard_normal(40)
    sums = ConvolutionSum(variogram, grid, points, Accuracy(3, 7, 1e-6, 96, np.complex64), stride, QUIET)(weights)
    assert np.abs(sums.ravel() - covariance_matrix(variogram, grid.centres(), points) @ weights).max() < 1e-3


def test_all_of_many_samples_are_honoured_and_the_fit_says_which_it_used(tmp_path):
    generator, grid = np.random.default_rng(5), Grid(0, 1000, 4, 4, 250, 250)
    x, y = np.array(grid.centres(generator.permutation(grid.size)[:13_000])) + 1e-3
    values = exponential_field((x, y), 150, generator)
    options = {"transform": "none", "structure": "exponential", "anisotropy": "off", "nugget": 0, "realizations": 2}
    result = simulate(
        table_of(Observations(x, y, values)),
        "z",
        extent=(0, 0, 1000, 1000),
        cell_size=4,
        output=tmp_path / "s.tif",
        **options,
    )
    log = " ".join(note.text for note in result.notes)
    assert "12,000 set its variogram" in log
    assert "All 13,000 samples are used" in log
    # A cell's centre is 1.4 mm from its sample, which leaves it a deviation of 0.0075.
    assert np.abs(values_at(result["output"], x, y) - values[:, None]).max() < 0.05
    assert np.mean(np.diff(read(result["output"])) ** 2) / 2 == pytest.approx(1 - np.exp(-3 * 4 / 150), rel=0.1)


def test_there_is_a_limit_to_iteration_too():
    zeros = np.zeros(MAX_ITERATED + 1)
    with pytest.raises(InputError, match="1,000,000"):
        choose_system(parse_variogram("1 nugget"), Evidence((zeros, zeros), zeros, zeros, zeros[:, None]), 0, QUIET)


def test_a_subset_keeps_short_and_long_distances():
    x, y = places("scattered", 20_000, np.random.default_rng(6))
    subset = patchy_subset(Observations(x, y, x), 1000)
    distances = np.hypot(subset.x[:, None] - subset.x, subset.y[:, None] - subset.y) + 1e9 * np.eye(1000)
    assert np.unique(subset.x).size == 1000
    assert np.mean(distances.min(axis=1) < 7) > 0.4
    assert np.histogram2d(subset.x, subset.y, 5)[0].min() > 10


def test_a_long_normal_score_table_is_shortened_without_losing_ties():
    values = np.maximum(np.random.default_rng(7).standard_normal(50_000), -0.5)
    table = NormalScore.of(values)
    assert len(table.values) < 4000
    assert np.allclose(table.inverse(table.forward(values)), values)
    assert np.abs(table.forward(np.linspace(-0.4, 2, 50)) - np.linspace(-0.4, 2, 50)).max() < 0.03
    assert table.inverse(np.array(-0.53)) == -0.5


def test_a_shortened_table_keeps_the_scores_beside_heavy_samples():
    values, weights = np.arange(8000.0), np.where(np.arange(8000) % 1000 == 500, 400.0, 1.0)
    table = NormalScore.of(values, weights)
    assert len(table.values) < 4000
    exact = special.ndtri((np.cumsum(weights) - weights / 2) / weights.sum())
    assert np.abs(table.forward(values) - exact).max() < 0.004


@pytest.mark.parametrize("rare", ["values", "covariate"])
def test_a_fit_takes_more_samples_if_its_subset_misses_the_rare_ones(monkeypatch, rare):
    monkeypatch.setattr(fitting, "MANY_SAMPLES", 100)
    monkeypatch.setattr(fitting, "FOR_CHOOSING", 64)
    generator, notes = np.random.default_rng(8), []
    x, y = places("scattered", 200, generator)
    is_rare = np.isin(x, x[~np.isin(x, patchy_subset(Observations(x, y, x), 64).x)][:6])
    values = generator.lognormal(size=200)
    if rare == "values":
        observations, names = Observations(x, y, values * is_rare), ()
    else:
        observations, names = Observations(x, y, values, covariates=1.0 * is_rare[:, None]), ("fill",)
    options = FitOptions(transform="none", structure="exponential", anisotropy="off")
    model = fitting.fit_model(observations, names, options, Feedback(on_note=notes.append)).model
    assert model.variogram.sill == pytest.approx(observations.values.var(), rel=0.2)
    assert not any("64 chose" in note.text for note in notes)
