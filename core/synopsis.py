"""What a toolbox shows of each task, read from a file that `make docs` writes.

Importing the tasks takes over a second, which QGIS would spend at every start.
"""

from __future__ import annotations

import json
from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from pathlib import Path
from typing import Any, NamedTuple

from .i18n import translated
from .parameters import Kind, Parameter

SYNOPSES = Path(__file__).parents[1] / "resources" / "algorithms.json"
_PLAIN = Parameter(Kind.TEXT, None, "", "")
_STORED = [each.name for each in fields(Parameter) if each.name not in ("kind", "owner", "from_python")]


class Answer(NamedTuple):
    """An output that is a number or a text. Its label is the `quantity`, put into the `form`."""

    name: str
    quantity: str
    form: str = ""
    is_text: bool = False

    @property
    def label(self) -> str:
        quantity = translated(self.quantity)
        return translated(self.form, quantity=quantity) if self.form else quantity


class Synopsis(NamedTuple):
    """A task's declarations, under the same names."""

    algorithm: str
    section: str
    label: str
    keywords: str
    paragraphs: Sequence[str]
    parameters: Sequence[Parameter]
    answers: Sequence[Answer]


def synopses_text(synopses: Iterable[Synopsis]) -> str:
    """Return the file's JSON. Tasks share most parameters, so each stands once, on a line of its own."""
    known: dict[str, int] = {}
    tasks = [
        json.dumps(each._replace(parameters=[known.setdefault(_text(one), len(known)) for one in each.parameters]))  # type: ignore[misc]
        for each in synopses
    ]
    return "[[\n" + ",\n".join(known) + "\n], [\n" + ",\n".join(tasks) + "\n]]\n"


def read_synopses() -> list[Synopsis]:
    records, tasks = json.loads(SYNOPSES.read_text(encoding="utf-8"))
    known = [_parameter(*each) for each in records]
    return [
        Synopsis(*texts, [known[each] for each in numbers], [Answer(*each) for each in answers])  # type: ignore[call-arg]
        for *texts, numbers, answers in tasks
    ]


def _text(parameter: Parameter) -> str:
    own = {name: value for name in _STORED if (value := getattr(parameter, name)) != getattr(_PLAIN, name)}
    return json.dumps([parameter.kind.value, own])


def _parameter(kind: str, record: dict[str, Any]) -> Parameter:
    own: dict[str, Any] = {name: tuple(value) if isinstance(value, list) else value for name, value in record.items()}
    return replace(_PLAIN, kind=Kind(kind), **own)
