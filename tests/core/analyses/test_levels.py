"""Stacks with levels, against values worked by hand, and `riskvolume` against its own stack."""

import geopandas
import numpy as np
import pandas
import pytest
from families import write_inputs
from scipy.io import netcdf_file
from shapely.geometry import LineString, box
from sites import frame, read, write_levels

from condsim import core

VALUES = np.arange(2 * 4 * 2 * 2, dtype=float).reshape(2, 4, 2, 2)
"""Two realizations of four levels of 0.5 m, with cells of 10 m, so that a cell holds 50 m³."""


@pytest.fixture
def stack(tmp_path):
    return write_levels(tmp_path / "levels.tif", VALUES, height=0.5)


def test_levels_are_not_realizations(stack, tmp_path):
    result = core.probability(stack, 13.5, output=tmp_path / "p.tif")
    assert read(result["output"]).tolist() == (VALUES > 13.5).mean(axis=0).tolist()
    assert result["volume_mean"] == 50 * (2 + 16) / 2
    assert "m³" in result.summary
    assert read(core.summarize(stack, folder=tmp_path)["output_mean"]).tolist() == VALUES.mean(axis=0).tolist()


def test_an_analysis_of_the_plan_refuses_levels(stack, tmp_path):
    flat = core.slice(stack, level=1, output=tmp_path / "flat.tif")["output"]
    with pytest.raises(core.InputError, match="has levels"):
        core.connectivity(stack, threshold=1, folder=tmp_path)
    with pytest.raises(core.InputError):
        core.compare(flat, stack, 1, block_size=20, folder=tmp_path)


def test_blocks_have_a_height_and_export_as_a_block_model(stack, tmp_path):
    outputs = {"output_polygons": tmp_path / "blocks.csv", "output_vtk": tmp_path / "blocks.vtk"}
    core.blocks(stack, 20, block_height=1, **outputs)
    table = pandas.read_csv(outputs["output_polygons"])
    assert table[["x", "y", "top", "bottom", "mean"]].to_numpy().tolist() == [
        [10, 10, 0, 1, 11.5],
        [10, 10, 1, 2, 19.5],
    ]
    text = outputs["output_vtk"].read_text()
    assert "ORIGIN 0 0 -2\nSPACING 20 20 1\n" in text
    assert "mean float 1\nLOOKUP_TABLE default\n19.5\n11.5\n" in text


def test_zones_and_curves_count_volumes(stack, tmp_path):
    zones = geopandas.read_file(core.zones(stack, frame([box(0, 0, 10, 20)]), folder=tmp_path)["output"])
    assert zones["mean"][0] == VALUES[..., 0].mean()
    curves = pandas.read_csv(core.curves(stack, cutoffs=[13.5], density=2, folder=tmp_path)["output"])
    assert (curves["volume_mean"][0], curves["tonnage_mean"][0]) == (450, 900)


def test_a_tonnage_in_feet_is_that_of_the_cubic_metres(tmp_path):
    holes = pandas.DataFrame({"x": [5, 5, 15, 15], "y": 5, "depth_ft": [1, 3] * 2, "v": [1, 2, 3, 4]})
    job = {"extent": (0, 0, 20, 10), "cell_size": 10, "top": 0, "bottom": 4, "map_unit": "ft", "realizations": 2}
    job.update(transform="log", variogram="1 exponential(20, vertical=2)")
    volume = core.riskvolume(holes, "v", 0, density=2, output=tmp_path / "a.tif", **job)
    curves = core.curves(volume["output"], cutoffs=[0], density=2).load("output")
    assert [volume["tonnage_mean"], curves["tonnage_mean"][0]] == pytest.approx([2 * 800 * 0.3048**3] * 2)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"level": 2}, VALUES[:, 1]),
        ({"top": 0.25, "bottom": 1}, (VALUES[:, 0] + 2 * VALUES[:, 1]) / 3),
        ({"statistic": "max"}, VALUES[:, 3]),
    ],
)
def test_a_slice_is_an_ordinary_stack(stack, tmp_path, options, expected):
    assert read(core.slice(stack, output=tmp_path / "slice.tif", **options)["output"]) == pytest.approx(expected)


def test_a_section_follows_its_line(stack, tmp_path):
    result = core.section(stack, frame([LineString([(20, 15), (0, 15)])]), output=tmp_path / "section.tif")
    assert read(result["output"])[0].tolist() == VALUES.mean(axis=0)[:, 0, ::-1].tolist()


def test_riskvolume_counts_what_its_stack_holds(tmp_path):
    options = {**write_inputs(tmp_path)["riskvolume"], "realizations": 30, "cell_height": 0.5, "confidence": 0.8}
    result = core.riskvolume(**options, grade_unit="ppm", folder=tmp_path / "out", report=None)
    values, cell = read(result["output"]).reshape(30, 8, 10, 10).astype(float), 100 * 100 * 0.5
    is_beyond = values > 1
    assert result["volume_mean"] == pytest.approx(cell * is_beyond.sum() / 30)
    assert result["tonnage_mean"] == pytest.approx(1.8 * result["volume_mean"])
    assert result["mass_mean"] == pytest.approx(1.8e-6 * cell * values[is_beyond].sum() / 30)
    assert read(result["output_probability"]) == pytest.approx(is_beyond.mean(axis=0))
    assert read(result["output_any"])[0] == pytest.approx(is_beyond.any(axis=1).mean(axis=0))
    assert read(result["output_thickness"])[0] == pytest.approx(0.5 * is_beyond.sum(axis=1).mean(axis=0))
    depths = np.sort((is_beyond * np.arange(0.5, 4.1, 0.5)[:, None, None]).max(axis=1), axis=0)[23]
    assert read(result["output_depth"])[0].tolist() == depths.tolist()
    assert result["volume_dug"] == pytest.approx(100 * 100 * depths.sum())


def test_netcdf_holds_the_stack_and_is_offered_past_the_bands(tmp_path):
    options = write_inputs(tmp_path)["simulate3d"]
    result = core.simulate3d(**options, folder=tmp_path / "out")
    with netcdf_file(result["output_netcdf"], mmap=False) as file:
        assert np.array_equal(file.variables["value"][:].reshape(-1, 10, 10), read(result["output"]))
    with pytest.raises(core.InputError, match="OUTPUT_NETCDF"):
        core.simulate3d(**{**options, "realizations": 20_000}, output=tmp_path / "many.tif")
