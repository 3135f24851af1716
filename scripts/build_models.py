"""Write the Processing models in resources/models. Run it in the oldest supported QGIS."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterDefinition,
)
from qgis.PyQt.QtCore import QPointF

ROOT = Path(__file__).parents[1]
Source = QgsProcessingModelChildParameterSource


def add_step(
    model: QgsProcessingModelAlgorithm, name: str, algorithm: str, outputs: dict[str, str], /, **parameters: object
) -> None:
    """`outputs` gives titles to those that the model keeps. A pair names an earlier step and its output."""
    step = QgsProcessingModelChildAlgorithm(algorithm)
    step.setChildId(name)
    step.setDescription(name.replace("_", " ").capitalize())
    count = len(model.childAlgorithms())
    step.setPosition(QPointF(*((560 + 160 * count, 80 + 220 * count) if count < 3 else (1300, 260 * count - 600))))
    # QGIS 3.22 validates a model only if its steps spell out their defaults.
    defaults = {each.name(): each.defaultValue() for each in step.algorithm().parameterDefinitions()}
    values = {key: value for key, value in defaults.items() if value is not None}
    for key, value in {**values, **{key.upper(): value for key, value in parameters.items()}}.items():
        if not isinstance(value, Source):
            value = Source.fromChildOutput(*value) if isinstance(value, tuple) else Source.fromStaticValue(value)
        step.addParameterSources(key, [value])
    kept: dict[str | None, QgsProcessingModelOutput] = {}
    for index, (key, title) in enumerate(outputs.items()):
        kept[key] = QgsProcessingModelOutput(key, title)
        kept[key].setChildId(name)
        kept[key].setChildOutputName(key)
        kept[key].setPosition(step.position() + QPointF(230, 70 + 50 * index))
    step.setModelOutputs(kept)
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()


def add_inputs(model: QgsProcessingModelAlgorithm, algorithm: str, *names: str, needed: str = "") -> dict[str, Source]:
    """Inputs of the model, defined as those of an algorithm."""
    step = QgsProcessingModelChildAlgorithm(algorithm)
    for name in names:
        definition, component = step.algorithm().parameterDefinition(name).clone(), QgsProcessingModelParameter(name)
        if name in needed.split():
            definition.setFlags(definition.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
        component.setPosition(QPointF(130, 60 + 70 * len(model.parameterComponents())))
        order = [each.parameterName() for each in model.orderedParameters()]
        model.addModelParameter(definition, component)
        model.setParameterOrder([*order, name])
    return {name: Source.fromModelParameter(name) for name in names}


def substitution_study() -> QgsProcessingModelAlgorithm:
    model = QgsProcessingModelAlgorithm("Hot-spot study: substitution against Gaussian")
    samples = add_inputs(model, "condsim:riskmap", "INPUT", "FIELD", needed="INPUT FIELD")
    samples.update(add_inputs(model, "condsim:riskmap", "DUPLICATES", "TARGET_CRS"))
    question = add_inputs(model, "condsim:compare", "THRESHOLD", "ZONES", "BLOCK_SIZE", "PROBABILITY")
    run = add_inputs(model, "condsim:riskmap", "MASK", "CELL_SIZE", "EXTENT", "REALIZATIONS", "SEED")
    family = add_inputs(model, "condsim:fitsubstitution", "MODEL_TYPE")
    sweeps = add_inputs(model, "condsim:riskmap", "MAX_SWEEPS")
    add_step(
        model,
        "fit",
        "condsim:fitsubstitution",
        {"REPORT": "Report on the model", "OUTPUT_MODEL": "Substitution model"},
        **samples,
        **family,
    )
    add_step(
        model,
        "substitution",
        "condsim:simulatesubstitution",
        {},
        **samples,
        **run,
        **sweeps,
        **family,
    )
    # The same histogram, mean and variance, so that only the pattern differs.
    gaussian = {"transform": "normalscore", "mean": 0, "variogram": ("fit", "GAUSSIAN_VARIOGRAM")}
    add_step(model, "gaussian", "condsim:simulate", {}, **samples, **run, **gaussian)
    stacks = {"input": ("substitution", "OUTPUT"), "other": ("gaussian", "OUTPUT")}
    names = {"input_name": "the substitution model", "other_name": "the Gaussian model"}
    measured = {"samples": samples["INPUT"], "samples_field": samples["FIELD"]}
    for name, settings in (("mean", {"statistic": "mean"}), ("maximum", {"statistic": "max", **measured})):
        outputs = {"OUTPUT": f"Units by their {name}", "REPORT": f"Report by the {name}"}
        add_step(model, f"by_{name}", "condsim:compare", outputs, **stacks, **question, **names, **settings)
    model.setHelpContent(
        {
            **{each.name(): each.help() for each in model.parameterDefinitions() if each.help()},
            "SHORT_DESCRIPTION": "Shows whether hot spots that stay together would change which units you clean.",
            "ALG_DESC": "Simulates the samples with a substitution model and with a Gaussian one, as in Emery's study "
            "of a smelter site. For units judged by their mean, and again by their maximum, it gives the share that "
            "passes the threshold under each model, the histograms, and the units that change class. Give the units "
            "as polygons or by a block size. It takes a few minutes.",
        }
    )
    return model


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT / "tests" / "support"))
    import qgis_session

    qgis_session.start(tempfile.mkdtemp())
    substitution_study().toFile(str(ROOT / "resources" / "models" / "substitutionstudy.model3"))
