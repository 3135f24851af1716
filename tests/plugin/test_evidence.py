"""Non-detects and composite samples in a real QGIS."""

from pathlib import Path

import numpy as np
from qgis.core import QgsFeature, QgsGeometry, QgsPointXY, QgsVectorLayer
from qgis_session import Log, run
from shapely.geometry import box
from sites import MEUSE, REFERENCE_MODEL, frame, meuse, read, values_at

GRID = {"extent": "178500,181500,329600,333700 [EPSG:28992]", "cell_size": 50}


def test_non_detects_written_as_text_stay_below_their_limit(tmp_path):
    samples, layer = meuse("cadmium"), QgsVectorLayer("Point?crs=EPSG:28992&field=cd:string", "samples", "memory")
    # On the cells' centres, so that the map shows each sample.
    places, first = np.unique(np.column_stack(samples.points) // 50 * 50 + 25, axis=0, return_index=True)
    values = samples.values[first]
    for place, value in zip(places, values):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*place)))
        feature.setAttributes(["<0.5" if value < 0.5 else str(value)])
        layer.dataProvider().addFeature(feature)
    outputs, log = {"output": tmp_path / "s.tif", "report": tmp_path / "r.html"}, Log()
    model = {"transform": "log", "variogram": "0.4 nugget + 1.2 spherical(1000)"}
    result = run("riskmap", log, input=layer, field="cd", threshold=0.4, realizations=16, **model, **GRID, **outputs)

    there, is_low = values_at(result["OUTPUT"], *places.T), values < 0.5
    assert np.allclose(there[~is_low], values[~is_low, None])
    assert 0 < there[is_low].min() < there[is_low].max() <= 0.5
    assert there[is_low].std(axis=1).min() > 0.02
    assert result["R_HAT"] < 1.05
    assert any("detection limit (0.5) lies above the threshold" in each for each in log.warnings)
    assert "taken as an interval" in Path(result["REPORT"]).read_text()


def test_composites_in_another_crs_get_their_averages(tmp_path):
    plots = frame([box(179000, 330000, 179400, 330300), box(180200, 331700, 180600, 332200)], mean=[900.0, 150.0])
    plots.to_crs("EPSG:4289").to_file(tmp_path / "plots.gpkg")
    options = {"composites": tmp_path / "plots.gpkg", "composite_field": "mean", "output": tmp_path / "s.tif"}
    result = run(
        "riskmap", input=MEUSE, field="zinc", threshold=500, realizations=8, **REFERENCE_MODEL, **GRID, **options
    )

    stack = read(result["OUTPUT"])
    assert np.allclose(stack[:, 68:74, 10:18].mean(axis=(1, 2)), 900, rtol=2e-4)
    assert np.allclose(stack[:, 30:40, 34:42].mean(axis=(1, 2)), 150, rtol=2e-4)
    assert stack[:, 68:74, 10:18].std(axis=0).min() > 20
