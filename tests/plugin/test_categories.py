"""Categories and objects in a real QGIS."""

import numpy as np
from checkout import EXAMPLES, FIXTURES
from qgis.core import QgsRasterLayer, QgsVectorLayer
from qgis_session import TEMPORARY, run
from sites import MEUSE, MEUSE_AREA, header, read

from condsim import core

GRID = {"mask": MEUSE_AREA, "cell_size": 100, "realizations": 16}


def test_a_stack_of_codes_is_the_python_apis_and_opens_with_its_legend(tmp_path):
    job = {"input": MEUSE, "field": "lime", "proportion": 0.3, "variogram": "1 spherical(600)", **GRID}
    ours = run("simulateexcursion", output=tmp_path / "qgis.tif", **job)["OUTPUT"]
    theirs = core.simulateexcursion(output=tmp_path / "python.tif", **job)["output"]
    np.testing.assert_array_equal(read(ours), read(theirs))
    assert (header(ours)["dtype"], header(ours)["nodata"]) == ("int16", -32768)
    layer = QgsRasterLayer(ours)
    assert [(each.value, each.label) for each in layer.renderer().classes()] == [(0, "outside"), (1, "inside")]


def test_rock_types_chain_from_the_fit_to_shares_and_connections(tmp_path):
    jura = QgsVectorLayer(
        f"{(EXAMPLES / 'jura.csv').as_uri()}?xField=long&yField=lat&crs=EPSG:4326", "", "delimitedtext"
    )
    samples = {"input": jura, "field": "Rock"}
    model = run("fitplurigaussian", output_model=TEMPORARY, structure="exponential", anisotropy="off", **samples)
    job = {"model": model["OUTPUT_MODEL"], "cell_size": 200, "realizations": 8, **samples}
    drawn = run("simulateplurigaussian", output=TEMPORARY, output_probability=TEMPORARY, **job)
    blocks = run("blocks", input=drawn["OUTPUT"], block_size=1000, output_polygons=TEMPORARY)["OUTPUT_POLYGONS"]
    names = header(drawn["OUTPUT_PROBABILITY"])["names"]
    assert len(names) == 5
    np.testing.assert_allclose(
        [sum(block[f"share_{name}"] for name in names) for block in blocks.getFeatures()], 1, 1e-6
    )
    everything = run("connectivity", input=drawn["OUTPUT"], category=", ".join(names), source=jura, receptor=blocks)
    assert (everything["CONNECTION_PROBABILITY"], everything["BODIES_MEAN"]) == (1, 1)


def test_objects_come_as_polygons():
    job = {"model": FIXTURES / "format-1" / "boolean.json", "output_objects": TEMPORARY, **GRID}
    objects = run("simulateboolean", **job)["OUTPUT_OBJECTS"]
    ratios = [each.geometry().area() / (np.pi * each["radius"] ** 2 / 3) for each in objects.getFeatures()]
    assert len(ratios) > 300
    np.testing.assert_allclose(ratios, 1, atol=1e-3)
