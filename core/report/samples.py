"""The report section on the samples, and on the rows that were changed."""

from __future__ import annotations

from ..i18n import tr
from ..listing import in_order
from ..samples.cleaning import CleanSamples
from .html import Page
from .wording import number


def add_samples(page: Page, samples: CleanSamples, heading: str = "") -> None:
    page.heading(heading or tr("The samples"))
    values = samples.observations.values
    page.paragraph(
        tr(
            "{count} {count:sample was|samples were} used, from {low} to {high}.",
            count=values.size,
            low=number(values.min()),
            high=number(values.max()),
        )
    )
    add_changes(page, samples)


def add_changes(page: Page, samples: CleanSamples) -> None:
    if samples.changes:
        page.table(
            ((", ".join(in_order(rows)), what) for rows, what in samples.changes), [tr("Rows"), tr("What happened")]
        )
    else:
        page.paragraph(tr("No row was left out or changed."))
