"""QGIS as a separate program: `qgis_process`, Processing models and background tasks."""

import html
import re
import shlex
import shutil
import subprocess
import sys

import numpy as np
import pytest
from build_models import add_step
from checkout import ROOT
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsVectorLayer,
)
from qgis_session import run, upper
from sites import MEUSE, QUICK, read


def test_steps_chain_in_a_model(tmp_path, headless):
    model = QgsProcessingModelAlgorithm("chain", "tests")
    add_step(model, "copy", "native:promotetomulti", [], input=MEUSE)
    add_step(model, "first", "condsim:simulate", [], input=("copy", "OUTPUT"), field="zinc", **QUICK)
    grid = {key: QUICK[key] for key in ("mask", "cell_size", "realizations")}
    add_step(model, "again", "condsim:simulate", [], input=MEUSE, field="zinc", model=("first", "OUTPUT_MODEL"), **grid)
    add_step(model, "risk", "condsim:probability", ["OUTPUT"], input=("again", "OUTPUT"), threshold=500)
    model.toFile(str(tmp_path / "chain.model3"))
    (output,) = model.destinationParameterDefinitions()
    headless.run(str(tmp_path / "chain.model3"), **{output.name(): tmp_path / "chained.tif"})
    direct = run(
        "riskmap", input=MEUSE, field="zinc", threshold=500, output_probability=tmp_path / "direct.tif", **QUICK
    )
    np.testing.assert_allclose(read(tmp_path / "chained.tif"), read(direct["OUTPUT_PROBABILITY"]))


@pytest.mark.slow
def test_the_bundled_study_runs(tmp_path, headless):
    study = QgsApplication.processingRegistry().createAlgorithmById("condsim:substitutionstudy")
    names = [each.name() for each in study.destinationParameterDefinitions()]
    outputs = {
        name: tmp_path / f"{index}.{ {'REPORT': 'html', 'OUTPUT': 'gpkg'}.get(name.split(':')[1], 'json') }"
        for index, name in enumerate(names)
    }
    job = {"INPUT": MEUSE, "FIELD": "lead", "THRESHOLD": 200, "BLOCK_SIZE": 300, "MASK": QUICK["mask"]}
    headless.run(study.id(), **job, CELL_SIZE=100, REALIZATIONS=16, MAX_SWEEPS=100, **outputs)
    with pytest.raises(RuntimeError, match="'OUTPUT' is not a parameter"):
        headless.run(study.id(), **job, OUTPUT="a.gpkg", **outputs)
    layers = [QgsVectorLayer(str(path)) for path in outputs.values() if path.suffix == ".gpkg"]
    by_mean, by_maximum = sorted(layers, key=lambda layer: sum(unit["prob"] for unit in layer.getFeatures()))
    assert (len(outputs), study.validate()[0]) == (6, True)
    assert all(
        low["other_prob"] <= high["other_prob"] for low, high in zip(by_mean.getFeatures(), by_maximum.getFeatures())
    )
    assert sum("by the Gaussian model" in path.read_text() for path in tmp_path.glob("*.html")) == 2


def test_the_reports_command_runs_the_job_again(tmp_path, headless, monkeypatch):
    job = {
        "input": MEUSE,
        "field": "zinc",
        "threshold": 500,
        "block_origin": "100,100 [EPSG:28992]",
        "seed": 9,
        **QUICK,
    }
    first = run("riskmap", report=tmp_path / "first.html", output_block_mean=tmp_path / "first.tif", **job)
    command = html.unescape(re.search("<pre>(qgis_process.*?)</pre>", (tmp_path / "first.html").read_text(), re.S)[1])
    monkeypatch.chdir(tmp_path)
    for source in (MEUSE, QUICK["mask"]):
        shutil.copy(source, tmp_path)
    done = headless.call(*shlex.split(command.replace("\\\n", ""))[1:])
    assert first["SUMMARY"] in done.stdout
    np.testing.assert_allclose(read(tmp_path / "rerun" / "block_mean.tif"), read(tmp_path / "first.tif"), rtol=1e-5)


def test_a_bad_value_fails_with_its_reason(tmp_path, headless):
    with pytest.raises(RuntimeError, match="has no field 'zink'"):
        headless.run("condsim:simulate", INPUT=MEUSE, FIELD="zink", OUTPUT=tmp_path / "a.tif")


def test_ten_background_tasks_in_a_row_do_not_crash(tmp_path):
    command = [sys.executable, ROOT / "tests" / "support" / "background_tasks.py", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout.splitlines()[-2:]) == (0, ["10 succeeded, 1 distinct", "imported: []"]), (
        done.stderr
    )


def test_correlated_variables_chain_into_a_formula(tmp_path, headless):
    job = {"input": MEUSE, "field": "lead", "mask": QUICK["mask"], "cell_size": 200, "realizations": 4}
    outputs = {
        "output": tmp_path / "lead.tif",
        "output_2": tmp_path / "zinc.tif",
        "output_model": tmp_path / "model.json",
    }
    run("cosimulate", fields=["zinc"], transform="log", structure="spherical", anisotropy="off", **job, **outputs)
    formula = {"formula": "zinc / lead", "model": outputs["output_model"], "output": tmp_path / "ratio.tif", **job}
    headless.run("condsim:simulatepower", **upper(formula))
    np.testing.assert_allclose(read(formula["output"]), read(outputs["output_2"]) / read(outputs["output"]), rtol=1e-4)
