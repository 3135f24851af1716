"""The pages of a certificate: the rows that describe its samples, its header, and its rows of analytes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..feedback import Feedback
from ..tables.units import names_a_unit, split_heading
from .crosstabs import looks_like_a_result
from .headings import MARGIN, NAMES, OF_A_SAMPLE, ColumnOptions, ranked_role
from .results import require_few_enough, text_of
from .sheets import Row, Sheet


def cell_at(row: Sequence[object], index: int) -> object:
    return row[index] if 0 <= index < len(row) else ""


class Labelled(NamedTuple):
    """A row that describes the samples, to the right of its label in the column `start`."""

    role: str
    start: int
    line: int
    cells: Sequence[object]

    @property
    def label(self) -> str:
        return text_of(cell_at(self.cells, self.start))

    def text(self, index: int) -> str:
        """Return what the row says of a column, unless that is a unit or a heading."""
        text = text_of(cell_at(self.cells, index)) if index > self.start else ""
        return "" if names_a_unit(text) or ranked_role(text)[1] not in ("", *NAMES) else text


@dataclass
class Page:
    """One block of samples. `parts` is the row that says Result, Q or RL under each sample, if there is one."""

    labelled: list[Labelled] = field(default_factory=list)
    header: Row | None = None
    parts: Sequence[object] = ()
    body: list[Row] = field(default_factory=list)

    @property
    def opens_with_header(self) -> bool:
        """Whether no row above the header names the samples, so that the header itself does."""
        return bool(self.header and not any(row.role in NAMES and row.line < self.header[0] for row in self.labelled))

    @property
    def has_results(self) -> bool:
        """Whether analytes have begun, so that a repeated label opens a page and is no second name of the samples."""
        rows = [row for _, row in self.body if any(map(looks_like_a_result, row))]
        texts = (text_of(cell) for row in rows for cell in row[:MARGIN])
        return bool(rows) and (
            self.header is not None
            or len(rows) > len(self.labelled)
            or any(names_a_unit(text) or split_heading(text)[1] for text in texts)
        )


def _is_short(label: str, role: str) -> bool:
    """Whether a label could as well be an analyte's method or accreditation, as Probe and N could."""
    return role == "coordinate" or label.lower() == "probe"


def pages_of(sheet: Sheet, options: ColumnOptions, feedback: Feedback) -> Iterator[Page]:
    """Sort the rows. A page ends where the samples are named anew."""
    page, count = Page(), 0
    for line, row in sheet.rows():
        feedback.check()
        require_few_enough(count := count + len(row) - row.count(""))
        texts = {index: text for index, cell in enumerate(row[:MARGIN]) if (text := text_of(cell))}
        roles = {index: options.role_of(text) for index, text in texts.items() if not looks_like_a_result(text)}
        has_results, has_unit = (
            len(roles) < len(texts),
            any(len(text) > 2 or text == "%" for text in filter(names_a_unit, texts.values())),
        )
        # A row with a unit is an analyte: Y in mg/kg is yttrium.
        labels = [index for index, role in roles.items() if role in OF_A_SAMPLE and not has_unit]
        labels = [index for index in labels if index == min(texts) or not _is_short(texts[index], roles[index])]
        is_header = "analyte" in roles.values() or ("unit" in roles.values() and not has_results and not labels)
        is_anew = bool(labels) and any(each.role == roles[labels[0]] for each in page.labelled)
        if (is_anew or (is_header and page.opens_with_header)) and page.has_results:
            yield page
            page = Page(header=None if is_header else page.header, parts=page.parts)
        if labels:
            page.labelled.append(Labelled(roles[labels[0]], labels[0], line, row))
        if not has_results and any(ranked_role(text_of(cell))[1] == "value" for cell in row[: 4 * MARGIN]):
            page.parts = row
        if is_header:
            # What stands above the first header and has no known label is about the job, and no analyte.
            page.body = page.body if page.header else []
            page.header = line, row
        elif not labels and row is not page.parts and any(map(text_of, row)):
            page.body.append((line, row))
    yield page
