"""The dialogs, with their real widgets."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QLocale
from qgis.PyQt.QtWidgets import QComboBox
from qgis_session import TEMPORARY, run
from sites import MEUSE, MEUSE_DISTANCE

from condsim.core.catalogue import tasks

STUDIES = ["remediationstudy", "cablestudy", "rocktypestudy", "substitutionstudy"]
NEED_NO_CHOICE = {"exampledata", "summarize", "blocks", "zones", "curves", "profile"}
"""These have a meaning with nothing but their layers."""


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"condsim:{name}")


@pytest.fixture
def opened(project):
    project.addMapLayers([QgsVectorLayer(MEUSE, "samples"), QgsRasterLayer(MEUSE_DISTANCE, "distance")])
    dialogs = []

    def open_dialog(name):
        dialogs.append(algorithm(name).createCustomParametersWidget(None))
        return dialogs[-1]

    yield open_dialog
    for dialog in dialogs:
        sip.delete(dialog)


def values(dialog):
    return {name: wrapper.parameterValue() for name, wrapper in dialog.mainWidget().wrappers.items()}


@pytest.mark.parametrize("name", sorted({*(kind.algorithm for kind in tasks()), *STUDIES} - NEED_NO_CHOICE))
def test_no_dialog_opens_on_a_meaningless_run(opened, name):
    dialog = opened(name)
    assert not dialog.algorithm().checkParameterValues(values(dialog), QgsProcessingContext())[0]


def test_the_rows_key_is_no_variable(tmp_path):
    samples = run("exampledata", output=tmp_path / "samples.gpkg")["OUTPUT"]
    with pytest.raises(QgsProcessingException, match="'fid' only numbers the rows"):
        run("riskmap", input=samples, field="fid", threshold=0, output=TEMPORARY)


def test_the_risk_map_opens_empty_with_its_options_in_groups(opened):
    dialog = opened("riskmap")
    assert (values(dialog)["FIELD"] or None, values(dialog)["THRESHOLD"]) == (None, None)
    box = dialog.mainWidget().wrappers["FLAG_FIELD"].wrappedWidget().parent()
    assert isinstance(box, QgsCollapsibleGroupBoxBasic)
    assert (box.title(), box.isCollapsed()) == ("Non-detects", True)


@pytest.mark.parametrize(
    ("language", "typed", "value"),
    [
        ("en", "0.0000004", 4e-7),
        ("en", "4e-17", 4e-17),
        ("de", "0,0000004", 4e-7),
        ("de", "0.125", 0.125),
        ("de", "1,200", 1.2),
        ("de", "1.200", None),
        ("en", "1,200", None),
        ("en", "high", None),
    ],
)
def test_a_number_is_taken_as_typed_or_refused(opened, language, typed, value):
    wrapper, before = opened("riskmap").mainWidget().wrappers["THRESHOLD"], QLocale()
    QLocale.setDefault(QLocale(language))
    try:
        wrapper.wrappedWidget().setText(typed)
        found = wrapper.parameterValue()
        assert wrapper.parameterDefinition().checkValueIsAcceptable(found) == (value is not None)
        if value is not None:
            wrapper.setParameterValue(found, QgsProcessingContext())
            assert wrapper.parameterValue() == found == value
    finally:
        QLocale.setDefault(before)


def test_a_choice_is_shown_in_words_and_stored_as_before(opened, request):
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    batch = BatchAlgorithmDialog(algorithm("fit").create())
    request.addfinalizer(lambda: sip.delete(batch))
    (in_batch,) = (
        each for each in batch.mainWidget().wrappers[0] if each and each.parameterDefinition().name() == "TRANSFORM"
    )
    for wrapper in (opened("fit").mainWidget().wrappers["TRANSFORM"], in_batch):
        box = wrapper.wrappedWidget()
        assert (box.currentText(), wrapper.parameterValue()) == ("Automatic", "auto")
        box.setCurrentText("Normal scores (normalscore)")
        assert wrapper.parameterValue() == "normalscore"


def test_the_model_designer_shows_choices_in_words():
    from processing.modeler.ModelerParametersDialog import ModelerParametersDialog

    dialog = ModelerParametersDialog(algorithm("fit").create(), QgsProcessingModelAlgorithm())
    (box,) = (each for each in dialog.findChildren(QComboBox) if each.findText("Logarithm") >= 0)
    box.setCurrentText("Logarithm")
    assert dialog.createAlgorithm().parameterSources()["TRANSFORM"][0].staticValue() == "log"


@pytest.mark.parametrize("name", ["remediationstudy", "substitutionstudy"])
def test_studies_of_concentrations_take_non_detects(name):
    assert all(
        map(algorithm(name).parameterDefinition, ["NON_DETECTS", "FLAG_FIELD", "LIMIT_FIELD", "DETECTION_LIMIT"])
    )


def test_a_batch_with_reports_ends_without_an_error(tmp_path):
    from processing.core.ProcessingResults import resultsList
    from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog

    dialog, listed = BatchAlgorithmDialog(algorithm("explore").create()), len(resultsList.getResults())
    job = {"INPUT": MEUSE, "TRANSFORM": "log", "VARIOGRAM": "0.05 nugget + 0.6 spherical(900)"}
    rows = [{**job, "FIELD": name, "REPORT": str(tmp_path / f"{name}.html")} for name in ("zinc", "lead")]
    if hasattr(dialog, "execute"):
        dialog.execute(rows)
    else:  # QGIS 3.22 runs only the rows of its table, and this is the step that follows each.
        for index, row in enumerate(rows):
            dialog.loadHTMLResults(run("explore", **row), index)
    while QgsApplication.taskManager().countActiveTasks():
        QgsApplication.processEvents()
    QgsApplication.processEvents()
    assert {row["REPORT"] for row in rows} <= {each.filename for each in resultsList.getResults()[listed:]}
