"""The algorithms that give vector layers, and those that make models, in a real QGIS."""

import json

import geopandas
import numpy as np
import pytest
from qgis.core import (
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis_session import TEMPORARY, Log, run
from shapely.geometry import box
from sites import MEUSE, MEUSE_AREA, MEUSE_DISTANCE, QUICK, REFERENCE_MODEL, frame, read, write_stack

from condsim import core


@pytest.fixture
def stack(tmp_path):
    return write_stack(tmp_path / "in.tif", np.multiply.outer([1, 2, 3, 4], [[1, 2, np.nan], [4, 8, 16]]))


def memory_layer(kind, *shapes):
    layer = QgsVectorLayer(f"{kind}?crs=EPSG:28992&field=name:string&field=since:date", "shapes", "memory")
    for index, shape in enumerate(shapes):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        feature.setAttributes([f"año {index}", "2020-02-03"])
        layer.dataProvider().addFeature(feature)
    return layer


def parcels():
    return memory_layer(
        "PolygonZ",
        "PolygonZ((10 0 7, 30 0 7, 30 10 7, 10 10 7, 10 0 7))",
        "PolygonZ((0 10 7, 20 10 7, 20 20 7, 0 20 7, 0 10 7))",
        "PolygonZ((90 0 7, 99 0 7, 99 9 7, 90 0 7))",
    )


def column(layer, name):
    return [feature[name] if feature[name] == 0 or feature[name] else None for feature in layer.getFeatures()]


def colours(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.expressionContext().setFields(layer.fields())
    renderer.startRender(context, layer.fields())
    symbols = [renderer.symbolForFeature(feature, context) for feature in layer.getFeatures()]
    found = [symbol.color().name() if symbol else None for symbol in symbols]
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize("target", [TEMPORARY, "memory:", "a.gpkg", "a.shp", "a.geojson", "table"])
def test_zones_keep_their_attributes_and_geometry_in_any_destination(tmp_path, project, stack, target):
    target = str(tmp_path / target) if "." in target else target
    target = f"ogr:dbname='{tmp_path / 'b.gpkg'}' table=\"result\" (geom)" if target == "table" else target
    run("zones", load=True, input=stack, zones=parcels(), threshold=20, output=target)
    (layer,) = project.mapLayers().values()
    assert layer.name() == "Probability: in, mean by zone above 20"
    assert column(layer, "name") == ["año 0", "año 1", "año 2"]
    assert column(layer, "since")[0].toString("yyyy-MM-dd") == "2020-02-03"
    assert (column(layer, "mean"), column(layer, "prob")) == ([30, 3.75, None], [0.75, 0, None])
    assert next(next(layer.getFeatures()).geometry().vertices()).z() == 7
    assert colours(layer) == ["#e31a1c", "#ffffe0", None]


def test_a_plan_opened_later_has_its_style(tmp_path, stack):
    result = run(
        "remediate", input=stack, zones=parcels(), threshold=20, output=tmp_path / "a.gpkg", output_table=TEMPORARY
    )
    assert colours(QgsVectorLayer(result["OUTPUT"])) == ["#c0392b", "#ffffff", None]
    assert (result["AREA_REMOVED"], result["AREA_NEEDLESS_MEAN"]) == (200, 50)
    assert column(result["OUTPUT_TABLE"], "units_dug")[-1] == 0


def test_blocks_as_polygons_and_tables(tmp_path, stack):
    squares = run("blocks", input=stack, block_size=20, output_polygons=TEMPORARY)["OUTPUT_POLYGONS"]
    assert (column(squares, "mean"), column(squares, "coverage")) == ([9.375, 40], [1, 0.25])
    assert squares.crs().authid() == "EPSG:28992"
    table = run("zones", input=stack, zones=squares, output_table=tmp_path / "a.gpkg")["OUTPUT_TABLE"]
    assert column(QgsVectorLayer(table), "real_2") == [7.5, 32]
    curves = run("curves", input=stack, cutoffs="0, 30", density=2, output=TEMPORARY)["OUTPUT"]
    assert column(curves, "tonnage_mean") == [1000, 200]


def test_a_curved_line_is_draped(stack):
    lines = memory_layer("CompoundCurve", "CompoundCurve((5 5, 15 5))", "CompoundCurve(CircularString(1 2, 2 3, 3 2))")
    found = run("profile", input=stack, lines=lines, z_factor=0.5, output=TEMPORARY, report=TEMPORARY)["OUTPUT"]
    assert column(found, "len_mean") == pytest.approx([np.hypot(10, [2, 4, 6, 8]).mean(), np.pi], rel=1e-4)


def test_an_output_never_replaces_the_zones_or_a_selection_of_them(tmp_path, project, stack):
    path = run("blocks", input=stack, block_size=20, output_polygons=tmp_path / "a.gpkg")["OUTPUT_POLYGONS"]
    layer = project.addMapLayer(QgsVectorLayer(path))
    layer.selectByIds([1])
    for source in (path, QgsProcessingFeatureSourceDefinition(layer.id(), True)):
        with pytest.raises(QgsProcessingException, match="an input or another output"):
            run("zones", input=stack, zones=source, column_prefix="b_", output=path)


def test_a_model_is_fitted_kriged_and_validated_as_in_python(tmp_path):
    samples = {"input": MEUSE, "field": "zinc", "covariates": [MEUSE_DISTANCE]}
    fitted = run("fit", output_model=tmp_path / "model.json", report=TEMPORARY, **samples)
    assert fitted["FITTED_VARIOGRAM"] == json.loads((tmp_path / "model.json").read_text())["variogram"]
    job = {"model": fitted["OUTPUT_MODEL"], "mask": MEUSE_AREA, "cell_size": 100, **samples}
    ours, theirs = run("krige", output=TEMPORARY, **job), core.krige(output=tmp_path / "a.tif", **job)
    np.testing.assert_allclose(read(ours["OUTPUT"]), read(theirs["output"]), rtol=1e-5)
    checked = run("validate", model=fitted["OUTPUT_MODEL"], output=tmp_path / "a.gpkg", **samples)
    assert checked["CRPS"] == fitted["CRPS"] == pytest.approx(geopandas.read_file(checked["OUTPUT"])["crps"].mean())
    assert None not in colours(QgsVectorLayer(checked["OUTPUT"]))


def test_the_reports_are_drawn_without_a_warning(tmp_path):
    samples, log = {"input": MEUSE, "field": "zinc", "report": TEMPORARY}, Log()
    stack = run("simulate", input=MEUSE, field="zinc", output=TEMPORARY, **QUICK)["OUTPUT"]
    assert "The range depends on direction" in run("explore", log, **samples, **REFERENCE_MODEL)["SUMMARY"]
    assert run("validate", log, stack=stack, **samples)["VARIOGRAM_RATIO"] == pytest.approx(1, abs=0.3)
    run("curves", log, input=stack, report=TEMPORARY)
    run("zones", log, input=stack, zones=MEUSE_AREA, threshold=400, report=TEMPORARY)
    run("remediate", log, input=stack, threshold=500, block_size=400, report=TEMPORARY)
    assert [text for text in log.warnings if "partly without data" not in text] == []


def test_another_algorithms_parameter_is_refused(stack):
    with pytest.raises(QgsProcessingException, match="'BLOCK_SIZE' is not a parameter"):
        run("probability", input=stack, threshold=1, block_size=20)


@pytest.mark.parametrize("target", ["qgis", "python"])
@pytest.mark.parametrize(
    "columns",
    [
        {"fid": [7, 3], "parcel": [101, 102]},
        {"parcel": [101, 102], "fid": [1, 2]},
        {"parcel": ["a", "b"], "FID": [1, 2]},
        {"fid": [1, 1], "parcel": [101, 102]},
        {"fid": ["a", "b"], "parcel": [101, 102]},
    ],
    ids=["first", "second", "after text", "repeated", "text"],
)
def test_any_field_called_fid_keeps_its_values_in_a_geopackage(tmp_path, stack, columns, target):
    frame([box(0, 0, 10, 10), box(10, 0, 20, 10)], **columns).to_file(tmp_path / "in.shp")
    job, path = {"input": stack, "zones": tmp_path / "in.shp"}, tmp_path / "out.gpkg"
    if target == "python":
        core.zones(output=path, **job)
    else:
        run("zones", output=path, **job)
    layer = QgsVectorLayer(str(path))
    assert sorted(zip(*(column(layer, name) for name in ("mean", *columns)))) == list(zip([10, 20], *columns.values()))


def test_a_table_that_would_take_the_wrong_key_is_refused(tmp_path, stack):
    frame([box(0, 0, 10, 10)], parcel=[101], fid=[1]).to_file(tmp_path / "in.shp")
    with pytest.raises(QgsProcessingException, match="cannot be this table's key"):
        run("zones", input=stack, zones=tmp_path / "in.shp", output=f"ogr:dbname='{tmp_path / 'a.gpkg'}' table=\"a\"")


def test_a_csv_file_has_plain_dates_and_places(tmp_path, stack):
    run("remediate", input=stack, zones=parcels(), threshold=20, output=tmp_path / "a.csv")
    run("remediate", input=stack, block_size=20, threshold=20, output=tmp_path / "b.csv")
    parcel, block = (
        [line.split(",")[:3] for line in (tmp_path / name).read_text(encoding="utf-8").splitlines()]
        for name in ("a.csv", "b.csv")
    )
    assert parcel[1:] == [["año 0", "2020-02-03", "1"], ["año 1", "2020-02-03", "0"], ["año 2", "2020-02-03", ""]]
    assert block == [["x", "y", "dig"], ["10.0", "10.0", "0"], ["30.0", "10.0", "1"]]
