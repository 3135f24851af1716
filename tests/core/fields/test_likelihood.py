"""The likelihood and what follows from it, against the formulas written out with dense matrices."""

from dataclasses import replace

import numpy as np
import pytest
from laws import covariance_matrix, kriging_law
from scipy import linalg, stats
from sites import synthetic

from condsim.core.covariance.text import parse_variogram
from condsim.core.feedback import Feedback
from condsim.core.fields.kriging import Evidence
from condsim.core.fields.likelihood import Likelihood
from condsim.core.fields.linalg import factor_in_place

TEXT = "0.2 nugget + 1 exponential(300, 150, 40)"
VARIOGRAM = parse_variogram(TEXT)
NUDGED = [
    parse_variogram(TEXT.replace(*change)) for change in (("0.2", "0.2001"), ("1 e", "1.0001 e"), ("300", "300.03"))
]


def evidence_of(count, terms=3):
    generator = np.random.default_rng(1)
    samples = synthetic(TEXT, count, generator)
    design = np.column_stack([np.ones(count), samples.x / 1000, samples.y / 1000])[:, :terms]
    return Evidence(samples.points, samples.values, 0.05 * generator.random(count), design)


def matrix_of(variogram, evidence):
    return covariance_matrix(variogram, evidence.points, evidence.points) + np.diag(
        variogram.nugget + evidence.error_variance
    )


def test_ml_is_the_normal_density_at_the_best_trend():
    evidence = evidence_of(30)
    matrix, design = matrix_of(VARIOGRAM, evidence), evidence.design
    covariance = np.linalg.inv(design.T @ np.linalg.solve(matrix, design))
    coefficients = covariance @ design.T @ np.linalg.solve(matrix, evidence.values)
    likelihood = Likelihood(evidence.points, Feedback(), restricted=False)
    density = stats.multivariate_normal(design @ coefficients, matrix).logpdf(evidence.values)
    assert likelihood.deviance(VARIOGRAM, evidence)[0] == pytest.approx(-2 * density)
    for found, expected in zip(likelihood.coefficients(VARIOGRAM, evidence), (coefficients, covariance)):
        assert found == pytest.approx(expected)


def test_reml_is_the_density_of_the_contrasts():
    evidence = evidence_of(30)
    contrasts = linalg.null_space(evidence.design.T)
    law = stats.multivariate_normal(cov=contrasts.T @ matrix_of(VARIOGRAM, evidence) @ contrasts)
    expected = (
        -2 * law.logpdf(contrasts.T @ evidence.values) + np.linalg.slogdet(evidence.design.T @ evidence.design)[1]
    )
    assert Likelihood(evidence.points, Feedback()).deviance(VARIOGRAM, evidence)[0] == pytest.approx(expected)


@pytest.mark.parametrize("restricted", [True, False])
def test_the_information_is_half_the_trace(restricted):
    evidence = evidence_of(40)
    matrix, design = matrix_of(VARIOGRAM, evidence), evidence.design
    p = np.linalg.inv(matrix)
    p -= restricted * p @ design @ np.linalg.solve(design.T @ p @ design, design.T @ p)
    steps = [p @ (matrix_of(other, evidence) - matrix) for other in NUDGED]
    found = Likelihood(evidence.points, Feedback(), restricted).information(VARIOGRAM, NUDGED, evidence)
    np.testing.assert_allclose(found, [[np.trace(a @ b) / 2 for a in steps] for b in steps], rtol=1e-5)


@pytest.mark.parametrize("terms", [0, 1, 3])
def test_leave_one_out_is_kriging_from_the_others(terms):
    evidence = evidence_of(25, terms)
    means, variances = Likelihood(evidence.points, Feedback()).leave_one_out(VARIOGRAM, evidence)
    for left in range(25):
        kept, (x, y) = np.arange(25) != left, evidence.points
        others = Evidence(
            (x[kept], y[kept]), evidence.values[kept], evidence.error_variance[kept], evidence.design[kept]
        )
        mean, variance = kriging_law(VARIOGRAM, (x[~kept], y[~kept]), others, evidence.design[~kept])
        assert (means[left], variances[left]) == pytest.approx(
            (mean[0], variance.item() + evidence.error_variance[left])
        )


def test_vecchia_is_exact_when_every_earlier_sample_is_a_neighbour():
    evidence = evidence_of(17)
    exact, approximate = (Likelihood(evidence.points, Feedback(), exact_limit=limit) for limit in (17, 0))
    assert approximate.deviance(VARIOGRAM, evidence) == pytest.approx(exact.deviance(VARIOGRAM, evidence))
    np.testing.assert_allclose(*(each.leave_one_out(VARIOGRAM, evidence) for each in (exact, approximate)))
    root = approximate.whitening(VARIOGRAM, evidence).undo(np.eye(17))
    assert root @ root.T == pytest.approx(matrix_of(VARIOGRAM, evidence))


def test_vecchia_is_close_with_many_samples():
    evidence = replace(evidence_of(800, 1), error_variance=np.zeros(800))
    pair = [Likelihood(evidence.points, Feedback(), exact_limit=limit) for limit in (800, 0)]
    exact, approximate = (
        np.sqrt(np.diag(np.linalg.inv(each.information(VARIOGRAM, NUDGED, evidence)))) for each in pair
    )
    assert approximate == pytest.approx(exact, rel=0.15)
    (exact_mean, exact_variance), (mean, variance) = (each.leave_one_out(VARIOGRAM, evidence) for each in pair)
    assert np.sqrt(np.mean((mean - exact_mean) ** 2 / exact_variance)) < 0.1
    assert variance == pytest.approx(exact_variance, rel=0.05)


@pytest.mark.parametrize("step_cost", [1, 3000, 10**9])
def test_factoring_in_panels_gives_the_cholesky_factor(step_cost):
    matrix = matrix_of(VARIOGRAM, evidence_of(40))
    factored = np.asfortranarray(matrix)
    assert factor_in_place(factored, Feedback(), step_cost)
    assert np.tril(factored) == pytest.approx(np.linalg.cholesky(matrix))
    assert not factor_in_place(matrix - np.eye(40), Feedback(), step_cost)
