"""The algorithms in a real QGIS: sources in, layers out."""

import json
import shutil

import numpy as np
import pytest
import rasterio.warp
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)
from qgis_session import TEMPORARY, Log, run
from sites import MEUSE, MEUSE_AREA, QUICK, header, read, write_stack

from condsim import core
from condsim.core.catalogue import tasks

JOB = {"input": MEUSE, "field": "zinc", **QUICK}


def in_memory(source, crs=None):
    request = QgsFeatureRequest()
    if crs:
        request.setDestinationCrs(QgsCoordinateReferenceSystem(crs), QgsProject.instance().transformContext())
    return QgsVectorLayer(source).materialize(request)


@pytest.mark.parametrize("kind", tasks(), ids=lambda kind: kind.algorithm)
def test_every_option_is_a_parameter_with_help(kind):
    algorithm = QgsApplication.processingRegistry().algorithmById(f"condsim:{kind.algorithm}")
    definitions = algorithm.parameterDefinitions()
    assert sorted(each.name() for each in definitions) == sorted(map(str.upper, kind.names()))
    assert all(each.help() and each.description() for each in definitions)


def test_the_plugin_and_the_python_api_agree(tmp_path):
    ours = run("riskmap", threshold=500, block_size=400, output=tmp_path / "qgis.tif", **JOB)
    theirs = core.riskmap(threshold=500, block_size=400, output=tmp_path / "python.tif", **JOB)
    np.testing.assert_array_equal(read(ours["OUTPUT"]), read(theirs["output"]))
    assert (ours["BLOCK_AREA_P95"], ours["SUMMARY"]) == (theirs["block_area_p95"], theirs.summary)
    assert header(ours["OUTPUT"])["tags"]["CONDSIM_MODEL"] == header(theirs["output"])["tags"]["CONDSIM_MODEL"]
    for key in ("bounds", "names", "interleave"):
        assert header(ours["OUTPUT"])[key] == header(theirs["output"])[key]
    assert header(ours["OUTPUT"])["crs"].to_epsg() == 28992


def test_the_analyses_of_a_stack_give_the_risk_maps(tmp_path):
    names = ("output", "output_mean", "output_probability", "output_block_mean", "output_block_probability")
    whole = run("riskmap", threshold=500, block_size=400, **dict.fromkeys(names, TEMPORARY), **JOB)
    stack = run("simulate", output=tmp_path / "stack.tif", **JOB)["OUTPUT"]
    summary = run("summarize", input=stack, quantiles="0, 1", output_mean=TEMPORARY, output_quantiles=TEMPORARY)
    cells = run("probability", input=stack, threshold=500, output=TEMPORARY)
    blocks = run(
        "blocks", input=stack, threshold=500, block_size=400, output_mean=TEMPORARY, output_probability=TEMPORARY
    )
    parts = (stack, summary["OUTPUT_MEAN"], cells["OUTPUT"], blocks["OUTPUT_MEAN"], blocks["OUTPUT_PROBABILITY"])
    for name, path in zip(names, parts):
        np.testing.assert_array_equal(read(whole[name.upper()]), read(path))
    np.testing.assert_array_equal(read(summary["OUTPUT_QUANTILES"]), [read(stack).min(axis=0), read(stack).max(axis=0)])
    assert (cells["AREA_P05"], blocks["AREA_MEAN"]) == (whole["AREA_P05"], whole["BLOCK_AREA_MEAN"])


def test_a_selection_is_the_same_as_a_memory_layer_of_it(project):
    layer = project.addMapLayer(QgsVectorLayer(MEUSE))
    layer.selectByExpression("zinc < 600")
    copy = layer.materialize(QgsFeatureRequest(layer.selectedFeatureIds()))
    sources = QgsProcessingFeatureSourceDefinition(layer.id(), True), copy, layer
    selected, copied, whole = (
        run("riskmap", threshold=500, **{**JOB, "input": source})["AREA_MEAN"] for source in sources
    )
    assert selected == copied < whole / 2


def test_degrees_are_projected_and_the_mask_follows():
    job = {**JOB, "input": in_memory(MEUSE, "EPSG:4326"), "mask": in_memory(MEUSE_AREA, "EPSG:3857"), "cell_size": 20}
    result = run("riskmap", threshold=0, output=TEMPORARY, **job)
    assert header(result["OUTPUT"])["crs"].to_epsg() == 32631
    assert result["AREA_MEAN"] == pytest.approx(496.5e4, rel=0.003)


def test_an_extent_is_read_in_its_own_crs():
    job = {**JOB, "mask": None, "extent": "5.73,5.75,50.96,50.98 [EPSG:4326]"}
    west, _, _, north = header(run("simulate", output=TEMPORARY, **job)["OUTPUT"])["bounds"]
    corners = rasterio.warp.transform_bounds("EPSG:4326", "EPSG:28992", 5.73, 50.96, 5.75, 50.98)
    assert (west, north) == pytest.approx(corners[::3], abs=1)


def test_null_values_are_left_out_and_listed():
    log = Log()
    run("simulate", log, output=TEMPORARY, **{**JOB, "field": "om"})
    assert log.warnings[0] == "Rows 41, 42: left out: no value."


def test_a_rasters_crs_and_nodata_are_those_set_in_qgis(tmp_path):
    layer = QgsRasterLayer(write_stack(tmp_path / "in.tif", [[[5, 9999]]], crs=None))
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:32631"))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(9999, 9999)])
    result = run("probability", input=layer, threshold=1, output=TEMPORARY)
    assert (result["AREA_MEAN"], header(result["OUTPUT"])["crs"].to_epsg()) == (100, 32631)


def test_a_stack_opened_later_is_one_band(tmp_path):
    layer = QgsRasterLayer(run("simulate", output=tmp_path / "stack.tif", **JOB)["OUTPUT"])
    assert (layer.bandCount(), layer.renderer().usesBands()) == (40, [1])


def test_an_output_that_is_not_made_is_not_loaded(tmp_path, project):
    stack, log = write_stack(tmp_path / "in.tif", [[[1, 2]]]), Log()
    run("blocks", log, load=True, input=stack, output_mean=TEMPORARY, output_probability=TEMPORARY)
    assert len(project.mapLayers()) == 1
    assert "no THRESHOLD" in log.warnings[0]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"transform": "auto"}, "TRANSFORM cannot be 'auto'"),
        ({"variogram": "1 sph(3)"}, "not a variogram structure"),
        ({"field": "landuse"}, "'landuse' is not a number"),
        ({"blocksize": 200}, "Did you mean: BLOCK_SIZE"),
        ({"input": MEUSE_AREA, "field": "name"}, "must be points"),
    ],
)
def test_errors_are_plain_and_leave_nothing(tmp_path, options, message):
    with pytest.raises(QgsProcessingException, match=message) as caught:
        run("riskmap", threshold=500, output=tmp_path / "a.tif", **{**JOB, **options})
    assert "Traceback" not in str(caught.value)
    assert not list(tmp_path.iterdir())


def test_a_truncated_stack_is_an_error(tmp_path):
    stack = write_stack(tmp_path / "in.tif", np.ones((4, 100, 100)), interleave="band")
    with (tmp_path / "in.tif").open("r+b") as file:
        file.truncate(100_000)
    with pytest.raises(QgsProcessingException, match="Cannot read the raster"):
        run("probability", input=stack, threshold=0, output=TEMPORARY)


def test_cancelling_leaves_nothing(tmp_path):
    log = Log()
    log.progressChanged.connect(lambda percent: percent > 30 and log.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("simulate", log, output=tmp_path / "a.tif", **JOB)
    assert not list(tmp_path.iterdir())


def test_paths_may_have_accents_and_spaces(tmp_path):
    folder = tmp_path / "río año"
    folder.mkdir()
    job = {**JOB, "input": shutil.copy(MEUSE, folder / "muestras ñ.geojson")}
    assert read(run("simulate", output=folder / "é à.tif", **job)["OUTPUT"]).shape[0] == 40


def test_a_diffusion_origin_picked_in_another_crs_lands_in_the_model(tmp_path):
    (x,), (y,) = rasterio.warp.transform("EPSG:28992", "EPSG:4326", [178000], [329000])
    samples = {"input": MEUSE, "field": "zinc"}
    model = run("fitdiffusion", origin=f"{x},{y} [EPSG:4326]", output_model=tmp_path / "model.json", **samples)[
        "OUTPUT_MODEL"
    ]
    frame = json.loads((tmp_path / "model.json").read_text())
    assert (frame["origin_x"], frame["origin_y"]) == pytest.approx((178000, 329000), abs=5)
    job = {"model": model, "mask": MEUSE_AREA, "cell_size": 200, "realizations": 4, **samples}
    ours, theirs = (
        run("simulatediffusion", output=TEMPORARY, **job),
        core.simulatediffusion(output=tmp_path / "b.tif", **job),
    )
    np.testing.assert_array_equal(read(ours["OUTPUT"]), read(theirs["output"]))
