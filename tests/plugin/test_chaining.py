"""Results go on to the next step of a Processing model, and into a saved project."""

import pytest
from cases import CASES
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProject,
)
from qgis_session import Log, run, upper
from sites import MEUSE, MEUSE_AREA, MEUSE_DISTANCE, QUICK

from condsim.core.catalogue import tasks


class From(str):
    """The output of an earlier step, as step.OUTPUT."""


def model_of(steps):
    model, source = QgsProcessingModelAlgorithm("chain"), QgsProcessingModelChildParameterSource
    for name, options in steps.items():
        child = QgsProcessingModelChildAlgorithm(f"condsim:{name}")
        child.setChildId(name)
        for parameter, value in upper(options).items():
            is_linked = isinstance(value, From)
            link = source.fromChildOutput(*value.split(".")) if is_linked else source.fromStaticValue(value)
            child.addParameterSources(parameter, [link])
        model.addChildAlgorithm(child)
    return model


@pytest.fixture(scope="module")
def chained(tmp_path_factory):
    """The results of one model that has every algorithm as a step."""
    folder = tmp_path_factory.mktemp("chain")
    (folder / "table.csv").write_text(
        "x,y,rock,inside\n"
        + "".join(f"{179_000 + 300 * i},{331_000 + 300 * (i % 3)},{'ab'[i // 3]},{i // 3}\n" for i in range(6))
    )
    (folder / "line.geojson").write_text(
        '{"type": "LineString", "coordinates": [[179500, 330500], [179600, 330900]], '
        '"crs": {"type": "name", "properties": {"name": "EPSG:28992"}}}'
    )
    (folder / "collars.csv").write_text("hole,x,y,z\nA,179400,330400,9\nB,179700,330500,9\nC,179500,331000,9\n")
    assays = (f"{hole},{top},{top + 1},{top + index}\n" for index, hole in enumerate("ABC") for top in range(3))
    (folder / "assays.csv").write_text("hole,from,to,cu\n" + "".join(assays))
    holes = {"input": From("importdrillholes.OUTPUT"), "field": "cu", "cell_size": 100, "realizations": 4}
    holes.update(transform="none", variogram="1 exponential(300, vertical=2)")
    samples = {"input": From("exampledata.OUTPUT"), "field": "zinc"}
    rocks = {"input": From("importsamples.OUTPUT"), "field": "rock"}
    grid = {"mask": From("exampledata.OUTPUT_MASK"), "cell_size": 200}
    drawn, fitted = {**grid, "realizations": 4}, {"model": From("fit.OUTPUT_MODEL")}
    diffusion = {**samples, "model": From("fitdiffusion.OUTPUT_MODEL")}
    stack = {"input": From("simulate.OUTPUT")}
    limit = {**stack, "threshold": From("riskmap.SITE_MEAN")}
    typed = {"transform": From("fit.FITTED_TRANSFORM"), "variogram": From("fit.FITTED_VARIOGRAM")}
    simple = {"transform": "log", "structure": "exponential", "anisotropy": "off"}
    patches = {"model_type": "hermitian", "scale": 500, "nugget": 0.1, "drift_range": 2000}
    steps = {
        "exampledata": {},
        "importsamples": {"input": folder / "table.csv", "crs": "EPSG:28992"},
        "importlab": {"input": CASES / "long_format.csv", "crs": "EPSG:32631"},
        "fit": {**samples, **simple},
        "explore": {**samples, **fitted},
        "validate": {**samples, **fitted},
        "krige": {**samples, **grid, **typed},
        "krigepower": {**samples, **grid, **fitted, "formula": "exp(2*base)"},
        "riskmap": {**samples, **drawn, **fitted, "threshold": 500},
        "simulate": {**samples, **drawn, "model": From("riskmap.OUTPUT_MODEL")},
        "simulatepower": {**samples, **drawn, **fitted, "formula": "exp(base)"},
        "cosimulate": {**samples, **drawn, **simple, "fields": "lead"},
        "fitdiffusion": samples,
        "krigediffusion": {**samples, **grid, "diffusion": From("fitdiffusion.DIFFUSION_MLE")},
        "simulatediffusion": {**diffusion, **drawn},
        "fitsubstitution": {**samples, **patches},
        "simulatesubstitution": {**drawn, "model": From("fitsubstitution.OUTPUT_MODEL")},
        "fitplurigaussian": {**rocks, "rule": "Y(a, b)", "variogram": "1 exponential(500)"},
        "simulateplurigaussian": {**rocks, **drawn, "model": From("fitplurigaussian.OUTPUT_MODEL")},
        "simulateexcursion": {**drawn, "proportion": 0.4, "variogram": From("fitplurigaussian.FITTED_VARIOGRAM")},
        "simulateboolean": {**drawn, "radius": From("fit.FITTED_RANGE"), "radius_law": "fixed", "coverage": 0.5},
        "summarize": {"input": From("simulateplurigaussian.OUTPUT"), "output_entropy": folder / "entropy.tif"},
        "probability": limit,
        "blocks": {"input": From("simulatediffusion.OUTPUT"), "block_size": 400, "threshold": 500},
        "zones": {**limit, "zones": From("blocks.OUTPUT_POLYGONS"), "column_prefix": "z_"},
        "profile": {"input": From("simulatesubstitution.OUTPUT"), "lines": folder / "line.geojson"},
        "curves": {"input": From("cosimulate.OUTPUT_2"), "cutoffs": From("riskmap.SITE_MEAN")},
        "remediate": {**limit, "zones": From("exampledata.OUTPUT_MASK")},
        "compare": {**limit, "other": From("simulatepower.OUTPUT"), "block_size": 400},
        "connectivity": {"input": From("simulateexcursion.OUTPUT"), "source": From("importsamples.OUTPUT")},
        "nextsamples": {**samples, **grid, **fitted, "threshold": 500, "count": 2},
        "importdrillholes": {"input": folder / "assays.csv", "collars": folder / "collars.csv", "crs": "EPSG:28992"},
        "riskvolume": {**holes, "threshold": 2},
        "simulate3d": {**holes, "output": folder / "levels.tif"},
        "section": {"input": From("simulate3d.OUTPUT"), "line": folder / "line.geojson", "output": folder / "cut.tif"},
        "slice": {"input": From("simulate3d.OUTPUT"), "level": 1},
    }
    for name in ("krige", "krigepower", "krigediffusion", "simulateboolean"):
        steps[name]["output"] = folder / f"{name}.tif"
    steps["curves"]["output"] = folder / "curves.csv"
    context = QgsProcessingContext()
    context.setProject(QgsProject.instance())
    results, is_done = model_of(steps).run({}, context, Log(), catchExceptions=False)
    assert is_done
    return results["CHILD_RESULTS"]


def test_every_algorithm_is_a_step(chained):
    assert sorted(chained) == sorted(kind.algorithm for kind in tasks())


def test_results_are_declared_and_plain(chained):
    for name, results in chained.items():
        algorithm = QgsApplication.processingRegistry().algorithmById(f"condsim:{name}")
        for output, value in results.items():
            is_number = algorithm.outputDefinition(output).type() == "outputNumber"
            assert type(value) in ((int, float) if is_number else (str,)), (name, output)


def test_numbers_and_models_arrive_whole(chained):
    direct = run("probability", input=chained["simulate"]["OUTPUT"], threshold=chained["riskmap"]["SITE_MEAN"])
    assert chained["probability"]["SUMMARY"] == direct["SUMMARY"]
    again = run("probability", input=chained["simulate"]["OUTPUT"], threshold=500)
    assert again["AREA_MEAN"] == chained["riskmap"]["AREA_MEAN"] > 0


def looks(project):
    """Each layer's name, with its renderer and its legend."""
    found = {}
    for layer in project.mapLayers().values():
        renderer = layer.renderer()
        legend = renderer.dump() if hasattr(renderer, "dump") else renderer.legendSymbologyItems()
        found[layer.name()] = layer.isValid(), renderer.type(), legend
    return found


def test_a_saved_project_reopens_with_its_styles(tmp_path, project):
    job = {"input": MEUSE, "field": "zinc", "threshold": 500, **QUICK}
    run("riskmap", load=True, output=tmp_path / "stack.tif", output_probability=tmp_path / "chance.tif", **job)
    run("zones", load=True, input=MEUSE_DISTANCE, zones=MEUSE_AREA, threshold=0.3, output=tmp_path / "zones.gpkg")
    run("exampledata", load=True, dataset="jura", output=tmp_path / "jura.gpkg")
    before = looks(project)
    assert project.write(str(tmp_path / "site.qgz"))
    project.clear()
    for style in tmp_path.glob("*.qml"):
        style.unlink()
    assert project.read(str(tmp_path / "site.qgz"))
    assert looks(project) == before
    kinds = sorted(kind for _, kind, _ in before.values())
    assert kinds == ["categorizedSymbol", "graduatedSymbol", "singlebandpseudocolor", "singlebandpseudocolor"]
