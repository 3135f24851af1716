"""The Boolean model: its formulas, its objects and its chain."""

from dataclasses import replace

import geopandas
import numpy as np
import pandas
import pytest
from hypothesis import given
from hypothesis import strategies as st
from laws import prepared
from scipy import stats
from shapely.ops import unary_union
from sites import read, reference_cases, write_stack

from condsim import core
from condsim.core.families.boolean.chains import BirthDeathKernel, Germs
from condsim.core.families.boolean.fit import fit_radius
from condsim.core.families.boolean.grains import Grain
from condsim.core.families.boolean.model import BooleanModel
from condsim.core.families.boolean.objects import Objects
from condsim.core.feedback import Feedback
from condsim.core.fields.deviates import Deviates
from condsim.core.samples.observations import Observations
from condsim.core.sampling.chains import ChainPlan
from condsim.core.space.geometry import covers
from condsim.core.space.grid import Bounds, Grid

QUIET = Feedback()
GRAINS = [
    Grain("disc", 5, "exponential"),
    Grain("ellipse", 9, "lognormal", 0.5, 3, 60, 20),
    Grain("rectangle", 6, "uniform", 0.5, 2),
    Grain("rectangle", 8, "gamma", 0.7, 4, 90),
]
SQUARE = {"extent": (0, 0, 100, 100), "cell_size": 2}


def model_of(inputs):
    return BooleanModel(
        Grain("disc", inputs["mean_radius"], inputs.get("radius_law", "exponential")), inputs["intensity"]
    )


def cover_at(model, points, count, samples=None, germs=None):
    """A row for each realization."""
    labels = list(map(str, range(len(samples or ()))))
    sampler = prepared(
        replace(model, germs=germs), Grid(0, 50, 1, 1, 50, 50), samples, ChainPlan(1, 2000, 25), labels=labels
    )
    drawn = [sampler.objects(Deviates(1, index)) for index in range(count)]
    owners, hit = Objects.joined(*drawn).covered(np.array(points, float).T)
    found = np.zeros((count, len(points)), bool)
    found[np.repeat(np.arange(count), list(map(len, drawn)))[owners], hit] = True
    return found


def agrees(events, expected):
    return np.all(np.abs(events.mean(axis=0) - expected) < 4 * stats.sem(events))


def test_the_formulas_match_the_reference():
    def covariance(inputs):
        return model_of(inputs).covariance(np.array([inputs["h"]]), np.zeros(1), nodes=3000)[0]

    def hitting(inputs):
        grain, side = model_of(inputs).grain, inputs["side"]
        areas = grain.reaching_areas(Bounds(0, 0, side, side))
        radii = [grain.moment(power + 1) / grain.moment(power) for power in range(3)]
        return [inputs["intensity"] * areas.sum(), np.average(radii, weights=areas)]

    formulas = {
        "boolean_coverage": lambda inputs: model_of(inputs).coverage,
        "boolean_covariance": covariance,
        "boolean_conditional_one_point": lambda case: (
            model_of(case).coverage + covariance(case) / model_of(case).coverage
        ),
        "boolean_hitting_objects": hitting,
    }
    for key, formula in formulas.items():
        for case in reference_cases(key):
            assert formula(case["inputs"]) == pytest.approx(case["value"], abs=case["tolerance"])


def test_the_objects_that_reach_a_square_have_the_reference_count_and_radius():
    (case,), generator = reference_cases("boolean_hitting_objects"), np.random.default_rng(0)
    radii = model_of(case["inputs"]).grain.reaching(Bounds(0, 0, 50, 50), 0.005 * 5000, generator).table[2]
    assert radii.size / 5000 == pytest.approx(case["value"][0], abs=4 * np.sqrt(case["value"][0] / 5000))
    assert agrees(radii, case["value"][1])


@pytest.mark.parametrize("grain", GRAINS, ids=lambda grain: grain.radius_law)
def test_coverage_is_right_in_the_corners_and_the_covariance_in_each_direction(grain):
    model, points = BooleanModel(grain, 0.7 / grain.mean_area), [(25, 25), (0, 0), (50, 50), (30, 28), (22, 30)]
    found = cover_at(model, points, 4000)
    assert agrees(found, model.coverage)
    assert agrees(
        found[:, :1] & found[:, 3:], model.coverage**2 + model.covariance(np.array([5, -3.0]), np.array([3, 5.0]))
    )


def test_conditioning_on_one_point_matches_the_reference():
    for case in reference_cases("boolean_conditional_one_point"):
        found = cover_at(
            model_of(case["inputs"]), [(25 + case["inputs"]["h"], 25)], 3000, Observations([25], [25], [1])
        )
        assert agrees(found, case["value"])


@pytest.mark.slow
def test_conditioning_on_five_points_matches_the_reference_and_honours_them():
    (case,) = reference_cases("boolean_conditional_five_points")
    places, values = case["inputs"]["background"] + case["inputs"]["foreground"], [0, 0, 1, 1, 1]
    found = cover_at(
        model_of(case["inputs"]),
        [*places, case["inputs"]["target"]],
        16_000,
        Observations(*np.transpose(places), values),
    )
    assert np.all(found[:, :5] == values)
    assert found[:, 5].mean() == pytest.approx(case["value"], abs=case["tolerance"])


def test_the_chain_matches_rejection_sampling_with_turned_objects_and_a_varying_intensity():
    model, germs = BooleanModel(GRAINS[1], 1, varies=True), Germs(0.012, lambda x, y: np.clip(x / 50, 0.05, 1))
    places, values = [(20, 20), (26, 23), (31, 27), (25, 30)], [1, 1, 1, 0]
    points = [*places, (23, 21), (14, 17), (37, 30), (28, 20)]
    free = cover_at(model, points, 12_000, germs=germs)
    exact, found = (
        free[np.all(free[:, :4] == values, axis=1), 4:],
        cover_at(model, points, 3000, Observations(*np.transpose(places), values), germs)[:, 4:],
    )
    assert np.all(np.abs(found.mean(axis=0) - exact.mean(axis=0)) < 4 * np.hypot(stats.sem(found), stats.sem(exact)))


@pytest.mark.parametrize("depth", [0.3, 2.5])
def test_the_objects_over_two_samples_are_poisson_counts_that_cover_both(depth):
    grain, generator, points = Grain("disc", 5, "fixed"), np.random.default_rng(0), (np.array([0, 4.0]), np.zeros(2))
    kernel = BirthDeathKernel(grain, Germs(depth / grain.mean_area), points, np.ones(2, bool), "ab")
    both = depth * grain.outline.overlap(np.array(0.8), np.array(0.0))
    one, chains = depth - both, [chain for _ in range(4) for chain in zip(*kernel.run(200, generator, QUIET))]
    covering = 1 - np.exp(-both) * (1 - np.expm1(-one) ** 2)
    expected = np.array([both, 2 * one * -np.expm1(-depth)]) / covering

    def counts(state):
        return np.bincount(np.bincount(state.covered(points)[0]), minlength=3)[[2, 1]]

    assert agrees(np.array([np.mean(list(map(counts, chain)), axis=0) for chain in chains]), expected)


@given(st.sampled_from(GRAINS), st.integers(0, 1000))
def test_cells_points_and_polygons_agree_on_what_is_covered(grain, seed):
    grid = Grid(5e5, 5.7e6, 2, 2, 15, 21)
    objects = grain.reaching(grid.bounds, 0.5 / grain.mean_area, np.random.default_rng(seed))
    painted = objects.painted(grid, QUIET).ravel()
    assert set(objects.covered(grid.centres())[1]) == set(np.flatnonzero(painted))
    assert not len(objects) or np.sum(covers(unary_union(objects.polygons()), *grid.centres()) != painted) <= 2


def test_the_fitted_radius_is_about_the_true_one():
    generator, model, found = np.random.default_rng(0), BooleanModel(Grain("disc", 3, "fixed"), 0.02), []
    points = generator.random((400, 2)) * 50
    for values in cover_at(model, points, 7):
        found.append(fit_radius(Observations(*points.T, values), model.grain, values.mean(), QUIET)[0].radius)
    assert np.median(found) == pytest.approx(3, rel=0.15)


def test_the_polygons_are_the_realizations(tmp_path):
    samples = pandas.DataFrame({"x": [21, 61, 41], "y": [21, 71, 45], "kind": ["lens", "lens", "clay"]})
    job = {"shape": "rectangle", "radius": 9, "coverage": 0.4, "realizations": 3, "object_realizations": 2, **SQUARE}
    result = core.simulateboolean(samples, "kind", category="lens", folder=tmp_path, crs="EPSG:28992", **job)
    objects, centres = geopandas.read_file(result["output_objects"]), Grid(0, 100, 2, 2, 50, 50).centres()
    assert set(objects.realization) == {1, 2}
    for number, band in zip((1, 2), read(result["output"])):
        union = unary_union(list(objects.geometry[objects.realization == number]))
        np.testing.assert_array_equal(covers(union, *centres), band.ravel())


def test_an_intensity_raster_is_taken_as_it_is_or_scaled_to_a_coverage(tmp_path):
    raster = write_stack(tmp_path / "germs.tif", [[[0.002] * 5 + [0.02] * 5] * 10])
    job = {"intensity_raster": raster, "radius": 4, "radius_law": "fixed", "realizations": 300, **SQUARE}
    plain = read(core.simulateboolean(output=tmp_path / "a.tif", **job)["output"])
    halves = np.column_stack([plain[:, :, :20].mean(axis=(1, 2)), plain[:, :, 30:].mean(axis=(1, 2))])
    assert agrees(halves, 1 - np.exp(-np.array([0.002, 0.02]) * np.pi * 16))
    assert agrees(
        read(core.simulateboolean(output=tmp_path / "b.tif", coverage=0.6, **job)["output"]).mean(axis=(1, 2)), 0.6
    )


def test_samples_that_are_inside_far_too_often_are_warned_of():
    turns = np.linspace(0, 6, 16)
    ring = pandas.DataFrame({"x": 50 + 40 * np.cos(turns), "y": 50 + 40 * np.sin(turns), "v": 1})
    with pytest.warns(core.CondSimWarning, match="100% of the samples are inside"):
        core.simulateboolean(ring, "v", radius=2, coverage=0.1, realizations=1, max_sweeps=100, **SQUARE)


def test_impossible_conditions_name_the_points(tmp_path):
    samples = pandas.DataFrame(
        {"x": [50, 48, 52, 50, 90], "y": [50, 49, 49, 52, 90], "v": [1, 0, 0, 0, 1]}, index=list("pqrst")
    )
    with pytest.raises(core.InputError, match=r"outside: row p \(nearest outside: s, [qr], [qr]\)\. "):
        core.simulateboolean(samples, "v", radius=10, radius_law="fixed", folder=tmp_path, **SQUARE)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"radius": None}, "RADIUS can be fitted only"),
        ({"coverage": None}, "Give an INTENSITY"),
        ({"coverage": 40}, "from 0 to 1"),
        ({"intensity": 0.01}, "INTENSITY already settles COVERAGE"),
        ({"coverage": None, "intensity": 500}, "objects per square map unit"),
        ({"azimuth": 30}, "A disc has no"),
        ({"radius_cv": 0.3}, "RADIUS_CV belongs"),
        ({"shape": "ellipse", "azimuth_spread": 5}, "needs an AZIMUTH"),
    ],
)
def test_bad_options_are_explained(tmp_path, options, message):
    with pytest.raises(core.InputError, match=message):
        core.simulateboolean(folder=tmp_path, **{"radius": 5, "coverage": 0.4, **SQUARE, **options})
