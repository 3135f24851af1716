"""A real project through a run, a rerun and a chained analysis."""

import os
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsLayerTree,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop, QSize
from qgis_session import TEMPORARY, Log, run, upper
from sites import MEUSE, MEUSE_AREA, MEUSE_DISTANCE, QUICK, read, write_stack

JOB = {"field": "zinc", **QUICK}


def panel(group):
    """The layer panel, with a tick before what is in view."""
    return [
        {node.name(): panel(node)} if QgsLayerTree.isGroup(node) else "✓ " * node.isVisible() + node.name()
        for node in group.children()
    ]


def drawn(layer):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setExtent(layer.extent())
    settings.setOutputSize(QSize(60, 80))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image = job.renderedImage()
    return [image.pixel(x, y) for x in range(60) for y in range(80)]


def named(project, start):
    (layer,) = (layer for layer in project.mapLayers().values() if layer.name().startswith(start))
    return layer


def in_background(name, **options):
    context, loop, outcome = QgsProcessingContext(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    algorithm, log = QgsApplication.processingRegistry().algorithmById(f"condsim:{name}"), Log()
    task = QgsProcessingAlgRunnerTask(algorithm, upper(options), context, log)
    task.executed.connect(lambda succeeded, _: (outcome.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert outcome == [True]


@pytest.fixture
def windows_rules(monkeypatch):
    """As on Windows, a file that is open can neither be renamed nor replaced."""
    replace = Path.replace

    def unless_open(path, target):
        held = {os.path.realpath(link) for link in Path("/proc/self/fd").iterdir()}
        if held & {str(path), str(target)}:
            raise PermissionError(32, "The file is being used by another process")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", unless_open)


def test_the_probability_map_is_in_view_under_the_samples(project):
    samples = project.addMapLayer(QgsVectorLayer(MEUSE, "samples"))
    project.addMapLayer(QgsRasterLayer(MEUSE_DISTANCE, "photograph"))
    outputs = dict.fromkeys(("output", "output_probability", "output_block_probability"), TEMPORARY)
    run("riskmap", load=True, input=samples, threshold=500, block_size=400, **outputs, **JOB)
    others = ["Probability: zinc, mean in 400 × 400 blocks above 500", "zinc: 40 realizations"]
    assert panel(project.layerTreeRoot()) == [
        "✓ samples",
        "✓ Probability: zinc above 500",
        {"Risk map from samples – Probability: zinc above 500": others},
        "✓ photograph",
    ]
    renderer = named(project, "Probability: zinc above").renderer()
    assert (renderer.classificationMin(), renderer.classificationMax()) == (0, 1)
    assert named(project, "zinc: 40").renderer().type() == "singlebandpseudocolor"


def test_a_model_shows_its_plan_over_one_map(project):
    outputs = dict.fromkeys(("simulate:OUTPUT", "risk:OUTPUT", "plan:OUTPUT"), TEMPORARY)
    import processing

    job = upper(
        {"input": project.addMapLayer(QgsVectorLayer(MEUSE, "samples")), "threshold": 500, "block_size": 400, **JOB}
    )
    processing.runAndLoadResults("condsim:remediationstudy", {**job, **outputs})
    shown = [node.layer() for node in project.layerTreeRoot().findLayers() if node.isVisible()]
    assert [type(layer) for layer in shown] == [QgsVectorLayer, QgsVectorLayer, QgsRasterLayer]
    assert (shown[0].name(), shown[2].bandCount()) == ("samples", 1)


@pytest.mark.parametrize("rerun", [lambda name, **job: run(name, load=True, **job), run, in_background])
def test_a_rerun_shows_the_new_maps(project, tmp_path, windows_rules, rerun):
    stack, chance, plan = (tmp_path / name for name in ("stack.tif", "chance.tif", "plan.gpkg"))
    job = {"input": MEUSE, "output": stack, "output_probability": chance, **JOB}
    run("riskmap", load=True, threshold=1200, **job)
    run("remediate", load=True, input=named(project, "zinc: 40"), threshold=1200, block_size=400, output=plan)
    chances, plans = named(project, "Probability"), named(project, "Dig plan")
    before = drawn(chances), drawn(plans), chances.dataProvider().bandStatistics(1).mean

    rerun("riskmap", threshold=400, **{**job, "realizations": 50, "cell_size": 100})
    rerun("remediate", input=named(project, "zinc: 50"), threshold=400, block_size=400, output=plan)
    assert len(project.mapLayers()) == len(project.layerTreeRoot().findLayers()) == 3
    assert len(project.layerTreeRoot().findGroups()) == 1
    assert (chances.name(), plans.name()) == ("Probability: zinc above 400", "Dig plan: zinc above 400")
    assert named(project, "zinc: 50").bandCount() == 50
    assert before[0] != drawn(chances) == drawn(QgsRasterLayer(str(chance)))
    assert before[1] != drawn(plans) == drawn(QgsVectorLayer(str(plan)))
    assert chances.dataProvider().bandStatistics(1).mean == pytest.approx(np.nanmean(read(chance)), rel=1e-5)
    assert before[2] < 0.5 * np.nanmean(read(chance))
    area = run("probability", input=named(project, "zinc: 50"), threshold=400, output=TEMPORARY)["AREA_MEAN"]
    assert area == pytest.approx(1e4 * np.nansum(read(chance)), rel=1e-5)


def test_a_layer_that_the_user_named_keeps_its_name(project, tmp_path):
    job = {"input": write_stack(tmp_path / "in.tif", [[[1, 2]]]), "output": tmp_path / "chance.tif"}
    run("probability", load=True, threshold=3, **job)
    (layer,) = project.mapLayers().values()
    layer.setName("Figure 3")
    run("probability", threshold=0, **job)
    assert (layer.name(), layer.dataProvider().bandStatistics(1).mean) == ("Figure 3", 1)


def test_a_file_that_cannot_be_released_stops_the_job_before_its_work(project, tmp_path, windows_rules):
    stack = write_stack(tmp_path / "in.tif", [[[1, 2]]])
    job = {"input": stack, "threshold": 1, "block_size": 10, "output": tmp_path / "plan.gpkg"}
    run("remediate", load=True, **job)
    (layer,) = project.mapLayers().values()
    with job["output"].open("rb"), pytest.raises(QgsProcessingException, match="open in another program"):
        run("remediate", **job)
    assert layer.startEditing()
    with pytest.raises(QgsProcessingException, match="is being edited"):
        run("remediate", **job)
    layer.rollBack()


def test_ground_that_a_plan_leaves_is_transparent(project, tmp_path):
    stack = write_stack(tmp_path / "in.tif", [[[1, 2]]])
    run("remediate", load=True, input=stack, threshold=1, block_size=10, output=TEMPORARY)
    ranges = named(project, "Dig plan").renderer().ranges()
    assert {each.label(): each.symbol().color().alpha() for each in ranges} == {"leave": 0, "dig": 255}


@pytest.mark.parametrize("summary", ["output_probability", "output_mean"])
def test_a_summary_is_no_stack(tmp_path, summary):
    made = run("riskmap", input=MEUSE, threshold=500, output=TEMPORARY, **{summary: TEMPORARY}, **JOB)
    stack, wrong, question = made["OUTPUT"], made[summary.upper()], {"threshold": 1, "output": TEMPORARY}
    for name, job in (
        ("probability", {"input": wrong, **question}),
        ("compare", {"input": stack, "other": wrong, "zones": MEUSE_AREA, **question}),
    ):
        with pytest.raises(QgsProcessingException, match="and not realizations"):
            run(name, **job)
