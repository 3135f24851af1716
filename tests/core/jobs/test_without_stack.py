"""Summaries are the same without a stack, and then none is written, not even for a while."""

import numpy as np
import pytest
from families import write_inputs
from sites import read

from condsim import core
from condsim.core.io.backend import RasterioBackend


@pytest.mark.parametrize("algorithm", ["riskmap", "simulateexcursion"])
def test_summaries_need_no_stack(tmp_path, monkeypatch, algorithm):
    options = {**write_inputs(tmp_path, 20)[algorithm], "realizations": 9}
    created, create = [], RasterioBackend.create_raster

    def noting(self, path, grid, bands, *more):
        created.append((path.name, len(bands)))
        return create(self, path, grid, bands, *more)

    monkeypatch.setattr(RasterioBackend, "create_raster", noting)
    whole = getattr(core, algorithm)(**options, folder=tmp_path / "whole")
    others = [each for each in created if each != ("realizations.tif", 9)]
    assert len(others) == len(created) - 1
    created.clear()
    brief = getattr(core, algorithm)(**options, folder=tmp_path / "brief", output=None)
    assert created == others
    assert (set(whole) - set(brief), brief.summary) == ({"output"}, whole.summary)
    for name, _ in others:
        np.testing.assert_array_equal(read(tmp_path / "brief" / name), read(tmp_path / "whole" / name))
