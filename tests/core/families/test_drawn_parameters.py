"""Fitted parameters that are drawn: their laws, their place in the model file, and their refitting in `validate`."""

import json
from dataclasses import replace

import geopandas
import numpy as np
import pandas
import pytest
from checkout import FIXTURES
from laws import covariance_matrix, prepared
from scipy import special, stats
from sites import synthetic, table_of
from substitution_fields import correlation_matrices, survey, weighted_conditionals

from condsim import core
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.boolean.fit import BooleanOptions
from condsim.core.families.boolean.grains import Grain
from condsim.core.families.boolean.model import BooleanModel
from condsim.core.families.boolean.uncertainty import BooleanUncertainty
from condsim.core.families.diffusion.fit import DiffusionOptions
from condsim.core.families.diffusion.frame import Frame, Framed
from condsim.core.families.file import ModelFile
from condsim.core.families.plurigaussian.fit import Blueprint, LatentOptions
from condsim.core.families.plurigaussian.uncertainty import LatentUncertainty
from condsim.core.families.substitution.correlation import Substitution
from condsim.core.families.substitution.fit import SubstitutionFitter, refitted
from condsim.core.families.substitution.isofactorial import Hermitian, Laguerre
from condsim.core.families.substitution.model import SubstitutionModel
from condsim.core.families.substitution.options import SubstitutionOptions
from condsim.core.families.substitution.prediction_errors import PredictionErrors, error_weights
from condsim.core.families.substitution.uncertainty import HistogramUncertainty
from condsim.core.families.substitution.variograms import Curves
from condsim.core.families.uncertainty import likely_factors, parameter_generator
from condsim.core.feedback import Feedback
from condsim.core.inference.lag_classes import LagClasses
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.validation import CategoryValidation
from condsim.core.layers.categories import BINARY
from condsim.core.samples.observations import Observations
from condsim.core.sampling.chains import ChainPlan
from condsim.core.sampling.stream import realizations
from condsim.core.space.grid import Grid

QUIET = Feedback()
FAMILIES = ("plurigaussian", "boolean", "diffusion", "substitution")
FAR_APART = Observations(*(100 * np.mgrid[0.5:10, 0.5:6].reshape(2, -1)), np.random.default_rng(0).permutation(60) < 21)


def drawn(model, grid, samples, count):
    return np.array(list(realizations(prepared(model, grid, samples), count, 1, 1, QUIET))).reshape(count, -1)


def assert_mean(draws, expected):
    """Within four Monte Carlo errors."""
    np.testing.assert_array_less(np.abs(draws.mean(axis=0) - expected), 4 * stats.sem(draws))


@pytest.mark.parametrize("name", [*FAMILIES, "polygons"])
def test_a_file_of_the_first_format_is_a_typed_model(name):
    path = FIXTURES / "format-1" / f"{name}.json"
    file = ModelFile.read(path)
    assert (file.model.fitted, file.model.uncertainty) == ((), None)
    assert {**json.loads(path.read_text()), "format": 2}.items() <= json.loads(file.to_json()).items()


@pytest.mark.parametrize("name", FAMILIES)
def test_a_file_with_uncertainty_opens_whole_and_a_damaged_one_is_refused(name):
    text = (FIXTURES / "format-2" / f"{name}.json").read_text()
    assert ModelFile.from_json(text).to_json() == text
    document = json.loads(text)
    changes = [{"fitted": []}, {"fitted": ["colour"]}]
    for key in document["uncertainty"]:
        changes += [{"uncertainty": {**document["uncertainty"], key: bad}} for bad in (-1, [-1], [[-1]], [[[1]]], "1")]
    for change in changes:
        with pytest.raises(core.InputError):
            ModelFile.from_json(json.dumps({**document, **change}))


def test_the_factors_are_the_quantiles_of_the_likelihood():
    """The second form is twice as wide, and three times as likely in all."""
    deviances = [lambda log: ((log - 1) / 0.05) ** 2, lambda log: (log / 0.1) ** 2 - 2 * np.log(1.5)]
    forms, factors = likely_factors(deviances, -3, 4, 0.9)
    assert forms == [0] * 4 + [1] * 12
    expected = [*stats.norm.ppf(np.arange(0.5, 4) / 4, 0.1, 0.05), *stats.norm.ppf(np.arange(0.5, 12) / 12, -0.9, 0.1)]
    np.testing.assert_allclose(np.log(factors), expected, atol=0.01)


@pytest.mark.parametrize(
    ("simulate", "typed"),
    [
        (core.simulateexcursion, {"variogram": "1 exponential(20)"}),
        (core.simulateboolean, {"radius": 8, "radius_law": "fixed"}),
    ],
)
def test_samples_far_apart_give_about_the_binomial_interval(simulate, typed):
    table, job = table_of(FAR_APART), {"extent": (0, 0, 1000, 600), "cell_size": 20, "max_sweeps": 100, **typed}
    on = simulate(table, "z", realizations=400, threads=1, **job)
    off = simulate(table, "z", realizations=40, threads=1, parameter_uncertainty="off", **job)
    # Each end has a Monte Carlo error of 0.007.
    assert [on["area_p05"] / 6e5, on["area_p95"] / 6e5] == pytest.approx(
        stats.beta.ppf([0.05, 0.95], 21.5, 39.5), abs=0.028
    )
    assert off["area_p95"] - off["area_p05"] < 0.35 * (on["area_p95"] - on["area_p05"])


def test_correlated_samples_count_as_fewer():
    """At the level zero, two indicators have the covariance arcsin(ρ)/2π."""
    samples, text = replace(FAR_APART, values=np.arange(60) % 2), "1 exponential(400)"
    model = Blueprint(BINARY, LatentOptions(variogram=text)).fitted(samples, QUIET)
    variance = np.arcsin(covariance_matrix(parse_variogram(text), samples.points, samples.points)).mean() / 2 / np.pi
    assert model.uncertainty.proportion_covariances[0][1][1] == pytest.approx(4 * variance, rel=4 * np.sqrt(2 / 2000))
    model = BooleanOptions(radius=80, radius_law="fixed").model(samples, False, QUIET)
    generator, shares = np.random.default_rng(0), []
    for count in generator.poisson(model.intensity * 1200 * 800, 2000):
        x, y = generator.uniform(-100, [[[1100]], [[700]]], (2, count, 1))
        shares.append(np.any(np.hypot(x - samples.x, y - samples.y) < 80, axis=0).mean())
    assert model.uncertainty.coverage_errors[0] == pytest.approx(4 * np.std(shares), rel=4 / np.sqrt(2 * 2000))


def test_what_is_typed_is_not_drawn(tmp_path):
    laws = BooleanOptions(intensity=1e-4).model(FAR_APART, False, QUIET).laws(1)
    assert [laws.of(index)[1].highest for index in range(5)] == pytest.approx([1e-4] * 5)
    assert len({laws.of(index)[0].radius for index in range(5)}) == 5
    laws = BooleanOptions(coverage=0.3).model(FAR_APART, False, QUIET).laws(1)
    depths = [germs.highest * grain.mean_area for grain, germs in map(laws.of, range(5))]
    assert depths == pytest.approx([-np.log(0.7)] * 5)
    job = {"extent": (0, 0, 1000, 600), "cell_size": 100, "proportion": 0.3, "variogram": "1 exponential(50)"}
    with pytest.raises(core.InputError, match="PARAMETER_UNCERTAINTY=on needs"):
        core.simulateexcursion(table_of(FAR_APART), "z", parameter_uncertainty="on", folder=tmp_path, **job)


def test_each_realization_of_categories_is_conditioned_under_its_own_parameters():
    """The chances under each realization's variogram and threshold come from rejection sampling."""
    samples, grid = Observations([0, 30, 70], [0, 10, 0], [1, 1, 0]), Grid(-40, 40, 40, 40, 1, 3)
    model = Blueprint(BINARY, LatentOptions(variogram="1 matern(100, smoothness=1.5)")).fitted(samples, QUIET)
    model = replace(model, uncertainty=LatentUncertainty(((8.0,),), (((0.0, 0.0), (0.0, 2.0)),), (("exponential",),)))
    places, laws, generator = np.hstack([samples.points, grid.centres()]), model.laws(1), np.random.default_rng(0)
    root = np.linalg.cholesky(covariance_matrix(parse_variogram("1 exponential(800)"), places, places))
    latent, chances = generator.standard_normal((10_000, 6)) @ root.T, []
    for index in range(640):
        inside = latent > laws.drawn_regions(index, np.zeros(0)).low[1, 0, 0]
        chances.append(inside[inside[:, 0] & inside[:, 1] & ~inside[:, 2], 3:])
    expected = np.array([each.mean(axis=0) if len(each) else np.full(3, np.nan) for each in chances])
    assert_mean((drawn(model, grid, samples, 640) - expected)[np.isfinite(expected[:, 0])], 0)
    targets = Observations(*grid.centres(), np.zeros(3))
    found = model.predict(samples, targets, ChainPlan(1, 100), QUIET)[0][:, 1]
    np.testing.assert_allclose(found, np.nanmean(expected, axis=0), atol=4 * 0.25 / np.sqrt(128))


def test_each_realization_of_objects_is_conditioned_under_its_own_parameters():
    """Given one point inside, another is bare with the probability (q − q^(2 − k))/(1 − q)."""
    uncertainty, grid = BooleanUncertainty((0.4, 3.0), (0.8, 0.8)), Grid(0, 5, 10, 10, 1, 3)
    model = BooleanModel(Grain("disc", 10, "fixed"), 2e-3, False, ("radius", "coverage", "intensity"), uncertainty)
    expected = []
    for grain, germs in map(model.laws(1).of, range(800)):
        bare, half = (
            np.exp(-germs.highest * np.pi * grain.radius**2),
            np.minimum(grid.centres()[0] / 2 / grain.radius, 1),
        )
        overlap = 2 / np.pi * (np.arccos(half) - half * np.sqrt(1 - half**2))
        expected.append(1 - (bare - bare ** (2 - overlap)) / (1 - bare))
    errors, is_large = (
        drawn(model, grid, Observations([0], [0], [1]), 800) - expected,
        [model.laws(1).of(index)[0].radius > 10 for index in range(800)],
    )
    assert_mean(errors[is_large], 0)
    assert_mean(errors[np.logical_not(is_large)], 0)


@pytest.mark.parametrize("origin_variance", [0, 0.2])
def test_a_fitted_diffusion_field_has_the_student_law_of_universal_kriging(origin_variance):
    generator, grid = np.random.default_rng(0), Grid(0.5, 3, 1, 1, 1, 3)
    s, t = np.hstack([0.2 + generator.random((2, 12)), grid.centres()])
    prior, design = np.minimum.outer(s, s) * np.minimum.outer(t, t), np.column_stack([np.ones(15), s * t])
    logs = np.linalg.cholesky(prior[:12, :12]) @ generator.standard_normal(12)
    system, right = (
        np.block([[prior[:12, :12], design[:12]], [design[:12].T, np.zeros((2, 2))]]),
        np.vstack([prior[:12, 12:], design[12:].T]),
    )
    solution, unbiased = np.linalg.solve(system, right), logs @ np.linalg.inv(system)[:12, :12] @ logs / 10
    mean, covariance = logs @ solution[:12], unbiased * (prior[12:, 12:] - solution.T @ right)

    samples, options = Observations(s[:12], t[:12], np.exp(logs)), DiffusionOptions(origin_variance=origin_variance)
    start = options.typed(Frame(0, 0), (), False, None)
    model = options.fit(start, Framed.of(samples, start.frame), QUIET).model
    errors = np.log(drawn(model, grid, samples, 3000).astype(float)) - mean
    for weights in ([1, 0, 0], [1, 1, 1], [0, 1, -1]):
        student = errors[::2] @ weights / np.sqrt(weights @ covariance @ weights)
        assert stats.kstest(student, stats.t(10).cdf).pvalue > 1e-3
        assert_mean(student**2, 10 / 8)
    law = model.predict(samples, grid.centres(), QUIET)
    np.testing.assert_allclose([law.mean, law.variance], [mean, 10 / 8 * covariance.diagonal()], rtol=1e-4)
    others = samples.subset(np.arange(1, 12))
    refit = DiffusionOptions.behind(model).fit(model, Framed.of(others, model.frame), QUIET).model
    quick, slow = model.leave_one_out(samples, QUIET), refit.predict(others, (s[:1], t[:1]), QUIET)
    np.testing.assert_allclose([quick.mean[:1], quick.variance[:1]], [slow.mean, slow.variance], rtol=1e-4)


def test_independent_samples_draw_the_ranks_of_uniform_order_statistics():
    table, generator = NormalScore.of(np.arange(1.0, 21)), np.random.default_rng(0)
    ranks = special.ndtr([HistogramUncertainty(20, 0, 0).drawn(table, generator).scores[1:-1] for _ in range(2000)])
    law = stats.beta(np.arange(1, 21), np.arange(20, 0, -1))
    assert_mean(ranks, law.mean())
    assert_mean((ranks - law.mean()) ** 2, law.var())


def test_the_histograms_shift_is_the_error_of_the_samples_mean():
    law = Substitution(1e12, nugget=0.1, drift_shape="spherical", drift_range=500)
    matrix = covariance_matrix(parse_variogram("0.9 spherical(500)"), FAR_APART.points, FAR_APART.points)
    variance = matrix.mean() + 0.1 / 60
    found = HistogramUncertainty.of(Hermitian(), law, FAR_APART, QUIET)
    assert found.shift**2 + 1 / 60 == pytest.approx(variance / (1 - variance), rel=4 * np.sqrt(2 / 200))


@pytest.mark.parametrize("family", [Hermitian(), Laguerre(2)])
def test_each_substitution_realization_is_conditioned_under_its_own_histogram(family):
    """Two samples share the lowest value. Importance sampling gives the law under each drawn table."""
    law, grid, generator = (
        Substitution(80, 1, 1, "gaussian", 0.1, "squaredspherical", 300),
        Grid(0, 20, 20, 20, 1, 2),
        np.random.default_rng(0),
    )
    samples, table = Observations([5, 45, 25], [0, 20, 35], [0, 0, 6]), NormalScore((0, 0, 6, 9), (-2.5, -0.3, 1, 2.5))
    model, expected = SubstitutionModel(family, law, table, ("table",), HistogramUncertainty(8, 0.7, 0.1)), []
    for index in range(320):
        own = model.uncertainty.drawn(table, parameter_generator(1, index))
        ranks = special.ndtr(own.scores)[[1, 1, 2]] * np.column_stack([generator.random((300, 2)), np.ones(300)])
        scores, weights = weighted_conditionals(family, law, samples.points, grid.centres(), ranks, generator)
        expected.append(weights @ own.inverse(scores))
    errors = drawn(model, grid, samples, 320) - expected
    assert_mean(errors, 0)
    assert_mean(errors * (expected - np.mean(expected, axis=0)), 0)


def test_the_expected_prediction_errors_are_those_of_simulated_surveys():
    family, law = Laguerre(1), Substitution(300, nugget=0.05, drift_shape="squaredspherical", drift_range=900)
    samples = survey(family, law, 60, np.random.default_rng(0))
    # A table of the true histogram, so that its scores are the true ones.
    normal = np.linspace(-5, 5, 400)
    curves = Curves(LagClasses(samples, QUIET), samples, NormalScore(tuple(family.from_normal(normal)), tuple(normal)))
    weights, generator, squares = error_weights(law, samples.points), np.random.default_rng(1), []
    for matrix in correlation_matrices(law, *samples.points, 600, generator):
        field = np.linalg.cholesky(np.sqrt(matrix)) @ generator.standard_normal(60)
        squares.append(np.mean((weights @ stats.norm.ppf(stats.chi2.cdf(field**2, 1))) ** 2))
    measured = np.mean((weights @ curves.measured) ** 2)
    assert_mean(np.array(squares) / measured, PredictionErrors(curves, family, law).ratio(law))


def test_a_refit_to_the_same_samples_keeps_what_was_typed_and_finds_the_same_model():
    samples = synthetic("0.05 nugget + 1 exponential(400)", 40, np.random.default_rng(0))
    options = SubstitutionOptions(model_type="hermitian", scale=300, anisotropy="off", lower_limit=-9)
    model = SubstitutionFitter(samples, options, QUIET).fit().model
    assert model.fitted == ("table", "nugget", "drift_shape", "drift_range", "upper_limit")
    assert refitted(model, samples, QUIET) == model
    sides = replace(samples, values=samples.values > 0)
    model = Blueprint(BINARY, LatentOptions(structure="cubic", nugget=0.1)).fitted(sides, QUIET)
    assert model.fitted == ("proportions", "variogram", "anisotropy")
    assert Blueprint.behind(model, sides).fitted(sides, QUIET) == model
    model = BooleanOptions(shape="ellipse", azimuth=30, coverage=0.4).model(sides, False, QUIET)
    again = BooleanOptions.behind(model).model(sides, False, QUIET)
    assert (again.grain, again.fitted, again.coverage) == (model.grain, ("radius", "intensity"), pytest.approx(0.4))


def test_the_brier_score_and_the_reliability_by_hand():
    three = CategoryValidation(np.array([0, 2]), np.array([[0.5, 0.5, 0], [0.05, 0.05, 0.9]]))
    assert three.scores == pytest.approx([0.5, 0.015])
    assert three.brier_without_places == pytest.approx(2)
    np.testing.assert_allclose(three.reliability, [[0.1 / 3, 0.5, 0.9], [0, 0.5, 1], [3, 2, 1]])
    two = CategoryValidation(np.arange(40) % 2, np.tile([0.1, 0.9], (40, 1)))
    assert (two.brier, two.is_overconfident) == (pytest.approx(0.41), True)


def test_validate_fits_the_proportions_of_a_file_anew_in_each_fold(tmp_path):
    """With no correlation, a sample's probability is the proportion that the other fold has, or the typed one."""
    table = pandas.DataFrame({"x": FAR_APART.x, "y": FAR_APART.y, "z": np.where(FAR_APART.x < 200, "sand", "clay")})
    job = {"variogram": "1 exponential(20)", "extent": (0, 0, 1000, 600), "cell_size": 200, "realizations": 2}
    model = core.simulateexcursion(table, "z", category="sand", output_model=tmp_path / "a.json", **job)["output_model"]
    result = core.validate(table, "z", category="sand", model=model, folds=4, declustering="none", folder=tmp_path)
    points = geopandas.read_file(result["output"])
    is_inside = points["observed"] == "inside"
    others = [is_inside[points["fold"] != fold].mean() for fold in points["fold"]]
    np.testing.assert_allclose(np.where(is_inside, 1 - points["p_other"], points["p_other"]), others, atol=0.04)
    assert np.ptp(others) > 0.1
    assert result["brier"] == pytest.approx(points["brier"].mean())
    assert "fitted anew" in result.summary
    assert "reliability plot" in result["report"].read_text(encoding="utf-8")
    with pytest.raises(core.InputError, match="MEASUREMENT_ERROR does nothing with categories"):
        core.validate(table, "z", category="sand", model=model, measurement_error=1)
    with pytest.raises(core.InputError, match="FAMILY is boolean, but MODEL has plurigaussian"):
        core.validate(table, "z", model=model, family="boolean")


@pytest.mark.parametrize("family", ["plurigaussian", "boolean"])
def test_validate_fits_a_family_that_beats_the_proportions(family):
    samples = synthetic("1 gaussian(600) + 0.001 nugget", 50, np.random.default_rng(0))
    inside = samples.values > np.median(samples.values)
    result = core.validate(table_of(replace(samples, values=inside)), "z", family=family, folds=2, max_sweeps=100)
    assert result["brier"] < 0.25
