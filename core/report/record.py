"""The closing section of every report: what is needed to run the job again."""

from __future__ import annotations

import shlex
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..feedback import Note
from ..i18n import tr
from .html import Page


class Provenance(NamedTuple):
    """Parameter names and values. An input that no command can reopen has an empty value."""

    algorithm: str
    inputs: tuple[tuple[str, str], ...]
    outputs: tuple[tuple[str, str], ...]

    @property
    def command(self) -> str:
        arguments = (shlex.quote(f"{name}={value or _stand_in(name)}") for name, value in self.inputs + self.outputs)
        return " \\\n  ".join([f"qgis_process run condsim:{self.algorithm} --", *arguments])


def add_record(page: Page, provenance: Provenance, metadata: Mapping[str, str], notes: Sequence[Note]) -> None:
    page.heading(tr("Running this again"))
    labels = {
        "CONDSIM_VERSION": tr("CondSim version"),
        "CONDSIM_SEED": tr("Seed"),
        "CONDSIM_SAMPLES_SHA256": tr("SHA-256 of the samples' x, y and values"),
    }
    page.table((label, metadata[key]) for key, label in labels.items() if key in metadata)
    page.code(provenance.command)
    for name, value in provenance.inputs:
        if not value:
            page.paragraph(
                tr(
                    "{name} was a selection, a temporary layer or a table that QGIS cannot reopen as it was. "
                    "Save it as {file} first.",
                    name=name,
                    file=_stand_in(name),
                )
            )
    if "CONDSIM_COMMANDS" in metadata:
        page.paragraph(
            tr("If you lack the realizations, this makes them again. Give each OUTPUT to the command above.")
        )
        page.code(metadata["CONDSIM_COMMANDS"])
    if "CONDSIM_MODEL" in metadata:
        page.folded(tr("The model file"), metadata["CONDSIM_MODEL"])
    page.folded(tr("The log"), "\n".join(note.text for note in notes))


def _stand_in(parameter: str) -> str:
    return f"saved_{parameter.lower()}.gpkg"
