"""The closing section of every report: what is needed to run the job again."""

from __future__ import annotations

import re
import shlex
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

from ..feedback import Note
from ..i18n import tr
from ..layers.ensemble import Lineage
from .html import Page


class Argument(NamedTuple):
    """A parameter of a command. An input that none can reopen has an empty `value`, and is saved with this `suffix`."""

    name: str
    value: str
    suffix: str = ""


class Provenance(NamedTuple):
    algorithm: str
    inputs: tuple[Argument, ...]
    outputs: tuple[Argument, ...]

    @property
    def stand_ins(self) -> dict[int, str]:
        """A file name for each input that must be saved first, by its place among the inputs."""
        names = [each.name for each in self.inputs]
        return {
            index: f"saved_{name.lower()}{names[:index].count(name) or ''}{suffix}"
            for index, (name, value, suffix) in enumerate(self.inputs)
            if not value
        }

    @property
    def command(self) -> str:
        pairs = enumerate(self.inputs + self.outputs)
        arguments = (shlex.quote(f"{name}={value or self.stand_ins[index]}") for index, (name, value, _) in pairs)
        return " \\\n  ".join([f"qgis_process run condsim:{self.algorithm} --", *arguments])


def add_record(page: Page, provenance: Provenance, lineage: Lineage, notes: Sequence[Note]) -> None:
    page.heading(tr("Running this again"))
    rows = [
        (tr("CondSim version"), lineage.version),
        (tr("Seed"), lineage.seed),
        (tr("Site"), lineage.site),
        (tr("SHA-256 of the samples' x, y and values"), lineage.samples),
    ]
    page.table(row for row in rows if row[1])
    page.paragraph(tr("Files go by their names alone, so run this in the folder of the inputs."))
    _add_commands(page, provenance.command)
    for index, file in provenance.stand_ins.items():
        page.paragraph(
            tr(
                "{name} was a selection, a temporary layer or a source that its name does not reopen. "
                "Save it as {file} first.",
                name=provenance.inputs[index].name,
                file=file,
            )
        )
    if lineage.commands:
        page.paragraph(
            tr("If you lack the realizations, this makes them again. Give each OUTPUT to the command above.")
        )
        _add_commands(page, lineage.commands)
    if lineage.model:
        page.folded(tr("The model file"), lineage.model)
    page.folded(tr("The log"), "\n".join(note.text for note in notes))


def for_windows(commands: str) -> str:
    """Rewrite commands for Windows' Command Prompt, each on one line. Inside quotes, only % and " are special there."""

    def quoted(word: str) -> str:
        if re.fullmatch(r"[\w=:./+-]+", word):
            return word
        text = re.sub(r'(\\*)("|%|$)', lambda found: found[1] * 2 + found[2], " ".join(word.splitlines()))
        return '"' + text.replace('"', '""').replace("%", '"^%"') + '"'

    words = shlex.split(commands.replace(" \\\n  ", " "))
    return (
        " ".join("\nqgis_process-qgis.bat" if word == "qgis_process" else quoted(word) for word in words)
        .replace(" \n", "\n")
        .strip()
    )


def _add_commands(page: Page, commands: str) -> None:
    page.code(commands)
    # A stack's metadata may have been edited into something that is no command.
    with suppress(ValueError):
        page.folded(tr("The same for Windows, in the OSGeo4W Shell"), for_windows(commands))
