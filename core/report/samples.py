"""Report sections on the model and the samples."""

from __future__ import annotations

from ..families.gaussian.model import GaussianModel
from ..feedback import Feedback
from ..i18n import tr
from ..inference.sample_variogram import MOST_PAIRED
from ..inference.validation import Validation
from ..listing import in_order
from ..samples.cleaning import CleanSamples
from ..samples.observations import Observations
from .html import Page
from .variogram_plots import variogram_fit
from .wording import number


def add_model(
    page: Page, model: GaussianModel, samples: Observations | None, validation: Validation | None, feedback: Feedback
) -> None:
    page.heading(tr("The model"))
    if validation:
        page.paragraph(tr("Each sample was predicted from the others.") + " " + validation.verdict)
    page.table(model.describe())
    if samples and len(samples) > 2:
        page.figure(
            tr(
                "The variogram of the transformed values, less their trend: how unlike two samples are, by their "
                "distance. Small numbers count pairs. A fit by likelihood follows the short distances most closely."
            ),
            *variogram_fit(model.scores(samples), model.variogram, feedback),
        )
        if len(samples) > MOST_PAIRED:
            page.paragraph(tr("The dots are from {count:,} samples, chosen at random.", count=MOST_PAIRED))
        if samples.is_interval.any():
            page.paragraph(
                tr("Intervals are plotted at their limits, which lowers the dots. The fit takes them as bounds.")
            )
        elif model.soft_samples(samples).tied.any():
            page.paragraph(tr("Samples that share a value are plotted with one score, which lowers the dots."))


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
