"""What a new user meets: the toolbox, the help, the checks before a run, and the example data."""

import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingParameterDefinition, QgsVectorLayer
from qgis_session import TEMPORARY, run, upper
from sites import MEUSE, MEUSE_AREA, MEUSE_DISTANCE

from condsim.core.catalogue import tasks

NAMES = [kind.algorithm for kind in tasks()]
SAMPLES = {"input": MEUSE, "field": "zinc"}
STACK = {"input": MEUSE_DISTANCE, "threshold": 0.5}
MOST_INPUTS = 9
"""So many, and the title of the advanced ones, show without scrolling on a screen of 1366 × 768."""


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"condsim:{name}")


def checked(name, **options):
    return algorithm(name).checkParameterValues(upper(options), QgsProcessingContext())


@pytest.mark.parametrize("name", NAMES)
def test_an_algorithm_can_be_found_and_understood(name):
    found = algorithm(name)
    assert Path(found.svgIconPath()).is_file()
    assert not found.icon().pixmap(16, 16).isNull()
    assert len(found.tags()) >= 4
    assert all(each.description() for each in found.outputDefinitions())
    labels = [(each.isDestination(), each.description()) for each in found.parameterDefinitions()]
    assert len(set(labels)) == len(labels)


@pytest.mark.parametrize("name", NAMES)
def test_a_dialog_is_short(name):
    inputs = [each for each in algorithm(name).parameterDefinitions() if not each.isDestination()]
    flags = QgsProcessingParameterDefinition.Flag
    advanced = [each for each in inputs if each.flags() & flags.FlagAdvanced]
    assert len(inputs) - len(advanced) <= MOST_INPUTS
    assert all(each.flags() & flags.FlagOptional or each.defaultValue() is not None for each in advanced)


def test_lengths_and_values_state_their_unit():
    measured = re.compile(r"SIZE$|^THRESHOLDS?$|_LIMIT$|RANGE$|^RADIUS$|SPACING|THICKNESS|^AZIMUTH|^COST_|^VARIOGRAM")
    found = [each for name in NAMES for each in algorithm(name).parameterDefinitions() if measured.search(each.name())]
    assert len(found) > 50
    assert [each.name() for each in found if not re.search("unit|degrees", each.description() + each.help())] == []


def test_groups_sort_in_the_order_of_work_and_differ_in_icon():
    groups = sorted({(each.group(), each.groupId(), each.svgIconPath()) for each in map(algorithm, NAMES)})
    assert [name for _, name, _ in groups] == ["start", "data", "model", "simulate", "analyse"]
    assert len({Path(icon).read_text() for *_, icon in groups}) == len(groups)


@pytest.mark.parametrize(
    ("name", "options", "message"),
    [
        ("simulate", {**SAMPLES, "variogram": "1 spherical(900)"}, "TRANSFORM cannot be 'auto'"),
        ("simulate", {**SAMPLES, "variogram": "1 sph(900)"}, "not a variogram structure"),
        ("simulate", {"input": MEUSE}, "FIELD is required"),
        ("simulateboolean", {"radius": 50, "coverage": 0.3}, "needs an EXTENT or a MASK"),
        ("simulate", {**SAMPLES, "composites": MEUSE_AREA}, "need both"),
        ("simulate", {**SAMPLES, "cellsize": 40}, "Did you mean: CELL_SIZE"),
        ("krige", {**SAMPLES, "model": "a.json", "transform": "log"}, "MODEL already settles TRANSFORM"),
        ("fit", {**SAMPLES, "smoothness": 2}, r"SMOOTHNESS is 'Matérn smoothness' \(advanced\)"),
        ("riskmap", {**SAMPLES, "threshold": 1, "measurement_error": 1, "error_field": "om"}, "not both"),
        ("krigepower", {**SAMPLES, "formula": "zinc ^"}, "formula"),
        ("krigediffusion", {**SAMPLES, "model": "a.json", "origin": "0,0"}, "MODEL already settles ORIGIN"),
        ("fitsubstitution", {**SAMPLES, "degrees": 2}, "needs MODEL_TYPE=laguerre"),
        ("fitplurigaussian", {**SAMPLES, "rule": "Y(a, "}, "rule"),
        ("simulateboolean", {**SAMPLES, "intensity": 1e-5, "coverage": 0.3}, "INTENSITY already settles COVERAGE"),
        ("riskmap", SAMPLES, "THRESHOLD"),
        ("remediate", {**STACK, "zones": MEUSE_AREA, "block_size": 200}, "either as ZONES or by a BLOCK_SIZE"),
        ("remediate", {**STACK, "block_size": 200, "cost_dig": 3}, "COST_MISS"),
        ("blocks", {**STACK, "statistic": "power"}, "POWER"),
        ("connectivity", {**STACK, "receptor": MEUSE}, "needs a SOURCE"),
    ],
)
def test_a_wrong_combination_is_caught_before_the_run(name, options, message):
    is_valid, text = checked(name, **options)
    assert not is_valid
    assert re.search(message, text)


def test_checking_makes_no_output(tmp_path):
    assert checked("simulate", **SAMPLES, output=tmp_path / "new" / "a.tif") == (True, "")
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("dataset", "names", "count", "crs"),
    [
        ("meuse", ["Meuse samples", "Meuse boundary", "Meuse distance to the river"], 155, "EPSG:28992"),
        ("seabed", ["Seabed soundings", "Cable route"], 300, "EPSG:32631"),
        ("jura", ["Jura samples"], 259, "EPSG:32632"),
        ("coalash", ["Coal ash samples"], 208, ""),
    ],
)
def test_example_data_load_into_the_project(project, dataset, names, count, crs):
    outputs = dict.fromkeys(("output", "output_lines", "output_mask", "output_covariate"), TEMPORARY)
    run("exampledata", load=True, dataset=dataset, **outputs)
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    assert [layer.name() for layer in layers] == names
    assert (layers[0].featureCount(), layers[0].crs().authid()) == (count, crs)
    assert len(layers[0].renderer().legendSymbolItems()) == 5


def test_example_data_are_the_bundled_files(tmp_path):
    copy = QgsVectorLayer(run("exampledata", output=tmp_path / "samples.gpkg")["OUTPUT"])
    for ours, theirs in zip(copy.getFeatures(), QgsVectorLayer(MEUSE).getFeatures(), strict=True):
        assert ours.geometry().equals(theirs.geometry())
        assert [ours[name] for name in ("zinc", "om", "soil")] == [theirs[name] for name in ("zinc", "om", "soil")]
