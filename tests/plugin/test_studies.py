"""The bundled Processing models, through `qgis_process`, against the same algorithms run one by one."""

import numpy as np
import pytest
from checkout import EXAMPLES
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer
from qgis_session import TEMPORARY, run, upper
from sites import MEUSE, MEUSE_AREA, REFERENCE_MODEL, read

from condsim.plugin.model_texts import model_texts

SUFFIXES = {"rasterDestination": "tif", "sink": "gpkg", "fileDestination": "html"}


def study(name):
    return QgsApplication.processingRegistry().algorithmById(f"condsim:{name}")


def run_study(name, headless, folder, **options):
    files = {
        each.name(): folder / f"{each.name().replace(':', '_')}.{SUFFIXES[each.type()]}"
        for each in study(name).destinationParameterDefinitions()
    }
    results = headless.run(f"condsim:{name}", **upper(options), **files)
    assert all(path.exists() for path in files.values())
    assert {each.name() for each in study(name).outputDefinitions()} <= results.keys()
    return results


def rows(path):
    return list(QgsVectorLayer(path).getFeatures())


@pytest.mark.parametrize("name", model_texts())
def test_a_study_is_valid_and_has_help(name):
    model = study(name)
    assert model.validate() == (True, [])
    assert all(each.help() for each in model.parameterDefinitions() if not each.flags() & each.Flag.FlagHidden)
    titles = {each.name(): each.description() for each in model.destinationParameterDefinitions()}
    assert titles == model_texts()[name].outputs


def test_the_remediation_study(tmp_path, headless):
    site = {"input": MEUSE, "field": "zinc", "mask": MEUSE_AREA, "cell_size": 80, "realizations": 20, "seed": 3}
    question = {"threshold": 500, "block_size": 240, "statistic": "max"}
    found = run_study("remediationstudy", headless, tmp_path, **site, **question, cost_dig=1, cost_miss=4)
    direct = run("riskmap", **site, **question, output_probability=TEMPORARY, output_block_probability=TEMPORARY)
    np.testing.assert_allclose(read(found["risk:OUTPUT"]), read(direct["OUTPUT_PROBABILITY"]))
    assert found["risk:AREA_P95"] == pytest.approx(direct["AREA_P95"])
    plan, chances = rows(found["plan:OUTPUT"]), read(direct["OUTPUT_BLOCK_PROBABILITY"])
    np.testing.assert_allclose([unit["prob"] for unit in plan], chances[~np.isnan(chances)], atol=1e-6)
    assert {(unit["dig"], unit["prob"] >= 0.25) for unit in plan} == {(0, False), (1, True)}
    assert found["plan:AREA_REMOVED"] == pytest.approx(sum(240**2 * unit["coverage"] * unit["dig"] for unit in plan))


@pytest.mark.slow
def test_the_cable_study(tmp_path, headless):
    bed = {"input": EXAMPLES / "seabed.geojson", "field": "elevation", "cell_size": 25, "realizations": 20}
    bed.update(structure="matern", nugget=0, measurement_error=0.1)
    route = {"lines": EXAMPLES / "seabed_route.geojson", "spacing": 30, "confidence": 0.75, "z_factor": 2}
    found = run_study("cablestudy", headless, tmp_path, **bed, **route)
    stack = run("simulate", **bed, transform="none", output=TEMPORARY)["OUTPUT"]
    direct = run("profile", input=stack, **route, output=TEMPORARY)
    (line,) = rows(found["length:OUTPUT"])
    assert [found["length:LENGTH_ORDER"], line["len_order"]] == pytest.approx([direct["LENGTH_ORDER"]] * 2)
    assert line.geometry().length() < line["len_smooth"] < line["len_p50"] < line["len_order"] < line["len_p95"]


@pytest.mark.slow
def test_the_rock_type_study(tmp_path, headless):
    job = {"input": MEUSE, "field": "soil", "rule": "Y(1, 2, 3)", "mask": MEUSE_AREA, "cell_size": 100}
    job.update(realizations=16, max_sweeps=100)
    found = run_study("rocktypestudy", headless, tmp_path, **job, block_size=500)
    direct = run("simulateplurigaussian", **job, output_probability=TEMPORARY)
    chances, blocks = read(found["simulate:OUTPUT_PROBABILITY"]), rows(found["shares:OUTPUT_POLYGONS"])
    np.testing.assert_allclose(chances, read(direct["OUTPUT_PROBABILITY"]))
    areas = [sum(500**2 * block["coverage"] * block[f"share_{soil}"] for block in blocks) for soil in "123"]
    np.testing.assert_allclose(areas, 100**2 * np.nansum(chances, axis=(1, 2)), rtol=1e-5)
    assert found["fit:FITTED_RULE"] == "Y(1, 2, 3)"


def test_a_study_without_units_is_refused_before_it_runs():
    job = {"INPUT": MEUSE, "FIELD": "zinc", "THRESHOLD": 500}
    is_valid, reason = study("remediationstudy").checkParameterValues(job, QgsProcessingContext())
    assert (is_valid, "BLOCK_SIZE" in reason) == (False, True)


@pytest.mark.parametrize(
    ("name", "question", "answer"),
    [
        ("remediationstudy", {"field": "zinc", "threshold": 500, "block_size": 400, **REFERENCE_MODEL}, "plan:SUMMARY"),
        ("rocktypestudy", {"field": "lime", "max_sweeps": 100}, "simulate:SUMMARY"),
    ],
)
def test_a_study_runs_with_only_its_required_outputs(name, question, answer):
    import processing

    needed = [
        each for each in study(name).destinationParameterDefinitions() if not each.flags() & each.Flag.FlagOptional
    ]
    job = upper({"input": MEUSE, "mask": MEUSE_AREA, "cell_size": 200, "realizations": 4, **question})
    results = processing.run(f"condsim:{name}", {**job, **{each.name(): TEMPORARY for each in needed}})
    assert "90% interval" in results[answer]
