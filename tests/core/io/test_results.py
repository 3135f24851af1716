"""Results that hold their outputs, load as objects and chain, and DataArrays as inputs."""

import gc
import os
import tempfile

import numpy as np
import pandas
import pytest
import rasterio
from families import write_inputs
from laws import kriging_law
from shapely.geometry import Point
from sites import MEUSE, MEUSE_DISTANCE, QUICK, REFERENCE_MODEL, frame, meuse, read

from condsim import core
from condsim.core.covariance.text import parse_variogram
from condsim.core.fields.kriging import Evidence
from condsim.core.io import held

rioxarray, xarray = map(pytest.importorskip, ("rioxarray", "xarray"))


@pytest.fixture(scope="module")
def simulated():
    return core.simulate(MEUSE, "zinc", unit="mg/kg", **QUICK)


def test_a_held_stack_loads_as_its_file_does(simulated, tmp_path):
    saved = core.simulate(MEUSE, "zinc", unit="mg/kg", **QUICK, output=tmp_path / "zinc.tif")
    stack, theirs = simulated.load("output"), rioxarray.open_rasterio(saved["output"])
    assert (stack.dims, stack.rio.crs.to_epsg(), stack.attrs["units"]) == (("realization", "y", "x"), 28992, "mg/kg")
    assert stack.equals(saved.load())
    np.testing.assert_array_equal(stack, theirs)
    assert (stack.x.values.tolist(), stack.y.values.tolist()) == (theirs.x.values.tolist(), theirs.y.values.tolist())
    np.testing.assert_array_equal(read(simulated["output"].save(tmp_path / "copy.tif")), stack)


def test_results_and_their_objects_chain(simulated):
    stack, expected = simulated.load(), core.probability(simulated, 500)
    chances = expected.load()
    assert (chances.dims, "units" in chances.attrs) == (("y", "x"), False)
    np.testing.assert_allclose(chances, (stack > 500).mean("realization").where(stack[0].notnull()))
    turned = stack.isel(x=slice(None, None, -1), y=slice(None, None, -1)).transpose("x", "realization", "y")
    for each in (stack, turned, stack.fillna(-1).rio.write_nodata(-1), simulated["output"]):
        assert core.probability(each, 500).summary == expected.summary
    model = simulated.load("output_model")
    assert model.variogram == REFERENCE_MODEL["variogram"]
    assert model.variogram in str(model)
    grid = {name: value for name, value in QUICK.items() if name not in REFERENCE_MODEL}
    for each in (model, simulated):
        np.testing.assert_array_equal(core.simulate(MEUSE, "zinc", model=each, **grid).load(), stack)
    with pytest.raises(core.InputError, match="not realizations"):
        core.probability(stack.mean("realization", keep_attrs=True), 500)


def test_vectors_and_tables_load_as_frames(simulated):
    plan = core.remediate(simulated, 500, block_size=400)
    assert plan.load().crs.to_epsg() == 28992
    assert plan.load()["dig"].sum() == plan["units_dug"]
    assert type(plan.load("output_table")) is pandas.DataFrame
    assert "Dig plan" in plan.load("report")
    assert core.zones(simulated, plan["output_outlines"]).load()["name"][0] == "D1"


def test_a_covariate_may_be_an_array():
    job = {name: value for name, value in QUICK.items() if name != "realizations"}
    distance = rioxarray.open_rasterio(MEUSE_DISTANCE).squeeze().rename("distance")
    by_array, by_file = (core.krige(MEUSE, "zinc", covariates=each, **job) for each in (distance, MEUSE_DISTANCE))
    np.testing.assert_allclose(by_array.load(), by_file.load(), rtol=1e-5)
    assert "multiples of distance" in str(by_array.load("output_model"))


def test_an_array_needs_a_crs_and_even_coordinates():
    array = xarray.DataArray(np.ones((30, 2, 3)), {"draw": range(30), "y": [15, 5], "x": [5, 15, 25]})
    with pytest.raises(core.InputError, match="has no CRS"):
        core.probability(array, 0)
    assert core.probability(array, 0, crs=28992)["area_mean"] == 600
    with pytest.raises(core.InputError, match="evenly spaced coordinates along x"):
        core.probability(array.assign_coords(x=[5, 15, 40]).rio.write_crs(28992), 0)


def test_levels_are_a_dim_that_comes_back(tmp_path):
    result = core.simulate3d(**write_inputs(tmp_path)["simulate3d"])
    stack = result.load()
    assert (stack.dims, stack.z.attrs["positive"], float(stack.z[0])) == (("realization", "z", "y", "x"), "down", 0.25)
    assert core.probability(stack.isel(z=slice(None, None, -1)), 1).load().equals(core.probability(result, 1).load())


def test_a_large_stack_loads_lazily_from_a_file_that_goes_with_it(tmp_path, monkeypatch, simulated):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    for module in (held, pytest.importorskip("condsim.core.io.data_arrays")):
        monkeypatch.setattr(module, "SMALL", 100_000)
    stack = core.simulate(MEUSE, "zinc", **QUICK).load()
    gc.collect()
    assert not stack.variable._in_memory
    np.testing.assert_array_equal(stack[3:9:2, 7, ::3], simulated.load().values[3:9:2, 7, ::3])
    assert core.summarize(stack).load().equals(core.summarize(simulated).load())
    assert "output" not in core.riskmap(MEUSE, "zinc", 500, **QUICK)
    del stack
    gc.collect()
    assert list(tmp_path.iterdir()) == []


def test_a_small_raster_goes_with_its_result(simulated):
    path = os.fspath(core.probability(simulated, 500)["output"])
    gc.collect()
    with pytest.raises(rasterio.RasterioIOError):
        rasterio.open(path)


def test_a_result_shows_and_plots_with_text_as_text():
    from matplotlib.figure import Figure

    name = "<i>$\\bad$"
    samples = frame(map(Point, *meuse().points), **{name: meuse().values})
    mapped = core.riskmap(samples, name, 500, **QUICK, block_size=400)
    html = mapped._repr_html_()
    assert "<i>" not in html
    assert all(text in html for text in ("&lt;i&gt;", "<img", "area_mean"))
    (image,) = mapped.plot(ax=Figure().subplots()).images
    assert image.to_rgba(np.array([1.0]), bytes=True).tolist() == [[0x67, 0, 0x1F, 255]]
    assert "<img" in core.remediate(mapped, block_size=400)._repr_html_()


def test_targets_get_the_kriging_law():
    samples, places = (
        meuse(),
        np.array([[179_500, 179_560, 180_900, 179_500], [330_900, 330_950, 332_700, 330_900]], float),
    )
    targets = frame([*map(Point, *places), Point(samples.x[0], samples.y[0]), None], well=list("abcdef")).to_crs(28992)
    evidence = Evidence(samples.points, np.log(samples.values), np.zeros(155), np.ones((155, 1)))
    mean, covariance = kriging_law(
        parse_variogram(REFERENCE_MODEL["variogram"]), tuple(places[:, :3]), evidence, np.ones((3, 1))
    )
    kriged = core.krige(MEUSE, "zinc", targets=targets, **REFERENCE_MODEL).load()
    assert kriged["mean"][:3].tolist() == pytest.approx(np.exp(mean + covariance.diagonal() / 2))
    drawn = core.simulate(MEUSE, "zinc", targets=targets, realizations=2000, **REFERENCE_MODEL).load("output_points")
    values = np.log(drawn.filter(like="real_").to_numpy())
    white = np.linalg.solve(np.linalg.cholesky(covariance), values[:3] - mean[:, None])
    assert np.abs(white.mean(axis=1)).max() < 4 / np.sqrt(2000)
    assert np.abs(np.cov(white) - np.eye(3)).max() < 4 * np.sqrt(2 / 2000)
    assert values[3].tolist() == values[0].tolist()
    assert (drawn["mean"][4], drawn["sd"][4], drawn["well"][5]) == (samples.values[0], 0, "f")
    assert np.isnan(values[5]).all()
