"""The law of realizations that each draw their own variogram."""

from dataclasses import replace

import numpy as np
import pytest
from laws import kriging_law, prepared
from sites import MEUSE, header, synthetic

from condsim.core import simulate
from condsim.core.covariance.text import parse_variogram
from condsim.core.families.gaussian.model import GaussianModel
from condsim.core.feedback import Feedback
from condsim.core.fields.deviates import Tally
from condsim.core.inference.transforms import Identity
from condsim.core.inference.trend import Trend
from condsim.core.inference.uncertainty import ParameterCovariance, ParameterDraws, parameters_of
from condsim.core.sampling.stream import realizations
from condsim.core.space.grid import Grid

VARIOGRAM = parse_variogram("0.3 nugget + 1 exponential(300, 200, 30)")


def covariance_of(matrix):
    return ParameterCovariance(tuple(map(tuple, np.asarray(matrix, float).tolist())))


def test_far_from_bounds_the_draws_have_the_inverse_information():
    root = np.tril(np.random.default_rng(1).normal(0, 0.02, (5, 5)))
    draws, generator = (
        ParameterDraws(VARIOGRAM, covariance_of(root @ root.T), None, Feedback()),
        np.random.default_rng(2),
    )
    white = np.linalg.solve(
        root,
        np.array([parameters_of(draws.draw(generator, Tally())) - parameters_of(VARIOGRAM) for _ in range(3000)]).T,
    )
    assert np.abs(white.mean(axis=1)).max() < 4 / np.sqrt(3000)
    assert np.abs(np.cov(white) - np.eye(5)).max() < 4 * np.sqrt(2 / 3000)


@pytest.mark.parametrize("nugget", [0.002, 0.3])
def test_the_fitted_nugget_is_the_median_of_the_drawn_ones(nugget):
    variogram, generator = replace(VARIOGRAM, nugget=nugget), np.random.default_rng(1)
    draws = ParameterDraws(variogram, covariance_of(np.diag([0, 0, 0.09, 0, 0])), None, Feedback())
    drawn = np.array([draws.draw(generator, Tally()).nugget for _ in range(5000)])
    assert drawn.min() >= 0
    assert np.mean(drawn > nugget) == pytest.approx(0.5, abs=4 * 0.5 / np.sqrt(5000))


@pytest.mark.slow
def test_the_ensemble_is_the_mixture_of_the_kriging_laws():
    """With a trend, and a cell far outside the samples, where counting the coefficients twice would show."""
    samples, grid, count = (
        synthetic("0.3 nugget + 1 exponential(300)", 14, np.random.default_rng(1)),
        Grid(0, 800, 900, 900, 1, 3),
        8000,
    )
    covariance = covariance_of(np.diag([0.4, 0.5, 0.01, 0, 0]))
    model = GaussianModel(Identity(), VARIOGRAM, trend=Trend("linear"), parameter_covariance=covariance)
    evidence, design = model.scores(samples), model.design(grid.centres(), None, samples)
    draws, generator = ParameterDraws(VARIOGRAM, covariance, evidence, Feedback()), np.random.default_rng(2)
    means, covariances = map(
        np.array,
        zip(*(kriging_law(draws.draw(generator, Tally()), grid.centres(), evidence, design) for _ in range(count))),
    )
    found = np.array(list(realizations(prepared(model, grid, samples), count, 1, 1, Feedback())))[:, 0]
    errors = found - means.mean(axis=0)
    products = errors[:, :, None] * errors[:, None]
    assert np.all(np.abs(errors.mean(axis=0)) < 4 * errors.std(axis=0) / np.sqrt(count))
    tolerance = 4 * np.sqrt((products.var(axis=0) + 2 * covariances.var(axis=0)) / count)
    assert np.all(np.abs(products.mean(axis=0) - covariances.mean(axis=0) - np.cov(means.T)) < tolerance)
    known = kriging_law(VARIOGRAM, grid.centres(), evidence, design)[1]
    assert products.mean(axis=0)[2, 2] > known[2, 2] + tolerance[2, 2]


@pytest.mark.parametrize(("choice", "is_on"), [("auto", True), ("on", True), ("off", False)])
def test_a_model_without_members_draws_its_variogram(tmp_path, choice, is_on):
    job = {"selection": "crossvalidation", "parameter_uncertainty": choice, "cell_size": 400, "realizations": 6}
    result = simulate(MEUSE, "zinc", folder=tmp_path, **job)
    assert any("3 variograms were drawn; the redraw rate" in note.text for note in result.notes) == is_on
    assert ("log_sill" in header(result["output"])["tags"]["CONDSIM_MODEL"]) == is_on
    assert "log_sill" in result["output_model"].read_text()
