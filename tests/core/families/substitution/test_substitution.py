"""Fitting, simulating and validating substitution models, as users do."""

import json

import numpy as np
import pytest
from checkout import FIXTURES
from hypothesis import given
from hypothesis import strategies as st
from scipy import linalg
from sites import MEUSE, MEUSE_AREA, read, table_of, values_at
from substitution_fields import model_curves, survey

from condsim import core
from condsim.core.families.file import ModelFile
from condsim.core.families.substitution.correlation import Substitution
from condsim.core.families.substitution.fit import SubstitutionFitter
from condsim.core.families.substitution.isofactorial import Hermitian, Laguerre
from condsim.core.families.substitution.model import SubstitutionModel
from condsim.core.families.substitution.options import SubstitutionOptions
from condsim.core.families.substitution.variograms import QUARTILES
from condsim.core.feedback import Feedback
from condsim.core.inference.normal_score import NormalScore
from condsim.core.inference.predictive import Predictive, SimulatedLaw
from condsim.core.inference.transforms import Log
from condsim.core.samples.observations import Observations

SAVED = FIXTURES / "format-1" / "substitution.json"
LAW = Substitution(600, nugget=0.03, drift_shape="squaredspherical", drift_range=700)
MILD = {"scale": 5000, "nugget": 0.2, "drift_range": 600, "model_type": "hermitian", "anisotropy": "off"}
GRID = {"extent": (0, 0, 1000, 1000), "cell_size": 100}


def fitted(samples, **options):
    return SubstitutionFitter(samples, SubstitutionOptions(anisotropy="off", **options), Feedback()).fit().model


@pytest.fixture(scope="module")
def few():
    samples = survey(Hermitian(), LAW, 32, np.random.default_rng(0))
    return table_of(Observations([450, *samples.x[1:]], [550, *samples.y[1:]], np.exp(samples.values)))


@pytest.mark.slow
def test_the_fit_tells_a_laguerre_field_from_a_gaussian_one():
    generator, gaussian = (
        np.random.default_rng(0),
        Substitution(1e9, nugget=0.03, drift_shape="spherical", drift_range=300),
    )
    choices = [
        [fitted(survey(*truth, 200, generator), coding="gaussian", components=1).scores.name for _ in range(5)]
        for truth in ((Laguerre(1), LAW), (Hermitian(), gaussian))
    ]
    assert choices[0].count("laguerre") >= 3
    assert choices[1].count("hermitian") >= 3


@pytest.mark.slow
def test_the_fit_recovers_the_curves_even_if_a_third_of_the_samples_tie():
    generator, law = np.random.default_rng(0), Substitution(60, nugget=0.05, drift_shape="spherical", drift_range=250)
    lags, ratios = np.array([15.0, 40, 100]), []
    for _ in range(4):
        samples = survey(Hermitian(), law, 400, generator)
        floored = Observations(*samples.points, np.maximum(samples.values, -0.43))
        found = fitted(floored, model_type="hermitian", coding="gaussian", components=1).law
        ratios.append(
            model_curves(Hermitian(), found, QUARTILES, lags) / model_curves(Hermitian(), law, QUARTILES, lags)
        )
    np.testing.assert_allclose(np.mean(ratios, axis=0), 1, atol=0.15)


def test_mostly_zeros_are_not_taken_for_continuity():
    generator, found = np.random.default_rng(0), []
    for _ in range(5):
        x, y, noise = *(1000 * generator.random((2, 150))), generator.standard_normal(150)
        samples = Observations(x, y, np.maximum(noise - np.quantile(noise, 0.9), 0))
        found.append(fitted(samples, coding="gaussian", components=1).law.factor_covariance(np.array([30.0]))[0])
    assert np.median(found) < 0.3


def test_close_samples_that_the_model_cannot_explain_are_warned_of(tmp_path):
    twins = table_of(Observations([0, 0.001, 500, 900], [0, 0, 400, 100], [1, 4, 2, 3]))
    with pytest.warns(core.CondSimWarning, match="raise the NUGGET"):
        core.simulatesubstitution(
            twins, "z", folder=tmp_path, realizations=2, max_sweeps=100, **{**MILD, "nugget": 0}, **GRID
        )


def test_typed_parameters_are_kept_and_the_report_compares_the_models(tmp_path):
    typed = {"degrees": 2, "components": 3, "exponent": 0.8, "nugget": 0.07, "anisotropy_ratio": 2, "azimuth": 40}
    result = core.fitsubstitution(MEUSE, "lead", folder=tmp_path, model_type="laguerre", drift_shape="none", **typed)
    assert typed.items() <= json.loads(result["output_model"].read_text()).items()
    assert "integral range is infinite" in result.summary
    assert result["report"].read_text().count("<img") == 1
    assert "could not be drawn" not in result["report"].read_text()


def test_realizations_honour_the_samples_and_depend_only_on_the_seed_and_their_number(tmp_path, few):
    job = {**MILD, **GRID, "realizations_per_chain": 1}
    short = core.simulatesubstitution(few, "z", output=tmp_path / "a.tif", realizations=19, threads=1, **job)
    long = core.simulatesubstitution(few, "z", output=tmp_path / "b.tif", realizations=36, threads=3, **job)
    np.testing.assert_array_equal(read(short["output"]), read(long["output"])[:19])
    assert np.all(values_at(long["output"], 450, 550) == np.float32(few.z[0]))
    assert len(np.unique(read(long["output"])[:, 0, 0])) == 36
    assert long["r_hat"] <= 1.05


def test_without_a_nugget_realizations_run_smoothly_into_a_sample(tmp_path, few):
    near = {"extent": (450, 550, 450.0004, 550.0004), "cell_size": 0.0001, "max_sweeps": 100, "realizations": 8}
    model = {**MILD, "nugget": 0, "model_type": "laguerre", "degrees": 2}
    result = core.simulatesubstitution(few, "z", output=tmp_path / "a.tif", **model, **near)
    np.testing.assert_allclose(read(result["output"]), few.z[0], rtol=0.05)


def test_chains_that_have_not_converged_are_warned_of(tmp_path, few):
    stiff = {"scale": 2000, "nugget": 1e-4, "drift_shape": "none", "model_type": "laguerre", "degrees": 1}
    with pytest.warns(core.CondSimWarning, match="have not converged in 100 sweeps"):
        result = core.simulatesubstitution(few, "z", folder=tmp_path, max_sweeps=100, realizations=2, **stiff, **GRID)
    assert result["r_hat"] > 1.05
    assert "not converged" in result.summary
    assert "at high samples" in " ".join(note.text for note in result.notes)
    assert "had not converged" in " ".join(core.probability(result["output"], 1).warnings)


def test_riskmap_and_validate_take_the_model_file(tmp_path, few):
    model = core.fitsubstitution(few, "z", output_model=tmp_path / "model.json", **MILD)["output_model"]
    job = {"model": model, "realizations": 30, **GRID}
    risk = core.riskmap(few, "z", 1.5, folder=tmp_path / "risk", **job)
    stack = core.simulatesubstitution(few, "z", output=tmp_path / "stack.tif", **job)["output"]
    assert core.probability(stack, 1.5)["area_mean"] == risk["area_mean"]
    assert "Directing function" in risk["report"].read_text()
    checked = core.validate(few, "z", stack=stack, folder=tmp_path / "check")
    assert "5 spatial folds" in checked.summary
    assert 0.75 < checked["coverage_90"] <= 1
    assert 0.7 < checked["variogram_ratio"] < 1.4


def test_an_ensemble_scores_as_the_law_that_it_is_drawn_from():
    law, observed = Predictive(Log(), np.array([0, 1.0]), np.array([0.2, 0.5])), np.array([1.4, 0.9])
    ensemble = SimulatedLaw(np.array([law.quantile(level) for level in (np.arange(4000) + 0.5) / 4000]))
    for ask in (lambda it: it.crps(observed, Feedback()), lambda it: it.ranks(observed), lambda it: it.quantile(0.9)):
        np.testing.assert_allclose(ask(ensemble), ask(law), rtol=0.005)


@pytest.mark.parametrize(
    ("algorithm", "options", "message"),
    [
        ("simulate", {"model": SAVED}, "Give it to condsim:simulatesubstitution"),
        ("simulatesubstitution", {"model": FIXTURES / "format-1" / "typed.json"}, "Give it to condsim:simulate."),
        ("simulatesubstitution", {"model": SAVED, "scale": 3}, "MODEL already settles SCALE"),
        ("simulatesubstitution", {"nugget": 0, "drift_shape": "none"}, "needs a NUGGET or a DRIFT_RANGE"),
        ("simulatesubstitution", {"degrees": 2}, "DEGREES needs"),
        ("simulatesubstitution", {"model_type": "laguerre", "drift_shape": "spherical"}, "squaredspherical"),
        ("simulatesubstitution", {"drift_shape": "none", "drift_range": 5}, "takes none"),
        ("simulatesubstitution", {"exponent": 2}, "EXPONENT must"),
        ("simulatesubstitution", {"max_sweeps": 10}, "MAX_SWEEPS must"),
        ("simulatesubstitution", {"input": None, "field": None}, "a SCALE, or a MODEL"),
        ("riskmap", {"model": SAVED, "threshold": 1, "measurement_error": 3}, "no measurement errors"),
        ("riskmap", {"model": SAVED, "threshold": 1, "transform": "log"}, "MODEL already settles TRANSFORM"),
    ],
)
def test_what_cannot_be_honoured_is_refused(tmp_path, algorithm, options, message):
    with pytest.raises(core.InputError, match=message):
        getattr(core, algorithm)(**{"input": MEUSE, "field": "lead", "mask": MEUSE_AREA, **options}, folder=tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_saved_file_opens_whole():
    file = ModelFile.read(SAVED)
    law = Substitution(1500, 2, 1.2, "exponential", 0.05, "squaredspherical", 2500, 1.5, 30)
    table = NormalScore((0, 37, 123, 654, 900), (-4, -2.5, 0, 2.5, 4))
    assert file == ModelFile(SubstitutionModel(Laguerre(3), law, table), "lead", 1)


@given(
    st.sampled_from(sorted(json.loads(SAVED.read_text()).keys() - {"format"})),
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=3) | st.just([]) | st.just({}),
)
def test_an_edited_file_opens_as_edited_or_gives_a_typed_error(key, value):
    try:
        file = ModelFile.from_json(json.dumps({**json.loads(SAVED.read_text()), key: value}))
    except core.InputError:
        return
    assert json.loads(file.to_json())[key] == (float(value) if isinstance(value, int) else value)


def test_a_job_factors_no_system_twice(tmp_path, monkeypatch, few):
    seen = []

    def noting(name, factor):
        def noted(matrix, *others, **options):
            if len(matrix) >= len(few):
                seen.append((name, np.array(matrix, np.float32).tobytes()))
            return factor(matrix, *others, **options)

        return noted

    for name in ("cholesky", "qr", "eigh", "inv"):
        monkeypatch.setattr(linalg, name, noting(name, getattr(linalg, name)))
    core.simulatesubstitution(
        few, "z", folder=tmp_path, realizations=8, model_type="laguerre", anisotropy="off", **GRID
    )
    assert len(set(seen)) == len(seen) > 200
