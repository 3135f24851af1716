"""Exact answers on small stacks, written as another program would."""

import numpy as np
import pytest
import rasterio
from hypothesis import given
from hypothesis import strategies as st
from shapely.geometry import box
from sites import header, read, write_stack

from condsim.core import InputError, blocks, probability, summarize
from condsim.core.space.grid import Grid
from condsim.core.summaries.blocks import Blocks

NAN = np.nan


def test_summaries_match_numpy_and_respect_nodata(tmp_path):
    values = np.random.default_rng(1).normal(1e6, 1, (40, 3, 4))
    values[:5, 0, 0] = -9999
    result = summarize(write_stack(tmp_path / "in.tif", values - 1e6 * (values > 0), nodata=-9999), folder=tmp_path)
    values = np.where(values < 0, NAN, values - 1e6)
    assert read(result["output_mean"])[0] == pytest.approx(np.nanmean(values, axis=0), abs=1e-6)
    assert read(result["output_sd"])[0] == pytest.approx(np.nanstd(values, axis=0, ddof=1), abs=1e-6)
    assert read(result["output_quantiles"]) == pytest.approx(
        np.nanquantile(values, [0.05, 0.5, 0.95], axis=0), abs=1e-6
    )
    assert "35 bands have NoData in other cells" in result.warnings[0]


@pytest.mark.parametrize(("direction", "expected", "area"), [("above", [0.5, 0], 50), ("below", [0, 0.75], 75)])
def test_passing_is_strict_and_in_the_stacks_precision(tmp_path, direction, expected, area):
    bands = [[[0.1, 0, NAN]], [[0.1, 0, NAN]], [[1, 0, NAN]], [[1, 0.1, NAN]]]
    result = probability(write_stack(tmp_path / "in.tif", bands), 0.1, direction=direction, folder=tmp_path)
    np.testing.assert_array_equal(read(result["output"]), [[[*expected, NAN]]])
    assert result["area_mean"] == area


def test_several_thresholds_give_bands_and_errors(tmp_path):
    stack = write_stack(tmp_path / "in.tif", np.arange(100).reshape(100, 1, 1))
    result = probability(stack, 79.5, thresholds=[49.5, 200], folder=tmp_path)
    assert read(result["output"]).ravel() == pytest.approx([0.2, 0.5, 0])
    assert read(result["output_error"]).ravel() == pytest.approx([0.04, 0.05, 0.03])
    assert header(result["output"])["names"][2] == "Probability: in above 200"
    assert (result["area_mean"], result["area_p05"], result["area_p95"]) == (20, 0, 100)


def test_packed_and_south_up_rasters_read_as_they_are_meant(tmp_path):
    stack = write_stack(tmp_path / "in.tif", [[[3], [4]]], dtype="int16", transform=rasterio.Affine(10, 0, 0, 0, 5, 0))
    with rasterio.open(stack, "r+") as file:
        file.scales = [0.1]
    result = probability(stack, 0.3, folder=tmp_path)
    assert (read(result["output"]).ravel().tolist(), result["area_mean"]) == ([1, 0], 50)
    assert header(result["output"])["bounds"] == (0, 0, 10, 10)


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"statistic": "mean"}, 7 / 3),
        ({"statistic": "max"}, 4),
        ({"statistic": "min"}, 1),
        ({"statistic": "geometric"}, 2),
        ({"statistic": "harmonic"}, 12 / 7),
        ({"statistic": "power", "power": 2}, 7**0.5),
    ],
)
def test_an_edge_block_counts_only_its_cells_with_data(tmp_path, options, expected):
    stack = write_stack(tmp_path / "in.tif", [[[1, 2, NAN, NAN], [4, NAN, NAN, NAN]]])
    result = blocks(stack, 20, threshold=0.5, folder=tmp_path, **options)
    assert read(result["output"]).ravel() == pytest.approx([expected, NAN], nan_ok=True)
    assert result["area_mean"] == 300


def test_a_cut_cell_is_shared_by_area(tmp_path):
    result = blocks(write_stack(tmp_path / "in.tif", [[[3, 6, 12]]]), 15, threshold=5, folder=tmp_path)
    assert (read(result["output"]).ravel().tolist(), result["area_mean"]) == ([4, 10], 150)


def test_blocks_follow_their_origin(tmp_path):
    result = blocks(write_stack(tmp_path / "in.tif", [[[3, 6, 12]]]), 20, block_origin=(50, 10), folder=tmp_path)
    assert read(result["output"]).ravel().tolist() == [3, 9]
    assert header(result["output"])["bounds"] == (-10, -10, 30, 10)


@given(st.floats(-1e3, 1e3), st.floats(3, 45), st.floats(0, 50), st.floats(0, 50))
def test_overlaps_are_those_of_the_polygons(west, size, x, y):
    def squares(grid):
        half = grid.cell_width / 2
        return [box(x - half, y - half, x + half, y + half) for x, y in zip(*grid.centres())]

    cells = Grid(west, 7.0, 10, 10, 2, 3)
    grid, overlap = Blocks(size, (x, y)).over(cells)
    exact = [[block.intersection(cell).area for cell in squares(cells)] for block in squares(grid)]
    assert overlap.toarray() == pytest.approx(np.array(exact), abs=1e-3)


@pytest.mark.parametrize(
    ("bands", "profile", "options", "message"),
    [
        ([[[-1, 2]]], {}, {"statistic": "geometric"}, "negative values"),
        ([[[1, 2]]], {}, {"statistic": "power"}, "needs an exponent"),
        ([[[1, np.inf]]], {}, {}, "infinite"),
        ([[[1, 2]], [[NAN, NAN]]], {}, {}, "Band 2 .* all NoData"),
        ([[[1, 2]]], {"transform": rasterio.Affine(10, 1, 0, 1, -10, 0)}, {}, "rotated"),
    ],
)
def test_stacks_that_would_mislead_are_refused(tmp_path, bands, profile, options, message):
    with pytest.raises(InputError, match=message):
        blocks(write_stack(tmp_path / "in.tif", bands, **profile), 20, folder=tmp_path, **options)


def test_a_single_band_is_warned_of(tmp_path):
    (warning,) = probability(write_stack(tmp_path / "in.tif", [[[1]]], crs="EPSG:4326"), 0).warnings
    assert "one realization" in warning


def test_quantiles_of_very_many_realizations_are_those_of_numpy(tmp_path, monkeypatch):
    monkeypatch.setattr("condsim.core.summaries.quantiles.WINDOW_VALUES", 10_000)
    bands = np.random.default_rng(1).standard_normal((1100, 7, 4)).astype(np.float32)
    bands[:, 2, 1] = np.nan
    stack = write_stack(tmp_path / "in.tif", bands, nodata=np.nan)
    found = summarize(stack, quantiles=[0.1, 0.5], output_quantiles=tmp_path / "q.tif")["output_quantiles"]
    np.testing.assert_allclose(read(found), np.quantile(bands, [0.1, 0.5], axis=0), atol=1e-6)
