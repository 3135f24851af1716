"""Limits, and what is left when a job goes wrong, in a real QGIS."""

from pathlib import Path

import geopandas
import numpy as np
import pytest
from families import FITS, GRIDDED
from faults import Faults, contents, shared_jobs
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
)
from qgis_session import TEMPORARY, Log, run

from condsim.core.catalogue import tasks
from condsim.core.jobs.destinations import layers_in
from condsim.core.jobs.result import Appearance
from condsim.plugin.layer_tree import Loaded
from condsim.plugin.loading import Finisher

ANALYSES = ["summarize", "probability", "blocks", "zones", "profile", "curves", "remediate", "compare", "connectivity"]
jobs = pytest.fixture(shared_jobs, scope="module", name="jobs")


def typed(options):
    """As QGIS takes an extent and a point."""
    orders = {"extent": (0, 2, 1, 3), "origin": (0, 1)}
    return {
        name: ",".join(str(value[index]) for index in orders[name]) + " [EPSG:28992]" if name in orders else value
        for name, value in options.items()
    }


class Impatient(Log):
    """Cancels at the first message or progress that follows the estimate and the samples."""

    def __init__(self):
        super().__init__()
        self.progressChanged.connect(self.cancel)

    def pushInfo(self, text):
        if not any(words in text for words in ("are used", "Grid:", "of memory")):
            self.cancel()


class TestQgis(Faults):
    output_error = QgsProcessingException

    def run(self, algorithm, **options):
        log = Log()
        run(algorithm, log, **typed(options))
        return log.warnings


@pytest.mark.parametrize("algorithm", [*GRIDDED, *FITS, *ANALYSES, "importsamples", "importlab"])
def test_cancelling_once_the_work_has_begun_keeps_every_old_file(jobs, tmp_path, algorithm):
    (kind,) = (each for each in tasks() if each.algorithm == algorithm)
    outputs = {name: tmp_path / file for name, file in kind.file_names().items()}
    for path in outputs.values():
        path.write_text("old")
    before, log = contents(tmp_path), Impatient()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run(algorithm, log, **typed(jobs[algorithm]), **outputs)
    assert contents(tmp_path) == before


def test_cells_of_a_metre_over_200_km_are_refused(jobs):
    options = {**jobs["riskmap"], "extent": (0, 300_000, 200_000, 500_000), "cell_size": 1}
    with pytest.raises(QgsProcessingException, match=r"200,000 × 200,000 cells.*Try 100,"):
        run("riskmap", output=TEMPORARY, **typed(options))


@pytest.mark.parametrize("form", ["ogr:dbname='{}.gpkg' table=\"site\" (geom)", "{}.gpkg|layername=site", "{}"])
def test_no_address_of_an_input_table_is_overwritten(jobs, tmp_path, form):
    zones = run("blocks", output_polygons=tmp_path / "site.gpkg", **jobs["blocks"])["OUTPUT_POLYGONS"]
    for source in (zones, f"{zones}|layername=site"):
        options = {**jobs["zones"], "zones": source, "column_prefix": "b_"}
        with pytest.raises(QgsProcessingException, match="an input or another output"):
            run("zones", output=form.format(tmp_path / "site"), **options)
    assert "b_mean" not in geopandas.read_file(zones)


def test_two_outputs_may_share_a_geopackage_but_not_a_table(jobs, tmp_path):
    first, second = (f"ogr:dbname='{tmp_path / 'site.gpkg'}' table=\"{name}\" (geom)" for name in "ab")
    with pytest.raises(QgsProcessingException, match="an input or another output"):
        run("zones", output=first, output_table=first, **jobs["zones"])
    run("zones", output=first, output_table=second, **jobs["zones"])
    assert sorted(layers_in(tmp_path / "site.gpkg")) == ["a", "b"]


def test_a_name_without_a_suffix_is_a_geopackage_and_loads(jobs, tmp_path, project):
    target = QgsProcessingOutputLayerDefinition(str(tmp_path / "site"), project)
    assert Path(run("zones", load=True, output=target, **jobs["zones"])["OUTPUT"]) == tmp_path / "site.gpkg"
    assert [layer.featureCount() for layer in project.mapLayers().values()] == [2]


def test_a_file_never_appears_under_another_name(jobs, tmp_path):
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        run("zones", output=tmp_path / "a.tsv", **jobs["zones"])
    assert not contents(tmp_path)


def test_a_style_that_qgis_rejects_is_a_warning(jobs):
    layer, log = QgsRasterLayer(jobs["zones"]["input"]), Log()
    Finisher(Appearance("a", "<broken"), Loaded("", "", True), (0, 0), []).postProcessLayer(
        layer, QgsProcessingContext(), log
    )
    assert "could not be styled" in log.warnings[0]


def test_categories_and_field_names_stay_text_in_the_legend(jobs, tmp_path):
    names, samples = ["<script>", "=1+1", "a\x01b"], geopandas.read_file(jobs["fit"]["input"])
    samples.assign(**{"<script>": np.array(names)[samples["kind"]]}).to_file(tmp_path / "in.gpkg")
    options = {**jobs["simulateplurigaussian"], "input": tmp_path / "in.gpkg", "field": "<script>"}
    layer = QgsRasterLayer(run("simulateplurigaussian", output=tmp_path / "a.tif", **typed(options))["OUTPUT"])
    assert sorted(each.label for each in layer.renderer().classes()) == ["<script>", "=1+1", "a b"]
