"""The ensemble against independent posteriors, and the jobs that average over it."""

import json
from dataclasses import replace

import numpy as np
import pandas
import pytest
from checkout import FIXTURES
from laws import covariance_matrix, kriging_law, prepared
from scipy import special, stats
from sites import MEUSE, MEUSE_AREA, read, synthetic, table_of

from condsim import core
from condsim.core.covariance.text import parse_variogram
from condsim.core.covariance.variogram import Variogram
from condsim.core.families.file import ModelFile
from condsim.core.families.gaussian.law import GaussianLaw
from condsim.core.families.gaussian.members import fit_ensemble
from condsim.core.families.gaussian.model import GaussianModel
from condsim.core.families.gaussian.options import FitOptions
from condsim.core.families.gaussian.posterior import Posterior
from condsim.core.families.gaussian.transform_prior import DrawnTransform, FixedTransform
from condsim.core.families.gaussian.variogram_prior import VariogramPrior
from condsim.core.feedback import Feedback
from condsim.core.inference.predictive import Predictive
from condsim.core.inference.transforms import Identity, Log
from condsim.core.inference.trend import Trend
from condsim.core.samples.observations import Observations
from condsim.core.sampling.stream import realizations
from condsim.core.space.targets import Targets

QUIET, COUNT = Feedback(), 400
FITTED = FIXTURES / "format-2" / "gaussian.json"


def marginal(samples, prior, shapes, scores):
    """Each row's log-likelihood with the mean, any plane and the sill integrated out, by the textbook's matrices."""
    count, found = len(samples), []
    plane = np.column_stack([(each - each.mean()) / each.std() for each in samples.points])
    for shape, slope, values in zip(shapes, prior.slopes(shapes)[:, 0], scores):
        variogram = prior.variogram(shape)
        matrix = covariance_matrix(variogram, samples.points, samples.points) + variogram.nugget * np.eye(count)
        matrix = matrix / (1 - matrix[np.triu_indices(count, 1)].mean()) + slope**2 * plane @ plane.T
        inverse = np.linalg.inv(matrix)
        squares = np.einsum(
            "...i,ij,...j", values, inverse - np.outer(inverse.sum(0), inverse.sum(0)) / inverse.sum(), values
        )
        found.append(-(np.linalg.slogdet(matrix)[1] + np.log(inverse.sum()) + (count - 1) * np.log(squares)) / 2)
    return np.array(found)


def assert_same_means(found, figures, log_weights):
    """The population counts as half as many independent draws."""
    weights = special.softmax(log_weights)
    means = weights @ figures
    errors = np.sqrt(weights @ (figures - means) ** 2 * (2 / len(found) + np.sum(weights**2)))
    assert np.all(np.abs(np.mean(found, axis=0) - means) < 4 * errors)


def figures_of(variogram, has_slope, *more):
    length = np.log(variogram.structures[0].major_range / 400)
    return [length, length**2, variogram.nugget / variogram.sill, len(variogram.structures), has_slope, *more]


def test_the_population_is_the_posterior_of_importance_sampling():
    samples = synthetic("0.1 nugget + 1 exponential(600)", 20, np.random.default_rng(1))
    samples, options = replace(samples, values=np.exp(samples.values + samples.x / 500)), FitOptions()
    transforms, prior, generator = (
        DrawnTransform(samples, options),
        VariogramPrior(samples, options),
        np.random.default_rng(2),
    )
    # A head start in the wrong place must change nothing.
    law = GaussianLaw(Log(), parse_variogram("0.6 nugget + 1 spherical(300, 60, 40)"))
    posterior = Posterior(samples, law.scores(samples), law.variogram, transforms, options, COUNT, QUIET)
    posterior.run(25)
    found = [
        figures_of(each.variogram, each.has_slope, each.scores.max(), each.scores.max() ** 2)
        for each in posterior.draws()
    ]

    shapes, bends = generator.standard_normal((8000, prior.size)), generator.standard_normal((8000, transforms.size))
    tables = [transforms.transform(each, 1.0) for each in bends]
    scores = np.array([each.forward(samples.values) for each in tables])
    rises, log_jacobians = transforms.rises(bends, transforms.counts(np.arange(20)))
    np.testing.assert_allclose(scores, rises @ transforms.basis.T, atol=0.03)
    highest = scores.max(axis=1)
    figures = [
        figures_of(prior.variogram(shape), slope > 0, top, top**2)
        for shape, slope, top in zip(shapes, prior.slopes(shapes)[:, 0], highest)
    ]
    assert_same_means(found, np.array(figures), marginal(samples, prior, shapes, scores) + log_jacobians)


def test_a_narrow_peak_is_not_lost():
    """The soundings are 8,000 times likelier under the best Matérn than under any exponential, of few ranges."""
    soundings = core.exampledata("seabed").load()
    samples = Observations(soundings.geometry.x.values, soundings.geometry.y.values, soundings.elevation.values)
    options = FitOptions(transform="none", nugget=0, anisotropy="off", trend="constant")
    prior, lengths, kinds = VariogramPrior(samples, options), np.arange(-2, 0.5, 0.1), (-1, 0, 1)
    shapes = np.array([[length, 0, 0, 0, kind, 0, 0, 0] for kind in kinds for length in lengths])
    weights = special.softmax(marginal(samples, prior, shapes, [samples.values] * len(shapes)) - shapes[:, 0] ** 2 / 2)
    exact = weights.reshape(len(kinds), -1).sum(axis=1)
    members = fit_ensemble(samples, (), options, QUIET).model.members
    names = [each.variogram.structures[0].shape.name for each in members if len(each.variogram.structures) == 1]
    shares = np.array([names.count(each.name) for each in options.shapes]) / len(names)
    assert np.all(np.abs(shares - exact) < 4 * np.sqrt(2 * exact * (1 - exact) / len(names)))


def test_non_detects_enter_the_posterior_as_their_integral():
    samples = synthetic("0.2 nugget + 1 exponential(600)", 14, np.random.default_rng(3))
    limit = np.sort(samples.values)[3]
    is_hidden, faces = samples.values < limit, np.maximum(samples.values, limit)
    samples = replace(samples, values=faces, low=np.where(is_hidden, -np.inf, faces), high=faces)
    law, options = GaussianLaw(Identity(), Variogram(nugget=1)), FitOptions(transform="none")
    posterior = Posterior(
        samples, law.scores(samples), law.variogram, FixedTransform(samples, law), options, COUNT, QUIET
    )
    posterior.run(30)
    found = [figures_of(each.variogram, each.has_slope, np.log(each.spread)) for each in posterior.draws()]

    prior, generator = VariogramPrior(samples, options), np.random.default_rng(4)
    shapes, depths = generator.standard_normal((3000, prior.size)), generator.exponential(1.5, (3000, 20, 3))
    scores = np.tile(faces / faces.std(), (3000, 20, 1))
    scores[..., is_hidden] -= depths
    log_weights = marginal(samples, prior, shapes, scores) + depths.sum(axis=2) / 1.5
    spreads = np.sum(special.softmax(log_weights, axis=1) * np.log(scores.std(axis=2)), axis=1)
    figures = [
        figures_of(prior.variogram(shape), slope > 0, each)
        for shape, slope, each in zip(shapes, prior.slopes(shapes)[:, 0], spreads)
    ]
    means = special.softmax(special.logsumexp(log_weights, axis=1)) @ figures
    assert np.all(np.abs(np.mean(found, axis=0) - means) < 4 * np.std(found, axis=0) * np.sqrt(2 / COUNT + 1 / 500))


def test_realizations_are_the_mixture_of_the_members_kriging_laws():
    samples, count = synthetic("0.3 nugget + 1 exponential(300)", 14, np.random.default_rng(1)), 6000
    texts = "0.1 nugget + 1 exponential(100)", "0.5 nugget + 3 spherical(900, 300, 40)"
    members = tuple(
        GaussianLaw(Identity(), parse_variogram(text), None, Trend(trend))
        for text, trend in zip(texts, ("constant", "linear"))
    )
    model, targets = (
        GaussianModel(Identity(), members[0].variogram, members=members),
        Targets.at(np.array([300, 350, 1500.0]), np.array([400, 420, 0.0])),
    )
    found = np.vstack(list(realizations(prepared(model, targets, samples), count, 1, 1, QUIET)))
    laws = (
        kriging_law(
            each.variogram, targets.centres(), each.scores(samples), each.design(targets.centres(), None, samples)
        )
        for each in members
    )
    means, covariances = map(np.array, zip(*laws))
    errors = found - means.mean(axis=0)
    products = errors[:, :, None] * errors[:, None]
    assert np.all(np.abs(errors.mean(axis=0)) < 4 * errors.std(axis=0) / np.sqrt(count))
    expected = covariances.mean(axis=0) + np.cov(means.T, ddof=0)
    assert np.all(np.abs(products.mean(axis=0) - expected) < 4 * products.std(axis=0) / np.sqrt(count))


def test_krige_and_simulate_describe_one_law(tmp_path):
    job = {"model": FITTED, "mask": MEUSE_AREA, "cell_size": 400}
    kriged = core.krige(MEUSE, "zinc", folder=tmp_path, **job)
    stack = read(core.simulate(MEUSE, "zinc", realizations=1000, output=tmp_path / "a.tif", **job)["output"])
    mean, deviation = (read(kriged[name])[0] for name in ("output", "output_sd"))
    assert np.nanmax(np.abs(stack.mean(axis=0) - mean) / deviation) < 4.5 / np.sqrt(1000)
    assert np.nanmean(stack.std(axis=0) / deviation) == pytest.approx(1, abs=0.03)


def test_many_points_take_their_moments_from_a_lattice():
    generator, transform = np.random.default_rng(1), ModelFile.read(FITTED).model.members[0].transform
    mean, variance = generator.normal(0, 1, 6000), generator.uniform(0.05, 1, 6000)
    found, exact = (
        np.array(Predictive(transform, mean[:size], variance[:size]).moments(QUIET)) for size in (6000, 500)
    )
    np.testing.assert_allclose(found[:, :500], exact, rtol=1e-3)


def test_fitting_and_then_simulating_equals_both_at_once(tmp_path):
    table, job = (
        table_of(synthetic("0.1 nugget + 1 exponential(400)", 25, np.random.default_rng(1))),
        {"cell_size": 100, "realizations": 9},
    )
    model = core.fit(table, "z", output_model=tmp_path / "a.json")["output_model"]
    apart, at_once = (
        core.simulate(table, "z", output=tmp_path / f"{len(each)}.tif", **each, **job)
        for each in ({"model": model}, {})
    )
    np.testing.assert_array_equal(read(apart["output"]), read(at_once["output"]))


def test_a_stored_ensemble_opens_whole_and_an_edited_one_is_taken_as_typed():
    file, document = ModelFile.read(FITTED), json.loads(FITTED.read_text())
    assert (len(file.model.members), file.to_json()) == (50, FITTED.read_text())
    assert all(each.variogram.nugget > 0 for each in (file.model, *file.model.members))
    for change in ({"variogram": "1 spherical(900)"}, {"parameter_covariance": None}):
        assert ModelFile.from_json(json.dumps({**document, **change})).model.members == ()


def wells(values):
    x, y = np.random.default_rng(5).uniform(0, 200, (2, 15))
    return pandas.DataFrame({"x": x, "y": y, "z": np.array(values)[np.argsort(np.argsort(-np.hypot(x - 60, y - 90)))]})


def test_four_detects_get_a_wide_answer():
    result = core.riskmap(wells(["<1"] * 11 + ["2.5", "8", "40", "310"]), "z", 5, extent=(0, 0, 200, 200), cell_size=10)
    assert result["area_p05"] < 0.2 * 200**2 < result["area_p95"]
    assert result["area_p95"] > 2 * result["area_p05"]


def test_few_skewed_samples_give_a_stable_mean_map(tmp_path):
    table = wells(np.exp(1.5 * stats.norm.ppf((np.arange(15) + 0.5) / 15)))
    job = {"cell_size": 20, "model": core.fit(table, "z", output_model=tmp_path / "a.json")["output_model"]}
    first, second = (
        read(core.riskmap(table, "z", 5, seed=seed, output_mean=tmp_path / f"{seed}.tif", **job)["output_mean"])
        for seed in (1, 2)
    )
    deviation = read(core.krige(table, "z", output_sd=tmp_path / "sd.tif", **job)["output_sd"])
    assert np.nanmax(np.abs(first - second) / deviation) < 4.5 * np.sqrt(2 / 200)
    assert np.nanmean(first) == pytest.approx(np.nanmean(second), rel=0.1)


@pytest.mark.parametrize(
    "options",
    [
        {"transform": "log", "nugget": 0.05, "mean": 0.1},
        {"transform": "boxcox", "azimuth": 30, "structure": "cubic", "trend": "constant"},
    ],
)
def test_every_member_keeps_what_was_typed(options):
    samples = synthetic("0.1 nugget + 1 exponential(400)", 30, np.random.default_rng(1))
    model = fit_ensemble(replace(samples, values=np.exp(samples.values)), (), FitOptions(**options), QUIET).model
    for each in model.members:
        part = each.variogram.structures[0]
        own = {
            "transform": each.transform.name,
            "nugget": each.variogram.nugget,
            "mean": each.mean,
            "azimuth": part.azimuth,
        }
        assert options.items() <= {**own, "structure": part.shape.name, "trend": each.trend.polynomial}.items()
