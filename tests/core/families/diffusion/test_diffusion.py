"""Lognormal diffusion fields: the reference values, the paper's experiment, the sampler's law, and whole jobs."""

import json
from dataclasses import replace

import numpy as np
import pandas
import pytest
from checkout import EXAMPLES, FIXTURES
from diffusion_experiment import SAMPLES, TARGETS, TRUTH, estimates, logarithms
from hypothesis import given
from hypothesis import strategies as st
from laws import OneDeviate
from scipy import stats
from sites import MEUSE, MEUSE_AREA, MEUSE_DISTANCE, read, reference_cases, table_of, values_at, write_stack

from condsim import core
from condsim.core.families.diffusion.fit import DiffusionOptions
from condsim.core.families.diffusion.four_point import four_point
from condsim.core.families.diffusion.frame import QUADRANTS, Frame, Framed, Integral, Integrals
from condsim.core.families.diffusion.model import DiffusionModel
from condsim.core.families.file import ModelFile
from condsim.core.feedback import Feedback
from condsim.core.samples.observations import Observations

QUIET = Feedback()
SAVED = FIXTURES / "format-1" / "diffusion.json"
(MLE,) = reference_cases("diffusion_mle")
NINE = pandas.DataFrame({"x": MLE["inputs"]["s"], "y": MLE["inputs"]["t"], "z": MLE["inputs"]["x"]})
COAL = EXAMPLES / "coalash.csv"


def test_maximum_likelihood_matches_the_reference():
    found = core.fitdiffusion(NINE, "z", origin=(0, 0))
    assert [found[name] for name in ("fitted_phi0", "fitted_drift", "diffusion_mle")] == pytest.approx(
        MLE["value"], abs=MLE["tolerance"]
    )
    (case,) = reference_cases("diffusion_mle_known_mean")
    known = core.fitdiffusion(NINE, "z", origin=(0, 0), phi0=0.25, drift=-2)
    assert known["diffusion_mle"] == pytest.approx(case["value"], abs=case["tolerance"])


def test_the_four_point_estimator_matches_the_reference_with_the_axes_sampled_or_known():
    (case,) = reference_cases("diffusion_four_point")
    axes = pandas.DataFrame({"x": [0, 0.5, 1, 1.5, 0, 0, 0], "y": [0, 0, 0, 0, 0.3, 0.6, 0.9], "z": np.exp(0.25)})
    for table, typed in ((NINE, {"phi0": 0.25}), (pandas.concat([NINE, axes]), {})):
        found = core.fitdiffusion(table, "z", origin=(0, 0), drift=-2, **typed)
        assert found["diffusion_four_point"] == pytest.approx(case["value"][0], abs=case["tolerance"])
    s, t, values = NINE.to_numpy().T
    classes = four_point((s, t), np.log(values) - 0.25 + 2 * s * t, True, QUIET)
    assert classes.squares == pytest.approx(case["value"][1:], abs=case["tolerance"])
    assert (classes.areas, list(classes.counts)) == (pytest.approx(case["inputs"]["areas"]), case["inputs"]["counts"])
    assert four_point((s[1:], t[1:]), values[1:], False, QUIET).counts.sum() == 5
    assert four_point((s + values / 9, t), values, False, QUIET) is None


def test_kriging_matches_the_reference():
    phi0, drift, diffusion = MLE["value"]
    field = DiffusionModel(Frame(0, 0), phi0, (("1", drift),), diffusion)
    for case in reference_cases("diffusion_kriging"):
        law = field.predict(
            Observations(*NINE.to_numpy().T), tuple(np.array([each]) for each in case["inputs"].values()), QUIET
        )
        assert [law.mean[0], law.variance[0], law.moments(QUIET)[0][0]] == pytest.approx(
            case["value"], abs=case["tolerance"]
        )


def test_the_papers_estimates_average_one_and_have_their_known_spreads():
    found = np.array([(mle, classes.slope) for mle, classes in map(estimates, logarithms(TRUTH, None, SAMPLES, 1500))])
    assert np.all(np.abs(found.mean(axis=0) - 1) < 4 * stats.sem(found))
    assert found[:, 0].std() == pytest.approx(np.sqrt(2 / 36), abs=0.02)
    assert found[:, 1].std() == pytest.approx(1, abs=0.15)


def test_the_papers_realizations_honour_the_samples_and_have_the_kriged_mean():
    samples = Observations(*SAMPLES, np.exp(logarithms(TRUTH, None, SAMPLES, 2, seed=5)[0]))
    drawn = np.exp(logarithms(TRUTH, samples, TARGETS, 2000))
    np.testing.assert_allclose(
        drawn.reshape(-1, 19, 19)[:, ::3, ::3], np.tile(samples.values.reshape(7, 7), (2000, 1, 1)), 1e-6
    )
    mean, deviation = TRUTH.predict(samples, TARGETS, QUIET).moments(QUIET)
    assert np.all(np.abs(drawn.mean(axis=0) - mean) <= 4.5 * deviation / np.sqrt(2000) + 1e-6)


@given(st.sampled_from(sorted(QUADRANTS)), st.sampled_from([0, 0.3]), st.booleans(), st.integers(0, 100))
def test_the_sampler_has_exactly_the_kriging_mean_and_covariances(quadrant, origin_variance, varies, seed):
    generator, frame = np.random.default_rng(seed), Frame(5e5, 5.7e6, quadrant, 100)
    s, t = 2 * generator.random((2, 7))
    x, y = (origin + 100 * sign * each for origin, sign, each in zip((5e5, 5.7e6), QUADRANTS[quadrant], (s, t)))
    cells = frame.covering((x, y), None)
    # The coefficient 1 + s, whose integral is (s + s²/2)t.
    raster = (
        Integral(frame, cells, 1 + np.tile(frame.coordinates(cells.point(np.zeros(1), np.arange(1000)))[0], (1000, 1)))
        if varies
        else None
    )
    field = DiffusionModel(
        frame, 0.2, (("1", -1), ("t", 0.5)), 0.7, (), origin_variance, varies, None, Integrals((), raster)
    )
    low, mean = np.minimum.outer(s, s), 0.2 - s * t + 0.25 * s * t**2
    prior = origin_variance + 0.7 * (low + varies * low**2 / 2) * np.minimum.outer(t, t)
    logs = mean[:3] + np.linalg.cholesky(prior[:3, :3]) @ generator.standard_normal(3)
    weights, samples = np.linalg.solve(prior[:3, :3], prior[:3, 3:]), Observations(x[:3], y[:3], np.exp(logs))
    exact = mean[3:] + (logs - mean[:3]) @ weights, prior[3:, 3:] - prior[3:, :3] @ weights

    sheet, none = field.conditioned(samples, (x[3:], y[3:]), QUIET)[1], OneDeviate(-1)
    centre = sheet.draw(none)
    columns = np.array([sheet.draw(OneDeviate(index)) - centre for index in range(none.used)]).real
    kriged = field.predict(samples, (x[3:], y[3:]), QUIET)
    for found, expected in zip(
        (centre.imag + mean[3:], columns.T @ columns, kriged.mean, kriged.variance),
        (*exact, exact[0], exact[1].diagonal()),
    ):
        np.testing.assert_allclose(found, expected, atol=2e-4 if varies else 2e-6)


def test_the_standard_errors_are_those_of_repeated_fits():
    points, options = tuple(0.1 + np.random.default_rng(0).random((2, 60))), DiffusionOptions(drift_terms="linear")
    start = options.typed(Frame(0, 0), (), False, None)
    fits = [
        options.fit(start, Framed.of(Observations(*points, np.exp(logs)), Frame(0, 0)), QUIET)
        for logs in logarithms(TRUTH, None, points, 600)
    ]
    values, errors = np.array([[each[1:] for each in fit.estimates.values()] for fit in fits]).transpose(2, 0, 1)
    assert np.all(np.abs(values.mean(axis=0) - [0.25, -2, 0, 0, 56 / 60]) < 4 * stats.sem(values))
    np.testing.assert_allclose(errors.mean(axis=0), values.std(axis=0), rtol=0.15)


def test_a_raster_factor_is_integrated_from_the_origin(tmp_path):
    generator = np.random.default_rng(0)
    x, y = 5 + 90 * generator.random((2, 50))
    # East of x = 50, ln z falls by 0.001 for each square unit between the point and the origin at (100, 100).
    table = table_of(
        Observations(x, y, np.exp(1 - 0.001 * np.minimum(100 - x, 50) * (100 - y) + 1e-3 * generator.random(50)))
    )
    raster = write_stack(tmp_path / "east.tif", np.tile(np.arange(200) >= 100, (1, 200, 1)), cell=0.5)
    job = {"origin": (100, 100), "quadrant": "southwest", "length_unit": 10, "drift": 0, "covariates": raster}
    model = ModelFile.read(core.fitdiffusion(table, "z", output_model=tmp_path / "m.json", **job)["output_model"]).model
    assert (model.phi0, model.covariates) == (pytest.approx(1, abs=0.005), (("east", pytest.approx(-0.1, rel=0.005)),))


def test_leaving_one_out_is_kriging_without_it():
    samples = Observations(*NINE.to_numpy().T)
    field = replace(TRUTH, origin_variance=0.2)
    quick, slow = (
        field.leave_one_out(samples, QUIET),
        field.predict(samples.subset(np.arange(9) != 4), (samples.x[4:5], samples.y[4:5]), QUIET),
    )
    assert (quick.mean[4], quick.variance[4]) == pytest.approx((slow.mean[0], slow.variance[0]))


def test_coal_ash_runs_on_the_defaults_through_every_step(tmp_path):
    fit = core.fitdiffusion(COAL, "coalash", folder=tmp_path)
    assert fit["diffusion_four_point"] > 0
    assert fit["report"].read_text().count("<img") == 2
    assert "Other origins" in fit["report"].read_text()
    assert "behind the axes" not in str(core.krigediffusion(COAL, "coalash", output=tmp_path / "all.tif").warnings)
    job = {"model": fit["output_model"], "extent": (0.75, 0.75, 16.25, 23.25), "cell_size": 0.5}
    kriged = core.krigediffusion(COAL, "coalash", folder=tmp_path / "kriged", **job)
    risk = core.riskmap(COAL, "coalash", 11, realizations=400, folder=tmp_path / "risk", **job)
    assert np.all(values_at(risk["output"], 1, 14) == np.float32(10.21))
    assert np.all(
        np.abs(read(risk["output_mean"]) - read(kriged["output"])) <= 5 * read(kriged["output_sd"]) / 20 + 1e-4
    )
    checked = core.validate(COAL, "coalash", stack=risk["output"], folder=tmp_path / "check")
    assert checked["crps"] == pytest.approx(fit["crps"])
    assert "5 spatial folds" in core.validate(COAL, "coalash", model=fit["output_model"], folds=5).summary


def test_an_unconditional_stack_has_the_increments_that_validate_expects(tmp_path):
    points = tuple(np.random.default_rng(0).random((2, 15)))
    table = table_of(Observations(*points, np.exp(logarithms(TRUTH, None, points, 2)[0])))
    job = {"origin": (0, 0), "phi0": 0.25, "drift": -2, "diffusion": 1, "extent": (0, 0, 1, 1), "cell_size": 0.02}
    stack = core.simulatediffusion(output=tmp_path / "a.tif", realizations=200, **job)["output"]
    assert core.validate(table, "z", stack=stack)["variogram_ratio"] == pytest.approx(1, abs=0.1)


def test_a_close_pair_that_dominates_the_fit_is_named():
    points = tuple(np.random.default_rng(0).random((2, 60)))
    table = table_of(Observations(*points, np.exp(logarithms(TRUTH, None, points, 2)[0])))
    table.loc[60] = table.loc[7] * [1.000001, 1, 1.2]
    assert "7, 60 differ" in " ".join(core.fitdiffusion(table, "z", origin=(0, 0)).warnings)


def test_cells_behind_the_axes_are_no_data_and_those_on_them_have_the_origins_value(tmp_path):
    job = {
        "extent": (-1.5, -1.5, 2.5, 2.5),
        "cell_size": 1,
        "origin": (0, 0),
        "phi0": 0.5,
        "diffusion": 1,
        "realizations": 4,
    }
    result = core.simulatediffusion(output=tmp_path / "a.tif", **job)
    stack = read(result["output"])
    assert np.isnan(stack[:, 3]).all() and np.isnan(stack[:, :, 0]).all()
    np.testing.assert_allclose(stack[:, 2, 1:], np.exp(0.5), 1e-6)
    assert "7 cells lie behind" in result.warnings[0]


def test_a_saved_file_opens_whole_and_runs_with_its_raster(tmp_path):
    job = {"model": SAVED, "mask": MEUSE_AREA, "cell_size": 200, "realizations": 2}
    assert core.riskmap(MEUSE, "zinc", 500, covariates=MEUSE_DISTANCE, **job)["area_mean"] > 0
    with pytest.raises(core.ModelError, match=r"1 COVARIATES \(meuse_dist\)"):
        core.riskmap(MEUSE, "zinc", 500, **job)
    with pytest.raises(core.ModelError, match="are in EPSG:28992"):
        core.riskmap(MEUSE, "zinc", 500, covariates=MEUSE_DISTANCE, target_crs="EPSG:32631", **job)


@given(
    st.sampled_from(sorted(json.loads(SAVED.read_text()))),
    st.none() | st.floats() | st.text(max_size=2) | st.sampled_from([[], [1], {}, {"x": 1}]),
)
def test_an_edited_file_opens_or_gives_a_typed_error(key, value):
    try:
        file = ModelFile.from_json(json.dumps({**json.loads(SAVED.read_text()), key: value}))
    except core.InputError:
        return
    assert ModelFile.from_json(file.to_json()) == file


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        (NINE, {"origin": (0.7, 0)}, "Rows 0, 1, 2: behind the axes"),
        (NINE, {"origin": (0.5, 0)}, "Rows 0, 1, 2: on the axes, where the field has one value"),
        (NINE.assign(z=NINE.z - 0.08), {}, "Row 8: zero or less"),
        (NINE.assign(z=2), {}, "nothing to fit"),
        (NINE[:2], {}, "needs over 2 samples"),
        (NINE[2:], {"origin": (0.5, 0), "phi0": 1}, "PHI0 is 1"),
        (NINE, {"diffusion": 0}, "DIFFUSION must"),
        (NINE, {"origin": (0, 0), "extent": (-2, 0, -0.1, 1)}, "whole grid lies behind"),
        (NINE, {"phi0": 0, "drift": -1e4, "diffusion": 1, "extent": (0, 0, 3, 3)}, "falls to zero"),
        (NINE, {"diffusion": 1e6}, "overflows"),
    ],
)
def test_what_does_not_suit_the_model_is_refused(tmp_path, table, options, message):
    with pytest.raises(core.InputError, match=message):
        core.krigediffusion(table, "z", folder=tmp_path, **options)
    assert not list(tmp_path.iterdir())
