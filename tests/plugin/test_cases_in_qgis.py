"""Files and layers that would give a plausible wrong map, in a real QGIS."""

import html
import re
import shlex
import shutil
import sqlite3
from contextlib import closing

import numpy as np
import pytest
import rasterio
from cases import CASES, TYPED, UTM, Cases
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsRasterRange, QgsVectorLayer
from qgis_session import TEMPORARY, Log, run
from sites import write_stack


class TestQgis(Cases):
    error = QgsProcessingException

    def riskmap(self, table, field, crs=UTM, **options):
        log = Log()
        points = run("importsamples", log, input=table, crs=crs, output=TEMPORARY)["OUTPUT"]
        result = run("riskmap", log, input=points, field=field, threshold=100, **options)
        return {name.lower(): value for name, value in result.items()}, log.warnings


def test_nodata_set_in_qgis_is_of_the_scaled_values(tmp_path):
    with rasterio.open(stack := write_stack(tmp_path / "in.tif", [[[50, 70]]], dtype="int16"), "r+") as file:
        file.scales = [0.1]
    layer = QgsRasterLayer(stack)
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(7, 7)])
    assert run("probability", input=layer, threshold=1, output=TEMPORARY)["AREA_MEAN"] == 100


def test_a_raster_and_polygons_of_one_name_each_open_with_their_style(tmp_path):
    stack = write_stack(tmp_path / "in.tif", np.arange(32).reshape(2, 4, 4))
    run("blocks", input=stack, block_size=20, output_mean=tmp_path / "a.tif", output_polygons=tmp_path / "a.gpkg")
    raster, polygons = QgsRasterLayer(str(tmp_path / "a.tif")), QgsVectorLayer(str(tmp_path / "a.gpkg"))
    assert (raster.renderer().type(), polygons.renderer().type()) == ("singlebandpseudocolor", "graduatedSymbol")


@pytest.mark.parametrize("form", ["ogr:dbname='{}' table=\"new\" (geom)", "{}|layername=new"])
def test_no_table_is_added_to_a_locked_geopackage(tmp_path, form):
    job = {"input": write_stack(tmp_path / "in.tif", np.ones((2, 4, 4))), "block_size": 20}
    run("blocks", output_polygons=(path := tmp_path / "a.gpkg"), **job)
    before = path.read_bytes()
    with closing(sqlite3.connect(path)) as database:
        database.execute("BEGIN EXCLUSIVE")
        with pytest.raises(QgsProcessingException, match="exists but cannot be read"):
            run("blocks", output_polygons=form.format(path), **job)
    assert path.read_bytes() == before


def test_a_delimited_text_layer_is_rerun_from_its_folder(tmp_path, headless):
    table = shutil.copy(CASES / "clean.csv", tmp_path / "two words.csv")
    layer = QgsVectorLayer(f"{table.as_uri()}?xField=x&yField=y&crs={UTM}&password=hunter2", "a", "delimitedtext")
    first = run("riskmap", input=layer, field="v", threshold=100, report=tmp_path / "a.html", **TYPED)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert not re.search(f"hunter2|{tmp_path.name}", page)
    command = html.unescape(re.search("<pre>(qgis_process.*?)</pre>", page, re.S)[1])
    assert first["SUMMARY"] in headless.call(*shlex.split(command.replace("\\\n", ""))[1:], folder=tmp_path).stdout
