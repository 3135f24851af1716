"""The engine's law against closed-form kriging, for every structure and every hard case."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from laws import covariance_matrix, implied_law, kriging_law, shares_of_allowance

from condsim.core.covariance.text import parse_variogram
from condsim.core.feedback import Feedback
from condsim.core.fields.deviates import Deviates
from condsim.core.fields.gaussian_field import DirectLimits, GaussianField
from condsim.core.fields.kriging import Evidence
from condsim.core.space.grid import Grid

FAST_ONLY = DirectLimits(points=0, covariances=0)
GRID = Grid(west=500_000.0, north=5_700_120.0, cell_width=10, cell_height=10, rows=12, columns=15)
SHAPES = ["spherical({})", "exponential({})", "gaussian({})", "cubic({})", "cardinalsine({})"]
SHAPES += ["matern({}, smoothness=1.5)", "matern({}, smoothness=0.3)"]


def awkward_points(grid, generator, scattered=12):
    """Samples between nodes, a hair from a node, close together across a node line, and outside the grid."""
    inside = generator.random((scattered, 2)) * grid.shape - 0.5
    special = [(0, 2), (0.01, 5.02), (0.3, 8.98), (0.32, 9.02), (-1.4, 3.3), (grid.rows + 3.2, -2.5), (4, -60)]
    return grid.point(*np.vstack([inside, special]).T)


def evidence_for(variogram, grid, points, generator, terms=1):
    """Values drawn from the model itself, about a trend of `terms` unknown coefficients."""

    def design(x, y):
        return np.column_stack([np.ones_like(x), (x - grid.west) / 100, (y - grid.north) / 100])[:, :terms]

    count = len(points[0])
    matrix = covariance_matrix(variogram, points, points) + variogram.nugget * np.eye(count)
    values = generator.multivariate_normal(design(*points).sum(axis=1), matrix, method="eigh")
    return Evidence(points, values, np.zeros(count), design(*points)), design(*grid.centres())


def prepared(text, grid=GRID, terms=1, limits=FAST_ONLY, seed=1, scattered=12):
    """A sampler, and the law that it should have. `terms` of None leaves it unconditional."""
    variogram, generator = parse_variogram(text), np.random.default_rng(seed)
    points = awkward_points(grid, generator, scattered)
    evidence, design = (None, None) if terms is None else evidence_for(variogram, grid, points, generator, terms)
    field = GaussianField(variogram, grid, evidence, design, Feedback(), limits)
    jitter = field.conditioning.system.jitter if evidence else 0
    return field, kriging_law(variogram, grid.centres(), evidence, design, jitter), variogram.sill


def assert_implied_law(text, method=None, **options):
    field, exact, sill = prepared(text, **options)
    assert method is None or method in field.description
    assert max(shares_of_allowance(implied_law(field), exact, sill)) < 1


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("ranges", ["4", "25", "70", "60, 20, 30", "3000", "5000, 40, 110"])
def test_fast_path_has_the_kriging_law(shape, ranges):
    assert_implied_law(f"2 {shape.format(ranges)}")


@pytest.mark.parametrize("shape", SHAPES)
def test_small_grids_are_factored(shape):
    assert_implied_law(f"2 {shape.format(90)}", method="Cholesky", limits=DirectLimits())


@pytest.mark.parametrize("terms", [None, 0, 1, 3])
@pytest.mark.parametrize(
    ("text", "method"),
    [
        ("0.3 nugget + 1 spherical(80)", "circulant"),
        ("0.1 nugget + 0.5 exponential(30) + 1 spherical(100, 40, 135)", "circulant"),
        ("0.5 spherical(30) + 1 exponential(9000)", "nodes + a sum of"),
        ("3 nugget", "independent cells"),
    ],
)
def test_nested_structures_with_no_samples_a_known_mean_an_unknown_mean_and_a_trend(text, method, terms):
    assert_implied_law(text, method, terms=terms)


@pytest.mark.parametrize("text", ["1 gaussian(60)", "1 gaussian(200)", "1 cubic(120)", "1 cardinalsine(80)"])
def test_smooth_covariances_with_dense_samples_and_no_nugget(text):
    assert_implied_law(text, scattered=90)


@pytest.mark.parametrize("shape", [(1, 60), (50, 1), (1, 1)])
@pytest.mark.parametrize("text", ["1 exponential(50)", "1 spherical(9000)"])
def test_grids_of_one_row_or_column(shape, text):
    assert_implied_law(text, grid=Grid(0, 0, 10, 10, *shape))


@pytest.mark.parametrize("sill", ["1e-20", "1e16"])
def test_units_do_not_matter(sill):
    assert_implied_law(f"{sill} exponential(50)", terms=0)


@settings(max_examples=20)
@given(
    shape=st.sampled_from(SHAPES),
    major=st.floats(2, 70),
    ratio=st.floats(0.1, 1),
    azimuth=st.floats(0, 180),
    nugget=st.sampled_from([0, 0.001, 0.4]),
    seed=st.integers(0, 1000),
)
def test_any_model_has_the_kriging_law(shape, major, ratio, azimuth, nugget, seed):
    assert_implied_law(f"{nugget} nugget + 1 {shape.format(f'{major}, {major * ratio}, {azimuth}')}", seed=seed)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("ranges", ["60, 30, 70", pytest.param("4000, 900, 20", marks=pytest.mark.slow)])
def test_drawn_ensembles_have_the_kriging_law(shape, ranges):
    field, (mean, covariance), _ = prepared(f"0.002 nugget + 1 {shape.format(ranges)}", Grid(0, 0, 20, 20, 5, 9))
    pairs = np.array([field.draw(Deviates(7, batch)).ravel() for batch in range(1500)])
    errors = np.vstack([pairs.real, pairs.imag]) - mean
    # Whitened by the exact covariance, the errors should be independent standard normals.
    white = np.linalg.solve(np.linalg.cholesky(covariance), errors.T)
    count = white.shape[1]
    assert np.abs(white.mean(axis=1)).max() < 4.5 / np.sqrt(count)
    standard_errors = np.sqrt((1 + np.eye(len(white))) / count)
    assert np.abs((white @ white.T / count - np.eye(len(white))) / standard_errors).max() < 5
    assert abs(np.mean(white**4) - 3) < 5 * np.sqrt(96 / white.size)
    assert abs(np.mean(white[:, :1500] * white[:, 1500:])) < 4.5 / np.sqrt(white.size / 2)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("ranges", ["15", "250, 60, 40", "4000"])
def test_convolution_matches_direct_sums_beyond_its_windows(shape, ranges):
    """The small grids above lie inside the window that is corrected exactly; this one does not."""
    grid, generator = Grid(0, 0, 5, 5, 130, 170), np.random.default_rng(3)
    variogram = parse_variogram(f"0.01 nugget + 1 {shape.format(ranges)}")
    points = grid.point(*(generator.uniform(-0.6, 1.6, (150, 2)) * grid.shape).T)
    evidence, design = evidence_for(variogram, grid, points, generator)
    conditioning = GaussianField(variogram, grid, evidence, design, Feedback(), FAST_ONLY).conditioning
    exact = covariance_matrix(variogram, grid.centres(), points) @ conditioning.data_weights
    assert np.abs(conditioning.correction(conditioning.data_weights + 0j).ravel() - exact).max() < 0.01


@pytest.mark.parametrize("limits", [FAST_ONLY, DirectLimits()])
def test_a_cell_centred_on_a_sample_with_an_error_shares_its_nugget(limits):
    variogram, generator = parse_variogram("0.5 nugget + 1 exponential(60)"), np.random.default_rng(1)
    points = awkward_points(GRID, generator)
    evidence, design = evidence_for(variogram, GRID, points, generator)
    evidence = replace(evidence, error_variance=generator.random(points[0].size))
    field = GaussianField(variogram, GRID, evidence, design, Feedback(), limits)
    exact = kriging_law(variogram, GRID.centres(), evidence, design)
    assert exact[1][2, 2] < evidence.error_variance[12]
    assert max(shares_of_allowance(implied_law(field), exact, variogram.sill)) < 1
