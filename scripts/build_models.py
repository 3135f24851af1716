"""Write the Processing models in resources/models. Run it in the oldest supported QGIS."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Collection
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
FITTED, STACK = ("fit", "OUTPUT_MODEL"), ("simulate", "OUTPUT")
NON_DETECTS = "NON_DETECTS", "DETECTION_LIMIT", "LIMIT_FIELD", "FLAG_FIELD", "FLAG_MEANING"


def add_step(
    model: QgsProcessingModelAlgorithm, name: str, algorithm: str, outputs: Collection[str], /, **parameters: object
) -> None:
    """The model keeps the `outputs`, files or not. A pair among the `parameters` is an earlier step and its output."""
    step = QgsProcessingModelChildAlgorithm(algorithm)
    step.setChildId(name)
    step.setDescription(name.replace("_", " ").capitalize())
    count = len(model.childAlgorithms())
    rows = sum(len(each.modelOutputs()) + 3 for each in model.childAlgorithms().values())
    step.setPosition(QPointF(560 + 160 * count, 80 + 50 * rows))
    # QGIS 3.22 validates a model only if its steps spell out their defaults.
    defaults = {each.name(): each.defaultValue() for each in step.algorithm().parameterDefinitions()}
    values = {key: value for key, value in defaults.items() if value is not None}
    for key, value in {**values, **{key.upper(): value for key, value in parameters.items()}}.items():
        if not isinstance(value, Source):
            value = Source.fromChildOutput(*value) if isinstance(value, tuple) else Source.fromStaticValue(value)
        step.addParameterSources(key, [value])
    kept: dict[str | None, QgsProcessingModelOutput] = {}
    for index, key in enumerate(outputs):
        kept[key] = QgsProcessingModelOutput(key, step.algorithm().outputDefinition(key).description())
        kept[key].setChildId(name)
        kept[key].setChildOutputName(key)
        kept[key].setPosition(step.position() + QPointF(420, 70 + 50 * index))
    step.setModelOutputs(kept)
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()


def add_inputs(model: QgsProcessingModelAlgorithm, algorithm: str, *names: str, needed: str = "") -> dict[str, Source]:
    """Inputs of the model, defined as those of an algorithm."""
    step = QgsProcessingModelChildAlgorithm(algorithm)
    for name in names:
        definition, component = step.algorithm().parameterDefinition(name).clone(), QgsProcessingModelParameter(name)
        # The file must open without the plugin's widgets, which the provider adds.
        definition.setMetadata({"widget_wrapper": {"decimals": 14}} if definition.type() == "number" else {})
        if name in needed.split():
            definition.setFlags(definition.flags() & ~QgsProcessingParameterDefinition.Flag.FlagOptional)
        component.setPosition(QPointF(130, 60 + 70 * len(model.parameterComponents())))
        order = [each.parameterName() for each in model.orderedParameters()]
        model.addModelParameter(definition, component)
        model.setParameterOrder([*order, name])
    return {name: Source.fromModelParameter(name) for name in names}


def add_samples(model: QgsProcessingModelAlgorithm, algorithm: str) -> dict[str, Source]:
    return add_inputs(
        model, algorithm, "INPUT", "FIELD", "DUPLICATES", "SUSPECT_PLACES", "TARGET_CRS", needed="INPUT FIELD"
    )


def add_notation(model: QgsProcessingModelAlgorithm, *more: str) -> dict[str, Source]:
    return add_inputs(model, "condsim:simulate", "DECIMAL_MARK", "NO_DATA", "SUSPECT_NUMBERS", *more)


def add_run(model: QgsProcessingModelAlgorithm) -> dict[str, Source]:
    return add_inputs(model, "condsim:simulate", "MASK", "CELL_SIZE", "EXTENT", "REALIZATIONS", "SEED")


def interval(name: str) -> list[str]:
    return [f"{name}_MEAN", f"{name}_P05", f"{name}_P95"]


def remediation_study(model: QgsProcessingModelAlgorithm) -> None:
    samples = add_samples(model, "condsim:simulate")
    limit = add_inputs(model, "condsim:remediate", "THRESHOLD", "DIRECTION")
    units = add_inputs(model, "condsim:remediate", "ZONES", "BLOCK_SIZE", "STATISTIC", "POWER")
    rule = add_inputs(model, "condsim:remediate", "PROBABILITY", "COST_DIG", "COST_MISS")
    run = add_run(model)
    values = add_notation(model, *NON_DETECTS)
    gaussian = add_inputs(model, "condsim:simulate", "TRANSFORM", "VARIOGRAM")
    add_step(model, "fit", "condsim:fit", ["REPORT"], **samples, **values, **gaussian)
    add_step(model, "simulate", "condsim:simulate", ["OUTPUT"], **samples, **values, **run, model=FITTED)
    add_step(model, "risk", "condsim:probability", ["OUTPUT", *interval("AREA")], input=STACK, **limit)
    kept = ["OUTPUT", "REPORT", "SUMMARY", "AREA_REMOVED", *interval("AREA_LEFT")]
    measured = {"samples": samples["INPUT"], "samples_field": samples["FIELD"], **values}
    add_step(model, "plan", "condsim:remediate", kept, input=STACK, **limit, **units, **rule, **measured)
    require_stack(model)


def require_stack(model: QgsProcessingModelAlgorithm) -> None:
    """QGIS would let the realizations be skipped, and the later steps would then have nothing to read."""
    model.childAlgorithm("simulate").modelOutput("OUTPUT").setMandatory(True)


def cable_study(model: QgsProcessingModelAlgorithm) -> None:
    samples = add_samples(model, "condsim:simulate")
    routes = add_inputs(model, "condsim:profile", "LINES", "SPACING", "CONFIDENCE", "Z_FACTOR")
    run = add_run(model)
    samples.update(add_inputs(model, "condsim:simulate", "MEASUREMENT_ERROR", "ERROR_UNIT"), **add_notation(model))
    roughness = add_inputs(model, "condsim:simulate", "STRUCTURE", "SMOOTHNESS", "NUGGET", "VARIOGRAM")
    # The zero of depths is arbitrary, so a logarithm or a power of them would mean nothing.
    add_step(model, "fit", "condsim:fit", ["REPORT"], **samples, **roughness, transform="none")
    add_step(model, "simulate", "condsim:simulate", ["OUTPUT"], **samples, **run, model=FITTED)
    kept = ["OUTPUT", "REPORT", "SUMMARY", "LENGTH_ORDER", *interval("LENGTH")]
    add_step(model, "length", "condsim:profile", kept, input=STACK, **routes)
    require_stack(model)


def rock_type_study(model: QgsProcessingModelAlgorithm) -> None:
    samples = add_samples(model, "condsim:simulateplurigaussian")
    geology = add_inputs(model, "condsim:fitplurigaussian", "RULE", "PROPORTIONS")
    blocks = add_inputs(model, "condsim:blocks", "BLOCK_SIZE")
    run = {**add_run(model), **add_inputs(model, "condsim:simulateplurigaussian", "MAX_SWEEPS")}
    add_step(model, "fit", "condsim:fitplurigaussian", ["REPORT", "FITTED_RULE"], **samples, **geology)
    kept = ["OUTPUT_MOST_LIKELY", "OUTPUT_PROBABILITY", "OUTPUT_ENTROPY", "OUTPUT", "SUMMARY", "R_HAT"]
    add_step(model, "simulate", "condsim:simulateplurigaussian", kept, **samples, **run, model=FITTED)
    add_step(model, "shares", "condsim:blocks", ["OUTPUT_POLYGONS"], input=STACK, **blocks)
    require_stack(model)
    model.childAlgorithm("shares").modelOutput("OUTPUT_POLYGONS").setMandatory(True)


def substitution_study(model: QgsProcessingModelAlgorithm) -> None:
    samples = add_samples(model, "condsim:simulate")
    question = add_inputs(model, "condsim:compare", "THRESHOLD", "ZONES", "BLOCK_SIZE", "PROBABILITY")
    run = add_run(model)
    values = add_notation(model, *NON_DETECTS)
    samples.update(values)
    family = add_inputs(model, "condsim:fitsubstitution", "MODEL_TYPE")
    sweeps = add_inputs(model, "condsim:simulatesubstitution", "MAX_SWEEPS")
    add_step(model, "fit", "condsim:fitsubstitution", ["REPORT", "OUTPUT_MODEL"], **samples, **family)
    # Both sides have the same known histogram, mean and variance, so that only the pattern differs.
    known = {**sweeps, **family, "parameter_uncertainty": "off"}
    add_step(model, "substitution", "condsim:simulatesubstitution", [], **samples, **run, **known)
    gaussian = {"transform": "normalscore", "mean": 0, "variogram": ("fit", "GAUSSIAN_VARIOGRAM")}
    add_step(model, "gaussian", "condsim:simulate", [], **samples, **run, **gaussian)
    stacks = {"input": ("substitution", "OUTPUT"), "other": ("gaussian", "OUTPUT")}
    names = {"input_name": "the substitution model", "other_name": "the Gaussian model"}
    measured = {"samples": samples["INPUT"], "samples_field": samples["FIELD"], **values}
    for name, settings in (("mean", {"statistic": "mean"}), ("maximum", {"statistic": "max", **measured})):
        kept = ["OUTPUT", "REPORT", "SUMMARY"]
        add_step(model, f"by_{name}", "condsim:compare", kept, **stacks, **question, **names, **settings)


STUDIES = {
    "remediationstudy": remediation_study,
    "cablestudy": cable_study,
    "rocktypestudy": rock_type_study,
    "substitutionstudy": substitution_study,
}


def build(name: str) -> QgsProcessingModelAlgorithm:
    from condsim.plugin.model_texts import model_texts

    texts = model_texts()[name]
    model = QgsProcessingModelAlgorithm(texts.title)
    STUDIES[name](model)
    for key, title in texts.outputs.items():
        step, output = key.split(":")
        model.childAlgorithm(step).modelOutput(output).setDescription(title)
    model.updateDestinationParameters()
    helps = {each.name(): each.help() for each in model.parameterDefinitions() if each.help()}
    model.setHelpContent({**helps, "SHORT_DESCRIPTION": texts.paragraphs[0], "ALG_DESC": " ".join(texts.paragraphs)})
    return model


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT / "tests" / "support"))
    import qgis_session

    qgis_session.start(tempfile.mkdtemp())
    for study in STUDIES:
        build(study).toFile(str(ROOT / "resources" / "models" / f"{study}.model3"))
