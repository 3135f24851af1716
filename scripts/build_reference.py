"""Writes docs/algorithms.md and its pages from the provider's own definitions and help: `make docs`."""

from __future__ import annotations

import html
import re
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingModelAlgorithm,
    QgsProcessingParameterDefinition,
)

ROOT = Path(__file__).parents[1]
FOLDER = "algorithms"
NOTICE = "<!-- Written by `make docs` from the help in plugin/. Edit that, and not this page. -->"
INTRODUCTION = """\
The provider's id is `condsim`, as in `qgis_process run condsim:riskmap`. Choices are passed by name, as in
`TRANSFORM=log`, and a misspelt parameter is an error. Only the data and the question are required, and a file is
written only if you ask for it. Whatever the model's parameters leave open is fitted.

[Analyses](analyses.md) explains the results' fields, and [Studies](studies.md) the Processing models."""
KINDS = {
    "boolean": "true or false",
    "crs": "CRS",
    "extent": "extent",
    "field": "field",
    "file": "file",
    "fileDestination": "file",
    "folderDestination": "folder",
    "multilayer": "rasters",
    "number": "number",
    "point": "point",
    "raster": "raster",
    "rasterDestination": "GeoTIFF",
    "sink": "vector layer",
    "source": "vector layer",
    "string": "text",
}
Flag = QgsProcessingParameterDefinition.Flag


def plain(text: str) -> str:
    """The text as Markdown that shows it unchanged."""
    return re.sub(r"([\\|*<`\[])", r"\\\1", text)


def table(title: str, header: str, rows: list[list[str]]) -> list[str]:
    lines = [f"| {header} |", "|---" * (header.count("|") + 1) + "|", *(f"| {' | '.join(row)} |" for row in rows)]
    return [f"## {title}", "\n".join(lines)] if rows else []


def kind_of(parameter: QgsProcessingParameterDefinition) -> str:
    if parameter.type() == "enum":
        return ", ".join(f"`{option}`" for option in parameter.options())
    return "fields" if parameter.type() == "field" and parameter.allowMultiple() else KINDS[parameter.type()]


def default_of(parameter: QgsProcessingParameterDefinition) -> str:
    default = parameter.defaultValue()
    if default in (None, "", []):
        return "" if parameter.flags() & Flag.FlagOptional else "required"
    return f"`{default:g}`" if isinstance(default, float) else f"`{default}`"


def row(parameter: QgsProcessingParameterDefinition) -> list[str]:
    meaning = f"**{plain(parameter.description())}.** {plain(parameter.help())}"
    return [f"`{parameter.name()}`", kind_of(parameter), default_of(parameter), meaning]


def page(algorithm: QgsProcessingAlgorithm) -> str:
    sections = defaultdict(list)
    parameters = algorithm.parameterDefinitions()
    if isinstance(algorithm, QgsProcessingModelAlgorithm):
        # QGIS's versions put a model's outputs in different orders.
        parameters.sort(key=lambda each: each.name() if each.isDestination() else "")
    for each in parameters:
        if not each.flags() & Flag.FlagHidden:
            section = "files" if each.isDestination() else "advanced" if each.flags() & Flag.FlagAdvanced else "main"
            sections[section].append(row(each))
    files = {each.name() for each in algorithm.destinationParameterDefinitions()}
    results = [
        [f"`{each.name()}`", plain(each.description())]
        for each in algorithm.outputDefinitions()
        if each.name() not in files
    ]
    header = "Name | Takes | Default | Meaning"
    parts = [
        NOTICE,
        f"# {plain(algorithm.displayName())}",
        f"`{algorithm.id()}` · [all algorithms](../algorithms.md)",
        *(plain(html.unescape(paragraph)) for paragraph in algorithm.shortHelpString().splitlines()),
        *table("Parameters", header, sections["main"]),
        *table("Advanced parameters", header, sections["advanced"]),
        *table("Files", header, sections["files"]),
        *table("Numbers and texts", "Name | Meaning", results),
    ]
    return "\n\n".join(parts) + "\n"


def pages() -> dict[str, str]:
    """By their paths in docs/."""
    algorithms = QgsApplication.processingRegistry().providerById("condsim").algorithms()
    groups = defaultdict(list)
    for each in sorted(algorithms, key=lambda each: (each.group(), each.name())):
        link = f"[`{each.name()}`]({FOLDER}/{each.name()}.md)"
        groups[each.group()].append([link, plain(each.displayName()), plain(each.shortDescription())])
    tables = [part for title, rows in groups.items() for part in table(title, "Id | In the toolbox | Does", rows)]
    index = "\n\n".join([NOTICE, "# Algorithms", INTRODUCTION, *tables]) + "\n"
    return {"algorithms.md": index, **{f"{FOLDER}/{each.name()}.md": page(each) for each in algorithms}}


if __name__ == "__main__":
    sys.path.insert(0, str(ROOT / "tests" / "support"))
    import qgis_session

    qgis_session.start(tempfile.mkdtemp())
    (ROOT / "docs" / FOLDER).mkdir(exist_ok=True)
    for old in (ROOT / "docs" / FOLDER).glob("*.md"):
        old.unlink()
    for path, text in pages().items():
        (ROOT / "docs" / path).write_text(text, encoding="utf-8")
