"""A risk map in QGIS writes no stack unless one is asked for."""

from pathlib import Path

import numpy as np
from qgis.core import QgsApplication, QgsProcessingUtils
from qgis_session import TEMPORARY, Log, run
from sites import MEUSE, QUICK, read

JOB = {"input": MEUSE, "field": "zinc", "threshold": 500, **QUICK, "realizations": 10}


def test_the_dialog_lets_the_stack_be_skipped():
    output = QgsApplication.processingRegistry().algorithmById("condsim:riskmap").parameterDefinition("OUTPUT")
    assert output.flags() & output.FlagOptional


def test_a_skipped_stack_is_never_on_disk(tmp_path):
    def rasters_during(**outputs):
        folders, seen, log = (tmp_path, Path(QgsProcessingUtils.tempFolder())), set(), Log()
        before = {path for folder in folders for path in folder.rglob("*.tif")}
        log.progressChanged.connect(lambda _: seen.update(path for folder in folders for path in folder.rglob("*.tif")))
        return run("riskmap", log, **JOB, **outputs), {path.name for path in seen - before}

    whole, names = rasters_during(output=TEMPORARY, output_probability=tmp_path / "whole.tif")
    assert names == {Path(whole["OUTPUT"]).name, "whole.tif"}
    brief, names = rasters_during(output_probability=tmp_path / "brief.tif")
    assert names == {"brief.tif"}
    assert not brief.get("OUTPUT")
    assert brief["SUMMARY"] == whole["SUMMARY"]
    np.testing.assert_array_equal(read(brief["OUTPUT_PROBABILITY"]), read(whole["OUTPUT_PROBABILITY"]))
