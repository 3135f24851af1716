import geopandas
import numpy as np
import pytest
from shapely.geometry import box
from sites import frame, write_stack

from condsim import core


def stack(path, passes, **options):
    """Four blocks in a row, each above 1 in the first so many of 100 realizations."""
    return write_stack(
        path, np.kron(2.0 * (np.arange(100)[:, None, None] < np.array(passes)), np.ones((3, 3))), **options
    )


def test_shares_and_classes_are_counted_by_hand(tmp_path):
    first, other = stack(tmp_path / "a.tif", [10, 90, 48, 100]), stack(tmp_path / "b.tif", [0, 20, 50, 70])
    result = core.compare(first, other, 1, block_size=30, folder=tmp_path / "out", other_name="<b>")
    units = geopandas.read_file(result["output"])
    assert (list(units["class"]), list(units["distinct"])) == ([0, 1, 2, 3], [1, 1, 0, 1])
    assert (result["share_mean"], result["other_share_mean"]) == pytest.approx((0.62, 0.35))
    assert "2 units change class, 1 of them" in result.summary
    report = result["report"].read_text()
    assert report.count("<img") == 3
    assert "<b>" not in report


def test_zones_without_data_get_no_class(tmp_path):
    first, other = stack(tmp_path / "a.tif", [100, 0, 0, 0]), stack(tmp_path / "b.tif", [0, 0, 0, 0])
    result = core.compare(first, other, 1, zones=frame([box(0, 0, 30, 30), box(500, 0, 530, 30)]), folder=tmp_path)
    np.testing.assert_array_equal(geopandas.read_file(result["output"])["class"].astype(float), [1, np.nan])
    assert result["share_mean"] == 1


def test_stacks_of_other_cells_are_refused(tmp_path):
    first, other = stack(tmp_path / "a.tif", [1, 2, 3, 4]), stack(tmp_path / "b.tif", [1, 2, 3, 4], west=5)
    with pytest.raises(core.InputError, match="same cells"):
        core.compare(first, other, 1, block_size=30)
