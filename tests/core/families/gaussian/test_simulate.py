"""Whole simulations through the Python API."""

import json

import numpy as np
import pandas
import pytest
from checkout import FIXTURES
from sites import MEUSE, MEUSE_AREA, QUICK, REFERENCE_MODEL, header, read

from condsim.core import CancelledError, InputError, OutputError, riskmap, simulate, summarize
from condsim.core.families.gaussian.tasks import SimulateTask
from condsim.core.feedback import Feedback
from condsim.core.io.backend import RasterioBackend
from condsim.core.jobs.task import perform
from condsim.core.layers.layer import Extent
from condsim.core.space.grid import Bounds


@pytest.mark.parametrize(
    "model",
    [
        REFERENCE_MODEL,
        {"transform": "log", "variogram": "9 exponential(90000)"},
        {"transform": "auto", "variogram": None},
    ],
    ids=["circulant", "waves", "drawn variograms"],
)
def test_a_realization_depends_on_neither_the_threads_nor_the_count(tmp_path, model):
    def stack(name, **options):
        return read(simulate(MEUSE, "zinc", output=tmp_path / name, **{**QUICK, **model, **options})["output"])

    first = stack("a.tif", realizations=5, threads=1)
    np.testing.assert_array_equal(first, stack("b.tif", realizations=8, threads=2)[:5])
    assert np.nanmean(first != stack("c.tif", realizations=5, seed=2), where=~np.isnan(first)) > 0.99


@pytest.mark.parametrize(("mean", "expected", "variance"), [(10, 10, 1), (None, 12, 2)])
def test_far_from_one_sample_the_mean_is_known_or_uncertain(tmp_path, mean, expected, variance):
    options = {"transform": "none", "variogram": "1 spherical(5)", "extent": (0, 0, 100, 10), "cell_size": 10}
    table = pandas.DataFrame({"x": [1.0], "y": [1.0], "z": [12.0]})
    far = read(simulate(table, "z", mean=mean, realizations=2000, output=tmp_path / "a.tif", **options)["output"])[
        :, 0, -1
    ]
    assert far.mean() == pytest.approx(expected, abs=4 * np.sqrt(variance / 2000))
    assert far.var() == pytest.approx(variance, rel=4 * np.sqrt(2 / 2000))


def test_an_unconditional_lognormal_field_has_its_mean(tmp_path):
    options = {"transform": "log", "mean": 1, "variogram": "0.5 nugget", "extent": (0, 0, 100, 100), "cell_size": 1}
    values = read(simulate(realizations=4, output=tmp_path / "a.tif", **options)["output"])
    assert values.mean() == pytest.approx(np.exp(1.25), rel=4 * np.sqrt(np.expm1(0.5) / values.size))


def test_a_saved_model_gives_the_same_stack_and_is_in_its_metadata(tmp_path):
    grid = {"mask": MEUSE_AREA, "cell_size": 160, "realizations": 4, "seed": 7}
    first = simulate(MEUSE, "zinc", folder=tmp_path, **grid)
    again = simulate(MEUSE, "zinc", model=first["output_model"], output=tmp_path / "again.tif", **grid)
    np.testing.assert_array_equal(read(first["output"]), read(again["output"]))
    found = header(first["output"])
    assert json.loads(found["tags"]["CONDSIM_MODEL"]) == json.loads(first["output_model"].read_text())
    assert (found["tags"]["CONDSIM_SEED"], found["dtype"], found["interleave"]) == ("7", "float32", "band")


def test_a_stack_of_format_1_opens(tmp_path):
    result = summarize(FIXTURES / "format-1" / "stack.tif", output_mean=tmp_path / "mean.tif")
    assert read(result["output_mean"])[0] == pytest.approx(read(FIXTURES / "format-1" / "stack.tif").mean(axis=0))
    assert header(result["output_mean"])["tags"]["CONDSIM_SEED"] == "1"


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"transform": "auto"}, "TRANSFORM cannot be 'auto'"),
        ({"transform": "auto", "variogram": None, "mean": 6}, "TRANSFORM cannot be 'auto'"),
        ({"transform": "boxcox"}, "BOXCOX_POWER"),
        ({"transform": "Log"}, "Choose one of"),
        ({"model": FIXTURES / "format-1" / "typed.json"}, "MODEL already settles TRANSFORM, VARIOGRAM"),
        ({"structure": "cubic"}, "VARIOGRAM already settles STRUCTURE"),
        ({"parameter_uncertainty": "on"}, "taken as known"),
        ({"variogram": "150000 spherical(900)"}, "overflow"),
        ({"realizations": 0}, "REALIZATIONS must be"),
        ({"cell_size": 0.01}, "the limit is"),
        ({"cell_size": -1}, "at least 0"),
        ({"cell_size": 0}, "above zero"),
        ({"cell_size": 1e5}, "No cell centre"),
        ({"cellsize": 10}, "Did you mean: cell_size"),
        ({"field": "zink"}, "no field 'zink'"),
        ({"input": None}, "INPUT is required"),
    ],
)
def test_bad_requests_are_explained_and_leave_nothing(tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        simulate(**{"input": MEUSE, "field": "zinc", **QUICK, **options}, folder=tmp_path)
    assert not list(tmp_path.iterdir())


def test_a_variogram_on_the_wrong_scale_is_noticed(tmp_path):
    result = simulate(MEUSE, "zinc", folder=tmp_path, **{**QUICK, "transform": "none"})
    assert "overconfident" in result.warnings[0]


def test_a_model_in_other_units_is_refused(tmp_path):
    model = simulate(MEUSE, "zinc", folder=tmp_path, **QUICK)["output_model"]
    with pytest.raises(InputError, match="units of 1 m"):
        simulate(model=model, mean=6, extent=(0, 0, 9, 9), target_crs="EPSG:2263", output=tmp_path / "feet.tif")


def test_cancelling_keeps_the_old_file(tmp_path):
    (tmp_path / "a.tif").write_text("old")
    shares = [0]
    request = SimulateTask.of(
        {"variogram": "1 nugget", "extent": Extent(Bounds(0, 0, 9, 9), None), "output": tmp_path / "a.tif"}
    )
    with pytest.raises(CancelledError):
        perform(request, RasterioBackend(), Feedback(shares.append, is_cancelled=lambda: shares[-1] > 0.5))
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"a.tif": "old"}


def test_an_output_never_replaces_an_input_or_another_output(tmp_path):
    stack = simulate(MEUSE, "zinc", folder=tmp_path, **QUICK)["output"]
    for outputs in ({"output_mean": stack}, {"output_mean": tmp_path / "a.tif", "output_sd": tmp_path / "a.tif"}):
        with pytest.raises(OutputError, match="an input or another output"):
            summarize(stack, **outputs)


def test_the_report_answers_and_keeps_text_as_text(tmp_path):
    name = "<b>$x^$ & {y}"
    table = pandas.DataFrame({"x": [0, 10, 20, 5], "y": [0, 5, 0, 9], name: [11, 12, 13, 12.5]})
    options = {"transform": "none", "variogram": "1 spherical(20)", "cell_size": 1, "seed": 42}
    result = riskmap(table, name, 0, report=tmp_path / "report.html", **options)
    page = result["report"].read_text(encoding="utf-8")
    assert "<b>" not in page
    assert "The area with &lt;b&gt;$x^$ &amp; {y} above 0 is" in page
    assert "above 98.5% (all 200 realizations)" in page
    assert "<td>Seed</td><td>42</td>" in page
    assert (page.count("data:image/png"), result["site_probability"]) == (4, 1)
