"""A laboratory's export, through to a risk map in a real QGIS."""

import numpy as np
import pytest
from cases import CASES
from qgis.core import QgsVectorLayer
from qgis_session import TEMPORARY, Log, run

MODEL = {"variogram": "0.5 nugget + 1 exponential(900)", "transform": "log", "realizations": 4, "cell_size": 300}


@pytest.fixture(scope="module")
def export(tmp_path_factory):
    folder = tmp_path_factory.mktemp("export")
    paths = {"input": folder / "results.csv", "locations": folder / "places.gpkg", "limits": folder / "limits.csv"}
    outputs = dict(zip(("output_results", "output", "output_limits"), paths.values()))
    run("exampledata", dataset="laboratory", **outputs)
    return paths


def test_the_example_gives_the_meuse_samples_back(export, tmp_path):
    run("importlab", **export, output=tmp_path / "a.gpkg")
    run("exampledata", output=tmp_path / "b.gpkg")
    layers = [QgsVectorLayer(str(tmp_path / name)) for name in ("a.gpkg", "b.gpkg")]
    found, given = (
        [(row.geometry().asWkt(), row["zinc"], row["lead"], str(row["cadmium"]).removesuffix(".0")) for row in rows]
        for rows in (layer.getFeatures() for layer in layers)
    )
    assert found == [(*row[:3], "<0.4" if row[3] == "0.2" else row[3]) for row in given]
    assert layers[0].crs() == layers[1].crs()


def test_every_kind_of_output_gives_one_map(export, tmp_path):
    areas = []
    for output in (TEMPORARY, tmp_path / "a.gpkg", tmp_path / "a.csv"):
        points, log = run("importlab", **export, output=output)["OUTPUT"], Log()
        if output == tmp_path / "a.csv":
            points = run("importsamples", input=output, crs="EPSG:28992", output=TEMPORARY)["OUTPUT"]
        areas.append(run("riskmap", log, input=points, field="cadmium", threshold=3, **MODEL)["AREA_MEAN"])
    assert areas[0] > 0
    assert np.ptp(areas) == 0


def test_locations_may_be_a_table_with_a_title(tmp_path):
    text = (CASES / "separate_locations.csv").read_text()
    (tmp_path / "places.csv").write_text("Survey of May\n" + text.replace(",", ";").replace(".", ","))
    run(
        "importlab", input=CASES / "separate_results.csv", locations=tmp_path / "places.csv", output=tmp_path / "a.gpkg"
    )
    first = next(QgsVectorLayer(str(tmp_path / "a.gpkg")).getFeatures())
    assert (first["place"], first["Pb"], first.geometry().asPoint().x()) == ("BH01", 45.8, 500625)
