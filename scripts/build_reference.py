"""Writes docs/algorithms.md and its pages from the provider's own definitions and help: `make docs`."""

from __future__ import annotations

import html
import re
import sys
import tempfile
from collections import Counter, defaultdict
from functools import cache
from pathlib import Path

from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
)

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tests" / "support"))
import checkout  # noqa: E402, F401

from condsim.core.catalogue import tasks  # noqa: E402
from condsim.core.jobs.task import Task  # noqa: E402
from condsim.core.parameters import Parameter  # noqa: E402

FOLDER, SHARED = "algorithms", "shared.md"
HEADER = "Name | Takes | Default | Meaning"
NOTICE = "<!-- Written by `make docs` from the tasks in core/. Edit that, and not this page. -->"
INTRODUCTION = """\
The provider's id is `condsim`, as in `qgis_process run condsim:riskmap`. Choices are passed by name, as in
`TRANSFORM=log`, and a misspelt parameter is an error. Only the data and the question are required, and a file is
written only if you ask for it. Whatever the model's parameters leave open is fitted. Every algorithm also gives
`SUMMARY`, its answer in words. [Parameters that several share](algorithms/shared.md) are described once.

[Analyses](analyses.md) explains the results' fields, and [the studies](analyses.md#studies), which are Processing
models."""


def plain(text: str) -> str:
    """The text as Markdown that shows it unchanged."""
    return re.sub(r"([\\|*<`\[])", r"\\\1", text)


def table(title: str, header: str, rows: list[list[str]]) -> list[str]:
    lines = [f"| {header} |", "|---" * (header.count("|") + 1) + "|", *(f"| {' | '.join(row)} |" for row in rows)]
    return [f"## {title}", "\n".join(lines)] if rows else []


def kind_of(parameter: Parameter) -> str:
    return ", ".join(f"`{choice}`" for choice in parameter.choices) or parameter.kind.value


def row(parameter: Parameter) -> list[str]:
    default = parameter.default
    text = (
        ", ".join(map(str, default))
        if isinstance(default, tuple)
        else f"{default:g}"
        if isinstance(default, float)
        else default
    )
    shown = "required" if parameter.required else "" if text in (None, "") else f"`{text}`"
    return [
        f"`{parameter.name.upper()}`",
        kind_of(parameter),
        shown,
        f"**{plain(parameter.label)}.** {plain(parameter.help)}",
    ]


@cache
def shared() -> dict[str, list[Parameter]]:
    """The parameters of each group that several tasks hold, as the group declares them."""
    holders = Counter(owner for task in tasks() for owner in {each.owner for each in task.parameters()})
    groups = defaultdict[str, list[Parameter]](list)
    for owner, count in sorted(holders.items(), key=lambda pair: (-pair[1], pair[0].__name__ if pair[0] else "")):
        if owner and count > 1 and owner.heading:
            groups[owner.heading] += [each for each in owner.parameters() if each.owner is owner]
    return groups


def task_tables(task: type[Task]) -> list[str]:
    """A shared parameter is only named, unless the task changes its meaning or its default, or requires it."""
    own, named = list[Parameter](), defaultdict[str, list[Parameter]](list)
    for each in task.parameters():
        heading = each.heading
        is_as_shared = row(each) in map(row, shared().get(heading, []))
        (named[heading] if is_as_shared and not each.required else own).append(each)
    links = [
        [
            f"[{heading}]({SHARED}#{heading.lower().replace(' ', '-')})",
            ", ".join(f"`{each.name.upper()}`" for each in found),
        ]
        for heading, found in named.items()
    ]
    return [
        *table("Parameters", HEADER, [row(each) for each in own if not each.file_name]),
        *table("Shared parameters", "Group | Names", links),
        *table("Files", HEADER, [row(each) for each in own if each.file_name]),
    ]


def model_tables(model: QgsProcessingAlgorithm) -> list[str]:
    shown = [each for each in model.parameterDefinitions() if not each.flags() & each.Flag.FlagHidden]
    steps = {step.algorithm().name() for step in model.childAlgorithms().values()}
    names = ", ".join(f"`{each.name()}`" for each in shown if not each.isDestination())
    links = ", ".join(f"[`{step}`]({step}.md)" for step in sorted(steps))
    files = sorted([f"`{each.name()}`", plain(each.description())] for each in shown if each.isDestination())
    return [
        "## Parameters",
        f"{names}. They are those of its steps: {links}.",
        *table("Files", "Name | Meaning", files),
    ]


def page(algorithm: QgsProcessingAlgorithm) -> str:
    task = next((each for each in tasks() if each.algorithm == algorithm.name()), None)
    files = {each.name() for each in algorithm.destinationParameterDefinitions()}
    results = [
        [f"`{each.name()}`", plain(each.description())]
        for each in algorithm.outputDefinitions()
        if each.name() not in {*files, "SUMMARY"}
    ]
    parts = [
        NOTICE,
        f"# {plain(algorithm.displayName())}",
        f"`{algorithm.id()}` · [all algorithms](../algorithms.md)",
        *(plain(html.unescape(paragraph)) for paragraph in algorithm.shortHelpString().splitlines()),
        *(task_tables(task) if task else model_tables(algorithm)),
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
    groups_once = [part for title, found in shared().items() for part in table(title, HEADER, list(map(row, found)))]
    common = "\n\n".join([NOTICE, "# Shared parameters", *groups_once]) + "\n"
    return {
        "algorithms.md": index,
        f"{FOLDER}/{SHARED}": common,
        **{f"{FOLDER}/{each.name()}.md": page(each) for each in algorithms},
    }


if __name__ == "__main__":
    import qgis_session

    qgis_session.start(tempfile.mkdtemp())
    (ROOT / "docs" / FOLDER).mkdir(exist_ok=True)
    for old in (ROOT / "docs" / FOLDER).glob("*.md"):
        old.unlink()
    for path, text in pages().items():
        (ROOT / "docs" / path).write_text(text, encoding="utf-8")
