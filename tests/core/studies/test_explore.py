"""Sample variograms, declustering, and the advice on fields whose answer is known."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import stats
from scipy.spatial.distance import pdist
from sites import MEUSE, MEUSE_DISTANCE, REFERENCE_MODEL, meuse, synthetic, table_of

from condsim.core import explore, fit
from condsim.core.families.file import ModelFile
from condsim.core.families.substitution.isofactorial import Hermitian
from condsim.core.feedback import Feedback
from condsim.core.inference.sample_variogram import cutoff, sample_variogram, variogram_map
from condsim.core.samples.declustering import declustering_weights, weighted_quantiles


def test_the_sample_variogram_is_gstats():
    found = sample_variogram(meuse().points, np.log(meuse().values), Feedback())
    assert found.counts[[0, 1, 2, 14]].tolist() == [57, 299, 419, 415]
    assert found.distances[0] == pytest.approx(79.29244)
    assert found.values[[0, 1, 14]] == pytest.approx([0.1234479, 0.2162185, 0.5748227], abs=1e-7)


@given(st.integers(0, 1000), st.sampled_from([0.5, 1, 2]))
def test_every_pair_within_the_cutoff_counts_once(seed, order):
    x, y, z = np.random.default_rng(seed).random((3, 40))
    found, near = sample_variogram((x, y), z, Feedback(), order=order), pdist(np.column_stack([x, y])) <= cutoff((x, y))
    assert found.counts.sum() == near.sum()
    assert found.counts @ found.values == pytest.approx(np.sum(pdist(z[:, None])[near] ** order) / 2)


def test_directions_are_clockwise_from_north():
    x, y = np.random.default_rng(1).random((2, 400))
    along, across = (sample_variogram((x, y), x - y, Feedback(), azimuth).values[-1] for azimuth in (45, 135))
    image = variogram_map((x, y), x - y, Feedback())
    assert along < across / 10
    assert image[3, 11] < image[3, 3] / 10


def test_the_gaussian_indicator_variogram_is_the_bivariate_normals():
    level = stats.norm.ppf(0.75)
    both_below = stats.multivariate_normal(cov=[[1, 0.6], [0.6, 1]]).cdf([level, level])
    assert Hermitian().indicator_variogram(0.75, np.array(0.6)) == pytest.approx(0.75 - both_below, abs=1e-4)


@pytest.mark.parametrize(("method", "size"), [("cell", 1), ("polygon", None)])
def test_a_cluster_weighs_about_as_much_as_one_sample(method, size):
    x, y = np.vstack([np.mgrid[:7, :7].reshape(2, -1).T, 3 + np.random.default_rng(1).normal(0, 0.005, (30, 2))]).T
    weights = declustering_weights((x, y), method, size)
    assert weights.mean() == pytest.approx(1)
    assert weights[np.hypot(x - 3, y - 3) < 0.5].sum() == pytest.approx(weights[8], rel=0.1)


def test_the_users_weights_set_the_normal_scores(tmp_path):
    table = table_of(meuse(), weight=np.where(meuse().values > 500, 1, 9))
    fit(
        table,
        "z",
        weight_field="weight",
        transform="normalscore",
        variogram="1 spherical(900)",
        folder=tmp_path,
        report=None,
    )
    median = weighted_quantiles(table["z"].to_numpy(), table["weight"].to_numpy(), np.array([0.5]))
    assert median == np.median(np.repeat(table["z"], table["weight"]))
    assert ModelFile.read(tmp_path / "model.json").model.transform.inverse(np.zeros(1)) == pytest.approx(median, abs=2)


def p_values(make, name, number):
    generator = np.random.default_rng(1)
    surveys = (make(synthetic("0.02 nugget + 1 spherical(350)", 160, generator)) for _ in range(number))
    return np.array([explore(table_of(each), "z")[name] for each in surveys])


@pytest.mark.slow
def test_a_gaussian_field_raises_few_alarms():
    generator = np.random.default_rng(1)
    results = [explore(table_of(synthetic("0.1 nugget + 1 exponential(300)", 100, generator)), "z") for _ in range(30)]
    assert sum("High values cluster more" in result.summary for result in results) <= 5
    assert sum("TREND=linear" in result.summary for result in results) <= 2


def test_high_values_that_keep_together_are_noticed():
    def noisy_when_low(samples):
        noise = np.random.default_rng(0).standard_normal(len(samples))
        return replace(samples, values=np.where(samples.values > 0.3, samples.values, 0.3 - np.abs(noise)))

    assert np.mean(p_values(noisy_when_low, "clustering_p_value", 6) <= 0.05) > 0.6


def test_a_trend_is_noticed():
    assert (
        np.mean(p_values(lambda each: replace(each, values=each.values + each.x / 100), "trend_p_value", 6) < 0.01)
        > 0.6
    )


def test_the_report_has_every_plot_and_ends_in_advice(tmp_path):
    result = explore(MEUSE, "zinc", covariates=MEUSE_DISTANCE, folder=tmp_path, **REFERENCE_MODEL)
    page = result["report"].read_text(encoding="utf-8")
    assert page.count("data:image/png") == 5
    assert page.index("<h2>Advice") > page.rindex("data:image/png")
    assert "The covariates help" in result.summary
    assert "natural logarithm" in page
