"""The engine's law with levels, against kriging in three dimensions, solved as it is written."""

import tracemalloc

import numpy as np
import pytest
from laws import covariance_matrix, kriging_law

from condsim.core.covariance.text import format_variogram, parse_variogram
from condsim.core.covariance.variogram import Variogram
from condsim.core.feedback import Feedback
from condsim.core.fields.corrections import _SPLITS
from condsim.core.fields.deviates import Deviates
from condsim.core.fields.gaussian_field import DirectLimits, GaussianField
from condsim.core.fields.kriging import Evidence
from condsim.core.fields.split_sum import SplitSum
from condsim.core.space.grid import Grid
from condsim.core.space.levels import Axis, Levels

GRID = Grid(500_000.0, 5_700_120.0, 10, 10, 5, 6, levels=Levels(Axis(True, "m"), 0, 0.5, 4))
FAST_ONLY = DirectLimits(points=0, covariances=0)


def holes(grid, generator, count=5, each=4):
    """Samples between voxels, in leaning holes, of which two stand outside the grid and all end below it."""
    rows, columns = np.vstack([generator.random((count, 2)) * grid.plan.shape - 0.5, [(-1.6, 2.2), (3.1, 9.4)]]).T
    z = (np.arange(each) + generator.random((rows.size, 1))) * 1.2 * grid.levels.edges[-1] / each
    x, y = grid.point(rows[:, None] + 0.1 * z, columns[:, None] + 0 * z)
    return x.ravel(), y.ravel(), z.ravel()


def evidence_for(variogram, points, generator):
    count = points[0].size
    matrix = covariance_matrix(variogram, points, points) + variogram.nugget * np.eye(count)
    values = generator.multivariate_normal(np.ones(count), matrix, method="eigh")
    return Evidence(points, values, np.zeros(count), np.ones((count, 1)))


@pytest.mark.parametrize(
    ("text", "limits"),
    [
        ("0.05 nugget + 1 exponential(60, 30, 70, vertical=1.5)", DirectLimits()),
        ("0.05 nugget + 1 exponential(60, 30, 70, vertical=1.5)", FAST_ONLY),
        ("0.02 nugget + 1 spherical(45, vertical=1)", FAST_ONLY),
        ("0.1 nugget + 0.6 cubic(30, vertical=2) + 0.4 exponential(5000, vertical=0.8)", FAST_ONLY),
        ("0.05 nugget + 1 cubic(80, 50, 20, vertical=3, dip=4, dip_direction=130)", FAST_ONLY),
    ],
)
def test_ensembles_have_the_law_of_ordinary_kriging(text, limits):
    variogram, generator, design = parse_variogram(text), np.random.default_rng(1), np.ones((GRID.size, 1))
    evidence = evidence_for(variogram, holes(GRID, generator), generator)
    mean, covariance = kriging_law(variogram, GRID.centres(), evidence, design)
    field = GaussianField(variogram, GRID, evidence, design, Feedback(), limits)
    assert np.abs(field.mean - mean).max() < 0.01
    pairs = np.array([field.draw(Deviates(7, batch)).ravel() for batch in range(600)])
    # Whitened by the exact covariance, the errors should be independent standard normals.
    white = np.linalg.solve(np.linalg.cholesky(covariance), (np.vstack([pairs.real, pairs.imag]) - mean).T)
    count = white.shape[1]
    assert np.abs(white.mean(axis=1)).max() < 4.5 / np.sqrt(count)
    misfits = (white @ white.T / count - np.eye(len(white))) / np.sqrt((1 + np.eye(len(white))) / count)
    assert np.abs(misfits).max() < 5
    assert np.mean(misfits**2) < 1.1


def test_a_larger_grid_has_the_kriged_mean():
    grid, generator = Grid(0, 0, 5, 5, 40, 50, levels=Levels(Axis(True), 0, 0.25, 24)), np.random.default_rng(2)
    variogram = parse_variogram("0.02 nugget + 0.7 spherical(90, 40, 30, vertical=2) + 0.3 exponential(20, vertical=9)")
    evidence = evidence_for(variogram, holes(grid, generator, 20, 10), generator)
    field = GaussianField(variogram, grid, evidence, np.ones((grid.size, 1)), Feedback(), FAST_ONLY)
    cells = generator.choice(grid.size, 400, replace=False)
    mean, _ = kriging_law(variogram, grid.centres(cells), evidence, np.ones((400, 1)))
    assert np.abs(field.mean[cells] - mean).max() < 0.01


def test_a_layer_dips_downwards_along_its_direction():
    (structure,) = parse_variogram("1 spherical(100, vertical=2, dip=30, dip_direction=90)").structures
    down_dip, across = (np.sqrt(3) / 2, 0, 0.5), (-0.5, 0, np.sqrt(3) / 2)
    assert structure.distance(*100 * np.array(down_dip)) == pytest.approx(1)
    assert structure.distance(*2 * np.array(across)) == pytest.approx(1)
    assert parse_variogram(format_variogram(Variogram((structure,)))).structures == (structure,)


@pytest.mark.parametrize(
    "text",
    [
        "1 exponential(0.2, vertical=0.01)",
        "0.5 spherical(400, 150, 30, vertical=0.03) + 0.5 exponential(9, 6, 140, vertical=0.2)",
        "1 spherical(900, vertical=3)",
    ],
)
def test_sums_of_any_range_are_accurate_in_little_memory(text):
    generator, variogram = np.random.default_rng(1), parse_variogram(text)
    grid = Grid(0, 1000, 10, 10, 100, 50).with_levels(Levels(Axis(True, "m"), 0, 0.5, 14))
    cells = generator.choice(grid.size, 500, replace=False)
    points = tuple(each[:60] + generator.normal(0, 0.002, 60) for each in grid.centres(cells))
    weights = generator.standard_normal(60) + 1j
    tracemalloc.start()
    found = SplitSum(variogram, grid, points, _SPLITS[0], Feedback())(weights)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert found.flat[cells] == pytest.approx(
        variogram.between(grid.centres(cells), points, Feedback()) @ weights, abs=0.01
    )
    assert peak < 200e6
