"""Analyses of realizations of categories, and connectivity, on stacks worked by hand."""

import geopandas
import numpy as np
import pandas
import pytest
import rasterio
from checkout import FIXTURES
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse
from shapely.geometry import LineString, Point, box
from sites import frame, header, read, write_stack

from condsim import core
from condsim.core.analyses.connectivity import Connectivity
from condsim.core.space.grid import Grid

# Cells of 10 from the origin. Sand is 7, clay 1 and peat 4, whose code is the mean of the others'.
BANDS = [
    [[7, 7, 7, 7], [1, 1, 1, 7], [7, 1, 1, -32768]],
    [[7, 7, 1, 1], [1, 1, 7, 7], [4, 4, 4, -32768]],
    [[1, 7, 7, 7], [1, 1, 1, 7], [1, 1, 1, -32768]],
    [[7, 1, 1, 1], [7, 7, 7, 7], [1, 1, 7, -32768]],
]
STACK = FIXTURES / "format-1" / "categories.tif"
WELL, RIVER = Point(5, 25), LineString([(35, 11), (39, 19)])


def test_the_saved_stack_holds_those_bands():
    np.testing.assert_array_equal(read(STACK), BANDS)


def test_blocks_give_shares_and_the_commonest_category(tmp_path):
    result = core.blocks(STACK, 20, block_origin=(0, 30), threshold=0.5, folder=tmp_path)
    assert header(result["output_mean"])["names"] == ("clay", "peat", "sand")
    np.testing.assert_allclose(read(result["output_mean"])[:, 0, 0], [8 / 16, 0, 8 / 16])
    np.testing.assert_allclose(read(result["output_mean"])[:, 1, 1], [0.5, 0.25, 0.25])
    np.testing.assert_allclose(read(result["output_probability"])[:, 0, 1], [0, 0, 0.5])
    assert read(result["output"])[:, 1, 1].tolist() == [1, 4, 1, 7]
    assert "CONDSIM_CATEGORIES" not in header(result["output_mean"])["tags"]


def test_zones_give_each_categorys_share_or_the_distribution_of_one(tmp_path):
    zones = frame([box(0, 20, 40, 30), box(0, 0, 15, 10)])
    shares = geopandas.read_file(core.zones(STACK, zones, folder=tmp_path)["output"])
    np.testing.assert_allclose(
        shares[["share_clay", "share_peat", "share_sand"]], [[6 / 16, 0, 10 / 16], [7 / 12, 1 / 4, 1 / 6]]
    )
    assert (list(shares.largest), list(shares.category)) == ([7, 1], ["sand", "clay"])
    assert "62% (" in (tmp_path / "zones.html").read_text()
    one = geopandas.read_file(core.zones(STACK, zones, category="sand, 4", threshold=0.6, folder=tmp_path)["output"])
    np.testing.assert_allclose(one[["mean", "prob"]], [[10 / 16, 0.5], [5 / 12, 0.5]])


def test_summarize_and_probability_count_categories(tmp_path):
    summary, sand = core.summarize(STACK, folder=tmp_path), core.probability(STACK, category="sand", folder=tmp_path)
    assert set(summary) == {"output_probability", "output_most_likely", "output_entropy"}
    np.testing.assert_array_equal(read(summary["output_probability"])[2:], read(sand["output"]))
    with pytest.raises(core.InputError, match="and not realizations"):
        core.connectivity(summary["output_probability"], threshold=0.5)
    assert sand["area_mean"] == 100 * np.sum(np.array(BANDS) == 7) / 4
    assert read(summary["output_most_likely"])[0, :, 3].tolist() == [1, 7, -32768]


@pytest.mark.parametrize(
    ("algorithm", "options", "message"),
    [
        ("probability", {"threshold": 3}, "not quantities"),
        ("curves", {}, "not quantities"),
        ("remediate", {"threshold": 3, "block_size": 20}, "not quantities"),
        ("connectivity", {"threshold": 3}, "not quantities"),
        ("blocks", {"block_size": 20, "statistic": "max"}, "no other STATISTIC"),
        ("blocks", {"block_size": 20, "threshold": 3}, "from 0 to 1"),
        ("summarize", {"category": "silt"}, "no category 'silt'"),
        ("connectivity", {"category": "sand", "source": Point(35, 5)}, "touches no cell with data"),
        ("connectivity", {"category": "sand", "receptor": WELL}, "needs a SOURCE"),
    ],
)
def test_codes_are_never_taken_for_quantities(tmp_path, algorithm, options, message):
    with pytest.raises(core.InputError, match=message):
        getattr(core, algorithm)(STACK, folder=tmp_path, **options)


def test_connections_and_bodies_are_counted_by_hand(tmp_path):
    result = core.connectivity(STACK, category="sand", source=WELL, receptor=RIVER, folder=tmp_path)
    table = pandas.read_csv(result["output_table"])
    assert table.to_numpy().T.tolist() == [
        [1, 2, 3, 4],
        [2, 2, 1, 1],
        [500, 200, 400, 600],
        [500, 200, 0, 600],
        [1, 0, 0, 1],
    ]
    np.testing.assert_allclose(
        read(result["output_probability"])[0], [[0.75, 0.5, 0.25, 0.25], [0.25, 0.25, 0.25, 0.5], [0, 0, 0.25, np.nan]]
    )
    assert read(result["output_size"])[0, 1, 3] == (500 + 200 + 400 + 600) / 4
    np.testing.assert_array_equal(read(result["output"]), np.array(BANDS)[[0, 3]])
    assert header(result["output"])["tags"]["CONDSIM_CATEGORIES"] == header(STACK)["tags"]["CONDSIM_CATEGORIES"]
    assert (result["connection_probability"], result["acceptance_rate"]) == (0.5, 0.5)
    assert result["report"].read_text().count("<img") == 2


def test_corners_thresholds_polygons_and_the_opposite_constraint(tmp_path):
    stack = write_stack(tmp_path / "values.tif", BANDS, nodata=-32768)
    job = {"source": frame([box(0, 20, 10, 30)]).to_crs("EPSG:4326"), "receptor": RIVER, "keep": "disconnected"}
    result = core.connectivity(stack, threshold=4, contact="corners", output=tmp_path / "kept.tif", **job)
    assert (result["connection_probability"], result["accepted"]) == (0.75, 1)
    with rasterio.open(result["output"]) as kept:
        assert kept.descriptions == ("realization 3",)
    assert core.connectivity(stack, category=7, **job)["connection_probability"] == 0.5


@given(st.integers(0, 10_000), st.sampled_from(["edges", "corners"]))
def test_the_connected_cells_are_those_that_a_flood_reaches(seed, contact):
    members = np.random.default_rng(seed).random((6, 7)) < 0.55
    found = Connectivity(Grid(0, 0, 1, 1, *members.shape), contact, np.array([8, 30]), sparse.csr_matrix((0, 42)))
    found.add(members, np.ones_like(members))
    flooded, waiting = set(), [(1, 1), (4, 2)]
    while waiting:
        row, column = cell = waiting.pop()
        if cell not in flooded and 0 <= row < 6 and 0 <= column < 7 and members[cell]:
            flooded.add(cell)
            waiting += [
                (row + i, column + j) for i in (-1, 0, 1) for j in (-1, 0, 1) if contact == "corners" or not i * j
            ]
    assert set(zip(*np.nonzero(found.probability))) == flooded
