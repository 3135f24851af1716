"""Kriging and simulating formulas, as users do."""

import numpy as np
import pandas
import pytest
from checkout import EXAMPLES, FIXTURES
from scipy import special
from sites import MEUSE, MEUSE_AREA, REFERENCE_MODEL, header, read

from condsim import core

SITE = {"mask": MEUSE_AREA, "cell_size": 200}
LINE = pandas.DataFrame({"x": [0.5, 1.5, 3.5], "y": 0.5, "z": [1.4, 0.3, 2.0]})
ON_LINE = {"extent": (0, 0, 8, 1), "cell_size": 1, "transform": "none", "variogram": "1 exponential(6)"}
JURA = {"input": EXAMPLES / "jura.csv", "field": None, "extent": (2000, 2000, 4400, 4400), "cell_size": 600}
JOINT = {**JURA, "model": FIXTURES / "format-1" / "coregionalization.json"}


def test_a_lognormal_field_is_lognormal_kriging_with_or_without_the_correction(tmp_path):
    for correction in (False, True):
        job = {"lagrange_correction": correction, **SITE, **REFERENCE_MODEL}
        plain = core.krige(MEUSE, "zinc", folder=tmp_path / "plain", **job)
        for formula in ("exp(base)", "sqrt(zinc^2)"):
            power = core.krigepower(MEUSE, "zinc", formula, folder=tmp_path / "power", report=None, **job)
            for name in ("output", "output_sd"):
                np.testing.assert_allclose(read(power[name]), read(plain[name]), rtol=1e-6)


def test_a_square_its_bias_and_the_chance_of_a_negative_base_follow_from_the_kriged_maps(tmp_path):
    plain = core.krige(LINE, "z", folder=tmp_path / "plain", **ON_LINE)
    mean, sd = read(plain["output"]), read(plain["output_sd"])
    square = core.krigepower(LINE, "z", "base^2", folder=tmp_path, report=None, **ON_LINE)
    np.testing.assert_allclose(read(square["output"]), mean**2 + sd**2, rtol=1e-6)
    np.testing.assert_allclose(read(square["output_sd"]), np.sqrt(4 * mean**2 * sd**2 + 2 * sd**4), rtol=1e-6)
    np.testing.assert_allclose(read(square["output_bias"]), -(sd**2), atol=1e-6)
    root = core.krigepower(LINE, "z", "sqrt(z - 0.5)", folder=tmp_path, report=None, **ON_LINE)
    np.testing.assert_allclose(read(root["output_negative"]), special.ndtr((0.5 - mean) / (sd + 1e-30)), atol=1e-6)
    assert "NEGATIVE_BASE" in root.warnings[0]


def test_the_correction_refuses_the_cells_where_a_root_would_need_a_negative_variance(tmp_path):
    job = {
        **ON_LINE,
        "trend": "linear",
        "lagrange_correction": True,
        "extent": (0, 0, 30, 1),
        "output": tmp_path / "a.tif",
    }
    samples = pandas.concat([LINE, LINE.assign(y=2.5)])
    root = core.krigepower(samples, "z", "base^0.5", **job)
    assert 0 < np.isnan(read(root["output"])).sum() < 30
    assert "negative variance" in " ".join(root.warnings)
    assert not np.isnan(read(core.krigepower(samples, "z", "base^3", **job)["output"])).any()


@pytest.mark.parametrize(
    "job",
    [
        {"input": LINE, "field": "z", "formula": "1 + 2*base + 0.5*base^2", **ON_LINE},
        {"input": LINE, "field": "z", "formula": "base^1.5 * exp(0.5*base)", "negative_base": "signed", **ON_LINE},
        {
            "input": MEUSE,
            "field": "zinc",
            "formula": "sqrt(zinc)",
            "transform": "normalscore",
            "variogram": "0.1 nugget + 0.9 spherical(900)",
            **SITE,
            "cell_size": 500,
        },
        {"formula": "0.3*Cd^2 + Ni/Zn - Cd*log(Zn)", **JOINT},
        {"formula": "max(20*Cd, Ni)", **JOINT},
    ],
    ids=lambda job: job["formula"],
)
def test_simulated_means_and_variances_are_those_of_krigepower(tmp_path, job):
    kriged = core.krigepower(output=tmp_path / "mean.tif", output_sd=tmp_path / "sd.tif", **job)
    (mean,), (sd,) = read(kriged["output"]), read(kriged["output_sd"])
    drawn = read(core.simulatepower(output=tmp_path / "stack.tif", realizations=2000, **job)["output"]).astype(float)
    has_data = ~np.isnan(mean)
    for values, expected in ((drawn, mean), ((drawn - mean) ** 2, sd**2)):
        gaps = np.abs(values.mean(axis=0) - expected) - 1e-6 * np.abs(mean)
        assert np.all(gaps[has_data] <= 4.5 * values.std(axis=0)[has_data] / np.sqrt(2000))


def test_samples_on_the_power_scale_need_an_unambiguous_or_a_stated_root(tmp_path):
    def mapped(table, formula, **options):
        return read(core.krigepower(table, "z", formula, output=tmp_path / "a.tif", **ON_LINE, **options)["output"])

    np.testing.assert_allclose(
        mapped(LINE.assign(z=LINE.z**3), "base^3", sample_scale="formula"), mapped(LINE, "base^3"), 1e-6
    )
    squares = LINE.assign(z=(LINE.z - 0.3) ** 2)
    np.testing.assert_allclose(
        mapped(squares, "(base - 0.3)^2", sample_scale="formula", root="highest"),
        mapped(LINE, "(base - 0.3)^2"),
        1e-6,
        1e-9,
    )
    with pytest.raises(core.InputError, match="Rows 0, 2 have values that several bases give"):
        mapped(squares, "base^2", sample_scale="formula")
    with pytest.raises(core.InputError, match="Row 1 has a value that the formula never gives"):
        mapped(LINE, "1 + exp(base)", sample_scale="formula")


def test_a_pole_is_no_root(tmp_path):
    job = {"sample_scale": "formula", "realizations": 2, "output": tmp_path / "a.tif", **ON_LINE}
    stack = read(core.simulatepower(LINE, "z", "1/(base - 0.3)", **job)["output"])
    np.testing.assert_allclose(stack[0, 0, [0, 1, 3]], LINE.z, 1e-6)


def test_an_unconditional_formula_reports_its_negative_bases(tmp_path):
    result = core.simulatepower(formula="base^0.5", mean=0.5, realizations=500, output=tmp_path / "a.tif", **ON_LINE)
    assert result["negative_probability"] == pytest.approx(np.mean(read(result["output"]) == 0))
    assert header(result["output"])["tags"]["CONDSIM_VARIABLE"] == "base^0.5"


@pytest.mark.parametrize(
    ("algorithm", "options", "message"),
    [
        ("krigepower", {"formula": "zink^2"}, "no field 'zink'"),
        ("krigepower", {"formula": "base^2", "field": None}, "Give FIELD"),
        ("krigepower", {"formula": "lead/zinc", **REFERENCE_MODEL}, "VARIOGRAM can be used with one variable only"),
        ("krigepower", {"formula": "lead", "model": FIXTURES / "format-1" / "typed.json"}, "of one variable"),
        ("krigepower", {"formula": "Cd", "model": JOINT["model"]}, "variables are Cd, Ni, Zn"),
        ("krigepower", {"formula": "base^3", "sample_scale": "formula", **REFERENCE_MODEL}, "must be 'none'"),
        ("simulatepower", {"formula": "log(base - 6)", **REFERENCE_MODEL}, "no finite value"),
        ("cosimulate", {}, "two variables or more"),
    ],
)
def test_what_cannot_be_done_is_refused(tmp_path, algorithm, options, message):
    with pytest.raises(core.InputError, match=message):
        getattr(core, algorithm)(**{"input": MEUSE, "field": "zinc", **SITE, **options}, folder=tmp_path)
    assert not list(tmp_path.iterdir())
