"""The example data, through the Python API."""

import numpy as np
from sites import MEUSE_DISTANCE, header, read

from condsim import core


def test_a_data_set_writes_only_the_layers_that_it_has(tmp_path):
    core.exampledata("seabed", folder=tmp_path)
    assert sorted(path.name for path in tmp_path.glob("*.gpkg")) == ["route.gpkg", "samples.gpkg"]


def test_the_covariate_is_the_bundled_raster(tmp_path):
    copy = core.exampledata(folder=tmp_path)["output_covariate"]
    values, original = read(copy), read(MEUSE_DISTANCE)
    assert header(copy)["bounds"] == header(MEUSE_DISTANCE)["bounds"]
    assert np.isfinite(values).sum() == 3103
    np.testing.assert_allclose(values[np.isfinite(values)], original[np.isfinite(values)], rtol=1e-6)
