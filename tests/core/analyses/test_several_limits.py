"""Several contaminants, judged together in each realization."""

import geopandas
import numpy as np
import pytest
from shapely.geometry import box
from sites import MEUSE, MEUSE_AREA, frame, header, read, write_stack

from condsim import core

LEAD = [[[9, 1]], [[9, 1]], [[1, 1]], [[1, 9]]]
ARSENIC = [[[9, 1]], [[1, 9]], [[1, 9]], [[1, 9]]]
SMALL = {"mask": MEUSE_AREA, "cell_size": 200, "realizations": 8}


@pytest.fixture
def stacks(tmp_path):
    first, other = write_stack(tmp_path / "lead.tif", LEAD), write_stack(tmp_path / "arsenic.tif", ARSENIC)
    return {"input": first, "threshold": 5, "more_inputs": [other], "more_thresholds": [8]}


@pytest.mark.parametrize(("combine", "chances"), [("any", [0.5, 0.75]), ("all", [0.25, 0.25])])
def test_the_combined_probability_is_exact(stacks, tmp_path, combine, chances):
    result = core.probability(**stacks, combine=combine, output=tmp_path / "a.tif")
    assert read(result["output"])[:, 0].tolist() == [chances, [0.5, 0.25], [0.25, 0.75]]
    assert result["area_mean"] == 100 * sum(chances)
    parcels = frame([box(0, 0, 10, 10), box(10, 0, 20, 10)])
    for task, units in ((core.zones, {"zones": parcels}), (core.remediate, {"block_size": 10})):
        table = geopandas.read_file(task(**stacks, **units, combine=combine, output=tmp_path / "a.gpkg")["output"])
        assert (table["prob"].tolist(), table["driver"].tolist()) == (chances, ["lead", "arsenic"])
        assert table["prob_arsenic"].tolist() == [0.25, 0.75]


def test_a_block_is_judged_by_each_variables_own_mean(stacks):
    assert (
        core.blocks(**{**stacks, "threshold": 4, "more_thresholds": [4]}, block_size=20, combine="all")["area_mean"]
        == 150
    )


@pytest.mark.parametrize(
    ("change", "message"), [({"more_thresholds": []}, "one number for each"), ({"more_inputs": []}, "does nothing")]
)
def test_each_stack_needs_its_threshold(stacks, change, message):
    with pytest.raises(core.InputError, match=message):
        core.probability(**{**stacks, **change})


def test_stacks_drawn_apart_from_the_same_samples_are_refused(tmp_path):
    model = {"transform": "log", "variogram": "0.05 nugget + 0.6 spherical(900)", **SMALL}
    zinc, lead = (
        core.simulate(MEUSE, name, output=tmp_path / f"{name}.tif", **model)["output"] for name in ("zinc", "lead")
    )
    with pytest.raises(core.InputError, match="share samples, but were not drawn together"):
        core.probability(zinc, 500, more_inputs=[lead], more_thresholds=[200])
    result = core.probability(zinc, 500, more_inputs=[lead], more_thresholds=[200], independent=True)
    assert "count as independent" in result.warnings[-1]


def test_the_risk_map_of_two_metals_is_that_of_its_own_stacks(tmp_path):
    job = {"more_thresholds": [200], "transform": "log", "structure": "exponential", "folder": tmp_path}
    joint = core.riskmap(MEUSE, "zinc", 500, more_fields=["lead"], parameter_uncertainty="off", **job, **SMALL)
    again = core.probability(
        joint["output"], 500, more_inputs=[joint["output_2"]], more_thresholds=[200], output=tmp_path / "a.tif"
    )
    np.testing.assert_array_equal(read(joint["output_probability"]), read(again["output"]))
    assert "zinc above 500 or lead above 200" in joint.summary
    assert not any("together" in text for text in again.warnings)
    assert "CONDSIM_SAMPLES" not in header(again["output"])["tags"]
