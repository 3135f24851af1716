"""The report section on the samples, and on the rows that were changed."""

from __future__ import annotations

import math

import numpy as np

from ..i18n import tr
from ..listing import in_order, listing
from ..samples.cleaning import CleanSamples
from ..samples.conditions import Survey
from ..samples.record import NamedSamples
from ..summaries.exceedance import Threshold, surely_beyond
from .html import Page
from .wording import number, with_unit

_MOST_NAMED = 200


def add_samples(page: Page, survey: Survey, heading: str = "", threshold: Threshold | None = None) -> None:
    page.heading(heading or tr("The samples"))
    add_statistics(page, survey.measured, survey.unit, threshold)
    add_changes(page, survey)


def add_statistics(page: Page, measured: NamedSamples, unit: str, threshold: Threshold | None) -> None:
    """Add a table of the samples' statistics, and one of those that lie beyond any threshold."""
    samples, values = measured.samples, measured.samples.values
    beyond = np.flatnonzero(surely_beyond(samples, threshold)) if threshold else np.zeros(0, int)
    cells = {
        tr("Samples"): values.size,
        tr("Non-detects"): np.count_nonzero(np.isneginf(samples.low)),
        with_unit(tr("Minimum"), unit): measured.shown(int(np.argmin(values))),
        tr("Median"): number(float(np.median(values))),
        tr("Mean"): number(float(values.mean())),
        tr("Maximum"): measured.shown(int(np.argmax(values))),
        tr("Standard deviation"): number(float(values.std(ddof=1)) if values.size > 1 else math.nan),
        **({tr("Measured {threshold}", threshold=threshold): beyond.size} if threshold else {}),
    }
    page.table([list(cells.values())], list(cells))
    if samples.is_interval.any():
        page.paragraph(tr("These figures count non-detects and other intervals at their limits."))
    if threshold and beyond.size:
        order = beyond[np.argsort(-np.abs(values[beyond] - threshold.value), kind="stable")]
        found = listing((f"{measured.names[each]} ({measured.shown(each)})" for each in order), _MOST_NAMED, False)
        page.paragraph(tr("Measured {threshold}", threshold=threshold) + f": {found}.")


def add_changes(page: Page, samples: CleanSamples) -> None:
    if samples.changes:
        page.table(
            ((", ".join(in_order(rows)), what) for rows, what in samples.changes), [tr("Rows"), tr("What happened")]
        )
    else:
        page.paragraph(tr("No row was left out or changed."))
