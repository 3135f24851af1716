"""The account of an import: what was left out or changed, briefly in the log and at length in the report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..arrays import Array
from ..errors import InputError
from ..feedback import Feedback
from ..i18n import tr
from ..listing import listing
from .results import Column, Results, text_of

_MOST_LOGGED = 12


class Item(NamedTuple):
    """Results that fared alike, by their `names`."""

    what: str
    results: int
    names: Sequence[str]


@dataclass(frozen=True)
class Ledger:
    """`columns` are the roles and the headings that were taken. `matches` are place names, and what they matched."""

    feedback: Feedback
    columns: list[tuple[str, str]] = field(default_factory=list)
    matches: list[tuple[str, str]] = field(default_factory=list)
    left_out: list[Item] = field(default_factory=list)
    changed: list[Item] = field(default_factory=list)

    def drop(
        self, results: Results, chosen: Array, why: str, names: Column | None = None, warns: bool = True
    ) -> Results:
        """Return the results without the `chosen` ones, which are listed by their `names`, or else by their rows."""
        self.feedback.check()
        if not chosen.any():
            return results
        text = self._enter(self.left_out, results, chosen, tr("left out: {reason}", reason=why), names)
        if chosen.all():
            raise InputError(tr("No result of {file} is left. {cause}", file=results.file, cause=text))
        (self.feedback.warn if warns else self.feedback.info)(text)
        return results.taken(~chosen)

    def note(self, results: Results, chosen: Array, what: str, names: Column | None = None, warns: bool = True) -> None:
        """Say what happened to the `chosen` results, if there are any."""
        if chosen.any():
            text = self._enter(self.changed, results, chosen, what, names)
            (self.feedback.warn if warns else self.feedback.info)(text)

    def _enter(self, items: list[Item], results: Results, chosen: Array, what: str, names: Column | None) -> str:
        listed = _by_row(results, chosen) if names is None else names.taken(chosen).mapped(_named).cells
        items.append(Item(what, int(chosen.sum()), listed))
        return tr(
            "{count:,} {count:result|results} {what} ({names}).",
            count=items[-1].results,
            what=what,
            names=listing(listed, _MOST_LOGGED),
        )


def _named(cell: object) -> str:
    return text_of(cell) or tr("no name")


def _by_row(results: Results, chosen: Array) -> list[str]:
    analytes, form = results.column("analyte").mapped(text_of), tr("row {row}", row="{}")
    rows = np.flatnonzero(chosen)
    rows = rows[np.argsort(results.lines[rows], kind="stable")]
    pairs = dict.fromkeys(zip(results.lines[rows].tolist(), analytes.codes[rows].tolist()))
    return [f"{form.format(line)} {analytes.cells[code]}".strip() for line, code in pairs]
