"""The fit on fields whose model is known, and with each choice fixed."""

import json
from dataclasses import replace

import numpy as np
import pytest
from checkout import EXAMPLES
from sites import MEUSE, MEUSE_AREA, MEUSE_DISTANCE, meuse, read, synthetic, table_of

from condsim.core import InputError, fit, krige, simulate
from condsim.core.families.gaussian.estimates import variogram_estimates
from condsim.core.families.gaussian.fit import fit_model
from condsim.core.families.gaussian.options import FitOptions
from condsim.core.feedback import Feedback


def surveys(text, count, number):
    generator = np.random.default_rng(1)
    return [synthetic(text, count, generator) for _ in range(number)]


def model_of(samples, **options):
    return fit_model(samples, (), FitOptions(**options), Feedback()).model


def estimates_of(samples, **options):
    model = model_of(samples, **options)
    return variogram_estimates(model.variogram, model.parameter_covariance)


@pytest.mark.parametrize("method", ["reml", pytest.param("ml", marks=pytest.mark.slow), "wls"])
def test_range_nugget_and_azimuth_are_recovered(method):
    options = {"transform": "none", "structure": "exponential", "anisotropy": "on", "fit_method": method}
    fits = [estimates_of(each, **options) for each in surveys("0.2 nugget + 1 exponential(300, 100, 60)", 300, 16)]
    for name, truth in {"nugget": 0.2, "sill": 1, "range": 300, "minor_range": 100, "azimuth": 60}.items():
        found = np.array([each[name].value for each in fits])
        # The standard error of a median, from the quartiles.
        assert abs(np.median(found) - truth) < 3.5 * 0.93 * np.ptp(np.quantile(found, [0.25, 0.75])) / 4
        if method != "wls":
            errors = np.array([each[name].error for each in fits])
            assert 0.5 < np.median(np.abs(found - truth)) / (0.674 * np.median(errors)) < 2


@pytest.mark.slow
def test_anisotropy_is_found_where_it_is_and_not_elsewhere():
    def stretched(text, number):
        models = [model_of(each) for each in surveys(text, 150, number)]
        return sum(not model.variogram.structures[0].is_isotropic for model in models)

    # The penalty lets through 2% by chance, for each of three structures.
    assert stretched("0.1 nugget + 1 exponential(300)", 30) <= 3
    assert stretched("0.05 nugget + 1 exponential(600, 150, 120)", 10) >= 9


@pytest.mark.parametrize(("undo", "power"), [(lambda y: 5 + y, 1), (np.exp, 0), (lambda y: (2 + y / 2) ** 2, 0.5)])
@pytest.mark.slow
def test_the_transform_is_recovered(undo, power):
    models = [
        model_of(replace(each, values=undo(each.values))) for each in surveys("0.1 nugget + 1 spherical(300)", 250, 5)
    ]
    powers = [
        {"none": 1, "log": 0}.get(model.transform.name, getattr(model.transform, "power", np.nan)) for model in models
    ]
    assert np.median(powers) == pytest.approx(power, abs=0.15)


def test_a_measurement_error_is_kept_out_of_the_nugget():
    noisy = [replace(each, errors=np.full(300, 0.3**0.5)) for each in surveys("0.5 nugget + 1 spherical(400)", 300, 8)]
    fits = [estimates_of(each, transform="none", structure="spherical") for each in noisy]
    error = np.mean([each["nugget"].error for each in fits]) / np.sqrt(len(fits))
    assert np.mean([each["nugget"].value for each in fits]) == pytest.approx(0.2, abs=3.5 * error)


def test_many_samples_are_fitted_by_an_approximation_that_is_stated():
    result = fit(
        table_of(surveys("0.2 nugget + 1 exponential(150)", 1200, 1)[0]), "z", transform="none", structure="exponential"
    )
    assert any("Vecchia" in note.text for note in result.notes)
    for name, truth in {"nugget": 0.2, "sill": 1, "range": 150}.items():
        assert abs(result[f"fitted_{name}"] - truth) < 3.5 * result[f"fitted_{name}_se"]


def test_the_users_choices_are_kept():
    options = {"transform": "log", "structure": "matern", "smoothness": 0.8, "nugget": 0.04, "azimuth": 40}
    result = fit(MEUSE, "zinc", **options)
    assert result["fitted_variogram"].startswith("0.04 nugget + ")
    assert result["fitted_variogram"].endswith(", 40, smoothness=0.8)")
    assert (result["fitted_nugget_se"], result["fitted_azimuth_se"]) == (0, 0)
    assert result["fitted_range_se"] > 0


def test_choosing_by_cross_validation_takes_the_lowest_crps():
    chosen, *others = fit_model(meuse(), (), FitOptions(selection="crossvalidation"), Feedback()).candidates
    assert chosen.crps.mean() <= min(other.crps.mean() for other in others)


@pytest.mark.parametrize("field", ["zinc", "copper", "elev"])
def test_the_reported_model_typed_back_gives_the_same_map(tmp_path, field):
    grid = {"mask": MEUSE_AREA, "cell_size": 200}
    fitted = fit(MEUSE, field, transform="boxcox", output_model=tmp_path / "model.json")
    power = json.loads(fitted["output_model"].read_text())["transform"]["power"]
    typed = {"transform": "boxcox", "boxcox_power": power, "variogram": fitted["fitted_variogram"]}
    first = krige(
        MEUSE, field, model=fitted["output_model"], parameter_uncertainty="off", output=tmp_path / "a.tif", **grid
    )
    np.testing.assert_array_equal(
        read(first["output"]), read(krige(MEUSE, field, output=tmp_path / "b.tif", **typed, **grid)["output"])
    )


def test_the_simulators_fit_is_this_fit(tmp_path):
    fit(MEUSE, "lead", covariates=MEUSE_DISTANCE, output_model=tmp_path / "fit.json")
    simulate(MEUSE, "lead", covariates=MEUSE_DISTANCE, cell_size=200, realizations=1, folder=tmp_path)
    assert (tmp_path / "fit.json").read_text() == (tmp_path / "model.json").read_text()


@pytest.mark.parametrize("factor", [1e-9, 1e9])
def test_units_change_neither_the_choice_nor_the_ranges(factor):
    usual, scaled = (model_of(replace(meuse(), values=meuse().values * scale)) for scale in (1, factor))
    assert scaled.transform.power == usual.transform.power
    assert scaled.variogram.structures[0].major_range == pytest.approx(
        usual.variogram.structures[0].major_range, rel=0.02
    )


def test_box_cox_takes_zeros_and_keeps_within_limits(tmp_path):
    table = table_of(replace(meuse(), values=np.maximum(meuse().values - 125, 0)))
    options = {"transform": "boxcox", "upper_limit": 2000, "cell_size": 200, "realizations": 20}
    values = read(simulate(table, "z", folder=tmp_path, **options)["output"])
    assert (np.nanmin(values), np.nanmax(values)) == (0, 2000)
    assert json.loads((tmp_path / "model.json").read_text())["transform"]["shift"] > 0


@pytest.mark.parametrize(
    ("text", "warning"),
    [("1 nugget", "no clear spatial structure"), ("1 matern(20000, smoothness=0.8)", "does not level off")],
)
def test_what_the_samples_cannot_tell_is_warned_of(text, warning):
    notes = []
    for each in surveys(text, 80, 10):
        fit_model(each, (), FitOptions(transform="none", structure="exponential"), Feedback(on_note=notes.append))
    assert sum(warning in note.text for note in notes) >= 8


@pytest.mark.parametrize(
    ("rows", "options", "message"),
    [
        (slice(6), {}, "at least 10 samples"),
        (slice(None), {"lower_limit": 200}, "beyond the model's limits"),
        (slice(None), {"nugget": 0.1}, "TRANSFORM cannot be 'auto'"),
        (slice(None), {"azimuth": 10, "anisotropy": "off"}, "contradicts"),
        (slice(None), {"covariates": [MEUSE_DISTANCE] * 2}, "repeats another"),
    ],
)
def test_impossible_fits_are_explained(rows, options, message):
    with pytest.raises(InputError, match=message):
        fit(table_of(meuse().subset(rows)), "z", **options)


def test_the_report_shows_errors_and_runners_up(tmp_path):
    page = fit(EXAMPLES / "jura.csv", "Ni", trend="linear", folder=tmp_path)["report"].read_text(encoding="utf-8")
    assert "could not be drawn" not in page
    assert [
        text for text in ("Standard error", "<td>y</td>", "<td>chosen</td>", "normal scores") if text not in page
    ] == []
